// SPDX-License-Identifier: GPL-2.0-only
/* What a panel that holds the driver's frame looks like, and reads as. */

/* For its find_code(), which alone can tell a look-alike from a plain letter or a '?'. */
#include "charset/charset.c"	/* NOLINT(bugprone-suspicious-include) */

#include "../viewer/rom.h"
#include "simulator.h"

static u32 read_slot(const struct textlcd_image *image, u8 slot, u32 cell, enum textlcd_rom rom)
{
	u16 shape = textlcd_owner_shape(image->slots.owners[slot]);
	struct textlcd_block block;

	if (!shape)
		return TEXTLCD_CODE_BASE + slot;
	if (textlcd_charset_lookup(rom, cell).shape == shape)
		return textlcd_charset_reading(cell);
	/* Only a block ever shows another's shape. */
	block = textlcd_font_block(shape);
	return block.kind->blocks[block.dots];
}

/* A Cyrillic А stays one, though the ROM's A shows it. But a ż that shows as z is a z. */
static u32 read_code(u8 code, u32 cell, enum textlcd_rom rom)
{
	u32 look_alike = cell;

	if (find_code(rom, &look_alike) == code)
		return textlcd_charset_reading(cell);
	return textlcd_rom_reading(rom, code) ?: TEXTLCD_CODE_BASE + code;
}

static struct simulator_cell look_at_cell(const struct simulator *sim, struct textlcd_position at,
					  u8 *dots, int height)
{
	const struct textlcd_layout *layout = &sim->lcd->screen.layout;
	const struct textlcd_image *image = &sim->frame.images[textlcd_layout_chip(layout, at.row)];
	enum textlcd_rom rom = sim->fitted_rom == TEXTLCD_ROM_RAW ? TEXTLCD_ROM_A00 : sim->fitted_rom;
	unsigned int location = HD44780_DDRAM + textlcd_layout_address(layout, at);
	u8 cursor = image->cursor == location ? image->control : 0;
	u32 cell = sim->lcd->view.cells[at.row][at.column];
	u16 code = image->memory[location];

	if (sim->is_unplugged || !(image->control & HD44780_CONTROL_DISPLAY) || code == TEXTLCD_NO_BYTE)
		return (struct simulator_cell){ ' ', TEXTLCD_NO_BYTE };

	if (code < HD44780_SLOTS)
		for (int row = 0; row < height; row++)
			dots[row] = image->memory[HD44780_CGRAM + code * HD44780_SLOT_ROWS + row];
	else
		rom_picture(rom_named(textlcd_rom_names[rom]), code, dots);

	return (struct simulator_cell){
		code < HD44780_SLOTS ? read_slot(image, code, cell, sim->frame.rom) :
				       read_code(code, cell, rom),
		code, cursor & HD44780_CONTROL_UNDERLINE, cursor & HD44780_CONTROL_BLINK,
	};
}

void simulator_look(struct simulator *sim, struct sight *sight,
		    struct simulator_cell cells[SIGHT_CELLS])
{
	const struct textlcd_screen *screen = &sim->lcd->screen;
	const struct textlcd_light *light = &sim->lcd->light;

	*sight = (struct sight){
		.rows = screen->layout.rows,
		.columns = screen->layout.columns,
		.cell_height = textlcd_screen_is_5x10(screen) ? HD44780_TALL_ROWS : HD44780_SLOT_ROWS,
		.contrast = screen->settings.contrast,
		.lit = !sim->is_unplugged && textlcd_light_level(light, sim->now),
	};
	for (int i = 0; i < sight->rows * sight->columns; i++) {
		struct textlcd_position at = { i / sight->columns, i % sight->columns };

		cells[i] = look_at_cell(sim, at, sight->cells[i].rows, sight->cell_height);
		sight_add_cursor(sight, i, cells[i].underline, cells[i].blink, sim->now);
	}
}
