// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>

#include "ansi.h"

#define MODE_CURSOR_VISIBLE	25

void textlcd_ansi_erase_in_row(struct textlcd_screen *screen, enum textlcd_erase what)
{
	struct textlcd_position at = screen->cursor;

	/* Erasing a whole row often begins a redraw, so the display keeps its old text a while. */
	if (what == TEXTLCD_ERASE_TO_CURSOR)
		textlcd_screen_erase(screen, at.row, 0, at.column + 1);
	else if (what == TEXTLCD_ERASE_TO_END && at.column)
		textlcd_screen_erase(screen, at.row, at.column, TEXTLCD_MAX_ROW_LENGTH);
	else
		textlcd_screen_redraw_row(screen, 0);
}

static void erase_in_display(struct textlcd_screen *screen, enum textlcd_erase what)
{
	struct textlcd_position at = screen->cursor;
	unsigned int row;

	if (what == TEXTLCD_ERASE_ALL) {
		textlcd_screen_clear(screen);
	} else if (what == TEXTLCD_ERASE_TO_END && !at.row && !at.column) {
		textlcd_screen_redraw(screen, TEXTLCD_GRACE_CLEAR_MS);
	} else {
		for (row = 0; row < screen->layout.rows; row++)
			if (what == TEXTLCD_ERASE_TO_END ? row > at.row : row < at.row)
				textlcd_screen_erase(screen, row, 0, TEXTLCD_MAX_ROW_LENGTH);
		textlcd_ansi_erase_in_row(screen, what);
		textlcd_screen_finish_row(screen);
	}
}

static bool take_escape(struct textlcd_screen *screen, u8 final)
{
	if (final == '7')
		textlcd_screen_save_cursor(screen);
	else if (final == '8')
		textlcd_screen_restore_cursor(screen);
	else if (final == 'c')
		textlcd_screen_reset(screen);
	else
		return false;
	return true;
}

static bool take_cursor_move(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	int row = screen->cursor.row, column = screen->cursor.column;
	int n = max(token->numbers[0], 1);

	switch (token->value) {
	case 'A':
		textlcd_screen_move(screen, row - n, column);
		return true;
	case 'B':
		textlcd_screen_move(screen, row + n, column);
		return true;
	case 'C':
		textlcd_screen_step(screen, n, screen->layout.columns - 1);
		return true;
	case 'D':
		textlcd_screen_step(screen, -n, 0);
		return true;
	case 'E':
		textlcd_screen_move(screen, row + n, 0);
		return true;
	case 'F':
		textlcd_screen_move(screen, row - n, 0);
		return true;
	case 'G':
	case '`':
		textlcd_screen_go_to_column(screen, n - 1, screen->layout.columns - 1);
		return true;
	case 'd':
		textlcd_screen_move(screen, n - 1, column);
		return true;
	case 'H':
	case 'f':
		textlcd_screen_move(screen, n - 1, token->numbers[1] - 1);
		return true;
	default:
		return false;
	}
}

static bool take_csi(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	int n = max(token->numbers[0], 0);

	switch (token->value) {
	case 'J':
		if (n <= TEXTLCD_ERASE_ALL)
			erase_in_display(screen, n);
		return n <= TEXTLCD_ERASE_ALL;
	case 'K':
		if (n <= TEXTLCD_ERASE_ALL)
			textlcd_ansi_erase_in_row(screen, n);
		return n <= TEXTLCD_ERASE_ALL;
	case 'X':
		textlcd_screen_erase(screen, screen->cursor.row, screen->cursor.column,
				     screen->cursor.column + max(n, 1));
		return true;
	case 's':
	case 'u':
		return take_escape(screen, token->value == 's' ? '7' : '8');
	default:
		return take_cursor_move(screen, token);
	}
}

static bool take_private_csi(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	if (!textlcd_ansi_names(token, MODE_CURSOR_VISIBLE))
		return false;

	if (token->value == 'h')
		screen->modes |= TEXTLCD_MODE_UNDERLINE;
	else
		screen->modes &= ~TEXTLCD_CURSOR_MODES;
	return true;
}

bool textlcd_ansi_take(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	switch (token->type) {
	case TEXTLCD_TOKEN_ESCAPE:
		return take_escape(screen, token->value);
	case TEXTLCD_TOKEN_CSI:
		return take_csi(screen, token);
	case TEXTLCD_TOKEN_PRIVATE_CSI:
		return take_private_csi(screen, token);
	default:
		return false;
	}
}
