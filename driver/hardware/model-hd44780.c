// SPDX-License-Identifier: GPL-2.0-only
/* Hitachi's HD44780, and the clones that need nothing else. */

#include <linux/minmax.h>

#include "model-hd44780.h"

/*
 * Three strobes with 3 on D4-D7 put a controller in 8-bit mode, whatever its mode and
 * whichever half of a byte it expected. The first may complete a stray Home, so the
 * longest wait follows that one.
 *
 * On four wires a healthy controller would take the first two as 0x33, which sets one
 * line of 5x8 and can be seen. So with @unseen, the second strobe has the line or font
 * bit, to make 0x38 or 0x34. Three more 3s follow, for a controller that is out of step.
 */
void textlcd_hd44780_align(struct textlcd_link *link, u8 function, bool unseen)
{
	u8 mode = function & HD44780_FUNCTION_5X10 ?: HD44780_FUNCTION_TWO_LINES;
	u8 eight_bit = function | HD44780_FUNCTION_8BIT;

	textlcd_link_strobe(link, eight_bit, max_t(u32, HD44780_FIRST_FUNCTION_NS, link->clear_ns));
	if (unseen && link->bus->width == 4) {
		textlcd_link_strobe(link, mode << 4, 0);
		textlcd_link_strobe(link, eight_bit, HD44780_LATER_FUNCTION_NS);
	}
	textlcd_link_strobe(link, eight_bit, HD44780_LATER_FUNCTION_NS);
	textlcd_link_strobe(link, eight_bit, 0);
	if (link->bus->width == 4)
		textlcd_link_strobe(link, HD44780_FUNCTION, 0);
}

static void hd44780_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	bool needs_unseen = setup->function & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_5X10);

	textlcd_hd44780_align(link, setup->function, needs_unseen && !setup->is_start);
	textlcd_link_instruct(link, setup->function, 0);
	textlcd_link_instruct_each(link, setup->control);
}

const struct textlcd_model_desc textlcd_hd44780 = {
	.name = "hd44780",
	.id = TEXTLCD_MODEL_HD44780,
	.power_up_ms = HD44780_POWER_UP_MS,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = HD44780_CLEAR_CLOCKS,
	.set_up = hd44780_set_up,
};
