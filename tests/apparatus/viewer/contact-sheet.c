// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures for judging the drawn shapes by eye, on each ROM: every shape,
 * sample sentences, and the ROM itself. Slots are not rationed here.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "charset/charset.h"
#include "charset/font.h"
#include "picture.h"

/* The driver has a rom.h too; this is the one beside this file. */
#include "rom.h"

#define COLUMNS		40
#define MAX_ROWS	32
#define LAST_CHARACTER	0x10ffff

struct rom {
	const char *name;
	enum textlcd_rom driver;
	enum viewer_rom viewer;
};

struct sheet {
	const struct rom *rom;
	struct picture_cell cells[MAX_ROWS * COLUMNS];
	int count;
};

static const struct rom roms[] = {
	{ "a00", TEXTLCD_ROM_A00, VIEWER_ROM_A00 },
	{ "a02", TEXTLCD_ROM_A02, VIEWER_ROM_A02 },
	{ "cyrillic", TEXTLCD_ROM_CYRILLIC, VIEWER_ROM_CYRILLIC },
	{ "st7066-0b", TEXTLCD_ROM_ST7066_0B, VIEWER_ROM_ST7066_0B },
	{ "ks0073", TEXTLCD_ROM_KS0073, VIEWER_ROM_KS0073 },
	{ "st7032", TEXTLCD_ROM_ST7032, VIEWER_ROM_ST7032 },
};

static const wchar_t *const sentences[] = {
	L"Zażółć gęślą jaźń. ZAŻÓŁĆ GĘŚLĄ JAŹŃ",
	L"Příliš žluťoučký kůň úpěl ďábelské ódy",
	L"PŘÍLIŠ ŽLUŤOUČKÝ KŮŇ ÚPĚL ĎÁBELSKÉ ÓDY",
	L"« Où est le cœur ? » Ça gèle à Noël, Île",
	L"Größe, Übung, Äpfel, Öl: 23°C, 4,50 €",
	L"Școală în țară, pâine și apă. ȚARĂ",
	L"Yağmur başladı, güneş çıktı. İĞNE ŞİŞE",
	L"Hűvös idő, mañana, pão, blåbærgrød, það",
	L"Καλημέρα! Η θάλασσα ξύπνησε ήσυχη, ζωή",
	L"Ώρα για ψάρι, φως, βιβλίο, δρόμο. Έλα",
	L"Съешь ещё этих мягких французских булок",
	L"ЖДЁМ ЮГ, ЧАЙ, ЩИ, ЦВЕТЫ, ЭХО, ПОДЪЁМ",
	L"Ґанок, її подвір’я, є ґудзик. Європа",
	L"Қазақ тілі: әже, үй, өң, ғұмыр. ӘҒҚҢӨҰҺ",
	L"CO₂ 412 m³ 10⁻⁶ ₹₩₪₺₿₫₱₸ ☀⛅☁🌧🌨🌩☂❄🌡💧",
	L"⏮⏪▶⏸⏯⏩⏭⏏🔀🔁 🔇🔉🔊 ♭♯ 🔋🪫🔌📶🛜🔒⏰✉",
	L"コンニチハ、ありがとう。パン 1万円",
	L"▁▂▃▄▅▆▇█ █▉▊▋▌▍▎▏ ░▒▓ ←↑→↓ ✓✗♥♪ ┌─┬┐",
	L"C:\\tmp ~ {a|b} “quotes” – dash… 5 µΩ",
};

static struct picture_cell *next_cell(struct sheet *sheet)
{
	if (sheet->count == MAX_ROWS * COLUMNS)
		errx(EXIT_FAILURE, "the sheet is full");
	return &sheet->cells[sheet->count++];
}

static void end_row(struct sheet *sheet)
{
	while (sheet->count % COLUMNS)
		next_cell(sheet);
}

static void add_character(struct sheet *sheet, u32 c)
{
	enum textlcd_rom rom = sheet->rom->driver;
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int count = textlcd_charset_spell(rom, c, cells);

	for (unsigned int i = 0; i < count; i++) {
		struct textlcd_char found = textlcd_charset_lookup(rom, cells[i]);

		if (found.shape)
			textlcd_charset_draw(rom, found.shape, next_cell(sheet)->rows);
		else
			rom_picture(sheet->rom->viewer, found.code, next_cell(sheet)->rows);
	}
}

static void add_shapes(struct sheet *sheet)
{
	for (u32 c = 1; c <= LAST_CHARACTER; c++)
		if (textlcd_font_find(c))
			add_character(sheet, c);
}

static void add_sentences(struct sheet *sheet)
{
	for (size_t i = 0; i < sizeof(sentences) / sizeof(sentences[0]); i++) {
		for (const wchar_t *c = sentences[i]; *c; c++)
			add_character(sheet, *c);
		end_row(sheet);
	}
}

static void add_codes(struct sheet *sheet)
{
	for (int code = 0; code <= UINT8_MAX; code++) {
		if (code % 32 == 0)
			end_row(sheet);
		rom_picture(sheet->rom->viewer, code, next_cell(sheet)->rows);
	}
}

static void save(const char *directory, const struct rom *rom, const char *topic,
		 void (*fill)(struct sheet *sheet))
{
	struct sheet sheet = { .rom = rom };
	char *path;

	fill(&sheet);
	end_row(&sheet);
	if (asprintf(&path, "%s/%s-%s.png", directory, rom->name, topic) < 0)
		err(EXIT_FAILURE, "%s", directory);
	if (picture_write_png(path, sheet.cells, sheet.count / COLUMNS, COLUMNS,
			      TEXTLCD_SHAPE_ROWS))
		err(EXIT_FAILURE, "%s", path);
	puts(path);
	free(path);
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: contact-sheet DIRECTORY");
	for (size_t i = 0; i < sizeof(roms) / sizeof(roms[0]); i++) {
		save(argv[1], &roms[i], "shapes", add_shapes);
		save(argv[1], &roms[i], "sentences", add_sentences);
		save(argv[1], &roms[i], "rom", add_codes);
	}
	return EXIT_SUCCESS;
}
