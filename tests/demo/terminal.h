/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots of a panel, as characters on a terminal. */
#ifndef DEMO_TERMINAL_H
#define DEMO_TERMINAL_H

#include "glass.h"
#include "picture.h"

struct sight {
	int rows, columns, cell_height;
	int contrast, lit;
	struct picture_cell cells[GLASS_ROWS * GLASS_COLUMNS];
};

/* Plain text, in the flow of other output. */
void terminal_print(const struct sight *sight);

/* Clears the terminal and keeps all other output below the panel. */
void terminal_make_room(const struct sight *sight);
/* In colour at the top, leaving the cursor where it is. */
void terminal_draw(const struct sight *sight);

#endif
