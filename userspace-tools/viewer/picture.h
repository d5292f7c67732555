/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of a character display. */
#ifndef VIEWER_PICTURE_H
#define VIEWER_PICTURE_H

#include <stdint.h>

/* Five bits a row, bit 4 leftmost. */
struct picture_cell {
	uint8_t rows[11];
};

/*
 * Draws @rows by @columns @cells, given row by row, with the top @cell_height
 * rows of dots of each (1 to 11). Returns 0, or -1 with errno set.
 */
int picture_write_png(const char *path, const struct picture_cell *cells, int rows, int columns,
		      int cell_height);

#endif
