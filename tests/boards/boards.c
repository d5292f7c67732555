// SPDX-License-Identifier: GPL-2.0-only
/* Each named board, wired from the facts about it, under the shipped overlay's line for it. */
#include <glob.h>
#include <linux/gpio.h>
#include <linux/input.h>

#include "guest.h"
#include "makers.h"

#define NO	PIN_NONE

#define BACKPACK(active_low, ...) \
	{ .backpack = 0x27, .light_active_low = (active_low), .port_pins = { __VA_ARGS__ } }
#define MODULE(chip, light, at) \
	{ .board = BOARD_MODULE, .model = (chip), .light_chip = (light), .light_address = (at) }
#define OLED(...) { .board = BOARD_MODULE, .model = CHIP_US2066, __VA_ARGS__ }

enum light { NONE, SWITCHED, COLOURED, ONE_FOR_ANY_COLOUR };

static const struct board {
	const char *name;
	enum light light;
	struct panel_config config;
} boards[] = {
	{ "usual", SWITCHED, BACKPACK(false, PIN_RS, PIN_RW, PIN_E1, PIN_LIGHT, 4, 5, 6, 7) },
	{ "lcm1602", SWITCHED, BACKPACK(true, PIN_RS, PIN_RW, PIN_E1, PIN_LIGHT, 4, 5, 6, 7) },
	{ "mjkdz", SWITCHED, BACKPACK(true, 4, 5, 6, 7, PIN_E1, PIN_RW, PIN_RS, PIN_LIGHT) },
	{ "lcdxio", SWITCHED, BACKPACK(true, 4, 5, 6, 7, PIN_RS, PIN_RW, PIN_E1, PIN_LIGHT) },
	{ "joy-it", NONE, BACKPACK(false, 4, 5, 6, 7, PIN_RS, PIN_RW, NO, PIN_E1) },
	{ "adafruit-backpack", SWITCHED, { .board = BOARD_ADAFRUIT_BACKPACK } },
	{ "adafruit-plate", COLOURED, { .board = BOARD_ADAFRUIT_PLATE } },
	{ "aip31068", NONE, MODULE(CHIP_AIP31068, LIGHT_NONE, 0) },
	{ "grove", NONE, MODULE(CHIP_AIP31068, LIGHT_NONE, 0) },
	{ "grove-rgb", COLOURED, MODULE(CHIP_AIP31068, LIGHT_PCA9633, 0x62) },
	{ "grove-rgb-v5", COLOURED, MODULE(CHIP_AIP31068, LIGHT_SGM31323, 0x30) },
	{ "waveshare", SWITCHED, MODULE(CHIP_AIP31068, LIGHT_SN3193, 0x6b) },
	{ "waveshare-rgb", COLOURED, MODULE(CHIP_AIP31068, LIGHT_PCA9633, 0x60) },
	{ "dfrobot-rgb", COLOURED, MODULE(CHIP_AIP31068, LIGHT_PCA9633, 0x60) },
	{ "dfrobot-rgb-v1.1", ONE_FOR_ANY_COLOUR, MODULE(CHIP_AIP31068, LIGHT_DFROBOT_V1_1, 0x6b) },
	{ "dfrobot-rgb-v2", COLOURED, MODULE(CHIP_AIP31068, LIGHT_DFROBOT_RGB_V2, 0x2d) },
	{ "dfrobot-v1.0", SWITCHED, MODULE(CHIP_AIP31068, LIGHT_DFROBOT_V1_0, 0x60) },
	{ "dfrobot-v1.1", SWITCHED, MODULE(CHIP_AIP31068, LIGHT_DFROBOT_V1_1, 0x6b) },
	{ "st7032", NONE, MODULE(CHIP_ST7032, LIGHT_NONE, 0) },
	{ "aqm0802", NONE, MODULE(CHIP_ST7032, LIGHT_NONE, 0) },
	{ "aqm1602", NONE, MODULE(CHIP_ST7032, LIGHT_NONE, 0) },
	{ "us2066", NONE, OLED() },
	{ "ssd1311", NONE, OLED(.switched_supply = true) },
	{ "so1602a", NONE, OLED(.upright_at_power_on = true) },
	{ "nhd-0216aw", NONE, OLED(.sequential_segments = true) },
};

static const struct board *find_board(const char *name)
{
	for (size_t i = 0; i < COUNT(boards); i++)
		if (!strcmp(name, boards[i].name))
			return &boards[i];
	FAIL("the manual has a board %s, which is not simulated", name);
}

/* Runs @command with $chip as the directory of the first chip on the board's bus. */
static void with_chip(const struct board *board, const char *command)
{
	CHECK_EQ(shell(text_of("set -- /sys/devices/platform/board-%s/i2c-*/*-00??; chip=$1; %s",
			       board->name, command)), 0);
}

static struct panel_state at_power_on;

static int plug_in(const struct board *board)
{
	struct panel_config config = board->config;
	bool has_expander = config.board >= BOARD_ADAFRUIT_BACKPACK;

	test_case("%s", board->name);
	load_module("pinctrl-mcp23s08");
	load_module("pinctrl-mcp23s08_i2c");
	load_module("leds-gpio");

	config.rows = 2;
	config.columns = strcmp(board->name, "aqm0802") ? 16 : 8;
	config.chips = 1;
	config.khz = 190;
	select_panel(0);
	panel_fit(&config);
	at_power_on = panel_state();
	with_chip(board, "basename $chip >/sys/bus/i2c/drivers_probe");
	/* After an expander has been unbound by hand, they do not all follow it by themselves. */
	if (has_expander)
		shell("cd /sys/bus/platform; for device in devices/textlcd-*; do "
		      "basename $device >drivers_probe || :; done");
	sleep_ms(500);
	expect_device(has_expander ? "textlcd-display" : "display");
	return open_display(O_RDWR);
}

static void unplug(const struct board *board)
{
	shell("for device in /sys/bus/platform/devices/textlcd-*; do "
	      "basename $device >$device/driver/unbind || :; done");
	with_chip(board, "for chip; do [ ! -e $chip/of_node ] || basename $chip >$chip/driver/unbind; done");
	CHECK(!display_name());
	CHECK(panel_is_unbreached());
}

static void check_colour(int lcd, const char *intensities, int red, int green, int blue)
{
	CHECK_OK(write_file(led_path("multi_intensity"), intensities));
	CHECK_OK(fsync(lcd));
	CHECK_EQ(panel_state().colour[0], red);
	CHECK_EQ(panel_state().colour[1], green);
	CHECK_EQ(panel_state().colour[2], blue);
}

static void check_board(const struct board *board)
{
	int lcd = plug_in(board);

	CHECK_EQ(shell("printf 'hello\\nżaba' > /dev/lcd"), 0);
	CHECK_SHOWS(lcd, "hello\n@aba");
	CHECK_EQ(strtol(read_file(attribute_path("columns")), NULL, 10),
		 panel_state().config.columns);
	CHECK_EQ(access(led_path("brightness"), F_OK) == 0, board->light != NONE);
	CHECK_EQ(access(led_path("multi_intensity"), F_OK) == 0, board->light >= COLOURED);

	for (int on = 0; board->light && on < 2; on++) {
		put(lcd, on ? "\033[L+" : "\033[L-");
		CHECK_OK(fsync(lcd));
		CHECK_EQ(panel_state().light, on);
	}
	if (board->light == COLOURED) {
		check_colour(lcd, "255 0 0\n", 255, 0, 0);
		check_colour(lcd, "0 255 0\n", 0, 255, 0);
		check_colour(lcd, "0 0 255\n", 0, 0, 255);
	} else if (board->light == ONE_FOR_ANY_COLOUR) {
		check_colour(lcd, "255 0 0\n", 255, 255, 255);
		check_colour(lcd, "0 100 20\n", 100, 100, 100);
	}

	panel_power_cut();
	sleep_ms(5000);
	if (board->config.model == CHIP_US2066)
		CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
	CHECK_SHOWS(lcd, "hello\n@aba");
	CHECK_EQ(panel_state().light, board->light != NONE);

	close(lcd);
	unplug(board);
	CHECK_EQ(panel_state().chips[0].display, 0);
	CHECK_EQ(panel_state().light, 0);
}

TEST(board_lines_each_give_text_a_drawn_character_and_a_backlight)
{
	glob_t buses;

	CHECK_EQ(glob("/sys/devices/platform/board-*", 0, NULL, &buses), 0);
	CHECK_EQ(buses.gl_pathc, COUNT(boards));
	for (size_t i = 0; i < buses.gl_pathc; i++)
		check_board(find_board(strstr(buses.gl_pathv[i], "board-") + strlen("board-")));
	globfree(&buses);
}

TEST(board_lines_each_report_a_lost_display_and_come_back_by_themselves)
{
	for (const struct board *board = boards; board < boards + COUNT(boards); board++) {
		int lcd = plug_in(board);

		set_attribute("refresh_ms", "0");
		CHECK_OK(fsync(lcd));
		panel_set_unplugged(true);
		put(lcd, "\fgone\n");
		CHECK_ERRNO(fsync(lcd), EIO);
		sleep_ms(8000);
		CHECK_STR(read_file(attribute_path("status")), "unreachable");

		panel_set_unplugged(false);
		sleep_ms(6000);
		CHECK_GLASS("gone");
		CHECK_EQ(panel_state().light, board->light != NONE);
		CHECK_STR(read_file(attribute_path("status")), "ok");
		close(lcd);
		unplug(board);
	}
}

/* Takes a line of the expander as an output, as another program might. */
static int take_output(int line)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip;

	shell("printf /dev/%s $(basename /sys/bus/i2c/drivers/mcp230xx/*/gpiochip*)");
	chip = OPENED(open(shell_output(), O_RDWR));
	CHECK_OK(ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	close(chip);
	return request.fd;
}

/* The expander's first pair of registers, IODIR, has a bit set for each input. */
static bool is_output(int line)
{
	return !(panel_state().registers[line / 8] >> line % 8 & 1);
}

static void check_outputs_return(const char *name, int spare_line)
{
	const struct board *board = find_board(name);

	for (int writes = 0; writes < 2; writes++) {
		int lcd = plug_in(board), other = take_output(spare_line);

		test_case("%s, found missing by %s", name, writes ? "an update" : "a heal");
		put(lcd, "\ftext");
		CHECK_OK(fsync(lcd));
		panel_set_unplugged(true);
		if (writes)
			put(lcd, "s");
		sleep_ms(12000);
		CHECK_STR(read_file(attribute_path("status")), "unreachable");

		panel_set_unplugged(false);
		sleep_ms(6000);
		CHECK_SHOWS(lcd, writes ? "texts" : "text");
		CHECK_EQ(panel_state().light, 1);
		CHECK(is_output(spare_line));
		close(other);
		close(lcd);
		unplug(board);
	}
}

TEST(board_plate_gets_its_light_and_other_users_outputs_back_after_a_loss)
{
	check_outputs_return("adafruit-plate", 5);
}

TEST(board_adafruit_backpack_gets_its_light_and_other_users_outputs_back_after_a_loss)
{
	check_outputs_return("adafruit-backpack", 0);
}

/* For a wiring that no overlay line gives. The plate is panel 0, which is left selected. */
static int attach_beside_plates_expander(const char *wiring)
{
	struct panel_config config;
	int lcd;

	CHECK_OK(write_file("/sys/bus/i2c/drivers_autoprobe", "1"));
	add_plate_expander();
	CHECK_OK(write_file("/sys/bus/i2c/drivers_autoprobe", "0"));
	config = panel_state().config;
	config.may_read = true;
	panel_alter(&config);

	lcd = attach(wiring);
	set_attribute("refresh_ms", "0");
	CHECK_OK(fsync(lcd));
	select_panel(0);
	return lcd;
}

TEST(board_expander_gets_other_users_outputs_back_after_a_loss_that_a_read_finds)
{
	int lcd = attach_beside_plates_expander("plate-reads"), other = take_output(5);

	put(lcd, "\ftext");
	CHECK_OK(fsync(lcd));
	panel_set_unplugged(true);
	CHECK_ERRNO(ioctl(lcd, TEXTLCD_READ_MEMORY, &(struct textlcd_memory){}), EIO);
	panel_set_unplugged(false);
	sleep_ms(1000);
	CHECK_SHOWS(lcd, "text");
	CHECK(is_output(5));
	close(other);
}

static void set_missing(bool is_missing, bool loses_power)
{
	struct panel_config config = panel_state().config;

	config.unplugged = is_missing && loses_power;
	config.off_the_bus = is_missing;
	panel_alter(&config);
}

/* With no heals, and no text that could show that the board is missing. */
static void check_light_follows(int lcd, const char *name)
{
	static const char * const switchings[] = { "-", "+", "-+", "+-" };

	for (size_t i = 0; i < 2 * COUNT(switchings); i++) {
		const char *signs = switchings[i / 2];
		bool loses_power = i % 2;

		test_case("%s, %s, switched %s", name, loses_power ? "unplugged" : "off the bus", signs);
		put(lcd, *signs == '-' ? "\033[L+" : "\033[L-");
		/* Long enough for the log to tell of another failure. */
		sleep_ms(60000);
		kernel_log_clear();
		set_missing(true, loses_power);
		for (const char *sign = signs; *sign; sign++) {
			put(lcd, text_of("\033[L%c", *sign));
			sleep_ms(4000);
		}
		CHECK_EQ(count_in(kernel_log(), "is back"), 0);
		CHECK_CONTAINS(kernel_log(), "unreachable");

		set_missing(false, loses_power);
		sleep_ms(6000);
		CHECK_EQ(panel_state().light, signs[strlen(signs) - 1] == '+');
		CHECK_EQ(count_in(kernel_log(), "is back"), count_in(kernel_log(), "unreachable"));
	}
}

static void check_boards_light_follows(const char *name)
{
	const struct board *board = find_board(name);
	int lcd = plug_in(board);

	set_attribute("refresh_ms", "0");
	put(lcd, "\ftext");
	check_light_follows(lcd, name);
	/* On a module, the light is another chip, and its failure says nothing of the text. */
	if (board->config.board != BOARD_MODULE)
		CHECK_GLASS("text");
	close(lcd);
	unplug(board);
}

TEST(board_plate_gets_a_light_that_was_switched_while_it_was_missing)
{
	check_boards_light_follows("adafruit-plate");
}

TEST(board_adafruit_backpack_gets_a_light_that_was_switched_while_it_was_missing)
{
	check_boards_light_follows("adafruit-backpack");
}

TEST(board_usual_backpack_gets_a_light_that_was_switched_while_it_was_missing)
{
	check_boards_light_follows("usual");
}

TEST(board_module_gets_a_light_that_was_switched_while_it_was_missing)
{
	check_boards_light_follows("grove-rgb");
}

TEST(board_expander_with_only_the_light_gets_one_that_was_switched_while_it_was_missing)
{
	check_light_follows(attach_beside_plates_expander("lit-by-plate"), "lit-by-plate");
}

TEST(board_lines_each_leave_the_chips_as_their_makers_code_does)
{
	for (const struct board *board = boards; board < boards + COUNT(boards); board++) {
		int lcd = plug_in(board);

		/* After the start, and again after a heal. */
		for (int heals = 0; heals < 2; heals++) {
			CHECK_OK(fsync(lcd));
			check_against_maker(board->name, &at_power_on);
			sleep_ms(5500);
		}
		close(lcd);
		unplug(board);
	}
}

/* The plate's keys, in the order of their lines. */
enum key { SELECT, RIGHT, DOWN, UP, LEFT };

static void press(enum key key)
{
	struct panel_config config = panel_state().config;

	for (int is_down = 1; is_down >= 0; is_down--) {
		config.keys = is_down << key;
		panel_alter(&config);
		sleep_ms(200);
	}
}

static void check_keys(const char *driver)
{
	static const int codes[] = {
		BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
	};
	const struct board *plate = find_board("adafruit-plate");
	struct input_event events[8];
	int keys;

	close(plug_in(plate));
	shell("basename $(readlink /sys/devices/platform/*textlcd-keys*/driver); "
	      "cat /sys/class/input/event0/device/name");
	CHECK_STR(shell_output(), text_of("%s\ntextlcd-button\n", driver));
	keys = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);

	/* Each event is followed by one that ends the report. */
	for (enum key key = SELECT; key <= LEFT; key++) {
		press(key);
		CHECK_EQ(read(keys, events, sizeof(events)), 4 * sizeof(*events));
		CHECK_EQ(events[0].code, codes[key]);
		CHECK_EQ(events[0].value, 1);
		CHECK_EQ(events[2].code, codes[key]);
		CHECK_EQ(events[2].value, 0);
	}
	close(keys);
	unplug(plate);
}

TEST(board_plate_has_five_keys_on_a_kernel_with_no_driver_for_them)
{
	check_keys("textlcd-keys");
}

TEST(board_plate_has_five_keys_by_the_kernels_driver)
{
	CHECK_OK(remove_module("textlcd"));
	load_module("gpio_keys_polled");
	CHECK_EQ(shell("insmod /textlcd.ko"), 0);
	check_keys("gpio-keys-polled");
}

TEST(board_plate_keys_type_nothing_at_the_console)
{
	const struct board *plate = find_board("adafruit-plate");
	int console = OPENED(open("/dev/tty1", O_RDONLY | O_NONBLOCK | O_NOCTTY));
	char typed[32];

	close(plug_in(plate));
	/* Select comes last, as a console gives its reader only whole lines. */
	for (int key = LEFT; key >= SELECT; key--)
		press(key);
	unplug(plate);
	CHECK_ERRNO(read(console, typed, sizeof(typed)), EAGAIN);
}

static void show_messages(int unused)
{
	(void)unused;
	CHECK_EQ(shell("seq 0 4 >/tmp/list; timeout 10 lcdctl messages --once --button /tmp/list"), 0);
}

TEST(board_plate_keys_each_step_through_lcdctls_messages)
{
	const struct board *plate = find_board("adafruit-plate");
	pid_t show;

	close(plug_in(plate));
	show = spawn(show_messages, 0);
	sleep_ms(1000);
	for (enum key key = SELECT; key <= LEFT; key++) {
		CHECK_GLASS(text_of("%d", key));
		press(key);
	}
	CHECK_EQ(finish(show), 0);
	unplug(plate);
}

/* The part of the time, in percent, for which a pin is high. */
static int duty_of(enum panel_pin pin)
{
	int high = 0;

	for (int i = 0; i < 1000; i++) {
		sleep_until((now_ns() / MS + 1) * MS + i * US);
		high += panel_state().levels >> pin & 1;
	}
	return high / 10;
}

TEST(board_with_software_pwms_has_contrast_and_a_dimmer)
{
	struct panel_config config = wiring_of("gpio4-16x2");
	int lcd;

	if (access("/lib/modules/pwm-gpio.ko", F_OK))
		test_skip("this kernel has no software PWM");
	select_panel(2);
	panel_fit(&config);
	load_module("pwm-gpio");
	sleep_ms(500);
	expect_device("auxdisplay");
	lcd = open_display(O_RDWR);
	put(lcd, "soft");
	set_attribute("contrast", "70");
	CHECK_OK(write_file(led_path("brightness"), "153"));
	CHECK_SHOWS(lcd, "soft");
	CHECK_RANGE(duty_of(PIN_E2), 28, 32);
	CHECK_RANGE(duty_of(PIN_LIGHT), 58, 62);
	CHECK_OK(unbind_device("auxdisplay"));
}

TEST(board_plate_shows_text_while_one_of_its_leds_has_a_trigger)
{
	const struct board *plate = find_board("adafruit-plate");
	int lcd = plug_in(plate);

	CHECK_OK(write_file("/sys/class/leds/red:backlight/trigger", "timer"));
	put(lcd, "text\033[L-");
	CHECK_SHOWS(lcd, "text");
	close(lcd);
	unplug(plate);
}

TEST(board_plate_shows_text_though_a_heal_outlasts_the_shortest_period)
{
	const struct board *plate = find_board("adafruit-plate");
	int lcd = plug_in(plate);
	int64_t start;

	put(lcd, "The first row...\nand the second..");
	CHECK_OK(fsync(lcd));
	start = now_ns();
	CHECK_OK(ioctl(lcd, TEXTLCD_RESYNC));
	CHECK_RANGE(now_ns() - start, 100 * MS, 500 * MS);

	set_attribute("refresh_ms", "100");
	sleep_ms(1000);
	put(lcd, "\fnew\ntext\n");
	sleep_ms(200);
	CHECK_GLASS("new\ntext");
	close(lcd);
	unplug(plate);
}

TEST(board_plate_is_left_on)
{
	CHECK_SHOWS(plug_in(find_board("adafruit-plate")), "textlcd\n16x2");
	CHECK_EQ(panel_state().light, 1);
}
