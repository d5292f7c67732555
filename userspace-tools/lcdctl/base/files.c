// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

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
