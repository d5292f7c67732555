/* SPDX-License-Identifier: GPL-2.0-only */
/* Random things for users to do to a display. A trip is a new display and the steps taken on it. */
#ifndef STEP_H
#define STEP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define STEP_FILES	2
#define STEP_TEXT	32
#define TRIP_STEPS	64

/* The theme in which glyph slots run short. make_trip() takes it if SLOTS is in the environment. */
#define SLOTS_THEME	4

/* After a pause this long, all that was waiting has been shown, or has become news. */
#define REST_MS		2500

enum model { MODEL_HD44780, MODEL_KS0073, MODEL_SSD1311, MODEL_US2066, MODEL_WS0010, MODELS };

struct setup {
	enum model model;
	int rows, columns, chips, buffer_width;
	int overflow, dialect, rom;
	bool split_row, font_5x10, greeting;
	int theme;	/* which sorts of step are the most common */
};

enum step_kind {
	STEP_WRITE,	/* text, a number of times, to /dev/lcd */
	STEP_TERMINAL,	/* the same, to the terminal */
	STEP_IOCTL,	/* request, with an argument that is made from numbers and text */
	STEP_REOPEN,	/* numbers[0]: with O_TRUNC */
	STEP_CLOSE_TERMINAL,
	STEP_FSYNC,
	STEP_OVERFLOW,	/* in these four, numbers[0] is the new value, or the milliseconds */
	STEP_DIALECT,
	STEP_ROM,
	STEP_PAUSE,
};

struct step {
	enum step_kind kind;
	int file;
	bool more_follows;	/* the next step is part of the same write() */
	char text[STEP_TEXT];
	int size, times;
	const char *ending;	/* NULL, or what is written once after the text */
	unsigned int request;
	int numbers[3];
};

struct trip {
	struct setup setup;
	int count;
	struct step steps[TRIP_STEPS];
};

/* Gives a number below @limit: from a seed, or from a fuzzer's input. */
typedef unsigned int (*choose_fn)(unsigned int limit);

void choose_setup(struct setup *setup, choose_fn choose);
void choose_step(struct step *step, const struct setup *setup, choose_fn choose);
/* The same seed and number give the same trip on every machine. */
void make_trip(struct trip *trip, unsigned int seed, unsigned int number);

/* As lines of comment, with each text as printf(1) takes it. */
void print_trip(const struct trip *trip);

/* Leaves out and shortens steps for as long as @still_shows says yes. */
void shrink_trip(struct trip *trip, bool (*still_shows)(const struct trip *trip));

#endif
