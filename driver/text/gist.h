/* SPDX-License-Identifier: GPL-2.0-only */
/* Tells whether a row's new text is an update of its old text, from a summary of the old. */
#ifndef TEXTLCD_GIST_H
#define TEXTLCD_GIST_H

#include <linux/types.h>

#define TEXTLCD_GIST_BINS	64
#define TEXTLCD_GIST_TAILS	6U

/**
 * struct textlcd_gist - what is remembered of a text
 * @pairs: how often each pair of neighbouring cells occurs, by hash; not digits or blanks
 * @tails: hashes of the text without its first cell, its first two, and so on
 * @length: how many cells the text has
 */
struct textlcd_gist {
	u8 pairs[TEXTLCD_GIST_BINS];
	u32 tails[TEXTLCD_GIST_TAILS];
	unsigned int length;
};

void textlcd_gist_take(struct textlcd_gist *gist, const u16 *cells, unsigned int length);

/* Whether @cells differ from @gist's text only in numbers, blanks and one short word at most. */
bool textlcd_gist_is_like(const struct textlcd_gist *gist, const u16 *cells, unsigned int length);

/* Whether @cells begin with @gist's text, less its first few cells. */
bool textlcd_gist_has_tail(const struct textlcd_gist *gist, const u16 *cells, unsigned int length);

bool textlcd_cell_is_digit(u16 cell);
u32 textlcd_hash(const u16 *cells, unsigned int length);

/* A step of FNV-1a. */
static inline u32 textlcd_hash_add(u32 hash, u32 cell)
{
	return (hash ^ cell) * 16777619;
}

#endif
