// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the parser, dialects, terminal, ioctls, screen, frame and update. The input
 * makes the choices that a seed makes in tests/walk: the display, and then each step.
 */
#include "check.h"
#include "core/display.h"
#include "pipeline.h"
#include "subject.h"

/* To follow the simulated glass through an update is slow. */
#define MAX_SHOWS	4

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const uint8_t *next, *end;
static struct pipeline pipeline;

static unsigned int choose_from_input(unsigned int limit)
{
	unsigned int number = next < end ? *next++ : 0;

	if (limit > 256 && next < end)
		number |= *next++ << 8;
	return number % limit;
}

static void check_no(const char *fault)
{
	if (fault)
		FAIL("%s", fault);
}

static void show(const struct setup *setup, unsigned int sweep)
{
	unsigned int from = HD44780_CGRAM + 16 * (sweep % 12);

	check_no(subject.deep_fault());
	/* The pipeline's glass has Hitachi's addresses only. */
	if ((setup->model != MODEL_HD44780 && setup->model != MODEL_WS0010) ||
	    setup->buffer_width != setup->columns)
		return;

	pipeline.screen = subject.lcd->screen;
	pipeline.view = subject.lcd->view;
	pipeline.now = ktime_get();
	pipeline_show(&pipeline, (struct textlcd_span){ from, sweep < 12 ? from + 16 : from });
	pipeline_show(&pipeline, (struct textlcd_span){});
	CHECK_EQ(pipeline.steps, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct setup setup;
	struct step step;

	test_failure_aborts = true;
	next = data;
	end = data + size;
	choose_setup(&setup, choose_from_input);
	if (size % 4 == 3)
		setup.theme = SLOTS_THEME;
	subject.begin(&setup);
	pipeline_init_as(&pipeline, &subject.lcd->screen.layout);

	for (int shows = 0; next < end; ) {
		choose_step(&step, &setup, choose_from_input);
		subject.take(&step, true);
		check_no(subject.fault());
		if (step.kind == STEP_PAUSE && ++shows < MAX_SHOWS)
			show(&setup, choose_from_input(24));
	}
	subject.take(&(struct step){ .kind = STEP_PAUSE }, true);
	show(&setup, 12);

	/* Whatever was written, no old text outlasts the longest grace. */
	step = (struct step){ .kind = STEP_PAUSE, .numbers = { TEXTLCD_GRACE_TRUNCATE_MS } };
	subject.take(&step, true);
	for (int row = 0; row < setup.rows; row++)
		CHECK(!subject.lcd->view.holds[row].active);
	return 0;
}
