// SPDX-License-Identifier: GPL-2.0-only
/*
 * On I2C the worker is an ordinary thread. A real-time one would take the bus back
 * from other devices after every transfer, and keep the processor while a
 * bit-banged adapter spins. The scheduler gives the worker a fair share.
 *
 * On the processor's own GPIO lines the worker shares no bus. There it has the
 * lowest real-time priority, so that busy programs do not hold a frame up. It must
 * then limit its own use of the processor.
 */
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/time64.h>
#include <uapi/linux/sched/types.h>

#include "pace.h"

/* From Linux 6.12, a thread with a short time slice runs sooner, but gets no more time in all. */
#define TURN_NS		(100 * NSEC_PER_USEC)

/* A real-time worker may use 1/SHARE of the processor, averaged over BURST_MS. */
#define SHARE		6
#define BURST_MS	250

void textlcd_pace_begin(const struct textlcd_bus *bus)
{
	struct sched_attr ordinary = { .sched_policy = SCHED_NORMAL, .sched_runtime = TURN_NS };

	if (bus->is_slow)
		sched_setattr_nocheck(current, &ordinary);
	else
		sched_set_fifo_low(current);
}

void textlcd_pace_rest(struct textlcd_pace *pace, const struct textlcd_bus *bus)
{
	u32 used_ns = current->se.sum_exec_runtime + bus->timer_ns - pace->charged_ns;
	ktime_t now;

	if (bus->is_slow)
		return;

	now = ktime_get();
	pace->charged_ns += used_ns;
	pace->paid_at = max(pace->paid_at, ktime_sub_ms(now, BURST_MS)) + (s64)used_ns * SHARE;
	if (ktime_after(pace->paid_at, now)) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&pace->paid_at, HRTIMER_MODE_ABS);
	}
}
