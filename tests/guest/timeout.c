// SPDX-License-Identifier: GPL-2.0-only
/* The backlight that goes out when nothing is new. */
#include "command.h"

static int attach_with_timeout(const char *wiring)
{
	int lcd = attach(wiring);

	test_case("%s", wiring);
	set_attribute("backlight_timeout_ms", "3000");
	return lcd;
}

/* Some time after @command, which runs on a display that has shown @before and is asleep. */
static bool is_woken_by(const char *before, const char *command)
{
	test_case("%s", command);
	replace_with(before);
	sleep_ms(4500);
	CHECK_EQ(panel_state().light, 0);
	panel_mark();
	CHECK_EQ(shell(text_of("L=/dev/lcd; %s", command)), 0);
	sleep_ms(1500);
	return panel_state().counts.light_changes;
}

TEST(timeout_is_not_put_off_by_clocks_bars_scrolling_or_the_same_text)
{
	static const char * const cases[][2] = {
		{ "Time 12:00", "echo 'Time 12 01' >$L" },
		{ "Temp 9°C", "echo 'Temp -10.5°C' >$L" },
		{ "Copy\n", "lcdctl bar -r 1 42; lcdctl bar -r 1 100" },
		{ "", "lcdctl big 9:41; lcdctl big 10:00" },
		{ "Wait |", "printf 'Wait /\\r' >$L; printf 'Wait ⠙' >$L" },
		{ "A row that is long enough to scroll", "sleep 5" },
		{ "one\ntwo", "echo one >$L; echo two >>$L" },
		{ "one\ntwo", "lcdctl clear; sleep 0.3; printf 'one\\ntwo' >$L" },
		{ "one", "(printf o; sleep 0.05; printf n; sleep 0.05; printf e) >$L" },
		{ "one", "printf '\\033[LC' >$L; lcdctl resync; lcdctl show; lcdctl scroll -s 100" },
	};

	attach_with_timeout("gpio4-16x2");
	for (size_t i = 0; i < COUNT(cases); i++)
		CHECK(!is_woken_by(cases[i][0], cases[i][1]));
}

TEST(timeout_is_not_put_off_by_the_same_letters_written_in_pieces)
{
	static const char * const cases[][2] = {
		{ "native", "printf 'Temp ' >$L; $P; printf 2$i >>$L; $P; echo ' C' >>$L" },
		{ "charlcd", "printf '\\fTemp ' >$L; $P; printf 2$i >>$L; $P; echo ' C' >>$L" },
		{ "native", "printf 'Temp ' >$T; $P; printf 2$i >>$T; $P; echo ' C' >>$T" },
		{ "native", "printf '\\033[H\\033[JTe' >$T; $P; printf \"mp 2$i C\" >$T" },
		{ "native", "echo Temp 2$i >$T; $P; echo Load $i >$T" },
		{ "native", "printf '\\f\\033[1;9HC' >$L; $P; printf \"\\rTemp 2$i\" >>$L" },
	};

	attach_with_timeout("gpio4-16x2");
	for (size_t i = 0; i < 2 * COUNT(cases); i++) {
		set_attribute("dialect", cases[i / 2][0]);
		replace_with("\f");
		for (int second = 0; second < 9; second++) {
			test_case("%s, second %d, %s", cases[i / 2][1], second, i % 2 ? "slow" : "quick");
			CHECK_EQ(shell(text_of("L=/dev/lcd T=/dev/ttyLCD0 P='usleep %d' i=%d; %s",
					       i % 2 ? 200000 : 0, second, cases[i / 2][1])), 0);
			sleep_ms(1000);
			if (second == 0 || second >= 6)
				CHECK_EQ(panel_state().light, second == 0);
		}
		replace_with("\fx");
		sleep_ms(4500);
	}
}

TEST(timeout_starts_again_at_once_for_a_new_letter_and_after_a_second_for_a_lost_one)
{
	int lcd = attach_with_timeout("gpio4-16x2");

	replace_with("Door closed");
	sleep_ms(4000);
	replace_with("Door open");
	sleep_ms(60);
	CHECK_EQ(panel_state().light, 1);

	sleep_ms(4000);
	replace_with("Door\n");
	sleep_ms(950);
	CHECK_EQ(panel_state().light, 0);
	sleep_ms(100);
	CHECK_EQ(panel_state().light, 1);

	/* A writer that never pauses puts news off for a second at most. */
	sleep_ms(4000);
	for (int i = 0; i < 55; i++) {
		put(lcd, "\fAlarm\n");
		sleep_ms(20);
	}
	CHECK_EQ(panel_state().light, 1);
}

TEST(timeout_is_not_put_off_by_a_redraw_that_is_over_a_second_after_the_glass_shows_it)
{
	static const int redraws_ms[] = { 1100, 1200, 1400 };
	int lcd = attach_with_timeout("gpio4-16x2");

	/* The glass keeps the second row for 275 ms. */
	for (size_t i = 0; i < COUNT(redraws_ms); i++) {
		test_case("%d ms", redraws_ms[i]);
		replace_with("Temp 20 C\nLoad 1\n");
		sleep_ms(4500);
		put(lcd, "\fTemp 21 C\n");
		sleep_ms(redraws_ms[i]);
		put(lcd, "Load 2\n");
		sleep_ms(100);
		CHECK_EQ(panel_state().light, redraws_ms[i] > 1275);
	}
}

TEST(timeout_starts_again_as_soon_while_digits_are_being_written)
{
	int lcd = attach_with_timeout("gpio4-16x2"), other = open_display(O_WRONLY);
	const struct {
		int file, gap_ms;
	} counters[] = { { other, 20 }, { other, 4 }, { lcd, 20 } };

	for (size_t i = 0; i < COUNT(counters); i++) {
		test_case("counter %zu", i);
		replace_with("Door closed\n");
		sleep_ms(4500);
		put(lcd, "\033[HDoor open\n");
		for (int ms = 0; ms < 60; ms += counters[i].gap_ms) {
			CHECK(ms > 8 || !panel_state().light);
			put(counters[i].file, text_of("\033[2;1H%d", ms));
			sleep_ms(counters[i].gap_ms);
		}
		CHECK_EQ(panel_state().light, 1);
	}
}

/* The kernel tends to give a new file the memory of the file that was closed last. */
TEST(timeout_starts_again_as_soon_while_digits_come_through_a_new_file_each_time)
{
	attach_with_timeout("gpio4-16x2");
	replace_with("Door closed\n");
	sleep_ms(4500);
	for (int ms = 0; ms < 80; ms += 4) {
		int file = open_display(O_WRONLY);

		CHECK(ms > 8 || !panel_state().light);
		put(file, ms ? text_of("\033[2;1H%d", ms) : "\033[HDoor open\n");
		close(file);
		sleep_ms(4);
	}
	CHECK_EQ(panel_state().light, 1);
}

TEST(timeout_runs_from_a_write_even_if_the_glass_lets_go_of_an_old_row_later)
{
	int lcd = attach_with_timeout("gpio4-16x2");

	set_attribute("backlight_timeout_ms", "1000");
	replace_with("Door closed\nSince Monday\n");
	sleep_ms(3000);
	panel_mark();
	replace_with("Door open\n");
	sleep_ms(4000);
	CHECK_EQ(panel_state().counts.light_changes, 2);

	/* A later loss from that same row is news as usual. */
	replace_with("Door closed\nSince Monday\n");
	sleep_ms(3000);
	put(lcd, "\fDoor open\n");
	sleep_ms(100);
	put(lcd, "Since Monday\n");
	sleep_ms(3000);
	CHECK_EQ(panel_state().light, 0);
	put(lcd, "\033[2;6H\033[K");
	sleep_ms(1100);
	CHECK_EQ(panel_state().light, 1);
}

/* Until the blanks reach the old unit, the row has that letter twice. */
TEST(timeout_is_not_put_off_by_a_number_that_is_overwritten_a_byte_at_a_time)
{
	int lcd = attach_with_timeout("gpio4-16x2");

	replace_with("Rx 1048576000 B");
	sleep_ms(4500);
	for (const char *c = "\033[HRx 0 B          "; *c; c++) {
		put_bytes(lcd, c, 1);
		sleep_ms(8);
	}
	sleep_ms(1500);
	CHECK_GLASS("Rx 0 B");
	CHECK_EQ(panel_state().light, 0);
}

TEST(timeout_treats_the_last_letters_of_a_long_row_as_it_does_the_first)
{
	static const char start[] = "This row has many more than forty letters before it gets to ";
	static const struct {
		const char *ending;
		bool has_new_letter;
	} cases[] = {
		{ "Thursday", true }, { "thursday", true }, { "copying the remote folders", true },
		{ "done", true }, { "don", false },
	};

	attach_with_timeout("gpio4-16x2");
	for (size_t n = 0; n < 2 * COUNT(cases); n++) {
		const char *more = n < COUNT(cases) ? "" : start;
		size_t i = n % COUNT(cases);

		test_case("%s, after %s start", cases[i].ending, *more ? "a very long" : "a long");
		if (!i)
			replace_with(text_of("%s%s%s%s%sSaturday", start, more, more, more, more));
		sleep_ms(4500);
		CHECK_EQ(panel_state().light, 0);
		replace_with(text_of("%s%s%s%s%s%s", start, more, more, more, more, cases[i].ending));
		sleep_ms(100);
		CHECK_EQ(panel_state().light, cases[i].has_new_letter);
		sleep_ms(1000);
		CHECK_EQ(panel_state().light, 1);
	}
}

TEST(timeout_starts_again_with_new_letters_or_a_touch_of_the_light)
{
	static const char * const cases[][2] = {
		{ "Help! 3:07", "echo 'Yesterday 0:00' >$L" },
		{ "Москва", "echo Минск >$L" },
		{ "ネコ", "echo イヌ >$L" },
		{ "A long row that ends in this", "echo 'A long row that ends in that' >$L" },
		{ "one\n", "echo two >/dev/ttyLCD0" },
		{ "Playing", ": >$L" },
		{ "same", "printf '\\033[L+' >$L" },
		{ "same", "echo 1 >/sys/class/leds/lcd::backlight/brightness" },
		{ "same", "lcdctl backlight flash" },
		{ "same", "lcdctl set dialect charlcd; printf '\\rname' >$L" },
	};

	attach_with_timeout("gpio4-16x2");
	for (size_t i = 0; i < COUNT(cases); i++)
		CHECK(is_woken_by(cases[i][0], cases[i][1]));
}

TEST(timeout_starts_again_for_letters_that_a_shift_brings_into_sight)
{
	attach_with_timeout("gpio4-16x2");
	set_attribute("overflow", "clip");
	CHECK(is_woken_by("  0123456789 + -X", "printf '\\033[LL' >$L"));
	CHECK(is_woken_by("\f\033[LL  0123456789 + -X", "printf '\\bY' >>$L"));
	CHECK(!is_woken_by("  in sight       X", "printf '\\033[LL' >$L"));
	CHECK(!is_woken_by("  in sight       X", "printf '\\bY' >>$L"));
}

static int level_of_light(void)
{
	struct panel_state state = panel_state();

	return state.config.light_chip ? state.colour[0] << 16 | state.colour[1] << 8 | state.colour[2] :
	       state.light ?: (int)state.pwm_duty_ns[PWM_LIGHT];
}

TEST(timeout_puts_out_every_kind_of_light_and_news_brings_it_back_as_it_was)
{
	static const char * const wirings[] = {
		"dimmed-16x2", "gpio4-16x2", "i2c-16x2", "i2c-mjkdz", "sleeping-16x2", "waveshare",
		"grove-rgb", "grove-rgb-v5",
	};

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach_with_timeout(wirings[i]), level;
		char brightness[8];

		write_file(led_path("multi_intensity"), "200 0 100");
		CHECK_OK(write_file(led_path("brightness"), "51"));
		snprintf(brightness, sizeof(brightness), "%s", read_file(led_path("brightness")));
		sleep_ms(2900);
		level = level_of_light();
		CHECK(level);

		sleep_ms(200);
		CHECK_EQ(level_of_light(), 0);
		CHECK_STR(read_file(led_path("brightness")), brightness);
		CHECK_STR(read_file(attribute_path("asleep")), "1");
		put(lcd, "news");
		CHECK_SHOWS(lcd, "news");
		CHECK_EQ(level_of_light(), level);
		CHECK_STR(read_file(attribute_path("asleep")), "0");
		close(lcd);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(timeout_leaves_a_light_off_that_was_switched_off_and_costs_nothing_asleep)
{
	int lcd = attach_with_timeout("gpio4-16x2");
	long wakeups;

	set_attribute("refresh_ms", "0");
	put(lcd, "old");
	sleep_ms(4000);
	wakeups = counter("wakeups");
	sleep_ms(100000);
	CHECK_EQ(counter("wakeups"), wakeups);

	set_attribute("backlight_timeout_ms", "0");
	sleep_ms(100000);
	CHECK_EQ(panel_state().light, 1);

	set_attribute("backlight_timeout_ms", "1000");
	put(lcd, "\033[L-");
	sleep_ms(2000);
	put(lcd, "\fnews");
	CHECK_SHOWS(lcd, "news");
	CHECK_EQ(panel_state().light, 0);
}

TEST(timeout_is_set_by_lcdctl_and_mentioned_by_the_doctor)
{
	attach("gpio4-16x2");
	check_says("lcdctl backlight --timeout 999", 2, "from 1000 to 86400000");
	check_says("lcdctl backlight -t 2000; lcdctl info", 0, "backlight_timeout_ms: 2000\n");
	check_says("lcdctl doctor", 0, "No problem");
	CHECK(!strstr(shell_output(), "The light is out"));
	sleep_ms(2500);
	check_says("lcdctl doctor", 0, "The light is out, as nothing has been new for 2000 ms");
	CHECK_EQ(panel_state().light, 0);
}
