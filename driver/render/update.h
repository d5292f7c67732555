/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps that take one controller from what it holds to an image. */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include <linux/types.h>

#include "frame.h"

enum textlcd_step_type {
	TEXTLCD_STEP_INSTRUCTION,
	TEXTLCD_STEP_WRITE,
	TEXTLCD_STEP_READ,	/* into the glass's memory, at the location in value */
};

struct textlcd_step {
	u8 type;
	u8 value;
};

/*
 * The most steps in a plan. It writes each cell twice at most and each glyph once, with
 * an address to begin each row and slot. Any other address takes the place of a
 * skipped write, so the total is no higher. Four more steps hide, place and show the cursor.
 */
#define TEXTLCD_MAX_STEPS	(2 * (2 * HD44780_LINE_LENGTH + TEXTLCD_MAX_ROWS) + \
				 HD44780_CGRAM_SIZE + HD44780_SLOTS + 4)

/**
 * struct textlcd_glass - what one controller holds once its steps are taken
 * @memory: its text and glyphs, indexed by location; TEXTLCD_NO_BYTE where not known
 * @owners: who has each glyph slot, as the last image said
 * @location: where its address counter points, or TEXTLCD_NO_BYTE if that is not known
 * @control: the last display control instruction
 * @step_count: how many steps are planned
 * @steps: the planned steps, for textlcd_controller_run() to take
 */
struct textlcd_glass {
	u16 memory[HD44780_LOCATIONS];
	u32 owners[HD44780_SLOTS];
	u16 location;
	u8 control;
	unsigned int step_count;
	struct textlcd_step steps[TEXTLCD_MAX_STEPS];
};

/* The locations from @start up to, but not including, @end. */
struct textlcd_span {
	unsigned int start;
	unsigned int end;
};

/* The controller has just been initialised: blank, off, and its glyphs unknown. */
void textlcd_update_reset(struct textlcd_glass *glass);

/**
 * textlcd_update_plan() - plan the steps to @image
 * @glass: gets the steps, and is changed as if they had been taken
 * @image: what is wanted
 * @doubted: locations to write even if they are believed to be right
 *
 * On the way, each cell shows its old character, its new one, or for a moment
 * the new one's plain letter, and the cursor is seen nowhere else.
 */
void textlcd_update_plan(struct textlcd_glass *glass, const struct textlcd_image *image,
			 struct textlcd_span doubted);

/* Plans to read the locations of @span that @image uses. */
void textlcd_update_plan_read(struct textlcd_glass *glass, const struct textlcd_image *image,
			      struct textlcd_span span);

/* Plans only to hide the cursor. */
void textlcd_update_plan_hide(struct textlcd_glass *glass);

#endif
