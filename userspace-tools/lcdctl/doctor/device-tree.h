/* SPDX-License-Identifier: GPL-2.0-only */
/* Which device has which of the header's GPIOs, in the device tree that the Pi has booted with. */
#ifndef LCDCTL_DEVICE_TREE_H
#define LCDCTL_DEVICE_TREE_H

#include <stdbool.h>

/* The most that any Pi's controller has. */
#define MAX_GPIOS	58

bool is_pi(void);

struct pin_owner {
	const char *name;	/* words that name the device, or NULL for none */
	bool is_displays_pwm;
};

/*
 * Fills in the owners, which must be zeroes. The displays, and the nodes that their overlays add,
 * own nothing. Returns false if the tree has no Pi's GPIO controller.
 */
bool find_pin_owners(struct pin_owner owners[MAX_GPIOS]);

/* Any other device that has a GPIO of the node that @link leads to; or NULL. Sets *@gpio to it. */
const char *find_rival(const char *link, int *gpio);

#endif
