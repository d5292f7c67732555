// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the reader of text files and what prepares their text for the driver. */
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"
#include "base/escape.h"
#include "base/percentage.h"
#include "base/text.h"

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

/* The path of a file that holds @bytes, until the next call. */
static const char *save(const void *bytes, size_t size)
{
	static int file = -1;

	if (file < 0)
		file = OPENED(memfd_create("input", 0));
	CHECK_OK(ftruncate(file, 0));
	CHECK_EQ(pwrite(file, bytes, size, 0), size);
	return text_of("/proc/self/fd/%d", file);
}

/* A refusal ends the program, which the fuzzer reports too. */
static void check_reads_whole(const void *bytes, size_t size, const char *encoding,
			      const struct string *text)
{
	struct string whole = {};

	text_read(save(bytes, size), encoding, READ_STRICTLY, &whole);
	CHECK(starts_with(text->bytes, whole.bytes));
	CHECK_EQ(whole.size + strspn(text->bytes + whole.size, "\n"), text->size);
	string_free(&whole);
}

/* Clean text reads as itself when it is saved as Windows would. */
static void check_reads_back(const struct string *text)
{
	struct string saved = {};

	string_add_utf8(&saved, 0xfeff);
	for (const char *c = text->bytes; *c; c++)
		string_add(&saved, *c == '\n' ? " \r\n" : c, *c == '\n' ? 3 : 1);
	check_reads_whole(saved.bytes, saved.size, "utf-8", text);
	string_free(&saved);
}

/* Whatever comes, following it gives clean lines; and if none had a fault, so does reading it whole. */
static void check_follows(const uint8_t *data, size_t size, const char *encoding)
{
	struct string line = {}, text = {};
	struct lines lines;
	double percent;

	string_add(&text, "", 0);
	lines_open(&lines, save(data, size), encoding);
	lines.notes = ~0U;
	while (lines_next(&lines, &line)) {
		CHECK(!strchr(line.bytes, '\n'));
		CHECK(!find_percentage(line.bytes, &percent) || percent >= 0);
		string_add(&text, line.bytes, line.size);
		string_add(&text, "\n", 1);
	}
	lines_close(&lines);

	check_is_clean(&text);
	check_reads_back(&text);
	if (!strchr(text.bytes, '?'))
		check_reads_whole(data, size, encoding, &text);
	string_free(&line);
	string_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	/* With units of one byte or two, with shifts, and with letters that wait for an accent. */
	static const char * const encodings[] = {
		"utf-8", "utf-16", "gb18030", "utf-7", "iso-2022-jp", "windows-1258",
	};
	struct problem problem = {};
	size_t mark = mark_texts();
	struct string bytes = {};

	test_failure_aborts = true;
	for (size_t i = 0; i < COUNT(encodings); i++)
		check_follows(data, size, encodings[i]);
	forget_texts(mark);

	add_as_text(&bytes, (const char *)data, size);
	for (size_t i = 0; i < bytes.size; i++)
		CHECK((uint8_t)bytes.bytes[i] >= ' ' || bytes.bytes[i] == '\n' ||
		      bytes.bytes[i] == '\t');
	string_free(&bytes);
	if (add_with_escapes(&bytes, (const char *)data, size, &problem))
		CHECK(bytes.size <= size);

	string_free(&bytes);
	return 0;
}
