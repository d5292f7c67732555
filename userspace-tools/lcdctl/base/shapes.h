/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyph files: shapes drawn in text, or rows of numbers as editors and programs have them. */
#ifndef LCDCTL_SHAPES_H
#define LCDCTL_SHAPES_H

#include "errors.h"
#include "strings.h"

#define MAX_SHAPES	8
#define MAX_SHAPE_ROWS	16

struct shapes {
	int count;
	uint8_t rows[MAX_SHAPES][MAX_SHAPE_ROWS];
	bool has_slots;		/* the file names one for each shape */
	int slots[MAX_SHAPES];
};

enum shape_format {
	SHAPE_TEXT,
	SHAPE_HEX,
	SHAPE_BINARY,
};

/* @text is as text_read() gives it. Each shape has @height rows. */
bool shapes_parse(const char *text, int height, struct shapes *shapes, struct problem *problem);

/* In a form that shapes_parse() reads. */
void shape_format(struct string *text, const uint8_t *rows, int height, enum shape_format format);

#endif
