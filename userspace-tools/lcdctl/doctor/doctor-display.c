// SPDX-License-Identifier: GPL-2.0-only
/* Why a display that the driver has is blank: the permissions, the settings or the bus. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>

#include "base/files.h"
#include "base/strings.h"
#include "boards.h"
#include "device.h"
#include "doctor.h"
#include "findings.h"
#include "i2c-search.h"

#define FAINT_CONTRAST	40

static bool is_read_only(const char *path)
{
	struct statvfs mount;

	return !statvfs(path, &mount) && (mount.f_flag & ST_RDONLY);
}

static bool has_own_node(const struct display *display)
{
	struct stat node;

	return !stat(display->path, &node) && S_ISCHR(node.st_mode) &&
	       strcmp(text_of("%u:%u", major(node.st_rdev), minor(node.st_rdev)),
		      attribute_get(display, "dev")) == 0;
}

static void explain_silence(const struct device *device)
{
	if (device->bus == NO_BUS) {
		problem("The GPIO or PWM chip that the display is on reports errors.",
			"Check that chip's wiring; 'sudo dmesg' has the error.");
		return;
	}
	problem(text_of("The display at %s (bus-address) does not answer.", device->name),
		"Check SDA, SCL and power, and the board and address in config.txt.");
	if (is_kind(device, "st7032"))
		note_pull_ups();
	else if (is_oled(device))
		note("On some OLED modules SDA comes as two pins, in and out, and /RES or /CS as a pin of its own.",
		     "Join both to SDA, and tie /RES to the supply and /CS to ground.");
	search_for_displays(device->bus);
}

static void examine_revision(const struct device *module)
{
	int address = find_other_backlight(module->bus, backlight_address(module));

	if (!address)
		return;
	note(text_of("Something answers at %#x, where another revision has its backlight chip.",
		     address),
	     "If the backlight works, leave it. If not, change board= in config.txt and reboot.");
	identify_module(module->bus, module->address);
}

/* A module's address is a PCF8574A's too, though seldom: that takes a jumper. */
static void doubt_backpack(const struct display *display, const struct device *device)
{
	note(text_of("The overlay expects a backpack at %#x, but that is usually a module with none.",
		     device->address),
	     "Unless it has a chip marked PCF8574A, name it with board=. Then shut down and cycle its power, as reads can lock it up.");
	identify_module(device->bus, device->address);
	if (strcmp(attribute_get(display, "status"), "ok") != 0)
		explain_silence(device);
}

static void examine_bus(const struct display *display)
{
	struct device device;

	read_device(&device, attribute_path(display, "device"));
	/* First, as a resync would read from it. */
	if (is_kind(&device, "-pcf8574") && is_module_address(device.address)) {
		doubt_backpack(display, &device);
	} else if (ioctl(display->file, TEXTLCD_RESYNC) && errno == EIO) {
		explain_silence(&device);
	} else if (is_kind(&device, "aip31068")) {
		examine_revision(&device);
	} else if (is_kind(&device, "st7032") && last_message(device.name, "display unreachable")) {
		note_pull_ups();
	} else if (is_oled(&device)) {
		if (!is_kind(&device, "ssd1311"))
			note("On Wide.HK's OLEDs and their like, a pin of the chip switches the panel's supply.",
			     "If yours is such a module and stays dark, use dtoverlay=textlcd-i2c,board=ssd1311.");
		note_graphic_oled();
		note("OLED modules differ in how their glass is joined to the chip.",
		     "If the text is mirrored or its columns are jumbled, try board=us2066, nhd-0216aw and so1602a.");
	} else if ((display->info.features & TEXTLCD_HAS_READ) &&
		   ioctl(display->file, TEXTLCD_READ_MEMORY, &(struct textlcd_memory){})) {
		problem("The controller does not answer reads.",
			"Check R/W, E, D7 and the display's power.");
	}
}

static const char *run(const char *arguments)
{
	return text_of("Run: %s %s", display_command(), arguments);
}

static void examine_settings(const struct display *display)
{
	struct string screen = {};

	if (!(display_get_modes(display) & TEXTLCD_MODE_DISPLAY))
		problem("The display is switched off.", run("print -ane '\\e[LD'"));
	if ((display->info.features & TEXTLCD_HAS_BACKLIGHT) &&
	    !attribute_number(display, "brightness"))
		problem("The backlight is off.", run("backlight on"));
	else if (attribute_number(display, "asleep"))
		note(text_of("The light is out, as nothing has been new for %s ms.",
			     attribute_get(display, "backlight_timeout_ms")),
		     text_of("New words bring it back. To keep it on, run: %s set backlight_timeout_ms 0",
			     display_command()));
	/* An OLED is legible at any brightness. */
	if ((display->info.features & TEXTLCD_HAS_CONTRAST) && !display_is_oled(display) &&
	    attribute_number(display, "contrast") < FAINT_CONTRAST)
		problem("The contrast is set very low.",
			run(display->info.model == TEXTLCD_MODEL_ST7032 ? "contrast 63" : "contrast 80"));

	display_read(display, &screen);
	if (strspn(screen.bytes, " \n") == screen.size)
		problem("The screen has no text on it.", run("print hello"));
	string_free(&screen);
}

void examine_display(struct display *display)
{
	const char *cure =
		"Run 'sudo adduser $USER gpio' and log in again. If you are in it, install textlcd again for the udev rule.";

	printf("%s is a %sx%s display.\n", display->name, attribute_get(display, "columns"),
	       attribute_get(display, "rows"));
	if (!exists(display->path)) {
		problem(text_of("%s is missing.", display->path),
			"Mount devtmpfs, or pass the device to the container.");
		return;
	}
	if (!has_own_node(display)) {
		problem(text_of("%s is an ordinary file, or an old device node.", display->path),
			"It was made before the driver was there. Remove it, and reboot.");
		return;
	}
	if (!can_open(display->path, O_RDWR) && (errno == EACCES || errno == EPERM)) {
		/* EPERM comes from a container's list of devices, not from the file's mode. */
		cure = errno == EPERM ? "The container must be given the device, as by --device." : cure;
		problem(text_of("You have no permission for %s.", display->path), cure);
		return;
	}
	if (is_read_only(attribute_path(display, "overflow")))
		problem("Its settings cannot be changed, as /sys is mounted read-only. Text still works.",
			"In a container, mount /sys/devices into it for writing, or change them outside.");
	else if (!can_open(attribute_path(display, "overflow"), O_WRONLY))
		problem("You have no permission for its settings in sysfs.", cure);

	display_open(display, true);
	examine_settings(display);
	examine_bus(display);
}
