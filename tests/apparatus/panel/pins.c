// SPDX-License-Identifier: GPL-2.0-only
/* The chips' pins: edges, halves of bytes, busy time, and every limit on them. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "panel.h"

/* In ns: the strictest of any datasheet, at 3 V. */
#define CYCLE			1200
#define PULSE_WIDTH		460
#define ADDRESS_SETUP		60
#define DATA_SETUP		195
#define HOLD			20
#define READ_ACCESS		360
#define ADDRESS_STEP_KHZ_NS	1500000		/* one and a half clocks */

#define ENABLE_PINS		(BIT(PIN_E1) | BIT(PIN_E2))
#define ADDRESS_PINS		(BIT(PIN_RS) | BIT(PIN_RW))

static bool breach_if(struct panel *panel, bool broken, enum panel_breach breach)
{
	if (broken)
		panel->state.breaches[breach]++;
	return broken;
}

/* Data and RS are pulled up. R/W is tied low where nothing drives it. */
static u16 levels_of(const struct panel *panel, u16 levels, u16 drives)
{
	const struct panel_config *config = &panel->state.config;

	levels = (levels & drives) | (~drives & (DATA_PINS | BIT(PIN_RS)));
	if (config->rw_grounded)
		levels &= ~BIT(PIN_RW);
	return (levels | config->stuck_high) & ~config->stuck_low;
}

static void set_light(struct panel *panel, bool light)
{
	panel->state.counts.light_changes += light != panel->state.light;
	panel->state.light = light;
}

static void show_light(struct panel *panel)
{
	const struct panel_config *config = &panel->state.config;

	if (!config->light_chip && config->board != BOARD_ADAFRUIT_PLATE)
		set_light(panel, (panel->host_drives & BIT(PIN_LIGHT)) && !config->unplugged &&
			  !(panel->levels & BIT(PIN_LIGHT)) == config->light_active_low);
}

void pins_set_colour(struct panel *panel, u8 red, u8 green, u8 blue)
{
	panel->state.colour[0] = red;
	panel->state.colour[1] = green;
	panel->state.colour[2] = blue;
	set_light(panel, red || green || blue);
}

void pins_power_on(struct panel *panel, s64 now)
{
	unsigned int i;

	panel->powered_at = now;
	panel->address_changed_at = 0;
	panel->data_changed_at = 0;
	panel->enable_fell_at = 0;
	panel->live_pins = panel->state.config.unplugged ? 0 :
			   panel->state.config.chips > 1 ? U16_MAX : (u16)~BIT(PIN_E2);
	panel->levels = levels_of(panel, panel->host_levels, panel->host_drives);
	show_light(panel);

	for (i = 0; i < PANEL_CHIPS; i++) {
		struct chip *chip = &panel->state.chips[i];

		chip->model = panel->state.config.model;
		chip->any_function_set = panel->state.config.any_function_set;
		chip_power_on(chip, now + i);
		/* A backpack comes up with E and R/W high, which is a read. */
		panel->ports[i] = (struct port){
			.driving = panel->levels >> (PIN_E1 + i) & panel->levels >> PIN_RW & 1,
		};
	}
}

static void record(struct panel *panel, unsigned int index, enum panel_event_type type, u8 byte,
		   s64 now)
{
	u32 count = panel->state.counts.events++;

	if (count < PANEL_LOG_SIZE)
		panel->log[count] = (struct panel_event){ now, type, index, byte };
	if (type == EVENT_WRITE)
		panel->state.last_change_ns = now;
}

static void complete_access(struct panel *panel, unsigned int index, u16 levels, u8 byte, s64 now)
{
	struct chip *chip = &panel->state.chips[index];
	struct port *port = &panel->ports[index];
	u32 khz = panel->state.config.khz;
	bool was_eight_bit = chip->eight_bit;

	if ((levels & ADDRESS_PINS) == BIT(PIN_RW)) {
		panel->state.counts.status_reads++;
		return;
	}

	port->address_before = chip->address;
	port->seen_ready = false;
	if (!(levels & BIT(PIN_RS))) {
		record(panel, index, EVENT_INSTRUCTION, byte, now);
		port->busy_until = now + chip_instruct(chip, byte, khz);
		port->address_settles_at = 0;
		breach_if(panel, chip->sent_while_on && (was_eight_bit || port->was_sent_half),
			  BREACH_SENT_WHILE_ON);
		chip->sent_while_on = 0;
		return;
	}

	record(panel, index, levels & BIT(PIN_RW) ? EVENT_READ : EVENT_WRITE, byte, now);
	port->busy_until = now + (levels & BIT(PIN_RW) ? chip_finish_read(chip, khz) :
							 chip_write(chip, byte, khz));
	port->address_settles_at = port->busy_until + ADDRESS_STEP_KHZ_NS / khz;
	breach_if(panel, chip->bad_accesses, BREACH_BAD_ADDRESS);
	chip->bad_accesses = 0;
}

/* In 4-bit mode every pulse is the next half, and the second says what the access is. */
static void strobe(struct panel *panel, unsigned int index, u16 levels, s64 now)
{
	struct chip *chip = &panel->state.chips[index];
	u8 nibble = (levels & DATA_PINS) >> 4;

	if (chip->eight_bit) {
		chip->zero_run = 0;
		complete_access(panel, index, levels, levels & DATA_PINS, now);
		return;
	}

	chip->zero_run = nibble || (levels & ADDRESS_PINS) ? 0 : min(chip->zero_run + 1, 5);
	if (chip->model == CHIP_WS0010 && chip->zero_run == 5)
		chip->expects_low_half = 0;

	chip->expects_low_half ^= 1;
	if (chip->expects_low_half) {
		chip->high_half = nibble;
		panel->ports[index].was_sent_half = true;
	} else {
		complete_access(panel, index, levels, chip->high_half << 4 | nibble, now);
	}
}

bool pins_take_fault(struct panel *panel, enum panel_fault_type type)
{
	if (panel->fault.type != type || panel->fault.after_pulses)
		return false;
	panel->fault.type = FAULT_NONE;
	return true;
}

u32 pins_take_stall_ms(struct panel *panel)
{
	u32 ms = panel->fault.stall_ms;

	if (!ms || panel->fault.type != FAULT_NONE || panel->fault.after_pulses)
		return 0;
	panel->fault.stall_ms = 0;
	return ms;
}

/* Noise does not wait for the chip to be ready, and is taken as if it had. */
static void inject_stray_pulse(struct panel *panel, s64 now)
{
	if (pins_take_fault(panel, FAULT_STRAY_PULSE))
		strobe(panel, panel->fault.chip % PANEL_CHIPS,
		       panel->fault.data | (panel->fault.rs ? BIT(PIN_RS) : 0), now);
}

static inline void end_pulse(struct panel *panel, s64 now)
{
	panel->enable_fell_at = now - panel->free_ns;
	panel->state.counts.pulses++;
	if (panel->fault.after_pulses)
		panel->fault.after_pulses--;
	inject_stray_pulse(panel, now);
}

void pins_arm_fault(struct panel *panel, const struct panel_fault *fault, s64 now)
{
	panel->fault = *fault;
	inject_stray_pulse(panel, now);
}

static u8 status(struct panel *panel, unsigned int index, s64 now)
{
	struct port *port = &panel->ports[index];
	bool busy = now < port->busy_until || panel->state.config.stuck_busy;

	port->seen_ready = !busy;
	return busy << 7 | (now < port->address_settles_at ? port->address_before :
							     panel->state.chips[index].address);
}

static bool is_too_early(struct panel *panel, unsigned int index, u16 levels, s64 now)
{
	s64 power_on = chip_power_on_ms(panel->state.config.model) * NSEC_PER_MSEC;
	const struct port *port = &panel->ports[index];

	if (breach_if(panel, now - panel->powered_at < power_on, BREACH_POWER_ON))
		return true;
	if ((levels & ADDRESS_PINS) == BIT(PIN_RW))
		return false;
	/* Whoever does not look at the flag must allow for the counter's step too. */
	return breach_if(panel, now < port->busy_until ||
			 (now < port->address_settles_at && !port->seen_ready), BREACH_BUSY);
}

void pins_deliver(struct panel *panel, bool rs, u8 byte, s64 now)
{
	u16 levels = rs ? BIT(PIN_RS) : 0;

	breach_if(panel, panel->suspended, BREACH_WHILE_SUSPENDED);
	if (!is_too_early(panel, 0, levels, now) && !pins_take_fault(panel, FAULT_LOST_PULSE))
		complete_access(panel, 0, levels, byte, now);
	end_pulse(panel, now);
}

static noinline void enable_rises(struct panel *panel, unsigned int index, u16 levels, s64 now)
{
	struct chip *chip = &panel->state.chips[index];
	struct port *port = &panel->ports[index];

	breach_if(panel, now - port->rose_at < CYCLE, BREACH_CYCLE);
	breach_if(panel, now - panel->free_ns - panel->address_changed_at < ADDRESS_SETUP,
		  BREACH_ADDRESS_SETUP);
	/* The cycle is held to the true clock, so a wait for its end is a delay, not a call. */
	if (panel->free_ns)
		panel->free_ns = min(panel->free_ns, now - port->high_since - CYCLE);
	port->high_since = now - panel->free_ns;
	breach_if(panel, panel->suspended, BREACH_WHILE_SUSPENDED);
	port->rose_at = now;
	port->ignoring = is_too_early(panel, index, levels, now) ||
			 pins_take_fault(panel, FAULT_LOST_PULSE);
	if (!(levels & BIT(PIN_RW)))
		return;

	breach_if(panel, !panel->state.config.may_read, BREACH_FORBIDDEN_READ);
	port->driving = !port->ignoring;
	if (!chip->eight_bit && chip->expects_low_half)
		port->output <<= 4;
	else
		port->output = levels & BIT(PIN_RS) ? chip->prefetched : status(panel, index, now);
}

static noinline void enable_falls(struct panel *panel, unsigned int index, s64 now)
{
	struct port *port = &panel->ports[index];
	s64 fell_at = now - panel->free_ns;

	breach_if(panel, fell_at - port->high_since < PULSE_WIDTH, BREACH_PULSE_WIDTH);
	if (!(panel->levels & BIT(PIN_RW)))
		breach_if(panel, fell_at - panel->data_changed_at < DATA_SETUP, BREACH_DATA_SETUP);
	port->driving = false;
	if (!port->ignoring)
		strobe(panel, index, panel->levels, now);
	end_pulse(panel, now);
}

static void check_holds(struct panel *panel, u16 changed, u16 levels, s64 now)
{
	bool stays_high = panel->levels & levels & panel->live_pins & ENABLE_PINS;
	bool just_fell = now - panel->enable_fell_at < HOLD;

	if (changed & ADDRESS_PINS) {
		breach_if(panel, stays_high || just_fell, BREACH_ADDRESS_HOLD);
		panel->address_changed_at = now;
	}
	if (changed & DATA_PINS) {
		breach_if(panel, just_fell && !(panel->levels & BIT(PIN_RW)), BREACH_DATA_HOLD);
		panel->data_changed_at = now;
	}
}

/* This runs on the guest's clock, and so counts against the driver: it is kept short. */
void pins_drive(struct panel *panel, u16 host_levels, u16 drives, s64 now)
{
	u16 levels = levels_of(panel, host_levels, drives);
	u16 changed = (levels ^ panel->levels) & panel->live_pins;
	u16 falling = changed & ~levels & ENABLE_PINS, rising = changed & levels & ENABLE_PINS;

	/* Pins that change at once: a falling E sees the old levels, a rising E the new. */
	for (; falling; falling &= falling - 1)
		enable_falls(panel, __ffs(falling) - PIN_E1, now);
	check_holds(panel, changed, levels, now - panel->free_ns);
	for (; rising; rising &= rising - 1)
		enable_rises(panel, __ffs(rising) - PIN_E1, levels, now);

	if (panel->ports[0].driving || panel->ports[1].driving)
		breach_if(panel, (drives & DATA_PINS) ||
			  panel->ports[0].driving == panel->ports[1].driving, BREACH_CONTENTION);

	changed |= drives ^ panel->host_drives;
	panel->host_levels = host_levels;
	panel->host_drives = drives;
	panel->levels = levels;
	if (changed & BIT(PIN_LIGHT))
		show_light(panel);
}

u16 pins_sample(struct panel *panel, s64 now)
{
	u16 levels = panel->levels;
	unsigned int i;

	for (i = 0; i < PANEL_CHIPS; i++) {
		const struct port *port = &panel->ports[i];

		if (port->driving &&
		    !breach_if(panel, now - panel->free_ns - port->high_since < READ_ACCESS,
			       BREACH_READ_TOO_SOON))
			levels &= ~DATA_PINS | port->output;
	}
	return levels | panel->state.config.stuck_high;
}
