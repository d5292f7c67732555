/* SPDX-License-Identifier: GPL-2.0-only */
/* What C lacks. */
#ifndef LCDCTL_MACROS_H
#define LCDCTL_MACROS_H

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(at)		__attribute__((format(printf, at, (at) + 1)))

#endif
