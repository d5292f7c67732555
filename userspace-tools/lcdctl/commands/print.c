// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "base/escape.h"
#include "base/text.h"
#include "commands.h"
#include "display/layout.h"
#include "display/prepare.h"
#include "place.h"

static const struct option options[] = {
	{ "append", no_argument, NULL, 'a' },
	{ "no-newline", no_argument, NULL, 'n' },
	{ "escapes", no_argument, NULL, 'e' },
	{ "follow", no_argument, NULL, 'F' },
	{ "align", required_argument, NULL, 'A' },
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'E' },
	{}
};

static const char help[] =
	"With no TEXT, it is read from standard input.\n"
	"  -f, --file FILE      read it from a file\n"
	"  -F, --follow         show each line as it comes; with -r or -c, each in that place\n"
	"  -A, --align WHERE    left, center or right\n"
	"  -a, --append         go on at the cursor\n"
	"  -r, --row N          replace only from this row, counting from 0; no row moves up\n"
	"  -c, --column N       write from this column, and keep the rest of the row\n"
	"  -w, --width N        with -r or -c, fill exactly N cells of that row\n"
	"  -n, --no-newline     leave the cursor after the text\n"
	"  -e, --escapes        expand \\n, \\e, \\0 to \\7, \\xHH and so on, and obey controls\n"
	ENCODING_HELP;

struct print_options {
	const char *file, *row, *column, *width, *encoding;
	enum alignment alignment;
	bool append, no_newline, escapes, follow;
};

static struct print_options parse_print_options(int argc, char **argv)
{
	struct print_options print = { .encoding = DEFAULT_ENCODING };

	for (int letter; (letter = next_option(argc, argv, options)) >= 0; ) {
		print.append |= letter == 'a';
		print.no_newline |= letter == 'n';
		print.escapes |= letter == 'e';
		print.follow |= letter == 'F';
		if (letter == 'A')
			print.alignment = parse_alignment(optarg);
		else if (letter == 'r')
			print.row = optarg;
		else if (letter == 'c')
			print.column = optarg;
		else if (letter == 'w')
			print.width = optarg;
		else if (letter == 'f')
			print.file = optarg;
		else if (letter == 'E')
			print.encoding = parse_encoding(optarg);
	}
	if (print.file && optind < argc)
		die(EXIT_BAD_INPUT, "give either text or --file, not both");
	if (print.follow && optind < argc)
		die(EXIT_BAD_INPUT, "--follow takes no text: it reads standard input, or --file");
	if (print.width && !print.row && !print.column)
		die(EXIT_BAD_INPUT, "--width needs --row or --column");
	print.no_newline |= print.column || print.width;
	return print;
}

/* Adds what takes the cursor to where the text begins, and returns that place. */
static struct place add_start(const struct display *display, const struct print_options *print,
			      struct string *bytes)
{
	struct textlcd_cursor cursor = {};
	struct place start = {};

	if (print->row || print->column) {
		start.column = parse_integer("the column", print->column ?: "0", 0,
					     display->info.columns - 1);
		start.row = parse_integer("the row", print->row ?: "0", 0, display->info.rows - 1);
		if (print->width)
			start.width = parse_integer("the width", print->width, 1,
						    display->info.columns - start.column);
		string_printf(bytes, "\033[Lx%dy%d;", start.column, start.row);
	} else if (print->append) {
		display_ioctl(display, TEXTLCD_GET_CURSOR, &cursor);
		start = (struct place){ .row = cursor.row, .column = cursor.column };
	} else {
		string_printf(bytes, "\f");
	}
	return start;
}

/*
 * Adds @text, aligned from @start on. With --row or --column, what would move the other
 * rows up is left out, and is put in @surplus. So is what does not fit in --width.
 */
static void add_body(const struct display *display, const struct print_options *print,
		     struct string *bytes, const struct string *text, struct place start,
		     struct string *surplus)
{
	size_t size;

	surplus->size = 0;
	if (print->width) {
		size = add_in_cells(display, bytes, text, print->alignment, start.width);
		size += strspn(text->bytes + size, " \t\n\r\f");
		string_add(surplus, text->bytes + size, text->size - size);
	} else {
		add_aligned(display, bytes, text, print->alignment, start.column);
		if (!print->row && !print->column)
			return;
		size = size_that_fits(display, bytes);
		string_add(surplus, bytes->bytes + size, bytes->size - size);
		bytes->size = size;
	}
	if (print->escapes)
		finish_last_byte(bytes);
}

static void add_ending(const struct print_options *print, struct string *bytes)
{
	if (!print->no_newline)
		string_printf(bytes, "\n");
	else if (print->alignment != ALIGN_LEFT && !print->width)
		string_printf(bytes, "\033[Lk");
}

static const char *describe_surplus(const struct string *surplus)
{
	const char *text = surplus->bytes + strspn(surplus->bytes, " ");
	size_t size = strcspn(text, "\n\033");

	return text_of("the display has no room for '%.*s%s'", (int)(size < 200 ? size : 200), text,
		       size >= 200 || text[size] ? "..." : "");
}

static void print_whole(const struct display *display, const struct print_options *print,
			char **words)
{
	struct string text = {}, prepared = {}, bytes = {}, surplus = {};
	struct place start = add_start(display, print, &bytes);

	if (!*words) {
		text_read(print->file ?: "-", print->encoding, READ_STRICTLY, &text);
		text.size -= text.size > 0;
	}
	for (char **word = words; *word; word++)
		string_printf(&text, "%s%s", word > words ? " " : "", *word);

	/* One write, so that the display goes from the old text to the new with no blank. */
	add_text_or_die(display, &prepared, text.bytes, text.size, print->escapes);
	if (!print->width)
		need_room(display, &prepared);
	add_body(display, print, &bytes, &prepared, start, &surplus);
	add_ending(print, &bytes);
	need_room(display, &bytes);
	display_write(display, bytes.bytes, bytes.size);
	if (surplus.size)
		fprintf(stderr, "lcdctl: %s\n", describe_surplus(&surplus));
	string_free(&surplus);
	string_free(&text);
	string_free(&prepared);
	string_free(&bytes);
}

/* Replaces @text with the next line, as the driver is to get it. */
static bool next_text(const struct display *display, struct lines *lines, bool escapes,
		      struct string *text)
{
	struct string line = {};
	struct problem problem;

	if (!lines_next(lines, &line))
		return false;
	text->size = 0;
	if (!add_text(display, text, line.bytes, line.size, escapes, &problem)) {
		lines_note(lines, NOTE_BAD_ESCAPE, problem.text);
		text->size = 0;
		add_as_text(text, line.bytes, line.size);
	}
	string_free(&line);
	return true;
}

/* No wait for the glass: neither a flood nor a display that is unplugged holds the writer up. */
static void print_following(const struct display *display, const struct print_options *print)
{
	bool in_place = print->row || print->column;
	/* With no newline or alignment to blank the rest of the row, the old line must be covered. */
	bool covers = in_place && print->no_newline && print->alignment == ALIGN_LEFT && !print->width;
	struct string text = {}, bytes = {}, surplus = {}, output = {};
	struct place start = add_start(display, print, &bytes);
	size_t start_size = bytes.size, mark = mark_texts();
	struct lines lines;
	int last_end = 0;

	lines_open(&lines, print->file ?: "-", print->encoding);
	while (next_text(display, &lines, print->escapes, &text)) {
		add_body(display, print, &bytes, &text, start, &surplus);
		if (covers)
			add_covering(display, &output, &bytes, start.row, start.column, &last_end);
		else
			string_add(&output, bytes.bytes, bytes.size);
		add_ending(print, &output);
		if (surplus.size)
			lines_note(&lines, NOTE_NO_ROOM, describe_surplus(&surplus));
		if (!display_write_what_fits(display, output.bytes, output.size)) {
			lines_note(&lines, NOTE_TOO_LONG, TOO_LONG);
			display_put(display, print->no_newline ? "" : "\n");
		}

		output.size = 0;
		if (in_place) {
			/* The eraser goes out with the next line, so that no blank is seen. */
			add_eraser(display, &output, &bytes, start.row, covers);
			bytes.size = start_size;
		} else {
			bytes.size = 0;
			string_add(&bytes, "\n", print->no_newline);
			start.column = 0;
		}
		forget_texts(mark);
	}
	lines_close(&lines);
	string_free(&surplus);
	string_free(&output);
	string_free(&text);
	string_free(&bytes);
}

static void run(struct display *display, int argc, char **argv)
{
	struct print_options print = parse_print_options(argc, argv);

	display_open(display, true);
	if (print.follow)
		print_following(display, &print);
	else
		print_whole(display, &print, argv + optind);
	display_sync(display);
}

const struct command command_print = {
	.name = "print",
	.arguments = "[OPTION...] [TEXT...]",
	.summary = "replace the screen with text",
	.help = help,
	.run = run,
};
