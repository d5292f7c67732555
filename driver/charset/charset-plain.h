/* SPDX-License-Identifier: GPL-2.0-only */
/* A table for charset.c: the nearest letter to those that are not drawn, in Unicode order. */
#ifndef TEXTLCD_CHARSET_PLAIN_H
#define TEXTLCD_CHARSET_PLAIN_H

#include "charset-forms.h"

#define FROM(first, letters)	\
	ALL(first, (first) + sizeof(letters) / sizeof(L' ') - 2, letters)

/*
 * One letter for each character of the range. The long rows are Latin Extended-B,
 * extended Cyrillic, raised letters, Vietnamese and letters in circles.
 */
static const struct textlcd_plain_row {
	struct textlcd_range range;
	const __WCHAR_TYPE__ *letters;
} textlcd_plain_rows[] = {
	FROM(0x0180, L"bBBbBbOCcDDDd?EEEFfGGhIIKkllMNnO"),
	FROM(0x01a0, L"OoGgPpR??SstTtTUuUVYyZzZZzz2556w"),
	FROM(0x01c0, L"!!!!DDdLLlNNnAaIiOoUuÜüÜüÜüÜüeÄä"),
	FROM(0x01e0, L"ĀāÆæGgGgKkOoŌōZzjDDdGgHWNnÅåÆæØø"),
	FROM(0x0200, L"AaAaEeEeIiIiOoOoRrRrUuUuȘșȚț33Hh"),
	FROM(0x0220, L"Nd88ZzAaEeÖöÕõOoŌōYylntjdqACcLTs"),
	FROM(0x0240, L"z??BUVEeJjQqRrYy"),
	FROM(0x02b0, L"hhjrrrRwy"),		/* ʰ ʱ ʲ ʳ ʴ ʵ ʶ ʷ ʸ */
	FROM(0x02e1, L"ls"),			/* ˡ ˢ */
	FROM(0x0460, L"ОоЕеЕеЯяЯяУуЮюКкПпФфИиИиУуОоОоОо"),
	FROM(0x0480, L"Сс#"),			/* Ҁ ҁ ҂ */
	FROM(0x048a, L"ЙйЬьРрГгГгГгЖжЗзКкКкКк"),
	FROM(0x04a0, L"КкНнНнПпОоСсТтУуУуХхЦцЧчЧчHhЧчЧч"),
	FROM(0x04c0, L"IЖжКкЛлНнНнЧчМмlАаАаÆæЕеƏəƏəЖжЗз"),
	FROM(0x04e0, L"ЗзИиИиОоΘөΘөЭэУуУуУуЧчГгЫыГгХхХх"),
	FROM(0x0500, L"DdДдЗзЗзЛлНнGgТтЗзЛлЛлРрЯяQqWwКк"),
	FROM(0x0520, L"ЛлНнПпHhНнЖжДдЛл"),
	FROM(0x1d2c, L"AABBDEEGHIJKLMNNOOPRTUWaaaabdeəe"),
	FROM(0x1d4c, L"egikmnooooptuumvuβγδφχiruvβγρφχ"),
	FROM(0x1d9c, L"c"),			/* ᶜ */
	FROM(0x1da0, L"f"),			/* ᶠ */
	FROM(0x1dbb, L"z"),			/* ᶻ */
	FROM(0x1e00, L"AaBbBbBbÇçDdDdDdDdDdĒēĒēEeEeĔĕFf"),
	FROM(0x1e20, L"GgHhHhHhHhHhIiÏïKkKkKkLlLlLlLlMm"),
	FROM(0x1e40, L"MmMmNnNnNnNnÕõÕõŌōŌōPpPpRrRrRrRr"),
	FROM(0x1e60, L"SsSsŚśŠšSsTtTtTtTtUuUuUuŨũŪūVvVv"),
	FROM(0x1e80, L"WwWwWwWwWwXxXxYyZzZzZzhtwyasssSd"),
	FROM(0x1ea0, L"AaAaÂâÂâÂâÂâÂâĂăĂăĂăĂăĂăEeEeEeÊê"),
	FROM(0x1ec0, L"ÊêÊêÊêÊêIiIiOoOoÔôÔôÔôÔôÔôÓóÒòOo"),
	FROM(0x1ee0, L"ÕõOoUuUuÚúÙùUuŨũUuYyYyYyYyLlVvYy"),
	FROM(0x2071, L"i"),			/* ⁱ */
	FROM(0x2074, L"456789+-=()n0123456789+-=()"),
	FROM(0x2090, L"aeoxəhklmnpst"),
	FROM(0x20a1, L"C"),			/* ₡ */
	FROM(0x20a3, L"F"),			/* ₣ */
	FROM(0x20a5, L"m"),			/* ₥ */
	FROM(0x20b2, L"GA"),			/* ₲ ₳ */
	FROM(0x20b5, L"¢"),			/* ₵ */
	FROM(0x20b7, L"S"),			/* ₷ */
	FROM(0x20bb, L"M"),			/* ₻ */
	FROM(0x20c0, L"c"),			/* ⃀ */
	FROM(0x2102, L"C"),			/* ℂ */
	FROM(0x210a, L"gHHHh"),			/* ℊ ℋ ℌ ℍ ℎ */
	FROM(0x2110, L"IILl"),			/* ℐ ℑ ℒ ℓ */
	FROM(0x2115, L"N"),			/* ℕ */
	FROM(0x2119, L"PQRRR"),			/* ℙ ℚ ℛ ℜ ℝ */
	FROM(0x2124, L"Z"),			/* ℤ */
	FROM(0x2128, L"Z"),			/* ℨ */
	FROM(0x212c, L"BC"),			/* ℬ ℭ */
	FROM(0x212f, L"eEF"),			/* ℯ ℰ ℱ */
	FROM(0x2133, L"Mo"),			/* ℳ ℴ */
	FROM(0x2160, L"I"),			/* Ⅰ */
	FROM(0x2164, L"V"),			/* Ⅴ */
	FROM(0x2169, L"X"),			/* Ⅹ */
	FROM(0x216c, L"LCDMi"),			/* Ⅼ Ⅽ Ⅾ Ⅿ ⅰ */
	FROM(0x2174, L"v"),			/* ⅴ */
	FROM(0x2179, L"x"),			/* ⅹ */
	FROM(0x217c, L"lcdm"),			/* ⅼ ⅽ ⅾ ⅿ */
	FROM(0x2460, L"123456789"),		/* ① ② ③ ④ ⑤ ⑥ ⑦ ⑧ ⑨ */
	FROM(0x24b6, L"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef"),
	FROM(0x24d6, L"ghijklmnopqrstuvwxyz0"),
	FROM(0x2776, L"123456789"),		/* ❶ ❷ ❸ ❹ ❺ ❻ ❼ ❽ ❾ */
	FROM(0x2780, L"123456789"),		/* ➀ ➁ ➂ ➃ ➄ ➅ ➆ ➇ ➈ */
	FROM(0x2c7c, L"jV"),			/* ⱼ ⱽ */
};

#endif
