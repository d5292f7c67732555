// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: uses and checks a display of the textlcd driver. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"

static const struct command * const commands[] = {
	&command_print, &command_clear, &command_show, &command_cursor, &command_glyph,
	&command_bar, &command_big, &command_messages, &command_contrast, &command_backlight,
	&command_scroll, &command_set, &command_info, &command_resync, &command_test,
	&command_doctor,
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
		printf("  %-10s %s\n", commands[i]->name, commands[i]->summary);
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
		if (strcmp(name, commands[i]->name) == 0)
			return commands[i];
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
		       command->arguments, command->summary, command->help ?: "");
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
