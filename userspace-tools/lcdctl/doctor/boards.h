/* SPDX-License-Identifier: GPL-2.0-only */
/* Which I2C boards the addresses that answer may be, and their lines for config.txt. */
#ifndef LCDCTL_BOARDS_H
#define LCDCTL_BOARDS_H

#include <stdbool.h>

#define I2C_ADDRESSES		128
/* Only with a module there can there be a backlight chip. */
#define AIP31068_ADDRESS	0x3e

/* In the place of a port bit. */
#define NOT_WIRED		255

/* The chip that is on the bus. */
enum chip {
	PCF8574,
	MCP230XX,
	AIP31068,
	ST7032,
	US2066,
};

/* Of a PCF8574. D5 to D7 follow D4. */
struct port_bits {
	int rs, rw, enable, d4, light;
};

/* What the I2C overlay gives a board unless it is told otherwise. */
struct board_defaults {
	enum chip chip;
	int address, columns;
	int backlight;	/* the address of the backlight's chip, or 0 */
	struct port_bits bits;
};

/* Those of the usual backpack, if @name is no board's. */
struct board_defaults board_defaults(const char *name);

bool is_display_address(int address);
/* Of a controller that speaks I2C itself. */
bool is_module_address(int address);
bool is_backlight_address(int address);

/* Prints a line for each board that fits, likeliest first, with @parameters added. */
void print_boards(int address, const bool answers[I2C_ADDRESSES], const char *parameters);
/* Says that what answers as a character OLED may be none. */
void note_graphic_oled(void);

#endif
