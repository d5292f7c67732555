// SPDX-License-Identifier: GPL-2.0-only
/* Does to the driver's own core what its device files and its worker would. */
#include <stdio.h>

#include "core/display.h"
#include "inspect.h"
#include "interface/ioctl.h"
#include "render/update.h"
#include "slots.h"
#include "text/terminal.h"

#define MS		1000000LL
#define EXPORTED	__attribute__((visibility("default")))

static struct textlcd *lcd;
static struct textlcd_stream streams[STEP_FILES];
static ktime_t now, slept_at_last_rest;
static bool is_in_write;
static u32 answer, news;

/* What the worker keeps from one frame to the next, and what has been seen of its frames. */
static struct {
	struct textlcd_frame frame;
	struct textlcd_glass glasses[TEXTLCD_MAX_CHIPS];
	u32 transfers;
	bool ran_short;
	const char *fault;
} shown;

/* No step sets the contrast. */
int textlcd_dimmer_set(void)
{
	abort();
}

EXPORTED ktime_t ktime_get(void)
{
	return now;
}

int run_worker(void)
{
	textlcd_refresh_view(lcd);
	lcd->mailbox.done_ticket = lcd->mailbox.next_job.ticket;
	return 0;
}

static void show(void)
{
	textlcd_frame_compose(&shown.frame, &lcd->view, &lcd->screen);
	shown.fault = slots_fault(&shown.frame, &lcd->view, &lcd->screen);
	shown.ran_short |= are_slots_short(&lcd->view, &lcd->screen);
	shown.transfers = 0;

	for (int chip = 0; chip < lcd->screen.layout.chips && !shown.ran_short; chip++) {
		struct textlcd_glass *glass = &shown.glasses[chip];

		textlcd_update_plan(glass, &shown.frame.images[chip], (struct textlcd_span){});
		shown.transfers = hash_bytes(shown.transfers, glass->steps,
					     glass->step_count * sizeof(*glass->steps));
	}
}

static void begin(const struct setup *setup)
{
	static const struct textlcd_traits traits[MODELS] = {
		[MODEL_KS0073] = { .four_line_pitch = 0x20, .no_5x10 = true },
		[MODEL_SSD1311] = { .four_line_pitch = 0x20, .no_5x10 = true, .is_oled = true },
		[MODEL_US2066] = { .four_line_pitch = 0x20, .no_5x10 = true, .is_oled = true,
				   .always_four_lines = true },
		[MODEL_WS0010] = { .cyrillic_function = 2, .gapless = true, .is_oled = true },
	};
	struct textlcd_layout *layout;

	if (lcd)
		textlcd_put(lcd);
	subject.lcd = lcd = textlcd_alloc(NULL);
	layout = &lcd->screen.layout;
	*layout = (struct textlcd_layout){
		.traits = traits[setup->model], .rows = setup->rows, .columns = setup->columns,
		.chips = setup->chips, .split_row = setup->split_row, .starts_5x10 = setup->font_5x10,
	};
	layout->buffer_width = setup->buffer_width;
	lcd->screen.settings = (struct textlcd_settings){
		.overflow = setup->overflow, .dialect = setup->dialect, .rom = setup->rom,
		.scroll_step_ms = 400, .scroll_pause_ms = 500, .backlight_timeout_ms = 3600000,
	};
	lcd->features = textlcd_layout_has_5x10(layout) ? TEXTLCD_HAS_FONT_5X10 : 0;
	if (textlcd_alloc_screen(lcd))
		abort();
	textlcd_light_init(&lcd->light, 1);
	lcd->screen.greeting = setup->greeting;

	memset(&shown, 0, sizeof(shown));
	for (int chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		textlcd_update_reset(&shown.glasses[chip]);
	slots_begin();
	memset(streams, 0, sizeof(streams));
	for (int file = 0; file < STEP_FILES; file++)
		streams[file].opened_at = 1 + file;
	now = 1000 * MS;
	is_in_write = false;
	run_worker();
	slept_at_last_rest = lcd->light.sleeps_at;
}

static void write_text(const struct step *step)
{
	static u8 bytes[TEXTLCD_ATOMIC_WRITE];
	struct textlcd_stream *stream = &streams[step->file];
	size_t size = step->size * step->times;

	for (size_t i = 0; i < size; i++)
		bytes[i] = step->text[step->size > 1 ? i % step->size : 0];
	size += sprintf((char *)bytes + size, "%s", step->ending ?: "");

	if (step->kind == STEP_TERMINAL) {
		lcd->terminal = lcd->terminal ?: calloc(1, sizeof(*lcd->terminal));
		textlcd_terminal_write(lcd->terminal, &lcd->screen, bytes, size);
	} else {
		answer = textlcd_write(lcd, stream, bytes, size);
		if (answer && answer < size)
			lcd->screen.cut_stream = stream;
	}
}

static void call_ioctl(const struct step *step)
{
	const int *numbers = step->numbers;
	union {
		struct textlcd_cells cells;
		struct textlcd_cursor cursor;
		struct textlcd_shift shift;
		struct textlcd_modes modes;
		struct textlcd_glyph glyph;
	} argument = {};

	if (_IOC_SIZE(step->request) == sizeof(argument.cells)) {
		argument.cells = (struct textlcd_cells){ numbers[0], numbers[1], numbers[2] };
		memset(argument.cells.codes, *step->text, sizeof(argument.cells.codes));
	} else if (_IOC_SIZE(step->request) == sizeof(argument.glyph)) {
		argument.glyph.slot = numbers[0];
		memset(argument.glyph.rows, *step->text % 33, HD44780_SLOT_ROWS + numbers[1] % 4);
	} else if (step->request == TEXTLCD_SHIFT) {
		argument.shift = (struct textlcd_shift){ .target = numbers[0], .cells = numbers[1] };
	} else if (step->request == TEXTLCD_SET_MODES) {
		argument.modes = (struct textlcd_modes){ .mask = numbers[0], .modes = numbers[1] };
	} else {
		argument.cursor = (struct textlcd_cursor){ .row = numbers[0], .column = numbers[1] };
	}
	answer = textlcd_ioctl(lcd, &streams[step->file], true, step->request, &argument);
	answer = hash_bytes(answer, &argument, _IOC_SIZE(step->request));
}

static void pause_for(int ms)
{
	ktime_t end = now + ms * MS;

	for (run_worker(); now < end; run_worker())
		now = min(min(end, lcd->view.next_step), lcd->news->due ?: end);

	if (ms >= REST_MS) {
		news = lcd->light.sleeps_at != slept_at_last_rest;
		slept_at_last_rest = lcd->light.sleeps_at;
	}
}

/* Returns whether the screen has changed. */
static bool change_screen(const struct step *step)
{
	struct textlcd_settings *settings = &lcd->screen.settings;
	struct textlcd_stream *stream = &streams[step->file];
	bool changed = true;

	switch (step->kind) {
	case STEP_REOPEN:
		changed = textlcd_stream_close(stream, &lcd->screen);
		*stream = (struct textlcd_stream){ .truncate = step->numbers[0] };
		stream->opened_at = now;
		break;
	case STEP_CLOSE_TERMINAL:
		if (lcd->terminal)
			textlcd_terminal_close(lcd->terminal, &lcd->screen);
		break;
	case STEP_OVERFLOW:
		settings->overflow = step->numbers[0];
		break;
	case STEP_DIALECT:
		settings->dialect = step->numbers[0];
		break;
	case STEP_ROM:
		settings->rom = step->numbers[0];
		break;
	default:
		write_text(step);
	}
	return changed;
}

static void take(const struct step *step, bool is_watched)
{
	now += 1000;
	answer = news = 0;
	if (is_in_write && step->kind != STEP_WRITE) {
		textlcd_unlock_changed(lcd);
		is_in_write = false;
	}
	lcd->view_is_stale &= is_watched;

	if (step->kind == STEP_IOCTL)
		call_ioctl(step);
	else if (step->kind == STEP_FSYNC)
		answer = textlcd_sync(lcd, 0);
	else if (step->kind == STEP_PAUSE)
		pause_for(is_watched ? step->numbers[0] : min(step->numbers[0], 600));
	else if (!textlcd_lock(lcd) && change_screen(step) && !step->more_follows)
		textlcd_unlock_changed(lcd);

	is_in_write = step->more_follows;
	if (is_watched) {
		textlcd_catch_up(lcd);
		show();
	}
}

static const char *fault(void)
{
	return screen_fault(&lcd->screen) ?: shown.fault;
}

static const char *deep_fault(void)
{
	run_worker();
	return cells_fault(&lcd->screen) ?: view_fault(&lcd->view, &lcd->screen);
}

static void look(struct sight *sight)
{
	*sight = (struct sight){ .text.answer = answer, .news = news, .bus = shown.transfers };
	look_at(sight, &lcd->view, &lcd->screen);
}

static void print(void)
{
	print_screen(&lcd->view, &lcd->screen);
	printf("%s\n", news ? ", the light has woken" : "");
}

EXPORTED struct subject subject = { begin, take, fault, deep_fault, look, print };
