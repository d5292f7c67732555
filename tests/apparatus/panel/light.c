// SPDX-License-Identifier: GPL-2.0-only
/* The chips that drive a module's backlight. Each is dark when its power comes on. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

#define PCA9633_SLEEP		0x10	/* in register 0 */
#define PCA9633_INVERT		0x10	/* in register 1 */
#define SGM31323_RESET		0x07
#define SGM31323_MAX		191
#define SN3193_OUTPUTS		0x1d
#define SN3193_RESET		0x2f
#define SN3193_10_MA		0x04	/* in register 3 */

static u8 light_address(const struct panel_config *config)
{
	return config->light_chip ? config->light_address : 0;
}

static u8 pca9633_output(const u8 *registers, unsigned int output)
{
	u8 duty = registers[2 + output];
	u8 by_mode[] = { 0, 255, duty, duty * registers[6] / 255 };
	u8 value = registers[0] & PCA9633_SLEEP ? 0 : by_mode[registers[8] >> 2 * output & 3];

	return registers[1] & PCA9633_INVERT ? 255 - value : value;
}

/* A channel that is on is taken to glow even at 0, and to get no brighter past SGM31323_MAX. */
static u8 sgm31323_output(const u8 *registers, unsigned int output)
{
	if ((registers[4] >> 2 * output & 3) != 1)
		return 0;
	return clamp(registers[6 + output] * 255 / SGM31323_MAX, 1, 255);
}

static u8 sn3193_output(const struct panel *panel)
{
	const u8 *registers = panel->state.registers;
	bool steady = registers[0] == 0x20 && !(registers[2] & 0x20) &&
		      (registers[SN3193_OUTPUTS] & 1);

	return steady ? panel->latched : 0;
}

static void set_grey(struct panel *panel, u8 level)
{
	pins_set_colour(panel, level, level, level);
}

static void show(struct panel *panel)
{
	const u8 *r = panel->state.registers;

	switch (panel->state.config.light_chip) {
	case LIGHT_PCA9633:
		pins_set_colour(panel, pca9633_output(r, 2), pca9633_output(r, 1),
				pca9633_output(r, 0));
		break;
	case LIGHT_SGM31323:
		pins_set_colour(panel, sgm31323_output(r, 0), sgm31323_output(r, 1),
				sgm31323_output(r, 2));
		break;
	case LIGHT_DFROBOT_V1_0:
		set_grey(panel, pca9633_output(r, 0));
		break;
	case LIGHT_DFROBOT_V1_1:
		panel->state.breaches[BREACH_LIGHT_CURRENT] +=
			sn3193_output(panel) && r[3] != SN3193_10_MA;
		fallthrough;
	case LIGHT_SN3193:
		set_grey(panel, sn3193_output(panel));
		break;
	case LIGHT_DFROBOT_RGB_V2:
		pins_set_colour(panel, r[1], r[2], r[3]);
		break;
	}
}

static void light_power_on(struct panel *panel)
{
	static const u8 pca9633[] = { 0x11, 0x01, 0, 0, 0, 0, 0xff };
	enum panel_light_chip kind = panel->state.config.light_chip;

	memset(panel->state.registers, 0, sizeof(panel->state.registers));
	panel->latched = 0;
	if (kind == LIGHT_PCA9633 || kind == LIGHT_DFROBOT_V1_0)
		memcpy(panel->state.registers, pca9633, sizeof(pca9633));
	if (kind == LIGHT_SN3193 || kind == LIGHT_DFROBOT_V1_1) {
		panel->state.registers[0] = 0x01;
		panel->state.registers[SN3193_OUTPUTS] = 0x07;
	}
	show(panel);
}

static void light_write(struct panel *panel, unsigned int index, u8 byte, s64 now)
{
	enum panel_light_chip kind = panel->state.config.light_chip;

	if (!index) {
		panel->pointer = byte % sizeof(panel->state.registers);
		return;
	}

	panel->state.registers[panel->pointer] = byte;
	if (kind == LIGHT_SGM31323 ? !panel->pointer && byte == SGM31323_RESET :
				     panel->pointer == SN3193_RESET)
		light_power_on(panel);
	if (panel->pointer == 7)
		panel->latched = panel->state.registers[4];
	show(panel);
}

const struct i2c_chip light_chip = { light_address, light_power_on, light_write };
