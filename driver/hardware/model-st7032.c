// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix's ST7032i, on I2C. It makes its own V0, by a second table of instructions. */

#include <linux/math.h>
#include <linux/time64.h>

#include "model-hd44780.h"

#define ST7032_FUNCTION_EXTENDED	0x01
#define ST7032_BIAS_FIFTH_183_HZ	0x14
#define ST7032_POWER			0x50	/* with bits 4 and 5 of the contrast */
#define ST7032_POWER_BOOSTER		0x04
#define ST7032_FOLLOWER_ON		0x6c
#define ST7032_CONTRAST			0x70	/* with bits 0 to 3 */
#define ST7032_MAX_CONTRAST		63

#define ST7032_FOLLOWER_NS		(200 * NSEC_PER_MSEC)

/* Sets every register that makes V0, the contrast voltage, so this serves a heal as well. */
static void st7032_set_contrast(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	u8 level = DIV_ROUND_CLOSEST(setup->contrast * ST7032_MAX_CONTRAST, TEXTLCD_FULL_CONTRAST);
	u8 booster = setup->options & TEXTLCD_OPTION_SUPPLY_5V ? 0 : ST7032_POWER_BOOSTER;

	textlcd_link_instruct(link, setup->function | ST7032_FUNCTION_EXTENDED, 0);
	textlcd_link_instruct(link, ST7032_BIAS_FIFTH_183_HZ, 0);
	textlcd_link_instruct(link, ST7032_CONTRAST | (level & 0x0f), 0);
	textlcd_link_instruct(link, ST7032_POWER | booster | level >> 4, 0);
	textlcd_link_instruct(link, ST7032_FOLLOWER_ON, setup->cold ? ST7032_FOLLOWER_NS : 0);
	textlcd_link_instruct(link, setup->function, 0);
}

static void st7032_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	textlcd_link_instruct(link, setup->function, 0);
	st7032_set_contrast(link, setup);
	textlcd_link_instruct_each(link, setup->control);
}

const struct textlcd_model_desc textlcd_st7032 = {
	.name = "st7032",
	.id = TEXTLCD_MODEL_ST7032,
	.traits = { .no_5x10 = true },
	.rom = TEXTLCD_ROM_ST7032,
	.contrast = 63,		/* percent: level 40 of 63, where other drivers start */
	.options = TEXTLCD_OPTION_SUPPLY_5V,
	.power_up_ms = 40,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = HD44780_CLEAR_CLOCKS,
	.set_up = st7032_set_up,
	.set_contrast = st7032_set_contrast,
};
