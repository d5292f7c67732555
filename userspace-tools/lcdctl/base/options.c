// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "options.h"
#include "strings.h"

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
