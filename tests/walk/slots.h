/* SPDX-License-Identifier: GPL-2.0-only */
/* Holds frames to the rules for glyph slots in Documentation/characters.md. */
#ifndef WALK_SLOTS_H
#define WALK_SLOTS_H

#include "render/frame.h"

/* For a new display. */
void slots_begin(void);

/* Call for every frame, in order. Returns the rule that @frame breaks, or NULL. */
const char *slots_fault(const struct textlcd_frame *frame, const struct textlcd_view *view,
			const struct textlcd_screen *screen);

/* Whether the shapes in sight and the user glyphs are more than one controller has slots for. */
bool are_slots_short(const struct textlcd_view *view, const struct textlcd_screen *screen);

#endif
