// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's readers of text, escapes and glyphs. */
#include <glob.h>
#include <string.h>

#include "check.h"
#include "escape.h"
#include "shapes.h"
#include "text.h"

#define SAMPLES		"tests/fuzz/seeds"
#define BYTES(literal)	literal, sizeof(literal) - 1

static struct string result;
static struct problem problem;

static glob_t samples(const char *pattern, size_t least)
{
	static glob_t found;

	CHECK_EQ(glob(pattern, 0, NULL, &found), 0);
	CHECK(found.gl_pathc >= least);
	return found;
}

static bool decode(const char *bytes, size_t size, enum encoding encoding)
{
	string_free(&result);
	return text_decode(bytes, size, &encoding, &result, &problem);
}

TEST(text_file_reads_the_same_however_it_was_saved)
{
	glob_t files = samples(SAMPLES "/lcdctl-text/*.txt", 6);

	for (size_t i = 0; i < files.gl_pathc; i++) {
		test_case("%s", files.gl_pathv[i]);
		string_free(&result);
		text_read(files.gl_pathv[i], ENCODING_UNKNOWN, &result);
		CHECK_STR(result.bytes, "Café, 23°C\n4,50 € “net”\n");
	}
}

TEST(text_file_keeps_its_layout_and_loses_only_what_trails)
{
	CHECK(decode(BYTES("\n  a\t \r\r\n\r\n\r\rb\xc2\xa0\n\n \n\x1a"), ENCODING_UNKNOWN));
	CHECK_STR(result.bytes, "\n  a\n\n\n\nb\n");
	CHECK(decode(BYTES(" \n"), ENCODING_UNKNOWN));
	CHECK_STR(result.bytes, "");
	CHECK(decode(BYTES("\xff\xfe\x3d\xd8\x14\xdd"), ENCODING_UNKNOWN));
	CHECK_STR(result.bytes, "🔔\n");
	CHECK(decode(BYTES("\xc3\xa4"), ENCODING_WINDOWS_1252));
	CHECK_STR(result.bytes, "Ã¤\n");
}

TEST(text_file_that_cannot_be_read_is_refused_with_the_line_and_the_cure)
{
	static const struct {
		const char *bytes;
		size_t size;
		const char *message;
	} cases[] = {
		{ BYTES("ok\n\xcf\xf0\xe8\xe2\xe5\xf2"), "line 2 is not valid utf-8; save the file as" },
		{ BYTES("\xc3\xa4\n\n\xe4"), "line 3 is not valid utf-8" },
		{ BYTES("\xef\xbb\xbf\xed\xa0\x80"), "line 1 is not valid utf-8" },
		{ BYTES("\xff\xfex\0y"), "line 1 is not valid utf-16le" },
		{ BYTES("\xfe\xff\xd8\x3d\0x"), "line 1 is not valid utf-16be" },
		{ BYTES("a\x81"), "line 1 is not valid windows-1252" },
		{ BYTES("\xff\xfe\0\0x\0\0\0"), "line 1 has the control code" },
		{ BYTES("PK\3\4"), "line 1 has the control code 0x03" },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		CHECK(!decode(cases[i].bytes, cases[i].size, ENCODING_UNKNOWN));
		CHECK_CONTAINS(problem.text, cases[i].message);
	}
}

TEST(argument_stays_text_unless_escapes_are_asked_for)
{
	static const char expanded[] = "\033[H\0\7\xdf" "C€\\\n";
	static const char * const bad[] = { "\\q", "a\\", "\\x", "\\400", "\\u12", "\\ud800" };

	add_as_text(&result, BYTES("a\\n\033[2J\f\r\nb\r"));
	CHECK_STR(result.bytes, "a\\n?[2J?\nb");

	string_free(&result);
	CHECK(add_with_escapes(&result, BYTES("\\e[H\\0\\007\\xdfC\\u20ac\\\\\\n"), &problem));
	CHECK_EQ(result.size, sizeof(expanded) - 1);
	CHECK(memcmp(result.bytes, expanded, result.size) == 0);

	for (size_t i = 0; i < COUNT(bad); i++) {
		CHECK(!add_with_escapes(&result, bad[i], strlen(bad[i]), &problem));
		CHECK_CONTAINS(problem.text, "is not an escape");
	}
}

TEST(glyph_file_reads_the_same_in_every_editors_form)
{
	static const uint8_t heart[MAX_SHAPE_ROWS] = { 0, 10, 31, 31, 14, 4 };
	glob_t files = samples(SAMPLES "/lcdctl-shapes/*.txt", 7);
	struct shapes shapes;

	for (size_t i = 0; i < files.gl_pathc; i++) {
		test_case("%s", files.gl_pathv[i]);
		string_free(&result);
		text_read(files.gl_pathv[i], ENCODING_UNKNOWN, &result);
		CHECK(shapes_parse(result.bytes, 8, &shapes, &problem));
		CHECK_EQ(shapes.count, 1);
		CHECK(memcmp(shapes.rows[0], heart, sizeof(heart)) == 0);
	}
}

TEST(glyph_file_holds_several_glyphs_or_tall_ones)
{
	struct shapes shapes;

	CHECK(shapes_parse("byte g[2][8] = {{1,2,3,4,5,6,7},\n{14,17,17,17,17,17,17,14}};", 8,
			   &shapes, &problem));
	CHECK(shapes.count == 2 && shapes.rows[0][6] == 7 && !shapes.rows[0][7]);
	CHECK(shapes.rows[1][0] == 14 && shapes.rows[1][1] == 17);

	CHECK(shapes_parse("1 2 3 4 5 6 7 8 9 10 █·X-*", 11, &shapes, &problem));
	CHECK(shapes.count == 1 && shapes.rows[0][10] == 0x15);
}

TEST(glyph_file_with_a_mistake_is_refused_with_the_line)
{
	static const char * const cases[][2] = {
		{ ".....\n#..#\n", "line 2: '#..#' is not a row" },
		{ "1 2\n3 32", "line 2: '32' is not a row" },
		{ "0x20", "'0x20' is not a row" },
		{ "1\n2\n3\n\n", "line 3: a glyph ends after 3 of its 8 rows" },
		{ "1 2 3 4 5 6 7 8\n1 2 3 4 5 6 7", "line 2: a glyph ends after 7 of its 8 rows" },
		{ "x = {1,2,3,4,5,6,7,8,9}", "a glyph ends after 1 of its 8 rows" },
		{ "// nothing\n", "there is no glyph" },
	};
	struct shapes shapes;

	for (size_t i = 0; i < COUNT(cases); i++) {
		CHECK(!shapes_parse(cases[i][0], 8, &shapes, &problem));
		CHECK_CONTAINS(problem.text, cases[i][1]);
	}
	for (int i = 0; i < MAX_SHAPES + 1; i++)
		string_printf(&result, "000a1f1f0e040000\n");
	CHECK(!shapes_parse(result.bytes, 8, &shapes, &problem));
	CHECK_CONTAINS(problem.text, "line 9: a display has only 8 glyphs");
}
