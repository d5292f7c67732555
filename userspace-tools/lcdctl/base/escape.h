/* SPDX-License-Identifier: GPL-2.0-only */
/* From a user's text to the bytes that the driver is given. */
#ifndef LCDCTL_ESCAPE_H
#define LCDCTL_ESCAPE_H

#include "errors.h"
#include "strings.h"

/* So that it stays text: controls other than newline and tab become '?'. */
void add_as_text(struct string *bytes, const char *text, size_t size);

/* Controls stay, and backslash escapes are expanded as printf(1) does. */
bool add_with_escapes(struct string *bytes, const char *text, size_t size,
		      struct problem *problem);

#endif
