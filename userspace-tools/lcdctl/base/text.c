// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "errors.h"
#include "text.h"

#define BYTE_ORDER_MARK	0xfeff
#define BAD_CHARACTER	0xfffe	/* see BAD_BYTES; also a byte-order mark read the wrong way round */
#define END_OF_DOS_FILE	0x1a

static iconv_t open_decoder(const char *encoding)
{
	iconv_t decoder = iconv_open("WCHAR_T", encoding);

	if ((intptr_t)decoder == -1)
		die(EXIT_BAD_INPUT, "there is no encoding '%s'; 'iconv -l' lists them", encoding);
	return decoder;
}

const char *parse_encoding(const char *name)
{
	const char *suffix = strstr(name, "//");

	/* iconv would take no name for the locale's encoding, and pass over //IGNORE in silence. */
	if (!isalnum((uint8_t)*name) || (suffix && suffix[2]))
		die(EXIT_BAD_INPUT, "the encoding must be a name from 'iconv -l', not '%s'", name);
	iconv_close(open_decoder(name));
	return name;
}

const char *name_of_input(const char *path)
{
	return strcmp(path, "-") == 0 ? "standard input" : path;
}

/* The size of a NUL. To skip less at a fault would garble all the rest of a stream in UTF-16. */
static size_t unit_size(const char *encoding)
{
	iconv_t decoder = open_decoder(encoding);
	uint32_t character;
	char zeroes[4] = {}, *next = zeroes, *to = (char *)&character;
	size_t left = sizeof(zeroes), room = sizeof(character);

	iconv(decoder, &next, &left, &to, &room);
	iconv_close(decoder);
	return next - zeroes ?: 1;
}

__attribute__((noreturn)) static void die_unreadable(const char *name)
{
	die(EXIT_BAD_INPUT, "cannot read %s: %s", name, strerror(errno));
}

void lines_open(struct lines *lines, const char *path, const char *encoding)
{
	*lines = (struct lines){
		.name = name_of_input(path),
		.encoding = encoding,
		.decoder = open_decoder(encoding ?: DEFAULT_ENCODING),
		.unit = unit_size(encoding ?: DEFAULT_ENCODING),
		.next = lines->buffer,
	};
	lines->file = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	if (lines->file < 0)
		die_unreadable(path);
}

void lines_close(struct lines *lines)
{
	iconv_close(lines->decoder);
}

/* Adds whatever has come to the buffer, waiting only if nothing has. False at the end. */
static bool fill(struct lines *lines)
{
	ssize_t size;

	if (lines->file < 0)
		return false;
	lines->next = memmove(lines->buffer, lines->next, lines->left);
	size = read(lines->file, lines->buffer + lines->left, sizeof(lines->buffer) - lines->left);
	if (size < 0)
		die_unreadable(lines->name);
	if (!size) {
		close(lines->file);
		lines->file = -1;
	}
	lines->left += size;
	lines->total += size;
	if (lines->reading != READ_STREAM && lines->total > MAX_FILE_SIZE)
		die(EXIT_BAD_INPUT, "%s is over 1 MiB; is it the right file?", lines->name);
	return size;
}

/* Decodes what has come, as far as the first fault. False at the end. */
static bool decode(struct lines *lines)
{
	char *start = (char *)lines->decoded, *to = start;
	size_t room = sizeof(lines->decoded) - sizeof(*lines->decoded), faulty = 0;
	bool is_bad;

	do {
		is_bad = iconv(lines->decoder, &lines->next, &lines->left, &to, &room) == SIZE_MAX &&
			 errno == EILSEQ;
	} while (!is_bad && to == start && fill(lines));

	if (is_bad) {
		faulty = lines->unit < lines->left ? lines->unit : lines->left;
	} else if (to == start) {
		/* At the end, a letter may still wait for an accent, or a character be cut off. */
		iconv(lines->decoder, NULL, NULL, &to, &room);
		faulty = lines->left;
	}
	lines->next += faulty;
	lines->left -= faulty;
	lines->taken = 0;
	lines->count = (to - start) / sizeof(*lines->decoded);
	if (is_bad || faulty)
		lines->decoded[lines->count++] = BAD_CHARACTER;
	return lines->count;
}

void lines_note(struct lines *lines, enum note kind, const char *text)
{
	if (!(lines->notes & 1U << kind))
		fprintf(stderr, "lcdctl: %s: line %lu: %s\n", lines->name, lines->number, text);
	lines->notes |= 1U << kind;
}

static bool is_text(uint32_t character)
{
	if (character < ' ')
		return character && strchr("\b\t\f\033", character);
	/* iconv lets through some numbers that Unicode does not have. */
	return character != BAD_CHARACTER && character <= 0x10ffff &&
	       (character < 0xd800 || character > 0xdfff);
}

/* What takes the place of a @character that is not text. */
static uint32_t replace(struct lines *lines, uint32_t character)
{
	if (lines->reading == READ_STREAM) {
		lines_note(lines, NOTE_NOT_TEXT,
			   lines->encoding ? "what is not text is shown as '?'; " NAME_THE_ENCODING :
					     "what is not UTF-8 text is shown as '?'");
		return '?';
	}
	/* UTF-16 with no byte-order mark can be valid UTF-8, but it is full of these. */
	if (character < ' ')
		die(EXIT_BAD_INPUT, "%s: line %lu has the control code 0x%02x; remove it, or %s",
		    lines->name, lines->number, character, NAME_THE_ENCODING);
	if (lines->reading == READ_STRICTLY)
		die(EXIT_BAD_INPUT, "%s: line %lu is not valid %s; %s", lines->name, lines->number,
		    lines->encoding, NAME_THE_ENCODING);
	return BAD_CHARACTER;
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

/*
 * A CR ends a line at once, as a progress meter sends no LF. Further CRs, and
 * then one LF, belong to the same line end. A line that has been cut ends unseen.
 */
static bool ends_line(struct lines *lines, uint32_t character, bool has_text)
{
	bool has_ended = lines->is_cut || lines->after_return;

	lines->is_cut = false;
	lines->after_return = character == '\r' && (has_text || has_ended);
	return has_text || (character == '\n' && !has_ended);
}

bool lines_next(struct lines *lines, struct string *line)
{
	bool found = false;

	line->size = 0;
	lines->number++;
	while (!found && (lines->taken < lines->count || decode(lines))) {
		uint32_t character = lines->decoded[lines->taken++];

		if (character == '\n' || character == '\r') {
			found = ends_line(lines, character, line->size);
		} else if (lines->is_cut || character == BYTE_ORDER_MARK ||
			   character == END_OF_DOS_FILE) {
			continue;
		} else if (lines->reading == READ_STREAM && line->size >= MAX_LINE_BYTES) {
			lines_note(lines, NOTE_TOO_LONG, TOO_LONG);
			lines->is_cut = true;
			found = true;
		} else {
			lines->after_return = false;
			string_add_utf8(line, is_text(character) ? character : replace(lines, character));
		}
	}
	found |= line->size > 0;
	lines->number -= !found;
	trim(line, " \t");
	return found;
}

void text_read(const char *path, const char *encoding, enum reading reading, struct string *text)
{
	struct string line = {};
	struct lines lines;

	lines_open(&lines, path, encoding);
	lines.reading = reading;
	while (lines_next(&lines, &line)) {
		string_add(text, line.bytes, line.size);
		string_add(text, "\n", 1);
	}
	lines_close(&lines);
	string_free(&line);
	trim(text, "\n");
	string_add(text, "\n", text->size > 0);
}
