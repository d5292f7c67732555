// SPDX-License-Identifier: GPL-2.0-only
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "value.h"

static int textlcd_value_accept(const struct textlcd_value *value, u32 number, u32 *result)
{
	if (!textlcd_value_allows(value, number))
		return -EINVAL;
	*result = number;
	return 0;
}

int textlcd_value_parse(const struct textlcd_value *value, const char *text, u32 *result)
{
	u32 number;
	int index;

	if (!value->words)
		return kstrtou32(text, 10, &number) ? -EINVAL :
						      textlcd_value_accept(value, number, result);

	index = __sysfs_match_string(value->words, -1, text);
	if (index < 0)
		return index;
	*result = index;
	return 0;
}

static int textlcd_value_refuse(const struct textlcd_value *value, struct device *dev)
{
	const char * const *word;
	size_t length = 0;
	char list[80];

	if (!value->words)
		return dev_err_probe(dev, -EINVAL, "%s must be %s%u to %u\n", value->property,
				     value->or_zero ? "0, or " : "", value->min, value->max);

	for (word = value->words; *word; word++)
		length += scnprintf(list + length, sizeof(list) - length, "%s%s",
				    !length ? "" : word[1] ? ", " : " or ", *word);
	return dev_err_probe(dev, -EINVAL, "%s must be %s\n", value->property, list);
}

int textlcd_value_read(const struct textlcd_value *value, struct device *dev, u32 *result)
{
	const char *text;
	u32 number;
	int ret;

	if (!value->required && !device_property_present(dev, value->property))
		return 0;

	if (value->words)
		ret = device_property_read_string(dev, value->property, &text) ?:
		      textlcd_value_parse(value, text, result);
	else
		ret = device_property_read_u32(dev, value->property, &number) ?:
		      textlcd_value_accept(value, number, result);
	return ret ? textlcd_value_refuse(value, dev) : 0;
}
