/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. Each gets its name as argv[0], opens the display, and dies if it fails. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "display/display.h"

/* cmd-print.c */
void cmd_print(struct display *display, int argc, char **argv);
/* Adds @text as the driver is to get it, or dies if the display cannot take it. */
void prepare_text(const struct display *display, struct string *bytes, const char *text,
		  size_t size, bool escapes);

/* cmd-screen.c */
void cmd_clear(struct display *display, int argc, char **argv);
void cmd_cursor(struct display *display, int argc, char **argv);
void cmd_show(struct display *display, int argc, char **argv);
void cmd_resync(struct display *display, int argc, char **argv);

/* cmd-settings.c */
void cmd_info(struct display *display, int argc, char **argv);
void cmd_set(struct display *display, int argc, char **argv);
void cmd_contrast(struct display *display, int argc, char **argv);
void cmd_scroll(struct display *display, int argc, char **argv);

/* Each in a file of its own */
void cmd_backlight(struct display *display, int argc, char **argv);
void cmd_bar(struct display *display, int argc, char **argv);
void cmd_big(struct display *display, int argc, char **argv);
void cmd_glyph(struct display *display, int argc, char **argv);
void cmd_messages(struct display *display, int argc, char **argv);
void cmd_test(struct display *display, int argc, char **argv);
void cmd_doctor(struct display *display, int argc, char **argv);

/* memory-test.c: says what it finds, and returns whether all is well. */
bool test_memory(const struct display *display);

#endif
