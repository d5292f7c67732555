// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: its digits, and the glyph slots that they take. */
#include "command.h"
#include "digits.h"

/* A glyph by which of its top, middle and bottom rows are dark, or [ and ] for thin strokes. */
static char part_in(const struct cell *cell)
{
	if (cell->kind != CELL_GLYPH)
		return (char)(cell->code == 0xff ? '#' : cell->code);
	if (cell->dots[0] == 0x03 || cell->dots[0] == 0x18)
		return cell->dots[0] == 0x03 ? '[' : ']';
	return " ^o?_=?#"[!!cell->dots[0] + 2 * !!cell->dots[4] + 4 * !!cell->dots[7]];
}

/* The big digits from @row down. */
static const char *big_glass(int row)
{
	static char text[2 * (GLASS_COLUMNS + 1)];
	int columns = panel_state().config.columns;

	for (int i = 0; i < 2 * columns; i++)
		text[i + i / columns] = part_in(&look()->cells[row + i / columns][i % columns]);
	text[columns] = '\n';
	text[2 * columns + 1] = '\0';
	return text;
}

TEST(lcdctl_big_draws_digits_and_spares_the_users_glyphs)
{
	struct textlcd_glyph mine = { .slot = 7 }, wanted = glyph_number(7, 1);
	int lcd = attach("gpio4-16x2");

	define_glyph(lcd, 7, 1);
	put(lcd, "a long row that was scrolling here");
	CHECK_EQ(shell("lcdctl big 0; lcdctl big 12:48"), 0);
	sleep_ms(2000);
	CHECK_STR(big_glass(0), "^#  ==#o#_# #=# \n_#_ #__o  # #_# ");
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_GLYPH, &mine));
	CHECK(memcmp(&mine, &wanted, sizeof(mine)) == 0);

	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	CHECK_EQ(shell("lcdctl big 12:48"), 0);
	CHECK_STR(big_glass(0), "^#  ==#o#_# #=# \n_#_ #__o  # #_# ");
	check_says("lcdctl set rom raw; lcdctl big 1", 6, "big needs 5 glyph slots");
}

TEST(lcdctl_big_holds_no_slot_once_its_digits_are_gone)
{
	attach("gpio4-16x2");
	check_shows("lcdctl big 9:41; lcdctl clear; lcdctl print Łódź żółć ęą", "@@d@ @@@@ @@");
	check_says("lcdctl glyph", 0, "");
	CHECK_STR(shell_output(), "");

	/* With no UTF-8 it has to use glyphs, which no accent could have anyway. */
	CHECK_EQ(shell("lcdctl set dialect charlcd; lcdctl big 12:48"), 0);
	CHECK_STR(big_glass(0), "^#  ==#o#_# #=# \n_#_ #__o  # #_# ");
}

TEST(lcdctl_big_gets_its_shapes_below_text_that_has_taken_every_slot)
{
	static const char wanted[] = "^#  ==#o^=# #==     \n_#_ #__o__# __#     ";

	attach("gpio4-20x4");
	CHECK_EQ(shell("printf 'Погода для Москвы\\nЯсно, жарко, штиль' | lcdctl print;"
		       "lcdctl big -r 2 12:35"), 0);
	CHECK_STR(big_glass(2), wanted);

	CHECK_EQ(shell("lcdctl print Łódź; lcdctl big -r 2 12:35;"
		       "lcdctl print -r 2 Погода для Москвы; lcdctl big -r 2 12:35; lcdctl glyph"), 0);
	CHECK_STR(shell_output(), "");
	CHECK_STR(big_glass(2), wanted);
	CHECK_EQ(look()->cells[0][3].kind, CELL_GLYPH);
}

TEST(lcdctl_big_counts_only_the_parts_that_its_digits_have)
{
	attach("gpio4-16x2");
	check_shows("lcdctl print -e '\\n          ąćęłś'; lcdctl big -w 8 17",
		    "@\xff  @@\xff\n@\xff@   \xff   @@@@@");
	check_shows("lcdctl print ąćęłśźżń", "@@@@@@@@");
}

TEST(lcdctl_big_takes_letters_slots_only_while_it_is_in_sight)
{
	attach("gpio4-20x4");
	CHECK_EQ(shell("lcdctl print -r 3 'čtvrtek 24. září ěš'; lcdctl big 10:08:59"), 0);
	CHECK_STR(read_big_digits(look(), 20, 2), "10:08:59");
	check_shows("lcdctl print 'Příliš žluťoučký'", "P@@li@ @lu@ou@k@");
}

TEST(lcdctl_big_digits_do_not_change_with_a_glyph_of_the_same_shape)
{
	attach("gpio4-20x4");
	CHECK_EQ(shell("lcdctl glyph 0 0 0 0 0 0 0 31 31; lcdctl big 20;"
		       "lcdctl glyph 0 1 2 4 8 16 8 4 2"), 0);
	CHECK_STR(big_glass(0), "==# #^#             \n#__ #_#             ");
}

TEST(lcdctl_big_point_is_the_roms_own_and_so_is_unlike_the_feet_beside_it)
{
	static const char * const cases[][2] = {
		{ "lcdctl big 2.3", "==# ^=#         \n#__.__#         " },
		{ "lcdctl big 4.5", "#_# #==         \n  #.__#         " },
		{ "lcdctl big -w 10 21.5", " =] ]  [=       \n[_  ] . _]      " },
		{ "lcdctl set rom raw; lcdctl big 2.3", "==# ^=#         \n#__.__#         " },
	};

	attach("gpio4-16x2");
	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i][0]);
		CHECK_EQ(shell(text_of("lcdctl clear; %s", cases[i][0])), 0);
		CHECK_STR(big_glass(0), cases[i][1]);
	}
}

TEST(lcdctl_big_shows_other_text_small_and_closes_up_to_fit)
{
	attach("gpio4-16x2");
	CHECK_EQ(shell("lcdctl big 21°C"), 0);
	CHECK_STR(big_glass(0), "==# ^# \xdf" "C       \n#__ _#_         ");
	CHECK_EQ(shell("lcdctl big '$7 km/h'"), 0);
	CHECK_STR(big_glass(0), " ^^#            \n$  # km/h       ");
	detach();

	attach("gpio4-20x4");
	CHECK_EQ(shell("lcdctl big 12:34:56"), 0);
	CHECK_STR(read_big_digits(look(), 20, 2), "12:34:56");
}

TEST(lcdctl_big_digits_that_close_up_still_stand_apart)
{
	static const char * const settings[] = { "rom a00", "rom a02", "dialect charlcd" };

	attach("gpio4-16x2");
	for (size_t i = 0; i < COUNT(settings); i++) {
		test_case("%s", settings[i]);
		CHECK_EQ(shell(text_of("lcdctl set %s", settings[i])), 0);
		for (int number = 0; number < 100; number += i ? 13 : 1) {
			CHECK_EQ(shell(text_of("lcdctl big -w 13 %02d:80", number)), 0);
			CHECK_STR(read_big_digits(look(), 16, 2), text_of("%02d:80", number));
		}
	}
}

TEST(lcdctl_big_closes_up_within_five_slots_and_defines_none)
{
	attach("gpio4-16x2");
	CHECK_EQ(shell("lcdctl print -r 1 -c 13 żół; lcdctl big -w 13 20:45; lcdctl glyph"), 0);
	CHECK_STR(shell_output(), "");
	CHECK_STR(read_big_digits(look(), 13, 2), "20:45");
	for (int column = 13; column < 16; column++)
		CHECK_EQ(look()->cells[1][column].kind, CELL_GLYPH);
}

TEST(lcdctl_big_keeps_its_font_and_refuses_if_glyphs_in_sight_leave_too_few_slots)
{
	int lcd = attach("gpio4-20x4");

	for (int slot = 0; slot < 4; slot++)
		define_glyph(lcd, slot, slot);
	for (int second = 0; second < 10; second++) {
		CHECK_EQ(shell(text_of("lcdctl big 10:00:0%d", second)), 0);
		CHECK_STR(read_big_digits(look(), 20, 2), text_of("10:00:0%d", second));
		CHECK_CONTAINS(big_glass(0), " ] [^]");
	}

	PUT(lcd, "\033[4;1H\0\1\2\3");
	CHECK_EQ(shell("lcdctl big 10:00:01"), 0);
	check_says("lcdctl big 10:00:02", 6, "the glyphs in sight leave big 1 slot short");
	CHECK_STR(read_big_digits(look(), 20, 2), "10:00:01");

	/* Those that it writes over do not count. */
	CHECK_EQ(shell("lcdctl big -r 2 10:00:02"), 0);
}

TEST(lcdctl_big_needs_five_slots_at_most_on_every_rom)
{
	static const char * const roms[] = { "a00", "a02", "cyrillic", "st7066-0b", "ks0073", "st7032" };
	int lcd = attach("gpio4-20x4");

	for (int slot = 0; slot < 3; slot++)
		define_glyph(lcd, slot, slot);
	PUT(lcd, "\033[4;1H\0\1\2");
	for (size_t i = 0; i < COUNT(roms); i++) {
		test_case("%s", roms[i]);
		set_attribute("rom", roms[i]);
		CHECK_EQ(shell("lcdctl big 20:48"), 0);
		CHECK_EQ(shell("lcdctl big 20:48:56"), 0);
		CHECK(!strncmp(big_glass(0), " =", 2));
		CHECK(look()->cells[0][6].kind == CELL_ROM && look()->cells[0][6].code != '.');
	}
}

TEST(lcdctl_big_without_utf_8_uses_the_glyphs_that_it_defined_before)
{
	attach("gpio4-16x2");
	CHECK_EQ(shell("lcdctl set dialect charlcd; lcdctl big 17; lcdctl big -w 13 20:48;"
		       "lcdctl big 12:48"), 0);
	CHECK_STR(big_glass(0), "^#  ==#o#_# #=# \n_#_ #__o  # #_# ");
	check_says("lcdctl glyph -F hex | grep -c slot", 0, "7\n");
}

TEST(lcdctl_big_is_aligned_in_its_place)
{
	static const char * const cases[][2] = {
		{ "-A center 9:41", "  #=#o#_# ^#    \n  __#o  # _#_   " },
		{ "--align right 7°", "            ^^#\xdf\n              # " },
		{ "-A left -c 2 -w 6 7", "ab^^#   ijklmnop\nAB  #   IJKLMNOP" },
		{ "-A centre -c 2 -w 6 7", "ab ^^#  ijklmnop\nAB   #  IJKLMNOP" },
		{ "-A right -c 2 -w 6 7", "ab   ^^#ijklmnop\nAB     #IJKLMNOP" },
		{ "-A right -c 2 -w 6 47", "ab[_] ^]ijklmnop\nAB  ]  ]IJKLMNOP" },
	};

	attach("gpio4-16x2");
	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i][0]);
		replace_with("abcdefghijklmnop\nABCDEFGHIJKLMNOP");
		CHECK_EQ(shell(text_of("lcdctl big %s", cases[i][0])), 0);
		CHECK_STR(big_glass(0), cases[i][1]);
	}
	check_says("lcdctl big -A middle 1", 2, "the alignment");
	check_says("lcdctl bar -A right 1", 2, "-A");
}

TEST(lcdctl_big_refuses_a_huge_text_at_once)
{
	static char text[16384];
	int64_t start;

	for (size_t i = 0; i < sizeof(text) - 1; i++)
		text[i] = "a1"[i % 2];
	CHECK_OK(setenv("TEXT", text, true));
	attach("gpio4-16x2");
	set_attribute("overflow", "wrap");
	start = now_ns();
	check_says("lcdctl big $TEXT", 2, "columns, and there are 16");
	CHECK(now_ns() - start < (is_slow_kernel() ? 2000 : 200) * MS);
}
