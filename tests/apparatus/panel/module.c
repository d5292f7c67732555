// SPDX-License-Identifier: GPL-2.0-only
/* A controller that speaks I2C itself. To read it would lock it up. */
#include "panel.h"

#define CONTROL_CO	0x80	/* another control byte follows the next byte */
#define CONTROL_RS	0x40

static u8 module_address(const struct panel_config *config)
{
	if (config->board != BOARD_MODULE)
		return 0;
	return config->model == CHIP_US2066 ? 0x3c : 0x3e;
}

static void module_power_on(struct panel *panel)
{
	panel->host_drives = 0;
}

static void module_write(struct panel *panel, unsigned int index, u8 byte, s64 now)
{
	if (!index || panel->expects_control) {
		panel->control_byte = byte;
		panel->expects_control = false;
		return;
	}
	panel->expects_control = panel->control_byte & CONTROL_CO;
	pins_deliver(panel, panel->control_byte & CONTROL_RS, byte, now);
}

const struct i2c_chip module_chip = { module_address, module_power_on, module_write };
