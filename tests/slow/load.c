// SPDX-License-Identifier: GPL-2.0-only
/* On a slow processor, and beside programs that want all of it. */
#include "guest.h"
#include "neighbours.h"

#define FRAMES	10
#define LOAD	4

static int64_t mean_frame(int lcd)
{
	int64_t sum = 0;

	for (int n = 0; n < FRAMES; n++) {
		sleep_ms(30);
		sum += time_frame(lcd, n % 2);
	}
	return sum / FRAMES;
}

static int64_t idle_frame(const char *wiring, int khz)
{
	struct panel_config config = wiring_of(wiring);
	int64_t time;
	int lcd;

	config.khz = khz;
	lcd = attach_to(wiring, &config);
	set_attribute("refresh_ms", "0");
	time = mean_frame(lcd);
	detach();
	return time;
}

/* Of the cases that have this @need. */
static void check_floors(enum neighbour_need need)
{
	int measured = 0, held = 0;

	if (neighbour_obstacle(need))
		test_skip(neighbour_obstacle(need));

	for (const struct neighbour_case *one = neighbour_cases; one->what; one++) {
		double result;

		if (one->needs != need)
			continue;
		test_case("%s: %s", one->wiring, one->what);
		result = one->measure(one->wiring);
		if (result > one->most)
			printf("# %s: %.2f, not at most %g\n", one->what, result, one->most);
		measured++;
		held += result <= one->most;
	}
	CHECK(measured);
	CHECK_EQ(held, measured);
}

TEST(slow_display_keeps_its_floors_towards_its_neighbours)
{
	check_floors(NEEDS_NOTHING);
}

TEST(slow_display_on_a_stuck_bus_keeps_its_floor_towards_its_neighbours)
{
	check_floors(NEEDS_PREEMPTION);
}

TEST(slow_timer_keeps_its_floors_towards_its_neighbours)
{
	check_floors(NEEDS_TIMER);
}

TEST(slow_plate_keeps_its_floors_towards_its_neighbours)
{
	check_floors(NEEDS_PLATE);
}

TEST(slow_busy_flag_is_given_up_where_it_does_not_pay)
{
	int64_t timed = idle_frame("gpio4-20x4", 190);

	CHECK_RANGE(idle_frame("reads4-20x4", 190), 0, timed * 105 / 100);
	CHECK_RANGE(idle_frame("reads4-20x4", 270), 0, timed * 105 / 100);
}

static int polls_in_frame(int lcd, int n)
{
	panel_mark();
	time_frame(lcd, n);
	return panel_state().counts.status_reads;
}

TEST(slow_busy_flag_that_was_given_up_is_tried_again_after_a_minute_of_periodic_heals)
{
	int lcd = attach("reads4-20x4");

	time_frame(lcd, 0);
	/* Midway between two periodic heals, which read the flag themselves. */
	sleep_ms(52500);
	CHECK_EQ(polls_in_frame(lcd, 1), 0);
	sleep_ms(15000);
	CHECK_RANGE(polls_in_frame(lcd, 2), 8, 40);
}

TEST(slow_busy_flag_gets_a_whole_trial_after_a_heal)
{
	int lcd = attach("reads4-20x4");

	time_frame(lcd, 0);
	await_polling(lcd, 190);
	put(lcd, "\033[Hhalf a trial");
	CHECK_OK(fsync(lcd));
	CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
	CHECK_RANGE(polls_in_frame(lcd, 1), 16, 40);
}

TEST(slow_heal_is_in_the_wrong_mode_for_a_bounded_time_under_load)
{
	static const struct {
		const char *wiring;
		int most_us;
	} cases[] = {
		{ "gpio4-16x1", 300 }, { "tall-16x1", 450 }, { "i2c-16x1", 650 },
		{ "ws0010-gpio4", 250 }, { "ws0010-gpio8", 500 }, { "i2c-ws0010", 350 },
	};
	/* There the worker wakes for each instruction. */
	int percent = kernel_has("PREEMPT_RT") ? 150 : 100;

	for (size_t i = 0; i < COUNT(cases); i++) {
		int lcd = attach(cases[i].wiring);

		test_case("%s", cases[i].wiring);
		set_attribute("refresh_ms", "0");
		set_load(LOAD);
		panel_mark();
		for (int heal = 0; heal < 5; heal++)
			CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
		set_load(0);
		CHECK_RANGE(longest_disturbance(), 1, cases[i].most_us * US * percent / 100);
		detach();
		CHECK(panel_is_unbreached());
	}
}

static const char *floods[2];

static void flood(int lcd)
{
	for (int n = 0; ; n++)
		put(lcd, floods[n % 2]);
}

static void flood_and_sync(int lcd)
{
	for (int n = 0; ; n++) {
		put(lcd, floods[n % 2]);
		fsync(lcd);
	}
}

/* The work that this program gets done in a second. */
static long work_done(void)
{
	int64_t end = now_ns() + 1000 * MS;
	long work = 0;

	while (now_ns() < end)
		work++;
	return work;
}

/* The writer has a right to half of the processor. Through the driver it gets little more. */
TEST(slow_writer_however_fast_starves_no_other_program)
{
	char frames[2][128];
	const char * const cases[][2] = {
		{ frames[0], frames[1] }, { "\rsame", "\rsame" }, { "\r1", "\r2" },
		{ "\033[LI", "\033[LI" }, { "\033[Ln", "\033[LN" },
	};
	int lcd = attach("gpio4-20x4");
	long alone = work_done();

	CHECK(alone > 0);
	for (int n = 0; n < 2; n++)
		snprintf(frames[n], sizeof(frames[n]), "\033[H%s", full_screen(n));

	for (size_t i = 0; i < 2 * COUNT(cases); i++) {
		pid_t writer;

		test_case("case %zu%s", i / 2, i % 2 ? ", with fsync" : "");
		memcpy(floods, cases[i / 2], sizeof(floods));
		writer = spawn(i % 2 ? flood_and_sync : flood, lcd);
		sleep_ms(300);
		CHECK_RANGE(100 * work_done() / alone, 35, 100);
		kill(writer, SIGKILL);
		CHECK_EQ(finish(writer), 128 + SIGKILL);
	}
}
