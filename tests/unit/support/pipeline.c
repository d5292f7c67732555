// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "charset/font.h"
#include "check.h"
#include "pipeline.h"

static const struct textlcd_layout layouts[PIPELINE_LAYOUTS] = {
	{ .columns = 16, .rows = 2, .chips = 1 },
	{ .columns = 20, .rows = 4, .chips = 1 },
	{ .columns = 40, .rows = 4, .chips = 2 },
	{ .columns = 16, .rows = 4, .chips = 1 },
	{ .columns = 40, .rows = 2, .chips = 1 },
	{ .columns = 8, .rows = 1, .chips = 1 },
	{ .columns = 1, .rows = 3, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1, .split_row = true },
	{ .columns = 16, .rows = 1, .chips = 1, .starts_5x10 = true },
	{ .columns = 20, .rows = 2, .chips = 1, .traits = { .cyrillic_function = 2, .gapless = true } },
};

void pipeline_init_as(struct pipeline *pipeline, const struct textlcd_layout *layout)
{
	memset(pipeline, 0, offsetof(struct pipeline, memory));
	pipeline->screen.layout = *layout;
	for (int row = 0; row < layout->rows; row++) {
		pipeline->memory[row] = pipeline->memory[row] ?: malloc(sizeof(**pipeline->memory));
		textlcd_row_init(&pipeline->screen.rows[row], pipeline->memory[row]);
	}
	textlcd_screen_start(&pipeline->screen);

	pipeline->config = (struct panel_config){
		.rows = layout->rows,
		.columns = layout->columns,
		.chips = layout->chips,
		.split_row = layout->split_row,
	};
}

void pipeline_init(struct pipeline *pipeline, unsigned int variant)
{
	struct textlcd_layout layout = layouts[variant % PIPELINE_LAYOUTS];
	unsigned int rest = variant / PIPELINE_LAYOUTS;

	layout.buffer_width = layout.columns;
	pipeline_init_as(pipeline, &layout);
	pipeline->screen.settings = (struct textlcd_settings){
		.rom = rest % PIPELINE_ROMS,
		.overflow = rest / PIPELINE_ROMS % PIPELINE_OVERFLOWS,
		.dialect = rest / PIPELINE_ROMS / PIPELINE_OVERFLOWS % 2,
		.scroll_step_ms = 250,
		.scroll_pause_ms = 500,
	};
}

static void begin_change(struct pipeline *pipeline)
{
	textlcd_view_refresh(&pipeline->view, &pipeline->screen, pipeline->now);
	pipeline->screen.changed_at = pipeline->now;
}

void pipeline_write(struct pipeline *pipeline, const void *bytes, size_t size)
{
	const u8 *next = bytes, *end = next + size;

	begin_change(pipeline);
	while (next < end) {
		size_t taken = textlcd_stream_write(&pipeline->stream, &pipeline->screen, next,
						    end - next);

		CHECK_RANGE(taken, 0, end - next);
		next += taken ?: 1;
	}
}

void pipeline_write_terminal(struct pipeline *pipeline, const void *bytes, size_t size)
{
	begin_change(pipeline);
	textlcd_terminal_write(&pipeline->terminal, &pipeline->screen, bytes, size);
}

void pipeline_reopen(struct pipeline *pipeline, bool truncate)
{
	begin_change(pipeline);
	textlcd_stream_close(&pipeline->stream, &pipeline->screen);
	textlcd_terminal_close(&pipeline->terminal, &pipeline->screen);
	pipeline->stream = (struct textlcd_stream){ .truncate = truncate };
}

static void restart(struct pipeline *pipeline)
{
	pipeline->function = pipeline->frame.function;
	for (int i = 0; i < PANEL_CHIPS; i++) {
		chip_power_on(&pipeline->chips[i], i);
		chip_instruct(&pipeline->chips[i], pipeline->function, 270);
		textlcd_update_reset(&pipeline->believed[i]);
	}
	glass_from_chips(&pipeline->glass, &pipeline->config, pipeline->chips);
}

static struct cell dots_cell(const u8 *rows, int count)
{
	struct cell cell = { .kind = CELL_ROM, .code = ' ' };

	for (int i = 0; i < count; i++) {
		cell.dots[i] = rows[i];
		if (rows[i])
			cell.kind = CELL_GLYPH, cell.code = 0;
	}
	return cell;
}

/* What a cell of the view may look like. tests/walk/slots.c checks the frame's choices. */
struct looks {
	struct cell itself, plain;
	struct cell chosen;	/* by the frame: one of those, or for a block a neighbouring one */
	bool is_users, is_block;
};

static struct looks looks_of(const struct textlcd_screen *screen, u32 character)
{
	struct textlcd_char c = textlcd_glyph_lookup(screen, character);
	struct looks looks = { .itself = { CELL_ROM, c.code }, .plain = { CELL_ROM, c.code } };
	bool tall = textlcd_screen_is_5x10(screen);
	u8 rows[TEXTLCD_SHAPE_ROWS];

	if (c.shape) {
		textlcd_charset_draw(screen->settings.rom, c.shape, rows);
		looks.itself = dots_cell(rows, TEXTLCD_SHAPE_ROWS);
		looks.is_block = textlcd_font_block(c.shape).kind;
	} else if (c.code < 16) {
		looks.itself =
			dots_cell(&screen->cgram[8 * (c.code & (tall ? 6 : 7))], tall ? 11 : 8);
		looks.plain.code = ' ';
		looks.is_users = true;
	}
	return looks;
}

static struct cell chosen_at(const struct pipeline *pipeline, struct textlcd_position at)
{
	const struct textlcd_layout *layout = &pipeline->screen.layout;
	const u16 *memory = pipeline->frame.images[textlcd_layout_chip(layout, at.row)].memory;
	u16 code = memory[HD44780_DDRAM + textlcd_layout_address(layout, at)];
	int count = textlcd_screen_is_5x10(&pipeline->screen) ? 11 : 8;
	u8 rows[11];

	if (code >= HD44780_SLOTS)
		return (struct cell){ CELL_ROM, code };
	for (int i = 0; i < count; i++)
		rows[i] = memory[HD44780_CGRAM + 8 * code + i];
	return dots_cell(rows, count);
}

static bool has_cursor(const struct cell *cell)
{
	return cell->underline || cell->blink;
}

static void check_on_the_way(const struct cell *cell, const struct cell *before,
			     const struct looks *looks, bool cursor_wanted)
{
	CHECK(!has_cursor(cell) || has_cursor(before) || cursor_wanted);
	/* A user's glyph may be redrawn where it stands, a row of dots at a time. */
	CHECK(cells_match(cell, before) || cells_match(cell, &looks->itself) ||
	      cells_match(cell, &looks->plain) || cells_match(cell, &looks->chosen) ||
	      cell->kind == CELL_OFF || looks->is_users);
}

static void check_at_the_end(const struct pipeline *pipeline, const struct cell *cell,
			     const struct looks *looks, bool cursor_wanted, int row, int column)
{
	const struct textlcd_screen *screen = &pipeline->screen;
	bool second_line = screen->layout.split_row ? column >= screen->layout.columns / 2 :
						      row % 2;

	if (!(screen->modes & TEXTLCD_MODE_DISPLAY) || (second_line && !screen->two_lines)) {
		CHECK_EQ(cell->kind, CELL_OFF);
		return;
	}
	CHECK_EQ(cell->underline, cursor_wanted && (screen->modes & TEXTLCD_MODE_UNDERLINE));
	CHECK_EQ(cell->blink, cursor_wanted && (screen->modes & TEXTLCD_MODE_BLINK));
	CHECK(cells_match(cell, &looks->chosen));
	CHECK(cells_match(cell, &looks->itself) || looks->is_block ||
	      (cells_match(cell, &looks->plain) && !looks->is_users));
}

static void check_glass(struct pipeline *pipeline, const struct glass *before,
			struct looks looks[][GLASS_COLUMNS], bool finished)
{
	const struct textlcd_view *view = &pipeline->view;

	glass_from_chips(&pipeline->glass, &pipeline->config, pipeline->chips);
	for (int row = 0; row < pipeline->config.rows; row++) {
		for (int column = 0; column < pipeline->config.columns; column++) {
			const struct cell *cell = &pipeline->glass.cells[row][column];
			bool cursor_wanted = view->cursor_in_sight && view->cursor.row == row &&
					     view->cursor.column == column;

			if (finished)
				check_at_the_end(pipeline, cell, &looks[row][column], cursor_wanted,
						 row, column);
			else
				check_on_the_way(cell, &before->cells[row][column],
						 &looks[row][column], cursor_wanted);
		}
	}
}

void pipeline_show(struct pipeline *pipeline, struct textlcd_span doubted)
{
	struct looks looks[GLASS_ROWS][GLASS_COLUMNS] = {};
	struct glass before;

	textlcd_view_refresh(&pipeline->view, &pipeline->screen, pipeline->now);
	CHECK(pipeline->view.next_step > pipeline->now);
	textlcd_frame_compose(&pipeline->frame, &pipeline->view, &pipeline->screen);
	if (pipeline->frame.function != pipeline->function)
		restart(pipeline);

	before = pipeline->glass;
	for (int row = 0; row < pipeline->config.rows; row++) {
		for (int column = 0; column < pipeline->config.columns; column++) {
			struct looks *cell = &looks[row][column];

			*cell = looks_of(&pipeline->screen, pipeline->view.cells[row][column]);
			cell->chosen = chosen_at(pipeline, (struct textlcd_position){ row, column });
		}
	}

	pipeline->steps = 0;
	for (int i = 0; i < pipeline->config.chips; i++) {
		struct textlcd_glass *believed = &pipeline->believed[i];

		textlcd_update_plan(believed, &pipeline->frame.images[i], doubted);
		CHECK_RANGE(believed->step_count, 0, TEXTLCD_MAX_STEPS);
		pipeline->steps += believed->step_count;

		for (unsigned int n = 0; n < believed->step_count; n++) {
			struct textlcd_step step = believed->steps[n];

			if (step.type == TEXTLCD_STEP_WRITE) {
				chip_write(&pipeline->chips[i], step.value, 270);
			} else {
				CHECK(step.type == TEXTLCD_STEP_INSTRUCTION && step.value >= 8);
				chip_instruct(&pipeline->chips[i], step.value, 270);
			}
			check_glass(pipeline, &before, looks, false);
		}
		CHECK(!pipeline->chips[i].bad_accesses);
	}
	check_glass(pipeline, &before, looks, true);
}
