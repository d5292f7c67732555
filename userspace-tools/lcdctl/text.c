// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "text.h"

#define BYTE_ORDER_MARK	0xfeff
#define END_OF_DOS_FILE	0x1a

static const char * const encoding_names[] = {
	"utf-8", "utf-16le", "utf-16be", "windows-1252", NULL
};

/* Bytes 0x80-0x9f; the rest is Latin-1. */
static const uint16_t windows_1252[32] = {
	0x20ac, 0, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0, 0x017d, 0,
	0, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0, 0x017e, 0x0178,
};

enum encoding parse_encoding(const char *name)
{
	return parse_word("the encoding", name, encoding_names);
}

static bool is_surrogate(uint32_t character)
{
	return character >= 0xd800 && character <= 0xdfff;
}

static size_t unit_size(enum encoding encoding)
{
	return encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE ? 2 : 1;
}

static uint32_t utf16_unit(const uint8_t *bytes, int high)
{
	return bytes[high] << 8 | bytes[!high];
}

static size_t utf16_next(const uint8_t *bytes, size_t size, int high, uint32_t *character)
{
	uint32_t second;

	if (size < 2)
		return 0;
	*character = utf16_unit(bytes, high);
	if (!is_surrogate(*character))
		return 2;

	second = size < 4 ? 0 : utf16_unit(bytes + 2, high);
	if (*character >> 10 != 0x36 || second >> 10 != 0x37)
		return 0;
	*character = 0x10000 + ((*character & 0x3ff) << 10 | (second & 0x3ff));
	return 4;
}

static size_t next_character(enum encoding encoding, const uint8_t *bytes, size_t size,
			     uint32_t *character)
{
	if (encoding == ENCODING_UTF8)
		return utf8_next(bytes, size, character);
	if (encoding != ENCODING_WINDOWS_1252)
		return utf16_next(bytes, size, encoding == ENCODING_UTF16LE, character);

	*character = *bytes >> 5 == 4 ? windows_1252[*bytes - 0x80] : *bytes;
	return *character || !*bytes;
}

/*
 * Western text has its accented letters one or two at a time. Other code pages
 * have whole words of high bytes, and damaged UTF-8 has some whole characters.
 */
static enum encoding guess_byte_encoding(const uint8_t *bytes, size_t size)
{
	size_t valid = 0, invalid = 0, run = 0, longest_run = 0;

	for (size_t i = 0, length; i < size; i += length ?: 1) {
		uint32_t character;

		length = utf8_next(bytes + i, size - i, &character);
		valid += length > 1;
		invalid += !length;
		run = !length && bytes[i] >= 0xc0 ? run + 1 : 0;
		longest_run = run > longest_run ? run : longest_run;
	}
	return invalid && !valid && longest_run < 4 ? ENCODING_WINDOWS_1252 : ENCODING_UTF8;
}

/* Unknown unless it has a byte-order mark or is UTF-16. */
static enum encoding guess_marked_encoding(const uint8_t *bytes, size_t size)
{
	size_t zeroes[2] = {};

	if (size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0)
		return ENCODING_UTF8;
	if (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0)
		return ENCODING_UTF16LE;
	if (size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0)
		return ENCODING_UTF16BE;

	/* In UTF-16, one half of every ASCII character is zero. */
	for (size_t i = 0; i < size; i++)
		zeroes[i % 2] += !bytes[i];
	if (size % 2 == 0 && zeroes[0] + zeroes[1] > size / 16) {
		if (zeroes[1] > 4 * zeroes[0])
			return ENCODING_UTF16LE;
		if (zeroes[0] > 4 * zeroes[1])
			return ENCODING_UTF16BE;
	}
	return ENCODING_UNKNOWN;
}

static bool is_text(uint32_t character)
{
	return character >= ' ' || (character && strchr("\b\t\n\f\r\032\033", character));
}

static void add_character(struct string *text, uint32_t character)
{
	if (character != BYTE_ORDER_MARK && character != END_OF_DOS_FILE)
		string_add_utf8(text, character);
}

/* Drops any of the ASCII characters in @set, and no-break spaces, from the end. */
static void trim(struct string *text, const char *set)
{
	for (;;) {
		if (text->size && strchr(set, text->bytes[text->size - 1]))
			text->size--;
		else if (text->size > 1 && memcmp(text->bytes + text->size - 2, "\xc2\xa0", 2) == 0)
			text->size -= 2;
		else
			break;
	}
	string_add(text, "", 0);
}

bool text_decode(const void *bytes, size_t size, enum encoding *encoding, struct string *text,
		 struct problem *problem)
{
	const uint8_t *next = bytes, *end = next + size;
	uint32_t character;
	int line = 1, returns = 0;

	if (*encoding == ENCODING_UNKNOWN)
		*encoding = guess_marked_encoding(bytes, size);
	if (*encoding == ENCODING_UNKNOWN)
		*encoding = guess_byte_encoding(bytes, size);

	for (size_t length; next < end; next += length) {
		length = next_character(*encoding, next, end - next, &character);
		if (!length)
			return complain(problem,
					"line %d is not valid %s; save the file as UTF-8, or give --encoding",
					line, encoding_names[*encoding]);
		if (!is_text(character))
			return complain(problem,
					"line %d has the control code 0x%02x; save the file as plain text in UTF-8",
					line, character);

		/* Any number of CRs before an LF are one line end. Without the LF, each is. */
		if (character == '\r') {
			returns++;
			continue;
		}
		for (returns = character == '\n' ? 1 : returns; returns; returns--, line++) {
			trim(text, " \t");
			string_add(text, "\n", 1);
		}
		if (character != '\n')
			add_character(text, character);
	}

	trim(text, " \t\n");
	string_add(text, "\n", text->size > 0);
	return true;
}

const char *name_of_input(const char *path)
{
	return strcmp(path, "-") == 0 ? "standard input" : path;
}

__attribute__((noreturn)) static void die_unreadable(const char *name)
{
	die(EXIT_BAD_INPUT, "cannot read %s: %s", name, strerror(errno));
}

void text_read(const char *path, enum encoding encoding, struct string *text)
{
	FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
	bool guessed = encoding == ENCODING_UNKNOWN;
	static char bytes[MAX_FILE_SIZE + 1];
	const char *name = name_of_input(path);
	struct problem problem;
	size_t size = file ? fread(bytes, 1, sizeof(bytes), file) : 0;

	if (!file || ferror(file))
		die_unreadable(name);
	fclose(file);

	if (size > MAX_FILE_SIZE)
		die(EXIT_BAD_INPUT, "%s is over 1 MiB; is it the right file?", name);
	if (!text_decode(bytes, size, &encoding, text, &problem))
		die(EXIT_BAD_INPUT, "%s: %s", name, problem.text);
	if (guessed && encoding == ENCODING_WINDOWS_1252)
		fprintf(stderr, "lcdctl: %s is not UTF-8, so it is read as Windows-1252\n", name);
}

/* Adds whatever has come to the buffer, waiting only if nothing has. False at the end. */
static bool lines_fill(struct lines *lines)
{
	ssize_t size;

	lines->end -= lines->next;
	memmove(lines->buffer, lines->buffer + lines->next, lines->end);
	lines->next = 0;
	if (lines->file < 0)
		return false;

	size = read(lines->file, lines->buffer + lines->end, sizeof(lines->buffer) - lines->end);
	if (size < 0)
		die_unreadable(lines->name);
	if (!size) {
		close(lines->file);
		lines->file = -1;
	}
	lines->end += size;
	return size;
}

static bool has_first_line(const struct lines *lines)
{
	return lines->end == sizeof(lines->buffer) ||
	       (lines->end > 1 && (memchr(lines->buffer, '\n', lines->end) ||
				   memchr(lines->buffer, '\r', lines->end)));
}

void lines_open(struct lines *lines, const char *path, enum encoding encoding)
{
	*lines = (struct lines){ .name = name_of_input(path), .encoding = encoding };
	lines->file = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	if (lines->file < 0)
		die_unreadable(path);
	if (encoding != ENCODING_UNKNOWN)
		return;

	while (!has_first_line(lines) && lines_fill(lines))
		;
	/* The other half of a last UTF-16 character may be still to come. */
	lines->encoding = guess_marked_encoding(lines->buffer, lines->end);
	if (lines->encoding == ENCODING_UNKNOWN)
		lines->encoding = guess_marked_encoding(lines->buffer, lines->end & ~1UL);
}

void lines_note(struct lines *lines, enum note kind, const char *text)
{
	if (!(lines->notes & 1U << kind))
		fprintf(stderr, "lcdctl: %s: line %lu: %s\n", lines->name, lines->number, text);
	lines->notes |= 1U << kind;
}

/*
 * Copies the bytes of the next line, and returns how many, or -1 at the end. A CR ends
 * it at once, and so does having no more room: then the next call drops the rest.
 */
static ssize_t lines_split(struct lines *lines, uint8_t *bytes)
{
	size_t step = unit_size(lines->encoding), size = 0;

	while (size < MAX_LINE_BYTES) {
		bool was_cut = lines->is_cut, after_return = lines->after_return;
		uint32_t character;

		while (lines->end - lines->next < step)
			if (!lines_fill(lines))
				return size ? (ssize_t)size : -1;
		memcpy(bytes + size, lines->buffer + lines->next, step);
		lines->next += step;
		character = bytes[size];
		if (step > 1)
			character = utf16_unit(bytes + size, lines->encoding == ENCODING_UTF16LE);

		if (character != '\n' && character != '\r') {
			lines->after_return = false;
			size += was_cut ? 0 : step;
			continue;
		}
		lines->is_cut = false;
		lines->after_return = character == '\r' && (size || was_cut || after_return);
		if (size || (character == '\n' && !was_cut && !after_return))
			return size;
	}
	lines->is_cut = true;
	return size;
}

bool lines_next(struct lines *lines, struct string *line)
{
	enum encoding encoding = lines->encoding;
	uint8_t bytes[MAX_LINE_BYTES];
	ssize_t size = lines_split(lines, bytes);

	if (size < 0)
		return false;
	lines->number++;
	line->size = 0;
	if (lines->is_cut)
		lines_note(lines, NOTE_TOO_LONG, TOO_LONG);
	if (encoding == ENCODING_UNKNOWN)
		encoding = guess_byte_encoding(bytes, size);
	if (encoding == ENCODING_WINDOWS_1252 && lines->encoding == ENCODING_UNKNOWN &&
	    !lines->is_cut)
		lines_note(lines, NOTE_WINDOWS_1252,
			   "it is not UTF-8, so it is read as Windows-1252");

	for (size_t i = 0, length; i < (size_t)size; i += length ?: unit_size(encoding)) {
		uint32_t character;

		length = next_character(encoding, bytes + i, size - i, &character);
		if (!length || !is_text(character)) {
			character = '?';
			if (!lines->is_cut)
				lines_note(lines, NOTE_NOT_TEXT,
					   text_of("what is not %s text is shown as '?'",
						   encoding_names[encoding]));
		}
		add_character(line, character);
	}
	trim(line, " \t");
	return true;
}
