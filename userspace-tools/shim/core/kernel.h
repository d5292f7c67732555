/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel, as far as display.c, light.c and ioctl.c need it: with one thread, and no bus. */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <errno.h>
#include <linux/limits.h>
#include <linux/types.h>
#include <stdlib.h>
#include <string.h>

typedef s64 ktime_t;
typedef int wait_queue_head_t;
struct kref { int count; };
struct mutex { int unused; };
struct device;
struct pwm_device;

/* The simulator, or the walk, has the clock, and stands in for the worker. */
ktime_t ktime_get(void);
int run_worker(void);

#define __user
#define KTIME_MAX			S64_MAX
#define ktime_add_ms(time, ms)		((time) + (ms) * 1000000LL)
#define ktime_before(time, other)	((time) < (other))
#define READ_ONCE(place)		(place)
#define WRITE_ONCE(place, value)	((place) = (value))
#define xchg(place, value)		__atomic_exchange_n(place, value, __ATOMIC_RELAXED)
#define container_of(at, type, member)	((type *)((char *)(at) - offsetof(type, member)))

#define kcalloc(count, size, flags)	calloc(count, size)
#define kmalloc(size, flags)		malloc(size)
#define kzalloc(size, flags)		calloc(1, size)
#define kfree(memory)			free(memory)
#define kref_init(refs)			((refs)->count = 1)
#define kref_get(refs)			((refs)->count++)
#define kref_put(refs, release)		(--(refs)->count ? (void)0 : (release)(refs))
#define devm_add_action_or_reset(dev, action, data)	((void)(dev), (void)(action), 0)

#define mutex_init(lock)		((void)(lock))
#define mutex_destroy(lock)		((void)(lock))
#define mutex_lock(lock)		((void)(lock))
#define mutex_lock_killable(lock)	((void)(lock), 0)
#define mutex_unlock(lock)		((void)(lock))
#define lockdep_assert_held(lock)	((void)(lock))
#define init_waitqueue_head(queue)	((void)(queue))
#define wake_up(queue)			((void)(queue))
#define wake_up_interruptible_all(queue)	((void)(queue))
#define wait_event_killable(queue, condition)	(run_worker() ?: !(condition))

#define copy_from_user(to, from, size)	(memcpy(to, from, size), 0)
#define copy_to_user(to, from, size)	(memcpy(to, from, size), 0)

static inline const void *memchr_inv(const void *memory, int value, size_t size)
{
	for (const u8 *byte = memory; size; size--, byte++)
		if (*byte != value)
			return byte;
	return NULL;
}

#endif
