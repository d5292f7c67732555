// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "big-text.h"
#include "display/layout.h"
#include "display/prepare.h"

/* A text that is wider than this is refused without measuring the rest. */
#define FAR_TOO_WIDE	200

/* The point is the ROM's own small one, as any part would join the feet of the digits beside it. */
static const char big_characters[] = "0123456789-:. ";
static const char * const big_fonts[][TEXTLCD_MAX_ROWS][sizeof(big_characters) - 1] = {
	[2] = {
		{ "#^#", "^# ", "==#", "^=#", "#_#", "#==", "#==", "^^#", "#=#", "#=#", "__", "o", " ", " " },
		{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", "o", ".", " " },
	},
	[3] = {
		{ "#^#", "^# ", "^^#", "^^#", "# #", "#^^", "#^^", "^^#", "#^#", "#^#", "  ", "o", " ", " " },
		{ "# #", " # ", "#^^", " ^#", "^^#", "^^#", "#^#", "  #", "#^#", "^^#", "^^", " ", " ", " " },
		{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", "o", ".", " " },
	},
	[4] = {
		{ "#^#", "^# ", "^^#", "^^#", "# #", "#^^", "#^^", "^^#", "#^#", "#^#", "  ", " ", " ", " " },
		{ "# #", " # ", "__#", " _#", "#_#", "#__", "#__", "  #", "#_#", "#_#", "__", "o", " ", " " },
		{ "# #", " # ", "#  ", "  #", "  #", "  #", "# #", "  #", "# #", "  #", "  ", "o", " ", " " },
		{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", " ", ".", " " },
	},
};

/* What has no big form stands on the last row, but a degree sign and its unit on the first. */
static int add_small(const struct display *display, struct drawing *drawing, const char *text,
		     size_t size)
{
	int row = starts_with(text, "°") || starts_with(text, "℃") ? 0 : drawing->height - 1;
	struct string *rows = drawing->rows;
	size_t start = rows[row].size;
	int width;

	prepare_text(display, &rows[row], text, size, false);
	width = count_cells(display, rows[row].bytes + start, rows[row].size - start);
	for (int other = 0; other < drawing->height; other++)
		string_printf(&rows[other], "%*s", other == row ? 0 : width, "");
	return width;
}

static void add_cell(const struct display *display, struct drawing *drawing, int row, char cell)
{
	size_t part = strcspn(BIG_PARTS, (char[]){ cell, 0 });
	uint32_t character = cell == 'o' && drawing->is_narrow ? SMALL_DOT : big_character(cell);

	if (display_takes_unicode(display))
		string_add_utf8(&drawing->rows[row], character);
	else
		string_add(&drawing->rows[row], part < PARTS ? &drawing->glyphs[part] : &cell, 1);
}

static int add_big(const struct display *display, struct drawing *drawing, char character)
{
	size_t index = strchr(big_characters, character) - big_characters;

	for (int row = 0; row < drawing->height; row++) {
		const char *cells = big_fonts[drawing->height][row][index];

		if (drawing->is_narrow && character >= '0' && character <= '9')
			cells = narrow_digit(character - '0', drawing->height, row);
		while (*cells)
			add_cell(display, drawing, row, *cells++);
	}
	return strlen(big_fonts[drawing->height][0][index]);
}

void spell_big(const struct display *display, struct drawing *drawing)
{
	int width = 0;

	for (int row = 0; row < drawing->height; row++)
		drawing->rows[row].size = 0;
	for (const char *c = drawing->text; *c && width <= FAR_TOO_WIDE; ) {
		size_t small = strcspn(c, big_characters);

		if (small) {
			width += add_small(display, drawing, c, small);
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

void fit_big(const struct display *display, struct drawing *drawing, int width)
{
	spell_big(display, drawing);
	if (drawing->width > width) {
		drawing->is_narrow = true;
		spell_big(display, drawing);
	}

	if (strchr(drawing->text, '\n'))
		die(EXIT_BAD_INPUT, "big draws one line");
	if (drawing->width > FAR_TOO_WIDE)
		die(EXIT_BAD_INPUT, "the text needs over %d columns, and there are %d", FAR_TOO_WIDE,
		    width);
	if (drawing->width > width)
		die(EXIT_BAD_INPUT, "'%s' needs %d columns, and there are %d", drawing->text,
		    drawing->width, width);
}
