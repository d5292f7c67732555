/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * People redraw by clearing and then writing a piece at a time. So that this
 * does not flicker, the glass keeps a row's old text until the new text is complete.
 */
#ifndef TEXTLCD_HOLD_H
#define TEXTLCD_HOLD_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_hold - whether one row of the glass keeps its old text
 * @until: when the glass is to stop keeping the old text
 * @written: the greatest length that the new text has had so far
 * @moved_length: the old text's length if it scrolled or had a field, else 0
 * @greeting: the old text is the greeting, which is never kept
 * @differs: the new text is not just the beginning of the old
 * @active: the glass is keeping the old text
 */
struct textlcd_hold {
	s64 until;
	u16 written;
	u16 moved_length;
	bool greeting;
	bool differs;
	bool active;
};

/* Returns whether the glass is to keep @shown on @row. If not, sets the row's grace_ms to 0. */
bool textlcd_hold_update(struct textlcd_hold *hold, struct textlcd_screen *screen,
			 unsigned int row, const u32 *shown, s64 now);

#endif
