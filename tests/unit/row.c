// SPDX-License-Identifier: GPL-2.0-only
/* A row is safe for any arguments, even those that no caller gives today. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "text/row.h"

#define ROOM	TEXTLCD_MAX_ROW_LENGTH

static unsigned int any_number(void)
{
	static const unsigned int edges[] = { 0, 3, 16, ROOM, 2 * ROOM, 0x10000, INT_MAX, UINT_MAX };

	return edges[random_below(COUNT(edges))] + random_below(5) - 2;
}

static void do_anything(struct textlcd_row *row, struct textlcd_row *other, const u8 *text)
{
	unsigned int a = any_number(), b = any_number(), c = any_number();

	switch (random_below(10)) {
	case 0:
	case 1:
		textlcd_row_put(row, a, 'x');
		CHECK_EQ(textlcd_row_get(row, a), a < ROOM ? 'x' : ' ');
		break;
	case 2:
		CHECK(textlcd_row_put_ascii(row, a, text, b) <= (a < ROOM ? ROOM - a : 0));
		break;
	case 3:
		textlcd_row_erase(row, a, b);
		CHECK(a >= b || (textlcd_row_get(row, a) == ' ' && textlcd_row_get(row, b - 1) == ' '));
		break;
	case 4:
		textlcd_row_cut(row, a);
		CHECK(row->length <= a);
		break;
	case 5: {
		u32 moved = textlcd_row_get(row, a);

		textlcd_row_slide(row, a, b, c);
		CHECK_EQ(textlcd_row_get(row, b), b < c && b < ROOM ? moved : ' ');
		break;
	}
	case 6:
		(b % 2 ? textlcd_row_begin_field : textlcd_row_end_field)(row, a);
		break;
	case 7:
		textlcd_row_copy(row, other);
		CHECK_EQ(textlcd_row_get(row, a), textlcd_row_get(other, a));
		break;
	case 8:
		textlcd_row_swap(row, other);
		break;
	default:
		textlcd_row_drop_field(row);
	}
}

TEST(a_row_stays_in_its_memory_for_any_arguments)
{
	static struct textlcd_row rows[2];
	static u8 text[2 * ROOM];

	memset(text, 'a', sizeof(text) - 1);
	for (size_t i = 0; i < COUNT(rows); i++)
		textlcd_row_init(&rows[i], malloc(sizeof(*rows->memory)));

	random_seed(1);
	for (int n = 0; n < 100000; n++) {
		struct textlcd_row *row = &rows[random_below(2)];

		do_anything(row, &rows[random_below(2)], text);
		CHECK_RANGE(row->length, 0, ROOM);
		CHECK(!row->field.exists || (row->field.start <= row->field.end && row->field.end <= ROOM));
	}
}
