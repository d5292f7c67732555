// SPDX-License-Identifier: GPL-2.0-only
/* Modules whose controller speaks I2C itself, and their backlights. */
#include "command.h"

static const char * const coloured[] = { "grove-rgb", "grove-rgb-v5", "dfrobot-rgb-v2" };

static void check_colour(int lcd, int red, int green, int blue)
{
	int wanted[] = { red, green, blue };

	CHECK_OK(fsync(lcd));
	/* One chip has fewer levels, but dark is dark. */
	for (int i = 0; i < 3; i++)
		CHECK_RANGE(panel_state().colour[i], wanted[i], wanted[i] ? wanted[i] + 2 : 0);
}

TEST(module_backlight_takes_a_colour_and_keeps_it_while_off)
{
	for (size_t i = 0; i < COUNT(coloured); i++) {
		int lcd = attach(coloured[i]);

		test_case("%s", coloured[i]);
		check_colour(lcd, 255, 255, 255);
		CHECK_STR(read_file(led_path("multi_index")), "red green blue");
		CHECK_OK(write_file(led_path("multi_intensity"), "999 100 0\n"));
		check_colour(lcd, 255, 100, 0);
		CHECK_OK(write_file(led_path("brightness"), "51"));
		check_colour(lcd, 51, 20, 0);

		put(lcd, "\033[L-");
		CHECK_OK(write_file(led_path("multi_intensity"), "0 0 255\n"));
		check_colour(lcd, 0, 0, 0);
		put(lcd, "\033[L+");
		check_colour(lcd, 0, 0, 51);
		detach();
		CHECK_EQ(panel_state().light, 0);
		CHECK(panel_is_unbreached());
	}
}

TEST(module_backlight_of_one_colour_is_dimmed)
{
	static const char * const wirings[] = { "waveshare", "dfrobot-v1-1" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		test_case("%s", wirings[i]);
		CHECK_ERRNO(access(led_path("multi_intensity"), F_OK), ENOENT);
		CHECK_OK(write_file(led_path("brightness"), "51"));
		check_colour(lcd, 51, 51, 51);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(module_of_one_colour_that_was_named_rgb_is_lit_by_any_colour)
{
	static const char * const colours[] = { "red", "green", "blue", "orange" };
	int lcd = attach("dfrobot-rgb");

	for (size_t i = 0; i < COUNT(colours); i++) {
		check_says(text_of("lcdctl backlight %s", colours[i]), 0, "");
		check_colour(lcd, 255, 255, 255);
	}
}

TEST(module_backlight_is_healed_after_a_power_cut_and_never_blinks)
{
	for (size_t i = 0; i < COUNT(coloured); i++) {
		int lcd = attach(coloured[i]);

		test_case("%s", coloured[i]);
		CHECK_OK(write_file(led_path("multi_intensity"), "10 0 200\n"));
		put(lcd, "kept");
		CHECK_OK(fsync(lcd));
		panel_mark();
		sleep_ms(11000);
		CHECK_EQ(panel_state().counts.light_changes, 0);

		panel_power_cut();
		CHECK_EQ(panel_state().light, 0);
		sleep_ms(5000);
		CHECK_GLASS("kept");
		check_colour(lcd, 10, 0, 200);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(module_with_no_backlight_chip_shows_text_and_says_so_once)
{
	struct panel_config config = wiring_of("grove-rgb");
	int lcd;

	config.light_chip = LIGHT_NONE;
	lcd = attach_to("grove-rgb", &config);
	put(lcd, "text\033[L-");
	sleep_ms(11000);
	CHECK_SHOWS(lcd, "text");
	CHECK_STR(read_file(attribute_path("status")), "ok");
	CHECK_EQ(count_in(kernel_log(), "backlight chip unreachable"), 1);
}

TEST(module_with_no_backlight_chip_lets_the_worker_sleep_and_finds_one_at_a_heal)
{
	struct panel_config config = wiring_of("grove-rgb");
	long wakeups;
	int lcd;

	config.light_chip = LIGHT_NONE;
	lcd = attach_to("grove-rgb", &config);
	set_attribute("refresh_ms", "0");
	sleep_ms(7000);
	wakeups = counter("wakeups");
	panel_mark();
	sleep_ms(60000);
	CHECK_EQ(counter("wakeups"), wakeups);
	CHECK_EQ(panel_state().counts.transfers, 0);

	config.light_chip = LIGHT_PCA9633;
	panel_alter(&config);
	CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
	check_colour(lcd, 255, 255, 255);
}

TEST(module_scrolls_and_draws_glyphs_and_characters)
{
	static const char * const wirings[] = { "grove-rgb", "aqm1602" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		test_case("%s", wirings[i]);
		define_glyph(lcd, 2, 5);
		put(lcd, "0123456789abcdefgh\n\2 ż 23°C");
		sleep_ms(1100);
		CHECK_GLASS("123456789abcdefg\n@ @ 23\xdf" "C");
		CHECK(shows_glyph(&look()->cells[1][0], 5));
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(module_works_on_every_adapter_that_sends_two_bytes)
{
	for (int adapter = ADAPTER_I2C; adapter <= ADAPTER_SMBUS_BYTE_DATA; adapter++) {
		struct panel_config config = wiring_of("grove-rgb");

		test_case("adapter %d", adapter);
		config.adapter = adapter;
		time_frame(attach_to("grove-rgb", &config), 0);
		CHECK_EQ(panel_state().light, 1);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(module_is_sent_a_frame_in_four_transfers)
{
	int lcd = attach("grove-rgb");

	panel_mark();
	time_frame(lcd, 1);
	CHECK_EQ(panel_state().counts.transfers, 4);
}

TEST(module_that_is_taken_for_a_backpack_is_not_read)
{
	struct panel_config config = wiring_of("grove-rgb");

	panel_fit(&config);
	add_device("backpack-at-3e");
	sleep_ms(6000);
	CHECK(panel_state().counts.transfers);
	CHECK_EQ(panel_state().breaches[BREACH_FORBIDDEN_READ], 0);
	detach();
	panel_forgive();
}

TEST(module_that_is_plugged_in_at_any_moment_starts_at_the_first_try)
{
	int lcd = attach("grove-rgb");

	put(lcd, "text");
	set_attribute("refresh_ms", "0");
	for (int ms = 0; ms < 120; ms += 10) {
		test_case("%d ms into a try", ms);
		panel_set_unplugged(true);
		put(lcd, "\033[LI\033[Htext");
		CHECK_ERRNO(fsync(lcd), EIO);
		put(lcd, "\033[LI\033[Htext");
		sleep_ms(ms);
		panel_set_unplugged(false);
		sleep_ms(6000);
		CHECK_GLASS("text");
		/* The one that finds it there may come too soon, and be ignored. */
		CHECK_RANGE(panel_state().breaches[BREACH_POWER_ON], 0, 1);
		CHECK_EQ(panel_state().breaches[BREACH_LONE_CONTROL_BYTE], 0);
		panel_forgive();
	}
}

TEST(st7032_start_follows_its_makers_sequence)
{
	static const uint8_t sequence[] = {
		0x02,	/* to see that it is there */
		0x38, 0x39, 0x14, 0x78, 0x56, 0x6c, 0x38, 0x08, 0x01
	};
	struct replay replay;
	int64_t last_ns = 0;

	attach("aqm1602");
	replay_start(&replay);
	for (size_t i = 0; i < COUNT(sequence); i++) {
		test_case("step %zu", i);
		CHECK(replay_step(&replay));
		CHECK_EQ(replay.event.byte, sequence[i]);
		if (i && sequence[i - 1] == 0x6c)
			CHECK(replay.event.ns - last_ns >= 200 * MS);
		last_ns = replay.event.ns;
	}
}

TEST(st7032_has_a_contrast_of_its_own_which_is_healed)
{
	static const int levels[][2] = { { 0, 0 }, { 100, 63 }, { 50, 32 } };
	int lcd = attach("aqm1602");

	CHECK_STR(read_file(attribute_path("contrast")), "63");
	CHECK_EQ(panel_state().chips[0].contrast, 40);
	for (size_t i = 0; i < COUNT(levels); i++) {
		set_attribute("contrast", text_of("%d", levels[i][0]));
		sleep_ms(10);
		CHECK_EQ(panel_state().chips[0].contrast, levels[i][1]);

		/* Left in its extended table, it would take a glyph's address for an icon's. */
		define_glyph(lcd, 1, i);
		put(lcd, "\r\1");
		CHECK_SHOWS(lcd, "@");
		CHECK(shows_glyph(&look()->cells[0][0], i));
	}

	panel_power_cut();
	sleep_ms(5100);
	CHECK_GLASS("@");
	CHECK_EQ(panel_state().chips[0].contrast, 32);
}

TEST(st7032_is_blank_if_its_supply_is_not_as_it_was_told)
{
	struct panel_config config = wiring_of("aqm0802-5v");

	config.supply_5v = false;
	attach_to("aqm0802-5v", &config);
	CHECK_GLASS("||||||||\n||||||||");
}
