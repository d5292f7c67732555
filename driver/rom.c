// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROMs, model-labelled from the pictures in their datasheets.
 * The tables are in Unicode order. They leave out the ASCII that all three
 * share, and the look-alikes that hold for any ROM (see charset-forms.h).
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "rom.h"

/* @count characters from @first have the codes from @code. */
struct textlcd_run {
	u32 first;
	u8 count;
	u8 code;
	bool second_reading;
};

#define RUN(first, code, count)	{ first, count, code, false }
#define ONE(c, code)		{ c, 1, code, false }
#define ALSO(c, code)		{ c, 1, code, true }

static const struct textlcd_run textlcd_a00[] = {
	RUN(0x007b, 0x7b, 3),		/* { | } */
	RUN(0x00a2, 0xec, 2),		/* ¢ £ */
	ONE(0x00a5, 0x5c),		/* ¥ */
	ONE(0x00b0, 0xdf),		/* ° */
	ONE(0x00b5, 0xe4),		/* µ */
	ALSO(0x00b7, 0xa5),		/* · */
	ONE(0x00e4, 0xe1),		/* ä */
	ONE(0x00f1, 0xee),		/* ñ */
	ONE(0x00f6, 0xef),		/* ö */
	ONE(0x00f7, 0xfd),		/* ÷ */
	ONE(0x00fc, 0xf5),		/* ü */
	ONE(0x02e3, 0xeb),		/* ˣ */
	ALSO(0x0398, 0xf2),		/* Θ */
	ONE(0x03a3, 0xf6),		/* Σ */
	ONE(0x03a9, 0xf4),		/* Ω */
	ONE(0x03b1, 0xe0),		/* α */
	ONE(0x03b2, 0xe2),		/* β */
	ONE(0x03b5, 0xe3),		/* ε */
	ONE(0x03b8, 0xf2),		/* θ */
	ONE(0x03c0, 0xf7),		/* π */
	ONE(0x03c1, 0xe6),		/* ρ */
	ONE(0x03c3, 0xe5),		/* σ */
	ALSO(0x03f4, 0xf2),		/* ϴ */
	ONE(0x2190, 0x7f),		/* ← */
	ONE(0x2192, 0x7e),		/* → */
	ONE(0x221a, 0xe8),		/* √ */
	ONE(0x221e, 0xf3),		/* ∞ */
	ONE(0x2588, 0xff),		/* █ */
	ONE(0x3000, 0xa0),		/* wide space */
	ALSO(0x3001, 0xa4),		/* 、 */
	ALSO(0x3002, 0xa1),		/* 。 */
	ALSO(0x300c, 0xa2),		/* 「 */
	ALSO(0x300d, 0xa3),		/* 」 */
	ALSO(0x309b, 0xde),		/* ゛ */
	ALSO(0x309c, 0xdf),		/* ゜ */
	ALSO(0x30fb, 0xa5),		/* ・ */
	ALSO(0x30fc, 0xb0),		/* ー */
	ONE(0x4e07, 0xfb),		/* 万 */
	ONE(0x5186, 0xfc),		/* 円 */
	ONE(0x5343, 0xfa),		/* 千 */
	RUN(0xff61, 0xa1, 62),		/* ｡ to ﾞ */
	ALSO(0xff9f, 0xdf),		/* ﾟ */
};

static const struct textlcd_run textlcd_a02[] = {
	ONE(0x005c, 0x5c),		/* \ */
	RUN(0x007b, 0x7b, 4),		/* { | } ~ */
	RUN(0x00a1, 0xa1, 7),		/* ¡ ¢ £ ¤ ¥ ¦ § */
	RUN(0x00a9, 0xa9, 3),		/* © ª « */
	ONE(0x00ae, 0xae),		/* ® */
	RUN(0x00b0, 0xb0, 4),		/* ° ± ² ³ */
	RUN(0x00b5, 0xb5, 3),		/* µ ¶ · */
	RUN(0x00b9, 0xb9, 71),		/* ¹ to ÿ */
	ONE(0x0192, 0xa8),		/* ƒ */
	ONE(0x0393, 0x92),		/* Γ */
	ONE(0x0398, 0x99),		/* Θ */
	ONE(0x03a3, 0x94),		/* Σ */
	ONE(0x03a9, 0x9a),		/* Ω */
	ONE(0x03b1, 0x90),		/* α */
	ONE(0x03b4, 0x9b),		/* δ */
	ONE(0x03b5, 0x9e),		/* ε */
	ALSO(0x03b8, 0x99),		/* θ */
	ONE(0x03c0, 0x93),		/* π */
	ONE(0x03c3, 0x95),		/* σ */
	ONE(0x03c4, 0x97),		/* τ */
	ONE(0x03c9, 0xb8),		/* ω */
	ALSO(0x03d5, 0xf8),		/* ϕ */
	ONE(0x0411, 0x80),		/* Б */
	ALSO(0x0413, 0x92),		/* Г */
	ONE(0x0414, 0x81),		/* Д */
	RUN(0x0416, 0x82, 4),		/* Ж З И Й */
	ONE(0x041b, 0x86),		/* Л */
	ONE(0x041f, 0x87),		/* П */
	ONE(0x0423, 0x88),		/* У */
	ALSO(0x0424, 0xd8),		/* Ф */
	RUN(0x0426, 0x89, 6),		/* Ц Ч Ш Щ Ъ Ы */
	ONE(0x042d, 0x8f),		/* Э */
	RUN(0x042e, 0xac, 2),		/* Ю Я */
	ALSO(0x2016, 0xa0),		/* ‖ */
	ONE(0x2018, 0xaf),		/* ‘ */
	RUN(0x201c, 0x12, 2),		/* “ ” */
	ONE(0x20a7, 0xb4),		/* ₧ */
	ONE(0x2190, 0x1b),		/* ← */
	ONE(0x2191, 0x18),		/* ↑ */
	ONE(0x2192, 0x1a),		/* → */
	ONE(0x2193, 0x19),		/* ↓ */
	ONE(0x21b2, 0x17),		/* ↲ */
	ALSO(0x21b5, 0x17),		/* ↵ */
	ONE(0x221e, 0x9c),		/* ∞ */
	ONE(0x2229, 0x9f),		/* ∩ */
	RUN(0x2264, 0x1c, 2),		/* ≤ ≥ */
	ONE(0x2302, 0x7f),		/* ⌂ */
	RUN(0x23eb, 0x14, 2),		/* double arrows up and down */
	ONE(0x23f8, 0xa0),		/* pause */
	ONE(0x25b2, 0x1e),		/* ▲ */
	ONE(0x25b6, 0x10),		/* ▶ */
	ONE(0x25bc, 0x1f),		/* ▼ */
	ONE(0x25c0, 0x11),		/* ◀ */
	ONE(0x25cf, 0x16),		/* ● */
	ONE(0x2665, 0x9d),		/* ♥ */
	ONE(0x266a, 0x91),		/* ♪ */
	ALSO(0x266b, 0x96),		/* ♫ */
	ONE(0x266c, 0x96),		/* ♬ */
	ONE(0x1f514, 0x98),		/* bell */
};

static const struct textlcd_run textlcd_cyrillic[] = {
	ONE(0x00a3, 0xcf),		/* £ */
	ONE(0x00a7, 0xfd),		/* § */
	ONE(0x00a8, 0xe8),		/* ¨ */
	ONE(0x00ab, 0xc8),		/* « */
	ONE(0x00b4, 0xe7),		/* ´ */
	ONE(0x00b6, 0xfe),		/* ¶ */
	ONE(0x00b7, 0xdf),		/* · */
	ONE(0x00bb, 0xc9),		/* » */
	ONE(0x00bc, 0xf0),		/* ¼ */
	RUN(0x00bd, 0xf2, 2),		/* ½ ¾ */
	ONE(0x00bf, 0xcd),		/* ¿ */
	ONE(0x00e7, 0xeb),		/* ç */
	ONE(0x00e9, 0xea),		/* é */
	ONE(0x0133, 0xec),		/* ĳ */
	ONE(0x0192, 0xce),		/* ƒ */
	ONE(0x02dc, 0xe9),		/* ˜ */
	ONE(0x0401, 0xa2),		/* Ё */
	ONE(0x0411, 0xa0),		/* Б */
	ONE(0x0413, 0xa1),		/* Г */
	ONE(0x0414, 0xe0),		/* Д */
	RUN(0x0416, 0xa3, 4),		/* Ж З И Й */
	ONE(0x041b, 0xa7),		/* Л */
	ONE(0x041f, 0xa8),		/* П */
	RUN(0x0423, 0xa9, 2),		/* У Ф */
	ONE(0x0426, 0xe1),		/* Ц */
	RUN(0x0427, 0xab, 2),		/* Ч Ш */
	ONE(0x0429, 0xe2),		/* Щ */
	RUN(0x042a, 0xad, 2),		/* Ъ Ы */
	RUN(0x042d, 0xaf, 3),		/* Э Ю Я */
	RUN(0x0431, 0xb2, 3),		/* б в г */
	ONE(0x0434, 0xe3),		/* д */
	RUN(0x0436, 0xb6, 8),		/* ж з и й к л м н */
	ONE(0x043f, 0xbe),		/* п */
	ONE(0x0442, 0xbf),		/* т */
	ONE(0x0444, 0xe4),		/* ф */
	ONE(0x0446, 0xe5),		/* ц */
	RUN(0x0447, 0xc0, 2),		/* ч ш */
	ONE(0x0449, 0xe6),		/* щ */
	RUN(0x044a, 0xc2, 6),		/* ъ ы ь э ю я */
	ONE(0x0451, 0xb5),		/* ё */
	ONE(0x201d, 0xcb),		/* ” */
	ONE(0x201e, 0xca),		/* „ */
	ONE(0x2116, 0xcc),		/* № */
	ONE(0x2153, 0xf1),		/* ⅓ */
	ONE(0x2191, 0xd9),		/* ↑ */
	ONE(0x2193, 0xda),		/* ↓ */
	ONE(0x21b5, 0x7e),		/* ↵ */
	ONE(0x2588, 0xff),		/* █ */
	ONE(0x1f514, 0xed),		/* bell */
};

static const struct textlcd_rom_table {
	const struct textlcd_run *runs;
	unsigned int count;
} textlcd_roms[] = {
	[TEXTLCD_ROM_A00] = { textlcd_a00, ARRAY_SIZE(textlcd_a00) },
	[TEXTLCD_ROM_A02] = { textlcd_a02, ARRAY_SIZE(textlcd_a02) },
	[TEXTLCD_ROM_CYRILLIC] = { textlcd_cyrillic, ARRAY_SIZE(textlcd_cyrillic) },
};

static int compare_run(const void *key, const void *element)
{
	const struct textlcd_run *run = element;
	u32 c = *(const u32 *)key;

	return c < run->first ? -1 : c - run->first >= run->count;
}

u8 textlcd_rom_code(enum textlcd_rom rom, u32 c)
{
	const struct textlcd_rom_table *table = &textlcd_roms[rom];
	const struct textlcd_run *run;

	if (textlcd_rom_is_common(c))
		return c;
	run = bsearch(&c, table->runs, table->count, sizeof(*run), compare_run);
	return run ? run->code + (c - run->first) : 0;
}

u32 textlcd_rom_reading(enum textlcd_rom rom, u8 code)
{
	const struct textlcd_rom_table *table = &textlcd_roms[rom];
	const struct textlcd_run *run;

	if (textlcd_rom_is_common(code))
		return code;
	for (run = table->runs; run < table->runs + table->count; run++)
		if (!run->second_reading && code >= run->code && code - run->code < run->count)
			return run->first + (code - run->code);
	return 0;
}
