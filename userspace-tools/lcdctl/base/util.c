// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../../driver/charset/utf8.h"
#include "util.h"

void die(int status, const char *format, ...)
{
	va_list args;

	fflush(stdout);
	fputs("lcdctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(status);
}

bool complain(struct problem *problem, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(problem->text, sizeof(problem->text), format, args);
	va_end(args);
	return false;
}

/* Pointers to all that forget_texts() is to free. */
static struct string kept;

void *keep(void *memory)
{
	if (!memory)
		die(EXIT_FAILURE, "out of memory");
	string_add(&kept, &memory, sizeof(memory));
	return memory;
}

size_t mark_texts(void)
{
	return kept.size;
}

void forget_texts(size_t mark)
{
	while (kept.size > mark) {
		kept.size -= sizeof(void *);
		free(*(void **)(kept.bytes + kept.size));
	}
}

char *text_of(const char *format, ...)
{
	va_list args;
	char *text;
	int size;

	va_start(args, format);
	size = vasprintf(&text, format, args);
	va_end(args);
	return keep(size < 0 ? NULL : text);
}

void string_add(struct string *string, const void *bytes, size_t size)
{
	if (!string->bytes || string->size + size >= string->room) {
		char *larger;

		string->room = 2 * (string->size + size) + 64;
		larger = realloc(string->bytes, string->room);
		if (!larger)
			die(EXIT_FAILURE, "out of memory");
		string->bytes = larger;
	}
	if (size)
		memcpy(string->bytes + string->size, bytes, size);
	string->size += size;
	string->bytes[string->size] = '\0';
}

void string_add_utf8(struct string *string, uint32_t character)
{
	uint8_t bytes[4];

	string_add(string, bytes, textlcd_put_utf8(bytes, character));
}

void string_printf(struct string *string, const char *format, ...)
{
	va_list args;
	char *text;
	int size;

	va_start(args, format);
	size = vasprintf(&text, format, args);
	va_end(args);
	if (size < 0)
		die(EXIT_FAILURE, "out of memory");
	string_add(string, text, size);
	free(text);
}

void string_free(struct string *string)
{
	free(string->bytes);
	*string = (struct string){};
}

bool starts_with(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) == 0;
}

const char *skip_prefix(const char *text, const char *prefix)
{
	return starts_with(text, prefix) ? text + strlen(prefix) : NULL;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool is_same_file(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool read_file(const char *path, size_t limit, struct string *bytes)
{
	int file = path ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO), error;
	char block[4096];
	ssize_t size = 0;

	string_add(bytes, "", 0);
	if (file < 0)
		return false;
	while (bytes->size <= limit && (size = read(file, block, sizeof(block))) > 0)
		string_add(bytes, block, size);
	error = errno;
	close(file);
	errno = error;
	return size >= 0;
}

const char *read_small_file(const char *path)
{
	struct string text = {};
	bool is_read = read_file(path, 0, &text);

	if (text.size && text.bytes[text.size - 1] == '\n')
		text.bytes[text.size - 1] = '\0';
	keep(text.bytes);
	return is_read ? text.bytes : NULL;
}

const char *find_path(const char *pattern)
{
	const char *path = NULL;
	glob_t found = {};

	if (!glob(pattern, GLOB_BRACE, NULL, &found))
		path = text_of("%s", found.gl_pathv[found.gl_pathc - 1]);
	globfree(&found);
	return path;
}

bool file_has_line(const char *path, const char *pattern)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char *line = NULL;
	size_t room;

	if (!file)
		return false;
	while (!found && getline(&line, &room, file) > 0)
		found = !fnmatch(pattern, line + strspn(line, " \t"), 0);
	free(line);
	fclose(file);
	return found;
}

/* Unless it is one of the options in @letters, as the -1 of messages is. */
static bool is_negative_number(const char *word, const char *letters)
{
	return word[0] == '-' && isdigit((uint8_t)word[1 + (word[1] == '.')]) &&
	       !strchr(letters, word[1]);
}

/* getopt_long(), from which the signs of negative numbers are hidden meanwhile. */
static int get_option(int argc, char **argv, const char *letters, const struct option *options)
{
	char **signs = calloc(argc, sizeof(*signs));
	int count = 0, letter;

	if (!signs)
		die(EXIT_FAILURE, "out of memory");
	for (int i = 1; i < argc; i++) {
		if (is_negative_number(argv[i], letters)) {
			signs[count++] = argv[i];
			*argv[i] = '+';
		}
	}
	letter = getopt_long(argc, argv, letters, options, NULL);
	while (count)
		*signs[--count] = '-';
	free(signs);
	return letter;
}

/* As -degrees is, where -d1, -dlcd1 and -d/dev/lcd1 name a display. */
static bool is_text_with_a_dash(const char *word)
{
	const char *rest = skip_prefix(word, "-d");

	return rest && isalpha((uint8_t)*rest) && !skip_prefix(rest, "lcd");
}

void (*take_common_option)(int letter);

int next_option(int argc, char **argv, const struct option *options)
{
	struct option all[24] = { { "display", required_argument, NULL, OPTION_DISPLAY } };
	char letters[3 * ARRAY_SIZE(all)] = ":", *end = letters + 1;
	int letter;

	for (size_t i = 0; options[i].name && i + 2 < ARRAY_SIZE(all); i++)
		all[i + 1] = options[i];
	for (const struct option *option = all; option->name; option++) {
		*end++ = option->val;
		for (int i = 0; i < option->has_arg; i++)
			*end++ = ':';
	}

	for (;;) {
		letter = get_option(argc, argv, letters, all);
		/* --no-wait is kept out of the table, so that --no still means --no-newline. */
		if (letter == '?' && !optopt && strcmp(argv[optind - 1], "--no-wait") == 0)
			letter = OPTION_NO_WAIT;
		if (letter == OPTION_DISPLAY && is_text_with_a_dash(argv[optind - 1])) {
			letter = '?';
			optopt = 0;
		}
		if (letter != OPTION_DISPLAY && letter != OPTION_NO_WAIT)
			break;
		take_common_option(letter);
	}
	if (letter == ':')
		die(EXIT_BAD_INPUT, "%s needs a value; see 'lcdctl %s --help'", argv[optind - 1],
		    argv[0]);
	if (letter == '?')
		die(EXIT_BAD_INPUT,
		    "%s has no option %s; see 'lcdctl %s --help', or put -- before text that starts with -",
		    argv[0], optopt ? text_of("-%c", optopt) : argv[optind - 1], argv[0]);
	return letter;
}

void take_no_options(int argc, char **argv)
{
	next_option(argc, argv, (const struct option[]){ {} });
}

int count_arguments(int argc, char **argv, int least, int most)
{
	int count = argc - optind;

	if (count < least || count > most)
		die(EXIT_BAD_INPUT, "too %s arguments; see 'lcdctl %s --help'",
		    count < least ? "few" : "many", argv[0]);
	return count;
}

int parse_integer(const char *what, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < min || value > max)
		die(EXIT_BAD_INPUT, "%s must be a whole number from %d to %d, not '%s'", what, min,
		    max, text);
	return value;
}

double parse_decimal(const char *what, const char *text, double min, double max)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *end || !(value >= min && value <= max))
		die(EXIT_BAD_INPUT, "%s must be a number from %g to %g, not '%s'", what, min, max,
		    text);
	return value;
}

int parse_word(const char *what, const char *text, const char * const *words)
{
	struct string list = {};

	for (int i = 0; words[i]; i++)
		if (strcasecmp(text, words[i]) == 0)
			return i;

	for (int i = 0; words[i]; i++)
		string_printf(&list, "%s%s", !i ? "" : words[i + 1] ? ", " : " or ", words[i]);
	die(EXIT_BAD_INPUT, "%s must be %s, not '%s'", what, list.bytes, text);
}
