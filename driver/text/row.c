// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"
#include "row.h"

#define ROOM(row)	((unsigned int)ARRAY_SIZE((row)->memory->cells))

void textlcd_row_init(struct textlcd_row *row, struct textlcd_row_memory *memory)
{
	*row = (struct textlcd_row){ .memory = memory };
}

void textlcd_row_clear(struct textlcd_row *row, unsigned int grace_ms)
{
	*row = (struct textlcd_row){ .memory = row->memory, .grace_ms = grace_ms };
}

void textlcd_row_copy(struct textlcd_row *to, const struct textlcd_row *from)
{
	unsigned int i;

	for (i = 0; i < min(from->length, ROOM(to)); i++)
		to->memory->cells[i] = from->memory->cells[i];
	*to = (struct textlcd_row){ .memory = to->memory, .length = i, .field = from->field };
}

void textlcd_row_swap(struct textlcd_row *one, struct textlcd_row *other)
{
	swap(*one, *other);
}

static u16 pack(u32 cell)
{
	if (cell <= 0xffff)
		return cell;
	if (cell - TEXTLCD_FIRST_EMOJI < TEXTLCD_SURROGATES)
		return cell - TEXTLCD_FIRST_EMOJI + TEXTLCD_FIRST_SURROGATE;
	return '?';
}

void textlcd_row_put(struct textlcd_row *row, unsigned int column, u32 cell)
{
	if (column >= ROOM(row))
		return;

	/* Text that is written over a field, even an empty one, takes its place. */
	if (column < row->length && column >= row->field.start &&
	    (column < row->field.end || column == row->field.start))
		textlcd_row_drop_field(row);

	while (row->length <= column)
		row->memory->cells[row->length++] = ' ';
	row->memory->cells[column] = pack(cell);
}

size_t textlcd_row_put_ascii(struct textlcd_row *row, unsigned int column, const u8 *bytes,
			     size_t count)
{
	size_t done = 0;

	if (column > row->length || row->field.exists)
		return 0;

	while (done < count && column < ROOM(row) && textlcd_is_printable(bytes[done]))
		row->memory->cells[column++] = bytes[done++];
	row->length = max(row->length, column);
	return done;
}

void textlcd_row_erase(struct textlcd_row *row, unsigned int from, unsigned int to)
{
	if (to < row->length) {
		while (from < to)
			row->memory->cells[from++] = ' ';
	} else if (from < row->length) {
		row->length = from;
		if (from <= row->field.start)
			textlcd_row_drop_field(row);
		if (from < row->field.end)
			row->field.end = ROOM(row);
	}
}

void textlcd_row_cut(struct textlcd_row *row, unsigned int length)
{
	row->length = min(row->length, length);
}

void textlcd_row_slide(struct textlcd_row *row, unsigned int from, unsigned int to,
		       unsigned int width)
{
	unsigned int count;

	width = min(width, ROOM(row));
	if (from >= row->length || to >= width) {
		textlcd_row_cut(row, min(min(from, to), width));
		return;
	}

	count = min(row->length - from, width - to);
	memmove(&row->memory->cells[to], &row->memory->cells[from], count * sizeof(u16));
	while (from < to)
		row->memory->cells[from++] = ' ';
	row->length = to + count;
}

void textlcd_row_begin_field(struct textlcd_row *row, unsigned int column)
{
	row->field = (struct textlcd_field){ min(column, ROOM(row)), ROOM(row), true };
}

void textlcd_row_end_field(struct textlcd_row *row, unsigned int column)
{
	if (row->field.end == ROOM(row) && column >= row->field.start)
		row->field.end = min(column, ROOM(row));
}

void textlcd_row_drop_field(struct textlcd_row *row)
{
	row->field.exists = false;
}
