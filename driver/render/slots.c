// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/minmax.h>

#include "slots.h"
#include "text/glyph.h"

/* Why a shape would rather not have a slot, from the best slot to the worst. */
enum textlcd_cost {
	COST_KEPT_FOR_PARTS,
	COST_NEVER_USED,
	COST_OUT_OF_SIGHT,	/* its old shape would have to be sent again */
	COST_ON_THE_GLASS,	/* its old cells must change first */
	COST_BORROWED,		/* from a user glyph, which may want it back */
	COST_BORROWED_ON_THE_GLASS,
	COST_OUSTS_A_BLOCK,
	COST_OUSTS_A_LETTER,
	COST_FORBIDDEN,
};

/**
 * struct textlcd_sharing - the slots of one image while they are given out
 * @slots: the result
 * @demand: what is in sight
 * @rom: the enum textlcd_rom that the shapes are drawn for
 * @step: how many slots a shape fills
 * @was_in_sight: @slots->in_sight of the last image
 * @was_in_use: textlcd_slots_in_use() of the last image
 * @holders: for each slot, the claim that has it, or NULL
 * @ousted: for each slot, the claim that it showed until it was taken just now, or NULL
 */
struct textlcd_sharing {
	struct textlcd_slots *slots;
	struct textlcd_demand *demand;
	u8 rom;
	u8 step;
	u8 was_in_sight;
	u8 was_in_use;
	struct textlcd_claim *holders[HD44780_SLOTS];
	struct textlcd_claim *ousted[HD44780_SLOTS];
};

#define for_each_slot(slot, sharing) \
	for ((slot) = 0; (slot) < HD44780_SLOTS; (slot) += (sharing)->step)

struct textlcd_claim *textlcd_demand_find(struct textlcd_demand *demand, u16 shape)
{
	unsigned int i;

	for (i = 0; i < demand->count; i++)
		if (demand->claims[i].shape == shape)
			return &demand->claims[i];
	return NULL;
}

void textlcd_demand_add(struct textlcd_demand *demand, u8 address, u16 shape,
			enum textlcd_rank rank)
{
	struct textlcd_claim *claim = textlcd_demand_find(demand, shape);

	if (!claim) {
		if (demand->count == ARRAY_SIZE(demand->claims))
			return;
		claim = &demand->claims[demand->count++];
		*claim = (struct textlcd_claim){ shape, rank, TEXTLCD_NO_SLOT };
	}
	claim->rank = min_t(u8, claim->rank, rank);
	demand->has_parts |= rank == TEXTLCD_RANK_PART;
	demand->claim_at[address % HD44780_DDRAM_SIZE] = claim - demand->claims + 1;
}

static u32 owner_of(const struct textlcd_sharing *sharing, u16 shape)
{
	return (u32)shape << TEXTLCD_OWNER_SHIFT | sharing->rom;
}

static void give(struct textlcd_sharing *sharing, unsigned int slot, struct textlcd_claim *claim)
{
	claim->slot = slot;
	sharing->holders[slot] = claim;
	sharing->slots->owners[slot] = owner_of(sharing, claim->shape);
	sharing->slots->in_sight |= BIT(slot);
}

static void oust(struct textlcd_sharing *sharing, unsigned int slot)
{
	struct textlcd_claim *holder = sharing->holders[slot];

	if (!holder)
		return;
	holder->slot = TEXTLCD_NO_SLOT;
	holder->rank = min_t(u8, holder->rank, TEXTLCD_RANK_OUSTED);
	sharing->holders[slot] = NULL;
	if (sharing->was_in_sight & BIT(slot))
		sharing->ousted[slot] = holder;
	sharing->slots->in_sight &= ~BIT(slot);
}

/* Each shape in sight begins with the slot that holds it already. */
static void keep_slots(struct textlcd_sharing *sharing)
{
	u32 *owners = sharing->slots->owners;
	unsigned int slot;

	for_each_slot(slot, sharing) {
		u16 shape = textlcd_owner_shape(owners[slot]);
		struct textlcd_claim *claim = textlcd_demand_find(sharing->demand, shape);

		if (owners[slot] == TEXTLCD_OWNER_USER)
			owners[slot] = TEXTLCD_OWNER_NONE;
		else if (claim && claim->slot == TEXTLCD_NO_SLOT &&
			 owners[slot] == owner_of(sharing, shape))
			give(sharing, slot, claim);
	}
}

/* A shape stays a loser until it leaves sight or finds a slot, or its rival has gone. */
static void recall_losers(struct textlcd_sharing *sharing)
{
	struct textlcd_slots *slots = sharing->slots;
	unsigned int slot;

	for_each_slot(slot, sharing) {
		struct textlcd_claim *claim = textlcd_demand_find(sharing->demand,
								  slots->losers[slot]);
		bool has_rival = slots->lost_to_parts & BIT(slot) ? sharing->demand->has_parts :
								    slots->defined & BIT(slot);

		if (!claim || claim->slot != TEXTLCD_NO_SLOT || !has_rival) {
			slots->losers[slot] = 0;
			slots->lost_to_parts &= ~BIT(slot);
		} else if (claim->rank != TEXTLCD_RANK_PART) {
			claim->rank = TEXTLCD_RANK_LOSER;
		}
	}
}

static void remember_losers(struct textlcd_sharing *sharing)
{
	struct textlcd_slots *slots = sharing->slots;
	unsigned int slot;

	for_each_slot(slot, sharing) {
		const struct textlcd_claim *claim = sharing->ousted[slot];

		if (!claim || claim->slot != TEXTLCD_NO_SLOT || slots->losers[slot])
			continue;
		slots->losers[slot] = claim->shape;
		if (sharing->holders[slot])
			slots->lost_to_parts |= BIT(slot);
	}
}

/* What @slot costs any shape, if no cell of the new image shows it. */
static enum textlcd_cost cost_of_vacant(const struct textlcd_sharing *sharing, unsigned int slot)
{
	if (sharing->slots->defined & BIT(slot))
		return sharing->was_in_sight & BIT(slot) ? COST_BORROWED_ON_THE_GLASS :
							   COST_BORROWED;
	if (sharing->was_in_use & BIT(slot))
		return COST_ON_THE_GLASS;
	return sharing->slots->owners[slot] ? COST_OUT_OF_SIGHT : COST_NEVER_USED;
}

static enum textlcd_cost cost_to_part(const struct textlcd_sharing *sharing, unsigned int slot)
{
	const struct textlcd_claim *holder = sharing->holders[slot];

	if ((sharing->demand->glyphs & BIT(slot)) || (holder && holder->rank == TEXTLCD_RANK_PART))
		return COST_FORBIDDEN;
	if (holder)
		return holder->rank == TEXTLCD_RANK_BLOCK ? COST_OUSTS_A_BLOCK :
							    COST_OUSTS_A_LETTER;
	if (sharing->slots->lost_to_parts & BIT(slot))
		return COST_KEPT_FOR_PARTS;
	return cost_of_vacant(sharing, slot);
}

static enum textlcd_cost cost_to_other(const struct textlcd_sharing *sharing, unsigned int slot,
				       const struct textlcd_claim *claim)
{
	enum textlcd_cost cost = cost_of_vacant(sharing, slot);

	if ((sharing->slots->in_sight & BIT(slot)) || sharing->slots->losers[slot])
		return COST_FORBIDDEN;
	/* A shape that has lost one slot takes none that it could lose again. */
	if (claim->rank == TEXTLCD_RANK_LOSER &&
	    (cost >= COST_BORROWED || sharing->demand->has_parts))
		return COST_FORBIDDEN;
	/* To swap slots with a spinner's glyphs would show the plain letter at each turn. */
	if (cost == COST_BORROWED_ON_THE_GLASS && claim->rank == TEXTLCD_RANK_OUSTED)
		return COST_FORBIDDEN;
	return cost;
}

static void serve(struct textlcd_sharing *sharing, struct textlcd_claim *claim)
{
	enum textlcd_cost cost, best_cost = COST_FORBIDDEN;
	unsigned int slot, best = 0;

	for_each_slot(slot, sharing) {
		cost = claim->rank == TEXTLCD_RANK_PART ? cost_to_part(sharing, slot) :
							  cost_to_other(sharing, slot, claim);
		/* Borrow the last of equal slots, as programs use their first glyphs most. */
		if (cost < best_cost || (cost == best_cost && cost >= COST_BORROWED)) {
			best_cost = cost;
			best = slot;
		}
	}
	if (best_cost != COST_FORBIDDEN) {
		oust(sharing, best);
		give(sharing, best, claim);
	}
}

/* Serves the claims that have no slot, in the order of their cells, if their rank is in @ranks. */
static void serve_ranks(struct textlcd_sharing *sharing, unsigned int ranks)
{
	unsigned int address;

	for (address = 0; address < HD44780_DDRAM_SIZE; address++) {
		struct textlcd_claim *claim = textlcd_demand_at(sharing->demand, address);

		if (claim && claim->slot == TEXTLCD_NO_SLOT && (ranks & BIT(claim->rank)))
			serve(sharing, claim);
	}
}

void textlcd_slots_share(struct textlcd_slots *slots, struct textlcd_demand *demand,
			 const struct textlcd_screen *screen)
{
	struct textlcd_sharing sharing = {
		.slots = slots,
		.demand = demand,
		.rom = screen->settings.rom,
		.step = textlcd_screen_slots_per_glyph(screen),
		.was_in_sight = slots->in_sight,
		.was_in_use = textlcd_slots_in_use(slots),
	};
	unsigned int slot, rank, needed = demand->count;
	u8 defined = 0, reclaimed = demand->glyphs;
	bool is_short;

	for_each_slot(slot, &sharing) {
		if (textlcd_glyph_is_defined(screen, slot)) {
			defined |= BIT(slot);
			needed++;
		}
	}
	/* While there are slots for all, a new glyph moves into its own before it is in sight. */
	is_short = needed * sharing.step > HD44780_SLOTS;
	if (!is_short)
		reclaimed |= defined & ~slots->defined;
	slots->defined = defined;
	slots->in_sight = 0;

	keep_slots(&sharing);
	recall_losers(&sharing);
	for_each_slot(slot, &sharing)
		if (reclaimed & BIT(slot))
			oust(&sharing, slot);
	slots->in_sight |= demand->glyphs;

	if (is_short) {
		serve_ranks(&sharing, BIT(TEXTLCD_RANK_PART));
		/* A loser that is now a part has a slot again, so none is kept for its rival. */
		recall_losers(&sharing);
		for (rank = TEXTLCD_RANK_PART + 1; rank < TEXTLCD_RANKS; rank++)
			serve_ranks(&sharing, BIT(rank));
	} else if (demand->count) {
		serve_ranks(&sharing, BIT(TEXTLCD_RANKS) - 1);
	}
	remember_losers(&sharing);

	for_each_slot(slot, &sharing)
		if ((defined & BIT(slot)) && !sharing.holders[slot])
			slots->owners[slot] = TEXTLCD_OWNER_USER;
}
