// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"
#include "request.h"

static void run(struct display *display, int argc, char **argv)
{
	run_request(display, argc, argv, TEXTLCD_RESYNC);
}

const struct command command_resync = {
	.name = "resync",
	.arguments = "",
	.summary = "heal a garbled display now",
	.run = run,
};
