/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a drawing goes: the options that bar and big share. */
#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include "base/strings.h"
#include "display/display.h"
#include "display/layout.h"

#define PLACE_HELP \
	"  -r, --row N          from 0; default 0\n" \
	"  -c, --column N       from 0; default 0\n" \
	"  -w, --width N        in cells; default the rest of the row\n"

struct place {
	int row, column, width, height;
};

/* Parses the options and the one argument, and opens the display. -A and -H need an @alignment. */
struct place parse_place(struct display *display, int argc, char **argv, int height,
			 enum alignment *alignment);

/* Adds what writes @cells to @row of @place. */
void add_place_row(struct string *bytes, const struct display *display, struct place place, int row,
		   const struct string *cells);

#endif
