// SPDX-License-Identifier: GPL-2.0-only
/* test: puts the display through each feature, saying what one should see. */
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/kept-screen.h"
#include "memory-test.h"

static const struct option options[] = { { "pause", required_argument, NULL, 'p' }, {} };

static const char help[] =
	"PART is text, cursor, glyphs, unicode, scroll, backlight, colour, contrast, heal,\n"
	"rom or memory; or chart, which shows every ROM code and is run only if named.\n"
	"  -p, --pause SECS     at each step; default until Enter, or 3 with no terminal\n";

#define DEFAULT_PAUSE_MS	3000
#define UNTIL_ENTER		(-1)

static struct display *lcd;
static int pause_ms;
static bool failed;
static volatile sig_atomic_t interrupted;

/* What the test changes, to be put back however it ends. */
static struct {
	struct kept_screen screen;
	struct {
		const char *name;
		char value[16];
	} attributes[8];
	size_t attribute_count;
} saved;

PRINTF(1) static void expect(const char *format, ...)
{
	struct pollfd keyboard = { pause_ms == UNTIL_ENTER ? STDIN_FILENO : -1, POLLIN, 0 };
	char line[80];
	va_list args;

	display_wait(lcd);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	fputs(pause_ms == UNTIL_ENTER ? "  [Enter] " : "\n", stdout);
	fflush(stdout);

	if (!interrupted && poll(&keyboard, 1, pause_ms) > 0 &&
	    read(STDIN_FILENO, line, sizeof(line)) < 1)
		interrupted = true;
	if (interrupted)
		exit(EXIT_FAILURE);
}

static void reset(void)
{
	display_ioctl(lcd, TEXTLCD_CLEAR, NULL);
	display_set_modes(lcd, ALL_MODES_BUT_FONT, TEXTLCD_MODE_DISPLAY);
	for (int slot = 0; slot < lcd->info.glyph_slots; slot++)
		display_ioctl(lcd, TEXTLCD_RELEASE_GLYPH, &(struct textlcd_glyph){ .slot = slot });
}

static void test_text(void)
{
	for (int row = 0; row < lcd->info.rows; row++)
		display_put(lcd, text_of("%c%.*s\n", 'A' + row, lcd->info.columns - 1,
					 "123456789012345678901234567890123456789"));
	expect("Each of %d rows is full: a letter from A down, then 123456789 and on.",
	       lcd->info.rows);
	display_set_modes(lcd, TEXTLCD_MODE_DISPLAY, 0);
	expect("The text is gone.");
	display_set_modes(lcd, TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_DISPLAY);
	display_put(lcd, "\033[LR\033[LR");
	expect("It is back, two cells to the right.");
}

static void test_cursor(void)
{
	display_put(lcd, "Here:\033[LC");
	expect("An underline follows 'Here:'.");
	display_put(lcd, "\033[Lc\033[LB");
	expect("It is now a blinking block.");
}

static void test_glyphs(void)
{
	for (uint8_t slot = 0; slot < lcd->info.glyph_slots; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		memset(glyph.rows + lcd->info.glyph_rows - 1 - slot, 0x1f, slot + 1);
		display_ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph);
		display_write(lcd, &slot, 1);
	}
	expect("A staircase of %d steps rises to the right.", lcd->info.glyph_slots);
}

static void test_unicode(void)
{
	if (!display_takes_unicode(lcd)) {
		puts("Skipped: the display is set to take ROM codes.");
		return;
	}
	display_put(lcd, "23°C ä€ż");
	expect("It says 23°C ä€ż. If ° or ä is wrong, the rom setting is: see the rom part.");
}

static void test_scroll(void)
{
	if (lcd->info.dialect != TEXTLCD_DIALECT_NATIVE) {
		puts("Skipped: the charlcd dialect cuts long rows.");
		return;
	}
	display_put(lcd, "This row is too long for any display, so it scrolls.");
	display_put(lcd, lcd->info.rows > 1 ? "\nStill" : "");
	expect("The first row scrolls to the left, and nothing else moves.");
}

static void test_backlight(void)
{
	int max;

	if (!(lcd->info.features & TEXTLCD_HAS_BACKLIGHT)) {
		puts("Skipped: no backlight line is wired.");
		return;
	}
	max = attribute_number(lcd, "max_brightness");
	display_put(lcd, "Light");
	attribute_set(lcd, "brightness", "0");
	expect("The backlight is off.");
	if (max > 1) {
		attribute_set(lcd, "brightness", text_of("%d", max / 4));
		expect("It is dim.");
	}
	attribute_set(lcd, "brightness", text_of("%d", max));
	expect("It is fully on.");
}

static void test_colour(void)
{
	static const char * const names[] = { "red", "green", "blue" };
	int max;

	if (!(lcd->info.features & TEXTLCD_HAS_COLOUR)) {
		puts("Skipped: the backlight has no colours.");
		return;
	}
	max = attribute_number(lcd, "max_brightness");
	attribute_set(lcd, "brightness", text_of("%d", max));
	for (int i = 0; i < 3; i++) {
		display_put(lcd, text_of("\f%s", names[i]));
		attribute_set(lcd, "multi_intensity",
			      text_of("%d %d %d", max * (i == 0), max * (i == 1), max * (i == 2)));
		expect("The backlight is %s.", names[i]);
	}
	attribute_set(lcd, "multi_intensity", text_of("%d %d %d", max, max, max));
}

static void test_contrast(void)
{
	bool is_oled = display_is_oled(lcd);
	char usual[16];

	if (!(lcd->info.features & TEXTLCD_HAS_CONTRAST)) {
		puts("Skipped: no contrast PWM is wired.");
		return;
	}
	snprintf(usual, sizeof(usual), "%s", attribute_get(lcd, "contrast"));
	display_put(lcd, "Contrast");
	attribute_set(lcd, "contrast", is_oled ? "5" : "40");
	expect(is_oled ? "The text is dim." : "The text is faint, or gone.");
	attribute_set(lcd, "contrast", "100");
	expect(is_oled ? "It is bright." :
			 "It is very dark, perhaps with a block behind each letter.");
	attribute_set(lcd, "contrast", usual);
}

static void test_heal(void)
{
	char usual[16];

	snprintf(usual, sizeof(usual), "%s", attribute_get(lcd, "refresh_ms"));
	display_put(lcd, lcd->info.rows > 1 ? "Steady\nas a rock" : "Steady");
	attribute_set(lcd, "refresh_ms", "500");
	expect("Neither text nor light flickers, though the display is being healed twice a second.");
	attribute_set(lcd, "refresh_ms", usual);
}

static void test_rom(void)
{
	struct textlcd_cells cells = { .count = 4, .codes = { 0x7e, 0xb1, 0xe4, 0xe0 } };

	if (lcd->info.columns < cells.count)
		cells.count = lcd->info.columns;
	display_ioctl(lcd, TEXTLCD_PUT_CELLS, &cells);
	expect("Four characters tell which ROM is fitted. It is set as %1$s.\n"
	       "  → ｱ μ α   %2$s set rom a00\n"
	       "  ~ ± ä à   %2$s set rom a02\n"
	       "  ↵ Я ф Д   %2$s set rom cyrillic\n"
	       "  ~ ¨ ζ β   %2$s set rom st7066-0b\n"
	       "  ü ¢ Ó ↓   %2$s set rom ks0073\n"
	       "  → ｱ and two others: %2$s set rom st7032\n"
	       "For any other, a00 gets ASCII right; '%2$s test chart' shows every code.",
	       attribute_get(lcd, "rom"), display_command());
}

static void test_reads(void)
{
	if (lcd->info.features & TEXTLCD_HAS_READ)
		failed |= !test_memory(lcd);
	else
		puts("Skipped: reads are not allowed (the overlay's busy_flag).");
}

static void test_chart(void)
{
	for (int first = 0x10; first <= UINT8_MAX; ) {
		struct textlcd_cells cells = {};

		while (first <= UINT8_MAX && cells.count < lcd->info.rows * lcd->info.columns)
			cells.codes[cells.count++] = first++;
		reset();
		display_ioctl(lcd, TEXTLCD_PUT_CELLS, &cells);
		expect("ROM codes %#x to %#x.", cells.codes[0], first - 1);
	}
}

/* All but the last are run by default. */
static const char * const part_names[] = {
	"text", "cursor", "glyphs", "unicode", "scroll", "backlight", "colour", "contrast", "heal",
	"rom", "memory", "chart", NULL
};

static void (*const parts[])(void) = {
	test_text, test_cursor, test_glyphs, test_unicode, test_scroll, test_backlight, test_colour,
	test_contrast, test_heal, test_rom, test_reads, test_chart,
};

/* Keeps the present value, for restore(). Dies if that could not be written. */
static void save_attribute(const char *name)
{
	char *kept = saved.attributes[saved.attribute_count].value;

	snprintf(kept, sizeof(saved.attributes->value), "%s", attribute_get(lcd, name));
	attribute_need_writable(lcd, name);
	saved.attributes[saved.attribute_count++].name = name;
}

static void restore(void)
{
	/* If the display has gone, the reason has been given, and there is nothing to restore. */
	if (!attribute_exists(lcd, "rows"))
		return;

	reset();
	for (size_t i = 0; i < saved.attribute_count; i++)
		attribute_set(lcd, saved.attributes[i].name, saved.attributes[i].value);
	screen_give_back(lcd, &saved.screen);
	fsync(lcd->file);
}

static void interrupt(int number)
{
	interrupted = number;
}

static void save(void)
{
	struct sigaction action = { .sa_handler = interrupt };

	save_attribute("overflow");
	save_attribute("scroll_step_ms");
	save_attribute("scroll_pause_ms");
	save_attribute("refresh_ms");
	save_attribute("backlight_timeout_ms");
	if (lcd->info.features & TEXTLCD_HAS_BACKLIGHT)
		save_attribute("brightness");
	if (lcd->info.features & TEXTLCD_HAS_COLOUR)
		save_attribute("multi_intensity");
	if (lcd->info.features & TEXTLCD_HAS_CONTRAST)
		save_attribute("contrast");

	sigaction(SIGHUP, &action, NULL);
	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	sigaction(SIGPIPE, &action, NULL);
	screen_keep(lcd, &saved.screen);
	atexit(restore);
}

static void run(struct display *display, int argc, char **argv)
{
	unsigned int wanted = 0;

	pause_ms = isatty(STDIN_FILENO) ? UNTIL_ENTER : DEFAULT_PAUSE_MS;
	while (next_option(argc, argv, options) >= 0)
		pause_ms = 1000 * parse_decimal("the pause in seconds", optarg, 0, 3600);
	for (int i = optind; i < argc; i++)
		wanted |= 1U << parse_word("the part", argv[i], part_names);
	wanted = wanted ?: (1U << (ARRAY_SIZE(parts) - 1)) - 1;

	lcd = display;
	display_open(lcd, true);
	display_wait(lcd);
	save();
	attribute_set(lcd, "overflow", "scroll");
	attribute_set(lcd, "scroll_step_ms", "250");
	attribute_set(lcd, "scroll_pause_ms", "500");
	attribute_set(lcd, "backlight_timeout_ms", "0");

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		if (wanted >> i & 1) {
			printf("== %s\n", part_names[i]);
			reset();
			parts[i]();
		}
	}
	if (failed)
		exit(EXIT_FAILURE);
}

const struct command command_test = {
	.name = "test",
	.arguments = "[--pause SECS] [PART...]",
	.summary = "try every feature, saying what you should see",
	.help = help,
	.run = run,
};
