// SPDX-License-Identifier: GPL-2.0-only
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"

/* The estimate of lateness falls at once to a lower reading, but rises by 1/16 of the gap. */
#define LATENESS_GAIN	16

void textlcd_bus_learn_lateness(u32 *late_ns, ktime_t alarm, ktime_t now)
{
	u32 found_ns = clamp_t(s64, ktime_sub(now, alarm), 0, TEXTLCD_SPIN_LIMIT_NS);

	if (found_ns < *late_ns)
		*late_ns = found_ns;
	else
		*late_ns += (found_ns - *late_ns) / LATENESS_GAIN;
}

void textlcd_bus_wait(struct textlcd_bus *bus, unsigned int chip)
{
	/* A deadline, not a delay: the work since the last strobe counts as waiting. */
	ktime_t deadline = bus->ready_at[chip], now = ktime_get();

	while (ktime_sub(deadline, now) > TEXTLCD_SPIN_LIMIT_NS) {
		ktime_t alarm = ktime_sub_ns(deadline, bus->wake_up_ns);

		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		textlcd_bus_learn_lateness(&bus->wake_up_ns, alarm, now);
	}
	textlcd_bus_spin(deadline, now);
}
