// SPDX-License-Identifier: GPL-2.0-only
#include "base/escape.h"
#include "layout.h"
#include "prepare.h"

void finish_last_byte(struct string *bytes)
{
	if (bytes->size && (bytes->bytes[bytes->size - 1] & 0x80))
		string_printf(bytes, NO_OP);
}

bool add_text(const struct display *display, struct string *bytes, const char *text,
	      size_t size, bool escapes, struct problem *problem)
{
	string_add(bytes, "", 0);	/* so that even an empty text ends with a NUL */
	for (size_t i = 0; i < size; i++)
		if (text[i] & 0x80)
			display_need_unicode(display, "text beyond ASCII");

	if (!escapes) {
		add_as_text(bytes, text, size);
		return true;
	}
	if (!add_with_escapes(bytes, text, size, problem))
		return false;
	finish_last_byte(bytes);
	return true;
}

void add_text_or_die(const struct display *display, struct string *bytes, const char *text,
		     size_t size, bool escapes)
{
	struct problem problem;

	if (!add_text(display, bytes, text, size, escapes, &problem))
		die(EXIT_BAD_INPUT, "%s", problem.text);
}

void need_room(const struct display *display, const struct string *bytes)
{
	if (!is_taken_whole(display, bytes))
		die(EXIT_BAD_INPUT, "a row holds %d characters at most; break the line",
		    TEXTLCD_MAX_ROW_LENGTH);
}

void prepare_text(const struct display *display, struct string *bytes, const char *text,
		  size_t size, bool escapes)
{
	add_text_or_die(display, bytes, text, size, escapes);
	need_room(display, bytes);
}
