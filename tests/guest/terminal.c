// SPDX-License-Identifier: GPL-2.0-only
/* /dev/ttyLCD0. Its sequences are compared with tmux's in tests/terminal. */
#include <net/if.h>
#include <netpacket/packet.h>
#include <sys/socket.h>
#include <termios.h>

#include "debian.h"
#include "guest.h"

#define TERMINAL	"/dev/ttyLCD0"

static int open_terminal(const char *path)
{
	return OPENED(open(path, O_RDWR | O_NOCTTY | O_TRUNC));
}

static void check_size(int tty, int columns, int rows)
{
	struct winsize size;

	CHECK_OK(ioctl(tty, TIOCGWINSZ, &size));
	CHECK_EQ(size.ws_col, columns);
	CHECK_EQ(size.ws_row, rows);
}

TEST(terminal_of_each_display_has_its_number_and_keeps_its_size)
{
	int first = attach("gpio4-16x2"), second = attach("third-i2c");
	int tty = open_terminal("/dev/ttyLCD1");

	CHECK(isatty(tty) && !isatty(first));
	check_size(open_terminal(TERMINAL), 16, 2);
	CHECK_ERRNO(ioctl(tty, TIOCSWINSZ, &((struct winsize){ 24, 80 })), EINVAL);
	CHECK_OK(ioctl(tty, TIOCSWINSZ, &((struct winsize){ 4, 20 })));
	check_size(tty, 20, 4);
	put(tty, "second");
	CHECK_SHOWS(second, "second");
	CHECK_EQ(poll(&(struct pollfd){ tty, POLLIN, 0 }, 1, 100), 0);
}

TEST(terminal_behaves_as_one_where_the_other_device_does_not)
{
	static const char * const examples[][2] = {
		{ "printf 'abc\\b\\bx' >$T", "axc" },
		{ "printf 'abc\\r\\n\\033[Hx\\n' >$T", "xbc" },
		{ "printf 'a\\tb\\tc' >$T", "a       b      c" },
		{ "echo 0123456789abcdefWRAPPED >$T", "0123456789abcdef\nWRAPPED" },
		{ "echo one >$T; echo two >$T; : >$T", "one\ntwo" },
		{ "echo one >$T; echo two >$T; printf '\\033[m' >$T", "one\ntwo" },
		{ "echo one >$T; echo two >$T; echo three >$T", "two\nthree" },
		{ "echo one >$T; echo two >>$L; echo three >$T", "two\nthree" },
		{ "printf '\\nold\\033[Hone\\n' >$T; echo >>$L", "one" },
		{ "printf 'one\\r\\033[L-' >$T", "-\none" },
		{ "printf 'a\\000\\007\\001b' >$T", "ab" },
		{ "printf '23°C e\\314\\201 \\337' >$T", "23\xdf" "C @ \xdf" },
		{ "printf '\\033[4hb\\ra\\314\\210' >$T", "\xe1" "b" },
		{ "printf 'a\\033]0;unfinished' >$T; printf b >$T", "ab" },
		{ "printf 'a\\033(0' >$T; printf 'q\\033(Bq' >$T", "a@q" },
		{ "printf 'a row that would scroll\\r' >$L; printf A >$T; sleep 2", "A row that would" },
		{ "printf 'a row that would scroll' >$L; printf next >$T", "a row that would\nnext" },
	};
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(examples); i++) {
		test_case("%s", examples[i][0]);
		CHECK_EQ(shell(text_of("L=/dev/lcd T=" TERMINAL "; printf '\\033c' >$T; %s",
				       examples[i][0])), 0);
		CHECK_SHOWS(lcd, examples[i][1]);
	}
	CHECK_EQ(panel_state().light, 1);
}

TEST(terminal_brings_back_all_of_the_normal_screen)
{
	int lcd = attach("gpio4-16x2"), tty = open_terminal(TERMINAL);

	put(tty, "top\nbottom\n\033[?1049h\033[1;2r\033[H\033[2Jother");
	CHECK_SHOWS(lcd, "other");
	put(tty, "\033[2;1H\033[?1049l\r");
	CHECK_SHOWS(lcd, "top\nbottom");
	put(tty, "next");
	CHECK_SHOWS(lcd, "bottom\nnext");

	put(lcd, "\fa row that is too long\n<\033[L{in\033[L}>");
	put(tty, "\033[?1049h\033[Hother");
	CHECK_SHOWS(lcd, "other");
	sleep_ms(1000);
	put(tty, "\033[?1049l");
	sleep_ms(2300);
	CHECK_GLASS("that is too long\n<in            >");
}

static void wait_for_glass(const char *text)
{
	for (int i = 0; i < 100 && !strstr(look_text(), text); i++)
		sleep_ms(50);
	CHECK_CONTAINS(look_text(), text);
}

TEST(terminal_gets_each_line_of_python_and_grep_at_once)
{
	pid_t writer;

	attach("gpio4-16x2");
	writer = start_bash("exec python3 -c 'import time\nfor n in range(999):\n"
			    " print(\"Count\", n); time.sleep(1)' >" TERMINAL);
	wait_for_glass("Count 0");
	wait_for_glass("Count 1\nCount 2");
	kill(writer, SIGKILL);

	start_bash("{ echo ok; echo an error; sleep 999; } | TERM=linux grep --color=auto err >"
		   TERMINAL);
	wait_for_glass("Count 2\nan error");
}

/* Runs @command with its outputs on the cleared terminal. */
static pid_t start_on_terminal(const char *term, const char *command)
{
	return start_bash(text_of("export TERM=%s; exec &>" TERMINAL "; clear; %s", term, command));
}

TEST(terminal_fits_stty_watch_pv_and_dialog)
{
	static const char * const terms[] = { "linux", "vt100", "xterm" };
	int lcd = attach("gpio4-20x4");
	pid_t pid;

	bash("[[ $(stty size <" TERMINAL ") = '4 20' ]]");
	for (size_t i = 0; i < COUNT(terms); i++) {
		test_case("%s", terms[i]);
		pid = start_on_terminal(terms[i],
					"dialog --no-shadow --infobox 'Backup is done' 3 20");
		CHECK_EQ(finish(pid), 0);
		CHECK_SHOWS(lcd, "@@@@@@@@@@@@@@@@@@@@\n@ Backup is done   @\n@@@@@@@@@@@@@@@@@@@@");

		/* Debian 12's pv is silent on any terminal but its controlling one. */
		pid = start_on_terminal(terms[i],
					"setsid -wc pv -p /bin/ls <>" TERMINAL " >/dev/null");
		CHECK_EQ(finish(pid), 0);
		CHECK_OK(fsync(lcd));
		CHECK_CONTAINS(look_text(), "========");
		CHECK_CONTAINS(look_text(), "100%");
		CHECK(!strchr(look_text(), '\n'));

		pid = start_on_terminal(terms[i], ": >/n; exec watch -tn 1 "
					"'echo >>/n; echo Count $(wc -l </n) of 9; echo still'");
		wait_for_glass("Count 3 of 9");
		CHECK_GLASS("Count 3 of 9\nstill");
		kill(pid, SIGTERM);
		finish(pid);
	}

	pid = start_on_terminal("xterm", "seq 4; exec watch -t echo watching");
	wait_for_glass("watching");
	kill(pid, SIGTERM);
	finish(pid);
	CHECK_SHOWS(lcd, "1\n2\n3\n4");
}

TEST(terminal_redraws_after_a_clear_without_sending_anything)
{
	int lcd = attach("gpio4-16x2"), tty = open_terminal(TERMINAL);

	set_attribute("refresh_ms", "0");
	put(tty, "one\ntwo\n");
	CHECK_SHOWS(lcd, "one\ntwo");
	panel_mark();
	for (int i = 0; i < 4; i++) {
		put(tty, i % 2 ? "\033[H\033[2J" : "\033[H\033[J");
		sleep_ms(80);
		put(tty, "one\n");
		sleep_ms(80);
		put(tty, "two\n");
	}
	sleep_ms(1000);
	CHECK_EQ(panel_state().counts.pulses, 0);
}

static void write_late_text(int tty)
{
	put(tty, " late");
}

TEST(terminal_holds_its_writers_while_its_output_is_stopped)
{
	int lcd = attach("gpio4-16x2"), tty = open_terminal(TERMINAL);
	int impatient = open(TERMINAL, O_WRONLY | O_NOCTTY | O_NONBLOCK);

	for (int raw = 0; raw < 2; raw++) {
		pid_t writer;

		CHECK_EQ(shell(raw ? "stty -opost <" TERMINAL : "true"), 0);
		put(tty, "\033cearly");
		CHECK_OK(tcflow(tty, TCOOFF));
		CHECK_ERRNO(write(impatient, "x", 1), EAGAIN);
		CHECK_EQ(poll(&(struct pollfd){ tty, POLLOUT, 0 }, 1, 0), 0);
		writer = spawn(write_late_text, tty);
		sleep_ms(1000);
		CHECK_SHOWS(lcd, "early");

		CHECK_OK(tcflow(tty, TCOON));
		CHECK_EQ(finish(writer), 0);
		CHECK_SHOWS(lcd, "early late");
	}
}

TEST(terminal_that_was_stopped_or_made_exclusive_starts_afresh_with_its_display)
{
	int old, new, is_exclusive;

	close(attach("gpio4-16x2"));
	old = open_terminal(TERMINAL);
	CHECK_OK(tcflow(old, TCOOFF));
	CHECK_OK(ioctl(old, TIOCEXCL));
	CHECK_OK(unbind_device("gpio4-16x2"));
	CHECK_OK(bind_device("gpio4-16x2"));

	new = open(TERMINAL, O_WRONLY | O_NOCTTY | O_NONBLOCK);
	put(new, "afresh");
	CHECK_SHOWS(open_display(O_RDONLY), "afresh");
	CHECK_OK(ioctl(new, TIOCGEXCL, &is_exclusive));
	CHECK(!is_exclusive);
}

static void read_until_hung_up(int tty)
{
	char byte;

	CHECK(read(tty, &byte, 1) == 0 || errno == EIO);
}

/* Bytes of every kind, and many sequences among them. */
static void flood_until_hung_up(int tty)
{
	static const char common[] = "\033\033\033[[[?;;0149@LMPSTbhlr\n\xe2\x94";
	char noise[4096];

	for (random_seed(getpid()); ; ) {
		for (size_t i = 0; i < sizeof(noise); i++)
			noise[i] = random_below(4) ? common[random_below(sizeof(common))] :
						     (char)random_below(256);
		if (write(tty, noise, sizeof(noise)) < 0)
			break;
	}
	CHECK_EQ(errno, EIO);
}

static void control_until_hung_up(int unused)
{
	(void)unused;
	CHECK_OK(setsid());
	CHECK_OK(open(TERMINAL, O_RDWR));
	sleep_ms(60000);
}

TEST(terminal_hangs_up_under_a_flood_and_is_new_when_the_display_is_back)
{
	int old, new;

	close(attach("gpio4-16x2"));
	for (int round = 0; round < 3; round++) {
		pid_t users[3], leader;

		old = open_terminal(TERMINAL);
		for (size_t i = 0; i < COUNT(users); i++)
			users[i] = spawn(i ? flood_until_hung_up : read_until_hung_up, old);
		leader = spawn(control_until_hung_up, 0);
		sleep_ms(is_slow_kernel() ? 300 : 40);

		CHECK_OK(unbind_device("gpio4-16x2"));
		for (size_t i = 0; i < COUNT(users); i++)
			CHECK_EQ(finish(users[i]), 0);
		CHECK_EQ(finish(leader), 128 + SIGHUP);
		CHECK_ERRNO(access(TERMINAL, F_OK), ENOENT);
		CHECK_OK(bind_device("gpio4-16x2"));
		CHECK_ERRNO(write(old, "x", 1), EIO);
	}

	/* The old files are still open, and a display of another size takes the number. */
	detach();
	CHECK_ERRNO(remove_module("textlcd"), EWOULDBLOCK);
	old = attach("gpio4-20x4");
	new = open_terminal(TERMINAL);
	check_size(new, 20, 4);
	put(new, "quite\nnew");
	CHECK_SHOWS(old, "quite\nnew");
}

static void open_write_and_close(int unused)
{
	(void)unused;
	for (;; usleep(200)) {
		int tty = open(TERMINAL, O_WRONLY | O_NOCTTY);

		if (tty >= 0 && write(tty, "x\n", 2) < 0)
			CHECK_EQ(errno, EIO);
		close(tty);
	}
}

TEST(terminal_can_be_opened_while_its_display_comes_and_goes)
{
	pid_t users[2];

	close(attach("gpio4-16x2"));
	for (size_t i = 0; i < COUNT(users); i++)
		users[i] = spawn(open_write_and_close, 0);
	for (int round = 0; round < 6; round++) {
		sleep_ms(3 * round);
		CHECK_OK(unbind_device("gpio4-16x2"));
		CHECK_OK(bind_device("gpio4-16x2"));
	}
	wait_for_glass("x\nx");
	for (size_t i = 0; i < COUNT(users); i++) {
		kill(users[i], SIGKILL);
		CHECK_EQ(finish(users[i]), 128 + SIGKILL);
	}

	/* A tty is freed a moment after its last close. */
	sleep_ms(100);
	CHECK_OK(remove_module("textlcd"));
}

/* SLIP writes with a spinlock held, where the driver could not take its own lock. */
TEST(terminal_drops_what_another_line_discipline_sends)
{
	int lcd = attach("gpio4-16x2"), tty = open_terminal(TERMINAL), line;
	struct sockaddr_ll to = { .sll_family = AF_PACKET };

	if (access("/lib/modules/slip.ko", F_OK))
		test_skip("this kernel has no SLIP");
	load_module("slhc");
	load_module("slip");
	put(tty, "before");
	CHECK_OK(ioctl(tty, TIOCSETD, &(int){ N_SLIP }));
	CHECK_EQ(shell("ip link set sl0 up"), 0);
	to.sll_ifindex = if_nametoindex("sl0");
	line = OPENED(socket(AF_PACKET, SOCK_DGRAM, 0));
	CHECK_EQ(sendto(line, "packet", 6, 0, (struct sockaddr *)&to, sizeof(to)), 6);
	sleep_ms(10);

	CHECK_OK(ioctl(tty, TIOCSETD, &(int){ N_TTY }));
	put(tty, " after");
	CHECK_SHOWS(lcd, "before after");
}
