// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input, tried on seeded random streams. */
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "pipeline.h"

#define VARIANTS	(PIPELINE_LAYOUTS * PIPELINE_ROMS * PIPELINE_OVERFLOWS * 2)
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
	"\033[LN", "\033[L-", "\033[Lk", "\033[L{", "\033[L}",
	"\033[LG1040e1f0404040400;", "\033[LG211;", "\033[LG71f001f001f001f00;", "\033[", "\033[Lx",
	"\033[3@", "\033[99P", "\033[2M", "\033[9T", "\033M", "\033[2;3r", "\033[4h", "\033[?7l",
	"\033[?1049h", "\033[?1049l", "\033(0", "\033[99b", "\033[Z",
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
		const struct textlcd_field *field = &a->rows[row].field, *twin = &b->rows[row].field;

		CHECK_EQ(field->exists, twin->exists);
		CHECK(!field->exists || (field->start == twin->start && field->end == twin->end));
		CHECK_EQ(a->rows[row].length, b->rows[row].length);
		CHECK(!memcmp(a->rows[row].memory, b->rows[row].memory,
			      a->rows[row].length * sizeof(u16)));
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

		for (int rom = 0; rom < PIPELINE_ROMS; rom++) {
			struct textlcd_char wanted;

			if (rom == TEXTLCD_ROM_RAW)
				continue;
			wanted = textlcd_charset_lookup(rom, c);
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
	for (int seed = 0; seed < 10 * VARIANTS; seed++) {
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

TEST(any_split_gives_the_same_terminal_whatever_the_other_device_has_left)
{
	for (int seed = 0; seed < 5 * VARIANTS; seed++) {
		random_seed(seed);
		pipeline_init(&one, seed);
		pipeline_init(&other, seed);
		for (int turn = 0; turn < 4; turn++) {
			char text[2048];
			size_t size = random_stream(text, 20);

			test_case("seed %d, turn %d", seed, turn);
			pipeline_write(&one, text, size);
			pipeline_write(&other, text, size);

			size = random_stream(text, 30);
			pipeline_write_terminal(&one, text, size);
			for (size_t done = 0; done < size; done++)
				pipeline_write_terminal(&other, text + done, 1);
			check_same_screens(&one.screen, &other.screen);
		}
	}
}

/* Four rows that differ from frame to frame in a few cells, and in their lengths. */
static size_t random_frame(char *text, char cells[][TEXTLCD_MAX_COLUMNS])
{
	char *end = text;

	memset(cells, ' ', TEXTLCD_MAX_CELLS);
	for (int row = 0; row < 4; row++) {
		for (int column = 0, length = random_below(21); column < length; column++)
			*end++ = cells[row][column] = random_below(8) ? 'a' + column : ' ';
		*end++ = '\n';
	}
	return end - text;
}

TEST(a_redraw_in_any_pieces_never_blanks_a_cell_that_stays_nor_mixes_a_row)
{
	char frames[2][TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS], text[128];

	pipeline_init(&one, 1);
	random_seed(1);
	pipeline_write(&one, text, random_frame(text, frames[0]));
	for (int n = 1; n < 2000; n++) {
		size_t size = random_frame(text, frames[n % 2]);

		test_case("frame %d", n);
		pipeline_reopen(&one, true);
		for (size_t done = 0, piece; done < size; done += piece) {
			piece = 1 + random_below(size - done < 9 ? size - done : 9);
			pipeline_write(&one, text + done, piece);
			one.now += random_below(5) * 1000000LL;
			textlcd_view_refresh(&one.view, &one.screen, one.now);

			for (unsigned int row = 0; row < 4; row++) {
				const char *old = frames[!(n % 2)][row], *new = frames[n % 2][row];
				bool is_old = true, is_new = true;

				for (unsigned int i = 0; i < 20; i++) {
					u32 cell = one.view.cells[row][i];

					CHECK(old[i] != new[i] || cell == old[i]);
					is_old &= cell == old[i];
					is_new &= cell == new[i] || cell == ' ';
				}
				CHECK(is_old || is_new);
			}
		}
	}
}

TEST(what_is_read_gives_the_same_glass_when_written_back)
{
	for (int seed = 0; seed < 2 * VARIANTS; seed++) {
		u8 read[TEXTLCD_VIEW_TEXT_SIZE];
		struct glass before;
		char text[2048];
		size_t size;

		test_case("seed %d", seed);
		random_seed(seed);
		pipeline_init(&one, seed % (VARIANTS / 2));	/* the native half */
		pipeline_write(&one, text, random_stream(text, 30));
		pipeline_write(&one, "\n\033[?25l", 7);
		textlcd_screen_limit_grace(&one.screen, 0);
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
				textlcd_glyph_release(&one.screen, 2 * random_below(4));
			if (!random_below(10))
				one.screen.settings.rom = random_below(PIPELINE_ROMS);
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
