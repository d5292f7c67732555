/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking in the kernel's log, which on many systems only root may read. */
#ifndef LCDCTL_KERNEL_LOG_H
#define LCDCTL_KERNEL_LOG_H

/* Returns the log at its start or, with SEEK_END, past all that it now holds; or -1. */
int log_open(int whence);

/*
 * Reads @log to its end, and closes it. Returns what follows @source in the last
 * message that has @word after that, or NULL.
 */
const char *log_find(int log, const char *source, const char *word);

#endif
