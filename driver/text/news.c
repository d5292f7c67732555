// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "charset/rom.h"
#include "news.h"

/*
 * Half-way through a redraw the letters differ, though they may end up the same. So a change
 * is news only after LASTING_NS or, if it adds a letter, once no letter has changed for PAUSE_NS.
 * If the letters' writer goes on with less than PIECE_NS between writes, it has not finished.
 */
#define LASTING_NS	(1000LL * NSEC_PER_MSEC)
#define PAUSE_NS	(40LL * NSEC_PER_MSEC)
#define PIECE_NS	(15LL * NSEC_PER_MSEC)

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
	unsigned int columns = textlcd_layout_columns(&screen->layout);
	unsigned int end = scrolls ? screen->rows[row].length : columns;
	struct textlcd_position at = { .row = row };

	*letters = (struct textlcd_letters){};
	for (; at.column < end; at.column++) {
		u32 cell = scrolls ? textlcd_screen_get(screen, at) : view->cells[row][at.column];

		if (!is_letter(screen, cell))
			continue;
		letters->hash = textlcd_hash_add(letters->hash, cell);
		if (letters->count < sizeof(letters->first))
			letters->first[letters->count++] = cell;
		else
			letters->later[letters->hash % sizeof(letters->later)]++;
	}
}

/* Whether @old has all of @letters, in order. Past first[], a chance match may say yes. */
static bool contains_letters(const struct textlcd_letters *old,
			     const struct textlcd_letters *letters)
{
	unsigned int i, found = 0;

	for (i = 0; i < old->count && found < letters->count; i++)
		found += old->first[i] == letters->first[found];
	for (i = 0; i < sizeof(old->later); i++)
		if (letters->later[i] > old->later[i])
			return false;
	return found == letters->count;
}

bool textlcd_news_check(struct textlcd_news *news, const struct textlcd_view *view,
			const struct textlcd_screen *screen, bool writer_waits, s64 now)
{
	unsigned int rows = textlcd_layout_rows(&screen->layout), row, old;
	bool differs = false, has_new_letter = false;

	for (row = 0; row < rows; row++) {
		struct textlcd_letters *shown = &news->shown[row], *known = &news->known[row];
		u32 hash = shown->hash;

		/* A row that the glass is keeping through a redraw still has its old letters. */
		shown->is_kept = view->holds[row].active;
		if (!shown->is_kept)
			find_letters(shown, view, screen, row);
		if (shown->hash != hash) {
			news->settles_at = screen->changed_at + PAUSE_NS;
			news->writer = screen->writer;
		}
		/* Letters lost in a redraw that has already woken the light are not news again. */
		if (known->is_kept && contains_letters(known, shown))
			*known = *shown;
		differs |= shown->hash != known->hash;

		/* Any old row may have had the letters, as rows move up. */
		for (old = 0; old < rows && !contains_letters(&news->known[old], shown); )
			old++;
		/* A kept row is about to be replaced, so its letters do not count as new. */
		has_new_letter |= old == rows && !shown->is_kept;
	}

	if (screen->writer == news->writer)
		news->settles_at = max(news->settles_at, screen->changed_at + PIECE_NS);
	news->differs_since = differs ? news->differs_since ?: now : 0;
	news->due = differs ? news->differs_since + LASTING_NS : 0;
	if (has_new_letter)
		news->due = min(news->due, writer_waits ? now : news->settles_at);
	if (!differs || now < news->due)
		return false;
	memcpy(news->known, news->shown, sizeof(news->known));
	news->differs_since = 0;
	news->due = 0;
	return true;
}
