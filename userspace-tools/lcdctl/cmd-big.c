// SPDX-License-Identifier: GPL-2.0-only
/* big */
#include <ctype.h>
#include <string.h>

#include "../common/big-digits.h"
#include "../common/utf8.h"
#include "charset/charset.h"
#include "commands.h"
#include "layout.h"
#include "place.h"
#include "text.h"

#define BIG_ROWS	2
/* A text that is wider than this is refused without measuring the rest. */
#define FAR_TOO_WIDE	200

/* The dots of each of BIG_PARTS, for a display that takes no UTF-8. */
static const uint8_t big_shapes[][8] = {
	{ 31, 31, 31, 31, 31, 31, 31, 31 },
	{ 31, 31, 0, 0, 0, 0, 0, 0 },
	{ 0, 0, 0, 0, 0, 0, 31, 31 },
	{ 31, 31, 0, 0, 0, 0, 31, 31 },
	{ 0, 0, 0, 14, 14, 14, 0, 0 },
	{ 3, 3, 3, 3, 3, 3, 3, 3 },
	{ 24, 24, 24, 24, 24, 24, 24, 24 },
};

#define PARTS		ARRAY_SIZE(big_shapes)
#define WIDE_PARTS	"#^_=o"
#define NARROW_PARTS	"^_=o[]"

/* The point is the ROM's own small one, as any part would join the feet of the digits beside it. */
static const char big_characters[] = "0123456789-:. ";
static const char * const big_font[BIG_ROWS][sizeof(big_characters) - 1] = {
	{ "#^#", "^# ", "==#", "^=#", "#_#", "#==", "#==", "^^#", "#=#", "#=#", "__", "o", " ", " " },
	{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", "o", ".", " " },
};

struct drawing {
	const char *text;
	bool is_narrow;			/* the digits are narrow_digit()'s, not big_font's */
	char glyphs[PARTS];		/* without UTF-8, the user glyph that shows each part */

	/* What spell_big() makes of the members above. */
	struct string rows[BIG_ROWS];
	int width;
};

/* What has no big form stands on the lower row, but a degree sign and its unit on the upper. */
static int add_small(const struct display *display, struct string rows[BIG_ROWS], const char *text,
		     size_t size)
{
	int row = !starts_with(text, "°") && !starts_with(text, "℃");
	size_t start = rows[row].size;
	int width;

	prepare_text(display, &rows[row], text, size, false);
	width = count_cells(display, rows[row].bytes + start, rows[row].size - start);
	string_printf(&rows[!row], "%*s", width, "");
	return width;
}

static void add_cell(const struct display *display, struct drawing *drawing, int row, char cell)
{
	size_t part = strcspn(BIG_PARTS, (char[]){ cell, 0 });
	uint32_t character = cell == 'o' && drawing->is_narrow ? SMALL_DOT : big_character(cell);
	uint8_t bytes[4];

	if (display_takes_unicode(display))
		string_add(&drawing->rows[row], bytes, textlcd_put_utf8(bytes, character));
	else
		string_add(&drawing->rows[row], part < PARTS ? &drawing->glyphs[part] : &cell, 1);
}

static int add_big(const struct display *display, struct drawing *drawing, char character)
{
	size_t index = strchr(big_characters, character) - big_characters;

	for (int row = 0; row < BIG_ROWS; row++) {
		const char *cells = big_font[row][index];

		if (drawing->is_narrow && character >= '0' && character <= '9')
			cells = narrow_digit(character - '0', BIG_ROWS, row);
		while (*cells)
			add_cell(display, drawing, row, *cells++);
	}
	return strlen(big_font[0][index]);
}

static void spell_big(const struct display *display, struct drawing *drawing)
{
	int width = 0;

	drawing->rows[0].size = 0;
	drawing->rows[1].size = 0;
	for (const char *c = drawing->text; *c && width <= FAR_TOO_WIDE; ) {
		size_t small = strcspn(c, big_characters);

		if (small) {
			width += add_small(display, drawing->rows, c, small);
			c += small;
			continue;
		}
		/* A colon, a point or small text is gap enough. */
		if (!drawing->is_narrow && c > drawing->text && isdigit(*c) &&
		    (isdigit((uint8_t)c[-1]) || c[-1] == '-'))
			width += add_big(display, drawing, ' ');
		width += add_big(display, drawing, *c++);
	}
	drawing->width = width;
}

/* Adds the cells in sight that share a controller with a big drawing at @place, and are not under it. */
static void add_surroundings(const struct display *display, struct place place, struct string *text)
{
	int rows_a_chip = display->info.rows / display->info.controllers, row = 0, column = 0;
	struct string screen = {};
	uint32_t character;

	display_read(display, &screen);
	for (size_t at = 0, size; at < screen.size; at += size ?: 1) {
		bool is_under = row >= place.row && row < place.row + BIG_ROWS &&
				column >= place.column && column < place.column + place.width;
		bool shares_chip = row / rows_a_chip == place.row / rows_a_chip ||
				   row / rows_a_chip == (place.row + 1) / rows_a_chip;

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
	for (int row = 0; row < BIG_ROWS; row++)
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

/* Closes the digits up if they do not fit @place with gaps, and dies if that is not enough. */
static void fit_to_place(const struct display *display, struct place place, struct drawing *drawing)
{
	spell_big(display, drawing);
	if (drawing->width > place.width) {
		drawing->is_narrow = true;
		spell_big(display, drawing);
	}

	if (strchr(drawing->text, '\n'))
		die(EXIT_BAD_INPUT, "big draws one line");
	if (drawing->width > FAR_TOO_WIDE)
		die(EXIT_BAD_INPUT, "the text needs over %d columns, and there are %d", FAR_TOO_WIDE,
		    place.width);
	if (drawing->width > place.width)
		die(EXIT_BAD_INPUT, "'%s' needs %d columns, and there are %d", drawing->text,
		    drawing->width, place.width);
}

void cmd_big(struct display *display, int argc, char **argv)
{
	enum alignment alignment = ALIGN_LEFT;
	struct place place = parse_place(display, argc, argv, BIG_ROWS, &alignment);
	struct drawing drawing = { .text = argv[optind] };
	struct string bytes = {};
	int spare, before;

	fit_to_place(display, place, &drawing);
	if (display_takes_unicode(display)) {
		need_slots(display, place, &drawing);
	} else {
		define_parts(display, &drawing);
		spell_big(display, &drawing);
	}

	spare = place.width - drawing.width;
	before = indent_for(alignment, spare);
	for (int row = 0; row < BIG_ROWS; row++) {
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
