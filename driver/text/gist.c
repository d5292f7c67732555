// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/string.h>

#include "gist.h"
#include "screen.h"

/* Enough for a three-letter word: with its two neighbours, four pairs go and four come. */
#define MAX_CHANGED_PAIRS	8

#define GOLDEN_RATIO		0x61c88647U

bool textlcd_cell_is_digit(u16 cell)
{
	if (textlcd_cell_is_code(cell))
		cell -= TEXTLCD_CODE_BASE;
	return cell >= '0' && cell <= '9';
}

u32 textlcd_hash(const u16 *cells, unsigned int length)
{
	u32 hash = length;

	while (length--)
		hash = textlcd_hash_add(hash, *cells++);
	return hash;
}

static void count_pairs(u8 pairs[TEXTLCD_GIST_BINS], const u16 *cells, unsigned int length)
{
	u32 last = 0;

	memset(pairs, 0, TEXTLCD_GIST_BINS);
	for (; length; length--, cells++) {
		if (textlcd_cell_is_blank(*cells) || textlcd_cell_is_digit(*cells))
			continue;
		pairs[((last << 16 | *cells) * GOLDEN_RATIO >> 24) * TEXTLCD_GIST_BINS >> 8]++;
		last = *cells;
	}
}

/* Only tails of at least half the text count, as a shorter one could match by chance. */
static unsigned int count_tails(const struct textlcd_gist *gist)
{
	return min(gist->length / 2, TEXTLCD_GIST_TAILS);
}

void textlcd_gist_take(struct textlcd_gist *gist, const u16 *cells, unsigned int length)
{
	unsigned int cut;

	count_pairs(gist->pairs, cells, length);
	gist->length = length;
	for (cut = 1; cut <= count_tails(gist); cut++)
		gist->tails[cut - 1] = textlcd_hash(cells + cut, length - cut);
}

bool textlcd_gist_is_like(const struct textlcd_gist *gist, const u16 *cells, unsigned int length)
{
	unsigned int changed = 0, bin;
	u8 pairs[TEXTLCD_GIST_BINS];

	count_pairs(pairs, cells, length);
	for (bin = 0; bin < TEXTLCD_GIST_BINS; bin++) {
		/* The counts wrap, but a small difference between them is still right. */
		s8 difference = pairs[bin] - gist->pairs[bin];

		changed += difference < 0 ? -difference : difference;
	}
	/* A short text must also be mostly unchanged, as there one word may be nearly all of it. */
	return changed <= MAX_CHANGED_PAIRS && changed <= length / 2;
}

bool textlcd_gist_has_tail(const struct textlcd_gist *gist, const u16 *cells, unsigned int length)
{
	unsigned int cut;

	for (cut = 1; cut <= count_tails(gist); cut++)
		if (gist->length - cut <= length &&
		    textlcd_hash(cells, gist->length - cut) == gist->tails[cut - 1])
			return true;
	return false;
}
