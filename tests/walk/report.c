// SPDX-License-Identifier: GPL-2.0-only
/* Makes a trip short enough to read, and prints it. */
#include <linux/textlcd.h>
#include <stdio.h>
#include <string.h>

#include "step.h"

static const char * const overflows[] = { "scroll", "wrap", "clip", "words" };
static const char * const dialects[] = { "native", "charlcd" };

static bool try_instead(struct trip *trip, const struct trip *other,
			bool (*still_shows)(const struct trip *trip))
{
	if (!still_shows(other))
		return false;
	*trip = *other;
	return true;
}

static bool try_without(struct trip *trip, int first, int count,
			bool (*still_shows)(const struct trip *trip))
{
	struct trip other = *trip;

	other.count -= count;
	memmove(&other.steps[first], &other.steps[first + count],
		(other.count - first) * sizeof(*other.steps));
	return try_instead(trip, &other, still_shows);
}

static bool try_shorter_run(struct trip *trip, int i, bool (*still_shows)(const struct trip *trip))
{
	bool is_shorter = false;

	for (int fewer = trip->steps[i].times - 1; fewer > 0; fewer /= 2) {
		struct trip other = *trip;

		other.steps[i].times -= fewer;
		is_shorter |= other.steps[i].times > 0 && try_instead(trip, &other, still_shows);
	}
	return is_shorter;
}

static void try_plainer(struct trip *trip, bool (*still_shows)(const struct trip *trip))
{
	struct trip other = *trip;

	other.setup.greeting = false;
	other.setup.dialect = other.setup.rom = 0;
	try_instead(trip, &other, still_shows);
	for (int i = 0; i < trip->count; i++) {
		other = *trip;
		other.steps[i].file = 0;
		other.steps[i].more_follows = false;
		try_instead(trip, &other, still_shows);
		other = *trip;
		other.steps[i].ending = NULL;
		try_instead(trip, &other, still_shows);
	}
}

void shrink_trip(struct trip *trip, bool (*still_shows)(const struct trip *trip))
{
	for (bool is_shorter = true; is_shorter; ) {
		is_shorter = false;
		for (int count = TRIP_STEPS / 2; count; count /= 2)
			for (int first = trip->count - count; first >= 0; first -= count)
				is_shorter |= try_without(trip, first, count, still_shows);
		try_plainer(trip, still_shows);
		for (int i = 0; i < trip->count; i++)
			is_shorter |= try_shorter_run(trip, i, still_shows);
	}
}

static void print_text(const struct step *step)
{
	putchar('\'');
	for (int i = 0; i < step->size; i++) {
		unsigned char c = step->text[i];

		printf(c >= ' ' && c < 0x7f && !strchr("\\'%", c) ? "%c" : "\\%03o", c);
	}
	printf(step->times > 1 ? "' %d times" : "'", step->times);
	if (step->ending)
		printf(" and '%s'", step->ending);
}

static void print_step(const struct step *step)
{
	const int *numbers = step->numbers;

	switch (step->kind) {
	case STEP_WRITE:
	case STEP_TERMINAL:
		printf(step->kind == STEP_WRITE ? "write " : "write to the terminal ");
		print_text(step);
		printf("%s", step->more_follows ? ", in one write with the next" : "");
		break;
	case STEP_IOCTL:
		printf("ioctl %#x with %d, %d, %d and ", _IOC_NR(step->request), numbers[0],
		       numbers[1], numbers[2]);
		print_text(step);
		break;
	case STEP_REOPEN:
		printf("close, and open with %s", numbers[0] ? ">" : ">>");
		break;
	case STEP_CLOSE_TERMINAL:
		printf("close the terminal");
		break;
	case STEP_FSYNC:
		printf("fsync");
		break;
	case STEP_OVERFLOW:
		printf("overflow=%s", overflows[numbers[0]]);
		break;
	case STEP_DIALECT:
		printf("dialect=%s", dialects[numbers[0]]);
		break;
	case STEP_ROM:
		printf("rom number %d", numbers[0]);
		break;
	case STEP_PAUSE:
		printf("pause for %d ms", numbers[0]);
		break;
	}
}

void print_trip(const struct trip *trip)
{
	static const char * const models[] = { "hd44780", "ks0073", "ssd1311", "us2066", "ws0010" };
	const struct setup *setup = &trip->setup;

	printf("#   on a %dx%d %s, overflow=%s, dialect=%s, rom number %d", setup->columns,
	       setup->rows, models[setup->model], overflows[setup->overflow],
	       dialects[setup->dialect], setup->rom);
	printf("%s%s%s%s", setup->chips > 1 ? ", two controllers" : "",
	       setup->split_row ? ", a split row" : "", setup->font_5x10 ? ", 5x10" : "",
	       setup->greeting ? ", a greeting" : "");
	printf(setup->buffer_width != setup->columns ? ", buffer width %d\n" : "\n",
	       setup->buffer_width);
	for (int i = 0; i < trip->count; i++) {
		printf("#   %s", trip->steps[i].file ? "on a second file, " : "");
		print_step(&trip->steps[i]);
		putchar('\n');
	}
}
