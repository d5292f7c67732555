/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a guest test usually needs. */
#ifndef GUEST_H
#define GUEST_H

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/textlcd.h>

#include "panel.h"
#include "system.h"

/* A different shape for each @n, none of them blank. */
struct textlcd_glyph glyph_number(int slot, int n);
void define_glyph(int lcd, int slot, int n);
bool shows_glyph(const struct cell *cell, int n);

void set_cursor(int lcd, int row, int column);
void set_modes(int lcd, uint32_t mask, uint32_t modes);

/* Fills every cell of the selected panel with letters, each of which changes with @n. */
const char *full_screen(int n);

/* Opens the display as the shell's > does, writes @text and closes it. */
void replace_with(const char *text);

/* From the write to the last cell changed, for a frame in which every cell changes. */
int64_t time_frame(int lcd, int n);

/*
 * Where polling does not pay, the driver polls only for a short trial each minute.
 * Waits for the next, and heals so that the whole of it is still to come.
 * Returns how many polls a 20x4 frame must then have at @khz.
 */
int await_polling(int lcd, int khz);

/* Since the mark, the longest for which a cell or the line mode was not as it was then. */
int64_t longest_disturbance(void);

/* How much of its period @pwm is high, rounded; 0 if it is stopped. */
int duty_percent(enum panel_pwm pwm);

/* Adafruit's plate is two devices. Either function leaves panel 0, its glass, selected. */
int attach_plate(void);
void detach_plate(void);
/* Adds only the plate's expander, on panel 0, with no display bound to its lines. */
void add_plate_expander(void);

/* Starts or ends programs that never sleep, until there are this many. */
void set_load(int programs);

#endif
