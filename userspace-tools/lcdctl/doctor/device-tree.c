// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/strings.h"
#include "device-tree.h"

#define MAX_PROPERTY_SIZE	4096

struct node {
	const char *path, *name;
	struct node *parent, *next;	/* a node's descendants come straight after it */
	uint32_t phandle;
	bool is_enabled;		/* and so are its parents */
	bool is_header;			/* it is the GPIO controller that the header is on */
	bool is_displays;		/* it is a display, or is there for one */
	bool is_displays_pwm;
};

/* Empty if the node has no such property. */
static struct string property(const struct node *node, const char *name)
{
	struct string value = {};

	read_file(text_of("%s/%s", node->path, name), MAX_PROPERTY_SIZE, &value);
	keep(value.bytes);
	return value;
}

static size_t count_cells(const struct string *value)
{
	return value->size / sizeof(uint32_t);
}

/* 0 past the end. */
static uint32_t cell(const struct string *value, size_t index)
{
	return index < count_cells(value) ? be32toh(((const uint32_t *)value->bytes)[index]) : 0;
}

static uint32_t number(const struct node *node, const char *name)
{
	struct string value = property(node, name);

	return cell(&value, 0);
}

static bool has_string(const struct node *node, const char *name, const char *pattern)
{
	struct string list = property(node, name);

	for (size_t at = 0; at < list.size; at += strlen(list.bytes + at) + 1)
		if (!fnmatch(pattern, list.bytes + at, FNM_EXTMATCH))
			return true;
	return false;
}

static struct node *new_node(const char *path, struct node *parent)
{
	struct node *node = keep(calloc(1, sizeof(*node)));
	const char *status;

	node->path = path;
	node->name = strrchr(path, '/') + 1;
	node->parent = parent;
	node->phandle = number(node, "phandle");
	status = property(node, "status").bytes;
	node->is_enabled = (!parent || parent->is_enabled) && (!*status || starts_with(status, "ok"));
	node->is_header = has_string(node, "compatible", "@(brcm,bcm2835|brcm,bcm2711|raspberrypi,rp1)-gpio");
	node->is_displays = (parent && parent->is_displays) || starts_with(node->name, "textlcd-") ||
			    has_string(node, "compatible", "@(textlcd,*|hit,hd44780)");
	return node;
}

/* Every node, as a list that begins with the root. */
static struct node *read_tree(void)
{
	struct node *root = new_node(DEVICE_TREE, NULL);

	for (struct node *node = root; node; node = node->next) {
		glob_t children = {};

		glob(text_of("%s/*/", node->path), 0, NULL, &children);
		for (size_t i = children.gl_pathc; i--;) {
			const char *path = children.gl_pathv[i];
			struct node *child = new_node(text_of("%.*s", (int)strlen(path) - 1, path), node);

			child->next = node->next;
			node->next = child;
		}
		globfree(&children);
	}
	return root;
}

static struct node *find_node(struct node *root, uint32_t phandle)
{
	while (root && (!phandle || root->phandle != phandle))
		root = root->next;
	return root;
}

static bool is_within(const struct node *node, const struct node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;
	return node;
}

static uint64_t bit_of(unsigned long gpio)
{
	return gpio < MAX_GPIOS ? 1ULL << gpio : 0;
}

/* The GPIOs that a group of pins lists, in itself or in its children. */
static uint64_t pins_of_group(const struct node *group)
{
	const struct node *controller = group;
	uint64_t pins = 0;

	while (controller && !controller->is_header)
		controller = controller->parent;
	for (const struct node *node = group; controller && is_within(node, group); node = node->next) {
		struct string numbers = property(node, "brcm,pins"), names = property(node, "pins");

		for (size_t i = 0; i < count_cells(&numbers); i++)
			pins |= bit_of(cell(&numbers, i));
		for (size_t at = 0; at < names.size; at += strlen(names.bytes + at) + 1)
			if (starts_with(names.bytes + at, "gpio"))
				pins |= bit_of(strtoul(names.bytes + at + strlen("gpio"), NULL, 10));
	}
	return pins;
}

/* Each entry is a controller's phandle and that controller's number of cells, or a lone 0. */
static uint64_t pins_of_list(struct node *root, const struct string *list)
{
	uint64_t pins = 0;

	for (size_t i = 0; i + 1 < count_cells(list); i++) {
		const struct node *controller = find_node(root, cell(list, i));

		if (!controller && cell(list, i))
			break;
		if (controller && controller->is_header)
			pins |= bit_of(cell(list, i + 1));
		i += controller ? (uint8_t)number(controller, "#gpio-cells") : 0;
	}
	return pins;
}

/* A hog holds lines of its parent, so its list has only a number and flags for each. */
static uint64_t pins_of_hog(const struct node *hog)
{
	struct string list = property(hog, "gpios");
	uint64_t pins = 0;

	for (size_t i = 0; hog->parent && hog->parent->is_header && i < count_cells(&list); i += 2)
		pins |= bit_of(cell(&list, i));
	return pins;
}

static uint64_t pins_of_device(struct node *root, const struct node *node)
{
	struct string groups = property(node, "pinctrl-0");
	uint64_t pins = 0;
	glob_t lists = {};

	/* __overrides__ and __symbols__ have properties of any name. */
	if (!node->is_enabled || starts_with(node->name, "__"))
		return 0;
	if (exists(text_of("%s/gpio-hog", node->path)))
		return pins_of_hog(node);

	for (size_t i = 0; i < count_cells(&groups); i++)
		pins |= pins_of_group(find_node(root, cell(&groups, i)));
	/* The kernel still takes the old names, which have no s. */
	glob(text_of("%s/{,*-}gpio{,s}", node->path), GLOB_BRACE, NULL, &lists);
	for (size_t i = 0; i < lists.gl_pathc; i++) {
		struct string list = property(node, strrchr(lists.gl_pathv[i], '/') + 1);

		pins |= pins_of_list(root, &list);
	}
	globfree(&lists);
	return pins;
}

static const char *describe(const struct node *node)
{
	return text_of("%s%s", node->path + strlen(DEVICE_TREE),
		       starts_with(node->name, "i2s") ? " (the sound)" : "");
}

static void mark_pwms(struct node *root, const struct node *display)
{
	struct string list = property(display, "pwms");

	for (size_t i = 0; i < count_cells(&list); i++) {
		struct node *pwm = find_node(root, cell(&list, i));

		if (!pwm)
			return;
		pwm->is_displays_pwm = true;
		i += (uint8_t)number(pwm, "#pwm-cells");
	}
}

bool is_pi(void)
{
	return starts_with(read_small_file(DEVICE_TREE "/model") ?: "", "Raspberry Pi");
}

bool find_pin_owners(struct pin_owner owners[MAX_GPIOS])
{
	struct node *root = read_tree();
	bool has_header = false;

	for (const struct node *node = root; node; node = node->next) {
		has_header |= node->is_header;
		if (node->is_displays)
			mark_pwms(root, node);
	}
	for (const struct node *node = root; has_header && node; node = node->next) {
		uint64_t pins = node->is_displays ? 0 : pins_of_device(root, node);

		for (int gpio = 0; gpio < MAX_GPIOS; gpio++)
			if ((pins & bit_of(gpio)) && !owners[gpio].name)
				owners[gpio] = (struct pin_owner){ describe(node), node->is_displays_pwm };
	}
	return has_header;
}

const char *find_rival(const char *link, int *gpio)
{
	struct node *root = read_tree(), *display = root;
	struct stat wanted, each;
	uint64_t pins;

	if (stat(link, &wanted))
		return NULL;
	while (display && (stat(display->path, &each) || !is_same_file(&wanted, &each)))
		display = display->next;
	pins = display ? pins_of_device(root, display) : 0;

	for (const struct node *node = root; pins && node; node = node->next) {
		uint64_t shared = node == display ? 0 : pins & pins_of_device(root, node);

		if (shared) {
			*gpio = __builtin_ctzll(shared);
			return describe(node);
		}
	}
	return NULL;
}
