// SPDX-License-Identifier: GPL-2.0-only
/* The doctor and the pins of other devices, in made-up trees that have each form that a Pi's has. */
#include <endian.h>
#include <sched.h>
#include <sys/mount.h>

#include "command.h"

#define TREE	"/sys/firmware/devicetree/base"
#define OURS	"dtoverlay=textlcd"

/* Phandles. */
enum { HEADER = 1, EXPANDER, GROUP, FOREIGN_GROUP, PWM };

static void set_bytes(const char *path, const void *bytes, size_t size)
{
	int file;

	CHECK_EQ(shell(text_of("mkdir -p $(dirname '" TREE "/%s')", path)), 0);
	file = OPENED(open(text_of(TREE "/%s", path), O_WRONLY | O_CREAT | O_TRUNC, 0644));
	CHECK_EQ(write(file, bytes, size), size);
	close(file);
}

static void set_cells(const char *path, uint32_t *cells, size_t count)
{
	for (size_t i = 0; i < count; i++)
		cells[i] = htobe32(cells[i]);
	set_bytes(path, cells, count * sizeof(*cells));
}

#define SET_TEXT(path, text)	set_bytes(path, text, sizeof(text))
#define SET_CELLS(path, ...) \
	set_cells(path, (uint32_t[]){ __VA_ARGS__ }, COUNT(((uint32_t[]){ __VA_ARGS__ })))

/* This process and its children then see a Pi whose devices have no pin. */
static void start_tree(void)
{
	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(mount("tree", TREE, "ramfs", 0, NULL));
	SET_TEXT("model", "Raspberry Pi 4 Model B Rev 1.4");
	SET_TEXT("soc/gpio/compatible", "brcm,bcm2711-gpio");
	SET_CELLS("soc/gpio/phandle", HEADER);
	SET_CELLS("soc/gpio/#gpio-cells", 2);
	SET_CELLS("soc/gpio/group/phandle", GROUP);
	SET_TEXT("expander/compatible", "raspberrypi,firmware-gpio");
	SET_CELLS("expander/phandle", EXPANDER);
	SET_CELLS("expander/#gpio-cells", 3);
	SET_CELLS("expander/group/phandle", FOREIGN_GROUP);
	SET_TEXT("expander/group/pins", "gpio6");
}

static void add_sound(void)
{
	SET_CELLS("soc/gpio/group/brcm,pins", 18, 19, 20, 21);
	SET_CELLS("soc/i2s@7e203000/pinctrl-0", FOREIGN_GROUP, GROUP);
	SET_TEXT("soc/i2s@7e203000/status", "okay");
}

/* @words are among those of the only finding, or NULL for none. */
static void check_config(const char *config, const char *words)
{
	test_case("%s", words ?: config);
	CHECK_EQ(shell(text_of("echo '%s' | lcdctl doctor --config -", config)), !!words);
	CHECK_CONTAINS(shell_output(), words ?: "No problem was found");
	CHECK_EQ(count_in(shell_output(), "PROBLEM") + count_in(shell_output(), "Note"), !!words);
	CHECK(!strstr(shell_output(), "not checked"));
}

TEST(lcdctl_doctor_finds_the_sounds_pins_and_offers_free_ones)
{
	start_tree();
	check_config(OURS, NULL);
	add_sound();
	SET_CELLS("fan/gpios", HEADER, 5, 0);
	CHECK_OK(setuid(1000));
	check_config(OURS ",pin_button=16",
		     "GPIO 20 (RS) belongs to /soc/i2s@7e203000 (the sound). So does GPIO 21 (E). So does GPIO 19 (D6).");
	CHECK_CONTAINS(shell_output(), "If you have just removed that device from config.txt, reboot.");
	CHECK_CONTAINS(shell_output(), "\ndtparam=pin_rs=17,pin_en=22,pin_d6=23\n");
	check_config(OURS ",pin_button=16\ndtparam=pin_rs=17,pin_en=22,pin_d6=23", NULL);
	check_config(OURS "-i2c,bl_pwm=18", "write bl_softpwm=16 in the place of bl_pwm");
	check_config(OURS "-i2c,bl_softpwm=16", NULL);
}

TEST(lcdctl_doctor_counts_only_devices_that_are_enabled)
{
	start_tree();
	add_sound();
	SET_TEXT("soc/status", "disabled");
	check_config(OURS, NULL);
	SET_TEXT("soc/status", "okay");
	check_config(OURS, "belongs to /soc/i2s");
	SET_TEXT("soc/i2s@7e203000/status", "disabled");
	check_config(OURS, NULL);
}

TEST(lcdctl_doctor_reads_each_form_of_a_group_of_pins)
{
	start_tree();
	SET_CELLS("uart/pinctrl-0", GROUP);
	set_bytes("soc/gpio/group/brcm,pins", "\x06", 2);
	SET_CELLS("soc/gpio/unused/brcm,pins", 6);
	check_config(OURS, NULL);

	SET_TEXT("soc/gpio/compatible", "other,gpio\0brcm,bcm2835-gpio");
	SET_CELLS("soc/gpio/group/child/brcm,pins", 40, 13);
	check_config(OURS, "GPIO 13 (D5) belongs to /uart.\n");

	SET_TEXT("soc/gpio/compatible", "raspberrypi,rp1-gpio");
	SET_TEXT("soc/gpio/group/pins", "gpio2\0gpio20");
	SET_TEXT("soc/gpio/group/other/pins", "gpio26");
	check_config(OURS, "GPIO 20 (RS) belongs to /uart. So does GPIO 13 (D5). So does GPIO 26 (D7).\n");
}

TEST(lcdctl_doctor_reads_each_form_of_a_list_of_gpios)
{
	start_tree();
	SET_CELLS("spi/cs-gpios", EXPANDER, 6, HEADER, 6, 0, HEADER, 8, 13);
	SET_CELLS("__overrides__/led_gpios", HEADER, 6, 0);
	SET_CELLS("__overrides__/led-gpios", HEADER, 6, 0);
	check_config(OURS, NULL);
	check_config(OURS ",pin_bl=8", "GPIO 8 (light) belongs to /spi.");

	SET_CELLS("keys/power/gpios", HEADER, 4, 1);
	check_config(OURS "-i2c,pin_button=4", "GPIO 4 (button) belongs to /keys/power.");
	SET_CELLS("regulator/gpio", HEADER, 17, 0);
	check_config(OURS ",pin_rs=17", "belongs to /regulator.");
	set_bytes("soc/gpio/hog/gpio-hog", "", 0);
	SET_CELLS("soc/gpio/hog/gpios", 26, 0);
	check_config(OURS, "GPIO 26 (D7) belongs to /soc/gpio/hog.");
}

TEST(lcdctl_doctor_passes_a_display_again_after_its_reboot)
{
	start_tree();
	SET_TEXT("mine/compatible", "textlcd,hd44780");
	SET_CELLS("mine/rs-gpios", HEADER, 20, 0);
	SET_CELLS("mine/pwms", PWM, 0, 1000000, 0);
	SET_CELLS("pwm/phandle", PWM);
	SET_CELLS("pwm/#pwm-cells", 3);
	SET_CELLS("pwm/pinctrl-0", GROUP);
	SET_CELLS("soc/gpio/group/brcm,pins", 12);
	SET_CELLS("textlcd-button@11/key/gpios", HEADER, 17, 1);
	SET_TEXT("auxdisplay/compatible", "hit,hd44780");
	SET_CELLS("auxdisplay/enable-gpios", HEADER, 21, 0);
	SET_CELLS("i2c/sda-gpios", HEADER, 2, 0);
	check_config(OURS ",contrast_pwm=12,pin_button=17\n" OURS "-i2c", NULL);

	/* The PWM's other pins are not the display's to take. */
	SET_CELLS("soc/gpio/group/brcm,pins", 12, 19);
	check_config(OURS ",contrast_pwm=12", "GPIO 19 (D6) belongs to /pwm.");
	SET_CELLS("button/gpios", HEADER, 3, 0);
	check_says("echo " OURS "-i2c | lcdctl doctor --config -", 0, "GPIO 3 (SCL) belongs to /button.");
}

TEST(lcdctl_doctor_lets_a_compute_module_use_gpios_above_27)
{
	start_tree();
	SET_CELLS("wifi/gpios", HEADER, 35, 0);
	check_config(OURS ",pin_rs=35", "If you mean header pin 35, write pin_rs=19.");
	SET_TEXT("model", "Raspberry Pi Compute Module 3 Plus Rev 1.0");
	check_says("echo " OURS ",pin_rs=37 | lcdctl doctor --config -", 0, "Note: ");
	check_says("echo " OURS ",pin_rs=35 | lcdctl doctor --config -", 1, "belongs to /wifi");
}

TEST(lcdctl_doctor_checks_the_pins_of_a_running_display_too)
{
	attach("gpio4-16x2");
	start_tree();
	CHECK_EQ(shell("mkdir -p /boot; mount -t ramfs boot /boot; echo " OURS " >/boot/config.txt"), 0);
	check_says("lcdctl doctor", 0, "  RS  GPIO 20  header pin 38\n");
	add_sound();
	check_diagnosis("belongs to /soc/i2s@7e203000");
}

TEST(lcdctl_doctor_names_the_pin_and_its_owner_after_a_failed_probe)
{
	struct panel_config config = wiring_of("gpio4-16x2");

	panel_fit(&config);
	add_device("bad-line-twice");
	start_tree();
	add_sound();
	SET_TEXT("displays/bad-line-twice/compatible", "textlcd,hd44780");
	SET_CELLS("displays/bad-line-twice/rs-gpios", HEADER, 6, 0);
	check_diagnosis("rs-gpios must be free GPIO lines");
	SET_CELLS("displays/bad-line-twice/rs-gpios", HEADER, 20, 0);
	check_diagnosis("The probe of bad-line-twice failed, and its GPIO 20 belongs to /soc/i2s@7e203000");
}
