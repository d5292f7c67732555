// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the reader of config.txt and its checks: they print only plain ASCII, and the lines to paste fit. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"
#include "base/strings.h"
#include "doctor/config-check.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_pasted_lines(char *said)
{
	const char *line;

	for (line = said; *line; line++)
		CHECK(*line == '\n' || (*line >= ' ' && *line <= '~'));
	while ((line = strsep(&said, "\n")))
		if (skip_prefix(line, "dtoverlay=") || skip_prefix(line, "dtparam="))
			CHECK(strlen(line) <= OLD_LINE_LIMIT || !strchr(line, ',') || strchr(line, '"'));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const struct running_display running = { { "auxdisplay", "" }, 16, 2 };
	int file = memfd_create("config.txt", 0);
	FILE *terminal = stdout;
	struct boot_config config;
	size_t said_size;
	char *said;

	test_failure_aborts = true;
	CHECK_EQ(write(file, data, size), size);
	/* Always this number, so that "include 99" is the file itself. */
	CHECK_OK(dup2(file, 99));
	close(file);
	CHECK(boot_config_read(&config, "/proc/self/fd/99"));
	for (const struct config_line *line = config.lines; line; line = line->next)
		CHECK(!line->scope || line->scope->overlay);

	stdout = open_memstream(&said, &said_size);
	check_lines(&config);
	check_filters(&config);
	check_presence(&config);
	check_overlay_files(&config);
	check_displays(&config, &running);
	fclose(stdout);
	stdout = terminal;

	check_pasted_lines(said);
	free(said);
	forget_texts(0);
	return 0;
}
