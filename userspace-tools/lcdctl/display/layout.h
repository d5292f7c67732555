/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the driver will put a text: how many cells it takes, and how much of it fits. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "base/strings.h"
#include "display.h"

/* A sequence that does nothing, but ends the driver's wait for the rest of a UTF-8 character. */
#define NO_OP	"\033[m"

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

enum alignment parse_alignment(const char *name);
/* How many blanks go before a text, if its place has @spare cells to spare. */
int indent_for(enum alignment alignment, int spare);

/* @line is as the driver is to get it. Its sequences and controls take no room. */
int count_cells(const struct display *display, const char *line, size_t size);

/* Whether the driver would accept all of @bytes on a clear screen, with no row too long. */
bool is_taken_whole(const struct display *display, const struct string *bytes);

/*
 * Adds to @eraser what blanks the cells that @bytes write, from the row after @first_row to the
 * final cursor. With @with_field, it begins at @first_row if @bytes leave a field in that row.
 */
void add_eraser(const struct display *display, struct string *eraser, const struct string *bytes,
		int first_row, bool with_field);

/*
 * For lines that take each other's place. @bytes write the new line in @row from column @start,
 * and *@end is the column where the old line ended. Adds them to @output, with blanks that cover
 * the rest of the old line, and sets *@end for the next call.
 */
void add_covering(const struct display *display, struct string *output, const struct string *bytes,
		  int row, int start, int *end);

/* How many of @bytes a clear screen can take before it would move its rows up. */
size_t size_that_fits(const struct display *display, const struct string *bytes);

/* How many steps a clear screen must scroll, after @bytes, for each row's end to come into sight. */
int count_scroll_steps(const struct display *display, const struct string *bytes);

/* Adds each line of @text with blanks before it. The first begins at @column, the others at 0. */
void add_aligned(const struct display *display, struct string *bytes, const struct string *text,
		 enum alignment alignment, int column);

/* Adds exactly @width cells: the start of @text, and blanks. Returns how much of @text it took. */
size_t add_in_cells(const struct display *display, struct string *bytes, const struct string *text,
		    enum alignment alignment, int width);

#endif
