// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "pin-map.h"

#define PORT_PINS	8
#define NOT_WIRED	255

/**
 * struct textlcd_pin_property - a part of the pin map
 * @name: the name of the property
 * @allowed: its values, in words
 * @min_count: the fewest pins that it may name; 0 if its one pin may be NOT_WIRED
 * @max_count: the most pins that it may name
 * @usual: the pins of the usual board
 * @masks: where the result goes
 */
struct textlcd_pin_property {
	const char *name;
	const char *allowed;
	u8 min_count;
	u8 max_count;
	u8 usual[TEXTLCD_DATA_PINS];
	u8 *masks;
};

static bool textlcd_read_pins(const struct textlcd_pin_property *property, struct device *dev,
			      u8 *taken)
{
	int i, count = max_t(int, property->min_count, 1);
	u32 pins[TEXTLCD_DATA_PINS];

	for (i = 0; i < TEXTLCD_DATA_PINS; i++)
		pins[i] = property->usual[i];

	if (device_property_present(dev, property->name)) {
		int given = device_property_count_u32(dev, property->name);

		if (given < count || given > property->max_count || given > ARRAY_SIZE(pins) ||
		    device_property_read_u32_array(dev, property->name, pins, given))
			return false;
		count = given;
	}
	if (!property->min_count && pins[0] == NOT_WIRED)
		return true;

	for (i = 0; i < count; i++) {
		if (pins[i] >= PORT_PINS || (*taken & BIT(pins[i])))
			return false;
		property->masks[i] = BIT(pins[i]);
		*taken |= BIT(pins[i]);
	}
	return true;
}

int textlcd_pin_map_read(struct textlcd_pin_map *map, struct device *dev)
{
	static const char optional[] = "255 for none, or a bit from 0 to 7";
	const struct textlcd_pin_property *property, properties[] = {
		{ "textlcd,data-pins", "4 bits from 0 to 7", 4, 4, { 4, 5, 6, 7 }, map->data },
		{ "textlcd,rs-pin", "a bit from 0 to 7", 1, 1, { 0 }, &map->rs },
		{ "textlcd,enable-pins", "1 or 2 bits from 0 to 7", 1, 2, { 2 }, map->enable },
		{ "textlcd,rw-pin", optional, 0, 1, { 1 }, &map->rw },
		{ "textlcd,backlight-pin", optional, 0, 1, { 3 }, &map->backlight },
	};
	u8 taken = 0;

	for (property = properties; property < properties + ARRAY_SIZE(properties); property++)
		if (!textlcd_read_pins(property, dev, &taken))
			return dev_err_probe(dev, -EINVAL, "%s must be %s, not used twice\n",
					     property->name, property->allowed);

	map->backlight_active_low = device_property_present(dev, "textlcd,backlight-active-low");
	return 0;
}

u8 textlcd_nibble_to_port(const struct textlcd_pin_map *map, u8 nibble)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < TEXTLCD_DATA_PINS; i++)
		if (nibble & BIT(i))
			port |= map->data[i];
	return port;
}

u8 textlcd_port_to_nibble(const struct textlcd_pin_map *map, u8 port)
{
	unsigned int i;
	u8 nibble = 0;

	for (i = 0; i < TEXTLCD_DATA_PINS; i++)
		if (port & map->data[i])
			nibble |= BIT(i);
	return nibble;
}
