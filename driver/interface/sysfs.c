// SPDX-License-Identifier: GPL-2.0-only
#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/sysfs.h>

#include "charset/rom.h"
#include "core/display.h"
#include "core/value.h"
#include "sysfs.h"

/* In the order of their enums. */
static const char * const overflows[] = { "scroll", "wrap", "clip", "words", NULL };
static const char * const dialects[] = { "native", "charlcd", NULL };
static const char * const shutdowns[] = { "blank", "keep", "status", NULL };

struct textlcd_setting {
	struct device_attribute attribute;
	struct textlcd_value value;
	size_t offset;
};

static const struct textlcd_setting *to_setting(struct device_attribute *attribute)
{
	return container_of(attribute, struct textlcd_setting, attribute);
}

static u32 *textlcd_setting_in(struct textlcd_settings *settings,
			       const struct textlcd_setting *setting)
{
	return (void *)settings + setting->offset;
}

static struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct textlcd, misc);
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	const struct textlcd_setting *setting = to_setting(attribute);
	u32 value = READ_ONCE(*textlcd_setting_in(&to_textlcd(dev)->screen.settings, setting));

	if (setting->value.words)
		return sysfs_emit(buf, "%s\n", setting->value.words[value]);
	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attribute,
			     const char *buf, size_t count)
{
	const struct textlcd_setting *setting = to_setting(attribute);
	struct textlcd *lcd = to_textlcd(dev);
	u32 value;
	int ret;

	ret = textlcd_value_parse(&setting->value, buf, &value) ?: textlcd_lock(lcd);
	if (ret)
		return ret;

	WRITE_ONCE(*textlcd_setting_in(&lcd->screen.settings, setting), value);
	textlcd_unlock_changed(lcd);
	return count;
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	if (!(to_textlcd(dev)->features & TEXTLCD_HAS_CONTRAST))
		return -EOPNOTSUPP;
	return setting_show(dev, attribute, buf);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attribute,
			      const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	u32 value;

	if (!(lcd->features & TEXTLCD_HAS_CONTRAST))
		return -EOPNOTSUPP;
	return textlcd_value_parse(&to_setting(attribute)->value, buf, &value) ?:
	       textlcd_set_contrast(lcd, value) ?: count;
}

#define TEXTLCD_SETTING(_name, _handler, ...)						\
	static struct textlcd_setting setting_##_name = {				\
		.attribute = __ATTR(_name, 0644, _handler##_show, _handler##_store),	\
		.value = { __VA_ARGS__ },						\
		.offset = offsetof(struct textlcd_settings, _name),			\
	}

TEXTLCD_SETTING(contrast, contrast, .property = "textlcd,contrast", .max = TEXTLCD_FULL_CONTRAST);
TEXTLCD_SETTING(scroll_step_ms, setting, .property = "textlcd,scroll-step-ms",
		.min = 20, .max = 60000, .or_zero = true);
TEXTLCD_SETTING(scroll_pause_ms, setting, .property = "textlcd,scroll-pause-ms", .max = 60000);
TEXTLCD_SETTING(overflow, setting, .property = "textlcd,overflow", .words = overflows);
TEXTLCD_SETTING(dialect, setting, .property = "textlcd,dialect", .words = dialects);
TEXTLCD_SETTING(rom, setting, .property = "textlcd,rom", .words = textlcd_rom_names);
TEXTLCD_SETTING(refresh_ms, setting, .property = "textlcd,refresh-ms",
		.min = 100, .max = 3600000, .or_zero = true);
TEXTLCD_SETTING(backlight_timeout_ms, setting, .property = "textlcd,backlight-timeout-ms",
		.min = 1000, .max = 86400000, .or_zero = true);
TEXTLCD_SETTING(on_shutdown, setting, .property = "textlcd,on-shutdown", .words = shutdowns);

static struct attribute *textlcd_setting_attrs[] = {
	&setting_contrast.attribute.attr,
	&setting_scroll_step_ms.attribute.attr,
	&setting_scroll_pause_ms.attribute.attr,
	&setting_overflow.attribute.attr,
	&setting_dialect.attribute.attr,
	&setting_rom.attribute.attr,
	&setting_refresh_ms.attribute.attr,
	&setting_backlight_timeout_ms.attribute.attr,
	&setting_on_shutdown.attribute.attr,
	NULL
};

int textlcd_sysfs_read_properties(struct textlcd_settings *settings, struct device *dev)
{
	struct attribute **attr;
	int ret = 0;

	for (attr = textlcd_setting_attrs; !ret && *attr; attr++) {
		struct textlcd_setting *setting = container_of(*attr, struct textlcd_setting,
							       attribute.attr);

		ret = textlcd_value_read(&setting->value, dev,
					 textlcd_setting_in(settings, setting));
	}
	return ret;
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->screen.layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->screen.layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t status_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	bool failed = READ_ONCE(to_textlcd(dev)->mailbox.unreachable);

	return sysfs_emit(buf, "%s\n", failed ? "unreachable" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t asleep_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->light.is_asleep));
}
static DEVICE_ATTR_RO(asleep);

static struct attribute *textlcd_fact_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_status.attr,
	&dev_attr_asleep.attr,
	NULL
};

static const struct attribute_group textlcd_setting_group = { .attrs = textlcd_setting_attrs };
static const struct attribute_group textlcd_fact_group = { .attrs = textlcd_fact_attrs };

const struct attribute_group *textlcd_sysfs_groups[] = {
	&textlcd_setting_group,
	&textlcd_fact_group,
	NULL
};
