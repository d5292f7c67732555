// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two GPIO lines, SDA and SCL, with a panel's I2C chips on them. They are for the
 * kernel's own i2c-gpio, which clocks out each bit while its caller spins.
 */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#include "panel.h"

#define ACKNOWLEDGE_BIT	8

enum line { SDA, SCL, LINES };
enum phase { IDLE, ADDRESSING, WRITING, READING };

struct panel_i2c_lines {
	struct gpio_chip gpio;
	struct panel *panel;
	bool host_pulls[LINES];
	bool chip_pulls_sda;
	enum phase phase;
	const struct i2c_chip *chip;
	unsigned int bits;	/* of this byte, that have been clocked */
	unsigned int index;	/* of this byte, from the address */
	u8 byte;
};

static bool is_high(const struct panel_i2c_lines *lines, enum line line)
{
	if (lines->host_pulls[line])
		return false;
	return line == SDA ? !lines->chip_pulls_sda : !lines->panel->state.config.scl_stuck;
}

static void clock_rises(struct panel_i2c_lines *lines)
{
	if (lines->bits < ACKNOWLEDGE_BIT)
		lines->byte = lines->byte << 1 | is_high(lines, SDA);
	else if (is_high(lines, SDA))
		lines->phase = IDLE;
	lines->bits++;
}

/* Returns whether the byte is acknowledged by a chip. */
static bool take_byte(struct panel_i2c_lines *lines)
{
	if (lines->phase == WRITING)
		lines->chip->write(lines->panel, lines->index++, lines->byte, ktime_get_ns());
	if (lines->phase != ADDRESSING)
		return lines->phase == WRITING;

	lines->chip = i2c_chip_at(&lines->panel->state.config, lines->byte >> 1);
	lines->phase = lines->byte & 1 ? READING : WRITING;
	lines->index = 0;
	return lines->chip && (lines->phase == WRITING || lines->chip->read);
}

static void clock_falls(struct panel_i2c_lines *lines)
{
	if (lines->bits == ACKNOWLEDGE_BIT) {
		lines->chip_pulls_sda = take_byte(lines);
		return;
	}
	if (lines->bits > ACKNOWLEDGE_BIT) {
		lines->bits = 0;
		if (lines->phase == READING)
			lines->byte = lines->chip->read(lines->panel, ktime_get_ns());
	}
	lines->chip_pulls_sda = lines->phase == READING && !(lines->byte & 0x80);
}

static int lines_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct panel_i2c_lines *lines = gpiochip_get_data(gpio);
	unsigned long flags;
	bool was_high;

	spin_lock_irqsave(&lines->panel->lock, flags);
	was_high = is_high(lines, line);
	lines->host_pulls[line] = !value;

	if (is_high(lines, line) == was_high) {
		/* Nothing has changed on the wire. */
	} else if (line == SCL) {
		(was_high ? clock_falls : clock_rises)(lines);
	} else if (is_high(lines, SCL)) {
		lines->phase = was_high ? ADDRESSING : IDLE;
		lines->bits = 0;
	}
	spin_unlock_irqrestore(&lines->panel->lock, flags);
	return 0;
}

static int lines_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return lines_direction_output(gpio, line, true);
}

static GPIO_SET_RESULT lines_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	return (GPIO_SET_RESULT)lines_direction_output(gpio, line, value);
}

static int lines_get(struct gpio_chip *gpio, unsigned int line)
{
	return is_high(gpiochip_get_data(gpio), line);
}

static int panel_i2c_lines_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct panel_i2c_lines *lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);

	if (!lines)
		return -ENOMEM;

	lines->panel = panel_of(dev);
	lines->gpio.label = dev_name(dev);
	lines->gpio.parent = dev;
	lines->gpio.base = -1;
	lines->gpio.ngpio = LINES;
	lines->gpio.get = lines_get;
	lines->gpio.set = lines_set;
	lines->gpio.direction_input = lines_direction_input;
	lines->gpio.direction_output = lines_direction_output;
	return devm_gpiochip_add_data(dev, &lines->gpio, lines);
}

static const struct of_device_id panel_i2c_lines_match[] = {
	{ .compatible = "test,panel-i2c-lines" },
	{ }
};

struct platform_driver panel_i2c_lines_driver = {
	.probe = panel_i2c_lines_probe,
	.driver = {
		.name = "panel-i2c-lines",
		.of_match_table = panel_i2c_lines_match,
	},
};
