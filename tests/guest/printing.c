// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's alignment, and the commands that follow a pipe. */
#include <sched.h>
#include <sys/mount.h>

#include "command.h"

TEST(lcdctl_align_places_each_line)
{
	attach("gpio4-16x2");
	check_shows("printf 'one\\nfour' | lcdctl print --align center", "      one\n      four");
	check_shows("lcdctl print -A right -r 1 23°C", "      one\n            23\xdf" "C");
	check_shows("lcdctl print -A centre -c 8 ab", "      on   ab\n            23\xdf" "C");
	check_shows("lcdctl print -n in; lcdctl print -a -A right out", "in           out");
	check_shows("lcdctl print -A left left", "left");
	check_shows("lcdctl print -A right 0123456789abcdefgh", "0123456789abcdef");
	check_shows("lcdctl set overflow words; lcdctl print -A right a row that is too long",
		    "a row that is\ntoo long");
	check_shows("lcdctl print $(seq 1000 1300)", "1297 1298 1299\n1300");
}

TEST(lcdctl_align_counts_cells_as_the_driver_makes_them)
{
	static const char * const texts[] = {
		"żółw €", "e\\u0301\\u200b", "so… ﬁ™", "ガイド", "한국어", "🔔", "👩\u200d💻", "a\\tb\\0\\xdf",
		"\\e[1;31mred\\e(B\\e[m\\e[L+\\e[LG1000a1f1f0e040000;",
	};

	attach("gpio4-16x2");
	for (size_t i = 0; i < 2 * COUNT(texts); i++) {
		set_attribute("rom", i % 2 ? "a02" : "a00");
		check_says(text_of("lcdctl print -e -A right '%s|'", texts[i / 2]), 0, "");
		CHECK_EQ(look()->cells[0][15].code, '|');
	}
}

/* A case is an overflow, print's arguments, the glass, and what is said to have no room. */
static void check_cuts(const char *before, const char * const cases[][4], size_t count)
{
	for (size_t i = 0; i < count; i++) {
		set_attribute("overflow", cases[i][0]);
		replace_with(before);
		check_shows(text_of("lcdctl print %s", cases[i][1]), cases[i][2]);
		if (cases[i][3])
			CHECK_CONTAINS(shell_output(), text_of("no room for %s\n", cases[i][3]));
		else
			CHECK_STR(shell_output(), "");
	}
}

TEST(lcdctl_print_in_a_place_never_moves_the_other_rows)
{
	static const char * const cases[][4] = {
		{ "wrap", "-r 1 'Rain later in the day'", "top\nRain later in th", "'e day'" },
		{ "words", "-r 1 'Rain later in the day'", "top\nRain later in", "'the day'" },
		{ "wrap", "-r 1 -c 12 'żółwie'", "top\nbottom      @@@w", "'ie'" },
		{ "scroll", "-r 1 -e 'one\\ntwo\\nthree'", "top\none", "'two...'" },
		{ "wrap", "-r 0 'Rain later in the day'", "Rain later in th\ne day", NULL },
		{ "wrap", "-r 1 'Exactly sixteen!'", "top\nExactly sixteen!", NULL },
		{ "wrap", "-r 0 \"$(printf '%-33sx' a)\"", "a", "'x'" },
		{ "words", "-r 1 -c 6 ' 192.168.100.200'", "top\nbottom 192.168.1", "'00.200'" },
		{ "wrap", "-r 1 -F -f /tmp/lines", "top\n0123456789abcdef", "'gh'" },
	};

	attach("gpio4-16x2");
	CHECK_EQ(shell("printf 'first\\n0123456789abcdefgh\\n' >/tmp/lines"), 0);
	check_cuts("top\nbottom", cases, COUNT(cases));
}

TEST(lcdctl_print_in_a_place_leaves_out_a_character_whose_last_cells_have_no_room)
{
	static const char * const cases[][4] = {
		{ "wrap", "-r 1 'Please stand by…'", "top\nPlease stand by", "'…'" },
		{ "wrap", "-r 1 'Room is at 21.5℃'", "top\nRoom is at 21.5", "'℃'" },
		{ "wrap", "-r 1 'Please wait a…'", "top\nPlease wait a...", NULL },
		{ "words", "-r 1 'Please stand by…'", "top\nPlease stand", "'by…'" },
		{ "words", "-r 0 'a 0123456789abcde…'", "a\n0123456789abcde", "'…'" },
		{ "words", "-r 1 -e 'a b\\n…'", "top\na b", "'…...'" },
		{ "words", "-r 1 -e 'a b\\n\\e[3Cc'", "top\na b", "'c'" },
		{ "wrap", "-r 1 -e 'Meet at the cafe\\u0301'", "top\nMeet at the caf@", NULL },
		{ "wrap", "-r 1 'Made in Korea 한'", "top\nMade in Korea", "'한'" },
		{ "wrap", "-r 1 'It is in the 한어'", "top\nIt is in the han", "'어'" },
	};

	attach("gpio4-16x2");
	check_cuts("top\nbottom", cases, COUNT(cases));
}

TEST(lcdctl_print_in_a_place_leaves_out_a_rom_code_that_has_no_room)
{
	static const char * const cases[][4] = {
		{ "wrap", "-r 1 -e 'It is now at 100\\xdf'", "top\nIt is now at 100", "'\xdf...'" },
		{ "wrap", "-r 1 -e 'It is now at 21\\xdfC'", "top\nIt is now at 21\xdf", "'C'" },
		{ "wrap", "-r 1 -c 14 -e '\\xdf\\xdf\\xdfC'", "top\nbottom        \xdf\xdf",
		  "'\xdf" "C'" },
	};

	attach("gpio4-16x2");
	check_cuts("top\nbottom", cases, COUNT(cases));
}

TEST(lcdctl_print_in_a_place_notices_when_every_row_would_move_out)
{
	static const char * const two_rows[][4] = {
		{ "scroll", "-r 1 -e 'a\\n\\nb'", "top\na", "'b'" },
		{ "wrap", "-r 1 \"$(printf '%-40sx' a)\"", "top\na", "'x'" },
		{ "wrap", "-r 1 -e \"$(printf '%-40s' a)\\e[L{x\"", "top\na", "'...'" },
		{ "wrap", "-r 1 -e 'a\\fb\\e[Jc'", "bc", NULL },
	};
	static const char * const one_row[][4] = {
		{ "wrap", "-r 0 Waiting…", "Waiting", "'…'" },
		{ "words", "-r 0 'On the way'", "On the", "'way'" },
		{ "scroll", "-r 0 -e 'a\\nb'", "a", "'b'" },
		{ "wrap", "-r 0 -e 'a\\fb\\e[Jc\\xdf\\n'", "bc\xdf", NULL },
	};

	attach("gpio4-16x2");
	check_cuts("top\nbottom", two_rows, COUNT(two_rows));
	detach();
	attach("gpio4-8x1");
	check_cuts("old", one_row, COUNT(one_row));
}

TEST(lcdctl_print_with_a_width_takes_exactly_those_cells)
{
	static const char * const cases[][4] = {
		{ "scroll", "-c 10 -w 4 9%", "Disk used 9%  !\nbottom", NULL },
		{ "scroll", "-c 10 -w 4 -A right 9%", "Disk used   9%!\nbottom", NULL },
		{ "scroll", "-c 10 -w 4 -A center 9%", "Disk used  9% !\nbottom", NULL },
		{ "scroll", "-c 10 -w 4 ''", "Disk used     !\nbottom", NULL },
		{ "scroll", "-r 0 --width 3 a", "a  k used 100%!\nbottom", NULL },
		{ "scroll", "-r 0 -w 4 -e 'cafe\\u0301'", "caf@ used 100%!\nbottom", NULL },
		{ "scroll", "-r 0 -w 4 -e '21.5\\xdf'", "21.5 used 100%!\nbottom", "'\xdf...'" },
		{ "scroll", "-r 0 -w 3 -e '21\\xdfC'", "21\xdfk used 100%!\nbottom", "'C'" },
		{ "scroll", "-r 0 -w 4 -A right so…", "  so used 100%!\nbottom", "'…'" },
		{ "scroll", "-r 0 -w 4 'ab      '", "ab   used 100%!\nbottom", NULL },
		{ "scroll", "-r 0 -w 4 -e 'a\\nb'", "a    used 100%!\nbottom", "'b'" },
		{ "scroll", "-r 0 -w 4 -e 'a\\fb'", "a    used 100%!\nbottom", "'b'" },
		{ "wrap", "-c 10 -w 6 overflowing", "Disk used overfl\nbottom", "'owing'" },
		{ "words", "-r 1 -w 16 a row that is too long", "Disk used 100%!\na row that is to",
		  "'o long'" },
		{ "words", "-c 10 -w 4 -A right -F -f /tmp/lines", "Disk used   ok!\nbottom", "'e'" },
	};

	attach("gpio4-16x2");
	CHECK_EQ(shell("printf 'abcde\\nok\\n' >/tmp/lines"), 0);
	check_cuts("Disk used 100%!\nbottom", cases, COUNT(cases));
	check_says("lcdctl print -r 0 -w 2 $(seq 1000 1300)", 0, "no room for '00 1001 ");
	check_says("lcdctl print -w 4 9%", 2, "--width needs --row or --column");
	check_says("lcdctl print -c 10 -w 7 9%", 2, "from 1 to 6, not '7'");
	CHECK_GLASS("10sk used   ok!\nbottom");
}

TEST(lcdctl_print_needs_no_sysfs)
{
	attach("gpio4-16x2");
	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(umount2("/sys", MNT_DETACH));
	check_shows("lcdctl print top; lcdctl print -r 1 hello", "top\nhello");
	check_shows("echo line | lcdctl print -F -r 0 -A right", "            line\nhello");
	check_says("echo A message that is long >/tmp/one; lcdctl messages -1 -i 0.1 /tmp/one", 0, "");
	CHECK_CONTAINS(look_text(), "is long");
	check_shows("lcdctl big 1; lcdctl clear; lcdctl bar 100; lcdctl backlight off; lcdctl clear", "");
	check_says("lcdctl contrast 5", 3, "/sys is not mounted");
}

TEST(lcdctl_takes_no_negative_number_for_an_option)
{
	attach("gpio4-16x2");
	check_shows("lcdctl print -5 °C", "-5 \xdf" "C");
	check_shows("lcdctl print low -.5 -r 1 -12", "-5 \xdf" "C\nlow -.5 -12");
	check_shows("lcdctl big -0.5°C", "@@ \xff@\xff \xff@@\xdf" "C\n   \xff@\xff.@@\xff");
	check_says("lcdctl bar -5", 2, "from 0 to 100, not '-5'");
	check_says("lcdctl contrast -5", 2, "from 0 to 100, not '-5'");
	check_says("lcdctl cursor -1 0", 2, "from 0 to 1, not '-1'");
	check_says("lcdctl print -r -1 x", 2, "from 0 to 1, not '-1'");
	check_shows("echo once >/tmp/one; lcdctl messages -1 -i 0.1 /tmp/one", "once");
}

struct follower {
	pid_t pid;
	int input;
};

static struct follower follow(const char *arguments)
{
	struct follower follower = {};
	int ends[2];

	CHECK_OK(pipe2(ends, O_CLOEXEC));
	follower.pid = fork();
	CHECK_OK(follower.pid);
	if (!follower.pid) {
		CHECK_OK(dup2(ends[0], STDIN_FILENO));
		CHECK_OK(execl("/bin/sh", "sh", "-c",
			       text_of("exec lcdctl %s 2>/tmp/said", arguments), NULL));
	}
	close(ends[0]);
	follower.input = ends[1];
	return follower;
}

/* The pipe stays open. */
static void check_follows(const struct follower *follower, const char *input, const char *glass)
{
	test_case("%.40s", input);
	put(follower->input, input);
	sleep_ms(is_slow_kernel() ? 900 : 400);
	CHECK_GLASS(glass);
}

/* Ends its input. Returns what it has said. */
static const char *end(const struct follower *follower, int status)
{
	close(follower->input);
	CHECK_EQ(finish(follower->pid), status);
	return read_file("/tmp/said");
}

TEST(lcdctl_follow_shows_each_line_as_it_comes)
{
	struct follower log;

	put(attach("gpio4-16x2"), "old\ntext");
	log = follow("print --follow");
	check_follows(&log, "on", "old\ntext");
	check_follows(&log, "e\n", "one");
	check_follows(&log, "two\r", "one\ntwo");
	check_follows(&log, "\n23\xb0" "C\n", "two\n23?C");
	check_follows(&log, "a\1b\n24°C\n", "a?b\n24\xdf" "C");
	put(log.input, "no newline");
	CHECK_STR(end(&log, 0),
		  "lcdctl: standard input: line 3: what is not text is shown as '?'; "
		  "name the encoding with --encoding, such as utf-16 or windows-1250");
	CHECK_GLASS("24\xdf" "C\nno newline");
}

TEST(lcdctl_follow_keeps_to_the_place_that_it_is_given)
{
	struct follower row, cells;

	put(attach("gpio4-16x2"), "T=     C\nold");
	row = follow("print -F -e -r 1 -A right");
	check_follows(&row, "a long one\nshort\n", "T=     C\n           short");
	check_follows(&row, "\\q\n", "T=     C\n              @q");
	check_follows(&row, "\n", "T=     C");
	CHECK_CONTAINS(end(&row, 0), "line 3: '\\q' is not an escape");

	cells = follow("print -F -c 2");
	check_follows(&cells, "100.5\n", "T=100.5C");
	check_follows(&cells, "9\n", "T=9    C");
	end(&cells, 0);
	check_shows("printf 'a\\nb\\nc\\n' | lcdctl print -F -n; lcdctl print -a !", "b\nc!");
}

TEST(lcdctl_follow_in_a_place_leaves_nothing_of_a_line_that_took_more_rows)
{
	static const char * const cases[][4] = {
		{ "words", "-r 0", "A title that wraps over two rows more%.0s\\nShort", "Short\n\n3\n4" },
		{ "wrap", "-r 1", "%045d\\nShort", "1\nShort" },
		{ "wrap", "-r 0 -c 15", "%010d\\nab", "1              ab\n      far\n3\n4" },
		{ "wrap", "-r 0 -A right", "%025d\\nab", "                  ab\n\n3\n4" },
		{ "scroll", "-r 0 -e", "%d\\\\nb\\nc", "c\n\n3\n4" },
		{ "scroll", "-r 0", "%045d\\nShort", "Short\n2     far\n3\n4" },
	};

	attach("gpio4-20x4");
	for (size_t i = 0; i < COUNT(cases); i++) {
		set_attribute("overflow", cases[i][0]);
		replace_with("1\n2     far\n3\n4");
		check_shows(text_of("printf '%s\\n' 0 | lcdctl print -F %s", cases[i][2], cases[i][1]),
			    cases[i][3]);
	}
}

TEST(lcdctl_follow_in_a_place_erases_only_the_cells_that_the_line_before_wrote)
{
	static const char * const cases[][2] = {
		{ "'Load 1\\e[2;13Hon' 'Load 2\\e[2;13Hoff'", "Load 2\n  Fan:      off\n3\n4" },
		{ "'a\\e[2;1H*\\e[2;13Hon' b", "b\n  Fan:\n3\n4" },
		{ "'a\\e[4;3Hfar' b", "b\n  Fan:\n3\n4" },
		{ "'a\\e[3;3Hup\\e[1;2H' b", "b\n  Fan:\n3 up\n4" },
		{ "'a\\e[s\\e[2;9HALARM\\e[u' b", "b\n  Fan:  ALARM\n3\n4" },
		{ "'a\\e[2;8H\\e[L{a field that is too long' 'b\\e[2;18Hon'",
		  "b\n  Fan:           on\n3\n4" },
		{ "'a\\e[2;8Ha row that is long enough to scroll' b", "b\n  Fan:\n3\n4" },
	};
	struct follower row;
	int lcd = attach("gpio4-20x4");

	for (size_t i = 0; i < COUNT(cases); i++) {
		replace_with("L\n  Fan:\n3\n4");
		check_shows(text_of("printf '%%s\\n' %s | lcdctl print -F -e -r 0", cases[i][0]),
			    cases[i][1]);
		/* Nothing is left out of sight either, or the row would begin to scroll. */
		sleep_ms(1500);
		CHECK_GLASS(cases[i][1]);
	}

	replace_with("L\n  Fan:\n3\n4");
	check_shows("printf '%s\\n' 'a\\e[2;13Hon\\e[2;1H*' b | lcdctl print -F -e -n -r 0",
		    "b\n  Fan:      on\n3\n4");
	check_shows("printf '%s\\n' 'a\\e[2;9H\\e[L{ALARM\\e[L}\\e[2;1H*' b | lcdctl print -F -e -n -r 0",
		    "b\n  Fan:  ALARM\n3\n4");

	replace_with("L\n  Fan:\n3\n4");
	row = follow("print -F -e -r 0");
	check_follows(&row, "a\\e[3;1Hlong\nb\n", "b\n  Fan:\n\n4");
	put(lcd, "\033[3;1Hmine");
	check_follows(&row, "c\n", "c\n  Fan:\nmine\n4");
	end(&row, 0);
}

TEST(lcdctl_follow_from_a_column_covers_what_the_line_before_left_in_its_row)
{
	static const char * const cases[][4] = {
		{ "wrap", "-r 0 -c 4", "'\\e[L{Symphony No. 9, From the New World, Largo' Stopped",
		  "Now Stopped\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'\\e[L{Symphony No. 9, Largo\\e[L} 3:07' Stopped",
		  "Now Stopped\nVol 40" },
		{ "wrap", "-r 0 -c 4", "'Stopped here' '\\e[L{Air\\e[L}3:07'", "Now Air     3:07\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'\\e[L{Largo\\e[L}' '\\e[L{\\e[L}' Stopped",
		  "Now Stopped\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'> \\e[L{\\e[L}' Stopped", "Now Stopped\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'Stopped here' '\\e[sok\\e[u' '\\r' ok", "Now ok\nVol 40" },
		{ "words", "-r 1 -c 3", "abcdefghijkl 'ok elephantine'", "Now\nVolok" },
		{ "scroll", "-r 0 -c 4", "'a line that scrolls' short", "Now short\nVol 40" },
		{ "scroll", "-r 0 -c 4", "abcdef 'ab\\r'", "Now ab\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'a line that scrolls' 'ab\\e[D'", "Now ab\nVol 40" },
		{ "scroll", "-r 0 -c 4", "abcdef '\\rN'", "Now\nVol 40" },
		{ "scroll", "-r 0 -c 4", "'a line that is far too long' 'a line that is long\\r' ok",
		  "Now ok\nVol 40" },
		{ "wrap", "-r 0 -c 4", "abcdef 'ab\\e[2;5H5'", "Now ab\nVol 50" },
	};

	attach("gpio4-16x2");
	for (size_t i = 0; i < COUNT(cases); i++) {
		set_attribute("overflow", cases[i][0]);
		replace_with("Now\nVol 40");
		check_shows(text_of("printf '%%s\\n' %s | lcdctl print -F -e %s", cases[i][2],
				    cases[i][1]), cases[i][3]);
		sleep_ms(1500);
		CHECK_GLASS(cases[i][3]);
	}
}

TEST(lcdctl_follow_outlasts_a_display_that_is_unplugged)
{
	struct panel_config config = wiring_of("i2c-16x2");
	struct follower log;

	attach_to("i2c-16x2", &config);
	log = follow("print -F");
	config.unplugged = true;
	panel_alter(&config);
	put(log.input, "one\n");
	sleep_ms(1000);
	config.unplugged = false;
	panel_alter(&config);
	sleep_ms(6000);
	check_follows(&log, "two\n", "one\ntwo");
	end(&log, 0);
	panel_forgive();
}

static long peak_kb(pid_t pid)
{
	return strtol(strstr(read_file(text_of("/proc/%d/status", pid)), "VmHWM:") + 6, NULL, 10);
}

TEST(lcdctl_follow_and_bar_keep_their_memory_flat)
{
	static const char * const commands[][2] = {
		{ "print -F", "9999999999999999\n0" }, { "bar -", "\n0" },
		{ "print -F -r 1 -c 1", "\n00" },
	};
	static char endless[1 << 16];

	attach("gpio4-16x2");
	set_attribute("overflow", "clip");
	memset(endless, '9', sizeof(endless));
	for (size_t i = 0; i < COUNT(commands); i++) {
		struct follower follower = follow(commands[i][0]);
		long before = 0;

		/* The first rounds touch all the memory that it needs, and fill malloc()'s caches. */
		for (int round = 0; round < 9; round++) {
			for (int line = 0; line < 300; line++)
				put(follower.input, text_of("%d\n", line % 100));
			for (int piece = 0; piece < 2 * round + 1; piece++)
				put_bytes(follower.input, endless, sizeof(endless));
			check_follows(&follower, "\n0\n", commands[i][1]);
			before = round == 3 ? peak_kb(follower.pid) : before;
		}
		CHECK_RANGE(peak_kb(follower.pid), before, before + 16);
		CHECK_EQ(count_in(end(&follower, 0), "too long"), 1);
	}
}

TEST(lcdctl_bar_follows_percentages_and_passes_other_lines_on)
{
	struct follower bar;

	put(attach("gpio4-16x2"), "copy\n[    ]");
	bar = follow("bar -r 1 -c 1 -w 4 -");
	check_follows(&bar, "25\n", "copy\n[\xff   ]");
	check_follows(&bar, "pv: disk full\n", "copy\n[\xff   ]");
	check_follows(&bar, "2.0011 50\n", "copy\n[\xff\xff  ]");
	check_follows(&bar, "1,024  75%  9kB/s\r", "copy\n[\xff\xff\xff ]");
	check_follows(&bar, "104\n", "copy\n[\xff\xff\xff\xff]");
	check_follows(&bar, "caf\xe9.img 25%\n", "copy\n[\xff   ]");
	CHECK_STR(end(&bar, 0), "pv: disk full\n"
		  "lcdctl: standard input: line 5: that is over 100, so the bar is full\n"
		  "lcdctl: standard input: line 6: what is not UTF-8 text is shown as '?'");
	check_says("echo hello | lcdctl bar -", 2, "no line of standard input was a percentage");
}
