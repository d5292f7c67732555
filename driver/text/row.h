/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One row of the screen. Only row.c changes a row's cells, length and field, and its
 * functions take any column and any count: what would lie outside the row is left out.
 */
#ifndef TEXTLCD_ROW_H
#define TEXTLCD_ROW_H

#include <linux/minmax.h>
#include <linux/textlcd.h>
#include <linux/types.h>

/*
 * A cell is a Unicode character, or TEXTLCD_CODE_BASE (in textlcd.h) plus a ROM code.
 *
 * A row keeps each in 16 bits, which halves the largest part of a display's
 * memory. Above U+FFFF only emoji can be shown, and they take the place of the
 * surrogates, which are not characters.
 */
#define TEXTLCD_FIRST_EMOJI	0x1f300U
#define TEXTLCD_FIRST_SURROGATE	0xd800U
#define TEXTLCD_SURROGATES	0x800U

struct textlcd_row_memory {
	u16 cells[TEXTLCD_MAX_ROW_LENGTH];
};

/* A field: the cells from @start up to @end, scrolled or padded to fit the rest of their row. */
struct textlcd_field {
	u16 start;
	u16 end;	/* TEXTLCD_MAX_ROW_LENGTH if it runs to the row's end */
	bool exists;
};

/**
 * struct textlcd_row - one row of the screen
 * @memory: its cells
 * @length: the cells from here on are blank, whatever they hold
 * @field: its field, if it has one
 * @grace_ms: while it is being redrawn, how long the display may show its old text; else 0
 */
struct textlcd_row {
	struct textlcd_row_memory *memory;
	unsigned int length;
	struct textlcd_field field;
	u16 grace_ms;
};

/* Makes an empty row. No other row may have the same @memory. */
void textlcd_row_init(struct textlcd_row *row, struct textlcd_row_memory *memory);
/* Drops the text and any field. */
void textlcd_row_clear(struct textlcd_row *row, unsigned int grace_ms);
/* Copies the text and any field. @to keeps its own memory, and gets no grace. */
void textlcd_row_copy(struct textlcd_row *to, const struct textlcd_row *from);
void textlcd_row_swap(struct textlcd_row *one, struct textlcd_row *other);

void textlcd_row_put(struct textlcd_row *row, unsigned int column, u32 cell);
/*
 * A fast path: puts the printable ASCII that @bytes begins with, and returns how much
 * that was. Puts nothing if the row has a field, or ends before @column.
 */
size_t textlcd_row_put_ascii(struct textlcd_row *row, unsigned int column, const u8 *bytes,
			     size_t count);
/* Blanks the columns from @from up to, but not including, @to. */
void textlcd_row_erase(struct textlcd_row *row, unsigned int from, unsigned int to);
/* Drops the cells from @length on. Unlike erasing, this leaves the field as it is. */
void textlcd_row_cut(struct textlcd_row *row, unsigned int length);
/* Moves the cells from @from on so that they begin at @to, and cuts the row to @width. */
void textlcd_row_slide(struct textlcd_row *row, unsigned int from, unsigned int to,
		       unsigned int width);

void textlcd_row_begin_field(struct textlcd_row *row, unsigned int column);
/* Does nothing if the field has an end already, or begins after @column. */
void textlcd_row_end_field(struct textlcd_row *row, unsigned int column);
/* The field's text stays, as ordinary text. */
void textlcd_row_drop_field(struct textlcd_row *row);

/* Whether @row has a tail: text after a field, which is shown at the display's right edge. */
static inline bool textlcd_row_has_tail(const struct textlcd_row *row)
{
	return row->field.exists && row->length > row->field.end;
}

/* Where @row's field ends, and any tail begins, on a display of @columns. */
static inline unsigned int textlcd_row_tail_column(const struct textlcd_row *row, int columns)
{
	int tail = textlcd_row_has_tail(row) ? row->length - row->field.end : 0;

	return max_t(int, columns - tail, row->field.start);
}

static inline u32 textlcd_row_get(const struct textlcd_row *row, unsigned int column)
{
	u32 cell = column < row->length ? row->memory->cells[column] : ' ';

	if (cell - TEXTLCD_FIRST_SURROGATE < TEXTLCD_SURROGATES)
		return cell - TEXTLCD_FIRST_SURROGATE + TEXTLCD_FIRST_EMOJI;
	return cell;
}

#endif
