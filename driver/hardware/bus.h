/* SPDX-License-Identifier: GPL-2.0-only */
/* The wires to the controllers, and the time that each controller is busy. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "text/layout.h"

/* A shorter wait is spun, as sleeping and waking again would cost more. */
#define TEXTLCD_SPIN_LIMIT_NS	8000

struct gpio_desc;
struct textlcd_bus;

enum textlcd_access {
	TEXTLCD_ACCESS_INSTRUCTION,	/* or, for a read, the status */
	TEXTLCD_ACCESS_DATA,
	TEXTLCD_ACCESS_STROBE,		/* one pulse only: on 4 wires, the high half */
	TEXTLCD_ACCESS_BUSY_FLAG,	/* read the status, for its busy flag alone */
};

/**
 * struct textlcd_bus_ops - what a kind of wiring provides
 * @reset: optional; bring the lines to rest, from whatever state they are in
 * @write: send a byte once @chip is ready; it is then busy for @busy_ns
 * @read: only with an R/W line; read a byte once @chip is ready, and return it
 * @flush: optional; send what @write has queued, and report any failure that @write missed
 * @check: optional; report whether the GPIO expander, if there is one, still answers
 * @set_backlight: optional; switch a backlight that is one of the bus's own lines
 *
 * All may sleep, and return a negative errno on failure.
 */
struct textlcd_bus_ops {
	int (*reset)(struct textlcd_bus *bus);
	int (*write)(struct textlcd_bus *bus, unsigned int chip, enum textlcd_access access,
		     u8 value, u32 busy_ns);
	int (*read)(struct textlcd_bus *bus, unsigned int chip, enum textlcd_access access,
		    u32 busy_ns);
	int (*flush)(struct textlcd_bus *bus);
	int (*check)(struct textlcd_bus *bus);
	int (*set_backlight)(struct textlcd_bus *bus, bool on);
};

/**
 * struct textlcd_bus - embedded in the state of each kind of wiring
 * @ops: its operations
 * @ready_at: when each controller may next be accessed
 * @sent_at: when the last access ended; only GPIO lines keep this
 * @write_ns: how long the timer took to send its last write; only GPIO lines keep this
 * @wake_up_ns: how late the worker wakes from a sleep, at best
 * @timer_ns: the total processor time that its timer, if any, has taken; the count wraps round
 * @width: how many data lines it has, 4 or 8
 * @chips: how many controllers it reaches, each by its own enable line
 * @has_rw: there is an R/W line
 * @has_backlight: @ops->set_backlight has a line to drive
 * @is_i2c: its device is an I2C client
 * @controller_acks: the controller itself acknowledges transfers, with no expander between
 * @is_slow: it uses I2C or an expander, which may be shared and is too slow for polling
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	ktime_t ready_at[TEXTLCD_MAX_CHIPS];
	ktime_t sent_at;
	u32 write_ns;
	u32 wake_up_ns;
	u32 timer_ns;
	u8 width;
	u8 chips;
	bool has_rw;
	bool has_backlight;
	bool is_i2c;
	bool controller_acks;
	bool is_slow;
};

/* Each makes one kind of bus, which is freed when @dev is unbound. Errors are logged. */
struct textlcd_bus *textlcd_control_bus(struct device *dev);
struct textlcd_bus *textlcd_gpio_bus(struct device *dev);
struct textlcd_bus *textlcd_pcf8574_bus(struct device *dev);

/* Takes what a request for a line of @name-gpios gave, even an error or NULL. Errors are logged. */
int textlcd_gpio_make_output(struct device *dev, struct gpio_desc *line, const char *name,
			     bool high);

/* Spins from @now to @until. It does not watch the clock, which in an interrupt may stand still. */
static inline void textlcd_bus_spin(ktime_t until, ktime_t now)
{
	if (ktime_before(now, until))
		ndelay((u32)ktime_sub(until, now));
}

/* Sleeps until @chip is ready. No signal or wake-up cuts that short. */
void textlcd_bus_wait(struct textlcd_bus *bus, unsigned int chip);

/*
 * Updates *@late_ns from an alarm that was set for @alarm and fired at @now.
 * Callers set their alarms that much early, so as to wake on time.
 */
void textlcd_bus_learn_lateness(u32 *late_ns, ktime_t alarm, ktime_t now);

#endif
