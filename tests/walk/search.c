// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: [KINDS=5] search SEED STEPS OLDER NEWER TODAY
 *
 * Takes the same random steps on three libraries: two releases, and today's code. Fails if the
 * releases agree and today's code does not, unless exceptions.c says why it should not.
 * Where the releases differ, a result that is like neither is only printed.
 */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "exceptions.h"
#include "load.h"

enum { OLDER, NEWER, TODAY, SUBJECTS };
enum verdict { ALIKE, NOVEL, BROKEN };

/* Shrinking takes long, and common differences must not crowd out rare ones. */
#define MAX_FINDS	400
#define MAX_ALIKE	3

#define PART(member, name) { name, offsetof(struct sight, member), sizeof(((struct sight *)0)->member) }

/* Each part follows from those before it, and so is held to the releases only if they agree. */
static const struct part {
	const char *name;
	size_t offset, size;
} parts[] = {
	PART(text, "the text"), PART(cursor, "the cursor"),
	PART(glass, "what is in sight"), PART(news, "the light"), PART(bus, "the bus"),
};

/* Two differences are alike if all but their steps are the same. Shrinking keeps them alike. */
struct outcome {
	int steps;
	enum verdict verdict;
	const struct part *part;
	int last_sort;		/* of the step that showed the difference */
	unsigned int rows;	/* they differ from the older release's: 1 down to the cursor's, 2 below */
	unsigned int widths;	/* how many whole widths lie to the left of the cursor, up to 2 */
};

static struct find {
	struct trip trip;
	struct outcome outcome;
} finds[BROKEN + 1][MAX_FINDS];

static const struct subject *subjects[SUBJECTS];
static struct outcome wanted;

static bool agree(const struct part *part, const struct sight *one, const struct sight *other)
{
	return !memcmp((const char *)one + part->offset, (const char *)other + part->offset,
		       part->size);
}

/* Returns false if a release has overflowed a row, and so can be asked no more. */
static bool take_step(const struct step *step, struct sight *sights)
{
	for (int i = 0; i < SUBJECTS; i++) {
		if (i != NEWER || subjects[NEWER] != subjects[OLDER])
			subjects[i]->take(step, true);
		if (i != TODAY && subjects[i]->fault())
			return false;
		subjects[i]->look(&sights[i]);
	}
	return true;
}

/* Roughly what a step does: a sequence is known by its last byte, and any text is like another. */
static int sort_of(const struct step *step)
{
	unsigned char first = step->text[0];

	if (step->kind > STEP_TERMINAL)
		return step->kind << 16 | _IOC_NR(step->request);
	return step->kind << 16 | (first == '\033' ? step->text[step->size - 1] & 0xff :
				   first <= ' ' ? first : '!') | !step->ending << 8;
}

static bool have_same_screen(const struct sight *one, const struct sight *other)
{
	return agree(&parts[0], one, other) && agree(&parts[1], one, other);
}

/* Returns the first part that is as in neither release, or NULL. Sets *@releases_agree up to it. */
static const struct part *find_new_part(const struct sight *sights, bool *releases_agree)
{
	*releases_agree = have_same_screen(&sights[OLDER], &sights[NEWER]);
	for (const struct part *part = parts; part < parts + COUNT(parts); part++) {
		*releases_agree &= agree(part, &sights[OLDER], &sights[NEWER]);
		if (!agree(part, &sights[TODAY], &sights[OLDER]) &&
		    !agree(part, &sights[TODAY], &sights[NEWER]))
			return part;
	}
	return NULL;
}

/* The trip ends at the first result that is like neither release's. */
static struct outcome compare(const struct trip *trip)
{
	bool has_left_older = false, has_left_newer = false, releases_agree = false;
	bool same_text_throughout = true;
	struct outcome outcome = {};
	struct sight sights[SUBJECTS];

	for (int i = 0; i < SUBJECTS; i++)
		subjects[i]->begin(&trip->setup);

	while (outcome.steps < trip->count) {
		if (!take_step(&trip->steps[outcome.steps++], sights))
			break;
		outcome.part = find_new_part(sights, &releases_agree);
		/* After wrapped blanks their cursors differ, but their text still sets the rule. */
		same_text_throughout &= agree(&parts[0], &sights[OLDER], &sights[NEWER]);
		releases_agree |= same_text_throughout && outcome.part == &parts[0];
		if (outcome.part)
			break;
		has_left_older |= !have_same_screen(&sights[TODAY], &sights[OLDER]);
		has_left_newer |= !have_same_screen(&sights[TODAY], &sights[NEWER]);
	}
	if (!outcome.part)
		return outcome;

	/*
	 * Two releases that differed earlier can happen to show the same screen. If today's code
	 * has already differed from each of them, their agreement is such a chance, and no break.
	 */
	outcome.verdict = releases_agree && !(has_left_older && has_left_newer) ? BROKEN : NOVEL;
	outcome.last_sort = sort_of(&trip->steps[outcome.steps - 1]);
	for (int row = 0; row < TEXTLCD_MAX_ROWS; row++)
		if (sights[TODAY].text.rows[row] != sights[OLDER].text.rows[row])
			outcome.rows |= row > sights[TODAY].cursor.row ? 2 : 1;
	outcome.widths = MIN(sights[TODAY].cursor.column / trip->setup.columns, 2);
	return outcome;
}

static bool are_alike(struct outcome one, struct outcome other)
{
	return one.verdict == other.verdict && one.part == other.part &&
	       one.last_sort == other.last_sort && one.rows == other.rows && one.widths == other.widths;
}

static bool still_differs(const struct trip *trip)
{
	return are_alike(compare(trip), wanted);
}

static int weight_of(const struct find *find)
{
	int weight = 0;

	for (int i = 0; i < find->trip.count; i++)
		weight += 10000 + find->trip.steps[i].times * find->trip.steps[i].size;
	return weight;
}

static int by_weight(const void *one, const void *other)
{
	return weight_of(one) - weight_of(other);
}

static bool are_one_kind(const struct find *one, const struct find *other)
{
	if (!are_alike(one->outcome, other->outcome) || one->trip.count != other->trip.count ||
	    one->trip.setup.overflow != other->trip.setup.overflow)
		return false;
	for (int i = 0; i < one->trip.count; i++)
		if (sort_of(&one->trip.steps[i]) != sort_of(&other->trip.steps[i]))
			return false;
	return true;
}

static void print_find(const struct find *find)
{
	static const char * const names[] = { "older", "newer", "today" };

	printf("# %s %s:\n", find->outcome.part->name, find->outcome.verdict == BROKEN ?
	       "has changed, though the releases agree" : "is as in neither release");
	print_trip(&find->trip);
	compare(&find->trip);
	for (int i = 0; i < SUBJECTS; i++) {
		printf("#     %s: ", names[i]);
		subjects[i]->print();
	}
}

/* Prints the shortest of each kind, for the @kinds shortest kinds. */
static void print_finds(struct find *list, int count, int kinds)
{
	qsort(list, count, sizeof(*list), by_weight);
	for (int i = 0, earlier; i < count && kinds; i++) {
		for (earlier = 0; !are_one_kind(&list[earlier], &list[i]); )
			earlier++;
		if (earlier == i) {
			print_find(&list[i]);
			kinds--;
		}
	}
}

static bool is_worth_shrinking(const struct find *list, int count)
{
	int alike = 0;

	for (int i = 0; i < count; i++)
		alike += are_alike(list[i].outcome, wanted);
	return count < MAX_FINDS && alike < MAX_ALIKE;
}

static bool is_excused(const struct trip *trip)
{
	return wanted.verdict == BROKEN && is_exception(trip, subjects[TODAY], subjects[NEWER]);
}

/* Never shrinks a break into one that is excused. */
static bool still_breaks(const struct trip *trip)
{
	return still_differs(trip) && !is_excused(trip);
}

int main(int argc, char **argv)
{
	int counts[BROKEN + 1] = {}, totals[BROKEN + 1] = {}, excused = 0;
	int kinds = number_in(getenv("KINDS") ?: "5");
	unsigned int seed, steps, taken = 0;

	if (argc != 3 + SUBJECTS)
		FAIL("usage: search SEED STEPS OLDER NEWER TODAY");
	seed = number_in(argv[1]);
	steps = number_in(argv[2]);
	for (int i = 0; i < SUBJECTS; i++)
		subjects[i] = load_subject(argv[3 + i]);

	for (unsigned int number = 0; taken < steps; number++) {
		struct trip trip;

		make_trip(&trip, seed, number);
		wanted = compare(&trip);
		taken += trip.count = wanted.steps;
		if (is_excused(&trip)) {
			excused++;
			continue;
		}
		totals[wanted.verdict]++;
		if (wanted.verdict && is_worth_shrinking(finds[wanted.verdict], counts[wanted.verdict])) {
			shrink_trip(&trip, still_breaks);
			finds[wanted.verdict][counts[wanted.verdict]++] = (struct find){ trip, wanted };
		}
	}

	print_finds(finds[NOVEL], counts[NOVEL], kinds);
	print_finds(finds[BROKEN], counts[BROKEN], kinds);
	printf("# seed %u, %u steps: %d breaks, %d exceptions, %d results like neither release's\n",
	       seed, taken, totals[BROKEN], excused, totals[NOVEL]);
	return counts[BROKEN] ? EXIT_FAILURE : EXIT_SUCCESS;
}
