// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO chips whose lines are a panel's pins. The plain one sets a line at a
 * time, as a Raspberry Pi's does; the "sleeping" one is like an I2C expander,
 * and the "inverting" one has an inverter after each line.
 */
#include <linux/bits.h>
#include <linux/bug.h>
#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/preempt.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#include "panel.h"

#define EXPANDER_DELAY_US	30

struct panel_gpio {
	struct gpio_chip chip;
	struct panel *panel;
};

static struct panel *begin_access(struct gpio_chip *gpio)
{
	if (gpio->can_sleep)
		usleep_range(EXPANDER_DELAY_US, EXPANDER_DELAY_US);
	return container_of(gpio, struct panel_gpio, chip)->panel;
}

static __always_inline void set_lines(struct gpio_chip *gpio, u16 mask, u16 levels)
{
	struct panel *panel = begin_access(gpio);
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	levels = (panel->host_levels & ~mask) | (levels & mask);
	if (levels != panel->host_levels)
		pins_drive(panel, levels, panel->host_drives, timing_of_call(panel, false));
	spin_unlock_irqrestore(&panel->lock, flags);
}

static GPIO_SET_RESULT panel_gpio_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	set_lines(gpio, BIT(line), value ? BIT(line) : 0);
	return (GPIO_SET_RESULT)0;
}

static GPIO_SET_RESULT panel_gpio_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					       unsigned long *bits)
{
	set_lines(gpio, *mask, *bits);
	return (GPIO_SET_RESULT)0;
}

static int panel_gpio_get(struct gpio_chip *gpio, unsigned int line)
{
	struct panel *panel = begin_access(gpio);
	unsigned long flags;
	u16 levels;
	s64 now;

	/* No chip drives these pins, so when they are read matters only to an odd timing. */
	if (line >= PIN_RS && !panel->state.config.timing)
		return READ_ONCE(panel->levels) >> line & 1;

	spin_lock_irqsave(&panel->lock, flags);
	now = timing_of_call(panel, true);
	levels = line < PIN_RS ? pins_sample(panel, now) : panel->levels;
	spin_unlock_irqrestore(&panel->lock, flags);
	return levels >> line & 1;
}

static int set_direction(struct gpio_chip *gpio, unsigned int line, bool output, bool high)
{
	struct panel *panel = begin_access(gpio);
	unsigned long flags;
	u32 stall_ms = 0;
	bool fails;

	/* On a real chip this goes through pinctrl, and may sleep. */
	WARN_ON_ONCE(in_interrupt());
	spin_lock_irqsave(&panel->lock, flags);
	fails = pins_take_fault(panel, FAULT_BUS_ERROR);
	if (fails)
		stall_ms = pins_take_stall_ms(panel);
	else
		pins_drive(panel, (panel->host_levels & ~BIT(line)) | high << line,
			   (panel->host_drives & ~BIT(line)) | output << line,
			   timing_of_call(panel, false));
	spin_unlock_irqrestore(&panel->lock, flags);
	if (stall_ms)
		msleep(stall_ms);
	return fails ? -EIO : 0;
}

static int panel_gpio_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	if (container_of(gpio, struct panel_gpio, chip)->panel->state.config.output_only)
		return -EINVAL;
	return set_direction(gpio, line, false, false);
}

static int panel_gpio_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	return set_direction(gpio, line, true, value);
}

static GPIO_SET_RESULT inverting_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	return panel_gpio_set(gpio, line, !value);
}

static int inverting_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	return set_direction(gpio, line, true, !value);
}

static int panel_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct panel_gpio *lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	struct gpio_chip *gpio;

	if (!lines)
		return -ENOMEM;

	lines->panel = panel_of(dev);
	gpio = &lines->chip;
	gpio->label = dev_name(dev);
	gpio->parent = dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = PINS;
	gpio->can_sleep = device_property_present(dev, "test,sleeping");
	gpio->set = panel_gpio_set;
	gpio->set_multiple = gpio->can_sleep ? panel_gpio_set_multiple : NULL;
	gpio->get = panel_gpio_get;
	gpio->direction_input = panel_gpio_direction_input;
	gpio->direction_output = panel_gpio_direction_output;
	if (device_property_present(dev, "test,inverting")) {
		gpio->set = inverting_set;
		gpio->direction_output = inverting_direction_output;
	}
	return devm_gpiochip_add_data(dev, gpio, NULL);
}

static int set_suspended(struct device *dev, bool suspended)
{
	struct panel *panel = panel_of(dev);

	spin_lock_irq(&panel->lock);
	if (panel->suspended && !suspended && panel->state.config.loses_power_in_suspend)
		panel_power_on(panel);
	panel->suspended = suspended;
	spin_unlock_irq(&panel->lock);
	return 0;
}

static int panel_gpio_suspend(struct device *dev)
{
	return set_suspended(dev, true);
}

static int panel_gpio_resume(struct device *dev)
{
	return set_suspended(dev, false);
}

static DEFINE_SIMPLE_DEV_PM_OPS(panel_gpio_pm, panel_gpio_suspend, panel_gpio_resume);

static const struct of_device_id panel_gpio_match[] = {
	{ .compatible = "test,panel-gpio" },
	{ }
};

struct platform_driver panel_gpio_driver = {
	.probe = panel_gpio_probe,
	.driver = {
		.name = "panel-gpio",
		.of_match_table = panel_gpio_match,
		.pm = pm_sleep_ptr(&panel_gpio_pm),
	},
};
