/* SPDX-License-Identifier: GPL-2.0-only */
/* Errors, arguments, strings and small files. */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <getopt.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/stat.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(at)		__attribute__((format(printf, at, (at) + 1)))

/* Scripts rely on these. 1 is any other failure. */
enum exit_status {
	EXIT_BAD_INPUT = 2,
	EXIT_NO_DISPLAY = 3,
	EXIT_NO_PERMISSION = 4,
	EXIT_UNREACHABLE = 5,
	EXIT_NOT_WIRED = 6,
};

__attribute__((noreturn)) PRINTF(2) void die(int status, const char *format, ...);

/* Why a file could not be understood. */
struct problem {
	char text[200];
};

/* Always returns false. */
PRINTF(2) bool complain(struct problem *problem, const char *format, ...);

/* Zeroes are an empty one. Once added to, it ends with a NUL that @size leaves out. */
struct string {
	char *bytes;
	size_t size;
	size_t room;
};

void string_add(struct string *string, const void *bytes, size_t size);
void string_add_utf8(struct string *string, uint32_t character);
PRINTF(2) void string_printf(struct string *string, const char *format, ...);
void string_free(struct string *string);

/* The result lasts until forget_texts(), which a long loop must call in each round. */
PRINTF(1) char *text_of(const char *format, ...);
/* Has @memory, from malloc() or its like, last as such a text does. Dies if it is NULL. */
void *keep(void *memory);
size_t mark_texts(void);
/* Frees those that have been made since @mark was taken. */
void forget_texts(size_t mark);

bool starts_with(const char *text, const char *start);
/* What follows @prefix in @text, or NULL if @text begins otherwise. */
const char *skip_prefix(const char *text, const char *prefix);

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

bool exists(const char *path);
bool is_same_file(const struct stat *a, const struct stat *b);
/* Adds the file, or with no @path standard input, to @bytes until that is over @limit. Sets errno. */
bool read_file(const char *path, size_t limit, struct string *bytes);
/* A small file without its last newline, or NULL. It lasts as text_of()'s results do. */
const char *read_small_file(const char *path);
/* The last path that fits the shell's @pattern, or NULL. */
const char *find_path(const char *pattern);
/* Whether a line, from after its blanks to its newline, fits the shell's @pattern. */
bool file_has_line(const char *path, const char *pattern);

/* What the program does about -d and --no-wait, which every command takes beside its own options. */
extern void (*take_common_option)(int letter);
#define OPTION_DISPLAY	'd'
#define OPTION_NO_WAIT	'W'	/* it has no short form */

/*
 * As getopt_long(), with each option's value as its letter. It dies on a bad option,
 * and takes a negative number for an argument.
 */
int next_option(int argc, char **argv, const struct option *options);
/* For a command with no options of its own. */
void take_no_options(int argc, char **argv);
/* Dies unless from @least to @most arguments follow the options. Returns how many do. */
int count_arguments(int argc, char **argv, int least, int most);

/* These die with a message that names @what and says what is allowed. */
int parse_integer(const char *what, const char *text, int min, int max);
double parse_decimal(const char *what, const char *text, double min, double max);
int parse_word(const char *what, const char *text, const char * const *words);

#endif
