// SPDX-License-Identifier: GPL-2.0-only
/* Corner cases that migrating.md and text.md warn of, so that the warnings stay true. */
#include "guest.h"

static int code_at(int lcd, int column)
{
	CHECK_OK(fsync(lcd));
	return look()->cells[0][column].code;
}

TEST(manual_move_in_one_redirection_and_text_in_the_next_need_charlcd)
{
	int lcd = attach("gpio4-16x2");

	replace_with("one");
	replace_with("\033[Lx2y1;");
	replace_with("two");
	CHECK_SHOWS(lcd, "two");

	set_attribute("dialect", "charlcd");
	replace_with("\fone");
	replace_with("\033[Lx2y1;");
	replace_with("two");
	CHECK_SHOWS(lcd, "one\n  two");
}

TEST(manual_arrows_and_a_final_degree_sign_as_rom_codes_need_charlcd)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "\f\x7e\x7f\xdf");
	CHECK(code_at(lcd, 0) < 16);	/* a drawn tilde, in a glyph slot */
	CHECK_EQ(code_at(lcd, 1), ' ');
	put(lcd, "C");
	CHECK_EQ(code_at(lcd, 1), 0xdf);

	set_attribute("dialect", "charlcd");
	put(lcd, "\f\x7e\x7f\xdf");
	CHECK_EQ(code_at(lcd, 0), 0x7e);
	CHECK_EQ(code_at(lcd, 1), 0x7f);
	CHECK_EQ(code_at(lcd, 2), 0xdf);
}

TEST(manual_characters_above_ffff_read_as_emoji_plain_forms_or_question_marks)
{
	int lcd = attach("gpio4-16x2");
	char text[128] = "";

	put(lcd, "\f🔔🦒🇩🇪𝐁𝟕🆗💯𐀀");
	CHECK_OK(pread(lcd, text, sizeof(text) - 1, 0));
	text[strcspn(text, " ")] = '\0';
	CHECK_STR(text, "🔔🦒DEB7OK100?");
}
