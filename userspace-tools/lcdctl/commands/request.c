// SPDX-License-Identifier: GPL-2.0-only
#include "base/options.h"
#include "request.h"

void run_request(struct display *display, int argc, char **argv, unsigned long request)
{
	take_no_options(argc, argv);
	count_arguments(argc, argv, 0, 0);
	display_open(display, true);
	display_ioctl(display, request, NULL);
	display_sync(display);
}
