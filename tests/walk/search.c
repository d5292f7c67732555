// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: [KINDS=5] search SEED STEPS RELEASE TODAY
 *
 * Takes the same random steps on two libraries: the last release, and today's code. Fails if they
 * differ, unless exceptions.c says why they should.
 */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "exceptions.h"
#include "load.h"

enum { RELEASE, TODAY, SUBJECTS };

/* Shrinking takes long, and common differences must not crowd out rare ones. */
#define MAX_FINDS	400
#define MAX_ALIKE	3

#define PART(member, name) { name, offsetof(struct sight, member), sizeof(((struct sight *)0)->member) }

/* Each part follows from those before it, so the first that differs is the cause. */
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
	const struct part *part;	/* NULL if there is no difference */
	int last_sort;		/* of the step that showed the difference */
	unsigned int rows;	/* they differ from the release's: 1 down to the cursor's, 2 below */
	unsigned int widths;	/* how many whole widths lie to the left of the cursor, up to 2 */
};

static struct find {
	struct trip trip;
	struct outcome outcome;
} finds[MAX_FINDS];

static const struct subject *subjects[SUBJECTS];
static struct outcome wanted;

/* Returns the first part that differs after @step, or NULL. */
static const struct part *take_step(const struct step *step, struct sight *sights)
{
	for (int i = 0; i < SUBJECTS; i++) {
		subjects[i]->take(step, true);
		subjects[i]->look(&sights[i]);
	}
	for (const struct part *part = parts; part < parts + COUNT(parts); part++)
		if (memcmp((char *)&sights[RELEASE] + part->offset,
			   (char *)&sights[TODAY] + part->offset, part->size) != 0)
			return part;
	return NULL;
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

/* The trip ends at the first difference. */
static struct outcome compare(const struct trip *trip)
{
	struct outcome outcome = {};
	struct sight sights[SUBJECTS];

	for (int i = 0; i < SUBJECTS; i++)
		subjects[i]->begin(&trip->setup);
	while (outcome.steps < trip->count && !outcome.part)
		outcome.part = take_step(&trip->steps[outcome.steps++], sights);
	if (!outcome.part)
		return outcome;

	outcome.last_sort = sort_of(&trip->steps[outcome.steps - 1]);
	for (int row = 0; row < TEXTLCD_MAX_ROWS; row++)
		if (sights[TODAY].text.rows[row] != sights[RELEASE].text.rows[row])
			outcome.rows |= row > sights[TODAY].cursor.row ? 2 : 1;
	outcome.widths = MIN(sights[TODAY].cursor.column / trip->setup.columns, 2);
	return outcome;
}

static bool are_alike(struct outcome one, struct outcome other)
{
	return one.part == other.part && one.last_sort == other.last_sort &&
	       one.rows == other.rows && one.widths == other.widths;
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
	static const char * const names[] = { "release", "today" };

	printf("# %s has changed:\n", find->outcome.part->name);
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
	return is_exception(trip, subjects[TODAY], subjects[RELEASE]);
}

/* Never shrinks a break into one that is excused. */
static bool still_breaks(const struct trip *trip)
{
	return are_alike(compare(trip), wanted) && !is_excused(trip);
}

int main(int argc, char **argv)
{
	int count = 0, breaks = 0, excused = 0;
	int kinds = number_in(getenv("KINDS") ?: "5");
	unsigned int seed, steps, taken = 0;

	if (argc != 3 + SUBJECTS)
		FAIL("usage: search SEED STEPS RELEASE TODAY");
	seed = number_in(argv[1]);
	steps = number_in(argv[2]);
	for (int i = 0; i < SUBJECTS; i++)
		subjects[i] = load_subject(argv[3 + i]);

	for (unsigned int number = 0; taken < steps; number++) {
		struct trip trip;

		make_trip(&trip, seed, number);
		wanted = compare(&trip);
		taken += trip.count = wanted.steps;
		if (!wanted.part)
			continue;
		if (is_excused(&trip)) {
			excused++;
			continue;
		}
		breaks++;
		if (is_worth_shrinking(finds, count)) {
			shrink_trip(&trip, still_breaks);
			finds[count++] = (struct find){ trip, wanted };
		}
	}

	print_finds(finds, count, kinds);
	printf("# seed %u, %u steps: %d breaks, %d exceptions\n", seed, taken, breaks, excused);
	return breaks ? EXIT_FAILURE : EXIT_SUCCESS;
}
