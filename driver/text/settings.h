/* SPDX-License-Identifier: GPL-2.0-only */
/* What can be set in sysfs, and given a first value in the device tree. */
#ifndef TEXTLCD_SETTINGS_H
#define TEXTLCD_SETTINGS_H

#include <linux/types.h>

#define TEXTLCD_FULL_CONTRAST	100
#define TEXTLCD_LAST_NUMBER	63

enum textlcd_overflow {
	TEXTLCD_OVERFLOW_SCROLL,
	TEXTLCD_OVERFLOW_WRAP,
	TEXTLCD_OVERFLOW_CLIP,
	TEXTLCD_OVERFLOW_WORDS,
};

enum textlcd_on_shutdown {
	TEXTLCD_SHUTDOWN_BLANK,
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_STATUS,
};

/* Each is a u32, so that textlcd_setting_table can describe them all. */
struct textlcd_settings {
	u32 contrast;
	u32 scroll_step_ms;
	u32 scroll_pause_ms;
	u32 overflow;		/* enum textlcd_overflow */
	u32 dialect;		/* enum textlcd_dialect */
	u32 rom;		/* enum textlcd_rom */
	u32 refresh_ms;
	u32 backlight_timeout_ms;
	u32 on_shutdown;	/* enum textlcd_on_shutdown */
};

/**
 * struct textlcd_value - what is allowed
 * @property: its name in the device tree
 * @words: ends with NULL; the value is the word's index. NULL for a number.
 * @min: the least number
 * @max: the greatest number
 * @or_zero: 0 is allowed as well
 * @required: the property has no default
 */
struct textlcd_value {
	const char *property;
	const char * const *words;
	u32 min;
	u32 max;
	bool or_zero;
	bool required;
};

/* @usual is the default, unless the controller or the binding has another. */
struct textlcd_setting {
	const char *name;
	u32 usual;
	struct textlcd_value value;
};

/* The index in the table of a member of struct textlcd_settings, and how many there are. */
#define TEXTLCD_SETTING(member)	(offsetof(struct textlcd_settings, member) / sizeof(u32))
#define TEXTLCD_SETTINGS	(sizeof(struct textlcd_settings) / sizeof(u32))

extern const struct textlcd_setting textlcd_setting_table[TEXTLCD_SETTINGS];
/* These can be set only in the device tree. lcdctl checks config.txt against them too. */
extern const struct textlcd_value textlcd_rows, textlcd_columns, textlcd_oscillator, textlcd_number;

static inline bool textlcd_value_allows(const struct textlcd_value *value, u32 number)
{
	return (number >= value->min && number <= value->max) || (!number && value->or_zero);
}

static inline u32 *textlcd_setting_in(struct textlcd_settings *settings, unsigned int index)
{
	return (u32 *)settings + index % TEXTLCD_SETTINGS;
}

#endif
