// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "commands.h"
#include "display/light.h"
#include "display/settings.h"

static const struct option options[] = { { "json", no_argument, NULL, 'j' }, {} };

static const char help[] =
	"  -j, --json           as one JSON object\n";

/* As "name: value" lines, or as the members of one JSON object. */
struct report {
	bool json;
	int count;
};

static void report_bare(struct report *report, const char *name, const char *value)
{
	if (report->json)
		printf("%s\n  \"%s\": %s", report->count++ ? "," : "{", name, value ?: "null");
	else
		printf("%s: %s\n", name, value ?: "not wired");
}

/* None of these words has a character that JSON would need escaped. */
static void report_word(struct report *report, const char *name, const char *word)
{
	report_bare(report, name, report->json && word ? text_of("\"%s\"", word) : word);
}

static void report_number(struct report *report, const char *name, int number)
{
	report_bare(report, name, text_of("%d", number));
}

static void report_wiring(struct report *report, const struct textlcd_info *info)
{
	static const char * const models[] = {
		"hd44780", "ws0010", "ks0073", "aip31068", "st7032", "us2066",
	};

	report_number(report, "columns", info->columns);
	report_number(report, "rows", info->rows);
	report_word(report, "controller",
		    info->model < ARRAY_SIZE(models) ? models[info->model] : "unknown");
	report_number(report, "controllers", info->controllers);
	report_word(report, "bus", info->features & TEXTLCD_HAS_I2C ? "i2c" : "gpio");
	report_number(report, "bus_width", info->bus_width);
	report_bare(report, "readable", info->features & TEXTLCD_HAS_READ ? "true" : "false");
	report_bare(report, "dimmable", info->features & TEXTLCD_HAS_DIMMER ? "true" : "false");
	report_number(report, "glyph_slots", info->glyph_slots);
	report_number(report, "glyph_rows", info->glyph_rows);
	report_number(report, "interface_version", info->version);
}

static void run(struct display *display, int argc, char **argv)
{
	struct report report = {};

	while (next_option(argc, argv, options) >= 0)
		report.json = true;
	count_arguments(argc, argv, 0, 0);
	display_open(display, false);

	report_word(&report, "name", display->name);
	report_word(&report, "status", attribute_get(display, "status"));
	report_wiring(&report, &display->info);
	report_bare(&report, "backlight", display->info.features & TEXTLCD_HAS_BACKLIGHT ?
		    text_of("%d", light_percent(display)) : NULL);
	report_word(&report, "colour", display->info.features & TEXTLCD_HAS_COLOUR ?
		    text_of("#%06x", light_colour(display)) : NULL);

	for (size_t i = 0; i < TEXTLCD_SETTINGS; i++) {
		const struct textlcd_setting *s = &textlcd_setting_table[i];

		(s->value.words ? report_word : report_bare)(&report, s->name,
			setting_obstacle(display, s) ? NULL : attribute_get(display, s->name));
	}
	if (report.json)
		puts("\n}");
}

const struct command command_info = {
	.name = "info",
	.arguments = "[--json]",
	.summary = "describe the display and its settings",
	.help = help,
	.run = run,
};
