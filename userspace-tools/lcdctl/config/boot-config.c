// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/files.h"
#include "base/strings.h"
#include "boot-config.h"
#include "boot-overlays.h"
#include "parameters.h"

#define MAX_INCLUDE_DEPTH	16
#define MAX_TOTAL_SIZE		(1 << 20)
#define BLANKS			" \t"
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

struct open_file {
	const char *name;	/* as findings give it */
	struct stat status;
	char *rest, *end;	/* what has not been read yet */
	unsigned long line, lines_ended;
};

/* What is needed only while the files are read. */
struct reader {
	struct boot_config *config;
	struct open_file files[1 + MAX_INCLUDE_DEPTH];	/* each includes the next */
	int depth;					/* how many are open */
	size_t size;					/* of all that have been opened */
	unsigned int filters;				/* how many have been met */
	struct filter filter;
	struct config_line **end;
	/* For each model of Pi: the last dtoverlay line that it reads, and @count at that line. */
	struct config_line *last[PI_MODELS];
	unsigned long last_at[PI_MODELS], count;
};

const char *boot_config_path(void)
{
	return exists("/boot/firmware/config.txt") ? "/boot/firmware/config.txt" : "/boot/config.txt";
}

const char *place_of(const struct config_line *line)
{
	return text_of("%s, line %lu", line->file, line->number);
}

const char *spelled_out(const char *text)
{
	struct string spelled = {};

	string_add(&spelled, "", 0);
	for (; *text; text++) {
		if (isprint((uint8_t)*text))
			string_add(&spelled, text, 1);
		else
			string_printf(&spelled, "\\x%02x", (uint8_t)*text);
	}
	return keep(spelled.bytes);
}

/* What follows "@key=" in @text, or NULL. */
static const char *value_of(const char *text, const char *key)
{
	text = skip_prefix(text, key);
	return text ? skip_prefix(text + strspn(text, BLANKS), "=") : NULL;
}

static const char *first_word(const char *text)
{
	text += strspn(text, BLANKS);
	return text_of("%.*s", (int)strcspn(text, BLANKS), text);
}

/* Ends @text before its last blanks, and returns where it begins after its first. */
static char *strip(struct config_line *line, char *text)
{
	char *start = text + strspn(text, BLANKS), *end = start + strlen(start);

	while (end > start && strchr(BLANKS, end[-1]))
		end--;
	line->has_blanks |= start > text || *end;
	*end = '\0';
	return start;
}

/* Takes from *@rest what comes before the first of @separators that is not in quotes. */
static char *take_item(char **rest, const char *separators)
{
	char *item = *rest, *end = item;

	for (; *end && !strchr(separators, *end); end++)
		if (*end == '"')
			end = strchr(end + 1, '"') ?: end;
	*rest = end + !!*end;
	*end = '\0';
	return item;
}

static void take_assignments(struct config_line *line, char *rest)
{
	struct assignment **end = &line->assignments;

	while (*rest) {
		char *value = take_item(&rest, ","), *name = strip(line, strsep(&value, "="));

		if (!*name && !value)
			continue;
		*end = keep(calloc(1, sizeof(**end)));
		(*end)->name = name;
		/* A greeting may begin with blanks. */
		(*end)->value = !value || strcmp(name, "greeting") == 0 ? value : strip(line, value);
		end = &(*end)->next;
	}
}

/* Returns how many bytes it takes off the end of @text. A greeting may have a # of its own. */
static size_t cut_comment(char *text)
{
	char *comment = strchr(text, '#'), *greeting = strstr(text, "greeting=");
	size_t size;

	if (!comment || (greeting && greeting < comment))
		return 0;
	while (comment > text && strchr(BLANKS, comment[-1]))
		comment--;
	size = strlen(comment);
	*comment = '\0';
	return size;
}

/* A dtparam line belongs to the last dtoverlay line, other than those for other models only. */
static void join_scope(struct reader *reader, struct config_line *line)
{
	struct config_line *last = NULL;
	unsigned long latest = 0;

	reader->count++;
	for (int model = 0; model < PI_MODELS; model++) {
		if (!(line->filter.models & 1U << model))
			continue;
		if (line->overlay) {
			reader->last[model] = line;
			reader->last_at[model] = reader->count;
		} else if (reader->last_at[model] > latest) {
			last = reader->last[model];
			latest = reader->last_at[model];
		}
	}
	line->scope = line->overlay ? line : last;
	if (line->overlay) {
		line->last_in_scope = line;
	} else if (last) {
		last->last_in_scope->next_in_scope = line;
		last->last_in_scope = line;
	}
}

static struct config_line *new_line(struct reader *reader, const char *text)
{
	const struct open_file *file = &reader->files[reader->depth - 1];
	struct config_line *line = keep(calloc(1, sizeof(*line)));

	line->file = file->name;
	line->number = file->line;
	line->text = text + strspn(text, BLANKS);
	line->filter = reader->filter;
	*reader->end = line;
	reader->end = &line->next;
	return line;
}

/* @value is the part of @text after the first =. */
static void add_line(struct reader *reader, const char *text, const char *value, bool is_overlay)
{
	struct config_line *line = new_line(reader, text);
	char *rest = text_of("%s", value);
	size_t comment = cut_comment(rest);

	line->length = strlen(text) - comment;
	line->has_comment = comment;
	line->has_blanks = strchr(BLANKS, value[-2]);
	if (is_overlay)
		line->overlay = strip(line, take_item(&rest, ",:"));
	if (is_overlay && is_our_overlay(line->overlay))
		reader->config->our_overlay = line->overlay;
	take_assignments(line, rest);
	join_scope(reader, line);
}

/* What comes before the first = or comma. */
static const char *key_of(const char *text)
{
	return text_of("%.*s", (int)strcspn(text, "=," BLANKS), text);
}

/* The line that the firmware would take for @text, if that has a name of ours; or NULL. */
static const char *correct(const char *text)
{
	const char *key = key_of(text), *value = strchr(text, '=');

	if (find_parameter(NULL, key))
		return text_of("dtparam=%s", text);
	if (is_our_overlay(key))
		return text_of("dtoverlay=%s", text);
	if (value && is_misspelling(key, "dtparam") && find_parameter(NULL, key_of(value + 1)))
		return text_of("dtparam%s", value);
	if (value && is_misspelling(key, "dtoverlay") && is_our_overlay(key_of(value + 1)))
		return text_of("dtoverlay%s", value);
	return NULL;
}

/* A comment, another setting, or a mistake. It is kept if it may have been meant for the display. */
static void add_other_line(struct reader *reader, const char *text)
{
	const char *correction = *text == '#' ? NULL : correct(text);

	if (correction || strcasestr(text, GPIO_OVERLAY))
		new_line(reader, text)->correction = correction;
}

/* With no @path, it is standard input. */
static bool open_file(struct reader *reader, const char *path, const char *name)
{
	struct open_file *file = &reader->files[reader->depth];
	struct boot_config *config = reader->config;
	struct string bytes = {};
	bool is_read = read_file(path, MAX_TOTAL_SIZE, &bytes);

	keep(bytes.bytes);
	*file = (struct open_file){ .name = name, .rest = bytes.bytes, .end = bytes.bytes + bytes.size };
	if (!is_read || (path && stat(path, &file->status)))
		return false;

	reader->depth++;
	reader->size += bytes.size;
	if (reader->size > MAX_TOTAL_SIZE && !config->refusal)
		config->refusal = text_of("%s is over 1 MiB, with what it includes; is it the right file?",
					  config->path);
	/* In UTF-16, one half of every ASCII character is zero. */
	if (bytes.size > 3 && (!bytes.bytes[2] || !bytes.bytes[3]))
		config->utf16_file = name;
	if (starts_with(file->rest, BYTE_ORDER_MARK)) {
		file->rest += strlen(BYTE_ORDER_MARK);
		if (!strchr("#\r\n", *file->rest))
			config->marked_file = name;
	}
	return true;
}

static bool is_open(const struct reader *reader, const struct stat *status)
{
	for (int i = 0; i < reader->depth; i++)
		if (is_same_file(&reader->files[i].status, status))
			return true;
	return false;
}

static void include(struct reader *reader, const char *name)
{
	const struct open_file *file = &reader->files[reader->depth - 1];
	const char *place = text_of("%s, line %lu", file->name, file->line);
	struct boot_config *config = reader->config;
	const char *path = text_of("%s%s", config->directory, name);
	const char *shown = text_of("%s%s", config->directory, spelled_out(name));
	struct stat status;
	bool is_file = !stat(path, &status) && S_ISREG(status.st_mode);

	if (is_file && is_open(reader, &status))
		config->refusal = text_of("%s: the includes go round in a loop, back to %s", place, shown);
	else if (is_file && reader->depth > MAX_INCLUDE_DEPTH)
		config->refusal = text_of("%s: includes are followed only %d deep", place,
					  MAX_INCLUDE_DEPTH);
	else if (!(is_file && open_file(reader, path, shown)) && reader->filter.models)
		config->missing_include = config->missing_include ?:
					  text_of("%s: it includes %s", place, shown);
}

static void add_os_prefix(struct boot_config *config, const char *text)
{
	struct os_prefix *prefix = keep(malloc(sizeof(*prefix)));

	*prefix = (struct os_prefix){ text, config->os_prefixes };
	config->os_prefixes = prefix;
}

static void take_line(struct reader *reader, const char *text)
{
	const char *start = text + strspn(text, BLANKS), *name = skip_prefix(start, "include");
	const char *overlay = value_of(start, "dtoverlay") ?: value_of(start, "device_tree_overlay");
	const char *list = value_of(start, "dtparam") ?: value_of(start, "device_tree_param");
	struct boot_config *config = reader->config;

	if (*start == '[')
		filter_apply(&reader->filter, &config->machine, start, ++reader->filters);
	else if (name && strspn(name, BLANKS))
		include(reader, first_word(name));
	else if (overlay || list)
		add_line(reader, text, overlay ?: list, overlay);
	else if (value_of(start, "os_prefix"))
		add_os_prefix(config, first_word(value_of(start, "os_prefix")));
	else if (value_of(start, "upstream_kernel"))
		add_os_prefix(config, "upstream/");
	else if (value_of(start, "overlay_prefix"))
		config->overlay_prefix = first_word(value_of(start, "overlay_prefix"));
	else if (*start)
		add_other_line(reader, start);
}

/* Without its last blanks. Any number of CRs before an LF are one line end; without the LF, each is. */
static const char *next_line(struct open_file *file)
{
	char *text = file->rest, *end = text;
	size_t returns;

	while (end < file->end && *end != '\n' && *end != '\r')
		end++;
	returns = strspn(end, "\r");
	file->rest = end + returns + (end[returns] == '\n');
	file->line = file->lines_ended + 1;
	file->lines_ended += end[returns] == '\n' ? 1 : returns;

	while (end > text && (end[-1] == ' ' || end[-1] == '\t'))
		end--;
	*end = '\0';
	return text;
}

bool boot_config_read(struct boot_config *config, const char *path)
{
	struct reader reader = { .config = config, .end = &config->lines };
	const char *name = strrchr(path, '/');
	bool is_piped = strcmp(path, "-") == 0;

	*config = (struct boot_config){
		.path = is_piped ? "standard input" : path,
		.directory = text_of("%.*s", name ? (int)(name + 1 - path) : 0, path),
		.machine = filter_of_machine(),
		.overlay_prefix = "overlays/",
	};
	reader.filter = config->machine;
	if (!open_file(&reader, is_piped ? NULL : path, config->path))
		return false;

	while (reader.depth && reader.size <= MAX_TOTAL_SIZE) {
		struct open_file *file = &reader.files[reader.depth - 1];

		if (file->rest < file->end)
			take_line(&reader, next_line(file));
		else
			reader.depth--;
	}
	drop_unused_os_prefixes(config);
	return true;
}
