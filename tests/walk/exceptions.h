/* SPDX-License-Identifier: GPL-2.0-only */
/* The wrong results of the last release that today's code corrects. */
#ifndef EXCEPTIONS_H
#define EXCEPTIONS_H

#include "subject.h"

/* Whether @trip, whose last step is the first on which @today and @release differ, is such a one. */
bool is_exception(const struct trip *trip, const struct subject *today,
		  const struct subject *release);

#endif
