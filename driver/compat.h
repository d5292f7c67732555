/* SPDX-License-Identifier: GPL-2.0-only */
/* Lets the driver, written for the newest kernel, build on 6.1 and later. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/i2c.h>
#include <linux/pwm.h>

/* Stable and Raspberry Pi kernels take backports, so Kbuild looks in the headers. */
#ifndef TEXTLCD_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* The member of struct i2c_driver that takes a probe with one argument. */
#ifdef TEXTLCD_HAVE_I2C_PROBE_NEW
#define i2c_probe probe_new
#else
#define i2c_probe probe
#endif

#endif
