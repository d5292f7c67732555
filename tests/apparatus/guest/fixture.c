// SPDX-License-Identifier: GPL-2.0-only
/* What is done before and after every test in the guest. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"
#include "system.h"

/* A reader of its own, as a test's process moves on the one that it inherits. */
static int watch;

void test_set_up(void)
{
	if (!watch) {
		watch = OPENED(open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
		lseek(watch, 0, SEEK_DATA);
	}
	kernel_log_clear();
}

/* From the first sign of trouble, prints the rest of the log. */
static bool kernel_is_quiet(void)
{
	static const char * const signs[] = {
		"WARNING:", "BUG:", "UBSAN:", "ODEBUG:", "INFO: ", "Oops", "Call trace",
		"kmemleak: unref", "ERROR: memory leak", "cannot create duplicate",
		"already present",
	};
	char record[2048];
	bool quiet = true;
	ssize_t size;

	while ((size = read(watch, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		for (size_t i = 0; i < COUNT(signs); i++)
			quiet &= !strstr(record, signs[i]);
		if (!quiet)
			printf("# %.*s\n", (int)strcspn(record, "\n"), record);
	}
	return quiet;
}

bool test_tear_down(void)
{
	bool clean = true;

	for (int number = PANELS - 1; number >= 0; number--) {
		select_panel(number);
		detach();
		clean &= panel_is_unbreached();
		panel_forgive();
	}
	remove_module("hd44780");
	if (!access(RELEASE_WAS_SWAPPED, F_OK) && !remove_module("textlcd"))
		unlink(RELEASE_WAS_SWAPPED);
	load_module("textlcd");
	return kernel_is_quiet() && clean;
}
