/* SPDX-License-Identifier: GPL-2.0-only */
/* What can be set in sysfs, and given a first value in the device tree. */
#ifndef TEXTLCD_SETTINGS_H
#define TEXTLCD_SETTINGS_H

#include <linux/types.h>

#define TEXTLCD_FULL_CONTRAST	100

enum textlcd_overflow {
	TEXTLCD_OVERFLOW_SCROLL,
	TEXTLCD_OVERFLOW_WRAP,
	TEXTLCD_OVERFLOW_CLIP,
	TEXTLCD_OVERFLOW_WORDS,
};

enum textlcd_on_shutdown {
	TEXTLCD_SHUTDOWN_BLANK,
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_STATUS,
};

/* Each is a u32, so that one table in sysfs.c can describe them all. */
struct textlcd_settings {
	u32 contrast;
	u32 scroll_step_ms;
	u32 scroll_pause_ms;
	u32 overflow;		/* enum textlcd_overflow */
	u32 dialect;		/* enum textlcd_dialect */
	u32 rom;		/* enum textlcd_rom */
	u32 refresh_ms;
	u32 backlight_timeout_ms;
	u32 on_shutdown;	/* enum textlcd_on_shutdown */
};

#endif
