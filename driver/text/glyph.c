// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>

#include "glyph.h"

void textlcd_glyph_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	unsigned int at = slot * HD44780_SLOT_ROWS;

	for (; count && at < ARRAY_SIZE(screen->cgram); count--, at++) {
		screen->cgram[at] = *rows++ & HD44780_ROW_DOTS;
		screen->user_slots |= BIT(at / HD44780_SLOT_ROWS);
	}
}

static u8 slots_of_glyph(const struct textlcd_screen *screen, unsigned int slot)
{
	return (BIT(textlcd_screen_slots_per_glyph(screen)) - 1) << slot % HD44780_SLOTS;
}

void textlcd_glyph_release(struct textlcd_screen *screen, unsigned int slot)
{
	u8 slots = slots_of_glyph(screen, slot);
	unsigned int at;

	for (at = 0; at < ARRAY_SIZE(screen->cgram); at++)
		if (slots & BIT(at / HD44780_SLOT_ROWS))
			screen->cgram[at] = 0;
	screen->user_slots &= ~slots;
}

bool textlcd_glyph_is_defined(const struct textlcd_screen *screen, unsigned int slot)
{
	return screen->user_slots & slots_of_glyph(screen, slot);
}

struct textlcd_char textlcd_glyph_lookup(const struct textlcd_screen *screen, u32 cell)
{
	if (textlcd_cell_is_code(cell))
		return (struct textlcd_char){ .code = cell - TEXTLCD_CODE_BASE };
	if (screen->settings.rom == TEXTLCD_ROM_RAW)
		return (struct textlcd_char){ .code = cell < 0x80 ? cell : '?' };
	return textlcd_charset_lookup(screen->settings.rom, cell);
}
