// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

bool test_failure_aborts;
static char current_case[256];
static uint64_t random_state;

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
	fflush(stdout);
	if (test_failure_aborts)
		abort();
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
