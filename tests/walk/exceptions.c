// SPDX-License-Identifier: GPL-2.0-only
/* Each exception names what the manual says today, and excuses no more than it must. */
#include <stdlib.h>
#include <string.h>

#include "exceptions.h"

/* They lapse once another release is the last. Delete them before you change this for new ones. */
#define CORRECTED_RELEASE	"1.5.0"

static bool is_sequence(const struct step *step)
{
	return step->kind == STEP_WRITE && step->text[0] == '\033';
}

static bool moves_to_a_column(const struct step *step)
{
	if (step->kind == STEP_IOCTL)
		return step->request == TEXTLCD_SET_CURSOR;
	return is_sequence(step) && (strchr("HfG`", step->text[step->size - 1]) ||
				     strstr(step->text, "[Lx"));
}

/* text.md: in a row with text after its field, an absolute column is the display's. */
static bool is_column_after_field(const struct trip *trip, const struct subject *today,
				  const struct subject *release)
{
	const struct step *last = &trip->steps[trip->count - 1];
	bool is_placed = false, has_tail = false;
	unsigned int tails = 0, row = 0;
	struct sight old, new;

	release->begin(&trip->setup);
	today->begin(&trip->setup);
	for (const struct step *step = trip->steps; step <= last; step++) {
		release->take(step, true);
		release->look(&old);
		today->take(step, true);
		today->look(&new);
		/* The step may have ended the field, or flushed half a character into its tail. */
		has_tail = (tails | old.tails) >> new.cursor.row & 1;
		tails = old.tails;
		if (moves_to_a_column(step))
			is_placed = has_tail;
		else if (step < last)
			is_placed &= new.cursor.row == row;
		row = new.cursor.row;
	}
	if (last->kind == STEP_IOCTL && last->request == TEXTLCD_GET_CURSOR)
		return has_tail;
	/* Text that was placed before the field may run on into it. */
	return is_placed &&
	       (moves_to_a_column(last) || (last->kind <= STEP_TERMINAL && !is_sequence(last)));
}

/* characters.md: these are parts of big digits. */
static bool has_new_character(const struct step *step)
{
	return strstr(step->text, "‗") || strstr(step->text, "⦁") || strstr(step->text, "⎸");
}

bool is_exception(const struct trip *trip, const struct subject *today,
		  const struct subject *release)
{
	if (strcmp(getenv("LAST_RELEASE") ?: "", CORRECTED_RELEASE) != 0)
		return false;
	for (int i = 0; i < trip->count; i++)
		if (has_new_character(&trip->steps[i]))
			return true;
	return is_column_after_field(trip, today, release);
}
