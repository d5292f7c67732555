// SPDX-License-Identifier: GPL-2.0-only
#include "base/options.h"
#include "place.h"

struct place parse_place(struct display *display, int argc, char **argv, int height,
			 enum alignment *alignment)
{
	static const struct option options[] = {
		/* The first two are only for big. */
		{ "align", required_argument, NULL, 'A' },
		{ "height", required_argument, NULL, 'H' },
		{ "row", required_argument, NULL, 'r' },
		{ "column", required_argument, NULL, 'c' },
		{ "width", required_argument, NULL, 'w' },
		{}
	};
	const char *row = "0", *column = "0", *width = NULL;
	struct place place;

	for (int letter; (letter = next_option(argc, argv, alignment ? options : options + 2)) >= 0; ) {
		if (alignment && letter == 'A')
			*alignment = parse_alignment(optarg);
		else if (letter == 'H')
			height = parse_integer("the height", optarg, 2, TEXTLCD_MAX_ROWS);
		else
			*(letter == 'r' ? &row : letter == 'c' ? &column : &width) = optarg;
	}
	count_arguments(argc, argv, 1, 1);
	display_open(display, true);
	if (display->info.rows < height)
		die(EXIT_NOT_WIRED, "%s needs %d rows", argv[0], height);

	place.height = height;
	place.row = parse_integer("the row", row, 0, display->info.rows - height);
	place.column = parse_integer("the column", column, 0, display->info.columns - 1);
	place.width = display->info.columns - place.column;
	if (width)
		place.width = parse_integer("the width", width, 1, place.width);
	return place;
}

/* A drawing that reaches the right edge also ends any longer text that was there. */
void add_place_row(struct string *bytes, const struct display *display, struct place place, int row,
		   const struct string *cells)
{
	string_printf(bytes, "\033[Lx%dy%d;", place.column, place.row + row);
	string_add(bytes, cells->bytes, cells->size);
	if (place.column + place.width == display->info.columns)
		string_printf(bytes, "\033[Lk");
}
