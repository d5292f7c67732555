// SPDX-License-Identifier: GPL-2.0-only
#include "guest.h"

struct textlcd_glyph glyph_number(int slot, int n)
{
	struct textlcd_glyph glyph = { .slot = slot };

	for (int row = 0; row < 8; row++)
		glyph.rows[row] = 1 + (n + row * (3 + n / 31)) % 31;
	return glyph;
}

void define_glyph(int lcd, int slot, int n)
{
	struct textlcd_glyph glyph = glyph_number(slot, n);

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph));
}

bool shows_glyph(const struct cell *cell, int n)
{
	struct textlcd_glyph glyph = glyph_number(0, n);

	return cell->kind == CELL_GLYPH && memcmp(cell->dots, glyph.rows, CELL_HEIGHT) == 0;
}

void set_cursor(int lcd, int row, int column)
{
	struct textlcd_cursor cursor = { .row = row, .column = column };

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_CURSOR, &cursor));
}

void set_modes(int lcd, uint32_t mask, uint32_t modes)
{
	struct textlcd_modes change = { .mask = mask, .modes = modes };

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_MODES, &change));
}

const char *full_screen(int n)
{
	static char text[GLASS_ROWS * (GLASS_COLUMNS + 1)];
	struct panel_config config = panel_state().config;
	char *end = text;

	for (int row = 0; row < config.rows; row++) {
		for (int column = 0; column < config.columns; column++)
			*end++ = (column % 2 ? 'a' : 'A') + (n + 7 * row + column) % 26;
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

void replace_with(const char *text)
{
	int lcd = open_display(O_WRONLY | O_TRUNC);

	put(lcd, text);
	close(lcd);
}
