// SPDX-License-Identifier: GPL-2.0-only
/* messages: one line of a file after another, by the clock or at the press of a button. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "text.h"

#define BUTTON_NAME		"textlcd-button"
#define DEFAULT_INTERVAL_MS	5000

struct messages {
	struct string *list;
	size_t count;
};

/* @group is the one that udev gives the device to. */
static int open_button(const char *path, const char *group)
{
	int button = open(path, O_RDONLY | O_CLOEXEC);

	if (button < 0 && errno == EACCES)
		die(EXIT_NO_PERMISSION,
		    "no permission for %s; run 'sudo adduser $USER %s' and log in again", path,
		    group);
	if (button < 0)
		die(EXIT_BAD_INPUT, "cannot open %s: %s", path, strerror(errno));
	return button;
}

static int open_overlays_button(void)
{
	int button = -1;
	glob_t found;

	if (!glob("/sys/class/input/event*", 0, NULL, &found)) {
		for (size_t i = 0; button < 0 && i < found.gl_pathc; i++) {
			const char *path = found.gl_pathv[i];
			const char *name = read_small_file(text_of("%s/device/name", path));

			if (name && strcmp(name, BUTTON_NAME) == 0)
				button = open_button(text_of("/dev/input%s", strrchr(path, '/')),
						     "gpio");
		}
		globfree(&found);
	}
	if (button < 0)
		die(EXIT_NOT_WIRED,
		    "there is no button; add pin_button to the overlay, or name a device with --input");
	return button;
}

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Until a key goes down or, unless it is 0, @wait_ms is over. */
static void wait_for_next(const struct display *display, int button, int64_t wait_ms)
{
	struct pollfd files[] = { { .fd = button, .events = POLLIN }, { .fd = display->file } };
	int64_t end = now_ms() + wait_ms, left = wait_ms;

	while (poll(files, ARRAY_SIZE(files), wait_ms ? left : -1) > 0) {
		struct input_event event;

		if (files[1].revents)
			display_sync(display);	/* it is gone, and this says so */
		if (read(button, &event, sizeof(event)) != sizeof(event))
			die(EXIT_FAILURE, "the button is gone, or is not an input device");
		if (event.type == EV_KEY && event.value == 1)
			return;
		left = end - now_ms();
		left = left < 0 ? 0 : left;
	}
}

/* The time for the end of the longest row to come into sight. */
static int64_t scroll_ms(const struct display *display, const struct string *message)
{
	int64_t hidden = (int64_t)longest_line(message->bytes + 1, message->size - 1) -
			 display->info.columns;

	if (hidden <= 0 || display->info.dialect != TEXTLCD_DIALECT_NATIVE ||
	    strcmp(attribute_get_or(display, "overflow", "unknown"), "scroll") != 0)
		return 0;
	return attribute_number(display, "scroll_pause_ms") +
	       hidden * attribute_number(display, "scroll_step_ms");
}

/* All are checked before the first is shown. */
static struct messages read_messages(const struct display *display, const char *path,
				     enum encoding encoding, bool escapes)
{
	struct messages messages = {};
	struct string text = {};
	char *rest;

	text_read(path, encoding, &text);
	if (!text.size)
		die(EXIT_BAD_INPUT, "%s has no message; write one on each line",
		    name_of_input(path));
	messages.list = calloc(text.size / 2, sizeof(*messages.list));
	if (!messages.list)
		die(EXIT_FAILURE, "out of memory");

	for (char *line = strtok_r(text.bytes, "\n", &rest); line;
	     line = strtok_r(NULL, "\n", &rest)) {
		struct string *message = &messages.list[messages.count++];

		string_printf(message, "\f");
		prepare_text(display, message, line, strlen(line), escapes);
	}
	string_free(&text);
	return messages;
}

void cmd_messages(struct display *display, int argc, char **argv)
{
	static const struct option options[] = {
		{ "interval", required_argument, NULL, 'i' },
		{ "button", no_argument, NULL, 'b' },
		{ "input", required_argument, NULL, 'I' },
		{ "once", no_argument, NULL, '1' },
		{ "escapes", no_argument, NULL, 'e' },
		{ "encoding", required_argument, NULL, 'E' },
		{}
	};
	enum encoding encoding = ENCODING_UNKNOWN;
	bool once = false, escapes = false;
	int interval_ms = 0, button = -1;
	struct messages messages;

	for (int letter; (letter = next_option(argc, argv, options)) >= 0; ) {
		once |= letter == '1';
		escapes |= letter == 'e';
		if (letter == 'i')
			interval_ms =
				1000 * parse_decimal("the interval in seconds", optarg, 0.1, 86400);
		else if (letter == 'b')
			button = open_overlays_button();
		else if (letter == 'I')
			button = open_button(optarg, "input");
		else if (letter == 'E')
			encoding = parse_encoding(optarg);
	}
	if (!interval_ms && button < 0)
		interval_ms = DEFAULT_INTERVAL_MS;
	count_arguments(argc, argv, 1, 1);
	display_open(display, true);
	messages = read_messages(display, argv[optind], encoding, escapes);

	/* No wait for the glass: a display that is unplugged for a while is no reason to stop. */
	for (size_t i = 0; i < messages.count; i = once ? i + 1 : (i + 1) % messages.count) {
		const struct string *message = &messages.list[i];

		display_write(display, message->bytes, message->size);
		wait_for_next(display, button,
			      interval_ms ? interval_ms + scroll_ms(display, message) : 0);
	}

	display_sync(display);
	while (messages.count)
		string_free(&messages.list[--messages.count]);
	free(messages.list);
}
