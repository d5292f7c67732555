// SPDX-License-Identifier: GPL-2.0-only
/* The mistakes that one line of config.txt can have: names, values, its length and its place. */
#include <stdio.h>
#include <string.h>

#include "base/files.h"
#include "base/strings.h"
#include "boards.h"
#include "config-check.h"
#include "config/boot-overlays.h"
#include "config/parameters.h"
#include "findings.h"

#define BASE_PARAMETERS	DEVICE_TREE "/__overrides__"

/* Whether the Pi's own device tree is known to have this parameter. */
static bool is_of_base_tree(const char *name)
{
	/* The firmware adds these. The stock file has audio, though a Pi 5 knows no such name. */
	static const char * const everywhere[] = {
		"i2c", "i2c_arm", "i2c_vc", "i2c_baudrate", "i2c_arm_baudrate", "i2c_vc_baudrate",
		"audio",
	};

	for (size_t i = 0; i < ARRAY_SIZE(everywhere); i++)
		if (strcmp(name, everywhere[i]) == 0)
			return true;
	return *name && !strpbrk(name, "./") && exists(text_of(BASE_PARAMETERS "/%s", name));
}

/* Under a filter, a dtparam line may follow another dtoverlay line on another machine. */
static bool has_sure_scope(const struct config_line *line)
{
	return !line->scope || filter_implies(&line->filter, &line->scope->filter);
}

static void explain_unknown_name(const struct config_line *line, const char *name,
				 bool follows_greeting)
{
	const char *overlay = line->scope->overlay;
	const struct parameter *elsewhere = find_parameter(NULL, name);
	const struct parameter *nearest = nearest_parameter(overlay, name);
	const char *cause = text_of("%s has no parameter '%.40s'.", overlay, name);
	bool is_sure = has_sure_scope(line);

	if (is_of_base_tree(name)) {
		if (line->overlay)
			report_line(line, false, cause, "It is the Pi's own. Give it a dtparam line.");
	} else if (elsewhere) {
		report_line(line, is_sure, cause,
			    text_of("It belongs to %s. Use that overlay, or take the parameter out.",
				    elsewhere->overlay));
	} else if (follows_greeting && !nearest) {
		report_line(line, line->overlay, cause, "A comma ends the greeting. Write it as \\x2c.");
	} else if (line->overlay || is_close_to_parameter(overlay, name)) {
		report_line(line, is_sure, cause,
			    !nearest ? "It has none that is near. overlays.md lists them all." :
			    text_of("The nearest that it has is %s. overlays.md lists them all.",
				    nearest->name));
	} else if (exists(BASE_PARAMETERS)) {
		report_line(line, false, text_of("Neither %s nor this Pi has a parameter '%.40s'.", overlay, name),
			    "It may be another model's, which the firmware skips. overlays.md lists the display's.");
	}
}

static const char *advise_on_number(const struct parameter *parameter, const char *value)
{
	if (value && strchr(value, '='))
		return "Put a comma between two parameters, and no blank.";
	return text_of("Give it in digits with no 0 before them, such as 8, or in hex, such as 0x3f%s%s.",
		       *parameter->words ? "; or the word " : "", parameter->words);
}

static void check_number(const struct config_line *line, const struct parameter *parameter,
			 const char *value)
{
	unsigned long number;
	bool is_on = true;

	if (parameter_has_word(parameter, value))
		return;
	if (value && value_as_number(value, &number)) {
		if (strcmp(parameter->name, "addr") == 0 && !is_display_address((int)number) &&
		    value_as_number(text_of("0x%s", value), &number) && is_display_address((int)number))
			report_line(line, false,
				    text_of("addr=%s is read as %s number.", value,
					    *value == '0' ? "an octal" : "a decimal"),
				    text_of("Addresses are usually in hex: addr=%#lx", number));
		return;
	}
	/* "off" is taken for 0, which is what refresh_ms=off means. */
	value_as_flag(value, &is_on);
	report_line(line, is_on && has_sure_scope(line),
		    text_of("%s wants a number, not '%.40s'.", parameter->name, value ?: ""),
		    !is_on ? "The firmware takes that for 0. If 0 is not what you mean, take the parameter out." :
		    advise_on_number(parameter, value));
}

static void check_value(const struct config_line *line, const struct parameter *parameter,
			const char *value)
{
	const char *cure = NULL;
	unsigned long number;
	bool is_on;

	if (value && strchr(value, '"') && !strstr(value, "\\\""))
		report_line(line, has_sure_scope(line) && strcmp(parameter->name, "greeting") != 0,
			    text_of("The firmware's overlay code takes the quotes for a part of %s.", parameter->name),
			    "Leave them out. Write a comma as \\x2c.");
	else if (parameter->kind == TAKES_NUMBER)
		check_number(line, parameter, value);
	else if (parameter->kind == TAKES_CHOICE && !parameter_has_word(parameter, value))
		cure = text_of("Give one of these: %s", parameter->words);
	else if (parameter->kind == TAKES_FLAG && !value_as_flag(value, &is_on) &&
		 !value_as_number(value, &number))
		cure = "Give its name alone, or with =on or =off.";
	else if (parameter->kind == TAKES_TEXT && value && !has_good_escapes(value))
		cure = "After a backslash the firmware knows n, octal digits from \\0 to \\377, and x with two hex digits. Write \\\\ for a backslash.";

	if (cure)
		report_line(line, has_sure_scope(line),
			    text_of("%s cannot be '%.40s'.", parameter->name, value ?: ""), cure);
}

static void check_form(const struct config_line *line)
{
	bool is_cut = line->length > LINE_LIMIT;
	int limit = is_cut ? LINE_LIMIT : OLD_LINE_LIMIT;
	const char *cause;

	if (line->length > OLD_LINE_LIMIT)
		cause = text_of("It has %zu characters, and %s reads only %d.", line->length,
				is_cut ? "the firmware" : "older firmware", limit);
	else if (line->has_blanks || line->has_comment)
		cause = text_of("The firmware may take %s for a part of a name or a value.",
				line->has_comment ? "the comment" : "its blanks");
	else
		return;

	for (const struct assignment *each = line->assignments; each; each = each->next) {
		if (strlen("dtparam=") + strlen(assignment_text(each->name, each->value)) > (size_t)limit) {
			report_line(line, is_cut, cause,
				    text_of("Shorten %.40s, which does not fit even on a dtparam line of its own.",
					    each->name));
			return;
		}
	}
	report_line(line, is_cut, cause, "Put this in its place:");
	print_lines(line->scope->overlay, line->overlay, line->assignments);
}

/* For a dtparam line that does not follow one of our overlays. */
static void check_stray(const struct boot_config *config, const struct config_line *line,
			const char *name)
{
	const char *overlay = line->scope ? line->scope->overlay : "";
	const struct parameter *parameter = find_parameter(NULL, name);
	bool is_sure = has_sure_scope(line);
	enum answer answer;

	if (!parameter || is_of_base_tree(name))
		return;
	/* A compiled overlay has the name of each of its parameters among its strings. */
	answer = *overlay ? overlay_has(config, overlay, name, strlen(name) + 1) : NO;
	if (answer == YES || (answer == UNKNOWN && (!config->our_overlay || is_stock_overlay(overlay))))
		return;
	/* Of our names, Raspberry Pi's other overlays have only these two. */
	if (answer == UNKNOWN && (strcmp(name, "addr") == 0 || strcmp(name, "i2c-path") == 0))
		is_sure = false;

	report_line(line, is_sure,
		    *overlay ? text_of("%s goes to the overlay %.40s, of line %lu, and not to textlcd.",
				       name, overlay, line->scope->number) :
			       text_of("%s goes to no overlay, and so does nothing.", name),
		    "If it is for the display, move it to straight after the display's dtoverlay line.");
}

/* The overlay of ours that @name looks like, or NULL. */
static const char *overlay_like(const char *name)
{
	if (!strcasestr(name, GPIO_OVERLAY) && !is_misspelling(name, GPIO_OVERLAY) &&
	    !is_misspelling(name, I2C_OVERLAY))
		return NULL;
	return strcasestr(name, "i2c") || strlen(name) == strlen(I2C_OVERLAY) ? I2C_OVERLAY :
										GPIO_OVERLAY;
}

/* A name like ours is no mistake if the user has an overlay of that name. */
static void check_overlay_name(const struct boot_config *config, const struct config_line *line)
{
	const char *meant = overlay_like(line->overlay);

	if (strchr(line->overlay, '=') &&
	    find_parameter(NULL, text_of("%.*s", (int)strcspn(line->overlay, "="), line->overlay)))
		report_line(line, true, text_of("%.40s is a parameter, not an overlay.", line->overlay),
			    "Begin the line with dtparam= instead.");
	else if (meant && !exists(overlay_path(config, line->overlay)))
		report_line(line, exists(overlay_path(config, meant)) || strchr(line->overlay, '"'),
			    text_of("No overlay '%.40s' is to be found.", line->overlay),
			    text_of("Ours is %s, with no quotes, and a comma before each parameter.", meant));
}

static void check_line(const struct boot_config *config, const struct config_line *line)
{
	bool follows_ours = line->scope && is_our_overlay(line->scope->overlay);
	bool follows_greeting = false;

	if (line->correction) {
		report_line(line, true,
			    text_of("The firmware has no such setting, and ignores '%.80s'.", line->text),
			    text_of("For the display, write %s", line->correction));
		return;
	}
	if (line->overlay && !follows_ours) {
		check_overlay_name(config, line);
		return;
	}
	for (const struct assignment *each = line->assignments; each; each = each->next) {
		const struct parameter *parameter =
			follows_ours ? find_parameter(line->scope->overlay, each->name) : NULL;
		size_t mark = mark_texts();

		if (parameter)
			check_value(line, parameter, each->value);
		else if (follows_ours)
			explain_unknown_name(line, each->name, follows_greeting);
		else
			check_stray(config, line, each->name);
		follows_greeting = strcmp(each->name, "greeting") == 0;
		forget_texts(mark);
	}
	if (follows_ours && is_our_line(line))
		check_form(line);
}

void check_lines(const struct boot_config *config)
{
	if (config->utf16_file)
		note(text_of("%s is in UTF-16, but the firmware reads bytes, and so finds no setting in it.",
			     config->utf16_file), "Save it as UTF-8, with no byte-order mark.");
	if (config->marked_file)
		note(text_of("%s begins with a byte-order mark, which the firmware may take for a part of its first line.",
			     config->marked_file), "Put an empty line first.");
	if (config->missing_include)
		note(text_of("%s, which cannot be read.", config->missing_include),
		     "If that file is to have lines for the display, check its name.");
	for (const struct config_line *line = config->lines; line; line = line->next) {
		size_t mark = mark_texts();

		if (line->filter.models)
			check_line(config, line);
		forget_texts(mark);
	}
}
