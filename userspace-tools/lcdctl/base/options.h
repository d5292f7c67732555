/* SPDX-License-Identifier: GPL-2.0-only */
/* A command's options and arguments. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include <getopt.h>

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
