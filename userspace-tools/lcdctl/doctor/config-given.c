// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "base/strings.h"
#include "config-check.h"
#include "config/parameters.h"

#define NO_DEFAULT		(-1)
/* The stock overlay takes no notice of the value of its pin_bl. */
#define STOCK_BACKLIGHT_GPIO	12

/* The overlays' wires, with their defaults. */
static const struct {
	const char *label, *parameter;
	int usual;
	enum { ON_GPIO_LINES, WITH_EIGHT_BITS, ALWAYS } when;
} all_wires[] = {
	{ "RS", "pin_rs", 20, ON_GPIO_LINES },
	{ "R/W", "pin_rw", NO_DEFAULT, ON_GPIO_LINES },
	{ "E", "pin_en", 21, ON_GPIO_LINES },
	{ "E2", "pin_en2", NO_DEFAULT, ON_GPIO_LINES },
	{ "D0", "pin_d0", 22, WITH_EIGHT_BITS },
	{ "D1", "pin_d1", 23, WITH_EIGHT_BITS },
	{ "D2", "pin_d2", 24, WITH_EIGHT_BITS },
	{ "D3", "pin_d3", 25, WITH_EIGHT_BITS },
	{ "D4", "pin_d4", 6, ON_GPIO_LINES },
	{ "D5", "pin_d5", 13, ON_GPIO_LINES },
	{ "D6", "pin_d6", 19, ON_GPIO_LINES },
	{ "D7", "pin_d7", 26, ON_GPIO_LINES },
	{ "light", "pin_bl", NO_DEFAULT, ON_GPIO_LINES },
	{ "contrast", "contrast_pwm", NO_DEFAULT, ALWAYS },
	{ "contrast", "contrast_softpwm", NO_DEFAULT, ALWAYS },
	{ "dimmer", "bl_pwm", NO_DEFAULT, ALWAYS },
	{ "dimmer", "bl_softpwm", NO_DEFAULT, ALWAYS },
	{ "button", "pin_button", NO_DEFAULT, ALWAYS },
};

_Static_assert(ARRAY_SIZE(all_wires) + 2 <= MAX_WIRES, "SDA and SCL need room too");

/* The last assignment to @name from the dtoverlay *@line on, or NULL. Sets *@line to its own. */
static const struct assignment *find_last(const struct config_line **line, const char *name)
{
	const struct assignment *last = NULL;

	for (const struct config_line *at = *line; at; at = at->next_in_scope) {
		for (const struct assignment *each = at->assignments; each; each = each->next) {
			if (strcmp(each->name, name) == 0) {
				last = each;
				*line = at;
			}
		}
	}
	return last;
}

const struct config_line *line_with(const struct given *given, const char *name)
{
	const struct config_line *line = given->line;

	find_last(&line, name);
	return line;
}

bool is_sure_of(const struct given *given, const char *name)
{
	return is_merged(line_with(given, name));
}

bool is_given(const struct given *given, const char *name)
{
	const struct config_line *line = given->line;

	return find_parameter(line->overlay, name) && find_last(&line, name);
}

const char *value_or(const struct config_line *line, const char *name, const char *usual)
{
	const struct assignment *last = find_last(&line, name);

	return last && last->value ? last->value : usual;
}

static bool is_number(const char *value)
{
	unsigned long number;
	bool is_on;

	return value_as_flag(value, &is_on) || value_as_number(value, &number);
}

static unsigned long number_of(const struct assignment *assignment, unsigned long usual)
{
	bool is_on;

	if (value_as_flag(assignment->value, &is_on))
		return is_on;
	value_as_number(assignment->value, &usual);
	return usual;
}

unsigned long number_or(const struct config_line *line, const char *name, unsigned long usual)
{
	const struct assignment *last = find_last(&line, name);

	return last ? number_of(last, usual) : usual;
}

/* Any of pin_d0 to pin_d3 turns it on too, and the last to be given decides. */
static bool has_eight_bits(const struct config_line *line)
{
	bool is_on = false;

	for (; line; line = line->next_in_scope) {
		for (const struct assignment *each = line->assignments; each; each = each->next) {
			const char *bit = skip_prefix(each->name, "pin_d");

			if (strcmp(each->name, "eight_bit") == 0)
				is_on = number_of(each, is_on);
			else if (bit && *bit >= '0' && *bit <= '3' && !bit[1])
				is_on = true;
		}
	}
	return is_on;
}

static void add_wire(struct given *given, const char *label, const char *name, int usual)
{
	const struct parameter *parameter = find_parameter(GPIO_OVERLAY, name);
	const char *value = value_or(given->line, name, NULL);
	struct wire wire = {
		label, name, value ? WIRE_AS_GIVEN : WIRE_BY_DEFAULT, usual, is_sure_of(given, name),
	};

	if (parameter_has_word(parameter, value)) {
		wire.kind = WIRE_HARDWARE_PWM;
		wire.gpio = strtoul(value, NULL, 10);
	} else if (value && !given->is_ours && strcmp(name, "pin_bl") == 0) {
		wire.gpio = STOCK_BACKLIGHT_GPIO;
	} else if (value && parameter->kind == TAKES_NUMBER && is_number(value)) {
		wire.gpio = number_or(given->line, name, 0);
	} else if (usual == NO_DEFAULT) {
		return;
	}
	given->wires[given->wire_count++] = wire;
}

static void add_wires(struct given *given)
{
	bool is_wide = !given->is_i2c && has_eight_bits(given->line);

	if (given->is_i2c && !*given->site.bus) {
		given->wires[given->wire_count++] = (struct wire){ "SDA", NULL, WIRE_BUS, 2, true };
		given->wires[given->wire_count++] = (struct wire){ "SCL", NULL, WIRE_BUS, 3, true };
	}
	for (size_t i = 0; i < ARRAY_SIZE(all_wires); i++)
		if (all_wires[i].when == ALWAYS ||
		    (all_wires[i].when == WITH_EIGHT_BITS ? is_wide : !given->is_i2c))
			add_wire(given, all_wires[i].label, all_wires[i].parameter, all_wires[i].usual);
}

static struct site find_site(const struct given *given)
{
	const struct config_line *line = given->line;
	/* Both of the stock overlays have the node that ours for GPIO has. */
	struct site site = { .node = "auxdisplay", .bus = "" };

	if (given->is_i2c) {
		site.address = number_or(line, "addr", given->board.address);
		site.bus = value_or(line, "i2c-path", "");
	}
	if (!strcmp(site.bus, "i2c1") || !strcmp(site.bus, "i2c_arm") || !strcmp(site.bus, "i2c"))
		site.bus = "";

	if (given->is_ours && !given->is_i2c)
		site.node = value_or(line, "node", site.node);
	else if (given->is_ours)
		site.node = given->board.chip == MCP230XX ? text_of(EXPANDER_NODE "@%lx", site.address) : "";
	return site;
}

struct given describe_given(const struct config_line *line)
{
	struct given given = {
		.line = line,
		.last_line = line,
		.is_ours = is_our_overlay(line->overlay),
		.is_i2c = strstr(line->overlay, "i2c"),
		.is_sure = true,
	};

	for (const struct config_line *each = line; each; each = each->next_in_scope) {
		if (is_our_line(each)) {
			given.last_line = each;
			given.is_sure &= is_merged(each);
		}
	}
	given.board_name = given.is_i2c ? value_or(line, "board", "usual") : "";
	given.board = board_defaults(given.board_name);
	given.columns = number_or(line, "display_width", given.board.columns);
	given.rows = number_or(line, "display_height", 2);
	given.site = find_site(&given);
	add_wires(&given);
	return given;
}

bool share_node(const struct site *a, const struct site *b)
{
	return *a->node && strcmp(a->node, b->node) == 0;
}

bool share_address(const struct site *a, const struct site *b)
{
	return a->address && a->address == b->address && strcmp(a->bus, b->bus) == 0;
}

bool may_clash(const struct given *a, const struct given *b)
{
	return (a->line->filter.models & b->line->filter.models) &&
	       (share_node(&a->site, &b->site) || share_address(&a->site, &b->site));
}

bool surely_meet(const struct given *a, const struct given *b)
{
	return filter_implies(&a->line->filter, &b->line->filter) ||
	       filter_implies(&b->line->filter, &a->line->filter);
}
