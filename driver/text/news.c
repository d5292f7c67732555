// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/time64.h>

#include "charset/rom.h"
#include "news.h"

/*
 * Half-way through a redraw the letters differ, though they may end up the same. So a change
 * is news only after LASTING_NS or, if it adds a letter, after PAUSE_NS with no write.
 */
#define LASTING_NS	(1000LL * NSEC_PER_MSEC)
#define PAUSE_NS	(40LL * NSEC_PER_MSEC)

static bool is_letter(const struct textlcd_screen *screen, u32 cell)
{
	enum textlcd_rom rom = screen->settings.rom;
	u8 code = cell;

	if (textlcd_cell_is_code(cell))
		cell = rom == TEXTLCD_ROM_RAW ? code : textlcd_rom_reading(rom, code);
	/* With rom=raw, 0xff is the full block that bars are made of, not the letter U+00FF. */
	return textlcd_charset_is_letter(cell) && !(rom == TEXTLCD_ROM_RAW && code == 0xff);
}

static void find_letters(struct textlcd_letters *letters, const struct textlcd_view *view,
			 const struct textlcd_screen *screen, unsigned int row)
{
	/* What is out of sight counts only if it will scroll in. */
	bool scrolls = view->windows[row].moves_text;
	unsigned int end = scrolls ? screen->rows[row].length : screen->layout.columns;
	struct textlcd_position at = { .row = row };

	for (; at.column < end; at.column++) {
		u32 cell = scrolls ? textlcd_screen_get(screen, at) : view->cells[row][at.column];

		if (!is_letter(screen, cell))
			continue;
		letters->hash = textlcd_hash_add(letters->hash, cell);
		if (letters->count < sizeof(letters->first))
			letters->first[letters->count++] = cell;
	}
}

/* Whether some old row has all of @letters, in order. Any row will do, as rows move up. */
static bool are_left_over(const struct textlcd_letters *letters, const struct textlcd_news *news)
{
	const struct textlcd_letters *old;
	unsigned int i, found;

	for (old = news->rows; old < news->rows + TEXTLCD_MAX_ROWS; old++) {
		for (i = 0, found = 0; i < old->count && found < letters->count; i++)
			found += old->first[i] == letters->first[found];
		if (found == letters->count)
			return true;
	}
	return false;
}

bool textlcd_news_check(struct textlcd_news *news, const struct textlcd_view *view,
			const struct textlcd_screen *screen, bool writer_waits, s64 now)
{
	bool differs = false, has_new_letter = false;
	struct textlcd_news fresh = {};
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++) {
		/* A row that is being redrawn has no letters until it is shown. */
		if (!view->holds[row].active)
			find_letters(&fresh.rows[row], view, screen, row);
		differs |= fresh.rows[row].hash != news->rows[row].hash;
		has_new_letter |= !are_left_over(&fresh.rows[row], news);
	}

	news->differs_since = differs ? news->differs_since ?: now : 0;
	news->due = differs ? news->differs_since + LASTING_NS : 0;
	if (has_new_letter)
		news->due = min(news->due, writer_waits ? now : screen->changed_at + PAUSE_NS);
	if (!differs || now < news->due)
		return false;
	*news = fresh;
	return true;
}
