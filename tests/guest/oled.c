// SPDX-License-Identifier: GPL-2.0-only
/* Character OLEDs: the US2066, and what it shares with the WS0010. */
#include "command.h"

#define DARK_ROW "||||||||||||||||"

TEST(us2066_is_switched_to_the_rom_that_its_text_is_encoded_for)
{
	int lcd = attach("us2066-16x2");

	put(lcd, "$5_ä°█\nｱ");
	CHECK_SHOWS(lcd, "\xa2" "5\xc4\x7b\x80\xd6\n?");
	CHECK_EQ(panel_state().chips[0].oled.rom, US2066_ROM_A);

	set_attribute("rom", "st7032");
	CHECK_SHOWS(lcd, "$5_@\xdf@\n\xb1");
	CHECK_EQ(panel_state().chips[0].oled.rom, US2066_ROM_C);
	close(lcd);
	detach();

	lcd = attach("so1602a");
	put(lcd, "ネコ");
	CHECK_SHOWS(lcd, "\xc8\xba");
	CHECK_EQ(panel_state().chips[0].oled.rom, US2066_ROM_C);
}

TEST(us2066_shows_eight_glyphs_and_scrolls)
{
	int lcd = attach("us2066-20x4");

	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	put(lcd, "\033[4;1H0123456789abcdefghijkl\033[3;13H\1\2\3\4\5\6\7");
	sleep_ms(1100);
	CHECK_GLASS("\n\n            @@@@@@@\n123456789abcdefghijk");
	CHECK(shows_glyph(&look()->cells[2][18], 7));
}

TEST(us2066_of_two_rows_shifts_and_loses_a_line_as_an_lcd_does)
{
	static const char * const wirings[] = { "aqm1602", "us2066-16x2" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		test_case("%s", wirings[i]);
		put(lcd, "top\nbottom");
		for (int step = 0; step < 30; step++)
			put(lcd, "\033[LL");
		CHECK_SHOWS(lcd, "          top\n          bottom");
		put(lcd, "\033[Ln");
		CHECK_OK(ioctl(lcd, TEXTLCD_HOME));
		CHECK_OK(fsync(lcd));
		CHECK_CONTAINS(look_text(), "top");
		CHECK(!strstr(look_text(), "bottom"));
		close(lcd);
		detach();
	}
}

TEST(us2066_has_its_brightness_set_by_contrast_without_a_flicker)
{
	static const int levels[][2] = { { 0, 0 }, { 100, 255 }, { 10, 25 } };
	int lcd = attach("us2066-16x2");
	struct replay replay;

	CHECK_STR(read_file(attribute_path("contrast")), "50");
	CHECK_EQ(panel_state().chips[0].contrast, 0x7f);
	put(lcd, "one\nżwo");
	CHECK_OK(fsync(lcd));

	panel_mark();
	for (size_t i = 0; i < COUNT(levels); i++) {
		check_says(text_of("lcdctl contrast %d", levels[i][0]), 0, "");
		CHECK_OK(fsync(lcd));
		CHECK_EQ(panel_state().chips[0].contrast, levels[i][1]);
	}
	sleep_ms(11000);
	for (replay_start(&replay); replay_step(&replay);)
		CHECK_STR(glass_text(&replay.glass, &replay.config), "one\n@wo");

	panel_power_cut();
	sleep_ms(5100);
	CHECK_GLASS("one\n@wo");
	CHECK_EQ(panel_state().chips[0].contrast, 25);
	check_says("lcdctl doctor", 0, "No problem was found");
}

/* Leaves the chip as @count instructions would. */
static void instruct(const uint8_t *bytes, int count)
{
	struct panel_state state = panel_state();

	for (int i = 0; i < count; i++)
		chip_instruct(state.chips, bytes[i], 270);
	panel_set_chips(state.chips);
}

TEST(us2066_is_healed_after_any_byte_in_any_of_its_tables)
{
	/* To the first table, that with IS, the second, and the third. */
	static const uint8_t ways_in[][2] = { { 0x28, 0x28 }, { 0x28, 0x29 }, { 0x28, 0x2a },
					      { 0x2a, 0x79 } };
	int lcd = attach("us2066-20x4");
	struct glass healthy;
	struct chip before;

	put(lcd, "one\ntwo\nżaba\nfour\033[LC");
	set_attribute("refresh_ms", "0");
	CHECK_OK(fsync(lcd));
	healthy = *look();
	before = panel_state().chips[0];

	/* Alone, a command of two bytes is left waiting. With 0xff after it, it does harm. */
	for (int i = 0; i < 4 * 256 * 2; i += is_slow_kernel() ? 19 : 1) {
		const uint8_t *way = ways_in[i / 512];
		struct chip after;

		test_case("table %d, byte %#x, %s", i / 512, i / 2 % 256, i % 2 ? "0xff" : "alone");
		instruct((uint8_t[]){ way[0], way[1], i / 2 % 256, 0xff }, 3 + i % 2);
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		after = panel_state().chips[0];
		CHECK(!memcmp(look(), &healthy, sizeof(healthy)));
		CHECK(!memcmp(&after.oled, &before.oled, sizeof(after.oled)));
		CHECK(!after.extended && after.contrast == before.contrast);
	}
}

TEST(us2066_is_blank_if_its_glass_is_not_joined_as_it_was_told)
{
	struct panel_config config = wiring_of("us2066-16x2");

	config.sequential_segments = true;
	attach_to("us2066-16x2", &config);
	CHECK_GLASS(DARK_ROW "\n" DARK_ROW);
}

TEST(oled_goes_dark_on_the_timeout_and_is_sent_nothing_until_there_is_news)
{
	static const char * const wirings[] = { "us2066-16x2", "ws0010-gpio4" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		test_case("%s", wirings[i]);
		set_attribute("refresh_ms", "0");
		check_says("lcdctl backlight --timeout 3000", 0, "");
		put(lcd, "A row that is long enough to scroll\nat 12:00");
		sleep_ms(2900);
		CHECK_CONTAINS(look_text(), "12:00");
		sleep_ms(200);
		CHECK_GLASS(DARK_ROW "\n" DARK_ROW);
		check_says("lcdctl doctor", 0, "nothing has been new for 3000 ms");

		panel_mark();
		sleep_ms(10000);
		CHECK_EQ(panel_state().counts.events, 0);
		put(lcd, "\rat 12:01");
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		CHECK_GLASS(DARK_ROW "\n" DARK_ROW);

		put(lcd, " news");
		CHECK_OK(fsync(lcd));
		CHECK_CONTAINS(look_text(), "12:01 news");
		panel_mark();
		sleep_ms(1500);
		CHECK(count_events(EVENT_WRITE, -1));
		close(lcd);
		detach();
	}
}

TEST(us2066_wakes_when_its_brightness_is_changed_and_scrolls_again)
{
	int lcd = attach("us2066-16x2");

	put(lcd, "A row that is long enough to scroll\nstill");
	set_attribute("backlight_timeout_ms", "2000");
	sleep_ms(2500);
	CHECK_GLASS(DARK_ROW "\n" DARK_ROW);
	set_attribute("contrast", "80");
	sleep_ms(50);
	CHECK_CONTAINS(look_text(), "still");
	panel_mark();
	sleep_ms(600);
	CHECK(count_events(EVENT_WRITE, -1));
}
