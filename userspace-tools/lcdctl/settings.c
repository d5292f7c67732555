// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "settings.h"

/* The driver checks values too. The ranges are here for the sake of the messages. */
const struct setting settings[] = {
	{ .name = "contrast", .max = 100 },
	{ .name = "scroll_step_ms", .min = 20, .max = 60000, .or_zero = true },
	{ .name = "scroll_pause_ms", .max = 60000 },
	{ .name = "overflow", .words = { "scroll", "wrap", "words", "clip" } },
	{ .name = "dialect", .words = { "native", "charlcd" } },
	{ .name = "rom",
	  .words = { "a00", "a02", "cyrillic", "raw", "st7066-0b", "ks0073", "st7032" } },
	{ .name = "refresh_ms", .min = 100, .max = 3600000, .or_zero = true },
	{ .name = "backlight_timeout_ms", .min = 1000, .max = 86400000, .or_zero = true },
	{ .name = "on_shutdown", .words = { "blank", "keep", "status" } },
	{}
};

const struct setting *setting_find(const char *name)
{
	const char *names[ARRAY_SIZE(settings)];

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		names[i] = settings[i].name;
	return &settings[parse_word("the setting", name, names)];
}

const char *setting_obstacle(const struct display *display, const struct setting *setting)
{
	if (attribute_exists(display, "rows") && !attribute_exists(display, setting->name))
		return "has an older driver, without that setting; reboot to load the new one";
	if (!strcmp(setting->name, "contrast") && !(display->info.features & TEXTLCD_HAS_CONTRAST))
		return "has no contrast PWM; turn its trimmer, or wire one and add contrast_pwm to the overlay";
	return NULL;
}

void setting_need(const struct display *display, const struct setting *setting)
{
	const char *obstacle = setting_obstacle(display, setting);

	if (obstacle)
		die(EXIT_NOT_WIRED, "%s %s", display->path, obstacle);
}

const char *setting_check(const struct display *display, const struct setting *setting,
			  const char *value)
{
	const char *what;

	setting_need(display, setting);
	what = text_of("%s%s", setting->name, setting->or_zero ? ", unless 0," : "");
	if (*setting->words)
		value = setting->words[parse_word(what, value, setting->words)];
	else if (!setting->or_zero || strcmp(value, "0") != 0)
		parse_integer(what, value, setting->min, setting->max);
	attribute_need_writable(display, setting->name);
	return value + strspn(value, " \t\n");
}
