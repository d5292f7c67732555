// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "light.h"

int light_percent(const struct display *display)
{
	int level = attribute_number(display, "brightness");
	int max = attribute_number(display, "max_brightness");

	return level && max ? (100 * level + max / 2) / max ?: 1 : 0;
}

/* The LED's multi_index is always "red green blue". */
int light_colour(const struct display *display)
{
	int max = attribute_number(display, "max_brightness") ?: 1, colour = 0;
	const char *next = attribute_get(display, "multi_intensity");

	for (int i = 0; i < 3; i++) {
		char *end;
		long level = strtol(next, &end, 10);

		colour = colour << 8 | (level < max ? level * LIGHT_FULL / max : LIGHT_FULL);
		next = end;
	}
	return colour;
}
