// SPDX-License-Identifier: GPL-2.0-only
/* doctor: finds why a display is blank, and says what to do. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "config/parameters.h"
#include "doctor/config-check.h"
#include "doctor/device.h"
#include "doctor/doctor.h"
#include "doctor/findings.h"

static const struct option options[] = { { "config", required_argument, NULL, 'c' }, {} };

static const char help[] =
	"It also checks the Raspberry Pi's config.txt, and changes no file.\n"
	"  -c, --config FILE    check only this config.txt, as before a reboot\n";

static struct running_display describe_running(const struct display *display)
{
	struct running_display running = {
		.columns = attribute_number(display, "columns"),
		.rows = attribute_number(display, "rows"),
	};
	struct device device;

	read_device(&device, attribute_path(display, "device"));
	running.site.node = node_name(&device);
	running.site.address = device.bus == NO_BUS ? 0 : device.address;
	return running;
}

/* Nothing on GPIO lines answers the driver, so it works just as well with no display on them. */
static void ask_about_backpack(void)
{
	puts("\nHas your display a backpack: a small board behind it, with four pins marked GND, VCC, SDA\n"
	     "and SCL? Then it stays blank with dtoverlay=textlcd. Write dtoverlay=textlcd-i2c instead.");
}

static void examine_file(const char *path)
{
	struct boot_config config;

	if (!boot_config_read(&config, path))
		die(EXIT_BAD_INPUT, "cannot read %s: %s", path, strerror(errno));
	if (config.refusal)
		die(EXIT_BAD_INPUT, "%s", config.refusal);

	check_lines(&config);
	check_filters(&config);
	check_presence(&config);
	check_overlay_files(&config);
	check_displays(&config, NULL);
	if (!count_problems())
		printf("No problem was found in %s.\n", config.path);
	if (config.our_overlay && strcmp(config.our_overlay, GPIO_OVERLAY) == 0)
		ask_about_backpack();
}

static void examine_machine(struct display *display)
{
	bool is_running = attribute_exists(display, "rows");
	struct running_display running = {};
	struct boot_config config;

	/* A machine that is no Pi has none, which reads as an empty one. */
	boot_config_read(&config, boot_config_path());
	if (is_running) {
		running = describe_running(display);
		examine_display(display);
		check_overlay_files(&config);
	} else {
		explain_absence(display, &config);
	}

	if (config.refusal)
		problem(config.refusal, "Correct that, so that all of the file can be checked.");
	check_lines(&config);
	check_filters(&config);
	check_displays(&config, is_running ? &running : NULL);
	if (!count_problems())
		puts("No problem was found in software.");

	printf("\nWhat software cannot see:\n"
	       "  A row of solid blocks   The display has power, but no instruction reaches it.\n"
	       "                          Check E, RS and D4-D7, and that R/W goes to ground.\n"
	       "  Lit, but nothing at all No contrast. Turn the trimmer from end to end, or check V0.\n"
	       "                          An ST7032 or an OLED has no trimmer: use '%1$s contrast'.\n"
	       "  The wrong characters    Two data wires are swapped, or the rom setting is wrong:\n"
	       "                          run '%1$s test'.\n", display_command());
	if (is_running && !running.site.address && !starts_with(running.site.node, EXPANDER_NODE))
		ask_about_backpack();
}

static void run(struct display *display, int argc, char **argv)
{
	const char *file = NULL;

	while (next_option(argc, argv, options) >= 0)
		file = optarg;
	count_arguments(argc, argv, 0, 0);

	if (file)
		examine_file(file);
	else
		examine_machine(display);
	if (count_problems())
		exit(EXIT_FAILURE);
}

const struct command command_doctor = {
	.name = "doctor",
	.arguments = "[--config FILE]",
	.summary = "find out why the display is blank or wrong",
	.help = help,
	.run = run,
};
