/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A test's hands and eyes. A test attaches a wiring from rig/displays.dtsi, uses
 * the driver as a program would, and looks at the simulated glass. After every
 * test the displays are removed; a breach of the bus timing or a kernel warning
 * then fails it.
 */
#ifndef GUEST_PANEL_H
#define GUEST_PANEL_H

#include <stdbool.h>
#include <stdint.h>

#include "check.h"
#include "glass.h"
#include "interface.h"

/* The panel that a wiring describes, with the slowest oscillator for it. Selects that panel. */
struct panel_config wiring_of(const char *name);

/* Which panel the functions below act on. */
void select_panel(int number);

/* Fits a panel and attaches the wiring. Returns its /dev/lcd*, open to read and write. */
int attach(const char *name);
int attach_to(const char *name, const struct panel_config *config);
/* The same with the in-tree driver, write-only. Skips the test if there is none. */
int attach_in_tree(const char *name, const struct panel_config *config);
void detach(void);

/* The steps of attach(). */
void panel_fit(const struct panel_config *config);
void add_device(const char *name);
int open_display(int flags);
/* In the place of add_device(), for a node of that name that the device tree already has. */
void expect_device(const char *name);

/* The selected panel's display: "lcd", "lcd1" and so on. NULL if nothing is bound. */
const char *display_name(void);

int panel_ioctl(unsigned long request, const void *argument);
struct panel_state panel_state(void);
void panel_alter(const struct panel_config *config);
void panel_set_chips(const struct chip *chips);
void panel_arm_fault(struct panel_fault fault);
void panel_set_unplugged(bool unplugged);
void panel_power_cut(void);
/* Zeroes the counts and starts the log of events again. */
void panel_mark(void);
/* Breaches that a fault caused are not the driver's. */
void panel_forgive(void);
/* Prints any breaches, and returns whether there were none. */
bool panel_is_unbreached(void);

/* As it is now: fsync() first. The result lasts until the next call. */
const struct glass *look(void);
const char *look_text(void);

/* See glass_text() for the form of @text. */
#define CHECK_GLASS(text) CHECK_STR(look_text(), text)
#define CHECK_SHOWS(lcd, text) (CHECK_OK(fsync(lcd)), CHECK_GLASS(text))

/* The cell with a cursor as 100 * row + column, or -1. Fails if there are two. */
int cursor_on(const struct glass *glass);

/* Goes through all that the chips have executed since the mark, one event at a time. */
struct replay {
	struct panel_config config;
	struct chip chips[PANEL_CHIPS];
	struct glass glass;		/* after the event */
	struct panel_event event;
	const struct panel_event *next, *end;
};

void replay_start(struct replay *replay);
bool replay_step(struct replay *replay);

/* Events since the mark of one type and, unless @byte is negative, with one byte. */
int count_events(enum panel_event_type type, int byte);

#endif
