/* SPDX-License-Identifier: GPL-2.0-only */
/* The sysfs attributes that can be set, and what each takes. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "display.h"

/* It takes one of @words if it has any, and otherwise a number. */
struct setting {
	const char *name;
	const char *words[8];
	int min, max;
	bool or_zero;
};

/* The last has no name. */
extern const struct setting settings[];

/* Dies if there is none of that @name. */
const struct setting *setting_find(const char *name);

/* Why the display cannot have @setting, or NULL. */
const char *setting_obstacle(const struct display *display, const struct setting *setting);
/* Dies if there is such a reason. */
void setting_need(const struct display *display, const struct setting *setting);

/* Dies unless @setting can be given @value. Changes nothing, and returns @value for sysfs. */
const char *setting_check(const struct display *display, const struct setting *setting,
			  const char *value);

#endif
