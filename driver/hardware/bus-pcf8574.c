// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bus of a controller behind a PCF8574 "backpack".
 *
 * Each byte of an I2C transfer sets all eight pins, so many instructions go in
 * one transfer, and the time that a byte takes on the wire is the clock that
 * paces them.
 */
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "bus.h"
#include "i2c.h"
#include "pin-map.h"

#define OUTPUT_DELAY_NS		4000	/* from the acknowledge to the pins */

/* Shorter waits are filled with idle bytes. In a longer one, the bus is left to other devices. */
#define MAX_PADDING_NS		300000

/* A module with no backpack may be at this address, and a read could lock it up. */
#define SHARED_ADDRESS		0x3e
#define POWER_ON_LEVELS		0xff

/**
 * struct textlcd_pcf8574 - a backpack
 * @bus: the common part
 * @client: the expander
 * @pins: how it is wired to the display
 * @light: the backlight's bit, as it is to be in every byte
 * @port: the last byte queued, without @light
 * @byte_ns: the least time from one byte's outputs to the next's
 * @busy_bytes: bytes to pass before each controller is ready
 * @max_transfer: bytes that the adapter can send at once
 * @queued: how many bytes are in @queue
 * @queue: the transfer being built
 */
struct textlcd_pcf8574 {
	struct textlcd_bus bus;
	struct i2c_client *client;
	struct textlcd_pin_map pins;
	u8 light;
	u8 port;
	u32 byte_ns;
	unsigned int busy_bytes[TEXTLCD_MAX_CHIPS];
	unsigned int max_transfer;
	unsigned int queued;
	u8 queue[TEXTLCD_I2C_MAX_TRANSFER];
};

static struct textlcd_pcf8574 *to_pcf8574(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_pcf8574, bus);
}

static int pcf8574_flush(struct textlcd_bus *bus)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	unsigned int chip;
	int ret;

	if (!pcf->queued)
		return 0;

	ret = textlcd_i2c_send(pcf->client, pcf->queue, pcf->queued);
	pcf->queued = 0;
	for (chip = 0; chip < bus->chips; chip++)
		bus->ready_at[chip] = max(bus->ready_at[chip], ktime_get());
	return ret;
}

static int pcf8574_queue(struct textlcd_pcf8574 *pcf, u8 port)
{
	unsigned int chip;

	for (chip = 0; chip < pcf->bus.chips; chip++)
		if (pcf->busy_bytes[chip])
			pcf->busy_bytes[chip]--;

	pcf->port = port;
	pcf->queue[pcf->queued++] = port | pcf->light;
	if (pcf->queued < pcf->max_transfer && pcf->queued < sizeof(pcf->queue))
		return 0;
	return pcf8574_flush(&pcf->bus);
}

/* Waits or queues idle bytes until the next byte may raise @chip's E, with the rest as in @port. */
static int pcf8574_select(struct textlcd_pcf8574 *pcf, unsigned int chip, u8 port)
{
	int ret = 0;

	if (ktime_before(ktime_get(), pcf->bus.ready_at[chip])) {
		ret = pcf8574_flush(&pcf->bus);
		textlcd_bus_wait(&pcf->bus, chip);
	}

	/* RS and R/W must be steady before E rises. Data need not be. */
	if (!ret && ((port ^ pcf->port) & (pcf->pins.rs | pcf->pins.rw)))
		ret = pcf8574_queue(pcf, port);
	while (!ret && pcf->busy_bytes[chip] > 1)
		ret = pcf8574_queue(pcf, port);
	return ret;
}

static int pcf8574_set_busy(struct textlcd_pcf8574 *pcf, unsigned int chip, u32 busy_ns)
{
	int ret;

	busy_ns += OUTPUT_DELAY_NS;
	if (busy_ns <= MAX_PADDING_NS) {
		pcf->busy_bytes[chip] = DIV_ROUND_UP(busy_ns, pcf->byte_ns);
		return 0;
	}

	ret = pcf8574_flush(&pcf->bus);
	pcf->bus.ready_at[chip] = ktime_add_ns(ktime_get(), busy_ns);
	return ret;
}

static int pcf8574_write_nibble(struct textlcd_pcf8574 *pcf, unsigned int chip, u8 port)
{
	return pcf8574_queue(pcf, port | pcf->pins.enable[chip]) ?: pcf8574_queue(pcf, port);
}

static int pcf8574_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_access access,
			 u8 value, u32 busy_ns)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 rs = access == TEXTLCD_ACCESS_DATA ? pcf->pins.rs : 0;
	u8 high = rs | textlcd_nibble_to_port(&pcf->pins, value >> 4);
	u8 low = rs | textlcd_nibble_to_port(&pcf->pins, value);
	int ret;

	ret = pcf8574_select(pcf, chip, high) ?: pcf8574_write_nibble(pcf, chip, high);
	if (!ret && access != TEXTLCD_ACCESS_STROBE)
		ret = pcf8574_write_nibble(pcf, chip, low);
	return ret ?: pcf8574_set_busy(pcf, chip, busy_ns);
}

static int pcf8574_read_nibble(struct textlcd_pcf8574 *pcf, unsigned int chip, u8 port)
{
	int levels;

	levels = pcf8574_queue(pcf, port | pcf->pins.enable[chip]) ?:
		 pcf8574_flush(&pcf->bus) ?: i2c_smbus_read_byte(pcf->client);
	if (levels < 0)
		return levels;
	return pcf8574_queue(pcf, port) ?: textlcd_port_to_nibble(&pcf->pins, levels);
}

static int pcf8574_read(struct textlcd_bus *bus, unsigned int chip, enum textlcd_access access,
			u32 busy_ns)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	/* A pin set to 1 is only pulled up, and so serves as an input. */
	u8 port = pcf->pins.rw | textlcd_nibble_to_port(&pcf->pins, 0x0f);
	int high, low;

	if (access == TEXTLCD_ACCESS_DATA)
		port |= pcf->pins.rs;

	high = pcf8574_select(pcf, chip, port) ?: pcf8574_read_nibble(pcf, chip, port);
	if (high < 0)
		return high;
	low = pcf8574_read_nibble(pcf, chip, port);
	if (low < 0)
		return low;
	return pcf8574_set_busy(pcf, chip, busy_ns) ?: high << 4 | low;
}

/*
 * All pins are high at power-on, and a failed transfer can leave E high too.
 * The controller takes E's fall as a strobe, so the other pins must hold still for it.
 */
static int pcf8574_reset(struct textlcd_bus *bus)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	int levels = pcf->client->addr == SHARED_ADDRESS ? POWER_ON_LEVELS :
							   i2c_smbus_read_byte(pcf->client);

	pcf->queued = 0;
	if (levels < 0)
		return levels;

	levels &= ~(pcf->pins.enable[0] | pcf->pins.enable[1] | pcf->pins.backlight);
	return pcf8574_queue(pcf, levels) ?: pcf8574_queue(pcf, 0) ?: pcf8574_flush(bus);
}

static void pcf8574_choose_light(struct textlcd_pcf8574 *pcf, bool on)
{
	pcf->light = on != pcf->pins.backlight_active_low ? pcf->pins.backlight : 0;
}

static int pcf8574_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 before = pcf->light;

	pcf8574_choose_light(pcf, on);
	return pcf->light == before ? 0 : pcf8574_queue(pcf, pcf->port);
}

static const struct textlcd_bus_ops pcf8574_ops = {
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
	.flush = pcf8574_flush,
	.set_backlight = pcf8574_set_backlight,
};

struct textlcd_bus *textlcd_pcf8574_bus(struct device *dev)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct textlcd_pcf8574 *pcf;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the adapter must send and receive bytes\n"));

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_pin_map_read(&pcf->pins, dev);
	if (ret)
		return ERR_PTR(ret);

	pcf->client = client;
	pcf8574_choose_light(pcf, true);
	pcf->byte_ns = textlcd_i2c_byte_ns(client->adapter);
	pcf->max_transfer = textlcd_i2c_max_transfer(client->adapter);
	pcf->bus = (struct textlcd_bus){
		.ops = &pcf8574_ops,
		.width = TEXTLCD_DATA_PINS,
		.chips = pcf->pins.enable[1] ? 2 : 1,
		.has_rw = pcf->pins.rw,
		.has_backlight = pcf->pins.backlight,
		.is_i2c = true,
		.is_slow = true,
	};
	return &pcf->bus;
}
