// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/time64.h>

#include "hold.h"

/* A row with text is finished once the cursor has moved back in it, or to another row. */
static bool is_finished(const struct textlcd_screen *screen, unsigned int row)
{
	unsigned int length = screen->rows[row].length;

	return length && (screen->cursor.row != row || screen->cursor.column < length);
}

/* Whether to show the row now would blank any of the old text in @shown. */
static bool would_blank(const struct textlcd_hold *hold, const struct textlcd_screen *screen,
			unsigned int row, const u32 *shown)
{
	struct textlcd_position at = { .row = row };

	if (hold->moved_length)
		return screen->rows[row].length < hold->moved_length;

	for (; at.column < textlcd_layout_columns(&screen->layout); at.column++)
		if (textlcd_cell_is_blank(textlcd_screen_get(screen, at)) &&
		    !textlcd_cell_is_blank(shown[at.column]))
			return true;
	return false;
}

static bool is_beginning_of(const struct textlcd_screen *screen, unsigned int row, const u32 *shown)
{
	struct textlcd_position at = { .row = row };

	for (; at.column < screen->rows[row].length; at.column++)
		if (at.column == textlcd_layout_columns(&screen->layout) ||
		    textlcd_screen_get(screen, at) != shown[at.column])
			return false;
	return true;
}

/* Only a row that grows gets a later deadline, so repeated clears cannot keep old text for ever. */
static void set_deadline(struct textlcd_hold *hold, const struct textlcd_screen *screen,
			 unsigned int row, const u32 *shown)
{
	const struct textlcd_row *text = &screen->rows[row];
	s64 grace_ms = text->grace_ms;

	if (!hold->active)
		*hold = (struct textlcd_hold){
			.until = TEXTLCD_NEVER,
			.moved_length = hold->moved_length,
		};

	/* Each new piece restarts the wait, up to the first piece that differs from the glass. */
	if (text->length > hold->written && !hold->differs) {
		hold->written = text->length;
		hold->differs = !is_beginning_of(screen, row, shown);
		hold->until = TEXTLCD_NEVER;
		grace_ms = TEXTLCD_GRACE_ROW_MS;
	}
	hold->until = min(hold->until, screen->changed_at + grace_ms * NSEC_PER_MSEC);
}

bool textlcd_hold_update(struct textlcd_hold *hold, struct textlcd_screen *screen,
			 unsigned int row, const u32 *shown, s64 now)
{
	if (screen->rows[row].grace_ms && !hold->greeting && textlcd_screen_is_native(screen) &&
	    !is_finished(screen, row) && would_blank(hold, screen, row, shown)) {
		set_deadline(hold, screen, row, shown);
		hold->active = now < hold->until;
	} else {
		hold->active = false;
	}

	hold->greeting = screen->greeting;
	if (!hold->active)
		screen->rows[row].grace_ms = 0;
	return hold->active;
}
