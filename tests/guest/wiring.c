// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to a bus or a panel. */
#include "guest.h"

static void check_timing(enum panel_timing timing)
{
	static const char * const wirings[] = {
		"gpio4-20x4", "gpio8-20x4", "gpio4-40x4", "reads4-20x4", "reads8-20x4",
	};

	for (size_t i = 0; i < COUNT(wirings); i++) {
		struct panel_config config = wiring_of(wirings[i]);
		int lcd;

		test_case("%s", wirings[i]);
		config.timing = timing;
		if (panel_ioctl(PANEL_FIT, &config) && errno == EOPNOTSUPP)
			test_skip("this kernel has no way to watch for delays");
		lcd = attach_to(wirings[i], &config);
		time_frame(lcd, 0);
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		time_frame(lcd, 1);
		detach();
		CHECK(panel_is_unbreached());
	}
}

/* Here a GPIO call outlasts the short limits by itself. On a faster machine it does not. */
TEST(timing_holds_without_the_time_that_calls_take)
{
	check_timing(TIMING_FREE_CALLS);
}

TEST(timing_holds_when_writes_are_posted)
{
	check_timing(TIMING_POSTED);
}

TEST(open_drain_lines_are_not_set_from_an_interrupt)
{
	time_frame(attach("open-drain-16x2"), 0);
}

TEST(active_low_lines_are_served)
{
	time_frame(attach("inverted-16x2"), 0);
}

TEST(expander_with_only_outputs_is_served)
{
	struct panel_config config = wiring_of("sleeping-16x2");

	config.output_only = true;
	time_frame(attach_to("sleeping-16x2", &config), 0);
}

TEST(backpack_works_on_every_kind_of_adapter)
{
	static const struct {
		enum panel_adapter adapter;
		int max_message, longest;
	} cases[] = {
		{ ADAPTER_I2C, 0, 32 }, { ADAPTER_I2C, 5, 5 }, { ADAPTER_I2C, 1, 1 },
		{ ADAPTER_SMBUS_BLOCK, 0, 32 }, { ADAPTER_SMBUS_BYTE_DATA, 0, 2 },
		{ ADAPTER_SMBUS_BYTE, 0, 1 },
	};

	for (size_t i = 0; i < 2 * COUNT(cases); i++) {
		const char *wiring = i % 2 ? "i2c-fast" : "i2c-reads";
		struct panel_config config = wiring_of(wiring);

		test_case("%s, case %zu", wiring, i / 2);
		config.adapter = cases[i / 2].adapter;
		config.max_message = cases[i / 2].max_message;
		time_frame(attach_to(wiring, &config), 0);
		CHECK_EQ(panel_state().counts.longest_transfer, cases[i / 2].longest);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(backpack_is_sent_a_frame_in_few_transfers)
{
	int lcd = attach("i2c-20x4");

	CHECK_EQ(panel_state().counts.light_changes, 0);
	panel_mark();
	time_frame(lcd, 1);
	CHECK_RANGE(panel_state().counts.transfers, 1, 11);
}

TEST(busy_flag_is_polled_and_follows_the_oscillator)
{
	static const char * const wirings[] = { "reads4-20x4", "reads8-20x4" };
	static const int speeds[] = { 190, 270, 350 };

	for (size_t i = 0; i < COUNT(wirings) * COUNT(speeds); i++) {
		struct panel_config config = wiring_of(wirings[i % 2]);
		int64_t instruction = 37 * US * 270 / speeds[i / 2], time;
		int lcd, polls;

		test_case("%s at %d kHz", wirings[i % 2], speeds[i / 2]);
		config.khz = speeds[i / 2];
		lcd = attach_to(wirings[i % 2], &config);
		time_frame(lcd, 0);
		polls = await_polling(lcd, config.khz);
		panel_mark();
		time = time_frame(lcd, 1);
		CHECK(panel_state().counts.status_reads >= polls);
		if (!is_slow_kernel())
			CHECK_RANGE(time, 81 * instruction, 82 * (instruction + 25 * US));
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(busy_flag_that_sticks_is_logged_once_and_waits_are_timed)
{
	for (int from_the_start = 0; from_the_start < 2; from_the_start++) {
		struct panel_config config = wiring_of("reads4-20x4");
		int lcd, polls;

		kernel_log_clear();
		config.stuck_busy = from_the_start;
		lcd = attach_to("reads4-20x4", &config);
		config.stuck_busy = true;
		panel_alter(&config);
		time_frame(lcd, 0);

		sleep_ms(16000);
		panel_mark();
		time_frame(lcd, 1);
		CHECK_EQ(panel_state().counts.status_reads, 0);
		CHECK_EQ(count_in(kernel_log(), "busy flag is stuck"), 1);

		config.stuck_busy = false;
		panel_alter(&config);
		sleep_ms(5000);
		polls = await_polling(lcd, config.khz);
		panel_mark();
		time_frame(lcd, 2);
		CHECK(panel_state().counts.status_reads >= polls);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(busy_flag_that_comes_free_is_polled_again_after_a_periodic_heal)
{
	struct panel_config config = wiring_of("reads4-20x4");
	int lcd;

	if (is_slow_kernel())
		test_skip("with sanitizers polling does not pay, and is given up");
	config.khz = 270;
	config.stuck_busy = true;
	lcd = attach_to("reads4-20x4", &config);
	set_attribute("refresh_ms", "0");
	config.stuck_busy = false;
	panel_alter(&config);

	sleep_ms(70000);
	panel_mark();
	time_frame(lcd, 0);
	CHECK_EQ(panel_state().counts.status_reads, 0);

	set_attribute("refresh_ms", "5000");
	sleep_ms(6000);
	panel_mark();
	time_frame(lcd, 1);
	CHECK(panel_state().counts.status_reads >= 81);
}

TEST(busy_flag_is_not_trusted_when_rw_is_grounded)
{
	struct panel_config config = wiring_of("reads4-20x4");
	int lcd;

	config.rw_grounded = true;
	lcd = attach_to("reads4-20x4", &config);
	time_frame(lcd, 0);
	sleep_ms(6000);
	panel_mark();
	CHECK_ERRNO(ioctl(lcd, TEXTLCD_READ_MEMORY, &(struct textlcd_memory){}), EIO);
	CHECK_EQ(count_events(EVENT_WRITE, -1), 0);
	CHECK_GLASS(full_screen(0));
	CHECK_EQ(count_in(kernel_log(), "check the R/W line"), 1);
}

TEST(rw_line_alone_allows_no_read)
{
	static const char * const wirings[] = { "rw-unused-16x2", "i2c-16x2" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		panel_mark();
		time_frame(lcd, 0);
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		CHECK_EQ(panel_state().counts.status_reads + count_events(EVENT_READ, -1), 0);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(oscillator_property_sets_the_waits)
{
	int64_t time;

	time_frame(attach("slow-20x4"), 0);
	detach();
	CHECK(panel_is_unbreached());

	time = time_frame(attach("fast-20x4"), 0);
	CHECK(is_slow_kernel() || time < 81 * 62 * US);
}

TEST(two_controllers_have_the_glyphs_one_cursor_and_overlapping_waits)
{
	int lcd = attach("gpio4-40x4");
	struct replay replay;
	int64_t time = time_frame(lcd, 0);

	CHECK(is_slow_kernel() || time < 162 * 62 * US * 2 / 3);

	define_glyph(lcd, 0, 4);
	PUT(lcd, "\f\0ąćęłńóś\n\n\0źżĄĆĘŁŃ\033[LC");
	CHECK_SHOWS(lcd, "@@@@@@@@\n\n@@@@@@@@");
	CHECK(shows_glyph(&look()->cells[0][0], 4) && shows_glyph(&look()->cells[2][0], 4));

	panel_mark();
	for (int row = 3; row >= -4; row--) {
		set_cursor(lcd, abs(row) % 4, 39);
		CHECK_OK(fsync(lcd));
		CHECK_EQ(cursor_on(look()), abs(row) % 4 * 100 + 39);
	}
	for (replay_start(&replay); replay_step(&replay); )
		cursor_on(&replay.glass);
}

TEST(split_row_scrolls_and_shifts_as_one_row)
{
	int lcd = attach("split-16x1");

	put(lcd, "0123456789abcdefgh");
	sleep_ms(1100);
	CHECK_GLASS("123456789abcdefg");
	put(lcd, "\f01234567\033[LR\033[LR\033[LC");
	CHECK_SHOWS(lcd, "  01234567");
	CHECK_EQ(cursor_on(look()), 10);
}

TEST(ws0010_font_table_follows_the_rom)
{
	int lcd = attach("ws0010-gpio4");

	CHECK_EQ(panel_state().chips[0].font_table, 0);
	put(lcd, "Да");
	set_attribute("rom", "cyrillic");
	CHECK_SHOWS(lcd, "\xe0" "a");
	CHECK_EQ(panel_state().chips[0].font_table, 2);
}

TEST(display_with_a_number_leaves_the_first_name_to_a_later_one)
{
	attach("numbered-16x2");
	CHECK_EQ(shell("echo five >/dev/lcd5; sync /dev/lcd5"), 0);
	CHECK_GLASS("five");
	attach("gpio4-16x2");
	CHECK_STR(display_name(), "lcd");
}

TEST(several_displays_do_not_slow_one_another)
{
	int first = attach("gpio4-16x2"), second, third;
	int64_t alone = time_frame(first, 0), start;

	second = attach("second-16x2");
	CHECK_STR(led_path(""), "/sys/class/leds/lcd1::backlight/");
	third = attach("third-i2c");
	CHECK_STR(display_name(), "lcd2");

	put(third, full_screen(3));
	select_panel(1);
	put(second, full_screen(2));
	select_panel(0);
	start = now_ns();
	CHECK(time_frame(first, 1) < (is_slow_kernel() ? 3 * alone : alone * 5 / 4));
	select_panel(1);
	CHECK_SHOWS(second, full_screen(2));
	select_panel(2);
	CHECK_SHOWS(third, full_screen(3));
	CHECK(panel_state().last_change_ns - start > 20 * MS);
}
