// SPDX-License-Identifier: GPL-2.0-only
/* A PWM chip whose two outputs are a panel's contrast and backlight. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/mod_devicetable.h>
#include <linux/pm.h>
#include <linux/printk.h>
#include <linux/pwm.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "panel.h"

#ifndef HAVE_PWMCHIP_ALLOC
static struct device *pwmchip_parent(const struct pwm_chip *chip)
{
	return chip->dev;
}

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t private)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

static int panel_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			   const struct pwm_state *state)
{
	struct panel *panel = panel_of(pwmchip_parent(chip));
	bool inverted = state->polarity == PWM_POLARITY_INVERSED;
	u64 high_ns = inverted ? state->period - state->duty_cycle : state->duty_cycle;

	if (panel->state.config.pwm_fails ||
	    (panel->state.config.pwm_fails_to_start && state->enabled))
		return -EIO;

	spin_lock_irq(&panel->lock);
	panel->state.pwm_period_ns[pwm->hwpwm] = state->enabled ? state->period : 0;
	panel->state.pwm_duty_ns[pwm->hwpwm] = state->enabled ? high_ns : 0;
	spin_unlock_irq(&panel->lock);
	return 0;
}

static const struct pwm_ops panel_pwm_ops = {
	.apply = panel_pwm_apply,
};

static int panel_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(&pdev->dev, PWMS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &panel_pwm_ops;
	return devm_pwmchip_add(&pdev->dev, chip);
}

/*
 * Devices are shut down newest first, so this follows the display's driver.
 * There is no program left to look at the panel, so tell the console.
 */
static void panel_pwm_shutdown(struct platform_device *pdev)
{
	struct panel *panel = panel_of(&pdev->dev);
	struct panel_state *state = &panel->state;

	pr_warn("%s ends: display %u light %u V0 %llu/%llu breaches %u [%.16s]\n", panel->name,
		state->chips[0].display, state->light, state->pwm_duty_ns[PWM_CONTRAST],
		state->pwm_period_ns[PWM_CONTRAST],
		!!memchr_inv(state->breaches, 0, sizeof(state->breaches)), state->chips[0].ddram);
}

static int panel_pwm_suspend(struct device *dev)
{
	const struct panel_state *state = &panel_of(dev)->state;
	bool enabled = state->pwm_period_ns[PWM_CONTRAST] || state->pwm_period_ns[PWM_LIGHT];

	return enabled && state->config.pwm_refuses_suspend ? -EBUSY : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(panel_pwm_pm, panel_pwm_suspend, NULL);

static const struct of_device_id panel_pwm_match[] = {
	{ .compatible = "test,panel-pwm" },
	{ }
};

struct platform_driver panel_pwm_driver = {
	.probe = panel_pwm_probe,
	.shutdown = panel_pwm_shutdown,
	.driver = {
		.name = "panel-pwm",
		.of_match_table = panel_pwm_match,
		.pm = pm_sleep_ptr(&panel_pwm_pm),
	},
};
