// SPDX-License-Identifier: GPL-2.0-only
/* Takes as much of the gpio-keys-polled binding as the overlay uses. */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "keys.h"

#define MAX_KEYS	8

struct textlcd_keys {
	struct gpio_desc *lines[MAX_KEYS];
	u32 codes[MAX_KEYS];
	unsigned int count;
};

/* No debouncing is needed, as a contact stops bouncing between two polls. */
static void textlcd_keys_poll(struct input_dev *input)
{
	struct textlcd_keys *keys = input_get_drvdata(input);
	unsigned long pressed = 0;
	unsigned int i;

	if (gpiod_get_array_value_cansleep(keys->count, keys->lines, NULL, &pressed))
		pressed = 0;
	for (i = 0; i < keys->count; i++)
		input_report_key(input, keys->codes[i], pressed & BIT(i));
	input_sync(input);
}

static int textlcd_keys_add(struct textlcd_keys *keys, struct input_dev *input,
			    struct fwnode_handle *node)
{
	struct gpio_desc *line;
	u32 code;

	if (keys->count == MAX_KEYS || fwnode_property_read_u32(node, "linux,code", &code) ||
	    code > KEY_MAX)
		return -EINVAL;

	line = devm_fwnode_gpiod_get(input->dev.parent, node, NULL, GPIOD_IN, input->name);
	if (IS_ERR(line))
		return PTR_ERR(line);

	keys->lines[keys->count] = line;
	keys->codes[keys->count++] = code;
	input_set_capability(input, EV_KEY, code);
	return 0;
}

static int textlcd_keys_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fwnode_handle *node;
	struct textlcd_keys *keys;
	struct input_dev *input;
	u32 interval_ms;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return -ENODEV;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	if (device_property_read_string(dev, "label", &input->name) ||
	    device_property_read_u32(dev, "poll-interval", &interval_ms))
		return dev_err_probe(dev, -EINVAL, "label and poll-interval must be given\n");

	device_for_each_child_node(dev, node) {
		ret = textlcd_keys_add(keys, input, node);
		if (ret) {
			fwnode_handle_put(node);
			return dev_err_probe(dev, ret,
					     "keys must be 8 at most, with gpios and a code\n");
		}
	}

	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	ret = input_setup_polling(input, textlcd_keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, interval_ms);
	return input_register_device(input);
}

static const struct of_device_id textlcd_keys_of_match[] = {
	{ .compatible = "textlcd,keys" },
	{ }
};

struct platform_driver textlcd_keys_driver = {
	.probe = textlcd_keys_probe,
	.driver = {
		.name = "textlcd-keys",
		.of_match_table = textlcd_keys_of_match,
	},
};
