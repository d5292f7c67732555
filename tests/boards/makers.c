// SPDX-License-Identifier: GPL-2.0-only
/* The values that each board's maker, or its usual library, sends to start it. */
#include <fnmatch.h>
#include <stddef.h>

#include "makers.h"

/* Instructions in hex. A byte of data has a + before it. */
#define LCD		"28 0c 01 06"
#define ST7032(low, high) "38 39 14 " low " " high " 6c 38 0c 01 06"
#define NEWHAVEN(segments) "2a 71 +00 28 08 2a 79 d5 70 78 09 06 72 +00 2a 79 da " segments \
			   " dc 00 81 7f d9 f1 db 40 78 28 01 80 0c"
/* The values after 71 and 72 go as instructions, so neither regulator nor ROM is selected. */
#define WIDE_HK		"2a 71 5c 28 08 2a 79 d5 70 78 08 06 2a 79 72 00 da 10 81 ff db 30 " \
			"dc 03 78 28 2a 06 08 28 01 80 0c"
#define SO1602A		"01 02 0c 2a 79 81 ff 78 28"

/* Pairs of a register and its value. Resets are left out: the light would blink at each heal. */
#define PCA9633		"00 00 08 ff 01 20 04 ff 03 ff 02 ff"
#define SGM31323	"04 15 06 ff 07 ff 08 ff"
#define WAVESHARE	"00 20 02 00 03 00 04 ff 07 00 0a 40 0b 40 0c 40 10 26 11 26 12 26 " \
			"16 26 17 26 18 26 1d 01 1c 00"
#define DFROBOT_V1_1	"00 20 01 00 02 01 03 04 06 ff 05 ff 04 ff 07 ff"

/* A board uses the first row whose pattern fits its name. */
static const struct maker {
	const char *boards, *controller, *light;
} makers[] = {
	{ "us2066", NEWHAVEN("10") },
	{ "nhd-0216aw", NEWHAVEN("00") },
	{ "ssd1311", WIDE_HK },
	{ "so1602a", SO1602A },
	{ "aqm0802", ST7032("70", "56") },
	{ "aqm1602", ST7032("73", "56") },
	{ "st7032", ST7032("78", "5e") },
	{ "grove-rgb-v5", LCD, SGM31323 },
	{ "waveshare", LCD, WAVESHARE },
	{ "dfrobot*-v1.1", LCD, DFROBOT_V1_1 },
	{ "dfrobot-rgb-v2", LCD, "01 ff 02 ff 03 ff" },
	{ "@(*-rgb|dfrobot-v1.0)", LCD, PCA9633 },
	{ "@(grove|aip31068)", LCD },
	/* On four wires. The first four are lone nibbles, with the unwired D0-D3 read as 1. */
	{ "@(usual|lcm1602|mjkdz|lcdxio|joy-it|adafruit-*)", "3f 3f 3f 2f " LCD },
};

#define CHIP(first, last) offsetof(struct panel_state, chips[0].first), \
			  offsetof(struct panel_state, chips[0].last)
#define LIGHT(first, last) offsetof(struct panel_state, registers[first]), \
			   offsetof(struct panel_state, registers[last])

/* Bytes of struct panel_state that differ on purpose. */
static const struct exception {
	const char *boards;
	size_t first, last;
} exceptions[] = {
	/* Newhaven's library turns the regulator off, but a module on 5 V needs it. */
	{ "@(us2066|nhd-0216aw)", CHIP(oled.regulator, oled.regulator) },
	/* Text needs a known ROM, and drawn characters need the slots. */
	{ "ssd1311", CHIP(oled.rom, oled.glyph_memory) },
	/* Dimmer dots wear more slowly. */
	{ "so1602a", CHIP(contrast, contrast) },
	/* Most libraries leave the number of slots to the module's pins. */
	{ "so1602a", CHIP(oled.glyph_memory, oled.glyph_memory) },
	/* The best level depends on the supply. */
	{ "aqm*", CHIP(contrast, contrast) },
	/* tomozh's library turns the icons on, but the driver has no use for them. */
	{ "st7032", CHIP(icons, icons) },
	/* The chip is taken to have 192 levels, as the similar KTD202x has. */
	{ "grove-rgb-v5", LIGHT(6, 8) },
	/* The timers for breathing, which a steady light does not use. */
	{ "waveshare", LIGHT(0x0a, 0x18) },
	/* DFRobot's examples dim the modules of one colour by the first output alone. */
	{ "dfrobot-v1.0", LIGHT(3, 4) },
	{ "dfrobot*-v1.1", LIGHT(5, 6) },
	/* Any value seems to latch: to dim one output, DFRobot's library writes the level here. */
	{ "dfrobot*-v1.1", LIGHT(7, 7) },
};

static void play_makers_code(const struct maker *maker, struct panel_state *state)
{
	char *next = (char *)maker->controller;

	while (*next) {
		next += *next == ' ';
		(*next == '+' ? chip_write : chip_instruct)(state->chips, strtol(next, NULL, 16), 270);
		next = strchrnul(next, ' ');
	}
	for (next = (char *)maker->light; next && *next;) {
		long address = strtol(next, &next, 16);

		state->registers[address] = strtol(next, &next, 16);
	}
}

/* These fields record the order of past instructions. They are not registers. */
static void clear_history(struct panel_state *state)
{
	struct chip *chip = state->chips;

	chip->high_half = chip->function_open = chip->eight_bit_run = 0;
	chip->instructions = chip->zero_run = chip->homing = 0;
}

/* Each of @board's exceptions must be a real difference. */
static void check_exceptions(const char *board, const struct panel_state *ours,
			     const struct panel_state *theirs)
{
	for (const struct exception *e = exceptions; e < exceptions + COUNT(exceptions); e++) {
		if (fnmatch(e->boards, board, FNM_EXTMATCH))
			continue;
		if (!memcmp((uint8_t *)ours + e->first, (uint8_t *)theirs + e->first,
			    e->last - e->first + 1))
			FAIL("byte %zu is listed as a difference, but there is none", e->first);
	}
}

static bool is_excepted(const char *board, size_t offset)
{
	for (const struct exception *e = exceptions; e < exceptions + COUNT(exceptions); e++)
		if (!fnmatch(e->boards, board, FNM_EXTMATCH) && offset >= e->first && offset <= e->last)
			return true;
	return false;
}

static void compare(const char *board, const struct panel_state *ours,
		    const struct panel_state *theirs, size_t first, size_t last)
{
	for (size_t offset = first; offset <= last; offset++) {
		uint8_t is = ((uint8_t *)ours)[offset], wanted = ((uint8_t *)theirs)[offset];

		if (is != wanted && !is_excepted(board, offset))
			FAIL("%s: byte %zu is %#x, and its maker's is %#x",
			     first < offsetof(struct panel_state, registers) ?
			     "struct chip, from shift on" : "the backlight chip", offset - first, is, wanted);
	}
}

void check_against_maker(const char *board, const struct panel_state *at_power_on)
{
	struct panel_state ours = panel_state(), theirs = *at_power_on;
	const struct maker *maker = makers;

	while (fnmatch(maker->boards, board, FNM_EXTMATCH))
		if (++maker == makers + COUNT(makers))
			FAIL("no maker's values are known");

	play_makers_code(maker, &theirs);
	clear_history(&ours);
	clear_history(&theirs);
	check_exceptions(board, &ours, &theirs);
	compare(board, &ours, &theirs, offsetof(struct panel_state, chips[0].shift),
		offsetof(struct panel_state, chips[1]) - 1);
	if (maker->light)
		compare(board, &ours, &theirs, LIGHT(0, sizeof(ours.registers) - 1));
}
