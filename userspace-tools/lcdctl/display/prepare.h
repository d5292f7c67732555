/* SPDX-License-Identifier: GPL-2.0-only */
/* A user's text as this display is to get it. */
#ifndef LCDCTL_PREPARE_H
#define LCDCTL_PREPARE_H

#include "base/errors.h"
#include "base/strings.h"
#include "display.h"

/* Adds @text to @bytes, or dies if the display cannot take it. */
void prepare_text(const struct display *display, struct string *bytes, const char *text,
		  size_t size, bool escapes);

/* Its two halves, for a caller that lays the text out in between. */
void add_text_or_die(const struct display *display, struct string *bytes, const char *text,
		     size_t size, bool escapes);
void need_room(const struct display *display, const struct string *bytes);

/* As add_text_or_die(), but a bad escape is only a @problem. */
bool add_text(const struct display *display, struct string *bytes, const char *text,
	      size_t size, bool escapes, struct problem *problem);

/* The driver would hold a final byte such as \xdf as unfinished UTF-8. This releases it. */
void finish_last_byte(struct string *bytes);

#endif
