// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "base/files.h"
#include "base/strings.h"
#include "boot-overlays.h"

/* Several times the size of the largest that Raspberry Pi ships. */
#define MAX_OVERLAY_SIZE	(1 << 18)

static const char *among_overlays(const struct boot_config *config, const char *os_prefix,
				  const char *name)
{
	return text_of("%s%s%s%s", config->directory, os_prefix, config->overlay_prefix, name);
}

/* A README is what tells the firmware that a system has overlays of its own. */
static bool find_readme(const struct boot_config *config, const struct os_prefix *prefix,
			struct stat *readme)
{
	return !stat(among_overlays(config, prefix->text, "README"), readme);
}

void drop_unused_os_prefixes(struct boot_config *config)
{
	struct os_prefix *prefix = config->os_prefixes, *next;

	config->os_prefixes = NULL;
	for (; prefix; prefix = next) {
		const struct os_prefix *twin = config->os_prefixes;
		struct stat readme, other;

		next = prefix->next;
		if (!find_readme(config, prefix, &readme))
			continue;
		while (twin && !(find_readme(config, twin, &other) && is_same_file(&readme, &other)))
			twin = twin->next;
		if (!twin) {
			prefix->next = config->os_prefixes;
			config->os_prefixes = prefix;
		}
	}
}

const char *overlay_path(const struct boot_config *config, const char *overlay)
{
	const char *name = text_of("%s.dtbo", overlay), *path = NULL;

	for (const struct os_prefix *prefix = config->os_prefixes; prefix; prefix = prefix->next) {
		path = among_overlays(config, prefix->text, name);
		if (!exists(path))
			break;
	}
	return path ?: among_overlays(config, "", name);
}

enum answer overlay_has(const struct boot_config *config, const char *overlay, const void *bytes,
			size_t size)
{
	const char *path = overlay_path(config, overlay);
	enum answer answer = UNKNOWN;
	struct string file = {};
	struct stat status;

	/* To open a FIFO would wait for ever. */
	if (!stat(path, &status) && S_ISREG(status.st_mode) && status.st_size &&
	    status.st_size <= MAX_OVERLAY_SIZE && read_file(path, MAX_OVERLAY_SIZE, &file))
		answer = memmem(file.bytes, file.size, bytes, size) ? YES : NO;
	string_free(&file);
	return answer;
}
