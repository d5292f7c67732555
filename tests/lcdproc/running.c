// SPDX-License-Identifier: GPL-2.0-only
/* LCDd as a service: its settings, keys and troubles. */
#include <grp.h>
#include <linux/uinput.h>
#include <sys/stat.h>

#include "server.h"

#define GPIO_GROUP	997
#define SERVER		"/usr/sbin/LCDd -s 0 -c /etc/LCDd.conf"
#define RUN_SERVER	SERVER " -f"

static void show_text(const char *text)
{
	connect_client();
	add_widget("text", "string", "1 1 {%s}", text);
	CHECK_FRAME(text);
}

static long writes_by(pid_t pid)
{
	return strtol(strstr(read_file(text_of("/proc/%d/io", pid)), "syscw:") + 6, NULL, 10);
}

TEST(lcdproc_writes_once_a_frame_and_a_still_one_sends_nothing)
{
	pid_t server;
	long before;

	attach("gpio4-16x2");
	set_attribute("refresh_ms", "0");
	server = start_server("");
	connect_client();
	add_widget("a", "string", "9 1 {Caf\351}");
	add_widget("b", "num", "1 8");
	tell("screen_set s -cursor on -cursor_x 9 -cursor_y 2");
	next_frame();

	panel_mark();
	before = writes_by(server);
	sleep_ms(24 * FRAME_MS);
	CHECK_EQ(writes_by(server) - before, 24);
	CHECK_EQ(panel_state().counts.events, 0);
}

static int duty_percent(enum panel_pwm pwm)
{
	struct panel_state state = panel_state();
	uint64_t period = state.pwm_period_ns[pwm];

	return period ? (int)((100 * state.pwm_duty_ns[pwm] + period / 2) / period) : 0;
}

TEST(lcdproc_switches_the_backlight_only_when_it_is_asked_to)
{
	attach("i2c-16x2");
	start_server("");
	show_text("light");
	CHECK(panel_state().light);
	tell("backlight off");
	CHECK_FRAME("light");
	CHECK(!panel_state().light);
	tell("backlight on");
	next_frame();
	CHECK(panel_state().light);

	CHECK_EQ(shell("lcdctl backlight off"), 0);
	next_frame();
	CHECK(!panel_state().light);
}

TEST(lcdproc_keeps_the_levels_that_it_finds_unless_it_is_given_others)
{
	pid_t server;
	int dimmed;

	attach("dimmed-16x2");
	CHECK_EQ(shell("lcdctl backlight 60; lcdctl contrast 35"), 0);
	dimmed = duty_percent(PWM_LIGHT);
	server = start_server("");
	CHECK_EQ(duty_percent(PWM_LIGHT), dimmed);
	CHECK_EQ(duty_percent(PWM_CONTRAST), 65);
	stop_server(server);

	start_server("[textlcd]\nContrast=900\nBrightness=1000\nOffBrightness=600");
	show_text("levels");
	CHECK_EQ(duty_percent(PWM_LIGHT), 100);
	CHECK_EQ(duty_percent(PWM_CONTRAST), 10);
	tell("backlight off");
	next_frame();
	CHECK_EQ(duty_percent(PWM_LIGHT), dimmed);
}

static int make_buttons(const char *name)
{
	static const int keys[] = { KEY_NEXT, KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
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

static void hold(int buttons, int key, int ms)
{
	for (int value = 1; value >= 0; value--) {
		struct input_event events[] = {
			{ .type = EV_KEY, .code = key, .value = value }, {},
		};

		put_bytes(buttons, events, sizeof(events));
		sleep_ms(value ? ms : 2 * FRAME_MS);
	}
}

static void press(int buttons, int key)
{
	hold(buttons, key, 100);
}

/* LCDd names the key that it obeyed in the corner, for half a second. */
static void check_screen_after(int buttons, int key, const char *text)
{
	press(buttons, key);
	sleep_ms(1000);
	CHECK_GLASS(text);
}

static void show_three_screens(void)
{
	show_text("first");
	for (int i = 2; i <= 3; i++) {
		tell("screen_add %d", i);
		tell("screen_set %d -priority foreground -heartbeat off", i);
		tell("widget_add %d w string", i);
		tell("widget_set %d w 1 1 {screen %d}", i, i);
	}
}

TEST(lcdproc_buttons_change_the_screen_and_other_keyboards_do_not)
{
	int keyboard = make_buttons("textlcd-button-like"), one = make_buttons("textlcd-button");
	int plate = make_buttons("textlcd-button");
	pid_t server;

	attach("gpio4-16x2");
	server = start_server("WaitTime=100\nServerScreen=no");
	show_three_screens();
	check_screen_after(keyboard, KEY_RIGHT, "first");
	check_screen_after(one, KEY_NEXT, "screen 2");
	check_screen_after(plate, KEY_RIGHT, "screen 3");
	check_screen_after(plate, KEY_LEFT, "screen 2");
	stop_server(server);

	start_server("WaitTime=100\nServerScreen=no\n[textlcd]\nKeypad=no");
	show_three_screens();
	check_screen_after(one, KEY_NEXT, "first");
}

TEST(lcdproc_menu_opens_at_a_long_enter_and_sets_the_contrast)
{
	int plate = make_buttons("textlcd-button");

	attach("gpio4-20x4");
	start_server("");
	hold(plate, KEY_ENTER, 800);
	CHECK_CONTAINS(look_text(), "Options");
	press(plate, KEY_ENTER);
	for (int i = 0; i < 3; i++)
		press(plate, KEY_DOWN);
	CHECK_CONTAINS(look_text(), "@textlcd");
	press(plate, KEY_ENTER);
	press(plate, KEY_ENTER);
	CHECK_CONTAINS(look_text(), "Contrast");

	CHECK_EQ(duty_percent(PWM_CONTRAST), 20);
	press(plate, KEY_UP);
	press(plate, KEY_UP);
	CHECK_EQ(duty_percent(PWM_CONTRAST), 15);
}

TEST(lcdproc_drives_a_second_display_alone_or_with_the_first)
{
	pid_t server;

	put(attach("gpio4-16x2"), "\fnot for LCDd");
	attach("second-16x2");
	server = start_server("[textlcd]\nDevice=/dev/lcd1");
	show_text("second");
	select_panel(0);
	CHECK_GLASS("not for LCDd");
	stop_server(server);

	start_server("Driver=textlcd1\n[textlcd1]\nFile=textlcd.so\nDevice=/dev/lcd1");
	show_text("both");
	tell("backlight off");
	next_frame();
	select_panel(1);
	CHECK_GLASS("both");
	CHECK(!panel_state().light);
}

TEST(lcdproc_says_why_it_cannot_start)
{
	configure("");
	check_says(RUN_SERVER, 1, "textlcd: /dev/lcd: there is no display");

	put(attach("gpio4-16x2"), "\fkept");
	configure("[textlcd]\nDevice=/dev/null");
	check_says(RUN_SERVER, 1, "/dev/null: not a textlcd display");
	configure("[textlcd]\nContrast=50%");
	check_says(RUN_SERVER, 1, "Contrast in [textlcd] must be 0 to 1000, not '50%'");
	configure("[textlcd]\nBrightness=1001");
	check_says(RUN_SERVER, 1, "Brightness in [textlcd] must be 0 to 1000");
	configure("[textlcd]\nCharEncoding=utf-16");
	check_says(RUN_SERVER, 1,
		   "CharEncoding in [textlcd] must be iso-8859-1, latin-1 or utf-8, not 'utf-16'");

	configure("");
	set_attribute("rom", "raw");
	check_says(RUN_SERVER, 1, "lcdctl set rom a00");
	set_attribute("dialect", "charlcd");
	check_says(RUN_SERVER, 1, "lcdctl set dialect native");
	CHECK_GLASS("kept");

	CHECK_OK(setuid(1000));
	check_says(RUN_SERVER, 1, "/dev/lcd: no permission");
}

TEST(lcdproc_outlasts_a_pulled_cable)
{
	struct panel_config config = wiring_of("i2c-16x2");

	attach_to("i2c-16x2", &config);
	start_server("");
	show_text("before");
	config.unplugged = true;
	panel_alter(&config);
	tell("widget_set s text 1 1 after");
	sleep_ms(3000);
	config.unplugged = false;
	panel_alter(&config);
	sleep_ms(6000);
	CHECK_GLASS("after");
	tell("widget_set s text 1 1 again");
	CHECK_FRAME("again");
	panel_forgive();
}

/* As the udev rule does. */
static void give_to_gpio(const char *path)
{
	CHECK_OK(chown(path, 0, GPIO_GROUP));
	CHECK_OK(chmod(path, 0660));
}

TEST(lcdproc_outlasts_the_removal_of_the_display_and_its_buttons)
{
	int buttons = make_buttons("textlcd-button");

	CHECK_OK(setgroups(1, &(gid_t){ GPIO_GROUP }));
	attach("gpio4-20x4");
	start_server("WaitTime=100\nServerScreen=no\n[textlcd]\nContrast=300");
	show_three_screens();
	add_widget("far", "string", "1 4 {on the last row only}");
	detach();
	close(buttons);
	sleep_ms(3000);
	CHECK_EQ(count_in(server_log(), "/dev/lcd: there is no display"), 1);

	attach("gpio4-16x2");
	buttons = make_buttons("textlcd-button");
	sleep_ms(3000);
	CHECK_EQ(count_in(server_log(), "/dev/lcd: no permission"), 1);

	give_to_gpio("/dev/input/event0");
	give_to_gpio("/dev/lcd");
	sleep_ms(500);
	give_to_gpio(attribute_path("contrast"));
	sleep_ms(2000);
	CHECK_GLASS("first");
	CHECK_EQ(duty_percent(PWM_CONTRAST), 70);
	check_screen_after(buttons, KEY_NEXT, "screen 2");
}

TEST(lcdproc_reloads_after_it_has_given_up_root)
{
	pid_t server;

	attach("gpio4-16x2");
	configure("");
	CHECK_EQ(shell(SERVER " >/tmp/LCDd.log 2>&1 && pidof LCDd"), 0);
	server = (pid_t)strtol(shell_output(), NULL, 10);
	show_text("before");

	configure("[textlcd]\nContrast=450");
	CHECK_OK(kill(server, SIGHUP));
	tell("widget_set s text 1 1 after");
	CHECK_FRAME("after");
	CHECK_EQ(duty_percent(PWM_CONTRAST), 55);

	CHECK_OK(kill(server, SIGTERM));
	next_frame();
	CHECK_CONTAINS(look_text(), "Thanks for");
}
