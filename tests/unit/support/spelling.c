// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "../../../userspace-tools/viewer/rom.h"
#include "check.h"
#include "spelling.h"

const char *codes(enum textlcd_rom rom, const wchar_t *text)
{
	static char hex[256];
	u32 cells[64];
	unsigned int count = 0;
	char *end = hex;

	for (; *text; text++) {
		u32 composed = count ? textlcd_charset_compose(cells[count - 1], *text) : 0;

		count -= !!composed;
		count += textlcd_charset_spell(rom, composed ?: (u32)*text, cells + count);
	}
	for (unsigned int i = 0; i < count; i++) {
		struct textlcd_char found = textlcd_charset_lookup(rom, cells[i]);

		end += sprintf(end, "%s%02X%s", i ? " " : "", found.code, found.shape ? "*" : "");
	}
	*end = '\0';
	return hex;
}

void check_alike(enum textlcd_rom rom, const wchar_t *text, const wchar_t *other)
{
	char wanted[256];

	snprintf(wanted, sizeof(wanted), "%s", codes(rom, other));
	CHECK_STR(codes(rom, text), wanted);
}

u64 dots(enum textlcd_rom rom, u32 c)
{
	static const enum viewer_rom glass[] = {
		[A00] = VIEWER_ROM_A00, [A02] = VIEWER_ROM_A02, [CYRILLIC] = VIEWER_ROM_CYRILLIC,
		[ST7066_0B] = VIEWER_ROM_ST7066_0B, [KS0073] = VIEWER_ROM_KS0073,
		[ST7032] = VIEWER_ROM_ST7032,
	};
	struct textlcd_char found = textlcd_charset_lookup(rom, c);
	u64 all = 0;
	u8 rows[11];

	if (found.shape)
		textlcd_charset_draw(rom, found.shape, rows);
	else
		rom_picture(glass[rom], found.code, rows);
	for (int row = 0; row < TEXTLCD_SHAPE_ROWS; row++)
		all = all << 5 | rows[row];
	return all;
}

void check_distinct(enum textlcd_rom rom, const wchar_t *letters)
{
	for (const wchar_t *a = letters; *a; a++)
		for (const wchar_t *b = a + 1; *b; b++)
			if (dots(rom, *a) == dots(rom, *b))
				FAIL("ROM %d: U+%04X looks like U+%04X", rom, *a, *b);
}
