// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "../common/big-digits.h"
#include "../common/utf8.h"
#include "frame.h"
#include "lcdd.h"
#include "text.h"

#define SOFT_HYPHEN	0xad

/* In a field, text does not wrap, whatever the display's overflow setting. */
#define BEGIN_FIELD	"\033[L{"
/* Erases the row from a column on, by beginning a field there. The CR removes that empty field. */
#define CUT_AT_COLUMN	"\033[Lx%1$d;" BEGIN_FIELD "\r\033[Lx%1$d;"

/* NULL if it is outside the frame. Clients choose the coordinates, so sums may not fit an int. */
static struct frame_cell *put(struct frame *frame, int64_t x, int64_t y, uint32_t c)
{
	if (x < 1 || x > frame->columns || y < 1 || y > frame->rows)
		return NULL;
	frame->cells[y - 1][x - 1] = (struct frame_cell){ .c = c };
	return &frame->cells[y - 1][x - 1];
}

void frame_clear(struct frame *frame)
{
	memset(frame->cells, 0, sizeof(frame->cells));
	frame->strings = 0;
	frame->cursor_type = LCDD_CURSOR_OFF;
}

/* Replaces what the kernel would obey or drop, or take for a ROM code. */
static uint32_t printable(uint32_t c)
{
	if (c < ' ' || (c > '~' && c < 0xa0))
		return ' ';
	if ((c & ~0xff) == TEXTLCD_CODE_BASE)
		return '?';
	return c == SOFT_HYPHEN ? '-' : c;
}

void frame_text(struct frame *frame, int x, int y, const char *text, bool is_utf8)
{
	struct frame_cell *cell = NULL;
	int64_t at = x;
	int marks = 0;
	uint32_t c;

	frame->strings++;
	if (is_utf8)
		text = text_skip_piece(text);
	while ((c = text_next(&text, is_utf8))) {
		if (c <= 0xff || !text_has_no_width(c)) {
			cell = put(frame, at++, y, printable(c));
			marks = 0;
			if (cell)
				cell->string = frame->strings;
		} else if (cell && marks < FRAME_MAX_MARKS) {
			cell->marks[marks++] = c;
		}
	}
}

struct bar_style {
	int right, down;
	int dots;		/* of a cell, along the bar */
	wchar_t blocks[8];	/* with one dot filled, two and so on */
};

static void draw_bar(struct frame *frame, int64_t x, int64_t y, int cells, int level,
		     const struct bar_style *style)
{
	/* LCDd rounded down on its way from dots to thousandths. */
	int64_t dots = ((int64_t)MIN(level, LCDD_FULL) * cells * style->dots + LCDD_FULL / 2) /
		       LCDD_FULL;

	for (; dots > 0 && x <= frame->columns && y >= 1; dots -= style->dots) {
		put(frame, x, y, style->blocks[MIN(dots, style->dots) - 1]);
		x += style->right;
		y += style->down;
	}
}

void frame_bar_right(struct frame *frame, int x, int y, int cells, int level)
{
	static const struct bar_style style = { .right = 1, .dots = 5, .blocks = L"▏▍▌▊█" };

	draw_bar(frame, x, y, cells, level, &style);
}

void frame_bar_up(struct frame *frame, int x, int y, int cells, int level)
{
	static const struct bar_style style = { .down = -1, .dots = 8, .blocks = L"▁▂▃▄▅▆▇█" };

	draw_bar(frame, x, y, cells, level, &style);
}

static uint32_t part_of_digit(int digit, int rows, int row, int column)
{
	if (rows == 1)
		return column == 1 ? '0' + digit : ' ';
	return big_character(narrow_digit(digit, rows, row)[column]);
}

void frame_big_digit(struct frame *frame, int x, int digit)
{
	int rows = frame->rows;

	if (digit == LCDD_COLON) {
		put(frame, x, rows / 2, SMALL_DOT);
		put(frame, x, rows / 2 + 1, rows == 1 ? ':' : SMALL_DOT);
	} else if (digit >= 0 && digit <= 9) {
		for (int row = 0; row < rows; row++)
			for (int column = 0; column < NARROW_DIGIT_WIDTH; column++)
				put(frame, (int64_t)x + column, row + 1,
				    part_of_digit(digit, rows, row, column));
	}
}

bool frame_icon(struct frame *frame, int x, int y, int icon)
{
	static const struct {
		enum lcdd_icon icon;
		uint16_t c;
	} icons[] = {
		{ LCDD_BLOCK, L'█' }, { LCDD_HEART_OPEN, L'♡' }, { LCDD_HEART_FILLED, L'♥' },
		{ LCDD_UP, L'↑' }, { LCDD_DOWN, L'↓' }, { LCDD_LEFT, L'←' }, { LCDD_RIGHT, L'→' },
		{ LCDD_BOX_OFF, L'☐' }, { LCDD_BOX_ON, L'☑' }, { LCDD_BOX_GREY, L'▣' },
		{ LCDD_SELECTOR_AT_LEFT, L'▶' }, { LCDD_SELECTOR_AT_RIGHT, L'◀' },
		{ LCDD_ELLIPSIS, L'⠤' },	/* two dots; a real one would take three cells */
		{ LCDD_STOP, L'⏹' }, { LCDD_PAUSE, L'⏸' }, { LCDD_RECORD, L'⏺' },
		{ LCDD_PLAY, L'▶' }, { LCDD_PLAY_BACKWARDS, L'◀' },
		{ LCDD_FORWARD, L'⏩' }, { LCDD_REWIND, L'⏪' },
		{ LCDD_NEXT, L'⏭' }, { LCDD_PREVIOUS, L'⏮' },
	};

	for (size_t i = 0; i < sizeof(icons) / sizeof(*icons); i++) {
		if ((int)icons[i].icon != icon)
			continue;
		put(frame, x, y, icons[i].c);
		if (icon >= LCDD_STOP)
			put(frame, x + 1LL, y, ' ');
		return true;
	}
	return false;
}

/*
 * Beyond Latin-1, the kernel may spell a character in several cells, as "..." for an ellipsis.
 * The rest of that string then moves right, and is cut at the next widget or at the edge.
 */
static char *encode_row(char *end, const struct frame_cell *cells, int columns)
{
	unsigned int moved = 0;	/* the string that may have moved right, if any */

	for (int column = 0; column < columns; column++) {
		const struct frame_cell *cell = &cells[column];
		uint32_t c = cell->c ?: ' ';

		if (moved && cell->c && cell->string != moved) {
			end += sprintf(end, CUT_AT_COLUMN, column);
			moved = 0;
		}
		if (!moved && cell->string && (c > 0xff || cell->marks[0])) {
			end += sprintf(end, BEGIN_FIELD);
			moved = cell->string;
		}

		end += textlcd_put_utf8((uint8_t *)end, c);
		for (int i = 0; i < FRAME_MAX_MARKS && cell->marks[i]; i++)
			end += textlcd_put_utf8((uint8_t *)end, cell->marks[i]);
	}
	return moved ? end + sprintf(end, CUT_AT_COLUMN, columns) : end;
}

size_t frame_encode(const struct frame *frame, const struct textlcd_info *display,
		    char bytes[FRAME_MAX_BYTES])
{
	/* LCDd keeps the size that it began with, even if a smaller display takes over. */
	int columns = MIN(frame->columns, display->columns), rows = MIN(frame->rows, display->rows);
	int x = frame->cursor_x, y = frame->cursor_y;
	char *end = bytes;

	for (int row = 0; row < rows; row++) {
		/* Blank the row first, as another program may have left text past the edge. */
		end += sprintf(end, "\033[Lx0y%d;\033[Lk", row);
		end = encode_row(end, frame->cells[row], columns);
	}

	/* Even a hidden cursor moves: the kernel holds back a row while the cursor is at its end. */
	if (frame->cursor_type == LCDD_CURSOR_OFF || x < 1 || x > columns || y < 1 || y > rows)
		end += sprintf(end, "\033[Lx0y0;\033[Lc\033[Lb");
	else
		end += sprintf(end, "\033[Lx%dy%d;%s", x - 1, y - 1,
			       frame->cursor_type == LCDD_CURSOR_BLOCK ? "\033[Lc\033[LB" :
									 "\033[LC\033[Lb");
	return end - bytes;
}
