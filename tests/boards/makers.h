/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARDS_MAKERS_H
#define BOARDS_MAKERS_H

#include "guest.h"

/*
 * Fails unless the simulated controller's settings and the backlight chip's registers are as
 * the code of @board's maker would leave them from @at_power_on, but for the differences that
 * makers.c lists. Display memory, the address counter and an expander's registers are left out.
 */
void check_against_maker(const char *board, const struct panel_state *at_power_on);

#endif
