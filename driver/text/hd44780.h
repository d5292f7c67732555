/* SPDX-License-Identifier: GPL-2.0-only */
/* The controller's instruction set. */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		0x02

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_UNDERLINE	0x02
#define HD44780_CONTROL_BLINK		0x01
#define HD44780_CONTROL_CURSOR		(HD44780_CONTROL_UNDERLINE | HD44780_CONTROL_BLINK)

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		0x10
#define HD44780_FUNCTION_TWO_LINES	0x08
#define HD44780_FUNCTION_5X10		0x04

/*
 * A "location" is the instruction that sets the address of a byte of CGRAM (glyphs) or
 * DDRAM (text). No two are the same, so one array can describe both memories.
 */
#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80
#define HD44780_LOCATIONS		0x100

#define HD44780_CGRAM_SIZE		64
#define HD44780_DDRAM_SIZE		128
#define HD44780_SECOND_LINE		0x40
#define HD44780_LINE_LENGTH		40	/* twice that with only one line */

#define HD44780_SLOTS			8
#define HD44780_SLOT_ROWS		8	/* a 5x10 glyph takes two slots */
#define HD44780_TALL_ROWS		11
#define HD44780_ROW_DOTS		0x1f

#define HD44780_STATUS_BUSY		0x80

#endif
