// SPDX-License-Identifier: GPL-2.0-only
/* Prints what the first simulated panel shows. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include "glass.h"

int main(void)
{
	int panel = open("/dev/panel0", O_RDONLY);
	struct panel_state state;
	struct glass glass;

	if (panel < 0 || ioctl(panel, PANEL_GET_STATE, &state))
		err(1, "/dev/panel0");

	glass_from_chips(&glass, &state.config, state.chips);
	puts(glass_text(&glass, &state.config));
	return 0;
}
