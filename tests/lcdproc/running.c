// SPDX-License-Identifier: GPL-2.0-only
/* LCDd as a service: its settings, keys and troubles. */
#include <grp.h>
#include <sched.h>
#include <sys/mount.h>

#include "keys.h"
#include "server.h"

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

TEST(lcdproc_switches_the_backlight_where_sys_is_read_only)
{
	attach("i2c-16x2");
	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL));
	start_server("");
	show_text("light");
	tell("screen_set s -backlight off");
	CHECK_FRAME("light");
	CHECK(!panel_state().light);
	tell("screen_set s -backlight on");
	CHECK_FRAME("light");
	CHECK(panel_state().light);
	CHECK(!strstr(server_log(), "waiting"));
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
	check_screen_after(plate, BTN_DPAD_RIGHT, "screen 3");
	check_screen_after(plate, BTN_DPAD_LEFT, "screen 2");
	check_screen_after(one, KEY_RIGHT, "screen 3");
	check_screen_after(one, KEY_LEFT, "screen 2");
	stop_server(server);

	start_server("WaitTime=100\nServerScreen=no\n[textlcd]\nKeypad=no");
	show_three_screens();
	check_screen_after(one, KEY_NEXT, "first");
}

static void check_menu(int enter, int down, int up)
{
	int buttons = make_buttons("textlcd-button");

	attach("gpio4-20x4");
	start_server("");
	hold(buttons, enter, 800);
	CHECK_CONTAINS(look_text(), "Options");
	press(buttons, enter);
	for (int i = 0; i < 3; i++)
		press(buttons, down);
	CHECK_CONTAINS(look_text(), "@textlcd");
	press(buttons, enter);
	press(buttons, enter);
	CHECK_CONTAINS(look_text(), "Contrast");

	CHECK_EQ(duty_percent(PWM_CONTRAST), 20);
	press(buttons, up);
	press(buttons, up);
	CHECK_EQ(duty_percent(PWM_CONTRAST), 15);
}

TEST(lcdproc_menu_opens_at_a_long_select_on_the_plate_and_sets_the_contrast)
{
	check_menu(BTN_SELECT, BTN_DPAD_DOWN, BTN_DPAD_UP);
}

TEST(lcdproc_menu_works_the_same_on_buttons_with_a_keyboards_codes)
{
	check_menu(KEY_ENTER, KEY_DOWN, KEY_UP);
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
