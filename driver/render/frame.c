// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "charset/font.h"
#include "charset/rom.h"
#include "frame.h"
#include "text/glyph.h"

static enum textlcd_rank rank_of(u32 cell, u16 shape)
{
	if (textlcd_font_is_part(cell))
		return TEXTLCD_RANK_PART;
	return textlcd_font_block(shape).kind ? TEXTLCD_RANK_BLOCK : TEXTLCD_RANK_LETTER;
}

/* Gives the cell a code from the ROM or a user glyph's, and adds any slot it needs to @demand. */
static void place_cell(struct textlcd_image *image, struct textlcd_demand *demand,
		       const struct textlcd_screen *screen, u8 address, u32 cell)
{
	struct textlcd_char c = { .code = cell };

	if (!textlcd_rom_is_common(cell))
		c = textlcd_glyph_lookup(screen, cell);
	image->memory[HD44780_DDRAM + address] = c.code;
	image->plain[address] = c.code;

	if (c.shape) {
		textlcd_demand_add(demand, address, c.shape, rank_of(cell, c.shape));
	} else if (c.code < 2 * HD44780_SLOTS) {
		/*
		 * Codes 8-15 are sent as 0-7, as not every clone shows the glyphs for them.
		 * An undefined glyph is sent as a blank, as its slot may hold a drawn shape.
		 */
		u8 slot = c.code & image->slot_mask;
		bool is_defined = textlcd_glyph_is_defined(screen, slot);

		image->plain[address] = ' ';
		image->memory[HD44780_DDRAM + address] = is_defined ? slot : ' ';
		demand->glyphs |= is_defined << slot;
	}
}

/* Where the ROM lacks the full block, that is a part of big digits too, but not of a mere bar. */
static void promote_full_block(struct textlcd_demand *demand, enum textlcd_rom rom)
{
	u16 shape = textlcd_charset_lookup(rom, TEXTLCD_FULL_BLOCK).shape;
	struct textlcd_claim *claim = textlcd_demand_find(demand, shape);

	if (claim)
		claim->rank = TEXTLCD_RANK_PART;
}

/* The code that shows the block of @kind with @dots filled, or TEXTLCD_NO_BYTE if none does. */
static u16 code_of_block(struct textlcd_demand *demand, enum textlcd_rom rom,
			 const struct textlcd_bar *kind, int dots)
{
	const struct textlcd_claim *claim;
	struct textlcd_char c;

	if (dots < 0 || dots > kind->full)
		return TEXTLCD_NO_BYTE;

	c = textlcd_charset_lookup(rom, kind->blocks[dots]);
	claim = textlcd_demand_find(demand, c.shape);
	if (claim && claim->slot != TEXTLCD_NO_SLOT)
		return claim->slot;
	return !c.shape || (kind->true_fallbacks & BIT(dots)) ? c.code : TEXTLCD_NO_BYTE;
}

/* All blocks round to the same few, so a longer bar is never drawn shorter. A tie goes down. */
static u16 code_of_nearest(struct textlcd_demand *demand, enum textlcd_rom rom,
			   struct textlcd_block block)
{
	u16 code = TEXTLCD_NO_BYTE;
	int away;

	/* This ends at the latest with the blank, which every ROM has. */
	for (away = 0; code == TEXTLCD_NO_BYTE; away++) {
		code = code_of_block(demand, rom, block.kind, block.dots - away);
		if (code == TEXTLCD_NO_BYTE)
			code = code_of_block(demand, rom, block.kind, block.dots + away);
	}
	return code;
}

static void place_shapes(struct textlcd_image *image, struct textlcd_demand *demand,
			 enum textlcd_rom rom)
{
	unsigned int address;

	for (address = 0; address < HD44780_DDRAM_SIZE; address++) {
		const struct textlcd_claim *claim = textlcd_demand_at(demand, address);
		u16 *code = &image->memory[HD44780_DDRAM + address];

		if (claim && claim->slot != TEXTLCD_NO_SLOT)
			*code = claim->slot;
		else if (claim && textlcd_font_block(claim->shape).kind)
			*code = code_of_nearest(demand, rom, textlcd_font_block(claim->shape));
	}
}

static void fill_slots(struct textlcd_image *image, const struct textlcd_screen *screen)
{
	unsigned int step = textlcd_screen_slots_per_glyph(screen), slot, i;

	for (slot = 0; slot < HD44780_SLOTS; slot += step) {
		unsigned int first = slot * HD44780_SLOT_ROWS;
		u32 owner = image->slots.owners[slot];
		u8 drawn[2 * HD44780_SLOT_ROWS] = {};
		const u8 *rows = drawn;

		if (!(textlcd_slots_in_use(&image->slots) & BIT(slot)))
			continue;
		if (owner == TEXTLCD_OWNER_USER)
			rows = &screen->cgram[first];
		else
			textlcd_charset_draw(screen->settings.rom, textlcd_owner_shape(owner),
					     drawn);
		for (i = 0; i < step * HD44780_SLOT_ROWS; i++)
			image->memory[HD44780_CGRAM + first + i] = rows[i];
	}
}

static void place_cursor(struct textlcd_image *image, unsigned int chip,
			 const struct textlcd_view *view, const struct textlcd_screen *screen)
{
	image->control = HD44780_CONTROL;
	if (!textlcd_screen_is_on(screen))
		return;

	image->control |= HD44780_CONTROL_DISPLAY;
	if (!view->cursor_in_sight ||
	    textlcd_layout_chip(&screen->layout, view->cursor.row) != chip)
		return;

	image->cursor = HD44780_DDRAM + textlcd_layout_address(&screen->layout, view->cursor);
	if (screen->modes & TEXTLCD_MODE_UNDERLINE)
		image->control |= HD44780_CONTROL_UNDERLINE;
	if (screen->modes & TEXTLCD_MODE_BLINK)
		image->control |= HD44780_CONTROL_BLINK;
}

static void compose_image(struct textlcd_image *image, unsigned int chip,
			  const struct textlcd_view *view, const struct textlcd_screen *screen)
{
	const struct textlcd_layout *layout = &screen->layout;
	unsigned int columns = textlcd_layout_columns(layout);
	struct textlcd_demand demand = {};
	struct textlcd_position at;

	memset16(image->memory, TEXTLCD_NO_BYTE, ARRAY_SIZE(image->memory));
	image->slot_mask = HD44780_SLOTS - textlcd_screen_slots_per_glyph(screen);

	for (at.row = 0; at.row < textlcd_layout_rows(layout); at.row++) {
		if (textlcd_layout_chip(layout, at.row) != chip)
			continue;
		for (at.column = 0; at.column < columns; at.column++) {
			u8 address = textlcd_layout_address(layout, at) % HD44780_DDRAM_SIZE;

			if (textlcd_view_drives(screen, at))
				place_cell(image, &demand, screen, address,
					   view->cells[at.row][at.column]);
		}
	}
	if (demand.has_parts)
		promote_full_block(&demand, screen->settings.rom);
	textlcd_slots_share(&image->slots, &demand, screen);
	if (demand.count)
		place_shapes(image, &demand, screen->settings.rom);
	fill_slots(image, screen);
	place_cursor(image, chip, view, screen);
}

void textlcd_frame_compose(struct textlcd_frame *frame, const struct textlcd_view *view,
			   const struct textlcd_screen *screen)
{
	unsigned int chip;

	frame->rom = screen->settings.rom;
	frame->function = HD44780_FUNCTION;
	if (screen->two_lines)
		frame->function |= HD44780_FUNCTION_TWO_LINES;
	if (textlcd_screen_is_5x10(screen))
		frame->function |= HD44780_FUNCTION_5X10;
	if (screen->settings.rom == TEXTLCD_ROM_CYRILLIC)
		frame->function |= screen->layout.traits.cyrillic_function;

	for (chip = 0; chip < textlcd_layout_chips(&screen->layout); chip++)
		compose_image(&frame->images[chip], chip, view, screen);
}
