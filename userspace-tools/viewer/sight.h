/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel at one moment, dot for dot. */
#ifndef VIEWER_SIGHT_H
#define VIEWER_SIGHT_H

#include <stdbool.h>
#include <string.h>

#include "picture.h"

#define SIGHT_CELLS	160
#define SIGHT_BLINK_NS	379000000

/* The Python package has the same structure. */
struct sight {
	int rows, columns, cell_height;
	int contrast, lit;
	struct picture_cell cells[SIGHT_CELLS];	/* row by row */
};

static inline void sight_add_cursor(struct sight *sight, int cell, bool underline, bool blink,
				    int64_t now_ns)
{
	uint8_t *dots = sight->cells[cell].rows;

	if (underline)
		dots[sight->cell_height - 1] = 0x1f;
	if (blink && now_ns / SIGHT_BLINK_NS % 2)
		memset(dots, 0x1f, sight->cell_height);
}

#endif
