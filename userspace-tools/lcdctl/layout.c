// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "layout.h"
#include "text.h"
#include "text/dialect.h"
#include "text/view.h"

/* A cell that no text makes, and that the driver takes for a blank. */
#define UNWRITTEN	0

/* A screen of the display's size, and a file that writes to it. */
struct trial {
	struct textlcd_screen screen;
	struct textlcd_stream stream;
	struct textlcd_row_memory memory[TEXTLCD_MAX_ROWS];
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
	for (int row = 0; row < TEXTLCD_MAX_ROWS; row++)
		textlcd_row_init(&trial->screen.rows[row], &trial->memory[row]);
	textlcd_screen_reset(&trial->screen);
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

/* Adds what blanks each cell of @row that is not UNWRITTEN. */
static void add_row_eraser(struct string *eraser, const struct textlcd_screen *screen, int row)
{
	const struct textlcd_row *text = &screen->rows[row];
	unsigned int columns = screen->layout.columns;
	unsigned int end = min(text->field.exists ? text->field.start : text->length, columns);

	for (unsigned int from = 0, to; from < end; from = to + 1) {
		for (to = from; to < end && textlcd_row_get(text, to) != UNWRITTEN; )
			to++;
		if (to > from)
			string_printf(eraser, "\033[Lx%uy%d;%*s", from, row, (int)(to - from), "");
	}
	/* Blanks would not remove a field, or text past the edge. */
	if (text->field.exists || text->length > columns)
		string_printf(eraser, "\033[Lx%uy%d;\n", end, row);
}

void add_eraser(const struct display *display, struct string *eraser, const struct string *bytes,
		int first_row)
{
	struct textlcd_position end;
	struct textlcd_row *last;
	struct trial trial;

	begin_trial(&trial, display, overflow_of(display));
	for (int row = first_row; row < display->info.rows; row++)
		for (int column = 0; column < display->info.columns; column++)
			textlcd_row_put(&trial.screen.rows[row], column, UNWRITTEN);
	textlcd_stream_write(&trial.stream, &trial.screen, (u8 *)bytes->bytes, bytes->size);

	/* Text beyond the place where the cursor ends was put there to stay, as a label is. */
	end = trial.screen.cursor;
	last = textlcd_screen_row(&trial.screen, end.row);
	if (last && end.column < display->info.columns) {
		textlcd_row_cut(last, end.column);
		if (end.column <= last->field.start)
			textlcd_row_drop_field(last);
	}
	for (int row = first_row; row < display->info.rows && row <= end.row; row++)
		add_row_eraser(eraser, &trial.screen, row);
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
	while (end && !isblank((uint8_t)bytes[end - 1]))
		end--;
	while (end && isblank((uint8_t)bytes[end - 1]))
		end--;
	return end;
}

/*
 * Writes the first byte of the string @next, and returns whether that moved the rows up.
 * Moving the rows zeroes every row's grace_ms, so set that member and see whether it survives.
 * To compare the text instead would miss a move that leaves the rows looking the same.
 */
static bool moves_rows(struct trial *trial, const char *next)
{
	struct textlcd_screen *screen = &trial->screen;
	struct textlcd_parser *parser = &trial->stream.parser;
	bool is_text;

	for (int row = 0; row < screen->layout.rows; row++)
		screen->rows[row].grace_ms = TEXTLCD_GRACE_ROW_MS;

	/* The driver's short cut for ASCII makes no token. */
	parser->token.type = TEXTLCD_TOKEN_NONE;
	textlcd_stream_write(&trial->stream, screen, (const u8 *)next, 1);
	is_text = textlcd_token_is_text(&parser->token) || parser->held_count ||
		  parser->token.type == TEXTLCD_TOKEN_FIELD;
	/* A ROM code that looks like the start of UTF-8 must not be judged with the next byte. */
	if (parser->held_count && (next[1] & 0xc0) != 0x80)
		textlcd_stream_write(&trial->stream, screen, (const u8 *)NO_OP, strlen(NO_OP));

	for (int row = 0; row < screen->layout.rows; row++)
		if (screen->rows[row].grace_ms)
			return false;
	/* On a display of one row a newline also zeroes every grace_ms, so only text counts. */
	return is_text;
}

size_t size_that_fits(const struct display *display, const struct string *bytes)
{
	struct trial trial;
	size_t start = 0;

	begin_trial(&trial, display, overflow_of(display));
	for (size_t i = 0; i < bytes->size; i++) {
		bool was_in_a_row = trial.screen.cursor.row < display->info.rows;

		if (moves_rows(&trial, bytes->bytes + i)) {
			int cells = count_cells(display, bytes->bytes + start, i + 1 - start);

			/* If the new row got more than this character, its word came along. */
			if (trial.screen.settings.overflow == TEXTLCD_OVERFLOW_WORDS &&
			    was_in_a_row && trial.screen.cursor.column > cells)
				return start_of_word(bytes->bytes, start) ?: start;
			return start;
		}
		if (!trial.stream.parser.state)
			start = i + 1;
	}
	return bytes->size;
}

int count_scroll_steps(const struct display *display, const struct string *bytes,
		       struct string *start)
{
	u8 text[TEXTLCD_VIEW_TEXT_SIZE];
	struct textlcd_view view = {};
	struct trial trial;
	int most = 0;

	begin_trial(&trial, display, overflow_of(display));
	textlcd_stream_write(&trial.stream, &trial.screen, (u8 *)bytes->bytes, bytes->size);
	textlcd_view_refresh(&view, &trial.screen, 1);
	string_add(start, text, textlcd_view_to_text(&view, &trial.screen, text));

	for (int row = 0; row < display->info.rows; row++) {
		const struct textlcd_window *window = &view.windows[row];
		int length = textlcd_marquee_length(window, &trial.screen, &trial.screen.rows[row]);

		if (view.marquees[row].running)
			most = max(most, length - min(window->width, display->info.columns));
	}
	return most;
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
		/* Do not pad an empty line: after a CR, the blanks would overwrite the row. */
		if (alignment != ALIGN_LEFT && spare > 0 && end > start)
			string_printf(bytes, "%*s", alignment == ALIGN_RIGHT ? spare : spare / 2,
				      "");
		string_add(bytes, line, end - start + (end < text->size));
	}
}
