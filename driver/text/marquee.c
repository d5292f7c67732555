// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/time64.h>

#include "marquee.h"

/* A row that is blanked and written again within this time scrolls on from where it was. */
#define REWRITE_GRACE_NS	(500LL * NSEC_PER_MSEC)

/*
 * New text is compared with the row as it was this long ago. Otherwise a new title
 * that arrives a byte at a time would look like many small updates.
 */
#define SETTLE_NS		(40LL * NSEC_PER_MSEC)

void textlcd_window_open(struct textlcd_window *window, const struct textlcd_screen *screen,
			 unsigned int row)
{
	const struct textlcd_row *text = &screen->rows[row];
	const struct textlcd_field *field = &text->field;
	unsigned int tail_column = textlcd_row_tail_column(text, screen->layout.columns);

	if (field->exists)
		*window = (struct textlcd_window){
			.start = field->start,
			.end = field->end,
			.width = tail_column - field->start,
			.moves_text = true,
		};
	else
		*window = (struct textlcd_window){
			.end = TEXTLCD_MAX_ROW_LENGTH,
			.width = TEXTLCD_MAX_ROW_LENGTH,
		};
}

unsigned int textlcd_marquee_length(const struct textlcd_window *window,
				    const struct textlcd_screen *screen,
				    const struct textlcd_row *row)
{
	unsigned int width = row->field.exists ? window->width : screen->layout.columns;
	unsigned int end = window->end;

	if (!textlcd_screen_is_native(screen) || (screen->modes & TEXTLCD_MODE_SHIFT_ON_ENTRY) ||
	    (screen->settings.overflow != TEXTLCD_OVERFLOW_SCROLL && !row->field.exists) || !width)
		return 0;

	for (end = min(end, row->length); end > window->start + width; end--)
		if (!textlcd_cell_is_blank(textlcd_row_get(row, end - 1)))
			return end - window->start;
	return 0;
}

static bool textlcd_marquee_is_update(struct textlcd_marquee *marquee, const u16 *cells,
				      unsigned int length)
{
	/*
	 * A program that scrolls by itself drops the first cells again and again, and that
	 * is no update. But a single drop may be a number losing a digit, as "15%" to "5%".
	 */
	bool may_be_number = marquee->offset && !marquee->is_tail && textlcd_cell_is_digit(*cells);

	marquee->is_tail = textlcd_gist_has_tail(&marquee->gist, cells, length);
	return (!marquee->is_tail || may_be_number) && marquee->offset <= length &&
	       textlcd_gist_is_like(&marquee->gist, cells, length);
}

/* Restarts the scrolling, unless @cells are the previous text or an update of that text. */
static void textlcd_marquee_follow(struct textlcd_marquee *marquee, const u16 *cells,
				   unsigned int length, s64 now)
{
	bool restart = !marquee->running &&
		       (!marquee->text_hash || now - marquee->stopped_at > REWRITE_GRACE_NS);
	u32 hash = textlcd_hash(cells, length);

	if (hash != marquee->text_hash) {
		restart |= !textlcd_marquee_is_update(marquee, cells, length);
		marquee->text_hash = hash;
		marquee->settles_at = marquee->settles_at ?: now + SETTLE_NS;
	}
	if (restart) {
		marquee->offset = 0;
		marquee->moved_at = now;
	}
	if (marquee->settles_at && now >= marquee->settles_at) {
		textlcd_gist_take(&marquee->gist, cells, length);
		marquee->settles_at = 0;
	}
	marquee->running = true;
}

static s64 textlcd_marquee_due(const struct textlcd_marquee *marquee)
{
	bool pausing = !marquee->offset && marquee->pause_ms;
	s64 stay_ms = pausing ? marquee->pause_ms : marquee->step_ms;

	return marquee->step_ms ? marquee->moved_at + stay_ms * NSEC_PER_MSEC : TEXTLCD_NEVER;
}

s64 textlcd_marquee_advance(struct textlcd_marquee *marquee, struct textlcd_window *window,
			    const struct textlcd_screen *screen, unsigned int row, s64 now)
{
	const struct textlcd_row *text = &screen->rows[row];
	unsigned int length = textlcd_marquee_length(window, screen, text);
	const struct textlcd_settings *settings = &screen->settings;
	s64 due;

	/* The time for which the display has been off does not count towards the next step. */
	if (marquee->dark_since)
		marquee->moved_at += now - marquee->dark_since;
	marquee->dark_since = textlcd_screen_is_on(screen) ? 0 : now;

	if (!length) {
		if (marquee->running)
			marquee->stopped_at = now;
		marquee->running = false;
		return TEXTLCD_NEVER;
	}
	textlcd_marquee_follow(marquee, &text->memory->cells[window->start], length, now);

	/* A new rate counts from now, or a faster one would make the text jump ahead. */
	if (marquee->step_ms != settings->scroll_step_ms ||
	    marquee->pause_ms != settings->scroll_pause_ms) {
		marquee->step_ms = settings->scroll_step_ms;
		marquee->pause_ms = settings->scroll_pause_ms;
		marquee->moved_at = now;
	}

	while ((due = textlcd_marquee_due(marquee)) <= now) {
		marquee->offset = (marquee->offset + 1) % (length + 1);
		marquee->moved_at = due;
	}
	window->offset = marquee->offset;
	window->moves_text = true;
	if (marquee->dark_since)
		due = TEXTLCD_NEVER;
	return marquee->settles_at ? min(due, marquee->settles_at) : due;
}
