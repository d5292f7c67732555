/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as people save it, made into plain UTF-8. Every file of text is read through here. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <iconv.h>

#include "../../common/utf8.h"
#include "strings.h"

#define DEFAULT_ENCODING	"utf-8"
#define ENCODING_HELP \
	"  -E, --encoding NAME  of the file: any that 'iconv -l' lists; default utf-8\n"
#define NAME_THE_ENCODING	"name the encoding with --encoding, such as utf-16 or windows-1250"

/* Returns @name, or dies if iconv(3) does not know it. */
const char *parse_encoding(const char *name);
const char *name_of_input(const char *path);

/* What is kept of a stream's line: enough to fill a row with characters of any size. */
#define MAX_LINE_BYTES	4096
#define TOO_LONG	"it is too long, so its end is left out"
#define MAX_FILE_SIZE	(1 << 20)
#define READ_SIZE	4096

/* U+FFFE, which no text has, stands for bytes that are not valid in the encoding. */
#define BAD_BYTES	"\xef\xbf\xbe"

enum reading {
	READ_STREAM,		/* a bad line must not end a log: what is not text becomes '?' */
	READ_STRICTLY,		/* what is not text ends the program */
	READ_KEEPING_BAD_BYTES,	/* the same, but BAD_BYTES are left for the caller to judge */
};

/* A file that is read a line at a time, as it comes, in memory of a fixed size. */
struct lines {
	const char *name, *encoding;
	enum reading reading;
	int file;			/* -1 once it has ended */
	iconv_t decoder;
	unsigned long number;
	unsigned int notes;		/* a bit for each enum note that has been made */
	bool after_return, is_cut;
	size_t total;			/* bytes that have been read */
	size_t unit;			/* bytes in the encoding's smallest character */
	size_t left;			/* bytes from @next on that are still to be decoded */
	char *next, buffer[READ_SIZE];
	/* A byte gives 4 characters at most. Some of glibc's decoders loop if they lack room. */
	uint32_t decoded[4 * READ_SIZE + 2];
	size_t count, taken;		/* of @decoded */
};

enum note {
	NOTE_NOT_TEXT,
	NOTE_TOO_LONG,
	NOTE_NO_ROOM,
	NOTE_BAD_ESCAPE,
	NOTE_OVER_100,
};

/*
 * Opens a stream, or standard input if @path is "-". Dies if it cannot.
 * @encoding is NULL for a command that has no --encoding.
 */
void lines_open(struct lines *lines, const char *path, const char *encoding);

/* Replaces @line with the next, which has no byte-order mark, and no blank or \n at its end. */
bool lines_next(struct lines *lines, struct string *line);

/* Says on standard error what is wrong with this line, the first time for each @kind. */
void lines_note(struct lines *lines, enum note kind, const char *text);
void lines_close(struct lines *lines);

/* Adds all the lines of a file, each with a \n, but for empty ones at its end. */
void text_read(const char *path, const char *encoding, enum reading reading, struct string *text);

#endif
