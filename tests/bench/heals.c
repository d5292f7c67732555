// SPDX-License-Identifier: GPL-2.0-only
/* The times that a heal takes. */
#include "bench.h"
#include "guest.h"

/* A write that comes as a periodic heal begins waits until the heal's first byte of text. */
static int64_t heal_holds_bus(void)
{
	struct replay replay;
	int64_t start;

	/* With this period a heal is overdue, and so begins at once. */
	sleep_ms(1000);
	panel_mark();
	set_attribute("refresh_ms", "900");
	start = now_ns();
	sleep_ms(500);
	set_attribute("refresh_ms", "0");
	for (replay_start(&replay); replay_step(&replay) && replay.event.type != EVENT_WRITE; )
		;
	return replay.event.ns - start;
}

void time_heals(void)
{
	static const char * const cases[][2] = {
		{ "gpio4-16x2", "two lines, 4 wires" },
		{ "gpio4-16x1", "one line, 4 wires" },
		{ "tall-16x1", "one line of 5x10, 4 wires" },
		{ "i2c-16x1", "one line, backpack at 100 kHz" },
		{ "ks0073-gpio4", "KS0073, 4 wires" },
		{ "ws0010-gpio4", "WS0010, 4 wires" },
		{ "ws0010-gpio8", "WS0010, 8 wires" },
		{ "i2c-ws0010", "WS0010, backpack at 400 kHz" },
		{ "us2066-16x2", "US2066 at 100 kHz" },
	};

	puts("\n| a heal | a write waits, ms | the glass is disturbed, ms | the same under load |");
	puts("|---|--:|--:|--:|");
	for (size_t i = 0; i < COUNT(cases); i++) {
		int64_t held, idle;

		close(attach(cases[i][0]));
		set_attribute("refresh_ms", "0");
		held = heal_holds_bus();
		idle = longest_disturbance();
		set_load(LOAD);
		heal_holds_bus();
		set_load(0);
		printf("| %s | %.1f | %.2f | %.2f |\n", cases[i][1], (double)held / MS,
		       (double)idle / MS, (double)longest_disturbance() / MS);
		detach();
		CHECK(panel_is_unbreached());
	}
}
