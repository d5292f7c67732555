/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's devices, as far as sysfs.c and value.c need them: with no device tree, and no log. */
#ifndef SHIM_SYSFS_H
#define SHIM_SYSFS_H

#include <ctype.h>
#include <stdio.h>
#include <sys/types.h>

#include "kernel.h"

#define SYSFS_TEXT_SIZE	64

struct device {
	void *driver_data;
};

struct attribute {
	const char *name;
};

struct attribute_group {
	struct attribute **attrs;
};

struct device_attribute {
	struct attribute attr;
	ssize_t (*show)(struct device *dev, struct device_attribute *attribute, char *text);
	ssize_t (*store)(struct device *dev, struct device_attribute *attribute, const char *text,
			 size_t size);
};

#define __ATTR(name, mode, show, store)	{ { #name }, show, store }
#define DEVICE_ATTR_RO(name) \
	struct device_attribute dev_attr_##name = __ATTR(name, 0444, name##_show, NULL)
#define sysfs_emit(text, ...)		snprintf(text, SYSFS_TEXT_SIZE, __VA_ARGS__)
#define scnprintf			snprintf
#define strscpy(to, from, size)		snprintf(to, size, "%s", from)
#define dev_get_drvdata(dev)		((dev)->driver_data)
#define dev_info(...)			((void)0)
#define dev_notice(...)			((void)0)
#define dev_err_probe(dev, error, ...)	(error)

#define device_property_present(dev, name)		false
#define device_property_read_string(dev, name, text)	(*(text) = "", -EINVAL)
#define device_property_read_u32(dev, name, number)	(*(number) = 0, -EINVAL)

/* What is written to an attribute may end in a newline. */
static inline bool is_end_of_value(const char *text)
{
	return !text[*text == '\n'];
}

static inline int kstrtou32(const char *text, int base, u32 *result)
{
	char *end;
	u64 number = strtoull(text, &end, base);

	*result = number;
	return isdigit((u8)*text) && is_end_of_value(end) && number == *result ? 0 : -EINVAL;
}

static inline int __sysfs_match_string(const char * const *words, size_t count, const char *text)
{
	for (size_t i = 0; i < count && words[i]; i++)
		if (!strncmp(text, words[i], strlen(words[i])) &&
		    is_end_of_value(text + strlen(words[i])))
			return i;
	return -EINVAL;
}

#endif
