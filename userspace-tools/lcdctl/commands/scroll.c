// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "display/settings.h"

static const struct option options[] = {
	{ "step", required_argument, NULL, 's' },
	{ "pause", required_argument, NULL, 'p' },
	{ "overflow", required_argument, NULL, 'o' },
	{}
};

static const char help[] =
	"  -s, --step MS        between steps: 20 to 60000, or 0 to stop\n"
	"  -p, --pause MS       at the beginning: 0 to 60000\n"
	"  -o, --overflow MODE  scroll, wrap, words or clip\n";

static void run(struct display *display, int argc, char **argv)
{
	static const char * const names[] = { "scroll_step_ms", "scroll_pause_ms", "overflow" };
	const char *values[ARRAY_SIZE(names)] = {};
	bool changes = false;

	for (int letter; (letter = next_option(argc, argv, options)) >= 0; changes = true)
		values[letter == 's' ? 0 : letter == 'p' ? 1 : 2] = optarg;
	count_arguments(argc, argv, 0, 0);
	display_open(display, changes);

	/* All are checked before any is set. */
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (values[i])
			values[i] = setting_check(display, setting_find(names[i]), values[i]);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (values[i])
			attribute_set(display, names[i], values[i]);
		else if (!changes)
			printf("%s: %s\n", options[i].name, attribute_get(display, names[i]));
	}
	if (changes)
		display_sync(display);
}

const struct command command_scroll = {
	.name = "scroll",
	.arguments = "[OPTION...]",
	.summary = "print or set what long rows do",
	.help = help,
	.run = run,
};
