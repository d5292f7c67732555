// SPDX-License-Identifier: GPL-2.0-only
#include <arpa/inet.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"
#include "system.h"

static int selected;
static char attached[PANELS][sizeof(struct panel_name)];

void select_panel(int number)
{
	selected = number;
}

static int panel_file(void)
{
	static int files[PANELS];

	if (!files[selected])
		files[selected] = open(text_of("/dev/panel%d", selected), O_RDWR | O_CLOEXEC);
	return files[selected];
}

int panel_ioctl(unsigned long request, const void *argument)
{
	return ioctl(panel_file(), request, argument);
}

/* Returns the property's size, or -1 if the node lacks it. */
static int read_property(const char *node, const char *name, void *value, size_t size)
{
	int file =
		open(text_of("/sys/firmware/devicetree/base/displays/%s/%s", node, name), O_RDONLY);
	int length = file < 0 ? -1 : read(file, value, size);

	close(file);
	return length;
}

static bool has_property(const char *node, const char *name)
{
	return read_property(node, name, NULL, 0) >= 0;
}

static uint32_t cell_of(const char *node, const char *name, int index, uint32_t otherwise)
{
	uint32_t cells[8];

	if (read_property(node, name, cells, sizeof(cells)) < 4 * (index + 1))
		return otherwise;
	return ntohl(cells[index]);
}

static void solder(struct panel_config *config, uint32_t bit, enum panel_pin pin)
{
	if (bit < 8)
		config->port_pins[bit] = pin;
}

static void solder_backpack(const char *node, struct panel_config *config)
{
	uint32_t second_enable = cell_of(node, "textlcd,enable-pins", 1, PIN_NONE);

	memset(config->port_pins, PIN_NONE, sizeof(config->port_pins));
	for (int i = 0; i < 4; i++)
		solder(config, cell_of(node, "textlcd,data-pins", i, 4 + i), 4 + i);
	solder(config, cell_of(node, "textlcd,rs-pin", 0, 0), PIN_RS);
	solder(config, cell_of(node, "textlcd,rw-pin", 0, 1), PIN_RW);
	solder(config, cell_of(node, "textlcd,enable-pins", 0, 2), PIN_E1);
	solder(config, second_enable, PIN_E2);
	solder(config, cell_of(node, "textlcd,backlight-pin", 0, 3), PIN_LIGHT);
	config->backpack = cell_of(node, "reg", 0, 0);
	config->chips = second_enable == PIN_NONE ? 1 : 2;
	config->light_active_low = has_property(node, "textlcd,backlight-active-low");
}

static void solder_module(const char *node, struct panel_config *config, enum chip_model model)
{
	static const struct {
		const char *name;
		enum panel_light_chip chip;
	} chips[] = {
		{ "pca9633", LIGHT_PCA9633 },
		{ "sgm31323", LIGHT_SGM31323 },
		{ "sn3193", LIGHT_SN3193 },
		{ "sn3193-10ma", LIGHT_DFROBOT_V1_1 },
		{ "sn3193-rgb", LIGHT_DFROBOT_V1_1 },
		{ "dfrobot-rgb-v2", LIGHT_DFROBOT_RGB_V2 },
	};
	char chip[16] = "";

	read_property(node, "textlcd,backlight-chip", chip, sizeof(chip) - 1);
	for (size_t i = 0; i < COUNT(chips); i++)
		if (!strcmp(chip, chips[i].name))
			config->light_chip = chips[i].chip;
	config->light_address = cell_of(node, "textlcd,backlight-address", 0, 0);
	config->supply_5v = has_property(node, "textlcd,supply-5v");
	config->sequential_segments = has_property(node, "textlcd,sequential-segments");
	config->upright_at_power_on = has_property(node, "textlcd,keep-orientation");
	config->board = BOARD_MODULE;
	config->model = model;
}

struct panel_config wiring_of(const char *name)
{
	struct panel_config config = {
		.rows = cell_of(name, "display-height-chars", 0, 2),
		.columns = cell_of(name, "display-width-chars", 0, 16),
		.chips = cell_of(name, "enable-gpios", 3, 0) ? 2 : 1,
		.split_row = has_property(name, "textlcd,split-row"),
		.may_read = has_property(name, "textlcd,busy-flag"),
		.khz = cell_of(name, "textlcd,oscillator-khz", 0, 190),
	};
	char model[16] = "", compatible[32] = "";

	if (read_property(name, "compatible", compatible, sizeof(compatible) - 1) < 0)
		FAIL("there is no wiring called %s", name);
	read_property(name, "textlcd,controller", model, sizeof(model) - 1);
	config.model = !strcmp(model, "ws0010") ? CHIP_WS0010 :
		       !strcmp(model, "ks0073") ? CHIP_KS0073 : CHIP_HD44780;
	config.switched_supply = !strcmp(compatible, "textlcd,ssd1311");
	if (!strcmp(compatible, "textlcd,aip31068"))
		solder_module(name, &config, CHIP_AIP31068);
	else if (!strcmp(compatible, "textlcd,st7032"))
		solder_module(name, &config, CHIP_ST7032);
	else if (!strcmp(compatible, "textlcd,us2066") || config.switched_supply)
		solder_module(name, &config, CHIP_US2066);
	else if (has_property(name, "test,i2c"))
		solder_backpack(name, &config);

	select_panel(cell_of(name, "test,panel", 0, 0));
	return config;
}

void panel_fit(const struct panel_config *config)
{
	/* The last panel's breaches would go with it. */
	CHECK(panel_is_unbreached());
	CHECK_OK(panel_ioctl(PANEL_FIT, config));
}

void expect_device(const char *name)
{
	snprintf(attached[selected], sizeof(attached[selected]), "%s", name);
}

void add_device(const char *name)
{
	struct panel_name node = {};

	snprintf(node.name, sizeof(node.name), "%s", name);
	expect_device(name);
	CHECK_OK(panel_ioctl(PANEL_ADD_DEVICE, &node));
}

const char *display_name(void)
{
	static char name[16];
	glob_t found;

	*name = '\0';
	if (glob("/sys/class/misc/lcd*", 0, NULL, &found))
		return NULL;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *node = text_of("%s/device/of_node/name", found.gl_pathv[i]);

		if (!access(node, R_OK) && !strcmp(read_file(node), attached[selected]))
			snprintf(name, sizeof(name), "%s", strrchr(found.gl_pathv[i], '/') + 1);
	}
	globfree(&found);
	return *name ? name : NULL;
}

int open_display(int flags)
{
	const char *name = display_name();

	if (!name)
		FAIL("no display is bound; the kernel said: %s", kernel_log());
	return OPENED(open(text_of("/dev/%s", name), flags | O_CLOEXEC));
}

int attach_to(const char *name, const struct panel_config *config)
{
	int lcd;

	panel_fit(config);
	add_device(name);
	lcd = open_display(O_RDWR);
	CHECK_ERRNO(fsync(lcd), config->unplugged && (config->backpack || config->board) ? EIO : 0);
	return lcd;
}

int attach(const char *name)
{
	struct panel_config config = wiring_of(name);

	return attach_to(name, &config);
}

int attach_in_tree(const char *name, const struct panel_config *config)
{
	int lcd;

	if (access("/lib/modules/hd44780.ko", R_OK))
		test_skip("the in-tree driver is not built for this kernel");
	load_module("charlcd");
	load_module("hd44780_common");
	load_module("hd44780");

	/* That driver allows for only 20 ms of the power-on wait. */
	panel_fit(config);
	sleep_ms(40);

	CHECK_OK(write_file("/sys/bus/platform/drivers_autoprobe", "0"));
	add_device(name);
	CHECK_OK(write_file("/sys/bus/platform/drivers_autoprobe", "1"));
	CHECK_OK(write_file("/sys/bus/platform/drivers/hd44780/bind", name));
	lcd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	CHECK_OK(lcd);
	return lcd;
}

void detach(void)
{
	CHECK_OK(panel_ioctl(PANEL_REMOVE_DEVICE, NULL));
}

struct panel_state panel_state(void)
{
	struct panel_state state = {};

	CHECK_OK(panel_ioctl(PANEL_GET_STATE, &state));
	return state;
}

void panel_alter(const struct panel_config *config)
{
	CHECK_OK(panel_ioctl(PANEL_ALTER, config));
}

void panel_set_chips(const struct chip *chips)
{
	CHECK_OK(panel_ioctl(PANEL_SET_CHIPS, chips));
}

void panel_arm_fault(struct panel_fault fault)
{
	CHECK_OK(panel_ioctl(PANEL_ARM_FAULT, &fault));
}

void panel_set_unplugged(bool unplugged)
{
	struct panel_config config = panel_state().config;

	config.unplugged = unplugged;
	panel_alter(&config);
}

void panel_power_cut(void)
{
	panel_set_unplugged(true);
	panel_set_unplugged(false);
}

void panel_mark(void)
{
	CHECK_OK(panel_ioctl(PANEL_MARK, NULL));
}

void panel_forgive(void)
{
	CHECK_OK(panel_ioctl(PANEL_FORGIVE, NULL));
}

bool panel_is_unbreached(void)
{
	static const char * const names[BREACHES] = {
		"enable cycle", "pulse width", "address set-up", "address hold", "data set-up",
		"data hold", "read too soon", "sent while busy", "sent before power-on is over",
		"bus contention", "forbidden read", "no such address", "used while suspended",
		"another chip was disturbed", "a function set or selection while lit",
		"a control byte with nothing after it", "not the maker's backlight current",
	};
	struct panel_state state = panel_state();
	bool clean = true;

	for (int i = 0; i < BREACHES; i++) {
		if (state.breaches[i])
			printf("# panel %d: %s, %u times\n", selected, names[i], state.breaches[i]);
		clean &= !state.breaches[i];
	}
	return clean;
}

const struct glass *look(void)
{
	struct panel_state state = panel_state();
	static struct glass glass;

	glass_from_chips(&glass, &state.config, state.chips);
	return &glass;
}

const char *look_text(void)
{
	struct panel_config config = panel_state().config;

	return glass_text(look(), &config);
}

int cursor_on(const struct glass *glass)
{
	int found = -1;

	for (int row = 0; row < GLASS_ROWS; row++) {
		for (int column = 0; column < GLASS_COLUMNS; column++) {
			const struct cell *cell = &glass->cells[row][column];

			if (!cell->underline && !cell->blink)
				continue;
			if (found >= 0)
				FAIL("two cursors, at %d and %d", found, 100 * row + column);
			found = 100 * row + column;
		}
	}
	return found;
}

void replay_start(struct replay *replay)
{
	static struct panel_event log[PANEL_LOG_SIZE];
	struct panel_state state = panel_state();
	size_t size = state.counts.events * sizeof(*log);

	CHECK_RANGE(state.counts.events, 0, PANEL_LOG_SIZE);
	CHECK_EQ(pread(panel_file(), log, size, 0), size);
	replay->config = state.config;
	replay->next = log;
	replay->end = log + state.counts.events;
	memcpy(replay->chips, state.chips_at_mark, sizeof(replay->chips));
	glass_from_chips(&replay->glass, &replay->config, replay->chips);
}

bool replay_step(struct replay *replay)
{
	struct chip *chip;

	if (replay->next == replay->end)
		return false;

	replay->event = *replay->next++;
	chip = &replay->chips[replay->event.chip];
	if (replay->event.type == EVENT_INSTRUCTION)
		chip_instruct(chip, replay->event.byte, replay->config.khz);
	else if (replay->event.type == EVENT_WRITE)
		chip_write(chip, replay->event.byte, replay->config.khz);
	else
		chip_finish_read(chip, replay->config.khz);
	glass_from_chips(&replay->glass, &replay->config, replay->chips);
	return true;
}

int count_events(enum panel_event_type type, int byte)
{
	struct replay replay;
	int count = 0;

	replay_start(&replay);
	for (; replay.next < replay.end; replay.next++)
		count += replay.next->type == type && (byte < 0 || replay.next->byte == byte);
	return count;
}
