// SPDX-License-Identifier: GPL-2.0-only
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* To sleep and wake again costs more than to spin for this long. */
#define SPIN_LIMIT_NS	5000

void textlcd_bus_wait(const struct textlcd_bus *bus, unsigned int chip)
{
	ktime_t deadline = bus->ready_at[chip];
	s64 left_ns;

	/* A deadline, not a delay: the work since the last strobe counts as waiting. */
	while ((left_ns = ktime_sub(deadline, ktime_get())) > SPIN_LIMIT_NS) {
		set_current_state(TASK_IDLE);
		if (!schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS))
			return;
	}
	if (left_ns > 0)
		ndelay(left_ns);
}
