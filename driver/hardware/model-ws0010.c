// SPDX-License-Identifier: GPL-2.0-only
/* Winstar's WS0010, for OLEDs. */
#include <linux/time64.h>

#include "model-hd44780.h"

#define WS0010_FUNCTION_CYRILLIC	0x02
#define WS0010_TEXT_MODE_POWER_ON	0x17
#define WS0010_ALIGN_STROBES		5

/* Not in its datasheet: what other drivers allow for the mode instruction. */
#define WS0010_PANEL_POWER_NS		(10 * NSEC_PER_MSEC)
#define WS0010_MODE_NS			(500 * NSEC_PER_USEC)

/*
 * After five strobes with zeroes in their high halves, a controller in 4-bit mode
 * expects a low half. The datasheet allows a function set only with the display
 * off, so each of the two routines below turns the display off, as late as it can.
 */
static void ws0010_align_4bit(struct textlcd_link *link)
{
	unsigned int i;

	for (i = 0; i < WS0010_ALIGN_STROBES; i++)
		textlcd_link_strobe(link, 0, 0);
	/* This completes a Home in 4-bit mode, and in 8-bit mode changes to 4-bit. */
	textlcd_link_strobe(link, HD44780_FUNCTION, link->clear_ns);
	textlcd_link_instruct(link, HD44780_CONTROL, 0);
}

static void ws0010_align_8bit(struct textlcd_link *link, u8 function)
{
	unsigned int i;

	for (i = 1; i < WS0010_ALIGN_STROBES; i++)
		textlcd_link_strobe(link, HD44780_ENTRY | HD44780_ENTRY_INCREMENT, 0);
	textlcd_link_strobe(link, HD44780_CONTROL, 0);
	/* For a controller in 4-bit mode: the other half of display-off, and then 0x33. */
	textlcd_link_strobe(link, HD44780_CONTROL << 4, 0);
	textlcd_link_strobe(link, function, 0);
	textlcd_link_strobe(link, function, 0);
}

static void ws0010_set_up(struct textlcd_link *link, const struct textlcd_setup *setup)
{
	if (link->bus->width == 4)
		ws0010_align_4bit(link);
	else
		ws0010_align_8bit(link, setup->function);
	textlcd_link_instruct(link, setup->function, 0);
	textlcd_link_instruct_each(link, setup->control);
	textlcd_link_instruct(link, WS0010_TEXT_MODE_POWER_ON,
			      setup->is_start ? WS0010_PANEL_POWER_NS : WS0010_MODE_NS);
}

const struct textlcd_model_desc textlcd_ws0010 = {
	.name = "ws0010",
	.id = TEXTLCD_MODEL_WS0010,
	.traits = { .cyrillic_function = WS0010_FUNCTION_CYRILLIC, .gapless = true,
		    .is_oled = true },
	.power_up_ms = 500,
	.instruction_clocks = HD44780_INSTRUCTION_CLOCKS,
	.clear_clocks = TEXTLCD_CLOCKS(6200, 250),
	.set_up = ws0010_set_up,
};
