// SPDX-License-Identifier: GPL-2.0-only
#include "everyday.h"

#define LONG_ROW	"Temperature 20.0 C, humidity 40 %"
#define GLANCE_GAP_MS	15

static const int moments_ms[MOMENTS] = { 80, 1690, 4190 };

/* A command's first word says how it is run: see run_command(). */
static const char * const settings[] = {
	"set overflow scroll", "set overflow scroll", "set overflow scroll", "set overflow wrap",
	"set overflow words", "set overflow clip", "set dialect charlcd",
};

static const char * const screens[] = {
	"> " LONG_ROW "\n", "> " LONG_ROW "\n" LONG_ROW, "lcdctl print '" LONG_ROW "'",
	"> hello\n", "> 12:34\nLoad 0.42\n", "> IP 192.168.1.123 \nBlocked\n", "> 23°C\nżółw €",
	"> ♪ \033[L{A song with a long title\033[L} 3:07\n", "> \fWeather\r\nSunny",
	"lcdctl print -A center Welcome", "tty \033[2J\033[Hone\ntwo\nthree\n",
};

static const char * const changes[] = {
	/* writes and moves */
	">> more\n", ">> 7", ">> \r100%", ">> \b\b", ">> \033[1;13H21.5", ">> \033[1;17H21.5",
	">> \033[2;1HReady               ", ">> \033[1;1H\033[KDone", ">> \033[Lx3y1;ok",
	">> \033[2J", ">> Inside\033[L{\033[L}21°C\n", ">> \033[LG0000a1f1f0e040000;\uf000",
	/* the display's modes, and the light */
	">> \033[LC", ">> \033[LB", ">> \033[LL", ">> \033[L-", ">> \033[L+", ">> \033[L*",
	"blink", "blink",
	/* ioctls */
	"TEXTLCD_CLEAR", "TEXTLCD_HOME", "TEXTLCD_SET_CURSOR", "TEXTLCD_SHIFT", "TEXTLCD_PUT_CELLS",
	"cut TEXTLCD_CLEAR", "cut TEXTLCD_SET_CURSOR",
	/* the terminal */
	"tty a line of a log, which wraps\n", "tty \r42%\033[K", "tty \033[1;3H\033[2P",
	/* lcdctl */
	"lcdctl print -r 0 -c 12 21.5", "lcdctl print -r 1 second", "lcdctl print -a more",
	"lcdctl print -r 0 -A right 5:30", "lcdctl print -r 9 nowhere", "lcdctl clear",
	"lcdctl bar -r 1 42", "lcdctl big 12:35", "lcdctl cursor -s blink 1 2",
	"lcdctl backlight off", "lcdctl backlight on", "lcdctl scroll --step 400",
	"seq 3 | lcdctl print -F -r 1",
};

#define FOLLOW(lines, place)	"printf '%s\\n' " lines " | lcdctl print -F -e " place
#define MESSAGES(lines)		"printf '%s\\n' " lines " >/tmp/list; "
/* A struct input_event that says that a key went down. */
#define PRESS			"printf '%016d\\1\\0\\1\\0\\1\\0\\0\\0' 0; "

/* Longer stories, each of which ends a sequence. */
static const char * const endings[] = {
	FOLLOW("'\\e[L{A song with a long title' Stopped", "-r 0 -c 4"),
	FOLLOW("Stopped '\\e[L{A song with a long title\\e[L} 3:07'", "-r 1 -c 2"),
	FOLLOW("'\\e[L{one\\e[L}1' '\\e[L{the second, which is long\\e[L}2'", "-r 1"),
	FOLLOW("100.5 9", "-c 10"),
	MESSAGES("one two three") "(" PRESS "sleep .02; " PRESS "sleep .02; " PRESS ") | "
	"lcdctl messages -1 --input /dev/stdin /tmp/list",
	MESSAGES("short '" LONG_ROW "'") "(" PRESS "sleep .02; " PRESS "sleep 1) | "
	"lcdctl messages -1 --input /dev/stdin /tmp/list",
	MESSAGES("'" LONG_ROW "'") "lcdctl backlight -t 1000; timeout 3 lcdctl messages /tmp/list",
	MESSAGES("one two") "lcdctl backlight -t 1000; lcdctl messages -1 -i 0.5 /tmp/list",
	"lcdctl print -e '21\\xdf'", "lcdctl print -r 1 -A right -e '\\xe4\\xf4 5\\xdfC'",
	">> \xdf\xe4 \xf4", ">> \uf0df",
};

struct sequence make_sequence(int seed)
{
	struct sequence sequence = { seed, seed % 3 ? "gpio4-16x2" : "gpio4-20x4" };

	random_seed(seed);
	sequence.commands[sequence.count++] = settings[random_below(COUNT(settings))];
	if (!random_below(3))
		sequence.commands[sequence.count++] = "set backlight_timeout_ms 2000";
	for (int i = 0; i < 6; i++)
		sequence.commands[sequence.count++] = i % 3 ? changes[random_below(COUNT(changes))] :
							      screens[random_below(COUNT(screens))];
	sequence.commands[sequence.count++] = endings[seed / 3 % COUNT(endings)];
	return sequence;
}

const char *describe_sequence(const struct sequence *sequence)
{
	static char text[2048];
	char *end = text + sprintf(text, "seed %d, %s", sequence->seed, sequence->wiring);

	for (int i = 0; i < sequence->count; i++) {
		end += sprintf(end, " | ");
		for (const char *c = sequence->commands[i]; *c; c++)
			end += sprintf(end, (uint8_t)*c < ' ' ? "\\%03o" : "%c", *c);
	}
	return text;
}

void use_release(const char *version)
{
	load_release(version);
	CHECK_OK(setenv("PATH", text_of("/old/%s:/bin", version), true));
	CHECK_EQ(shell("lcdctl --version"), 0);
	CHECK_CONTAINS(shell_output(), read_file("/sys/module/textlcd/version"));
}

static int write_to(const char *path, int flags, const char *text)
{
	int file = open(path, O_WRONLY | O_NOCTTY | flags);
	int status = write(file, text, strlen(text)) < 0 ? errno : 0;

	close(file);
	return status;
}

static int call_ioctl(int lcd, const char *name)
{
	const struct {
		const char *name;
		unsigned long request;
		const void *argument;
	} calls[] = {
		{ "TEXTLCD_CLEAR", TEXTLCD_CLEAR },
		{ "TEXTLCD_HOME", TEXTLCD_HOME },
		{ "TEXTLCD_SET_CURSOR", TEXTLCD_SET_CURSOR, &(struct textlcd_cursor){ 1, 5 } },
		{ "TEXTLCD_SHIFT", TEXTLCD_SHIFT,
		  &(struct textlcd_shift){ TEXTLCD_SHIFT_DISPLAY, -2 } },
		{ "TEXTLCD_PUT_CELLS", TEXTLCD_PUT_CELLS,
		  &(struct textlcd_cells){ .column = 13, .count = 3, .codes = "99%" } },
	};

	for (size_t i = 0; i < COUNT(calls); i++)
		if (!strcmp(name, calls[i].name))
			return ioctl(lcd, calls[i].request, calls[i].argument) ? errno : 0;
	FAIL("no command is called %s", name);
}

/* A row that is too long, an ioctl, and then other text, all through one file. */
static int cut_and_go_on(int lcd, const char *ioctl_name)
{
	char row[TEXTLCD_MAX_ROW_LENGTH + 10];

	memset(row, 'x', sizeof(row));
	row[0] = '\f';
	if (write(lcd, row, sizeof(row)) < 0)
		return errno;
	return call_ioctl(lcd, ioctl_name) ?: write(lcd, "hello", 5) < 0 ? errno : 0;
}

static int blink(int lcd)
{
	for (int i = 0; i < 3; i++) {
		put(lcd, "\033[Ld");
		sleep_ms(5);
		put(lcd, "\033[LD");
		sleep_ms(800);
	}
	return 0;
}

static int run_command(int lcd, const char *command)
{
	const char *rest = strchrnul(command, ' ') + 1;
	char name[32], value[16];

	if (strstr(command, "lcdctl"))
		return shell(command);
	if (sscanf(command, "set %31s %15s", name, value) == 2)
		return write_file(attribute_path(name), value) ? errno : 0;
	if (command[0] == '>')
		return write_to("/dev/lcd", command[1] == '>' ? O_APPEND : O_TRUNC, rest);
	if (!strncmp(command, "tty ", 4))
		return write_to("/dev/ttyLCD0", 0, rest);
	if (!strncmp(command, "cut ", 4))
		return cut_and_go_on(lcd, rest);
	return strcmp(command, "blink") ? call_ioctl(lcd, command) : blink(lcd);
}

static void watch(struct effect *effect, int64_t start)
{
	for (int moment = 0; moment < MOMENTS; moment++) {
		/* The glances keep their gaps, even if a slow command has outlasted the moment. */
		sleep_until(start + moments_ms[moment] * MS);
		for (int i = 0; i < GLANCES; i++) {
			sleep_ms(i ? GLANCE_GAP_MS : 0);
			effect->glances[moment][i] = (struct glance){ *look(), panel_state().light };
		}
		snprintf(effect->text[moment], sizeof(effect->text[moment]), "%s", look_text());
	}
}

void play(const struct sequence *sequence, struct effect *effects)
{
	int lcd = attach(sequence->wiring);

	/* All the sequences together take more guest time than the harness allows a test. */
	alarm(600);
	set_attribute("refresh_ms", "0");
	for (int i = 0; i < sequence->count; i++) {
		/* By the clock and not from the command's end, so that releases stay in step. */
		int64_t start = now_ns() + (strcmp(sequence->commands[i], "blink") ? 0 : 2420 * MS);

		effects[i].status = run_command(lcd, sequence->commands[i]);
		watch(&effects[i], start);
	}
	close(lcd);
	detach();
}
