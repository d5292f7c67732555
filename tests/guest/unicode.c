// SPDX-License-Identifier: GPL-2.0-only
/* Characters: from the ROM, drawn into a slot, or as their plain letters. */
#include "guest.h"

#define POLISH	"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"

/* What one character looks like when nothing competes with it for a slot. */
static struct cell alone(int lcd, const char *character)
{
	put(lcd, text_of("\f%.*s", *character & 0x80 ? 2 : 1, character));
	CHECK_OK(fsync(lcd));
	return look()->cells[0][0];
}

TEST(unicode_uses_the_rom_where_it_can)
{
	static const char * const cases[][3] = {
		{ "a00", "23°C äöü", "\x32\x33\xdf\x43\x20\xe1\xef\xf5" },
		{ "a00", "a\u0308o\u0308u\u0308", "\xe1\xef\xf5" },
		{ "a00", "ガパカ\u3099", "\xb6\xde\xca\xdf\xb6\xde" },
		{ "a00", "“a” – b\u00a0c\u200b’", "\"a\" - b c'" },
		{ "a00", "СОРТ", "COPT" },
		{ "a00", "a\\b~", "a@b@" },
		{ "a00", "漢ẹ", "?e" },
		{ "a00", "🔔𐀀🐙", "@??" },
		{ "a00", "23\xdf" "C \xe4\xb8 \xff", "23\xdf" "C \xe4\xb8 \xff" },
		{ "a00", "\xc0\xaf\xed\xa0\xb1", "\xc0\xaf\xed\xa0\xb1" },
		{ "a00", "\uf0e7", "\xe7" },
		{ "a02", "23°C äöü\\~", "23\xb0" "C \xe4\xf6\xfc\\~" },
		{ "cyrillic", "Привет", "\xa8p\xb8\xb3" "e\xbf" },
		{ "a00", "CO₂ ⛅🌧⏭🔊🔋", "CO@ @@@@@" },
		{ "a00", "🌡💧 ♯ ₹ ә қ ү", "@@ # @ @ @ @" },
		{ "a00", "서울 맑음 🇰🇷", "seoul malgeum KR" },
		{ "a00", "\u1112\u1161\u11ab\u1100\u116e\u11a8\u110b\u1165", "hangugeo" },
		{ "st7066-0b", "åæø°\\~", "\x86\x91\xaf\xb2\\~" },
		{ "ks0073", "$5 a_b@c [ä] `", "\xa2" "5 a\xc4" "b\xa0" "c \xfa{\xfc @" },
		{ "st7032", "ガ°ä█", "\xb6\xde\xdf@@" },
		{ "raw", "°\\\x10", "\xc2\xb0\\\x10" },
	};
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s on %s", cases[i][1], cases[i][0]);
		set_attribute("rom", cases[i][0]);
		replace_with(cases[i][1]);
		CHECK_SHOWS(lcd, cases[i][2]);
	}
}

TEST(unicode_already_shown_follows_a_change_of_rom)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "°ä");
	set_attribute("rom", "a02");
	CHECK_SHOWS(lcd, "\xb0\xe4");
}

static const char *read_back(int lcd)
{
	static char text[256];
	ssize_t size = pread(lcd, text, sizeof(text) - 1, 0);

	CHECK_OK(size);
	text[size] = '\0';
	return text;
}

TEST(unicode_moved_ascii_of_the_ks0073_is_read_back_as_it_looks)
{
	struct textlcd_cells cells = { .count = 3 };
	int lcd = attach("ks0073-16x2");

	set_attribute("rom", "ks0073");
	put(lcd, "\f@$_\uf040\uf024\uf05f\uf0a0");
	CHECK_SHOWS(lcd, "\xa0\xa2\xc4@$_\xa0");
	CHECK_EQ(look()->cells[0][3].kind, CELL_ROM);
	CHECK_STR(read_back(lcd), "@$_¡¤§@         \n                \n");
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_CELLS, &cells));
	CHECK_STR((char *)cells.codes, "\xa0\xa2\xc4");

	/* The in-tree driver's dialect has no characters, only codes. */
	set_attribute("dialect", "charlcd");
	put(lcd, "\f[_");
	CHECK_SHOWS(lcd, "[_");
	CHECK_STR(read_back(lcd), "Ä§              \n                \n");
}

/* To follow a line of its advice, and write what that line shows, must give the same codes. */
TEST(unicode_lcdctl_test_rom_tells_every_rom_apart)
{
	int lcd = attach("gpio4-16x2"), roms = 0;
	char advice[1024], codes[8] = "", *line, *rest = advice;
	struct replay replay;

	panel_mark();
	CHECK_EQ(shell("lcdctl test --pause 0 rom"), 0);
	snprintf(advice, sizeof(advice), "%s", shell_output());
	for (replay_start(&replay); replay_step(&replay); ) {
		const char *text = glass_text(&replay.glass, &replay.config);

		if (strlen(text) == 4 && *text == 0x7e)
			memcpy(codes, text, 4);
	}

	while ((line = strsep(&rest, "\n"))) {
		char seen[4][8], rom[16];

		if (sscanf(line, "%7s %7s %7s %7s lcdctl set rom %15s", seen[0], seen[1], seen[2],
			   seen[3], rom) != 5)
			continue;
		test_case("%s", rom);
		CHECK_EQ(shell(text_of("lcdctl set rom %s", rom)), 0);
		put(lcd, text_of("\f%s%s%s%s", seen[0], seen[1], seen[2], seen[3]));
		CHECK_SHOWS(lcd, codes);
		roms++;
	}
	CHECK_EQ(roms, 5);
}

TEST(unicode_letter_with_two_accents_keeps_the_one_that_is_drawn)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "êếệôốộăặ\nêêêôôôăă");
	CHECK_SHOWS(lcd, "@@@@@@@@\n@@@@@@@@");
	for (int column = 0; column < 8; column++)
		CHECK(cells_match(&look()->cells[0][column], &look()->cells[1][column]));
}

TEST(unicode_backslash_is_drawn_as_one)
{
	int lcd = attach("gpio4-16x2");
	struct cell cell = alone(lcd, "\\");

	for (int row = 1; row <= 5; row++)
		CHECK_EQ(cell.dots[row], 0x20 >> row);
}

TEST(unicode_split_across_writes_or_cut_off_at_close)
{
	int lcd = attach("gpio4-16x2");
	struct cell composed = alone(lcd, "ż");

	put(lcd, "\f");
	for (const char *byte = "äz\u0307"; *byte; byte++) {
		put_bytes(lcd, byte, 1);
		CHECK_OK(fsync(lcd));
	}
	CHECK_GLASS("\xe1@");
	CHECK(cells_match(&look()->cells[0][1], &composed));

	replace_with("23\xdf");
	CHECK_SHOWS(lcd, "23\xdf");
}

TEST(unicode_korean_links_syllables_across_writes)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "\f한국");
	CHECK_SHOWS(lcd, "hanguk");
	put(lcd, "어 없");
	CHECK_SHOWS(lcd, "hangugeo eop");
	CHECK_STR(read_back(lcd), "hangugeo eop    \n                \n");
	put(lcd, "음");
	CHECK_SHOWS(lcd, "hangugeo eopseum");
}

TEST(unicode_surplus_falls_back_and_recovers)
{
	int lcd = attach("gpio4-16x2");
	struct glass before;

	put(lcd, "\nąćęłńóśź");
	CHECK_SHOWS(lcd, "\n@@@@@@@@");
	before = *look();

	put(lcd, "\033[HżŁ");
	CHECK_SHOWS(lcd, "zL\n@@@@@@@@");
	CHECK(memcmp(before.cells[1], look()->cells[1], sizeof(before.cells[1])) == 0);

	put(lcd, "\033[2;1H..");
	CHECK_SHOWS(lcd, "@@\n..@@@@@@");
}

TEST(unicode_leaves_user_glyphs_in_sight_alone_until_they_are_released)
{
	struct textlcd_glyph last = { .slot = 7 };
	int lcd = attach("gpio4-16x2");

	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	PUT(lcd, "\0ż\7\n\1\2\3\4\5\6");
	CHECK_SHOWS(lcd, "@z@\n@@@@@@");
	CHECK(shows_glyph(&look()->cells[0][0], 0));

	CHECK_OK(ioctl(lcd, TEXTLCD_RELEASE_GLYPH, &last));
	CHECK_SHOWS(lcd, "@@\n@@@@@@");
	define_glyph(lcd, 7, 9);
	CHECK_SHOWS(lcd, "@z@\n@@@@@@");
	CHECK(shows_glyph(&look()->cells[0][2], 9));
}

TEST(unicode_slots_all_change_hands_at_once_with_no_wrong_shape)
{
	int lcd = attach("gpio4-16x2");
	struct glass before, after;
	struct replay replay;

	put(lcd, "ąćęłńóśź");
	CHECK_SHOWS(lcd, "@@@@@@@@");
	before = *look();
	panel_mark();
	put(lcd, "\fĄĆĘŁŃÓŚŹ");
	CHECK_SHOWS(lcd, "@@@@@@@@");
	after = *look();

	for (replay_start(&replay); replay_step(&replay); ) {
		for (int column = 0; column < 8; column++) {
			const struct cell *cell = &replay.glass.cells[0][column];

			CHECK(cells_match(cell, &before.cells[0][column]) ||
			      cells_match(cell, &after.cells[0][column]) ||
			      cell->code == (uint8_t)"ACELNOSZ"[column]);
		}
	}
}

/* Each cell must show the letter that is leaving it, the one arriving, or that one plain. */
static void check_marquee_shapes(const char *text, const char *plain)
{
	int lcd = attach("gpio4-16x2"), length = strlen(plain), offset = 0, uploads = 0;
	const struct cell blank = { .kind = CELL_ROM, .code = ' ' };
	struct cell shapes[96], letters[96];
	struct replay replay;
	int64_t start;

	for (int i = 0, at = 0; i < (int)COUNT(shapes); i++) {
		shapes[i] = i < length ? alone(lcd, text + at) : blank;
		letters[i] = (struct cell){ .kind = CELL_ROM, .code = i < length ? plain[i] : ' ' };
		if (i < length)
			at += text[at] & 0x80 ? 2 : 1;
	}

	set_attribute("scroll_pause_ms", "0");
	start = now_ns();
	replace_with(text);
	CHECK_OK(fsync(lcd));
	panel_mark();
	sleep_until(start + (250 * length + 125) * MS);

	for (replay_start(&replay); replay_step(&replay); ) {
		offset = (replay.event.ns - start) / (250 * MS);
		uploads += replay.event.type == EVENT_WRITE && replay.chips[0].in_cgram;
		for (int column = 0; column < 16; column++) {
			const struct cell *cell = &replay.glass.cells[0][column];
			int arriving = offset + column, leaving = offset ? arriving - 1 : arriving;

			test_case("step %d, column %d", offset, column);
			CHECK(cells_match(cell, &shapes[arriving]) ||
			      cells_match(cell, &letters[arriving]) ||
			      cells_match(cell, &shapes[leaving]) ||
			      cells_match(cell, &letters[leaving]));
		}
	}
	CHECK_EQ(offset, length);
	CHECK(uploads > 30);
}

TEST(unicode_marquee_of_polish_never_shows_a_wrong_shape)
{
	check_marquee_shapes("Zażółć gęślą jaźń " POLISH " żółw",
			     "Zazolc gesla jazn acelnoszzACELNOSZZ zolw");
}

TEST(unicode_marquee_of_russian_never_shows_a_wrong_shape)
{
	static const char text[] = "Съешь же ещё этих мягких французских булок, да выпей чаю";
	int lcd = attach("gpio4-16x2"), length = 0;
	char plain[96] = "";

	/* With every slot taken, each letter shows as its stand-in. */
	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	PUT(lcd, "\n\0\1\2\3\4\5\6\7");
	for (const char *letter = text; *letter; letter += *letter & 0x80 ? 2 : 1) {
		put(lcd, text_of("\033[H%.*s\n", *letter & 0x80 ? 2 : 1, letter));
		CHECK_OK(fsync(lcd));
		plain[length++] = look()->cells[0][0].code;
	}
	CHECK(!strchr(plain, '?'));
	detach();
	check_marquee_shapes(text, plain);
}

TEST(unicode_look_alikes_from_file_names_show_as_what_they_stand_for)
{
	int lcd = attach("gpio4-16x2");

	set_attribute("rom", "a02");
	put(lcd, "AC⧸DC ⧹＂＊：＜＞？｜\n꞉∶ː⁎˂˃ǀ∕⧵﹕␠.");
	CHECK_SHOWS(lcd, "AC/DC \\\"*:<>?|\n:::*<>|/\\: .");
}

TEST(unicode_emoji_that_are_joined_take_one_cell)
{
#define JOIN "\u200d"
	static const char * const cases[][2] = {
		{ "👨" JOIN "👩" JOIN "👧" JOIN "👦!", "@!" },
		{ "👩🏽" JOIN "💻!", "@!" },
		{ "❤\ufe0f" JOIN "🔥🔥", "@@" },
		{ "🏃" JOIN "♀\ufe0f" JOIN "➡\ufe0f!", "?!" },
		{ "🔥a" JOIN "🔥" JOIN "b", "@a@b" },
	};
	int lcd = attach("gpio4-16x2"), tty = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);

	for (size_t i = 0; i < 2 * COUNT(cases); i++) {
		test_case("case %zu%s", i / 2, i % 2 ? ", on the terminal" : "");
		put(lcd, "\f");
		for (const char *byte = cases[i / 2][0]; *byte; byte++)
			put_bytes(i % 2 ? tty : lcd, byte, 1);
		CHECK_SHOWS(lcd, cases[i / 2][1]);
	}
}
