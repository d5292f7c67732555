// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/files.h"
#include "base/strings.h"
#include "boards.h"
#include "display/display.h"
#include "findings.h"
#include "i2c-search.h"
#include "kernel-log.h"

/* Whether @bus is the node that a label or an alias in the device tree, at @path, names. */
static bool is_named_by(int bus, const char *path)
{
	const char *named = read_small_file(path);
	char node[PATH_MAX];

	return named && realpath(text_of("/sys/bus/i2c/devices/i2c-%d/of_node", bus), node) &&
	       strcmp(node, text_of(DEVICE_TREE "%s", named)) == 0;
}

static int header_bus(void)
{
	/* The first Pi has I2C 0 there. Mainline's trees have no label for that. */
	const char *label = exists(DEVICE_TREE "/__symbols__/i2c_arm") ?
			    DEVICE_TREE "/__symbols__/i2c_arm" : DEVICE_TREE "/__symbols__/i2c1";
	int header = NO_BUS;
	glob_t buses = {};

	glob("/sys/bus/i2c/devices/i2c-*", 0, NULL, &buses);
	for (size_t i = 0; i < buses.gl_pathc; i++) {
		int bus = strtol(strrchr(buses.gl_pathv[i], '-') + 1, NULL, 10);

		if (is_named_by(bus, label))
			header = bus;
	}
	globfree(&buses);
	return header;
}

/* What takes the overlay to @bus. */
static const char *bus_parameter(int bus)
{
	char node[PATH_MAX];

	if (is_named_by(bus, DEVICE_TREE "/__symbols__/i2c1"))
		return "";
	if (is_named_by(bus, text_of(DEVICE_TREE "/aliases/i2c%d", bus)))
		return text_of(",i2c-path=i2c%d", bus);
	if (realpath(text_of("/sys/bus/i2c/devices/i2c-%d/of_node", bus), node))
		return text_of(",i2c-path=%s", node + strlen(DEVICE_TREE));
	return "";
}

/* What a search of one bus has learnt. */
struct search {
	int bus;
	bool answers[I2C_ADDRESSES];
	int silence;		/* the errno by which its adapter says that nothing answers */
	bool has_read_log;
};

/* Tries each free address that is @wanted. Returns 0 or an errno. */
static int try_addresses(struct search *search, int file, bool (*wanted)(int))
{
	struct i2c_smbus_ioctl_data nothing = { I2C_SMBUS_WRITE, .size = I2C_SMBUS_QUICK };

	for (int address = 0; address < I2C_ADDRESSES; address++) {
		/* That fails if a driver holds the address. */
		if (!wanted(address) || ioctl(file, I2C_SLAVE, address))
			continue;
		if (!ioctl(file, I2C_SMBUS, &nothing))
			search->answers[address] = true;
		else if (errno == ENXIO || errno == EREMOTEIO || errno == EIO)
			search->silence = errno;
		else
			return errno;
	}
	return 0;
}

static const char *obstacle(int bus, int error)
{
	switch (error) {
	case ENOENT:
		return "run 'sudo modprobe i2c-dev', and then this again";
	case EACCES:
		return text_of("run 'sudo %s doctor'", display_command());
	case EINVAL:
	case EOPNOTSUPP:
		return text_of("its driver cannot write without data, and a read may lock a module up. Find the board in boards.md. For a backpack's address, i2c-tools has 'sudo i2cdetect -r %d 0x20 0x27', which reads from the chips there. Try 0x38 0x3f only if the board has a chip marked PCF8574A",
			       bus);
	case EAGAIN:
	case ETIMEDOUT:
		return "it is stuck. Check SDA, SCL and the display's power, and cycle that power";
	default:
		return strerror(error);
	}
}

/* Adds to the answers. With @displays false, it looks only for backlight chips. */
static bool run_search(struct search *search, bool displays)
{
	int log = log_open(SEEK_END);
	int file = open(text_of("/dev/i2c-%d", search->bus), O_RDWR | O_CLOEXEC);
	int error = file < 0 ? errno : 0;

	if (!error && displays)
		error = try_addresses(search, file, is_display_address);
	/* While SDA is held low, most adapters hear an answer from every address. */
	if (!error && displays && !search->silence)
		error = ETIMEDOUT;
	/* Not otherwise: to some memories, an empty write at 0x30 is a command. */
	if (!error && search->answers[AIP31068_ADDRESS])
		error = try_addresses(search, file, is_backlight_address);
	if (file >= 0)
		close(file);

	/* The Pi 5's hears none, and tells only the log why. */
	search->has_read_log = log >= 0;
	if (log_find(log, "i2c", "SDA stuck"))
		error = ETIMEDOUT;

	if (error)
		printf("\nI2C bus %d was not searched: %s.\n", search->bus,
		       obstacle(search->bus, error));
	return !error;
}

static void print_lines(const struct search *search, int address)
{
	printf("\nIf what is at %#x on I2C bus %d is the display, its line for config.txt is among these:\n",
	       address, search->bus);
	print_boards(address, search->answers, bus_parameter(search->bus));
}

/* What else would have looked like a bus with no display on it. */
static const char *doubt(const struct search *search)
{
	if (search->silence == EIO)
		return ", or else the bus is stuck, or its driver cannot write without data: it has one error for all three";
	if (search->silence == EREMOTEIO && !search->has_read_log)
		return text_of(", or else SDA is stuck low, which looks the same on a Pi 5. 'sudo %s doctor' can tell which",
			       display_command());
	return "";
}

/* Returns false if it was searched, and nothing was found. */
static bool search_bus(int bus)
{
	struct search search = { .bus = bus };
	bool found = false;

	if (!run_search(&search, true))
		return true;
	for (int address = 0; address < I2C_ADDRESSES; address++) {
		if (search.answers[address] && is_display_address(address)) {
			print_lines(&search, address);
			found = true;
		}
	}
	if (found)
		puts("For another size, add display_width and display_height.");
	else
		printf("\nNo display answers at a free address on I2C bus %d%s.\n", bus,
		       doubt(&search));
	return found;
}

bool search_for_displays(int bus)
{
	int header = header_bus();
	bool found = false;

	if (header == NO_BUS && bus == NO_BUS) {
		puts("\nI2C is off. To have a display looked for there, add dtparam=i2c_arm=on to config.txt and reboot.");
		return true;
	}
	if (bus != NO_BUS && bus != header)
		found |= search_bus(bus);
	if (header != NO_BUS)
		found |= search_bus(header);
	return found;
}

void identify_module(int bus, int address)
{
	struct search search = { .bus = bus };

	search.answers[address] = true;
	if (run_search(&search, false))
		print_lines(&search, address);
}

int find_other_backlight(int bus, int named)
{
	struct search search = { .bus = bus, .answers[AIP31068_ADDRESS] = true };

	if (!run_search(&search, false))
		return 0;
	for (int address = 0; address < I2C_ADDRESSES; address++)
		if (search.answers[address] && is_backlight_address(address) && address != named)
			return address;
	return 0;
}

void note_pull_ups(void)
{
	note("An ST7032 (AQM0802, AQM1602) often cannot answer on a Pi's I2C 1, whose pull-ups are too strong for it.",
	     "Put a repeater such as a PCA9515 before it, or give it another bus: see 'An ST7032' in wiring.md.");
}
