/* SPDX-License-Identifier: GPL-2.0-only */
/* News is what wakes the backlight: a change in the screen's letters, but not in its digits. */
#ifndef TEXTLCD_NEWS_H
#define TEXTLCD_NEWS_H

#include <linux/types.h>

#include "view.h"

/**
 * struct textlcd_letters - a summary of one row's letters; all zeroes if it has none
 * @hash: a hash of all the letters, in their order
 * @is_kept: they are the old letters, which the glass is keeping through a redraw
 * @count: how many letters @first has
 * @first: the low bytes of the first letters; sized to keep struct textlcd_news within 2 KiB
 * @later: the remaining letters, each counted in a bin that is chosen by @hash up to that letter
 */
struct textlcd_letters {
	u32 hash;
	bool is_kept;
	u8 count;
	u8 first[176];
	u8 later[64];
};

/**
 * struct textlcd_news - what is remembered of the screen; all zeroes at first
 * @known: each row's letters as they were at the last news
 * @shown: each row's letters as they are on the display now
 * @writer: the screen's writer when @shown last changed
 * @settles_at: when that writer will seem to have finished
 * @differs_since: since when @shown has differed from @known, or 0 if it does not
 * @due: when that difference becomes news, or 0 if there is none
 */
struct textlcd_news {
	struct textlcd_letters known[TEXTLCD_MAX_ROWS];
	struct textlcd_letters shown[TEXTLCD_MAX_ROWS];
	s64 writer;
	s64 settles_at;
	s64 differs_since;
	s64 due;
};

/*
 * Returns whether there is news. Call it with a fresh @view after each change, and at
 * @news->due. With @writer_waits, fsync() has shown that the text is complete.
 */
bool textlcd_news_check(struct textlcd_news *news, const struct textlcd_view *view,
			const struct textlcd_screen *screen, bool writer_waits, s64 now);

#endif
