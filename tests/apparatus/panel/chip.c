// SPDX-License-Identifier: GPL-2.0-only
#include "chip.h"

#define NOMINAL_KHZ		270
#define ORDINARY_NS		37000
#define HOME_NS			1530000
#define WS0010_CLEAR_NS		5740000		/* 6.2 ms at 250 kHz */
#define FIRST_SET_NS		4100000
#define SECOND_SET_NS		100000
#define LOW_POWER_DIVISOR	4		/* of a KS0073's clock */

static __u32 scaled(__u32 nominal_ns, __u32 khz, int low_power)
{
	return (nominal_ns * NOMINAL_KHZ + khz - 1) / khz * (low_power ? LOW_POWER_DIVISOR : 1);
}

static void blank(struct chip *chip)
{
	unsigned int i;

	for (i = 0; i < sizeof(chip->ddram); i++)
		chip->ddram[i] = ' ';
}

void chip_power_on(struct chip *chip, __u32 seed)
{
	unsigned int i;

	*chip = (struct chip){
		.model = chip->model,
		.any_function_set = chip->any_function_set,
		.eight_bit = 1,
		.function_open = 1,
		/* The WS0010's sheet is unclear about these two at reset: assume the worst. */
		.increment = chip->model != CHIP_WS0010,
		.panel_power = chip->model != CHIP_WS0010,
	};
	if (chip->model == CHIP_US2066)
		us2066_power_on(chip);
	blank(chip);
	for (i = 0; i < sizeof(chip->cgram); i++) {
		seed = seed * 1664525 + 1013904223;
		chip->cgram[i] = seed >> 24;
	}
}

/* From the start of one line to the start of the next. */
static unsigned int line_pitch(const struct chip *chip)
{
	return chip->four_lines ? 32 : chip->two_lines ? 64 : 128;
}

static unsigned int line_length(const struct chip *chip)
{
	return chip->model == CHIP_WS0010 ? line_pitch(chip) : line_pitch(chip) * 5 / 8;
}

__u8 chip_shifted(const struct chip *chip, __u8 address)
{
	unsigned int column = address % line_pitch(chip);

	return address - column + (column + chip->shift) % line_length(chip);
}

static __u8 *selected_byte(struct chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->address % 64] : &chip->ddram[chip->address];
}

static void step_address(struct chip *chip, int forward)
{
	unsigned int pitch = line_pitch(chip), length = line_length(chip);
	unsigned int column = chip->address % pitch;
	unsigned int gap = pitch - length;

	if (chip->in_cgram)
		chip->address = (chip->address + (forward ? 1 : 63)) % 64;
	else if (forward)
		chip->address = (chip->address + 1 + (column == length - 1 ? gap : 0)) % 128;
	else
		chip->address = (chip->address + 127 - (column == 0 ? gap : 0)) % 128;
}

static void shift_display(struct chip *chip, int left)
{
	unsigned int period = chip->model == CHIP_WS0010 ? 128 : 80;

	chip->shift = (chip->shift + (left ? 1 : period - 1)) % period;
}

static void set_address(struct chip *chip, int in_cgram, __u8 address)
{
	chip->in_cgram = in_cgram;
	chip->address = address;
	chip->prefetched = *selected_byte(chip);
}

/* Hitachi allows N and F to change only with the width, or during initialisation. */
static void set_function(struct chip *chip, __u8 byte)
{
	__u8 eight_bit = byte >> 4 & 1;

	/* On I2C there are only whole bytes. */
	if (chip->model == CHIP_AIP31068 || chip->model == CHIP_ST7032)
		eight_bit = 1;
	if (!eight_bit)
		chip->eight_bit_run = 0;
	else if (chip->eight_bit_run < 3)
		chip->eight_bit_run++;
	if (eight_bit != chip->eight_bit || chip->eight_bit_run == 3)
		chip->function_open = 1;
	/* On four wires there is no way to turn the display off before the width is changed. */
	if (chip->model == CHIP_WS0010 && chip->display && eight_bit == chip->eight_bit)
		chip->sent_while_on = 1;
	chip->eight_bit = eight_bit;

	if (chip->model == CHIP_HD44780 && !chip->function_open && !chip->any_function_set)
		return;

	chip->two_lines = byte >> 3 & 1;
	if (chip->model == CHIP_ST7032) {
		chip->double_height = byte >> 2 & 1;
		chip->extended = byte & 1;
		return;
	}
	if (chip->model == CHIP_KS0073) {
		chip->extended = byte >> 2 & 1;
		if (chip->extended)
			chip->low_power = byte & 1;
		else
			chip->reversed = byte & 1;
		return;
	}
	chip->tall_font = byte >> 2 & 1;
	if (chip->model == CHIP_WS0010 && !chip->display)
		chip->font_table = byte & 3;
}

static void shift_or_mode(struct chip *chip, __u8 byte)
{
	if (chip->model == CHIP_WS0010 && (byte & 3) == 3) {
		chip->graphics = byte >> 3 & 1;
		chip->panel_power = byte >> 2 & 1;
	} else if (byte & 8) {
		shift_display(chip, !(byte & 4));
	} else {
		step_address(chip, byte & 4);
		if (!chip->in_cgram)
			chip->prefetched = *selected_byte(chip);
	}
}

static void end_initialisation(struct chip *chip)
{
	chip->function_open = 0;
	chip->eight_bit_run = 0;
}

/* No simulated glass has icons, so only their switch is kept, and not their memory. */
static void execute_st7032_extended(struct chip *chip, __u8 byte)
{
	if (byte >> 4 == 1) {
		chip->bias_and_clock = byte & 0x0f;
	} else if (byte >> 4 == 5) {
		chip->icons = byte >> 3 & 1;
		chip->booster = byte >> 2 & 1;
		chip->contrast = (chip->contrast & 0x0f) | (byte & 3) << 4;
	} else if (byte >> 4 == 6) {
		chip->follower = byte >> 3 & 1;
		chip->follower_ratio = byte & 7;
	} else if (byte >> 4 == 7) {
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
	}
}

static __u32 execute(struct chip *chip, __u8 byte)
{
	if (chip->model == CHIP_US2066 && us2066_instruct(chip, byte))
		return ORDINARY_NS;
	if (byte >> 5 == 1) {
		set_function(chip, byte);
		return ORDINARY_NS;
	}
	end_initialisation(chip);

	/* Of the KS0073's second instruction set, only the line count is modelled. */
	if (chip->extended && chip->model == CHIP_KS0073 && byte >= 4) {
		if (byte >> 3 == 1)
			chip->four_lines = byte & 1;
	} else if (chip->extended && byte >= 0x10 && byte < 0x80) {
		execute_st7032_extended(chip, byte);
	} else if (byte & 0x80) {
		set_address(chip, 0, byte & 0x7f);
	} else if (byte & 0x40) {
		set_address(chip, 1, byte & 0x3f);
	} else if (byte & 0x10) {
		shift_or_mode(chip, byte);
	} else if (byte & 0x08) {
		chip->display = byte >> 2 & 1;
		chip->underline = byte >> 1 & 1;
		chip->blink = byte & 1;
	} else if (byte & 0x04) {
		chip->increment = byte >> 1 & 1;
		chip->auto_shift = byte & 1;
	} else if (byte) {
		if (byte == 1) {
			blank(chip);
			chip->increment = 1;
		}
		set_address(chip, 0, 0);
		chip->shift = 0;
		return chip->model == CHIP_WS0010 ? WS0010_CLEAR_NS : HOME_NS;
	}
	return ORDINARY_NS;
}

__u32 chip_instruct(struct chip *chip, __u8 byte, __u32 khz)
{
	int was_low_power = chip->low_power;
	__u32 nominal_ns = execute(chip, byte);
	__u32 busy_ns = scaled(nominal_ns, khz, was_low_power || chip->low_power);
	__u32 least_ns = chip->instructions ? SECOND_SET_NS : FIRST_SET_NS;

	/* The waits of the initialisation by instruction hold after every power-on. */
	if (chip->model == CHIP_WS0010 || chip->model == CHIP_ST7032 ||
	    chip->model == CHIP_US2066 || chip->instructions == 2 ||
	    (chip->model == CHIP_AIP31068 ? byte >> 5 != 1 : byte >> 4 != 3))
		return busy_ns;
	chip->instructions++;
	return busy_ns > least_ns ? busy_ns : least_ns;
}

static void begin_access(struct chip *chip)
{
	end_initialisation(chip);
	if (!chip->in_cgram && chip->address % line_pitch(chip) >= line_length(chip))
		chip->bad_accesses = 1;
}

__u32 chip_write(struct chip *chip, __u8 byte, __u32 khz)
{
	if (chip->model == CHIP_US2066 && us2066_write(chip, byte))
		return scaled(ORDINARY_NS, khz, 0);
	begin_access(chip);
	*selected_byte(chip) = byte;
	step_address(chip, chip->increment);
	if (chip->auto_shift && !chip->in_cgram)
		shift_display(chip, chip->increment);
	return scaled(ORDINARY_NS, khz, chip->low_power);
}

__u32 chip_finish_read(struct chip *chip, __u32 khz)
{
	begin_access(chip);
	step_address(chip, chip->increment);
	chip->prefetched = *selected_byte(chip);
	return scaled(ORDINARY_NS, khz, chip->low_power);
}
