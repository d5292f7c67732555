/* SPDX-License-Identifier: GPL-2.0-only */
/* The shapes that are drawn for characters that a ROM lacks. None is numbered 0. */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

#include "charset.h"

/* The shape of @c, or 0 if it has none. */
u16 textlcd_font_find(u32 c);

/* The next best thing to @shape: a plainer character, which may have a shape in turn. */
u32 textlcd_font_fallback(u16 shape);

/**
 * struct textlcd_bar - the blocks of one kind of bar: upright, or from left to right
 * @full: how many dots fill a cell
 * @true_fallbacks: a bit for each block whose fallback may pass for the block itself
 * @blocks: the characters, by how many dots are filled
 */
struct textlcd_bar {
	u16 full;
	u16 true_fallbacks;
	u16 blocks[TEXTLCD_SHAPE_ROWS + 1];
};

struct textlcd_block {
	const struct textlcd_bar *kind;
	int dots;
};

#define TEXTLCD_FULL_BLOCK	0x2588

/* Which block @shape is. Its kind is NULL if it is none. */
struct textlcd_block textlcd_font_block(u16 shape);

/* Whether @c is one of the characters that only big digits are made of. */
bool textlcd_font_is_part(u32 c);

/* The pixel rows of @shape. @low is for a ROM whose letters stand on the last row. */
void textlcd_font_draw(u16 shape, bool low, u8 rows[TEXTLCD_SHAPE_ROWS]);

#endif
