/* SPDX-License-Identifier: GPL-2.0-only */
/* A device in sysfs, which may be a display, and which may have no driver. */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include <limits.h>
#include <stdbool.h>

#define NO_BUS	(-1)

struct device {
	char path[PATH_MAX];
	const char *name;
	char compatible[64];
	char driver[64];
	int bus;	/* or NO_BUS */
	int address;
};

void read_device(struct device *device, const char *path);

/* Whether @kind is a part of the device's first compatible string. */
bool is_kind(const struct device *device, const char *kind);
bool is_oled(const struct device *device);
bool is_display(const struct device *device);

/* The name of the device's node in the device tree, or "". */
const char *node_name(const struct device *device);
/* The I2C address that the device tree gives for the backlight's chip, or 0. */
int backlight_address(const struct device *device);

/* The last message in the kernel's log that is from the device @name and has @word, or NULL. */
const char *last_message(const char *name, const char *word);

#endif
