/* SPDX-License-Identifier: GPL-2.0-only */
/* Looks into a subject's screen and view, by what has the same name in every release. */
#ifndef INSPECT_H
#define INSPECT_H

#include "subject.h"
#include "text/view.h"

/* Each returns what is wrong, or NULL. */
const char *screen_fault(const struct textlcd_screen *screen);
const char *cells_fault(const struct textlcd_screen *screen);
const char *view_fault(const struct textlcd_view *view, const struct textlcd_screen *screen);

void look_at(struct sight *sight, const struct textlcd_view *view,
	     const struct textlcd_screen *screen);
void print_screen(const struct textlcd_view *view, const struct textlcd_screen *screen);

u32 hash_bytes(u32 hash, const void *bytes, size_t size);

#endif
