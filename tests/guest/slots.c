// SPDX-License-Identifier: GPL-2.0-only
/* What the glass shows when the eight glyph slots run short. */
#include "guest.h"

/* How many rows of the cell are dark from the bottom up. */
static int height_of(const struct cell *cell)
{
	int height = 0;

	if (cell->kind != CELL_GLYPH)
		return cell->code == 0xff ? 8 : cell->code == '_' ? 1 : cell->code == ' ' ? 0 : -1;
	while (height < 8 && cell->dots[7 - height] == 0x1f)
		height++;
	return height;
}

TEST(slots_a_block_without_one_shows_as_the_nearest_and_a_tie_goes_down)
{
	static const int heights[] = { 7, 5, 3, 5, 1 };
	int lcd = attach("gpio4-20x4");

	put(lcd, "żółć ę ▇▅▃▆▂\n");
	CHECK_SHOWS(lcd, "@@@@ @ @@@@_");
	for (size_t i = 0; i < COUNT(heights); i++)
		CHECK_EQ(height_of(&look()->cells[0][7 + i]), heights[i]);
}

TEST(slots_of_glyphs_out_of_sight_are_lent_and_taken_back)
{
	int lcd = attach("gpio4-20x4");

	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	put(lcd, "Zażółć €\n");
	CHECK_SHOWS(lcd, "Za@@@@ @");

	PUT(lcd, "\0\1\2\3\4\5\6\7\n");
	CHECK_SHOWS(lcd, "Zazolc E\n@@@@@@@@");
	for (int slot = 0; slot < 8; slot++)
		CHECK(shows_glyph(&look()->cells[1][slot], slot));
}

/* Shows @one and @other in turn below eight accents, of which @lost give way once and for all. */
static void check_no_flicker(int lcd, const char *one, const char *other, int lost)
{
	struct glass first;
	struct replay replay;
	int plain = 0;

	put(lcd, "\fąćęłńóśź\n");
	CHECK_SHOWS(lcd, "@@@@@@@@");
	put(lcd, text_of("\033[2;1H%s\n\033[2;1H", one));
	CHECK_OK(fsync(lcd));
	first = *look();
	for (int column = 0; column < 8; column++)
		plain += first.cells[0][column].kind == CELL_ROM;
	CHECK_EQ(plain, lost);

	panel_mark();
	for (int turn = 0; turn < 6; turn++) {
		put(lcd, text_of("\033[2;1H%s\n", turn % 2 ? one : other));
		CHECK_OK(fsync(lcd));
	}
	for (replay_start(&replay); replay_step(&replay); )
		for (int column = 0; column < 8; column++)
			CHECK(cells_match(&replay.glass.cells[0][column], &first.cells[0][column]));
}

TEST(slots_a_bar_takes_none_from_a_letter_where_the_rom_has_no_full_block)
{
	int lcd = attach("gpio4-20x4");

	set_attribute("rom", "a02");
	put(lcd, "ąćęłńśźż\n█▍\n");
	CHECK_SHOWS(lcd, "@@@@@@@@\n#");
	put(lcd, "█⚊█\n");
	CHECK_OK(fsync(lcd));
	CHECK_EQ(height_of(&look()->cells[2][0]), 8);
}

TEST(slots_no_accent_flickers_for_a_blinking_glyph_a_clock_or_a_bar)
{
	int lcd = attach("gpio4-20x4");

	check_no_flicker(lcd, "▍▃", "▊▆", 0);
	check_no_flicker(lcd, "⚊⚌‗", "⚊", 3);
	put(lcd, "\033[2;1H\n");
	CHECK_SHOWS(lcd, "@@@@@@@@");

	define_glyph(lcd, 1, 1);
	check_no_flicker(lcd, "\1", " ", 1);
	CHECK_OK(ioctl(lcd, TEXTLCD_RELEASE_GLYPH, &(struct textlcd_glyph){ .slot = 1 }));
	CHECK_SHOWS(lcd, "@@@@@@@@");
}
