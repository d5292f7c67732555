// SPDX-License-Identifier: GPL-2.0-only
/* A controller on GPIO lines, of any provider, 4 or 8 bits wide. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "display.h"

/* The slowest of the datasheets' figures at 3 V, and a timer tick to spare. */
#define ADDRESS_SETUP_NS	80	/* RS and R/W to E rising: 60 */
#define ENABLE_HIGH_NS		500	/* 460, which covers data set-up and read access */
#define ENABLE_LOW_NS		700	/* the rest of a cycle of 1200 */
#define HOLD_NS			40	/* E falling to any change: 20 */

#define MAX_WIDTH		8

/**
 * struct textlcd_gpio - a bus of GPIO lines
 * @bus: the common part
 * @lines: for each controller the data lines, then its enable. Data may change
 *	as E rises, so one call sets both: on an expander, one transfer.
 * @rs: register select
 * @rw: read/write, or NULL
 * @rs_high: the level of @rs
 * @reading: R/W is high and the data lines are inputs
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[TEXTLCD_MAX_CHIPS][MAX_WIDTH + 1];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	bool rs_high;
	bool reading;
};

static struct textlcd_gpio *to_textlcd_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/* For single lines too: this setter is the one that reports errors in every kernel. */
static int textlcd_gpio_set(struct gpio_desc **lines, unsigned int count, unsigned long levels)
{
	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

static int textlcd_gpio_set_enable(struct textlcd_gpio *gpio, unsigned int chip, bool high)
{
	return textlcd_gpio_set(&gpio->lines[chip][gpio->bus.width], 1, high);
}

/* The host lets go of the data lines before R/W rises, and takes them after it falls. */
static int textlcd_gpio_turn(struct textlcd_gpio *gpio, bool reading)
{
	struct gpio_desc **data = gpio->lines[0];
	unsigned int i;
	int ret = 0;

	if (!reading && gpio->rw)
		ret = gpiod_direction_output(gpio->rw, 0);
	for (i = 0; !ret && i < gpio->bus.width; i++)
		ret = reading ? gpiod_direction_input(data[i]) : gpiod_direction_output(data[i], 0);
	if (!ret && reading)
		ret = textlcd_gpio_set(&gpio->rw, 1, true);

	gpio->reading = reading;
	return ret;
}

/* Readies the lines while the controller is still busy, then waits for it. */
static int textlcd_gpio_select(struct textlcd_gpio *gpio, unsigned int chip,
			       enum textlcd_access access, bool reading)
{
	bool rs_high = access == TEXTLCD_ACCESS_DATA;
	int ret = 0;

	if (reading != gpio->reading || rs_high != gpio->rs_high) {
		if (reading != gpio->reading)
			ret = textlcd_gpio_turn(gpio, reading);
		if (!ret && rs_high != gpio->rs_high)
			ret = textlcd_gpio_set(&gpio->rs, 1, rs_high);
		gpio->rs_high = rs_high;
		ndelay(ADDRESS_SETUP_NS);
	}
	textlcd_bus_wait(&gpio->bus, chip);
	return ret;
}

/* One pulse of E, which sends @value or, when reading, returns the lines' levels. */
static int textlcd_gpio_pulse(struct textlcd_gpio *gpio, unsigned int chip, u8 value)
{
	struct gpio_desc **lines = gpio->lines[chip];
	unsigned int width = gpio->bus.width;
	unsigned long levels = 0;
	int ret;

	if (gpio->reading)
		ret = textlcd_gpio_set_enable(gpio, chip, true);
	else
		ret = textlcd_gpio_set(lines, width + 1, value | BIT(width));
	ndelay(ENABLE_HIGH_NS);

	if (!ret && gpio->reading)
		ret = gpiod_get_array_value_cansleep(width, lines, NULL, &levels);
	return textlcd_gpio_set_enable(gpio, chip, false) ?: ret ?: levels;
}

static int textlcd_gpio_transfer(struct textlcd_bus *bus, unsigned int chip,
				 enum textlcd_access access, bool reading, u8 value, u32 busy_ns)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	int ret;

	ret = textlcd_gpio_select(gpio, chip, access, reading);
	if (ret)
		return ret;

	ret = textlcd_gpio_pulse(gpio, chip, value >> (MAX_WIDTH - bus->width));
	if (ret >= 0 && bus->width < MAX_WIDTH && access != TEXTLCD_ACCESS_STROBE) {
		int high = ret;

		ndelay(ENABLE_LOW_NS);
		ret = textlcd_gpio_pulse(gpio, chip, value & 0x0f);
		if (ret >= 0)
			ret |= high << 4;
	}

	bus->ready_at[chip] = ktime_add_ns(ktime_get(), max_t(u32, busy_ns, ENABLE_LOW_NS));
	ndelay(HOLD_NS);
	return ret;
}

static int textlcd_gpio_write(struct textlcd_bus *bus, unsigned int chip,
			      enum textlcd_access access, u8 value, u32 busy_ns)
{
	return textlcd_gpio_transfer(bus, chip, access, false, value, busy_ns);
}

static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int chip,
			     enum textlcd_access access, u32 busy_ns)
{
	return textlcd_gpio_transfer(bus, chip, access, true, 0, busy_ns);
}

/* Sets the directions too, which an expander forgets when it loses power. */
static int textlcd_gpio_reset(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned int chip;
	int ret;

	for (chip = 0; chip < bus->chips; chip++) {
		ret = gpiod_direction_output(gpio->lines[chip][bus->width], 0);
		if (ret)
			return ret;
	}
	ndelay(HOLD_NS);

	gpio->rs_high = false;
	ret = gpiod_direction_output(gpio->rs, 0) ?: textlcd_gpio_turn(gpio, false);
	ndelay(ADDRESS_SETUP_NS);
	return ret;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset = textlcd_gpio_reset,
	.write = textlcd_gpio_write,
	.read = textlcd_gpio_read,
};

static int textlcd_gpio_request(struct device *dev, struct textlcd_gpio *gpio, const char *name,
				unsigned int index, struct gpio_desc **line)
{
	*line = devm_gpiod_get_index(dev, name, index, GPIOD_OUT_LOW);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s-gpios must be free GPIO lines\n",
				     name);

	gpio->bus.is_slow |= gpiod_cansleep(*line);
	return 0;
}

/* E first: while it is low, the controller takes no notice of the others. */
static int textlcd_gpio_request_all(struct device *dev, struct textlcd_gpio *gpio)
{
	struct textlcd_bus *bus = &gpio->bus;
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < bus->chips; i++)
		ret = textlcd_gpio_request(dev, gpio, "enable", i, &gpio->lines[i][bus->width]);
	if (!ret && bus->has_rw)
		ret = textlcd_gpio_request(dev, gpio, "rw", 0, &gpio->rw);
	if (!ret)
		ret = textlcd_gpio_request(dev, gpio, "rs", 0, &gpio->rs);
	for (i = 0; !ret && i < bus->width; i++) {
		ret = textlcd_gpio_request(dev, gpio, "data", i, &gpio->lines[0][i]);
		gpio->lines[1][i] = gpio->lines[0][i];
	}
	return ret;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int width = gpiod_count(dev, "data");
	int chips = gpiod_count(dev, "enable");
	struct textlcd_gpio *gpio;

	if (width != 4 && width != MAX_WIDTH)
		return dev_err_probe(dev, -EINVAL, "data-gpios must be 4 or 8 lines\n");
	if (chips < 1 || chips > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must be 1 or 2 lines\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must be 1 line\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.ops = &textlcd_gpio_ops;
	gpio->bus.width = width;
	gpio->bus.chips = chips;
	gpio->bus.has_rw = gpiod_count(dev, "rw") > 0;

	return textlcd_gpio_request_all(dev, gpio) ?:
	       textlcd_probe(dev, &gpio->bus, device_get_match_data(dev));
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "textlcd,hd44780", .data = &textlcd_native_defaults },
	{ .compatible = "hit,hd44780", .data = &textlcd_charlcd_defaults },
	{ }
};

/* Not hit,hd44780: to install this module must not take a display from another. */
static const struct of_device_id textlcd_gpio_autoload[] __maybe_unused = {
	{ .compatible = "textlcd,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_autoload);

struct platform_driver textlcd_gpio_driver = {
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_gpio_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
