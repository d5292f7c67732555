/* SPDX-License-Identifier: GPL-2.0-only */
/* A text in big digits, as rows for the display. Python's big() gives the same. */
#ifndef LCDCTL_BIG_TEXT_H
#define LCDCTL_BIG_TEXT_H

#include "../../common/big-digits.h"
#include "base/strings.h"
#include "display/display.h"

#define PARTS	(sizeof(BIG_PARTS) - 1)

struct drawing {
	const char *text;
	int height;			/* 2, 3 or 4 */
	bool is_narrow;			/* the digits are narrow_digit()'s */
	char glyphs[PARTS];		/* without UTF-8, the user glyph that shows each part */

	/* What spell_big() makes of the members above. */
	struct string rows[TEXTLCD_MAX_ROWS];
	int width;
};

void spell_big(const struct display *display, struct drawing *drawing);

/* Spells it, closed up if it does not fit @width with gaps. Dies if that is not enough. */
void fit_big(const struct display *display, struct drawing *drawing, int width);

#endif
