// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each request against a bus error in each of the worker's states. The access that
 * fails stalls first, which holds the worker in that state while the request is made.
 */
#include "guest.h"

#define STALL_MS	1000
/* Long enough for the latest retry here, a power-on wait and a whole sweep. */
#define RECOVERY_MS	2500

#define BACKPACK	"i2c-16x2"
#define READABLE	"i2c-reads"
#define OLED		"us2066-16x2"

/* The display under test, and what it should come to show. */
static struct {
	int lcd;
	bool is_oled;
	const char *words;
	char degree;		/* the ROM's code for that sign */
	bool lit;
	enum us2066_rom rom;
} shown;

static void begin(const char *wiring)
{
	shown.lcd = attach(wiring);
	shown.is_oled = !strcmp(wiring, OLED);
	shown.words = "first";
	shown.degree = shown.is_oled ? '\x80' : '\xdf';
	shown.lit = true;
	shown.rom = US2066_ROM_A;
	/* No periodic heal may make up for a request that was dropped. */
	set_attribute("refresh_ms", "0");
	put(shown.lcd, "\ffirst°");
	CHECK_OK(fsync(shown.lcd));
	kernel_log_clear();
	panel_mark();
}

static void end(void)
{
	close(shown.lcd);
	detach();
	CHECK(!panel_state().fault_pending);
	CHECK_EQ(panel_state().breaches[BREACH_WHILE_SUSPENDED], 0);
	panel_forgive();
}

static void write_words(const char *words)
{
	shown.words = words;
	put(shown.lcd, text_of("\r%s", words));
}

static void check_text(void)
{
	CHECK_GLASS(text_of("%s%c", shown.words, shown.degree));
	if (shown.is_oled)
		CHECK_EQ(panel_state().chips[0].oled.rom, shown.rom);
}

static void check_recovers(void)
{
	sleep_ms(RECOVERY_MS);
	check_text();
	CHECK(shown.is_oled || panel_state().light == shown.lit);
	CHECK_STR(read_file(attribute_path("status")), "ok");
}

/* The requests. Each checks that it is served or, with @fails, that it ends as the manual says. */

static void check_result(int result, bool fails)
{
	CHECK_ERRNO(result, fails ? EIO : 0);
	if (!fails)
		check_text();
	check_recovers();
}

static void update(bool fails)
{
	write_words("LATER");
	check_result(fsync(shown.lcd), fails);
}

static void resync(bool fails)
{
	struct panel_state state = panel_state();

	/* A plain update would not find this. */
	state.chips[0].ddram[10] = '#';
	panel_set_chips(state.chips);
	check_result(ioctl(shown.lcd, TEXTLCD_RESYNC), fails);
}

static void read_memory(bool fails)
{
	struct textlcd_memory memory = {};

	check_result(ioctl(shown.lcd, TEXTLCD_READ_MEMORY, &memory), fails);
	CHECK(fails || !memcmp(memory.ddram, shown.words, strlen(shown.words)));
}

static void change_rom(bool fails)
{
	set_attribute("rom", shown.is_oled ? "st7032" : "a02");
	shown.degree = shown.is_oled ? '\xdf' : '\xb0';
	shown.rom = US2066_ROM_C;
	check_result(fsync(shown.lcd), fails);
}

/* Since the mark, through resume's power-on wait. An OLED's start is dark too, but has no rest. */
static bool was_left_dark(void)
{
	int64_t dark_since = INT64_MAX;
	struct replay replay;

	for (replay_start(&replay); replay_step(&replay);) {
		if (replay.event.ns - 30 * MS >= dark_since)
			return true;
		dark_since = replay.chips[0].display ? INT64_MAX : replay.event.ns;
	}
	return false;
}

static void suspend(bool fails)
{
	bool was_lit = panel_state().light;

	if (!shown.lit)
		put(shown.lcd, "\033[L+");
	shown.lit = true;
	panel_mark();
	suspend_and_resume();
	check_recovers();
	if (fails) {
		CHECK_CONTAINS(kernel_log(), "display unreachable");
	} else {
		CHECK(was_left_dark());
		CHECK(shown.is_oled || panel_state().counts.light_changes == 1U + was_lit);
	}
}

static void unbind(bool fails)
{
	detach();
	if (fails) {
		CHECK_CONTAINS(kernel_log(), "display unreachable");
	} else {
		CHECK_EQ(look()->cells[0][0].kind, CELL_OFF);
		CHECK(shown.is_oled || !panel_state().light);
	}
}

/* These try the bus at once. The others fail for as long as the next retry is awaited. */
static bool tries_at_once(void (*request)(bool))
{
	return request == resync || request == suspend || request == unbind;
}

/* The work in which an error strikes. */

static void arm_error(int after_pulses, int stall_ms)
{
	panel_mark();
	panel_arm_fault((struct panel_fault){
		.type = FAULT_BUS_ERROR, .after_pulses = after_pulses, .stall_ms = stall_ms,
	});
}

static void await_fault(void)
{
	for (int i = 0; panel_state().fault_pending; i++) {
		CHECK_RANGE(i, 0, 100);
		sleep_ms(20);
	}
}

/* Fails @count times, each of which doubles the wait for the next retry. */
static void become_unreachable(int count)
{
	while (count--) {
		arm_error(0, 0);
		CHECK_ERRNO(ioctl(shown.lcd, TEXTLCD_RESYNC), EIO);
	}
}

static void start_update(void)
{
	write_words("other");
}

static void start_resync(void)
{
	/* This also clears the screen. */
	put(shown.lcd, "\033[LIfirst°");
}

static void start_heal(void)
{
	set_attribute("refresh_ms", "100");
	await_fault();
	set_attribute("refresh_ms", "0");
}

static void start_light(void)
{
	shown.lit = false;
	put(shown.lcd, "\033[L-");
}

/**
 * struct scene - an error in work that began before the request
 * @name: the worker's state
 * @start: sets that work off; NULL for a retry
 * @pulses: after how many the error strikes
 * @resyncs: how many the work has completed by then
 * @in_memory: it has come as far as reading or writing memory
 */
static const struct scene {
	const char *name;
	void (*start)(void);
	int pulses;
	int resyncs;
	bool in_memory;
} scenes[] = {
	{ "powering up", NULL, 0, 0, false },
	{ "setting up", start_resync, 3, 0, false },
	{ "restoring", start_resync, 45, 1, true },
	{ "updating", start_update, 5, 0, true },
	{ "finishing", start_light, 0, 0, false },
	{ "healing", start_heal, 3, 0, false },
	{ "sweeping after a heal", start_heal, 45, 1, true },
	{ "resuming", suspend_and_resume, 5, 0, false },
};

static void check_error_in_earlier_work(void (*request)(bool), const struct scene *scene)
{
	bool in_light = scene->start == start_light;
	long resyncs, errors;
	int64_t struck_at;

	if (!scene->start)
		become_unreachable(3);
	resyncs = counter("resyncs");
	errors = counter("bus_errors");
	arm_error(scene->pulses, STALL_MS);
	if (scene->start)
		scene->start();
	await_fault();
	struck_at = now_ns();

	CHECK_EQ(panel_state().counts.pulses, scene->pulses);
	CHECK_EQ(counter("resyncs") - resyncs, scene->resyncs);
	CHECK_EQ(count_events(EVENT_READ, -1) || count_events(EVENT_WRITE, -1), scene->in_memory);
	CHECK(scene->start != suspend_and_resume || was_left_dark());
	/* The worker has yet to learn of it. */
	CHECK_EQ(counter("bus_errors"), errors);

	request(!in_light && !tries_at_once(request));
	CHECK_RANGE((now_ns() - struck_at) / MS, STALL_MS / 2, STALL_MS + 2 * RECOVERY_MS);
	CHECK_EQ(count_in(kernel_log(), "display unreachable"), !in_light);
	CHECK_EQ(count_in(kernel_log(), "unreachable"), 1);
	if (request != unbind)
		CHECK_EQ(counter("bus_errors") - errors, !in_light);
}

/* @wiring, or another if that never uses its bus in the scene's state. */
static const char *wiring_for(const struct scene *scene, const char *wiring)
{
	/* Only a light with a line or a chip of its own is set in that state. */
	if (scene->start == start_light)
		return strcmp(wiring, READABLE) ? "grove-rgb" : "reads4-20x4";
	/* The OLED is started afresh instead, and has nothing to restore. */
	if (scene->start == start_resync && scene->in_memory && !strcmp(wiring, OLED))
		return BACKPACK;
	return wiring;
}

static void check_request(void (*request)(bool), const char *wiring)
{
	for (const struct scene *scene = scenes; scene < scenes + COUNT(scenes); scene++) {
		if (scene->start == suspend_and_resume && !can_suspend())
			continue;
		test_case("%s, %s", wiring_for(scene, wiring), scene->name);
		begin(wiring_for(scene, wiring));
		check_error_in_earlier_work(request, scene);
		end();
	}

	/* The bus answers again, but the next retry is 1.6 s away. */
	test_case("%s, unreachable", wiring);
	begin(wiring);
	become_unreachable(5);
	request(!tries_at_once(request));
	end();

	/* An idle worker leaves the bus alone, so the error strikes the request's own work. */
	test_case("%s, idle", wiring);
	begin(wiring);
	arm_error(0, 0);
	request(true);
	end();
}

TEST(request_for_an_update_meets_a_bus_error_in_each_state)
{
	check_request(update, BACKPACK);
}

TEST(request_for_a_resync_meets_a_bus_error_in_each_state)
{
	check_request(resync, BACKPACK);
}

TEST(request_for_a_read_meets_a_bus_error_in_each_state)
{
	check_request(read_memory, READABLE);
}

TEST(request_for_another_rom_meets_a_bus_error_in_each_state)
{
	check_request(change_rom, OLED);
}

TEST(request_to_suspend_meets_a_bus_error_in_each_state)
{
	check_request(suspend, BACKPACK);
}

TEST(request_to_unbind_meets_a_bus_error_in_each_state)
{
	check_request(unbind, BACKPACK);
	check_request(unbind, OLED);
}

TEST(request_that_fails_late_in_its_own_work_says_so_and_is_made_good)
{
	static const struct {
		const char *name, *wiring;
		void (*request)(bool);
		int pulses;
	} cases[] = {
		{ "an update", BACKPACK, update, 7 },
		{ "a resync's set-up", BACKPACK, resync, 3 },
		{ "a resync's sweep", BACKPACK, resync, 45 },
		{ "a read", READABLE, read_memory, 45 },
		{ "the selection of a ROM", OLED, change_rom, 32 },
		{ "the redraw after it", OLED, change_rom, 40 },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		test_case("%s", cases[i].name);
		begin(cases[i].wiring);
		arm_error(cases[i].pulses, 0);
		cases[i].request(true);
		CHECK_EQ(counter("bus_errors"), 1);
		end();
	}
}

/* A pause takes over the sweep of a heal, and the error strikes well after its first piece. */
static void check_error_in_rest_of_heal(void (*request)(bool))
{
	begin(READABLE);
	panel_arm_fault((struct panel_fault){ .after_pulses = 3, .stall_ms = STALL_MS });
	start_heal();
	arm_error(120, 0);
	request(false);
	CHECK_CONTAINS(kernel_log(), "display unreachable");
	end();
}

TEST(request_to_suspend_darkens_the_display_though_the_rest_of_a_heal_fails)
{
	check_error_in_rest_of_heal(suspend);
}

TEST(request_to_unbind_darkens_the_display_though_the_rest_of_a_heal_fails)
{
	check_error_in_rest_of_heal(unbind);
}
