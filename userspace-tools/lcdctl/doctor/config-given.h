/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that a dtoverlay line gives, with the dtparam lines in its scope. */
#ifndef LCDCTL_CONFIG_GIVEN_H
#define LCDCTL_CONFIG_GIVEN_H

#include "boards.h"
#include "config/boot-config.h"

#define MAX_WIRES	20

/* Where a display is. No two can share a node, nor a bus and an address. */
struct site {
	const char *node;	/* or "" */
	const char *bus;	/* as i2c-path names it, or "" for the header's */
	unsigned long address;	/* or 0 */
};

/* Of two wires on one GPIO, the earlier in this list is the easier to move. */
enum wire_kind { WIRE_BY_DEFAULT, WIRE_AS_GIVEN, WIRE_HARDWARE_PWM, WIRE_BUS };

/* A wire to one of the Pi's own GPIOs. */
struct wire {
	const char *label;
	const char *parameter;	/* NULL for the bus */
	enum wire_kind kind;
	unsigned long gpio;
	bool is_sure;		/* no filter decides which GPIO it is */
};

struct given {
	const struct config_line *line;
	const struct config_line *last_line;	/* that has a parameter of the display's */
	struct site site;
	const char *board_name;			/* "" on GPIO lines */
	struct board_defaults board;
	unsigned long columns, rows;
	struct wire wires[MAX_WIRES];
	int wire_count;
	bool is_ours, is_i2c;
	bool is_sure;		/* of every parameter, as is_sure_of() is of one */
	bool is_undone;		/* by a later line */
	bool is_reported;	/* as undoing an earlier one */
};

struct given describe_given(const struct config_line *line);

/* The last line that has the parameter @name, or else the dtoverlay line. */
const struct config_line *line_with(const struct given *given, const char *name);

/* Whether that line counts whenever the dtoverlay line does. */
bool is_sure_of(const struct given *given, const char *name);
bool is_given(const struct given *given, const char *name);
const char *value_or(const struct config_line *line, const char *name, const char *usual);
/* As the firmware takes it, for which off is 0 and on is 1. */
unsigned long number_or(const struct config_line *line, const char *name, unsigned long usual);

bool share_node(const struct site *a, const struct site *b);
bool share_address(const struct site *a, const struct site *b);
/* Whether both are for the same display, on some model of Pi. */
bool may_clash(const struct given *a, const struct given *b);
/* Whether one's filter is sure to pass whenever the other's does. */
bool surely_meet(const struct given *a, const struct given *b);

#endif
