// SPDX-License-Identifier: GPL-2.0-only
/* What the checks of config.txt say: their findings, and lines to paste. */
#include <stdio.h>
#include <string.h>

#include "base/strings.h"
#include "config-check.h"
#include "config/parameters.h"
#include "findings.h"

void report_line(const struct config_line *line, bool is_sure, const char *cause, const char *cure)
{
	(is_sure ? problem : note)(text_of("%s: %s", place_of(line), spelled_out(cause)),
				   spelled_out(cure));
}

const char *mention(const struct config_line *line, const struct config_line *other)
{
	return line->file == other->file ? text_of("line %lu", other->number) : place_of(other);
}

bool is_our_line(const struct config_line *line)
{
	if (!line->scope || !is_our_overlay(line->scope->overlay))
		return false;
	for (const struct assignment *each = line->assignments; each; each = each->next)
		if (meant_parameter(line->scope->overlay, each->name))
			return true;
	return line->overlay;
}

const char *assignment_text(const char *name, const char *value)
{
	return spelled_out(value ? text_of("%s=%s", name, value) : name);
}

/* A line that is being printed. It is not indented, so that it can be pasted as it is. */
struct output {
	const char *overlay;
	size_t length;
	bool is_dtparam;
};

static struct output begin_output(const char *overlay, bool with_dtoverlay_line)
{
	return (struct output){
		.overlay = overlay,
		.length = with_dtoverlay_line ? printf("\ndtoverlay=%s", overlay) - 1 : OLD_LINE_LIMIT,
	};
}

/* A misspelt name is put right. One that is not ours may be the Pi's own, for a dtparam line. */
static void print_assignment(struct output *output, const struct assignment *assignment)
{
	const struct parameter *parameter = meant_parameter(output->overlay, assignment->name);
	const char *text = assignment_text(parameter ? parameter->name : assignment->name,
					   assignment->value);

	if (output->length + 1 + strlen(text) <= OLD_LINE_LIMIT && (parameter || output->is_dtparam)) {
		output->length += printf(",");
	} else {
		output->length = printf("\ndtparam=") - 1;
		output->is_dtparam = true;
	}
	output->length += printf("%s", text);
}

void print_lines(const char *overlay, bool with_dtoverlay_line, const struct assignment *first)
{
	struct output output = begin_output(overlay, with_dtoverlay_line);

	for (const struct assignment *each = first; each; each = each->next)
		print_assignment(&output, each);
	puts("\n");
}

bool is_merged(const struct config_line *line)
{
	return filter_implies(&line->scope->filter, &line->filter);
}

/* Sets @winners, by the index of each parameter, to its last assignment in the scope of @line. */
static void find_winners(const struct config_line *line, const struct assignment **winners)
{
	for (; line; line = line->next_in_scope) {
		const struct assignment *each = is_merged(line) ? line->assignments : NULL;

		for (; each; each = each->next) {
			const struct parameter *parameter = meant_parameter(line->scope->overlay, each->name);

			if (parameter)
				winners[parameter - parameters] = each;
		}
	}
}

static void print_winners(struct output *output, const struct config_line *line,
			  const struct assignment * const *winners)
{
	for (; line; line = line->next_in_scope) {
		const struct assignment *each = is_merged(line) ? line->assignments : NULL;

		for (; each; each = each->next) {
			const struct parameter *parameter = meant_parameter(line->scope->overlay, each->name);

			if (!parameter || winners[parameter - parameters] == each)
				print_assignment(output, each);
		}
	}
}

void print_merged(const struct config_line * const *lines, int count)
{
	const struct assignment *winners[parameter_count];
	struct output output = begin_output(lines[0]->overlay, true);

	memset(winners, 0, sizeof(winners));
	for (int i = 0; i < count; i++)
		find_winners(lines[i], winners);
	for (int i = 0; i < count; i++)
		print_winners(&output, lines[i], winners);
	puts("\n");
}
