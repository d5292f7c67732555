// SPDX-License-Identifier: GPL-2.0-only
#include <linux/uinput.h>

#include "keys.h"
#include "server.h"

int make_buttons(const char *name)
{
	static const int keys[] = {
		KEY_NEXT, KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
		BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
	};
	int buttons = open("/dev/uinput", O_WRONLY);
	struct uinput_setup setup = {};

	snprintf(setup.name, sizeof(setup.name), "%s", name);
	CHECK_OK(ioctl(buttons, UI_SET_EVBIT, EV_KEY));
	for (size_t i = 0; i < COUNT(keys); i++)
		CHECK_OK(ioctl(buttons, UI_SET_KEYBIT, keys[i]));
	CHECK_OK(ioctl(buttons, UI_DEV_SETUP, &setup));
	CHECK_OK(ioctl(buttons, UI_DEV_CREATE));
	return buttons;
}

void hold(int buttons, int key, int ms)
{
	for (int value = 1; value >= 0; value--) {
		struct input_event events[] = {
			{ .type = EV_KEY, .code = key, .value = value }, {},
		};

		put_bytes(buttons, events, sizeof(events));
		sleep_ms(value ? ms : 2 * FRAME_MS);
	}
}

void press(int buttons, int key)
{
	hold(buttons, key, 100);
}

/* LCDd names the key that it obeyed in the corner, for half a second. */
void check_screen_after(int buttons, int key, const char *text)
{
	press(buttons, key);
	sleep_ms(1000);
	CHECK_GLASS(text);
}
