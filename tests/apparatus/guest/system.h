/* SPDX-License-Identifier: GPL-2.0-only */
/* The guest's files, clock, log and modules. */
#ifndef GUEST_SYSTEM_H
#define GUEST_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

#define US	1000LL
#define MS	1000000LL

/* The result lasts for the next 15 calls. */
__attribute__((format(printf, 1, 2))) const char *text_of(const char *format, ...);

/* Without its last newline. The result lasts until the next call. */
const char *read_file(const char *path);
/* -1 and errno if it fails. */
int write_file(const char *path, const char *text);

/* One write() that must succeed. PUT() takes a literal, which may hold NULs. */
void put_bytes(int file, const void *bytes, size_t size);
void put(int file, const char *text);
#define PUT(file, literal) put_bytes(file, literal, sizeof(literal) - 1)

/* Give a device to the GPIO driver, or take it away. They return as write_file() does. */
int bind_device(const char *name);
int unbind_device(const char *name);

/* The selected panel's display: its sysfs attributes, LED and debugfs counters. */
const char *attribute_path(const char *name);
const char *led_path(const char *name);
void set_attribute(const char *name, const char *value);
long counter(const char *name);

/* Runs shell commands until one fails, even in a pipe. Returns the status, and keeps both outputs. */
int shell(const char *command);
const char *shell_output(void);

/* Runs a function in a process of its own. finish() gives its status, as a shell does. */
pid_t spawn(void (*function)(int), int argument);
int finish(pid_t pid);

/* The first thread whose name begins so. */
pid_t find_thread(const char *name);
/* A real-time priority, or 0 for an ordinary thread. */
void set_priority(pid_t pid, int priority);

/* Guest time, which is one nanosecond an instruction unless the suite says otherwise. */
int64_t now_ns(void);
void sleep_ms(int ms);
void sleep_until(int64_t ns);
/* The same without sleeping. Returns for how long something else had the processor. */
int64_t spin_until(int64_t ns);

/* A kernel with sanitizers takes many more instructions over everything. */
bool is_slow_kernel(void);
/* Whether a word such as PREEMPT, or PREEMPT_RT, is in the kernel's version. */
bool kernel_has(const char *word);

/* Suspends every device and wakes it at once. Skips the test if the kernel cannot do that. */
void suspend_and_resume(void);
bool can_suspend(void);

/* The messages since the test began, or since kernel_log_clear(). */
const char *kernel_log(void);
void kernel_log_clear(void);
int count_in(const char *text, const char *part);

/* From /lib/modules. It may be loaded already. */
void load_module(const char *name);
int remove_module(const char *name);
/* Swaps textlcd for the module of an earlier release, or with "" for today's. */
void load_release(const char *version);
/* It leaves this file, so that today's module is brought back after the test. */
#define RELEASE_WAS_SWAPPED	"/tmp/release-was-swapped"

#endif
