/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What LCDd and a driver of its API 0.5 agree on. No package has LCDd's own header.
 * Coordinates count from 1, text is counted in bytes, and levels are thousandths.
 */
#ifndef LCDD_H
#define LCDD_H

/*
 * LCDd's record of a driver: pointers to the driver's symbols, and then these.
 * Its versions differ in how many pointers come first, but not in the API number.
 */
struct lcdd_driver;

struct lcdd_services {
	const char *(*get_info)(struct lcdd_driver *driver);
	const char *name;	/* that of the driver's section in LCDd.conf */
	const char *file;
	void *module;
	void *data;		/* the driver's own */
	int (*store_data)(struct lcdd_driver *driver, void *data);
	short (*get_bool)(const char *section, const char *key, int skip, short otherwise);
	long (*get_int)(const char *section, const char *key, int skip, long otherwise);
	double (*get_float)(const char *section, const char *key, int skip, double otherwise);
	const char *(*get_string)(const char *section, const char *key, int skip,
				  const char *otherwise);
};

#define LCDD_FULL	1000

enum lcdd_level { LCDD_ERROR = 1, LCDD_WARNING = 2 };

/* LCDd's log. */
__attribute__((format(printf, 2, 3))) void report(int level, const char *format, ...);

enum lcdd_cursor { LCDD_CURSOR_OFF = 0, LCDD_CURSOR_BLOCK = 4 };

/* The big digit that stands for a colon. */
#define LCDD_COLON	10

enum lcdd_icon {
	LCDD_BLOCK = 0x100,
	LCDD_HEART_OPEN = 0x108, LCDD_HEART_FILLED,
	LCDD_UP = 0x110, LCDD_DOWN, LCDD_LEFT, LCDD_RIGHT,
	LCDD_BOX_OFF = 0x120, LCDD_BOX_ON, LCDD_BOX_GREY,
	LCDD_SELECTOR_AT_LEFT = 0x128, LCDD_SELECTOR_AT_RIGHT,
	LCDD_ELLIPSIS = 0x130,
	/* These have two cells to themselves. */
	LCDD_STOP = 0x200, LCDD_PAUSE, LCDD_PLAY, LCDD_PLAY_BACKWARDS, LCDD_FORWARD, LCDD_REWIND,
	LCDD_NEXT, LCDD_PREVIOUS, LCDD_RECORD,
};

/* All that LCDd looks for in this driver. */
#pragma GCC visibility push(default)

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int textlcd_init(struct lcdd_driver *driver);
void textlcd_close(struct lcdd_driver *driver);
const char *textlcd_get_info(struct lcdd_driver *driver);
int textlcd_width(struct lcdd_driver *driver);
int textlcd_height(struct lcdd_driver *driver);
void textlcd_clear(struct lcdd_driver *driver);
void textlcd_flush(struct lcdd_driver *driver);
void textlcd_string(struct lcdd_driver *driver, int x, int y, const char *text);
void textlcd_chr(struct lcdd_driver *driver, int x, int y, char c);
void textlcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int level, int pattern);
void textlcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int level, int pattern);
void textlcd_num(struct lcdd_driver *driver, int x, int digit);
int textlcd_icon(struct lcdd_driver *driver, int x, int y, int icon);
void textlcd_cursor(struct lcdd_driver *driver, int x, int y, int type);
void textlcd_backlight(struct lcdd_driver *driver, int on);
int textlcd_get_brightness(struct lcdd_driver *driver, int on);
void textlcd_set_brightness(struct lcdd_driver *driver, int on, int level);
int textlcd_get_contrast(struct lcdd_driver *driver);
void textlcd_set_contrast(struct lcdd_driver *driver, int level);
const char *textlcd_get_key(struct lcdd_driver *driver);

#pragma GCC visibility pop

#endif
