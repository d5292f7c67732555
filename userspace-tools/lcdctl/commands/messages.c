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

#include "base/files.h"
#include "base/text.h"
#include "commands.h"
#include "display/layout.h"
#include "display/prepare.h"
#include "display/settings.h"

static const struct option options[] = {
	{ "interval", required_argument, NULL, 'i' },
	{ "button", no_argument, NULL, 'b' },
	{ "input", required_argument, NULL, 'I' },
	{ "once", no_argument, NULL, '1' },
	{ "escapes", no_argument, NULL, 'e' },
	{ "encoding", required_argument, NULL, 'E' },
	{}
};

static const char help[] =
	"  -i, --interval SECS  for each, once it has scrolled; default 5, or none with a button\n"
	"  -b, --button         go on at a press of the overlay's button\n"
	"  -I, --input DEVICE   go on at any key of this input device\n"
	"  -1, --once           stop after the last\n"
	"  -e, --escapes        as for print; \\n starts the next row\n"
	ENCODING_HELP;

#define BUTTON_NAME		"textlcd-button"
#define DEFAULT_INTERVAL_MS	5000
/* Otherwise a message that resembles the one before would scroll on from the middle. */
#define RESTART_SCROLLING	"\033[LS"

/**
 * struct show - the showing of the messages
 * @display: where they are shown
 * @button: the input device, or -1
 * @interval_ms: how long each page stands, or 0 for until the button is pressed
 */
struct show {
	const struct display *display;
	int button;
	int interval_ms;
};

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

/* Returns when a key goes down, or after @wait_ms. With 0 it waits only for a key. */
static void wait_for_key(const struct display *display, int button, int64_t wait_ms)
{
	struct pollfd files[] = { { .fd = button, .events = POLLIN }, { .fd = display->file } };
	int64_t end = now_ms() + wait_ms, left = wait_ms;

	while (poll(files, ARRAY_SIZE(files), wait_ms ? left : -1) > 0) {
		struct input_event event;

		if (files[1].revents)
			display_wait(display);	/* it is gone, and this says so */
		if (read(button, &event, sizeof(event)) != sizeof(event))
			die(EXIT_FAILURE, "the button is gone, or is not an input device");
		if (event.type == EV_KEY && event.value == 1)
			return;
		left = end - now_ms();
		left = left < 0 ? 0 : left;
	}
}

/* No wait for the glass: a display that is unplugged for a while is no reason to stop. */
static void show_page(const struct show *show, const struct string *page)
{
	const struct display *display = show->display;
	int64_t steps = count_scroll_steps(display, page), wait_ms = show->interval_ms;

	if (steps && wait_ms)
		wait_ms += setting_get(display, "scroll_pause_ms") +
			   steps * setting_get(display, "scroll_step_ms");
	display_write(display, page->bytes, page->size);
	wait_for_key(display, show->button, wait_ms);
}

/* Each page is as much as the display can take before it would move its rows up. */
static void show_message(const struct show *show, const struct string *message)
{
	const char *rest = message->bytes, *end = rest + message->size;
	struct string page = {};
	uint32_t character;

	do {
		size_t size;

		page.size = 0;
		string_printf(&page, "\f");
		string_add(&page, rest, end - rest);
		size = size_that_fits(show->display, &page) - 1;
		/* On a tiny display, one character may be more than a page. */
		if (!size && rest < end)
			size = utf8_next((const uint8_t *)rest, end - rest, &character) ?: 1;
		page.size = 1 + size;
		string_printf(&page, RESTART_SCROLLING);
		show_page(show, &page);

		/* The blanks between two words are not to begin a page, but a line's own are. */
		rest += size;
		if (rest < end && rest[-1] != '\n')
			rest += strspn(rest, " \t");
	} while (rest < end);
	string_free(&page);
}

/* All are checked before the first is shown. */
static struct messages read_messages(const struct display *display, const char *path,
				     const char *encoding, bool escapes)
{
	struct messages messages = {};
	struct string text = {};
	char *rest;

	text_read(path, encoding, READ_STRICTLY, &text);
	if (!text.size)
		die(EXIT_BAD_INPUT, "%s has no message; write one on each line",
		    name_of_input(path));
	messages.list = calloc(text.size / 2, sizeof(*messages.list));
	if (!messages.list)
		die(EXIT_FAILURE, "out of memory");

	for (char *line = strtok_r(text.bytes, "\n", &rest); line;
	     line = strtok_r(NULL, "\n", &rest))
		prepare_text(display, &messages.list[messages.count++], line, strlen(line), escapes);
	string_free(&text);
	return messages;
}

static void run(struct display *display, int argc, char **argv)
{
	const char *encoding = DEFAULT_ENCODING;
	bool once = false, escapes = false;
	struct show show = { .display = display, .button = -1 };
	struct messages messages;

	for (int letter; (letter = next_option(argc, argv, options)) >= 0; ) {
		once |= letter == '1';
		escapes |= letter == 'e';
		if (letter == 'i')
			show.interval_ms =
				1000 * parse_decimal("the interval in seconds", optarg, 0.1, 86400);
		else if (letter == 'b')
			show.button = open_overlays_button();
		else if (letter == 'I')
			show.button = open_button(optarg, "input");
		else if (letter == 'E')
			encoding = parse_encoding(optarg);
	}
	if (!show.interval_ms && show.button < 0)
		show.interval_ms = DEFAULT_INTERVAL_MS;
	count_arguments(argc, argv, 1, 1);
	display_open(display, true);
	messages = read_messages(display, argv[optind], encoding, escapes);

	for (size_t i = 0; i < messages.count; i = once ? i + 1 : (i + 1) % messages.count) {
		size_t mark = mark_texts();

		show_message(&show, &messages.list[i]);
		forget_texts(mark);
	}

	display_sync(display);
	while (messages.count)
		string_free(&messages.list[--messages.count]);
	free(messages.list);
}

const struct command command_messages = {
	.name = "messages",
	.arguments = "[OPTION...] FILE",
	.summary = "show the lines of a file in turn",
	.help = help,
	.run = run,
};
