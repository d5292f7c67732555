// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/string.h>

#include "ansi.h"
#include "dialect.h"
#include "glyph.h"

#define BYTE_ORDER_MARK		0xfeff

static bool decodes_utf8(const struct textlcd_screen *screen)
{
	return textlcd_screen_is_native(screen) && screen->settings.rom != TEXTLCD_ROM_RAW;
}

static bool print_cell(struct textlcd_screen *screen, u32 cell)
{
	return textlcd_screen_print(screen, &cell, 1);
}

static bool print_character(struct textlcd_screen *screen, u32 c)
{
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int count;
	u32 accented;

	if (c < 0x80 || textlcd_cell_is_code(c))
		return print_cell(screen, c);

	accented = textlcd_screen_accented(screen, c);
	count = textlcd_charset_spell(screen->settings.rom, accented ?: c, cells);
	return accented ? textlcd_screen_respell(screen, cells, count) :
			  textlcd_screen_print(screen, cells, count);
}

static bool take_byte(struct textlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		textlcd_screen_backspace(screen);
		return true;
	case '\f':
		textlcd_screen_clear(screen);
		return true;
	case '\n':
		textlcd_screen_newline(screen);
		return true;
	case '\r':
		textlcd_screen_return(screen);
		return true;
	case '\t':
		return print_cell(screen, ' ');
	}

	if (byte < HD44780_SLOTS) {
		if (textlcd_screen_is_native(screen))
			byte = byte * textlcd_screen_slots_per_glyph(screen) % HD44780_SLOTS;
	} else if (decodes_utf8(screen) && (byte < ' ' || byte == TEXTLCD_DEL)) {
		return true;
	}
	return print_cell(screen, TEXTLCD_CODE_BASE + byte);
}

/* ESC[H and ESC[2J, the only ANSI that the charlcd dialect has. */
static bool is_charlcd_csi(const struct textlcd_token *token)
{
	return token->type == TEXTLCD_TOKEN_CSI && token->numbers[1] == TEXTLCD_NO_NUMBER &&
	       ((token->value == 'H' && token->numbers[0] == TEXTLCD_NO_NUMBER) ||
		(token->value == 'J' && token->numbers[0] == TEXTLCD_ERASE_ALL));
}

static void set_light(struct textlcd_stream *stream, bool on)
{
	stream->effects &= ~(TEXTLCD_EFFECT_LIGHT_ON | TEXTLCD_EFFECT_LIGHT_OFF);
	stream->effects |= on ? TEXTLCD_EFFECT_LIGHT_ON : TEXTLCD_EFFECT_LIGHT_OFF;
}

static void reinitialise(struct textlcd_stream *stream, struct textlcd_screen *screen)
{
	textlcd_screen_reset(screen);
	stream->effects |= TEXTLCD_EFFECT_RESYNC;

	/* Odd, but it is what programs written for charlcd are used to. */
	if (!textlcd_screen_is_native(screen)) {
		screen->modes |= TEXTLCD_CURSOR_MODES;
		set_light(stream, false);
	}
}

/* These letters turn a mode on in upper case and off in lower. */
static u32 mode_of_command(u8 letter)
{
	switch (letter | ('a' - 'A')) {
	case 'd':
		return TEXTLCD_MODE_DISPLAY;
	case 'c':
		return TEXTLCD_MODE_UNDERLINE;
	case 'b':
		return TEXTLCD_MODE_BLINK;
	case 'f':
		return TEXTLCD_MODE_FONT_5X10;
	default:
		return 0;
	}
}

static void take_command(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 letter)
{
	switch (letter) {
	case '+':
	case '-':
		set_light(stream, letter == '+');
		break;
	case '*':
		stream->effects |= TEXTLCD_EFFECT_FLASH;
		break;
	case 'S':
		stream->effects |= TEXTLCD_EFFECT_REWIND;
		break;
	case 'N':
	case 'n':
		screen->two_lines = letter == 'N';
		break;
	case 'r':
	case 'l':
		textlcd_screen_step(screen, letter == 'r' ? 1 : -1, screen->layout.columns);
		break;
	case 'R':
	case 'L':
		textlcd_screen_shift(screen, letter == 'R' ? 1 : -1);
		break;
	case 'k':
		textlcd_ansi_erase_in_row(screen, TEXTLCD_ERASE_TO_END);
		break;
	case 'I':
		reinitialise(stream, screen);
		break;
	default:
		if (letter < 'a')
			screen->modes |= mode_of_command(letter);
		else
			screen->modes &= ~mode_of_command(letter);
	}
}

static void take_move(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	int x = token->numbers[0], y = token->numbers[1];
	bool as_shown = x != TEXTLCD_NO_NUMBER || textlcd_screen_leave_tail(screen);
	int column = x == TEXTLCD_NO_NUMBER ? (int)screen->cursor.column : x;

	if (y != TEXTLCD_NO_NUMBER)
		textlcd_screen_move(screen, y, 0);
	/* Allow one column past the edge, so that text aimed there spares the last cell. */
	textlcd_screen_go_to_column(screen, column, screen->layout.columns);
	if (as_shown)
		textlcd_screen_place_as_shown(screen);
}

static bool take_ansi(struct textlcd_screen *screen, const struct textlcd_token *token)
{
	bool as_shown = token->type == TEXTLCD_TOKEN_CSI &&
			(strchr("HfG`", token->value) ||
			 (strchr("ABd", token->value) && textlcd_screen_leave_tail(screen)));

	if (!textlcd_ansi_take(screen, token))
		return false;
	if (as_shown)
		textlcd_screen_place_as_shown(screen);
	return true;
}

/* Returns false if the sequence means nothing here, and so is swallowed. */
static bool take_sequence(struct textlcd_stream *stream, struct textlcd_screen *screen)
{
	const struct textlcd_token *token = &stream->parser.token;

	switch (token->type) {
	case TEXTLCD_TOKEN_COMMAND:
		take_command(stream, screen, token->value);
		return true;
	case TEXTLCD_TOKEN_MOVE:
		take_move(screen, token);
		return true;
	case TEXTLCD_TOKEN_GLYPH:
		textlcd_glyph_define(screen, token->value, token->rows, token->size);
		return true;
	default:
		return (textlcd_screen_is_native(screen) || is_charlcd_csi(token)) &&
		       take_ansi(screen, token);
	}
}

static void apply_truncate(struct textlcd_stream *stream, struct textlcd_screen *screen)
{
	if (stream->truncate && textlcd_screen_is_native(screen)) {
		textlcd_screen_clear(screen);
		textlcd_screen_redraw(screen, TEXTLCD_GRACE_TRUNCATE_MS);
		stream->truncated = true;
	}
	stream->truncate = false;
}

/* grep and gcc follow each colour with ESC[K, which is then no request to erase. */
static bool is_part_of_colour(struct textlcd_stream *stream)
{
	const struct textlcd_token *token = &stream->parser.token;
	bool csi = token->type == TEXTLCD_TOKEN_CSI, after_colour = stream->after_colour;

	stream->after_colour = csi && token->value == 'm';
	return after_colour && csi && token->value == 'K' && token->numbers[0] <= 0;
}

static bool is_text(const struct textlcd_token *token)
{
	if (token->type != TEXTLCD_TOKEN_BYTE)
		return token->type == TEXTLCD_TOKEN_CHARACTER;
	return token->value != '\b' && token->value != '\f' && token->value != '\n' &&
	       token->value != '\r';
}

/* Returns false if the token is text for which the row has no room. */
static bool take_token(struct textlcd_stream *stream, struct textlcd_screen *screen)
{
	const struct textlcd_token *token = &stream->parser.token;

	if (token->type == TEXTLCD_TOKEN_NONE)
		return true;
	if (screen->cut_stream == stream) {
		screen->cut_stream = NULL;
		if (is_text(token))
			return false;
	}
	/* The backlight's commands leave the greeting alone. */
	if (token->type != TEXTLCD_TOKEN_COMMAND || !strchr("+-*", token->value))
		textlcd_screen_end_greeting(screen);

	switch (token->type) {
	case TEXTLCD_TOKEN_CHARACTER:
		/* The rom or dialect setting may have changed between this character's bytes. */
		if (token->value == BYTE_ORDER_MARK || !decodes_utf8(screen))
			return true;
		apply_truncate(stream, screen);
		return print_character(screen, token->value);
	case TEXTLCD_TOKEN_BYTE:
		apply_truncate(stream, screen);
		return take_byte(screen, token->value);
	case TEXTLCD_TOKEN_FIELD:
		apply_truncate(stream, screen);
		if (token->value == '}')
			textlcd_screen_end_field(screen);
		else if (textlcd_screen_is_native(screen))
			textlcd_screen_begin_field(screen);
		return true;
	default:
		if (stream->truncate && is_part_of_colour(stream))
			return true;
		if (take_sequence(stream, screen))
			stream->truncate = false;
		return true;
	}
}

size_t textlcd_stream_write(struct textlcd_stream *stream, struct textlcd_screen *screen,
			    const u8 *bytes, size_t count)
{
	struct textlcd_parser *parser = &stream->parser;
	bool utf8 = decodes_utf8(screen);
	size_t done = 0;

	stream->wrote = true;
	screen->writer = stream->opened_at;
	while (done < count) {
		if (textlcd_parser_is_idle(parser) && textlcd_is_printable(bytes[done]) && utf8 &&
		    !stream->truncate && screen->cut_stream != stream && !screen->greeting)
			done += textlcd_screen_print_ascii(screen, bytes + done, count - done);
		if (done == count)
			break;

		done += textlcd_parser_feed(parser, bytes[done], utf8);
		if (!take_token(stream, screen)) {
			size_t refused = parser->token.size + parser->held_count;

			*parser = (struct textlcd_parser){};
			return done - min(done, refused);
		}
	}
	return done;
}

bool textlcd_stream_close(struct textlcd_stream *stream, struct textlcd_screen *screen)
{
	struct textlcd_parser *parser = &stream->parser;
	bool changed = parser->held_count;

	if (stream->truncate && !stream->used_ioctl && !textlcd_parser_in_sequence(parser)) {
		apply_truncate(stream, screen);
		changed = true;
	}
	while (textlcd_parser_drain(parser))
		take_token(stream, screen);
	if (screen->cut_stream == stream)
		screen->cut_stream = NULL;

	if (stream->truncated)
		changed |= textlcd_screen_limit_grace(screen, TEXTLCD_GRACE_CLEAR_MS);
	if (stream->wrote && screen->cursor.column)
		changed |= textlcd_screen_finish_row(screen);
	return changed;
}
