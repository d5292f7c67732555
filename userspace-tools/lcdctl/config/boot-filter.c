// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "base/files.h"
#include "base/strings.h"
#include "boot-filter.h"

/* A name that begins with another comes before it. */
static const struct {
	const char *name;	/* as in the device tree, after "Raspberry Pi " */
	const char *filters;
} models[PI_MODELS] = {
	{ "500", "[pi500][pi5]" },
	{ "5 ", "[pi5]" },
	{ "Compute Module 5", "[cm5][pi5]" },
	{ "400", "[pi400][pi4]" },
	{ "4 ", "[pi4]" },
	{ "Compute Module 4S", "[cm4s][pi4]" },
	{ "Compute Module 4", "[cm4][pi4]" },
	{ "3 Model A", "[pi3+][pi3]" },
	{ "3 Model B Plus", "[pi3+][pi3]" },
	{ "3 Model B Rev", "[pi3]" },
	{ "Compute Module 3 Plus", "[cm3+][pi3+][pi3]" },
	{ "Compute Module 3 Rev", "[cm3][pi3]" },
	{ "2 ", "[pi2]" },
	{ "Model ", "[pi1]" },
	{ "Compute Module Rev", "[cm1][pi1]" },
	{ "Zero 2", "[pi02][pi0w][pi0]" },
	{ "Zero W", "[pi0w][pi0]" },
	{ "Zero Rev", "[pi0]" },
};

static unsigned int models_that_see(const char *filter)
{
	unsigned int bits = 0;

	for (int i = 0; i < PI_MODELS; i++)
		if (strcasestr(models[i].filters, filter))
			bits |= 1U << i;
	return bits;
}

struct filter filter_of_machine(void)
{
	const char *name = read_small_file(DEVICE_TREE "/model") ?: "";

	name = skip_prefix(name, "Raspberry Pi ");
	for (int i = 0; name && i < PI_MODELS; i++)
		if (skip_prefix(name, models[i].name))
			return (struct filter){ .models = 1U << i };
	return (struct filter){ .models = (1U << PI_MODELS) - 1 };
}

/* A model's filter replaces another model's. Filters of other types add to it, until [all]. */
void filter_apply(struct filter *filter, const struct filter *machine, const char *line,
		  unsigned int serial)
{
	const char *name = text_of("%.*s]", (int)strcspn(line, "]"), line);

	if (strcasecmp(name, "[all]") == 0) {
		*filter = *machine;
	} else if (filter->is_none || strcasecmp(name, "[none]") == 0) {
		*filter = (struct filter){ .is_none = true };
	} else if (models_that_see(name)) {
		filter->models = machine->models & models_that_see(name);
	} else {
		filter->condition = serial;
		if (skip_prefix(name, "[pi") || skip_prefix(name, "[cm") ||
		    skip_prefix(name, "[board-type"))
			filter->models = machine->models;
	}
}

bool filter_implies(const struct filter *a, const struct filter *b)
{
	return !(a->models & ~b->models) && (!b->condition || a->condition == b->condition);
}

bool filter_is_for_modules(const struct filter *filter)
{
	return !(filter->models & ~models_that_see("[cm"));
}

bool filter_passes_pi5(const struct filter *filter)
{
	return filter->models & models_that_see("[pi5]");
}

bool filter_passes_older_pi(const struct filter *filter)
{
	return filter->models & ~models_that_see("[pi5]");
}
