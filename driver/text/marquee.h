/* SPDX-License-Identifier: GPL-2.0-only */
/* Which part of a row scrolls, and how far it has. */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "gist.h"
#include "screen.h"

/**
 * struct textlcd_window - where a row's field, or all of a row without one, is shown
 * @start: its first column, which is the same in the row and on the display
 * @end: the column of the row where the text after the field begins
 * @width: how many columns of the display it takes
 * @offset: how many cells have scrolled out of it to the left
 * @moves_text: not every cell of the row is shown in its own column
 */
struct textlcd_window {
	u16 start;
	u16 end;
	u16 width;
	u16 offset;
	bool moves_text;
};

/**
 * struct textlcd_marquee - the scrolling of one row
 * @running: the row is scrolling. If not, the other members are as they were when it stopped.
 * @is_tail: the text is the previous text without its first few cells
 * @text_hash: tells the same text written again from a new one
 * @gist: a summary of the text, against which a changed text is judged
 * @offset: how many cells have scrolled out of the window
 * @step_ms: the time between steps that is in use, kept so that a new setting is noticed
 * @pause_ms: the pause at the beginning that is in use, kept for the same reason
 * @moved_at: when the last step was due, which may be before it was made
 * @stopped_at: when @running was last cleared
 * @dark_since: if the display was off at the last call, the time of that call; else 0
 * @settles_at: after a change of text, when to take @gist again; else 0
 */
struct textlcd_marquee {
	bool running;
	bool is_tail;
	u32 text_hash;
	struct textlcd_gist gist;
	unsigned int offset;
	u32 step_ms;
	u32 pause_ms;
	s64 moved_at;
	s64 stopped_at;
	s64 dark_since;
	s64 settles_at;
};

/* Sets @window to the place of @row's field, or to the whole row, with no scrolling yet. */
void textlcd_window_open(struct textlcd_window *window, const struct textlcd_screen *screen,
			 unsigned int row);

/* The length of the window's text without trailing blanks if it is to scroll, else 0. */
unsigned int textlcd_marquee_length(const struct textlcd_window *window,
				    const struct textlcd_screen *screen,
				    const struct textlcd_row *row);

/* Brings the marquee of @row up to @now, and scrolls @window. Returns when to call it again. */
s64 textlcd_marquee_advance(struct textlcd_marquee *marquee, struct textlcd_window *window,
			    const struct textlcd_screen *screen, unsigned int row, s64 now);

#endif
