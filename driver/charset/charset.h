/* SPDX-License-Identifier: GPL-2.0-only */
/* From Unicode to what a display can show. No function here may be given TEXTLCD_ROM_RAW. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/textlcd.h>
#include <linux/types.h>

#define TEXTLCD_SHAPE_ROWS	8
#define TEXTLCD_MAX_SPELLING	8	/* a Korean syllable, and the end of the one before */

/**
 * struct textlcd_char - how to show one cell
 * @shape: what to draw in a free slot, or 0 if the ROM has the character.
 *	Characters that look alike have the same shape, and so share a slot.
 * @code: the character's ROM code; with a @shape, that of its plain letter
 */
struct textlcd_char {
	u16 shape;
	u8 code;
};

/*
 * Fills @cells with the characters that @c is stored as: none if it has no width,
 * several if it is spelled out, else just itself. Returns how many.
 */
unsigned int textlcd_charset_spell(enum textlcd_rom rom, u32 c,
				   u32 cells[TEXTLCD_MAX_SPELLING]);

/*
 * If @mark changes the cell @base before it, what to spell in place of both: the
 * letter with its accent, or a Korean consonant and the next syllable. Else 0.
 */
u32 textlcd_charset_compose(u32 base, u32 mark);

/* A character with no code, shape or plain letter comes back as '?'. */
struct textlcd_char textlcd_charset_lookup(enum textlcd_rom rom, u32 c);

/* The pixel rows of @shape, on the baseline of @rom's letters. */
void textlcd_charset_draw(enum textlcd_rom rom, u16 shape, u8 rows[TEXTLCD_SHAPE_ROWS]);

/* Whether the cell @c is a letter of any script, and not a digit, a sign or a picture. */
bool textlcd_charset_is_letter(u32 c);

/* The character that a cell from textlcd_charset_spell() is read back as. */
u32 textlcd_charset_reading(u32 cell);

#endif
