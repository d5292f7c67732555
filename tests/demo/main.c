// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated glass, for the demo and for tests in shell.
 *
 *   glass attach WIRING      fit a panel and give it to the driver
 *   glass fit PANEL WIRING   only fit it, for a node that the device tree already has
 *   glass text PANEL         print its characters, and fail if its timing was breached
 *   glass dots ROW COLUMN    print the rows of dots of a glyph on the first, in hex
 *   glass print              draw the first once, dot by dot
 *   glass live               keep drawing it at the top of the terminal
 *   glass png FILE           save a picture
 */
#include "guest.h"
#include "rom.h"
#include "terminal.h"

#define FRAME_MS	40
#define REDRAW_FRAMES	25	/* in case something has cleared the terminal */

/* The panel has whichever ROM the driver is told that it has. */
static enum viewer_rom fitted_rom(void)
{
	const char *path = "/sys/class/misc/lcd/rom";
	const char *name = access(path, R_OK) ? "" : read_file(path);

	return rom_named(name);
}

static void observe(struct sight *sight)
{
	struct panel_state state = panel_state();
	uint64_t period = state.pwm_period_ns[PWM_CONTRAST];
	const struct glass *glass = look();
	enum viewer_rom rom = fitted_rom();

	memset(sight, 0, sizeof(*sight));
	sight->rows = state.config.rows;
	sight->columns = state.config.columns;
	sight->cell_height = glass->tall ? CELL_HEIGHT : 8;
	sight->lit = state.light;
	sight->contrast = period ? 100 - 100 * state.pwm_duty_ns[PWM_CONTRAST] / period : 80;

	for (int i = 0; i < sight->rows * sight->columns; i++) {
		const struct cell *cell = &glass->cells[i / sight->columns][i % sight->columns];
		uint8_t *dots = sight->cells[i].rows;

		if (cell->kind == CELL_ROM)
			rom_picture(rom, cell->code, dots);
		else
			memcpy(dots, cell->dots, CELL_HEIGHT);
		sight_add_cursor(sight, i, cell->underline, cell->blink, now_ns());
	}
}

static void show_live(void)
{
	struct sight sight, shown = {};

	observe(&sight);
	terminal_make_room(terminal_lines(&sight));
	if (fork())
		return;

	for (unsigned int frame = 0; ; frame++) {
		observe(&sight);
		if (memcmp(&sight, &shown, sizeof(sight)) != 0 || frame % REDRAW_FRAMES == 0)
			terminal_draw(&sight);
		shown = sight;
		sleep_ms(FRAME_MS);
	}
}

static void print_dots(const struct cell *cell)
{
	for (int row = 0; row < 8; row++)
		printf("%02x%c", cell->dots[row], row < 7 ? ' ' : '\n');
}

int main(int argc, char **argv)
{
	struct sight sight;

	if (argc == 3 && !strcmp(argv[1], "attach")) {
		struct panel_config config = wiring_of(argv[2]);

		/* In the place of any that its panel has. */
		panel_ioctl(PANEL_REMOVE_DEVICE, NULL);
		attach_to(argv[2], &config);
	} else if (argc == 4 && !strcmp(argv[1], "fit")) {
		struct panel_config config = wiring_of(argv[3]);

		select_panel(strtol(argv[2], NULL, 10));
		panel_fit(&config);
	} else if (argc == 3 && !strcmp(argv[1], "text")) {
		select_panel(strtol(argv[2], NULL, 10));
		puts(look_text());
		return !panel_is_unbreached();
	} else if (argc == 4 && !strcmp(argv[1], "dots")) {
		print_dots(&look()->cells[strtol(argv[2], NULL, 10)][strtol(argv[3], NULL, 10)]);
	} else if (argc == 2 && !strcmp(argv[1], "print")) {
		observe(&sight);
		terminal_print(&sight);
	} else if (argc == 2 && !strcmp(argv[1], "live")) {
		show_live();
	} else if (argc == 3 && !strcmp(argv[1], "png")) {
		observe(&sight);
		CHECK_OK(picture_write_png(argv[2], sight.cells, sight.rows, sight.columns,
					   sight.cell_height));
	} else {
		fputs("usage: glass attach | fit | text | dots | print | live | png ...\n", stderr);
		return 2;
	}
	return 0;
}
