// SPDX-License-Identifier: GPL-2.0-only
/*
 * read() gives only what is in sight. Long rows and fields are kept by the driver itself,
 * behind the alternate screen of the display's terminal.
 */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "kept-screen.h"

#define ENTER_ALTERNATE		"\033[?1049h"
#define LEAVE_ALTERNATE		"\033[?1049l"
#define SAVE_CURSOR		"\0337"
#define RESTORE_CURSOR		"\0338"

/* How many blanks and newlines the text in sight begins with, or -1 if it has nothing else. */
static int count_blanks(const struct display *display)
{
	struct string text = {};
	size_t count;

	display_read(display, &text);
	count = strspn(text.bytes, " \n");
	count = count < text.size ? count : SIZE_MAX;
	string_free(&text);
	return (int)count;
}

static void shift_right(const struct display *display, int cells)
{
	display_ioctl(display, TEXTLCD_SHIFT,
		      &(struct textlcd_shift){ .target = TEXTLCD_SHIFT_DISPLAY, .cells = cells });
}

/* No request tells the shift, so count the steps that bring a mark back to the first cell. */
static int find_shift(const struct display *display)
{
	int steps = 0;

	display_ioctl(display, TEXTLCD_PUT_CELLS, &(struct textlcd_cells){ .count = 1, .codes = "." });
	for (; steps < TEXTLCD_MAX_SHIFT && count_blanks(display); steps++)
		shift_right(display, 1);
	return steps % TEXTLCD_MAX_SHIFT;
}

static bool tell(int terminal, const char *text)
{
	return write(terminal, text, strlen(text)) > 0;
}

void screen_keep(const struct display *display, struct kept_screen *kept)
{
	const char *number = display->name + strlen("lcd");

	kept->modes = display_get_modes(display);
	for (int slot = 0; slot < display->info.glyph_slots; slot++)
		kept->defined[slot] = display_get_glyph(display, slot, &kept->glyphs[slot]);
	display_read(display, &kept->text);
	kept->cells.count = display->info.rows * display->info.columns;
	display_ioctl(display, TEXTLCD_GET_CELLS, &kept->cells);
	display_ioctl(display, TEXTLCD_GET_CURSOR, &kept->cursor);

	/* The terminal would bring a cursor that is past the edge back to the last column. */
	display_put(display, SAVE_CURSOR);
	kept->terminal = open(text_of("/dev/ttyLCD%s", *number ? number : "0"),
			      O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	/* If text stays in sight, another program has the alternate screen, and must keep it. */
	if (tell(kept->terminal, ENTER_ALTERNATE) && count_blanks(display) < 0) {
		kept->shift = find_shift(display);
	} else if (kept->terminal >= 0) {
		close(kept->terminal);
		kept->terminal = -1;
	}
}

void screen_give_back(const struct display *display, struct kept_screen *kept)
{
	bool is_back = tell(kept->terminal, LEAVE_ALTERNATE);

	for (int slot = 0; slot < display->info.glyph_slots; slot++)
		if (kept->defined[slot])
			display_ioctl(display, TEXTLCD_SET_GLYPH, &kept->glyphs[slot]);

	if (is_back) {
		shift_right(display, -kept->shift);
		display_put(display, RESTORE_CURSOR);
	}
	/* A greeting is not kept, as the first write clears it. */
	if (!is_back || (count_blanks(display) < 0 &&
			 strspn(kept->text.bytes, " \n") < kept->text.size)) {
		if (display_takes_unicode(display))
			display_write(display, kept->text.bytes, kept->text.size);
		else
			display_ioctl(display, TEXTLCD_PUT_CELLS, &kept->cells);
		display_ioctl(display, TEXTLCD_SET_CURSOR, &kept->cursor);
	}
	display_set_modes(display, ALL_MODES_BUT_FONT, kept->modes);
}
