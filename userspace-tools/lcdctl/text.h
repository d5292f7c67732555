/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as people save it, made into plain UTF-8. Every file of text is read through here. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "../common/utf8.h"
#include "util.h"

#define MAX_FILE_SIZE	(1 << 20)

enum encoding {
	ENCODING_UTF8,
	ENCODING_UTF16LE,
	ENCODING_UTF16BE,
	ENCODING_WINDOWS_1252,
	ENCODING_UNKNOWN,
};

enum encoding parse_encoding(const char *name);

/*
 * Gives UTF-8 with no byte-order mark, in which each line ends with \n and no
 * blank, and the last is not empty. An unknown *@encoding is found out and set.
 */
bool text_decode(const void *bytes, size_t size, enum encoding *encoding, struct string *text,
		 struct problem *problem);

/* The same for a file, or for standard input if @path is "-". Dies if it cannot. */
void text_read(const char *path, enum encoding encoding, struct string *text);
const char *name_of_input(const char *path);

/* What is kept of a line: enough to fill a row with characters of any size. */
#define MAX_LINE_BYTES	4096
#define TOO_LONG	"it is too long, so its end is left out"

/* A file that is read a line at a time, as it comes, in memory of a fixed size. */
struct lines {
	const char *name;
	int file;
	enum encoding encoding;		/* unknown while each line is guessed by itself */
	unsigned long number;
	unsigned int notes;		/* a bit for each enum note that has been made */
	bool after_return, is_cut;
	size_t next, end;
	uint8_t buffer[MAX_LINE_BYTES];
};

enum note {
	NOTE_WINDOWS_1252,
	NOTE_NOT_TEXT,
	NOTE_TOO_LONG,
	NOTE_NO_ROOM,
	NOTE_BAD_ESCAPE,
	NOTE_OVER_100,
};

/* Waits for the first line, to see what the encoding is. Dies if it cannot read. */
void lines_open(struct lines *lines, const char *path, enum encoding encoding);

/*
 * Replaces @line with the next, as text_decode() would give it but with no \n. One
 * bad line must not end a log, so what is not text becomes '?', with a note.
 */
bool lines_next(struct lines *lines, struct string *line);

/* Says on standard error what is wrong with this line, the first time for each @kind. */
void lines_note(struct lines *lines, enum note kind, const char *text);

#endif
