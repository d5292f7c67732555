// SPDX-License-Identifier: GPL-2.0-only
#include "commands.h"
#include "display/settings.h"

static const char help[] =
	"NAME is contrast, scroll_step_ms, scroll_pause_ms, overflow, dialect, rom,\n"
	"refresh_ms, backlight_timeout_ms or on_shutdown.\n";

static void run(struct display *display, int argc, char **argv)
{
	take_no_options(argc, argv);
	count_arguments(argc, argv, 1, 2);
	setting_print_or_set(display, setting_find(argv[optind]), argv[optind + 1]);
}

const struct command command_set = {
	.name = "set",
	.arguments = "NAME [VALUE]",
	.summary = "print or set any sysfs setting",
	.help = help,
	.run = run,
};
