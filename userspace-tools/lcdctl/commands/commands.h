/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands, each in a file of its name. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "base/options.h"
#include "display/display.h"

struct command {
	const char *name, *arguments, *summary;
	const char *help;	/* on its options and arguments, or NULL */
	/* Gets its name as argv[0], opens the display, and dies if it fails. */
	void (*run)(struct display *display, int argc, char **argv);
};

extern const struct command
	command_print, command_clear, command_show, command_cursor, command_glyph, command_bar,
	command_big, command_messages, command_contrast, command_backlight, command_scroll,
	command_set, command_info, command_resync, command_test, command_doctor;

#endif
