// SPDX-License-Identifier: GPL-2.0-only
/* Hitachi's HD44780, and the clones that need nothing else. */

#include <linux/minmax.h>

#include "model-hd44780.h"

/*
 * Three strobes of 3 end in 8-bit mode whatever the mode and whichever half of
 * a byte was expected. The first may complete a stray Home, so it waits longest.
 *
 * On four wires a working controller would take the first two as 0x33, which
 * is one line of 5x8. If @unseen, its own mode and a 3 come between them: it
 * sees 0x38 or 0x34, and one that is out of step still gets three 3s in a row.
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
	bool minds_0x33 = setup->function & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_5X10);

	textlcd_hd44780_align(link, setup->function, minds_0x33 && !setup->is_start);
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
