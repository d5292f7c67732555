/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts aside all that users have written to a display, and gives it back. */
#ifndef LCDCTL_KEPT_SCREEN_H
#define LCDCTL_KEPT_SCREEN_H

#include "base/strings.h"
#include "display.h"

#define ALL_MODES_BUT_FONT	(TEXTLCD_MODE_FONT_5X10 - 1)

struct kept_screen {
	int terminal;		/* whose alternate screen keeps the rows, or -1 */
	int shift;		/* to the left */
	uint32_t modes;
	struct textlcd_glyph glyphs[8];
	bool defined[8];

	/* What was in sight, for where the terminal has kept nothing. */
	struct string text;
	struct textlcd_cells cells;
	struct textlcd_cursor cursor;
};

/* Leaves the text in any state. Clear the screen and release the glyphs before giving it back. */
void screen_keep(const struct display *display, struct kept_screen *kept);
void screen_give_back(const struct display *display, struct kept_screen *kept);

#endif
