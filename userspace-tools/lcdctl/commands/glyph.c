// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/shapes.h"
#include "base/text.h"
#include "commands.h"

static const struct option options[] = {
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'E' },
	{ "format", required_argument, NULL, 'F' },
	{ "release", no_argument, NULL, 'x' },
	{}
};

static const char help[] =
	"Each ROW is five of . and #, or a number: 0x0a, 0b01010, B01010 or 10.\n"
	"  -f, --file FILE      define glyphs from a file or from -: from SLOT on, or where it says\n"
	"  -F, --format FORMAT  print as text, hex or binary\n"
	"  -x, --release        release SLOT, or every slot\n"
	ENCODING_HELP;

static void print_glyphs(const struct display *display, int only_slot, enum shape_format format)
{
	struct textlcd_glyph glyph;
	struct string text = {};

	for (int slot = 0; slot < display->info.glyph_slots; slot++) {
		if ((only_slot >= 0 && slot != only_slot) ||
		    !display_get_glyph(display, slot, &glyph))
			continue;
		if (only_slot < 0)
			string_printf(&text, "%s// slot %d\n", text.size ? "\n" : "", slot);
		shape_format(&text, glyph.rows, display->info.glyph_rows, format);
	}
	if (only_slot >= 0 && !text.size)
		die(EXIT_BAD_INPUT, "slot %d is not defined", only_slot);
	fputs(text.bytes ?: "", stdout);
	string_free(&text);
}

/* From @first on or, if that is -1, where the file says. */
static void choose_slots(const struct display *display, struct shapes *shapes, int first,
			 const char *source)
{
	int room = display->info.glyph_slots;
	unsigned int taken = 0;

	if (first < 0 && !shapes->has_slots)
		die(EXIT_BAD_INPUT, "%s does not name a slot for each glyph; give the first SLOT",
		    source);
	if (first + shapes->count > room && first >= 0)
		die(EXIT_BAD_INPUT, "%s: %d glyphs do not fit in slots %d to %d", source,
		    shapes->count, first, room - 1);

	for (int i = 0; i < shapes->count; i++) {
		int slot = first < 0 ? shapes->slots[i] : first + i;

		if (slot < 0 || slot >= room || (taken & 1U << slot))
			die(EXIT_BAD_INPUT, "%s names slot %d%s; give the first SLOT", source, slot,
			    slot < room ? " twice" : ", which this font lacks");
		if (shapes->has_slots && shapes->count > 1 && shapes->slots[i] != slot)
			fprintf(stderr, "lcdctl: %s: its glyph for slot %d is put in slot %d\n",
				source, shapes->slots[i], slot);
		taken |= 1U << slot;
		shapes->slots[i] = slot;
	}
}

static void define_glyphs(const struct display *display, int slot, const char *source,
			  const char *text)
{
	struct problem problem;
	struct shapes shapes;

	if (!shapes_parse(text, display->info.glyph_rows, &shapes, &problem))
		die(EXIT_BAD_INPUT, "%s: %s", source, problem.text);
	choose_slots(display, &shapes, slot, source);

	for (int i = 0; i < shapes.count; i++) {
		struct textlcd_glyph glyph = { .slot = shapes.slots[i] };

		memcpy(glyph.rows, shapes.rows[i], sizeof(glyph.rows));
		display_ioctl(display, TEXTLCD_SET_GLYPH, &glyph);
	}
}

static void run(struct display *display, int argc, char **argv)
{
	static const char * const formats[] = { "text", "hex", "binary", NULL };
	const char *encoding = DEFAULT_ENCODING;
	enum shape_format format = SHAPE_TEXT;
	bool release = false, defines;
	struct string text = {};
	const char *file = NULL;
	int count, slot = -1;

	for (int letter; (letter = next_option(argc, argv, options)) >= 0; ) {
		if (letter == 'f')
			file = optarg;
		else if (letter == 'E')
			encoding = parse_encoding(optarg);
		else if (letter == 'F')
			format = parse_word("the format", optarg, formats);
		else
			release = true;
	}
	if (file && release)
		die(EXIT_BAD_INPUT, "give either --file or --release, not both");
	count = count_arguments(argc, argv, 0, file || release ? 1 : INT_MAX);
	defines = file || count > 1;
	display_open(display, defines || release);
	if (count)
		slot = parse_integer("the slot", argv[optind], 0, display->info.glyph_slots - 1);

	if (!defines && !release) {
		print_glyphs(display, slot, format);
		return;
	}
	for (int i = 0; release && i < display->info.glyph_slots; i++)
		if (slot < 0 || slot == i)
			display_ioctl(display, TEXTLCD_RELEASE_GLYPH,
				      &(struct textlcd_glyph){ .slot = i });
	if (file)
		text_read(file, encoding, READ_KEEPING_BAD_BYTES, &text);
	for (int i = optind + 1; i < argc; i++)
		string_printf(&text, "%s ", argv[i]);
	if (defines)
		define_glyphs(display, slot, file ? name_of_input(file) : "the arguments",
			      text.bytes);
	string_free(&text);
	display_sync(display);
}

const struct command command_glyph = {
	.name = "glyph",
	.arguments = "[OPTION...] [SLOT [ROW...]]",
	.summary = "print, define or release user glyphs",
	.help = help,
	.run = run,
};
