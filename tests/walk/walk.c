// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: walk SEED STEPS LIBRARY
 * Takes random steps, and checks the rows, the fields, the cursor and the glyph slots after each.
 * Prints the shortest trip that breaks one of them, or that a sanitizer stops.
 */
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "load.h"

/* To make the view after each step takes much longer than the step. One trip in so many does. */
#define WATCHED_EVERY	16

static const struct subject *driver;

/* A sanitizer ends the process, so trips are taken in a child, which leaves its place here. */
static unsigned int *trip_number;

static const char *fault_of(const struct trip *trip)
{
	bool is_watched = *trip_number % WATCHED_EVERY == 0 || trip->setup.theme == SLOTS_THEME;
	const char *fault = NULL;

	driver->begin(&trip->setup);
	for (int i = 0; i < trip->count && !fault; i++) {
		driver->take(&trip->steps[i], is_watched);
		fault = driver->fault();
	}
	return fault ?: driver->deep_fault();
}

/* Returns true in the child, which prints nothing unless it @is_heard. */
static bool start_child(bool is_heard)
{
	fflush(stdout);
	if (fork())
		return false;
	if (!is_heard) {
		close(STDOUT_FILENO);
		close(STDERR_FILENO);
	}
	return true;
}

static bool child_failed(void)
{
	int status;

	return wait(&status) < 0 || status;
}

static bool fails_in_child(const struct trip *trip, bool is_heard)
{
	if (start_child(is_heard)) {
		const char *fault = fault_of(trip);

		if (fault)
			dprintf(STDOUT_FILENO, "# %s\n", fault);
		_exit(!!fault);
	}
	return child_failed();
}

static bool fails(const struct trip *trip)
{
	return fails_in_child(trip, false);
}

int main(int argc, char **argv)
{
	unsigned int seed, trips;
	struct trip trip;

	if (argc != 4)
		FAIL("usage: walk SEED STEPS LIBRARY");
	seed = number_in(argv[1]);
	trips = number_in(argv[2]) / TRIP_STEPS;
	driver = load_subject(argv[3]);
	trip_number = mmap(NULL, sizeof(*trip_number), PROT_READ | PROT_WRITE,
			   MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	CHECK(trip_number != MAP_FAILED);

	if (start_child(false)) {
		for (; *trip_number < trips; ++*trip_number) {
			make_trip(&trip, seed, *trip_number);
			if (fault_of(&trip))
				_exit(EXIT_FAILURE);
		}
		_exit(EXIT_SUCCESS);
	}
	if (!child_failed())
		return EXIT_SUCCESS;

	printf("# seed %u fails within %u steps. The shortest input is:\n", seed,
	       (*trip_number + 1) * TRIP_STEPS);
	make_trip(&trip, seed, *trip_number);
	shrink_trip(&trip, fails);
	print_trip(&trip);
	fails_in_child(&trip, true);
	return EXIT_FAILURE;
}
