// SPDX-License-Identifier: GPL-2.0-only
/* Why there is no display: the overlay, the module or the probe. */
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "base/files.h"
#include "base/strings.h"
#include "config/boot-overlays.h"
#include "config/parameters.h"
#include "device-tree.h"
#include "device.h"
#include "doctor.h"
#include "findings.h"
#include "i2c-search.h"

#define MODULES		"/lib/modules/"
#define DKMS_OVERRIDE	"/etc/dkms/textlcd.conf"

static void explain_missing_overlay(const struct boot_config *config)
{
	const char *cause = "The overlay is missing: the device tree has no display.";

	if (!config->our_overlay) {
		problem(cause,
			text_of("Add dtoverlay=textlcd for GPIO pins, or a dtoverlay=textlcd-i2c line, to %s under [all] and reboot.",
				config->path));
		if (!search_for_displays(NO_BUS))
			note_pull_ups();
	} else if (!exists(overlay_path(config, config->our_overlay))) {
		problem(cause,
			text_of("config.txt names it, but there is no %s. Install textlcd again, and reboot.",
				spelled_out(overlay_path(config, config->our_overlay))));
	} else {
		problem(cause,
			"config.txt names it. Reboot, check that it is not under a [filter] for another model, and see 'sudo vclog --msg'.");
	}
}

/* Looks for the expander of one of Adafruit's boards, with or without a driver as @is_bound says. */
static bool find_expander(struct device *expander, bool is_bound)
{
	bool is_found = false;
	glob_t found = {};

	glob("/sys/bus/i2c/devices/*-002[0-7]", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !is_found; i++) {
		read_device(expander, found.gl_pathv[i]);
		is_found = is_kind(expander, "microchip,mcp230") && is_bound == !!*expander->driver;
	}
	globfree(&found);
	return is_found;
}

/* Returns whether such an expander is without its driver. */
static bool explain_expander(void)
{
	struct device expander;

	if (!find_expander(&expander, false))
		return false;

	if (!exists("/sys/bus/i2c/drivers/mcp230xx")) {
		problem(text_of("The expander at %s (bus-address) has no driver.", expander.name),
			"Run 'sudo modprobe pinctrl-mcp23s08_i2c'. Raspberry Pi's kernels have it, and Debian's do not.");
	} else {
		problem(text_of("The expander at %s (bus-address) did not answer at boot.",
				expander.name),
			"Check SDA, SCL, power and the address, and reboot.");
		search_for_displays(expander.bus);
	}
	return true;
}

static void explain_bus_error(const struct device *display)
{
	struct device expander;
	const char *which = find_expander(&expander, true) ?
				    text_of(" at %s (bus-address)", expander.name) : "";

	problem(text_of("The probe of %s failed, as a transfer on its expander's bus did.",
			display->name),
		text_of("Check SDA, SCL and power of the expander%s. Then reboot, or try again with: echo %s | sudo tee /sys/bus/%s/drivers_probe",
			which, display->name, display->bus == NO_BUS ? "platform" : "i2c"));
}

static void explain_failed_probe(const struct device *display)
{
	const char *device = display->name;
	bool is_bus_error = strstr(last_message(device, "error -E") ?: "", "bus error on the expander");
	const char *reason = last_message(device, "must be") ?: last_message(device, "error -");
	int gpio;
	const char *owner = find_rival(text_of("%s/of_node", display->path), &gpio);

	if (file_has_line("/sys/kernel/debug/devices_deferred", text_of("%s*", device)))
		problem(text_of("%s is waiting for the driver of its GPIO or PWM chip.", device),
			"Load that driver, or check the overlay's pins and PWM.");
	else if (is_bus_error)
		explain_bus_error(display);
	else if (owner && (!reason || strstr(reason, "must be free") || strstr(reason, "a free PWM")))
		problem(text_of("The probe of %s failed, and its GPIO %d belongs to %s.", device, gpio, owner),
			"Move that wire to a free pin and give it in config.txt, or remove that device. Then reboot.");
	else if (reason)
		problem(text_of("The probe of %s failed: %s", device, reason),
			"Correct the overlay's parameters in config.txt, and reboot.");
	else
		problem(text_of("The driver has not taken %s.", device),
			text_of("The reason is in the kernel's log: run 'sudo %s doctor', or 'sudo dmesg | grep textlcd'.",
				display_command()));
}

static void explain_unbound(const struct device *device)
{
	const char *board =
		read_small_file(text_of("%s/of_node/textlcd,unknown-board", device->path));

	if (board) {
		problem(text_of("The overlay knows no board=%s.", board),
			"Correct the name in config.txt, and reboot.");
		search_for_displays(device->bus);
	} else if (!strstr(device->name, EXPANDER_NODE) || !explain_expander()) {
		explain_failed_probe(device);
	}
}

static void explain_in_tree(const char *device)
{
	problem(text_of("The in-tree driver (hd44780) holds %s.", device),
		"In config.txt, change hd44780-lcd to textlcd, or hd44780-i2c-lcd to textlcd-i2c, and reboot.");
}

/* Counts the displays in the device tree, and explains each that textlcd does not have. */
static int examine_devices(void)
{
	int count = 0;
	glob_t found = {};

	glob("/sys/bus/{platform,i2c}/devices/*", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct device device;

		read_device(&device, found.gl_pathv[i]);
		if (!is_display(&device))
			continue;
		count++;
		if (strcmp(device.driver, "hd44780") == 0)
			explain_in_tree(device.name);
		else if (!*device.driver && exists("/sys/module/textlcd"))
			explain_unbound(&device);
	}
	globfree(&found);
	return count;
}

/* The last kernel, of those whose names fit @pattern, that has the module; or NULL. */
static const char *kernel_with_module(const char *pattern)
{
	const char *path = find_path(text_of(MODULES "%s/{updates/dkms,updates,extra}/textlcd.ko*",
					     pattern));

	if (!path)
		return NULL;
	path += strlen(MODULES);
	return text_of("%.*s", (int)strcspn(path, "/"), path);
}

static const char *advise_on_building(const struct utsname *system)
{
	/* lcdctl has the word size of the system's compiler, which builds the module too. */
	if (sizeof(long) == 4 && strcmp(system->machine, "aarch64") == 0)
		return "It is a 64-bit kernel, for which a 32-bit system cannot build modules. Its headers are no cure, and can remove the compiler. Install the 64-bit system, or see 'When the headers cannot be had' in install.md.";
	if (!exists(text_of(MODULES "%s/build", system->release)))
		return text_of("Its headers are missing. Run 'sudo apt install --no-remove linux-headers-%s', and reboot. If apt refuses, see 'When the headers cannot be had' in install.md.",
			       system->release);
	return text_of("%sRun 'sudo dkms install textlcd/" VERSION "', and reboot. If that fails, update textlcd.",
		       exists(DKMS_OVERRIDE) ? "Remove " DKMS_OVERRIDE ", which may exclude it. " : "");
}

static void explain_missing_module(void)
{
	const char *other, *log;
	struct utsname system;

	uname(&system);
	if (kernel_with_module(system.release)) {
		problem("The textlcd module is not loaded.", "Run 'sudo modprobe textlcd'.");
		return;
	}

	/* scripts/build-module leaves it. */
	log = find_path(text_of("/var/lib/dkms/textlcd/*/failed-%s.log", system.release));
	other = kernel_with_module("*");
	if (log)
		problem(text_of("textlcd did not build for Linux %s, so there is no display. Nothing else is lost.",
				system.release),
			text_of("Update textlcd, and reboot. If the log has another cause, such as a full disk, mend that and run 'sudo dkms install textlcd/" VERSION "'. The log is %s",
				log));
	else if (!other)
		problem("The textlcd module is not loaded, and no kernel has it.",
			"Install textlcd again, by 'sudo make install' or from its packages.");
	else
		problem(text_of("The kernel has changed: %s has no textlcd module, though %s has.",
				system.release, other),
			advise_on_building(&system));
}

void explain_absence(const struct display *display, const struct boot_config *config)
{
	glob_t others = {};

	if (!examine_devices())
		explain_missing_overlay(config);
	else if (!count_problems() && !exists("/sys/module/textlcd"))
		explain_missing_module();

	if (!glob("/sys/class/misc/lcd*/rows", 0, NULL, &others)) {
		*strrchr(others.gl_pathv[0], '/') = '\0';
		problem(text_of("%s is not a textlcd display, but there is one.", display->path),
			text_of("Use 'lcdctl -d %s'.", strrchr(others.gl_pathv[0], '/') + 1));
	}
	globfree(&others);
	if (!count_problems())
		problem(text_of("%s is not a textlcd display.", display->path),
			"Check the name given to -d.");
}
