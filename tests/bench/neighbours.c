// SPDX-License-Identifier: GPL-2.0-only
/* What the driver costs others. */
#include "bench.h"
#include "guest.h"
#include "neighbours.h"

bool time_neighbours(void)
{
	bool holds = true;

	puts("\n| neighbours | measured | at most |\n|---|--:|--:|");
	for (const struct neighbour_case *one = neighbour_cases; one->what; one++) {
		double result;

		if (neighbour_obstacle(one->needs)) {
			printf("| %s | skipped: %s | %g |\n", one->what,
			       neighbour_obstacle(one->needs), one->most);
			continue;
		}
		result = one->measure(one->wiring);
		printf("| %s | %.2f | %g |\n", one->what, result, one->most);
		holds &= result <= one->most;
	}
	return holds;
}
