/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's checks of the running machine. They report through findings.h. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "config/boot-config.h"
#include "display/display.h"

/* For a @display that the driver does not have: finds at least one problem. */
void explain_absence(const struct display *display, const struct boot_config *config);
/* For a @display that the driver has. */
void examine_display(struct display *display);

#endif
