// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: uses and checks a display of the textlcd driver. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"

#define ENCODING_HELP \
	"  -E, --encoding NAME  of the file: any that 'iconv -l' lists; default utf-8\n"
#define PLACE_HELP \
	"  -r, --row N          from 0; default 0\n" \
	"  -c, --column N       from 0; default 0\n" \
	"  -w, --width N        in cells; default the rest of the row\n"

static const struct command {
	const char *name;
	void (*run)(struct display *display, int argc, char **argv);
	const char *arguments, *summary, *help;
} commands[] = {
	{ "print", cmd_print, "[OPTION...] [TEXT...]", "replace the screen with text",
	  "With no TEXT, it is read from standard input.\n"
	  "  -f, --file FILE      read it from a file\n"
	  "  -F, --follow         show each line as it comes; with -r or -c, each in that place\n"
	  "  -A, --align WHERE    left, center or right\n"
	  "  -a, --append         go on at the cursor\n"
	  "  -r, --row N          replace only from this row, counting from 0; no row moves up\n"
	  "  -c, --column N       write from this column, and keep the rest of the row\n"
	  "  -w, --width N        with -r or -c, fill exactly N cells of that row\n"
	  "  -n, --no-newline     leave the cursor after the text\n"
	  "  -e, --escapes        expand \\n, \\e, \\0 to \\7, \\xHH and so on, and obey controls\n"
	  ENCODING_HELP },
	{ "clear", cmd_clear, "", "blank the screen", "" },
	{ "show", cmd_show, "[--watch]", "print what is on the display",
	  "  -w, --watch          keep mirroring it, in a frame\n" },
	{ "cursor", cmd_cursor, "[--style STYLE] [ROW COLUMN]",
	  "print or move the cursor, or set its look",
	  "  -s, --style STYLE    none, underline, blink or both\n" },
	{ "glyph", cmd_glyph, "[OPTION...] [SLOT [ROW...]]", "print, define or release user glyphs",
	  "Each ROW is five of . and #, or a number: 0x0a, 0b01010, B01010 or 10.\n"
	  "  -f, --file FILE      define glyphs from a file or from -: from SLOT on, or where it says\n"
	  "  -F, --format FORMAT  print as text, hex or binary\n"
	  "  -x, --release        release SLOT, or every slot\n"
	  ENCODING_HELP },
	{ "bar", cmd_bar, "[OPTION...] PERCENT|-", "draw a progress bar",
	  "With -, it follows the percentages on standard input, as 'pv -n' gives them.\n"
	  PLACE_HELP },
	{ "big", cmd_big, "[OPTION...] TEXT", "draw big digits",
	  "Digits, spaces, - and : are big; any other text, such as a point or a unit, is small.\n"
	  PLACE_HELP
	  "  -H, --height N       2, 3 or 4 rows; default 2\n"
	  "  -A, --align WHERE    left, center or right, in those cells\n" },
	{ "messages", cmd_messages, "[OPTION...] FILE", "show the lines of a file in turn",
	  "  -i, --interval SECS  for each, once it has scrolled; default 5, or none with a button\n"
	  "  -b, --button         go on at a press of the overlay's button\n"
	  "  -I, --input DEVICE   go on at any key of this input device\n"
	  "  -1, --once           stop after the last\n"
	  "  -e, --escapes        as for print; \\n starts the next row\n"
	  ENCODING_HELP },
	{ "contrast", cmd_contrast, "[0-100]", "print or set the contrast", "" },
	{ "backlight", cmd_backlight, "[--timeout MS] [on|off|flash|0-100|COLOUR]",
	  "print or set the backlight",
	  "COLOUR is red, green, blue, yellow, cyan, magenta, white, orange, purple, pink\n"
	  "or '#rrggbb'.\n"
	  "  -t, --timeout MS     go out when nothing is new for so long: from 1000, or 0 for never\n" },
	{ "scroll", cmd_scroll, "[OPTION...]", "print or set what long rows do",
	  "  -s, --step MS        between steps: 20 to 60000, or 0 to stop\n"
	  "  -p, --pause MS       at the beginning: 0 to 60000\n"
	  "  -o, --overflow MODE  scroll, wrap, words or clip\n" },
	{ "set", cmd_set, "NAME [VALUE]", "print or set any sysfs setting",
	  "NAME is contrast, scroll_step_ms, scroll_pause_ms, overflow, dialect, rom,\n"
	  "refresh_ms, backlight_timeout_ms or on_shutdown.\n" },
	{ "info", cmd_info, "[--json]", "describe the display and its settings",
	  "  -j, --json           as one JSON object\n" },
	{ "resync", cmd_resync, "", "heal a garbled display now", "" },
	{ "test", cmd_test, "[--pause SECS] [PART...]", "try every feature, saying what you should see",
	  "PART is text, cursor, glyphs, unicode, scroll, backlight, colour, contrast, heal,\n"
	  "rom or memory; or chart, which shows every ROM code and is run only if named.\n"
	  "  -p, --pause SECS     at each step; default until Enter, or 3 with no terminal\n" },
	{ "doctor", cmd_doctor, "[--config FILE]", "find out why the display is blank or wrong",
	  "It also checks the Raspberry Pi's config.txt, and changes no file.\n"
	  "  -c, --config FILE    check only this config.txt, as before a reboot\n" },
};

static struct display chosen;

static void take_option(int letter)
{
	if (letter == OPTION_DISPLAY)
		display_choose(&chosen, optarg);
	else
		chosen.no_wait = true;
}

static void print_help(void)
{
	puts("Usage: lcdctl [-d DISPLAY] [--no-wait] COMMAND [ARGUMENT...]\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-10s %s\n", commands[i].name, commands[i].summary);
	puts("\n  -d, --display DISPLAY  lcd1, 1 or a path; default /dev/lcd\n"
	     "      --no-wait          return before the change is on the glass\n"
	     "  -h, --help             this text or, after a command, that command's\n"
	     "  -V, --version\n\n"
	     "Exit status: 0 done, 1 failed, 2 bad input, 3 no display, 4 no permission,\n"
	     "5 the display does not answer, 6 its wiring or settings do not allow that.");
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (strcmp(name, commands[i].name) == 0)
			return &commands[i];
	die(EXIT_BAD_INPUT, "there is no command '%s'; see 'lcdctl --help'", name);
}

static bool asks_for_help(int argc, char **argv)
{
	for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
		if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0)
			return true;
	return false;
}

static void run_command(int argc, char **argv)
{
	const struct command *command = find_command(argv[0]);

	if (asks_for_help(argc, argv)) {
		printf("Usage: lcdctl [-d DISPLAY] [--no-wait] %s %s\n\nTo %s.\n%s", command->name,
		       command->arguments, command->summary, command->help);
		return;
	}
	take_common_option = take_option;
	optind = 0;	/* makes getopt start afresh */
	command->run(&chosen, argc, argv);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "display", required_argument, NULL, OPTION_DISPLAY },
		{ "no-wait", no_argument, NULL, OPTION_NO_WAIT },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{}
	};
	int letter;

	display_choose(&chosen, "lcd");
	while ((letter = getopt_long(argc, argv, "+d:hV", options, NULL)) == OPTION_DISPLAY ||
	       letter == OPTION_NO_WAIT)
		take_option(letter);

	if (letter == 'h')
		print_help();
	else if (letter == 'V')
		puts("lcdctl " VERSION);
	else if (letter >= 0 || optind == argc)
		die(EXIT_BAD_INPUT, "give a command; see 'lcdctl --help'");
	else
		run_command(argc - optind, argv + optind);

	if (fflush(stdout) || ferror(stdout))
		die(EXIT_FAILURE, "cannot write the output: %s", strerror(errno));
	return EXIT_SUCCESS;
}
