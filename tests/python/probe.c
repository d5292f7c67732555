// SPDX-License-Identifier: GPL-2.0-only
/*
 * The hands and eyes of the tests in Python. It takes a command on each line of its input,
 * and answers each with a line of JSON. panel.py is its other end.
 */
#include "guest.h"

/* A ROM code, the dots of a glyph in hex, or null if the cell is off. */
static void print_cell(const struct cell *cell)
{
	if (cell->kind != CELL_GLYPH) {
		printf(cell->kind == CELL_ROM ? "%d" : "null", cell->code);
		return;
	}
	putchar('"');
	for (int row = 0; row < 8; row++)
		printf("%02x", cell->dots[row]);
	putchar('"');
}

static void print_sight(void)
{
	struct panel_state state = panel_state();
	const struct glass *glass = look();
	const char *cursor = "null";

	printf("{\"cells\": [");
	for (int row = 0; row < state.config.rows; row++) {
		printf(row ? ", [" : "[");
		for (int column = 0; column < state.config.columns; column++) {
			const struct cell *cell = &glass->cells[row][column];

			printf("%s", column ? "," : "");
			print_cell(cell);
			if (cell->underline || cell->blink)
				cursor = text_of("[%d, %d, \"%s\"]", row, column,
						 !cell->blink ? "underline" :
						 cell->underline ? "both" : "blink");
		}
		putchar(']');
	}
	printf("], \"cursor\": %s, \"light\": %d, \"colour\": [%d, %d, %d], ", cursor, !!state.light,
	       state.colour[0], state.colour[1], state.colour[2]);
	printf("\"light_duty\": %d, \"contrast_duty\": %d, \"events\": %u, \"changed_at\": %lld}",
	       duty_percent(PWM_LIGHT), duty_percent(PWM_CONTRAST),
	       state.counts.events, (long long)state.last_change_ns);
}

static bool is_blank(const struct cell *cell)
{
	return cell->kind == CELL_OFF || (cell->kind == CELL_ROM && cell->code == ' ');
}

/* Since the mark, whether a cell was ever blank that had text then and has text now. */
static bool has_flickered(void)
{
	struct glass now = *look(), before;
	struct replay replay;

	replay_start(&replay);
	before = replay.glass;
	while (replay_step(&replay))
		for (int row = 0; row < GLASS_ROWS; row++)
			for (int column = 0; column < GLASS_COLUMNS; column++)
				if (is_blank(&replay.glass.cells[row][column]) &&
				    !is_blank(&before.cells[row][column]) &&
				    !is_blank(&now.cells[row][column]))
					return true;
	return false;
}

/* Prints when a C program's write of @text began and returned. */
static void time_write(const char *text)
{
	int lcd = open_display(O_WRONLY);
	int64_t start = now_ns(), returned;

	put(lcd, text);
	returned = now_ns();
	sleep_ms(100);
	close(lcd);
	printf("[%lld, %lld]", (long long)start, (long long)returned);
}

static void hold_keys(int keys)
{
	struct panel_config config = panel_state().config;

	config.keys = keys;
	panel_alter(&config);
}

/* Returns false if @command has printed no answer. */
static bool obey(const char *command, char *argument)
{
	if (!strcmp(command, "look")) {
		print_sight();
	} else if (!strcmp(command, "flickered")) {
		printf("%d", has_flickered());
	} else if (!strcmp(command, "is_unbreached")) {
		printf("%d", panel_is_unbreached());
	} else if (!strcmp(command, "write")) {
		for (char *bar = argument; (bar = strchr(bar, '|')); )
			*bar = '\n';
		time_write(argument);
	} else {
		if (!strcmp(command, "attach"))
			close(attach(argument));
		else if (!strcmp(command, "attach_plate"))
			close(attach_plate());
		else if (!strcmp(command, "add"))
			add_device(argument);
		else if (!strcmp(command, "hold_keys"))
			hold_keys((int)strtol(argument, NULL, 10));
		else if (!strcmp(command, "select"))
			select_panel((int)strtol(argument, NULL, 10));
		else if (!strcmp(command, "detach"))
			detach();
		else if (!strcmp(command, "mark"))
			panel_mark();
		else if (!strcmp(command, "forgive"))
			panel_forgive();
		else if (!strcmp(command, "cut_power"))
			panel_power_cut();
		else if (!strcmp(command, "unplug"))
			panel_set_unplugged(true);
		else
			FAIL("there is no command '%s'", command);
		return false;
	}
	return true;
}

int main(void)
{
	char line[256];

	while (fgets(line, sizeof(line), stdin)) {
		char *argument = line, *command;

		line[strcspn(line, "\n")] = '\0';
		command = strsep(&argument, " ");
		puts(obey(command, argument ?: command) ? "" : "null");
		fflush(stdout);
	}
	return 0;
}
