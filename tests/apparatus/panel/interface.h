/* SPDX-License-Identifier: GPL-2.0-only */
/* How a test controls a simulated panel, through /dev/panelN. */
#ifndef PANEL_INTERFACE_H
#define PANEL_INTERFACE_H

#include <linux/ioctl.h>
#include <linux/types.h>

#include "chip.h"

#define PANELS		3
#define PANEL_CHIPS	2
#define PANEL_LOG_SIZE	32768

/* The panel's pins, which are also the lines of its GPIO chips. D0-D7 are 0-7. */
enum panel_pin {
	PIN_RS = 8,
	PIN_RW,
	PIN_E1,
	PIN_E2,
	PIN_LIGHT,
	PINS,
	PIN_NONE = 255,
};

enum panel_pwm {
	PWM_CONTRAST,
	PWM_LIGHT,
	PWMS,
};

enum panel_adapter {
	ADAPTER_I2C,
	ADAPTER_SMBUS_BLOCK,
	ADAPTER_SMBUS_BYTE_DATA,
	ADAPTER_SMBUS_BYTE,
};

/* What an adapter makes of an SDA that is held low. */
enum panel_stuck_sda {
	SDA_FREE,
	SDA_ACKNOWLEDGES_ALL,	/* as up to the Raspberry Pi 4 */
	SDA_IS_LOGGED,		/* as on the Pi 5, whose error is that of no answer */
};

/* I2C boards other than a PCF8574 backpack. */
enum panel_board {
	BOARD_NONE,
	BOARD_MODULE,		/* the controller itself, at 0x3e or, for an OLED, 0x3c */
	BOARD_ADAFRUIT_BACKPACK,	/* an MCP23008 at 0x21 */
	BOARD_ADAFRUIT_PLATE,	/* an MCP23017 at 0x20 */
};

enum panel_light_chip {
	LIGHT_NONE,
	LIGHT_PCA9633,
	LIGHT_SGM31323,
	LIGHT_SN3193,
	LIGHT_DFROBOT_V1_0,	/* one colour, taken to be on a PCA9633's first output */
	LIGHT_DFROBOT_V1_1,	/* the same on an SN3193, which DFRobot sets to 10 mA */
	LIGHT_DFROBOT_RGB_V2,
};

/* When a write to a GPIO line reaches its pin. */
enum panel_timing {
	TIMING_PLAIN,
	TIMING_POSTED,		/* as on a Raspberry Pi 5 */
	TIMING_FREE_CALLS,	/* for the limits under 1 us, only delays take time */
};

struct panel_config {
	__u8 model;		/* enum chip_model */
	__u8 rows;
	__u8 columns;
	__u8 chips;
	__u8 split_row;
	__u8 any_function_set;
	__u8 may_read;		/* else E high with R/W high is a breach */
	__u8 light_active_low;
	__u16 khz;
	__u8 output_only;	/* the GPIO lines cannot be read, as on a shift register */
	__u8 timing;		/* enum panel_timing */

	__u8 backpack;		/* the address of a PCF8574 that the pins hang on, or 0 */
	__u8 board;		/* enum panel_board */
	__u8 light_chip;	/* enum panel_light_chip */
	__u8 light_address;
	__u8 supply_5v;
	__u8 sequential_segments;	/* how an OLED's glass is joined to its chip */
	__u8 upright_at_power_on;
	__u8 switched_supply;	/* Wide.HK's OLED, whose panel is powered by the chip's GPIO pin */
	__u8 keys;		/* a bit for each key of the plate that is held down */
	__u8 adapter;		/* enum panel_adapter */
	__u8 port_pins[8];	/* the enum panel_pin on each of its bits */
	__u8 max_message;	/* 0 for no limit */
	__u8 empty_errno;	/* the error for a message of no bytes, or 0 */
	__u8 bystanders[4];	/* other chips' addresses, which may only be looked for */
	__u8 loses_power_in_suspend;
	__u8 pwm_refuses_suspend;	/* while it is enabled, as pwm-imx-tpm does */

	/* Lasting faults */
	__u8 unplugged;		/* no power; a backpack does not answer either */
	__u8 off_the_bus;	/* no I2C chip answers, but each keeps its power */
	__u8 stuck_busy;
	__u8 rw_grounded;
	__u8 stuck_low;		/* data lines */
	__u8 stuck_high;
	__u8 pwm_fails;
	__u8 pwm_fails_to_start;	/* but it can be stopped */
	__u8 scl_stuck;		/* low, on the lines of i2c-gpio */
	__u8 sda_stuck;		/* enum panel_stuck_sda */
};

enum panel_fault_type {
	FAULT_NONE,
	FAULT_STRAY_PULSE,
	FAULT_LOST_PULSE,
	FAULT_BUS_ERROR,	/* a backpack refuses one byte; a GPIO line, a new direction */
};

/*
 * A fault that strikes once, after a number of further pulses of E. With stall_ms, a bus
 * error is reported only after that long; and with FAULT_NONE, an I2C transfer is just late.
 */
struct panel_fault {
	__u32 after_pulses;
	__u32 stall_ms;
	__u8 type;
	__u8 chip;
	__u8 rs;
	__u8 data;
};

enum panel_breach {
	BREACH_CYCLE,		/* E rise to E rise */
	BREACH_PULSE_WIDTH,
	BREACH_ADDRESS_SETUP,
	BREACH_ADDRESS_HOLD,
	BREACH_DATA_SETUP,
	BREACH_DATA_HOLD,
	BREACH_READ_TOO_SOON,
	BREACH_BUSY,
	BREACH_POWER_ON,
	BREACH_CONTENTION,
	BREACH_FORBIDDEN_READ,
	BREACH_BAD_ADDRESS,
	BREACH_WHILE_SUSPENDED,
	BREACH_BYSTANDER,
	BREACH_SENT_WHILE_ON,
	BREACH_LONE_CONTROL_BYTE,
	BREACH_LIGHT_CURRENT,	/* not the current that the board's maker sets */
	BREACHES,
};

enum panel_event_type {
	EVENT_INSTRUCTION,
	EVENT_WRITE,
	EVENT_READ,
};

/* read() gives these: all that the chips have executed since the mark. */
struct panel_event {
	__s64 ns;		/* CLOCK_MONOTONIC */
	__u8 type;
	__u8 chip;
	__u8 byte;
	__u8 unused[5];
};

struct panel_counts {
	__u32 pulses;
	__u32 events;
	__u32 status_reads;
	__u32 light_changes;
	__u32 transfers;	/* I2C, answered or not */
	__u32 longest_transfer;
	__u32 wire_bytes;	/* I2C, with addresses */
};

struct panel_state {
	__s64 last_change_ns;	/* of memory */
	__s64 last_pulse_ns;
	__s64 idle_ns;		/* of all CPUs, since boot */
	__u64 pwm_duty_ns[PWMS];
	__u64 pwm_period_ns[PWMS];	/* 0 while disabled */
	__u32 breaches[BREACHES];
	struct panel_counts counts;	/* since the mark */
	struct panel_config config;
	struct chip chips[PANEL_CHIPS];
	struct chip chips_at_mark[PANEL_CHIPS];
	__u8 registers[0x30];	/* of the backlight chip or the MCP230xx */
	__u16 levels;		/* of the pins */
	__u8 colour[3];		/* red, green and blue light, up to 255, if the board has colours */
	__u8 light;
	__u8 fault_pending;
};

struct panel_chips {
	struct chip chips[PANEL_CHIPS];
};

/* Sets the pins as of a given time, then samples them: for testing the panel itself. */
struct panel_edge {
	__s64 ns;
	__u16 levels;
	__u16 drives;
	__u32 samples;
};

struct panel_name {
	char name[48];
};

struct panel_overlay {
	__u8 blob[4096];
};

/* A new panel, its power just come on. */
#define PANEL_FIT		_IOW('p', 0, struct panel_config)
/* Changes the panel that is fitted. Clearing "unplugged" is a power-on. */
#define PANEL_ALTER		_IOW('p', 1, struct panel_config)
#define PANEL_GET_STATE		_IOR('p', 2, struct panel_state)
#define PANEL_SET_CHIPS		_IOW('p', 3, struct panel_chips)
#define PANEL_ARM_FAULT		_IOW('p', 4, struct panel_fault)
#define PANEL_MARK		_IO('p', 5)
#define PANEL_FORGIVE		_IO('p', 6)	/* zeroes the breaches */
/* Makes a device of a child of /displays, as an overlay would, or removes it. */
#define PANEL_ADD_DEVICE	_IOW('p', 7, struct panel_name)
#define PANEL_REMOVE_DEVICE	_IO('p', 8)
/* A real overlay, on kernels that have them. PANEL_REMOVE_DEVICE removes it. */
#define PANEL_APPLY_OVERLAY	_IOW('p', 9, struct panel_overlay)
#define PANEL_EDGE		_IOW('p', 10, struct panel_edge)

#endif
