// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"

static void run(struct display *display, int argc, char **argv)
{
	take_no_options(argc, argv);
	count_arguments(argc, argv, 0, 0);
	display_open(display, true);
	display_ioctl(display, TEXTLCD_CLEAR, NULL);
	display_sync(display);
}

const struct command command_clear = {
	.name = "clear",
	.arguments = "",
	.summary = "blank the screen",
	.run = run,
};
