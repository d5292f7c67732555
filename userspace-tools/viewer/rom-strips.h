/* SPDX-License-Identifier: GPL-2.0-only */
/* The drawings behind rom_picture(). They are likenesses, not any maker's bitmaps. */
#ifndef VIEWER_ROM_STRIPS_H
#define VIEWER_ROM_STRIPS_H

#include <stdint.h>

#define ROM_ROWS	11

/*
 * The pictures of the codes from @first, side by side with a space between.
 * Rows left out are blank. A list of strips ends with an empty one.
 */
struct rom_strip {
	uint8_t first;
	const char *rows[ROM_ROWS];
};

extern const struct rom_strip rom_ascii[], rom_a00[], rom_a02[], rom_cyrillic[];
extern const struct rom_strip rom_st7066_0b[], rom_ks0073[];

#endif
