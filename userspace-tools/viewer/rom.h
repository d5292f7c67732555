/* SPDX-License-Identifier: GPL-2.0-only */
/* What each ROM code looks like on the simulated glass. Shares nothing with the driver. */
#ifndef VIEWER_ROM_H
#define VIEWER_ROM_H

#include <stdint.h>

enum viewer_rom {
	VIEWER_ROM_A00,
	VIEWER_ROM_A02,
	VIEWER_ROM_CYRILLIC,
	VIEWER_ROM_ST7066_0B,
	VIEWER_ROM_KS0073,
	VIEWER_ROM_ST7032,
};

/* By the name that the driver's attribute has for it. Any other name gives A00. */
enum viewer_rom rom_named(const char *name);

/*
 * Five bits a row, bit 4 leftmost. Only the tall letters of A00 reach rows 8-10.
 * A code with no picture, such as one of CGRAM's, comes back blank.
 */
void rom_picture(enum viewer_rom rom, uint8_t code, uint8_t rows[11]);

#endif
