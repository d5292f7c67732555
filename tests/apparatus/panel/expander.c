// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's backpack, with an MCP23008, and its plate, with an MCP23017 in bank 0. */
#include <linux/string.h>

#include "panel.h"

enum { IODIR = 0, GPPU = 6, GPIO = 9, OLAT = 10, REGISTERS };

#define PLATE_RED	6
#define PLATE_KEYS	0x1f

/* The line that each of the panel's pins is on, counting from 1. */
static const u8 backpack_lines[PINS] = {
	[PIN_RS] = 2, [PIN_E1] = 3, [4] = 4, [5] = 5, [6] = 6, [7] = 7, [PIN_LIGHT] = 8,
};

static const u8 plate_lines[PINS] = {
	[PIN_RS] = 16, [PIN_RW] = 15, [PIN_E1] = 14, [4] = 13, [5] = 12, [6] = 11, [7] = 10,
};

static bool is_plate(const struct panel *panel)
{
	return panel->state.config.board == BOARD_ADAFRUIT_PLATE;
}

static const u8 *lines_of(const struct panel *panel)
{
	return is_plate(panel) ? plate_lines : backpack_lines;
}

static u8 expander_address(const struct panel_config *config)
{
	return config->board == BOARD_ADAFRUIT_PLATE ? 0x20 :
	       config->board == BOARD_ADAFRUIT_BACKPACK ? 0x21 : 0;
}

/* The registers are kept in pairs, A and B, whichever the chip. */
static u16 pair(const struct panel *panel, unsigned int name)
{
	return panel->state.registers[2 * name] | panel->state.registers[2 * name + 1] << 8;
}

static unsigned int next_register(struct panel *panel)
{
	unsigned int at = (is_plate(panel) ? panel->pointer : 2 * panel->pointer) % (2 * REGISTERS);

	panel->pointer++;
	return at;
}

static void show_colour(struct panel *panel)
{
	u16 lit = (~pair(panel, IODIR) & ~pair(panel, OLAT)) >> PLATE_RED;

	if (is_plate(panel))
		pins_set_colour(panel, lit & 1 ? 255 : 0, lit & 2 ? 255 : 0, lit & 4 ? 255 : 0);
}

static u16 lines_to_pins(const struct panel *panel, u16 lines)
{
	unsigned int pin;
	u16 pins = 0;

	for (pin = 0; pin < PINS; pin++)
		if (lines_of(panel)[pin])
			pins |= (lines >> (lines_of(panel)[pin] - 1) & 1) << pin;
	return pins;
}

static void expander_power_on(struct panel *panel)
{
	memset(panel->state.registers, 0, sizeof(panel->state.registers));
	memset(panel->state.registers + 2 * IODIR, 0xff, 2);
	panel->host_drives = 0;
	show_colour(panel);
}

static void expander_write(struct panel *panel, unsigned int index, u8 byte, s64 now)
{
	unsigned int at;

	if (!index) {
		panel->pointer = byte;
		return;
	}

	at = next_register(panel);
	panel->state.registers[at / 2 == GPIO ? at + 2 : at] = byte;
	pins_drive(panel, lines_to_pins(panel, pair(panel, OLAT)),
		   lines_to_pins(panel, ~pair(panel, IODIR)), now);
	show_colour(panel);
}

/* A key with no pull-up floats, and here it floats to "pressed". */
static u16 read_lines(struct panel *panel, s64 now)
{
	u16 inputs = pair(panel, GPPU) & PLATE_KEYS & ~panel->state.config.keys;
	u16 pins = pins_sample(panel, now);
	unsigned int pin;

	for (pin = 0; pin < PINS; pin++)
		if (lines_of(panel)[pin])
			inputs |= (pins >> pin & 1) << (lines_of(panel)[pin] - 1);
	return (inputs & pair(panel, IODIR)) | (pair(panel, OLAT) & ~pair(panel, IODIR));
}

static u8 expander_read(struct panel *panel, s64 now)
{
	unsigned int at = next_register(panel);

	return at / 2 == GPIO ? read_lines(panel, now) >> at % 2 * 8 : panel->state.registers[at];
}

const struct i2c_chip expander_chip = {
	expander_address, expander_power_on, expander_write, expander_read,
};
