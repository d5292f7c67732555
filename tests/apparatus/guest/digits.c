// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "digits.h"

#define FULL_BLOCK	0xff
#define DOT_ON_A00	0xa5
#define DOT_ON_A02	0xb7

/* Of the ROM's characters, only the full block and the centred dot count. */
static bool is_dark(const struct cell *cell, int x, int y)
{
	if (cell->kind == CELL_GLYPH)
		return cell->dots[y] & 0x10 >> x;
	if (cell->code == DOT_ON_A00 || cell->code == DOT_ON_A02)
		return (x == 1 || x == 2) && (y == 3 || y == 4);
	return cell->code == FULL_BLOCK;
}

/* Whether any dot in the box is dark. */
static bool has_dots(const struct glass *glass, int left, int right, int top, int bottom)
{
	for (int y = top; y <= bottom; y++)
		for (int x = left; x <= right; x++)
			if (is_dark(&glass->cells[y / 8][x / 5], x % 5, y % 8))
				return true;
	return false;
}

/* Reads the dots from @left to @right as seven segments, clockwise from the top, then the middle. */
static char read_figure(const struct glass *glass, int left, int right, int bottom)
{
	/* The last is a 7 with a hook. */
	static const char digits[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x27,
	};
	int centre = (left + right) / 2, upper = 4, lower = bottom - 4;
	const char *found;

	if (!has_dots(glass, left, right, 0, 0))
		return ':';
	if (right - left < 3)
		return has_dots(glass, left, right, bottom, bottom) ? '1' : '?';

	found = memchr(digits, has_dots(glass, centre, centre, 0, 0) |
			       has_dots(glass, right, right, upper, upper) << 1 |
			       has_dots(glass, right, right, lower, lower) << 2 |
			       has_dots(glass, centre, centre, bottom, bottom) << 3 |
			       has_dots(glass, left, left, lower, lower) << 4 |
			       has_dots(glass, left, left, upper, upper) << 5 |
			       has_dots(glass, centre, centre, upper, lower) << 6, sizeof(digits));
	return (char)(found ? "01234567897"[found - digits] : '?');
}

const char *read_big_digits(const struct glass *glass, int columns, int rows)
{
	static char text[5 * GLASS_COLUMNS];
	int last = 5 * columns - 1, bottom = 8 * rows - 1, count = 0;

	for (int left = 0, right; left <= last; left++) {
		if (!has_dots(glass, left, left, 0, bottom))
			continue;
		right = left;
		for (int x = left; x <= last && x <= right + 2; x++)
			if (has_dots(glass, x, x, 0, bottom))
				right = x;
		text[count++] = read_figure(glass, left, right, bottom);
		left = right;
	}
	text[count] = '\0';
	return text;
}
