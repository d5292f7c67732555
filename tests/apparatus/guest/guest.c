// SPDX-License-Identifier: GPL-2.0-only
#include "guest.h"

struct textlcd_glyph glyph_number(int slot, int n)
{
	struct textlcd_glyph glyph = { .slot = slot };

	for (int row = 0; row < 8; row++)
		glyph.rows[row] = 1 + (n + row * (3 + n / 31)) % 31;
	return glyph;
}

void define_glyph(int lcd, int slot, int n)
{
	struct textlcd_glyph glyph = glyph_number(slot, n);

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph));
}

bool shows_glyph(const struct cell *cell, int n)
{
	struct textlcd_glyph glyph = glyph_number(0, n);

	return cell->kind == CELL_GLYPH && memcmp(cell->dots, glyph.rows, CELL_HEIGHT) == 0;
}

void set_cursor(int lcd, int row, int column)
{
	struct textlcd_cursor cursor = { .row = row, .column = column };

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_CURSOR, &cursor));
}

void set_modes(int lcd, uint32_t mask, uint32_t modes)
{
	struct textlcd_modes change = { .mask = mask, .modes = modes };

	CHECK_OK(ioctl(lcd, TEXTLCD_SET_MODES, &change));
}

const char *full_screen(int n)
{
	static char text[GLASS_ROWS * (GLASS_COLUMNS + 1)];
	struct panel_config config = panel_state().config;
	char *end = text;

	for (int row = 0; row < config.rows; row++) {
		for (int column = 0; column < config.columns; column++)
			*end++ = (column % 2 ? 'a' : 'A') + (n + 7 * row + column) % 26;
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

void replace_with(const char *text)
{
	int lcd = open_display(O_WRONLY | O_TRUNC);

	put(lcd, text);
	close(lcd);
}

int64_t time_frame(int lcd, int n)
{
	const char *text = text_of("\033[H%s", full_screen(n));
	int64_t start = now_ns();

	put(lcd, text);
	CHECK_SHOWS(lcd, full_screen(n));
	return panel_state().last_change_ns - start;
}

int await_polling(int lcd, int khz)
{
	/* At 190 kHz it is a near thing, which the cost of a kernel's GPIO calls decides. */
	if (!is_slow_kernel() && khz > 190)
		return 81;

	sleep_ms(60000);
	CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
	return 16;
}

static bool shows_the_same(const struct glass *a, const struct glass *b)
{
	for (int row = 0; row < GLASS_ROWS; row++)
		for (int column = 0; column < GLASS_COLUMNS; column++)
			if (!cells_match(&a->cells[row][column], &b->cells[row][column]))
				return false;
	return true;
}

int64_t longest_disturbance(void)
{
	int64_t longest = 0, since = 0;
	struct replay replay;
	struct glass before;
	bool two_lines;

	replay_start(&replay);
	before = replay.glass;
	two_lines = replay.chips[0].two_lines;
	while (replay_step(&replay)) {
		if (since && replay.event.ns - since > longest)
			longest = replay.event.ns - since;
		if (replay.chips[0].two_lines == two_lines && shows_the_same(&replay.glass, &before))
			since = 0;
		else
			since = since ?: replay.event.ns;
	}
	CHECK(!since);
	return longest;
}

int duty_percent(enum panel_pwm pwm)
{
	struct panel_state state = panel_state();
	uint64_t period = state.pwm_period_ns[pwm];

	return period ? (int)((100 * state.pwm_duty_ns[pwm] + period / 2) / period) : 0;
}

void add_plate_expander(void)
{
	struct panel_config config = wiring_of("plate");

	load_module("pinctrl-mcp23s08");
	load_module("pinctrl-mcp23s08_i2c");
	config.board = BOARD_ADAFRUIT_PLATE;
	select_panel(0);
	panel_fit(&config);
	add_device("plate-expander");
}

int attach_plate(void)
{
	int lcd;

	add_plate_expander();
	select_panel(1);
	add_device("plate");
	lcd = open_display(O_RDWR);
	set_attribute("refresh_ms", "0");
	CHECK_OK(fsync(lcd));
	select_panel(0);
	return lcd;
}

void detach_plate(void)
{
	select_panel(1);
	detach();
	select_panel(0);
	detach();
}

static void spin(int unused)
{
	(void)unused;
	for (;;)
		;
}

void set_load(int programs)
{
	static pid_t spinners[8];
	static int count;

	while (count < programs)
		spinners[count++] = spawn(spin, 0);
	while (count > programs) {
		kill(spinners[--count], SIGKILL);
		finish(spinners[count]);
	}
}
