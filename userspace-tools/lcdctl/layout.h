/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the driver will put a text: how many cells it takes, and how much of it fits. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "display.h"

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

enum alignment parse_alignment(const char *name);

/* @line is as the driver is to get it. Its sequences and controls take no room. */
int count_cells(const struct display *display, const char *line, size_t size);

/* These two take @bytes to be written to a clear screen. The cursor may be past the edges. */
bool is_taken_whole(const struct display *display, const struct string *bytes);
struct textlcd_cursor cursor_after(const struct display *display, const struct string *bytes);

/* How many glyph slots the driver needs to show all of the UTF-8 in @text. */
int count_shapes(const struct display *display, const struct string *text);

/* How many of @bytes the display can take before it would move its rows up. */
size_t size_that_fits(const struct display *display, const struct string *bytes);

/* Adds each line of @text with blanks before it. The first begins at @column, the others at 0. */
void add_aligned(const struct display *display, struct string *bytes, const struct string *text,
		 enum alignment alignment, int column);

#endif
