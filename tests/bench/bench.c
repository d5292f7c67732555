// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs textlcd and the in-tree driver on the same simulated 20x4 panel, in guest
 * time, and prints a Markdown table. Fails if a ratio is under its floor.
 */
#include "guest.h"

#define FRAMES		20
#define INSTRUCTIONS	81	/* the least that can change every cell */
#define MEGABYTE	(1 << 20)

enum workload {
	EVERY_CELL,
	ONE_DIGIT,
};

/* Means over FRAMES, in nanoseconds. */
struct cost {
	double to_glass, blocked, cpu;
};

static bool all_floors_hold = true;

/* Fills @text with what is written. Returns what the glass should then show. */
static const char *make_frame(enum workload workload, int n, char *text)
{
	static char glass[128];

	snprintf(glass, sizeof(glass), "%s", full_screen(workload == EVERY_CELL ? n : 0));
	if (workload == ONE_DIGIT)
		glass[50] = '0' + n % 10;

	text += sprintf(text, "%s", workload == EVERY_CELL ? "\033[H" : "\f");
	for (int row = 0; row < 4; row++)
		text += sprintf(text, "\033[Lx0y%d;%.20s", row, glass + 21 * row);
	return glass;
}

static int64_t busy_ns(void)
{
	return now_ns() - panel_state().idle_ns;
}

/* What the measuring itself costs, to be taken off both drivers alike. */
static int64_t idle_cost(void)
{
	int64_t least = INT64_MAX;

	for (int i = 0; i < 5; i++) {
		int64_t before = busy_ns(), cost;

		sleep_ms(200);
		cost = busy_ns() - before;
		least = cost < least ? cost : least;
	}
	return least;
}

static struct cost measure(int lcd, enum workload workload)
{
	int64_t overhead = idle_cost();
	struct cost sum = {};
	char text[256];

	for (int n = -1; n < FRAMES; n++) {
		const char *glass = make_frame(workload, n + 1, text);
		int64_t busy = busy_ns(), start = now_ns(), returned;

		put(lcd, text);
		returned = now_ns();
		sleep_ms(200);
		busy = busy_ns() - busy;
		CHECK_GLASS(glass);
		if (n < 0)
			continue;

		sum.to_glass += (double)(panel_state().last_change_ns - start) / FRAMES;
		sum.blocked += (double)(returned - start) / FRAMES;
		sum.cpu += (double)(busy - overhead) / FRAMES;
	}
	CHECK(panel_is_unbreached());
	close(lcd);
	return sum;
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

static void compare_drivers(void)
{
	const double blind = INSTRUCTIONS * 62.0 * US;
	struct cost theirs, ours;

	puts("| measure | in-tree, ms | textlcd, ms | ratio | floor | chip's limit |");
	puts("|---|--:|--:|--:|--:|--:|");

	theirs = run_in_tree("charlcd4-20x4", 190, EVERY_CELL);
	ours = run_textlcd("gpio4-20x4", 190, EVERY_CELL);
	print_row("every cell, 4-bit: to the glass", theirs.to_glass, ours.to_glass, 2.8, blind);
	print_row("the same: CPU of the whole system", theirs.cpu, ours.cpu, 15, 0);
	print_row("the same: write() blocks", theirs.blocked, ours.blocked, 200, 0);

	theirs = run_in_tree("charlcd4-20x4", 270, EVERY_CELL);
	ours = run_textlcd("reads4-20x4", 270, EVERY_CELL);
	print_row("the same with the busy flag, 270 kHz: to the glass", theirs.to_glass,
		  ours.to_glass, 4, INSTRUCTIONS * 37.0 * US);
	print_row("the same with the busy flag: CPU", theirs.cpu, ours.cpu, 0, 0);

	theirs = run_in_tree("charlcd8-20x4", 190, EVERY_CELL);
	ours = run_textlcd("gpio8-20x4", 190, EVERY_CELL);
	print_row("every cell, 8-bit: to the glass", theirs.to_glass, ours.to_glass, 0, blind);

	theirs = run_in_tree("charlcd4-20x4", 190, ONE_DIGIT);
	ours = run_textlcd("gpio4-20x4", 190, ONE_DIGIT);
	print_row("`\\f` and one digit changed: to the glass", theirs.to_glass, ours.to_glass, 60,
		  0);

	theirs = run_in_tree_on_backpack();
	ours = run_textlcd("i2c-20x4", 190, EVERY_CELL);
	print_row("every cell, PCF8574 at 100 kHz: to the glass", theirs.to_glass, ours.to_glass,
		  3.8, INSTRUCTIONS * 4 * 90.0 * US);
	print_row("the same: CPU", theirs.cpu, ours.cpu, 0, 0);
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
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	kernel_log_clear();
	compare_drivers();
	stream();
	if (!all_floors_hold)
		puts("\nA ratio is under its floor.");
	return !all_floors_hold;
}
