// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "dimmer.h"

static const char * const textlcd_dimmer_names[] = { "contrast", "backlight" };

int textlcd_dimmer_check_names(struct device *dev)
{
	int i, named = 0;

	if (!device_property_present(dev, "pwms"))
		return 0;

	for (i = 0; i < ARRAY_SIZE(textlcd_dimmer_names); i++)
		named += device_property_match_string(dev, "pwm-names",
						      textlcd_dimmer_names[i]) >= 0;
	if (named != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be contrast, backlight or both\n");
	return 0;
}

struct pwm_device *textlcd_dimmer_get(struct device *dev, const char *name)
{
	struct pwm_device *pwm;
	struct pwm_state state;
	int ret;

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return NULL;

	pwm = devm_pwm_get(dev, name);
	ret = PTR_ERR_OR_ZERO(pwm);
	if (!ret) {
		pwm_init_state(pwm, &state);
		if (state.period)
			return pwm;
		ret = -EINVAL;
	}
	return ERR_PTR(dev_err_probe(dev, ret, "pwms must be a free PWM with a period, for %s\n",
				     name));
}

int textlcd_dimmer_set(struct pwm_device *pwm, unsigned int part, unsigned int whole)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	/* It stays enabled at 0: a PWM that is disabled may rest at either level. */
	pwm_init_state(pwm, &state);
	state.enabled = true;
	return pwm_set_relative_duty_cycle(&state, part, whole) ?:
	       pwm_apply_might_sleep(pwm, &state);
}
