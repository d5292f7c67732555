// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574, whose port is a panel's pins. */
#include <linux/bits.h>

#include "panel.h"

/* A 0 pulls its pin down hard. A 1 is so weak that the chip may drive a data line. */
static void port_to_pins(struct panel *panel, u16 *levels, u16 *drives)
{
	unsigned int bit;

	*levels = 0;
	*drives = 0;
	for (bit = 0; bit < 8; bit++) {
		unsigned int pin = panel->state.config.port_pins[bit];
		bool high = panel->backpack_port >> bit & 1;

		if (pin < PINS) {
			*levels |= high << pin;
			*drives |= (!high || pin >= PIN_RS) << pin;
		}
	}
}

static void backpack_power_on(struct panel *panel)
{
	panel->backpack_port = 0xff;
	port_to_pins(panel, &panel->host_levels, &panel->host_drives);
}

static void write_port(struct panel *panel, unsigned int index, u8 byte, s64 now)
{
	u16 levels, drives;

	panel->backpack_port = byte;
	port_to_pins(panel, &levels, &drives);
	pins_drive(panel, levels, drives, now);
}

static u8 read_port(struct panel *panel, s64 now)
{
	u16 levels = pins_sample(panel, now);
	u8 byte = panel->backpack_port;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		unsigned int pin = panel->state.config.port_pins[bit];

		/* The base of the usual backlight transistor holds its pin low. */
		if (pin == PIN_LIGHT ? !panel->state.config.light_active_low :
				       pin < PINS && !(levels & BIT(pin)))
			byte &= ~BIT(bit);
	}
	return byte;
}

static u8 backpack_address(const struct panel_config *config)
{
	return config->backpack;
}

const struct i2c_chip backpack_chip = {
	backpack_address, backpack_power_on, write_port, read_port,
};
