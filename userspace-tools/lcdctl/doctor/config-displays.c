// SPDX-License-Identifier: GPL-2.0-only
/* The displays that config.txt gives: whether two of them clash, and their other checks in turn. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/strings.h"
#include "config-check.h"
#include "config/parameters.h"
#include "text/settings.h"

#define MAX_DISPLAYS	(TEXTLCD_LAST_NUMBER + 1)

/* Whether one line can stand for both, on every machine. */
static bool can_merge(const struct given *a, const struct given *b)
{
	return a->is_ours && b->is_ours && may_clash(a, b) && strcmp(a->site.bus, b->site.bus) == 0 &&
	       filter_implies(&a->line->filter, &b->line->filter) &&
	       filter_implies(&b->line->filter, &a->line->filter);
}

static const char *describe_clash(const struct given *earlier, const struct given *later)
{
	return text_of("It names the same %s as %s, and so undoes that line.",
		       share_address(&earlier->site, &later->site) ? "bus and address" : "node",
		       mention(later->line, earlier->line));
}

static const char *advise_on_two(const struct given *given)
{
	return given->site.address ? "For two displays, give the second its own addr." :
				     "For two displays, give the second node=auxdisplay2 and its own pins.";
}

/* Reports the lines from @first on that are for its display, if there are several. */
static void merge_lines(struct given *first, struct given *end)
{
	const struct config_line *lines[MAX_DISPLAYS] = { first->line }, *line;
	struct string deleted = {}, moved = {};
	struct given *last = first;
	unsigned long number;
	int count = 1;

	for (struct given *each = first + 1; each < end && count < MAX_DISPLAYS; each++) {
		if (can_merge(first, each)) {
			last->is_undone = true;
			last = each;
			last->is_reported = true;
			lines[count++] = last->line;
		}
	}
	if (count == 1)
		return;
	number = last->line->number;

	for (int i = 0; i < count; i++) {
		for (line = lines[i]; line; line = line->next_in_scope) {
			if (!is_merged(line) && i < count - 1)
				string_printf(&moved, "Then move %s, with its filter, after those lines.\n",
					      mention(last->line, line));
			else if (is_merged(line) && line != last->line)
				string_printf(&deleted, "%s%s", deleted.size ? ", " : "",
					      mention(last->line, line));
		}
	}
	report_line(last->line, true, describe_clash(first, last),
		    text_of("%s For one, delete %s, and put this in the place of line %lu:",
			    advise_on_two(last), deleted.bytes, number));
	print_merged(lines, count);
	fputs(moved.bytes ?: "", stdout);
	string_free(&deleted);
	string_free(&moved);
}

static void explain_clash(const struct given *earlier, const struct given *later)
{
	const struct config_line *ours = later->is_ours ? later->line : earlier->line;
	const struct config_line *stock = later->is_ours ? earlier->line : later->line;

	if (earlier->is_ours && later->is_ours)
		report_line(later->line, surely_meet(earlier, later), describe_clash(earlier, later),
			    text_of("%s For one, keep one dtoverlay line, and put what differs in dtparam lines after it.",
				    advise_on_two(later)));
	else if (!earlier->site.address != !later->site.address)
		report_line(stock, surely_meet(earlier, later),
			    text_of("%s is for the in-tree driver, and has the same node as %s.",
				    stock->overlay, mention(stock, ours)),
			    "For one display on I2C, replace both lines with one for textlcd-i2c. For two displays, add node=auxdisplay2 to the textlcd line.");
	else
		report_line(stock, surely_meet(earlier, later),
			    text_of("%s is for the in-tree driver, and names the same display as %s.",
				    stock->overlay, mention(stock, ours)),
			    "Delete it, and move any of its parameters that you need to the textlcd line.");
}

static void check_clashes(struct given *displays, struct given *end)
{
	for (struct given *each = displays; each < end; each++)
		if (!each->is_reported)
			merge_lines(each, end);

	for (struct given *later = displays; later < end; later++) {
		for (struct given *earlier = displays; earlier < later; earlier++) {
			if ((earlier->is_ours || later->is_ours) && !earlier->is_undone &&
			    may_clash(earlier, later))
				explain_clash(earlier, later);
		}
	}
}

static bool has_size_of(const struct given *given, const struct running_display *running)
{
	return given->columns == running->columns && given->rows == running->rows;
}

/* Compares the running display with the line for its node or address, or else with every line. */
static void check_size(const struct given *displays, const struct given *end,
		       const struct running_display *running)
{
	const struct given *there = NULL, *any = NULL;

	for (const struct given *each = displays; each < end; each++) {
		if (!each->is_ours || each->is_undone)
			continue;
		if ((share_node(&each->site, &running->site) ||
		     (each->site.address && each->site.address == running->site.address)) &&
		    (!there || has_size_of(each, running)))
			there = each;
		if (!any || has_size_of(each, running))
			any = each;
	}
	there = there ?: any;
	if (there && !has_size_of(there, running))
		report_line(there->line, false,
			    text_of("It gives a size of %lux%lu, but the display that is running is %lux%lu.",
				    there->columns, there->rows, running->columns, running->rows),
			    "If you have changed the file since the last boot, reboot.");
}

void check_displays(const struct boot_config *config, const struct running_display *running)
{
	struct given *displays = keep(calloc(MAX_DISPLAYS, sizeof(*displays))), *end = displays;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (!line->filter.models || !line->overlay ||
		    !(is_our_overlay(line->overlay) || is_stock_overlay(line->overlay)))
			continue;
		if (end == displays + MAX_DISPLAYS) {
			report_line(line, false, "So many displays are not checked.",
				    "Delete the lines that you do not need.");
			break;
		}
		*end++ = describe_given(line);
	}

	check_clashes(displays, end);
	if (running)
		check_size(displays, end, running);
	for (const struct given *each = displays; each < end; each++) {
		if (!each->is_ours || each->is_undone)
			continue;
		check_limits(each);
		check_bus(config, each);
		check_pwms(config, each);
	}
	check_pins(displays, end);
	print_wirings(config, displays, end);
}
