// SPDX-License-Identifier: GPL-2.0-only
/* It reads only the memory that a frame wants in the chip, not the driver's record of the slots. */
#include <linux/bits.h>
#include <stdlib.h>
#include <wchar.h>

#include "slots.h"
#include "text/glyph.h"

#define PARTS	L"⚊‗⚌⦁⎹⎸"
#define NONE	(-1)

/* A drawn shape, for as long as it stays in sight. */
struct stay {
	u16 shape;
	int slot;
	bool is_part;
	bool has_lost;		/* a slot, and has not had one since */
	int losses;		/* since the glyphs changed, or parts came or went */
};

static struct scene {
	struct stay stays[TEXTLCD_MAX_CELLS];
	int count;
	unsigned int shown, by_glyphs, by_parts;	/* a bit for each slot */
	bool has_parts;
	int rom, step, defined;
} last[TEXTLCD_MAX_CHIPS];

void slots_begin(void)
{
	for (int chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		last[chip].count = 0;
}

static struct stay *find_stay(struct scene *scene, u16 shape)
{
	for (int i = 0; i < scene->count; i++)
		if (scene->stays[i].shape == shape)
			return &scene->stays[i];
	return NULL;
}

static bool holds(const struct textlcd_image *image, int slot, const u8 *rows, int count)
{
	for (int i = 0; i < count; i++)
		if (image->memory[HD44780_CGRAM + slot * HD44780_SLOT_ROWS + i] != rows[i])
			return false;
	return true;
}

static const char *add_cell(struct scene *scene, const struct textlcd_image *image,
			    const struct textlcd_screen *screen, u32 cell, u16 code)
{
	struct textlcd_char c = textlcd_glyph_lookup(screen, cell);
	int slot = c.code & (HD44780_SLOTS - scene->step), size = scene->step * HD44780_SLOT_ROWS;
	u8 rows[2 * HD44780_SLOT_ROWS] = {};
	struct stay *stay;

	if (!c.shape && c.code < 2 * HD44780_SLOTS) {
		if (!textlcd_glyph_is_defined(screen, slot))
			return code == ' ' ? NULL : "a glyph that is not defined is not blank";
		scene->by_glyphs |= BIT(slot);
		scene->shown |= BIT(slot);
		return code == slot && holds(image, slot, &screen->cgram[slot * 8], size) ?
		       NULL : "a user glyph in sight is not shown";
	}
	if (!c.shape)
		return code == c.code ? NULL : "a character of the ROM is not shown";

	stay = find_stay(scene, c.shape) ?: &scene->stays[scene->count];
	if (stay == &scene->stays[scene->count])
		scene->stays[scene->count++] = (struct stay){ c.shape, NONE };
	stay->is_part |= !!wcschr(PARTS, cell);
	scene->has_parts |= stay->is_part;
	textlcd_charset_draw(screen->settings.rom, c.shape, rows);
	if (code < HD44780_SLOTS && holds(image, code, rows, size)) {
		stay->slot = code;
		scene->shown |= BIT(code);
		scene->by_parts |= stay->is_part << code;
	}
	return NULL;
}

/* The code that shows @block as it is, or as what passes for it; or NONE. */
static int code_of_block(struct scene *scene, wchar_t block)
{
	struct textlcd_char c = textlcd_charset_lookup(scene->rom, block);
	const struct stay *stay = find_stay(scene, c.shape);

	if (stay && stay->slot != NONE)
		return stay->slot;
	return !c.shape || block == L'▁' || block == L'█' ? c.code : NONE;
}

/* What a cell with the drawn @c should hold. */
static int right_code(struct scene *scene, struct textlcd_char c)
{
	static const wchar_t * const bars[] = { L" ▁▂▃▄▅▆▇█", L" ▏▍▌▊█" };
	int slot = find_stay(scene, c.shape)->slot;

	for (int kind = 0; kind < 2 && slot == NONE; kind++) {
		const wchar_t *bar = bars[kind];
		int own = NONE, best = 0;

		for (int dots = 1; bar[dots]; dots++)
			if (textlcd_charset_lookup(scene->rom, bar[dots]).shape == c.shape)
				own = dots;
		for (int dots = 1; own != NONE && bar[dots]; dots++)
			if (code_of_block(scene, bar[dots]) != NONE && abs(dots - own) < abs(best - own))
				best = dots;
		if (own != NONE)
			return code_of_block(scene, bar[best]);
	}
	return slot == NONE ? c.code : slot;
}

/* The full block is a part only beside another. */
static const char *add_full_block(struct scene *scene)
{
	struct stay *stay;

	if (!scene->has_parts)
		return NULL;
	stay = find_stay(scene, textlcd_charset_lookup(scene->rom, L'█').shape);
	if (stay) {
		stay->is_part = true;
		scene->by_parts |= stay->slot == NONE ? 0 : BIT(stay->slot);
	}
	return NULL;
}

static const char *follow_stays(struct scene *scene, struct scene *before)
{
	int slots = HD44780_SLOTS / scene->step, losers = 0;
	unsigned int taken = scene->by_glyphs | scene->by_parts;
	bool is_alike = scene->rom == before->rom && scene->step == before->step, is_waiting = false;

	for (struct stay *stay = scene->stays; stay < scene->stays + scene->count; stay++) {
		const struct stay *was = find_stay(before, stay->shape);

		if (was && scene->defined == before->defined && scene->has_parts == before->has_parts)
			stay->losses = is_alike ? was->losses : 0;
		else if (was && was->losses < 0)
			stay->losses = was->losses;
		/* A block may share a part's slot. To lose that with the part is no flicker. */
		if (stay->is_part)
			stay->losses = -1;
		if (stay->slot != NONE)
			continue;
		if (stay->is_part && __builtin_popcount(taken) < slots)
			return "a part has no slot, though a lesser shape has";

		stay->has_lost = was && (was->has_lost || was->slot != NONE);
		if (was && was->slot != NONE && is_alike && !stay->is_part) {
			if (!((taken | (scene->defined & ~before->defined)) & BIT(was->slot)))
				return "a shape has lost its slot to neither a glyph nor a part";
			if (++stay->losses > 1)
				return "a shape flickers";
		}
		losers += stay->has_lost;
		is_waiting |= !stay->has_lost;
	}
	/* Each shape that has lost a slot may keep one idle, for the rival's return. */
	if (is_waiting && slots - __builtin_popcount(scene->shown) > losers)
		return "a shape has no slot, though one is idle";
	return NULL;
}

/* With @scene half made, adds the cells of @chip to it. With @is_made, checks their codes. */
static const char *visit_cells(struct scene *scene, const struct textlcd_image *image, int chip,
			       const struct textlcd_view *view, const struct textlcd_screen *screen,
			       bool is_made)
{
	const struct textlcd_layout *layout = &screen->layout;
	const char *fault = NULL;

	for (int i = 0; i < layout->rows * layout->columns && !fault; i++) {
		struct textlcd_position at = { i / layout->columns, i % layout->columns };
		u16 code = image->memory[HD44780_DDRAM + textlcd_layout_address(layout, at)];
		u32 cell = view->cells[at.row][at.column];
		struct textlcd_char c = textlcd_glyph_lookup(screen, cell);

		if (textlcd_layout_chip(layout, at.row) != chip || !textlcd_view_drives(screen, at))
			continue;
		if (!is_made)
			fault = add_cell(scene, image, screen, cell, code);
		else if (c.shape && code != right_code(scene, c))
			fault = "a cell shows neither its shape nor the right fallback";
	}
	return fault;
}

const char *slots_fault(const struct textlcd_frame *frame, const struct textlcd_view *view,
			const struct textlcd_screen *screen)
{
	const char *fault = NULL;

	for (int chip = 0; chip < screen->layout.chips && !fault; chip++) {
		const struct textlcd_image *image = &frame->images[chip];
		struct scene scene = {
			.rom = screen->settings.rom, .step = textlcd_screen_slots_per_glyph(screen),
		};

		for (int slot = 0; slot < HD44780_SLOTS; slot += scene.step)
			scene.defined |= textlcd_glyph_is_defined(screen, slot) << slot;
		fault = visit_cells(&scene, image, chip, view, screen, false) ?: add_full_block(&scene) ?:
			visit_cells(&scene, image, chip, view, screen, true) ?:
			follow_stays(&scene, &last[chip]);
		last[chip] = scene;
	}
	return fault;
}

bool are_slots_short(const struct textlcd_view *view, const struct textlcd_screen *screen)
{
	int step = textlcd_screen_slots_per_glyph(screen), count = 0;
	u16 shapes[TEXTLCD_MAX_CELLS + 1];

	for (int row = 0; row < screen->layout.rows; row++) {
		for (int column = 0; column < screen->layout.columns; column++) {
			int first = 0;

			shapes[count] = textlcd_glyph_lookup(screen, view->cells[row][column]).shape;
			while (shapes[first] != shapes[count])
				first++;
			count += shapes[count] && first == count;
		}
	}
	for (int slot = 0; slot < HD44780_SLOTS; slot += step)
		count += textlcd_glyph_is_defined(screen, slot);
	return count * step > HD44780_SLOTS;
}
