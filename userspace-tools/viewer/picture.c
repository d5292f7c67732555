// SPDX-License-Identifier: GPL-2.0-only
/* Paints a backlit panel in its bezel, and saves it as an indexed PNG. */

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define CELL_DOTS	5
#define MAX_CELLS	256	/* each way */

/* In pixels. */
#define DOT		4
#define DOT_PITCH	5
#define CELL_GAP	4
#define ROW_GAP		7
#define BEZEL		14
#define MARGIN		(BEZEL + 14)

/* Deflate's limits. */
#define MIN_MATCH	3
#define MAX_MATCH	258
#define END_OF_BLOCK	256

enum colour { CLEAR, BEZEL_EDGE, BEZEL_FACE, RECESS, PANEL_EDGE, PANEL, DOT_OFF, DOT_ON, COLOURS };

static const uint8_t palette[COLOURS][3] = {
	[BEZEL_EDGE] = { 0x4a, 0x4e, 0x55 },
	[BEZEL_FACE] = { 0x1d, 0x1f, 0x23 },
	[RECESS] = { 0x08, 0x09, 0x0a },
	[PANEL_EDGE] = { 0x8b, 0xae, 0x2c },
	[PANEL] = { 0xac, 0xd1, 0x3c },
	[DOT_OFF] = { 0xa0, 0xc5, 0x36 },
	[DOT_ON] = { 0x17, 0x2b, 0x12 },
};

/* Each line has a spare first byte, which PNG reads as "no filter". */
struct canvas {
	int width, height, stride;
	uint8_t *bytes;
};

struct bit_stream {
	uint8_t *bytes;
	size_t bits;
};

static void fill(struct canvas *canvas, int x, int y, int width, int height, enum colour colour)
{
	for (int line = y; line < y + height; line++)
		memset(canvas->bytes + (size_t)line * canvas->stride + 1 + x, colour, width);
}

/* Fills all but @inset pixels on each side, with round corners. */
static void fill_inside(struct canvas *canvas, int inset, int radius, enum colour colour)
{
	for (int cut = 0; cut <= radius; cut++) {
		int across = radius - cut, down = radius;

		while (across * across + down * down > radius * radius + radius)
			down--;
		fill(canvas, inset + cut, inset + radius - down, canvas->width - 2 * (inset + cut),
		     canvas->height - 2 * (inset + radius - down), colour);
	}
}

static void paint_panel(struct canvas *canvas)
{
	fill_inside(canvas, 0, 10, BEZEL_EDGE);
	fill_inside(canvas, 2, 8, BEZEL_FACE);
	fill_inside(canvas, BEZEL - 2, 7, RECESS);
	fill_inside(canvas, BEZEL, 5, PANEL_EDGE);
	fill_inside(canvas, BEZEL + 2, 4, PANEL);
}

static void paint_cell(struct canvas *canvas, int x, int y, const struct picture_cell *cell,
		       int height)
{
	for (int row = 0; row < height; row++)
		for (int dot = 0; dot < CELL_DOTS; dot++)
			fill(canvas, x + dot * DOT_PITCH, y + row * DOT_PITCH, DOT, DOT,
			     cell->rows[row] >> (CELL_DOTS - 1 - dot) & 1 ? DOT_ON : DOT_OFF);
}

static void put_bits(struct bit_stream *out, unsigned int value, int count)
{
	for (int bit = 0; bit < count; bit++, out->bits++)
		out->bytes[out->bits / 8] |= (value >> bit & 1) << out->bits % 8;
}

/* Huffman codes alone go highest bit first. */
static void put_code(struct bit_stream *out, unsigned int code, int count)
{
	while (count--)
		put_bits(out, code >> count, 1);
}

/* The fixed code of RFC 1951. No literal here is above 143. */
static void put_symbol(struct bit_stream *out, unsigned int symbol)
{
	if (symbol < END_OF_BLOCK)
		put_code(out, 0x30 + symbol, 8);
	else if (symbol < 280)
		put_code(out, symbol - END_OF_BLOCK, 7);
	else
		put_code(out, 0xc0 + symbol - 280, 8);
}

/* How many low bits of @value are sent apart, to leave it below @limit. */
static int extra_bits(unsigned int value, unsigned int limit)
{
	int extra = 0;

	while (value >> extra >= limit)
		extra++;
	return extra;
}

static void put_match(struct bit_stream *out, unsigned int length, unsigned int distance)
{
	unsigned int value = length - MIN_MATCH;
	int extra = extra_bits(value, 8);

	if (length == MAX_MATCH) {
		put_symbol(out, 285);
	} else {
		put_symbol(out, 257 + 4 * extra + (value >> extra));
		put_bits(out, value, extra);
	}
	value = distance - 1;
	extra = extra_bits(value, 4);
	put_code(out, 2 * extra + (value >> extra), 5);
	put_bits(out, value, extra);
}

static size_t match_length(const uint8_t *bytes, size_t size, size_t at, size_t distance)
{
	size_t length = 0;

	while (distance <= at && length < MAX_MATCH && at + length < size &&
	       bytes[at + length] == bytes[at + length - distance])
		length++;
	return length;
}

/* The picture repeats at a few known distances, so there is nothing to search for. */
static void deflate(struct bit_stream *out, const uint8_t *bytes, size_t size, size_t stride)
{
	const size_t distances[] = {
		1, DOT_PITCH, CELL_DOTS * DOT_PITCH + CELL_GAP, stride,
	};

	put_bits(out, 3, 3);	/* the last block, with the fixed code */
	for (size_t at = 0; at < size;) {
		size_t best = 0, distance = 0;

		for (size_t i = 0; i < sizeof(distances) / sizeof(distances[0]); i++) {
			size_t length = match_length(bytes, size, at, distances[i]);

			if (length > best) {
				best = length;
				distance = distances[i];
			}
		}
		if (best < MIN_MATCH) {
			put_symbol(out, bytes[at++]);
			continue;
		}
		put_match(out, best, distance);
		at += best;
	}
	put_symbol(out, END_OF_BLOCK);
}

static uint32_t adler32(const uint8_t *bytes, size_t size)
{
	uint32_t low = 1, high = 0;

	while (size--) {
		low = (low + *bytes++) % 65521;
		high = (high + low) % 65521;
	}
	return high << 16 | low;
}

static uint32_t add_to_crc(uint32_t crc, const uint8_t *bytes, size_t size)
{
	while (size--) {
		crc ^= *bytes++;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return crc;
}

static void store_be32(uint8_t *to, uint32_t value)
{
	for (int i = 0; i < 4; i++)
		to[i] = value >> (24 - 8 * i);
}

static void write_chunk(FILE *file, const char *type, const void *data, size_t size)
{
	uint8_t word[4];

	store_be32(word, size);
	fwrite(word, 1, sizeof(word), file);
	fputs(type, file);
	fwrite(data, 1, size, file);
	store_be32(word, ~add_to_crc(add_to_crc(~0U, (const uint8_t *)type, 4), data, size));
	fwrite(word, 1, sizeof(word), file);
}

static int write_file(const char *path, const struct canvas *canvas, const void *data, size_t size)
{
	uint8_t header[13] = { [8] = 8, [9] = 3 };	/* eight bits a pixel, indexed */
	FILE *file = fopen(path, "wb");
	bool failed;

	if (!file)
		return -1;
	store_be32(header, canvas->width);
	store_be32(header + 4, canvas->height);
	fputs("\x89PNG\r\n\x1a\n", file);
	write_chunk(file, "IHDR", header, sizeof(header));
	write_chunk(file, "PLTE", palette, sizeof(palette));
	write_chunk(file, "tRNS", "", 1);	/* colour 0 has no opacity */
	write_chunk(file, "IDAT", data, size);
	write_chunk(file, "IEND", "", 0);
	failed = ferror(file);
	return fclose(file) || failed ? -1 : 0;
}

static int save(const char *path, const struct canvas *canvas)
{
	size_t size = (size_t)canvas->stride * canvas->height, end;
	/* A byte costs at most nine bits, even in the shortest match. */
	struct bit_stream out = { .bytes = calloc(size + size / 8 + 16, 1) };
	int result;

	if (!out.bytes)
		return -1;
	put_bits(&out, 0x0178, 16);	/* the zlib header */
	deflate(&out, canvas->bytes, size, canvas->stride);
	end = (out.bits + 7) / 8;
	store_be32(out.bytes + end, adler32(canvas->bytes, size));
	result = write_file(path, canvas, out.bytes, end + 4);
	free(out.bytes);
	return result;
}

int picture_write_png(const char *path, const struct picture_cell *cells, int rows, int columns,
		      int cell_height)
{
	const int across = CELL_DOTS * DOT_PITCH + CELL_GAP;
	struct canvas canvas;
	int down, result;

	if (rows < 1 || rows > MAX_CELLS || columns < 1 || columns > MAX_CELLS ||
	    cell_height < 1 || cell_height > (int)sizeof(cells->rows)) {
		errno = EINVAL;
		return -1;
	}
	down = cell_height * DOT_PITCH + ROW_GAP;
	canvas.width = 2 * MARGIN + columns * across - CELL_GAP - (DOT_PITCH - DOT);
	canvas.height = 2 * MARGIN + rows * down - ROW_GAP - (DOT_PITCH - DOT);
	canvas.stride = canvas.width + 1;
	canvas.bytes = calloc(canvas.height, canvas.stride);
	if (!canvas.bytes)
		return -1;

	paint_panel(&canvas);
	for (int row = 0; row < rows; row++)
		for (int column = 0; column < columns; column++)
			paint_cell(&canvas, MARGIN + column * across, MARGIN + row * down, cells++,
				   cell_height);
	result = save(path, &canvas);
	free(canvas.bytes);
	return result;
}
