// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: [HALF=0|1] PROGRAM [WORD...]
 * Runs the tests that have a WORD in their name or their file's, or all. Prints for each a
 * line that starts with "ok", "not ok" or "skip". With HALF, it runs only
 * every other one of them, so that two processors can share the work.
 */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

#define TIME_LIMIT_S	3600	/* guest time races ahead while the guest is idle */

static struct test *tests, **last_test = &tests;

void test_register(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
}

__attribute__((weak)) void test_set_up(void)
{
}

__attribute__((weak)) bool test_tear_down(void)
{
	return true;
}

static bool is_selected(const struct test *test, char **words, int count)
{
	if (!count)
		return true;
	while (count--)
		if (strstr(test->name, words[count]) ||
		    strstr(test->file + strlen("tests/"), words[count]))
			return true;
	return false;
}

static bool run_test(const struct test *test)
{
	int status = -1;
	bool clean;
	pid_t pid;

	test_set_up();
	pid = fork();
	if (pid == 0) {
		setpgid(0, 0);
		alarm(TIME_LIMIT_S);
		test->run();
		exit(EXIT_SUCCESS);
	}
	if (pid > 0) {
		waitpid(pid, &status, 0);
		kill(-pid, SIGKILL);	/* whatever it left running */
	}
	if (WIFSIGNALED(status))
		printf("# ended by signal %d\n", WTERMSIG(status));
	clean = test_tear_down();

	if (clean && WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIPPED) {
		printf("skip %s\n", test->name);
		return true;
	}
	printf("%s %s\n", clean && !status ? "ok" : "not ok", test->name);
	return clean && !status;
}

int main(int argc, char **argv)
{
	char half = *(getenv("HALF") ?: "");
	bool passed = true;
	int selected = 0;

	unsetenv("HALF");	/* a test may run another such program */
	setvbuf(stdout, NULL, _IOLBF, 0);
	for (const struct test *test = tests; test; test = test->next)
		if (is_selected(test, argv + 1, argc - 1) && (!half || "01"[selected++ % 2] == half))
			passed &= run_test(test);
	return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
