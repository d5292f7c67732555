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
	static const char * const wirings[] = { "aqm1602", "us2066-16x2", "ssd1311-16x2" };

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
	CHECK_EQ(panel_state().chips[0].contrast, 25);
	check_says("lcdctl doctor", 0, "No problem was found");
}

TEST(us2066_is_sent_only_its_brightness_for_a_change_of_contrast)
{
	static const uint8_t wanted[] = { 0x2a, 0x79, 0x81, 0xff, 0x78, 0x28 };
	int lcd = attach("us2066-16x2");
	struct replay replay;

	panel_mark();
	set_attribute("contrast", "100");
	CHECK_OK(fsync(lcd));
	CHECK_EQ(panel_state().counts.events, COUNT(wanted));
	replay_start(&replay);
	for (size_t i = 0; replay_step(&replay); i++)
		CHECK_EQ(replay.event.byte, wanted[i]);
}

/* Since the mark: off, the selection of the ROM, Clear, Home, and only then lit again. */
static void check_selects_in_the_dark(void)
{
	static const uint8_t wanted[] = { 0x08, 0x72, 0x01, 0x02, 0x0c };
	struct replay replay;
	size_t seen = 0;

	for (replay_start(&replay); seen < COUNT(wanted) && replay_step(&replay);) {
		CHECK(!seen || !replay.chips[0].display || seen == COUNT(wanted) - 1);
		seen += replay.event.type == EVENT_INSTRUCTION && replay.event.byte == wanted[seen];
	}
	CHECK_EQ(seen, COUNT(wanted));
}

TEST(us2066_has_its_rom_selected_only_in_the_dark_and_is_then_redrawn)
{
	int lcd = attach("us2066-20x4");

	put(lcd, "one\nżwo");
	CHECK_OK(fsync(lcd));
	panel_mark();
	sleep_ms(11000);
	CHECK_EQ(counter("resyncs"), 2);
	CHECK_EQ(count_events(EVENT_INSTRUCTION, 0x71) + count_events(EVENT_INSTRUCTION, 0x72), 0);

	test_case("a change of ROM");
	panel_mark();
	set_attribute("rom", "st7032");
	CHECK_SHOWS(lcd, "one\n@wo");
	check_selects_in_the_dark();

	test_case("a bus error");
	panel_arm_fault((struct panel_fault){ .type = FAULT_BUS_ERROR });
	put(lcd, "!");
	CHECK_ERRNO(fsync(lcd), EIO);
	panel_mark();
	sleep_ms(1000);
	CHECK_GLASS("one\n@wo!");
	check_selects_in_the_dark();
}

TEST(us2066_has_its_rom_mended_by_a_resync_but_not_by_a_periodic_heal)
{
	int lcd = attach("us2066-16x2");

	put(lcd, "one\nżwo");
	CHECK_OK(fsync(lcd));
	panel_power_cut();
	sleep_ms(5100);
	CHECK_CONTAINS(look_text(), "one\n");
	CHECK_EQ(panel_state().chips[0].oled.rom, US2066_ROM_C);

	check_shows("lcdctl resync", "one\n@wo");
	CHECK_EQ(panel_state().chips[0].oled.rom, US2066_ROM_A);
}

TEST(ssd1311_is_dark_unless_its_supply_is_switched_on_in_good_time)
{
	struct panel_config config = wiring_of("ssd1311-20x4");
	int64_t supplied_at = 0;
	struct replay replay;

	close(attach_to("us2066-20x4", &config));
	CHECK_EQ(look()->cells[0][0].kind, CELL_OFF);
	detach();

	attach("ssd1311-20x4");
	CHECK_GLASS("textlcd\n20x4\nrow 3\nrow 4");
	for (replay_start(&replay); replay_step(&replay) && !replay.chips[0].display;)
		if (!supplied_at && replay.chips[0].oled.vsl_and_gpio == 3)
			supplied_at = replay.event.ns;
	CHECK_RANGE(replay.event.ns - supplied_at, 100 * MS, 200 * MS);
}

/* Leaves the chip as @count instructions would. */
static void instruct(const uint8_t *bytes, int count)
{
	struct panel_state state = panel_state();

	for (int i = 0; i < count; i++)
		chip_instruct(state.chips, bytes[i], 270);
	state.chips[0].sent_while_on = false;
	panel_set_chips(state.chips);
}

/* As refresh_ms does it. TEXTLCD_RESYNC would start an OLED afresh. */
static void heal_once(int lcd)
{
	long resyncs = counter("resyncs");

	sleep_ms(100);
	set_attribute("refresh_ms", "100");
	sleep_ms(60);
	set_attribute("refresh_ms", "0");
	CHECK_OK(fsync(lcd));
	CHECK_EQ(counter("resyncs"), resyncs + 1);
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
		heal_once(lcd);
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
