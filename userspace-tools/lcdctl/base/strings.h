/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings that grow, and short texts that nobody has to free. */
#ifndef LCDCTL_STRINGS_H
#define LCDCTL_STRINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "macros.h"

/* Zeroes are an empty one. Once added to, it ends with a NUL that @size leaves out. */
struct string {
	char *bytes;
	size_t size;
	size_t room;
};

void string_add(struct string *string, const void *bytes, size_t size);
void string_add_utf8(struct string *string, uint32_t character);
PRINTF(2) void string_printf(struct string *string, const char *format, ...);
void string_free(struct string *string);

/* The result lasts until forget_texts(), which a long loop must call in each round. */
PRINTF(1) char *text_of(const char *format, ...);
/* Has @memory, from malloc() or its like, last as such a text does. Dies if it is NULL. */
void *keep(void *memory);
size_t mark_texts(void);
/* Frees those that have been made since @mark was taken. */
void forget_texts(size_t mark);

bool starts_with(const char *text, const char *start);
/* What follows @prefix in @text, or NULL if @text begins otherwise. */
const char *skip_prefix(const char *text, const char *prefix);

#endif
