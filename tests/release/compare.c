// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plays the same everyday commands on the last release and today's code. Where they differ, the
 * sequence is shrunk to the commands that matter. SEEDS=N in the environment plays more sequences.
 */
#include "everyday.h"

#define USUAL_SEEDS	48

enum aspect { STATUS, SHAPES, LIGHT_LATER, LIGHT_AT_ONCE, ASPECTS };

static const char * const aspect_names[] = {
	"the status", "the glass", "the light later", "the light at once",
};

struct difference {
	struct sequence sequence;	/* it ends with the command after which they differ */
	enum aspect aspect;
	struct effect effects[2];	/* of that command, on each release */
};

/* Fits a difference whose sequence has @earlier in any command, and @last in its last. */
struct pattern {
	const char *release;	/* it lapses once another is the last */
	enum aspect aspect;
	const char *earlier, *last, *reason;
};

/* How today's code is meant to differ from the last release. Each is in debian/changelog. */
static const struct pattern intended[] = {
	{ "1.5.0", SHAPES, "[L} 3:07", "21.5", "after a field, a column is the display's" },
};

static bool look_alike(const struct effect *a, const struct effect *b, int moment, bool shapes)
{
	for (int i = 0; i < GLANCES * GLANCES; i++) {
		const struct glance *x = &a->glances[moment][i / GLANCES];
		const struct glance *y = &b->glances[moment][i % GLANCES];

		if (shapes ? !memcmp(&x->glass, &y->glass, sizeof(x->glass)) : x->is_lit == y->is_lit)
			return true;
	}
	return false;
}

static bool differ(const struct effect *a, const struct effect *b, enum aspect aspect)
{
	if (aspect == STATUS)
		return a->status != b->status;
	for (int moment = 0; moment < MOMENTS; moment++)
		if ((aspect == SHAPES || (aspect == LIGHT_LATER) == (moment > 0)) &&
		    !look_alike(a, b, moment, aspect == SHAPES))
			return true;
	return false;
}

struct trial {
	struct sequence sequence;
	struct effect effects[2][MOST_COMMANDS];
};

/* All on one release and then all on the other, as to swap the module takes long. */
static void play_on_both(struct trial *trials, int count)
{
	for (int side = 0; count && side < 2; side++) {
		use_release(side ? "" : getenv("LAST_RELEASE"));
		for (int i = 0; i < count; i++)
			if (trials[i].sequence.count)
				play(&trials[i].sequence, trials[i].effects[side]);
	}
}

/* Fills in @found and returns true if the releases differ in @aspect after any command. */
static bool find_difference(const struct trial *trial, enum aspect aspect, struct difference *found)
{
	for (int i = 0; i < trial->sequence.count; i++) {
		const struct effect *old = &trial->effects[0][i], *new = &trial->effects[1][i];

		if (differ(old, new, aspect)) {
			*found = (struct difference){ trial->sequence, aspect, { *old, *new } };
			found->sequence.count = i + 1;
			return true;
		}
	}
	return false;
}

/* Leaves out each command in turn, from the end, and keeps it out if the releases still differ. */
static void shrink(struct difference *differences, int count)
{
	struct trial *trials = calloc(count, sizeof(*trials));

	for (int out = MOST_COMMANDS - 2; out >= 0; out--) {
		for (int i = 0; i < count; i++) {
			struct sequence *shorter = &trials[i].sequence;

			*shorter = differences[i].sequence;
			shorter->count = out < shorter->count - 1 ? shorter->count - 1 : 0;
			for (int at = out; at < shorter->count; at++)
				shorter->commands[at] = shorter->commands[at + 1];
		}
		play_on_both(trials, count);
		for (int i = 0; i < count; i++)
			find_difference(&trials[i], differences[i].aspect, &differences[i]);
	}
	free(trials);
}

/* Returns how many differences there are, and sets *@found to them, not yet shrunk. */
static int compare(struct difference **found)
{
	int seeds = strtol(getenv("SEEDS") ?: "0", NULL, 10) ?: USUAL_SEEDS, count = 0;
	struct trial *trials = calloc(seeds, sizeof(*trials));

	*found = calloc(seeds, ASPECTS * sizeof(**found));
	for (int seed = 0; seed < seeds; seed++)
		trials[seed].sequence = make_sequence(seed);
	play_on_both(trials, seeds);
	for (int seed = 0; seed < seeds; seed++) {
		for (int aspect = 0; aspect < ASPECTS; aspect++) {
			if (!find_difference(&trials[seed], aspect, *found + count))
				continue;
			/* Once the screens have parted, a different light only follows from that. */
			if (aspect == SHAPES)
				trials[seed].sequence.count = (*found)[count].sequence.count - 1;
			count++;
		}
	}
	free(trials);
	return count;
}

static const struct pattern *find_intended(const struct difference *difference)
{
	const struct sequence *sequence = &difference->sequence;

	for (const struct pattern *pattern = intended; pattern < intended + COUNT(intended); pattern++)
		if (strcmp(pattern->release, getenv("LAST_RELEASE") ?: "") == 0 &&
		    difference->aspect == pattern->aspect &&
		    strstr(sequence->commands[sequence->count - 1], pattern->last) &&
		    strstr(describe_sequence(sequence), pattern->earlier))
			return pattern;
	return NULL;
}

static void report(const struct difference *difference)
{
	printf("# %s differs after: %s\n", aspect_names[difference->aspect],
	       describe_sequence(&difference->sequence));
	for (int side = 0; side < 2; side++) {
		const struct effect *effect = &difference->effects[side];

		printf("#   %s: status %d", side ? "new" : "old", effect->status);
		for (int moment = 0; moment < MOMENTS; moment++) {
			printf(", %s \"", effect->glances[moment][0].is_lit ? "lit" : "dark");
			for (const char *c = effect->text[moment]; *c; c++)
				putchar(*c == '\n' ? '/' : *c & 0x80 ? '?' : *c);
			putchar('"');
		}
		putchar('\n');
	}
}

TEST(release_everyday_commands_do_what_they_did_in_the_last_release)
{
	struct difference *found;
	int count = compare(&found), unintended = 0;

	for (int i = 0; i < count; i++)
		if (!find_intended(&found[i]))
			found[unintended++] = found[i];

	if (unintended)
		shrink(found, unintended);
	for (int i = 0; i < unintended; i++)
		report(&found[i]);
	free(found);
	CHECK_EQ(unintended, 0);
}
