// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character is shown by the first of these that exists: its own ROM code,
 * whatever shows a character that stands in for it, its drawn shape, whatever
 * shows its plain letter, '?'.
 */

#include <linux/array_size.h>
#include <linux/bsearch.h>
#include <linux/minmax.h>

#include "charset.h"
#include "charset-accents.h"
#include "charset-forms.h"
#include "charset-plain.h"
#include "charset-stand-ins.h"
#include "font.h"
#include "hangul.h"
#include "rom.h"

/* A fast path: this range has most accented letters, and no character that is spelled out. */
#define FIRST_UNSPELLED		0x00ae
#define LAST_UNSPELLED		0x01c3
#define FIRST_MARK		0x0300
#define LAST_MARK		0x036f
#define FIRST_CYRILLIC_SMALL	0x0430
#define LAST_CYRILLIC_SMALL	0x044f
#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3096
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define FIRST_FULL_WIDTH	0xff01
#define LAST_FULL_WIDTH		0xff5e
#define HALF_WIDTH_PAGE		0xff00
#define HALF_WIDTH_VOICED	0xff9e
#define HALF_WIDTH_SEMI_VOICED	0xff9f
#define FIRST_STYLED_LETTER	0x1d400
#define LAST_STYLED_LETTER	0x1d6a3
#define FIRST_STYLED_DIGIT	0x1d7ce
#define LAST_STYLED_DIGIT	0x1d7ff
#define FIRST_BOXED_LETTER	0x1f130
#define LAST_BOXED_LETTER	0x1f189
#define FIRST_FLAG_LETTER	0x1f1e6
#define LAST_FLAG_LETTER	0x1f1ff
#define LETTERS			26

static bool is_within(u32 c, u32 first, u32 last)
{
	return c >= first && c <= last;
}

/* For the tables whose entries begin with a range. */
static int compare_range(const void *key, const void *element)
{
	const struct textlcd_range *range = element;
	u32 c = *(const u32 *)key;

	return c < range->first ? -1 : c > max(range->first, range->last);
}

/* The entry of textlcd_kana[] for a hiragana or full-width katakana, else 0. */
static u16 find_kana(u32 c)
{
	if (is_within(c, FIRST_HIRAGANA, LAST_HIRAGANA))
		return textlcd_kana[c - FIRST_HIRAGANA];
	if (c - FIRST_KATAKANA < ARRAY_SIZE(textlcd_kana))
		return textlcd_kana[c - FIRST_KATAKANA];
	return 0;
}

static u32 half_width(u16 kana)
{
	return HALF_WIDTH_PAGE | (kana & ~(VOICED | SEMI_VOICED));
}

/* A character that looks like @c or is its plain form, or 0 if there is none. */
static u32 stand_in_for(u32 c)
{
	const struct textlcd_stand_in *stand_in;
	u16 kana = find_kana(c);

	stand_in = bsearch(&c, textlcd_stand_ins, ARRAY_SIZE(textlcd_stand_ins), sizeof(*stand_in),
			   compare_range);
	if (stand_in)
		return stand_in->c;
	if (kana)
		return half_width(kana);
	if (is_within(c, FIRST_FULL_WIDTH, LAST_FULL_WIDTH))
		return c - FIRST_FULL_WIDTH + '!';
	return textlcd_hangul_final(c);
}

/* The nearest letter to a character that has no shape, else '?'. */
static u32 plain_letter(u32 c)
{
	const struct textlcd_plain_row *row;

	row = bsearch(&c, textlcd_plain_rows, ARRAY_SIZE(textlcd_plain_rows), sizeof(*row),
		      compare_range);
	return row ? row->letters[c - row->range.first] : '?';
}

/* Returns the ROM code of *@c or of a stand-in. If it returns 0, *@c is the last stand-in tried. */
static u8 find_code(enum textlcd_rom rom, u32 *c)
{
	for (;;) {
		u8 code = textlcd_rom_code(rom, *c);
		u32 next = code ? 0 : stand_in_for(*c);

		if (!next)
			return code;
		*c = next;
	}
}

/* A Russian word reads better with a capital in it than with a Latin letter. */
static u8 cyrillic_capital_code(enum textlcd_rom rom, u32 c)
{
	if (!is_within(c, FIRST_CYRILLIC_SMALL, LAST_CYRILLIC_SMALL))
		return 0;
	c -= 'a' - 'A';
	return find_code(rom, &c);
}

static struct textlcd_char look_up_uncommon(enum textlcd_rom rom, u32 c)
{
	struct textlcd_char found = { .code = find_code(rom, &c) };

	while (!found.code) {
		u16 shape = textlcd_font_find(c);

		found.shape = found.shape ?: shape;
		found.code = cyrillic_capital_code(rom, c);
		c = shape ? textlcd_font_fallback(shape) : plain_letter(c);
		found.code = found.code ?: find_code(rom, &c);
	}
	return found;
}

struct textlcd_char textlcd_charset_lookup(enum textlcd_rom rom, u32 c)
{
	if (textlcd_rom_is_common(c))
		return (struct textlcd_char){ .code = c };
	return look_up_uncommon(rom, c);
}

/* For a ROM with kana, where each voicing mark is a character. Returns 0 for anything else. */
static unsigned int spell_voiced(u32 c, u32 cells[TEXTLCD_MAX_SPELLING])
{
	u16 kana = find_kana(c);

	if (is_within(c, COMBINING_VOICED, COMBINING_SEMI_VOICED)) {
		cells[0] = c - COMBINING_VOICED + HALF_WIDTH_VOICED;
		return 1;
	}
	if (!(kana & (VOICED | SEMI_VOICED)))
		return 0;
	cells[0] = half_width(kana);
	cells[1] = kana & VOICED ? HALF_WIDTH_VOICED : HALF_WIDTH_SEMI_VOICED;
	return 2;
}

/* Styled letters and digits do not fit a 16-bit cell, so they become ASCII. Others stay. */
static u32 without_style(u32 c)
{
	if (is_within(c, FIRST_STYLED_LETTER, LAST_STYLED_LETTER)) {
		c = (c - FIRST_STYLED_LETTER) % (2 * LETTERS);
		return c < LETTERS ? 'A' + c : 'a' + c - LETTERS;
	}
	if (is_within(c, FIRST_STYLED_DIGIT, LAST_STYLED_DIGIT))
		return '0' + (c - FIRST_STYLED_DIGIT) % 10;
	/* Three alphabets, 32 apart. */
	if (is_within(c, FIRST_BOXED_LETTER, LAST_BOXED_LETTER) &&
	    (c - FIRST_BOXED_LETTER) % 32 < LETTERS)
		return 'A' + (c - FIRST_BOXED_LETTER) % 32;
	if (is_within(c, FIRST_FLAG_LETTER, LAST_FLAG_LETTER))
		return 'A' + c - FIRST_FLAG_LETTER;
	return c;
}

static unsigned int spell_uncommon(enum textlcd_rom rom, u32 c, u32 cells[TEXTLCD_MAX_SPELLING])
{
	const struct textlcd_spelling *spelling;
	unsigned int count = spell_voiced(c, cells);

	if (count && textlcd_rom_code(rom, HALF_WIDTH_VOICED))
		return count;
	if (textlcd_is_hangul(c))
		return textlcd_hangul_spell(c, cells);
	cells[0] = without_style(c);
	spelling = bsearch(&c, textlcd_spellings, ARRAY_SIZE(textlcd_spellings), sizeof(*spelling),
			   compare_range);
	if (!spelling || textlcd_rom_code(rom, c))
		return 1;
	for (count = 0; count < TEXTLCD_MAX_SPELLING && spelling->latin1[count]; count++)
		cells[count] = (u8)spelling->latin1[count];
	return count;
}

unsigned int textlcd_charset_spell(enum textlcd_rom rom, u32 c, u32 cells[TEXTLCD_MAX_SPELLING])
{
	cells[0] = c;
	if (is_within(c, ' ', '~') || is_within(c, FIRST_UNSPELLED, LAST_UNSPELLED))
		return 1;
	return spell_uncommon(rom, c, cells);
}

u32 textlcd_charset_compose(u32 base, u32 mark)
{
	unsigned int i, at;

	if (!is_within(mark, FIRST_MARK, LAST_MARK))
		return textlcd_hangul_join(base, mark);
	for (i = 0; i < ARRAY_SIZE(textlcd_accents); i++) {
		const struct textlcd_accent *accent = &textlcd_accents[i];

		if (accent->mark != mark)
			continue;
		for (at = 0; accent->bases[at]; at++)
			if (accent->bases[at] == base)
				return accent->letters[at];
	}
	return 0;
}

void textlcd_charset_draw(enum textlcd_rom rom, u16 shape, u8 rows[TEXTLCD_SHAPE_ROWS])
{
	textlcd_font_draw(shape, rom == TEXTLCD_ROM_A02, rows);
}

bool textlcd_charset_is_letter(u32 c)
{
	c = textlcd_charset_reading(c);
	return bsearch(&c, textlcd_letters, ARRAY_SIZE(textlcd_letters), sizeof(*textlcd_letters),
		       compare_range);
}

u32 textlcd_charset_reading(u32 cell)
{
	return textlcd_hangul_final(cell) ?: cell;
}
