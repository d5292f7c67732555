// SPDX-License-Identifier: GPL-2.0-only
/* Samsung's KS0073, which has a four-line mode in a second set of instructions. */
#include "model-hd44780.h"

#define KS0073_FUNCTION_EXTENDED	0x04
#define KS0073_EXTENDED			0x08
#define KS0073_EXTENDED_FOUR_LINES	0x01
#define KS0073_LOW_POWER_DIVISOR	4

static void ks0073_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	bool four_lines = setup->four_lines && (setup->function & HD44780_FUNCTION_TWO_LINES);

	/*
	 * A lone nibble is read with D0-D3 high, and so turns on the low-power mode,
	 * as noise can. The clock is slower until the extended function set is done.
	 */
	link->instruction_ns *= KS0073_LOW_POWER_DIVISOR;
	link->clear_ns *= KS0073_LOW_POWER_DIVISOR;
	textlcd_hd44780_align(link, setup->function, !setup->is_start);
	textlcd_link_instruct(link, setup->function | KS0073_FUNCTION_EXTENDED, 0);
	link->instruction_ns /= KS0073_LOW_POWER_DIVISOR;
	link->clear_ns /= KS0073_LOW_POWER_DIVISOR;

	textlcd_link_instruct(link, KS0073_EXTENDED | (four_lines ? KS0073_EXTENDED_FOUR_LINES : 0),
			      0);
	textlcd_link_instruct(link, setup->function, 0);
	textlcd_link_instruct_each(link, setup->control);
}

const struct textlcd_model_desc textlcd_ks0073 = {
	.name = "ks0073",
	.id = TEXTLCD_MODEL_KS0073,
	.traits = { .four_line_pitch = 0x20, .no_5x10 = true },
	.rom = TEXTLCD_ROM_KS0073,
	.power_up_ms = HD44780_POWER_UP_MS,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = HD44780_CLEAR_CLOCKS,
	.set_up = ks0073_set_up,
};
