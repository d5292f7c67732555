// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "inspect.h"
#include "render/update.h"

static u32 cell_at(const struct textlcd_screen *screen, unsigned int row, unsigned int column)
{
	return textlcd_screen_get(screen, (struct textlcd_position){ row, column });
}

static bool is_on_screen(const struct textlcd_screen *screen, struct textlcd_position at)
{
	return at.row < 2 * screen->layout.rows && at.column <= TEXTLCD_MAX_ROW_LENGTH;
}

const char *screen_fault(const struct textlcd_screen *screen)
{
	for (int i = 0; i < screen->layout.rows; i++) {
		const struct textlcd_row *row = &screen->rows[i];

		if (row->length > TEXTLCD_MAX_ROW_LENGTH)
			return "a row is longer than its memory";
		if (row->field.exists &&
		    (row->field.start > row->field.end || row->field.end > TEXTLCD_MAX_ROW_LENGTH))
			return "a field is not inside its row";
		/* A row begins with the address of its cells, whose name has changed. */
		for (int above = 0; above < i; above++)
			if (*(void * const *)row == *(void * const *)&screen->rows[above])
				return "two rows have the same memory";
	}
	if (!is_on_screen(screen, screen->cursor) || !is_on_screen(screen, screen->saved_cursor))
		return "the cursor is out of range";
	return screen->shift < TEXTLCD_SHIFT_PERIOD ? NULL : "the shift is out of range";
}

const char *cells_fault(const struct textlcd_screen *screen)
{
	for (int row = 0; row < screen->layout.rows; row++)
		for (unsigned int column = 0; column < screen->rows[row].length; column++)
			if (cell_at(screen, row, column) < ' ')
				return "a cell holds no character";
	return NULL;
}

static bool reads_as_whole_lines(const struct textlcd_view *view,
				 const struct textlcd_screen *screen)
{
	int characters = 0, line = screen->layout.columns + 1;
	u8 text[TEXTLCD_VIEW_TEXT_SIZE];
	size_t size = textlcd_view_to_text(view, screen, text);

	for (size_t i = 0; i < size; i++) {
		characters += screen->settings.rom == TEXTLCD_ROM_RAW || (text[i] & 0xc0) != 0x80;
		if ((text[i] == '\n') != (characters % line == 0))
			return false;
	}
	return characters == screen->layout.rows * line;
}

const char *view_fault(const struct textlcd_view *view, const struct textlcd_screen *screen)
{
	struct textlcd_frame frame = {};
	struct textlcd_glass glass;

	if (!reads_as_whole_lines(view, screen))
		return "read() does not give a whole line for each row";

	textlcd_frame_compose(&frame, view, screen);
	for (int chip = 0; chip < screen->layout.chips; chip++) {
		textlcd_update_reset(&glass);
		textlcd_update_plan(&glass, &frame.images[chip], (struct textlcd_span){});
		if (glass.step_count >= TEXTLCD_MAX_STEPS)
			return "an update has no room for all its steps";
	}
	return NULL;
}

static u32 mix(u32 hash, u32 value)
{
	hash = (hash ^ value) * 0x9e3779b1;
	return hash ^ hash >> 15;
}

static u32 mix_cell(u32 hash, u32 cell)
{
	return mix(hash, textlcd_cell_is_blank(cell) ? ' ' : cell);
}

u32 hash_bytes(u32 hash, const void *bytes, size_t size)
{
	for (const u8 *byte = bytes; size; size--)
		hash = mix(hash, *byte++);
	return hash;
}

static unsigned int end_of_text(const struct textlcd_screen *screen, int row)
{
	unsigned int end = screen->rows[row].length;

	while (end && textlcd_cell_is_blank(cell_at(screen, row, end - 1)))
		end--;
	return end;
}

/* A blank row with no field is 0. */
static u32 hash_row(const struct textlcd_screen *screen, int row)
{
	const struct textlcd_field *field = &screen->rows[row].field;
	u32 hash = field->exists ? mix(field->start + 1, field->end << 16) : 0;

	for (unsigned int end = end_of_text(screen, row); end; end--)
		hash = mix_cell(hash, cell_at(screen, row, end - 1));
	return hash;
}

void look_at(struct sight *sight, const struct textlcd_view *view,
	     const struct textlcd_screen *screen)
{
	for (int row = 0; row < screen->layout.rows; row++) {
		const struct textlcd_field *field = &screen->rows[row].field;
		u32 hash = view->windows[row].offset << 1 | view->windows[row].moves_text;

		for (int column = 0; column < screen->layout.columns; column++)
			hash = mix_cell(hash, view->cells[row][column]);
		sight->glass.rows[row] = hash;
		sight->tails |= (field->exists && screen->rows[row].length > field->end) << row;
		sight->text.rows[row] = hash_row(screen, row);
	}
	sight->text.modes = hash_bytes(screen->modes | screen->two_lines << 8 | screen->shift << 9 |
				       (u32)screen->user_slots << 20,
				       screen->cgram, screen->user_slots ? sizeof(screen->cgram) : 0);
	sight->cursor.row = screen->cursor.row;
	sight->cursor.column = screen->cursor.column;
	if (view->cursor_in_sight)
		sight->cursor.in_sight = 1 + (view->cursor.row << 8 | view->cursor.column);
}

static char printable(u32 cell)
{
	cell -= textlcd_cell_is_code(cell) ? TEXTLCD_CODE_BASE : 0;
	return cell >= ' ' && cell < 0x7f ? cell : '?';
}

void print_screen(const struct textlcd_view *view, const struct textlcd_screen *screen)
{
	for (int row = 0; row < screen->layout.rows; row++) {
		const struct textlcd_field *field = &screen->rows[row].field;
		unsigned int end = end_of_text(screen, row);

		putchar('|');
		for (int column = 0; column < screen->layout.columns; column++)
			putchar(printable(cell_at(screen, row, column)));
		if (end > screen->layout.columns)
			printf("(%u long)", end);
		if (field->exists)
			printf("(field %u-%u)", field->start, field->end);
		if (view->windows[row].offset)
			printf("(scrolled by %u)", view->windows[row].offset);
		if (view->holds[row].active)
			printf("(kept)");
	}
	printf("| cursor at %u,%u", screen->cursor.row, screen->cursor.column);
}
