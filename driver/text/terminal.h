/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bytes that are written to the terminal, /dev/ttyLCD0, do to the screen. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "parser.h"
#include "screen.h"

/**
 * struct textlcd_charsets - the two character sets, G0 and G1
 * @draws_lines: for each set, whether it is the VT100's line-drawing one, not ASCII
 * @in_use: 0 if text is shown in G0, and 1 if in G1
 */
struct textlcd_charsets {
	bool draws_lines[2];
	u8 in_use;
};

/**
 * struct textlcd_terminal_modes - what ESC c resets to zero
 * @rows_above: how many rows lie above the scroll region
 * @rows_below: how many rows lie below the scroll region
 * @inserts: text pushes the rest of its row to the right
 * @no_wrap: text piles up in the last column
 * @charsets: the character sets in use
 * @saved_charsets: the character sets that were in use when the cursor was saved
 */
struct textlcd_terminal_modes {
	u8 rows_above;
	u8 rows_below;
	bool inserts;
	bool no_wrap;
	struct textlcd_charsets charsets;
	struct textlcd_charsets saved_charsets;
};

/**
 * struct textlcd_normal_screen - what comes back when the alternate screen is left
 * @cursor: where the cursor was
 * @rows_above: how many rows lay above the scroll region
 * @rows: the text, with all of any long row
 * @memory: the cells of @rows
 */
struct textlcd_normal_screen {
	struct textlcd_position cursor;
	u8 rows_above;
	struct textlcd_row rows[TEXTLCD_MAX_ROWS];
	struct textlcd_row_memory memory[TEXTLCD_MAX_ROWS];
};

/**
 * struct textlcd_terminal - a terminal's state besides the screen; all zeroes when new
 * @parser: holds a character or sequence that a write left unfinished
 * @modes: what sequences have turned on and off
 * @last_cell: the last cell printed, which ESC [ b repeats; 0 before the first
 * @alternate: xterm's alternate screen is in use
 * @normal: the normal screen, as it was when the alternate one was last entered
 */
struct textlcd_terminal {
	struct textlcd_parser parser;
	struct textlcd_terminal_modes modes;
	u32 last_cell;
	bool alternate;
	struct textlcd_normal_screen normal;
};

void textlcd_terminal_write(struct textlcd_terminal *terminal, struct textlcd_screen *screen,
			    const u8 *bytes, size_t count);

/* Ends a character, sequence or row that was left unfinished. The modes stay as they are. */
void textlcd_terminal_close(struct textlcd_terminal *terminal, struct textlcd_screen *screen);

#endif
