// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel has LED drivers for these or their like, but Raspberry Pi's kernels
 * build only leds-pca963x. That driver wakes its chip once, at probe, and so leaves the
 * light off after a power cut, or if the module is plugged in later.
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "light-chip.h"

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_GROUP_DUTY	0x06
#define PCA9633_OUTPUTS		0x08

#define SGM31323_CONTROL	0x00
#define SGM31323_OUTPUTS	0x04

#define SN3193_SHUTDOWN		0x00
#define SN3193_BREATHING	0x01
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define SN3193_UPDATE		0x07
#define SN3193_OUTPUTS		0x1d

/* A channel still glows at a value of 0, so switch off each one that is to be dark. */
static int sgm31323_switch(struct i2c_client *client, const u8 *values)
{
	u8 outputs = (values[0] ? BIT(0) : 0) | (values[1] ? BIT(2) : 0) | (values[2] ? BIT(4) : 0);

	return i2c_smbus_write_byte_data(client, SGM31323_OUTPUTS, outputs);
}

static int sn3193_latch(struct i2c_client *client, const u8 *values)
{
	return i2c_smbus_write_byte_data(client, SN3193_UPDATE, 0);
}

#define PCA9633 \
	.set_up = { { PCA9633_MODE1, 0 }, { PCA9633_MODE2, 0x20 }, \
		    { PCA9633_GROUP_DUTY, 0xff }, { PCA9633_OUTPUTS, 0xff } }, \
	.set_up_count = 4, \
	.max_value = 255

#define SN3193(mode, strength, outputs) \
	.set_up = { { SN3193_SHUTDOWN, 0x20 }, { SN3193_BREATHING, 0 }, { SN3193_MODE, mode }, \
		    { SN3193_CURRENT, strength }, { SN3193_OUTPUTS, outputs } }, \
	.set_up_count = 5, \
	.channels = { 4 }, \
	.max_value = 255, \
	.finish = sn3193_latch

/* Each maker's own values. Waveshare's give 42 mA, and DFRobot's 10 mA. */
#define SN3193_OF_WAVESHARE	SN3193(0x00, 0x00, 0x01)
#define SN3193_OF_DFROBOT	SN3193(0x01, 0x04, 0x07)

const struct textlcd_light_chip textlcd_light_chips[] = {
	{ .name = "pca9633", PCA9633, .channels = { 4, 3, 2 }, .has_colours = true },
	{ .name = "pca9633-mono", PCA9633, .channels = { 2 } },
	{
		.name = "sgm31323",
		.set_up = { { SGM31323_CONTROL, 0 } },
		.set_up_count = 1,
		.channels = { 6, 7, 8 },
		.has_colours = true,
		.max_value = 191,
		.finish = sgm31323_switch,
	},
	{ .name = "sn3193", SN3193_OF_WAVESHARE },
	{ .name = "sn3193-10ma", SN3193_OF_DFROBOT },
	/* The sn3193-10ma board, but taking a colour, for programs that set one. */
	{ .name = "sn3193-rgb", SN3193_OF_DFROBOT, .has_colours = true },
	{ .name = "dfrobot-rgb-v2", .channels = { 1, 2, 3 }, .has_colours = true,
	  .max_value = 255 },
};

int textlcd_light_chip_show(const struct textlcd_light_chip *chip, struct i2c_client *client,
			    const u8 values[TEXTLCD_COLOURS], bool set_up)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && set_up && i < chip->set_up_count; i++)
		ret = i2c_smbus_write_byte_data(client, chip->set_up[i][0], chip->set_up[i][1]);
	for (i = 0; !ret && i < TEXTLCD_COLOURS && chip->channels[i]; i++) {
		u8 value = chip->channels[1] ? values[i] : max3(values[0], values[1], values[2]);

		ret = i2c_smbus_write_byte_data(client, chip->channels[i],
						DIV_ROUND_UP(value * chip->max_value, U8_MAX));
	}
	return ret || !chip->finish ? ret : chip->finish(client, values);
}
