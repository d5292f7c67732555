// SPDX-License-Identifier: GPL-2.0-only
/* What LCDd's clients draw. */
#include "digits.h"
#include "server.h"

#define BLOCK	"\xff"

/* What @text looks like when it is written to the display itself. Leaves that blank. */
static struct glass glass_of(int lcd, const char *text)
{
	struct glass glass;

	put(lcd, text_of("\f%s", text));
	CHECK_OK(fsync(lcd));
	glass = *look();
	put(lcd, "\f");
	CHECK_SHOWS(lcd, "");
	return glass;
}

static void check_frame_is(const struct glass *wanted)
{
	const struct glass *glass = next_frame();

	for (int row = 0; row < GLASS_ROWS; row++)
		for (int column = 0; column < GLASS_COLUMNS; column++)
			if (!cells_match(&glass->cells[row][column], &wanted->cells[row][column]))
				FAIL("row %d, column %d of\n%s", row, column, look_text());
}

TEST(lcdproc_takes_its_size_from_the_display)
{
	static const struct { const char *wiring; int columns, rows; } cases[] = {
		{ "split-16x1", 16, 1 }, { "i2c-20x4", 20, 4 }, { "gpio4-40x4", 40, 4 },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		int columns = cases[i].columns, rows = cases[i].rows;
		pid_t server;

		test_case("%s", cases[i].wiring);
		close(attach(cases[i].wiring));
		server = start_server("");
		CHECK_CONTAINS(connect_client(),
			       text_of("wid %d hgt %d cellwid 5 cellhgt 8", columns, rows));
		add_widget("corner", "string", "%d %d {endless}", columns - 2, rows);
		CHECK_FRAME(text_of("%.*s%*s", rows - 1, "\n\n\n", columns, "end"));
		stop_server(server);
		detach();
	}
}

TEST(lcdproc_shows_latin_1_with_a_cell_for_each_byte)
{
	int lcd = attach("gpio4-16x2");
	struct glass wanted = glass_of(lcd, "23°C Größe é\\~ÿ\na b c-d [2Je");

	start_server("");
	connect_client();
	add_widget("a", "string", "1 1 \"23\260C Gr\366\337e \351\\\\~\377\"");
	add_widget("b", "string", "1 2 {a\fb\205c\255d\033[2Je}");
	check_frame_is(&wanted);
}

#define UTF_8	"[textlcd]\nCharEncoding=utf-8"

TEST(lcdproc_encoding_is_latin_1_unless_it_is_named_utf_8)
{
	static const char * const cases[][2] = {
		{ "", "KÃ¼che 21Â°C" }, { "CharEncoding=ISO8859-1", "KÃ¼che 21Â°C" },
		{ "CharEncoding=latin-1", "KÃ¼che 21Â°C" }, { "CharEncoding=utf-8", "Küche 21°C" },
		{ "CharEncoding=UTF8", "Küche 21°C" },
	};
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(cases); i++) {
		struct glass wanted = glass_of(lcd, cases[i][1]);
		pid_t server = start_server(text_of("[textlcd]\n%s", cases[i][0]));

		test_case("%s", cases[i][0]);
		connect_client();
		add_widget("a", "string", "1 1 {Küche 21°C}");
		check_frame_is(&wanted);
		stop_server(server);
	}
}

TEST(lcdproc_utf_8_closes_up_and_leaves_other_widgets_in_place)
{
	/* What is sent, and what its eight cells show. */
	static const char * const cases[][2] = {
		{ "Łódź €5", "Łódź €5 " }, { "üüüüüüüü", "üüüüüüüü" },
		{ "🔔𝐁𠀀x", "🔔B?x    " }, { "👍\u200d🔥x", "👍x      " },
		{ "12345cé\u200be\u0301", "12345céé" }, { "\u0301\u200b\u0301x", "x       " },
		{ "a\ufeffb\ufe0fc\u3099d", "abcﾞd   " },
		{ "a…b 5℃", "a...b 5°" }, { "서울 맑음", "seoul ma" }, { "ガス", "ｶﾞｽ     " },
		{ "a\302\2332J\033[Hb", "a 2J [Hb" }, { "\uf000\uf041x", "??x     " },
		/* Pieces at the ends. */
		{ "\237\224\224ab\360\237\224", "ab      " }, { "\274ab\303", "ab      " },
		/* Not UTF-8: Latin-1, too long a form, a surrogate, too high a value. */
		{ "\351t\351 1\260\377", "été 1°ÿ " }, { "\300\257\340\200\257", "À¯à ¯   " },
		{ "\355\240\200\364\220\277\277", "í  ô ¿¿ " }, { "a\340\200", "aà      " },
	};
	static struct glass wanted[COUNT(cases)];
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(cases); i++)
		wanted[i] = glass_of(lcd, text_of("e%s|\ne%s|", cases[i][1], cases[i][1]));
	start_server(UTF_8);
	connect_client();
	/* LCDd draws the first row's neighbours before its text, and the second's after. */
	add_widget("a", "string", "1 1 e");
	add_widget("b", "string", "10 1 |");
	tell("widget_add s first string");
	tell("widget_add s second string");
	add_widget("c", "string", "1 2 e");
	add_widget("d", "string", "10 2 |");
	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i][1]);
		tell("widget_set s first 2 1 {%s}", cases[i][0]);
		tell("widget_set s second 2 2 {%s}", cases[i][0]);
		check_frame_is(&wanted[i]);
	}
}

TEST(lcdproc_utf_8_that_is_spelled_out_stops_at_the_edge)
{
	static const char * const overflows[] = { "scroll", "wrap", "words", "clip" };

	attach("gpio4-16x2");
	start_server(UTF_8);
	connect_client();
	add_widget("a", "string", "1 1 {서울 맑음 서울 맑음}");
	add_widget("b", "string", "1 2 {Wait…}");
	add_widget("c", "string", "11 2 {more …}");
	for (size_t i = 0; i < COUNT(overflows); i++) {
		test_case("%s", overflows[i]);
		set_attribute("overflow", overflows[i]);
		sleep_ms(3000);
		CHECK_FRAME("seoul malgeum se\nWait...   more .");
	}
}

TEST(lcdproc_utf_8_shares_the_eight_slots_with_bars)
{
	attach("gpio4-16x2");
	start_server(UTF_8);
	connect_client();
	add_widget("bar", "hbar", "1 2 7");
	next_frame();
	add_widget("a", "string", "1 1 {ąćęłńśźżč|}");
	CHECK_FRAME("@@@@@@@zc|\n" BLOCK "@");
}

/* The row that begins at @text must have only characters from @allowed. Returns the next row. */
static const char *check_row_has_only(const char *text, const char *allowed)
{
	text += strspn(text, allowed);
	if (*text && *text != '\n')
		FAIL("0x%02x is in\n%s", (uint8_t)*text, look_text());
	return text + !!*text;
}

TEST(lcdproc_utf_8_scrolls_without_pieces_of_characters)
{
	/* On this ROM ü is 0xf5, and the yen sign is a backslash. Neither needs a slot. */
	static const char text[] = "aü¥ü…ü𝐁ü¥üaü¥ü…üz";
	bool has_ended[4] = {};

	attach("gpio4-20x4");
	start_server("TitleSpeed=10\n" UTF_8);
	connect_client();
	add_widget("title", "title", "{%s}", text);
	for (int row = 2; row <= 4; row++) {
		char name[] = { "hmv"[row - 2], '\0' };

		add_widget(name, "scroller", "1 %d 7 %d %s 1 {%s}", row, row, name, text);
		add_widget(text_of("%d", row), "string", "8 %d |", row);
	}
	next_frame();
	for (int frame = 0; frame < 80; frame++) {
		const struct glass *glass = look();
		const char *shown = look_text();

		for (int row = 0; row < 4; row++) {
			const char *next = check_row_has_only(shown, "a\xf5\\.Bz |" BLOCK);

			has_ended[row] |= !!memchr(shown, 'z', next - shown);
			CHECK_EQ(glass->cells[row][row ? 7 : 19].code, row ? '|' : 0xff);
			shown = next;
		}
		sleep_ms(FRAME_MS);
	}
	for (int row = 0; row < 4; row++)
		CHECK(has_ended[row]);
}

TEST(lcdproc_utf_8_is_shown_in_frames_and_menus)
{
	attach("gpio4-16x2");
	start_server(UTF_8);
	connect_client();
	add_widget("f", "frame", "3 2 16 2 14 1 v 0");
	tell("widget_add s a string -in f");
	tell("widget_set s a 2 1 {Küche 21°C}");
	CHECK_FRAME("\n   K\xf5" "che 21\xdf" "C");

	tell("client_set -name c");
	tell("menu_add_item {} m menu {Menü}");
	tell("menu_add_item m a action {Tür der Vorküche}");
	tell("menu_goto m");
	next_frame();
	CHECK_CONTAINS(look_text(), "Men\xf5 ");
	CHECK_CONTAINS(look_text(), "T\xf5r der Vork\xf5");
}

TEST(lcdproc_utf_8_in_a_shortened_menu_value_shows_no_piece_of_a_character)
{
	attach("gpio4-20x4");
	start_server(UTF_8);
	connect_client();
	tell("client_set -name c");
	tell("menu_add_item {} m menu Radio");
	tell("menu_add_item m a alpha Sender -maxlength 20 -value {Radio Köln 1}");
	tell("menu_add_item m b alpha Stadt -maxlength 20 -value {Radio Köln 1}");
	tell("menu_goto m");
	next_frame();
	CHECK_CONTAINS(look_text(), "Sender  Radio K..\n Stadt  Radio K\xef..");
}

TEST(lcdproc_takes_over_whatever_was_left_on_the_display)
{
	static const char * const overflows[] = { "scroll", "wrap", "words", "clip" };
	int lcd = attach("gpio4-16x2");

	for (int slot = 0; slot < 8; slot++)
		define_glyph(lcd, slot, slot);
	put(lcd, "\033[LR\033[Ld\033[LB");
	start_server("");
	connect_client();
	add_widget("a", "string", "1 1 {\351123456789 bcdef}");
	add_widget("b", "string", "1 2 0123456789abcdef");
	for (size_t i = 0; i < COUNT(overflows); i++) {
		set_attribute("overflow", overflows[i]);
		put(lcd, "\033[HA row from another program, and a long one");
		sleep_ms(3000);
		CHECK_FRAME("@123456789 bcdef\n0123456789abcdef");
		CHECK_EQ(cursor_on(look()), -1);
	}
}

TEST(lcdproc_bars_grow_a_dot_at_a_time)
{
	attach("gpio4-20x4");
	start_server("");
	connect_client();
	add_widget("right", "hbar", "3 2 0");
	add_widget("up", "vbar", "1 4 0");

	for (int dots = 0; dots <= 95; dots += dots < 34 ? 1 : 7) {
		const struct glass *glass;

		test_case("%d dots", dots);
		tell("widget_set s right 3 2 %d", dots);
		tell("widget_set s up 1 4 %d", dots);
		glass = next_frame();
		for (int y = 0; y < 32; y++)
			for (int x = 0; x < 100; x++)
				CHECK_EQ(is_dark(glass, x, y),
					 (x < 5 && y >= 32 - dots) ||
					 (y / 8 == 1 && x >= 10 && x < 10 + dots));
	}
}

TEST(lcdproc_bars_icons_and_accents_share_a_screen)
{
	int lcd = attach("gpio4-16x2");
	struct glass wanted = glass_of(lcd, "Café ⏸ ñå      ▃\n██▌         ↑ ▅█");

	start_server("");
	connect_client();
	add_widget("a", "string", "1 1 {Caf\351   \361\345}");
	add_widget("b", "icon", "6 1 PAUSE");
	add_widget("c", "hbar", "1 2 13");
	add_widget("d", "icon", "13 2 ARROW_UP");
	add_widget("e", "vbar", "15 2 5");
	add_widget("f", "vbar", "16 2 11");
	check_frame_is(&wanted);
}

TEST(lcdproc_has_a_picture_for_every_icon)
{
	static const char * const icons[][2] = {
		{ "BLOCK_FILLED", "█x" }, { "HEART_OPEN", "♡x" }, { "HEART_FILLED", "♥x" },
		{ "ARROW_UP", "↑x" }, { "ARROW_DOWN", "↓x" }, { "ARROW_LEFT", "←x" },
		{ "ARROW_RIGHT", "→x" }, { "CHECKBOX_OFF", "□x" }, { "CHECKBOX_ON", "✓x" },
		{ "CHECKBOX_GRAY", "▣x" }, { "SELECTOR_AT_LEFT", "▶x" },
		{ "SELECTOR_AT_RIGHT", "◀x" }, { "ELLIPSIS", "⠤x" }, { "STOP", "■" },
		{ "PAUSE", "⏸" }, { "PLAY", "▶" }, { "PLAYR", "◀" }, { "FF", "⏩" }, { "FR", "⏪" },
		{ "NEXT", "⏭" }, { "PREV", "⏮" }, { "REC", "●" },
	};
	static struct glass wanted[COUNT(icons)];
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(icons); i++)
		wanted[i] = glass_of(lcd, icons[i][1]);
	start_server("");
	connect_client();
	add_widget("beside", "string", "2 1 x");
	tell("widget_add s i icon");
	for (size_t i = 0; i < COUNT(icons); i++) {
		test_case("%s", icons[i][0]);
		tell("widget_set s i 1 1 %s", icons[i][0]);
		check_frame_is(&wanted[i]);
	}
}

TEST(lcdproc_heart_beats)
{
	int lcd = attach("gpio4-16x2"), full = 0, open = 0;
	struct glass hearts = glass_of(lcd, "♥♡");

	start_server("");
	connect_client();
	tell("screen_set s -heartbeat on");
	next_frame();
	for (int frame = 0; frame < 16; frame++) {
		sleep_ms(FRAME_MS);
		full += cells_match(&look()->cells[0][15], &hearts.cells[0][0]);
		open += cells_match(&look()->cells[0][15], &hearts.cells[0][1]);
	}
	CHECK_EQ(full, 12);
	CHECK_EQ(open, 4);
}

/* Each of 00 to 99, beside all the other shapes that a clock may need. */
static void check_big_digits(const char *wiring, int rows)
{
	int lcd = attach(wiring), last = panel_state().config.columns - 1;
	struct glass hearts = glass_of(lcd, "♥♡");

	start_server("");
	connect_client();
	tell("screen_set s -heartbeat on");
	add_widget("tens", "num", "1 0");
	add_widget("ones", "num", "4 0");
	add_widget("colon", "num", "7 10");
	add_widget("a", "num", "8 8");
	add_widget("b", "num", "11 0");
	for (int number = 0; number < 100; number++) {
		const struct glass *glass;

		tell("widget_set s tens 1 %d", number / 10);
		tell("widget_set s ones 4 %d", number % 10);
		glass = next_frame();
		CHECK_STR(read_big_digits(glass, last, rows), text_of("%02d:80", number));
		CHECK(cells_match(&glass->cells[0][last], &hearts.cells[0][0]) ||
		      cells_match(&glass->cells[0][last], &hearts.cells[0][1]));
	}
}

TEST(lcdproc_big_digits_stand_apart_on_three_rows)
{
	check_big_digits("gpio4-20x3", 3);
}

TEST(lcdproc_big_digits_stand_apart_on_four_rows)
{
	check_big_digits("gpio4-20x4", 4);
}

TEST(lcdproc_big_digits_stand_apart_on_two_rows_and_give_their_slots_back)
{
	check_big_digits("gpio4-16x2", 2);
	tell("screen_del s");
	connect_client();
	add_widget("a", "string", "1 1 \340\341\342\343\350\351\352\353");
	CHECK_FRAME("@@@@@@@@");
}

TEST(lcdproc_big_digits_leave_slots_for_an_icon_and_an_accent)
{
	int lcd = attach("gpio4-20x4");
	struct glass wanted = glass_of(lcd, "▶é");
	const struct glass *glass;

	start_server("");
	connect_client();
	tell("screen_set s -heartbeat on");
	add_widget("a", "num", "1 2");
	add_widget("b", "num", "4 0");
	add_widget("colon", "num", "7 10");
	add_widget("c", "num", "8 4");
	add_widget("one", "hbar", "12 2 12");
	add_widget("two", "hbar", "12 3 14");
	add_widget("play", "icon", "12 4 PLAY");
	add_widget("name", "string", "14 4 Caf\351");
	glass = next_frame();
	CHECK_STR(read_big_digits(glass, 11, 4), "20:4");
	CHECK(cells_match(&glass->cells[3][11], &wanted.cells[0][0]));
	CHECK(cells_match(&glass->cells[3][16], &wanted.cells[0][1]));
}

TEST(lcdproc_big_digits_are_plain_on_one_row)
{
	attach("gpio4-16x1");
	start_server("");
	connect_client();
	add_widget("a", "num", "1 7");
	add_widget("b", "num", "4 10");
	add_widget("c", "num", "5 0");
	CHECK_FRAME(" 7 : 0");
}

TEST(lcdproc_rows_change_together)
{
	attach("gpio4-16x2");
	start_server("");
	connect_client();
	add_widget("a", "string", "1 1 {first row}");
	add_widget("b", "string", "1 2 {second row}");
	CHECK_FRAME("first row\nsecond row");

	tell("widget_set s a 1 1 one");
	tell("widget_set s b 1 2 two");
	for (int ms = 0; ms < 2 * FRAME_MS && look_text()[0] != 'o'; ms++)
		sleep_ms(1);
	sleep_ms(10);
	CHECK_GLASS("one\ntwo");
}

TEST(lcdproc_cursor_is_where_and_what_the_client_asks)
{
	const struct cell *cell;

	attach("gpio4-16x2");
	start_server("");
	connect_client();
	tell("screen_set s -cursor under -cursor_x 4 -cursor_y 2");
	cell = &next_frame()->cells[1][3];
	CHECK(cell->underline && !cell->blink);
	tell("screen_set s -cursor block -cursor_x 16 -cursor_y 1");
	cell = &next_frame()->cells[0][15];
	CHECK(cell->blink && !cell->underline);
	tell("screen_set s -cursor on");
	CHECK_EQ(cursor_on(next_frame()), 15);
	tell("screen_set s -cursor off");
	CHECK_EQ(cursor_on(next_frame()), -1);
}

TEST(lcdproc_leaves_out_what_is_off_the_display)
{
	attach("gpio4-16x2");
	start_server("");
	connect_client();
	add_widget("a", "hbar", "15 1 2000000000");
	add_widget("b", "vbar", "1 2147483647 9");
	add_widget("c", "vbar", "2 3 16");
	add_widget("d", "icon", "2147483647 1 PLAY");
	add_widget("e", "icon", "0 0 BLOCK_FILLED");
	add_widget("f", "num", "2147483647 8");
	add_widget("g", "scroller", "5 9 9 9 h 1 lost");
	CHECK_FRAME("              " BLOCK BLOCK "\n " BLOCK);
}

static void become_client(int mode)
{
	execl("/usr/bin/lcdproc", "lcdproc", "-f", text_of("%c", mode), NULL);
}

TEST(lcdproc_own_client_shows_the_memory_and_a_big_clock)
{
	pid_t client;

	attach("gpio4-20x4");
	start_server("ServerScreen=no");
	client = spawn(become_client, 'M');
	sleep_ms(2000);
	CHECK_CONTAINS(look_text(), BLOCK BLOCK " ");
	CHECK_CONTAINS(look_text(), "Totl");
	CHECK_CONTAINS(look_text(), "Free");
	kill(client, SIGTERM);
	finish(client);

	CHECK_EQ(shell("date -s '2026-01-01 19:47:20'"), 0);
	spawn(become_client, 'K');
	sleep_ms(3000);
	/* The colons blink. The last digit, which keeps changing, is left out. */
	for (int i = 0; i < 16 && !strchr(read_big_digits(look(), 17, 4), ':'); i++)
		sleep_ms(FRAME_MS);
	CHECK_STR(read_big_digits(look(), 17, 4), "19:47:2");
}
