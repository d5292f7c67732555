// SPDX-License-Identifier: GPL-2.0-only
/* What the doctor finds in config.txt that depends on the machine. tests/overlays has the rest. */
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "command.h"

#define TREE	"/sys/firmware/devicetree/base"
#define PI_4	"4 Model B Rev 1.4"
#define PI_5	"5 Model B Rev 1.0"

/* This process and its children then see that model's device tree. */
static void become_pi(const char *model)
{
	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(mount("tree", TREE, "ramfs", 0, NULL));
	CHECK_EQ(shell(text_of("cd " TREE "; printf 'Raspberry Pi %s\\0' >model;"
			       "mkdir __overrides__; touch __overrides__/spi", model)), 0);
}

static void save(const char *path, const char *config)
{
	int file = OPENED(open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644));

	put(file, config);
	close(file);
}

/* @finding is the beginning of the only one, or NULL for none. */
static void check_config(const char *config, const char *finding)
{
	save("/tmp/config.txt", config);
	test_case("%s", config);
	CHECK_EQ(shell("cd /tmp; lcdctl doctor --config config.txt"),
		 finding && strstr(finding, "PROBLEM"));
	CHECK_CONTAINS(shell_output(), finding ?: "No problem was found");
	CHECK_EQ(count_in(shell_output(), "PROBLEM") + count_in(shell_output(), "Note"), !!finding);
}

#define PROBLEM(line)	"PROBLEM: config.txt, line " #line ": "
#define NOTE(line)	"Note:    config.txt, line " #line ": "
#define OURS		"dtoverlay=textlcd"

TEST(lcdctl_doctor_knows_which_filters_each_pi_sees)
{
	static const char * const models[][2] = {
		{ "Model B Plus Rev 1.2", "[pi1]" }, { "2 Model B Rev 1.1", "[pi2]" },
		{ "3 Model B Rev 1.2", "[pi3]" }, { "3 Model B Plus Rev 1.3", "[pi3][pi3+]" },
		{ PI_4, "[pi4]" }, { "400 Rev 1.0", "[pi4][pi400]" },
		{ "Compute Module 4 Rev 1.1", "[pi4][cm4]" }, { PI_5, "[pi5]" },
		{ "500 Rev 1.0", "[pi5][pi500]" }, { "Compute Module 5 Lite Rev 1.0", "[pi5][cm5]" },
		{ "Zero W Rev 1.1", "[pi0][pi0w]" }, { "Zero 2 W Rev 1.0", "[pi0][pi0w][pi02]" },
	};
	static const char * const filters[] = {
		"[pi0]", "[pi0w]", "[pi02]", "[pi1]", "[pi2]", "[pi3]", "[pi3+]", "[pi4]", "[pi400]",
		"[cm4]", "[pi5]", "[pi500]", "[cm5]",
	};

	for (size_t i = 0; i < COUNT(models); i++) {
		become_pi(models[i][0]);
		for (size_t j = 0; j < COUNT(filters); j++)
			check_config(text_of("%s\n" OURS, filters[j]), strstr(models[i][1], filters[j]) ?
				     NULL : PROBLEM(2) "It is under a filter for another model");
	}
}

TEST(lcdctl_doctor_is_sure_only_of_filters_that_it_can_judge)
{
	static const char each_its_own[] =
		"[pi4]\n" OURS ",bl_pwm=18\n[pi5]\n" OURS ",bl_pwm=18_pi5\n[all]\ndtparam=rom=a02";

	/* This machine is no Pi, so the file may be for any. */
	check_config("[none]\n" OURS, PROBLEM(2) "It is under [none]");
	check_config("[pi4]\n" OURS, NOTE(2) "It is under a filter that cannot be judged");
	check_config(each_its_own, NULL);
	check_config(OURS "\n[pi4]\n" OURS, PROBLEM(3) "It names the same node");
	check_config(OURS "\n[cm5]\ndtoverlay=dwc2\n[all]\ndtparam=rom=a02", NOTE(5) "rom goes to");

	become_pi(PI_4);
	check_config(each_its_own, NULL);
	check_config("[pi5]\n[pi4]\n" OURS "\n[none]\n" OURS ",widht=1\n[pi4]\n" OURS, NULL);
	check_config("[none]\n[all]\n" OURS "\n[cm5]\ndtoverlay=dwc2\n[ALL]\ndtparam=rom=a02", NULL);
	check_config("[gpio4=1]\n[pi4]\n" OURS, NOTE(3) "It is under a filter that cannot be judged");
	check_config("[pi5]\n[0x12345678]\n" OURS, PROBLEM(3) "It is under a filter for another");
	check_config("[pi5]\n[board-type=0x11]\n" OURS, NOTE(3) "It is under a filter that cannot");
	check_config(OURS "-i2c\n[gpio4=1]\n" OURS "\n[gpio4=0]\n" OURS, NOTE(5) "It names the same");
}

TEST(lcdctl_doctor_knows_the_pwms_of_each_pi)
{
	check_config(OURS ",bl_pwm=18", NOTE(1) "bl_pwm=18 does not work on a Pi 5");
	check_config(OURS "\n[pi5]\ndtparam=bl_pwm=18", PROBLEM(3) "bl_pwm=18 does not work");

	become_pi(PI_5);
	check_config(OURS "-i2c,contrast_pwm=19", PROBLEM(1) "contrast_pwm=19 does not work");
	check_config("dtparam=audio=on\n" OURS ",contrast_pwm=12,bl_pwm=18_pi5", NULL);
	check_config(OURS ",bl_pwm=18\n[pi5]\ndtparam=bl_pwm=18_pi5", NULL);

	become_pi(PI_4);
	check_config(OURS ",bl_pwm=18_pi5", PROBLEM(1) "bl_pwm=18_pi5 works only on a Pi 5");
	check_config("dtparam=audio=on\n" OURS ",contrast_pwm=12", NOTE(2) "Up to the Pi 4, the audio");
	check_config("dtparam=audio=on\ndtoverlay=vc4-kms-v3d\ndtparam=audio=off\n" OURS ",bl_pwm=18",
		     NOTE(4) "Up to the Pi 4, the audio");
	check_config("dtparam=audio=on\ndtparam=audio=off\n" OURS ",bl_pwm=18", NULL);
	check_config("dtparam=audio=on\n" OURS ",contrast_softpwm=12,bl_softpwm=18", NULL);
}

TEST(lcdctl_doctor_reads_the_names_of_the_base_tree_without_root)
{
	check_config(OURS "\ndtparam=columns=20", NULL);
	become_pi(PI_4);
	check_config(OURS "\ndtparam=spi=on,i2c_arm=on", NULL);
	CHECK_OK(chmod("/tmp/config.txt", 0666));
	CHECK_OK(setuid(1000));
	check_config(OURS "\ndtparam=pwr_led_trigger=none", NOTE(2) "Neither textlcd nor this Pi has");
	check_config(OURS "\ndtparam=bdaddr=1", NOTE(2) "Neither textlcd nor this Pi has");
	check_config(OURS "\ndtparam=width=20", PROBLEM(2) "textlcd has no parameter 'width'");
	check_config(OURS "-i2c,i2c-path=i2c9", PROBLEM(1) "This Pi has no bus i2c9");
	check_config("dtoverlay=mine\n" OURS "-i2c,i2c-path=i2c9", NOTE(2) "This Pi has no bus i2c9");
}

TEST(lcdctl_doctor_only_notes_a_missing_line_if_a_display_can_come_another_way)
{
	static const char stock[] = "dtoverlay=hd44780-lcd";

	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_EQ(shell("mount -t ramfs etc /etc; mkdir /etc/modprobe.d"), 0);
	save("/etc/modprobe.d/textlcd.conf", "#alias of:N*T*Chit,hd44780* textlcd\n");
	check_config(stock, "PROBLEM: config.txt gives no display");
	save("/etc/modprobe.d/textlcd.conf", "blacklist hd44780\nalias of:N*T*Chit,hd44780* textlcd");
	check_config(stock, "Note:    config.txt has no line for textlcd. An alias");

	CHECK_OK(unlink("/etc/modprobe.d/textlcd.conf"));
	attach("gpio4-16x2");
	check_config(stock, "Note:    config.txt has no line for textlcd. textlcd drives one now");
}

TEST(lcdctl_doctor_ends_by_asking_whether_a_gpio_display_has_a_backpack)
{
	close(attach("gpio4-16x2"));
	check_says("lcdctl doctor | tail -n 1", 0, "Write dtoverlay=textlcd-i2c instead");
	detach();
	attach("i2c-16x2");
	check_says("lcdctl doctor", 0, "No problem was found");
	CHECK(!strstr(shell_output(), "backpack"));
}

static void check_boot_partition(const char *config, int status, const char *words)
{
	save("/boot/config.txt", config);
	check_says("lcdctl doctor", status, words);
}

TEST(lcdctl_doctor_checks_config_txt_with_a_display_and_without)
{
	static const char twice[] = OURS ",display_width=20\n" OURS ",pin_bl=18\n";

	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_EQ(shell("mkdir -p /boot; mount -t ramfs boot /boot"), 0);
	check_boot_partition(twice, 1, "PROBLEM: /boot/config.txt, line 2: It names the same node");

	attach("gpio4-16x2");
	check_boot_partition(twice, 1, "\n" OURS ",display_width=20,pin_bl=18\n");
	CHECK(!strstr(shell_output(), "No problem"));
	check_boot_partition("include config.txt", 1, "line 1: the includes go round in a loop");
	check_boot_partition(OURS, 0, "No problem was found");
	CHECK(!strstr(shell_output(), "Note"));
	check_boot_partition(OURS "\ndtparam=display_width=20,display_height=4", 0,
			     "line 1: It gives a size of 20x4, but the display that is running is 16x2");

	/* Of several lines, the one for this display counts. */
	check_boot_partition(OURS "-i2c\n" OURS ",node=gpio4-16x2,display_width=8", 0,
			     "line 2: It gives a size of 8x2");
	check_boot_partition(OURS "-i2c,display_width=8\n" OURS ",node=gpio4-16x2", 0, "No problem");
	CHECK(!strstr(shell_output(), "Note"));
}
