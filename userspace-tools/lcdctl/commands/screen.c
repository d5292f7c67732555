// SPDX-License-Identifier: GPL-2.0-only
/* clear, cursor, show and resync */
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "commands.h"

#define CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

static void run_request(struct display *display, int argc, char **argv, unsigned long request)
{
	take_no_options(argc, argv);
	count_arguments(argc, argv, 0, 0);
	display_open(display, true);
	display_ioctl(display, request, NULL);
	display_sync(display);
}

void cmd_clear(struct display *display, int argc, char **argv)
{
	run_request(display, argc, argv, TEXTLCD_CLEAR);
}

void cmd_resync(struct display *display, int argc, char **argv)
{
	run_request(display, argc, argv, TEXTLCD_RESYNC);
}

void cmd_cursor(struct display *display, int argc, char **argv)
{
	static const struct option options[] = { { "style", required_argument, NULL, 's' }, {} };
	static const char * const styles[] = { "none", "underline", "blink", "both", NULL };
	static const uint32_t modes[] = { 0, TEXTLCD_MODE_UNDERLINE, TEXTLCD_MODE_BLINK,
					  CURSOR_MODES };
	struct textlcd_cursor cursor = {};
	int style = -1;
	bool moves;

	while (next_option(argc, argv, options) >= 0)
		style = parse_word("the style", optarg, styles);
	for (int i = optind; i < argc; i++)
		for (const char * const *name = styles; *name; name++)
			if (strcasecmp(argv[i], *name) == 0)
				die(EXIT_BAD_INPUT, "to set the style, run '%s cursor --style %s'",
				    display_command(), *name);
	moves = optind < argc && count_arguments(argc, argv, 2, 2);
	display_open(display, moves || style >= 0);

	if (!moves && style < 0) {
		display_ioctl(display, TEXTLCD_GET_CURSOR, &cursor);
		printf("%d %d\n", cursor.row, cursor.column);
		return;
	}
	if (moves) {
		cursor.row = parse_integer("the row", argv[optind], 0, display->info.rows - 1);
		cursor.column = parse_integer("the column", argv[optind + 1], 0,
					      display->info.columns - 1);
		display_ioctl(display, TEXTLCD_SET_CURSOR, &cursor);
	}
	if (style >= 0)
		display_set_modes(display, CURSOR_MODES, modes[style]);
	display_sync(display);
}

static void print_border(const char *left, int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

/* A terminal has no picture for a user's glyph or for a bare ROM code. */
static void print_framed(const struct display *display, const struct string *screen)
{
	const uint8_t *next = (uint8_t *)screen->bytes, *end = next + screen->size;
	bool raw = display->info.rom == TEXTLCD_ROM_RAW;

	print_border("┌", display->info.columns, "┐");
	for (int row = 0; row < display->info.rows && next < end; row++, next++) {
		fputs("│", stdout);
		for (size_t size; next < end && *next != '\n'; next += size ?: 1) {
			uint32_t character;

			size = utf8_next(next, raw ? 1 : end - next, &character);
			if (!size || character < ' ' || character >> 8 == TEXTLCD_CODE_BASE >> 8)
				fputs("▒", stdout);
			else
				fwrite(next, 1, size, stdout);
		}
		puts("│");
	}
	print_border("└", display->info.columns, "┘");
}

static void watch(const struct display *display)
{
	struct pollfd change = { .fd = display->file, .events = POLLIN };

	for (bool first = true; poll(&change, 1, -1) > 0; first = false) {
		struct string screen = {};

		display_read(display, &screen);
		if (!first && isatty(STDOUT_FILENO))
			printf("\033[%dA", display->info.rows + 2);
		print_framed(display, &screen);
		string_free(&screen);
		if (fflush(stdout))
			return;
	}
}

void cmd_show(struct display *display, int argc, char **argv)
{
	static const struct option options[] = { { "watch", no_argument, NULL, 'w' }, {} };
	struct string screen = {};
	bool watching = false;

	while (next_option(argc, argv, options) >= 0)
		watching = true;
	count_arguments(argc, argv, 0, 0);
	display_open(display, false);

	if (watching) {
		watch(display);
		return;
	}
	display_read(display, &screen);
	fwrite(screen.bytes, 1, screen.size, stdout);
	string_free(&screen);
}
