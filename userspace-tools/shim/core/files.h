/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's files, as far as chardev.c needs them. Its caller uses the operations directly. */
#ifndef SHIM_FILES_H
#define SHIM_FILES_H

#include <fcntl.h>
#include <linux/minmax.h>
#include <poll.h>
#include <unistd.h>

#include "sysfs.h"

enum { FMODE_READ = 1, FMODE_WRITE = 2, IOCB_DSYNC = 1, LCD_MINOR = 156, MISC_DYNAMIC_MINOR = 255 };
enum { EPOLLIN = POLLIN, EPOLLOUT = POLLOUT, EPOLLERR = POLLERR, EPOLLHUP = POLLHUP };
enum { EPOLLRDNORM = EPOLLIN, EPOLLWRNORM = EPOLLOUT };

typedef void poll_table;
struct inode;

struct file {
	void *private_data;
	unsigned int f_mode, f_flags;
};

struct kiocb {
	struct file *ki_filp;
	loff_t ki_pos;
	int ki_flags;
};

struct iov_iter {
	u8 *at;
	size_t count;
};

struct file_operations {
	void *owner, *compat_ioctl;
	int (*open)(struct inode *inode, struct file *file);
	int (*release)(struct inode *inode, struct file *file);
	ssize_t (*read_iter)(struct kiocb *iocb, struct iov_iter *to);
	ssize_t (*write_iter)(struct kiocb *iocb, struct iov_iter *from);
	loff_t (*llseek)(struct file *file, loff_t offset, int whence);
	__poll_t (*poll)(struct file *file, poll_table *table);
	int (*fsync)(struct file *file, loff_t start, loff_t end, int datasync);
	long (*unlocked_ioctl)(struct file *file, unsigned int request, unsigned long argument);
};

struct miscdevice {
	int minor;
	const char *name;
	const struct file_operations *fops;
	struct device *parent;
	const struct attribute_group **groups;
};

#define THIS_MODULE				NULL
#define compat_ptr_ioctl			NULL
#define misc_register(misc)			0
#define misc_deregister(misc)			((void)(misc))
#define DEFINE_IDA(name)			int name
#define ida_alloc_range(ida, least, most, flags)	((void)(ida), (int)(least))
#define ida_free(ida, number)			((void)(ida))
#define fatal_signal_pending(task)		false
#define cond_resched()				((void)0)
#define poll_wait(file, queue, table)		((void)(queue))
#define generic_file_llseek_size(file, offset, whence, most, size)	((void)(size), -ESPIPE)
#define min3(a, b, c)				min(min(a, b), c)
#define iov_iter_count(iter)			((iter)->count)

static inline void iov_iter_revert(struct iov_iter *iter, ssize_t size)
{
	iter->at -= size;
	iter->count += size;
}

static inline bool copy_from_iter_full(void *to, size_t size, struct iov_iter *iter)
{
	memcpy(to, iter->at, size);
	iov_iter_revert(iter, -(ssize_t)size);
	return true;
}

static inline size_t copy_to_iter(const void *from, size_t size, struct iov_iter *iter)
{
	memcpy(iter->at, from, size);
	iov_iter_revert(iter, -(ssize_t)size);
	return size;
}

#endif
