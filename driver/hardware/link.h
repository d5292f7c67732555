/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to and from the controllers, each with the time that it takes. */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include <linux/types.h>

#include "bus.h"

/**
 * struct textlcd_link - a bus, with the controllers' times and the first error
 * @bus: the wiring
 * @instruction_ns: the longest that an ordinary instruction or a byte takes
 * @clear_ns: the longest that Clear or Home takes
 * @error: the first bus error since textlcd_controller_flush() last cleared it.
 *	Nothing more is sent after one, so a sequence needs only one check.
 * @accesses: bytes sent and read, for debugfs
 */
struct textlcd_link {
	struct textlcd_bus *bus;
	u32 instruction_ns;
	u32 clear_ns;
	int error;
	unsigned long accesses;
};

/* Send a byte to @chip, or read one from it. The next access to @chip waits for @busy_ns. */
void textlcd_link_send(struct textlcd_link *link, unsigned int chip, enum textlcd_access access,
		       u8 value, u32 busy_ns);
u8 textlcd_link_receive(struct textlcd_link *link, unsigned int chip, enum textlcd_access access,
			u32 busy_ns);

/*
 * Send every controller an instruction, or a single pulse of E. It is then left
 * alone for @busy_ns or an ordinary instruction's time, whichever is longer.
 */
void textlcd_link_instruct(struct textlcd_link *link, u8 instruction, u32 busy_ns);
void textlcd_link_strobe(struct textlcd_link *link, u8 value, u32 busy_ns);

/* Sends each controller its own ordinary instruction, from the array @instructions. */
void textlcd_link_instruct_each(struct textlcd_link *link, const u8 *instructions);

/* Does nothing unless the backlight is one of the bus's own lines. */
void textlcd_link_set_backlight(struct textlcd_link *link, bool on);

/* Brings the bus's lines, if it has any, to rest from whatever state they are in. */
void textlcd_link_reset(struct textlcd_link *link);
/* Returns when all that is queued has been sent. */
void textlcd_link_flush(struct textlcd_link *link);
/* Sets the link's error if the bus's lines are on a GPIO expander that does not answer. */
void textlcd_link_check(struct textlcd_link *link);

#endif
