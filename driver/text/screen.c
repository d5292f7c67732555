// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"
#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, u16 *cells)
{
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++)
		screen->rows[row].cells = cells + row * TEXTLCD_MAX_ROW_LENGTH;
	textlcd_screen_reset(screen);
}

void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->saved_cursor = screen->cursor;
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
	struct textlcd_row *row;

	for (row = screen->rows; row < screen->rows + screen->layout.rows; row++)
		*row = (struct textlcd_row){ .cells = row->cells, .grace_ms = grace_ms };
}

void textlcd_screen_redraw_row(struct textlcd_screen *screen, unsigned int from)
{
	struct textlcd_row *row = textlcd_screen_row(screen);

	if (row && from < row->length && !row->grace_ms)
		row->grace_ms = TEXTLCD_GRACE_ROW_MS;
	textlcd_screen_erase(screen, screen->cursor.row, from, TEXTLCD_MAX_ROW_LENGTH);
}

bool textlcd_screen_limit_grace(struct textlcd_screen *screen, unsigned int grace_ms)
{
	struct textlcd_row *row;
	bool limited = false;

	for (row = screen->rows; row < screen->rows + screen->layout.rows; row++) {
		if (row->grace_ms > grace_ms) {
			row->grace_ms = grace_ms;
			limited = true;
		}
	}
	return limited;
}

bool textlcd_screen_finish_row(struct textlcd_screen *screen)
{
	struct textlcd_row *row = textlcd_screen_row(screen);

	if (!row || !row->grace_ms)
		return false;
	row->grace_ms = 0;
	return true;
}

/* Removes a field that has no text in it or after it, or later text would land in the field. */
static void textlcd_screen_drop_empty_field(struct textlcd_screen *screen)
{
	struct textlcd_row *row = textlcd_screen_row(screen);

	if (row && row->length <= row->field.start)
		row->field.exists = false;
}

static void textlcd_screen_set_column(struct textlcd_screen *screen, unsigned int column)
{
	screen->cursor.column = column;
	screen->returned_from = 0;
	screen->began_mid_row = column;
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

	textlcd_screen_set_column(screen, clamp(column, 0, last));
}

void textlcd_screen_go_to_column(struct textlcd_screen *screen, int column, int limit)
{
	textlcd_screen_step(screen, min(column, limit) - (int)screen->cursor.column, limit);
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
	unsigned int rows = screen->layout.rows;

	/* Once every row is due to move out, further newlines change nothing. */
	if (textlcd_screen_is_native(screen))
		screen->cursor.row = min(screen->cursor.row + 1, 2 * rows - 1);
	else
		screen->cursor.row = (screen->cursor.row + 1) % rows;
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
	struct textlcd_row *rows = screen->rows + top;
	int kept = bottom - top, up = count > 0;

	for (count = min(up ? count : -count, kept + 1); count; count--) {
		u16 *spare = rows[up ? 0 : kept].cells;

		memmove(rows + !up, rows + up, kept * sizeof(*rows));
		rows[up ? kept : 0] = (struct textlcd_row){ .cells = spare };
	}
	textlcd_screen_limit_grace(screen, 0);
}

void textlcd_screen_roll(struct textlcd_screen *screen, unsigned int top)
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

	if (screen->settings.overflow == TEXTLCD_OVERFLOW_WORDS && at.column == columns &&
	    at.row < screen->layout.rows) {
		for (at.column = textlcd_screen_last_word(screen); at.column < columns; at.column++)
			word[count++] = textlcd_screen_get(screen, at);
		textlcd_screen_erase(screen, at.row, columns - count, TEXTLCD_MAX_ROW_LENGTH);
	}

	textlcd_screen_next_row(screen);
	textlcd_screen_roll(screen, 0);
	for (i = 0; i < count; i++, screen->cursor.column++)
		textlcd_screen_put(screen, screen->cursor, word[i]);
}

static bool textlcd_screen_wraps(struct textlcd_screen *screen)
{
	const struct textlcd_row *row = textlcd_screen_row(screen);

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

	if (textlcd_screen_must_wrap(screen))
		textlcd_screen_wrap(screen);
	textlcd_screen_roll(screen, 0);
	textlcd_screen_put(screen, screen->cursor, cell);
	if (screen->cursor.column == screen->layout.columns - 1 && !screen->began_mid_row)
		textlcd_screen_end_at_edge(screen, screen->cursor.row);

	if (direction < 0 && !screen->cursor.column)
		screen->past_left_edge = true;
	else
		screen->cursor.column += direction;
	screen->returned_from = 0;
	if (screen->modes & TEXTLCD_MODE_SHIFT_ON_ENTRY)
		textlcd_screen_shift(screen, -direction);
}

/* A blank past the right edge takes no new row yet. It only moves the cursor further out. */
static void textlcd_screen_skip_blank(struct textlcd_screen *screen)
{
	struct textlcd_position *cursor = &screen->cursor;

	textlcd_screen_erase(screen, cursor->row, cursor->column, TEXTLCD_MAX_ROW_LENGTH);
	if (screen->settings.overflow == TEXTLCD_OVERFLOW_WORDS)
		cursor->column = screen->layout.columns + 1;
	else if (++cursor->column >= TEXTLCD_MAX_ROW_LENGTH)
		cursor->column -= screen->layout.columns;
}

/* With overflow=wrap, text is about to follow the blanks that were skipped, so now they count. */
static void textlcd_screen_print_skipped(struct textlcd_screen *screen)
{
	const struct textlcd_row *row = textlcd_screen_row(screen);
	unsigned int columns = screen->layout.columns;
	int blanks = screen->cursor.column - max(row ? row->length : 0, columns);

	if (screen->settings.overflow == TEXTLCD_OVERFLOW_WRAP && textlcd_screen_must_wrap(screen))
		for (; blanks > 0; blanks--)
			textlcd_screen_print_cell(screen, ' ');
}

bool textlcd_screen_print(struct textlcd_screen *screen, const u32 *cells, unsigned int count)
{
	bool native = textlcd_screen_is_native(screen);

	if (screen->row_was_cut)
		textlcd_screen_newline(screen);
	if (screen->cursor.column + count > TEXTLCD_MAX_ROW_LENGTH && native &&
	    !textlcd_screen_wraps(screen)) {
		screen->row_was_cut = true;
		return false;
	}

	for (; count && !screen->past_left_edge; count--, cells++) {
		if (screen->cursor.column >= screen->layout.columns && !native)
			break;
		if (textlcd_screen_must_wrap(screen)) {
			if (textlcd_cell_is_blank(*cells)) {
				textlcd_screen_skip_blank(screen);
				continue;
			}
			textlcd_screen_print_skipped(screen);
		}
		textlcd_screen_print_cell(screen, *cells);
	}
	return true;
}

/* Erases the row from the cursor on, or the old text would seem to follow the new field. */
void textlcd_screen_begin_field(struct textlcd_screen *screen)
{
	if (screen->row_was_cut)
		textlcd_screen_newline(screen);
	textlcd_screen_print_skipped(screen);
	textlcd_screen_roll(screen, 0);
	textlcd_screen_redraw_row(screen, screen->cursor.column);
	screen->rows[screen->cursor.row].field = (struct textlcd_field){
		.start = screen->cursor.column,
		.end = TEXTLCD_MAX_ROW_LENGTH,
		.exists = true,
	};
}

void textlcd_screen_end_field(struct textlcd_screen *screen)
{
	struct textlcd_row *row = textlcd_screen_row(screen);

	if (row && row->field.end == TEXTLCD_MAX_ROW_LENGTH &&
	    screen->cursor.column >= row->field.start)
		row->field.end = screen->cursor.column;
}

static u16 textlcd_screen_pack(u32 cell)
{
	if (cell <= 0xffff)
		return cell;
	if (cell - TEXTLCD_FIRST_EMOJI < TEXTLCD_SURROGATES)
		return cell - TEXTLCD_FIRST_EMOJI + TEXTLCD_FIRST_SURROGATE;
	return '?';
}

/* The glass keeps the old row for a moment, in case the rest of it is about to be written again. */
void textlcd_screen_end_at_edge(struct textlcd_screen *screen, unsigned int row)
{
	struct textlcd_row *text = &screen->rows[row];

	if (text->length <= screen->layout.columns || text->field.exists || screen->shift ||
	    screen->settings.overflow != TEXTLCD_OVERFLOW_SCROLL)
		return;
	text->length = screen->layout.columns;
	text->grace_ms = text->grace_ms ?: TEXTLCD_GRACE_ROW_MS;
}

void textlcd_screen_put(struct textlcd_screen *screen, struct textlcd_position at, u32 cell)
{
	struct textlcd_row *row = &screen->rows[at.row];

	/* Text that is written over a field, even an empty one, takes its place. */
	if (at.column < row->length && at.column >= row->field.start &&
	    (at.column < row->field.end || at.column == row->field.start))
		row->field.exists = false;

	while (row->length <= at.column)
		row->cells[row->length++] = ' ';
	row->cells[at.column] = textlcd_screen_pack(cell);
	if (at.column == screen->layout.columns - 1 && textlcd_cell_is_blank(cell))
		textlcd_screen_end_at_edge(screen, at.row);
}

size_t textlcd_screen_print_ascii(struct textlcd_screen *screen, const u8 *bytes, size_t count)
{
	struct textlcd_row *row = textlcd_screen_row(screen);
	unsigned int column = screen->cursor.column, last = screen->layout.columns - 1;
	size_t done = 0;

	if (!row || column > row->length || row->field.exists || screen->past_left_edge ||
	    (screen->modes & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_SHIFT_ON_ENTRY)))
		return 0;

	/* Text in the last column may end a long row or wrap, so it takes the slow path. */
	while (done < count && column < last && textlcd_is_printable(bytes[done]))
		row->cells[column++] = bytes[done++];
	if (done) {
		row->length = max(row->length, column);
		screen->cursor.column = column;
		screen->returned_from = 0;
	}
	return done;
}

u32 textlcd_screen_accented(const struct textlcd_screen *screen, u32 mark)
{
	struct textlcd_position at = screen->cursor;

	if (at.row >= screen->layout.rows || !at.column || screen->row_was_cut ||
	    (screen->modes & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_SHIFT_ON_ENTRY)))
		return 0;
	at.column--;
	return textlcd_charset_compose(textlcd_screen_get(screen, at), mark);
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	struct textlcd_row *text;

	if (row >= screen->layout.rows)
		return;

	text = &screen->rows[row];
	if (to < text->length) {
		bool reaches_edge = from < screen->layout.columns && to >= screen->layout.columns;

		while (from < to)
			text->cells[from++] = ' ';
		if (reaches_edge)
			textlcd_screen_end_at_edge(screen, row);
	} else if (from < text->length) {
		text->length = from;
		if (from <= text->field.start)
			text->field.exists = false;
		if (from < text->field.end)
			text->field.end = TEXTLCD_MAX_ROW_LENGTH;
	}
}

void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int at = slot * HD44780_SLOT_ROWS;

	for (; count; count--, at++) {
		screen->cgram[at] = *rows++ & HD44780_ROW_DOTS;
		screen->user_slots |= BIT(at / HD44780_SLOT_ROWS);
	}
}

static u8 textlcd_screen_glyph_slots(const struct textlcd_screen *screen, unsigned int slot)
{
	return (BIT(textlcd_screen_slots_per_glyph(screen)) - 1) << slot;
}

void textlcd_screen_release(struct textlcd_screen *screen, unsigned int slot)
{
	memset(&screen->cgram[slot * HD44780_SLOT_ROWS], 0,
	       textlcd_screen_slots_per_glyph(screen) * HD44780_SLOT_ROWS);
	screen->user_slots &= ~textlcd_screen_glyph_slots(screen, slot);
}

bool textlcd_screen_has_glyph(const struct textlcd_screen *screen, unsigned int slot)
{
	return screen->user_slots & textlcd_screen_glyph_slots(screen, slot);
}

struct textlcd_char textlcd_screen_lookup(const struct textlcd_screen *screen, u32 cell)
{
	if (textlcd_cell_is_code(cell))
		return (struct textlcd_char){ .code = cell - TEXTLCD_CODE_BASE };
	if (screen->settings.rom == TEXTLCD_ROM_RAW)
		return (struct textlcd_char){ .code = cell < 0x80 ? cell : '?' };
	return textlcd_charset_lookup(screen->settings.rom, cell);
}
