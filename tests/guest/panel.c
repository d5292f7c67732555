// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel itself: as strict as the datasheet, and no stricter. */
#include "guest.h"

#define RS	(1 << PIN_RS)
#define RW	(1 << PIN_RW)
#define E	(1 << PIN_E1)
#define CONTROL	(RS | RW | E)
#define ALL	(CONTROL | 0xff)

struct edge {
	int after_ns;
	uint16_t levels, drives;
	bool at_limit;		/* a nanosecond sooner is a breach */
	bool samples;
};

static const struct waveform {
	enum panel_breach breach;
	struct edge edges[4];
} waveforms[] = {
	{ BREACH_PULSE_WIDTH, { { 900, E, ALL }, { 460, 0, ALL, true } } },
	{ BREACH_ADDRESS_SETUP, { { 900, RS, ALL }, { 60, RS | E, ALL, true } } },
	{ BREACH_ADDRESS_HOLD, { { 900, E, ALL }, { 900, 0, ALL }, { 20, RS, ALL, true } } },
	{ BREACH_DATA_SETUP, { { 900, E, ALL }, { 900, E | 8, ALL }, { 195, 8, ALL, true } } },
	{ BREACH_DATA_HOLD, { { 900, E, ALL }, { 900, 0, ALL }, { 20, 8, ALL, true } } },
	{ BREACH_CYCLE, { { 900, RW, CONTROL }, { 900, RW | E, CONTROL }, { 500, RW, CONTROL },
			  { 700, RW | E, CONTROL, true } } },
	{ BREACH_READ_TOO_SOON, { { 900, RW, CONTROL }, { 900, RW | E, CONTROL },
				  { 360, RW | E, CONTROL, true, true } } },
	/* At 190 kHz: 37 us scaled, then with the address step, then Home. */
	{ BREACH_BUSY, { { 900, E | 8, ALL }, { 900, 8, ALL }, { 52579, E | 8, ALL, true } } },
	{ BREACH_BUSY, { { 900, RS, ALL }, { 900, RS | E, ALL }, { 900, RS, ALL },
			 { 60473, RS | E, ALL, true } } },
	{ BREACH_BUSY, { { 900, E | 2, ALL }, { 900, 2, ALL }, { 2174211, E | 2, ALL, true } } },
};

static int64_t edge_time;

static void drive(int after_ns, uint16_t levels, uint16_t drives, bool samples)
{
	struct panel_edge edge = { edge_time += after_ns, levels, drives, samples };

	CHECK_OK(panel_ioctl(PANEL_EDGE, &edge));
}

static void fit_at_rest(bool may_read, int settle_ms)
{
	struct panel_config config = wiring_of("gpio8-16x2");

	config.may_read = may_read;
	panel_fit(&config);
	edge_time = now_ns() + settle_ms * MS;
	drive(0, 0, ALL, false);
}

static void check_only_breach(int breach)
{
	struct panel_state state = panel_state();

	for (int i = 0; i < BREACHES; i++)
		CHECK_EQ(state.breaches[i] > 0, i == breach);
	panel_forgive();
}

TEST(panel_allows_each_timing_limit_and_counts_a_nanosecond_less)
{
	for (size_t i = 0; i < 2 * COUNT(waveforms); i++) {
		const struct waveform *waveform = &waveforms[i / 2];
		int early = i % 2;

		test_case("waveform %zu, %d ns early", i / 2, early);
		fit_at_rest(true, 40);
		for (const struct edge *e = waveform->edges; e < waveform->edges + 4 && e->after_ns;
		     e++)
			drive(e->after_ns - (e->at_limit && early), e->levels, e->drives,
			      e->samples);
		check_only_breach(early ? (int)waveform->breach : -1);
	}
}

TEST(panel_counts_contention_forbidden_reads_and_an_early_start)
{
	fit_at_rest(true, 40);
	drive(900, RW, ALL, false);
	drive(900, RW | E, ALL, false);
	check_only_breach(BREACH_CONTENTION);

	fit_at_rest(false, 40);
	drive(900, RW, CONTROL, false);
	drive(900, RW | E, CONTROL, false);
	check_only_breach(BREACH_FORBIDDEN_READ);

	fit_at_rest(false, 39);
	drive(900, E, ALL, false);
	check_only_breach(BREACH_POWER_ON);
}

TEST(panel_drops_what_arrives_while_it_is_busy)
{
	struct panel_config config = wiring_of("gpio8-16x2");
	int lcd;

	if (is_slow_kernel())
		test_skip("with sanitizers the driver is never too quick for the chip");
	lcd = attach_to("gpio8-16x2", &config);
	put(lcd, "\f");
	CHECK_SHOWS(lcd, "");
	config.khz = 120;
	panel_alter(&config);
	put(lcd, "abcdef");
	CHECK_OK(fsync(lcd));
	CHECK(strcmp(look_text(), "abcdef") != 0);
	CHECK(panel_state().breaches[BREACH_BUSY]);
	detach();
	panel_forgive();
}

TEST(panel_is_fair_to_the_in_tree_driver)
{
	static const char * const wirings[] = { "charlcd4-20x4", "charlcd8-20x4" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		struct panel_config config = wiring_of(wirings[i]);
		int lcd = attach_in_tree(wirings[i], &config);

		test_case("%s", wirings[i]);
		put(lcd, full_screen(0));
		CHECK_GLASS(full_screen(0));
		close(lcd);
		detach();
		CHECK(panel_is_unbreached());
	}
}
