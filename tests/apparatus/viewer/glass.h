/* SPDX-License-Identifier: GPL-2.0-only */
/* What a person would see on a simulated panel. */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stdint.h>

#include "interface.h"

#define GLASS_ROWS	4
#define GLASS_COLUMNS	40
#define CELL_HEIGHT	11

enum cell_kind {
	CELL_OFF,	/* not driven: display off, or a line that the mode leaves out */
	CELL_ROM,
	CELL_GLYPH,
};

struct cell {
	uint8_t kind;
	uint8_t code;			/* for CELL_ROM */
	uint8_t dots[CELL_HEIGHT];	/* for CELL_GLYPH */
	bool underline;
	bool blink;
};

/* Two that look the same compare equal as memory. */
struct glass {
	struct cell cells[GLASS_ROWS][GLASS_COLUMNS];
	bool tall;
};

void glass_from_chips(struct glass *glass, const struct panel_config *config,
		      const struct chip *chips);

/* Leaves the cursor aside. */
bool cells_match(const struct cell *a, const struct cell *b);

/*
 * ROM codes as they are, '@' for a glyph and '|' for a cell that is off, with a
 * newline between rows and no blanks at the end of a row or of the whole.
 */
const char *glass_text(const struct glass *glass, const struct panel_config *config);

#endif
