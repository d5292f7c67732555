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

#endif
