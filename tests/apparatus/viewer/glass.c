// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "glass.h"

/* Newhaven's and Sunlike's OLEDs of two rows are the first half of one of four. */
static bool needs_four_lines(const struct panel_config *config)
{
	if (config->model == CHIP_US2066 && !config->switched_supply)
		return true;
	return (config->model == CHIP_US2066 || config->model == CHIP_KS0073) && config->rows > 2;
}

/* Anything that dims, mirrors, moves or reshapes the dots is shown as no text at all. */
static bool oled_is_legible(const struct panel_config *config, const struct chip *chip)
{
	const struct us2066 *oled = &chip->oled;

	if ((config->switched_supply && (oled->vsl_and_gpio & 3) != 3) ||
	    (config->rows > 2 && chip->homing == US2066_NEEDS_HOME))
		return false;
	return oled->orientation == (config->upright_at_power_on ? US2066_ORIENTATION_OF_PINS :
								   US2066_ORIENTATION_OF_SAMPLES) &&
	       oled->segment_pins == (config->sequential_segments ? 0 : 0x10) &&
	       oled->regulator == 0x5c && !(oled->fade & 0x20) && !oled->scrolled_dots &&
	       !oled->wide_font && !chip->double_height;
}

/* How the makers of modules wire the glass to the chip's memory. */
static int address_of(const struct panel_config *config, int row, int column)
{
	if (config->split_row)
		return column < config->columns / 2 ? column : 0x40 + column - config->columns / 2;
	if (needs_four_lines(config))
		return 0x20 * row + column;
	if (config->chips == 1 && row >= 2)
		column += config->columns;
	return row % 2 * 0x40 + column;
}

static bool is_driven(const struct panel_config *config, const struct chip *chip, int address)
{
	if (config->unplugged || !chip->display || !chip->panel_power || chip->graphics ||
	    chip->reversed)
		return false;
	/* It needs its follower, and on 3.3 V its booster, which on 5 V makes every dot dark. */
	if (config->model == CHIP_ST7032 &&
	    (!chip->follower || chip->booster == config->supply_5v || chip->double_height))
		return false;
	if (needs_four_lines(config) != chip->four_lines)
		return false;
	if (config->model == CHIP_US2066)
		return oled_is_legible(config, chip) &&
		       (address < (chip->four_lines ? 0x60 : 0x40) || chip->two_lines);
	return address < 0x40 || chip->two_lines;
}

static void show_code(struct cell *cell, const struct chip *chip, bool tall, uint8_t code)
{
	const uint8_t *rows = &chip->cgram[8 * (code & (tall ? 6 : 7))];
	bool is_glyph = code < (int[]){ 16, 8, 6, 0 }[chip->oled.glyph_memory];
	int dots = 0;

	for (int i = 0; is_glyph && i < (tall ? CELL_HEIGHT : 8); i++) {
		cell->dots[i] = rows[i] & 0x1f;
		dots |= cell->dots[i];
	}
	cell->kind = dots ? CELL_GLYPH : CELL_ROM;
	cell->code = dots ? 0 : is_glyph ? ' ' : code;
}

void glass_from_chips(struct glass *glass, const struct panel_config *config,
		      const struct chip *chips)
{
	memset(glass, 0, sizeof(*glass));
	glass->tall = chips->tall_font && !chips->two_lines;

	for (int row = 0; row < config->rows; row++) {
		const struct chip *chip = &chips[config->chips > 1 && row >= 2];

		for (int column = 0; column < config->columns; column++) {
			struct cell *cell = &glass->cells[row][column];
			int address = address_of(config, row, column);

			if (!is_driven(config, chip, address))
				continue;
			address = chip_shifted(chip, address);
			show_code(cell, chip, glass->tall, chip->ddram[address]);
			/* With CGRAM selected the cursor is still drawn, at a meaningless place. */
			cell->underline = chip->underline && address == chip->address;
			cell->blink = chip->blink && address == chip->address;
		}
	}
}

bool cells_match(const struct cell *a, const struct cell *b)
{
	return a->kind == b->kind && a->code == b->code &&
	       memcmp(a->dots, b->dots, sizeof(a->dots)) == 0;
}

const char *glass_text(const struct glass *glass, const struct panel_config *config)
{
	static char text[GLASS_ROWS * (GLASS_COLUMNS + 1) + 1];
	char *end = text;

	for (int row = 0; row < config->rows; row++) {
		for (int column = 0; column < config->columns; column++) {
			const struct cell *cell = &glass->cells[row][column];

			*end++ = cell->kind == CELL_ROM ? cell->code :
				 cell->kind == CELL_GLYPH ? '@' : '|';
		}
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return text;
}
