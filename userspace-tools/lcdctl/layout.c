// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "layout.h"
#include "text.h"
#include "text/dialect.h"

/* A screen of the display's size, and a file that writes to it. */
struct trial {
	struct textlcd_screen screen;
	struct textlcd_stream stream;
	u16 cells[TEXTLCD_MAX_ROWS * TEXTLCD_MAX_ROW_LENGTH];
};

enum alignment parse_alignment(const char *name)
{
	static const char * const names[] = { "left", "center", "right", NULL };

	return strcasecmp(name, "centre") == 0 ? ALIGN_CENTRE :
						 parse_word("the alignment", name, names);
}

static void begin_trial(struct trial *trial, const struct display *display,
			enum textlcd_overflow overflow)
{
	trial->stream = (struct textlcd_stream){};
	trial->screen = (struct textlcd_screen){
		.layout = { .rows = display->info.rows, .columns = display->info.columns },
		.settings = { .overflow = overflow, .dialect = display->info.dialect,
			      .rom = display->info.rom },
	};
	textlcd_screen_init(&trial->screen, trial->cells);
}

static enum textlcd_overflow overflow_of(const struct display *display)
{
	static const char * const names[] = { "scroll", "wrap", "clip", "words", NULL };

	return parse_word("overflow", attribute_get_or(display, "overflow", "scroll"), names);
}

bool is_taken_whole(const struct display *display, const struct string *bytes)
{
	struct trial trial;

	begin_trial(&trial, display, overflow_of(display));
	return textlcd_stream_write(&trial.stream, &trial.screen, (u8 *)bytes->bytes,
				    bytes->size) == bytes->size;
}

struct textlcd_cursor cursor_after(const struct display *display, const struct string *bytes)
{
	struct trial trial;

	begin_trial(&trial, display, overflow_of(display));
	textlcd_stream_write(&trial.stream, &trial.screen, (u8 *)bytes->bytes, bytes->size);
	return (struct textlcd_cursor){ .row = trial.screen.cursor.row,
					.column = trial.screen.cursor.column };
}

int count_shapes(const struct display *display, const struct string *text)
{
	const uint8_t *next = (uint8_t *)text->bytes, *end = next + text->size;
	bool is_seen[UINT16_MAX + 1] = { true };	/* 0 is no shape */
	int count = 0;

	for (size_t size; next < end; next += size ?: 1) {
		uint32_t character = ' ';
		u16 shape;

		size = utf8_next(next, end - next, &character);
		shape = textlcd_charset_lookup(display->info.rom, character).shape;
		count += !is_seen[shape];
		is_seen[shape] = true;
	}
	return count;
}

int count_cells(const struct display *display, const char *line, size_t size)
{
	struct trial trial;

	begin_trial(&trial, display, TEXTLCD_OVERFLOW_CLIP);
	textlcd_stream_write(&trial.stream, &trial.screen, (const u8 *)line, size);
	textlcd_stream_close(&trial.stream, &trial.screen);
	return trial.screen.rows[0].length;
}

/* Where the word begins that goes on at @end, with the blanks before it. */
static size_t start_of_word(const char *bytes, size_t end)
{
	while (end && bytes[end - 1] != ' ')
		end--;
	while (end && bytes[end - 1] == ' ')
		end--;
	return end;
}

size_t size_that_fits(const struct display *display, const struct string *bytes)
{
	enum textlcd_overflow overflow = overflow_of(display);
	struct trial trial;
	const struct textlcd_position *cursor = &trial.screen.cursor;
	struct textlcd_token *token = &trial.stream.parser.token;
	size_t start = 0;

	begin_trial(&trial, display, overflow);
	for (size_t i = 0; i < bytes->size; i++) {
		struct textlcd_position before = *cursor;

		/* The driver's short cut for ASCII makes no token, and never moves a row. */
		token->type = TEXTLCD_TOKEN_NONE;
		textlcd_stream_write(&trial.stream, &trial.screen, (u8 *)bytes->bytes + i, 1);

		/* From the last row on, text takes the cursor up or back only as the rows move. */
		if (textlcd_token_is_text(token) || token->type == TEXTLCD_TOKEN_FIELD) {
			/* With wrap, blanks past the edge take their rows once text follows them. */
			unsigned int down = overflow == TEXTLCD_OVERFLOW_WRAP ?
					    before.column / display->info.columns : 1;
			bool wrapped = before.row + down >= display->info.rows &&
				       cursor->column < before.column;

			if (wrapped && overflow == TEXTLCD_OVERFLOW_WORDS && cursor->column > 1)
				return start_of_word(bytes->bytes, start) ?: start;
			if (wrapped || cursor->row < before.row)
				return start;
		}
		if (!trial.stream.parser.state)
			start = i + 1;
	}
	return bytes->size;
}

static bool starts_a_row(char control)
{
	return control == '\n' || control == '\r' || control == '\f';
}

void add_aligned(const struct display *display, struct string *bytes, const struct string *text,
		 enum alignment alignment, int column)
{
	for (size_t start = 0, end; start < text->size; start = end + 1, column = 0) {
		const char *line = text->bytes + start;
		int spare;

		for (end = start; end < text->size && !starts_a_row(text->bytes[end]); )
			end++;
		spare = display->info.columns - column - count_cells(display, line, end - start);
		/* An empty line gets none, as they would take the place of the row that CR ends. */
		if (alignment != ALIGN_LEFT && spare > 0 && end > start)
			string_printf(bytes, "%*s", alignment == ALIGN_RIGHT ? spare : spare / 2,
				      "");
		string_add(bytes, line, end - start + (end < text->size));
	}
}
