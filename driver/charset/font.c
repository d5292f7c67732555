// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/string.h>

#include "font.h"
#include "font-strips.h"

#define LAST_ROW	(TEXTLCD_SHAPE_ROWS - 1)

#define FIRST_SCAN_LINE	0x23ba
#define LAST_SCAN_LINE	0x23bd
#define FIRST_BOX	0x2500
#define LAST_BLOCK	0x259f
#define ONE_BAR		0x268a
#define TWO_BARS	0x268c
#define LOW_BAR		0x2017
#define LEFT_STROKE	0x23b8
#define RIGHT_STROKE	0x23b9
#define BIG_DOT		0x2981

/* Spinners and graphs are made of Braille. The shape of a pattern is its code point. */
#define BRAILLE		0x2800

static bool is_braille(u32 c)
{
	return c > BRAILLE && c <= BRAILLE + 0xff;
}

/* These join their neighbours, so they have no baseline. */
static bool is_tile(u32 c)
{
	return (c >= FIRST_BOX && c <= LAST_BLOCK) || c == ONE_BAR || c == TWO_BARS ||
	       (c >= FIRST_SCAN_LINE && c <= LAST_SCAN_LINE);
}

static int find_column(const struct textlcd_strip *strip, u32 c)
{
	int column;

	for (column = 0; column < STRIP_SHAPES; column++)
		if (strip->chars[column] == c)
			return column;
	return -1;
}

static int compare_strip(const void *key, const void *element)
{
	const struct textlcd_strip *strip = element;
	u32 c = *(const u32 *)key;

	if (c < strip->chars[0])
		return -1;
	return find_column(strip, c) < 0;
}

u16 textlcd_font_find(u32 c)
{
	const struct textlcd_strip *strip;

	if (is_braille(c))
		return c;
	strip = bsearch(&c, textlcd_strips, ARRAY_SIZE(textlcd_strips), sizeof(*strip),
			compare_strip);
	if (!strip)
		return 0;
	return 1 + (strip - textlcd_strips) * STRIP_SHAPES + find_column(strip, c);
}

static const struct textlcd_strip *strip_of(u16 shape)
{
	return &textlcd_strips[(shape - 1) / STRIP_SHAPES];
}

static unsigned int column_of(u16 shape)
{
	return (shape - 1) % STRIP_SHAPES;
}

u32 textlcd_font_fallback(u16 shape)
{
	return is_braille(shape) ? ':' : strip_of(shape)->fallbacks[column_of(shape)];
}

struct textlcd_block textlcd_font_block(u16 shape)
{
	static const struct textlcd_bar bars[] = {
		{	/* ▁ ▂ ▃ ▄ ▅ ▆ ▇ █, where _ passes for ▁, and # for █ */
			8, BIT(1) | BIT(8),
			{ ' ', 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, 0x2588 }
		}, {	/* ▏ ▍ ▌ ▊ █ */
			5, BIT(5), { ' ', 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 }
		},
	};
	u32 c = is_braille(shape) ? shape : strip_of(shape)->chars[column_of(shape)];
	const struct textlcd_bar *bar;
	int dots;

	for (bar = bars; is_tile(c) && bar < bars + ARRAY_SIZE(bars); bar++)
		for (dots = 1; dots <= bar->full; dots++)
			if (bar->blocks[dots] == c)
				return (struct textlcd_block){ bar, dots };
	return (struct textlcd_block){};
}

bool textlcd_font_is_part(u32 c)
{
	return c == ONE_BAR || c == TWO_BARS || c == LOW_BAR || c == LEFT_STROKE ||
	       c == RIGHT_STROKE || c == BIG_DOT;
}

/*
 * Moves a shape down a row. A tail has nowhere to go, so its letter gives up a
 * repeated row and ends on the line, like the ROM's own g and y. A letter with
 * no row to spare stays where it is.
 */
static void lower(u8 rows[TEXTLCD_SHAPE_ROWS])
{
	unsigned int spare = LAST_ROW;

	if (rows[LAST_ROW])
		while (spare && rows[spare] != rows[spare - 1])
			spare--;
	if (!spare)
		return;
	memmove(rows + 1, rows, spare);
	rows[0] = _____;
}

static void draw_braille(u8 dots, u8 rows[TEXTLCD_SHAPE_ROWS])
{
	static const u8 left[] = { 0x01, 0x02, 0x04, 0x40 }, right[] = { 0x08, 0x10, 0x20, 0x80 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(left); i++) {
		*rows++ = _____;
		*rows++ = (dots & left[i] ? XX___ : 0) | (dots & right[i] ? ___XX : 0);
	}
}

static void draw_from_strip(u16 shape, bool low, u8 rows[TEXTLCD_SHAPE_ROWS])
{
	const struct textlcd_strip *strip = strip_of(shape);
	unsigned int row, column = column_of(shape);

	for (row = 0; row < TEXTLCD_SHAPE_ROWS; row++)
		rows[row] = strip->rows[row][column];
	if (low && !is_tile(strip->chars[column]))
		lower(rows);
}

void textlcd_font_draw(u16 shape, bool low, u8 rows[TEXTLCD_SHAPE_ROWS])
{
	if (is_braille(shape))
		draw_braille(shape - BRAILLE, rows);
	else
		draw_from_strip(shape, low, rows);
}
