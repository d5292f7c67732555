// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: bench NS
 *
 * Runs textlcd and the in-tree driver on the same simulated panel, in a guest
 * that takes NS nanoseconds an instruction, and prints Markdown tables. Fails if
 * a figure is beyond its floor. With PREEMPT_RT it measures only the neighbours.
 */
#include "bench.h"
#include "guest.h"

#define INSTRUCTIONS	81	/* the least that can change every cell */
#define PERIOD_MS	40	/* longer than any frame, but seldom with a timer of the kernel's in it */
#define MEGABYTE	(1 << 20)

enum workload {
	EVERY_CELL,
	ONE_DIGIT,
	UNDER_LOAD,	/* every cell, beside LOAD busy programs */
};

/* Of one frame, in nanoseconds. */
struct cost {
	double to_glass, blocked, cpu;
};

/* Ratios to the in-tree driver, 5 % under the figures to allow for a kernel update; 0 for none. */
static const struct floors {
	int ns;
	double to_glass, cpu, blocked, busy_flag, one_digit, backpack;
} all_floors[] = {
	{ 1, 2.7, 27.8, 390, 3.75, 241, 3.76 },
	{ 4, 2.51, 8.72 },
	{ 8 },
}, *floors;

static bool all_floors_hold = true;

/* Fills @text with what is written. Returns what the glass should then show. */
static const char *make_frame(enum workload workload, int n, char *text)
{
	static char glass[128];

	snprintf(glass, sizeof(glass), "%s", full_screen(workload == ONE_DIGIT ? 0 : n));
	if (workload == ONE_DIGIT)
		glass[50] = '0' + n % 10;

	text += sprintf(text, "%s", workload == ONE_DIGIT ? "\f" : "\033[H");
	for (int row = 0; row < 4; row++)
		text += sprintf(text, "\033[Lx0y%d;%.20s", row, glass + 21 * row);
	return glass;
}

static int64_t busy_ns(void)
{
	return now_ns() - panel_state().idle_ns;
}

/* What the measuring itself and an idle system cost, to be taken off both drivers alike. */
static int64_t idle_cost(void)
{
	int64_t before = busy_ns();

	sleep_ms(PERIOD_MS);
	return busy_ns() - before;
}

static int compare_times(const void *a, const void *b)
{
	return (*(const int64_t *)a > *(const int64_t *)b) - (*(const int64_t *)a < *(const int64_t *)b);
}

/* Now and then the kernel's housekeeping takes as long as a frame, in one period or the other. */
static int64_t median(int64_t times[FRAMES])
{
	qsort(times, FRAMES, sizeof(*times), compare_times);
	return (times[(FRAMES - 1) / 2] + times[FRAMES / 2]) / 2;
}

static struct cost measure(int lcd, enum workload workload)
{
	struct cost cost = {};
	int64_t cpu[FRAMES];
	char text[256];

	set_load(workload == UNDER_LOAD ? LOAD : 0);
	for (int n = -1; n < FRAMES; n++) {
		const char *glass = make_frame(workload, n + 1, text);
		int64_t overhead = workload == UNDER_LOAD ? 0 : idle_cost();
		int64_t busy = busy_ns(), start = now_ns(), returned;

		put(lcd, text);
		returned = now_ns();
		sleep_ms(PERIOD_MS);
		busy = busy_ns() - busy;
		CHECK_GLASS(glass);
		if (n < 0)
			continue;

		cost.to_glass += (double)(panel_state().last_change_ns - start) / FRAMES;
		cost.blocked += (double)(returned - start) / FRAMES;
		cpu[n] = busy - overhead;
	}
	set_load(0);
	CHECK(panel_is_unbreached());
	close(lcd);
	cost.cpu = (double)median(cpu);
	return cost;
}

static struct cost run_textlcd(const char *wiring, int khz, enum workload workload)
{
	struct panel_config config = wiring_of(wiring);
	struct cost cost;
	int lcd;

	config.khz = khz;
	lcd = attach_to(wiring, &config);
	set_attribute("refresh_ms", "0");
	cost = measure(lcd, workload);
	if (workload == ONE_DIGIT)
		CHECK_EQ(count_events(EVENT_INSTRUCTION, 0x01), 1);	/* the one at the start */
	detach();
	return cost;
}

static struct cost run_in_tree(const char *wiring, int khz, enum workload workload)
{
	struct panel_config config = wiring_of(wiring);
	struct cost cost;

	config.khz = khz;
	cost = measure(attach_in_tree(wiring, &config), workload);
	detach();
	return cost;
}

/* Its display is a second device, on the lines of the expander's own driver. */
static struct cost run_in_tree_on_backpack(void)
{
	struct panel_config config = wiring_of("charlcd-expander"), unused;
	struct cost cost;
	int lcd;

	load_module("gpio-pcf857x");
	panel_fit(&config);
	add_device("charlcd-expander");
	unused = wiring_of("charlcd-i2c-20x4");
	lcd = attach_in_tree("charlcd-i2c-20x4", &unused);

	/* It takes the pins out of their power-on state in no safe order. */
	select_panel(0);
	panel_forgive();
	cost = measure(lcd, EVERY_CELL);
	select_panel(1);
	detach();
	select_panel(0);
	detach();
	return cost;
}

static void print_row(const char *what, double in_tree, double ours, double floor, double limit)
{
	printf("| %s | %.3f | %.3f | %.2fx | %s | %s |\n", what, in_tree / MS, ours / MS,
	       in_tree / ours, floor ? text_of("%gx", floor) : "",
	       limit ? text_of("%.2fx", in_tree / limit) : "");
	all_floors_hold &= in_tree / ours >= floor;
}

static void print_own_row(const char *what, double ours, double base, double most)
{
	printf("| %s | %.3f | %.3f | %.2f | %.2f |\n", what, ours / MS, base / MS, ours / base, most);
	all_floors_hold &= ours / base <= most;
}

static void compare_drivers(void)
{
	const double blind = INSTRUCTIONS * 62.0 * US;
	struct cost theirs, ours, timed, polled;

	puts("| measure | in-tree, ms | textlcd, ms | ratio | floor | chip's limit |");
	puts("|---|--:|--:|--:|--:|--:|");

	theirs = run_in_tree("charlcd4-20x4", 190, EVERY_CELL);
	timed = run_textlcd("gpio4-20x4", 190, EVERY_CELL);
	print_row("every cell, 4-bit: to the glass", theirs.to_glass, timed.to_glass,
		  floors->to_glass, blind);
	print_row("the same: CPU of the whole system", theirs.cpu, timed.cpu, floors->cpu, 0);
	print_row("the same: write() blocks", theirs.blocked, timed.blocked, floors->blocked, 0);

	theirs = run_in_tree("charlcd4-20x4", 190, UNDER_LOAD);
	ours = run_textlcd("gpio4-20x4", 190, UNDER_LOAD);
	print_row("the same beside four busy programs: to the glass", theirs.to_glass,
		  ours.to_glass, 0, 0);

	theirs = run_in_tree("charlcd4-20x4", 270, EVERY_CELL);
	polled = run_textlcd("reads4-20x4", 270, EVERY_CELL);
	print_row("with the busy flag, 270 kHz: to the glass", theirs.to_glass, polled.to_glass,
		  floors->busy_flag, INSTRUCTIONS * 37.0 * US);
	print_row("the same: CPU", theirs.cpu, polled.cpu, 0, 0);

	theirs = run_in_tree("charlcd8-20x4", 190, EVERY_CELL);
	ours = run_textlcd("gpio8-20x4", 190, EVERY_CELL);
	print_row("every cell, 8-bit: to the glass", theirs.to_glass, ours.to_glass, 0, blind);

	theirs = run_in_tree("charlcd4-20x4", 190, ONE_DIGIT);
	ours = run_textlcd("gpio4-20x4", 190, ONE_DIGIT);
	print_row("`\\f` and one digit changed: to the glass", theirs.to_glass, ours.to_glass,
		  floors->one_digit, 0);

	theirs = run_in_tree_on_backpack();
	ours = run_textlcd("i2c-20x4", 190, EVERY_CELL);
	print_row("every cell, PCF8574 at 100 kHz: to the glass", theirs.to_glass, ours.to_glass,
		  floors->backpack, INSTRUCTIONS * 4 * 90.0 * US);
	print_row("the same: CPU", theirs.cpu, ours.cpu, 0, 0);

	puts("\n| textlcd, every cell | ms | against, ms | ratio | at most |\n|---|--:|--:|--:|--:|");
	print_own_row("the busy flag at 270 kHz, against timed waits", polled.to_glass,
		      timed.to_glass, 1.05);
	print_own_row("the busy flag at 190 kHz, against timed waits",
		      run_textlcd("reads4-20x4", 190, EVERY_CELL).to_glass, timed.to_glass, 1.05);
}

static void stream(void)
{
	static const char line[] = "\033[1;32m12:00\033[0m Zażółć gęślą jaźń, 23°C\r\n";
	char *text = malloc(10 * MEGABYTE);
	int lcd = attach("gpio4-20x4");

	CHECK(text);
	for (int i = 0; i < 10 * MEGABYTE; i++)
		text[i] = line[i % (sizeof(line) - 1)];

	puts("\n| one write() of | ns a byte |\n|---|--:|");
	for (int size = MEGABYTE; size <= 10 * MEGABYTE; size *= 10) {
		int64_t start = now_ns();

		put_bytes(lcd, text, size);
		printf("| %d MB | %.1f |\n", size / MEGABYTE, (double)(now_ns() - start) / size);
		CHECK_OK(fsync(lcd));
	}
	CHECK(panel_is_unbreached());
	free(text);
	close(lcd);
	detach();
}

static void time_driver(long ns)
{
	compare_drivers();
	if (ns <= 4)
		all_floors_hold &= time_boards(1.15);
	if (ns == 4)
		time_heals();
	if (ns == 1) {
		stream();
		time_lock();
	}
}

int main(int argc, char **argv)
{
	long ns = argc == 2 ? strtol(argv[1], NULL, 10) : 0;

	for (size_t i = 0; i < COUNT(all_floors); i++)
		if (all_floors[i].ns == ns)
			floors = &all_floors[i];
	if (!floors)
		FAIL("give 1, 4 or 8 nanoseconds an instruction");

	setvbuf(stdout, NULL, _IOLBF, 0);
	kernel_log_clear();
	if (kernel_has("PREEMPT_RT")) {
		printf("\n### At %ld ns an instruction, with PREEMPT_RT\n", ns);
	} else {
		printf("\n### At %ld ns an instruction\n\n", ns);
		time_driver(ns);
	}
	all_floors_hold &= time_neighbours();
	if (!all_floors_hold)
		puts("\nA figure is beyond its floor.");
	return !all_floors_hold;
}
