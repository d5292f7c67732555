/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the simulated panel's module share. */
#ifndef PANEL_H
#define PANEL_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "interface.h"

#define DATA_PINS	0xff

/* One chip's side of the bus. Times are CLOCK_MONOTONIC, in ns. */
struct port {
	s64 rose_at;
	s64 high_since;		/* the same, less the panel's free_ns */
	s64 busy_until;
	s64 address_settles_at;	/* the counter steps some time after busy clears */
	u8 address_before;
	bool seen_ready;	/* a status read has shown that busy has cleared */
	bool ignoring;		/* the pulse in progress */
	bool driving;
	bool was_sent_half;	/* else a half that it holds is left from another user */
	u8 output;		/* the byte being read */
};

struct panel {
	spinlock_t lock;	/* guards all but the device's fields, below */
	struct panel_state state;
	struct panel_event *log;
	struct panel_fault fault;
	struct port ports[PANEL_CHIPS];
	s64 powered_at;
	s64 last_call_at;	/* or, if that is later, when its write lands */
	s64 free_ns;		/* spent in calls, and left out of the next three */
	s64 address_changed_at;
	s64 data_changed_at;
	s64 enable_fell_at;
	u16 live_pins;		/* those that reach a chip with power */
	u16 host_levels;
	u16 host_drives;
	u16 levels;		/* of the host's side, with pull-ups and faults */
	u8 backpack_port;
	u8 control_byte;	/* of a module, the last */
	bool expects_control;
	u8 pointer;		/* into the registers of the board's expander or light chip */
	u8 latched;
	bool suspended;
	struct i2c_adapter_quirks quirks;

	struct miscdevice misc;
	char name[8];
	struct device *display;
	int overlay;
};

/* pins.c: all under the panel's lock */
void pins_power_on(struct panel *panel, s64 now);
void pins_drive(struct panel *panel, u16 levels, u16 drives, s64 now);
u16 pins_sample(struct panel *panel, s64 now);
void pins_arm_fault(struct panel *panel, const struct panel_fault *fault, s64 now);
/* For a controller that has no pins: a whole byte, if it is ready for one. */
void pins_deliver(struct panel *panel, bool rs, u8 byte, s64 now);
void pins_set_colour(struct panel *panel, u8 red, u8 green, u8 blue);
bool pins_take_fault(struct panel *panel, enum panel_fault_type type);
u32 pins_take_stall_ms(struct panel *panel);

/* timing.c: under the panel's lock, when a GPIO call that is made now takes effect */
s64 timing_of_odd_call(struct panel *panel, bool reading);

static inline s64 timing_of_call(struct panel *panel, bool reading)
{
	return panel->state.config.timing ? timing_of_odd_call(panel, reading) :
					    ktime_get_mono_fast_ns();
}

/* For TIMING_FREE_CALLS. It may sleep, and not every kernel can do it. */
int timing_watch_delays(bool watch);

/* A chip on the I2C bus. All under the panel's lock; @index counts from the address. */
struct i2c_chip {
	u8 (*address)(const struct panel_config *config);	/* 0 if it is not fitted */
	void (*power_on)(struct panel *panel);
	void (*write)(struct panel *panel, unsigned int index, u8 byte, s64 now);
	u8 (*read)(struct panel *panel, s64 now);		/* NULL if a read is a breach */
};

extern const struct i2c_chip backpack_chip, expander_chip, module_chip, light_chip;

/* i2c.c and i2c-lines.c */
extern struct platform_driver panel_i2c_driver;
extern struct platform_driver panel_i2c_lines_driver;
const struct i2c_chip *i2c_chip_at(const struct panel_config *config, u16 address);
void i2c_power_on(struct panel *panel);

/* What a GPIO chip's setters return: nothing, before Linux 6.17. */
#define GPIO_SET_RESULT typeof(((struct gpio_chip *)0)->set(NULL, 0, 0))

/* gpio.c and pwm.c */
extern struct platform_driver panel_gpio_driver;
extern struct platform_driver panel_pwm_driver;

/* device.c */
int device_add_node(struct panel *panel, const char *name);
int device_apply_overlay(struct panel *panel, const struct panel_overlay *overlay);
void device_remove(struct panel *panel);

/* control.c */
struct panel *panel_of(struct device *dev);
void panel_power_on(struct panel *panel);

#endif
