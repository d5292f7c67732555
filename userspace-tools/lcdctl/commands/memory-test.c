// SPDX-License-Identifier: GPL-2.0-only
/* Writes patterns to the controller, reads them back, and works out which wire is at fault. */
#include <stdio.h>
#include <sys/ioctl.h>

#include "memory-test.h"

/* However a display is laid out, its first cells are the first bytes of DDRAM. */
#define CHECKED_CELLS	4
#define SCANNED_BYTES	20

struct findings {
	int mismatches;
	uint8_t ever_high, ever_low;
};

static void note_levels(struct findings *findings, const uint8_t *bytes, size_t count)
{
	while (count--) {
		findings->ever_high |= bytes[count];
		findings->ever_low |= ~bytes[count];
	}
}

/* Returns false if a controller gives no answer. */
static bool try_pattern(const struct display *display, uint8_t pattern, struct findings *findings)
{
	struct textlcd_cells cells = { .count = display->info.rows * display->info.columns };
	int checked = display->info.columns < 2 * CHECKED_CELLS ? 1 : CHECKED_CELLS;

	for (int i = 0; i < cells.count; i++)
		cells.codes[i] = pattern;
	display_ioctl(display, TEXTLCD_PUT_CELLS, &cells);
	display_wait(display);

	for (int chip = 0; chip < display->info.controllers; chip++) {
		struct textlcd_memory memory = { .controller = chip };

		if (ioctl(display->file, TEXTLCD_READ_MEMORY, &memory))
			return false;
		for (int i = 0; i < checked; i++)
			findings->mismatches += memory.ddram[i] != pattern;

		/* A stuck line garbles the addresses too, but whatever is read comes over it. */
		note_levels(findings, memory.ddram, SCANNED_BYTES);
		note_levels(findings, memory.cgram, sizeof(memory.cgram));
	}
	return true;
}

/* On four wires, each of D4-D7 carries two bits of every byte. */
static uint8_t stuck_lines(const struct display *display, uint8_t bits_never_seen)
{
	if (display->info.bus_width == 8)
		return bits_never_seen;
	return bits_never_seen & bits_never_seen << 4;
}

bool test_memory(const struct display *display)
{
	/* Each bit both ways, and apart from each other; none is a glyph's code. */
	static const uint8_t patterns[] = { 0x55, 0xaa, 0x33, 0xcc, 0xf0, 0x1f, 0xff, 0x2f };
	struct findings findings = {};
	uint8_t low, high;

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		if (!try_pattern(display, patterns[i], &findings)) {
			puts("FAILED: the controller always seems busy. D7 is stuck high, or R/W is not wired.");
			return false;
		}
	}
	if (!findings.mismatches) {
		puts("Every pattern came back as it was written.");
		return true;
	}

	low = stuck_lines(display, ~findings.ever_high);
	high = stuck_lines(display, ~findings.ever_low);
	if (!(low | high) || __builtin_popcount(low | high) > 2) {
		puts("FAILED: the patterns did not come back. Look for swapped or touching wires.");
		return false;
	}
	for (int line = 0; line < 8; line++)
		if ((low | high) >> line & 1)
			printf("FAILED: D%d is stuck %s. Check that wire and its solder joints.\n",
			       line, low >> line & 1 ? "low" : "high");
	return false;
}
