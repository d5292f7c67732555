// SPDX-License-Identifier: GPL-2.0-only
#include <linux/array_size.h>
#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charset/utf8.h"
#include "parser.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a

#define ZERO_WIDTH_JOINER	0x200d
#define AS_EMOJI		0xfe0f

/* After ESC ] P: the number of a colour, and its value. */
#define PALETTE_DIGITS	7

/* Numbers stop growing here, which is far beyond any display, so that they cannot overflow. */
#define MAX_NUMBER	9999

enum textlcd_parser_state {
	IN_TEXT = 0,
	IN_UTF8,
	IN_BAD_UTF8,
	IN_ESCAPE,
	IN_CHARSET,
	IN_IGNORED_ESCAPE,
	IN_STRING_START,
	IN_STRING,
	IN_PALETTE,
	IN_CSI_START,
	IN_CSI,
	IN_PRIVATE_CSI,
	IN_IGNORED_CSI,
	IN_COMMAND,
	IN_MOVE_AXIS,
	IN_MOVE_NUMBER,
	IN_GLYPH_SLOT,
	IN_GLYPH_ROWS,
};

enum textlcd_emoji_state {
	NO_EMOJI = 0,
	AFTER_EMOJI,
	AFTER_JOINER,
};

static bool enter(struct textlcd_parser *parser, enum textlcd_parser_state state)
{
	parser->state = state;
	return true;
}

static bool finish(struct textlcd_parser *parser, enum textlcd_token_type type, u32 value)
{
	parser->token.type = type;
	parser->token.value = value;
	return enter(parser, IN_TEXT);
}

/* The byte cannot continue the sequence. It is parsed again as text, so a typo loses nothing. */
static bool abandon(struct textlcd_parser *parser)
{
	parser->state = IN_TEXT;
	return false;
}

static bool is_digit(u8 byte)
{
	return byte >= '0' && byte <= '9';
}

static void add_digit(int *number, u8 digit)
{
	*number = min(max(*number, 0) * 10 + (digit - '0'), MAX_NUMBER);
}

static bool parse_text(struct textlcd_parser *parser, u8 byte, bool utf8)
{
	if (utf8 && byte >= 0xc2 && byte <= 0xf4) {
		parser->held[0] = byte;
		parser->held_count = 1;
		return enter(parser, IN_UTF8);
	}

	parser->emoji = NO_EMOJI;
	if (byte == TEXTLCD_ESC)
		return enter(parser, IN_ESCAPE);

	parser->token.size = 1;
	if (utf8 && textlcd_is_printable(byte))
		return finish(parser, TEXTLCD_TOKEN_CHARACTER, byte);
	return finish(parser, TEXTLCD_TOKEN_BYTE, byte);
}

bool textlcd_parser_drain(struct textlcd_parser *parser)
{
	if (!parser->held_count)
		return false;

	parser->token.size = 1;
	finish(parser, TEXTLCD_TOKEN_BYTE, parser->held[0]);
	memmove(parser->held, parser->held + 1, sizeof(parser->held) - 1);
	if (--parser->held_count)
		parser->state = IN_BAD_UTF8;
	return true;
}

bool textlcd_parser_in_sequence(const struct textlcd_parser *parser)
{
	return parser->state >= IN_ESCAPE;
}

/* Emoji with joiners between them are one picture, such as a family. Only the first is kept. */
static bool is_joined_emoji(struct textlcd_parser *parser, u32 c)
{
	bool is_emoji = (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f300 && c <= 0x1faff);
	bool is_joined = is_emoji && parser->emoji == AFTER_JOINER;

	if (is_emoji)
		parser->emoji = AFTER_EMOJI;
	else if (c == ZERO_WIDTH_JOINER && parser->emoji == AFTER_EMOJI)
		parser->emoji = AFTER_JOINER;
	else if (c != AS_EMOJI)
		parser->emoji = NO_EMOJI;
	return is_joined;
}

static bool parse_utf8(struct textlcd_parser *parser, u8 byte)
{
	unsigned int size = textlcd_utf8_size(parser->held[0]);
	unsigned int i;
	u32 value;

	if (parser->state == IN_BAD_UTF8 ||
	    !textlcd_utf8_continues(parser->held, parser->held_count, byte)) {
		textlcd_parser_drain(parser);
		return false;
	}

	if (parser->held_count < ARRAY_SIZE(parser->held))
		parser->held[parser->held_count++] = byte;
	if (parser->held_count < size)
		return true;

	value = parser->held[0] & (0x7f >> size);
	for (i = 1; i < size; i++)
		value = value << 6 | (parser->held[i] & 0x3f);
	parser->held_count = 0;
	parser->token.size = size;
	if (is_joined_emoji(parser, value))
		return enter(parser, IN_TEXT);
	return finish(parser, TEXTLCD_TOKEN_CHARACTER, value);
}

static bool parse_escape(struct textlcd_parser *parser, u8 byte)
{
	if (!textlcd_is_printable(byte))
		return abandon(parser);
	if (parser->state == IN_ESCAPE && (byte == '(' || byte == ')')) {
		parser->token.numbers[0] = byte == ')';
		return enter(parser, IN_CHARSET);
	}
	if (byte < '0')
		return enter(parser, IN_IGNORED_ESCAPE);
	if (parser->state == IN_CHARSET)
		return finish(parser, TEXTLCD_TOKEN_CHARSET, byte);
	if (parser->state == IN_IGNORED_ESCAPE)
		return enter(parser, IN_TEXT);

	switch (byte) {
	case '[':
		parser->token.numbers[0] = TEXTLCD_NO_NUMBER;
		parser->token.numbers[1] = TEXTLCD_NO_NUMBER;
		parser->index = 0;
		return enter(parser, IN_CSI_START);
	case ']':
		return enter(parser, IN_STRING_START);
	case 'P':
	case 'X':
	case '^':
	case '_':
		return enter(parser, IN_STRING);
	default:
		return finish(parser, TEXTLCD_TOKEN_ESCAPE, byte);
	}
}

/* Window titles, hyperlinks and the like. Their terminator, ESC \, is left to parse_escape(). */
static bool parse_string(struct textlcd_parser *parser, u8 byte)
{
	if (byte == TEXTLCD_ESC || byte == '\n')
		return abandon(parser);
	if (byte == BEL || byte == CAN || byte == SUB)
		return enter(parser, IN_TEXT);

	/* The Linux console's ESC ] R and ESC ] P, for its palette, have no terminator. */
	parser->index = 0;
	if (parser->state == IN_STRING_START && (byte == 'R' || byte == 'P'))
		return enter(parser, byte == 'P' ? IN_PALETTE : IN_TEXT);
	return enter(parser, IN_STRING);
}

static bool parse_palette(struct textlcd_parser *parser, u8 byte)
{
	if (hex_to_bin(byte) < 0)
		return abandon(parser);
	return enter(parser, ++parser->index < PALETTE_DIGITS ? IN_PALETTE : IN_TEXT);
}

static bool parse_csi(struct textlcd_parser *parser, u8 byte)
{
	int *numbers = parser->token.numbers;

	if (!textlcd_is_printable(byte))
		return abandon(parser);

	if (parser->state == IN_CSI_START) {
		if (byte == 'L' && !parser->ansi_only)
			return enter(parser, IN_COMMAND);
		if (byte == '?')
			return enter(parser, IN_PRIVATE_CSI);
		parser->state = IN_CSI;
	}

	if (byte >= '@') {
		if (parser->state == IN_IGNORED_CSI)
			return enter(parser, IN_TEXT);
		return finish(parser, parser->state == IN_CSI ? TEXTLCD_TOKEN_CSI :
								TEXTLCD_TOKEN_PRIVATE_CSI, byte);
	}

	if (byte != ';' && !is_digit(byte))
		return enter(parser, IN_IGNORED_CSI);
	if (parser->index >= ARRAY_SIZE(parser->token.numbers))
		return true;
	if (byte == ';')
		parser->index++;
	else
		add_digit(&numbers[parser->index], byte);
	return true;
}

static bool start_axis(struct textlcd_parser *parser, u8 axis)
{
	parser->index = axis == 'y';
	parser->token.numbers[parser->index] = 0;
	return enter(parser, IN_MOVE_AXIS);
}

static bool parse_command(struct textlcd_parser *parser, u8 byte)
{
	if (!textlcd_is_printable(byte))
		return abandon(parser);
	if (byte == 'x' || byte == 'y')
		return start_axis(parser, byte);
	if (byte == 'G')
		return enter(parser, IN_GLYPH_SLOT);
	if (byte == '{' || byte == '}')
		return finish(parser, TEXTLCD_TOKEN_FIELD, byte);
	return finish(parser, TEXTLCD_TOKEN_COMMAND, byte);
}

static bool parse_move(struct textlcd_parser *parser, u8 byte)
{
	if (is_digit(byte)) {
		add_digit(&parser->token.numbers[parser->index ? 1 : 0], byte);
		return enter(parser, IN_MOVE_NUMBER);
	}
	if (parser->state == IN_MOVE_AXIS)
		return byte == ';' ? enter(parser, IN_TEXT) : abandon(parser);
	if (byte == 'x' || byte == 'y')
		return start_axis(parser, byte);
	return byte == ';' ? finish(parser, TEXTLCD_TOKEN_MOVE, 0) : abandon(parser);
}

static bool parse_glyph(struct textlcd_parser *parser, u8 byte)
{
	struct textlcd_token *token = &parser->token;
	unsigned int row = parser->index / 2;
	int digit = hex_to_bin(byte);

	if (byte == ';' && parser->state == IN_GLYPH_ROWS) {
		token->size = row;
		return finish(parser, TEXTLCD_TOKEN_GLYPH, token->value);
	}
	if (digit < 0)
		return byte == ';' ? enter(parser, IN_TEXT) : abandon(parser);

	if (parser->state == IN_GLYPH_SLOT) {
		token->value = digit;
	} else if (row < ARRAY_SIZE(token->rows)) {
		token->rows[row] = token->rows[row] << 4 | digit;
		parser->index++;
	}
	return enter(parser, IN_GLYPH_ROWS);
}

bool textlcd_parser_feed(struct textlcd_parser *parser, u8 byte, bool utf8)
{
	parser->token.type = TEXTLCD_TOKEN_NONE;

	switch (parser->state) {
	case IN_TEXT:
		return parse_text(parser, byte, utf8);
	case IN_UTF8:
	case IN_BAD_UTF8:
		return parse_utf8(parser, byte);
	case IN_ESCAPE:
	case IN_CHARSET:
	case IN_IGNORED_ESCAPE:
		return parse_escape(parser, byte);
	case IN_STRING_START:
	case IN_STRING:
		return parse_string(parser, byte);
	case IN_PALETTE:
		return parse_palette(parser, byte);
	case IN_COMMAND:
		return parse_command(parser, byte);
	case IN_MOVE_AXIS:
	case IN_MOVE_NUMBER:
		return parse_move(parser, byte);
	case IN_GLYPH_SLOT:
	case IN_GLYPH_ROWS:
		return parse_glyph(parser, byte);
	default:
		return parse_csi(parser, byte);
	}
}
