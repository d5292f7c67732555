/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of a display that the interfaces and the worker thread share. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/bits.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "light.h"
#include "text/dialect.h"
#include "text/news.h"
#include "text/view.h"

/* What the worker can be asked for, besides showing the screen. */
#define TEXTLCD_REQUEST_RESYNC	BIT(0)	/* heal the display now */
#define TEXTLCD_REQUEST_READ	BIT(1)	/* fill in textlcd_mailbox.readback */
#define TEXTLCD_REQUEST_PAUSE	BIT(2)	/* afterwards, leave the hardware alone */
#define TEXTLCD_REQUEST_RESUME	BIT(3)	/* end that pause */

/**
 * struct textlcd_job - what the worker has been asked for
 * @ticket: goes up with each request, so that the caller can tell when its request is done
 * @requests: TEXTLCD_REQUEST_* bits
 */
struct textlcd_job {
	unsigned long ticket;
	unsigned int requests;
};

/**
 * struct textlcd_mailbox - what passes to and from the worker
 * @idle: where the worker sleeps
 * @kicked: something has changed since the worker last looked
 * @unreachable: the last use of the bus failed
 * @synced: woken when the worker has done a job
 * @next_job: what the worker is to do next
 * @done_ticket: the last ticket whose job is done
 * @readback: each controller's memory at the last good read; NULL if it cannot be read
 * @readback_failed: the controller did not answer the last read
 *
 * The display's lock guards the members from @next_job on.
 */
struct textlcd_mailbox {
	wait_queue_head_t idle;
	bool kicked;
	bool unreachable;
	wait_queue_head_t synced;
	struct textlcd_job next_job;
	unsigned long done_ticket;
	struct textlcd_memory *readback;
	bool readback_failed;
};

/**
 * struct textlcd - a display
 * @refs: one for the bound device and one for each open file or tty
 * @lock: guards @gone, @screen and @view; never held while using the bus
 * @gone: the device is unbound or shut down. Only this structure is left.
 * @screen: what users have written
 * @terminal: the state of its terminal, once that has been opened
 * @view: the part of @screen that was in sight when last looked at
 * @view_is_stale: @screen has changed since @view was made
 * @changed: woken when @view changes
 * @news: the screen's letters, kept to tell new text from a redraw for the backlight's timeout
 * @light: the backlight
 * @mailbox: requests to the worker, and its answers
 * @contrast_lock: held while the contrast setting and its PWM are changed together
 * @contrast: the PWM that sets the contrast, or NULL
 * @features: TEXTLCD_HAS_* bits
 * @model: the model of its controllers, for TEXTLCD_GET_INFO
 * @bus_width: how many data lines it has, for TEXTLCD_GET_INFO
 * @misc: the device node
 * @number: 0 for lcd, 1 for lcd1 and so on; before registration, the number to try first
 * @name: the name of the device node
 */
struct textlcd {
	struct kref refs;
	struct mutex lock;	/* see above */
	bool gone;
	struct textlcd_screen screen;
	struct textlcd_terminal *terminal;
	struct textlcd_view view;
	bool view_is_stale;
	wait_queue_head_t changed;
	struct textlcd_news *news;
	struct textlcd_light light;
	struct textlcd_mailbox mailbox;
	struct mutex contrast_lock;	/* see above */
	struct pwm_device *contrast;
	u32 features;
	enum textlcd_model model;
	u8 bus_width;
	struct miscdevice misc;
	u32 number;
	char name[16];
};

/* Returns a new display with one reference, which is put when @dev is unbound. */
struct textlcd *textlcd_alloc(struct device *dev);
/* Allocates the rows and the like, once the display's layout and features are known. */
int textlcd_alloc_screen(struct textlcd *lcd);
void textlcd_put(struct textlcd *lcd);

/* Takes the lock and calls textlcd_catch_up(). Fails if the display is gone, or on SIGKILL. */
int textlcd_lock(struct textlcd *lcd);
/* Under the lock, refreshes the view if it is stale. Call it before changing the screen again. */
void textlcd_catch_up(struct textlcd *lcd);
/* Drops the lock, and wakes the worker to show the changes that were made under the lock. */
void textlcd_unlock_changed(struct textlcd *lcd);
/* Asks the worker to show the screen now and do @requests. Returns the job's ticket. */
unsigned long textlcd_queue_job_and_unlock(struct textlcd *lcd, unsigned int requests);
bool textlcd_is_done(const struct textlcd *lcd, unsigned long ticket);
/* Under the lock, applies @bytes to the screen and the light. Returns how many were taken. */
size_t textlcd_write(struct textlcd *lcd, struct textlcd_stream *stream, const u8 *bytes,
		     size_t count);
/* Under the lock, brings the view and the backlight's timeout up to now, and returns that time. */
ktime_t textlcd_refresh_view(struct textlcd *lcd);

/* Makes the worker look at the screen again. May be called in any context. */
void textlcd_kick(struct textlcd *lcd);
/* Waits until the display shows the screen and @requests are done. Call it without the lock. */
int textlcd_sync(struct textlcd *lcd, unsigned int requests);

int textlcd_set_contrast(struct textlcd *lcd, u32 contrast);
/* Gives the contrast PWM its setting again. */
int textlcd_restore_contrast(struct textlcd *lcd);
/* Turns the contrast PWM to its lightest, without changing the setting. */
void textlcd_fade_contrast(struct textlcd *lcd);

#endif
