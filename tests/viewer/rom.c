// SPDX-License-Identifier: GPL-2.0-only

#include <stdbool.h>
#include <string.h>

#include "rom.h"
#include "rom-strips.h"

#define DOTS	5
#define PITCH	(DOTS + 1)

static uint8_t read_dots(const char *dots)
{
	uint8_t bits = 0;

	for (int i = 0; i < DOTS; i++)
		bits = bits << 1 | (dots[i] == '#');
	return bits;
}

/* Returns false, with @rows untouched, if no strip has @code. */
static bool read_picture(const struct rom_strip *strip, uint8_t code, uint8_t *rows, int count)
{
	for (; strip->first; strip++) {
		size_t at = (size_t)(code - strip->first) * PITCH;

		if (code < strip->first || at >= strlen(strip->rows[0]))
			continue;
		for (int row = 0; row < count && strip->rows[row]; row++)
			rows[row] = read_dots(strip->rows[row] + at);
		return true;
	}
	return false;
}

void rom_picture(enum viewer_rom rom, uint8_t code, uint8_t rows[ROM_ROWS])
{
	static const struct rom_strip *const strips[] = {
		[VIEWER_ROM_A00] = rom_a00,
		[VIEWER_ROM_A02] = rom_a02,
		[VIEWER_ROM_CYRILLIC] = rom_cyrillic,
	};
	int top = rom == VIEWER_ROM_A02;	/* its letters stand a row lower */

	memset(rows, 0, ROM_ROWS);
	if (!read_picture(strips[rom], code, rows, ROM_ROWS))
		read_picture(rom_ascii, code, rows + top, ROM_ROWS - top);
}
