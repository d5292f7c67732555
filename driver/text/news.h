/* SPDX-License-Identifier: GPL-2.0-only */
/* News is what wakes the backlight: a change in the screen's letters, but not in its digits. */
#ifndef TEXTLCD_NEWS_H
#define TEXTLCD_NEWS_H

#include <linux/types.h>

#include "view.h"

/**
 * struct textlcd_letters - a summary of one row's letters; all zeroes if it has none
 * @hash: a hash of all the letters, in their order
 * @count: how many letters @first has
 * @first: the low byte of each of the first letters
 */
struct textlcd_letters {
	u32 hash;
	u8 count;
	u8 first[TEXTLCD_MAX_COLUMNS];
};

/**
 * struct textlcd_news - what is remembered of the screen; all zeroes at first
 * @rows: the letters as they were at the last news
 * @differs_since: since when the letters have differed from @rows, or 0 if they do not
 * @due: when that difference becomes news, or 0 if there is none
 */
struct textlcd_news {
	struct textlcd_letters rows[TEXTLCD_MAX_ROWS];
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
