// SPDX-License-Identifier: GPL-2.0-only
/* The bus of a controller on GPIO lines, of any provider, 4 or 8 bits wide. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>

#include "bus.h"
#include "player.h"

/* The slowest of the datasheets' figures at 3 V. */
#define ADDRESS_SETUP_NS	60	/* RS and R/W to E rising */
#define ENABLE_HIGH_NS		460	/* covers data set-up and read access too */
#define ENABLE_CYCLE_NS		1200
#define HOLD_NS			20	/* E falling to any change */

#define MAX_WIDTH		8
#define FLAG_SINGLE_ENDED	BIT(1)	/* in a line's last cell: open drain or source */

/**
 * struct textlcd_gpio - a bus of GPIO lines
 * @bus: the common part
 * @player: sends the writes, if @is_plain
 * @is_plain: no line is inverted or may sleep, so the cheapest calls will do
 * @data: D0-D7, or D4-D7
 * @enable: the E line of each controller
 * @rs: register select
 * @rw: read/write, or NULL
 * @data_levels: the levels that @data were last set to
 * @rs_high: the level of @rs
 * @reading: R/W is high and the data lines are inputs
 * @is_unconfirmed: an expander's line has been set since the expander last showed that it is there
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct textlcd_player player;
	bool is_plain;
	struct gpio_desc *data[MAX_WIDTH];
	struct gpio_desc *enable[TEXTLCD_MAX_CHIPS];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u8 data_levels;
	bool rs_high;
	bool reading;
	bool is_unconfirmed;
};

static struct textlcd_gpio *to_textlcd_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/*
 * Returns once the pins have their levels, so that what follows can be timed from there.
 * Writes may be posted, as across a Raspberry Pi 5's PCIe, but a read waits for them.
 */
static void textlcd_gpio_settle(struct gpio_desc *line)
{
	gpiod_get_raw_value(line);
}

static int textlcd_gpio_set_line(struct textlcd_gpio *gpio, struct gpio_desc *line, bool high)
{
	unsigned long level = high;

	/* An expander can fail. Only the array setter can report that in every kernel. */
	if (gpio->bus.is_slow) {
		gpio->is_unconfirmed = true;
		return gpiod_set_array_value_cansleep(1, &line, NULL, &level);
	}

	gpiod_set_value(line, high);
	textlcd_gpio_settle(line);
	return 0;
}

/* Returns the levels of the data lines in the mask @wanted. The other bits mean nothing. */
static int textlcd_gpio_get_data(struct textlcd_gpio *gpio, unsigned long wanted)
{
	unsigned long levels = 0;

	if (gpio->bus.is_slow)
		return gpiod_get_array_value_cansleep(fls(wanted), gpio->data, NULL, &levels) ?:
		       levels;

	for (; wanted; wanted &= wanted - 1)
		levels |= (gpiod_get_value(gpio->data[__ffs(wanted)]) > 0) << __ffs(wanted);
	return levels;
}

/*
 * Checks that the expander still answers. Some expanders' drivers, such as the MCP230xx's, report
 * a failed write only from gpiod_direction_output(), and skip a write that changes nothing. So
 * invert RS with that call; the controller ignores RS while E is low. To read a line instead
 * would clear the interrupts that the expander has pending for other devices.
 */
static int textlcd_gpio_confirm(struct textlcd_gpio *gpio)
{
	int ret;

	gpio->is_unconfirmed = false;
	gpio->rs_high = !gpio->rs_high;
	ndelay(HOLD_NS);
	ret = gpiod_direction_output(gpio->rs, gpio->rs_high);
	ndelay(ADDRESS_SETUP_NS);
	return ret;
}

/*
 * The same check, but it leaves RS as it was. It must come before any change of direction:
 * if that change fails, newer MCP230xx drivers forget the directions of all the chip's lines,
 * and other users' outputs stay inputs after a power cut.
 */
static int textlcd_gpio_check(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);

	if (!bus->is_slow)
		return 0;
	return textlcd_gpio_confirm(gpio) ?: textlcd_gpio_confirm(gpio);
}

/* The host takes the data lines only after R/W has fallen. */
static int textlcd_gpio_start_writing(struct textlcd_gpio *gpio, u8 levels)
{
	int ret = gpio->rw ? textlcd_gpio_set_line(gpio, gpio->rw, false) : 0;
	unsigned int i;

	for (i = 0; !ret && i < gpio->bus.width; i++)
		ret = gpiod_direction_output(gpio->data[i], levels >> i & 1);
	gpio->data_levels = levels;
	gpio->reading = false;
	return ret;
}

static int textlcd_gpio_start_reading(struct textlcd_gpio *gpio)
{
	int ret = textlcd_gpio_check(&gpio->bus);
	unsigned int i;

	for (i = 0; !ret && i < gpio->bus.width; i++)
		ret = gpiod_direction_input(gpio->data[i]);
	gpio->reading = true;
	return ret ?: textlcd_gpio_set_line(gpio, gpio->rw, true);
}

/* Sets the data lines that change, if is_plain. The pins may follow only after this returns. */
static __always_inline void textlcd_gpio_post_data(struct textlcd_gpio *gpio, unsigned long levels)
{
	unsigned long changed = levels ^ gpio->data_levels;

	gpio->data_levels = levels;
	for (; changed; changed &= changed - 1)
		gpiod_set_raw_value(gpio->data[__ffs(changed)], levels >> __ffs(changed) & 1);
}

static int textlcd_gpio_set_data(struct textlcd_gpio *gpio, unsigned long levels)
{
	if (levels == gpio->data_levels)
		return 0;

	ndelay(HOLD_NS);
	if (gpio->is_plain) {
		textlcd_gpio_post_data(gpio, levels);
		return 0;
	}

	/* An expander can set all its lines in one transfer. */
	gpio->data_levels = levels;
	return gpiod_set_array_value_cansleep(gpio->bus.width, gpio->data, NULL, &levels);
}

/* Sets every line but E for the next access. The controller may still be busy meanwhile. */
static int textlcd_gpio_prepare(struct textlcd_gpio *gpio, bool rs_high, bool reading, u8 levels)
{
	int ret = 0;

	if (rs_high == gpio->rs_high && reading == gpio->reading)
		return reading ? 0 : textlcd_gpio_set_data(gpio, levels);

	ndelay(HOLD_NS);
	if (rs_high != gpio->rs_high)
		ret = textlcd_gpio_set_line(gpio, gpio->rs, rs_high);
	gpio->rs_high = rs_high;

	if (!ret && reading != gpio->reading)
		ret = reading ? textlcd_gpio_start_reading(gpio) :
				textlcd_gpio_start_writing(gpio, levels);
	else if (!ret && !reading)
		ret = textlcd_gpio_set_data(gpio, levels);

	ndelay(ADDRESS_SETUP_NS);
	return ret;
}

/* One pulse of E, once @chip is ready. Returns the levels of the data lines in @wanted. */
static int textlcd_gpio_pulse(struct textlcd_gpio *gpio, unsigned int chip, u8 wanted)
{
	struct textlcd_bus *bus = &gpio->bus;
	int ret;

	textlcd_bus_wait(bus, chip);
	ret = textlcd_gpio_set_line(gpio, gpio->enable[chip], true);
	bus->ready_at[chip] = ktime_add_ns(ktime_get(), ENABLE_CYCLE_NS);
	ndelay(ENABLE_HIGH_NS);

	if (!ret && wanted)
		ret = textlcd_gpio_get_data(gpio, wanted);
	return textlcd_gpio_set_line(gpio, gpio->enable[chip], false) ?: ret;
}

static u8 textlcd_gpio_first_part(const struct textlcd_bus *bus, u8 value)
{
	return value >> (MAX_WIDTH - bus->width);
}

/*
 * Makes one access from the calling thread. When @reading, @value is a mask of the bits to
 * return. This is not inlined, to keep textlcd_gpio_write() fast when it only queues a write.
 */
static noinline int textlcd_gpio_transfer(struct textlcd_gpio *gpio, unsigned int chip,
					  enum textlcd_access access, bool reading, u8 value,
					  u32 busy_ns)
{
	struct textlcd_bus *bus = &gpio->bus;
	u8 first = textlcd_gpio_first_part(bus, value), second = value & 0x0f;
	int ret;

	ret = textlcd_gpio_prepare(gpio, access == TEXTLCD_ACCESS_DATA, reading, first) ?:
	      textlcd_gpio_pulse(gpio, chip, reading ? first : 0);

	if (ret >= 0 && bus->width < MAX_WIDTH && access != TEXTLCD_ACCESS_STROBE) {
		int high = ret;

		ret = (reading ? 0 : textlcd_gpio_set_data(gpio, second)) ?:
		      textlcd_gpio_pulse(gpio, chip, reading ? second : 0);
		if (ret >= 0)
			ret |= high << 4;
	}

	bus->sent_at = ktime_get();
	if (busy_ns)
		bus->ready_at[chip] = ktime_add_ns(bus->sent_at, busy_ns);
	return ret;
}

/* Raises E and then sets the data. In that order the data needs no hold time or read-back. */
static __always_inline void textlcd_gpio_raise(struct textlcd_gpio *gpio, struct gpio_desc *enable,
					       u8 levels)
{
	gpiod_set_raw_value(enable, true);
	textlcd_gpio_post_data(gpio, levels);
	textlcd_gpio_settle(enable);
}

static __always_inline void textlcd_gpio_end_pulse(struct gpio_desc *enable)
{
	ndelay(ENABLE_HIGH_NS);
	gpiod_set_raw_value(enable, false);
	textlcd_gpio_settle(enable);
}

/* Sends a queued write, from the timer. The lines are plain outputs, so this cannot fail. */
static void textlcd_gpio_play(struct textlcd_bus *bus, const struct textlcd_write *write)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	struct gpio_desc *enable = gpio->enable[write->chip];
	bool rs_high = write->access == TEXTLCD_ACCESS_DATA;

	if (rs_high != gpio->rs_high)
		textlcd_gpio_prepare(gpio, rs_high, false, gpio->data_levels);
	else if (bus->chips > 1)
		ndelay(HOLD_NS);

	textlcd_gpio_raise(gpio, enable, textlcd_gpio_first_part(bus, write->value));
	if (bus->width < MAX_WIDTH && write->access != TEXTLCD_ACCESS_STROBE) {
		ktime_t next_rise = ktime_add_ns(ktime_get(), ENABLE_CYCLE_NS);

		textlcd_gpio_end_pulse(enable);
		textlcd_bus_spin(next_rise, ktime_get());
		textlcd_gpio_raise(gpio, enable, write->value & 0x0f);
	}
	textlcd_gpio_end_pulse(enable);
}

static int textlcd_gpio_write(struct textlcd_bus *bus, unsigned int chip,
			      enum textlcd_access access, u8 value, u32 busy_ns)
{
	struct textlcd_write write = { value, access, chip, DIV_ROUND_UP(busy_ns, 1000) };
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);

	/*
	 * The timer cannot make the lines outputs after a read, as that may sleep. With PREEMPT_RT
	 * a timer runs in a thread, which saves nothing and may have to wait for busy programs.
	 */
	if (!gpio->is_plain || gpio->reading || IS_ENABLED(CONFIG_PREEMPT_RT))
		return textlcd_gpio_transfer(gpio, chip, access, false, value, busy_ns);

	textlcd_player_add(&gpio->player, write);
	return 0;
}

static int textlcd_gpio_flush(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);

	textlcd_player_play(&gpio->player);
	return gpio->is_unconfirmed ? textlcd_gpio_confirm(gpio) : 0;
}

static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int chip,
			     enum textlcd_access access, u32 busy_ns)
{
	u8 wanted = access == TEXTLCD_ACCESS_BUSY_FLAG ? HD44780_STATUS_BUSY : 0xff;

	textlcd_player_play(&to_textlcd_gpio(bus)->player);
	return textlcd_gpio_transfer(to_textlcd_gpio(bus), chip, access, true, wanted, busy_ns);
}

/* Sets the direction too, which an expander forgets when it loses power. */
static int textlcd_gpio_lower(struct textlcd_gpio *gpio, struct gpio_desc *line)
{
	return gpiod_direction_output(line, 0) ?: textlcd_gpio_set_line(gpio, line, false);
}

static int textlcd_gpio_reset(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_textlcd_gpio(bus);
	unsigned int chip;
	int ret;

	textlcd_player_play(&gpio->player);
	for (chip = 0; chip < bus->chips; chip++) {
		ret = textlcd_gpio_lower(gpio, gpio->enable[chip]);
		if (ret)
			return ret;
	}
	ndelay(HOLD_NS);

	ret = textlcd_gpio_check(bus);
	if (ret)
		return ret;

	/*
	 * An expander's driver may not send a direction that it believes is set, so change the
	 * direction and back. An expander with only outputs refuses, which does no harm.
	 */
	if (bus->is_slow)
		gpiod_direction_input(gpio->rs);

	gpio->rs_high = false;
	ret = textlcd_gpio_lower(gpio, gpio->rs) ?: gpiod_direction_output(gpio->rw, 0) ?:
	      textlcd_gpio_start_writing(gpio, 0);
	ndelay(ADDRESS_SETUP_NS);
	return ret;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.reset = textlcd_gpio_reset,
	.write = textlcd_gpio_write,
	.read = textlcd_gpio_read,
	.flush = textlcd_gpio_flush,
	.check = textlcd_gpio_check,
};

/* An open-drain or open-source line is set by its direction. Only the device tree shows which. */
static bool textlcd_gpio_is_single_ended(struct device *dev, const char *name, unsigned int index)
{
	struct fwnode_reference_args args;
	char property[16];

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, index,
					       &args))
		return false;

	fwnode_handle_put(args.fwnode);
	return args.nargs > 1 && (args.args[args.nargs - 1] & FLAG_SINGLE_ENDED);
}

int textlcd_gpio_make_output(struct device *dev, struct gpio_desc *line, const char *name,
			     bool high)
{
	int ret = PTR_ERR_OR_ZERO(line) ?: gpiod_direction_output(line, high);

	if (ret && !IS_ERR(line) && gpiod_cansleep(line))
		return dev_err_probe(dev, ret,
				     "bus error on the expander that has %s-gpios; check its I2C or SPI wires, then bind again or reboot\n",
				     name);
	return ret ? dev_err_probe(dev, ret, "%s-gpios must be free GPIO lines\n", name) : 0;
}

static int textlcd_gpio_request(struct device *dev, struct textlcd_gpio *gpio, const char *name,
				unsigned int index, struct gpio_desc **line)
{
	int ret;

	*line = devm_gpiod_get_index(dev, name, index, GPIOD_ASIS);
	ret = textlcd_gpio_make_output(dev, *line, name, false);
	if (ret)
		return ret;

	gpio->bus.is_slow |= gpiod_cansleep(*line);
	if (gpio->bus.is_slow || gpiod_is_active_low(*line) ||
	    textlcd_gpio_is_single_ended(dev, name, index))
		gpio->is_plain = false;
	return 0;
}

/* E first: while it is low, the controller takes no notice of the others. */
static int textlcd_gpio_request_all(struct device *dev, struct textlcd_gpio *gpio)
{
	struct textlcd_bus *bus = &gpio->bus;
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < bus->chips; i++)
		ret = textlcd_gpio_request(dev, gpio, "enable", i, &gpio->enable[i]);
	if (!ret && bus->has_rw)
		ret = textlcd_gpio_request(dev, gpio, "rw", 0, &gpio->rw);
	if (!ret)
		ret = textlcd_gpio_request(dev, gpio, "rs", 0, &gpio->rs);
	for (i = 0; !ret && i < bus->width; i++)
		ret = textlcd_gpio_request(dev, gpio, "data", i, &gpio->data[i]);
	return ret;
}

static int textlcd_gpio_count_lines(struct device *dev, struct textlcd_bus *bus)
{
	int width = gpiod_count(dev, "data");
	int chips = gpiod_count(dev, "enable");

	if (width != 4 && width != MAX_WIDTH)
		return dev_err_probe(dev, -EINVAL, "data-gpios must be 4 or 8 lines\n");
	if (chips < 1 || chips > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must be 1 or 2 lines\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must be 1 line\n");

	bus->width = width;
	bus->chips = chips;
	bus->has_rw = gpiod_count(dev, "rw") > 0;
	return 0;
}

struct textlcd_bus *textlcd_gpio_bus(struct device *dev)
{
	struct textlcd_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.ops = &textlcd_gpio_ops;
	gpio->is_plain = true;
	textlcd_player_init(&gpio->player, &gpio->bus, textlcd_gpio_play);
	ret = textlcd_gpio_count_lines(dev, &gpio->bus) ?: textlcd_gpio_request_all(dev, gpio);
	return ret ? ERR_PTR(ret) : &gpio->bus;
}
