// SPDX-License-Identifier: GPL-2.0-only

#include <stdbool.h>
#include <string.h>

#include "rom.h"
#include "rom-strips.h"

#define DOTS	5
#define PITCH	(DOTS + 1)

static const struct {
	const char *name;
	const struct rom_strip *strips;
} roms[] = {
	[VIEWER_ROM_A00] = { "a00", rom_a00 },
	[VIEWER_ROM_A02] = { "a02", rom_a02 },
	[VIEWER_ROM_CYRILLIC] = { "cyrillic", rom_cyrillic },
	[VIEWER_ROM_ST7066_0B] = { "st7066-0b", rom_st7066_0b },
	[VIEWER_ROM_KS0073] = { "ks0073", rom_ks0073 },
	[VIEWER_ROM_ST7032] = { "st7032", rom_a00 },
};

enum viewer_rom rom_named(const char *name)
{
	for (size_t i = 0; i < sizeof(roms) / sizeof(roms[0]); i++)
		if (strcmp(name, roms[i].name) == 0)
			return i;
	return VIEWER_ROM_A00;
}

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
	int top = rom == VIEWER_ROM_A02;	/* its letters stand a row lower */

	memset(rows, 0, ROM_ROWS);
	if (rom == VIEWER_ROM_ST7032 && code >= 0xe0)	/* nothing is known of these */
		return;
	if (!read_picture(roms[rom].strips, code, rows, ROM_ROWS))
		read_picture(rom_ascii, code, rows + top, ROM_ROWS - top);
}
