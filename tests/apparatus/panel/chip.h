/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An HD44780 or clone, instruction by instruction, written from the datasheets.
 * It builds in the kernel and in user space, and shares nothing with the driver.
 */
#ifndef CHIP_H
#define CHIP_H

#include <linux/types.h>

enum chip_model {
	CHIP_HD44780,
	CHIP_WS0010,
	CHIP_KS0073,
	CHIP_AIP31068,
	CHIP_ST7032,
	CHIP_US2066,
};

enum us2066_rom {
	US2066_ROM_A,
	US2066_ROM_B,
	US2066_ROM_C,
};

/* A four-row module with no reset pulse is shifted from its first Clear to the next Home. */
enum us2066_homing {
	US2066_NEVER_CLEARED,
	US2066_NEEDS_HOME,
	US2066_HOMED,
};

/* The directions of scan, BDC and BDS: as the makers' samples set them, and at power-on. */
#define US2066_ORIENTATION_OF_SAMPLES	2
#define US2066_ORIENTATION_OF_PINS	3

/* A US2066's registers that no other model has. */
struct us2066 {
	__u8 special;		/* IS */
	__u8 third_table;	/* SD */
	__u8 unfinished;	/* a command whose argument has yet to come */

	__u8 rom;		/* enum us2066_rom */
	__u8 glyph_memory;	/* OPR: 0 and 1 give eight glyphs, 2 six and 3 none */
	__u8 glyphs_blink;
	__u8 wide_font;
	__u8 inverted_cursor;
	__u8 scrolled_dots;
	__u8 orientation;

	__u8 regulator;
	__u8 clock;
	__u8 phases;
	__u8 segment_pins;
	__u8 deselect_level;
	__u8 vsl_and_gpio;
	__u8 fade;
};

/* Bytes only, so that it passes between kernel and test as it is. */
struct chip {
	__u8 model;
	__u8 any_function_set;	/* lenient: N and F may change at any time */

	__u8 ddram[128];
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;
	__u8 prefetched;	/* what a data read will give */
	__u8 shift;		/* to the left, modulo 80 */

	__u8 eight_bit;
	__u8 two_lines;
	__u8 tall_font;
	__u8 display;
	__u8 underline;
	__u8 blink;
	__u8 increment;
	__u8 auto_shift;

	__u8 expects_low_half;
	__u8 high_half;
	__u8 function_open;	/* it is being initialised, so N and F may change */
	__u8 eight_bit_run;	/* 8-bit function sets in a row */
	__u8 instructions;	/* since power-on, up to 2 */
	__u8 bad_accesses;	/* to DDRAM addresses that do not exist */

	__u8 panel_power;	/* WS0010 */
	__u8 graphics;
	__u8 font_table;
	__u8 zero_run;
	__u8 sent_while_on;	/* an instruction that is allowed only with the display off */

	__u8 extended;		/* KS0073, ST7032 and US2066 */
	__u8 four_lines;
	__u8 reversed;
	__u8 low_power;

	__u8 contrast;		/* ST7032: up to 63. US2066: up to 255 */
	__u8 icons;		/* ST7032: whether they are switched on */
	__u8 booster;
	__u8 follower;
	__u8 follower_ratio;
	__u8 bias_and_clock;
	__u8 double_height;
	__u8 homing;		/* enum us2066_homing */

	struct us2066 oled;
};

/* How long after its power comes on a model first takes an instruction. */
static inline int chip_power_on_ms(enum chip_model model)
{
	return model == CHIP_WS0010 ? 500 : model == CHIP_US2066 ? 100 :
	       model == CHIP_AIP31068 ? 50 : 40;
}

/* The internal reset. CGRAM is left holding noise made from @seed. */
void chip_power_on(struct chip *chip, __u32 seed);

/* Each returns how long the chip is then busy, in ns, at @khz. */
__u32 chip_instruct(struct chip *chip, __u8 byte, __u32 khz);
__u32 chip_write(struct chip *chip, __u8 byte, __u32 khz);
__u32 chip_finish_read(struct chip *chip, __u32 khz);

/* The DDRAM address shown where @address would be without a shift. */
__u8 chip_shifted(const struct chip *chip, __u8 address);

/* For chip.c. The last two return 0 if the byte is to be handled as on an HD44780. */
void us2066_power_on(struct chip *chip);
int us2066_instruct(struct chip *chip, __u8 byte);
int us2066_write(struct chip *chip, __u8 byte);

#endif
