/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading big digits from the dots, with no knowledge of their font or of where each begins. */
#ifndef GUEST_DIGITS_H
#define GUEST_DIGITS_H

#include "glass.h"

/*
 * The digits and colons in the top left @columns by @rows cells. Only two or more blank columns
 * of dots part one figure from the next, so digits that run together read as one, or as '?'.
 */
const char *read_big_digits(const struct glass *glass, int columns, int rows);

#endif
