// SPDX-License-Identifier: GPL-2.0-only
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "base/text.h"
#include "commands.h"

static const struct option options[] = { { "watch", no_argument, NULL, 'w' }, {} };

static const char help[] =
	"  -w, --watch          keep mirroring it, in a frame\n";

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

static void run(struct display *display, int argc, char **argv)
{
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

const struct command command_show = {
	.name = "show",
	.arguments = "[--watch]",
	.summary = "print the text that is in sight",
	.help = help,
	.run = run,
};
