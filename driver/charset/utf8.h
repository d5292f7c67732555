/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The kernel's UTF-8 is part of NLS, which is a lot to depend on for this. The
 * tools use this file too, as libc's UTF-8 depends on a locale; hence __u8, and no bool.
 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/types.h>

/* How many bytes the character has that begins with @lead, which is from 0xc2 to 0xf4. */
static inline unsigned int textlcd_utf8_size(__u8 lead)
{
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* Whether @byte may follow the @count bytes at @text, which begin a character. */
static inline int textlcd_utf8_continues(const __u8 *text, unsigned int count, __u8 byte)
{
	/* Some second bytes would make an overlong form, a surrogate or too high a value. */
	__u8 lead = count == 1 ? text[0] : 0;
	__u8 low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	__u8 high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= low && byte <= high;
}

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
