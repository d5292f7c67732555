/* SPDX-License-Identifier: GPL-2.0-only */
/* How the worker shares the processor with the rest of the machine. */
#ifndef TEXTLCD_PACE_H
#define TEXTLCD_PACE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "hardware/bus.h"

/**
 * struct textlcd_pace - a real-time worker's use of the processor
 * @charged_ns: the processor time that has been counted so far; the count wraps round
 * @paid_at: when the worker will have rested enough to make up for @charged_ns
 */
struct textlcd_pace {
	u32 charged_ns;
	ktime_t paid_at;
};

/* Gives the calling thread the scheduling policy that suits @bus. */
void textlcd_pace_begin(const struct textlcd_bus *bus);

/* Sleeps if the calling thread has lately used more than its share of the processor. */
void textlcd_pace_rest(struct textlcd_pace *pace, const struct textlcd_bus *bus);

#endif
