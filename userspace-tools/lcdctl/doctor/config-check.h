/* SPDX-License-Identifier: GPL-2.0-only */
/* The mistakes in config.txt that the firmware would pass over in silence. Each is a finding. */
#ifndef LCDCTL_CONFIG_CHECK_H
#define LCDCTL_CONFIG_CHECK_H

#include "config-given.h"

struct running_display {
	struct site site;
	unsigned long columns, rows;
};

/* config-lines.c: what is wrong with a line by itself. */
void check_lines(const struct boot_config *config);

/* config-displays.c: what is wrong with the displays that the lines give. @running may be NULL. */
void check_displays(const struct boot_config *config, const struct running_display *running);

/* config-presence.c: whether there will be a display at all. */

void check_filters(const struct boot_config *config);
/* Reports a file that names no display. */
void check_presence(const struct boot_config *config);
void check_overlay_files(const struct boot_config *config);
void check_bus(const struct boot_config *config, const struct given *given);

/* config-limits.c: what the driver will refuse. */
void check_limits(const struct given *given);

/* config-pwms.c: whether its hardware PWMs suit this Pi. */
void check_pwms(const struct boot_config *config, const struct given *given);

/* config-pins.c: the GPIOs of the displays up to @end. */

void check_pins(const struct given *displays, const struct given *end);
/* So that a user can hold each against the real one. */
void print_wirings(const struct boot_config *config, const struct given *displays,
		   const struct given *end);

/* config-cures.c: what a finding says. */

/* Firmware cuts a line after so many characters. */
#define OLD_LINE_LIMIT	78
#define LINE_LIMIT	98

/* A problem if it @is_sure, and else a note. */
void report_line(const struct config_line *line, bool is_sure, const char *cause, const char *cure);
/* How a finding on @line names @other. */
const char *mention(const struct config_line *line, const struct config_line *other);

/* Whether a dtparam line has a parameter of ours, misspelt or not; or a dtoverlay line is ours. */
bool is_our_line(const struct config_line *line);

/* As it is printed to be pasted. */
const char *assignment_text(const char *name, const char *value);
/* Prints the assignments from @first on, as lines for @overlay that are short enough. */
void print_lines(const char *overlay, bool with_dtoverlay_line, const struct assignment *first);

/* Prints lines that have the parameters of all the @count dtoverlay @lines and of their scopes. */
void print_merged(const struct config_line * const *lines, int count);
/* Whether print_merged() takes @line in. It leaves out a dtparam line with a filter of its own. */
bool is_merged(const struct config_line *line);

#endif
