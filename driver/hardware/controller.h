/* SPDX-License-Identifier: GPL-2.0-only */
/* Talking to the controllers: starting, healing and waiting for them, whatever their model. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/types.h>

#include "model.h"
#include "render/update.h"

/**
 * struct textlcd_controller - the one or two controllers of a display
 * @dev: for messages
 * @link: what bytes are sent through
 * @model: what kind of controller they are
 * @layout: the display's size
 * @options: the TEXTLCD_OPTION_* bits that the device tree has set
 * @contrast: the last contrast that was asked for, from 0 to 100
 * @rom: the enum textlcd_rom that they were started with
 * @cold: their power may have just come on, and they have not been set up since
 * @may_read: the device tree allows reads
 * @reads_work: the last start or resynchronisation read back an address that it had set
 * @stuck_flag_logged: the log has been told that reads do not work
 * @to_poll: a bit for each controller whose busy flag has yet to be seen clear
 * @first_poll_ns: for each controller, how long to sleep before the first look at its flag
 * @trial_steps: steps that have been polled since polling was last timed, or since the last heal
 * @trial_ns: how long those steps took
 * @poll_from: polling was found slower than timed waits, and is not tried before this time
 * @setup_time: how long the last start or resynchronisation kept the bus
 * @function: the function set that they were started with; 0 before that
 * @glass: what each controller is believed to hold
 */
struct textlcd_controller {
	struct device *dev;
	struct textlcd_link link;
	const struct textlcd_model_desc *model;
	const struct textlcd_layout *layout;
	u8 options;
	u8 contrast;
	u8 rom;
	bool cold;
	bool may_read;
	bool reads_work;
	bool stuck_flag_logged;
	u8 to_poll;
	u32 first_poll_ns[TEXTLCD_MAX_CHIPS];
	unsigned int trial_steps;
	s64 trial_ns;
	ktime_t poll_from;
	ktime_t setup_time;
	u8 function;
	struct textlcd_glass glass[TEXTLCD_MAX_CHIPS];
};

void textlcd_controller_set_clock(struct textlcd_controller *ctl, u32 oscillator_khz);

/* Brings the bus to rest and allows for the power having only just come on. */
void textlcd_controller_power_up(struct textlcd_controller *ctl);

/* Whether @frame needs a font, line mode or ROM that only a new start can give. */
bool textlcd_controller_must_start(const struct textlcd_controller *ctl,
				   const struct textlcd_frame *frame);

/* The datasheet's initialisation, from any state, for @frame. Leaves the display blank and off. */
void textlcd_controller_start(struct textlcd_controller *ctl, const struct textlcd_frame *frame);

/* Restores the modes from any state, but not the text or glyphs. Healthy glass does not change. */
void textlcd_controller_resync(struct textlcd_controller *ctl);

/* Remembers @contrast. Sends a change now if the model has a contrast register and is set up. */
void textlcd_controller_set_contrast(struct textlcd_controller *ctl, u8 contrast);

/* Sends each controller the steps that textlcd_update_plan() has left in its glass. */
void textlcd_controller_run(struct textlcd_controller *ctl);

/* Waits until all that was sent should be done. Returns the busy flag and the address. */
u8 textlcd_controller_read_status(struct textlcd_controller *ctl, unsigned int chip);

/* Sends anything queued. Returns the first error since the last call. */
int textlcd_controller_flush(struct textlcd_controller *ctl);

#endif
