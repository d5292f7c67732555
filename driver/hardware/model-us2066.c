// SPDX-License-Identifier: GPL-2.0-only
/*
 * WiseChip's US2066 and Solomon's SSD1311, for OLEDs on I2C. A function set opens
 * a second table of instructions, and from that a third is reached.
 */
#include <linux/array_size.h>
#include <linux/limits.h>

#include "model-hd44780.h"

#define US2066_FIRST_TABLE		(HD44780_FUNCTION | HD44780_FUNCTION_TWO_LINES)
#define US2066_SECOND_TABLE		(US2066_FIRST_TABLE | 0x02)

/* In the second table. The two selections are followed by a byte of data. */
#define US2066_UPRIGHT			0x06
#define US2066_FOUR_LINES		0x09
#define US2066_SELECT_REGULATOR		0x71
#define US2066_SELECT_ROM		0x72
#define US2066_CLOSE_THIRD_TABLE	0x78
#define US2066_OPEN_THIRD_TABLE		0x79
#define US2066_NO_SCROLL		0x80

/* On 3.3 V a pin of the chip keeps the regulator off, so this suits either supply. */
#define US2066_REGULATOR_ON		0x5c
/* Each with eight glyph slots. */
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

#define US2066_SEGMENTS_ALTERNATE	0x10

/* Only noise changes these, so they are put back as they are at power-on. */
static const u8 us2066_power_on_values[][2] = {
	{ US2066_FADE, 0x00 },
	{ US2066_CLOCK, 0x70 },
	{ US2066_PHASES, 0x78 },
	{ US2066_DESELECT_LEVEL, 0x20 },
	{ US2066_VSL_AND_GPIO, 0x02 },
};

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

/* ROM A is laid out as the KS0073's. ROM C has ASCII and kana in their usual places. */
static void us2066_adjust(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	us2066_open_third_table(link);
	us2066_set(link, US2066_BRIGHTNESS, setup->contrast * U8_MAX / TEXTLCD_FULL_CONTRAST);
	textlcd_link_instruct(link, US2066_CLOSE_THIRD_TABLE, 0);
	us2066_select(link, US2066_SELECT_ROM,
		      setup->rom == TEXTLCD_ROM_KS0073 ? US2066_ROM_A : US2066_ROM_C);
	textlcd_link_instruct(link, US2066_FIRST_TABLE, 0);
}

static void us2066_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	bool sequential = setup->options & TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS;
	unsigned int i;

	us2066_open_third_table(link);
	for (i = 0; i < ARRAY_SIZE(us2066_power_on_values); i++)
		us2066_set(link, us2066_power_on_values[i][0], us2066_power_on_values[i][1]);
	us2066_set(link, US2066_SEGMENTS, sequential ? 0 : US2066_SEGMENTS_ALTERNATE);
	textlcd_link_instruct(link, US2066_CLOSE_THIRD_TABLE, 0);

	us2066_select(link, US2066_SELECT_REGULATOR, US2066_REGULATOR_ON);
	textlcd_link_instruct(link, US2066_FOUR_LINES, 0);
	textlcd_link_instruct(link, US2066_NO_SCROLL, 0);
	if (!(setup->options & TEXTLCD_OPTION_KEEP_ORIENTATION))
		textlcd_link_instruct(link, US2066_UPRIGHT, 0);

	us2066_adjust(link, setup);
	textlcd_link_instruct_each(link, setup->control);
}

const struct textlcd_model_desc textlcd_us2066 = {
	.name = "us2066",
	.id = TEXTLCD_MODEL_US2066,
	/* Its makers run even two rows so. In two-line mode each would be lit twice as long. */
	.traits = { .four_line_pitch = 0x20, .always_four_lines = true, .no_5x10 = true,
		    .is_oled = true },
	.rom = TEXTLCD_ROM_KS0073,
	.contrast = 50,		/* as at power-on */
	.options = TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS | TEXTLCD_OPTION_KEEP_ORIENTATION,
	/* Its datasheet gives none of these times. They are what its libraries allow. */
	.power_up_ms = 100,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = HD44780_CLEAR_CLOCKS,
	.set_up = us2066_set_up,
	.adjust = us2066_adjust,
};
