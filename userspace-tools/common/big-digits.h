/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Big digits, for lcdctl and for LCDd's driver. In a font, [ and ] are the left and right strokes.
 * ^ and _ are bars at a cell's top and bottom, and = is both. # is the full block, and o a big dot.
 */
#ifndef COMMON_BIG_DIGITS_H
#define COMMON_BIG_DIGITS_H

#include <stdint.h>
#include <string.h>

#define BIG_PARTS		"#^_=o[]"
#define NARROW_DIGIT_WIDTH	3
/* The narrow digits' colon is made of this. Every ROM has it, so it takes no glyph slot. */
#define SMALL_DOT		L'·'

/* The character for a @cell of a font. The driver gives these parts its glyph slots first. */
static inline uint32_t big_character(char cell)
{
	static const char parts[] = BIG_PARTS;
	const char *part = strchr(parts, cell);

	return part ? L"█⚊‗⚌⦁⎹⎸"[part - parts] : cell;
}

/*
 * The cells of one @row of a @digit that is 2, 3 or 4 @rows high. Its strokes keep to the inner
 * edges of the outer cells, so it brings its own gap.
 */
static inline const char *narrow_digit(int digit, int rows, int row)
{
	static const char * const fonts[][4][10] = {
		[2] = {
			{ "[^]", " ] ", " =]", " =]", "[_]", "[= ", "[= ", " ^]", "[=]", "[=]" },
			{ "[_]", " ] ", "[_ ", " _]", "  ]", " _]", "[_]", "  ]", "[_]", " _]" },
		},
		[3] = {
			{ "[^]", " [ ", " ^]", " ^]", "[ ]", "[^ ", "[^ ", "[^]", "[^]", "[^]" },
			{ "[ ]", " [ ", " _]", " ^]", "[_]", " ^]", "[^]", "  ]", "[^]", "[_]" },
			{ "[_]", " [ ", "[_ ", " _]", "  ]", " _]", "[_]", "  ]", "[_]", " _]" },
		},
		[4] = {
			{ "[^]", " [ ", " ^]", " ^]", "[ ]", "[^ ", "[^ ", "[^]", "[^]", "[^]" },
			{ "[ ]", " [ ", " _]", " _]", "[_]", "[_ ", "[_ ", "  ]", "[_]", "[_]" },
			{ "[ ]", " [ ", "[  ", "  ]", "  ]", "  ]", "[ ]", "  ]", "[ ]", "  ]" },
			{ "[_]", " [ ", "[_ ", " _]", "  ]", " _]", "[_]", "  ]", "[_]", " _]" },
		},
	};

	return fonts[rows][row][digit];
}

#endif
