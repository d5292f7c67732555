// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/options.h"
#include "settings.h"

const struct textlcd_setting *setting_find(const char *name)
{
	const char *names[TEXTLCD_SETTINGS + 1] = {};

	for (size_t i = 0; i < TEXTLCD_SETTINGS; i++)
		names[i] = textlcd_setting_table[i].name;
	return &textlcd_setting_table[parse_word("the setting", name, names)];
}

unsigned int setting_get(const struct display *display, const char *name)
{
	const struct textlcd_setting *setting = setting_find(name);
	const char *text = read_small_file(attribute_path(display, name));

	if (!text)
		return setting->usual;
	return setting->value.words ? parse_word(name, text, setting->value.words) :
				      strtol(text, NULL, 10);
}

const char *setting_obstacle(const struct display *display, const struct textlcd_setting *setting)
{
	if (!strcmp(setting->name, "contrast") && !(display->info.features & TEXTLCD_HAS_CONTRAST))
		return "has no contrast PWM; turn its trimmer, or wire one and add contrast_pwm to the overlay";
	return NULL;
}

void setting_need(const struct display *display, const struct textlcd_setting *setting)
{
	const char *obstacle = setting_obstacle(display, setting);

	if (obstacle)
		die(EXIT_NOT_WIRED, "%s %s", display->path, obstacle);
}

const char *setting_check(const struct display *display, const struct textlcd_setting *setting,
			  const char *value)
{
	const struct textlcd_value *allowed = &setting->value;
	const char *what;

	setting_need(display, setting);
	what = text_of("%s%s", setting->name, allowed->or_zero ? ", unless 0," : "");
	if (allowed->words)
		value = allowed->words[parse_word(what, value, allowed->words)];
	else if (!allowed->or_zero || strcmp(value, "0") != 0)
		parse_integer(what, value, (int)allowed->min, (int)allowed->max);
	attribute_need_writable(display, setting->name);
	return value + strspn(value, " \t\n");
}

void setting_print_or_set(struct display *display, const struct textlcd_setting *setting,
			  const char *value)
{
	display_open(display, value);
	if (value) {
		attribute_set(display, setting->name, setting_check(display, setting, value));
		display_sync(display);
	} else {
		setting_need(display, setting);
		puts(attribute_get(display, setting->name));
	}
}
