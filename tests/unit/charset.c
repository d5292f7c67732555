// SPDX-License-Identifier: GPL-2.0-only
/* From Unicode to ROM codes and shapes, judged against the viewer's pictures of the ROMs. */

#include <stdio.h>
#include <string.h>
#include <wchar.h>

#include "charset/charset-accents.h"
#include "charset/charset-forms.h"
#include "charset/charset-plain.h"
#include "charset/charset-stand-ins.h"
#include "charset/charset.h"
#include "check.h"
#include "charset/font-strips.h"
#include "charset/font.h"
#include "charset/rom-tables.h"
#include "charset/rom.h"
#include "spelling.h"

#define ALL_DOTS	0xffffffffffULL

static int top_row(u64 all)
{
	return (__builtin_clzll(all) - 24) / 5;
}

static int bottom_row(u64 all)
{
	return 7 - __builtin_ctzll(all) / 5;
}

static u32 check_after(u32 previous, u32 first, u32 last)
{
	test_case("U+%04X", first);
	CHECK(first > previous || !(first | previous));
	CHECK(last >= first);
	return last;
}

static u32 check_range_after(u32 previous, struct textlcd_range range)
{
	return check_after(previous, range.first, range.last ?: range.first);
}

TEST(tables_are_in_unicode_order)
{
	u32 last = 0;

	for (size_t i = 0; i < COUNT(textlcd_spellings); i++)
		last = check_range_after(last, textlcd_spellings[i].range);
	last = 0;
	for (size_t i = 0; i < COUNT(textlcd_stand_ins); i++)
		last = check_range_after(last, textlcd_stand_ins[i].range);
	last = 0;
	for (size_t i = 0; i < COUNT(textlcd_plain_rows); i++)
		last = check_range_after(last, textlcd_plain_rows[i].range);
	for_each_rom(rom) {
		const struct textlcd_run *run = textlcd_roms[rom].runs;

		last = 0;
		for (unsigned int i = 0; i < textlcd_roms[rom].count; i++, run++)
			last = check_after(last, run->first, run->first + run->count - 1);
	}
}

TEST(every_shape_is_in_order_used_and_unlike_the_others)
{
	u32 last = 0;

	for (size_t i = 0; i < COUNT(textlcd_strips) * STRIP_SHAPES; i++) {
		u32 c = textlcd_strips[i / STRIP_SHAPES].chars[i % STRIP_SHAPES];
		u8 rows[TEXTLCD_SHAPE_ROWS], other[TEXTLCD_SHAPE_ROWS];
		bool used = false;

		if (!c)
			continue;
		last = check_after(last, c, c);
		for_each_rom(rom)
			used |= textlcd_charset_lookup(rom, c).shape == i + 1;
		CHECK(used);
		textlcd_charset_draw(A00, i + 1, rows);
		for (size_t earlier = 0; earlier < i; earlier++) {
			textlcd_charset_draw(A00, earlier + 1, other);
			CHECK(memcmp(rows, other, sizeof(rows)));
		}
	}
}

TEST(characters_in_a_rom_get_its_codes)
{
	CHECK_STR(codes(A00, L"23°C äöü"), "32 33 DF 43 20 E1 EF F5");
	CHECK_STR(codes(A00, L"¥→←µμΩπ÷█千{}"), "5C 7E 7F E4 E4 F4 F7 FD FF FA 7B 7D");
	CHECK_STR(codes(A02, L"\\~°äßÿØЖЯ♥“”🔔"), "5C 7E B0 E4 DF FF D8 82 AD 9D 12 13 98");
	CHECK_STR(codes(CYRILLIC, L"Привет, Ёж №«é"), "A8 70 B8 B3 65 BF 2C 20 A2 B6 20 CC C8 EA");
	CHECK_STR(codes(ST7066_0B, L"åæø°\\~Ç±²αμωП→"),
		  "86 91 AF B2 5C 7E 80 10 1E DF EA F4 D9 C7");
	CHECK_STR(codes(KS0073, L"ÄÖÜäöüß°é§█▶Ž"), "5B 5C 5E 7B 7C 7E BE 80 A5 5F D6 10 F4");
}

TEST(the_st7032_has_the_kana_of_a00_and_draws_what_comes_after_them)
{
	CHECK_STR(codes(ST7032, L"ガ°→ä£█µΩ千"), "B6 DE DF 7E 61* 4C* 23* 75* 4F* 3F");
}

TEST(ascii_is_found_where_the_ks0073_keeps_it)
{
	CHECK_STR(codes(KS0073, L"$@[\\]^_{|}~`"), "A2 A0 FA FB FC 1D C4 FD FE FF CE 27*");
	CHECK_STR(codes(KS0073, L"＄【▁↕"), "A2 FA C4* FE*");
	for_each_rom(rom) {
		for (u32 c = '!'; c <= '~'; c++) {
			test_case("ROM %d, %c", rom, c);
			CHECK_EQ(dots(rom, c) << (rom == A02 ? 5 : 0), dots(A00, c));
		}
	}
}

/* The viewer has a picture for each code. A table that is off by one shows another letter. */
TEST(a_code_looks_like_the_character_that_it_is_used_for)
{
	for (enum textlcd_rom rom = ST7066_0B; rom <= KS0073; rom++) {
		for (int code = 0; code <= 0xff; code++) {
			u32 c = textlcd_rom_reading(rom, code);
			struct textlcd_char drawn = textlcd_charset_lookup(A00, c);

			test_case("ROM %d code %02X", rom, code);
			CHECK(c <= ' ' || dots(rom, c));
			/* The ROMs' accented capitals are shorter than the drawn ones. */
			if (drawn.shape && !wcschr(L"ÓÔÕÚŮČŠŽİ⏫⏬⇤⇥‘“”⁰⁻", c))
				CHECK_EQ(dots(rom, c), dots(A00, c));
		}
	}
}

TEST(what_a_rom_lacks_is_drawn_and_has_a_fallback)
{
	CHECK_STR(codes(A00, L"\\~€łÉșß"), "2F* 2D* 45* 6C* 45* 73* 73*");
	CHECK_STR(codes(CYRILLIC, L"\\{|}~│"), "2F* 28* 21* 29* 2D* 21*");
	CHECK_STR(codes(A00, L"бйЯλ"), "62* 75* 52* 6C*");
	CHECK_STR(codes(A00, L"▁▇▏▊"), "5F* FF* 20* FF*");
	CHECK_STR(codes(A02, L"▇█"), "23* 23*");
}

TEST(a_fallback_is_the_nearest_letter_that_the_rom_has)
{
	CHECK_STR(codes(A02, L"бжяґ"), "80* 82* AD* 92*");
	CHECK_STR(codes(CYRILLIC, L"ґЎ"), "B4* A9*");
	CHECK_STR(codes(A00, L"άέ"), "E0* E3*");
}

TEST(kana_are_half_width_katakana_and_voicing_takes_a_cell)
{
	CHECK_STR(codes(A00, L"アンあんｱﾝー。ッヶ"), "B1 DD B1 DD B1 DD B0 A1 AF B9");
	CHECK_STR(codes(A00, L"ガぱヴヺ"), "B6 DE CA DF B3 DE A6 DE");
	CHECK_STR(codes(A00, L"カ\u3099は\u309aｶﾞﾊﾟ"), "B6 DE CA DF B6 DE CA DF");
	CHECK_STR(codes(A02, L"ガカ\u3099"), "3F 3F");
}

TEST(look_alikes_cost_no_slot_and_twins_share_one)
{
	for_each_rom(rom) {
		check_alike(rom, L"АВЕКМНОРСТХаеорсухІіЈѕΑΒΕΖΗΙΚΜΝΟΡΤΧοҮһ",
			    L"ABEKMHOPCTXaeopcyxIiJsABEZHIKMNOPTXoYh");
		if (rom != ST7066_0B && rom != KS0073)	/* which have an upsilon */
			check_alike(rom, L"Υν", L"Yv");
	}
	CHECK_STR(codes(CYRILLIC, L"ΓΠΦκë"), "A1 A8 AA BA B5");
	for (const wchar_t *pair = L"ΓГΠПΦФκкЁËїïĐÐόó"; *pair; pair += 2) {
		test_case("U+%04X", pair[0]);
		CHECK(textlcd_charset_lookup(A00, pair[0]).shape);
		CHECK_EQ(textlcd_charset_lookup(A00, pair[0]).shape,
			 textlcd_charset_lookup(A00, pair[1]).shape);
	}
}

TEST(typography_becomes_plain_unless_the_rom_has_it)
{
	check_alike(A00, L"‘’“”„–—−…ﬁﬄ™℃⅓Ａｚ！", L"''\"\"\"---...fifflTM°C1/3Az!");
	CHECK_STR(codes(CYRILLIC, L"„”⅓"), "CA CB F1");
	for_each_rom(rom)
		check_alike(rom, L"\u00a0\u2003\u2009\u202f", L"    ");
}

TEST(invisible_characters_take_no_cell)
{
	for_each_rom(rom)
		CHECK_STR(codes(rom, L"\ufeffq\u0301\u00ad\u200b\u200d\ufe0f\x85\U000e0101z"),
			  "71 7A");
}

TEST(undrawn_letters_become_the_nearest_drawn_ones_and_the_rest_is_a_question_mark)
{
	for_each_rom(rom) {
		check_alike(rom, L"ếệẦặỗớỮơưǎǚǻǽǿȳḃẁỹ", L"êêÂăôóŨouaüåæøybwy");
		check_alike(rom, L"漢א🐙\ufffd\U0010ffff", L"?????");
	}
	/* The last of each row of the table, which a letter too few or too many would move. */
	check_alike(A00, L"ƟƿǟǿȟȿɏḟḿṟṿẟếỞỿ", L"ΘwäøhsyfmrvdêOy");
}

TEST(accents_compose_with_their_letters)
{
	static const wchar_t *const cases[] = {
		L"a\u0308ä", L"E\u0301É", L"z\u0307ż", L"e\u0328ę", L"s\u0326ș", L"c\u0327ç",
		L"u\u030aů", L"o\u030bő", L"R\u030cŘ", L"и\u0306й", L"е\u0308ё", L"і\u0308ї",
		L"ω\u0301ώ", L"ϊ\u0301ΐ", L"ẹ\u0302ệ", L"ê\u0323ệ", L"n\u0303ñ", L"a\u0304ā",
	};

	for (size_t i = 0; i < COUNT(cases); i++)
		CHECK_EQ(textlcd_charset_compose(cases[i][0], cases[i][1]), cases[i][2]);
	for (size_t i = 0; i < COUNT(textlcd_accents); i++)
		CHECK_EQ(wcslen(textlcd_accents[i].bases), wcslen(textlcd_accents[i].letters));
	CHECK_EQ(textlcd_charset_compose('q', 0x301), 0);
	CHECK_EQ(textlcd_charset_compose('a', L'é'), 0);
	CHECK_EQ(textlcd_charset_compose(0, 0x301), 0);
	CHECK_EQ(textlcd_charset_compose(0x10000 + 'a', 0x301), 0);
}

TEST(codes_read_back_as_characters_that_give_them_again)
{
	static const int readable[] = {
		[A00] = 184, [A02] = 240, [CYRILLIC] = 163, [ST7066_0B] = 219, [KS0073] = 226,
		[ST7032] = 160,
	};

	for_each_rom(rom) {
		int count = 0;

		for (int code = 0; code <= 0xff; code++) {
			const wchar_t text[] = { textlcd_rom_reading(rom, code), 0 };
			char wanted[3];

			test_case("ROM %d code %02X", rom, code);
			snprintf(wanted, sizeof(wanted), "%02X", code);
			CHECK_STR(codes(rom, text), text[0] ? wanted : "");
			count += !!text[0];
		}
		CHECK_EQ(count, readable[rom]);
	}
	CHECK_EQ(textlcd_rom_reading(A00, 0xdf), L'°');
	CHECK_EQ(textlcd_rom_reading(A00, 0x5c), L'¥');
	CHECK_EQ(textlcd_rom_reading(A02, 0xd8), L'Ø');
	CHECK_EQ(textlcd_rom_reading(CYRILLIC, 'A'), 'A');
	CHECK_EQ(textlcd_rom_reading(KS0073, '@'), L'¡');
	CHECK_EQ(textlcd_rom_reading(KS0073, 0xa0), '@');
}

TEST(every_character_spells_to_cells_that_spell_themselves_and_have_a_code)
{
	for_each_rom(rom) {
		for (u32 c = 0; c <= 0x10ffff; c += c < 0x20000 ? 1 : 97) {
			u32 cells[TEXTLCD_MAX_SPELLING], again[TEXTLCD_MAX_SPELLING];
			unsigned int count = textlcd_charset_spell(rom, c, cells);

			for (unsigned int i = 0; i < count; i++) {
				u8 code = textlcd_charset_lookup(rom, cells[i]).code;

				if (textlcd_charset_spell(rom, cells[i], again) != 1 ||
				    again[0] != cells[i] || !textlcd_rom_reading(rom, code) ||
				    textlcd_charset_compose('a', cells[i]))
					FAIL("ROM %d, U+%04X", rom, c);
			}
		}
	}
}

TEST(promised_ranges_show_on_every_rom)
{
	const wchar_t *ranges = L"!>@~¡¬®ſȘțΆΊΌΌΎΡΣώЀџҐґ€€←↙▀▓✓✓✗✗♥♥••▲▲♪♪🔔🔔─┃";

	for (; *ranges; ranges += 2) {
		for (u32 c = ranges[0]; c <= (u32)ranges[1]; c++) {
			for_each_rom(rom) {
				test_case("ROM %d U+%04X", rom, c);
				CHECK(dots(rom, c) && dots(rom, c) != dots(rom, '?'));
				CHECK(textlcd_charset_lookup(rom, c).code != '?' || c == L'¿');
			}
		}
	}
}

TEST(no_two_letters_of_an_alphabet_look_the_same)
{
	wchar_t latin[0x180] = L"ȘșȚț";

	/* One D with a stroke serves both Icelandic and Croatian. */
	for (wchar_t c = '!'; c < 0x180; c++)
		if ((c <= '~' || c >= L'À') && c != L'Đ' && c != L'×')
			latin[wcslen(latin)] = c;
	for_each_rom(rom) {
		check_distinct(rom, latin);
		check_distinct(rom, L"0123456789АБВГҐДЂЃЕЁЄЖЗЅИІЇЙЈКЛЉМНЊОПРСТЋЌУЎФХЦЧЏШЩЪЫЬЭЮЯ"
				    L"абвгґдђѓеёєжзѕиіїйјклљмнњопрстћќуўфхцчџшщъыьэюя");
		/* A00 and A02 have one theta for both cases. */
		check_distinct(rom, L"0123456789ΑΆΒΓΔΕΈΖΗΉΙΊΪΚΛΜΝΞΟΌΠΡΣΤΥΎΫΦΧΨΩΏ"
				    L"αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋΰφχψωώ");
	}
}

/* These have the form of their small letters, so only their height can tell. */
TEST(accented_capitals_are_taller_than_small_letters)
{
	for (const wchar_t *pair = L"ÓóÒòŐőŚśŠšŻżŹźŽžĆćČčĊċÚúÙùŮůЙйЎў"; *pair; pair += 2) {
		u64 capital = dots(A00, pair[0]), small = dots(A00, pair[1]);
		unsigned int above_small_letters = capital >> 5 * 6 & 0x1f;

		test_case("U+%04X", pair[0]);
		CHECK(above_small_letters & 0x11 || above_small_letters == 0x0e);
		CHECK_RANGE(__builtin_popcountll(capital ^ small), 5, 40);
	}
}

TEST(shapes_stand_on_the_line_of_the_rom)
{
	for_each_rom(rom) {
		for (const wchar_t *c = L"ŁŐŠŻłćńěğБЖЯΛΞжяиιω€"; *c; c++) {
			test_case("ROM %d U+%04X", rom, *c);
			CHECK_EQ(bottom_row(dots(rom, *c)),
				 *c == L'ğ' ? 7 : bottom_row(dots(rom, 'x')));
		}
		for (const wchar_t *c = L"ŁŒĄĘȘЄЏΛ"; *c; c++)
			CHECK_EQ(top_row(dots(rom, *c)), top_row(dots(rom, 'H')));
		for (const wchar_t *c = L"œıжяцщдηω"; *c; c++)
			CHECK_EQ(top_row(dots(rom, *c)), top_row(dots(rom, 'x')));
		for (const wchar_t *c = L"ąęįųşșțĄĘ"; *c; c++)
			CHECK_EQ(bottom_row(dots(rom, *c)), 7);
	}
}

TEST(blocks_and_lines_fill_the_same_dots_on_every_rom)
{
	static const u8 left_blocks[] = { 0x1f, 0x1e, 0x1e, 0x1c, 0x1c, 0x18, 0x10, 0x10 };
	const u64 right_column = ALL_DOTS / 0x1f;

	for_each_rom(rom) {
		for (int i = 0; i < 8; i++) {
			test_case("ROM %d, step %d", rom, i);
			CHECK_EQ(dots(rom, L'▁' + i), ALL_DOTS >> 5 * (7 - i));
			CHECK_EQ(dots(rom, L'█' + i), right_column * left_blocks[i]);
		}
		CHECK_EQ(dots(rom, L'▀') ^ dots(rom, L'▄'), ALL_DOTS);
		CHECK_EQ(dots(rom, L'▌') ^ dots(rom, L'▐'), ALL_DOTS);
		CHECK_EQ(dots(rom, L'┌') | dots(rom, L'┘'), dots(rom, L'┼'));
		CHECK_EQ(dots(rom, L'─'), 0x1f << 5 * 4);
		CHECK_EQ(dots(rom, L'▘') | dots(rom, L'▝'), dots(rom, L'▀'));
		CHECK_EQ(dots(rom, L'▚') ^ dots(rom, L'▞'), ALL_DOTS);
		for (const wchar_t *line = L"⎺⎻─⎼⎽"; line[1]; line++)
			CHECK(top_row(dots(rom, line[0])) < top_row(dots(rom, line[1])));
	}
}
