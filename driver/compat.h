/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Lets the driver, written for the newest kernel, build on 6.1 and later.
 * Kbuild puts it before every file, so it must stay small: a large header here
 * would be compiled dozens of times, on a Pi, at each upgrade of its kernel.
 * Headers that older kernels lack are in compat/.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

/* In 6.12, <linux/array_size.h> needs this and does not include it. */
#include <linux/build_bug.h>

/* Stable and Raspberry Pi kernels take backports, so Kbuild looks in the headers. */
#ifndef TEXTLCD_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifndef TEXTLCD_HAVE_HRTIMER_SETUP
#define hrtimer_setup(timer, callback, clock, mode) do {	\
	hrtimer_init(timer, clock, mode);			\
	(timer)->function = callback;				\
} while (0)
#endif

/* What a tty's write operation returns, and the count that it takes. */
#ifdef TEXTLCD_HAVE_TTY_WRITE_SSIZE_T
#define tty_write_ssize_t ssize_t
#define tty_write_size_t size_t
#else
#define tty_write_ssize_t int
#define tty_write_size_t int
#endif

/* The member of struct i2c_driver that takes a probe with one argument. */
#ifdef TEXTLCD_HAVE_I2C_PROBE_NEW
#define i2c_probe probe_new
#else
#define i2c_probe probe
#endif

#endif
