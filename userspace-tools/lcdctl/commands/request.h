/* SPDX-License-Identifier: GPL-2.0-only */
/* The whole of a command that takes no arguments and makes one ioctl. */
#ifndef LCDCTL_REQUEST_H
#define LCDCTL_REQUEST_H

#include "display/display.h"

void run_request(struct display *display, int argc, char **argv, unsigned long request);

#endif
