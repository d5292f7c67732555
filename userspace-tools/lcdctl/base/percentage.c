// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "percentage.h"

/* Reads the decimal that ends at @end, but for blanks. Returns where it begins, or NULL. */
static const char *decimal_before(const char *line, const char *end, double *value)
{
	char digits[32], *rest;
	const char *start;

	while (end > line && strchr(" \t\xc2\xa0", end[-1]))
		end--;
	for (start = end; start > line && strchr("0123456789.,", start[-1]); )
		start--;
	if (start == end || end - start >= (int)sizeof(digits) ||
	    (start > line && start[-1] == '-'))
		return NULL;

	*stpncpy(digits, start, end - start) = '\0';
	rest = strchr(digits, ',');
	if (rest)
		*rest = '.';
	*value = strtod(digits, &rest);
	return *rest ? NULL : start;
}

bool find_percentage(const char *line, double *percent)
{
	const char *sign = strrchr(line, '%'), *start;
	double seconds;

	line += strspn(line, " \t");
	start = decimal_before(line, sign ?: line + strlen(line), percent);
	/* With --timer, pv puts the time first. */
	return start && (sign || start == line || decimal_before(line, start, &seconds) == line);
}
