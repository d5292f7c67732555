/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading the Raspberry Pi's config.txt, with the files that it includes, as bytes. */
#ifndef LCDCTL_BOOT_CONFIG_H
#define LCDCTL_BOOT_CONFIG_H

#include "boot-filter.h"

/* A parameter on a line. */
struct assignment {
	const char *name;
	const char *value;	/* NULL if it has no = */
	struct assignment *next;
};

/* A dtoverlay or a dtparam line, or another that may have been meant for the display. */
struct config_line {
	const char *file;
	unsigned long number;
	const char *text;
	size_t length;			/* without a comment after it */
	bool has_comment, has_blanks;
	struct filter filter;
	const char *overlay;		/* NULL on a dtparam line, and "" after a bare dtoverlay= */
	struct assignment *assignments;
	const char *correction;		/* what was surely meant, if the firmware ignores it */
	/* The dtoverlay line that its parameters go to: itself, an earlier one or NULL. */
	struct config_line *scope;
	struct config_line *next, *next_in_scope;
	struct config_line *last_in_scope;	/* of a dtoverlay line */
};

struct os_prefix {
	const char *text;
	struct os_prefix *next;
};

struct boot_config {
	const char *path, *directory;
	struct filter machine;
	struct config_line *lines;
	/* These three ignore filters, as the next boot may pass others than this one did. */
	const char *our_overlay;	/* the last of ours that is named, or NULL */
	const char *overlay_prefix;
	struct os_prefix *os_prefixes;	/* those that have overlays of their own */

	/* Each of these is NULL if there is none. */
	const char *refusal;		/* why some of it was not read */
	const char *missing_include;	/* the place and name of one that is not there */
	const char *utf16_file;		/* one that is saved so */
	const char *marked_file;	/* one with a byte-order mark straight before a setting */
};

/* The config.txt of this machine's boot partition, which need not exist. */
const char *boot_config_path(void);

/* Returns false, with errno set, if there is no file to read. It lasts as text_of()'s results do. */
bool boot_config_read(struct boot_config *config, const char *path);

/* As "config.txt, line 7". */
const char *place_of(const struct config_line *line);
/* @text with each control and each byte beyond ASCII as \xHH, which the firmware reads back. */
const char *spelled_out(const char *text);

#endif
