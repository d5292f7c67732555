/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's open files. LCDd gives up root after starting, so they are opened early and kept. */
#ifndef DEVICE_H
#define DEVICE_H

#include <limits.h>
#include <stdbool.h>

#include "frame.h"

/* A sysfs attribute, which LCDd sees as thousandths of its range. */
struct level {
	int file;		/* -1 if it is not wired */
	int max;
};

struct device {
	char path[PATH_MAX];
	int file;		/* -1 while the display is gone */
	struct textlcd_info info;
	struct level contrast, backlight;
	int usual_brightness;	/* as it was found, or full if it was off */
	unsigned int frames_waited;	/* since it came back */
	const char *last_trouble;
	struct device *next;
};

/* The one that is open already, or a new one. NULL, with the reason logged, if it is no use. */
struct device *device_get(const char *path);

/* Once it has gone, this looks for it again, and returns true when it is back. */
bool device_recover(struct device *device);

void device_show(struct device *device, const struct frame *frame);

/* Where the light's level cannot be set, any level but 0 switches it on. */
void device_set_light(const struct device *device, int thousandths);

int level_get(const struct level *level);
void level_set(const struct level *level, int thousandths);

#endif
