// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/files.h"
#include "display.h"

#define NEEDS_NO_QUOTES	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._@-"
/* A serial port that is named by mistake must not be waited for. The driver ignores O_NONBLOCK. */
#define OPEN_FLAGS	(O_CLOEXEC | O_NOCTTY | O_NONBLOCK)

static char command[PATH_MAX] = "lcdctl";

const char *display_command(void)
{
	return command;
}

__attribute__((noreturn)) static void explain(const struct display *display, const char *path)
{
	int error = errno;

	if (error == ENOENT && path != display->path && !exists("/sys/class"))
		die(EXIT_NO_DISPLAY, "/sys is not mounted, and the settings of %s are there",
		    display->path);

	switch (error) {
	case ENOENT:
	case ENXIO:
	case ENODEV:
		die(EXIT_NO_DISPLAY, "there is no display at %s; '%s doctor' says why",
		    display->path, command);
	case ENOTTY:
	case EPERM:
	case EBUSY:
		die(EXIT_NO_DISPLAY, "%s is not a textlcd display; '%s doctor' says more",
		    display->path, command);
	case EACCES:
		die(EXIT_NO_PERMISSION,
		    "no permission for %s; run 'sudo adduser $USER gpio' and log in again", path);
	case EROFS:
		die(EXIT_NO_PERMISSION, "%s is on a read-only mount; '%s doctor' says more", path,
		    command);
	case EIO:
		die(EXIT_UNREACHABLE, "%s does not answer; check its wiring, or run '%s doctor'",
		    display->path, command);
	default:
		die(EXIT_FAILURE, "%s: %s", path, strerror(error));
	}
}

void display_choose(struct display *display, const char *choice)
{
	static char path[PATH_MAX];
	char real[PATH_MAX];
	struct stat node;
	const char *name = path;

	/* The first display's name has no number, but a user may have made a link that has. */
	if (strcmp(choice, "lcd0") == 0 && !exists("/dev/lcd0"))
		choice = "lcd";

	if (strchr(choice, '/'))
		snprintf(path, sizeof(path), "%s", choice);
	else if (isdigit((uint8_t)*choice))
		snprintf(path, sizeof(path), "/dev/lcd%s", strcmp(choice, "0") == 0 ? "" : choice);
	else
		snprintf(path, sizeof(path), "/dev/%s", choice);

	/* It may be a link with a name of the user's own. */
	if (!stat(path, &node) && S_ISCHR(node.st_mode) &&
	    realpath(text_of("/sys/dev/char/%u:%u", major(node.st_rdev), minor(node.st_rdev)),
		     real))
		name = real;
	snprintf(display->name, sizeof(display->name), "%.31s", strrchr(name, '/') + 1);
	display->path = path;

	if (strcmp(path, "/dev/lcd") == 0)
		snprintf(command, sizeof(command), "lcdctl");
	else
		snprintf(command, sizeof(command),
			 choice[strspn(choice, NEEDS_NO_QUOTES)] ? "lcdctl -d \"%s\"" : "lcdctl -d %s",
			 choice);
}

void display_open(struct display *display, bool writing)
{
	display->file = open(display->path, (writing ? O_RDWR : O_RDONLY) | OPEN_FLAGS);
	if (display->file < 0)
		explain(display, display->path);
	display_ioctl(display, TEXTLCD_GET_INFO, &display->info);
}

bool display_write_what_fits(const struct display *display, const void *bytes, size_t size)
{
	for (size_t done = 0; done < size; ) {
		ssize_t count = write(display->file, (const char *)bytes + done, size - done);

		if (count < 0 && errno == EMSGSIZE)
			return false;
		if (count < 0)
			explain(display, display->path);
		done += count;
	}
	return true;
}

void display_write(const struct display *display, const void *bytes, size_t size)
{
	if (!display_write_what_fits(display, bytes, size))
		die(EXIT_BAD_INPUT, "a row holds %d characters at most", TEXTLCD_MAX_ROW_LENGTH);
}

void display_put(const struct display *display, const char *text)
{
	display_write(display, text, strlen(text));
}

void display_ioctl(const struct display *display, unsigned long request, void *argument)
{
	if (ioctl(display->file, request, argument))
		explain(display, display->path);
}

void display_wait(const struct display *display)
{
	if (fsync(display->file))
		explain(display, display->path);
}

void display_sync(const struct display *display)
{
	if (!display->no_wait) {
		display_wait(display);
	} else if (!strcmp(read_small_file(attribute_path(display, "status")) ?: "", "unreachable")) {
		errno = EIO;
		explain(display, display->path);
	}
}

void display_read(const struct display *display, struct string *text)
{
	char bytes[1024];
	ssize_t size = pread(display->file, bytes, sizeof(bytes), 0);

	if (size < 0)
		explain(display, display->path);
	string_add(text, bytes, size);
}

bool display_get_glyph(const struct display *display, int slot, struct textlcd_glyph *glyph)
{
	*glyph = (struct textlcd_glyph){ .slot = slot };
	if (!ioctl(display->file, TEXTLCD_GET_GLYPH, glyph))
		return true;
	if (errno != ENOENT)
		explain(display, display->path);
	return false;
}

void display_set_modes(const struct display *display, uint32_t mask, uint32_t modes)
{
	display_ioctl(display, TEXTLCD_SET_MODES, &(struct textlcd_modes){ mask, modes });
}

uint32_t display_get_modes(const struct display *display)
{
	struct textlcd_modes modes = {};

	display_ioctl(display, TEXTLCD_GET_MODES, &modes);
	return modes.modes;
}

bool display_takes_unicode(const struct display *display)
{
	return display->info.dialect == TEXTLCD_DIALECT_NATIVE &&
	       display->info.rom != TEXTLCD_ROM_RAW;
}

void display_need_unicode(const struct display *display, const char *what)
{
	if (!display_takes_unicode(display))
		die(EXIT_NOT_WIRED, "%s needs UTF-8, but %s takes ROM codes; run '%s set %s'",
		    what, display->path, command,
		    display->info.rom == TEXTLCD_ROM_RAW ? "rom a00" : "dialect native");
}

const char *attribute_path(const struct display *display, const char *name)
{
	if (strstr(name, "brightness") || strstr(name, "multi_"))
		return text_of("/sys/class/leds/%s::backlight/%s", display->name, name);
	return text_of("/sys/class/misc/%s/%s", display->name, name);
}

bool attribute_exists(const struct display *display, const char *name)
{
	return exists(attribute_path(display, name));
}

const char *attribute_get(const struct display *display, const char *name)
{
	const char *path = attribute_path(display, name), *value = read_small_file(path);

	if (!value)
		explain(display, path);
	return value;
}

int attribute_number(const struct display *display, const char *name)
{
	return strtol(attribute_get(display, name), NULL, 10);
}

bool can_open(const char *path, int flags)
{
	int file = open(path, flags | OPEN_FLAGS);

	if (file >= 0)
		close(file);
	return file >= 0;
}

void attribute_need_writable(const struct display *display, const char *name)
{
	const char *path = attribute_path(display, name);

	if (!can_open(path, O_WRONLY))
		explain(display, path);
}

void attribute_set(const struct display *display, const char *name, const char *value)
{
	const char *path = attribute_path(display, name);
	int file = open(path, O_WRONLY | O_CLOEXEC);

	if (file < 0 || write(file, value, strlen(value)) < 0)
		explain(display, path);
	close(file);
}
