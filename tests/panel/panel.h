/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the simulated panel's module share. */
#ifndef PANEL_H
#define PANEL_H

#include <linux/i2c.h>
#include <linux/miscdevice.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "interface.h"

#define DATA_PINS	0xff

/* One chip's side of the bus. Times are CLOCK_MONOTONIC, in ns. */
struct port {
	s64 rose_at;
	s64 busy_until;
	s64 address_settles_at;	/* the counter steps some time after busy clears */
	u8 address_before;
	bool seen_ready;	/* a status read has shown that busy has cleared */
	bool ignoring;		/* the pulse in progress */
	bool driving;
	u8 output;		/* the byte being read */
};

struct panel {
	spinlock_t lock;	/* guards all but the device's fields, below */
	struct panel_state state;
	struct panel_event *log;
	struct panel_fault fault;
	struct port ports[PANEL_CHIPS];
	s64 powered_at;
	s64 address_changed_at;
	s64 data_changed_at;
	s64 enable_fell_at;
	u16 live_pins;		/* those that reach a chip with power */
	u16 host_levels;
	u16 host_drives;
	u16 levels;		/* of the host's side, with pull-ups and faults */
	u8 backpack_port;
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
bool pins_take_fault(struct panel *panel, enum panel_fault_type type);

/* backpack.c */
extern struct platform_driver backpack_driver;
void backpack_power_on(struct panel *panel);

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
