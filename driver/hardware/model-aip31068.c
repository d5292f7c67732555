// SPDX-License-Identifier: GPL-2.0-only
/* Wuxi I-CORE's AiP31068, on I2C. With no datasheet, it is treated as its makers' libraries do. */
#include "model-hd44780.h"

static void aip31068_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	u8 function = setup->function & ~HD44780_FUNCTION_8BIT;

	textlcd_link_instruct(link, function, HD44780_FIRST_FUNCTION_NS);
	textlcd_link_instruct(link, function, HD44780_LATER_FUNCTION_NS);
	textlcd_link_instruct(link, function, 0);
	textlcd_link_instruct(link, function, 0);
	textlcd_link_instruct_each(link, setup->control);
}

const struct textlcd_model_desc textlcd_aip31068 = {
	.name = "aip31068",
	.id = TEXTLCD_MODEL_AIP31068,
	.power_up_ms = 50,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = HD44780_CLEAR_CLOCKS,
	.set_up = aip31068_set_up,
};
