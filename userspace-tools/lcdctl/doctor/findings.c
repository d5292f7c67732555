// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

#include "findings.h"

static int problems;

void problem(const char *cause, const char *cure)
{
	printf("PROBLEM: %s\n         %s\n", cause, cure);
	problems++;
}

void note(const char *cause, const char *cure)
{
	printf("Note:    %s\n         %s\n", cause, cure);
}

int count_problems(void)
{
	return problems;
}
