/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: a GPIO line, a PWM, a backpack's pin, a chip, LEDs, or several of them. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/device.h>

#include "bus.h"
#include "light-chip.h"
#include "retry.h"

/* LEDs, a PWM, a GPIO line and a chip. A backpack's pin is part of the display's bus. */
#define TEXTLCD_LIGHT_OUTPUTS	4

/**
 * struct textlcd_shade - how the backlight is to look; each is from 0 to its max_level
 * @level: its brightness
 * @tint: how much of that brightness each colour gets, if it has colours
 */
struct textlcd_shade {
	u8 level;
	u8 tint[TEXTLCD_COLOURS];
};

/**
 * struct textlcd_light_output - the state of one of the things that drive the backlight
 * @retry: its failures, which hold up no other output
 * @applied: the shade that it was last given
 * @is_known: it still shows @applied, and needs no setting up
 * @has_worked: it has taken a shade at least once
 */
struct textlcd_light_output {
	struct textlcd_retry retry;
	struct textlcd_shade applied;
	bool is_known;
	bool has_worked;
};

/**
 * struct textlcd_backlight - what drives the backlight; any of it may be NULL
 * @dev: for messages
 * @gpio: a line that switches it
 * @pwm: a PWM that dims it
 * @client: a module's own backlight chip
 * @chip: what kind of chip @client is
 * @leds: LEDs of another driver: one, or one for each colour
 * @max_level: 0 if nothing drives it, and 1 if it can only be switched
 * @has_colours: red, green and blue can be set apart
 * @was_set: the last textlcd_backlight_apply() tried to set an output
 * @outputs: the state of @leds, @pwm, @gpio and @client
 */
struct textlcd_backlight {
	struct device *dev;
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct i2c_client *client;
	const struct textlcd_light_chip *chip;
	struct led_classdev *leds[TEXTLCD_COLOURS];
	unsigned int max_level;
	bool has_colours;
	bool was_set;
	struct textlcd_light_output outputs[TEXTLCD_LIGHT_OUTPUTS];
};

/* Gets the GPIO line, PWM and LEDs. The caller sets @light's chip first. Errors are logged. */
int textlcd_backlight_get(struct textlcd_backlight *light, struct device *dev,
			  const struct textlcd_bus *bus);

/* Gives @shade to each output that lacks it. Returns when to try a failed one, or KTIME_MAX. */
ktime_t textlcd_backlight_apply(struct textlcd_backlight *light, struct textlcd_shade shade);

/* Makes the next textlcd_backlight_apply() set every output up, even one that has just failed. */
void textlcd_backlight_forget(struct textlcd_backlight *light);

#endif
