/* SPDX-License-Identifier: GPL-2.0-only */
/* The [filters] of config.txt: on which machines a line counts. */
#ifndef LCDCTL_BOOT_FILTER_H
#define LCDCTL_BOOT_FILTER_H

#include <stdbool.h>

#define PI_MODELS	18

struct filter {
	/* A bit for each model of Pi that this machine may be, and that passes. */
	unsigned int models;
	/* Identifies the last filter in force that cannot be judged, such as [gpio4=1]; or 0. */
	unsigned int condition;
	bool is_none;
};

/* The filter after [all]: one model if this machine is a known Pi, and else every model. */
struct filter filter_of_machine(void);

/* Takes in a line such as [pi4]. @serial must differ for each such line, and not be 0. */
void filter_apply(struct filter *filter, const struct filter *machine, const char *line,
		  unsigned int serial);

/* Whether @b is sure to pass whenever @a does. */
bool filter_implies(const struct filter *a, const struct filter *b);

/* Whether every model that passes is a Compute Module, which has more GPIOs than a header. */
bool filter_is_for_modules(const struct filter *filter);
bool filter_passes_pi5(const struct filter *filter);
bool filter_passes_older_pi(const struct filter *filter);

#endif
