// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/errors.h"
#include "base/files.h"
#include "base/strings.h"
#include "device.h"
#include "kernel-log.h"

/* The last part of where a link leads, or "". */
static const char *link_name(const char *path)
{
	char real[PATH_MAX];

	return realpath(path, real) ? text_of("%s", strrchr(real, '/') + 1) : "";
}

void read_device(struct device *device, const char *path)
{
	char *end;

	if (!realpath(path, device->path))
		die(EXIT_FAILURE, "%s: %s", path, strerror(errno));
	device->name = strrchr(device->path, '/') + 1;
	snprintf(device->compatible, sizeof(device->compatible), "%s",
		 read_small_file(text_of("%s/of_node/compatible", path)) ?: "");
	snprintf(device->driver, sizeof(device->driver), "%s",
		 link_name(text_of("%s/driver", path)));

	/* Such as 1-0027 */
	device->bus = strtol(device->name, &end, 10);
	device->address = strtol(end + 1, NULL, 16);
	if (strcmp(link_name(text_of("%s/subsystem", path)), "i2c") != 0)
		device->bus = NO_BUS;
}

bool is_kind(const struct device *device, const char *kind)
{
	return strstr(device->compatible, kind);
}

bool is_oled(const struct device *device)
{
	return is_kind(device, "textlcd,us2066") || is_kind(device, "textlcd,ssd1311");
}

bool is_display(const struct device *device)
{
	return is_kind(device, ",hd44780") || is_kind(device, "textlcd,aip31068") ||
	       is_kind(device, "textlcd,st7032") || is_oled(device);
}

const char *node_name(const struct device *device)
{
	return link_name(text_of("%s/of_node", device->path));
}

int backlight_address(const struct device *device)
{
	FILE *file = fopen(text_of("%s/of_node/textlcd,backlight-address", device->path), "r");
	uint32_t cell = 0;

	if (!file)
		return 0;
	if (fread(&cell, sizeof(cell), 1, file) != 1)
		cell = 0;
	fclose(file);
	return be32toh(cell);
}

const char *last_message(const char *name, const char *word)
{
	return log_find(log_open(SEEK_SET), text_of(" %s: ", name), word);
}
