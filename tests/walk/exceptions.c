// SPDX-License-Identifier: GPL-2.0-only
/*
 * An exception quotes the sentence of the manual that the old result broke. It adds a step that
 * should change nothing, but that puts the last release right. So it excuses that one fault only.
 */
#include <string.h>

#include "check.h"
#include "exceptions.h"

/*
 * text.md: writing over a long row's last cell in sight drops its ending if "the new text began in
 * the first column, or it puts a blank in that cell. Otherwise the rest of the row stays."
 * A restored cursor always counted as being in the first column, until it was moved.
 */
static void move_after_restoring(const struct subject *driver, const struct step *step)
{
	static const struct step by_no_cells = {
		.kind = STEP_IOCTL, .request = TEXTLCD_SHIFT, .numbers = { TEXTLCD_SHIFT_CURSOR },
	};

	if (strcmp(step->text, "\0338") == 0 || strcmp(step->text, "\033[u") == 0)
		driver->take(&by_no_cells, true);
}

/* Each is called after every step. */
static void (* const corrections[])(const struct subject *driver, const struct step *step) = {
	move_after_restoring,
};

bool is_exception(const struct trip *trip, const struct subject *today,
		  const struct subject *release)
{
	for (size_t n = 0; n < COUNT(corrections); n++) {
		struct sight right, ours;

		today->begin(&trip->setup);
		release->begin(&trip->setup);
		for (int i = 0; i < trip->count; i++) {
			today->take(&trip->steps[i], true);
			release->take(&trip->steps[i], true);
			corrections[n](today, &trip->steps[i]);
			corrections[n](release, &trip->steps[i]);
		}
		today->look(&ours);
		release->look(&right);
		if (memcmp(&ours, &right, sizeof(right)) == 0)
			return true;
	}
	return false;
}
