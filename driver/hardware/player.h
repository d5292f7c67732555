/* SPDX-License-Identifier: GPL-2.0-only */
/* Sends queued writes from a timer, which costs far less than to wake a thread for each. */
#ifndef TEXTLCD_PLAYER_H
#define TEXTLCD_PLAYER_H

#include <linux/completion.h>
#include <linux/hrtimer.h>

#include "bus.h"

/* A 20x4 frame fits, as does any sequence of a model's that must not be interrupted. */
#define TEXTLCD_PLAYER_QUEUE	96

/* The arguments of &textlcd_bus_ops.write, packed. */
struct textlcd_write {
	u32 value : 8;
	u32 access : 2;
	u32 chip : 1;
	u32 busy_us : 21;
};

typedef void (*textlcd_send_fn)(struct textlcd_bus *bus, const struct textlcd_write *write);

/**
 * struct textlcd_player - the writes of one bus
 * @bus: says when each controller is ready for its next write
 * @send: sends a write whose controller is ready. It must not sleep.
 * @timer: fires when the next write is due
 * @done: completed when the last write has been sent
 * @late_ns: the least time by which @timer fires late
 * @next: the index in @queue of the first write that is not yet sent
 * @count: how many writes are in @queue
 * @queue: the writes, in the order in which to send them
 */
struct textlcd_player {
	struct textlcd_bus *bus;
	textlcd_send_fn send;
	struct hrtimer timer;
	struct completion done;
	u32 late_ns;
	unsigned int next;
	unsigned int count;
	struct textlcd_write queue[TEXTLCD_PLAYER_QUEUE];
};

void textlcd_player_init(struct textlcd_player *player, struct textlcd_bus *bus,
			 textlcd_send_fn send);

/* Sends all that is queued, and sleeps until that is done. */
void textlcd_player_play(struct textlcd_player *player);

static inline void textlcd_player_add(struct textlcd_player *player, struct textlcd_write write)
{
	player->queue[player->count++] = write;
	if (player->count == TEXTLCD_PLAYER_QUEUE)
		textlcd_player_play(player);
}

#endif
