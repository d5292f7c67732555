// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's commands, against the real driver. */
#include <linux/capability.h>
#include <linux/uinput.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "command.h"

#define SAMPLES "/project/tests/fuzz/seeds/"

TEST(lcdctl_print_replaces_appends_and_places)
{
	attach("gpio4-16x2");
	check_shows("lcdctl print two words", "two words");
	check_shows("lcdctl print -a -n more", "two words\nmore");
	check_shows("lcdctl print --append !", "two words\nmore!");
	check_shows("lcdctl print -c 4 W", "two Words\nmore!");
	check_shows("lcdctl print -r 1 -- -5°C", "two Words\n-5\xdf" "C");
	check_shows("printf 'a\\nb\\n' | lcdctl print", "a\nb");
	check_shows("lcdctl print \"$(printf '%%s\\033[H')\" '\\n'", "%s?[H @n");
	check_shows("lcdctl print -e 'a\\nb\\e[Hc\\xdf' -n", "c\xdf\nb");
	check_says("lcdctl show", 0, "c°              \nb               \n");
	check_shows("lcdctl show >/tmp/saved; lcdctl clear", "");
	check_shows("lcdctl print -f /tmp/saved", "c\xdf\nb");
}

TEST(lcdctl_print_shows_delete_and_c1_controls_as_question_marks)
{
	attach("gpio4-16x2");
	check_shows("lcdctl print $(printf 'x\\177y\\302\\200\\302\\237z')°", "x?y??z\xdf");
	check_shows("printf 'a\\177b\\302\\205c\\n' | lcdctl print -F -A right", "           a?b?c");
	/* By themselves, the same bytes are ROM codes. */
	check_shows("lcdctl print $(printf 'x\\302y\\302')", "x\xc2y\xc2");
}

TEST(lcdctl_reads_a_file_in_the_encoding_that_is_named)
{
	static const char * const commands[] = { "print -f ", "print <", "print -F <" };
	static const char * const files[][2] = {
		{ "utf-8" }, { "utf-8.bom" }, { "utf-8.old-mac" }, { "utf-8.bom", "UTF-8" },
		{ "utf-16", "utf-16" }, { "utf-16", "utf-16le" }, { "utf-16be", "utf-16be" },
		{ "windows-1252", "windows-1252" }, { "windows-1252", "CP1252//" },
	};

	attach("gpio4-20x4");
	for (size_t i = 0; i < COUNT(commands) * COUNT(files); i++) {
		const char * const *file = files[i / COUNT(commands)];

		check_shows(text_of("lcdctl clear; lcdctl %s" SAMPLES "lcdctl-text/%s.txt %s%s",
				    commands[i % COUNT(commands)], file[0], file[1] ? "-E " : "",
				    file[1] ?: ""), "Caf@, 23\xdf" "C\n4,50 @ \"net\"");
		CHECK_STR(shell_output(), "");
	}
}

TEST(lcdctl_reads_polish_in_windows_1250_as_polish)
{
	struct glass wanted;

	attach("gpio4-16x2");
	check_shows("printf 'Za\\277\\363\\263\\346\\n' >/tmp/f; lcdctl print Zażółć", "Za@@@@");
	wanted = *look();
	check_shows("lcdctl print -f /tmp/f --encoding windows-1250", "Za@@@@");
	CHECK(!memcmp(look(), &wanted, sizeof(wanted)));
	check_shows("lcdctl clear; lcdctl messages -1 -i 0.1 -E windows-1250 /tmp/f", "Za@@@@");
	/* An argument is not decoded, so its bytes are still ROM codes. */
	check_shows("lcdctl print -E windows-1250 $(cat /tmp/f)", "Za\xbf\xf3\xb3\xe6");
}

TEST(lcdctl_glyph_file_needs_no_encoding_for_its_comments)
{
	attach("gpio4-16x2");
	check_shows("printf '// Gr\\366\\337e\\n1 2 3 4 5 6 7 8' | lcdctl glyph 0 -f - &&"
		    "lcdctl print -e '\\0'", "@");
	CHECK_STR(shell_output(), "");
	CHECK_EQ(look()->cells[0][0].dots[7], 8);
}

TEST(lcdctl_exit_status_tells_the_kind_of_failure)
{
	struct panel_config config = wiring_of("i2c-16x2");

	check_says("lcdctl --version", 0, "lcdctl 1.");
	check_says("lcdctl --help", 0, "doctor ");
	check_says("lcdctl glyph --help", 0, "--release");
	check_says("lcdctl clear", 3, "there is no display at /dev/lcd");
	check_says("lcdctl -d /dev/null clear", 3, "/dev/null is not a textlcd display");

	attach_to("i2c-16x2", &config);
	check_says("lcdctl contrast 5", 6, "has no contrast PWM");
	check_says("lcdctl backlight red", 6, "has one colour");
	check_says("lcdctl messages -b /init", 6, "there is no button");
	check_says("lcdctl info >/dev/full", 1, "cannot write the output");
	check_says("lcdctl set dialect charlcd && lcdctl print é", 6, "lcdctl set dialect native");
	config.unplugged = true;
	panel_alter(&config);
	check_says("lcdctl print hello", 5, "does not answer");
	CHECK_OK(setuid(1000));
	check_says("lcdctl clear", 4, "no permission for /dev/lcd");
}

/* A FIFO keeps open() waiting for a writer, as a serial port does for its carrier. */
TEST(lcdctl_does_not_wait_for_a_device_that_is_no_display)
{
	check_says("mkfifo /tmp/port; timeout 10 lcdctl -d /tmp/port show", 3,
		   "/tmp/port is not a textlcd display");
}

TEST(lcdctl_picks_a_display_by_name_number_or_link)
{
	attach("gpio4-16x2");
	attach("second-16x2");
	check_shows("lcdctl -d lcd1 print name", "name");
	check_shows("lcdctl -d 1 print number", "number");
	check_says("ln -sf /dev/lcd1 /tmp/front; lcdctl -d /tmp/front backlight 0", 0, "");
	CHECK_EQ(panel_state().light, 0);
	select_panel(0);
	CHECK_GLASS("textlcd\n16x2");
	CHECK_EQ(panel_state().light, 1);
}

TEST(lcdctl_info_is_text_or_json)
{
	attach("i2c-20x4");
	check_says("lcdctl info", 0, "name: lcd\nstatus: ok\ncolumns: 20\nrows: 4\n");
	CHECK_EQ(shell("lcdctl info --json | tr -d ' \\n'"), 0);
	CHECK_STR(shell_output(),
		  "{\"name\":\"lcd\",\"status\":\"ok\",\"columns\":20,\"rows\":4,"
		  "\"controller\":\"hd44780\",\"controllers\":1,\"bus\":\"i2c\",\"bus_width\":4,"
		  "\"readable\":false,\"dimmable\":false,\"glyph_slots\":8,\"glyph_rows\":8,"
		  "\"interface_version\":4,\"backlight\":100,\"colour\":null,"
		  "\"contrast\":null,\"scroll_step_ms\":250,"
		  "\"scroll_pause_ms\":1000,\"overflow\":\"scroll\",\"dialect\":\"native\","
		  "\"rom\":\"a00\",\"refresh_ms\":5000,\"backlight_timeout_ms\":0,"
		  "\"on_shutdown\":\"blank\"}");
}

TEST(lcdctl_sets_cursor_contrast_backlight_and_scrolling)
{
	attach("dimmed-16x2");
	check_says("lcdctl cursor -s blink 1 3 && lcdctl cursor", 0, "1 3\n");
	CHECK(look()->cells[1][3].blink && !look()->cells[1][3].underline);
	check_says("lcdctl contrast 30 && lcdctl contrast", 0, "30\n");
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_CONTRAST], 35000);
	check_says("lcdctl backlight 20 && lcdctl backlight", 0, "20\n");
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_LIGHT], 204000);
	check_says("lcdctl backlight off", 0, "");
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_LIGHT], 0);
	check_shows("lcdctl scroll -s 1000 -p 0; lcdctl print 0123456789abcdefgh; usleep 2400000",
		    "23456789abcdefgh");

	panel_power_cut();
	sleep_ms(40);
	check_shows("lcdctl scroll -o clip 2>&1; lcdctl resync", "0123456789abcdef");
	panel_forgive();
}

TEST(lcdctl_changes_a_setting_when_it_is_set_uid)
{
	attach("dimmed-16x2");
	CHECK_EQ(shell("cp /bin/lcdctl /tmp/set-uid; chmod 4755 /tmp/set-uid"), 0);
	CHECK_OK(setuid(1000));
	check_says("lcdctl contrast 30", 4, "no permission");
	check_says("/tmp/set-uid contrast 30", 0, "");
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_CONTRAST], 35000);
}

/* As systemd's User= with AmbientCapabilities= does. */
static void become_user_with(int capability)
{
	struct __user_cap_header_struct header = { .version = _LINUX_CAPABILITY_VERSION_3 };
	uint32_t bit = 1U << capability;
	struct __user_cap_data_struct sets[2] = { { bit, bit, bit } };

	CHECK_OK(prctl(PR_SET_KEEPCAPS, 1));
	CHECK_OK(setuid(1000));
	CHECK_OK(syscall(SYS_capset, &header, sets));
	CHECK_OK(prctl(PR_CAP_AMBIENT, PR_CAP_AMBIENT_RAISE, capability, 0, 0));
}

TEST(lcdctl_changes_a_setting_with_a_capability)
{
	attach("dimmed-16x2");
	become_user_with(CAP_DAC_OVERRIDE);
	check_says("lcdctl contrast 30", 0, "");
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_CONTRAST], 35000);
}

TEST(lcdctl_doctor_takes_a_capability_for_permission_and_changes_nothing)
{
	CHECK_SHOWS(attach("gpio4-16x2"), "textlcd\n16x2");
	become_user_with(CAP_DAC_OVERRIDE);
	check_says("lcdctl doctor", 0, "No problem was found");
	sleep_ms(1500);
	CHECK_GLASS("textlcd\n16x2");
}

static void check_lights(const char *command, int colour)
{
	struct panel_state state;

	check_says(command, 0, "");
	state = panel_state();
	CHECK_EQ(state.colour[0] << 16 | state.colour[1] << 8 | state.colour[2], colour);
}

TEST(lcdctl_backlight_takes_a_colour_by_name_or_number)
{
	attach("grove-rgb");
	check_lights("lcdctl backlight Yellow", 0xffff00);
	check_lights("lcdctl backlight '#12A0fe'", 0x12a0fe);
	check_says("lcdctl info --json", 0, "\"colour\": \"#12a0fe\"");
	check_says("lcdctl info", 0, "controller: aip31068");
	check_lights("lcdctl backlight 20; lcdctl backlight off; lcdctl backlight blue", 0x000033);
	check_lights("lcdctl backlight '#000000'", 0);
	check_lights("lcdctl backlight on", 0x000033);

	/* As if each lamp could only be on or off. */
	check_lights(text_of("lcdctl backlight 100; max=%s; echo 1 >/tmp/one; mount --bind /tmp/one $max;"
			     "lcdctl backlight '#403010'; umount $max", led_path("max_brightness")),
		     0x010100);
	detach();
	attach("aqm1602");
	check_says("lcdctl info", 0, "controller: st7032");
}

TEST(lcdctl_glyph_is_defined_printed_and_released)
{
	static const uint8_t heart[CELL_HEIGHT] = { 0, 10, 31, 31, 14, 4 };

	attach("gpio4-16x2");
	check_shows("lcdctl glyph 2 -f " SAMPLES
		    "lcdctl-shapes/arduino.txt; lcdctl print -e 'I\\2\\3'",
		    "I@");
	CHECK(memcmp(look()->cells[0][1].dots, heart, sizeof(heart)) == 0);
	check_says("lcdctl glyph 2", 0, ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n");
	check_says("lcdctl glyph -F hex", 0,
		   "// slot 2\n0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00\n");
	check_shows("lcdctl glyph -F binary | lcdctl glyph 3 -f -", "I@@");
	CHECK(memcmp(look()->cells[0][2].dots, heart, sizeof(heart)) == 0);
	check_shows("lcdctl glyph --release 2", "I @");
	check_shows("lcdctl glyph --release", "I");
}

TEST(lcdctl_glyphs_go_in_the_slots_that_their_file_names)
{
	attach("gpio4-16x2");
	CHECK_EQ(shell("echo '- position: 7\n  data: [7,7,7,7,7,7,7,7]\n"
		       "- position: 2\n  data: [2,2,2,2,2,2,2,2]\n' >/tmp/two"), 0);
	check_shows("lcdctl glyph -f /tmp/two; lcdctl print -e '\\0\\1\\2\\7'", "  @@");
	CHECK(look()->cells[0][2].dots[0] == 2 && look()->cells[0][3].dots[0] == 7);
	check_says("lcdctl glyph 0 -f /tmp/two", 0, "its glyph for slot 2 is put in slot 1");
	CHECK(look()->cells[0][0].dots[0] == 7 && look()->cells[0][1].dots[0] == 2);
	check_says("cat /tmp/two /tmp/two | lcdctl glyph -f -", 2, "names slot 7 twice");
}

TEST(lcdctl_bar_grows_by_one_column_of_dots)
{
	put(attach("gpio4-16x2"), "top\n[    ]");
	for (int dots = 0; dots <= 20; dots++) {
		int lit = 0;

		test_case("%d dots", dots);
		CHECK_EQ(shell(text_of("lcdctl bar -r 1 -c 1 -w 4 %d%%", 5 * dots)), 0);
		for (int column = 1; column <= 4; column++) {
			const struct cell *cell = &look()->cells[1][column];

			lit += cell->code == 0xff ? 5 : __builtin_popcount(cell->dots[3]);
		}
		CHECK_EQ(lit, dots);
	}
	CHECK_GLASS("top\n[\xff\xff\xff\xff]");
}

static const char *background_command;

static void run_in_background(int status)
{
	CHECK_EQ(shell(background_command), status);
}

static pid_t start(const char *command, int status)
{
	background_command = command;
	return spawn(run_in_background, status);
}

TEST(lcdctl_watch_mirrors_each_change_until_the_display_goes)
{
	int lcd = attach("gpio4-8x1");
	pid_t watcher = start("lcdctl show --watch >/tmp/watched", 3);

	sleep_ms(1000);
	put(lcd, "é\1");
	sleep_ms(500);
	detach();
	CHECK_EQ(finish(watcher), 0);
	CHECK_STR(read_file("/tmp/watched"),
		  "┌────────┐\n│textlcd │\n└────────┘\n┌────────┐\n│é▒      │\n└────────┘");
}

static void wait_for_glass(const char *text)
{
	for (int i = 0; i < 300 && strcmp(look_text(), text) != 0; i++)
		sleep_ms(10);
	CHECK_GLASS(text);
}

TEST(lcdctl_messages_move_on_by_the_clock_once_they_have_scrolled)
{
	pid_t show;

	attach("gpio4-16x2");
	CHECK_EQ(
		shell("printf 'one\\r\\n\\r\\n0123456789abcdefghij  \\r\\ntwo\\\\nrows' >/tmp/list"),
		0);
	show = start("lcdctl messages --once -e -i 2 /tmp/list", 0);
	wait_for_glass("one");
	sleep_ms(1800);
	CHECK_GLASS("one");
	sleep_ms(200 + 1000 + 3 * 250 + 125);
	CHECK_GLASS("456789abcdefghij");
	sleep_ms(1900);
	CHECK(strcmp(look_text(), "two\nrows") != 0);
	wait_for_glass("two\nrows");
	CHECK_EQ(finish(show), 0);
}

static void set_key(int button, int value)
{
	struct input_event events[] = { { .type = EV_KEY, .code = KEY_NEXT, .value = value }, {} };

	put_bytes(button, events, sizeof(events));
	sleep_ms(200);
}

TEST(lcdctl_messages_move_on_at_the_press_of_a_button)
{
	struct uinput_setup setup = { .name = "textlcd-button" };
	int button = open("/dev/uinput", O_WRONLY);

	CHECK_OK(ioctl(button, UI_SET_EVBIT, EV_KEY));
	CHECK_OK(ioctl(button, UI_SET_KEYBIT, KEY_NEXT));
	CHECK_OK(ioctl(button, UI_DEV_SETUP, &setup));
	CHECK_OK(ioctl(button, UI_DEV_CREATE));
	attach("gpio4-16x2");
	set_attribute("overflow", "words");
	start("printf 'one\\nA message that takes two of the pages\\n' | lcdctl messages --button -", 0);

	sleep_ms(20000);
	CHECK_GLASS("one");
	for (int press = 1; press <= 3; press++) {
		set_key(button, 1);
		set_key(button, 0);
		CHECK_GLASS(press == 1 ? "A message that\ntakes two of the" : press == 2 ? "pages" : "one");
	}

	/* The udev rule gives the overlay's button to the display's group. */
	CHECK_OK(setuid(1000));
	check_says("lcdctl messages --button /init", 4, "adduser $USER gpio");
}

static bool glass_has_shown(const char *text)
{
	struct replay replay;

	for (replay_start(&replay); replay_step(&replay); )
		if (strcmp(glass_text(&replay.glass, &replay.config), text) == 0)
			return true;
	return false;
}

TEST(lcdctl_test_shows_what_it_says_and_puts_everything_back)
{
	int lcd = attach("gpio4-16x2");
	struct glass before;

	define_glyph(lcd, 1, 1);
	put(lcd, "mine \1 ż\n\033[LB");
	set_attribute("overflow", "wrap");
	set_attribute("contrast", "70");
	CHECK_OK(fsync(lcd));
	before = *look();
	panel_mark();

	check_says("lcdctl test -p 1", 0, "A staircase of 8 steps");
	CHECK(glass_has_shown("A123456789012345\nB123456789012345"));
	CHECK(glass_has_shown("@@@@@@@@"));
	CHECK(glass_has_shown("23\xdf" "C \xe1@@"));
	CHECK(glass_has_shown("his row is too l\nStill"));
	CHECK(glass_has_shown("\x7e\xb1\xe4\xe0"));
	CHECK_EQ(panel_state().counts.light_changes, 2);
	check_says("lcdctl test -p 0 chart", 0, "ROM codes 0xf0 to 0xff");

	check_says("timeout 1 lcdctl test -p 30 contrast", 1, "faint");
	check_says("timeout -s HUP 1 lcdctl test -p 30 contrast", 1, "faint");
	CHECK(memcmp(look(), &before, sizeof(before)) == 0);
	CHECK_EQ(panel_state().pwm_duty_ns[PWM_CONTRAST], 15000);
	CHECK_STR(read_file(attribute_path("overflow")), "wrap");
}

TEST(lcdctl_test_gives_back_long_rows_fields_the_shift_and_the_cursor)
{
	int lcd = attach("gpio4-16x2");

	set_attribute("scroll_step_ms", "0");
	put(lcd, "Vol\033[L{\033[L}42\nA row that is far too");
	CHECK_EQ(shell("lcdctl test -p 0"), 0);
	put(lcd, " long\033[LL\033[LL\033[LL\033[LL\033[LL\033[LL\033[LL\033[LL\033[LL\033[LL");
	CHECK_SHOWS(lcd, "    42\n is far too long");
	CHECK_EQ(shell("lcdctl test -p 0"), 0);
	CHECK_GLASS("    42\n is far too long");

	put(lcd, "\fVol\033[L{\033[L}42");
	CHECK_EQ(shell("lcdctl test -p 0 text"), 0);
	put(lcd, "%");
	CHECK_SHOWS(lcd, "Vol          42%");
}

TEST(lcdctl_test_leaves_the_alternate_screen_to_a_program_that_has_it)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "normal");
	CHECK_EQ(shell("printf '\\033[?1049h\\033[Halarm' >/dev/ttyLCD0; lcdctl test -p 0 text"), 0);
	CHECK_GLASS("alarm");
	CHECK_EQ(shell("printf '\\033[?1049l' >/dev/ttyLCD0"), 0);
	CHECK_SHOWS(lcd, "normal");
}

TEST(lcdctl_test_shows_each_colour_heals_often_and_puts_both_back)
{
	static const uint8_t colours[][3] = { { 255, 0, 0 }, { 0, 255, 0 }, { 0, 0, 255 } };
	static const uint8_t orange[] = { 255, 128, 0 };
	long resyncs;
	pid_t test;

	attach("dfrobot-rgb-v2");
	check_says("lcdctl backlight orange", 0, "");
	test = start("lcdctl test -p 2 colour heal", 0);
	sleep_ms(1000);
	for (size_t i = 0; i < COUNT(colours); i++) {
		test_case("%s", look_text());
		CHECK(!memcmp(panel_state().colour, colours[i], 3));
		resyncs = counter("resyncs");
		sleep_ms(2000);
	}
	CHECK_GLASS("Steady\nas a rock");
	sleep_ms(2000);
	CHECK_RANGE(counter("resyncs") - resyncs, 4, 6);
	CHECK_EQ(finish(test), 0);
	CHECK(!memcmp(panel_state().colour, orange, 3));
	CHECK_STR(read_file(attribute_path("refresh_ms")), "5000");
}

TEST(lcdctl_memory_test_names_a_stuck_data_line)
{
	for (int i = 0; i < 24; i++) {
		const char *wiring = i < 16 ? "reads8-20x4" : "reads4-20x4";
		int line = i < 16 ? i / 2 : i / 2 - 4;
		struct panel_config config = wiring_of(wiring);
		int lcd = attach_to(wiring, &config);

		if (i % 16 == 0)
			check_says("lcdctl test memory", 0, "Every pattern came back");
		*(i % 2 ? &config.stuck_high : &config.stuck_low) = 1 << line;
		panel_alter(&config);
		check_says(text_of("lcdctl test memory # %s", wiring), 1,
			   text_of("D%d is stuck %s", line, i % 2 ? "high" : "low"));
		CHECK_EQ(count_in(shell_output(), "FAILED"), 1);
		close(lcd);
		detach();
		panel_forgive();
	}
}

#define EXAMPLES "/project/userspace-tools/examples/"

TEST(example_in_c_draws_a_battery)
{
	static const uint8_t half_full[CELL_HEIGHT] = { 14, 17, 17, 17, 31, 31, 31, 31 };

	attach("gpio4-16x2");
	check_shows("battery 50", "\n            50%@");
	CHECK(memcmp(look()->cells[1][15].dots, half_full, sizeof(half_full)) == 0);
}

TEST(example_in_shell_keeps_a_status_screen_going)
{
	attach("gpio4-16x2");
	CHECK_EQ(shell("hostname pi; date -s 12:34:56"), 0);
	CHECK_CONTAINS(read_file(EXAMPLES "lcd-status.service"),
		       "ExecStart=/usr/local/bin/lcd-status\n");
	start(EXAMPLES "lcd-status", 0);
	sleep_ms(6500);
	CHECK_CONTAINS(look_text(), "pi\n12:35:0");
}
