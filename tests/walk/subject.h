/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver without its hardware, as a library. It is built from today's source
 * and from releases', and one program can load several of them.
 */
#ifndef SUBJECT_H
#define SUBJECT_H

#include <linux/textlcd.h>

#include "step.h"

/* What users could find out after a step. Long things are hashes. It has no padding. */
struct sight {
	struct {
		uint32_t rows[TEXTLCD_MAX_ROWS];	/* with any field, without trailing blanks */
		uint32_t modes;				/* with the shift and the glyphs */
		uint32_t answer;			/* of the write or the ioctl */
	} text;
	struct {
		uint32_t row, column, in_sight;
	} cursor;
	struct {
		uint32_t rows[TEXTLCD_MAX_ROWS];	/* in sight, and how far each has scrolled */
	} glass;
	uint32_t news;	/* at a rest: whether the light has been woken since the rest before */
	uint32_t bus;	/* the last update's transfers, or 0 once glyph slots have run short */
	uint32_t tails;	/* a bit for each row that has text after a field */
};

struct subject {
	/* Removes the display of the last call. */
	void (*begin)(const struct setup *setup);
	/* Without @is_watched, most steps leave the view as it is, which is much faster. */
	void (*take)(const struct step *step, bool is_watched);
	/* Returns what is wrong with a row, a field, the cursor or the glyph slots, or NULL. */
	const char *(*fault)(void);
	/* The same, but slow: it looks at every cell, what read() gives, and the bus's steps. */
	const char *(*deep_fault)(void);
	void (*look)(struct sight *sight);
	/* Prints the rows and the cursor. */
	void (*print)(void);
	struct textlcd *lcd;
};

extern struct subject subject;

#endif
