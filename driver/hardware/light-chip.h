/* SPDX-License-Identifier: GPL-2.0-only */
/* The small I2C chips that drive a module's backlight. */
#ifndef TEXTLCD_LIGHT_CHIP_H
#define TEXTLCD_LIGHT_CHIP_H

#include <linux/i2c.h>

#define TEXTLCD_COLOURS		3	/* red, green and blue */

/**
 * struct textlcd_light_chip - a kind of chip, as a board has wired it
 * @name: what the device tree calls it
 * @set_up: pairs of a register and its value. Each heal sends them, so none may cause a blink.
 * @set_up_count: how many pairs @set_up has
 * @channels: the registers for red, green and blue; a light of one colour has only the first
 * @has_colours: it is given a colour. With one channel, it shows the brightest of the three.
 * @max_value: the brightest value of those registers
 * @finish: optional; makes the chip show what those registers now hold
 */
struct textlcd_light_chip {
	const char *name;
	u8 set_up[5][2];
	u8 set_up_count;
	u8 channels[TEXTLCD_COLOURS];
	bool has_colours;
	u8 max_value;
	int (*finish)(struct i2c_client *client, const u8 *values);
};

#define TEXTLCD_LIGHT_CHIPS	7
extern const struct textlcd_light_chip textlcd_light_chips[TEXTLCD_LIGHT_CHIPS];

/* Shows @values, each from 0 to 255. With @set_up, sets the chip up first. */
int textlcd_light_chip_show(const struct textlcd_light_chip *chip, struct i2c_client *client,
			    const u8 values[TEXTLCD_COLOURS], bool set_up);

#endif
