/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots of a panel, as characters on a terminal. */
#ifndef VIEWER_TERMINAL_H
#define VIEWER_TERMINAL_H

#include "sight.h"

/* Plain text, in the flow of other output. */
void terminal_print(const struct sight *sight);

/* How many lines terminal_draw() takes; and whether they fit, with a few to spare. */
int terminal_lines(const struct sight *sight);
bool terminal_has_room(const struct sight *sight);
/* Clears the terminal and keeps all other output below its first @lines. */
void terminal_make_room(int lines);
/* In colour at the top, leaving the cursor where it is. */
void terminal_draw(const struct sight *sight);

#endif
