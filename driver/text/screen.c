// SPDX-License-Identifier: GPL-2.0-only
/* Decides where text goes: at the cursor, on the next row, or nowhere. row.c then stores it. */
#include <linux/array_size.h>
#include <linux/minmax.h>

#include "screen.h"

static struct textlcd_row *cursor_row(struct textlcd_screen *screen)
{
	return textlcd_screen_row(screen, screen->cursor.row);
}

void textlcd_screen_start(struct textlcd_screen *screen)
{
	textlcd_layout_place_rows(&screen->layout);
	textlcd_screen_reset(screen);
}

void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	textlcd_screen_save_cursor(screen);
	screen->modes = TEXTLCD_MODE_DISPLAY;
	if (screen->layout.starts_5x10)
		screen->modes |= TEXTLCD_MODE_FONT_5X10;
	screen->two_lines = textlcd_layout_two_lines(&screen->layout);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_redraw(screen, TEXTLCD_GRACE_CLEAR_MS);
	screen->greeting = false;
	textlcd_screen_home(screen);
}

void textlcd_screen_home(struct textlcd_screen *screen)
{
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

void textlcd_screen_end_greeting(struct textlcd_screen *screen)
{
	if (screen->greeting)
		textlcd_screen_clear(screen);
}

void textlcd_screen_redraw(struct textlcd_screen *screen, unsigned int grace_ms)
{
	unsigned int row;

	for (row = 0; row < textlcd_layout_rows(&screen->layout); row++)
		textlcd_row_clear(&screen->rows[row], grace_ms);
}

void textlcd_screen_redraw_row(struct textlcd_screen *screen, unsigned int from)
{
	struct textlcd_row *row = cursor_row(screen);

	if (row && from < row->length && !row->grace_ms)
		row->grace_ms = TEXTLCD_GRACE_ROW_MS;
	textlcd_screen_erase(screen, screen->cursor.row, from, TEXTLCD_MAX_ROW_LENGTH);
}

bool textlcd_screen_limit_grace(struct textlcd_screen *screen, unsigned int grace_ms)
{
	struct textlcd_row *row;
	bool limited = false;

	for (row = screen->rows; row < screen->rows + textlcd_layout_rows(&screen->layout); row++) {
		if (row->grace_ms > grace_ms) {
			row->grace_ms = grace_ms;
			limited = true;
		}
	}
	return limited;
}

bool textlcd_screen_finish_row(struct textlcd_screen *screen)
{
	struct textlcd_row *row = cursor_row(screen);

	if (!row || !row->grace_ms)
		return false;
	row->grace_ms = 0;
	return true;
}

/* Removes a field that has no text in it or after it, or later text would land in the field. */
static void textlcd_screen_drop_empty_field(struct textlcd_screen *screen)
{
	struct textlcd_row *row = cursor_row(screen);

	if (row && row->length <= row->field.start)
		textlcd_row_drop_field(row);
}

static void textlcd_screen_set_column(struct textlcd_screen *screen, unsigned int column)
{
	/* A step back takes back skipped blanks, one for each cell. */
	screen->skipped_blanks -= clamp_t(int, screen->cursor.column - column, 0,
					  screen->skipped_blanks);
	screen->cursor.column = column;
	screen->returned_from = 0;
	screen->began_mid_row = column;
	screen->placed_as_shown = false;
	screen->field_skipped = 0;
	screen->past_left_edge = false;
	screen->row_was_cut = false;
}

void textlcd_screen_move(struct textlcd_screen *screen, int row, int column)
{
	screen->cut_stream = NULL;
	screen->cursor.row = clamp(row, 0, screen->layout.rows - 1);
	textlcd_screen_set_column(screen, clamp(column, 0, screen->layout.columns - 1));
}

void textlcd_screen_step(struct textlcd_screen *screen, int cells, unsigned int limit)
{
	int last = max(limit, screen->cursor.column);
	int column = screen->cursor.column + cells;
	u16 field_skipped = screen->field_skipped;

	textlcd_screen_set_column(screen, clamp(column, 0, last));
	screen->field_skipped = field_skipped;
}

void textlcd_screen_go_to_column(struct textlcd_screen *screen, int column, int limit)
{
	textlcd_screen_step(screen, min(column, limit) - (int)screen->cursor.column, limit);
	screen->field_skipped = 0;
}

/* If @row has a tail, makes a field that fits padded text, and removes one that has no width. */
static void textlcd_screen_pad_field(struct textlcd_screen *screen, struct textlcd_row *row)
{
	unsigned int to = textlcd_row_tail_column(row, screen->layout.columns), column;
	struct textlcd_position *saved = &screen->saved_cursor;
	struct textlcd_field field = row->field;

	if (!textlcd_row_has_tail(row) || field.start >= screen->layout.columns)
		return;
	for (column = to; to > field.start && column < field.end; column++)
		if (!textlcd_cell_is_blank(textlcd_row_get(row, column)))
			return;

	/* A cursor that was saved in the tail stays with its text. */
	if (saved->row == screen->cursor.row && saved->column > field.start &&
	    saved->column >= field.end && saved->column <= row->length)
		saved->column += to - field.end;
	textlcd_row_slide(row, field.end, to, screen->layout.columns);
	textlcd_row_drop_field(row);
}

void textlcd_screen_place_as_shown(struct textlcd_screen *screen)
{
	struct textlcd_row *row = cursor_row(screen);
	unsigned int tail;

	if (!row || !textlcd_row_has_tail(row) || !textlcd_screen_is_native(screen))
		return;

	/* Before the field, the columns agree. It stays a field unless text runs on into it. */
	screen->placed_as_shown = true;
	if (screen->cursor.column >= row->field.start)
		textlcd_screen_pad_field(screen, row);

	tail = textlcd_row_tail_column(row, screen->layout.columns);
	if (row->field.exists && screen->cursor.column >= tail) {
		textlcd_screen_set_column(screen, screen->cursor.column - tail + row->field.end);
		screen->field_skipped = row->field.end - tail;
	}
}

bool textlcd_screen_leave_tail(struct textlcd_screen *screen)
{
	int skipped = screen->field_skipped;

	if (skipped)
		textlcd_screen_set_column(screen, max((int)screen->cursor.column - skipped, 0));
	return skipped;
}

struct textlcd_position textlcd_screen_cursor_as_shown(const struct textlcd_screen *screen)
{
	struct textlcd_position at = textlcd_screen_cursor(screen);
	const struct textlcd_row *row = &screen->rows[at.row];
	int in_tail = screen->cursor.column - row->field.end, columns = screen->layout.columns;
	int tail = textlcd_row_tail_column(row, columns);

	if (screen->cursor.row == at.row && textlcd_row_has_tail(row) && in_tail >= 0 &&
	    textlcd_screen_is_native(screen))
		at.column = min(tail + in_tail, columns - 1);
	return at;
}

void textlcd_screen_go_to_row(struct textlcd_screen *screen, unsigned int row)
{
	/* Once every row is due to move out, to go further down would change nothing. */
	screen->cursor.row = min(row, 2U * screen->layout.rows - 1);
}

void textlcd_screen_stop_at_edge(struct textlcd_screen *screen)
{
	screen->cursor.column = min_t(unsigned int, screen->cursor.column, screen->layout.columns);
	screen->skipped_blanks = 0;
}

void textlcd_screen_back_over_letter(struct textlcd_screen *screen)
{
	if (screen->cursor.column)
		screen->cursor.column--;
}

void textlcd_screen_save_cursor(struct textlcd_screen *screen)
{
	screen->saved_cursor = screen->cursor;
	screen->saved_blanks = screen->skipped_blanks;
	screen->saved_field_skipped = screen->field_skipped;
}

void textlcd_screen_restore_cursor(struct textlcd_screen *screen)
{
	screen->cut_stream = NULL;
	screen->cursor.row = screen->saved_cursor.row;
	textlcd_screen_set_column(screen, screen->saved_cursor.column);
	screen->skipped_blanks = screen->saved_blanks;
	screen->field_skipped = screen->saved_field_skipped;
}

void textlcd_screen_shift(struct textlcd_screen *screen, int cells_right)
{
	screen->shift = (screen->shift + TEXTLCD_SHIFT_PERIOD - cells_right) % TEXTLCD_SHIFT_PERIOD;
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	unsigned int from = max(screen->cursor.column, screen->returned_from);

	textlcd_screen_drop_empty_field(screen);
	textlcd_screen_set_column(screen, 0);
	screen->returned_from = from;
}

static void textlcd_screen_next_row(struct textlcd_screen *screen)
{
	unsigned int row = screen->cursor.row + 1;

	if (!textlcd_screen_is_native(screen))
		row %= screen->layout.rows;
	textlcd_screen_go_to_row(screen, row);
	textlcd_screen_set_column(screen, 0);
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	struct textlcd_position at = screen->cursor;

	/* CR LF must not blank the row that it ends. */
	if (textlcd_screen_is_native(screen))
		at.column = max(at.column, screen->returned_from);

	if (screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT)
		textlcd_screen_erase(screen, at.row, 0, at.column + !screen->past_left_edge);
	else
		textlcd_screen_erase(screen, at.row, at.column, TEXTLCD_MAX_ROW_LENGTH);

	textlcd_screen_drop_empty_field(screen);
	textlcd_screen_finish_row(screen);
	textlcd_screen_next_row(screen);
	if (screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT)
		textlcd_screen_set_column(screen, screen->layout.columns - 1);
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	if (!(screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT))
		textlcd_screen_step(screen, -1, 0);
	else
		textlcd_screen_step(screen, !screen->past_left_edge, screen->layout.columns - 1);

	textlcd_screen_erase(screen, screen->cursor.row, screen->cursor.column,
			     screen->cursor.column + 1);
}

void textlcd_screen_scroll(struct textlcd_screen *screen, unsigned int top, unsigned int bottom,
			   int count)
{
	int step = count > 0 ? 1 : -1;
	unsigned int row;

	bottom = min(bottom, textlcd_layout_rows(&screen->layout) - 1);
	/* A row number that falls below 0 wraps round, and so is past the bottom. */
	for (row = step > 0 ? top : bottom; row >= top && row <= bottom; row += step) {
		unsigned int from = row + count;

		if (from >= top && from <= bottom)
			textlcd_row_swap(&screen->rows[row], &screen->rows[from]);
		else
			textlcd_row_clear(&screen->rows[row], 0);
	}
	textlcd_screen_limit_grace(screen, 0);
	screen->scrolls++;
}

void textlcd_screen_scroll_to_cursor(struct textlcd_screen *screen, unsigned int top)
{
	unsigned int last = screen->layout.rows - 1;

	if (screen->cursor.row > last) {
		textlcd_screen_scroll(screen, top, last, screen->cursor.row - last);
		screen->cursor.row = last;
	}
}

/* The column where the last word of the cursor's row begins, or the width if it has one word. */
static unsigned int textlcd_screen_last_word(const struct textlcd_screen *screen)
{
	unsigned int columns = screen->layout.columns, start = columns;
	struct textlcd_position at = { .row = screen->cursor.row };
	bool has_text = false;

	for (; at.column < columns; at.column++) {
		if (!textlcd_cell_is_blank(textlcd_screen_get(screen, at)))
			has_text = true;
		else if (has_text)
			start = at.column + 1;
	}
	return start;
}

static void textlcd_screen_wrap(struct textlcd_screen *screen)
{
	unsigned int columns = screen->layout.columns, count = 0, i;
	struct textlcd_position at = screen->cursor;
	u32 word[TEXTLCD_MAX_COLUMNS];

	if (screen->settings.overflow == TEXTLCD_OVERFLOW_WORDS && at.column == columns) {
		at.column = textlcd_screen_last_word(screen);
		for (; at.column < columns && count < ARRAY_SIZE(word); at.column++)
			word[count++] = textlcd_screen_get(screen, at);
		textlcd_screen_erase(screen, at.row, columns - count, TEXTLCD_MAX_ROW_LENGTH);
	}

	textlcd_screen_next_row(screen);
	textlcd_screen_scroll_to_cursor(screen, 0);
	for (i = 0; i < count; i++, screen->cursor.column++)
		textlcd_screen_put(screen, screen->cursor, word[i]);
}

static bool textlcd_screen_wraps(struct textlcd_screen *screen)
{
	const struct textlcd_row *row = cursor_row(screen);

	return (screen->settings.overflow == TEXTLCD_OVERFLOW_WRAP ||
		screen->settings.overflow == TEXTLCD_OVERFLOW_WORDS) && !(row && row->field.exists);
}

static bool textlcd_screen_must_wrap(struct textlcd_screen *screen)
{
	return screen->cursor.column >= screen->layout.columns && textlcd_screen_wraps(screen);
}

static void textlcd_screen_print_cell(struct textlcd_screen *screen, u32 cell)
{
	int direction = screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT ? -1 : 1;
	struct textlcd_row *row;

	if (textlcd_screen_must_wrap(screen))
		textlcd_screen_wrap(screen);
	textlcd_screen_scroll_to_cursor(screen, 0);
	row = cursor_row(screen);
	if (screen->placed_as_shown && row && screen->cursor.column == row->field.start)
		textlcd_screen_pad_field(screen, row);
	textlcd_screen_put(screen, screen->cursor, cell);
	if (screen->cursor.column == screen->layout.columns - 1 && !screen->began_mid_row)
		textlcd_screen_end_at_edge(screen, screen->cursor.row);

	if (direction < 0 && !screen->cursor.column)
		screen->past_left_edge = true;
	else
		screen->cursor.column += direction;
	screen->returned_from = 0;
	screen->skipped_blanks = 0;
	if (screen->modes & TEXTLCD_MODE_SHIFT_ON_ENTRY)
		textlcd_screen_shift(screen, -direction);
}

/* Blanks the row @down rows below the cursor, unless a field on the way stops the wrapping. */
static void textlcd_screen_cover_row(struct textlcd_screen *screen, unsigned int down)
{
	unsigned int next = screen->cursor.row + 1, column;
	struct textlcd_row *row;

	while ((row = textlcd_screen_row(screen, next++)) && --down)
		if (row->field.exists)
			return;
	for (column = 0; row && column < row->length && column < screen->layout.columns; column++)
		textlcd_row_put(row, column, ' ');
}

/* Takes a blank past the right edge. With overflow=wrap, each rowful blanks one more row. */
static void textlcd_screen_skip_blank(struct textlcd_screen *screen)
{
	struct textlcd_position *cursor = &screen->cursor;
	unsigned int columns = screen->layout.columns;

	textlcd_screen_erase(screen, cursor->row, cursor->column, TEXTLCD_MAX_ROW_LENGTH);
	if (screen->settings.overflow == TEXTLCD_OVERFLOW_WORDS) {
		textlcd_screen_set_column(screen, columns + 1);
		return;
	}

	if (++screen->skipped_blanks % columns == 0)
		textlcd_screen_cover_row(screen, screen->skipped_blanks / columns);
	/* Cap the count and the column. Dropping a rowful keeps later text in its column. */
	if (screen->skipped_blanks >= TEXTLCD_MAX_ROW_LENGTH - columns)
		screen->skipped_blanks -= columns;
	if (++cursor->column >= TEXTLCD_MAX_ROW_LENGTH)
		cursor->column -= columns;
}

/* With overflow=wrap, text is about to follow the blanks that were skipped, so now they count. */
static void textlcd_screen_print_skipped(struct textlcd_screen *screen)
{
	const struct textlcd_row *row = cursor_row(screen);
	unsigned int columns = screen->layout.columns, scrolls = screen->scrolls;
	/* Count only blanks past the row's text: a restored cursor may be inside that text. */
	int blanks = screen->cursor.column - max(row ? row->length : 0, columns);

	if (screen->settings.overflow != TEXTLCD_OVERFLOW_WRAP || !textlcd_screen_must_wrap(screen))
		return;

	for (blanks = min_t(int, blanks, screen->skipped_blanks); blanks > 0; blanks--) {
		textlcd_screen_print_cell(screen, ' ');
		/*
		 * Once every old row has moved out, a further rowful of blanks changes
		 * nothing, unless each blank also shifts the display.
		 */
		if (screen->scrolls - scrolls >= screen->layout.rows &&
		    !(screen->modes & TEXTLCD_MODE_SHIFT_ON_ENTRY))
			blanks = (blanks - 1) % columns + 1;
	}
}

static bool textlcd_screen_has_room(struct textlcd_screen *screen, unsigned int count)
{
	return screen->cursor.column + count <= TEXTLCD_MAX_ROW_LENGTH ||
	       textlcd_screen_wraps(screen);
}

bool textlcd_screen_print(struct textlcd_screen *screen, const u32 *cells, unsigned int count)
{
	if (screen->row_was_cut)
		textlcd_screen_newline(screen);

	for (; count && !screen->past_left_edge; count--, cells++) {
		if (screen->cursor.column >= screen->layout.columns &&
		    !textlcd_screen_is_native(screen))
			break;
		if (textlcd_screen_must_wrap(screen)) {
			if (textlcd_cell_is_blank(*cells)) {
				textlcd_screen_skip_blank(screen);
				continue;
			}
			textlcd_screen_print_skipped(screen);
		}
		/* Check only now, as the skipped blanks may have wrapped into a field's row. */
		if (!textlcd_screen_has_room(screen, count)) {
			screen->row_was_cut = true;
			return false;
		}
		textlcd_screen_print_cell(screen, *cells);
	}
	return true;
}

bool textlcd_screen_respell(struct textlcd_screen *screen, const u32 *cells, unsigned int count)
{
	struct textlcd_row *row = cursor_row(screen);

	if (!row || !screen->cursor.column || !textlcd_screen_has_room(screen, count - 1)) {
		screen->row_was_cut = true;
		return false;
	}

	/* Remove the bare letter first: writing over it would end a field that it is in. */
	if (row->length == screen->cursor.column--)
		textlcd_row_cut(row, screen->cursor.column);
	return textlcd_screen_print(screen, cells, count);
}

/* Erases the row from the cursor on, or the old text would seem to follow the new field. */
void textlcd_screen_begin_field(struct textlcd_screen *screen)
{
	if (screen->row_was_cut)
		textlcd_screen_newline(screen);
	textlcd_screen_print_skipped(screen);
	textlcd_screen_scroll_to_cursor(screen, 0);
	textlcd_screen_redraw_row(screen, screen->cursor.column);
	textlcd_row_begin_field(&screen->rows[textlcd_screen_cursor(screen).row],
				screen->cursor.column);
}

void textlcd_screen_end_field(struct textlcd_screen *screen)
{
	struct textlcd_row *row = cursor_row(screen);

	if (row)
		textlcd_row_end_field(row, screen->cursor.column);
}

/* Cuts a scrolling row at the edge. The glass keeps the old row briefly, in case more comes. */
void textlcd_screen_end_at_edge(struct textlcd_screen *screen, unsigned int row)
{
	struct textlcd_row *text = textlcd_screen_row(screen, row);

	if (!text || text->length <= screen->layout.columns || text->field.exists ||
	    screen->shift || screen->settings.overflow != TEXTLCD_OVERFLOW_SCROLL)
		return;
	textlcd_row_cut(text, screen->layout.columns);
	text->grace_ms = text->grace_ms ?: TEXTLCD_GRACE_ROW_MS;
}

void textlcd_screen_put(struct textlcd_screen *screen, struct textlcd_position at, u32 cell)
{
	struct textlcd_row *row = textlcd_screen_row(screen, at.row);

	if (row)
		textlcd_row_put(row, at.column, cell);
	if (at.column == screen->layout.columns - 1 && textlcd_cell_is_blank(cell))
		textlcd_screen_end_at_edge(screen, at.row);
}

size_t textlcd_screen_print_ascii(struct textlcd_screen *screen, const u8 *bytes, size_t count)
{
	struct textlcd_row *row = cursor_row(screen);
	unsigned int column = screen->cursor.column, last = screen->layout.columns - 1;

	/* Text in the last column may end a long row or wrap, so it takes the slow path. */
	if (!row || column >= last || screen->past_left_edge ||
	    (screen->modes & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_SHIFT_ON_ENTRY)))
		return 0;

	count = textlcd_row_put_ascii(row, column, bytes, min_t(size_t, count, last - column));
	screen->cursor.column += count;
	if (count)
		screen->returned_from = 0;
	return count;
}

u32 textlcd_screen_accented(const struct textlcd_screen *screen, u32 mark)
{
	struct textlcd_position at = screen->cursor;

	if (!at.column || screen->row_was_cut ||
	    (screen->modes & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_SHIFT_ON_ENTRY)))
		return 0;
	at.column--;
	return textlcd_charset_compose(textlcd_screen_get(screen, at), mark);
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	struct textlcd_row *text = textlcd_screen_row(screen, row);

	if (text)
		textlcd_row_erase(text, from, to);
	if (from < screen->layout.columns && to >= screen->layout.columns)
		textlcd_screen_end_at_edge(screen, row);
}
