// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker takes the screen as it is at that moment and sends only the difference,
 * so a fast writer builds no queue. It heals the glass by putting the controllers
 * back in step and then sweeping through their memory, a piece at a time so that
 * writes get in between. act() does each state's work, and next_state() alone says
 * which state follows.
 */
#include <linux/array_size.h>
#include <linux/compiler.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/wait.h>

#include "hardware/trace.h"
#include "worker.h"

#define SWEEP_START	HD44780_CGRAM
#define SWEEP_END	HD44780_LOCATIONS
#define SWEEP_STRIDE	16

/**
 * struct textlcd_snapshot - what the worker copies from under the lock, besides the frame
 * @now: when the copy was made
 * @next_step: when the view next changes by itself, as when a marquee steps
 * @next_shade: when the backlight or the contrast PWM next needs attention
 * @shade: how the backlight is to look
 * @contrast: the setting
 * @refresh_ms: the setting
 * @two_lines: the screen is in two-line mode
 * @stepped: the previous snapshot's @next_step has come, so this frame shows that step
 */
struct textlcd_snapshot {
	ktime_t now;
	ktime_t next_step;
	ktime_t next_shade;
	struct textlcd_shade shade;
	u32 contrast;
	u32 refresh_ms;
	bool two_lines;
	bool stepped;
};

/* Composes the frame and fills in @snap. With @takes_job, also takes what has been asked for. */
static void take_snapshot(struct textlcd_worker *worker, struct textlcd_snapshot *snap,
			  bool takes_job)
{
	struct textlcd *lcd = worker->lcd;

	mutex_lock(&lcd->lock);
	if (takes_job) {
		/* Ordered before the reads below, so a change that they miss kicks again. */
		smp_store_mb(lcd->mailbox.kicked, false);
		worker->job = lcd->mailbox.next_job;
		lcd->mailbox.next_job.requests = 0;
	}

	snap->now = textlcd_refresh_view(lcd);
	snap->stepped = !ktime_before(snap->now, snap->next_step);
	snap->next_step = lcd->view.next_step;
	snap->next_shade = min_not_zero(textlcd_light_next_change(&lcd->light, snap->now),
					lcd->news->due);
	snap->shade.level = lcd->screen.dark ? 0 : textlcd_light_level(&lcd->light, snap->now);
	memcpy(snap->shade.tint, lcd->light.tint, sizeof(snap->shade.tint));
	snap->contrast = READ_ONCE(lcd->screen.settings.contrast);
	snap->refresh_ms = lcd->screen.settings.refresh_ms;
	snap->two_lines = lcd->screen.two_lines;
	textlcd_frame_compose(&worker->frame, &lcd->view, &lcd->screen);
	mutex_unlock(&lcd->lock);
}

static bool is_sweeping(const struct textlcd_worker *worker)
{
	return worker->sweep < SWEEP_END;
}

/* Sends the frame. The memory in @doubted is read and mended or, without reads, rewritten. */
static void send_frame(struct textlcd_worker *worker, struct textlcd_span doubted)
{
	struct textlcd_controller *ctl = worker->controller;
	struct textlcd_image *images = worker->frame.images;
	unsigned int chip;

	if (ctl->reads_work && doubted.start < doubted.end) {
		for (chip = 0; chip < textlcd_layout_chips(ctl->layout); chip++)
			textlcd_update_plan_read(&ctl->glass[chip], &images[chip], doubted);
		textlcd_controller_run(ctl);
		if (ctl->reads_work)
			doubted.end = doubted.start;
	}

	for (chip = 0; chip < textlcd_layout_chips(ctl->layout); chip++)
		textlcd_update_plan(&ctl->glass[chip], &images[chip], doubted);
	textlcd_controller_run(ctl);
}

static void send_frame_and_sweep(struct textlcd_worker *worker, const struct textlcd_snapshot *snap)
{
	struct textlcd_span piece = { .start = worker->sweep };

	piece.end = min_t(unsigned int, piece.start + SWEEP_STRIDE, SWEEP_END);
	worker->sweep = piece.end;
	textlcd_controller_set_contrast(worker->controller, snap->contrast);
	send_frame(worker, piece);
	/* Set the light with every piece, or a later bus error could leave it on in suspend. */
	textlcd_link_set_backlight(&worker->controller->link, snap->shade.level);
}

static void copy_memory(u8 *to, const u16 *from, unsigned int count)
{
	while (count--)
		to[count] = from[count] == TEXTLCD_NO_BYTE ? 0 : from[count];
}

/* Reads the controllers' memory into the mailbox, for TEXTLCD_READ_MEMORY. */
static void read_back(struct textlcd_worker *worker, const struct textlcd_snapshot *snap)
{
	struct textlcd_controller *ctl = worker->controller;
	struct textlcd_span whole = { SWEEP_START, SWEEP_END };
	u8 addresses[TEXTLCD_MAX_CHIPS] = {};
	struct textlcd *lcd = worker->lcd;
	struct textlcd_image all = {};
	unsigned int chip, i;
	bool answered;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		if (!textlcd_layout_has_address(ctl->layout, snap->two_lines, i))
			all.memory[HD44780_DDRAM + i] = TEXTLCD_NO_BYTE;

	/* If R/W is not really wired, the busy flag seems set, and any read would be a write. */
	for (chip = 0; chip < textlcd_layout_chips(ctl->layout); chip++)
		addresses[chip] = textlcd_controller_read_status(ctl, chip);
	answered = !((addresses[0] | addresses[1]) & HD44780_STATUS_BUSY);

	for (chip = 0; chip < textlcd_layout_chips(ctl->layout); chip++)
		textlcd_update_plan_read(&ctl->glass[chip], &all,
					 answered ? whole : (struct textlcd_span){});
	textlcd_controller_run(ctl);

	mutex_lock(&lcd->lock);
	/* A failure keeps the last good copy, which an earlier ioctl may not have fetched yet. */
	answered &= !ctl->link.error;
	lcd->mailbox.readback_failed = !answered;
	for (chip = 0; answered && chip < textlcd_layout_chips(ctl->layout); chip++) {
		struct textlcd_memory *memory = &lcd->mailbox.readback[chip];
		const u16 *found = ctl->glass[chip].memory;

		memory->controller = chip;
		memory->address = addresses[chip];
		copy_memory(memory->ddram, found + HD44780_DDRAM, sizeof(memory->ddram));
		copy_memory(memory->cgram, found + HD44780_CGRAM, sizeof(memory->cgram));
	}
	mutex_unlock(&lcd->lock);

	/* Puts the cursor back, and mends whatever was found wrong. */
	send_frame(worker, (struct textlcd_span){});
}

/* Starts the controllers afresh, or else puts them back in step and begins a sweep. */
static void set_up_controllers(struct textlcd_worker *worker, bool starts)
{
	struct textlcd_controller *ctl = worker->controller;

	worker->set_up_at = ktime_get();
	if (starts) {
		textlcd_controller_start(ctl, &worker->frame);
	} else {
		textlcd_controller_resync(ctl);
		worker->counters.resyncs++;
	}
	worker->sweep = starts ? SWEEP_END : SWEEP_START;

	/* The light may have lost its power along with the display. */
	if (!ctl->link.error)
		textlcd_backlight_forget(worker->backlight);
}

/* Sends what is still queued, and records whether the bus has failed since the last call. */
static void record_bus_result(struct textlcd_worker *worker, const struct textlcd_snapshot *snap)
{
	int error = textlcd_controller_flush(worker->controller);
	struct device *dev = worker->controller->dev;

	WRITE_ONCE(worker->lcd->mailbox.unreachable, error);
	if (error) {
		worker->counters.bus_errors++;
		textlcd_retry_failed(&worker->retry, dev, "display", error,
				     min_not_zero(snap->refresh_ms, TEXTLCD_LONGEST_RETRY_MS));
	} else if (!is_sweeping(worker)) {
		/* Count it as back only after a sweep: a bad wire lets a few bytes through. */
		textlcd_retry_succeeded(&worker->retry, dev, "display");
	}
}

static void set_light(struct textlcd_worker *worker, struct textlcd_snapshot *snap)
{
	ktime_t retry_at = textlcd_backlight_apply(worker->backlight, snap->shade);

	snap->next_shade = min(snap->next_shade, retry_at);
	/*
	 * The light may share an expander with the display, and gpio-leds reports no failure.
	 * If the expander has gone, the display's recovery will set the light again.
	 */
	if (worker->backlight->was_set && !worker->lcd->mailbox.unreachable) {
		textlcd_link_check(&worker->controller->link);
		record_bus_result(worker, snap);
	}
}

/*
 * Sees that the contrast PWM runs after the start or a resume, and until the display is gone.
 * Returns when to try it again, or KTIME_MAX.
 */
static ktime_t restart_contrast(struct textlcd_worker *worker)
{
	struct textlcd_retry *retry = &worker->contrast_retry;
	bool is_due = retry->interval_ms && !ktime_before(ktime_get(), retry->at);

	if (READ_ONCE(worker->lcd->gone))
		return KTIME_MAX;
	if (is_due || (worker->job.requests & TEXTLCD_REQUEST_RESUME))
		textlcd_retry_record(retry, worker->controller->dev, "contrast PWM",
				     textlcd_restore_contrast(worker->lcd));
	return retry->interval_ms ? retry->at : KTIME_MAX;
}

static void finish_job(struct textlcd_worker *worker)
{
	struct textlcd_mailbox *box = &worker->lcd->mailbox;

	if (worker->job.ticket == box->done_ticket)
		return;

	mutex_lock(&worker->lcd->lock);
	/* Record the failure now: a retry may clear box->unreachable before the caller wakes. */
	if (worker->job.requests & TEXTLCD_REQUEST_READ)
		box->readback_failed |= box->unreachable;
	WRITE_ONCE(box->done_ticket, worker->job.ticket);
	mutex_unlock(&worker->lcd->lock);
	wake_up_all(&box->synced);
}

/* When the next periodic heal is to begin, or the one under way is to go on. */
static ktime_t heal_due_at(const struct textlcd_worker *worker, const struct textlcd_snapshot *snap)
{
	ktime_t due = ktime_add_ms(worker->set_up_at, snap->refresh_ms);
	/* Expect a heal to take up to 1.5 times as long as the last one did. */
	ktime_t took = worker->controller->setup_time;
	ktime_t over = ktime_add(max(due, snap->now), took + (took >> 1));

	if (is_sweeping(worker))
		return snap->now;
	if (!snap->refresh_ms)
		return KTIME_MAX;
	/* A heal that would delay a marquee's step waits until just after that step. */
	if (ktime_after(over, snap->next_step) && !(snap->stepped && due <= snap->now))
		return max(due, snap->next_step);
	return due;
}

/* Sleeps until it is kicked or @deadline comes, and then takes the next job and snapshot. */
static void await_job(struct textlcd_worker *worker, struct textlcd_snapshot *snap,
		      ktime_t deadline)
{
	struct textlcd_mailbox *box = &worker->lcd->mailbox;
	DEFINE_WAIT(wait);

	textlcd_pace_rest(&worker->pace, worker->controller->link.bus);
	if (ktime_after(deadline, snap->now)) {
		prepare_to_wait(&box->idle, &wait, TASK_IDLE);
		if (!READ_ONCE(box->kicked) && !kthread_should_stop())
			schedule_hrtimeout(deadline == KTIME_MAX ? NULL : &deadline,
					   HRTIMER_MODE_ABS);
		finish_wait(&box->idle, &wait);
		worker->counters.wakeups++;
	}
	take_snapshot(worker, snap, true);
}

static void act(struct textlcd_worker *worker, struct textlcd_snapshot *snap)
{
	struct textlcd_controller *ctl = worker->controller;
	ktime_t next_change = min(snap->next_step, snap->next_shade);

	switch (worker->state) {
	case TEXTLCD_PAUSED:
		finish_job(worker);
		await_job(worker, snap, KTIME_MAX);
		break;
	case TEXTLCD_UNREACHABLE:
		await_job(worker, snap, min(next_change, worker->retry.at));
		break;
	case TEXTLCD_IDLE:
		await_job(worker, snap, min(next_change, heal_due_at(worker, snap)));
		break;
	case TEXTLCD_POWERING_UP:
		textlcd_controller_power_up(ctl);
		break;
	case TEXTLCD_SETTING_UP:
		textlcd_controller_set_contrast(ctl, snap->contrast);
		/* A fault may have changed the chip's ROM, and only a start selects it again. */
		set_up_controllers(worker, ctl->model->selects_rom ||
				   textlcd_controller_must_start(ctl, &worker->frame));
		break;
	case TEXTLCD_RESTORING:
		send_frame_and_sweep(worker, snap);
		textlcd_link_flush(&ctl->link);
		textlcd_pace_rest(&worker->pace, ctl->link.bus);
		take_snapshot(worker, snap, false);
		break;
	case TEXTLCD_UPDATING:
		send_frame_and_sweep(worker, snap);
		if (worker->job.requests & TEXTLCD_REQUEST_READ)
			read_back(worker, snap);
		record_bus_result(worker, snap);
		break;
	case TEXTLCD_FINISHING:
		/* Around a pause, every output is tried at once, even one that has just failed. */
		if (worker->job.requests & (TEXTLCD_REQUEST_PAUSE | TEXTLCD_REQUEST_RESUME))
			textlcd_backlight_forget(worker->backlight);
		snap->next_shade = min(snap->next_shade, restart_contrast(worker));
		set_light(worker, snap);
		finish_job(worker);
		break;
	case TEXTLCD_HEALING:
		set_up_controllers(worker, false);
		/* An error left in the link would fail the next job without a try. */
		record_bus_result(worker, snap);
		break;
	}
}

static enum textlcd_state next_state(const struct textlcd_worker *worker,
				     const struct textlcd_snapshot *snap)
{
	bool must_start = textlcd_controller_must_start(worker->controller, &worker->frame);
	bool resync = worker->job.requests & TEXTLCD_REQUEST_RESYNC;
	bool resume = worker->job.requests & TEXTLCD_REQUEST_RESUME;
	bool pause = worker->job.requests & TEXTLCD_REQUEST_PAUSE;
	bool unreachable = worker->lcd->mailbox.unreachable;

	switch (worker->state) {
	case TEXTLCD_PAUSED:
		return resume ? TEXTLCD_POWERING_UP : TEXTLCD_PAUSED;
	case TEXTLCD_UNREACHABLE:
		return resync || pause || snap->now >= worker->retry.at ? TEXTLCD_POWERING_UP :
									   TEXTLCD_FINISHING;
	case TEXTLCD_IDLE:
		if (resync || must_start)
			return TEXTLCD_SETTING_UP;
		/* A pause must not leave a heal half done. */
		return pause && is_sweeping(worker) ? TEXTLCD_RESTORING : TEXTLCD_UPDATING;
	case TEXTLCD_POWERING_UP:
		return TEXTLCD_SETTING_UP;
	case TEXTLCD_SETTING_UP:
	case TEXTLCD_RESTORING:
		/* After a bus error the update sends nothing, and only records that error. */
		if (worker->controller->link.error)
			return TEXTLCD_UPDATING;
		if (must_start)
			return TEXTLCD_SETTING_UP;
		return is_sweeping(worker) ? TEXTLCD_RESTORING : TEXTLCD_UPDATING;
	case TEXTLCD_UPDATING:
		return TEXTLCD_FINISHING;
	case TEXTLCD_FINISHING:
		if (pause)
			return TEXTLCD_PAUSED;
		if (!unreachable && !is_sweeping(worker) && snap->now >= heal_due_at(worker, snap))
			return TEXTLCD_HEALING;
		break;
	case TEXTLCD_HEALING:
		break;
	}
	return unreachable ? TEXTLCD_UNREACHABLE : TEXTLCD_IDLE;
}

static const char *state_name(enum textlcd_state state)
{
	/* In the order of their enum. */
	static const char * const names[] = {
		"paused", "unreachable", "idle", "powering_up", "setting_up", "restoring",
		"updating", "finishing", "healing",
	};

	return state < ARRAY_SIZE(names) ? names[state] : "?";
}

static int textlcd_worker_main(void *data)
{
	struct textlcd_snapshot snap = { .next_step = KTIME_MAX };
	struct textlcd_worker *worker = data;

	textlcd_pace_begin(worker->controller->link.bus);
	while (!kthread_should_stop()) {
		enum textlcd_state old = worker->state;

		act(worker, &snap);
		worker->state = next_state(worker, &snap);
		if (worker->state != old)
			trace_textlcd_state(state_name(worker->state));
	}
	return 0;
}

int textlcd_worker_start(struct textlcd_worker *worker)
{
	struct device *dev = worker->controller->dev;

	/* Each display has its own thread, so that one slow bus holds up no other display. */
	worker->task = kthread_run(textlcd_worker_main, worker, "textlcd/%s", dev_name(dev));
	if (IS_ERR(worker->task))
		return PTR_ERR(worker->task);
	textlcd_worker_resume(worker);
	return 0;
}

void textlcd_worker_stop(struct textlcd_worker *worker)
{
	/* Finish with the bus first: kthread_stop() sends a signal, which fails some transfers. */
	textlcd_worker_pause(worker, false);
	kthread_stop(worker->task);
	worker->task = NULL;
}

void textlcd_worker_pause(struct textlcd_worker *worker, bool darken)
{
	struct textlcd *lcd = worker->lcd;
	unsigned long ticket;

	mutex_lock(&lcd->lock);
	lcd->screen.dark |= darken;
	ticket = textlcd_queue_job_and_unlock(lcd, TEXTLCD_REQUEST_PAUSE);
	wait_event(lcd->mailbox.synced, textlcd_is_done(lcd, ticket));
}

void textlcd_worker_resume(struct textlcd_worker *worker)
{
	mutex_lock(&worker->lcd->lock);
	worker->lcd->screen.dark = false;
	textlcd_queue_job_and_unlock(worker->lcd, TEXTLCD_REQUEST_RESUME);
}
