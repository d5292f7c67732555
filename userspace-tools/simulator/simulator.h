/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver without its hardware, for the Python package's simulator. The caller makes one call
 * at a time, over all simulators. Errors are negative errnos, as in the kernel.
 */
#ifndef SIMULATOR_H
#define SIMULATOR_H

#include "core/display.h"
#include "render/frame.h"
#include "../viewer/sight.h"

struct simulator {
	struct textlcd *lcd;
	struct textlcd_frame frame;
	ktime_t now;
	enum textlcd_rom fitted_rom;	/* the panel's, whatever the driver is told later */
	bool is_unplugged;
};

/* What a person would read in a cell; and for tests, the controller's code and cursor there. */
struct simulator_cell {
	u32 character;
	u16 code;	/* TEXTLCD_NO_BYTE if the cell is off */
	bool underline, blink;
};

/* NULL if there is no such display, or no memory. Close its files before it is removed. */
struct simulator *simulator_create(unsigned int columns, unsigned int rows, const char *rom);
void simulator_remove(struct simulator *sim);
void simulator_plug(struct simulator *sim, bool is_in);
/* Moves the clock on. Returns how long it then is until something may change by itself. */
s64 simulator_advance(struct simulator *sim, s64 ns);
void simulator_look(struct simulator *sim, struct sight *sight,
		    struct simulator_cell cells[SIGHT_CELLS]);

/* As the system calls of these names, on the display's device. */
struct file *simulator_open(struct simulator *sim);
void simulator_close(struct simulator *sim, struct file *file);
long simulator_write(struct simulator *sim, struct file *file, u8 *bytes, size_t size);
long simulator_read(struct simulator *sim, struct file *file, u8 *bytes, size_t size);
long simulator_ioctl(struct simulator *sim, struct file *file, unsigned int request, void *argument);
long simulator_poll(struct simulator *sim, struct file *file);
long simulator_sync(struct simulator *sim);

/* Stores @value in an attribute of the display or its light or, if that is NULL, fills in @text. */
long simulator_attribute(struct simulator *sim, const char *name, const char *value,
			 char text[SYSFS_TEXT_SIZE]);

#endif
