// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter with a panel's chips on it. A transfer gives each byte the time
 * at which it would be acknowledged, then sleeps to the end, as an adapter that
 * works by interrupt does.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "panel.h"

#define CLOCKS_PER_BYTE		9

struct panel_i2c {
	struct i2c_adapter adapter;
	struct panel *panel;
	u32 clock_ns;
};

static const struct i2c_chip * const chips[] = {
	&backpack_chip, &expander_chip, &module_chip, &light_chip,
};

void i2c_power_on(struct panel *panel)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++)
		if (chips[i]->address(&panel->state.config))
			chips[i]->power_on(panel);
}

const struct i2c_chip *i2c_chip_at(const struct panel_config *config, u16 address)
{
	unsigned int i;

	if (config->unplugged || config->off_the_bus)
		return NULL;
	for (i = 0; address && i < ARRAY_SIZE(chips); i++)
		if (chips[i]->address(config) == address)
			return chips[i];
	return NULL;
}

static int transfer(struct panel_i2c *bus, u16 address, bool reading, u8 *bytes, u32 count)
{
	struct panel *panel = bus->panel;
	const struct panel_config *config = &panel->state.config;
	ktime_t now = ktime_get() + (1 + CLOCKS_PER_BYTE) * bus->clock_ns;
	const struct i2c_chip *chip;
	unsigned int i;
	int ret = 0;

	/* As those do that wait interruptibly, such as hid-cp2112 and i2c-virtio. */
	if (signal_pending(current))
		return -ERESTARTSYS;
	if (!count && config->empty_errno)
		return -config->empty_errno;

	spin_lock_irq(&panel->lock);
	panel->state.counts.transfers++;
	panel->state.counts.wire_bytes += 1 + count;
	panel->state.counts.longest_transfer = max(panel->state.counts.longest_transfer, count);
	chip = i2c_chip_at(config, address);
	if (config->sda_stuck) {
		ret = config->sda_stuck == SDA_IS_LOGGED ? -EREMOTEIO : 0;
		count = 0;
	} else if (address && memchr(config->bystanders, address, sizeof(config->bystanders))) {
		panel->state.breaches[BREACH_BYSTANDER] += reading || count;
		count = 0;
	} else if (!chip) {
		ret = -ENXIO;
	} else if (reading && !chip->read) {
		panel->state.breaches[BREACH_FORBIDDEN_READ]++;
		ret = -ETIMEDOUT;
	} else if (chip == &module_chip && count == 1) {
		panel->state.breaches[BREACH_LONE_CONTROL_BYTE]++;
	}

	for (i = 0; !ret && i < count; i++) {
		if (reading)
			bytes[i] = chip->read(panel, now);
		now += CLOCKS_PER_BYTE * bus->clock_ns;
		if (pins_take_fault(panel, FAULT_BUS_ERROR))
			ret = -EREMOTEIO;
		else if (!reading)
			chip->write(panel, i, bytes[i], now);
	}
	now = ktime_add_ms(now, pins_take_stall_ms(panel));
	spin_unlock_irq(&panel->lock);
	if (config->sda_stuck == SDA_IS_LOGGED)
		dev_err(bus->adapter.dev.parent, "i2c_dw_handle_tx_abort: SDA stuck at low\n");

	now += bus->clock_ns;
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&now, HRTIMER_MODE_ABS));
	return ret;
}

static int panel_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct panel_i2c *bus = i2c_get_adapdata(adapter);
	int i, ret = bus->panel->state.config.adapter == ADAPTER_I2C ? 0 : -EOPNOTSUPP;

	for (i = 0; !ret && i < count; i++)
		ret = transfer(bus, messages[i].addr, messages[i].flags & I2C_M_RD, messages[i].buf,
			       messages[i].len);
	return ret ?: count;
}

static int panel_i2c_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
				char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct panel_i2c *bus = i2c_get_adapdata(adapter);
	enum panel_adapter kind = bus->panel->state.config.adapter;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	u32 count = 1;

	/* The core then does it with plain transfers. */
	if (kind == ADAPTER_I2C)
		return -EOPNOTSUPP;
	if (read_write == I2C_SMBUS_READ)
		return size == I2C_SMBUS_BYTE ? transfer(bus, address, true, &data->byte, 1) :
						-EOPNOTSUPP;

	if (size == I2C_SMBUS_I2C_BLOCK_DATA && kind <= ADAPTER_SMBUS_BLOCK) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		count += data->block[0];
	} else if (size == I2C_SMBUS_BYTE_DATA && kind <= ADAPTER_SMBUS_BYTE_DATA) {
		bytes[count++] = data->byte;
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return transfer(bus, address, false, bytes, count);
}

static u32 panel_i2c_functionality(struct i2c_adapter *adapter)
{
	struct panel_i2c *bus = i2c_get_adapdata(adapter);
	enum panel_adapter kind = bus->panel->state.config.adapter;

	return (kind <= ADAPTER_I2C ? I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL : 0) |
	       (kind <= ADAPTER_SMBUS_BLOCK ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0) |
	       (kind <= ADAPTER_SMBUS_BYTE_DATA ? I2C_FUNC_SMBUS_WRITE_BYTE_DATA : 0) |
	       I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm panel_i2c_algorithm = {
	.master_xfer = panel_i2c_xfer,
	.smbus_xfer = panel_i2c_smbus_xfer,
	.functionality = panel_i2c_functionality,
};

static int panel_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct panel_i2c *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_FREQ;

	if (!bus)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	bus->clock_ns = NSEC_PER_SEC / hz;
	bus->panel = panel_of(dev);
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &panel_i2c_algorithm;
	bus->adapter.quirks = &bus->panel->quirks;
	bus->adapter.dev.parent = dev;
	bus->adapter.dev.of_node = dev->of_node;
	strscpy(bus->adapter.name, dev_name(dev), sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, bus);
	return devm_i2c_add_adapter(dev, &bus->adapter);
}

static const struct of_device_id panel_i2c_match[] = {
	{ .compatible = "test,panel-i2c" },
	{ }
};

struct platform_driver panel_i2c_driver = {
	.probe = panel_i2c_probe,
	.driver = {
		.name = "panel-i2c",
		.of_match_table = panel_i2c_match,
	},
};
