// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"
#include "request.h"

static void run(struct display *display, int argc, char **argv)
{
	run_request(display, argc, argv, TEXTLCD_CLEAR);
}

const struct command command_clear = {
	.name = "clear",
	.arguments = "",
	.summary = "blank the screen",
	.run = run,
};
