/* SPDX-License-Identifier: GPL-2.0-only */
/* Exit statuses, and the two ways to report a failure. */
#ifndef LCDCTL_ERRORS_H
#define LCDCTL_ERRORS_H

#include <stdbool.h>

#include "macros.h"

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

#endif
