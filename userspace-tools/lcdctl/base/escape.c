// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "escape.h"

void add_as_text(struct string *bytes, const char *text, size_t size)
{
	for (const char *c = text; c < text + size; c++) {
		bool is_c1 = (uint8_t)*c == 0xc2 && c + 1 < text + size && (c[1] & 0xe0) == 0x80;
		bool is_control = ((uint8_t)*c < ' ' && *c != '\n' && *c != '\t') || *c == 0x7f || is_c1;

		if (*c != '\r' || (c + 1 < text + size && c[1] != '\n'))
			string_add(bytes, is_control ? "?" : c, 1);
		c += is_c1;
	}
}

/* Reads up to @most digits. Returns how many there were. */
static size_t read_number(const char *text, size_t size, size_t most, int base, uint32_t *value)
{
	char digits[8] = "";

	memcpy(digits, text, size < most ? size : most);
	digits[strspn(digits, base == 8 ? "01234567" : "0123456789abcdefABCDEF")] = '\0';
	*value = strtoul(digits, NULL, base);
	return strlen(digits);
}

/* @text follows a backslash. Returns how much of it is the escape, or 0. */
static size_t add_escape(struct string *bytes, const char *text, size_t size)
{
	static const char letters[] = "\\befnrt", meanings[] = "\\\b\033\f\n\r\t";
	const char *letter = size ? memchr(letters, *text, sizeof(letters) - 1) : NULL;
	size_t length;
	uint32_t value;
	uint8_t byte;

	if (letter) {
		string_add(bytes, &meanings[letter - letters], 1);
		return 1;
	}
	if (size && *text == 'u') {
		if (read_number(text + 1, size - 1, 4, 16, &value) != 4 || value >> 11 == 0x1b)
			return 0;
		string_add_utf8(bytes, value);
		return 5;
	}

	if (size && *text == 'x') {
		length = read_number(text + 1, size - 1, 2, 16, &value);
		length += length > 0;
	} else {
		length = read_number(text, size, 3, 8, &value);
	}
	byte = value;
	string_add(bytes, &byte, 1);
	return value > UINT8_MAX ? 0 : length;
}

bool add_with_escapes(struct string *bytes, const char *text, size_t size,
		      struct problem *problem)
{
	for (size_t i = 0; i < size; i++) {
		size_t length, left = size - i - 1;

		if (text[i] != '\\') {
			string_add(bytes, &text[i], 1);
			continue;
		}
		length = add_escape(bytes, &text[i + 1], left);
		if (!length)
			return complain(problem,
					"'%.*s' is not an escape; write \\\\ for a backslash",
					1 + (left && text[i + 1] > ' '), &text[i]);
		i += length;
	}
	return true;
}
