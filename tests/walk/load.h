/* SPDX-License-Identifier: GPL-2.0-only */
/* What the walk and the search take from their command lines. */
#ifndef LOAD_H
#define LOAD_H

#include <dlfcn.h>
#include <stdlib.h>

#include "check.h"
#include "subject.h"

static inline const struct subject *load_subject(const char *path)
{
	void *library = dlopen(path, RTLD_NOW);

	if (!library)
		FAIL("%s", dlerror());
	return dlsym(library, "subject");
}

static inline unsigned int number_in(const char *text)
{
	char *end;
	unsigned long number = strtoul(text, &end, 10);

	if (end == text || *end)
		FAIL("'%s' is not a number", text);
	return number;
}

#endif
