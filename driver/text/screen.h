/* SPDX-License-Identifier: GPL-2.0-only */
/* What users have written: rows of characters, a cursor, modes and glyphs. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "charset/charset.h"
#include "layout.h"
#include "settings.h"

#define TEXTLCD_CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

/*
 * A cell is a Unicode character, or TEXTLCD_CODE_BASE plus a ROM code.
 *
 * A row keeps each in 16 bits, which halves the largest part of a display's
 * memory. Above U+FFFF only emoji can be shown, and they take the place of the
 * surrogates, which are not characters.
 */
#define TEXTLCD_FIRST_EMOJI	0x1f300U
#define TEXTLCD_FIRST_SURROGATE	0xd800U
#define TEXTLCD_SURROGATES	0x800U

/* Times are in nanoseconds. */
#define TEXTLCD_NEVER		S64_MAX

/*
 * How long the glass may keep the old text of a row that is being redrawn. With the
 * time to send a row on an I2C backpack, 115 and 275 ms stay within 150 and 300 ms.
 */
#define TEXTLCD_GRACE_ROW_MS		115	/* for an unfinished row */
#define TEXTLCD_GRACE_CLEAR_MS		275	/* for a row of a cleared screen */
#define TEXTLCD_GRACE_TRUNCATE_MS	1000	/* the same, until an O_TRUNC file is closed */

/* A field: the cells from @start up to @end, scrolled or padded to fit the rest of their row. */
struct textlcd_field {
	u16 start;
	u16 end;	/* TEXTLCD_MAX_ROW_LENGTH if it runs to the row's end */
	bool exists;
};

/**
 * struct textlcd_row - one row of the screen
 * @cells: room for TEXTLCD_MAX_ROW_LENGTH
 * @length: the cells from here on are blank, whatever they hold
 * @field: its field, if it has one
 * @grace_ms: while it is being redrawn, how long the glass may keep its old text; else 0
 */
struct textlcd_row {
	u16 *cells;
	unsigned int length;
	struct textlcd_field field;
	u16 grace_ms;
};

/**
 * struct textlcd_screen - the display as its users see it
 * @layout: its size and wiring
 * @settings: how text is taken and shown
 * @rows: the text, from the top row down
 * @cursor: where the next text goes. It may be past the last column, and past the last
 *	row, as the rows move up only when text arrives there.
 * @saved_cursor: for the ANSI sequences that save and restore it
 * @returned_from: the column that a carriage return has just left, else 0
 * @began_mid_row: the cursor was last moved to a column other than the first
 * @past_left_edge: right-to-left text has filled the row
 * @row_was_cut: the row has refused text, and the cursor has not moved since
 * @cut_stream: the stream whose last write was cut short with no error, or NULL. If its
 *	next write begins with text, that is taken for the rest of the row, and is refused.
 * @shift: how far the display is shifted left
 * @modes: TEXTLCD_MODE_* bits
 * @two_lines: the controller drives both of its lines
 * @dark: the driver has turned the display and the backlight off, whatever @modes says
 * @asleep: the display is an OLED, and the backlight's timeout has turned it off
 * @greeting: the rows hold the driver's text, to be cleared before a user's
 * @user_slots: a bit for each slot of @cgram that a user has defined
 * @cgram: the user glyphs, laid out as in the controller
 * @changed_at: when a user last changed any of this
 */
struct textlcd_screen {
	struct textlcd_layout layout;
	struct textlcd_settings settings;
	struct textlcd_row rows[TEXTLCD_MAX_ROWS];
	struct textlcd_position cursor;
	struct textlcd_position saved_cursor;
	unsigned int returned_from;
	bool began_mid_row;
	bool past_left_edge;
	bool row_was_cut;
	const struct textlcd_stream *cut_stream;
	unsigned int shift;
	u32 modes;
	bool two_lines;
	bool dark;
	bool asleep;
	bool greeting;
	u8 user_slots;
	u8 cgram[HD44780_CGRAM_SIZE];
	s64 changed_at;
};

/* The layout must be set. @cells has TEXTLCD_MAX_ROW_LENGTH for each row. */
void textlcd_screen_init(struct textlcd_screen *screen, u16 *cells);

/* Clears the screen and resets its modes. The glyphs stay. */
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_home(struct textlcd_screen *screen);
void textlcd_screen_end_greeting(struct textlcd_screen *screen);

/* Blank every row, or the cursor's from @from on, for a redraw. The cursor does not move. */
void textlcd_screen_redraw(struct textlcd_screen *screen, unsigned int grace_ms);
void textlcd_screen_redraw_row(struct textlcd_screen *screen, unsigned int from);
/* Limits to @grace_ms how long the glass may keep any row's old text. True if any was cut. */
bool textlcd_screen_limit_grace(struct textlcd_screen *screen, unsigned int grace_ms);
/* Ends the redraw of the cursor's row, so that it is shown at once. False if there was none. */
bool textlcd_screen_finish_row(struct textlcd_screen *screen);

/* Moves the cursor to a cell, or to the nearest one that the display has. */
void textlcd_screen_move(struct textlcd_screen *screen, int row, int column);
/* Moves the cursor @cells to the right, no further than the column @limit; left if negative. */
void textlcd_screen_step(struct textlcd_screen *screen, int cells, unsigned int limit);
/* Moves the cursor to @column, no further than @limit, and keeps it on the same row. */
void textlcd_screen_go_to_column(struct textlcd_screen *screen, int column, int limit);
void textlcd_screen_shift(struct textlcd_screen *screen, int cells_right);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_newline(struct textlcd_screen *screen);
void textlcd_screen_backspace(struct textlcd_screen *screen);

/* Moves the rows from @top to @bottom up, or down if @count is negative. */
void textlcd_screen_scroll(struct textlcd_screen *screen, unsigned int top, unsigned int bottom,
			   int count);
/* If the cursor is past the last row, scrolls up the rows from @top on until it is on the last. */
void textlcd_screen_roll(struct textlcd_screen *screen, unsigned int top);

void textlcd_screen_begin_field(struct textlcd_screen *screen);
void textlcd_screen_end_field(struct textlcd_screen *screen);

/* Prints @count cells at the cursor. If the row cannot hold them, prints none and returns false. */
bool textlcd_screen_print(struct textlcd_screen *screen, const u32 *cells, unsigned int count);
/* A fast path: prints the ASCII at the start of @bytes that fits in sight. Returns how much. */
size_t textlcd_screen_print_ascii(struct textlcd_screen *screen, const u8 *bytes, size_t count);
void textlcd_screen_put(struct textlcd_screen *screen, struct textlcd_position at, u32 cell);
/* Drops the part of a scrolling @row that is past the right edge, as new text has replaced it. */
void textlcd_screen_end_at_edge(struct textlcd_screen *screen, unsigned int row);
/* If @mark is an accent for the letter before the cursor, returns the accented letter; else 0. */
u32 textlcd_screen_accented(const struct textlcd_screen *screen, u32 mark);
/* Blanks the columns from @from up to, but not including, @to. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to);

/* Sets @count pixel rows, from the top of @slot on, and reserves their slots for the user. */
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count);
/* In these two, @slot is the first slot of a glyph; in the 5x10 font a glyph has two. */
void textlcd_screen_release(struct textlcd_screen *screen, unsigned int slot);
bool textlcd_screen_has_glyph(const struct textlcd_screen *screen, unsigned int slot);

struct textlcd_char textlcd_screen_lookup(const struct textlcd_screen *screen, u32 cell);

static inline u32 textlcd_screen_get(const struct textlcd_screen *screen,
				     struct textlcd_position at)
{
	const struct textlcd_row *row = &screen->rows[at.row];
	u32 cell = at.column < row->length ? row->cells[at.column] : ' ';

	if (cell - TEXTLCD_FIRST_SURROGATE < TEXTLCD_SURROGATES)
		return cell - TEXTLCD_FIRST_SURROGATE + TEXTLCD_FIRST_EMOJI;
	return cell;
}

static inline bool textlcd_cell_is_code(u32 cell)
{
	return (cell & ~0xffU) == TEXTLCD_CODE_BASE;
}

static inline bool textlcd_cell_is_blank(u32 cell)
{
	return cell <= ' ' || cell == TEXTLCD_CODE_BASE + ' ';
}

/* The cursor's row, or NULL while the cursor is past the last row. */
static inline struct textlcd_row *textlcd_screen_row(struct textlcd_screen *screen)
{
	return screen->cursor.row < screen->layout.rows ? &screen->rows[screen->cursor.row] : NULL;
}

static inline bool textlcd_screen_is_on(const struct textlcd_screen *screen)
{
	return (screen->modes & TEXTLCD_MODE_DISPLAY) && !screen->dark && !screen->asleep;
}

static inline bool textlcd_screen_is_native(const struct textlcd_screen *screen)
{
	return screen->settings.dialect == TEXTLCD_DIALECT_NATIVE;
}

/* The controller ignores the 5x10 font while it drives two lines. */
static inline bool textlcd_screen_is_5x10(const struct textlcd_screen *screen)
{
	return (screen->modes & TEXTLCD_MODE_FONT_5X10) && !screen->two_lines &&
	       !screen->layout.traits.no_5x10;
}

static inline unsigned int textlcd_screen_slots_per_glyph(const struct textlcd_screen *screen)
{
	return textlcd_screen_is_5x10(screen) ? 2 : 1;
}

/* The cell of the display that is nearest to the cursor. */
static inline struct textlcd_position textlcd_screen_cursor(const struct textlcd_screen *screen)
{
	return (struct textlcd_position){
		.row = min(screen->cursor.row, screen->layout.rows - 1U),
		.column = min(screen->cursor.column, screen->layout.columns - 1U),
	};
}

#endif
