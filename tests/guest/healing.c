// SPDX-License-Identifier: GPL-2.0-only
/* Whatever noise does to a panel, it shows the right thing again within one period. */
#include "guest.h"

#define PERIOD_MS	1000

/* Every bus, and every controller on each. */
static const char * const wirings[] = {
	"gpio4-16x2", "gpio8-16x2", "reads4-20x4", "reads8-20x4", "gpio4-40x4", "split-16x1",
	"tall-16x1", "sleeping-16x2", "i2c-16x2", "i2c-reads", "i2c-40x4", "ws0010-gpio4",
	"ws0010-gpio8", "ws0010-reads", "i2c-ws0010", "ks0073-gpio4", "ks0073-gpio8", "i2c-ks0073",
	"backpack-at-3e", "grove-rgb", "aqm1602", "us2066-20x4", "ssd1311-16x2",
};

/* Text, both kinds of glyph, a shift and a cursor: all that has to be restored. */
static int attach_busy_screen(const char *wiring)
{
	int lcd = attach(wiring);

	define_glyph(lcd, 1, 1);
	put(lcd, full_screen(0));
	put(lcd, "\033[H\1ż\033[LR\033[LC\033[LB");
	CHECK_OK(fsync(lcd));
	set_attribute("refresh_ms", text_of("%d", PERIOD_MS));
	return lcd;
}

/* A short update, with an address, data and the cursor's instructions in it. */
static void send_update(int lcd, int n)
{
	put(lcd, n % 2 ? "\033[1;5Hodd" : "\033[1;5HEVN");
	fsync(lcd);
}

struct healthy {
	struct glass glass[2];
	struct chip chips[PANEL_CHIPS];
};

static void learn_health(int lcd, struct healthy *healthy)
{
	for (int n = 0; n < 2; n++) {
		send_update(lcd, n);
		healthy->glass[n] = *look();
	}
	memcpy(healthy->chips, panel_state().chips, sizeof(healthy->chips));
	CHECK(panel_is_unbreached());
}

/* Sleeps until a little after the next resynchronisation, so as not to look during one. */
static void sleep_through_heal(void)
{
	long resyncs = counter("resyncs");

	while (counter("resyncs") == resyncs)
		sleep_ms(PERIOD_MS / 4);
	sleep_ms(PERIOD_MS / 2 - 100);
}

/* One period, and the time that the healing itself takes. */
static void check_heals(const struct healthy *healthy, int n)
{
	int64_t limit = now_ns() + (PERIOD_MS + 300) * MS;
	struct panel_state state;

	sleep_ms(PERIOD_MS);
	for (;;) {
		state = panel_state();
		if (now_ns() - state.last_pulse_ns > 20 * MS &&
		    memcmp(look(), &healthy->glass[n % 2], sizeof(struct glass)) == 0)
			break;
		if (now_ns() > limit)
			FAIL("the glass is still \"%s\"", look_text());
		sleep_ms(25);
	}

	/* What cannot be seen yet, but would garble the next update. */
	for (int i = 0; i < state.config.chips; i++) {
		const struct chip *now = &state.chips[i], *then = &healthy->chips[i];

		CHECK(now->eight_bit == then->eight_bit && !now->expects_low_half);
		CHECK(now->increment && !now->auto_shift && !now->extended);
		CHECK(now->two_lines == then->two_lines && now->font_table == then->font_table);
		CHECK(now->contrast == then->contrast &&
		      !memcmp(&now->oled, &then->oled, sizeof(now->oled)));
	}
	panel_forgive();
}

/* Each position of the update takes each nibble with both levels of RS, and a lost pulse. */
static void inject_at_every_position(const char *wiring, int stride)
{
	int lcd = attach_busy_screen(wiring), positions, n = 0;
	struct healthy healthy;

	learn_health(lcd, &healthy);
	panel_mark();
	send_update(lcd, n++);
	positions = panel_state().counts.pulses;
	CHECK(positions >= 4);

	for (int i = 0; i < positions * 33; i += stride, n++) {
		struct panel_fault fault = {
			.type = i % 33 == 32 ? FAULT_LOST_PULSE : FAULT_STRAY_PULSE,
			.after_pulses = i / 33,
			.rs = i % 33 / 16,
			.data = i % 33 % 16 << 4 |
				(panel_state().chips[0].eight_bit ? random_below(16) : 15),
		};

		test_case("%s, fault %d after %u pulses: RS %d, data %#x", wiring, fault.type,
			  fault.after_pulses, fault.rs, fault.data);
		panel_arm_fault(fault);
		send_update(lcd, n);
		panel_arm_fault((struct panel_fault){});
		check_heals(&healthy, n);
	}
	close(lcd);
	detach();
}

TEST(heals_every_stray_and_lost_pulse_on_four_wires)
{
	inject_at_every_position("gpio4-16x2", is_slow_kernel() ? 19 : 1);
}

TEST(heals_every_stray_and_lost_pulse_on_eight_wires)
{
	inject_at_every_position("gpio8-16x2", is_slow_kernel() ? 19 : 1);
}

TEST(heals_every_stray_and_lost_pulse_on_a_backpack)
{
	inject_at_every_position("i2c-16x2", is_slow_kernel() ? 19 : 1);
}

static void scramble(void)
{
	struct panel_state state = panel_state();

	for (struct chip *chip = state.chips; chip < state.chips + state.config.chips; chip++) {
		for (int i = random_below(200); i; i--) {
			chip->ddram[random_below(128)] = random_below(256);
			chip->cgram[random_below(64)] = random_below(256);
		}
		/* Through the instruction set, so that it is a state that a chip can be in. */
		chip->any_function_set = true;
		for (int i = 0; i < 24; i++)
			chip_instruct(chip, 2 + random_below(i % 4 ? 62 : 254), 270);
		chip->any_function_set = false;
		chip->function_open = false;
		chip->expects_low_half = !chip->eight_bit && random_below(2);
		chip->high_half = random_below(16);
	}
	panel_set_chips(state.chips);
}

/* A periodic heal leaves an OLED's two selections alone. oled.c tests what mends them. */
static void spare_selections(const struct chip *healthy)
{
	struct panel_state state = panel_state();

	if (state.config.model != CHIP_US2066)
		return;
	state.chips[0].oled.rom = healthy->oled.rom;
	state.chips[0].oled.glyph_memory = healthy->oled.glyph_memory;
	state.chips[0].oled.regulator = healthy->oled.regulator;
	panel_set_chips(state.chips);
}

static void inject_random_fault(int lcd, int n)
{
	struct panel_config config = panel_state().config;
	struct panel_fault fault = {
		.after_pulses = random_below(12),
		.type = random_below(3) ? FAULT_STRAY_PULSE : FAULT_LOST_PULSE,
		.chip = random_below(config.chips),
		.rs = random_below(2),
		.data = random_below(256),
	};

	switch (random_below(6)) {
	case 0:
	case 1:
		scramble();
		break;
	case 2:
		panel_power_cut();
		sleep_ms(chip_power_on_ms(config.model));
		break;
	case 3:
		fault.type = config.backpack || config.board ? FAULT_BUS_ERROR : fault.type;
		/* fall through */
	default:
		panel_arm_fault(fault);
	}
	send_update(lcd, n);
	panel_arm_fault((struct panel_fault){});
}

TEST(heals_seeded_faults_on_every_bus_and_controller)
{
	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach_busy_screen(wirings[i]);
		struct healthy healthy;

		learn_health(lcd, &healthy);
		for (int seed = 0; seed < (is_slow_kernel() ? 6 : 60); seed++) {
			test_case("%s, seed %d", wirings[i], seed);
			random_seed(100 * i + seed);
			inject_random_fault(lcd, seed);
			spare_selections(healthy.chips);
			check_heals(&healthy, seed);
		}
		close(lcd);
		detach();
	}
}

/* The instructions of a heal for which a healthy panel is not as it was. */
static int unavoidable_steps(const struct panel_config *config, const struct chip *chip)
{
	if (config->model == CHIP_WS0010)
		return chip->eight_bit ? 5 : 2;	/* off, for its function set */
	return config->rows == 1 && !config->split_row ? 3 : 0;	/* in two-line mode */
}

static bool is_passing_through(const struct replay *replay)
{
	if (replay->config.model == CHIP_WS0010)
		return !replay->chips[0].display;
	return replay->chips[0].two_lines;
}

TEST(healing_a_healthy_panel_cannot_be_seen)
{
	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach_busy_screen(wirings[i]), passing, cursor;
		struct panel_state state;
		struct replay replay;
		struct glass before;

		test_case("%s", wirings[i]);
		sleep_through_heal();
		before = *look();
		cursor = cursor_on(&before);
		state = panel_state();
		passing = unavoidable_steps(&state.config, state.chips);
		panel_mark();
		sleep_ms(PERIOD_MS);

		CHECK_EQ(count_events(EVENT_INSTRUCTION, 0x01), 0);
		CHECK(count_events(EVENT_INSTRUCTION, 0x02) > 0);
		for (replay_start(&replay); replay_step(&replay); ) {
			CHECK(cursor_on(&replay.glass) == cursor || cursor_on(&replay.glass) < 0);
			if (is_passing_through(&replay) && passing-- > 0)
				continue;
			for (int row = 0; row < GLASS_ROWS; row++)
				for (int column = 0; column < GLASS_COLUMNS; column++)
					CHECK(cells_match(&replay.glass.cells[row][column],
							  &before.cells[row][column]));
		}
		CHECK(memcmp(look(), &before, sizeof(before)) == 0);
		close(lcd);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(healing_with_reads_repairs_only_what_is_wrong)
{
	static const char * const readers[] = { "reads4-20x4", "reads8-20x4", "i2c-reads" };

	for (size_t i = 0; i < COUNT(readers); i++) {
		int lcd = attach_busy_screen(readers[i]);
		struct panel_state state;
		struct glass before;

		test_case("%s", readers[i]);
		set_attribute("refresh_ms", "0");
		before = *look();
		panel_mark();
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		CHECK_EQ(count_events(EVENT_WRITE, -1), 0);

		state = panel_state();
		state.chips[0].ddram[0x55] ^= 1;
		state.chips[0].cgram[10] ^= 1;
		panel_set_chips(state.chips);
		panel_mark();
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		CHECK_EQ(count_events(EVENT_WRITE, -1), 2);
		CHECK(memcmp(look(), &before, sizeof(before)) == 0);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(healing_is_off_at_0_until_it_is_asked_for)
{
	int lcd = attach("gpio4-16x2");

	set_attribute("refresh_ms", "0");
	for (int by_escape = 0; by_escape < 2; by_escape++) {
		panel_arm_fault((struct panel_fault){ .type = FAULT_STRAY_PULSE, .data = 0x4f });
		put(lcd, by_escape ? "\fagain" : "\fgarbled");
		sleep_ms(20000);
		CHECK(strcmp(look_text(), by_escape ? "again" : "garbled") != 0);
		if (by_escape)
			put(lcd, "\033[LIagain");
		else
			CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		CHECK_SHOWS(lcd, by_escape ? "again" : "garbled");
	}
	panel_forgive();
}

TEST(healing_does_not_count_on_a_glyph_that_is_out_of_sight)
{
	int lcd = attach("gpio4-16x2");
	struct panel_state state;
	struct cell right;

	put(lcd, "ż");
	CHECK_OK(fsync(lcd));
	right = look()->cells[0][0];
	put(lcd, "\f");
	CHECK_OK(fsync(lcd));
	state = panel_state();
	memset(state.chips[0].cgram, 0x15, sizeof(state.chips[0].cgram));
	panel_set_chips(state.chips);

	sleep_ms(5100);
	put(lcd, "ż");
	CHECK_OK(fsync(lcd));
	CHECK(cells_match(&look()->cells[0][0], &right));
}

static void check_steps_are_on_time(const char *wiring, int refresh_ms, int within_ms)
{
	int lcd = attach(wiring), steps = 0;
	struct replay replay;
	uint8_t first = 'a';
	int64_t start;

	/* The two periods drift against each other, so that heals fall due at every phase. */
	set_attribute("refresh_ms", text_of("%d", refresh_ms));
	set_attribute("scroll_step_ms", "100");
	set_attribute("scroll_pause_ms", "0");
	start = now_ns();
	put(lcd, "abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh");
	CHECK_OK(fsync(lcd));
	panel_mark();
	sleep_until(start + 5050 * MS);

	for (replay_start(&replay); replay_step(&replay); ) {
		if (replay.glass.cells[0][0].code == first)
			continue;
		first = replay.glass.cells[0][0].code;
		test_case("%s, step %d", wiring, ++steps);
		CHECK_RANGE(replay.event.ns - start - steps * 100 * MS, 0,
			    (within_ms + 10 * is_slow_kernel()) * MS);
	}
	CHECK_EQ(steps, 50);
	CHECK(counter("resyncs") >= 3100 / refresh_ms);
	close(lcd);
	detach();
}

TEST(healing_never_makes_a_marquee_stutter)
{
	check_steps_are_on_time("gpio4-20x4", 103, 2);
	check_steps_are_on_time("ks0073-gpio4", 188, 2);
	/* A step may find a piece of the rewriting under way: 16 bytes, which take 6 ms here. */
	check_steps_are_on_time("i2c-16x2", 103, 8);
	check_steps_are_on_time("i2c-ks0073", 188, 8);
}

static void resync(int lcd)
{
	CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
}

TEST(healing_lets_a_write_through_before_it_is_over)
{
	int lcd = attach_busy_screen("i2c-20x4");
	int64_t written_at, shown_at = 0;
	struct replay replay;
	pid_t healer;

	set_attribute("refresh_ms", "0");
	panel_mark();
	healer = spawn(resync, lcd);
	while (!count_events(EVENT_WRITE, -1))
		sleep_ms(1);
	written_at = now_ns();
	put(lcd, "\033[4;19H#");
	CHECK_EQ(finish(healer), 0);

	for (replay_start(&replay); replay_step(&replay); )
		if (!shown_at && replay.glass.cells[3][19].code == '#')
			shown_at = replay.event.ns;
	CHECK(shown_at);
	CHECK(shown_at - written_at < (replay.event.ns - written_at) / 2);
}
