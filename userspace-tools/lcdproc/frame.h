/* SPDX-License-Identifier: GPL-2.0-only */
/* One picture in the making, as Unicode characters: the kernel draws their shapes. */
#ifndef FRAME_H
#define FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <linux/textlcd.h>

/* A cell takes at most 12 bytes of text and 24 of sequences. 256 covers a frame's own sequences. */
#define FRAME_MAX_BYTES	(36 * TEXTLCD_MAX_CELLS + 256)
#define FRAME_MAX_MARKS	2

struct frame_cell {
	uint32_t c;				/* 0 if nothing is drawn here */
	uint32_t marks[FRAME_MAX_MARKS];	/* accents and joiners that follow it, or 0 */
	unsigned int string;			/* its string's number; 0 for a bar or picture */
};

struct frame {
	int columns, rows;
	struct frame_cell cells[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];
	unsigned int strings;			/* how many have been drawn */
	int cursor_x, cursor_y, cursor_type;
};

/* The arguments are LCDd's. Whatever falls outside the frame is left out. */
void frame_clear(struct frame *frame);
void frame_text(struct frame *frame, int x, int y, const char *text, bool is_utf8);
void frame_bar_right(struct frame *frame, int x, int y, int cells, int level);
void frame_bar_up(struct frame *frame, int x, int y, int cells, int level);
void frame_big_digit(struct frame *frame, int x, int digit);
/* False if there is no such icon. */
bool frame_icon(struct frame *frame, int x, int y, int icon);

/* What to write to a display for it to show @frame. Returns the size. */
size_t frame_encode(const struct frame *frame, const struct textlcd_info *display,
		    char bytes[FRAME_MAX_BYTES]);

#endif
