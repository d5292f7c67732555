// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor, against the faults of the machine and the settings that it is to find. */
#include <sched.h>
#include <sys/mount.h>

#include "command.h"

TEST(lcdctl_doctor_finds_why_there_is_no_display)
{
	struct panel_config config = wiring_of("gpio4-16x2");
	int status;

	check_diagnosis("Add dtoverlay=textlcd");

	panel_fit(&config);
	add_device("bad-width");
	check_diagnosis("display-width-chars must be 1 to 40");
	detach();

	CHECK_OK(write_file("/sys/bus/platform/drivers/panel-pwm/unbind", "panel0-pwm"));
	add_device("gpio4-16x2");
	status = shell("lcdctl doctor");
	CHECK_OK(write_file("/sys/bus/platform/drivers/panel-pwm/bind", "panel0-pwm"));
	CHECK_EQ(status, 1);
	CHECK_CONTAINS(shell_output(), "waiting for the driver of its GPIO or PWM chip");

	sleep_ms(500);
	CHECK_OK(remove_module("textlcd"));
	check_diagnosis("The textlcd module is not loaded");
	load_module("textlcd");
	check_says("lcdctl -d 1 doctor", 1, "Use 'lcdctl -d lcd'");
}

/* With only these @files and directories under /lib/modules, where $K is the running kernel. */
static void check_kernels(const char *files, const char *words)
{
	check_says(text_of("cd /lib/modules; K=$(uname -r); mkdir -p %s; status=0; lcdctl doctor || status=$?;"
			   "rm -rf $K 6.0.1-old /var/lib/dkms /etc/dkms; exit $status", files), 1, words);
}

TEST(lcdctl_doctor_finds_a_kernel_that_the_module_was_not_built_for)
{
	close(attach("gpio4-16x2"));
	CHECK_OK(remove_module("textlcd"));
	check_kernels("$K/build", "no kernel has it");
	check_kernels("$K/build 6.0.1-old/updates/dkms/textlcd.ko.xz",
		      "has no textlcd module, though 6.0.1-old has.\n         Run 'sudo dkms");
	check_kernels("$K/build /var/lib/dkms/textlcd/9.9/failed-$K.log",
		      "'. The log is /var/lib/dkms/textlcd/9.9/failed-");
	check_kernels("$K/build 6.0.1-old/extra/textlcd.ko /etc/dkms/textlcd.conf",
		      "Remove /etc/dkms/textlcd.conf");
	check_kernels("6.0.1-old/extra/textlcd.ko",
		      "Its headers are missing. Run 'sudo apt install --no-remove linux-headers-");
	check_kernels("$K/updates/dkms/textlcd.ko 6.0.1-old/updates/dkms/textlcd.ko",
		      "Run 'sudo modprobe textlcd'");
}

TEST(lcdctl_doctor_advises_no_64_bit_headers_on_a_32_bit_system)
{
	if (access("/bin/lcdctl-32", X_OK))
		test_skip("this kernel is not a 64-bit one");
	close(attach("gpio4-16x2"));
	CHECK_OK(remove_module("textlcd"));
	check_says("cd /lib/modules; mkdir -p 6.0.1-old/extra/textlcd.ko; status=0;"
		   "lcdctl-32 doctor || status=$?; rm -r 6.0.1-old; exit $status", 1,
		   "a 32-bit system cannot build modules");
	CHECK(!strstr(shell_output(), "apt install"));
}

TEST(lcdctl_doctor_cures_the_display_that_it_was_asked_about)
{
	put(attach("gpio4-16x2"), "\fthe other");
	put(attach("second-16x2"), "\f\033[Ld\033[L-");
	CHECK_EQ(shell("ln -s /dev/lcd1 '/tmp/my lcd'; (lcdctl -d '/tmp/my lcd' doctor || true) |"
		       "sed -n 's/.*Run: //p' | sh -e; rm '/tmp/my lcd'"), 0);
	CHECK_GLASS("hello");
	CHECK(panel_state().light);
	select_panel(0);
	CHECK_GLASS("the other");

	select_panel(1);
	check_says("lcdctl -d 1 doctor", 0, "run 'lcdctl -d 1 test'");
	check_says("lcdctl -d 1 test -p 0 rom", 0, "lcdctl -d 1 set rom a02");
	set_attribute("dialect", "charlcd");
	check_says("lcdctl -d lcd1 bar 50", 6, "run 'lcdctl -d lcd1 set dialect native'");
	check_says("lcdctl -d 2 clear", 3, "'lcdctl -d 2 doctor' says why");
}

TEST(lcdctl_doctor_finds_a_file_in_the_place_of_the_device)
{
	static const char * const slips[] = { "echo early >/dev/lcd", "mknod /dev/lcd c 10 155" };
	struct panel_config config = wiring_of("gpio4-16x2");

	for (size_t i = 0; i < COUNT(slips); i++) {
		int status;

		CHECK_EQ(shell(slips[i]), 0);
		panel_fit(&config);
		add_device("gpio4-16x2");
		status = shell("lcdctl doctor");
		CHECK_OK(unlink("/dev/lcd"));
		CHECK_CONTAINS(shell_output(), "PROBLEM: /dev/lcd is an ordinary file, or an old");
		CHECK_EQ(status, 1);
		detach();
	}
}

TEST(lcdctl_doctor_finds_the_in_tree_driver)
{
	struct panel_config config = wiring_of("charlcd4-16x2");

	close(attach_in_tree("charlcd4-16x2", &config));
	check_diagnosis("The in-tree driver (hd44780) holds charlcd4-16x2");
	check_says("lcdctl clear", 3, "not a textlcd display");
}

TEST(lcdctl_doctor_finds_why_a_display_is_blank)
{
	struct panel_config config = wiring_of("i2c-16x2");
	int lcd = attach_to("i2c-16x2", &config);

	check_says("lcdctl doctor", 0, "No problem was found");
	put(lcd, "text\033[Ld");
	check_diagnosis("The display is switched off");
	check_shows("lcdctl print -ane '\\e[LD'", "text");
	put(lcd, "\033[L-");
	check_diagnosis("The backlight is off");
	put(lcd, "\033[L+");

	config.unplugged = true;
	panel_alter(&config);
	check_diagnosis("-0027 (bus-address) does not answer");
	CHECK_OK(setuid(1000));
	check_diagnosis("You have no permission for /dev/lcd");
}

TEST(lcdctl_doctor_names_a_sysfs_that_is_read_only)
{
	attach("gpio4-16x2");
	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL));
	check_diagnosis("/sys is mounted read-only");
	CHECK(!strstr(shell_output(), "gpio"));
	check_says("lcdctl contrast 50", 4, "is on a read-only mount");
}

#define BOOT "/boot/firmware/"

/* Gives @config to the firmware, on a boot partition that has only the @files. */
static void check_boot_partition(const char *config, const char *files, const char *words)
{
	int status;

	CHECK_EQ(shell(text_of("mkdir -p " BOOT "; cd " BOOT "; printf '%s' >config.txt;"
			       "printf 'os_prefix=mine/\\r\\ninclude user.txt' >user.txt;"
			       "for file in %s; do mkdir -p ${file%%/*}; touch $file; done",
			       config, files)), 0);
	test_case("%s with %s", config, files);
	status = shell("status=0; lcdctl doctor || status=$?; rm -r " BOOT "; exit $status");
	CHECK_CONTAINS(shell_output(), words);
	CHECK_EQ(status, 1);
}

TEST(lcdctl_doctor_looks_for_the_overlay_where_the_firmware_does)
{
	static const char ubuntu[] =
		"[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\ndtoverlay=textlcd\n";
	static const char in_place[] = "config.txt names it. Reboot";

	check_boot_partition("#dtoverlay=textlcd", "overlays/textlcd.dtbo", "Add dtoverlay=textlcd");
	check_boot_partition("dtoverlay=textlcd", "overlays/textlcd.dtbo", in_place);
	check_boot_partition("dtoverlay=textlcd-i2c,addr=0x3f", "overlays/textlcd.dtbo",
			     "no " BOOT "overlays/textlcd-i2c.dtbo");

	check_boot_partition(ubuntu, "current/overlays/README overlays/textlcd.dtbo",
			     "no " BOOT "current/overlays/textlcd.dtbo");
	check_boot_partition(ubuntu, "current/overlays/README current/overlays/textlcd.dtbo",
			     in_place);
	check_boot_partition(ubuntu,
			     "current/overlays/README current/overlays/textlcd.dtbo new/overlays/README",
			     "no " BOOT "new/overlays/textlcd.dtbo");
	check_boot_partition(ubuntu, "current/overlays/textlcd.dtbo",
			     "no " BOOT "overlays/textlcd.dtbo");

	check_boot_partition("\xef\xbb\xbfinclude user.txt\r\noverlay_prefix=o/v-\r\n dtoverlay=textlcd\r\n",
			     "mine/o/v-README", "no " BOOT "mine/o/v-textlcd.dtbo");
}
