// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panels' module, and /dev/panelN, by which tests control them. */
#include <linux/array_size.h>
#include <linux/compiler.h>
#include <linux/container_of.h>
#include <linux/cpumask.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/kernel_stat.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/tick.h>
#include <linux/time64.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "panel.h"

union argument {
	struct panel_config config;
	struct panel_state state;
	struct panel_chips chips;
	struct panel_fault fault;
	struct panel_edge edge;
	struct panel_name name;
	struct panel_overlay overlay;
};

static struct panel panels[PANELS];

struct panel *panel_of(struct device *dev)
{
	u32 number = 0;

	device_property_read_u32(dev, "test,panel", &number);
	return &panels[number % PANELS];
}

void panel_power_on(struct panel *panel)
{
	i2c_power_on(panel);
	pins_power_on(panel, ktime_get_ns());
}

static void mark(struct panel *panel)
{
	panel->state.counts = (struct panel_counts){};
	memcpy(panel->state.chips_at_mark, panel->state.chips, sizeof(panel->state.chips));
}

static void alter(struct panel *panel, const struct panel_config *config)
{
	bool power_changes = config->unplugged != panel->state.config.unplugged;

	panel->state.config = *config;
	panel->quirks.max_write_len = config->max_message;
	if (power_changes)
		panel_power_on(panel);
}

static void fit(struct panel *panel, const struct panel_config *config)
{
	/* The PWMs stay: they are the host's, and its core remembers what they were set to. */
	memset(panel->state.breaches, 0, sizeof(panel->state.breaches));
	panel->fault = (struct panel_fault){};
	panel->host_drives = 0;
	panel->free_ns = 0;
	alter(panel, config);
	panel_power_on(panel);
	mark(panel);
}

static s64 idle_ns(void)
{
	s64 idle_us = 0;
	int cpu;

	for_each_online_cpu(cpu)
		idle_us += get_cpu_idle_time_us(cpu, NULL) + get_cpu_iowait_time_us(cpu, NULL);
	return idle_us * NSEC_PER_USEC;
}

static int control_locked(struct panel *panel, unsigned int request, union argument *arg)
{
	switch (request) {
	case PANEL_FIT:
		fit(panel, &arg->config);
		return 0;
	case PANEL_ALTER:
		alter(panel, &arg->config);
		return 0;
	case PANEL_GET_STATE:
		arg->state = panel->state;
		arg->state.levels = panel->levels;
		arg->state.idle_ns = idle_ns();
		arg->state.last_pulse_ns = panel->enable_fell_at;
		arg->state.fault_pending = panel->fault.type != FAULT_NONE || panel->fault.stall_ms;
		return 0;
	case PANEL_SET_CHIPS:
		memcpy(panel->state.chips, arg->chips.chips, sizeof(panel->state.chips));
		return 0;
	case PANEL_ARM_FAULT:
		pins_arm_fault(panel, &arg->fault, ktime_get_ns());
		return 0;
	case PANEL_EDGE:
		pins_drive(panel, arg->edge.levels, arg->edge.drives, arg->edge.ns);
		return arg->edge.samples ? pins_sample(panel, arg->edge.ns) & DATA_PINS : 0;
	case PANEL_MARK:
		mark(panel);
		return 0;
	case PANEL_FORGIVE:
		memset(panel->state.breaches, 0, sizeof(panel->state.breaches));
		return 0;
	default:
		return -ENOTTY;
	}
}

static int control(struct panel *panel, unsigned int request, union argument *arg)
{
	int ret;

	switch (request) {
	case PANEL_ADD_DEVICE:
		return device_add_node(panel, arg->name.name);
	case PANEL_APPLY_OVERLAY:
		return device_apply_overlay(panel, &arg->overlay);
	case PANEL_REMOVE_DEVICE:
		device_remove(panel);
		return 0;
	case PANEL_FIT:
		ret = timing_watch_delays(arg->config.timing == TIMING_FREE_CALLS);
		if (ret)
			return ret;
	}

	spin_lock_irq(&panel->lock);
	ret = control_locked(panel, request, arg);
	spin_unlock_irq(&panel->lock);
	return ret;
}

static long panel_ioctl(struct file *file, unsigned int request, unsigned long address)
{
	struct panel *panel = container_of(file->private_data, struct panel, misc);
	size_t size = min_t(size_t, _IOC_SIZE(request), sizeof(union argument));
	union argument *arg = kzalloc(sizeof(*arg), GFP_KERNEL);
	void __user *user = (void __user *)address;
	int ret = -EFAULT;

	if (!arg)
		return -ENOMEM;
	if (!(_IOC_DIR(request) & _IOC_WRITE) || !copy_from_user(arg, user, size))
		ret = control(panel, request, arg);
	if (!ret && (_IOC_DIR(request) & _IOC_READ) && copy_to_user(user, arg, size))
		ret = -EFAULT;
	kfree(arg);
	return ret;
}

static ssize_t panel_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct panel *panel = container_of(file->private_data, struct panel, misc);
	u32 events = min_t(u32, READ_ONCE(panel->state.counts.events), PANEL_LOG_SIZE);

	return simple_read_from_buffer(buffer, size, position, panel->log,
				       events * sizeof(*panel->log));
}

static const struct file_operations panel_fops = {
	.owner = THIS_MODULE,
	.read = panel_read,
	.unlocked_ioctl = panel_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static struct platform_driver * const panel_drivers[] = {
	&panel_gpio_driver,
	&panel_pwm_driver,
	&panel_i2c_driver,
	&panel_i2c_lines_driver,
};

/* It has no exit, and cannot be removed: a guest that fails to load it is of no use. */
static int __init panel_init(void)
{
	static const struct panel_config usual = {
		.rows = 2, .columns = 16, .chips = 1, .khz = 190,
	};
	unsigned int i;
	int ret;

	for (i = 0; i < PANELS; i++) {
		struct panel *panel = &panels[i];

		spin_lock_init(&panel->lock);
		snprintf(panel->name, sizeof(panel->name), "panel%u", i);
		panel->log = vcalloc(PANEL_LOG_SIZE, sizeof(*panel->log));
		panel->misc.minor = MISC_DYNAMIC_MINOR;
		panel->misc.name = panel->name;
		panel->misc.fops = &panel_fops;
		fit(panel, &usual);

		ret = panel->log ? misc_register(&panel->misc) : -ENOMEM;
		if (ret)
			return ret;
	}
	return platform_register_drivers(panel_drivers, ARRAY_SIZE(panel_drivers));
}
module_init(panel_init);

MODULE_DESCRIPTION("Simulated HD44780 panels, for testing textlcd");
MODULE_LICENSE("GPL");
