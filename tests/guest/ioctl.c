// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls. On a 64-bit kernel this file is also run as a 32-bit program. */
#include <sys/mman.h>

#include "guest.h"

union argument {
	struct textlcd_info info;
	struct textlcd_cursor cursor;
	struct textlcd_modes modes;
	struct textlcd_shift shift;
	struct textlcd_glyph glyph;
	struct textlcd_cells cells;
	struct textlcd_memory memory;
	uint8_t bytes[256];
};

/* The numbers are spelt out, as they hold the sizes, and those are for keeps. */
static const struct request {
	unsigned long request, number;
	bool changes;
} requests[] = {
	{ TEXTLCD_GET_INFO, 0x8040dc00 },
	{ TEXTLCD_GET_CURSOR, 0x8008dc01 },
	{ TEXTLCD_SET_CURSOR, 0x4008dc02, true },
	{ TEXTLCD_GET_MODES, 0x8008dc03 },
	{ TEXTLCD_SET_MODES, 0x4008dc04, true },
	{ TEXTLCD_SHIFT, 0x4008dc05, true },
	{ TEXTLCD_CLEAR, 0xdc06, true },
	{ TEXTLCD_HOME, 0xdc07, true },
	{ TEXTLCD_GET_GLYPH, 0xc018dc08 },
	{ TEXTLCD_SET_GLYPH, 0x4018dc09, true },
	{ TEXTLCD_RELEASE_GLYPH, 0x4018dc0a, true },
	{ TEXTLCD_GET_CELLS, 0xc0a8dc0b },
	{ TEXTLCD_PUT_CELLS, 0x40a8dc0c, true },
	{ TEXTLCD_READ_MEMORY, 0xc0c8dc0d },
	{ TEXTLCD_RESYNC, 0xdc0e, true },
};

static void shift(int lcd, int target, int cells)
{
	struct textlcd_shift move = { .target = target, .cells = cells };

	CHECK_OK(ioctl(lcd, TEXTLCD_SHIFT, &move));
}

static int cursor_of(int lcd)
{
	struct textlcd_cursor cursor;

	CHECK_OK(ioctl(lcd, TEXTLCD_GET_CURSOR, &cursor));
	return 100 * cursor.row + cursor.column;
}

TEST(ioctl_info_describes_the_display)
{
	static const struct {
		const char *wiring;
		struct textlcd_info info;
	} cases[] = {
		{ "gpio8-20x4", { 4, TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_CONTRAST, 4, 20,
				  .controllers = 1, 8, 8, 8 } },
		{ "reads4-40x4", { 4, TEXTLCD_HAS_READ, 4, 40, .controllers = 2, 4, 8, 8 } },
		{ "tall-16x1", { 4, TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_FONT_5X10, 1, 16,
				 .controllers = 1, 4, 4, 11 } },
		{ "i2c-ws0010", { 4, TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_I2C, 2, 16,
				  .model = TEXTLCD_MODEL_WS0010, 1, 4, 8, 8 } },
		{ "grove-rgb", { 4, TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_DIMMER | TEXTLCD_HAS_I2C |
				 TEXTLCD_HAS_COLOUR, 2, 16,
				 .model = TEXTLCD_MODEL_AIP31068, 1, 8, 8, 8 } },
		{ "aqm1602", { 4, TEXTLCD_HAS_CONTRAST | TEXTLCD_HAS_I2C, 2, 16, TEXTLCD_ROM_ST7032,
			       .model = TEXTLCD_MODEL_ST7032, 1, 8, 8, 8 } },
		{ "ks0073-16x2", { 4, TEXTLCD_HAS_BACKLIGHT, 2, 16, TEXTLCD_ROM_KS0073,
				   .model = TEXTLCD_MODEL_KS0073, 1, 4, 8, 8 } },
		{ "settings-16x2", { 4, TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_CONTRAST, 2, 16,
				     TEXTLCD_ROM_A02, TEXTLCD_DIALECT_CHARLCD, 0, 1, 4, 8, 8 } },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		struct textlcd_info info;

		test_case("%s", cases[i].wiring);
		memset(&info, 0xaa, sizeof(info));
		CHECK_OK(ioctl(attach(cases[i].wiring), TEXTLCD_GET_INFO, &info));
		CHECK(memcmp(&info, &cases[i].info, sizeof(info)) == 0);
		detach();
	}
}

TEST(ioctl_eight_glyphs_stand_beside_text_that_continues_where_it_stopped)
{
	static const char * const wirings[] = { "gpio4-16x2", "gpio8-16x2" };

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]);

		put(lcd, "be");
		CHECK_OK(fsync(lcd));
		for (int slot = 0; slot < 8; slot++)
			define_glyph(lcd, slot, slot);
		CHECK_OK(fsync(lcd));
		PUT(lcd, "fore\0\1\2\3\4\5\6\7ok");
		CHECK_SHOWS(lcd, "before@@@@@@@@ok");
		for (int slot = 0; slot < 8; slot++)
			CHECK(shows_glyph(&look()->cells[0][6 + slot], slot));
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(ioctl_glyph_is_got_redefined_in_place_and_released)
{
	struct textlcd_glyph got = { .slot = 3 }, wanted = glyph_number(3, 2);
	int lcd = attach("gpio4-16x2");

	CHECK_ERRNO(ioctl(lcd, TEXTLCD_GET_GLYPH, &got), ENOENT);
	define_glyph(lcd, 3, 1);
	put(lcd, "\3x\3");
	CHECK_OK(fsync(lcd));
	panel_mark();
	define_glyph(lcd, 3, 2);
	CHECK_SHOWS(lcd, "@x@");
	CHECK(shows_glyph(&look()->cells[0][2], 2));
	CHECK_EQ(count_events(EVENT_WRITE, -1), 8);

	memset(got.rows, 0xaa, sizeof(got.rows));
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_GLYPH, &got));
	CHECK(memcmp(&got, &wanted, sizeof(got)) == 0);
	CHECK_OK(ioctl(lcd, TEXTLCD_RELEASE_GLYPH, &got));
	CHECK_SHOWS(lcd, " x");
	CHECK_ERRNO(ioctl(lcd, TEXTLCD_GET_GLYPH, &got), ENOENT);
}

TEST(ioctl_cursor_is_set_got_and_shifted)
{
	int lcd = attach("gpio4-20x4");

	set_modes(lcd, TEXTLCD_MODE_UNDERLINE, TEXTLCD_MODE_UNDERLINE);
	set_cursor(lcd, 2, 5);
	put(lcd, "x");
	CHECK_SHOWS(lcd, "\n\n     x");
	CHECK_EQ(cursor_on(look()), 206);
	CHECK_EQ(cursor_of(lcd), 206);

	shift(lcd, TEXTLCD_SHIFT_CURSOR, 80);
	put(lcd, "y");
	CHECK_SHOWS(lcd, "\n\n     x             y");
	CHECK_EQ(cursor_of(lcd), 219);
	shift(lcd, TEXTLCD_SHIFT_CURSOR, -80);
	CHECK_OK(fsync(lcd));
	CHECK_EQ(cursor_on(look()), 200);
}

TEST(ioctl_display_shift_is_undone_by_home_and_clear)
{
	int lcd = attach("gpio4-16x2");

	put(lcd, "abc\ndef");
	shift(lcd, TEXTLCD_SHIFT_DISPLAY, 3);
	CHECK_SHOWS(lcd, "   abc\n   def");
	shift(lcd, TEXTLCD_SHIFT_DISPLAY, -44);
	CHECK_SHOWS(lcd, "bc\nef");
	CHECK_OK(ioctl(lcd, TEXTLCD_HOME));
	put(lcd, "x");
	CHECK_SHOWS(lcd, "xbc\ndef");
	shift(lcd, TEXTLCD_SHIFT_DISPLAY, 1);
	CHECK_OK(ioctl(lcd, TEXTLCD_CLEAR));
	put(lcd, "y");
	CHECK_SHOWS(lcd, "y");
}

TEST(ioctl_modes_change_only_what_the_mask_names)
{
	int lcd = attach("gpio4-8x1");
	struct textlcd_modes modes;

	put(lcd, "a");
	set_modes(lcd, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK | TEXTLCD_MODE_UNDERLINE);
	CHECK_SHOWS(lcd, "a");
	CHECK(look()->cells[0][1].blink && !look()->cells[0][1].underline);
	set_modes(lcd, TEXTLCD_MODE_DISPLAY, 0);
	CHECK_SHOWS(lcd, "||||||||");
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_MODES, &modes));
	CHECK_EQ(modes.mask, 0x3f);
	CHECK_EQ(modes.modes, TEXTLCD_MODE_BLINK);
}

TEST(ioctl_entry_modes_turn_the_text_or_the_display)
{
	int lcd = attach("gpio4-16x2");

	set_modes(lcd, TEXTLCD_MODE_RIGHT_TO_LEFT, TEXTLCD_MODE_RIGHT_TO_LEFT);
	set_cursor(lcd, 0, 2);
	put(lcd, "abcd\nefg\b");
	CHECK_SHOWS(lcd, "cba\n              fe");

	put(lcd, "\033c");
	set_cursor(lcd, 0, 15);
	set_modes(lcd, TEXTLCD_MODE_SHIFT_ON_ENTRY, TEXTLCD_MODE_SHIFT_ON_ENTRY);
	put(lcd, "1234");
	sleep_ms(3000);
	CHECK_GLASS("           1234");
}

TEST(ioctl_tall_font_has_four_glyphs_of_eleven_rows)
{
	struct textlcd_glyph glyph = { .slot = 3, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };
	int lcd = attach("gpio4-16x1");

	CHECK_ERRNO(ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph), EINVAL);
	set_modes(lcd, TEXTLCD_MODE_FONT_5X10, TEXTLCD_MODE_FONT_5X10);
	CHECK_OK(ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph));
	put(lcd, "\3ąćęł");
	CHECK_SHOWS(lcd, "@@@@l");
	CHECK(look()->tall);
	CHECK(memcmp(look()->cells[0][0].dots, glyph.rows, CELL_HEIGHT) == 0);
	CHECK_EQ(look()->cells[0][1].dots[8] | look()->cells[0][1].dots[10], 0);
	glyph.slot = 4;
	CHECK_ERRNO(ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph), EINVAL);
}

TEST(ioctl_cells_are_put_and_got_without_decoding_or_moving_the_cursor)
{
	struct textlcd_cells cells = { 0, 13, 6, .codes = { 0x1b, 0xc3, 0xa4, '\\', '\n', 'x' } };
	int lcd = attach("gpio4-16x2");

	define_glyph(lcd, 2, 2);
	put(lcd, "äż");
	CHECK_OK(ioctl(lcd, TEXTLCD_PUT_CELLS, &cells));
	put(lcd, "!");
	CHECK_SHOWS(lcd, "\xe1@!          \x1b\xc3\xa4\n\\@x");
	CHECK(shows_glyph(&look()->cells[1][1], 2));

	cells = (struct textlcd_cells){ .count = 19 };
	memset(cells.codes, 0xaa, sizeof(cells.codes));
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_CELLS, &cells));
	CHECK_STR((char *)cells.codes, "\xe1z!          \x1b\xc3\xa4\\\nx");
	CHECK_EQ(cells.codes[TEXTLCD_MAX_CELLS - 1], 0);
}

TEST(ioctl_reads_the_controllers_own_memory)
{
	static const char * const wirings[] = {
		"reads4-20x4", "reads8-20x4", "reads4-40x4", "ws0010-reads", "ks0073-reads",
		"two-chips-16x2", "i2c-reads", "i2c-jumbled",
	};

	for (size_t i = 0; i < COUNT(wirings); i++) {
		int lcd = attach(wirings[i]), last = panel_state().config.chips - 1;
		struct textlcd_memory memory = { .controller = last };
		struct panel_state state;

		test_case("%s", wirings[i]);
		define_glyph(lcd, 1, 1);
		put(lcd, full_screen(0));
		put(lcd, text_of("\033[%d;4H\033[LC", 1 + 2 * last));
		CHECK_OK(fsync(lcd));

		/* Behind the driver's back, to show that the answer is not its own idea. */
		state = panel_state();
		state.chips[last].ddram[0x41] = '#';
		panel_set_chips(state.chips);
		memset(memory.ddram, 0xaa, sizeof(memory.ddram));
		CHECK_OK(ioctl(open_display(O_RDONLY), TEXTLCD_READ_MEMORY, &memory));

		CHECK_EQ(memory.address, 3);
		CHECK(memcmp(memory.cgram, state.chips[last].cgram, sizeof(memory.cgram)) == 0);
		CHECK(memcmp(memory.ddram, state.chips[last].ddram, 20) == 0);
		CHECK(memcmp(memory.ddram + 0x40, state.chips[last].ddram + 0x40, 20) == 0);
		CHECK_EQ(memory.ddram[0x7f], state.config.model == CHIP_WS0010 ? ' ' : 0);
		CHECK_GLASS(full_screen(0));
		CHECK_EQ(cursor_on(look()), 200 * last + 3);
		detach();
		CHECK(panel_is_unbreached());
	}
}

TEST(ioctl_on_a_truncating_file_decides_whether_the_screen_is_replaced)
{
	int lcd = attach("gpio4-16x2"), other;

	put(lcd, "old");
	other = open_display(O_WRONLY | O_TRUNC);
	define_glyph(other, 0, 0);
	close(other);
	CHECK_SHOWS(lcd, "old");

	other = open_display(O_WRONLY | O_TRUNC);
	set_cursor(other, 1, 0);
	put(other, "more");
	CHECK_SHOWS(lcd, "old\nmore");

	other = open_display(O_WRONLY | O_TRUNC);
	define_glyph(other, 0, 0);
	put(other, "new");
	CHECK_SHOWS(lcd, "new");
}

/* A display with something in every respect that a refused request might change. */
static int attach_in_use(const char *wiring)
{
	int lcd = attach(wiring);

	define_glyph(lcd, 0, 0);
	PUT(lcd, "\0text\033[LC");
	CHECK_OK(fsync(lcd));
	panel_mark();
	return lcd;
}

static void check_unchanged(int lcd)
{
	CHECK_SHOWS(lcd, "@text");
	CHECK_EQ(count_events(EVENT_WRITE, -1), 0);
	CHECK_EQ(cursor_on(look()), 5);
}

TEST(ioctl_refuses_values_out_of_range_and_changes_nothing)
{
	static const struct {
		unsigned long request;
		union argument argument;
		int error;
	} cases[] = {
		{ TEXTLCD_SET_CURSOR, { .cursor = { .row = 2 } } },
		{ TEXTLCD_SET_CURSOR, { .cursor = { .column = 16 } } },
		{ TEXTLCD_SET_CURSOR, { .cursor = { .reserved = 1 } } },
		{ TEXTLCD_SET_MODES, { .modes = { .mask = 0x41 } } },
		{ TEXTLCD_SET_MODES, { .modes = { .mask = 1, .modes = 1U << 31 } } },
		{ TEXTLCD_SET_MODES, { .modes = { 0x21, TEXTLCD_MODE_FONT_5X10 } }, EOPNOTSUPP },
		{ TEXTLCD_SHIFT, { .shift = { .target = 2, .cells = 1 } } },
		{ TEXTLCD_SHIFT, { .shift = { .target = 1, .cells = 81 } } },
		{ TEXTLCD_SHIFT, { .shift = { .target = 1, .cells = -32768 } } },
		{ TEXTLCD_SHIFT, { .shift = { .cells = 1, .reserved = 1 } } },
		{ TEXTLCD_SET_GLYPH, { .glyph = { .slot = 8 } } },
		{ TEXTLCD_SET_GLYPH, { .glyph = { .rows[7] = 32 } } },
		{ TEXTLCD_SET_GLYPH, { .glyph = { .rows[8] = 1 } } },
		{ TEXTLCD_SET_GLYPH, { .glyph = { .reserved[6] = 1 } } },
		{ TEXTLCD_GET_GLYPH, { .glyph = { .slot = 255 } } },
		{ TEXTLCD_GET_GLYPH, { .glyph = { .reserved[0] = 1 } } },
		{ TEXTLCD_RELEASE_GLYPH, { .glyph = { .slot = 8 } } },
		{ TEXTLCD_RELEASE_GLYPH, { .glyph = { .reserved[0] = 1 } } },
		{ TEXTLCD_PUT_CELLS, { .cells = { .row = 2 } } },
		{ TEXTLCD_PUT_CELLS, { .cells = { .column = 16, .count = 1 } } },
		{ TEXTLCD_PUT_CELLS, { .cells = { .column = 1, .count = 32 } } },
		{ TEXTLCD_PUT_CELLS, { .cells = { .count = 1, .reserved = 1 } } },
		{ TEXTLCD_GET_CELLS, { .cells = { .count = 65535 } } },
		{ TEXTLCD_GET_CELLS, { .cells = { .reserved = 1 } } },
		{ TEXTLCD_READ_MEMORY, { .memory = { .controller = 1 } } },
		{ TEXTLCD_READ_MEMORY, { .memory = { .reserved[5] = 1 } } },
		{ TEXTLCD_READ_MEMORY, {}, EOPNOTSUPP },
		{ _IO(TEXTLCD_IOCTL_TYPE, 0x0f), {}, ENOTTY },
		{ _IOW(TEXTLCD_IOCTL_TYPE, 0x02, uint32_t), {}, ENOTTY },
		{ TCGETS, {}, ENOTTY },
	};
	int lcd = attach_in_use("gpio4-16x2");

	for (size_t i = 0; i < COUNT(cases); i++) {
		union argument argument = cases[i].argument;

		test_case("%zu", i);
		CHECK_ERRNO(ioctl(lcd, cases[i].request, &argument), cases[i].error ?: EINVAL);
		CHECK(memcmp(argument.bytes, cases[i].argument.bytes,
			     _IOC_SIZE(cases[i].request)) == 0);
		check_unchanged(lcd);
	}
}

TEST(ioctl_refuses_bad_pointers_and_changes_through_a_read_only_file)
{
	char *pages =
		mmap(NULL, 1 << 17, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int lcd = attach_in_use("reads4-20x4"), reader = open_display(O_RDONLY);
	char *cliff = pages + (1 << 16);

	CHECK_OK(mprotect(cliff, 1 << 16, PROT_NONE));
	for (const struct request *r = requests; r < requests + COUNT(requests); r++) {
		union argument zeroes = {};

		test_case("request %#lx", r->number);
		CHECK_EQ(r->request, r->number);
		CHECK_ERRNO(ioctl(reader, r->request, &zeroes), r->changes ? EBADF : 0);
		if (_IOC_SIZE(r->request)) {
			memset(pages, 0, 1 << 16);
			CHECK_ERRNO(ioctl(lcd, r->request, NULL), EFAULT);
			CHECK_ERRNO(ioctl(lcd, r->request, -4096L), EFAULT);
			CHECK_ERRNO(ioctl(lcd, r->request, cliff - 4), EFAULT);
		}
		check_unchanged(lcd);
	}
	CHECK_ERRNO(write(lcd, cliff - 4, 8), EFAULT);
	CHECK_ERRNO(pread(lcd, cliff, 8, 0), EFAULT);
	check_unchanged(lcd);
}

/* The debug kernel fills its stack with a pattern, which a stray byte would show. */
TEST(ioctl_answers_hold_no_stray_bytes)
{
	const struct textlcd_cursor at = { 0, 5, 0 };
	int lcd = attach_in_use("reads4-20x4");
	union argument argument;

	memset(&argument, 0xaa, sizeof(argument));
	CHECK_OK(ioctl(lcd, TEXTLCD_GET_CURSOR, &argument));
	CHECK(memcmp(&argument.cursor, &at, sizeof(at)) == 0);
	CHECK_EQ(argument.bytes[sizeof(at)], 0xaa);

	memset(&argument, 0, 8);
	CHECK_OK(ioctl(lcd, TEXTLCD_READ_MEMORY, &argument));
	for (size_t i = 0; i < sizeof(argument.memory.reserved); i++)
		CHECK_EQ(argument.memory.reserved[i], 0);
	for (int address = 0x28; address < 0x40; address++)
		CHECK_EQ(argument.memory.ddram[address] | argument.memory.ddram[address + 0x40], 0);
}

#ifdef __LP64__
TEST(all_ioctls_work_from_a_32_bit_program)
{
	if (shell("ioctl-tests-32") || !strstr(shell_output(), "ok ioctl_info")) {
		for (char *line = strtok(strdup(shell_output()), "\n"); line;
		     line = strtok(NULL, "\n"))
			printf("# %s\n", line);
		FAIL("the 32-bit run failed");
	}
}
#endif
