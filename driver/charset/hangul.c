// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Revised Romanisation. The consonants on the two sides of a syllable's end
 * change each other: 한국 is "hanguk", but 한국어 is "hangugeo". So the cell of a
 * final consonant remembers which it is, and the next syllable respells it, as
 * an accent does its letter.
 */

#include <linux/array_size.h>
#include <linux/bits.h>

#include "hangul.h"

#define FIRST_INITIAL		0x1100
#define FIRST_VOWEL		0x1161
#define FIRST_FINAL		0x11a8
#define FIRST_LONE_CONSONANT	0x3131
#define FIRST_LONE_VOWEL	0x314f
#define FIRST_SYLLABLE		0xac00

/* The cells of the finals are the noncharacters, which Unicode keeps for such uses. */
#define FIRST_FINAL_CELL	0xfdd0

/* textlcd_hangul_join() packs the previous final's index + 1 into the bits from this one up. */
#define JOIN_SHIFT		24

static const char initials[][4] = {
	"g", "kk", "n", "d", "tt", "r", "m", "b", "pp", "s", "ss", "", "j", "jj", "ch", "k", "t",
	"p", "h",
};

static const char vowels[][4] = {
	"a", "ae", "ya", "yae", "eo", "e", "yeo", "ye", "o", "wa", "wae", "oe", "yo", "u", "wo",
	"we", "wi", "yu", "eu", "ui", "i",
};

/**
 * struct textlcd_final - a consonant at the end of a syllable
 * @letter: its usual spelling; for "ng", the 'g'
 * @before_vowel: what @letter becomes if the next syllable starts with a vowel
 * @has_h: it ends in an h, which hardens the next consonant
 */
struct textlcd_final {
	char letter;
	char before_vowel[3];
	bool has_h;
};

static const struct textlcd_final finals[] = {
	{ 'k', "g" }, { 'k', "kk" }, { 'k', "ks" },			/* ㄱ ㄲ ㄳ */
	{ 'n', "n" }, { 'n', "nj" }, { 'n', "n", true }, { 't', "d" },	/* ㄴ ㄵ ㄶ ㄷ */
	{ 'l', "r" }, { 'k', "lg" }, { 'm', "lm" }, { 'l', "lb" },	/* ㄹ ㄺ ㄻ ㄼ */
	{ 'l', "ls" }, { 'l', "lt" }, { 'p', "lp" }, { 'l', "r", true }, /* ㄽ ㄾ ㄿ ㅀ */
	{ 'm', "m" }, { 'p', "b" }, { 'p', "ps" }, { 't', "s" },	/* ㅁ ㅂ ㅄ ㅅ */
	{ 't', "ss" }, { 'g', "g" }, { 't', "j" }, { 't', "ch" },	/* ㅆ ㅇ ㅈ ㅊ */
	{ 'k', "k" }, { 't', "t" }, { 'p', "p" }, { 't', "", true },	/* ㅋ ㅌ ㅍ ㅎ */
};

static const char lone_consonants[][4] = {
	"g", "kk", "gs", "n", "nj", "nh", "d", "tt", "r", "lg", "lm", "lb", "ls", "lt", "lp", "lh",
	"m", "b", "pp", "bs", "s", "ss", "ng", "j", "jj", "ch", "k", "t", "p", "h",
};

/* Syllables are in order of initial, then of vowel, then of final, with none the first. */
#define ENDINGS		(ARRAY_SIZE(finals) + 1)
#define SYLLABLES	(ARRAY_SIZE(initials) * ARRAY_SIZE(vowels) * ENDINGS)

/* A part that is missing is NULL or 0. So @final is 1 more than its index in finals[]. */
struct textlcd_syllable {
	const char *initial, *vowel;
	unsigned int final;
};

static struct textlcd_syllable take_apart(u32 c)
{
	struct textlcd_syllable parts = {};
	u32 number = c - FIRST_SYLLABLE;

	if (number < SYLLABLES) {
		parts.initial = initials[number / ENDINGS / ARRAY_SIZE(vowels)];
		parts.vowel = vowels[number / ENDINGS % ARRAY_SIZE(vowels)];
		parts.final = number % ENDINGS;
	} else if (c - FIRST_INITIAL < ARRAY_SIZE(initials)) {
		parts.initial = initials[c - FIRST_INITIAL];
	} else if (c - FIRST_VOWEL < ARRAY_SIZE(vowels)) {
		parts.vowel = vowels[c - FIRST_VOWEL];
	} else if (c - FIRST_FINAL < ARRAY_SIZE(finals)) {
		parts.final = c - FIRST_FINAL + 1;
	} else if (c - FIRST_LONE_CONSONANT < ARRAY_SIZE(lone_consonants)) {
		parts.initial = lone_consonants[c - FIRST_LONE_CONSONANT];
	} else if (c - FIRST_LONE_VOWEL < ARRAY_SIZE(vowels)) {
		parts.vowel = vowels[c - FIRST_LONE_VOWEL];
	}
	return parts;
}

bool textlcd_is_hangul(u32 c)
{
	struct textlcd_syllable parts = take_apart(c);

	return parts.initial || parts.vowel || parts.final || c >> JOIN_SHIFT;
}

char textlcd_hangul_final(u32 cell)
{
	cell -= FIRST_FINAL_CELL;
	return cell < ARRAY_SIZE(finals) ? finals[cell].letter : 0;
}

u32 textlcd_hangul_join(u32 cell, u32 c)
{
	if (!textlcd_hangul_final(cell) ||
	    (c - FIRST_SYLLABLE >= SYLLABLES && c - FIRST_INITIAL >= ARRAY_SIZE(initials)))
		return 0;
	return (cell - FIRST_FINAL_CELL + 1) << JOIN_SHIFT | c;
}

static void add(u32 cells[TEXTLCD_MAX_SPELLING], unsigned int *count, u32 cell)
{
	if (*count < TEXTLCD_MAX_SPELLING)
		cells[(*count)++] = cell;
}

static void append(u32 cells[TEXTLCD_MAX_SPELLING], unsigned int *count, const char *latin)
{
	while (latin && *latin)
		add(cells, count, *latin++);
}

static const char *hardened(const char *initial)
{
	if (initial[0] == 'j' && !initial[1])
		return "ch";
	return *initial == 'g' ? "k" : *initial == 'd' ? "t" : initial;
}

/* Spells a final and the initial after it. */
static void append_meeting(u32 cells[TEXTLCD_MAX_SPELLING], unsigned int *count,
			   const struct textlcd_final *final, const char *initial)
{
	char last = final->letter, next = *initial;

	if (!next) {
		append(cells, count, final->before_vowel);
	} else if ((last == 'l' && (next == 'n' || next == 'r')) || (last == 'n' && next == 'r')) {
		append(cells, count, "ll");
	} else if (next == 'n' || next == 'm' || next == 'r') {
		if (last == 'k')
			add(cells, count, 'n');
		add(cells, count, last == 'k' ? 'g' : last == 't' ? 'n' : last == 'p' ? 'm' : last);
		add(cells, count, next == 'm' ? 'm' : 'n');
	} else {
		/* An h by itself is heard only in the consonant that follows. */
		if (*final->before_vowel)
			add(cells, count, last);
		append(cells, count, final->has_h ? hardened(initial) : initial);
	}
}

unsigned int textlcd_hangul_spell(u32 c, u32 cells[TEXTLCD_MAX_SPELLING])
{
	struct textlcd_syllable parts = take_apart(c & (BIT(JOIN_SHIFT) - 1));
	unsigned int joined = c >> JOIN_SHIFT, count = 0;

	if (joined && joined <= ARRAY_SIZE(finals))
		append_meeting(cells, &count, &finals[joined - 1], parts.initial);
	else
		append(cells, &count, parts.initial);
	append(cells, &count, parts.vowel);
	if (parts.final) {
		if (finals[parts.final - 1].letter == 'g')
			add(cells, &count, 'n');
		add(cells, &count, FIRST_FINAL_CELL + parts.final - 1);
	}
	return count;
}
