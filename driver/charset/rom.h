/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters each character ROM holds. No function here may be given TEXTLCD_ROM_RAW. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/textlcd.h>
#include <linux/types.h>

/* As in sysfs and the device tree, by enum textlcd_rom. It ends with NULL. */
extern const char * const textlcd_rom_names[];

/* True for the ASCII that is in its usual place in every ROM. */
static inline bool textlcd_rom_is_common(u32 c)
{
	return (c >= 'a' && c <= 'z') || (c >= ' ' && c <= 'Z' && c != '$' && c != '@');
}

/* The code of @c in @rom, or 0 if it has none. */
u8 textlcd_rom_code(enum textlcd_rom rom, u32 c);

/* The character that @code usually stands for in @rom, or 0 if it has none. */
u32 textlcd_rom_reading(enum textlcd_rom rom, u8 code);

#endif
