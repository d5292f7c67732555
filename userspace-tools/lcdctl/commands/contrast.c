// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"
#include "display/settings.h"

static void run(struct display *display, int argc, char **argv)
{
	take_no_options(argc, argv);
	count_arguments(argc, argv, 0, 1);
	setting_print_or_set(display, setting_find("contrast"), argv[optind]);
}

const struct command command_contrast = {
	.name = "contrast",
	.arguments = "[0-100]",
	.summary = "print or set the contrast",
	.run = run,
};
