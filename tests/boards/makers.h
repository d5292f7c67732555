/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARDS_MAKERS_H
#define BOARDS_MAKERS_H

#include "guest.h"

/*
 * Fails unless every register of the selected panel's chips is as the code of @board's maker
 * would leave it from @at_power_on, or the manual's boards.md says why it is not.
 */
void check_against_maker(const char *board, const struct panel_state *at_power_on);

#endif
