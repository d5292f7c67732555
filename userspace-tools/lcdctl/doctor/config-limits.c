// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver will refuse when it probes. The ranges are its own tables. The rules between
 * parameters follow driver/properties.c, and tests/overlays/probes.sh holds them to the module.
 */
#include <string.h>

#include "base/strings.h"
#include "config-check.h"
#include "config/parameters.h"
#include "text/settings.h"

/* One controller has 80 cells, in two lines that begin 64 addresses apart. */
#define MAX_COLUMNS_IN_FOUR_ROWS	20
#define LINE_PITCH			64
#define MAX_OLED_COLUMNS		20
#define PORT_BITS			8

static const char * const controllers[] = { "hd44780", "ws0010", "ks0073", NULL };

static void report_refusal(const struct given *given, const char *name, bool is_sure,
			   const char *cause, const char *cure)
{
	report_line(line_with(given, name), is_sure,
		    text_of("The driver will refuse the display: %s", cause), cure);
}

/* For a parameter that does not suit the others. */
static void refuse(const struct given *given, const char *name, const char *cause, const char *cure)
{
	report_refusal(given, name, given->is_sure, cause, cure);
}

static void refuse_value(const struct given *given, const char *name, const char *cure)
{
	report_refusal(given, name, is_sure_of(given, name),
		       text_of("%s cannot be '%.40s'.", name, value_or(given->line, name, "on")), cure);
}

static bool is_on(const struct given *given, const char *name)
{
	return is_given(given, name) && number_or(given->line, name, 0);
}

static bool is_module(const struct given *given)
{
	return given->is_i2c && given->board.chip != PCF8574 && given->board.chip != MCP230XX;
}

static void check_word(const struct given *given, const char *name, const char * const *words)
{
	const char *value = value_or(given->line, name, "");
	struct string list = {};

	/* Quotes have a finding of their own. */
	if (!is_given(given, name) || strchr(value, '"'))
		return;
	for (const char * const *word = words; *word; word++)
		if (strcmp(value, *word) == 0)
			return;
	for (const char * const *word = words; *word; word++)
		string_printf(&list, " %s", *word);
	refuse_value(given, name, text_of("Give one of these, in small letters:%s", list.bytes));
	string_free(&list);
}

/* Returns whether it is allowed, or left out. */
static bool check_range(const struct given *given, const char *name, const struct textlcd_value *range)
{
	unsigned long number = number_or(given->line, name, range->min);

	if (textlcd_value_allows(range, number))
		return true;
	refuse_value(given, name, text_of("Give %sa number from %u to %u.", range->or_zero ? "0, or " : "",
					  range->min, range->max));
	return false;
}

static void check_settings(const struct given *given)
{
	for (size_t i = 0; i < TEXTLCD_SETTINGS; i++) {
		const struct textlcd_setting *setting = &textlcd_setting_table[i];

		if (setting->value.words)
			check_word(given, setting->name, setting->value.words);
		else
			check_range(given, setting->name, &setting->value);
	}
	check_range(given, "oscillator_khz", &textlcd_oscillator);
	check_range(given, "number", &textlcd_number);
	check_word(given, "controller", controllers);
}

static void check_period(const struct given *given, const char *output)
{
	static const struct textlcd_value period = { .min = 1, .max = UINT32_MAX };

	if (is_given(given, text_of("%s_pwm", output)) || is_given(given, text_of("%s_softpwm", output)))
		check_range(given, text_of("%s_period_ns", output), &period);
}

static void check_shape(const struct given *given)
{
	bool is_ks0073 = strcmp(value_or(given->line, "controller", ""), "ks0073") == 0;
	bool is_oled = given->board.chip == US2066, is_split = is_on(given, "split_row");
	bool has_two_chips = is_given(given, "pin_en2");
	bool shares_lines = !has_two_chips && given->rows > 2;
	struct textlcd_value buffer_width = {
		.min = given->columns,
		.max = LINE_PITCH - (shares_lines ? given->columns : 0),
	};

	if (has_two_chips && (given->rows != 4 || is_ks0073))
		refuse(given, "pin_en2", "a second E is for four rows, and not for a ks0073.",
		       "Give display_height=4, or take pin_en2 out.");
	else if (is_oled && given->columns > MAX_OLED_COLUMNS)
		refuse(given, "display_width", "this board has at most 20 columns.", "Check display_width.");
	else if (shares_lines && given->columns > MAX_COLUMNS_IN_FOUR_ROWS)
		refuse(given, "display_width", "over two rows of over 20 columns need two controllers.",
		       "Check the size. For a 40x4, wire its second E and give pin_en2.");
	else
		check_range(given, "buffer_width", &buffer_width);

	if (is_split && (given->rows > 1 || given->columns % 2 ||
			 (is_oled && strcmp(given->board_name, "ssd1311") != 0)))
		refuse(given, "split_row", "split_row is for one row of even width, on a board that can split it.",
		       "Give display_height=1, or take split_row out.");
	if (is_on(given, "font_5x10") &&
	    (given->rows > 1 || is_split || is_ks0073 || is_oled || given->board.chip == ST7032))
		refuse(given, "font_5x10", "font_5x10 is for one unsplit row, on a controller that has that font.",
		       "Give display_height=1, or take font_5x10 out.");
}

/* The data bits go as a set: with one of them given, the others are the usual backpack's. */
static int first_data_bit(const struct given *given)
{
	for (int i = 4; i < 8; i++)
		if (is_given(given, text_of("pin_d%d", i)))
			return board_defaults("usual").bits.d4;
	return given->board.bits.d4;
}

static unsigned long port_bit(const struct given *given, const char *name, unsigned long usual)
{
	bool is_none = strcmp(value_or(given->line, name, ""), "none") == 0;

	return is_none ? NOT_WIRED : number_or(given->line, name, usual);
}

static void check_port_bits(const struct given *given)
{
	const struct port_bits *bits = &given->board.bits;
	int d4 = first_data_bit(given);
	const struct {
		const char *name;
		int usual;
		bool is_optional;
	} pins[] = {
		{ "pin_d4", d4, false }, { "pin_d5", d4 + 1, false },
		{ "pin_d6", d4 + 2, false }, { "pin_d7", d4 + 3, false },
		{ "pin_rs", bits->rs, false }, { "pin_en", bits->enable, false },
		{ "pin_rw", bits->rw, true }, { "pin_bl", bits->light, true },
		{ "pin_en2", NOT_WIRED, !is_given(given, "pin_en2") },
	};
	const char *users[PORT_BITS] = {};

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		const char *name = pins[i].name;
		unsigned long bit = port_bit(given, name, pins[i].usual);

		if (bit == NOT_WIRED && pins[i].is_optional)
			continue;
		if (bit >= PORT_BITS)
			refuse_value(given, name,
				     "On a backpack it is a bit of the PCF8574's port, from 0 to 7, and no GPIO.");
		else if (users[bit])
			refuse(given, is_given(given, name) ? name : users[bit],
			       text_of("%s and %s are both bit %lu of the backpack's port.", users[bit], name, bit),
			       "Give each its own bit. pin_rw and pin_bl can be none.");
		else
			users[bit] = name;
	}
}

static void refuse_for_board(const struct given *given, const char *name)
{
	refuse(given, name, text_of("%s is not for board=%.40s.", name, given->board_name), "Take it out.");
}

static void check_board(const struct given *given)
{
	static const char * const pins[] = {
		"pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_rs", "pin_rw", "pin_en", "pin_en2", "pin_bl",
	};
	static const struct textlcd_value address = { .min = 1, .max = I2C_ADDRESSES - 1 };

	if (given->board.chip == PCF8574) {
		check_port_bits(given);
	} else {
		for (size_t i = 0; i < ARRAY_SIZE(pins); i++)
			if (is_given(given, pins[i]))
				refuse_for_board(given, pins[i]);
		if (is_on(given, "bl_active_low"))
			refuse_for_board(given, "bl_active_low");
	}
	if (is_module(given) && is_given(given, "controller"))
		refuse_for_board(given, "controller");
	if (given->board.chip != ST7032 && is_on(given, "supply_5v"))
		refuse_for_board(given, "supply_5v");
	if (check_range(given, "addr", &address) && given->site.address == (unsigned long)given->board.backlight)
		refuse(given, "addr", "addr is that of its backlight's chip.", "Take addr out.");
}

static bool has_rw_line(const struct given *given)
{
	if (!given->is_i2c)
		return is_given(given, "pin_rw");
	if (given->board.chip == PCF8574)
		return port_bit(given, "pin_rw", given->board.bits.rw) != NOT_WIRED;
	return strcmp(given->board_name, "adafruit-plate") == 0;
}

void check_limits(const struct given *given)
{
	bool has_columns = check_range(given, "display_width", &textlcd_columns);

	if (check_range(given, "display_height", &textlcd_rows) && has_columns)
		check_shape(given);
	check_settings(given);
	check_period(given, "contrast");
	check_period(given, "bl");
	if (given->is_i2c)
		check_board(given);
	if (is_on(given, "busy_flag") && !has_rw_line(given))
		refuse(given, "busy_flag", "busy_flag needs an R/W line, and it has none.",
		       "Take busy_flag out. To read a 5 V panel can destroy a pin: see wiring.md.");
}
