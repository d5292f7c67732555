// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the readers of text files and what prepares their text for the driver. */
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"
#include "escape.h"
#include "percentage.h"
#include "text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_is_clean(const struct string *text)
{
	uint32_t character;

	CHECK_EQ(strlen(text->bytes), text->size);
	CHECK(!strchr(text->bytes, '\r') && !strstr(text->bytes, " \n"));
	CHECK(!text->size || text->bytes[text->size - 1] == '\n');
	for (size_t i = 0, length; i < text->size; i += length) {
		length = utf8_next((uint8_t *)text->bytes + i, text->size - i, &character);
		CHECK(length && character != 0xfeff);
	}
}

/* Clean text reads as itself, and so does the same text as Windows would save it. */
static void check_reads_back(const struct string *text)
{
	struct string saved = {}, again = {};
	enum encoding encoding = ENCODING_UNKNOWN;
	struct problem problem;

	string_add_utf8(&saved, 0xfeff);
	for (const char *c = text->bytes; *c; c++)
		string_add(&saved, *c == '\n' ? " \r\n" : c, *c == '\n' ? 3 : 1);
	CHECK(text_decode(saved.bytes, saved.size, &encoding, &again, &problem));
	CHECK_STR(again.bytes, text->bytes);
	string_free(&saved);
	string_free(&again);
}

/* Whatever comes, following it gives clean lines. */
static void check_follows(const uint8_t *data, size_t size)
{
	int file = memfd_create("input", 0);
	struct string line = {};
	struct lines lines;
	double percent;

	CHECK_EQ(write(file, data, size), size);
	lines_open(&lines, text_of("/proc/self/fd/%d", file), ENCODING_UNKNOWN);
	close(file);
	lines.notes = ~0U;
	while (lines_next(&lines, &line)) {
		CHECK(!strchr(line.bytes, '\n'));
		CHECK(!find_percentage(line.bytes, &percent) || percent >= 0);
		string_printf(&line, "\n");
		check_is_clean(&line);
	}
	string_free(&line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	enum encoding encoding = ENCODING_UNKNOWN;
	struct string text = {}, bytes = {};
	struct problem problem = {};

	test_failure_aborts = true;
	if (text_decode(data, size, &encoding, &text, &problem)) {
		check_is_clean(&text);
		check_reads_back(&text);
	} else {
		CHECK_CONTAINS(problem.text, "line ");
	}

	check_follows(data, size);

	add_as_text(&bytes, (const char *)data, size);
	for (size_t i = 0; i < bytes.size; i++)
		CHECK((uint8_t)bytes.bytes[i] >= ' ' || bytes.bytes[i] == '\n' ||
		      bytes.bytes[i] == '\t');
	string_free(&bytes);
	if (add_with_escapes(&bytes, (const char *)data, size, &problem))
		CHECK(bytes.size <= size);

	string_free(&text);
	string_free(&bytes);
	return 0;
}
