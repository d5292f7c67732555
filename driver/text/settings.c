// SPDX-License-Identifier: GPL-2.0-only
#include <linux/textlcd.h>

#include "charset/rom.h"
#include "settings.h"

/* In the order of their enums. */
static const char * const overflows[] = { "scroll", "wrap", "clip", "words", NULL };
static const char * const dialects[] = { "native", "charlcd", NULL };
static const char * const shutdowns[] = { "blank", "keep", "status", NULL };

#define SETTING(_name, _usual, _property, ...) \
	[TEXTLCD_SETTING(_name)] = { #_name, _usual, { "textlcd," _property, __VA_ARGS__ } }

const struct textlcd_setting textlcd_setting_table[TEXTLCD_SETTINGS] = {
	SETTING(contrast, 80, "contrast", .max = TEXTLCD_FULL_CONTRAST),
	SETTING(scroll_step_ms, 250, "scroll-step-ms", .min = 20, .max = 60000, .or_zero = true),
	SETTING(scroll_pause_ms, 1000, "scroll-pause-ms", .max = 60000),
	SETTING(overflow, TEXTLCD_OVERFLOW_SCROLL, "overflow", .words = overflows),
	SETTING(dialect, TEXTLCD_DIALECT_NATIVE, "dialect", .words = dialects),
	SETTING(rom, TEXTLCD_ROM_A00, "rom", .words = textlcd_rom_names),
	SETTING(refresh_ms, 5000, "refresh-ms", .min = 100, .max = 3600000, .or_zero = true),
	SETTING(backlight_timeout_ms, 0, "backlight-timeout-ms", .min = 1000, .max = 86400000,
		.or_zero = true),
	SETTING(on_shutdown, TEXTLCD_SHUTDOWN_BLANK, "on-shutdown", .words = shutdowns),
};

const struct textlcd_value textlcd_rows = {
	.property = "display-height-chars", .min = 1, .max = TEXTLCD_MAX_ROWS, .required = true,
};

const struct textlcd_value textlcd_columns = {
	.property = "display-width-chars", .min = 1, .max = TEXTLCD_MAX_COLUMNS, .required = true,
};

const struct textlcd_value textlcd_oscillator = {
	.property = "textlcd,oscillator-khz", .min = 50, .max = 600,
};

const struct textlcd_value textlcd_number = {
	.property = "textlcd,number", .max = TEXTLCD_LAST_NUMBER,
};
