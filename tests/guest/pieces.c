// SPDX-License-Identifier: GPL-2.0-only
/* A stream leaves the same glass and light whether it is written whole or in pieces. */
#include "guest.h"

#define TIMEOUT_MS	2500
/* After the longest wait for a redraw or for news, and before the timeout. */
#define SETTLED_MS	1600

/* They need eight slots at most: with more, who gets one depends on who came first. */
static const char * const parts[] = {
	"Temp", "Load ", "21", " ", "    ", "°C", "żółw", "e\u0301", "…", "0123456789abcdef",
	"\n", "\n", "\r", "\r\n", "\b", "\f", "\033[H", "\033[1;13H", "\033[2;1H", "\033[K",
	"\033[2J", "\033[1;31m", "\033[L{", "\033[L}", "\033[LL", "\033[LR", "\033[LC", "\033[L-",
	"\033[L+", "\033[L+",
};

static const struct way {
	const char *path, *dialect, *overflow;
} ways[] = {
	{ "/dev/lcd", "native", "scroll" }, { "/dev/lcd", "native", "wrap" },
	{ "/dev/lcd", "native", "words" }, { "/dev/lcd", "native", "clip" },
	{ "/dev/lcd", "charlcd", "scroll" }, { "/dev/ttyLCD0", "native", "scroll" },
};

struct outcome {
	struct glass glass;
	bool is_lit;
};

static void make_stream(char *text)
{
	for (int count = 1 + random_below(14); count; count--)
		text += sprintf(text, "%s", parts[random_below(COUNT(parts))]);
}

/* In pieces of up to @most bytes, a few milliseconds apart; or with 0, whole. */
static void write_stream(const struct way *way, const char *text, unsigned int most)
{
	int file = open(way->path, O_WRONLY | O_TRUNC | O_NOCTTY);

	for (size_t left = strlen(text), size; left; left -= size, text += size) {
		size = most ? 1 + random_below(most) : left;
		size = size < left ? size : left;
		put_bytes(file, text, size);
		sleep_ms(random_below(8));
	}
	close(file);
}

/* @text goes over @before, once the light has gone out. */
static struct outcome settle(int lcd, const struct way *way, const char *before, const char *text,
			     unsigned int most)
{
	set_attribute("dialect", "native");
	put(lcd, "\033c\033[L+");
	set_attribute("dialect", way->dialect);
	write_stream(way, before, 0);
	sleep_ms(SETTLED_MS + TIMEOUT_MS);
	CHECK_EQ(panel_state().light, 0);

	write_stream(way, text, most);
	sleep_ms(SETTLED_MS);
	return (struct outcome){ *look(), panel_state().light };
}

TEST(pieces_leave_the_same_settled_glass_and_light_as_the_whole)
{
	int lcd = attach("gpio4-16x2"), seeds = is_slow_kernel() ? 48 : 240, lit = 0;

	set_attribute("refresh_ms", "0");
	set_attribute("scroll_step_ms", "0");
	set_attribute("backlight_timeout_ms", text_of("%d", TIMEOUT_MS));
	for (int seed = 0; seed < seeds; seed++) {
		const struct way *way = &ways[seed / 2 % COUNT(ways)];
		char before[256], other[256];
		/* Every other stream is a redraw of the same text, which is seldom news. */
		const char *text = seed % 2 ? other : before;
		struct outcome whole, in_pieces;

		test_case("seed %d", seed);
		random_seed(seed);
		make_stream(before);
		make_stream(other);
		set_attribute("overflow", way->overflow);
		whole = settle(lcd, way, before, text, 0);
		in_pieces = settle(lcd, way, before, text, 1 + random_below(6));
		CHECK(!memcmp(&whole.glass, &in_pieces.glass, sizeof(whole.glass)));
		CHECK_EQ(in_pieces.is_lit, whole.is_lit);
		lit += whole.is_lit;
	}
	CHECK_RANGE(lit, seeds / 5, 4 * seeds / 5);
}
