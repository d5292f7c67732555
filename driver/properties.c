// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "core/value.h"
#include "hardware/dimmer.h"
#include "hardware/model-hd44780.h"
#include "properties.h"

#define CELLS_PER_CHIP		(2 * HD44780_LINE_LENGTH)

/* Those that textlcd,controller can name. The first is the default. */
static const struct textlcd_model_desc * const textlcd_models[] = {
	&textlcd_hd44780,
	&textlcd_ws0010,
	&textlcd_ks0073,
};

static const struct {
	const char *property;
	u8 bit;
} textlcd_options[] = {
	{ "textlcd,supply-5v", TEXTLCD_OPTION_SUPPLY_5V },
	{ "textlcd,sequential-segments", TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS },
	{ "textlcd,keep-orientation", TEXTLCD_OPTION_KEEP_ORIENTATION },
};

static const struct textlcd_value textlcd_light_address = {
	.property = "textlcd,backlight-address", .min = 0x08, .max = 0x77, .required = true,
};

static int textlcd_refuse(struct device *dev, const char *property)
{
	return dev_err_probe(dev, -EINVAL, "%s must be left out for this board\n", property);
}

/* The overlay lets any parameter be given for any board, so refuse those that do not apply. */
static int textlcd_refuse_misplaced(struct device *dev, const struct textlcd_kind *kind)
{
	const struct {
		const char *property;
		bool applies;
	} rules[] = {
		{ "textlcd,controller", !kind->model },
		{ "textlcd,backlight-chip", kind->model },
		{ "textlcd,data-pins", kind->has_pins },
		{ "textlcd,enable-pins", kind->has_pins },
		{ "textlcd,rs-pin", kind->has_pins },
		{ "textlcd,rw-pin", kind->has_pins },
		{ "textlcd,backlight-pin", kind->has_pins },
		{ "textlcd,backlight-active-low", kind->has_pins },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rules); i++)
		if (!rules[i].applies && device_property_present(dev, rules[i].property))
			return textlcd_refuse(dev, rules[i].property);
	return 0;
}

static int textlcd_read_options(struct textlcd_controller *ctl, struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_options); i++) {
		if (!device_property_present(dev, textlcd_options[i].property))
			continue;
		if (!(ctl->model->options & textlcd_options[i].bit))
			return textlcd_refuse(dev, textlcd_options[i].property);
		ctl->options |= textlcd_options[i].bit;
	}
	return 0;
}

/* Given an unknown board, the firmware applies the overlay anyway, with this property set. */
static int textlcd_refuse_unknown_board(struct device *dev)
{
	const char *name;

	if (device_property_read_string(dev, "textlcd,unknown-board", &name))
		return 0;
	return dev_err_probe(dev, -EINVAL, "board must be one in the manual's table, not %s\n",
			     name);
}

static int textlcd_check_layout(const struct textlcd_layout *layout, struct device *dev)
{
	if (layout->chips > 1 && (layout->rows != 4 || textlcd_layout_four_lines(layout)))
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars must be 4 with two enable lines, and not on a ks0073\n");
	if (layout->chips == 1 && layout->rows > 2 && layout->columns > CELLS_PER_CHIP / 4)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 20 with over 2 rows and one enable line\n");
	if (layout->traits.max_columns && layout->columns > layout->traits.max_columns)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most %u on this board\n",
				     layout->traits.max_columns);
	if (layout->traits.always_four_lines && layout->split_row)
		return textlcd_refuse(dev, "textlcd,split-row");
	if (layout->split_row && (layout->rows > 1 || layout->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,split-row must be on one row of even width\n");
	if (layout->starts_5x10 && !textlcd_layout_has_5x10(layout))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,font-5x10 must be on one unsplit row, and a controller with that font\n");
	return 0;
}

static int textlcd_read_buffer_width(struct textlcd_layout *layout, struct device *dev)
{
	bool shares_lines = layout->chips == 1 && layout->rows > 2;
	struct textlcd_value buffer_width = {
		.property = "internal-buffer-width",
		.min = layout->columns,
		.max = HD44780_SECOND_LINE - (shares_lines ? layout->columns : 0),
	};
	u32 width = layout->columns;
	int ret;

	ret = textlcd_value_read(&buffer_width, dev, &width);
	layout->buffer_width = width;
	return ret;
}

static int textlcd_read_layout(struct textlcd_layout *layout, struct device *dev)
{
	u32 rows, columns;
	int ret;

	ret = textlcd_value_read(&textlcd_rows, dev, &rows) ?:
	      textlcd_value_read(&textlcd_columns, dev, &columns);
	if (ret)
		return ret;

	layout->rows = rows;
	layout->columns = columns;
	layout->split_row = device_property_present(dev, "textlcd,split-row");
	layout->starts_5x10 = device_property_present(dev, "textlcd,font-5x10");
	return textlcd_check_layout(layout, dev) ?: textlcd_read_buffer_width(layout, dev);
}

static int textlcd_read_model(struct textlcd_controller *ctl, struct device *dev)
{
	const char *names[ARRAY_SIZE(textlcd_models) + 1] = {};
	struct textlcd_value model = { .property = "textlcd,controller", .words = names };
	u32 i, chosen = 0;
	int ret;

	for (i = 0; i < ARRAY_SIZE(textlcd_models); i++)
		names[i] = textlcd_models[i]->name;
	ret = textlcd_value_read(&model, dev, &chosen);
	ctl->model = textlcd_models[chosen];
	return ret;
}

static int textlcd_read_light_chip(struct textlcd_backlight *light, struct device *dev)
{
	const char *names[TEXTLCD_LIGHT_CHIPS + 2] = { "none" };
	struct textlcd_value chip = { .property = "textlcd,backlight-chip", .words = names };
	u32 i, address, chosen = 0;
	int ret;

	for (i = 0; i < TEXTLCD_LIGHT_CHIPS; i++)
		names[i + 1] = textlcd_light_chips[i].name;
	ret = textlcd_value_read(&chip, dev, &chosen);
	if (ret || !chosen)
		return ret;

	ret = textlcd_value_read(&textlcd_light_address, dev, &address);
	if (ret)
		return ret;

	light->chip = &textlcd_light_chips[chosen - 1];
	light->client = devm_i2c_new_dummy_device(dev, to_i2c_client(dev)->adapter, address);
	if (IS_ERR(light->client))
		return dev_err_probe(dev, PTR_ERR(light->client),
				     "textlcd,backlight-address must be free\n");
	return 0;
}

static int textlcd_read_controller(struct textlcd_controller *ctl, struct textlcd_bus *bus,
				   struct device *dev, const struct textlcd_kind *kind)
{
	u32 oscillator_khz = HD44780_SLOWEST_KHZ;
	int ret;

	ctl->model = kind->model;
	ret = (ctl->model ? 0 : textlcd_read_model(ctl, dev)) ?:
	      textlcd_refuse_misplaced(dev, kind) ?: textlcd_read_options(ctl, dev) ?:
	      textlcd_value_read(&textlcd_oscillator, dev, &oscillator_khz);
	if (ret)
		return ret;

	ctl->dev = dev;
	ctl->link.bus = bus;
	textlcd_controller_set_clock(ctl, oscillator_khz);

	/* Never implied by an R/W line: to read a 5 V panel can destroy a 3.3 V pin. */
	ctl->may_read = device_property_present(dev, "textlcd,busy-flag");
	if (ctl->may_read && !bus->has_rw)
		return dev_err_probe(dev, -EINVAL, "textlcd,busy-flag must be with an R/W line\n");
	return 0;
}

static int textlcd_read_settings(struct textlcd_settings *settings, struct device *dev,
				 const struct textlcd_kind *kind,
				 const struct textlcd_model_desc *model)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < TEXTLCD_SETTINGS; i++)
		*textlcd_setting_in(settings, i) = textlcd_setting_table[i].usual;
	settings->contrast = model->contrast ?: settings->contrast;
	settings->rom = model->rom;
	if (kind->charlcd) {
		settings->dialect = TEXTLCD_DIALECT_CHARLCD;
		settings->on_shutdown = TEXTLCD_SHUTDOWN_STATUS;
	}

	for (i = 0; !ret && i < TEXTLCD_SETTINGS; i++)
		ret = textlcd_value_read(&textlcd_setting_table[i].value, dev,
					 textlcd_setting_in(settings, i));
	return ret;
}

/* Copies into @lcd the facts about the hardware that the interfaces report. */
static void textlcd_describe(struct textlcd *lcd, const struct textlcd_hardware *hardware,
			     const struct textlcd_bus *bus)
{
	const struct textlcd_model_desc *model = hardware->controller.model;
	unsigned int max_level = hardware->backlight.max_level;
	bool has_colours = IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) &&
			   hardware->backlight.has_colours;

	textlcd_light_init(&lcd->light, max_level);
	lcd->model = model->id;
	lcd->bus_width = bus->width;
	lcd->features = (max_level ? TEXTLCD_HAS_BACKLIGHT : 0) |
			(max_level > 1 ? TEXTLCD_HAS_DIMMER : 0) |
			(has_colours ? TEXTLCD_HAS_COLOUR : 0) |
			(lcd->contrast || model->contrast ? TEXTLCD_HAS_CONTRAST : 0) |
			(hardware->controller.may_read ? TEXTLCD_HAS_READ : 0) |
			(textlcd_layout_has_5x10(&lcd->screen.layout) ? TEXTLCD_HAS_FONT_5X10 : 0) |
			(bus->is_i2c ? TEXTLCD_HAS_I2C : 0);
}

int textlcd_read_properties(struct textlcd *lcd, struct textlcd_hardware *hardware,
			    struct device *dev, const struct textlcd_kind *kind)
{
	struct textlcd_controller *ctl = &hardware->controller;
	struct textlcd_layout *layout = &lcd->screen.layout;
	struct textlcd_bus *bus = kind->get_bus(dev);
	int ret;

	ret = PTR_ERR_OR_ZERO(bus) ?: textlcd_refuse_unknown_board(dev) ?:
	      textlcd_read_controller(ctl, bus, dev, kind);
	if (ret)
		return ret;

	ctl->layout = layout;
	layout->chips = bus->chips;
	layout->traits = ctl->model->traits;
	ret = textlcd_read_layout(layout, dev) ?:
	      textlcd_value_read(&textlcd_number, dev, &lcd->number) ?:
	      textlcd_read_settings(&lcd->screen.settings, dev, kind, ctl->model) ?:
	      textlcd_read_light_chip(&hardware->backlight, dev) ?:
	      textlcd_dimmer_check_names(dev);
	if (ret)
		return ret;

	lcd->contrast = textlcd_dimmer_get(dev, "contrast");
	ret = PTR_ERR_OR_ZERO(lcd->contrast) ?:
	      textlcd_backlight_get(&hardware->backlight, dev, bus);
	if (!ret)
		textlcd_describe(lcd, hardware, bus);
	return ret;
}
