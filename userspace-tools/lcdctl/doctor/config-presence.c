// SPDX-License-Identifier: GPL-2.0-only
/* Whether there will be a display at all: its line, that line's filter, its overlay and its bus. */
#include <ctype.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/strings.h"
#include "config-check.h"
#include "config/boot-overlays.h"
#include "config/parameters.h"
#include "device-tree.h"
#include "findings.h"

/* The alias that install.md gives, with which textlcd takes the stock overlay's display. */
static bool has_alias(void)
{
	bool is_found = false;
	glob_t files = {};

	glob("/etc/modprobe.d/*.conf", 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		is_found |= file_has_line(files.gl_pathv[i], "alias*hit,hd44780*[ \t]textlcd*");
	globfree(&files);
	return is_found;
}

/* How a display may come with no line for our overlays, as a sentence; or NULL. */
static const char *find_other_way(const struct boot_config *config)
{
	if (find_path("/sys/class/misc/lcd*/rows"))
		return "textlcd drives one now, which may come another way.";
	if (has_alias())
		return "An alias in /etc/modprobe.d has textlcd take the in-tree driver's display.";
	for (const struct config_line *line = config->lines; line; line = line->next)
		if (line->filter.models && line->overlay && !is_our_overlay(line->overlay) &&
		    overlay_has(config, line->overlay, "textlcd,", strlen("textlcd,")) == YES)
			return text_of("The overlay %s has one of its own.", spelled_out(line->overlay));
	return NULL;
}

/* Reports filters that may hide all of our lines. Lines for several models are taken as meant. */
void check_filters(const struct boot_config *config)
{
	const char *cure = "To have it count everywhere, move it, with its dtparam lines, to the end of the file, after a line [all].";
	const struct config_line *likeliest = NULL;
	int unconditional = 0;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (!line->overlay || !is_our_overlay(line->overlay))
			continue;
		if (!likeliest || !likeliest->filter.models)
			likeliest = line;
		if (filter_implies(&config->machine, &line->filter))
			return;
		unconditional += line->filter.models && !line->filter.condition;
	}
	if (!likeliest || unconditional > 1)
		return;
	if (likeliest->filter.models)
		report_line(likeliest, false,
			    "It is under a filter that cannot be judged from here, and counts only if that passes.",
			    cure);
	else
		report_line(likeliest, !find_other_way(config),
			    likeliest->filter.is_none ? "It is under [none], so the firmware ignores it." :
			    "It is under a filter for another model of Pi, so the firmware ignores it.",
			    cure);
}

/* Why a line that mentions textlcd gives no display. */
static const char *explain_mention(const struct config_line *line)
{
	if (*line->text == '#')
		return "is a comment. If it is the display's line, take the # away.";
	if (line->overlay)
		return "names neither of our overlays, which are textlcd and textlcd-i2c.";
	return "does not begin with dtoverlay=, in small letters, as the display's line must.";
}

void check_presence(const struct boot_config *config)
{
	const struct config_line *stock = NULL, *mention = NULL;
	const char *other_way, *cause;
	void (*report)(const char *cause, const char *cure);

	if (config->our_overlay)
		return;
	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->overlay && line->filter.models && is_stock_overlay(line->overlay))
			stock = line;
		/* A comment counts only if there is nothing better. */
		if (strcasestr(line->text, GPIO_OVERLAY) && (!mention || *mention->text == '#'))
			mention = line;
	}

	other_way = find_other_way(config);
	report = other_way ? note : problem;
	cause = other_way ? text_of("%s has no line for textlcd. %s", config->path, other_way) :
			    text_of("%s gives no display.", config->path);
	if (stock) {
		report(cause, text_of("For textlcd's own overlay, put this in the place of %s:", place_of(stock)));
		print_lines(strstr(stock->overlay, "i2c") ? I2C_OVERLAY : GPIO_OVERLAY, true,
			    stock->assignments);
		if (!strstr(stock->overlay, "i2c") && *value_or(stock, "pin_bl", ""))
			note("hd44780-lcd has the backlight on GPIO 12, whatever pin_bl says, and textlcd obeys pin_bl.",
			     "If the light works now, write pin_bl=12.");
	} else if (mention) {
		report(cause, text_of("%s, '%s', %s", place_of(mention),
				      spelled_out(text_of("%.80s", mention->text)), explain_mention(mention)));
	} else {
		report(cause, "Add dtoverlay=textlcd-i2c for a backpack, or dtoverlay=textlcd for GPIO pins, under [all].");
	}
}

void check_overlay_files(const struct boot_config *config)
{
	static const char * const overlays[] = { GPIO_OVERLAY, I2C_OVERLAY };

	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++) {
		const char *path = overlay_path(config, overlays[i]);
		const struct config_line *line = config->lines;

		while (line && !(line->filter.models && line->overlay && !strcmp(line->overlay, overlays[i])))
			line = line->next;
		/* With no such directory, this is a copy of the file, away from its boot partition. */
		if (line && !exists(path) && strchr(path + strlen(config->directory), '/') &&
		    exists(dirname(text_of("%s", path))))
			report_line(line, true, text_of("There is no %s.", path),
				    "Install textlcd again, with the boot partition mounted.");
	}
}

/* Whether it is one of Raspberry Pi's overlays that add a bus, and adds @bus. */
static bool makes_bus(const struct config_line *line, const char *bus)
{
	const char *number = skip_prefix(bus, "/i2c@");

	if (!line->overlay)
		return false;
	if (strcmp(line->overlay, "i2c-gpio") == 0)
		return strcmp(bus, "i2c_gpio") == 0 ||
		       (number && strtoul(number, NULL, 16) == number_or(line, "bus", 0));
	if (strcmp(line->overlay, "i2c-rtc-gpio") == 0)
		return starts_with(bus, "/i2c-gpio-rtc");
	return strcmp(line->overlay, "i2c-mux") == 0 && strstr(bus, "/mux@");
}

/* Whether an overlay before @display's has the last name in @bus, or cannot be looked into. */
static bool may_be_made(const struct boot_config *config, const struct config_line *display,
			const char *bus)
{
	const char *name = strrchr(bus, '/') ? strrchr(bus, '/') + 1 : bus;

	for (const struct config_line *line = config->lines; line && line != display; line = line->next)
		if (line->filter.models && line->overlay && *line->overlay && !is_our_overlay(line->overlay) &&
		    (strstr(line->overlay, "mux") ||
		     overlay_has(config, line->overlay, name, strcspn(name, "@")) != NO))
			return true;
	return false;
}

void check_bus(const struct boot_config *config, const struct given *given)
{
	const struct config_line *line = line_with(given, "i2c-path"), *maker;
	/* The firmware has no room for a longer one. */
	const char *bus = text_of("%.*s", LINE_LIMIT, given->site.bus);
	bool is_later = false;

	if (!*bus || strchr(bus, '"'))
		return;
	for (maker = config->lines; maker; maker = maker->next) {
		is_later |= maker == given->line;
		if ((maker->filter.models & given->line->filter.models) && makes_bus(maker, bus))
			break;
	}

	if (maker && is_later)
		report_line(line, is_merged(line),
			    text_of("The bus %s is not there yet: %s makes it.", bus, mention(line, maker)),
			    "Move that line, with its dtparam lines, to before the display's dtoverlay line.");
	else if (starts_with(bus, "/dev/") || isdigit((uint8_t)*bus))
		report_line(line, is_merged(line), text_of("i2c-path cannot be '%s'.", bus),
			    "Give the bus's alias, such as i2c3, or its path in the device tree. For bus 1, take i2c-path out.");
	else if (!maker && is_pi() && !exists(text_of(DEVICE_TREE "%s%s", *bus == '/' ? "" : "/aliases/", bus)))
		report_line(line, is_merged(line) && !may_be_made(config, given->line, bus),
			    text_of("This Pi has no bus %s now.", bus),
			    "Check the name, and that an earlier line makes that bus. That of i2c-gpio,bus=3 is /i2c@3.");
}
