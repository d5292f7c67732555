// SPDX-License-Identifier: GPL-2.0-only
/*
 * A tty that has been hung up lives on while a file has it open, and is used
 * again by the next display with its number. So a port belongs to its tty, and
 * has a display only from the first open to the last close or the hang-up.
 */
#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/kdev_t.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>

#include "text/terminal.h"
#include "tty.h"

#ifdef CONFIG_TTY

struct textlcd_port {
	struct tty_port port;
	struct textlcd *lcd;
};

static struct tty_driver *textlcd_tty_driver;

static DEFINE_MUTEX(textlcd_displays_lock);
static struct textlcd *textlcd_displays[TEXTLCD_LAST_NUMBER + 1];

static struct textlcd_port *to_textlcd_port(struct tty_port *port)
{
	return container_of(port, struct textlcd_port, port);
}

/* Returns the display of that number with a new reference, or an error pointer. */
static struct textlcd *textlcd_tty_find(unsigned int number)
{
	struct textlcd *lcd;

	mutex_lock(&textlcd_displays_lock);
	lcd = textlcd_displays[number];
	if (lcd && !lcd->terminal)
		lcd->terminal = kzalloc(sizeof(*lcd->terminal), GFP_KERNEL);
	if (!lcd || !lcd->terminal)
		lcd = ERR_PTR(lcd ? -ENOMEM : -ENODEV);
	else
		kref_get(&lcd->refs);
	mutex_unlock(&textlcd_displays_lock);
	return lcd;
}

static int textlcd_port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct textlcd *lcd = textlcd_tty_find(tty->index);

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	to_textlcd_port(port)->lcd = lcd;
	return tty_do_resize(tty, &(struct winsize){ .ws_row = lcd->screen.layout.rows,
						     .ws_col = lcd->screen.layout.columns });
}

static void textlcd_port_shutdown(struct tty_port *port)
{
	struct textlcd *lcd = to_textlcd_port(port)->lcd;

	mutex_lock(&lcd->lock);
	textlcd_catch_up(lcd);
	if (!lcd->gone)
		textlcd_terminal_close(lcd->terminal, &lcd->screen);
	textlcd_unlock_changed(lcd);

	to_textlcd_port(port)->lcd = NULL;
	textlcd_put(lcd);
}

static const struct tty_port_operations textlcd_port_ops = {
	.activate = textlcd_port_activate,
	.shutdown = textlcd_port_shutdown,
};

static int textlcd_tty_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct textlcd_port *port = kzalloc(sizeof(*port), GFP_KERNEL);

	if (!port)
		return -ENOMEM;

	tty_port_init(&port->port);
	port->port.ops = &textlcd_port_ops;
	return tty_port_install(&port->port, driver, tty);
}

static void textlcd_tty_cleanup(struct tty_struct *tty)
{
	tty_port_destroy(tty->port);
	kfree(to_textlcd_port(tty->port));
}

static int textlcd_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void textlcd_tty_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

/* The tty layer leaves tcflow() and TIOCEXCL in force, which would shut out the next user. */
static void textlcd_tty_hangup(struct tty_struct *tty)
{
	spin_lock_irq(&tty->flow.lock);
	tty->flow.tco_stopped = false;
	tty->flow.stopped = false;
	spin_unlock_irq(&tty->flow.lock);
	clear_bit(TTY_EXCLUSIVE, &tty->flags);
	tty_port_hangup(tty->port);
}

/*
 * This sleeps, which tty_driver.h forbids for the sake of two kinds of caller. One is
 * the kernel's console, which this tty never is. The other is a line discipline such
 * as SLIP, whose bytes are dropped here. N_TTY holds a mutex around each call, and counts on
 * the virtual terminals' write sleeping in the same way.
 */
static tty_write_ssize_t textlcd_tty_write(struct tty_struct *tty, const u8 *bytes,
					   tty_write_size_t count)
{
	struct textlcd *lcd = to_textlcd_port(tty->port)->lcd;

	if (!tty->ldisc || tty->ldisc->ops->num != N_TTY)
		return count;
	/* With OPOST, write even when stopped: N_TTY saw room, and would drop a refused newline. */
	if (tty->flow.stopped && !O_OPOST(tty))
		return 0;
	if (!lcd || textlcd_lock(lcd))
		return -EIO;

	textlcd_terminal_write(lcd->terminal, &lcd->screen, bytes, count);
	textlcd_unlock_changed(lcd);
	return count;
}

/* Nothing is queued, so there is room unless tcflow() has stopped the output. */
static unsigned int textlcd_tty_write_room(struct tty_struct *tty)
{
	return tty->flow.stopped ? 0 : TEXTLCD_ATOMIC_WRITE;
}

static int textlcd_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	return size->ws_row == tty->winsize.ws_row && size->ws_col == tty->winsize.ws_col ?
	       0 : -EINVAL;
}

static const struct tty_operations textlcd_tty_ops = {
	.install = textlcd_tty_install,
	.cleanup = textlcd_tty_cleanup,
	.open = textlcd_tty_open,
	.close = textlcd_tty_close,
	.hangup = textlcd_tty_hangup,
	.write = textlcd_tty_write,
	.write_room = textlcd_tty_write_room,
	.resize = textlcd_tty_resize,
};

static void textlcd_tty_list(unsigned int number, struct textlcd *lcd)
{
	mutex_lock(&textlcd_displays_lock);
	if (number < ARRAY_SIZE(textlcd_displays))
		textlcd_displays[number] = lcd;
	mutex_unlock(&textlcd_displays_lock);
}

static void textlcd_tty_unregister(void *data)
{
	struct tty_driver *driver = textlcd_tty_driver;
	struct textlcd *lcd = data;
	struct tty_struct *tty;

	textlcd_tty_list(lcd->number, NULL);
	tty = tty_kopen_shared(MKDEV(driver->major, driver->minor_start + lcd->number));
	if (!IS_ERR_OR_NULL(tty)) {
		tty_vhangup(tty);
		tty_kref_put(tty);
	}
	tty_unregister_device(driver, lcd->number);
}

int textlcd_tty_register(struct textlcd *lcd, struct device *dev)
{
	struct device *node;

	/* First, as the tty may be opened as soon as it has a node. */
	textlcd_tty_list(lcd->number, lcd);
	node = tty_register_device(textlcd_tty_driver, lcd->number, dev);
	if (IS_ERR(node)) {
		textlcd_tty_list(lcd->number, NULL);
		return PTR_ERR(node);
	}
	return devm_add_action_or_reset(dev, textlcd_tty_unregister, lcd);
}

int textlcd_tty_init(void)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(ARRAY_SIZE(textlcd_displays), TTY_DRIVER_REAL_RAW |
				  TTY_DRIVER_DYNAMIC_DEV | TTY_DRIVER_RESET_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "textlcd";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &textlcd_tty_ops);

	ret = tty_register_driver(driver);
	if (ret)
		tty_driver_kref_put(driver);
	else
		textlcd_tty_driver = driver;
	return ret;
}

void textlcd_tty_exit(void)
{
	tty_unregister_driver(textlcd_tty_driver);
	tty_driver_kref_put(textlcd_tty_driver);
}

#endif
