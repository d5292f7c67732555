// SPDX-License-Identifier: GPL-2.0-only
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE	9

/* An SMBus adapter sends the first byte as a "command", which looks the same on the wire. */
int textlcd_i2c_send(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, (const char *)bytes, count);
		if (ret < 0)
			return ret;
		return ret == count ? 0 : -EIO;
	}
	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
	return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
}

unsigned int textlcd_i2c_max_transfer(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
	return min_not_zero(quirks ? quirks->max_write_len : 0U, TEXTLCD_I2C_MAX_TRANSFER);
}

/* An unknown clock is taken to be fast. That only wastes time; the opposite would lose text. */
u32 textlcd_i2c_byte_ns(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the clock is that of the controller further up. */
	for (; adapter && !hz; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	hz = clamp_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, 1000, I2C_MAX_HIGH_SPEED_MODE_FREQ);
	return NSEC_PER_SEC / hz * CLOCKS_PER_BYTE;
}
