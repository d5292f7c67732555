// SPDX-License-Identifier: GPL-2.0-only
/* Chooses displays and steps. It favours edges: of the display, of a row's memory, of a pause. */
#include <linux/textlcd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "step.h"

#define PICK(array)	((array)[choose(COUNT(array))])

#define OVERFLOWS	4
#define ROMS		(TEXTLCD_ROM_ST7032 + 1)

enum sort {
	WORD, SEVERAL_CELLS, RUN, FULL_ROW, FIELD, MOVE, SEQUENCE, CONTROL, RARE, ANY_BYTES,
	IOCTL, PAUSE, REOPEN, FSYNC, SHAPES, SETTING, SORTS
};

/* Faults need several things at once, which an even mixture seldom brings together. */
static const struct theme {
	int to_terminal;	/* of 16 writes */
	int weights[SORTS];	/* of 64 steps, in the order of enum sort */
} themes[] = {
	{ 2, { 10, 4, 9, 0, 3, 6, 5, 12, 2, 1, 4, 3, 2, 1, 0, 2 } },	/* everything */
	{ 1, { 7, 5, 5, 8, 14, 16, 2, 4, 0, 0, 1, 1, 0, 0, 0, 1 } },	/* full rows */
	{ 0, { 12, 2, 14, 0, 2, 9, 3, 13, 0, 0, 1, 5, 2, 1, 0, 0 } },	/* redraws */
	{ 12, { 10, 3, 8, 1, 2, 6, 12, 14, 2, 1, 2, 1, 1, 0, 0, 1 } },	/* the terminal */
	[SLOTS_THEME] = { 1, { 2, 0, 1, 0, 0, 12, 0, 1, 1, 0, 5, 2, 0, 0, 39, 1 } },
};

static const char * const words[] = {
	"a", "Pump", "FAULT", "Load", "21.5", "7", "on ", " off", "to be ", "é", "ż", "Ж", "€", "🔔",
	"\1", "\t", "\xdf", "\xe4\xb8", "\uf020", "\ufeff", "\u200d", "\u0301", "e\u0301", "\u3099",
};

static const char * const of_several_cells[] = {
	"…", "℃", "½", "ガ", "한", "어", "값", "쾅", "쨍", "쵃", "한국어", "\u1100\u1161\u11a8",
};

/* What competes for glyph slots: letters, blocks, parts of big digits and user glyphs. */
static const char * const shapes[] = {
	"ż", "łćę", "ąśź", "€", "ЖЯ", "♥", "⠋", "▁", "▂", "▃▆", "▄", "▅▇", "█", "▏", "▍", "▌▊", "▐",
	"⚊", "⚌", "⚊⚌", "\1", "\2", "\3\4", "\7", "\uf00e", " ", "  ", "   ",
	"\033[LG1040e1f0404040400;", "\033[LG21f;\033[LG30a;", "\033[LG415;\033[LG511;",
	"\033[LG603;\033[LG718;",
};

static const char * const rare_shapes[] = { "‗", "⦁", "⎸⎹", "‗⦁⎸" };

static const char * const controls[] = {
	"\n", "\n", "\n", "\r", "\r\n", "\b", "\f", "\033[H", "\033[H", "\0337", "\0338", "\033[s",
	"\033[u", "\033[K", "\033[1K", "\033[2K", "\033[J", "\033[1J", "\033[2J", "\033[Lk",
	"\033[Ll", "\033[Lr",
};

static const char * const rare_controls[] = {
	"\033c", "\033[LI", "\033[LL", "\033[LR", "\033[Ld", "\033[LD", "\033[LF", "\033[Lf",
	"\033[Ln", "\033[LN", "\033[LB", "\033[L-", "\033[L+", "\033[?25h", "\033[1m", "\033]0;x\a",
	"\033[LG1040e1f0404040400;", "\033[LG71f001f001f001f001f;", "\033", "\033[", "\033[Lx",
	"\033[1;2;3m",
};

static const char * const terminal_controls[] = {
	"\033[4h", "\033[4l", "\033[?7l", "\033[?7h", "\033[?1049h", "\033[?1049l", "\033M", "\033D",
	"\033E", "\033(0", "\033)0", "\033(B", "\016", "\017", "\033[2;3r", "\033[1;2r", "\033[r",
};

/* Every display that the driver accepts can be chosen. */
void choose_setup(struct setup *setup, choose_fn choose)
{
	static const int usual_widths[] = { 8, 16, 16, 20, 40 };
	int sort = choose(3), widest = TEXTLCD_MAX_COLUMNS;
	bool has_four_lines;

	*setup = (struct setup){ .chips = 1 };
	setup->model = choose(2) ? choose(MODELS) : MODEL_HD44780;
	setup->rows = 1 + choose(TEXTLCD_MAX_ROWS);
	has_four_lines = setup->model != MODEL_HD44780 && setup->model != MODEL_WS0010;
	if (setup->rows == 4 && !has_four_lines)
		setup->chips += choose(2);
	if (setup->model == MODEL_SSD1311 || setup->model == MODEL_US2066 ||
	    (setup->rows > 2 && setup->chips == 1))
		widest /= 2;
	if (sort == 0)
		setup->columns = PICK(usual_widths);
	else
		setup->columns = 1 + choose(sort == 1 ? widest : 1 + choose(8));
	setup->columns = setup->columns < widest ? setup->columns : widest;

	setup->buffer_width = setup->columns;
	if (setup->rows > 2 && setup->chips == 1 && choose(8) == 7)
		setup->buffer_width += choose(65 - 2 * setup->columns);
	if (setup->rows == 1 && setup->columns % 2 == 0 && setup->model != MODEL_US2066)
		setup->split_row = choose(4) == 3;
	if (setup->rows == 1 && !setup->split_row && !has_four_lines)
		setup->font_5x10 = choose(4) == 3;

	/* A fifth choice, for wrap again: it has the most rules. */
	setup->overflow = choose(OVERFLOWS + 1);
	setup->overflow -= setup->overflow == OVERFLOWS ? OVERFLOWS - 1 : 0;
	setup->dialect = choose(12) == 11;
	setup->rom = choose(2) ? choose(ROMS) : TEXTLCD_ROM_A00;
	setup->greeting = choose(16) == 15;
	setup->theme = choose(SLOTS_THEME);
}

static void set_text(struct step *step, const char *text)
{
	snprintf(step->text, sizeof(step->text), "%s", text);
}

/* Half of the runs end in a character of several cells, which then often lies across an edge. */
static void choose_run(struct step *step, int cells, choose_fn choose)
{
	unsigned int sort = choose(8);

	set_text(step, sort < 5 ? " " : sort < 7 ? "x" : PICK(words));
	step->times = cells / (int)strlen(step->text);
	step->times = step->times > 0 ? step->times : 1;
	step->ending = choose(2) ? PICK(of_several_cells) : NULL;
}

static void choose_move(struct step *step, const struct setup *setup, choose_fn choose)
{
	int row = choose(setup->rows + 1), column = choose(2) ? choose(setup->columns + 2) : 0;
	unsigned int sort = choose(4);

	if (sort == 3)
		set_text(step, choose(3) ? "\033[F" : "\033[E");
	else if (sort == 2 && step->kind == STEP_WRITE)
		sprintf(step->text, choose(2) ? "\033[Lx%dy%d;" : "\033[Lx%d;", column, row);
	else
		sprintf(step->text, "\033[%d;%dH", row + 1, column + 1);
}

static void choose_text(struct step *step, enum sort sort, const struct setup *setup,
			choose_fn choose)
{
	bool to_terminal = step->kind == STEP_TERMINAL;
	const char *finals = to_terminal ? "@@PPLMSTIZbCDX" : "ABCDDEFGdXX";
	int columns = setup->columns, number;

	step->times = 1;
	step->more_follows = !to_terminal && choose(2);
	switch (sort) {
	case WORD:
		set_text(step, PICK(words));
		break;
	case SEVERAL_CELLS:
		set_text(step, PICK(of_several_cells));
		break;
	case SHAPES:
		set_text(step, choose(24) ? PICK(shapes) : PICK(rare_shapes));
		step->more_follows = false;
		break;
	case RUN:
		number = columns * (1 + choose(4));
		number = choose(2) ? number + choose(5) - 2 : 1 + choose(number);
		choose_run(step, number, choose);
		break;
	case FULL_ROW:
		number = choose(choose(4) ? 16 : 2 * columns + 16);
		choose_run(step, TEXTLCD_MAX_ROW_LENGTH + 8 - number, choose);
		break;
	case FIELD:
		set_text(step, choose(3) < 2 ? "\033[L{" : "\033[L}");
		break;
	case MOVE:
		choose_move(step, setup, choose);
		break;
	case SEQUENCE:
		number = choose(choose(16) == 15 ? 2000 : columns + 2);
		sprintf(step->text, "\033[%d%c", number, finals[choose(strlen(finals))]);
		break;
	case CONTROL:
		set_text(step, to_terminal && choose(2) ? PICK(terminal_controls) : PICK(controls));
		break;
	case RARE:
		set_text(step, PICK(rare_controls));
		break;
	default:
		/* A fuzzer makes its own sequences of these. */
		step->size = 1 + choose(choose(4) ? 3 : STEP_TEXT - 1);
		for (int i = 0; i < step->size; i++)
			step->text[i] = choose(256);
	}
	step->size = step->size ?: (int)strlen(step->text);
}

/* Some of the arguments are out of range. */
static void choose_ioctl(struct step *step, const struct setup *setup, choose_fn choose)
{
	static const unsigned int requests[] = {
		TEXTLCD_SET_CURSOR, TEXTLCD_SET_CURSOR, TEXTLCD_PUT_CELLS, TEXTLCD_PUT_CELLS,
		TEXTLCD_SHIFT, TEXTLCD_SHIFT, TEXTLCD_SET_MODES, TEXTLCD_CLEAR, TEXTLCD_HOME,
		TEXTLCD_GET_CURSOR, TEXTLCD_GET_CELLS, TEXTLCD_GET_MODES, TEXTLCD_SET_GLYPH,
		TEXTLCD_GET_GLYPH, TEXTLCD_RELEASE_GLYPH,
	};
	int *numbers = step->numbers;

	step->request = PICK(requests);
	step->text[step->size++] = PICK("A 7\1\xff");
	numbers[0] = choose(setup->rows + 1);
	numbers[1] = choose(2) ? choose(setup->columns + 1) : 0;
	numbers[2] = choose(2) ? setup->columns : choose(setup->rows * setup->columns + 2);

	if (step->request == TEXTLCD_SHIFT) {
		numbers[0] = choose(4) == 3 ? TEXTLCD_SHIFT_DISPLAY : TEXTLCD_SHIFT_CURSOR;
		numbers[1] = choose(4) ? choose(9) - 4 : choose(163) - TEXTLCD_MAX_SHIFT - 1;
	} else if (step->request == TEXTLCD_SET_MODES) {
		numbers[0] = 1 << choose(7);
		numbers[1] = choose(2) ? numbers[0] : 0;
	} else if (_IOC_SIZE(step->request) == sizeof(struct textlcd_glyph)) {
		numbers[0] = choose(9);
	}
}

void choose_step(struct step *step, const struct setup *setup, choose_fn choose)
{
	static const int pauses_ms[] = { 5, 20, 50, 120, 300, 600, 1100, REST_MS, REST_MS };
	static const enum step_kind settings[] = {
		STEP_OVERFLOW, STEP_OVERFLOW, STEP_OVERFLOW, STEP_DIALECT, STEP_ROM,
	};
	const struct theme *theme = &themes[setup->theme];
	enum sort sort = 0;

	for (int left = choose(64); sort < SETTING && left >= theme->weights[sort]; sort++)
		left -= theme->weights[sort];

	*step = (struct step){ .file = choose(8) == 7 };
	switch (sort) {
	case IOCTL:
		step->kind = STEP_IOCTL;
		choose_ioctl(step, setup, choose);
		break;
	case PAUSE:
		step->kind = STEP_PAUSE;
		step->numbers[0] = PICK(pauses_ms);
		break;
	case REOPEN:
		step->kind = choose(16) < theme->to_terminal ? STEP_CLOSE_TERMINAL : STEP_REOPEN;
		step->numbers[0] = choose(2);
		break;
	case FSYNC:
		step->kind = STEP_FSYNC;
		break;
	case SETTING:
		step->kind = PICK(settings);
		step->numbers[0] = choose(step->kind == STEP_ROM ? ROMS :
					  step->kind == STEP_DIALECT ? 2 : OVERFLOWS);
		break;
	default:
		step->kind = choose(16) < theme->to_terminal ? STEP_TERMINAL : STEP_WRITE;
		choose_text(step, sort, setup, choose);
	}
}

void make_trip(struct trip *trip, unsigned int seed, unsigned int number)
{
	random_seed((uint64_t)seed << 32 | number);
	choose_setup(&trip->setup, random_below);
	if (getenv("SLOTS"))
		trip->setup.theme = SLOTS_THEME;
	for (trip->count = 0; trip->count < TRIP_STEPS; trip->count++)
		choose_step(&trip->steps[trip->count], &trip->setup, random_below);
}
