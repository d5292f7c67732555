// SPDX-License-Identifier: GPL-2.0-only
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fcntl.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/poll.h>
#include <linux/sched.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/uio.h>

#include "chardev.h"
#include "ioctl.h"
#include "sysfs.h"

static DEFINE_IDA(textlcd_numbers);

/**
 * struct textlcd_file - an open file; under the display's lock
 * @lcd: its display
 * @stream: what it has written
 * @generation: the view's generation at the last read that copied the screen; 0 before any
 * @size: how many bytes @text has
 * @text: a copy of the screen, made at each read from the start; NULL before the first
 */
struct textlcd_file {
	struct textlcd *lcd;
	struct textlcd_stream stream;
	unsigned long generation;
	size_t size;
	u8 *text;
};

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(file->private_data, struct textlcd, misc);
	struct textlcd_file *handle = kzalloc(sizeof(*handle), GFP_KERNEL_ACCOUNT);

	if (!handle)
		return -ENOMEM;

	/* The misc core keeps this from racing with misc_deregister(). */
	kref_get(&lcd->refs);
	handle->lcd = lcd;
	handle->stream.opened_at = ktime_get();
	handle->stream.truncate = (file->f_mode & FMODE_WRITE) && (file->f_flags & O_TRUNC);
	file->private_data = handle;
	return 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *handle = file->private_data;
	struct textlcd *lcd = handle->lcd;

	mutex_lock(&lcd->lock);
	textlcd_catch_up(lcd);
	if (!lcd->gone && textlcd_stream_close(&handle->stream, &lcd->screen))
		textlcd_unlock_changed(lcd);
	else
		mutex_unlock(&lcd->lock);

	textlcd_put(lcd);
	kfree(handle->text);
	kfree(handle);
	return 0;
}

/* The bytes are copied first, so that a page fault never holds the lock. */
static int textlcd_write_piece(struct textlcd_file *handle, struct iov_iter *from, u8 *buffer,
			       size_t *written)
{
	size_t size = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE);
	struct textlcd *lcd = handle->lcd;
	size_t taken;
	int ret;

	if (fatal_signal_pending(current))
		return -EINTR;
	if (!copy_from_iter_full(buffer, size, from))
		return -EFAULT;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;
	taken = textlcd_write(lcd, &handle->stream, buffer, size);
	*written += taken;
	/* A short write cannot return an error, so make the retry of the rest get EMSGSIZE. */
	if (taken < size && *written)
		lcd->screen.cut_stream = &handle->stream;
	textlcd_unlock_changed(lcd);

	iov_iter_revert(from, size - taken);
	return taken < size ? -EMSGSIZE : 0;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *handle = iocb->ki_filp->private_data;
	size_t written = 0;
	u8 *buffer;
	int ret = 0;

	buffer = kmalloc(min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE), GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	while (!ret && iov_iter_count(from)) {
		if (written)
			cond_resched();
		ret = textlcd_write_piece(handle, from, buffer, &written);
	}
	kfree(buffer);
	if (!written)
		return ret;

	/* Only reads use the position, and the next should give the new screen from its start. */
	iocb->ki_pos = 0;
	if (iocb->ki_flags & IOCB_DSYNC)
		return textlcd_sync(handle->lcd, 0) ?: written;
	return written;
}

/* Under the lock, copies the screen for the file to read. */
static int textlcd_take_text(struct textlcd_file *handle)
{
	struct textlcd *lcd = handle->lcd;

	handle->text = handle->text ?: kmalloc(TEXTLCD_VIEW_TEXT_SIZE, GFP_KERNEL_ACCOUNT);
	if (!handle->text)
		return -ENOMEM;

	textlcd_refresh_view(lcd);
	handle->size = textlcd_view_to_text(&lcd->view, &lcd->screen, handle->text);
	return 0;
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct textlcd_file *handle = iocb->ki_filp->private_data;
	struct textlcd *lcd = handle->lcd;
	u8 text[TEXTLCD_VIEW_TEXT_SIZE];
	size_t size = 0, copied;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	/* A screen read in pieces is still one screen. */
	if (!iocb->ki_pos || !handle->size) {
		ret = textlcd_take_text(handle);
		if (ret) {
			mutex_unlock(&lcd->lock);
			return ret;
		}
		handle->generation = lcd->view.generation;
	}
	if (iocb->ki_pos < handle->size) {
		size = min3(handle->size - (size_t)iocb->ki_pos, iov_iter_count(to), sizeof(text));
		memcpy(text, handle->text + iocb->ki_pos, size);
	}
	mutex_unlock(&lcd->lock);

	copied = copy_to_iter(text, size, to);
	iocb->ki_pos += copied;
	return size && !copied ? -EFAULT : copied;
}

/* The position is only for reading, but most languages seek to the end in order to append. */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct textlcd_file *handle = file->private_data;
	size_t size;
	int ret;

	ret = textlcd_lock(handle->lcd);
	if (ret)
		return ret;
	if (whence != SEEK_SET && whence != SEEK_CUR && (file->f_mode & FMODE_READ))
		ret = textlcd_take_text(handle);
	size = handle->size;
	mutex_unlock(&handle->lcd->lock);
	return ret ?: generic_file_llseek_size(file, offset, whence, OFFSET_MAX, size);
}

static __poll_t textlcd_poll(struct file *file, poll_table *table)
{
	struct textlcd_file *handle = file->private_data;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;
	struct textlcd *lcd = handle->lcd;

	poll_wait(file, &lcd->changed, table);

	mutex_lock(&lcd->lock);
	if (lcd->gone) {
		events = EPOLLERR | EPOLLHUP;
	} else {
		textlcd_refresh_view(lcd);
		if (handle->generation != lcd->view.generation)
			events |= EPOLLIN | EPOLLRDNORM;
	}
	mutex_unlock(&lcd->lock);
	return events;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *handle = file->private_data;

	return textlcd_sync(handle->lcd, 0);
}

static long textlcd_file_ioctl(struct file *file, unsigned int request, unsigned long argument)
{
	struct textlcd_file *handle = file->private_data;

	return textlcd_ioctl(handle->lcd, &handle->stream, file->f_mode & FMODE_WRITE, request,
			     (void __user *)argument);
}

static const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.read_iter = textlcd_read_iter,
	.write_iter = textlcd_write_iter,
	.llseek = textlcd_llseek,
	.poll = textlcd_poll,
	.fsync = textlcd_fsync,
	.unlocked_ioctl = textlcd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static int textlcd_register_number(struct textlcd *lcd, struct device *dev)
{
	if (lcd->number)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%u", lcd->number);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));

	lcd->misc = (struct miscdevice){
		.minor = lcd->number ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &textlcd_fops,
		.parent = dev,
		.groups = textlcd_sysfs_groups,
	};
	return misc_register(&lcd->misc);
}

static void textlcd_chardev_unregister(void *data)
{
	struct textlcd *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&textlcd_numbers, lcd->number);
}

int textlcd_chardev_register(struct textlcd *lcd, struct device *dev)
{
	int ret;

	for (;; lcd->number++) {
		ret = ida_alloc_range(&textlcd_numbers, lcd->number, TEXTLCD_LAST_NUMBER,
				      GFP_KERNEL);
		if (ret < 0)
			return ret;

		lcd->number = ret;
		ret = textlcd_register_number(lcd, dev);
		if (!ret)
			break;

		ida_free(&textlcd_numbers, lcd->number);
		if (ret != -EBUSY && ret != -EEXIST)
			return ret;
		dev_notice(dev, "another driver has /dev/%s, taking the next name\n", lcd->name);
	}

	dev_info(dev, "%ux%u display at /dev/%s\n", lcd->screen.layout.columns,
		 lcd->screen.layout.rows, lcd->name);
	return devm_add_action_or_reset(dev, textlcd_chardev_unregister, lcd);
}
