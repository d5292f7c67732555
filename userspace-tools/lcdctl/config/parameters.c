// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/strings.h"
#include "parameters.h"

/* Only so much of a name is compared, which is more than any of ours has. */
#define MAX_NAME	32
/* A name of this length that is part of another, as width is of display_width, is two slips off. */
#define LEAST_PART	4
#define PART_SLIPS	2

bool is_our_overlay(const char *name)
{
	return strcmp(name, GPIO_OVERLAY) == 0 || strcmp(name, I2C_OVERLAY) == 0;
}

bool is_stock_overlay(const char *name)
{
	return strcmp(name, "hd44780-lcd") == 0 || strcmp(name, "hd44780-i2c-lcd") == 0;
}

/* How many letters must be added, dropped, changed or swapped to make @b of @a in lower case. */
static size_t count_slips(const char *a, const char *b)
{
	int height = (int)strnlen(a, MAX_NAME), width = (int)strnlen(b, MAX_NAME);
	uint8_t slips[MAX_NAME + 1][MAX_NAME + 1] = {};	/* between their first i and j letters */

	for (int i = 0; i <= height; i++) {
		for (int j = 0; j <= width; j++) {
			int least = i + j;

			if (i && j)
				least = MIN(MIN(slips[i - 1][j], slips[i][j - 1]) + 1,
					    slips[i - 1][j - 1] + (tolower((uint8_t)a[i - 1]) != b[j - 1]));
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				least = MIN(least, slips[i - 2][j - 2] + 1);
			slips[i][j] = least;
		}
	}
	return slips[height][width];
}

bool is_misspelling(const char *name, const char *right)
{
	int most = (int)strlen(right) / 4;

	return abs((int)strnlen(name, MAX_NAME) - (int)strlen(right)) <= most &&
	       (int)count_slips(name, right) <= most;
}

const struct parameter *find_parameter(const char *overlay, const char *name)
{
	for (const struct parameter *each = parameters; each->name; each++)
		if (strcmp(each->name, name) == 0 && (!overlay || strcmp(each->overlay, overlay) == 0))
			return each;
	return NULL;
}

const struct parameter *meant_parameter(const char *overlay, const char *name)
{
	const struct parameter *nearest;

	if (find_parameter(NULL, name))
		return find_parameter(overlay, name);
	nearest = nearest_parameter(overlay, name);
	return nearest && is_misspelling(name, nearest->name) ? nearest : NULL;
}

const struct parameter *nearest_parameter(const char *overlay, const char *name)
{
	const struct parameter *nearest = NULL;
	size_t least = MAX_NAME + 1;

	for (const struct parameter *each = parameters; each->name; each++) {
		size_t slips = least;

		if (strcmp(each->overlay, overlay) != 0)
			continue;
		if (is_misspelling(name, each->name))
			slips = count_slips(name, each->name);
		if (strlen(name) >= LEAST_PART && strlen(each->name) >= LEAST_PART &&
		    (strcasestr(each->name, name) || strcasestr(name, each->name)))
			slips = MIN(slips, PART_SLIPS);
		if (slips < least) {
			least = slips;
			nearest = each;
		}
	}
	return nearest;
}

bool is_close_to_parameter(const char *overlay, const char *name)
{
	const struct parameter *nearest = nearest_parameter(overlay, name);

	/* A name that only has one of ours within it, as bdaddr has addr, may be anyone's. */
	return nearest && (is_misspelling(name, nearest->name) || strcasestr(nearest->name, name) ||
			   starts_with(name, nearest->name));
}

static bool is_among(const char *word, const char *words)
{
	for (size_t size; *words; words += size + !!words[size]) {
		size = strcspn(words, " ");
		if (size == strlen(word) && strncmp(words, word, size) == 0)
			return true;
	}
	return false;
}

bool parameter_has_word(const struct parameter *parameter, const char *word)
{
	return word && is_among(word, parameter->words);
}

bool value_as_number(const char *value, unsigned long *number)
{
	uint32_t cell;
	char *end;

	if (!value || !*value)
		return false;
	cell = strtoull(value, &end, 0);
	if (!*end)
		*number = cell;
	return !*end;
}

bool value_as_flag(const char *value, bool *is_on)
{
	if (!value || is_among(value, "on yes y true up down"))
		*is_on = true;
	else if (!*value || is_among(value, "off no n false"))
		*is_on = false;
	else
		return false;
	return true;
}

bool has_good_escapes(const char *value)
{
	for (const char *at = value; (at = strchr(at, '\\')); at += 2) {
		if (!at[1] || !strchr("01234567abfnrtvx\\'\"", at[1]))
			return false;
		if (at[1] == 'x' && strspn(at + 2, "0123456789abcdefABCDEF") < 2)
			return false;
		if (at[1] > '3' && strspn(at + 1, "01234567") >= 3)
			return false;
	}
	return true;
}
