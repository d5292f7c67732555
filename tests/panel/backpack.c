// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter with a PCF8574 on it, whose port is a panel's pins. A transfer
 * gives each byte the time at which it would reach the port, then sleeps to the
 * end, as an adapter that works by interrupt does.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/property.h>

#include "panel.h"

#define BACKPACK_ADDRESS	0x27
#define CLOCKS_PER_BYTE		9

struct backpack_bus {
	struct i2c_adapter adapter;
	struct panel *panel;
	u32 clock_ns;
};

/* A 0 pulls its pin down hard. A 1 is so weak that the chip may drive a data line. */
static void port_to_pins(struct panel *panel, u16 *levels, u16 *drives)
{
	unsigned int bit;

	*levels = 0;
	*drives = 0;
	for (bit = 0; bit < 8; bit++) {
		unsigned int pin = panel->state.config.port_pins[bit];
		bool high = panel->backpack_port >> bit & 1;

		if (pin < PINS) {
			*levels |= high << pin;
			*drives |= (!high || pin >= PIN_RS) << pin;
		}
	}
}

void backpack_power_on(struct panel *panel)
{
	panel->backpack_port = 0xff;
	port_to_pins(panel, &panel->host_levels, &panel->host_drives);
}

static void write_port(struct panel *panel, u8 byte, s64 now)
{
	u16 levels, drives;

	panel->backpack_port = byte;
	port_to_pins(panel, &levels, &drives);
	pins_drive(panel, levels, drives, now);
}

static u8 read_port(struct panel *panel, s64 now)
{
	u16 levels = pins_sample(panel, now);
	u8 byte = panel->backpack_port;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		unsigned int pin = panel->state.config.port_pins[bit];

		/* The base of the usual backlight transistor holds its pin low. */
		if (pin == PIN_LIGHT ? !panel->state.config.light_active_low :
				       pin < PINS && !(levels & BIT(pin)))
			byte &= ~BIT(bit);
	}
	return byte;
}

static int transfer(struct backpack_bus *bus, u16 address, bool reading, u8 *bytes, u32 count)
{
	struct panel *panel = bus->panel;
	const struct panel_config *config = &panel->state.config;
	ktime_t now = ktime_get() + (1 + CLOCKS_PER_BYTE) * bus->clock_ns;
	unsigned int i;
	int ret = 0;

	spin_lock(&panel->lock);
	panel->state.counts.transfers++;
	panel->state.counts.longest_transfer = max(panel->state.counts.longest_transfer, count);
	if (address != BACKPACK_ADDRESS || !config->backpack || config->unplugged)
		ret = -ENXIO;

	for (i = 0; !ret && i < count; i++) {
		if (reading)
			bytes[i] = read_port(panel, now);
		now += CLOCKS_PER_BYTE * bus->clock_ns;
		if (pins_take_fault(panel, FAULT_BUS_ERROR))
			ret = -EREMOTEIO;
		else if (!reading)
			write_port(panel, bytes[i], now);
	}
	spin_unlock(&panel->lock);

	now += bus->clock_ns;
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&now, HRTIMER_MODE_ABS));
	return ret;
}

static int backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct backpack_bus *bus = i2c_get_adapdata(adapter);
	int i, ret = bus->panel->state.config.adapter == ADAPTER_I2C ? 0 : -EOPNOTSUPP;

	for (i = 0; !ret && i < count; i++)
		ret = transfer(bus, messages[i].addr, messages[i].flags & I2C_M_RD, messages[i].buf,
			       messages[i].len);
	return ret ?: count;
}

static int backpack_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			       char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct backpack_bus *bus = i2c_get_adapdata(adapter);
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

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	struct backpack_bus *bus = i2c_get_adapdata(adapter);
	enum panel_adapter kind = bus->panel->state.config.adapter;

	return (kind <= ADAPTER_I2C ? I2C_FUNC_I2C : 0) |
	       (kind <= ADAPTER_SMBUS_BLOCK ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0) |
	       (kind <= ADAPTER_SMBUS_BYTE_DATA ? I2C_FUNC_SMBUS_WRITE_BYTE_DATA : 0) |
	       I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_xfer,
	.smbus_xfer = backpack_smbus_xfer,
	.functionality = backpack_functionality,
};

static int backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct backpack_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_FREQ;

	if (!bus)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	bus->clock_ns = NSEC_PER_SEC / hz;
	bus->panel = panel_of(dev);
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &backpack_algorithm;
	bus->adapter.quirks = &bus->panel->quirks;
	bus->adapter.dev.parent = dev;
	bus->adapter.dev.of_node = dev->of_node;
	strscpy(bus->adapter.name, dev_name(dev), sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, bus);
	return devm_i2c_add_adapter(dev, &bus->adapter);
}

static const struct of_device_id backpack_match[] = {
	{ .compatible = "test,panel-i2c" },
	{ }
};

struct platform_driver backpack_driver = {
	.probe = backpack_probe,
	.driver = {
		.name = "panel-i2c",
		.of_match_table = backpack_match,
	},
};
