// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "buttons.h"
#include "lcdd.h"
#include "startup.h"

#define BUTTON_NAME	"textlcd-button"
#define EVENT_NAME(n)	"/sys/class/input/event" n "/device/name"
#define DEVICE_LABELS	"/sys/bus/platform/devices/*/of_node/label"
#define EVENT_DEVICES	64
#define LONG_PRESS_MS	600
#define POLLS_A_SECOND	32

enum { RELEASED, PRESSED };

/* By the number of their event devices. */
static struct button {
	bool is_open;
	int file;
	int64_t enter_down_ms;
} buttons[EVENT_DEVICES];

/* How many have gone and not come back. */
static int missing;

static bool has_button_name(const char *path)
{
	char name[sizeof(BUTTON_NAME) + 2] = "";
	int file = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t size;

	if (file < 0)
		return false;
	size = read(file, name, sizeof(name) - 1);
	close(file);
	/* An input device's name ends in a newline, and a label in the device tree does not. */
	name[strcspn(name, "\n")] = '\0';
	return size > 0 && strcmp(name, BUTTON_NAME) == 0;
}

static bool is_button(int number)
{
	char path[64];

	snprintf(path, sizeof(path), EVENT_NAME("%d"), number);
	return has_button_name(path);
}

static int count_button_names(const char *pattern)
{
	glob_t files = {};
	int count = 0;

	glob(pattern, 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		count += has_button_name(files.gl_pathv[i]);
	globfree(&files);
	return count;
}

static void open_button(int number)
{
	static bool warned;
	char path[32];
	int file;

	snprintf(path, sizeof(path), "/dev/input/event%d", number);
	startup_await_file(path, R_OK);
	file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (file < 0) {
		if (!warned)
			report(LCDD_WARNING, "textlcd: the button %s: %s", path, strerror(errno));
		warned = true;
		return;
	}
	ioctl(file, EVIOCSCLOCKID, &(int){ CLOCK_MONOTONIC });
	buttons[number] = (struct button){ .is_open = true, .file = file };
	missing -= missing > 0;
}

static void open_new_buttons(void)
{
	for (int number = 0; number < EVENT_DEVICES; number++)
		if (!buttons[number].is_open && is_button(number))
			open_button(number);
}

void buttons_open(void)
{
	/* Their module may load after the display's. The device tree says how many to expect. */
	int expected = count_button_names(DEVICE_LABELS);

	while (count_button_names(EVENT_NAME("*")) < expected) {
		if (!startup_pause("the buttons")) {
			report(LCDD_WARNING, "textlcd: a button is missing; 'dmesg' may say why");
			break;
		}
	}
	open_new_buttons();
}

/* Five buttons leave none for Escape, which opens LCDd's menu. A long Enter stands for it. */
static const char *enter_or_escape(struct button *button, const struct input_event *event)
{
	int64_t now_ms = event->input_event_sec * 1000LL + event->input_event_usec / 1000;

	if (event->value == PRESSED)
		button->enter_down_ms = now_ms;
	if (event->value != RELEASED || !button->enter_down_ms)
		return NULL;
	return now_ms - button->enter_down_ms < LONG_PRESS_MS ? "Enter" : "Escape";
}

static const char *name_of_key(int code)
{
	switch (code) {
	case KEY_ESC:
	case KEY_MENU:
		return "Escape";
	case BTN_DPAD_UP:
	case KEY_UP:
		return "Up";
	case BTN_DPAD_DOWN:
	case KEY_DOWN:
		return "Down";
	case BTN_DPAD_LEFT:
	case KEY_LEFT:
	case KEY_PREVIOUS:
		return "Left";
	default:
		/* The next screen, which is what a single button is for, whatever its code. */
		return "Right";
	}
}

static const char *read_key(struct button *button)
{
	struct input_event event;
	const char *key = NULL;

	while (!key && read(button->file, &event, sizeof(event)) > 0) {
		if (event.type == EV_KEY && (event.code == BTN_SELECT || event.code == KEY_ENTER))
			key = enter_or_escape(button, &event);
		else if (event.type == EV_KEY && event.value != RELEASED)
			key = name_of_key(event.code);
	}
	if (!key && errno == ENODEV) {
		close(button->file);
		button->is_open = false;
		missing++;
	}
	return key;
}

const char *buttons_next_key(void)
{
	static unsigned int polls;
	const char *key = NULL;

	if (missing && ++polls % POLLS_A_SECOND == 0)
		open_new_buttons();
	for (int number = 0; !key && number < EVENT_DEVICES; number++)
		if (buttons[number].is_open)
			key = read_key(&buttons[number]);
	return key;
}
