// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's readers of text, escapes and glyphs. */
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <sys/mman.h>
#include <sys/socket.h>

#include "check.h"
#include "base/escape.h"
#include "base/percentage.h"
#include "base/shapes.h"
#include "base/text.h"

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

/* A sample of text is named for its encoding, up to the first dot. */
static const char *encoding_of(const char *path)
{
	const char *name = strrchr(path, '/') + 1;

	return text_of("%.*s", (int)strcspn(name, "."), name);
}

static const char *read_whole(const char *bytes, size_t size, const char *encoding,
			      enum reading reading)
{
	int file = OPENED(memfd_create("input", 0));

	CHECK_EQ(write(file, bytes, size), size);
	string_free(&result);
	text_read(text_of("/proc/self/fd/%d", file), encoding, reading, &result);
	close(file);
	return result.bytes;
}

TEST(text_file_reads_the_same_however_it_was_saved)
{
	glob_t files = samples(SAMPLES "/lcdctl-text/*.txt", 8);

	for (size_t i = 0; i < files.gl_pathc; i++) {
		test_case("%s", files.gl_pathv[i]);
		string_free(&result);
		text_read(files.gl_pathv[i], encoding_of(files.gl_pathv[i]), READ_STRICTLY, &result);
		CHECK_STR(result.bytes, "Café, 23°C\n4,50 € “net”\n");
	}
}

TEST(text_file_keeps_its_layout_and_loses_only_what_trails)
{
	static char longest[MAX_FILE_SIZE];

	CHECK_STR(read_whole(BYTES("\n  a\t \r\r\n\r\n\nb\xc2\xa0\n\n \n\x1a"), "utf-8", READ_STRICTLY),
		  "\n  a\n\n\nb\n");
	CHECK_STR(read_whole(BYTES("a\r\rb"), "utf-8", READ_STRICTLY), "a\nb\n");
	CHECK_STR(read_whole(BYTES(" \n"), "utf-8", READ_STRICTLY), "");

	memset(longest, 'x', sizeof(longest));
	CHECK_EQ(strlen(read_whole(longest, sizeof(longest), "utf-8", READ_STRICTLY)),
		 sizeof(longest) + 1);
}

/* Each line and a |, from standard input that gives @step bytes at each read. */
static const char *follow(const char *bytes, size_t size, size_t step, const char *encoding)
{
	struct string line = {};
	struct lines lines;
	int ends[2];

	CHECK_EQ(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends), 0);
	for (size_t i = 0; i < size; i += step)
		CHECK(write(ends[0], bytes + i, size - i < step ? size - i : step) > 0);
	close(ends[0]);
	CHECK_EQ(dup2(ends[1], STDIN_FILENO), STDIN_FILENO);

	string_free(&result);
	lines_open(&lines, "-", encoding);
	lines.notes = ~0U;
	while (lines_next(&lines, &line))
		string_printf(&result, "%s|", line.bytes);
	lines_close(&lines);
	string_free(&line);
	return result.bytes ?: "";
}

TEST(followed_text_reads_the_same_however_it_was_saved_and_split)
{
	glob_t files = samples(SAMPLES "/lcdctl-text/*.txt", 8);

	for (size_t i = 0; i < files.gl_pathc; i++) {
		FILE *file = fopen(files.gl_pathv[i], "rb");
		char bytes[128];
		size_t size;

		CHECK(file);
		size = fread(bytes, 1, sizeof(bytes), file);
		fclose(file);
		for (size_t step = 1; step <= size; step++) {
			test_case("%s, %zu bytes at a time", files.gl_pathv[i], step);
			CHECK_CONTAINS(follow(bytes, size, step, encoding_of(files.gl_pathv[i])),
				       "Café, 23°C|4,50 € “net”|");
		}
	}
}

TEST(followed_text_goes_on_past_whatever_a_line_holds)
{
	static const struct {
		const char *encoding, *bytes;
		size_t size;
		const char *lines;
	} cases[] = {
		{ "utf-8", BYTES("\r1%\r2%\r\r\n\r\n\nlast "), "1%|2%|||last|" },
		{ "utf-8", BYTES("a\r\rb"), "a|b|" },
		{ "utf-8", BYTES("plain\ncaf\xe9\ncaf\xc3\xa9\n"), "plain|caf?|café|" },
		{ "utf-8", BYTES("a log\n\xcf\xf0\xe8\xe2\n\1a\0\ngoes on\n"), "a log|????|?a?|goes on|" },
		{ "utf-8", BYTES("\xff\xfex\0"), "??x?|" },
		{ "utf-8", BYTES("cut \xe2\x82"), "cut ?|" },
		{ "utf-8", BYTES("\xf4\x90\x80\x80 \xed\xa0\x80"), "? ???|" },
		{ "utf-8", BYTES(""), "" },
		{ "ucs-4be", BYTES("\0\0\xd8\0\0\0\0x"), "?x|" },
		{ "utf-16le", BYTES("\xff\xfe\x0a\x01\x3d\xd8x\0\n\0y"), "Ċ?x|?|" },
		{ "utf-16le", BYTES("\xfe\xff"), "?|" },
		{ "utf-16", BYTES("\xfe\xff\xd8\x3d\xdd\x14"), "🔔|" },
		{ "windows-1252", BYTES("\xc3\xa4\x81\n"), "Ã¤?|" },
		/* Escapes choose the character set; and a last letter waits for its accent. */
		{ "iso-2022-jp", BYTES("\033$B%,%$\033(B\n%,\033$B"), "ガイ|%,|" },
		{ "windows-1258", BYTES("Vi\xea\xf2t"), "Việt|" },
		/* One code for two characters. */
		{ "shift_jisx0213", BYTES("\x82\xf5."), "\u304b\u309a.|" },
	};
	static char endless[3 * MAX_LINE_BYTES];

	for (size_t i = 0; i < 2 * COUNT(cases); i++)
		CHECK_STR(follow(cases[i / 2].bytes, cases[i / 2].size, i % 2 ? 100 : 1,
				 cases[i / 2].encoding), cases[i / 2].lines);

	memset(endless, 'x', sizeof(endless));
	snprintf(endless + sizeof(endless) - 7, 7, "\r\nnext");
	CHECK_STR(follow(endless, strlen(endless), 1000, "utf-8") + MAX_LINE_BYTES - 1, "x|next|");
}

TEST(percentage_is_found_where_programs_put_it)
{
	static const char * const good[] = {
		"42.5", "  42.5", "42,5 %", "3.0021 42.5", "1,048,576  42.5%  1.2MB/s  0:00:01",
		"[42.5%]",
	};
	static const char * const bad[] = {
		"", "%", "-5", "-5%", "1.2.3", "pv: write failed: error 28", "1 2 3", "12:30", "1e3", ".",
	};
	double percent;

	for (size_t i = 0; i < COUNT(good); i++) {
		test_case("%s", good[i]);
		CHECK(find_percentage(good[i], &percent) && percent == 42.5);
	}
	for (size_t i = 0; i < COUNT(bad); i++) {
		test_case("%s", bad[i]);
		CHECK(!find_percentage(bad[i], &percent));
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
	glob_t files = samples(SAMPLES "/lcdctl-shapes/*.txt", 12);
	struct shapes shapes;

	for (size_t i = 0; i < files.gl_pathc; i++) {
		test_case("%s", files.gl_pathv[i]);
		string_free(&result);
		text_read(files.gl_pathv[i], "utf-8", READ_KEEPING_BAD_BYTES, &result);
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

#define ONES	"1,1,1,1,1,1,1,1"
#define TWOS	"2,2,2,2,2,2,2,2"

TEST(glyph_file_may_have_bad_bytes_only_in_its_comments)
{
	static const char * const cases[][2] = {
		{ "// Gr\xf6\xdf\n/* \xe2*/ " ONES " # \xa9", NULL },
		{ "a = [" ONES "] #Gr\xf6\xdf", NULL },
		{ "; \xb0\nhd44780_data: " ONES, NULL },
		{ "a = [" ONES "]\nb =\xa0[" TWOS "]", "line 2 is not valid text" },
		{ "// \xb7\n\xb7#\xb7#\xb7", "line 2 is not valid text" },
	};
	struct shapes shapes;

	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i][0]);
		read_whole(cases[i][0], strlen(cases[i][0]), "utf-8", READ_KEEPING_BAD_BYTES);
		CHECK_EQ(shapes_parse(result.bytes, 8, &shapes, &problem), !cases[i][1]);
		if (cases[i][1])
			CHECK_CONTAINS(problem.text, cases[i][1]);
		else
			CHECK(shapes.count == 1 && shapes.rows[0][7] == 1);
	}
}

TEST(glyph_paste_gives_each_glyph_and_the_slot_that_it_names)
{
	static const char * const cases[][2] = {
		{ "f(3, bytearray([" ONES "]))\nlcd.go(1, 0)\nf(0, (" TWOS "))", "3 0" },
		{ "LiquidCrystal lcd(12,11,5,4,3,2,7);\nf(6, (byte[]){" ONES "}); f(7, {" TWOS "});",
		  "6 7" },
		{ ">>> l = L(pins_data=[5,6,7,8,9,10,11,12])\n>>> f(1, [\n...\t" ONES "])\n"
		  ">>> f(2, bytes([" TWOS "]))", "1 2" },
		{ "lcd.go(1, 0)\nf(HEART, [" ONES "])\nf(1, [" TWOS "])", "" },
		{ "- position: 0\n  data: [" ONES "]\n- data: [" TWOS "]\n  position: 7\n---", "0 7" },
		{ "[{\"position\": 4, \"data\": [" ONES "]}, {position: 5, data: [" TWOS "]}]", "4 5" },
		{ "one: [" ONES "]\ntwo: [" TWOS "]", "" },
		{ "[display_glyph a]\nhd44780_data = " ONES "\nhd44780_slot:2\n[display_glyph big]\n"
		  "data:\n  ................\n[display_glyph b]\nhd44780_slot: 1\nhd44780_data: " TWOS,
		  "2 1" },
	};
	struct shapes shapes;

	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i][0]);
		CHECK(shapes_parse(cases[i][0], 8, &shapes, &problem));
		CHECK(shapes.count == 2 && shapes.rows[0][7] == 1 && shapes.rows[1][7] == 2);
		CHECK_STR(shapes.has_slots ? text_of("%d %d", shapes.slots[0], shapes.slots[1]) : "",
			  cases[i][1]);
	}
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
		{ "{" ONES "}\n1 2 3 4 5 6 7 99", "line 2: '99' is not a row" },
		{ "f(0, [" ONES "])\nf(1, [1,2,3,4,5,6])", "line 2: a glyph ends after 6 of its 8 rows" },
		{ "f(0, [1,2,3,4,5,6,7,0xff])", "line 1: '0xff' is not a row" },
		{ "f(0, [1,2,3,4,5,6,7,TOP])", "line 1: 'TOP' is not a row" },
		{ "lcd.create_char(0, heart)", "no list of 8 rows" },
		{ "data: [ 0x00, 0x0a, ... ]", "line 1: '...' leaves rows out" },
		{ "data:\n - 1\n - 2\nposition: 3", "line 3: a glyph ends after 2 of its 8 rows" },
		{ "data:\n - .#.#.\n - #.#.\n", "line 3: '#.#.' is not a row" },
		{ "[display_glyph a]\ndata:\n  ................", "16x16, for graphic displays" },
		{ "hd44780_data:\n  .*.*.\n  .*.*\n", "line 3: '.*.*' is not a row" },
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
