// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "base/strings.h"
#include "boards.h"
#include "findings.h"

struct board {
	const char *name;
	enum chip chip;
	int backlight;	/* the address of the backlight's chip, or 0 */
	const char *sold_as;	/* NULL for an old name, which still works but is not suggested */
};

/*
 * The likelier boards come first. But DFRobot's V1.1 comes before Waveshare's module at the
 * same addresses, because Waveshare's line sets four times the current that DFRobot does.
 */
static const struct board boards[] = {
	{ "grove-rgb", AIP31068, 0x62, "Grove LCD RGB Backlight, up to V4" },
	{ "grove-rgb-v5", AIP31068, 0x30, "Grove LCD RGB Backlight V5" },
	{ "waveshare-rgb", AIP31068, 0x60, "Waveshare LCD1602 RGB, Surenoo RGB" },
	{ "dfrobot-rgb", AIP31068, 0x60, "DFRobot LCD1602 RGB V1.0" },
	{ "dfrobot-v1.0", AIP31068, 0x60, "DFRobot LCD1602 V1.0, one colour" },
	{ "dfrobot-rgb-v2", AIP31068, 0x2d, "DFRobot LCD1602 RGB V2.0" },
	{ "dfrobot-v1.1", AIP31068, 0x6b, "DFRobot LCD1602 V1.1, one colour" },
	{ "waveshare", AIP31068, 0x6b, "Waveshare LCD1602 I2C; sets 42 mA where DFRobot sets 10" },
	{ "dfrobot-rgb-v1.1", AIP31068, 0x6b, NULL },
	{ "grove", AIP31068, 0, "Grove 16x2 LCD, one colour" },
	{ "aip31068", AIP31068, 0, "another AiP31068 module" },
	{ "aqm0802", ST7032, 0, "AQM0802" },
	{ "aqm1602", ST7032, 0, "AQM1602" },
	{ "st7032", ST7032, 0, "another ST7032 module" },
	{ "us2066", US2066, 0, "Newhaven's character OLEDs; try it first for others" },
	{ "ssd1311", US2066, 0, "Wide.HK OLED and its like, dark with us2066" },
	{ "so1602a", US2066, 0, "SO1602A or SO2002A OLED" },
	{ "nhd-0216aw", US2066, 0, "Newhaven NHD-0216AW or NHD-0216MW OLED" },
	{ "usual", PCF8574, 0, "most backpacks; Joy-IT SBC-LCD16x2 if at 0x27" },
	{ "lcm1602", PCF8574, 0, "\"Robot Arduino LCM1602\" backpack" },
	{ "mjkdz", PCF8574, 0, "mjkdz or GY-I2CLCD backpack" },
	{ "lcdxio", PCF8574, 0, "ElectroFun LCDXIO backpack" },
	{ "joy-it", PCF8574, 0, "Joy-IT RB-LCD-16x2 or RB-LCD-20x4" },
	{ "adafruit-backpack", MCP230XX, 0, "Adafruit I2C/SPI backpack; Joy-IT SBC-LCD16x2 if at 0x21" },
	{ "adafruit-plate", MCP230XX, 0, "Adafruit plate, with five buttons" },
};

static const int default_address[] = {
	[PCF8574] = 0x27,
	[MCP230XX] = 0x20,
	[AIP31068] = AIP31068_ADDRESS,
	[ST7032] = 0x3e,
	[US2066] = 0x3c,
};

/* The port bits of each backpack with a PCF8574. The first is the usual one's. */
static const struct {
	const char *name;
	struct port_bits bits;
} backpacks[] = {
	{ "usual", { .rs = 0, .rw = 1, .enable = 2, .d4 = 4, .light = 3 } },
	{ "mjkdz", { .rs = 6, .rw = 5, .enable = 4, .d4 = 0, .light = 7 } },
	{ "lcdxio", { .rs = 4, .rw = 5, .enable = 6, .d4 = 0, .light = 7 } },
	{ "joy-it", { .rs = 4, .rw = 5, .enable = 7, .d4 = 0, .light = NOT_WIRED } },
};

struct board_defaults board_defaults(const char *name)
{
	struct board_defaults defaults = { .chip = PCF8574, .bits = backpacks[0].bits };

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		if (strcmp(boards[i].name, name) == 0) {
			defaults.chip = boards[i].chip;
			defaults.backlight = boards[i].backlight;
		}
	}
	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++)
		if (strcmp(backpacks[i].name, name) == 0)
			defaults.bits = backpacks[i].bits;
	defaults.address = default_address[defaults.chip];
	defaults.columns = strcmp(name, "aqm0802") == 0 ? 8 : 16;
	return defaults;
}

static bool may_be_at(enum chip chip, int address)
{
	/* An expander's three jumpers set the low bits. The second range is the PCF8574A's. */
	if (chip == PCF8574 || chip == MCP230XX)
		return (address & ~7) == 0x20 || (chip == PCF8574 && (address & ~7) == 0x38);
	return (chip == US2066 ? address & ~1 : address) == default_address[chip];
}

bool is_module_address(int address)
{
	return may_be_at(AIP31068, address) || may_be_at(US2066, address);
}

bool is_display_address(int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (may_be_at(boards[i].chip, address))
			return true;
	return false;
}

bool is_backlight_address(int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (address && boards[i].backlight == address)
			return true;
	return false;
}

void note_graphic_oled(void)
{
	note("A graphic OLED (SSD1306, SH1106) has the same address, and is far commoner.",
	     "textlcd cannot drive one. A character OLED has a gap between its cells, and a size such as 16x2.");
}

static void warn_of_writes(int address)
{
	note(text_of("The chip at %#x is taken for a backlight, but it may be a sensor, a DAC or a clock.",
		     address),
	     text_of("Each line marked [%#x] writes to it every few seconds. Use one only if it is part of the display.",
		     address));
}

void print_boards(int address, const bool answers[I2C_ADDRESSES], const char *parameters)
{
	bool is_written[I2C_ADDRESSES] = {};

	for (const struct board *board = boards; board < boards + ARRAY_SIZE(boards); board++) {
		char line[512], addr[16] = "", mark[16] = "";

		if (!board->sold_as || !may_be_at(board->chip, address) ||
		    (board->backlight && !answers[board->backlight]))
			continue;
		if (address != default_address[board->chip])
			snprintf(addr, sizeof(addr), ",addr=%#x", address);
		if (board->backlight) {
			snprintf(mark, sizeof(mark), " [%#x]", board->backlight);
			is_written[board->backlight] = true;
		}
		snprintf(line, sizeof(line), "board=%s%s%s", board->name, addr, parameters);
		printf("  dtoverlay=textlcd-i2c,%-33s  %s%s\n", line, board->sold_as, mark);
	}

	for (int other = 0; other < I2C_ADDRESSES; other++)
		if (is_written[other])
			warn_of_writes(other);
	if (may_be_at(US2066, address))
		note_graphic_oled();
}
