// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/light.h"
#include "display/settings.h"

static const struct option options[] = { { "timeout", required_argument, NULL, 't' }, {} };

static const char help[] =
	"COLOUR is red, green, blue, yellow, cyan, magenta, white, orange, purple, pink\n"
	"or '#rrggbb'.\n"
	"  -t, --timeout MS     go out when nothing is new for so long: from 1000, or 0 for never\n";

#define TIMEOUT	"backlight_timeout_ms"

static const struct {
	const char *name;
	int colour;
} colours[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "white", 0xffffff }, { "orange", 0xff8000 }, { "purple", 0x8000ff },
	{ "pink", 0xff4080 },
};

/* Returns -1 if @text is not one. */
static int parse_colour(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		if (strcasecmp(text, colours[i].name) == 0)
			return colours[i].colour;
	if (*text == '#' && strlen(text) == 7 && strspn(text + 1, "0123456789abcdefABCDEF") == 6)
		return strtol(text + 1, NULL, 16);
	return -1;
}

static void set_colour(const struct display *display, int colour)
{
	int levels[] = { colour >> 16, colour >> 8 & LIGHT_FULL, colour & LIGHT_FULL };
	int brightest = 0, max;

	if (!(display->info.features & TEXTLCD_HAS_COLOUR))
		die(EXIT_NOT_WIRED, "the backlight of %s has one colour; give on, off or 0 to 100",
		    display->path);
	/* Black is not kept as the colour, or "on" would give no light. */
	if (!colour) {
		display_put(display, "\033[L-");
		return;
	}

	max = attribute_number(display, "max_brightness");
	for (int i = 0; i < 3; i++)
		brightest = levels[i] > brightest ? levels[i] : brightest;
	/* Where each is only on or off, the hue is what can be kept: dark red is red. */
	for (int i = 0; i < 3; i++)
		levels[i] = max > 1 ? (levels[i] * max + LIGHT_FULL / 2) / LIGHT_FULL :
				      2 * levels[i] > brightest;
	attribute_set(display, "multi_intensity",
		      text_of("%d %d %d", levels[0], levels[1], levels[2]));
	display_put(display, "\033[L+");
}

static const char *sequence_for(const char *word)
{
	static const char * const switches[][2] = {
		{ "on", "\033[L+" }, { "off", "\033[L-" }, { "flash", "\033[L*" },
	};
	struct string names = {};

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++)
		if (strcasecmp(word, switches[i][0]) == 0)
			return switches[i][1];

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		string_printf(&names, "%s, ", colours[i].name);
	die(EXIT_BAD_INPUT,
	    "the backlight must be on, off or flash, 0 to 100, or a colour (%s'#rrggbb'), not '%s'",
	    names.bytes, word);
}

static void set_backlight(const struct display *display, const char *value)
{
	if (*value >= '0' && *value <= '9') {
		int percent = parse_integer("the level", value, 0, 100);
		int max = attribute_number(display, "max_brightness");

		/* Rounded up, so that only 0 is off. */
		attribute_set(display, "brightness", text_of("%d", (percent * max + 99) / 100));
	} else if (parse_colour(value) >= 0) {
		set_colour(display, parse_colour(value));
	} else {
		display_put(display, sequence_for(value));
	}
}

static void run(struct display *display, int argc, char **argv)
{
	const char *timeout = NULL;
	bool changes;

	while (next_option(argc, argv, options) >= 0)
		timeout = optarg;
	changes = count_arguments(argc, argv, 0, 1) || timeout;
	display_open(display, changes);
	if (!(display->info.features & TEXTLCD_HAS_BACKLIGHT)) {
		if (!display_is_oled(display))
			die(EXIT_NOT_WIRED, "%s has no backlight line; add pin_bl to the overlay",
			    display->path);
		if (!timeout || argv[optind])
			die(EXIT_NOT_WIRED, "%s is an OLED, with no backlight; it takes --timeout only",
			    display->path);
	}

	if (!changes) {
		printf("%d\n", light_percent(display));
		return;
	}
	/* In this order, whatever is refused is refused before anything has changed. */
	if (timeout)
		timeout = setting_check(display, setting_find(TIMEOUT), timeout);
	if (argv[optind])
		set_backlight(display, argv[optind]);
	if (timeout)
		attribute_set(display, TIMEOUT, timeout);
	display_sync(display);
}

const struct command command_backlight = {
	.name = "backlight",
	.arguments = "[--timeout MS] [on|off|flash|0-100|COLOUR]",
	.summary = "print or set the backlight",
	.help = help,
	.run = run,
};
