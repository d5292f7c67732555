/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that -d picked. What goes wrong here is explained, and is fatal. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <linux/textlcd.h>

#include "base/errors.h"
#include "base/strings.h"

struct display {
	const char *path;
	char name[32];	/* as in sysfs */
	int file;
	struct textlcd_info info;
	bool no_wait;
};

/* Takes a path, a name such as lcd1, or a number. */
void display_choose(struct display *display, const char *choice);
/* "lcdctl", with the -d that picks that display. Every command that is advised begins so. */
const char *display_command(void);
void display_open(struct display *display, bool writing);

void display_write(const struct display *display, const void *bytes, size_t size);
/* Stops where a row is full, and then returns false. */
bool display_write_what_fits(const struct display *display, const void *bytes, size_t size);
void display_put(const struct display *display, const char *text);
void display_ioctl(const struct display *display, unsigned long request, void *argument);
/* Returns when all that has been written is on the glass. */
void display_wait(const struct display *display);
/* Ends a command: as display_wait(), but with --no-wait it only reports a display that is lost. */
void display_sync(const struct display *display);
void display_read(const struct display *display, struct string *text);

/* Returns whether the slot is defined. */
bool display_get_glyph(const struct display *display, int slot, struct textlcd_glyph *glyph);
void display_set_modes(const struct display *display, uint32_t mask, uint32_t modes);
uint32_t display_get_modes(const struct display *display);

/* Dies unless the display takes UTF-8, which @what needs. */
void display_need_unicode(const struct display *display, const char *what);
bool display_takes_unicode(const struct display *display);

/* A sysfs attribute, or with "brightness" or "multi_" in its name one of the backlight's. */
const char *attribute_path(const struct display *display, const char *name);
bool attribute_exists(const struct display *display, const char *name);
const char *attribute_get(const struct display *display, const char *name);
int attribute_number(const struct display *display, const char *name);
/* Dies if attribute_set() would be refused. A command asks before its first change. */
void attribute_need_writable(const struct display *display, const char *name);
void attribute_set(const struct display *display, const char *name, const char *value);

/* Sets errno if @path does not open. Unlike access(), this honours set-uid and capabilities. */
bool can_open(const char *path, int flags);

/* It has no backlight to put out, and goes dark itself. */
static inline bool display_is_oled(const struct display *display)
{
	return display->info.model == TEXTLCD_MODEL_WS0010 ||
	       display->info.model == TEXTLCD_MODEL_US2066;
}

#endif
