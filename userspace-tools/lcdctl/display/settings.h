/* SPDX-License-Identifier: GPL-2.0-only */
/* The sysfs attributes that can be set, and what each takes. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "display.h"
#include "text/settings.h"

/* Dies if there is none of that @name. */
const struct textlcd_setting *setting_find(const char *name);
/* Its number, or the index of its word. With no /sys, as in a chroot, it is the default. */
unsigned int setting_get(const struct display *display, const char *name);

/* Why the display cannot have @setting, or NULL. */
const char *setting_obstacle(const struct display *display, const struct textlcd_setting *setting);
/* Dies if there is such a reason. */
void setting_need(const struct display *display, const struct textlcd_setting *setting);

/* Dies unless @setting can be given @value. Changes nothing, and returns @value for sysfs. */
const char *setting_check(const struct display *display, const struct textlcd_setting *setting,
			  const char *value);

/* Opens the display, and sets @setting or, with no @value, prints it. */
void setting_print_or_set(struct display *display, const struct textlcd_setting *setting,
			  const char *value);

#endif
