// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "commands.h"

static const struct option options[] = { { "style", required_argument, NULL, 's' }, {} };

static const char help[] =
	"  -s, --style STYLE    none, underline, blink or both\n";

#define CURSOR_MODES	(TEXTLCD_MODE_UNDERLINE | TEXTLCD_MODE_BLINK)

static void run(struct display *display, int argc, char **argv)
{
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

const struct command command_cursor = {
	.name = "cursor",
	.arguments = "[--style STYLE] [ROW COLUMN]",
	.summary = "print or move the cursor, or set its look",
	.help = help,
	.run = run,
};
