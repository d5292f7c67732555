// SPDX-License-Identifier: GPL-2.0-only
#include "command.h"

void check_shows(const char *command, const char *glass)
{
	test_case("%s", command);
	if (shell(command))
		FAIL("it said: %s", shell_output());
	CHECK_GLASS(glass);
}

void check_says(const char *command, int status, const char *part)
{
	int result;

	test_case("%s", command);
	result = shell(command);
	CHECK_CONTAINS(shell_output(), part);
	CHECK_EQ(result, status);
}

void check_diagnosis(const char *words)
{
	check_says("lcdctl doctor", 1, words);
	CHECK_EQ(count_in(shell_output(), "PROBLEM"), 1);
	CHECK_CONTAINS(shell_output(), "A row of solid blocks");
}
