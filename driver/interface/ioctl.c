// SPDX-License-Identifier: GPL-2.0-only
/* Each request checks everything before it changes anything. */
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "ioctl.h"
#include "text/glyph.h"

#define ALL_MODES	(TEXTLCD_MODE_DISPLAY | TEXTLCD_CURSOR_MODES | \
			 TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_SHIFT_ON_ENTRY | \
			 TEXTLCD_MODE_FONT_5X10)

union textlcd_argument {
	struct textlcd_info info;
	struct textlcd_cursor cursor;
	struct textlcd_modes modes;
	struct textlcd_shift shift;
	struct textlcd_glyph glyph;
	struct textlcd_cells cells;
	struct textlcd_memory memory;
};

static unsigned int glyph_slots(const struct textlcd_screen *screen)
{
	return HD44780_SLOTS / textlcd_screen_slots_per_glyph(screen);
}

static unsigned int glyph_rows(const struct textlcd_screen *screen)
{
	return textlcd_screen_is_5x10(screen) ? HD44780_TALL_ROWS : HD44780_SLOT_ROWS;
}

static unsigned int first_slot(const struct textlcd_screen *screen,
			       const struct textlcd_glyph *glyph)
{
	return glyph->slot * textlcd_screen_slots_per_glyph(screen);
}

static int check_cursor(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	const struct textlcd_layout *layout = &lcd->screen.layout;

	return arg->cursor.row >= layout->rows || arg->cursor.column >= layout->columns ||
	       arg->cursor.reserved ? -EINVAL : 0;
}

static int check_modes(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	if ((arg->modes.mask | arg->modes.modes) & ~ALL_MODES)
		return -EINVAL;
	if ((arg->modes.mask & arg->modes.modes & TEXTLCD_MODE_FONT_5X10) &&
	    !(lcd->features & TEXTLCD_HAS_FONT_5X10))
		return -EOPNOTSUPP;
	return 0;
}

static int check_shift(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	return arg->shift.target > TEXTLCD_SHIFT_DISPLAY || arg->shift.cells > TEXTLCD_MAX_SHIFT ||
	       arg->shift.cells < -TEXTLCD_MAX_SHIFT || arg->shift.reserved ? -EINVAL : 0;
}

static int check_slot(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	return arg->glyph.slot >= glyph_slots(&lcd->screen) ||
	       memchr_inv(arg->glyph.reserved, 0, sizeof(arg->glyph.reserved)) ? -EINVAL : 0;
}

static int check_slot_defined(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	const struct textlcd_screen *screen = &lcd->screen;

	return check_slot(lcd, arg) ?:
	       textlcd_glyph_is_defined(screen, first_slot(screen, &arg->glyph)) ? 0 : -ENOENT;
}

static int check_glyph(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(arg->glyph.rows); i++)
		if (arg->glyph.rows[i] > (i < glyph_rows(&lcd->screen) ? HD44780_ROW_DOTS : 0))
			return -EINVAL;
	return check_slot(lcd, arg);
}

static int check_cells(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	const struct textlcd_layout *layout = &lcd->screen.layout;
	const struct textlcd_cells *cells = &arg->cells;

	return cells->row >= layout->rows || cells->column >= layout->columns ||
	       cells->column + cells->count > (layout->rows - cells->row) * layout->columns ||
	       cells->reserved ? -EINVAL : 0;
}

static int check_memory(const struct textlcd *lcd, const union textlcd_argument *arg)
{
	if (arg->memory.controller >= lcd->screen.layout.chips ||
	    memchr_inv(arg->memory.reserved, 0, sizeof(arg->memory.reserved)))
		return -EINVAL;
	return lcd->features & TEXTLCD_HAS_READ ? 0 : -EOPNOTSUPP;
}

static void get_info(struct textlcd *lcd, union textlcd_argument *arg)
{
	const struct textlcd_screen *screen = &lcd->screen;
	struct textlcd_info *info = &arg->info;

	info->version = TEXTLCD_INTERFACE_VERSION;
	info->features = lcd->features;
	info->rows = screen->layout.rows;
	info->columns = screen->layout.columns;
	info->rom = screen->settings.rom;
	info->dialect = screen->settings.dialect;
	info->model = lcd->model;
	info->controllers = screen->layout.chips;
	info->bus_width = lcd->bus_width;
	info->glyph_slots = glyph_slots(screen);
	info->glyph_rows = glyph_rows(screen);
}

static void get_cursor(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_position cursor = textlcd_screen_cursor_as_shown(&lcd->screen);

	/* The next text clears the greeting, and so goes to the first cell. */
	arg->cursor.row = lcd->screen.greeting ? 0 : cursor.row;
	arg->cursor.column = lcd->screen.greeting ? 0 : cursor.column;
}

static void set_cursor(struct textlcd *lcd, union textlcd_argument *arg)
{
	textlcd_screen_move(&lcd->screen, arg->cursor.row, arg->cursor.column);
	textlcd_screen_place_as_shown(&lcd->screen);
}

static void get_modes(struct textlcd *lcd, union textlcd_argument *arg)
{
	arg->modes.mask = ALL_MODES;
	arg->modes.modes = lcd->screen.modes;
	/* An escape can set this mode on any display, but TEXTLCD_SET_MODES would refuse it. */
	if (!(lcd->features & TEXTLCD_HAS_FONT_5X10))
		arg->modes.modes &= ~TEXTLCD_MODE_FONT_5X10;
}

static void set_modes(struct textlcd *lcd, union textlcd_argument *arg)
{
	lcd->screen.modes &= ~arg->modes.mask;
	lcd->screen.modes |= arg->modes.mask & arg->modes.modes;
}

static void shift(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_screen *screen = &lcd->screen;

	if (arg->shift.target == TEXTLCD_SHIFT_DISPLAY)
		textlcd_screen_shift(screen, arg->shift.cells);
	else
		textlcd_screen_step(screen, arg->shift.cells, screen->layout.columns - 1);
}

static void clear(struct textlcd *lcd, union textlcd_argument *arg)
{
	textlcd_screen_clear(&lcd->screen);
}

static void home(struct textlcd *lcd, union textlcd_argument *arg)
{
	textlcd_screen_home(&lcd->screen);
}

static void get_glyph(struct textlcd *lcd, union textlcd_argument *arg)
{
	const struct textlcd_screen *screen = &lcd->screen;

	memset(arg->glyph.rows, 0, sizeof(arg->glyph.rows));
	memcpy(arg->glyph.rows, &screen->cgram[first_slot(screen, &arg->glyph) * HD44780_SLOT_ROWS],
	       min_t(size_t, glyph_rows(screen), sizeof(arg->glyph.rows)));
}

static void set_glyph(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_screen *screen = &lcd->screen;

	textlcd_glyph_define(screen, first_slot(screen, &arg->glyph), arg->glyph.rows,
			     glyph_rows(screen));
}

static void release_glyph(struct textlcd *lcd, union textlcd_argument *arg)
{
	textlcd_glyph_release(&lcd->screen, first_slot(&lcd->screen, &arg->glyph));
}

static struct textlcd_position nth_cell(const struct textlcd_screen *screen,
					const struct textlcd_cells *cells, unsigned int n)
{
	unsigned int column = cells->column + n, columns = screen->layout.columns;

	return (struct textlcd_position){ cells->row + column / columns, column % columns };
}

static void get_cells(struct textlcd *lcd, union textlcd_argument *arg)
{
	const struct textlcd_screen *screen = &lcd->screen;
	unsigned int i;

	memset(arg->cells.codes, 0, sizeof(arg->cells.codes));
	for (i = 0; i < arg->cells.count && i < ARRAY_SIZE(arg->cells.codes); i++) {
		u32 cell = textlcd_screen_get(screen, nth_cell(screen, &arg->cells, i));

		arg->cells.codes[i] = textlcd_glyph_lookup(screen, cell).code;
	}
}

static void put_cells(struct textlcd *lcd, union textlcd_argument *arg)
{
	struct textlcd_screen *screen = &lcd->screen;
	unsigned int i;

	for (i = 0; i < arg->cells.count && i < ARRAY_SIZE(arg->cells.codes); i++) {
		struct textlcd_position at = nth_cell(screen, &arg->cells, i);

		textlcd_screen_put(screen, at, TEXTLCD_CODE_BASE + arg->cells.codes[i]);
		if (at.column == screen->layout.columns - 1 && i >= at.column)
			textlcd_screen_end_at_edge(screen, at.row);
	}
}

static void get_memory(struct textlcd *lcd, union textlcd_argument *arg)
{
	arg->memory = lcd->mailbox.readback[arg->memory.controller];
}

#define CHANGES		BIT(0)	/* needs a file open for writing */
#define PLACES		BIT(1)	/* says where text goes, so O_TRUNC no longer clears the screen */

/**
 * struct textlcd_request - one ioctl
 * @number: with its direction and size
 * @check: optional; under the lock, returns an error for a bad argument
 * @run: optional; under the lock, after @check and @wait_for
 * @flags: CHANGES and PLACES
 * @wait_for: TEXTLCD_REQUEST_* bits for the worker to do first
 */
struct textlcd_request {
	unsigned int number;
	int (*check)(const struct textlcd *lcd, const union textlcd_argument *arg);
	void (*run)(struct textlcd *lcd, union textlcd_argument *arg);
	unsigned int flags;
	unsigned int wait_for;
};

static const struct textlcd_request textlcd_requests[] = {
	{ TEXTLCD_GET_INFO, NULL, get_info },
	{ TEXTLCD_GET_CURSOR, NULL, get_cursor },
	{ TEXTLCD_SET_CURSOR, check_cursor, set_cursor, CHANGES | PLACES },
	{ TEXTLCD_GET_MODES, NULL, get_modes },
	{ TEXTLCD_SET_MODES, check_modes, set_modes, CHANGES },
	{ TEXTLCD_SHIFT, check_shift, shift, CHANGES | PLACES },
	{ TEXTLCD_CLEAR, NULL, clear, CHANGES | PLACES },
	{ TEXTLCD_HOME, NULL, home, CHANGES | PLACES },
	{ TEXTLCD_GET_GLYPH, check_slot_defined, get_glyph },
	{ TEXTLCD_SET_GLYPH, check_glyph, set_glyph, CHANGES },
	{ TEXTLCD_RELEASE_GLYPH, check_slot, release_glyph, CHANGES },
	{ TEXTLCD_GET_CELLS, check_cells, get_cells },
	{ TEXTLCD_PUT_CELLS, check_cells, put_cells, CHANGES | PLACES },
	{ TEXTLCD_READ_MEMORY, check_memory, get_memory, 0, TEXTLCD_REQUEST_READ },
	{ TEXTLCD_RESYNC, NULL, NULL, CHANGES, TEXTLCD_REQUEST_RESYNC },
};

static const struct textlcd_request *textlcd_find_request(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_requests); i++)
		if (textlcd_requests[i].number == number)
			return &textlcd_requests[i];
	return NULL;
}

static int textlcd_run_request(struct textlcd *lcd, struct textlcd_stream *stream,
			       const struct textlcd_request *request, union textlcd_argument *arg)
{
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	stream->used_ioctl = true;
	ret = request->check ? request->check(lcd, arg) : 0;
	if (ret)
		goto out_unlock;

	if (request->wait_for) {
		mutex_unlock(&lcd->lock);
		ret = textlcd_sync(lcd, request->wait_for) ?: textlcd_lock(lcd);
		if (ret)
			return ret;
	}

	if (request->flags & PLACES) {
		stream->truncate = false;
		lcd->screen.cut_stream = NULL;
		textlcd_screen_end_greeting(&lcd->screen);
	}
	if (request->run)
		request->run(lcd, arg);
	if (request->flags & CHANGES) {
		lcd->screen.writer = stream->opened_at;
		textlcd_unlock_changed(lcd);
		return 0;
	}

out_unlock:
	mutex_unlock(&lcd->lock);
	return ret;
}

long textlcd_ioctl(struct textlcd *lcd, struct textlcd_stream *stream, bool writable,
		   unsigned int number, void __user *user_arg)
{
	const struct textlcd_request *request = textlcd_find_request(number);
	union textlcd_argument arg;
	size_t size;
	int ret;

	if (!request)
		return -ENOTTY;
	if ((request->flags & CHANGES) && !writable)
		return -EBADF;

	size = min_t(size_t, _IOC_SIZE(request->number), sizeof(arg));
	memset(&arg, 0, sizeof(arg));
	if ((_IOC_DIR(number) & _IOC_WRITE) && copy_from_user(&arg, user_arg, size))
		return -EFAULT;

	ret = textlcd_run_request(lcd, stream, request, &arg);
	if (!ret && (_IOC_DIR(number) & _IOC_READ) && copy_to_user(user_arg, &arg, size))
		return -EFAULT;
	return ret;
}
