/* SPDX-License-Identifier: GPL-2.0-only */
/* What the screen's cells look like: the glyphs that users define, and the ROM's characters. */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#include <linux/types.h>

#include "screen.h"

/* Sets @count pixel rows, from the top of @slot on, and reserves their slots for the user. */
void textlcd_glyph_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count);
/* In these two, @slot is the first slot of a glyph; in the 5x10 font a glyph has two. */
void textlcd_glyph_release(struct textlcd_screen *screen, unsigned int slot);
bool textlcd_glyph_is_defined(const struct textlcd_screen *screen, unsigned int slot);

struct textlcd_char textlcd_glyph_lookup(const struct textlcd_screen *screen, u32 cell);

#endif
