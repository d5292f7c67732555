/* SPDX-License-Identifier: GPL-2.0-only */
/* How much memory the kernel takes while a test runs. */
#ifndef GUEST_MEMORY_H
#define GUEST_MEMORY_H

void memory_watch(void);

/* Ends the watch. The bytes, threads' stacks included, that dropping caches does not free. */
long memory_taken(void);

#endif
