/* SPDX-License-Identifier: GPL-2.0-only */
/* The two optional PWMs, "contrast" and "backlight". */
#ifndef TEXTLCD_DIMMER_H
#define TEXTLCD_DIMMER_H

#include <linux/pwm.h>

/* Logs and returns an error if pwm-names has any other name. */
int textlcd_dimmer_check_names(struct device *dev);

/* NULL if the device has no PWM of that name. Errors are logged. */
struct pwm_device *textlcd_dimmer_get(struct device *dev, const char *name);

/* Runs @pwm, if there is one, with a duty cycle of @part / @whole. */
int textlcd_dimmer_set(struct pwm_device *pwm, unsigned int part, unsigned int whole);

#endif
