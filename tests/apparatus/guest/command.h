/* SPDX-License-Identifier: GPL-2.0-only */
/* Judging a shell command by what it shows or says. */
#ifndef GUEST_COMMAND_H
#define GUEST_COMMAND_H

#include "guest.h"

/* lcdctl waits for the glass, so this does not. */
void check_shows(const char *command, const char *glass);
void check_says(const char *command, int status, const char *part);
/* The doctor must find exactly one problem, and say @words. */
void check_diagnosis(const char *words);

#endif
