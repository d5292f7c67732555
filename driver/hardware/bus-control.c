// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus of a controller that speaks I2C itself.
 *
 * A transfer is a control byte and then one instruction, or bytes of data. Several
 * of those go together only if the controller can keep up with the wire. The controller
 * is never read: a read can lock a module, or the whole bus, until its power is cycled.
 */
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/slab.h>

#include "bus.h"
#include "i2c.h"

#define CONTROL_INSTRUCTION	0x00
#define CONTROL_DATA		0x40

/* The address and the control byte, during which the controller may still be busy. */
#define LEAD_BYTES		2

/**
 * struct textlcd_control - a bus of control bytes
 * @bus: the common part
 * @client: the controller
 * @byte_ns: the least time that a byte takes on the wire
 * @busy_ns: how long the last byte of @queue keeps the controller busy
 * @max_transfer: bytes that the adapter can send at once
 * @queued: how many bytes are in @queue
 * @queue: the transfer being built
 */
struct textlcd_control {
	struct textlcd_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	u32 busy_ns;
	unsigned int max_transfer;
	unsigned int queued;
	u8 queue[TEXTLCD_I2C_MAX_TRANSFER];
};

static struct textlcd_control *to_control(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_control, bus);
}

static int control_flush(struct textlcd_bus *bus)
{
	struct textlcd_control *control = to_control(bus);
	int ret;

	if (!control->queued)
		return 0;

	textlcd_bus_wait(bus, 0);
	ret = textlcd_i2c_send(control->client, control->queue, control->queued);
	control->queued = 0;
	bus->ready_at[0] = ktime_get() + control->busy_ns - (s64)LEAD_BYTES * control->byte_ns;
	return ret;
}

static int control_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_access access,
			 u8 value, u32 busy_ns)
{
	struct textlcd_control *control = to_control(bus);
	bool is_data = access == TEXTLCD_ACCESS_DATA;
	int ret = is_data ? 0 : control_flush(bus);

	if (ret)
		return ret;

	if (!control->queued)
		control->queue[control->queued++] = is_data ? CONTROL_DATA : CONTROL_INSTRUCTION;
	control->queue[control->queued++] = value;
	control->busy_ns = busy_ns;

	if (is_data && busy_ns <= control->byte_ns && control->queued < control->max_transfer &&
	    control->queued < sizeof(control->queue))
		return 0;
	return control_flush(bus);
}

static const struct textlcd_bus_ops control_ops = {
	.write = control_write,
	.flush = control_flush,
};

struct textlcd_bus *textlcd_control_bus(struct device *dev)
{
	struct textlcd_control *control = devm_kzalloc(dev, sizeof(*control), GFP_KERNEL);

	if (!control)
		return ERR_PTR(-ENOMEM);

	control->client = to_i2c_client(dev);
	control->byte_ns = textlcd_i2c_byte_ns(control->client->adapter);
	control->max_transfer = textlcd_i2c_max_transfer(control->client->adapter);
	if (control->max_transfer < 2)
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the adapter must send two bytes at once\n"));

	control->bus = (struct textlcd_bus){
		.ops = &control_ops,
		.width = 8,
		.chips = 1,
		.is_i2c = true,
		.controller_acks = true,
		.is_slow = true,
	};
	return &control->bus;
}
