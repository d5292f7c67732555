/* SPDX-License-Identifier: GPL-2.0-only */
/* Who has each of a controller's glyph slots. Documentation/characters.md has the rules. */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include <linux/types.h>

#include "text/screen.h"

#define TEXTLCD_NO_SLOT		(-1)

/* The owner of a slot is one of these, or a shape as drawn for one ROM. */
#define TEXTLCD_OWNER_NONE	0
#define TEXTLCD_OWNER_USER	1
#define TEXTLCD_OWNER_SHIFT	8

/* The shape of @owner, or 0 if it is no shape. */
static inline u16 textlcd_owner_shape(u32 owner)
{
	return owner >> TEXTLCD_OWNER_SHIFT;
}

/* When slots are short, shapes that have none are served in this order. */
enum textlcd_rank {
	TEXTLCD_RANK_PART,	/* of a big digit */
	TEXTLCD_RANK_OUSTED,	/* a user glyph has just taken its slot */
	TEXTLCD_RANK_LETTER,	/* or any other sign or picture */
	TEXTLCD_RANK_BLOCK,	/* of a bar, for which a neighbouring block will do */
	TEXTLCD_RANK_LOSER,	/* see struct textlcd_slots */
	TEXTLCD_RANKS,
};

/* A shape that is in sight, with its enum textlcd_rank and its slot or TEXTLCD_NO_SLOT. */
struct textlcd_claim {
	u16 shape;
	u8 rank;
	s8 slot;
};

/**
 * struct textlcd_demand - what one image needs slots for
 * @glyphs: a bit for the slot of each user glyph that is in sight
 * @has_parts: one of @claims is for a part of a big digit
 * @count: how many @claims there are
 * @claim_at: for each DDRAM address, the number of its claim counting from 1, or 0
 * @claims: one for each different shape
 */
struct textlcd_demand {
	u8 glyphs;
	bool has_parts;
	u8 count;
	u8 claim_at[HD44780_DDRAM_SIZE];
	struct textlcd_claim claims[2 * HD44780_LINE_LENGTH];
};

/**
 * struct textlcd_slots - what is remembered from one image to the next
 * @owners: who has each slot. A shape that goes out of sight keeps its slot
 *	until another needs it, and so is not sent again if it comes back.
 * @losers: for each slot, a shape that lost it and is still in sight without one, or 0.
 *	Such a slot is kept for whatever took it, or a blinking glyph would make a letter flicker.
 * @lost_to_parts: a bit for each of @losers that lost to a part, not to a user glyph
 * @defined: a bit for the slot of each user glyph, in sight or not
 * @in_sight: a bit for each slot that a cell shows
 */
struct textlcd_slots {
	u32 owners[HD44780_SLOTS];
	u16 losers[HD44780_SLOTS];
	u8 lost_to_parts;
	u8 defined;
	u8 in_sight;
};

/* A bit for each slot whose dots matter: a cell shows it, or a user glyph has it. */
static inline u8 textlcd_slots_in_use(const struct textlcd_slots *slots)
{
	return slots->in_sight | slots->defined;
}

/* Records that the cell at @address shows @shape. */
void textlcd_demand_add(struct textlcd_demand *demand, u8 address, u16 shape,
			enum textlcd_rank rank);

/* The claim for @shape, or NULL if the shape is not in sight. */
struct textlcd_claim *textlcd_demand_find(struct textlcd_demand *demand, u16 shape);

/* The claim of the cell at @address, or NULL if the cell shows no drawn shape. */
static inline struct textlcd_claim *textlcd_demand_at(struct textlcd_demand *demand, u8 address)
{
	u8 number = demand->claim_at[address % HD44780_DDRAM_SIZE];

	return number ? &demand->claims[number - 1] : NULL;
}

/* Gives out @slots for a new image, and sets the slot of each claim in @demand. */
void textlcd_slots_share(struct textlcd_slots *slots, struct textlcd_demand *demand,
			 const struct textlcd_screen *screen);

#endif
