// SPDX-License-Identifier: GPL-2.0-only
/*
 * WiseChip's US2066 and Solomon's SSD1311, for OLEDs on I2C. A function set opens
 * a second table of instructions, and from that a third is reached.
 */
#include <linux/limits.h>
#include <linux/time64.h>

#include "model-hd44780.h"

#define US2066_FIRST_TABLE		(HD44780_FUNCTION | HD44780_FUNCTION_TWO_LINES)
#define US2066_SECOND_TABLE		(US2066_FIRST_TABLE | 0x02)

/* In the second table. The two selections are followed by a byte of data. */
#define US2066_UPRIGHT			0x06
#define US2066_TWO_LINES		0x08
#define US2066_FOUR_LINES		0x09
#define US2066_SELECT_REGULATOR		0x71
#define US2066_SELECT_ROM		0x72
#define US2066_CLOSE_THIRD_TABLE	0x78
#define US2066_OPEN_THIRD_TABLE		0x79
#define US2066_NO_SCROLL		0x80

/* On 3.3 V a pin of the chip should keep the regulator off, so this suits either supply. */
#define US2066_REGULATOR_ON		0x5c
/* Both have eight glyph slots. A is laid out as the KS0073's; C has ASCII and kana as usual. */
#define US2066_ROM_A			0x00
#define US2066_ROM_C			0x08

/* In the third table. Each is followed by its value, which is sent as an instruction. */
#define US2066_FADE			0x23
#define US2066_BRIGHTNESS		0x81
#define US2066_CLOCK			0xd5
#define US2066_PHASES			0xd9
#define US2066_SEGMENTS			0xda
#define US2066_DESELECT_LEVEL		0xdb
#define US2066_VSL_AND_GPIO		0xdc

#define US2066_NO_FADE			0x00
#define US2066_USUAL_CLOCK		0x70
#define US2066_SEGMENTS_ALTERNATE	0x10

/* Other drivers wait this long for the panel's supply before they turn the display on. */
#define SSD1311_SUPPLY_NS		(100 * NSEC_PER_MSEC)

/* The values of US2066_PHASES, US2066_DESELECT_LEVEL and US2066_VSL_AND_GPIO for one panel. */
struct us2066_drive {
	u8 phases;
	u8 deselect_level;
	u8 gpio;
};

/* In turn, these set the GPIO pin low, floating and high. High powers a Wide.HK module's panel. */
static const struct us2066_drive us2066_power_on_drive = { 0x78, 0x20, 0x02 };
static const struct us2066_drive us2066_newhaven_drive = { 0xf1, 0x40, 0x00 };
static const struct us2066_drive ssd1311_wide_hk_drive = { 0x78, 0x30, 0x03 };

static void us2066_select(struct textlcd_link *link, u8 selection, u8 value)
{
	textlcd_link_instruct(link, selection, 0);
	textlcd_link_send(link, 0, TEXTLCD_ACCESS_DATA, value, link->instruction_ns);
}

static void us2066_set(struct textlcd_link *link, u8 command, u8 value)
{
	textlcd_link_instruct(link, command, 0);
	textlcd_link_instruct(link, value, 0);
}

/*
 * This works from any state. A chip that is in the third table already ignores
 * the first byte, or takes it for a value that it was waiting for.
 */
static void us2066_open_third_table(struct textlcd_link *link)
{
	textlcd_link_instruct(link, US2066_SECOND_TABLE, 0);
	textlcd_link_instruct(link, US2066_OPEN_THIRD_TABLE, 0);
}

static void us2066_set_brightness(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	us2066_open_third_table(link);
	us2066_set(link, US2066_BRIGHTNESS, setup->contrast * U8_MAX / TEXTLCD_FULL_CONTRAST);
	textlcd_link_instruct(link, US2066_CLOSE_THIRD_TABLE, 0);
	textlcd_link_instruct(link, US2066_FIRST_TABLE, 0);
}

static void us2066_set_up_panel(struct textlcd_link *link, const struct textlcd_setup *setup,
				const struct us2066_drive *drive)
{
	bool sequential = setup->options & TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS;

	us2066_open_third_table(link);
	us2066_set(link, US2066_FADE, US2066_NO_FADE);
	us2066_set(link, US2066_CLOCK, US2066_USUAL_CLOCK);
	us2066_set(link, US2066_PHASES, drive->phases);
	us2066_set(link, US2066_DESELECT_LEVEL, drive->deselect_level);
	us2066_set(link, US2066_VSL_AND_GPIO, drive->gpio);
	us2066_set(link, US2066_SEGMENTS, sequential ? 0 : US2066_SEGMENTS_ALTERNATE);
	textlcd_link_instruct(link, US2066_CLOSE_THIRD_TABLE, 0);

	textlcd_link_instruct(link, setup->four_lines ? US2066_FOUR_LINES : US2066_TWO_LINES, 0);
	textlcd_link_instruct(link, US2066_NO_SCROLL, 0);
	if (!(setup->options & TEXTLCD_OPTION_KEEP_ORIENTATION))
		textlcd_link_instruct(link, US2066_UPRIGHT, 0);
	us2066_set_brightness(link, setup);
	textlcd_link_instruct_each(link, setup->control);

	/* The datasheet advises display-off before the ROM's selection, and a Clear after it. */
	if (setup->is_start) {
		textlcd_link_instruct(link, US2066_SECOND_TABLE, 0);
		us2066_select(link, US2066_SELECT_REGULATOR, US2066_REGULATOR_ON);
		us2066_select(link, US2066_SELECT_ROM,
			      setup->rom == TEXTLCD_ROM_KS0073 ? US2066_ROM_A : US2066_ROM_C);
		textlcd_link_instruct(link, US2066_FIRST_TABLE, 0);
	}
}

/* KEEP_ORIENTATION is for the SO1602A, whose libraries also leave the drive as at power-on. */
static void us2066_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	us2066_set_up_panel(link, setup, setup->options & TEXTLCD_OPTION_KEEP_ORIENTATION ?
			    &us2066_power_on_drive : &us2066_newhaven_drive);
}

static void ssd1311_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	us2066_set_up_panel(link, setup, &ssd1311_wide_hk_drive);
	if (setup->is_start)
		textlcd_link_instruct(link, US2066_FIRST_TABLE, SSD1311_SUPPLY_NS);
}

/* The datasheets give none of these times. They are what the chips' libraries allow. */
#define US2066_COMMON \
	.id = TEXTLCD_MODEL_US2066, \
	.rom = TEXTLCD_ROM_KS0073, \
	.selects_rom = true, \
	.power_up_ms = 100, \
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS, \
	.clear_clocks = HD44780_CLEAR_CLOCKS, \
	.set_contrast = us2066_set_brightness

#define US2066_TRAITS .four_line_pitch = 0x20, .max_columns = 20, .no_5x10 = true, .is_oled = true

const struct textlcd_model_desc textlcd_us2066 = {
	US2066_COMMON,
	.name = "us2066",
	/* Newhaven and Sunlike run even their two-row modules in four-line mode. */
	.traits = { US2066_TRAITS, .always_four_lines = true },
	.contrast = 50,		/* as at power-on */
	.options = TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS | TEXTLCD_OPTION_KEEP_ORIENTATION,
	.set_up = us2066_set_up,
};

const struct textlcd_model_desc textlcd_ssd1311 = {
	US2066_COMMON,
	.name = "ssd1311",
	.traits = { US2066_TRAITS },
	.contrast = 100,	/* as in Wide.HK's sample */
	.set_up = ssd1311_set_up,
};
