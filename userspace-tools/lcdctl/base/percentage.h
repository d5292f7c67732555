/* SPDX-License-Identifier: GPL-2.0-only */
/* How far a job has got, from a line that it prints. */
#ifndef LCDCTL_PERCENTAGE_H
#define LCDCTL_PERCENTAGE_H

#include <stdbool.h>

/* The number before @line's last %; or, if it is one or two numbers and no more, its last. */
bool find_percentage(const char *line, double *percent);

#endif
