/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's pure half on the host, from bytes to a simulated chip's glass. */
#ifndef PIPELINE_H
#define PIPELINE_H

#include "glass.h"
#include "render/update.h"
#include "text/dialect.h"
#include "text/glyph.h"
#include "text/terminal.h"

#define PIPELINE_LAYOUTS	10
#define PIPELINE_ROMS		(TEXTLCD_ROM_ST7032 + 1)
#define PIPELINE_OVERFLOWS	(TEXTLCD_OVERFLOW_WORDS + 1)

struct pipeline {
	struct textlcd_screen screen;
	struct textlcd_stream stream;
	struct textlcd_terminal terminal;
	struct textlcd_view view;
	struct textlcd_frame frame;
	struct textlcd_glass believed[TEXTLCD_MAX_CHIPS];
	u8 function;
	s64 now;
	unsigned int steps;	/* of the last show */

	struct panel_config config;
	struct chip chips[PANEL_CHIPS];
	struct glass glass;
	struct textlcd_row_memory *memory[TEXTLCD_MAX_ROWS];	/* apart, for ASan to watch */
};

/* @variant chooses the layout, ROM, dialect and overflow; any number will do. @pipeline is static. */
void pipeline_init(struct pipeline *pipeline, unsigned int variant);
/* With any layout whose rows are placed, and no settings. */
void pipeline_init_as(struct pipeline *pipeline, const struct textlcd_layout *layout);

/* As a program does it: what a full row refuses is skipped. */
void pipeline_write(struct pipeline *pipeline, const void *bytes, size_t size);
void pipeline_write_terminal(struct pipeline *pipeline, const void *bytes, size_t size);
/* Closes the file, and opens another. */
void pipeline_reopen(struct pipeline *pipeline, bool truncate);

/*
 * Brings the glass up to date, and fails the test unless the chips then show the
 * view, and showed no wrong shape and no stray cursor on the way.
 */
void pipeline_show(struct pipeline *pipeline, struct textlcd_span doubted);

#endif
