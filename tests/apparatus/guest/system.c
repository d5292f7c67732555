// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "panel.h"
#include "system.h"

static char output[65536];

const char *text_of(const char *format, ...)
{
	static char texts[16][512];
	static unsigned int next;
	char *text = texts[next++ % COUNT(texts)];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(*texts), format, args);
	va_end(args);
	return text;
}

const char *read_file(const char *path)
{
	static char text[16384];
	int file = open(path, O_RDONLY);
	ssize_t size = file < 0 ? -1 : read(file, text, sizeof(text) - 1);

	if (size < 0)
		FAIL("cannot read %s: %s", path, strerror(errno));
	close(file);
	text[size - (size && text[size - 1] == '\n')] = '\0';
	return text;
}

int write_file(const char *path, const char *text)
{
	int file = open(path, O_WRONLY);
	ssize_t size;

	if (file < 0)
		return -1;
	size = write(file, text, strlen(text));
	close(file);
	return size < 0 ? -1 : 0;
}

void put_bytes(int file, const void *bytes, size_t size)
{
	ssize_t written = write(file, bytes, size);

	CHECK_OK(written);
	CHECK_EQ(written, size);
}

void put(int file, const char *text)
{
	put_bytes(file, text, strlen(text));
}

int bind_device(const char *name)
{
	return write_file("/sys/bus/platform/drivers/textlcd/bind", name);
}

int unbind_device(const char *name)
{
	return write_file("/sys/bus/platform/drivers/textlcd/unbind", name);
}

const char *attribute_path(const char *name)
{
	return text_of("/sys/class/misc/%s/%s", display_name(), name);
}

const char *led_path(const char *name)
{
	return text_of("/sys/class/leds/%s::backlight/%s", display_name(), name);
}

void set_attribute(const char *name, const char *value)
{
	if (write_file(attribute_path(name), value))
		FAIL("cannot set %s to %s: %s", name, value, strerror(errno));
}

long counter(const char *name)
{
	const char *line = strstr(read_file(text_of("/sys/kernel/debug/textlcd/%s", display_name())),
				  name);

	CHECK(line);
	return strtol(line + strlen(name), NULL, 10);
}

int finish(pid_t pid)
{
	int status = 0;

	CHECK_EQ(waitpid(pid, &status, 0), pid);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

pid_t spawn(void (*function)(int), int argument)
{
	pid_t pid = fork();

	CHECK_OK(pid);
	if (pid == 0) {
		function(argument);
		_exit(0);
	}
	return pid;
}

int shell(const char *command)
{
	size_t size = 0;
	ssize_t count;
	int ends[2];
	pid_t pid;

	CHECK_OK(pipe2(ends, O_CLOEXEC));
	pid = fork();
	if (pid == 0) {
		dup2(OPENED(open("/dev/null", O_RDONLY | O_CLOEXEC)), STDIN_FILENO);
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		execl("/bin/sh", "sh", "-e", "-o", "pipefail", "-c", command, NULL);
		_exit(127);
	}
	close(ends[1]);
	while ((count = read(ends[0], output + size, sizeof(output) - 1 - size)) > 0)
		size += count;
	output[size] = '\0';
	close(ends[0]);
	return finish(pid);
}

pid_t find_thread(const char *name)
{
	CHECK_EQ(shell(text_of("grep -l ^%s /proc/[0-9]*/comm | cut -d/ -f3", name)), 0);
	return strtol(output, NULL, 10);
}

void set_priority(pid_t pid, int priority)
{
	CHECK_OK(sched_setscheduler(pid, priority ? SCHED_FIFO : SCHED_OTHER,
				    &(struct sched_param){ priority }));
}

const char *shell_output(void)
{
	return output;
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

void sleep_until(int64_t ns)
{
	struct timespec until = { ns / (1000 * MS), ns % (1000 * MS) };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
		;
}

void sleep_ms(int ms)
{
	sleep_until(now_ns() + ms * MS);
}

int64_t spin_until(int64_t ns)
{
	int64_t last = now_ns(), turn = INT64_MAX / 4, lost = 0;

	while (last < ns) {
		int64_t took = now_ns() - last;

		/* The clock ticks every 16 ns, so no two turns seem quite alike. */
		if (took > 2 * turn + 32)
			lost += took - turn;
		else if (took < turn)
			turn = took;
		last += took;
	}
	return lost;
}

bool is_slow_kernel(void)
{
	return getenv("SLOW_KERNEL");
}

bool kernel_has(const char *word)
{
	return strstr(read_file("/proc/version"), word);
}

static int log_file = -1;
static char log_text[65536];
static size_t log_size;

void kernel_log_clear(void)
{
	close(log_file);
	log_file = OPENED(open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
	lseek(log_file, 0, SEEK_END);
	log_size = 0;
}

const char *kernel_log(void)
{
	char record[2048];
	ssize_t size;

	while ((size = read(log_file, record, sizeof(record) - 1)) > 0) {
		const char *message;
		size_t length;

		record[size] = '\0';
		message = strchr(record, ';') + 1;
		length = strcspn(message, "\n") + 1;
		if (log_size + length < sizeof(log_text)) {
			memcpy(log_text + log_size, message, length);
			log_size += length;
		}
	}
	log_text[log_size] = '\0';
	return log_text;
}

int count_in(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

void load_module(const char *name)
{
	int file = open(text_of("/lib/modules/%s.ko", name), O_RDONLY);

	/* With no file, it is built in. */
	if (file >= 0 && syscall(SYS_finit_module, file, "", 0))
		CHECK_EQ(errno, EEXIST);
	close(file);
}

int remove_module(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK);
}

void load_release(const char *version)
{
	CHECK_OK(close(creat(RELEASE_WAS_SWAPPED, 0600)));
	CHECK_OK(remove_module("textlcd"));
	load_module(text_of("textlcd%s", version));
	CHECK_CONTAINS(read_file("/sys/module/textlcd/version"), version);
}

bool can_suspend(void)
{
	return !access("/sys/power/pm_test", W_OK);
}

void suspend_and_resume(void)
{
	if (!can_suspend())
		test_skip("this kernel cannot suspend its devices for a test");
	CHECK_OK(write_file("/sys/module/suspend/parameters/pm_test_delay", "0"));
	/* A panel sleeps with its GPIO chip, which would not wait for a display on I2C. */
	CHECK_OK(write_file("/sys/power/pm_async", "0"));
	CHECK_OK(write_file("/sys/power/pm_test", "devices"));
	CHECK_OK(write_file("/sys/power/state", "freeze"));
}
