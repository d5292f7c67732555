// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a US2066 or SSD1311 has besides an HD44780's instructions, from their
 * datasheets. Where those are silent, it does what would hurt a driver most.
 */
#include "chip.h"

#define SELECTION_A	0x71
#define SELECTION_B	0x72

void us2066_power_on(struct chip *chip)
{
	chip->four_lines = 1;
	chip->contrast = 0x7f;
	chip->oled = (struct us2066){
		/* A module's pins choose these three. */
		.orientation = US2066_ORIENTATION_OF_PINS,
		.rom = US2066_ROM_C,
		.glyph_memory = 3,

		.regulator = 0x5c,
		.clock = 0x70,
		.phases = 0x78,
		.segment_pins = 0x10,
		.deselect_level = 0x20,
		.vsl_and_gpio = 0x02,
	};
}

/* The register that a command of the third table sets, or 0. */
static __u8 *register_of(struct chip *chip, __u8 command)
{
	switch (command) {
	case 0x23:
		return &chip->oled.fade;
	case 0x81:
		return &chip->contrast;
	case 0xd5:
		return &chip->oled.clock;
	case 0xd9:
		return &chip->oled.phases;
	case 0xda:
		return &chip->oled.segment_pins;
	case 0xdb:
		return &chip->oled.deselect_level;
	case 0xdc:
		return &chip->oled.vsl_and_gpio;
	default:
		return 0;
	}
}

static void set_function(struct chip *chip, __u8 byte)
{
	chip->two_lines = byte >> 3 & 1;
	chip->extended = byte >> 1 & 1;
	if (chip->extended) {
		chip->oled.glyphs_blink = byte >> 2 & 1;
		chip->reversed = byte & 1;
	} else {
		chip->double_height = byte >> 2 & 1;
		chip->oled.special = byte & 1;
	}
}

/* Which rows a shift or a scroll moves is left out: all do, as at power-on. */
static void execute_extended(struct chip *chip, __u8 byte)
{
	if (byte & 0x80) {
		chip->oled.scrolled_dots = byte & 0x3f;
	} else if (byte == SELECTION_A || byte == SELECTION_B) {
		chip->oled.unfinished = byte;
		chip->sent_while_on = chip->display;
	} else if (byte >> 3 == 1) {
		chip->oled.wide_font = byte >> 2 & 1;
		chip->oled.inverted_cursor = byte >> 1 & 1;
		chip->four_lines = byte & 1;
	} else if (byte >> 2 == 1) {
		chip->oled.orientation = byte & 3;
	}
}

int us2066_instruct(struct chip *chip, __u8 byte)
{
	struct us2066 *oled = &chip->oled;
	__u8 unfinished = oled->unfinished;

	oled->unfinished = 0;
	if (unfinished) {
		/* The two selections want data, and a command in its place is lost. */
		if (register_of(chip, unfinished))
			*register_of(chip, unfinished) = byte;
	} else if (chip->extended && (byte & ~1) == 0x78) {
		oled->third_table = byte & 1;
	} else if (oled->third_table) {
		oled->unfinished = register_of(chip, byte) ? byte : 0;
	} else if (byte >> 5 == 1) {
		set_function(chip, byte);
	} else if (chip->extended && byte != 1) {
		execute_extended(chip, byte);
	} else {
		if (byte == 1 && chip->homing == US2066_NEVER_CLEARED)
			chip->homing = US2066_NEEDS_HOME;
		if (byte >> 1 == 1 && chip->homing == US2066_NEEDS_HOME)
			chip->homing = US2066_HOMED;
		/* With IS set there is no shift, and no glyph can be addressed. */
		return oled->special && byte >= 0x10 && byte < 0x80;
	}
	return 1;
}

int us2066_write(struct chip *chip, __u8 byte)
{
	struct us2066 *oled = &chip->oled;

	if (oled->unfinished == SELECTION_A) {
		oled->regulator = byte;
	} else if (oled->unfinished == SELECTION_B) {
		oled->rom = byte >> 2 & 3;
		oled->glyph_memory = byte & 3;
	} else {
		return oled->third_table;
	}
	oled->unfinished = 0;
	/* The datasheets advise a Clear next, as if the byte also went into memory. */
	chip->ddram[chip->address % sizeof(chip->ddram)] = byte;
	return 1;
}
