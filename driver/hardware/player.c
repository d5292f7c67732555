// SPDX-License-Identifier: GPL-2.0-only
#include <linux/completion.h>
#include <linux/container_of.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "player.h"

/* The least gap between two ticks, in case the clock is too coarse to time a tick. */
#define LEAST_REST_NS	5000U

static ktime_t next_deadline(const struct textlcd_player *player)
{
	return player->bus->ready_at[player->queue[player->next].chip];
}

/* Sends what is due, a write for each controller at most. Returns whether more is left. */
static __always_inline bool send_due(struct textlcd_player *player, ktime_t now)
{
	struct textlcd_bus *bus = player->bus;
	unsigned int turn;

	for (turn = 0; turn < bus->chips; turn++) {
		const struct textlcd_write *write = &player->queue[player->next];
		ktime_t deadline = next_deadline(player);

		if (ktime_sub(deadline, now) > TEXTLCD_SPIN_LIMIT_NS)
			break;

		textlcd_bus_spin(deadline, now);
		player->send(bus, write);
		now = ktime_get();
		bus->sent_at = now;
		bus->ready_at[write->chip] = ktime_add_us(now, write->busy_us);

		if (++player->next == player->count)
			return false;
	}
	return true;
}

static ktime_t next_alarm(const struct textlcd_player *player, u32 rest_ns)
{
	return max(ktime_sub_ns(next_deadline(player), player->late_ns),
		   ktime_add_ns(player->bus->sent_at, max(rest_ns, LEAST_REST_NS)));
}

static enum hrtimer_restart textlcd_player_tick(struct hrtimer *timer)
{
	struct textlcd_player *player = container_of(timer, struct textlcd_player, timer);
	ktime_t now = ktime_get(), deadline = next_deadline(player);
	struct textlcd_bus *bus = player->bus;
	bool more;
	u32 ran_ns;

	textlcd_bus_learn_lateness(&player->late_ns, hrtimer_get_expires(timer), now);
	more = send_due(player, now);

	/* To get out of an interrupt takes about as long as it took to get in. */
	ran_ns = max(bus->sent_at, now) - now + 2 * player->late_ns;
	bus->timer_ns += ran_ns;
	if (!more) {
		bus->write_ns = ktime_sub(bus->sent_at, max(deadline, now));
		complete(&player->done);
		return HRTIMER_NORESTART;
	}

	/* The timer interrupts even real-time tasks, so rest for as long as this tick took. */
	hrtimer_set_expires(timer, next_alarm(player, player->late_ns + ran_ns));
	return HRTIMER_RESTART;
}

void textlcd_player_init(struct textlcd_player *player, struct textlcd_bus *bus,
			 textlcd_send_fn send)
{
	player->bus = bus;
	player->send = send;
	init_completion(&player->done);
	hrtimer_setup(&player->timer, textlcd_player_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

void textlcd_player_play(struct textlcd_player *player)
{
	if (!player->count)
		return;

	if (send_due(player, ktime_get())) {
		hrtimer_start(&player->timer, next_alarm(player, 0), HRTIMER_MODE_ABS);
		/* Idle, so that a long wait does not count as load. */
		wait_for_completion_state(&player->done, TASK_IDLE);
		hrtimer_cancel(&player->timer);
	}
	player->next = 0;
	player->count = 0;
}
