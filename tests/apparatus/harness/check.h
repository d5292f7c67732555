/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The test harness, on the host and in the guest. Each test runs in a process
 * of its own and ends at its first failed check.
 */
#ifndef CHECK_H
#define CHECK_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#define EXIT_SKIPPED 77

struct test {
	const char *name, *file;
	void (*run)(void);
	struct test *next;
};

void test_register(struct test *test);

/* A suite may define these. They run in the parent; false fails the test. */
void test_set_up(void);
bool test_tear_down(void);

#define TEST(name)								\
	static void test_##name(void);						\
	__attribute__((constructor)) static void register_##name(void)		\
	{									\
		static struct test test = { #name, __FILE__, test_##name, 0 };	\
										\
		test_register(&test);						\
	}									\
	static void test_##name(void)

/* For a fuzzer, which keeps the input only if the program crashes. */
extern bool test_failure_aborts;

/* Says, if a check fails later, which case of a loop it was. */
__attribute__((format(printf, 1, 2))) void test_case(const char *format, ...);
__attribute__((noreturn)) void test_skip(const char *reason);
__attribute__((noreturn, format(printf, 3, 4)))
void test_fail(const char *file, int line, const char *format, ...);

void check_range(const char *file, int line, const char *what, long long value,
		 long long low, long long high);
void check_equal(const char *file, int line, const char *what, long long value, long long wanted);
void check_string(const char *file, int line, const char *what, const char *value,
		  const char *wanted);
void check_contains(const char *file, int line, const char *what, const char *value,
		    const char *part);
void check_errno(const char *file, int line, const char *what, long long result, int wanted);

#define FAIL(...) test_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define CHECK_EQ(value, wanted) check_equal(__FILE__, __LINE__, #value, value, wanted)
#define CHECK_RANGE(value, low, high) check_range(__FILE__, __LINE__, #value, value, low, high)
#define CHECK_STR(value, wanted) check_string(__FILE__, __LINE__, #value, value, wanted)
#define CHECK_CONTAINS(value, part) check_contains(__FILE__, __LINE__, #value, value, part)
/* For calls that return -1 and set errno. */
#define CHECK_OK(call) check_errno(__FILE__, __LINE__, #call, call, 0)
#define CHECK_ERRNO(call, wanted) check_errno(__FILE__, __LINE__, #call, call, wanted)
/* For a call that gives a file descriptor, which this passes on. */
#define OPENED(call) ({ int file_ = (call); if (file_ < 0) FAIL("%s: error %d", #call, errno); file_; })

/* The same numbers on every machine, so that a failing seed can be run again. */
void random_seed(uint64_t seed);
unsigned int random_below(unsigned int limit);

#endif
