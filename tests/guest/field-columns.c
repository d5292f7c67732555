// SPDX-License-Identifier: GPL-2.0-only
/* Absolute columns in a row that has text after its field. */
#include "guest.h"

#define FITS	"\f\033[LCVol\033[L{\033[L}42"
#define SCROLLS	"\f\033[LCVol\033[L{a title that is far too long\033[L}42"

static void check_cursor(int lcd, int column)
{
	struct textlcd_cursor cursor;

	CHECK_OK(fsync(lcd));
	CHECK_EQ(cursor_on(look()), column);
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_CURSOR, &cursor));
	CHECK_EQ(cursor.column, column);
}

/* In each of the ways that there are, by turns. */
static void move_to(int lcd, int column)
{
	static int turn;

	if (++turn % 5 == 0)
		CHECK_OK(ioctl(lcd, TEXTLCD_SET_CURSOR, &(struct textlcd_cursor){ 0, column }));
	else if (turn % 5 == 1)
		put(lcd, text_of("\033[Lx%d;", column));
	else if (turn % 5 == 2)
		put(lcd, text_of("\033[%dG", column + 1));
	else
		put(lcd, text_of("\033[1;%d%c", column + 1, turn % 5 == 3 ? 'H' : 'f'));
}

TEST(field_that_fits_has_the_displays_columns)
{
	int lcd = attach("gpio4-16x2");

	for (int column = 0; column < 15; column++) {
		char wanted[] = "Vol           42";

		test_case("column %d", column);
		put(lcd, FITS);
		move_to(lcd, column);
		check_cursor(lcd, column);
		put(lcd, "XY");
		wanted[column] = 'X';
		wanted[column + 1] = 'Y';
		CHECK_SHOWS(lcd, wanted);
	}
}

TEST(field_that_scrolls_goes_on_while_the_text_after_it_is_changed)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, SCROLLS);
	for (int i = 0; i < 5; i++) {
		move_to(lcd, 14);
		check_cursor(lcd, 14);
		put(lcd, "5");
		check_cursor(lcd, 15);
	}
	CHECK_SHOWS(lcd, "Vola title tha52");
	sleep_ms(1600);
	CHECK_GLASS("Volitle that i52");

	/* Inside it, columns count its text. */
	move_to(lcd, 8);
	CHECK_OK(fsync(lcd));
	CHECK_EQ(cursor_on(look()), 5);
}

TEST(field_keeps_relative_moves_and_the_saved_cursor_with_its_text)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, FITS "\033[2D");
	check_cursor(lcd, 14);
	put(lcd, "\033[C\0337\033[1;8Hx\0338" "7");
	CHECK_SHOWS(lcd, "Vol    x      47");

	/* A move that stops short of the field leaves it a field. */
	put(lcd, FITS "\0337\033[HB\0338%");
	CHECK_SHOWS(lcd, "Bol          42%");
}

TEST(field_with_no_width_left_lets_its_row_be_replaced)
{
	int lcd = attach("gpio4-16x2");

	for (int i = 0; i < 5; i++) {
		put(lcd, text_of("\f\033[L{eth0\033[L} 192.168.100.200%s", i % 2 ? "/24" : ""));
		move_to(lcd, 0);
		CHECK_SHOWS(lcd, " 192.168.100.200");
		put(lcd, ">");
		CHECK_SHOWS(lcd, ">192.168.100.200");
		put(lcd, "\033[H\033[L{eth0\033[L} 192.168.100.201\n\033[A");
		CHECK_SHOWS(lcd, " 192.168.100.201");
		move_to(lcd, 0);
		put(lcd, "Hello\n");
		CHECK_SHOWS(lcd, "Hello");
	}
}

TEST(field_that_scrolls_is_not_counted_in_a_column_that_goes_to_another_row)
{
	static const char * const moves[] = {
		"\033[Lx12;\033[Ly1;", "\033[13G\033[2d", "\033[1;15H\033[2D\033[B",
		"\033[15G\0337\033[H\0338\b\b\033[B",
	};
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(moves); i++) {
		test_case("move %zu", i);
		put(lcd, text_of("\f\033[L{a title that is far too long\033[L}3:10\n\033[H%sab",
				 moves[i]));
		CHECK_OK(fsync(lcd));
		CHECK_EQ(look()->cells[1][12].code, 'a');
	}
	put(lcd, SCROLLS "\033[15G\033[1d5");
	CHECK_SHOWS(lcd, "Vola title tha52");
}

/* LCDd's driver and Python's CharLCD rely on this, to keep a spelled-out character in its cell. */
TEST(empty_field_clips_the_row_at_its_column)
{
	static const char * const overflows[] = { "scroll", "wrap", "words", "clip" };
	int lcd = attach("gpio4-16x2");

	for (size_t i = 0; i < COUNT(overflows); i++) {
		test_case("overflow=%s", overflows[i]);
		set_attribute("overflow", overflows[i]);
		put(lcd, "\f0123456789abcdef\nkept\033[H");
		put(lcd, "\033[Lx15;\033[L{…\033[Lx16;\033[L{\r");
		CHECK_SHOWS(lcd, "0123456789abcde.\nkept");
		sleep_ms(2000);
		CHECK_SHOWS(lcd, "0123456789abcde.\nkept");
		put(lcd, "\033[Lx2;\033[L{…\033[Lx3;\033[L{\r\033[Lx3;x");
		CHECK_SHOWS(lcd, "01.x\nkept");
	}
}
