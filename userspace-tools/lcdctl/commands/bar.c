// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "base/percentage.h"
#include "base/text.h"
#include "commands.h"
#include "place.h"

static const char help[] =
	"With -, it follows the percentages on standard input, as 'pv -n' gives them.\n"
	PLACE_HELP;

#define DOTS_PER_CELL	5

/* The driver draws the partial blocks, so no glyph of the user's is taken. */
static void draw_bar(const struct display *display, struct place place, double percent)
{
	static const char * const blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };
	int dots = (int)(percent * place.width * DOTS_PER_CELL + 50) / 100;
	struct string cells = {}, bytes = {};

	for (int i = 0; i < place.width; i++) {
		int here = dots < DOTS_PER_CELL ? dots : DOTS_PER_CELL;

		string_printf(&cells, "%s", blocks[here]);
		dots -= here;
	}
	add_place_row(&bytes, display, place, 0, &cells);
	display_write(display, bytes.bytes, bytes.size);
	string_free(&cells);
	string_free(&bytes);
}

/* Keeps reading after a bad line: to exit would kill the program that writes to the pipe. */
static void follow_percentages(const struct display *display, struct place place)
{
	size_t mark = mark_texts();
	struct string line = {};
	struct lines lines;
	bool drawn = false;
	double percent;

	lines_open(&lines, "-", NULL);
	while (lines_next(&lines, &line)) {
		if (!find_percentage(line.bytes, &percent)) {
			/* The job's own complaints come down the same pipe. */
			if (line.size)
				fprintf(stderr, "%s\n", line.bytes);
			continue;
		}
		if (percent > 100)
			lines_note(&lines, NOTE_OVER_100, "that is over 100, so the bar is full");
		draw_bar(display, place, percent < 100 ? percent : 100);
		drawn = true;
		forget_texts(mark);
	}
	lines_close(&lines);
	string_free(&line);
	if (!drawn && lines.number)
		die(EXIT_BAD_INPUT, "no line of standard input was a percentage, such as 42");
}

static void run(struct display *display, int argc, char **argv)
{
	struct place place = parse_place(display, argc, argv, 1, NULL);
	char *percent = argv[optind], *sign = strchr(percent, '%');

	display_need_unicode(display, "a bar");
	if (strcmp(percent, "-") == 0) {
		follow_percentages(display, place);
	} else {
		if (sign && !sign[1])
			*sign = '\0';
		draw_bar(display, place, parse_decimal("the percentage", percent, 0, 100));
	}
	display_sync(display);
}

const struct command command_bar = {
	.name = "bar",
	.arguments = "[OPTION...] PERCENT|-",
	.summary = "draw a progress bar",
	.help = help,
	.run = run,
};
