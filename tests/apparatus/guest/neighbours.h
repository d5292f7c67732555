/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display costs the other devices and programs of its machine, and they it. */
#ifndef GUEST_NEIGHBOURS_H
#define GUEST_NEIGHBOURS_H

/* What a kernel must have for a measure to mean anything. */
enum neighbour_need {
	NEEDS_NOTHING,
	NEEDS_PREEMPTION,
	NEEDS_TIMER,
	NEEDS_PLATE,
};

/**
 * struct neighbour_case - one measure
 * @what: it is, with its unit
 * @measure: attaches @wiring, measures and detaches
 * @wiring: from rig/displays.dtsi
 * @most: the floor
 * @needs: what the kernel must have
 */
struct neighbour_case {
	const char *what;
	double (*measure)(const char *wiring);
	const char *wiring;
	double most;
	enum neighbour_need needs;
};

/* The last has no @what. */
extern const struct neighbour_case neighbour_cases[];

/* Why this kernel does not meet @need, or NULL if it does. */
const char *neighbour_obstacle(enum neighbour_need need);

#endif
