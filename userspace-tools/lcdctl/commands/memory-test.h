/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of "lcdctl test" that reads the controller back. */
#ifndef LCDCTL_MEMORY_TEST_H
#define LCDCTL_MEMORY_TEST_H

#include "display/display.h"

/* Says what it finds, and returns whether all is well. */
bool test_memory(const struct display *display);

#endif
