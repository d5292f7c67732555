// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "base/options.h"
#include "base/text.h"
#include "layout.h"
#include "settings.h"
#include "text/trial.h"

/* A cell that no text makes, and that the driver takes for a blank. */
#define UNWRITTEN	0

enum alignment parse_alignment(const char *name)
{
	static const char * const names[] = { "left", "center", "right", NULL };

	return strcasecmp(name, "centre") == 0 ? ALIGN_CENTRE :
						 parse_word("the alignment", name, names);
}

static void begin_trial(struct textlcd_trial *trial, const struct display *display)
{
	textlcd_trial_begin(trial, &display->info, setting_get(display, "overflow"));
}

bool is_taken_whole(const struct display *display, const struct string *bytes)
{
	struct textlcd_trial trial;

	begin_trial(&trial, display);
	return textlcd_trial_write(&trial, bytes->bytes, bytes->size) == bytes->size;
}

static bool is_written(const struct textlcd_trial *trial, int row, int column)
{
	return textlcd_trial_get(trial, (struct textlcd_position){ row, column }) != UNWRITTEN;
}

/* Adds what blanks each cell of @row that is not UNWRITTEN. */
static void add_row_eraser(struct string *eraser, const struct textlcd_trial *trial, int row,
			   int columns)
{
	int length = textlcd_trial_length(trial, row), field = textlcd_trial_field(trial, row), end;
	struct textlcd_position cursor = textlcd_trial_cursor(trial);

	/* Text beyond the place where the cursor ends was put there to stay, as a label is. */
	if (cursor.row == row && cursor.column < columns && (int)cursor.column < length) {
		length = min(length, cursor.column);
		field = (int)cursor.column <= field ? -1 : field;
	}

	end = min(field < 0 ? length : field, columns);
	for (int from = 0, to; from < end; from = to + 1) {
		for (to = from; to < end && is_written(trial, row, to); )
			to++;
		if (to > from)
			string_printf(eraser, "\033[Lx%dy%d;%*s", from, row, to - from, "");
	}
	/* Blanks would not remove a field, or text past the edge. */
	if (field >= 0 || length > columns)
		string_printf(eraser, "\033[Lx%dy%d;\n", end, row);
}

void add_eraser(const struct display *display, struct string *eraser, const struct string *bytes,
		int first_row, bool with_field)
{
	int rows = display->info.rows, columns = display->info.columns;
	struct textlcd_trial trial;

	begin_trial(&trial, display);
	for (int row = first_row; row < rows; row++)
		for (int column = 0; column < columns; column++)
			textlcd_trial_put(&trial, (struct textlcd_position){ row, column }, UNWRITTEN);
	textlcd_trial_write(&trial, bytes->bytes, bytes->size);

	if (!with_field || textlcd_trial_field(&trial, first_row) < 0)
		first_row++;
	for (int row = first_row; row < rows && row <= textlcd_trial_cursor(&trial).row; row++)
		add_row_eraser(eraser, &trial, row, columns);
}

void add_covering(const struct display *display, struct string *output, const struct string *bytes,
		  int row, int start, int *end)
{
	int length, column, padding = 0, old_end = *end;
	struct textlcd_position cursor;
	struct textlcd_trial trial;

	begin_trial(&trial, display);
	textlcd_trial_write(&trial, bytes->bytes, bytes->size);
	cursor = textlcd_trial_cursor(&trial);
	column = cursor.column;
	length = textlcd_trial_length(&trial, row);
	*end = max(length, start);

	if (textlcd_trial_field(&trial, row) >= 0)
		/* A field erases the rest of its row when it begins. add_eraser() removes it. */
		*end = 0;
	else if (cursor.row == row && column >= *end)
		padding = max(old_end - column, 0);
	else if (old_end > *end)
		/* Padding cannot follow a line that takes the cursor elsewhere, so blank first. */
		string_printf(output, "\033[Lx%dy%d;%*s", *end, row, old_end - *end, "");

	string_add(output, bytes->bytes, bytes->size);
	string_printf(output, "%*s", padding, "");
}

int count_cells(const struct display *display, const char *line, size_t size)
{
	struct textlcd_trial trial;

	textlcd_trial_begin(&trial, &display->info, TEXTLCD_OVERFLOW_CLIP);
	textlcd_trial_write(&trial, line, size);
	textlcd_trial_flush(&trial);
	return textlcd_trial_length(&trial, 0);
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

/* Writes the first byte of the string @next. */
static void write_byte(struct textlcd_trial *trial, const char *next)
{
	textlcd_trial_write(trial, next, 1);
	/* A ROM code that looks like the start of UTF-8 must not be judged with the next byte. */
	if ((next[1] & 0xc0) != 0x80)
		textlcd_trial_flush(trial);
}

size_t size_that_fits(const struct display *display, const struct string *bytes)
{
	struct textlcd_trial trial;
	size_t start = 0;

	begin_trial(&trial, display);
	for (size_t i = 0; i < bytes->size; i++) {
		bool was_in_a_row = textlcd_trial_cursor(&trial).row < display->info.rows;

		write_byte(&trial, bytes->bytes + i);
		if (textlcd_trial_scrolls(&trial)) {
			int cells = count_cells(display, bytes->bytes + start, i + 1 - start);

			/* If the new row got more than this character, its word came along. */
			if (setting_get(display, "overflow") == TEXTLCD_OVERFLOW_WORDS &&
			    was_in_a_row && textlcd_trial_cursor(&trial).column > cells)
				return start_of_word(bytes->bytes, start) ?: start;
			return start;
		}
		if (!textlcd_trial_is_midway(&trial))
			start = i + 1;
	}
	return bytes->size;
}

int count_scroll_steps(const struct display *display, const struct string *bytes)
{
	struct textlcd_trial trial;
	int most = 0;

	begin_trial(&trial, display);
	textlcd_trial_write(&trial, bytes->bytes, bytes->size);
	for (int row = 0; row < display->info.rows; row++)
		most = max(most, textlcd_trial_steps(&trial, row));
	return most;
}

static bool starts_a_row(char control)
{
	return control == '\n' || control == '\r' || control == '\f';
}

int indent_for(enum alignment alignment, int spare)
{
	if (alignment == ALIGN_LEFT || spare < 0)
		return 0;
	return alignment == ALIGN_RIGHT ? spare : spare / 2;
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
		if (end > start)
			string_printf(bytes, "%*s", indent_for(alignment, spare), "");
		string_add(bytes, line, end - start + (end < text->size));
	}
}

/* How many bytes of the first line of @text fit in @width cells. */
static size_t size_in_cells(const struct display *display, const struct string *text, int width)
{
	struct textlcd_trial trial;
	size_t size = 0;

	textlcd_trial_begin(&trial, &display->info, TEXTLCD_OVERFLOW_CLIP);
	for (size_t i = 0; i < text->size && !starts_a_row(text->bytes[i]); i++) {
		write_byte(&trial, text->bytes + i);
		if ((int)textlcd_trial_length(&trial, 0) > width)
			break;
		if (!textlcd_trial_is_midway(&trial))
			size = i + 1;
	}
	return size;
}

size_t add_in_cells(const struct display *display, struct string *bytes, const struct string *text,
		    enum alignment alignment, int width)
{
	size_t size = size_in_cells(display, text, width);
	int spare = width - count_cells(display, text->bytes, size);
	int indent = indent_for(alignment, spare);

	string_printf(bytes, "%*s", indent, "");
	string_add(bytes, text->bytes, size);
	string_printf(bytes, "%*s", spare - indent, "");
	return size;
}
