/* SPDX-License-Identifier: GPL-2.0-only */
/* The compiled overlays, where the firmware looks for them beside config.txt. */
#ifndef LCDCTL_BOOT_OVERLAYS_H
#define LCDCTL_BOOT_OVERLAYS_H

#include "boot-config.h"

enum answer { NO, YES, UNKNOWN };

/* Leaves only those that have overlays of their own, and each directory once. */
void drop_unused_os_prefixes(struct boot_config *config);

/* The path of @overlay's file. If the firmware may try several, one that is missing is given. */
const char *overlay_path(const struct boot_config *config, const char *overlay);
/* Whether that file has these @bytes. UNKNOWN if it cannot be read. */
enum answer overlay_has(const struct boot_config *config, const char *overlay, const void *bytes,
			size_t size);

#endif
