// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "guest.h"
#include "neighbours.h"

#define SENSOR		0x68
#define FRAMES		10
#define LOAD		4

/* Without the heals, which have a case of their own. */
static int attach_quiet(const char *wiring)
{
	int lcd;

	if (!strcmp(wiring, "plate"))
		return attach_plate();

	load_module("i2c-algo-bit");
	load_module("i2c-gpio");
	lcd = attach(wiring);
	set_attribute("refresh_ms", "0");
	return lcd;
}

static double finish_with(int lcd, double result)
{
	close(lcd);
	CHECK(panel_is_unbreached());
	detach_plate();
	return result;
}

/* A program that reads a sensor on the display's bus for a second. */
static double sensors_worst_wait_ms(void)
{
	struct i2c_smbus_ioctl_data ask = { I2C_SMBUS_WRITE, .size = I2C_SMBUS_QUICK };
	struct panel_config config = panel_state().config;
	int64_t end = now_ns() + 1000 * MS, worst = 0;
	glob_t found;
	int bus;

	config.bystanders[0] = SENSOR;
	panel_alter(&config);
	load_module("i2c-dev");
	CHECK_EQ(glob("/sys/devices/platform/panel0-i2c/i2c-*", 0, NULL, &found), 0);
	bus = open(text_of("/dev%s", strrchr(found.gl_pathv[0], '/')), O_RDWR);
	globfree(&found);
	CHECK_OK(ioctl(bus, I2C_SLAVE, SENSOR));

	panel_mark();
	while (now_ns() < end) {
		int64_t start = now_ns();

		CHECK_OK(ioctl(bus, I2C_SMBUS, &ask));
		if (now_ns() - start > worst)
			worst = now_ns() - start;
		usleep(3700);
	}
	CHECK(panel_state().counts.events > 100);
	close(bus);
	return (double)worst / MS;
}

static void write_40_frames_a_second(int lcd)
{
	for (int n = 0; n < 80; n++) {
		put(lcd, text_of("\033[H%s", full_screen(n)));
		sleep_ms(25);
	}
}

static double wait_beside_frames(const char *wiring)
{
	int lcd = attach_quiet(wiring);
	pid_t writer = spawn(write_40_frames_a_second, lcd);
	double worst = sensors_worst_wait_ms();

	CHECK_EQ(finish(writer), 0);
	return finish_with(lcd, worst);
}

static double wait_beside_heals(const char *wiring)
{
	int lcd = attach_quiet(wiring);

	set_attribute("refresh_ms", "100");
	return finish_with(lcd, sensors_worst_wait_ms());
}

/* Of a program that wakes every 5 ms. */
static double worst_lateness_ms(int for_ms)
{
	int64_t end = now_ns() + for_ms * MS, worst = 0;

	while (now_ns() < end) {
		int64_t due = now_ns() + 5 * MS;

		sleep_until(due);
		if (now_ns() - due > worst)
			worst = now_ns() - due;
	}
	return (double)worst / MS;
}

static double lateness_beside_scrolling(const char *wiring)
{
	int lcd = attach_quiet(wiring);
	double worst;

	time_frame(lcd, 0);
	set_attribute("scroll_step_ms", "20");
	set_attribute("scroll_pause_ms", "0");
	put(lcd, "\f");
	for (int i = 0; i < 4 * 10; i++)
		put(lcd, i % 10 < 9 ? "abcdefghijklmnopqrstuvwxyz" : "\n");
	panel_mark();
	worst = worst_lateness_ms(1000);
	CHECK(panel_state().counts.events > 400);
	return finish_with(lcd, worst);
}

static double lateness_beside_stuck_clock(const char *wiring)
{
	int lcd = attach_quiet(wiring);
	struct panel_config config = panel_state().config;
	double worst;

	config.scl_stuck = true;
	panel_alter(&config);
	set_attribute("refresh_ms", "100");
	worst = worst_lateness_ms(1500);
	CHECK_STR(read_file(attribute_path("status")), "unreachable");

	config.scl_stuck = false;
	panel_alter(&config);
	sleep_ms(6000);
	CHECK_SHOWS(lcd, "textlcd\n20x4\nrow 3\nrow 4");
	return finish_with(lcd, worst);
}

/* The worker queues the frame before write() returns. The task then spins through most of it. */
static double share_of_real_time_task(const char *wiring)
{
	int lcd = attach_quiet(wiring);
	int64_t window = 40 * (62 * US * 190 / panel_state().config.khz), lost = 0, total = 0;

	for (int n = 0; n < FRAMES; n++) {
		int64_t start;

		sleep_ms(200);
		put(lcd, text_of("\033[H%s", full_screen(n)));
		set_priority(0, 50);
		start = now_ns();
		lost += spin_until(start + window);
		total += now_ns() - start;
		set_priority(0, 0);
		CHECK_SHOWS(lcd, full_screen(n));
		/* Or the timer has sent it all without once letting go. */
		CHECK(panel_state().last_change_ns > start + window / 2);
	}
	return finish_with(lcd, 100.0 * (double)lost / (double)total);
}

static double mean_frame(int lcd)
{
	int64_t sum = 0;

	for (int n = 0; n < FRAMES; n++) {
		sleep_ms(30 + n);
		sum += time_frame(lcd, n % 2);
	}
	return (double)sum / FRAMES;
}

static double frame_under_load(const char *wiring)
{
	int lcd = attach_quiet(wiring);
	double idle = mean_frame(lcd), loaded;

	/* Debian gives its timers a real-time thread, which the Pi's PREEMPT_RT 6.12 lacks. */
	if (kernel_has("PREEMPT_RT"))
		set_priority(find_thread("ktimers/0"), 0);
	set_load(LOAD);
	loaded = mean_frame(lcd);
	set_load(0);
	return finish_with(lcd, loaded / idle);
}

const char *neighbour_obstacle(enum neighbour_need need)
{
	if (need == NEEDS_PREEMPTION && !kernel_has("PREEMPT"))
		return "this kernel never takes the processor from i2c-gpio";
	if (need == NEEDS_TIMER && kernel_has("PREEMPT_RT"))
		return "with PREEMPT_RT no timer sends frames";
	if (need == NEEDS_PLATE && access("/lib/modules/pinctrl-mcp23s08.ko", F_OK))
		return "the plate's expander has no driver in this kernel";
	return NULL;
}

const struct neighbour_case neighbour_cases[] = {
	{ "a sensor's worst wait for the bus, ms: 40 frames a second on a backpack",
	  wait_beside_frames, "i2c-20x4", 8 },
	{ "the same on a module", wait_beside_frames, "grove-rgb", 8 },
	{ "the same on Adafruit's plate", wait_beside_frames, "plate", 8, NEEDS_PLATE },
	{ "the same while a backpack heals", wait_beside_heals, "i2c-20x4", 8 },
	{ "a program's worst lateness, ms: i2c-gpio, four rows scrolling at 20 ms",
	  lateness_beside_scrolling, "i2c-bit-banged", 30 },
	{ "the same with SCL held low",
	  lateness_beside_stuck_clock, "i2c-bit-banged", 30, NEEDS_PREEMPTION },
	{ "taken from a real-time task during a frame, %: 20x4",
	  share_of_real_time_task, "gpio4-20x4", 65, NEEDS_TIMER },
	{ "the same: 40x4 at 270 kHz", share_of_real_time_task, "fast-40x4", 65, NEEDS_TIMER },
	{ "the same: 40x4 at 600 kHz", share_of_real_time_task, "fastest-40x4", 65, NEEDS_TIMER },
	{ "the same: 20x4 on 8 wires at 600 kHz",
	  share_of_real_time_task, "fastest8-20x4", 65, NEEDS_TIMER },
	{ "a frame beside four busy programs, against idle: GPIO",
	  frame_under_load, "gpio4-20x4", 1.25 },
	{ "the same on a backpack", frame_under_load, "i2c-20x4", 4 },
	{ "the same on a module", frame_under_load, "grove-rgb", 4 },
	{ "the same on Adafruit's plate", frame_under_load, "plate", 4, NEEDS_PLATE },
	{ }
};
