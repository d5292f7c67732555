/* SPDX-License-Identifier: GPL-2.0-only */
/* What users have asked of the backlight. */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/ktime.h>

/**
 * struct textlcd_light - the backlight as its users see it
 * @max_level: the brightest level, or 0 if there is no backlight
 * @level: the brightness that was last set
 * @lit_level: the last @level that was not 0, to which the light is switched on
 * @tint: the strength of red, green and blue, each up to @max_level
 * @was_woken: something has happened that is to start the timeout again
 * @is_asleep: the light is out, because the timeout has passed
 * @timeout_ms: the timeout that is in use, kept so that a new setting is noticed
 * @sleeps_at: when the timeout passes
 * @flash_until: the light is on until this time, even if it is switched off
 * @led_brightness: NULL, or where the LED class keeps its own copy of @level
 *
 * LED triggers set the members from @level to @was_woken in atomic context, so those
 * have no lock. The display's lock guards the rest.
 */
struct textlcd_light {
	unsigned int max_level;
	unsigned int level;
	unsigned int lit_level;
	u8 tint[3];
	unsigned int was_woken;
	bool is_asleep;
	u32 timeout_ms;
	ktime_t sleeps_at;
	ktime_t flash_until;
	unsigned int *led_brightness;
};

/* The light starts fully on, and white. */
void textlcd_light_init(struct textlcd_light *light, unsigned int max_level);
void textlcd_light_set(struct textlcd_light *light, unsigned int level);
/* Starts the timeout again. The functions that set, switch and flash the light call this too. */
void textlcd_light_wake(struct textlcd_light *light);

/* The functions below need the display's lock. The first brings is_asleep up to @now. */
void textlcd_light_run_timeout(struct textlcd_light *light, u32 timeout_ms, ktime_t now);
void textlcd_light_switch(struct textlcd_light *light, bool on);
void textlcd_light_flash(struct textlcd_light *light);
unsigned int textlcd_light_level(const struct textlcd_light *light, ktime_t now);
/* When textlcd_light_level() will next change by itself, or KTIME_MAX. */
ktime_t textlcd_light_next_change(const struct textlcd_light *light, ktime_t now);

#endif
