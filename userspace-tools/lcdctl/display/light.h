/* SPDX-License-Identifier: GPL-2.0-only */
/* How the backlight is set at present. */
#ifndef LCDCTL_LIGHT_H
#define LCDCTL_LIGHT_H

#include "display.h"

/* The most of one colour in 0xRRGGBB. */
#define LIGHT_FULL	0xff

int light_percent(const struct display *display);
/* As 0xRRGGBB. */
int light_colour(const struct display *display);

#endif
