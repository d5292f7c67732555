// SPDX-License-Identifier: GPL-2.0-only
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "backlight.h"
#include "dimmer.h"

/* One colour's brightness, from 0 to @max. It is rounded up, so that a dim light is not dark. */
static unsigned int colour_value(const struct textlcd_backlight *light, struct textlcd_shade shade,
				 unsigned int colour, unsigned int max)
{
	unsigned int tint = light->has_colours ? shade.tint[colour] : light->max_level;

	return DIV_ROUND_UP_ULL((u64)max * shade.level * tint, light->max_level * light->max_level);
}

static int show_on_leds(struct textlcd_backlight *light, struct textlcd_shade shade,
			const struct textlcd_light_output *output)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < TEXTLCD_COLOURS && light->leds[i]; i++) {
		struct led_classdev *led = light->leds[i];
		unsigned int value = colour_value(light, shade, i, led->max_brightness);

		/* The plain call would queue a work item, which at shutdown runs too late. */
		if (led->brightness_set_blocking)
			ret = led_set_brightness_sync(led, value);
		else
			led_set_brightness(led, value);
		/* Someone has set it blinking, which is no fault of the display's. */
		if (ret == -EBUSY)
			ret = 0;
	}
	return ret;
}

static int show_on_pwm(struct textlcd_backlight *light, struct textlcd_shade shade,
		       const struct textlcd_light_output *output)
{
	return textlcd_dimmer_set(light->pwm, shade.level, light->max_level);
}

/* Sets the direction along with the level, as an expander forgets both when it loses power. */
static int show_on_gpio(struct textlcd_backlight *light, struct textlcd_shade shade,
			const struct textlcd_light_output *output)
{
	bool on = shade.level > 0;
	int ret;

	if (!light->gpio)
		return 0;

	/*
	 * After a failure, an expander's driver may believe that the line is set, and skip a
	 * retry. So change the level and back; and only if that works, the direction and back.
	 */
	if (output->retry.interval_ms) {
		ret = gpiod_direction_output(light->gpio, !on) ?:
		      gpiod_direction_output(light->gpio, on);
		if (ret)
			return ret;
		gpiod_direction_input(light->gpio);
	}
	return gpiod_direction_output(light->gpio, on);
}

static int show_on_chip(struct textlcd_backlight *light, struct textlcd_shade shade,
			const struct textlcd_light_output *output)
{
	u8 values[TEXTLCD_COLOURS];
	unsigned int i;

	if (!light->chip)
		return 0;

	for (i = 0; i < TEXTLCD_COLOURS; i++)
		values[i] = colour_value(light, shade, i, U8_MAX);
	return textlcd_light_chip_show(light->chip, light->client, values, !output->is_known);
}

static const struct {
	const char *name;
	int (*show)(struct textlcd_backlight *light, struct textlcd_shade shade,
		    const struct textlcd_light_output *output);
} output_kinds[TEXTLCD_LIGHT_OUTPUTS] = {
	{ "backlight LED", show_on_leds },
	{ "backlight PWM", show_on_pwm },
	{ "backlight GPIO", show_on_gpio },
	{ "backlight chip", show_on_chip },
};

static void try_output(struct textlcd_backlight *light, unsigned int i, struct textlcd_shade shade)
{
	struct textlcd_light_output *output = &light->outputs[i];
	int ret = output_kinds[i].show(light, shade, output);

	light->was_set = true;
	output->applied = shade;
	output->is_known = !ret;
	output->has_worked |= !ret;
	textlcd_retry_record(&output->retry, light->dev, output_kinds[i].name, ret);
}

ktime_t textlcd_backlight_apply(struct textlcd_backlight *light, struct textlcd_shade shade)
{
	ktime_t due = KTIME_MAX;
	unsigned int i;

	light->was_set = false;
	for (i = 0; i < TEXTLCD_LIGHT_OUTPUTS; i++) {
		struct textlcd_light_output *output = &light->outputs[i];

		if (output->is_known ? memcmp(&shade, &output->applied, sizeof(shade)) :
				       !ktime_before(ktime_get(), output->retry.at))
			try_output(light, i, shade);
		/* An output that has never worked may not be fitted, so stop waking for it. */
		if (!output->is_known &&
		    (output->has_worked || output->retry.interval_ms < TEXTLCD_LONGEST_RETRY_MS))
			due = min(due, output->retry.at);
	}
	return due;
}

void textlcd_backlight_forget(struct textlcd_backlight *light)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_LIGHT_OUTPUTS; i++) {
		light->outputs[i].is_known = false;
		light->outputs[i].retry.at = 0;
	}
}

static int get_leds(struct textlcd_backlight *light, struct device *dev)
{
	int i, count = device_property_count_u32(dev, "leds");

	if (!device_property_present(dev, "leds"))
		return 0;
	if (count != 1 && count != TEXTLCD_COLOURS)
		return dev_err_probe(dev, -EINVAL, "leds must be one, or red, green and blue\n");

	for (i = 0; i < count; i++) {
		struct led_classdev *led = devm_of_led_get(dev, i);

		if (IS_ERR(led))
			return dev_err_probe(dev, PTR_ERR(led), "leds must have a driver\n");
		/* So that the display is unbound, and shut down, before its LEDs are. */
		if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
			return -ENOMEM;
		light->leds[i] = led;
	}
	return 0;
}

int textlcd_backlight_get(struct textlcd_backlight *light, struct device *dev,
			  const struct textlcd_bus *bus)
{
	int ret;

	light->dev = dev;
	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	ret = textlcd_gpio_make_output(dev, light->gpio, "backlight", true);
	if (ret)
		return ret;

	light->pwm = textlcd_dimmer_get(dev, "backlight");
	ret = PTR_ERR_OR_ZERO(light->pwm) ?: get_leds(light, dev);
	if (ret)
		return ret;

	light->has_colours = light->leds[1] || (light->chip && light->chip->has_colours);
	if (light->pwm || light->chip || (light->leds[0] && light->leds[0]->max_brightness > 1))
		light->max_level = LED_FULL;
	else
		light->max_level = light->gpio || bus->has_backlight || light->leds[0];
	return 0;
}
