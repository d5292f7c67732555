/* SPDX-License-Identifier: GPL-2.0-only */
/* What users have written: rows of characters, a cursor, modes and glyphs. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "charset/charset.h"
#include "layout.h"
#include "row.h"
#include "settings.h"

#define TEXTLCD_CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

/* Times are in nanoseconds. */
#define TEXTLCD_NEVER		S64_MAX

/*
 * How long the display may keep the old text of a row that is being redrawn. The first
 * two leave time to send a row over I2C, and still have it seen within 150 and 300 ms.
 */
#define TEXTLCD_GRACE_ROW_MS		115	/* for an unfinished row */
#define TEXTLCD_GRACE_CLEAR_MS		275	/* for a row of a cleared screen */
#define TEXTLCD_GRACE_TRUNCATE_MS	1000	/* the same, until an O_TRUNC file is closed */

/**
 * struct textlcd_screen - the display as its users see it
 * @layout: its size and wiring
 * @settings: how text is taken and shown
 * @rows: the text, from the top row down
 * @cursor: where the next text goes. It may be past the last column, and past the last
 *	row, as the rows move up only when text arrives there.
 * @saved_cursor: for the ANSI sequences that save and restore it
 * @skipped_blanks: blanks written past the right edge, which wrap only if text follows them
 * @saved_blanks: the same for @saved_cursor
 * @field_skipped: how many cells of a scrolling field the last move to a column has stepped over
 * @saved_field_skipped: the same for @saved_cursor
 * @returned_from: the column that a carriage return has just left, else 0
 * @began_mid_row: the cursor was last moved to a column other than the first
 * @placed_as_shown: that move was to a column of the display, rather than of the row's text
 * @past_left_edge: right-to-left text has filled the row
 * @row_was_cut: the row has refused text, and the cursor has not moved since
 * @cut_stream: the stream whose last write() returned short at a full row, or NULL. Text at
 *	the start of its next write is assumed to be the remainder, and is refused.
 * @scrolls: how often the rows have moved up or down
 * @shift: how far the display is shifted left
 * @modes: TEXTLCD_MODE_* bits
 * @two_lines: the controller drives both of its lines
 * @dark: the driver has turned the display and the backlight off, whatever @modes says
 * @asleep: the display is an OLED, and the backlight's timeout has turned it off
 * @greeting: the rows hold the driver's text, to be cleared before a user's
 * @user_slots: a bit for each slot of @cgram that a user has defined
 * @cgram: the user glyphs, laid out as in the controller
 * @changed_at: when a user last changed any of this
 * @writer: the opened_at of the stream that last wrote, or 0 for the terminal
 *
 * Only screen.c changes the members from @cursor to @row_was_cut.
 */
struct textlcd_screen {
	struct textlcd_layout layout;
	struct textlcd_settings settings;
	struct textlcd_row rows[TEXTLCD_MAX_ROWS];
	struct textlcd_position cursor;
	struct textlcd_position saved_cursor;
	u16 skipped_blanks;
	u16 saved_blanks;
	u16 field_skipped;
	u16 saved_field_skipped;
	unsigned int returned_from;
	bool began_mid_row;
	bool placed_as_shown;
	bool past_left_edge;
	bool row_was_cut;
	const struct textlcd_stream *cut_stream;
	unsigned int scrolls;
	unsigned int shift;
	u32 modes;
	bool two_lines;
	bool dark;
	bool asleep;
	bool greeting;
	u8 user_slots;
	u8 cgram[HD44780_CGRAM_SIZE];
	s64 changed_at;
	s64 writer;
};

/* Makes a new screen ready, once it has its layout and its rows have their memory. */
void textlcd_screen_start(struct textlcd_screen *screen);
/* Clears the screen and resets its modes; glyphs stay. */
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
/* Call after a move to an absolute column, so that next to a field it is the display's column. */
void textlcd_screen_place_as_shown(struct textlcd_screen *screen);
/* Call before a move to another row, to undo that. Returns whether to place the cursor again. */
bool textlcd_screen_leave_tail(struct textlcd_screen *screen);
/* As textlcd_screen_cursor(), but after a field in the display's columns. */
struct textlcd_position textlcd_screen_cursor_as_shown(const struct textlcd_screen *screen);
/* Changes the cursor's row and nothing else. It may go past the last, with no scroll as yet. */
void textlcd_screen_go_to_row(struct textlcd_screen *screen, unsigned int row);
/* Brings a cursor that is further right back to just past the edge, and forgets skipped blanks. */
void textlcd_screen_stop_at_edge(struct textlcd_screen *screen);
/* Steps back onto the letter just printed, to print it again. It does not count as a move. */
void textlcd_screen_back_over_letter(struct textlcd_screen *screen);
void textlcd_screen_save_cursor(struct textlcd_screen *screen);
void textlcd_screen_restore_cursor(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int cells_right);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_newline(struct textlcd_screen *screen);
void textlcd_screen_backspace(struct textlcd_screen *screen);

/* Moves the rows from @top to @bottom up, or down if @count is negative. */
void textlcd_screen_scroll(struct textlcd_screen *screen, unsigned int top, unsigned int bottom,
			   int count);
/* Scrolls up the rows from @top on, until a cursor that was past the last row is on that row. */
void textlcd_screen_scroll_to_cursor(struct textlcd_screen *screen, unsigned int top);

void textlcd_screen_begin_field(struct textlcd_screen *screen);
void textlcd_screen_end_field(struct textlcd_screen *screen);

/* Prints @count cells at the cursor. If the row cannot hold them all, stops and returns false. */
bool textlcd_screen_print(struct textlcd_screen *screen, const u32 *cells, unsigned int count);
/* Prints @count cells in place of the letter before the cursor, or returns false and keeps it. */
bool textlcd_screen_respell(struct textlcd_screen *screen, const u32 *cells, unsigned int count);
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

static inline u32 textlcd_screen_get(const struct textlcd_screen *screen,
				     struct textlcd_position at)
{
	return at.row < TEXTLCD_MAX_ROWS ? textlcd_row_get(&screen->rows[at.row], at.column) : ' ';
}

static inline bool textlcd_cell_is_code(u32 cell)
{
	return (cell & ~0xffU) == TEXTLCD_CODE_BASE;
}

static inline bool textlcd_cell_is_blank(u32 cell)
{
	return cell <= ' ' || cell == TEXTLCD_CODE_BASE + ' ';
}

/* NULL if the screen has no such row, as when the cursor is past the last. */
static inline struct textlcd_row *textlcd_screen_row(struct textlcd_screen *screen,
						     unsigned int row)
{
	return row < textlcd_layout_rows(&screen->layout) ? &screen->rows[row] : NULL;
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
		.row = min(screen->cursor.row, textlcd_layout_rows(&screen->layout) - 1),
		.column = min(screen->cursor.column, screen->layout.columns - 1U),
	};
}

#endif
