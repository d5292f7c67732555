// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: PROGRAM [WORD...]
 * Runs the tests whose names contain a WORD, or all, and prints for each a
 * line that starts with "ok", "not ok" or "skip".
 */
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

#define EXIT_SKIPPED	77
#define TIME_LIMIT_S	3600	/* guest time races ahead while the guest is idle */

static struct test *tests, **last_test = &tests;
static char current_case[256];
static uint64_t random_state;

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

void test_case(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(current_case, sizeof(current_case), format, args);
	va_end(args);
}

void test_skip(const char *reason)
{
	printf("# %s\n", reason);
	exit(EXIT_SKIPPED);
}

void test_fail(const char *file, int line, const char *format, ...)
{
	va_list args;

	printf("# %s:%d: ", file, line);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	if (*current_case)
		printf("# in case: %s\n", current_case);
	_exit(EXIT_FAILURE);
}

void check_range(const char *file, int line, const char *what, long long value,
		 long long low, long long high)
{
	if (value < low || value > high)
		test_fail(file, line, "%s is %lld, not %lld to %lld", what, value, low, high);
}

void check_equal(const char *file, int line, const char *what, long long value, long long wanted)
{
	if (value != wanted)
		test_fail(file, line, "%s is %lld (%#llx), not %lld (%#llx)", what, value, value,
			  wanted, wanted);
}

void check_string(const char *file, int line, const char *what, const char *value,
		  const char *wanted)
{
	if (strcmp(value, wanted) != 0)
		test_fail(file, line, "%s is \"%s\", not \"%s\"", what, value, wanted);
}

void check_contains(const char *file, int line, const char *what, const char *value,
		    const char *part)
{
	if (!strstr(value, part))
		test_fail(file, line, "%s is \"%s\", which lacks \"%s\"", what, value, part);
}

void check_errno(const char *file, int line, const char *what, long long result, int wanted)
{
	int error = result < 0 ? errno : 0;

	if (error != wanted)
		test_fail(file, line, "%s gave \"%s\", not \"%s\"", what, strerror(error),
			  strerror(wanted));
}

void random_seed(uint64_t seed)
{
	random_state = seed;
}

/* SplitMix64 */
unsigned int random_below(unsigned int limit)
{
	uint64_t z = random_state += 0x9e3779b97f4a7c15;

	z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
	z = (z ^ z >> 27) * 0x94d049bb133111eb;
	return (z ^ z >> 31) % limit;
}

static bool is_selected(const struct test *test, char **words)
{
	if (!*words)
		return true;
	for (; *words; words++)
		if (strstr(test->name, *words))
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
	bool passed = true;

	setvbuf(stdout, NULL, _IOLBF, 0);
	for (const struct test *test = tests; test; test = test->next)
		if (is_selected(test, argv + 1))
			passed &= run_test(test);
	return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
