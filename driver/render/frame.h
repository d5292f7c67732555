/* SPDX-License-Identifier: GPL-2.0-only */
/* What each controller should hold to show a view: codes, glyphs and modes. */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/types.h>

#include "slots.h"
#include "text/view.h"

/* Stands for a byte of memory that does not matter, or that is not known. */
#define TEXTLCD_NO_BYTE		0x100

/**
 * struct textlcd_image - what one controller should hold
 * @memory: its text and glyphs, indexed by location (see hd44780.h)
 * @plain: for each DDRAM address, a ROM code to show while the cell's glyph is redrawn
 * @slots: who has each glyph slot
 * @slot_mask: a glyph's code ANDed with this is the slot that the glyph begins in
 * @control: the display control instruction
 * @cursor: the cursor's location, if @control shows it
 */
struct textlcd_image {
	u16 memory[HD44780_LOCATIONS];
	u8 plain[HD44780_DDRAM_SIZE];
	struct textlcd_slots slots;
	u8 slot_mask;
	u8 control;
	u8 cursor;
};

struct textlcd_frame {
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	u8 function;	/* the function set instruction, without the bus width */
	u8 rom;		/* the enum textlcd_rom that the images' codes are for */
};

/* Makes @frame show @view. Pass the last frame, or zeroes at first, so that shapes keep slots. */
void textlcd_frame_compose(struct textlcd_frame *frame, const struct textlcd_view *view,
			   const struct textlcd_screen *screen);

#endif
