// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "frame.h"
#include "text/glyph.h"

#define NO_SLOT		(-1)

/* One image in the making. */
struct textlcd_composer {
	const struct textlcd_screen *screen;
	struct textlcd_image *image;
	unsigned int slots_per_glyph;
	u8 slots_last_used;
	bool lacks_slots;
	u16 unplaced[HD44780_DDRAM_SIZE];	/* by address, shapes with no slot yet */
};

static void fill_slot(struct textlcd_composer *composer, unsigned int slot, const u8 *rows,
		      unsigned int count)
{
	u16 *memory = &composer->image->memory[HD44780_CGRAM + slot * HD44780_SLOT_ROWS];
	unsigned int i;

	for (i = 0; i < composer->slots_per_glyph * HD44780_SLOT_ROWS; i++)
		memory[i] = i < count ? rows[i] : 0;
	composer->image->slots_in_use |= BIT(slot);
}

static void place_user_glyphs(struct textlcd_composer *composer)
{
	const struct textlcd_screen *screen = composer->screen;
	unsigned int slot, step = composer->slots_per_glyph;
	u32 *owners = composer->image->owners;

	for (slot = 0; slot < HD44780_SLOTS; slot += step) {
		if (textlcd_glyph_is_defined(screen, slot)) {
			owners[slot] = TEXTLCD_OWNER_USER;
			fill_slot(composer, slot, &screen->cgram[slot * HD44780_SLOT_ROWS],
				  step * HD44780_SLOT_ROWS);
		} else if (owners[slot] == TEXTLCD_OWNER_USER) {
			owners[slot] = TEXTLCD_OWNER_NONE;
		}
	}
}

static u32 owner_of(const struct textlcd_composer *composer, u16 shape)
{
	return (u32)shape << 8 | composer->screen->settings.rom;
}

static int find_slot(const struct textlcd_composer *composer, u16 shape)
{
	unsigned int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot += composer->slots_per_glyph)
		if (composer->image->owners[slot] == owner_of(composer, shape))
			return slot;
	return NO_SLOT;
}

/* Prefers a slot that was never used. One still on the glass comes last: its cells must change. */
static int find_free_slot(const struct textlcd_composer *composer)
{
	const struct textlcd_image *image = composer->image;
	unsigned int slot, cost, best_cost = 3;
	int best = NO_SLOT;

	for (slot = 0; slot < HD44780_SLOTS; slot += composer->slots_per_glyph) {
		if (image->slots_in_use & BIT(slot))
			continue;
		if (composer->slots_last_used & BIT(slot))
			cost = 2;
		else
			cost = image->owners[slot] != TEXTLCD_OWNER_NONE;
		if (cost < best_cost) {
			best_cost = cost;
			best = slot;
		}
	}
	return best;
}

static void show_shape(struct textlcd_composer *composer, u8 address, u16 shape, int slot)
{
	struct textlcd_image *image = composer->image;
	u8 rows[TEXTLCD_SHAPE_ROWS];

	image->memory[HD44780_DDRAM + address] = slot;
	if (image->slots_in_use & BIT(slot))
		return;

	image->owners[slot] = owner_of(composer, shape);
	textlcd_charset_draw(composer->screen->settings.rom, shape, rows);
	fill_slot(composer, slot, rows, ARRAY_SIZE(rows));
}

static void place_cell(struct textlcd_composer *composer, u8 address, u32 cell)
{
	struct textlcd_image *image = composer->image;
	struct textlcd_char c = { .code = cell };
	int slot;

	if (!textlcd_rom_is_common(cell))
		c = textlcd_glyph_lookup(composer->screen, cell);
	image->memory[HD44780_DDRAM + address] = c.code;
	image->plain[address] = c.code;

	if (c.shape) {
		slot = find_slot(composer, c.shape);
		if (slot != NO_SLOT) {
			show_shape(composer, address, c.shape, slot);
		} else {
			composer->unplaced[address] = c.shape;
			composer->lacks_slots = true;
		}
	} else if (c.code < 2 * HD44780_SLOTS) {
		/*
		 * Codes 8-15 are sent as 0-7, as not every clone shows the glyphs for them.
		 * An undefined glyph is sent as a blank, as its slot may hold a drawn shape.
		 */
		slot = c.code & image->slot_mask;
		image->plain[address] = ' ';
		image->memory[HD44780_DDRAM + address] =
			image->owners[slot] == TEXTLCD_OWNER_USER ? slot : ' ';
	}
}

/* Runs after every cell is placed, as only then is it known which slots have come free. */
static void place_new_shapes(struct textlcd_composer *composer)
{
	unsigned int address;

	for (address = 0; address < ARRAY_SIZE(composer->unplaced); address++) {
		u16 shape = composer->unplaced[address];
		int slot;

		if (!shape)
			continue;
		slot = find_slot(composer, shape);
		if (slot == NO_SLOT)
			slot = find_free_slot(composer);
		if (slot != NO_SLOT)
			show_shape(composer, address, shape, slot);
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
	struct textlcd_composer composer = {
		.screen = screen,
		.image = image,
		.slots_per_glyph = textlcd_screen_slots_per_glyph(screen),
		.slots_last_used = image->slots_in_use,
	};
	unsigned int columns = textlcd_layout_columns(layout);
	struct textlcd_position at;

	memset16(image->memory, TEXTLCD_NO_BYTE, ARRAY_SIZE(image->memory));
	image->slots_in_use = 0;
	image->slot_mask = HD44780_SLOTS - composer.slots_per_glyph;
	place_user_glyphs(&composer);

	for (at.row = 0; at.row < textlcd_layout_rows(layout); at.row++) {
		if (textlcd_layout_chip(layout, at.row) != chip)
			continue;
		for (at.column = 0; at.column < columns; at.column++) {
			u8 address = textlcd_layout_address(layout, at) % HD44780_DDRAM_SIZE;

			if (textlcd_view_drives(screen, at))
				place_cell(&composer, address, view->cells[at.row][at.column]);
		}
	}
	if (composer.lacks_slots)
		place_new_shapes(&composer);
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
