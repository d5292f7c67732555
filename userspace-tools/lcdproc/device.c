// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "lcdd.h"
#include "startup.h"

#define MAX_CONTRAST		100
#define FRAMES_A_SECOND		8
#define DISPLAY_FILE(file)	"/sys/class/misc/%s/" file
#define LED_FILE(file)		"/sys/class/leds/%s::backlight/" file

/* They outlive a reload, by when LCDd has no right to open them again. */
static struct device *devices;

static const char *describe(int error)
{
	switch (error) {
	case ENOENT:
	case ENXIO:
	case ENODEV:
		return "there is no display; 'lcdctl doctor' says why";
	case EACCES:
		return "no permission; start LCDd again as root, or run it in group gpio";
	case ENOTTY:
		return "not a textlcd display";
	default:
		return strerror(error);
	}
}

/* Says each trouble once, however many frames meet it. */
static void complain(struct device *device, const char *trouble)
{
	const char *arguments = strstr(trouble, "'lcdctl ");

	if (trouble == device->last_trouble)
		return;
	device->last_trouble = trouble;

	/* A command that is advised must not go to another display. */
	if (arguments && strcmp(device->path, "/dev/lcd") != 0) {
		arguments += strlen("'lcdctl ");
		report(LCDD_ERROR, "textlcd: %s: %.*s-d %s %s", device->path,
		       (int)(arguments - trouble), trouble, device->path, arguments);
	} else {
		report(LCDD_ERROR, "textlcd: %s: %s", device->path, trouble);
	}
}

static void close_file(int *file)
{
	if (*file >= 0)
		close(*file);
	*file = -1;
}

static void disconnect(struct device *device)
{
	close_file(&device->file);
	close_file(&device->contrast.file);
	close_file(&device->backlight.file);
}

/* @format has the display's name in it. -1 if the attribute cannot be opened. */
static int open_attribute(const char *format, const char *name, int flags)
{
	char path[PATH_MAX];
	int file;

	snprintf(path, sizeof(path), format, name);
	/* The kernel adds the LED after the node, and udev hands over attributes later still. */
	startup_await_file(path, flags == O_RDONLY ? R_OK : W_OK);
	file = open(path, flags | O_CLOEXEC);
	if (file < 0)
		report(LCDD_WARNING, "textlcd: %s: %s", path, describe(errno));
	return file;
}

static int read_number(int file)
{
	char text[16] = "";

	return pread(file, text, sizeof(text) - 1, 0) > 0 ? (int)strtol(text, NULL, 10) : 0;
}

static void open_levels(struct device *device)
{
	char link[64], target[PATH_MAX];
	const char *name;
	struct stat node;

	/* The path may be a link with a name of the user's own. */
	if (fstat(device->file, &node))
		return;
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(node.st_rdev),
		 minor(node.st_rdev));
	if (!realpath(link, target))
		return;
	name = basename(target);

	if (device->info.features & TEXTLCD_HAS_CONTRAST)
		device->contrast.file = open_attribute(DISPLAY_FILE("contrast"), name, O_RDWR);
	if (device->info.features & TEXTLCD_HAS_BACKLIGHT) {
		int max = open_attribute(LED_FILE("max_brightness"), name, O_RDONLY);

		device->backlight.file = open_attribute(LED_FILE("brightness"), name, O_RDWR);
		device->backlight.max = read_number(max);
		close_file(&max);
	}
}

/* Returns what is wrong, or NULL. */
static const char *take_over(struct device *device)
{
	static const char reset[] = "\033c";
	const struct textlcd_info *info = &device->info;

	/* A serial port, named by mistake, must not be waited for. */
	device->file = open(device->path, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	if (device->file < 0 || ioctl(device->file, TEXTLCD_GET_INFO, &device->info))
		return describe(errno);
	if (info->dialect != TEXTLCD_DIALECT_NATIVE)
		return "it does not take UTF-8; run 'lcdctl set dialect native'";
	if (info->rom == TEXTLCD_ROM_RAW)
		return "it does not take UTF-8; run 'lcdctl set rom a00'";
	if (write(device->file, reset, strlen(reset)) < 0)
		return describe(errno);
	open_levels(device);
	return NULL;
}

static bool connect_to(struct device *device)
{
	const char *trouble = take_over(device);

	if (trouble) {
		complain(device, trouble);
		disconnect(device);
	}
	return !trouble;
}

struct device *device_get(const char *path)
{
	struct device *device;

	for (device = devices; device; device = device->next)
		if (strcmp(device->path, path) == 0)
			return device;

	device = calloc(1, sizeof(*device));
	if (!device)
		return NULL;
	snprintf(device->path, sizeof(device->path), "%s", path);
	device->contrast = (struct level){ .file = -1, .max = MAX_CONTRAST };
	device->backlight.file = -1;
	startup_await_file(path, W_OK);
	if (!connect_to(device)) {
		free(device);
		return NULL;
	}
	device->usual_brightness = level_get(&device->backlight) ?: LCDD_FULL;
	device->next = devices;
	devices = device;
	return device;
}

bool device_recover(struct device *device)
{
	if (device->file >= 0)
		return false;
	/* Not open(): this runs every frame, and the path may now name another device. */
	if (faccessat(AT_FDCWD, device->path, W_OK, AT_EACCESS)) {
		complain(device, describe(errno));
		device->frames_waited = 0;
		return false;
	}
	/* udev hands over the attributes a little after the node. */
	if (++device->frames_waited % FRAMES_A_SECOND || !connect_to(device))
		return false;
	report(LCDD_WARNING, "textlcd: %s: the display is back", device->path);
	device->last_trouble = NULL;
	return true;
}

void device_show(struct device *device, const struct frame *frame)
{
	char bytes[FRAME_MAX_BYTES];

	if (device->file < 0)
		return;
	if (write(device->file, bytes, frame_encode(frame, &device->info, bytes)) < 0 &&
	    errno != EINTR) {
		complain(device, describe(errno));
		disconnect(device);
	}
}

void device_set_light(const struct device *device, int thousandths)
{
	if (device->backlight.file >= 0)
		level_set(&device->backlight, thousandths);
	else if (device->file >= 0 && device->info.features & TEXTLCD_HAS_BACKLIGHT)
		dprintf(device->file, "\033[L%c", thousandths ? '+' : '-');
}

int level_get(const struct level *level)
{
	return level->max ? read_number(level->file) * LCDD_FULL / level->max : 0;
}

/* Rounded up, so that only 0 is off, and what level_get() gives sets the same again. */
void level_set(const struct level *level, int thousandths)
{
	if (level->file >= 0)
		dprintf(level->file, "%d", (thousandths * level->max + LCDD_FULL - 1) / LCDD_FULL);
}
