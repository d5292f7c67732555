// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "shapes.h"
#include "text.h"

#define DOTS		5
#define LETTER_ROWS	7	/* a shape may leave out the rows below a letter's */
#define LEAST_LIST	5	/* fewer numbers in a program are pins, sizes and the like */
#define TOKEN_SIZE	64
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define SEPARATORS	" \t\n,;'\""
#define NO_BREAK_SPACE	"\xc2\xa0"

enum syntax {
	SYNTAX_ROWS,		/* rows alone, or assigned to names */
	SYNTAX_PROGRAM,		/* lists of rows anywhere in C or Python */
	SYNTAX_SETTINGS,	/* rows under a key, in YAML or a Klipper file */
};

struct reader {
	enum syntax syntax;
	const char *next;
	int line;
	int token_line;
	int prompt_line;	/* the last that Python's prompt began */
	bool bare_is_hex;

	struct shapes *shapes;
	int height;
	int row;
	int named_slots;
	struct problem *problem;
};

static bool consists_of(const char *word, const char *set)
{
	return *word && !word[strspn(word, set)];
}

static void skip(struct reader *reader, size_t size)
{
	for (; size; size--)
		reader->line += *reader->next++ == '\n';
}

static int drawn_row(const char *word)
{
	int row = 0, dots = 0;

	for (; *word; dots++) {
		bool is_on = strchr("#X*@", *word) || starts_with(word, "█");

		if (dots == DOTS || (!is_on && !strchr("._-", *word) && !starts_with(word, "·")))
			return -1;
		row = row << 1 | is_on;
		do
			word++;
		while ((*word & 0xc0) == 0x80);
	}
	return dots == DOTS ? row : -1;
}

/* Copies the bracket, sign or word that is next, and returns its size. */
static size_t copy_token(const struct reader *reader, char *token)
{
	const char *text = reader->next;
	size_t size = 0;

	while (!strchr(SEPARATORS OPENERS CLOSERS "=/", text[size]) &&
	       !starts_with(text + size, NO_BREAK_SPACE) &&
	       (text[size] != ':' || reader->syntax == SYNTAX_ROWS))
		size++;
	size = size ?: 1;
	*stpncpy(token, text, size < TOKEN_SIZE ? size : TOKEN_SIZE - 1) = '\0';
	return size;
}

/* A row of dots may start with # too. Among bare rows, a slip in one must not make it a comment. */
static bool starts_comment(const struct reader *reader)
{
	const char *text = reader->next;
	char token[TOKEN_SIZE];

	if (*text != '#')
		return starts_with(text, "//") ||
		       (*text == ';' && reader->syntax == SYNTAX_SETTINGS);
	if (reader->syntax == SYNTAX_ROWS)
		return isspace((uint8_t)text[1]) || islower((uint8_t)text[1]);
	copy_token(reader, token);
	return drawn_row(token) < 0 && (strlen(token) > DOTS || !strchr(token, '.'));
}

static size_t prompt_size(const struct reader *reader)
{
	const char *text = reader->next;

	if (reader->syntax != SYNTAX_PROGRAM || reader->token_line == reader->line)
		return 0;
	/* A row may start with three dots too, but no blank follows them. */
	if (starts_with(text, "..."))
		return strchr(" \t\n", text[3]) || starts_with(text + 3, NO_BREAK_SPACE) ? 3 : 0;
	return starts_with(text, ">>>") ? 3 : 0;
}

/* The next bracket, sign or word, or false at the end. */
static bool next_token(struct reader *reader, char *token)
{
	for (size_t size; *reader->next; skip(reader, size)) {
		const char *text = reader->next, *end;

		size = prompt_size(reader);
		if (size) {
			reader->prompt_line = reader->line;
		} else if (starts_comment(reader)) {
			size = strcspn(text, "\n");
		} else if (starts_with(text, "/*") && reader->syntax != SYNTAX_SETTINGS) {
			end = strstr(text + 2, "*/");
			size = end ? (size_t)(end + 2 - text) : strlen(text);
		} else if (starts_with(text, NO_BREAK_SPACE) || strchr(SEPARATORS, *text)) {
			size = 1 + starts_with(text, NO_BREAK_SPACE);
		} else {
			reader->token_line = reader->line;
			skip(reader, copy_token(reader, token));
			return true;
		}
	}
	return false;
}

/* Passes the next token only if it is one of the characters in @set. */
static bool take_sign(struct reader *reader, const char *set)
{
	struct reader ahead = *reader;
	char token[TOKEN_SIZE];

	if (!next_token(&ahead, token) || !strchr(set, *token))
		return false;
	*reader = ahead;
	return true;
}

static bool has_token(struct reader reader, const char *wanted)
{
	char token[TOKEN_SIZE];

	while (next_token(&reader, token))
		if (strcasecmp(token, wanted) == 0)
			return true;
	return false;
}

static long numbered_row(const char *word, bool bare_is_hex)
{
	size_t length = strlen(word);

	if (*word == '0' && tolower(word[1]) == 'x' && consists_of(word + 2, HEX_DIGITS))
		return strtol(word + 2, NULL, 16);
	if (*word == '0' && tolower(word[1]) == 'b' && consists_of(word + 2, "01"))
		return strtol(word + 2, NULL, 2);
	if (*word == 'B' && consists_of(word + 1, "01"))
		return strtol(word + 1, NULL, 2);
	if ((length == DOTS || length == 8) && consists_of(word, "01"))
		return strtol(word, NULL, 2);
	if (length <= 2 && consists_of(word, bare_is_hex ? HEX_DIGITS : "0123456789"))
		return strtol(word, NULL, bare_is_hex ? 16 : 10);
	return -1;
}

static bool add_row(struct reader *reader, long row, const char *word)
{
	struct shapes *shapes = reader->shapes;

	if (row < 0 || row >= 1 << DOTS)
		return complain(reader->problem,
				"line %d: '%s' is not a row; write five of . and #, or a number from 0 to 31",
				reader->line, word);
	if (!reader->row && shapes->count == MAX_SHAPES)
		return complain(reader->problem, "line %d: a display has only %d glyphs",
				reader->line, MAX_SHAPES);

	shapes->count += !reader->row;
	shapes->rows[shapes->count - 1][reader->row] = row;
	reader->row = (reader->row + 1) % reader->height;
	return true;
}

static bool add_word(struct reader *reader, const char *word)
{
	size_t length = strlen(word);
	int row = drawn_row(word);

	if (strcmp(word, "...") == 0 && reader->syntax != SYNTAX_ROWS)
		return complain(reader->problem, "line %d: '...' leaves rows out; give all %d",
				reader->line, reader->height);
	/* All the rows as one word of hex digits, as the driver's own sequence has them. */
	if (length >= 2 * (size_t)LETTER_ROWS && length % 2 == 0 && consists_of(word, HEX_DIGITS)) {
		for (const char *pair = word; *pair; pair += 2)
			if (!add_row(reader, numbered_row((char[]){ pair[0], pair[1], '\0' }, true),
				     word))
				return false;
		return true;
	}
	return add_row(reader, row >= 0 ? row : numbered_row(word, reader->bare_is_hex), word);
}

/* Only a shape that stands alone may be short: in a run of them, a row may be missing anywhere. */
static bool end_group(struct reader *reader, int *shapes_before)
{
	bool alone = reader->shapes->count - *shapes_before == 1;

	if (reader->row && (reader->row < LETTER_ROWS || !alone))
		return complain(reader->problem, "line %d: a glyph ends after %d of its %d rows",
				reader->token_line, reader->row, reader->height);
	reader->row = 0;
	*shapes_before = reader->shapes->count;
	return true;
}

/* One such word makes hex of all the bare numbers that go with it. */
static bool is_bare_hex(const char *word)
{
	return strlen(word) == 2 && consists_of(word, HEX_DIGITS) &&
	       (*word == '0' || (*word == '1' && isalpha(word[1])));
}

static bool makes_bytes(const char *word)
{
	return starts_with(word, "bytes") || starts_with(word, "bytearray");
}

/* Every word is a row; but if there is an =, only those in brackets after one. */
static bool read_rows(struct reader *reader)
{
	bool has_names = has_token(*reader, "="), assigned = false;
	int shapes_before = 0, depth = 0;
	char token[TOKEN_SIZE];

	for (struct reader ahead = *reader; next_token(&ahead, token); )
		reader->bare_is_hex |= is_bare_hex(token);

	while (next_token(reader, token)) {
		if (*token == '=') {
			assigned = true;
		} else if (strchr(OPENERS, *token)) {
			depth += assigned || depth;
			assigned = false;
		} else if (strchr(CLOSERS, *token)) {
			depth -= depth > 0;
			if (!end_group(reader, &shapes_before))
				return false;
		} else if (has_names && !depth) {
			assigned &= makes_bytes(token);
			/* RPLCD's eight data pins would pass for a glyph. */
			if (strcmp(token, "pins_data") == 0)
				take_sign(reader, "=");
		} else if (!add_word(reader, token)) {
			return false;
		}
	}
	return end_group(reader, &shapes_before);
}

/* The next word of a list, which ends before a bracket or a key. YAML's marks are passed over. */
static bool next_item(struct reader *reader, char *token)
{
	struct reader ahead = *reader;

	do {
		if (!next_token(&ahead, token) || strchr(OPENERS CLOSERS, *token) ||
		    take_sign(&ahead, ":="))
			return false;
	} while (reader->syntax == SYNTAX_SETTINGS && consists_of(token, "-|>") &&
		 drawn_row(token) < 0);
	*reader = ahead;
	return true;
}

/* Reads the list that is next, unless fewer than @least of its words are meant for rows. */
static bool read_list(struct reader *reader, int least)
{
	int shapes_before = reader->shapes->count, rows = 0;
	char token[TOKEN_SIZE];

	reader->bare_is_hex = false;
	for (struct reader ahead = *reader; next_item(&ahead, token); ) {
		rows += isdigit((uint8_t)token[*token == 'B']) || drawn_row(token) >= 0 ||
			consists_of(token, ".*");
		reader->bare_is_hex |= is_bare_hex(token);
	}
	if (rows < least)
		return true;

	while (next_item(reader, token))
		if (!add_word(reader, token))
			return false;
	return end_group(reader, &shapes_before);
}

/* The slot that is the next word, or -1. */
static int peek_slot(struct reader reader)
{
	char token[TOKEN_SIZE];
	long slot = next_token(&reader, token) ? numbered_row(token, false) : -1;

	return slot < MAX_SHAPES ? slot : -1;
}

static void name_slot(struct reader *reader, int slot)
{
	if (slot >= 0 && reader->named_slots++ < MAX_SHAPES)
		reader->shapes->slots[reader->named_slots - 1] = slot;
}

static bool starts_call(const struct reader *reader, const char *token)
{
	return isalpha((uint8_t)*token) && *reader->next == '(';
}

/* Every list of rows. A call's own arguments are none, but the first may be the slot. */
static bool read_program(struct reader *reader)
{
	char token[TOKEN_SIZE], name[TOKEN_SIZE] = "";
	int depth = 0, slot = -1, slot_depth = 0;
	bool is_call = false;

	while (next_token(reader, token)) {
		int shapes_before = reader->shapes->count;
		/* Python prints a list again when it is given its name. */
		bool is_echo = shapes_before && reader->prompt_line &&
			       reader->prompt_line != reader->line;

		if (strchr(CLOSERS, *token)) {
			slot = depth-- == slot_depth ? -1 : slot;
		} else if (strchr(OPENERS, *token)) {
			depth++;
			if (is_call) {
				slot = peek_slot(*reader);
				slot_depth = depth;
			} else if (!is_echo && !starts_with(name, "pins") &&
				   !read_list(reader, LEAST_LIST)) {
				return false;
			}
			if (reader->shapes->count > shapes_before)
				name_slot(reader, slot);
		}
		is_call = starts_call(reader, token) && !makes_bytes(token);
		if (*token != '=')
			memcpy(name, token, sizeof(name));
	}
	return true;
}

/* ESPHome's keys, or Klipper's, whose plain "data" is a picture for another kind of display. */
static bool read_settings(struct reader *reader)
{
	bool is_klipper = has_token(*reader, "display_glyph") || has_token(*reader, "hd44780_data");
	char key[TOKEN_SIZE];

	while (next_token(reader, key)) {
		if (!take_sign(reader, is_klipper ? ":=" : ":"))
			continue;
		if (strcasecmp(key, is_klipper ? "hd44780_slot" : "position") == 0)
			name_slot(reader, peek_slot(*reader));
		if (strcasecmp(key, is_klipper ? "hd44780_data" : "data") != 0)
			continue;
		take_sign(reader, OPENERS);
		if (!read_list(reader, 1))
			return false;
	}
	return reader->shapes->count || !is_klipper ||
	       complain(reader->problem,
			"no Klipper glyph in it has rows under hd44780_data; those under data are 16x16, for graphic displays");
}

/* A program has a bracket after a name or a prompt. Bare rows in brackets are not one. */
static bool is_program(struct reader reader)
{
	char token[TOKEN_SIZE];
	bool named = false;

	while (next_token(&reader, token)) {
		if (strchr(OPENERS, *token) && (named || reader.prompt_line))
			return true;
		named |= strchr(":=", *token) || starts_call(&reader, token);
	}
	return false;
}

static struct reader start_reading(const struct reader *file, enum syntax syntax)
{
	struct reader reader = *file;

	reader.syntax = syntax;
	memset(reader.shapes, 0, sizeof(*reader.shapes));
	return reader;
}

/* The first syntax that finds a glyph is the file's. @reader is left with the last that was tried. */
static bool read_any_syntax(const struct reader *file, struct reader *reader)
{
	struct shapes *shapes = file->shapes;

	*reader = start_reading(file, SYNTAX_ROWS);
	complain(file->problem, "there is no glyph in it; see 'man lcdctl'");
	if (read_rows(reader) && shapes->count)
		return true;

	*reader = start_reading(file, SYNTAX_SETTINGS);
	if (!read_settings(reader))
		return false;
	if (!shapes->count) {
		*reader = start_reading(file, SYNTAX_PROGRAM);
		if (!is_program(*reader) || !read_program(reader))
			return false;
	}
	shapes->has_slots = reader->named_slots == shapes->count;
	return shapes->count ||
	       complain(file->problem,
			"there is no glyph in it: no list of %d rows, in brackets or under a key 'data'",
			file->height);
}

/* Outside comments, a bad byte may have been a blank or a dot, and a glyph may be lost by it. */
static bool check_bytes(struct reader reader)
{
	char token[TOKEN_SIZE];

	while (next_token(&reader, token))
		if (strstr(token, BAD_BYTES))
			return complain(reader.problem, "line %d is not valid text; %s", reader.line,
					NAME_THE_ENCODING);
	return true;
}

bool shapes_parse(const char *text, int height, struct shapes *shapes, struct problem *problem)
{
	struct reader reader, file = {
		.next = text, .line = 1, .shapes = shapes, .height = height, .problem = problem,
	};
	bool is_read = read_any_syntax(&file, &reader);

	/* Rows that are assigned to names are in a program too, and have its comments. */
	file.syntax = reader.syntax == SYNTAX_ROWS ? SYNTAX_PROGRAM : reader.syntax;
	return check_bytes(file) && is_read;
}

void shape_format(struct string *text, const uint8_t *rows, int height, enum shape_format format)
{
	for (int i = 0; i < height; i++) {
		if (format == SHAPE_HEX) {
			string_printf(text, "0x%02x%s", rows[i], i + 1 < height ? ", " : "\n");
			continue;
		}
		if (format == SHAPE_BINARY)
			string_printf(text, "0b");
		for (int dot = DOTS - 1; dot >= 0; dot--)
			string_add(text,
				   &(format == SHAPE_BINARY ? "01" : ".#")[rows[i] >> dot & 1], 1);
		string_printf(text, format == SHAPE_BINARY ? ",\n" : "\n");
	}
}
