// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "update.h"

void textlcd_update_reset(struct textlcd_glass *glass)
{
	memset16(glass->memory, TEXTLCD_NO_BYTE, HD44780_DDRAM);
	memset16(glass->memory + HD44780_DDRAM, ' ', HD44780_DDRAM_SIZE);
	memset(glass->owners, TEXTLCD_OWNER_NONE, sizeof(glass->owners));
	glass->location = TEXTLCD_NO_BYTE;
	glass->control = HD44780_CONTROL;
}

static void add_step(struct textlcd_glass *glass, enum textlcd_step_type type, u8 value)
{
	if (glass->step_count < ARRAY_SIZE(glass->steps))
		glass->steps[glass->step_count++] = (struct textlcd_step){ type, value };
}

static void set_control(struct textlcd_glass *glass, u8 control)
{
	if (glass->control != control)
		add_step(glass, TEXTLCD_STEP_INSTRUCTION, control);
	glass->control = control;
}

static void hide_cursor(struct textlcd_glass *glass)
{
	set_control(glass, glass->control & ~HD44780_CONTROL_CURSOR);
}

static void seek(struct textlcd_glass *glass, unsigned int location)
{
	if (glass->location != location)
		add_step(glass, TEXTLCD_STEP_INSTRUCTION, location);
	glass->location = location;
}

static void access_memory(struct textlcd_glass *glass, unsigned int location,
			  enum textlcd_step_type type, u8 value)
{
	/* The cursor is drawn at the address counter, so it would jump to each cell accessed. */
	hide_cursor(glass);
	seek(glass, location);
	add_step(glass, type, value);

	/* The counter does not run on from one memory or line into the next. */
	glass->location++;
	if (glass->location % HD44780_SECOND_LINE == 0)
		glass->location = TEXTLCD_NO_BYTE;
}

static void write_byte(struct textlcd_glass *glass, unsigned int location, u8 value)
{
	access_memory(glass, location, TEXTLCD_STEP_WRITE, value);
	glass->memory[location] = value;
}

static bool within(struct textlcd_span span, unsigned int location)
{
	return location >= span.start && location < span.end;
}

static bool differs(const struct textlcd_glass *glass, const struct textlcd_image *image,
		    unsigned int location)
{
	return image->memory[location] != glass->memory[location] &&
	       image->memory[location] != TEXTLCD_NO_BYTE;
}

static bool is_due(const struct textlcd_glass *glass, const struct textlcd_image *image,
		   struct textlcd_span doubted, unsigned int location)
{
	return differs(glass, image, location) ||
	       (within(doubted, location) && image->memory[location] != TEXTLCD_NO_BYTE);
}

/* The bit of the slot that a CGRAM location is part of. */
static u8 slot_at(const struct textlcd_image *image, unsigned int location)
{
	return BIT(location / HD44780_SLOT_ROWS & image->slot_mask);
}

/* The bit of the slot that a code shows, if it shows one. */
static u8 slot_shown(const struct textlcd_image *image, u16 code)
{
	return code < 2 * HD44780_SLOTS ? BIT(code & image->slot_mask) : 0;
}

static u8 slots_to_redraw(const struct textlcd_glass *glass, const struct textlcd_image *image)
{
	unsigned int location;
	u8 slots = 0;

	if (!textlcd_slots_in_use(&image->slots))
		return 0;
	for (location = HD44780_CGRAM; location < HD44780_DDRAM; location++)
		if (differs(glass, image, location))
			slots |= slot_at(image, location);
	return slots;
}

static u8 slots_on_glass(const struct textlcd_glass *glass, const struct textlcd_image *image)
{
	unsigned int location;
	u8 slots = 0;

	for (location = HD44780_DDRAM; location < HD44780_LOCATIONS; location++)
		if (image->memory[location] != TEXTLCD_NO_BYTE)
			slots |= slot_shown(image, glass->memory[location]);
	return slots;
}

static void write_glyphs(struct textlcd_glass *glass, const struct textlcd_image *image,
			 struct textlcd_span doubted, u8 slots)
{
	unsigned int location;

	for (location = HD44780_CGRAM; slots && location < HD44780_DDRAM; location++)
		if ((slots & slot_at(image, location)) && is_due(glass, image, doubted, location))
			write_byte(glass, location, image->memory[location]);
}

/* Whether redrawing @slots would put the wrong shape in the cell at @location. */
static bool would_be_misdrawn(const struct textlcd_glass *glass, const struct textlcd_image *image,
			      unsigned int location, u8 slots)
{
	u16 code = glass->memory[location], slot = code % HD44780_SLOTS;

	if (!(slots & slot_shown(image, code)))
		return false;
	/* Same slot and same owner: a user is animating the glyph, so the new shape is wanted. */
	return code != image->memory[location] || glass->owners[slot] != image->slots.owners[slot];
}

/* Writes the cells that are due, except those that are to show a slot in @not_ready. */
static void write_cells(struct textlcd_glass *glass, const struct textlcd_image *image,
			struct textlcd_span doubted, u8 not_ready)
{
	unsigned int location;

	for (location = HD44780_DDRAM; location < HD44780_LOCATIONS; location++) {
		u16 code = image->memory[location];

		if (code == TEXTLCD_NO_BYTE)
			continue;
		if (not_ready & slot_shown(image, code)) {
			if (would_be_misdrawn(glass, image, location, not_ready))
				write_byte(glass, location, image->plain[location - HD44780_DDRAM]);
			else if (within(doubted, location))
				glass->memory[location] = TEXTLCD_NO_BYTE;
		} else if (is_due(glass, image, doubted, location)) {
			write_byte(glass, location, code);
		}
	}
}

/* Unused locations in @span are not rewritten, so mark them as unknown for when they are used. */
static void forget_unused(struct textlcd_glass *glass, const struct textlcd_image *image,
			  struct textlcd_span span)
{
	unsigned int location;

	for (location = span.start; location < span.end && location < HD44780_LOCATIONS; location++)
		if (image->memory[location] == TEXTLCD_NO_BYTE)
			glass->memory[location] = TEXTLCD_NO_BYTE;
}

void textlcd_update_plan(struct textlcd_glass *glass, const struct textlcd_image *image,
			 struct textlcd_span doubted)
{
	u8 in_sight = slots_to_redraw(glass, image);

	glass->step_count = 0;
	forget_unused(glass, image, doubted);

	/* What is being turned off goes first, and what is being turned on last. */
	if (!(image->control & HD44780_CONTROL_CURSOR))
		set_control(glass, glass->control & image->control);

	/* A slot that is still on the glass is redrawn only after its old cells have changed. */
	if (in_sight)
		in_sight &= slots_on_glass(glass, image);
	write_glyphs(glass, image, doubted, textlcd_slots_in_use(&image->slots) & ~in_sight);
	write_cells(glass, image, doubted, in_sight);
	if (in_sight) {
		write_glyphs(glass, image, doubted, in_sight);
		write_cells(glass, image, (struct textlcd_span){}, 0);
	}
	memcpy(glass->owners, image->slots.owners, sizeof(glass->owners));

	if (image->control & HD44780_CONTROL_CURSOR)
		seek(glass, image->cursor);
	set_control(glass, image->control);
}

void textlcd_update_plan_read(struct textlcd_glass *glass, const struct textlcd_image *image,
			      struct textlcd_span span)
{
	unsigned int location;

	glass->step_count = 0;
	forget_unused(glass, image, span);

	/* After a write, a read gives stale data until the address is set. */
	glass->location = TEXTLCD_NO_BYTE;
	for (location = span.start; location < span.end && location < HD44780_LOCATIONS; location++)
		if (image->memory[location] != TEXTLCD_NO_BYTE)
			access_memory(glass, location, TEXTLCD_STEP_READ, location);

	/* The datasheet does not promise that a write goes on at the address after a read. */
	glass->location = TEXTLCD_NO_BYTE;
}

void textlcd_update_plan_hide(struct textlcd_glass *glass)
{
	glass->step_count = 0;
	hide_cursor(glass);
}
