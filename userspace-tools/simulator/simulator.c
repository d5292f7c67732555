// SPDX-License-Identifier: GPL-2.0-only
/* Stands in for the probe, the worker, the clock, and the kernel's side of each system call. */
#include "core/value.h"
#include "hardware/dimmer.h"
#include "interface/chardev.h"
#include "simulator.h"

#define FULL_LIGHT	255
#define CELLS_PER_CHIP	(2 * HD44780_LINE_LENGTH)

/* The driver asks for the time and for the worker without saying which display it means. */
static struct simulator *running;

ktime_t ktime_get(void)
{
	return running->now;
}

int run_worker(void)
{
	struct textlcd *lcd = running->lcd;

	textlcd_refresh_view(lcd);
	textlcd_frame_compose(&running->frame, &lcd->view, &lcd->screen);
	lcd->mailbox.kicked = false;
	lcd->mailbox.unreachable = running->is_unplugged;
	lcd->mailbox.done_ticket = lcd->mailbox.next_job.ticket;
	return 0;
}

int textlcd_dimmer_set(struct pwm_device *pwm, unsigned int part, unsigned int whole)
{
	(void)pwm, (void)part, (void)whole;
	return 0;
}

static struct textlcd *enter(struct simulator *sim)
{
	running = sim;
	return sim->lcd;
}

/* The worker runs as soon as a call that has woken it returns. */
static long leave(long result)
{
	if (running->lcd->mailbox.kicked)
		run_worker();
	return result;
}

static int probe(struct textlcd *lcd, unsigned int columns, unsigned int rows, const char *rom)
{
	struct textlcd_settings *settings = &lcd->screen.settings;
	struct textlcd_layout *layout = &lcd->screen.layout;

	*layout = (struct textlcd_layout){
		.rows = rows, .columns = columns, .buffer_width = columns,
		.chips = rows * columns > CELLS_PER_CHIP ? 2 : 1,
	};
	for (unsigned int i = 0; i < TEXTLCD_SETTINGS; i++)
		*textlcd_setting_in(settings, i) = textlcd_setting_table[i].usual;
	textlcd_light_init(&lcd->light, FULL_LIGHT);
	lcd->bus_width = 4;
	lcd->features = TEXTLCD_HAS_BACKLIGHT | TEXTLCD_HAS_DIMMER | TEXTLCD_HAS_COLOUR |
			TEXTLCD_HAS_CONTRAST | TEXTLCD_HAS_I2C |
			(textlcd_layout_has_5x10(layout) ? TEXTLCD_HAS_FONT_5X10 : 0);

	if (!textlcd_value_allows(&textlcd_columns, columns) ||
	    !textlcd_value_allows(&textlcd_rows, rows) ||
	    (rows == 3 && columns > CELLS_PER_CHIP / 4))
		return -EINVAL;
	return textlcd_value_parse(&textlcd_setting_table[TEXTLCD_SETTING(rom)].value, rom,
				   &settings->rom) ?:
	       textlcd_alloc_screen(lcd) ?: textlcd_chardev_register(lcd, NULL);
}

struct simulator *simulator_create(unsigned int columns, unsigned int rows, const char *rom)
{
	struct simulator *sim = calloc(1, sizeof(*sim));

	if (!sim)
		return NULL;
	/* The driver takes a time of 0 for none. */
	sim->now = ktime_add_ms(0, 1);
	sim->lcd = textlcd_alloc(NULL);
	if (!enter(sim) || probe(sim->lcd, columns, rows, rom)) {
		simulator_remove(sim);
		return NULL;
	}
	sim->fitted_rom = sim->lcd->screen.settings.rom;
	run_worker();
	return sim;
}

void simulator_remove(struct simulator *sim)
{
	if (sim->lcd)
		textlcd_put(sim->lcd);
	free(sim);
}

void simulator_plug(struct simulator *sim, bool is_in)
{
	enter(sim);
	sim->is_unplugged = !is_in;
	run_worker();
}

static ktime_t next_change(const struct simulator *sim)
{
	ktime_t light = textlcd_light_next_change(&sim->lcd->light, sim->now);

	return min(min(sim->lcd->view.next_step, light), sim->lcd->news->due ?: KTIME_MAX);
}

s64 simulator_advance(struct simulator *sim, s64 ns)
{
	ktime_t end = sim->now + ns, due;

	enter(sim);
	while ((due = next_change(sim)) <= end) {
		sim->now = max(due, sim->now + 1);
		run_worker();
	}
	sim->now = max(end, sim->now);
	return due - sim->now;
}

struct file *simulator_open(struct simulator *sim)
{
	struct miscdevice *misc = &enter(sim)->misc;
	struct file *file = malloc(sizeof(*file));

	if (!file)
		return NULL;
	/* The driver tells writers apart by when they opened it. */
	sim->now++;
	*file = (struct file){ .private_data = misc, .f_mode = FMODE_READ | FMODE_WRITE };
	if (!misc->fops->open(NULL, file))
		return file;
	free(file);
	return NULL;
}

void simulator_close(struct simulator *sim, struct file *file)
{
	leave(enter(sim)->misc.fops->release(NULL, file));
	free(file);
}

long simulator_write(struct simulator *sim, struct file *file, u8 *bytes, size_t size)
{
	struct iov_iter from = { bytes, size };

	return leave(enter(sim)->misc.fops->write_iter(&(struct kiocb){ .ki_filp = file }, &from));
}

long simulator_read(struct simulator *sim, struct file *file, u8 *bytes, size_t size)
{
	struct iov_iter to = { bytes, size };

	return leave(enter(sim)->misc.fops->read_iter(&(struct kiocb){ .ki_filp = file }, &to));
}

long simulator_ioctl(struct simulator *sim, struct file *file, unsigned int request, void *argument)
{
	return leave(enter(sim)->misc.fops->unlocked_ioctl(file, request, (unsigned long)argument));
}

long simulator_poll(struct simulator *sim, struct file *file)
{
	return leave(enter(sim)->misc.fops->poll(file, NULL));
}

long simulator_sync(struct simulator *sim)
{
	return leave(textlcd_sync(enter(sim), 0));
}

/* The attributes that the kernel's LED class gives the light. The caller has checked @value. */
static long light_attribute(struct textlcd *lcd, const char *name, const char *value, char *text)
{
	struct textlcd_light *light = &lcd->light;
	bool is_tint = !strcmp(name, "multi_intensity");
	u8 level = light->level, *tint = light->tint;

	if (!strcmp(name, "max_brightness"))
		return sysfs_emit(text, "%u\n", light->max_level);
	if (!is_tint && strcmp(name, "brightness") != 0)
		return -ENOENT;
	if (!value)
		return is_tint ? sysfs_emit(text, "%u %u %u\n", tint[0], tint[1], tint[2]) :
				 sysfs_emit(text, "%u\n", level);

	if (is_tint)
		sscanf(value, "%hhu %hhu %hhu", &tint[0], &tint[1], &tint[2]);
	else
		sscanf(value, "%hhu", &level);
	textlcd_light_set(light, level);
	textlcd_kick(lcd);
	return 0;
}

static struct device_attribute *find_attribute(const struct miscdevice *misc, const char *name)
{
	for (const struct attribute_group **group = misc->groups; *group; group++)
		for (struct attribute **attr = (*group)->attrs; *attr; attr++)
			if (!strcmp((*attr)->name, name))
				return container_of(*attr, struct device_attribute, attr);
	return NULL;
}

long simulator_attribute(struct simulator *sim, const char *name, const char *value,
			 char text[SYSFS_TEXT_SIZE])
{
	struct textlcd *lcd = enter(sim);
	struct device_attribute *attribute = find_attribute(&lcd->misc, name);
	struct device dev = { &lcd->misc };

	if (!attribute)
		return leave(light_attribute(lcd, name, value, text));
	if (!value)
		return attribute->show(&dev, attribute, text);
	return attribute->store ? leave(attribute->store(&dev, attribute, value, strlen(value))) :
				  -EACCES;
}
