// SPDX-License-Identifier: GPL-2.0-only
#include <linux/atomic.h>
#include <linux/compiler.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "light.h"

#define FLASH_MS	4000

void textlcd_light_init(struct textlcd_light *light, unsigned int max_level)
{
	light->max_level = max_level;
	memset(light->tint, max_level, sizeof(light->tint));
	textlcd_light_set(light, max_level);
}

void textlcd_light_set(struct textlcd_light *light, unsigned int level)
{
	if (level)
		WRITE_ONCE(light->lit_level, level);
	WRITE_ONCE(light->level, level);
	textlcd_light_wake(light);
}

void textlcd_light_wake(struct textlcd_light *light)
{
	WRITE_ONCE(light->was_woken, true);
}

void textlcd_light_run_timeout(struct textlcd_light *light, u32 timeout_ms, ktime_t now)
{
	if (xchg(&light->was_woken, false) || timeout_ms != light->timeout_ms)
		light->sleeps_at = timeout_ms ? ktime_add_ms(now, timeout_ms) : KTIME_MAX;
	light->timeout_ms = timeout_ms;
	WRITE_ONCE(light->is_asleep, now >= max(light->sleeps_at, light->flash_until));
}

void textlcd_light_switch(struct textlcd_light *light, bool on)
{
	unsigned int level = on ? READ_ONCE(light->lit_level) : 0;

	textlcd_light_set(light, level);
	if (light->led_brightness)
		WRITE_ONCE(*light->led_brightness, level);
}

void textlcd_light_flash(struct textlcd_light *light)
{
	light->flash_until = ktime_add_ms(ktime_get(), FLASH_MS);
	textlcd_light_wake(light);
}

unsigned int textlcd_light_level(const struct textlcd_light *light, ktime_t now)
{
	if (ktime_before(now, light->flash_until))
		return READ_ONCE(light->lit_level);
	return light->is_asleep ? 0 : READ_ONCE(light->level);
}

ktime_t textlcd_light_next_change(const struct textlcd_light *light, ktime_t now)
{
	if (ktime_before(now, light->flash_until))
		return light->flash_until;
	return light->is_asleep ? KTIME_MAX : light->sleeps_at;
}
