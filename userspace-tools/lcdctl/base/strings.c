// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../../driver/charset/utf8.h"
#include "errors.h"
#include "strings.h"

/* Pointers to all that forget_texts() is to free. */
static struct string kept;

void *keep(void *memory)
{
	if (!memory)
		die(EXIT_FAILURE, "out of memory");
	string_add(&kept, &memory, sizeof(memory));
	return memory;
}

size_t mark_texts(void)
{
	return kept.size;
}

void forget_texts(size_t mark)
{
	while (kept.size > mark) {
		kept.size -= sizeof(void *);
		free(*(void **)(kept.bytes + kept.size));
	}
}

char *text_of(const char *format, ...)
{
	va_list args;
	char *text;
	int size;

	va_start(args, format);
	size = vasprintf(&text, format, args);
	va_end(args);
	return keep(size < 0 ? NULL : text);
}

void string_add(struct string *string, const void *bytes, size_t size)
{
	if (!string->bytes || string->size + size >= string->room) {
		char *larger;

		string->room = 2 * (string->size + size) + 64;
		larger = realloc(string->bytes, string->room);
		if (!larger)
			die(EXIT_FAILURE, "out of memory");
		string->bytes = larger;
	}
	if (size)
		memcpy(string->bytes + string->size, bytes, size);
	string->size += size;
	string->bytes[string->size] = '\0';
}

void string_add_utf8(struct string *string, uint32_t character)
{
	uint8_t bytes[4];

	string_add(string, bytes, textlcd_put_utf8(bytes, character));
}

void string_printf(struct string *string, const char *format, ...)
{
	va_list args;
	char *text;
	int size;

	va_start(args, format);
	size = vasprintf(&text, format, args);
	va_end(args);
	if (size < 0)
		die(EXIT_FAILURE, "out of memory");
	string_add(string, text, size);
	free(text);
}

void string_free(struct string *string)
{
	free(string->bytes);
	*string = (struct string){};
}

bool starts_with(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) == 0;
}

const char *skip_prefix(const char *text, const char *prefix)
{
	return starts_with(text, prefix) ? text + strlen(prefix) : NULL;
}
