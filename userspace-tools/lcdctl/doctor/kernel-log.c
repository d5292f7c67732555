// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "kernel-log.h"

int log_open(int whence)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (log >= 0)
		lseek(log, 0, whence);
	return log;
}

const char *log_find(int log, const char *source, const char *word)
{
	static char record[8192], found[256];
	ssize_t size;

	if (log < 0)
		return NULL;

	*found = '\0';
	/* EPIPE means only that some messages were overwritten before they were read. */
	while ((size = read(log, record, sizeof(record) - 1)) > 0 || (size < 0 && errno == EPIPE)) {
		const char *message;

		record[size > 0 ? size : 0] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strstr(record, source);
		if (message && strstr(message, word))
			snprintf(found, sizeof(found), "%.255s", message + strlen(source));
	}
	close(log);
	return *found ? found : NULL;
}
