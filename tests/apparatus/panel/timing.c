// SPDX-License-Identifier: GPL-2.0-only
/* The two ways in which a real machine's GPIO calls are less kind than a guest's. */
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/kprobes.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/processor.h>

#include "panel.h"

/* A Raspberry Pi 5's PCIe link sleeps when idle. Writes queue while it wakes. */
#define LINK_IDLE_NS		1000
#define LONGEST_WAKE_NS		8000
#define QUEUED_WRITE_NS		50

/* A gap that is longer than this was slept, and not spent in calls. */
#define LONGEST_CALL_NS		20000
#define XLOOPS_PER_NS		5

static s64 delayed_ns;

static s64 posted(struct panel *panel, bool reading, s64 now)
{
	static u32 seed;

	if (now - panel->last_call_at > LINK_IDLE_NS) {
		seed = seed * 1664525 + 1013904223;
		panel->last_call_at = now + (seed >> 16) % LONGEST_WAKE_NS;
	} else {
		panel->last_call_at = max(now, panel->last_call_at + QUEUED_WRITE_NS);
	}

	/* A read waits for the writes before it. */
	while (reading && ktime_get_mono_fast_ns() < panel->last_call_at)
		cpu_relax();
	return panel->last_call_at;
}

static s64 with_free_calls(struct panel *panel, s64 now)
{
	s64 gap_ns = now - panel->last_call_at;

	if (gap_ns < LONGEST_CALL_NS)
		panel->free_ns += gap_ns - min(gap_ns, delayed_ns);
	delayed_ns = 0;
	panel->last_call_at = now;
	return now;
}

s64 timing_of_odd_call(struct panel *panel, bool reading)
{
	s64 now = ktime_get_mono_fast_ns();

	if (panel->state.config.timing == TIMING_POSTED)
		return posted(panel, reading, now);
	return with_free_calls(panel, now);
}

#if defined(CONFIG_KPROBES) && defined(CONFIG_ARM64)
static int count_delay(struct kprobe *probe, struct pt_regs *regs)
{
	delayed_ns += regs->regs[0] / XLOOPS_PER_NS;
	return 0;
}

/* It slows every delay, so it is there only while a panel needs it. */
int timing_watch_delays(bool watch)
{
	static struct kprobe probe;

	if (probe.addr)
		unregister_kprobe(&probe);
	probe = (struct kprobe){ .symbol_name = "__const_udelay", .pre_handler = count_delay };
	return watch ? register_kprobe(&probe) : 0;
}
#else
int timing_watch_delays(bool watch)
{
	return watch ? -EOPNOTSUPP : 0;
}
#endif
