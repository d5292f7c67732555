// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the reader of glyph files: what it accepts is in range, and survives each format. */
#include <string.h>

#include "check.h"
#include "base/shapes.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_shapes(const struct shapes *shapes, int height)
{
	CHECK_RANGE(shapes->count, 1, MAX_SHAPES);
	for (int i = 0; i < shapes->count * MAX_SHAPE_ROWS; i++)
		CHECK_RANGE(shapes->rows[i / MAX_SHAPE_ROWS][i % MAX_SHAPE_ROWS], 0,
			    i % MAX_SHAPE_ROWS < height ? 31 : 0);
	for (int i = 0; shapes->has_slots && i < shapes->count; i++)
		CHECK_RANGE(shapes->slots[i], 0, MAX_SHAPES - 1);

	for (enum shape_format format = SHAPE_TEXT; format <= SHAPE_BINARY; format++) {
		struct string text = {};
		struct problem problem;
		struct shapes again;

		for (int i = 0; i < shapes->count; i++)
			shape_format(&text, shapes->rows[i], height, format);
		CHECK(shapes_parse(text.bytes, height, &again, &problem));
		CHECK(again.count == shapes->count &&
		      memcmp(again.rows, shapes->rows, sizeof(again.rows)) == 0);
		string_free(&text);
	}
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct string text = {};

	test_failure_aborts = true;
	string_add(&text, data, size);
	for (int height = 8; height <= 11; height += 3) {
		struct problem problem = {};
		struct shapes shapes;

		if (shapes_parse(text.bytes, height, &shapes, &problem))
			check_shapes(&shapes, height);
		else
			CHECK(*problem.text);
	}
	string_free(&text);
	return 0;
}
