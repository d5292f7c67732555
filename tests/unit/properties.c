// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input, tried on seeded random streams. */
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "pipeline.h"

#define VARIANTS	(PIPELINE_LAYOUTS * 24)
#define NO_DOUBT	((struct textlcd_span){})

static struct pipeline one, other;

static const char * const words[] = {
	"hello", " ", "23°C", "zażółć", "gęślą", "ĄĆĘŁŃ", "Привет", "щёголь", "ΑΒΓδεζ", "ガパ", "か",
	"e\u0301", "\u0328", "\u3099", "▁▂▃▄▅", "…", "“x”", "€", "\\~", "漢", "🔔", "\ufeff",
	"\uf0e7", "\1\2", "\7", "\xdf", "\xe4\xb8", "\xf0\x9f", "\xff",
};

static const char * const controls[] = {
	"\n", "\n", "\r\n", "\r", "\b", "\t", "\f", "\033[H", "\033[2J", "\033[K", "\033[1K",
	"\033[J", "\033[2;3H", "\033[A", "\033[3C", "\033[D", "\033[s", "\033[u", "\033[?25h",
	"\033[1;31m", "\033]0;title\a", "\033[Lx3y1;", "\033[LL", "\033[LR", "\033[LB",
	"\033[Lc", "\033[Ld", "\033[LD", "\033[LD", "\033[LF", "\033[Lf", "\033[Ln", "\033[LN",
	"\033[LN", "\033[L-", "\033[Lk",
	"\033[LG1040e1f0404040400;", "\033[LG211;", "\033[LG71f001f001f001f00;", "\033[", "\033[Lx",
};

static size_t random_stream(char *text, int pieces)
{
	size_t size = 0;

	while (pieces--)
		size += sprintf(text + size, "%s",
				random_below(3) ? words[random_below(COUNT(words))] :
						  controls[random_below(COUNT(controls))]);
	return size;
}

static void check_same_screens(const struct textlcd_screen *a, const struct textlcd_screen *b)
{
	for (int row = 0; row < a->layout.rows; row++) {
		CHECK_EQ(a->rows[row].length, b->rows[row].length);
		CHECK(!memcmp(a->rows[row].cells, b->rows[row].cells,
			      a->rows[row].length * sizeof(*a->rows[row].cells)));
	}
	CHECK(a->cursor.row == b->cursor.row && a->cursor.column == b->cursor.column);
	CHECK(a->modes == b->modes && a->shift == b->shift && a->two_lines == b->two_lines);
	CHECK(a->user_slots == b->user_slots && !memcmp(a->cgram, b->cgram, sizeof(a->cgram)));
}

TEST(a_row_keeps_every_character_that_can_be_shown)
{
	struct textlcd_position first = {};

	pipeline_init(&one, 0);
	for (u32 c = ' '; c <= 0x10ffff; c = c == 0xd7ff ? 0xe000 : c + 1) {
		u32 kept;

		textlcd_screen_put(&one.screen, first, c);
		kept = textlcd_screen_get(&one.screen, first);
		CHECK_EQ(kept, c <= 0xffff || (c >= 0x1f300 && c <= 0x1faff) ? c : '?');
		if (kept == c)
			continue;

		for (int rom = 0; rom < TEXTLCD_ROM_RAW; rom++) {
			struct textlcd_char wanted = textlcd_charset_lookup(rom, c);

			if (wanted.shape || wanted.code != '?')
				FAIL("U+%X can be shown, but is not kept", c);
		}
	}
}

/* One that reached a row would come out of it as an emoji. */
TEST(an_encoded_surrogate_is_three_rom_codes)
{
	for (u32 c = 0xd800; c <= 0xdfff; c++) {
		u8 bytes[] = { 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f) };

		pipeline_init(&one, 0);
		pipeline_write(&one, bytes, sizeof(bytes));
		for (unsigned int i = 0; i < sizeof(bytes); i++)
			CHECK_EQ(textlcd_screen_get(&one.screen, (struct textlcd_position){ 0, i }),
				 TEXTLCD_CODE_BASE + bytes[i]);
	}
}

TEST(any_split_of_a_stream_gives_the_same_screen)
{
	for (int seed = 0; seed < 20 * VARIANTS; seed++) {
		char text[2048];
		size_t size;

		test_case("seed %d", seed);
		random_seed(seed);
		size = random_stream(text, 40);
		pipeline_init(&one, seed);
		pipeline_init(&other, seed);
		pipeline_write(&one, "before", 6);
		pipeline_write(&other, "before", 6);
		one.stream.truncate = other.stream.truncate = random_below(2);

		pipeline_write(&one, text, size);
		for (size_t done = 0, piece; done < size; done += piece) {
			piece = 1 + random_below(seed % 2 ? 1 : 9);
			piece = piece < size - done ? piece : size - done;
			pipeline_write(&other, text + done, piece);
		}
		textlcd_stream_close(&one.stream, &one.screen);
		textlcd_stream_close(&other.stream, &other.screen);
		check_same_screens(&one.screen, &other.screen);
		CHECK_EQ(one.stream.effects, other.stream.effects);
	}
}

TEST(what_is_read_gives_the_same_glass_when_written_back)
{
	for (int seed = 0; seed < 4 * VARIANTS; seed++) {
		u8 read[TEXTLCD_VIEW_TEXT_SIZE];
		struct glass before;
		char text[2048];
		size_t size;

		test_case("seed %d", seed);
		random_seed(seed);
		pipeline_init(&one, seed % (VARIANTS / 2));	/* the native half */
		pipeline_write(&one, text, random_stream(text, 30));
		pipeline_write(&one, "\n\033[?25l", 7);
		pipeline_show(&one, NO_DOUBT);
		before = one.glass;

		/* Bytes count in glyphs, and so cannot name the second half of a tall one. */
		if (one.screen.settings.rom == TEXTLCD_ROM_RAW &&
		    textlcd_screen_is_5x10(&one.screen))
			continue;
		size = textlcd_view_to_text(&one.view, &one.screen, read);
		one.stream = (struct textlcd_stream){ .truncate = true };
		pipeline_write(&one, read, size);
		pipeline_show(&one, NO_DOUBT);
		CHECK(!memcmp(&before, &one.glass, sizeof(before)));
	}
}

TEST(an_update_takes_the_old_glass_to_the_new_frame_and_shows_nothing_wrong)
{
	for (int seed = 0; seed < VARIANTS; seed++) {
		random_seed(seed);
		pipeline_init(&one, seed);
		for (int frame = 0; frame < 25; frame++) {
			unsigned int from = HD44780_CGRAM + 16 * random_below(12);
			char text[2048];

			test_case("seed %d, frame %d", seed, frame);
			pipeline_write(&one, text, random_stream(text, random_below(8)));
			if (!random_below(10))
				textlcd_screen_release(&one.screen, 2 * random_below(4));
			if (!random_below(10))
				one.screen.settings.rom = random_below(4);
			one.now += random_below(400) * 1000000LL;
			pipeline_show(&one, random_below(4) ?
						    NO_DOUBT :
						    (struct textlcd_span){ from, from + 16 });
			pipeline_show(&one, NO_DOUBT);
			CHECK_EQ(one.steps, 0);
		}
	}
}

TEST(a_drawn_character_in_sight_keeps_its_shape_whatever_else_is_written)
{
	for (int seed = 0; seed < 100; seed++) {
		struct glass before;

		test_case("seed %d", seed);
		random_seed(seed);
		pipeline_init(&one, 0);
		pipeline_write(&one, "\nżΔЖ", strlen("\nżΔЖ"));
		pipeline_show(&one, NO_DOUBT);
		before = one.glass;
		for (int frame = 0; frame < 10; frame++) {
			const char *word = words[random_below(COUNT(words))];

			pipeline_write(&one, "\033[H", frame % 3 ? 0 : 3);
			pipeline_write(&one, word, strlen(word));
			pipeline_show(&one, NO_DOUBT);
			CHECK(!memcmp(before.cells[1], one.glass.cells[1],
				      sizeof(before.cells[1])));
		}
	}
}
