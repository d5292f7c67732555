// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "../../common/utf8.h"
#include "big-text.h"
#include "charset/charset.h"
#include "commands.h"
#include "place.h"

static const char help[] =
	"Digits, spaces, - and : are big; any other text, such as a point or a unit, is small.\n"
	PLACE_HELP
	"  -H, --height N       2, 3 or 4 rows; default 2\n"
	"  -A, --align WHERE    left, center or right, in those cells\n";

/* The dots of each of BIG_PARTS, for a display that takes no UTF-8. */
static const uint8_t big_shapes[PARTS][8] = {
	{ 31, 31, 31, 31, 31, 31, 31, 31 },
	{ 31, 31, 0, 0, 0, 0, 0, 0 },
	{ 0, 0, 0, 0, 0, 0, 31, 31 },
	{ 31, 31, 0, 0, 0, 0, 31, 31 },
	{ 0, 0, 0, 14, 14, 14, 0, 0 },
	{ 3, 3, 3, 3, 3, 3, 3, 3 },
	{ 24, 24, 24, 24, 24, 24, 24, 24 },
};

#define WIDE_PARTS	"#^_=o"
#define NARROW_PARTS	"^_=o[]"

/* Adds the cells in sight that share a controller with a big drawing at @place, and are not under it. */
static void add_surroundings(const struct display *display, struct place place, struct string *text)
{
	int rows_a_chip = display->info.rows / display->info.controllers, row = 0, column = 0;
	struct string screen = {};
	uint32_t character;

	display_read(display, &screen);
	for (size_t at = 0, size; at < screen.size; at += size ?: 1) {
		bool is_under = row >= place.row && row < place.row + place.height &&
				column >= place.column && column < place.column + place.width;
		bool shares_chip = row / rows_a_chip == place.row / rows_a_chip ||
				   row / rows_a_chip == (place.row + place.height - 1) / rows_a_chip;

		size = utf8_next((uint8_t *)screen.bytes + at, screen.size - at, &character);
		if (shares_chip && !is_under)
			string_add(text, screen.bytes + at, size);
		row += screen.bytes[at] == '\n';
		column = screen.bytes[at] == '\n' ? 0 : column + 1;
	}
	string_free(&screen);
}

/* How many slots @text needs for user glyphs and parts, which the driver takes from nothing else. */
static int count_slots(const struct display *display, const struct string *text)
{
	unsigned int glyphs = 0, parts = 0;
	struct textlcd_glyph glyph;
	uint32_t c;

	for (size_t at = 0; at < text->size; ) {
		at += utf8_next((uint8_t *)text->bytes + at, text->size - at, &c) ?: 1;
		if (c - TEXTLCD_CODE_BASE < 16 &&
		    display_get_glyph(display, c % display->info.glyph_slots, &glyph))
			glyphs |= 1U << glyph.slot;
		for (size_t part = 0; part < PARTS; part++)
			if (c == big_character(BIG_PARTS[part]) &&
			    textlcd_charset_lookup(display->info.rom, c).shape)
				parts |= 1U << part;
	}
	return __builtin_popcount(glyphs) + __builtin_popcount(parts);
}

/* Dies unless the driver can show every part of @drawing, as a number that lacks one is misread. */
static void need_slots(const struct display *display, struct place place,
		       const struct drawing *drawing)
{
	struct string all = {};
	int lacking;

	if (display->info.version < TEXTLCD_INTERFACE_VERSION)
		die(EXIT_NOT_WIRED, "the driver is an older one; reboot to load the new one");
	for (int row = 0; row < place.height; row++)
		string_add(&all, drawing->rows[row].bytes ?: "", drawing->rows[row].size);
	add_surroundings(display, place, &all);
	lacking = count_slots(display, &all) - display->info.glyph_slots;
	string_free(&all);
	if (lacking > 0)
		die(EXIT_NOT_WIRED,
		    "the glyphs in sight leave big %d slot%s short; '%s glyph --release' frees them",
		    lacking, lacking > 1 ? "s" : "", display_command());
}

/* The slot of a user glyph that has the shape of @part, or -1. */
static int find_glyph(const struct display *display, size_t part)
{
	struct textlcd_glyph glyph;

	for (int slot = 0; slot < display->info.glyph_slots; slot++)
		if (display_get_glyph(display, slot, &glyph) &&
		    memcmp(glyph.rows, big_shapes[part], sizeof(*big_shapes)) == 0)
			return slot;
	return -1;
}

/* Makes all the parts of the font user glyphs, or none and dies. An earlier run's are used again. */
static void define_parts(const struct display *display, struct drawing *drawing)
{
	const char *wanted = drawing->is_narrow ? NARROW_PARTS : WIDE_PARTS;
	int free_slot = display->info.glyph_slots, slot;
	struct textlcd_glyph glyph;

	for (size_t part = 0; part < PARTS; part++) {
		if (!strchr(wanted, BIG_PARTS[part]))
			continue;
		for (slot = find_glyph(display, part); slot < 0; ) {
			if (--free_slot < 0)
				die(EXIT_NOT_WIRED,
				    "big needs %zu glyph slots; free some with '%s glyph --release'",
				    strlen(wanted), display_command());
			if (!display_get_glyph(display, free_slot, &glyph))
				slot = free_slot;
		}
		drawing->glyphs[part] = (char)slot;
	}

	for (size_t part = 0; part < PARTS; part++) {
		glyph = (struct textlcd_glyph){ .slot = drawing->glyphs[part] };
		memcpy(glyph.rows, big_shapes[part], sizeof(*big_shapes));
		if (strchr(wanted, BIG_PARTS[part]))
			display_ioctl(display, TEXTLCD_SET_GLYPH, &glyph);
	}
}

static void run(struct display *display, int argc, char **argv)
{
	enum alignment alignment = ALIGN_LEFT;
	struct place place = parse_place(display, argc, argv, 2, &alignment);
	struct drawing drawing = { .text = argv[optind], .height = place.height };
	struct string bytes = {};
	int spare, before;

	fit_big(display, &drawing, place.width);
	if (display_takes_unicode(display)) {
		need_slots(display, place, &drawing);
	} else {
		define_parts(display, &drawing);
		spell_big(display, &drawing);
	}

	spare = place.width - drawing.width;
	before = indent_for(alignment, spare);
	for (int row = 0; row < place.height; row++) {
		struct string cells = {};

		string_printf(&cells, "%*s", before, "");
		string_add(&cells, drawing.rows[row].bytes ?: "", drawing.rows[row].size);
		string_printf(&cells, "%*s", spare - before, "");
		add_place_row(&bytes, display, place, row, &cells);
		string_free(&cells);
		string_free(&drawing.rows[row]);
	}
	display_write(display, bytes.bytes, bytes.size);
	display_sync(display);
	string_free(&bytes);
}

const struct command command_big = {
	.name = "big",
	.arguments = "[OPTION...] TEXT",
	.summary = "draw big digits",
	.help = help,
	.run = run,
};
