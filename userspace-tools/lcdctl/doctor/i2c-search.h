/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Looking for displays on I2C. Nothing is read and no data is written, and no
 * address is tried that a driver holds. Each function says so if something
 * keeps it from looking.
 */
#ifndef LCDCTL_I2C_SEARCH_H
#define LCDCTL_I2C_SEARCH_H

#include <stdbool.h>

#include "device.h"

/*
 * On the header's bus, and on @bus too; the others may serve cameras and monitors.
 * Returns false if they were searched and nothing was found.
 */
bool search_for_displays(int bus);

/* For a module that a driver holds: its backlight chip, if any, tells which it is. */
void identify_module(int bus, int address);
/* The address of a backlight chip that answers and is not the @named one, or 0. */
int find_other_backlight(int bus, int named);

/* Says why an ST7032 may not be found. */
void note_pull_ups(void);

#endif
