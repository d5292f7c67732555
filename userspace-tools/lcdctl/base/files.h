/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding and reading small files, as in /sys and /proc. */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <sys/stat.h>

#include "strings.h"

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

#endif
