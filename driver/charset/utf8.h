/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The kernel's encoder is part of NLS, which is a lot to depend on for this. The
 * tools use this file too, as libc's encoder depends on a locale; hence __u8 and __u32.
 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/types.h>

/* Writes up to four bytes, and returns how many. */
static inline unsigned int textlcd_put_utf8(__u8 *text, __u32 c)
{
	unsigned int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000), i;
	static const __u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };

	text[0] = lead[more] | c >> 6 * more;
	for (i = more; i; i--, c >>= 6)
		text[i] = 0x80 | (c & 0x3f);
	return more + 1;
}

#endif
