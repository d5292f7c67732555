// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "terminal.h"

#define CELL_PITCH	6	/* five dots and a gap */
#define MARGIN		2
/* Below the panel: a blank line, and a few for other output. */
#define SPARE_LINES	5

enum dot { GAP, DOT_OFF, DOT_ON };

static int width_of(const struct sight *sight)
{
	return sight->columns * CELL_PITCH - 1 + 2 * MARGIN;
}

static int height_of(const struct sight *sight)
{
	return sight->rows * (sight->cell_height + 1) - 1 + 2 * MARGIN;
}

static enum dot dot_at(const struct sight *sight, int x, int y)
{
	int pitch = sight->cell_height + 1;

	x -= MARGIN;
	y -= MARGIN;
	if (x < 0 || y < 0 || x / CELL_PITCH >= sight->columns || y / pitch >= sight->rows ||
	    x % CELL_PITCH == 5 || y % pitch == sight->cell_height)
		return GAP;
	return sight->cells[y / pitch * sight->columns + x / CELL_PITCH].rows[y % pitch] &
	       0x10 >> x % CELL_PITCH ? DOT_ON : DOT_OFF;
}

/* Too little contrast fades the dots that are on; too much brings up the others. */
static int colour_of(const struct sight *sight, enum dot dot)
{
	static const int lit[] = { 149, 107, 64, 22, 235, 16 },
			 dark[] = { 240, 239, 238, 236, 234, 16 };
	int darkness = 0;

	if (dot == DOT_ON)
		darkness = sight->contrast >= 80 ? 5 : sight->contrast / 16;
	else if (dot == DOT_OFF && sight->contrast > 85)
		darkness = (sight->contrast - 81) / 5;
	return (sight->lit ? lit : dark)[darkness];
}

/* Eight dots to a character. */
static void put_braille_line(FILE *out, const struct sight *sight, int top)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };

	for (int left = 0; left < width_of(sight); left += 2) {
		int pattern = 0;

		for (int i = 0; i < 8; i++)
			if (dot_at(sight, left + i % 2, top + i / 2) == DOT_ON)
				pattern |= 1 << bits[i / 2][i % 2];
		fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
	}
}

/* Two square dots to a character. */
static void put_block_line(FILE *out, const struct sight *sight, int top)
{
	int upper = -1, lower = -1;

	for (int x = 0; x < width_of(sight); x++) {
		int above = colour_of(sight, dot_at(sight, x, top));
		int below = colour_of(sight, dot_at(sight, x, top + 1));

		if (above != upper || below != lower)
			fprintf(out, "\033[38;5;%d;48;5;%dm", above, below);
		upper = above;
		lower = below;
		fputs("▀", out);
	}
}

void terminal_print(const struct sight *sight)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };

	for (int y = 0; y < height_of(sight) - 1; y += 2) {
		fputs(y ? "│" : "╷", stdout);
		for (int x = 0; x < width_of(sight); x++)
			fputs(blocks[(dot_at(sight, x, y) == DOT_ON) +
				     2 * (dot_at(sight, x, y + 1) == DOT_ON)],
			      stdout);
		puts(y ? "│" : "╷");
	}
	printf("  contrast %d, backlight %s\n", sight->contrast, sight->lit ? "on" : "off");
}

/* The rows of dots in each line of the terminal: two if there is room, or else four. */
static int dots_per_line(const struct sight *sight, const struct winsize *size)
{
	return size->ws_col >= width_of(sight) &&
	       size->ws_row >= (height_of(sight) + 1) / 2 + SPARE_LINES ? 2 : 4;
}

static struct winsize terminal_size(void)
{
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return size;
}

int terminal_lines(const struct sight *sight)
{
	struct winsize size = terminal_size();

	return (height_of(sight) - 1) / dots_per_line(sight, &size) + 1;
}

bool terminal_has_room(const struct sight *sight)
{
	struct winsize size = terminal_size();

	return 2 * size.ws_col >= width_of(sight) &&
	       size.ws_row >= terminal_lines(sight) + SPARE_LINES;
}

void terminal_make_room(int lines)
{
	dprintf(STDOUT_FILENO, "\033[r\033[2J\033[%dr\033[%dH", lines + 2, lines + 2);
}

void terminal_draw(const struct sight *sight)
{
	static char text[1 << 17];
	FILE *out = fmemopen(text, sizeof(text), "w");
	struct winsize size = terminal_size();
	int step = dots_per_line(sight, &size);

	if (!out)
		return;
	fputs("\0337", out);
	for (int y = 0; y < height_of(sight); y += step) {
		fprintf(out, "\033[%dH\033[38;5;%d;48;5;%dm", 1 + y / step,
			colour_of(sight, DOT_ON), colour_of(sight, GAP));
		(step == 2 ? put_block_line : put_braille_line)(out, sight, y);
		fputs("\033[m\033[K", out);
	}
	fputs("\0338", out);
	fflush(out);

	/* In one write, so that other output cannot come in the middle. */
	if (write(STDOUT_FILENO, text, ftell(out)) < 0)
		perror("glass");
	fclose(out);
}
