// SPDX-License-Identifier: GPL-2.0-only
/* A call of lcdctl that is refused says why, and changes nothing. */
#include "command.h"

#define SAMPLES "/project/tests/fuzz/seeds/"

struct refusal {
	const char *arguments, *reason;
};

static const struct refusal bad_input[] = {
	{ "frobnicate", "there is no command 'frobnicate'" },
	{ "print -x", "put -- before text" },
	{ "print -r 2 x", "the row must be a whole number from 0 to 1, not '2'" },
	{ "print --row", "--row needs a value" },
	{ "print -e 'a\\q'", "'\\q' is not an escape" },
	{ "print -f /nowhere", "cannot read /nowhere: No such file" },
	{ "print -f /bin/bench", "/bin/bench: line 1" },
	{ "print -f /tmp/polish",
	  "/tmp/polish: line 2 is not valid utf-8; name the encoding with --encoding" },
	{ "messages -1 /tmp/polish", "line 2 is not valid utf-8; name the encoding with --encoding" },
	{ "print -f /tmp/cut", "line 1 is not valid utf-8" },
	{ "print -f /tmp/utf-16", "line 1 has the control code 0x00; remove it, or name the encoding" },
	{ "glyph 0 -f /tmp/utf-16", "with --encoding" },
	{ "glyph 0 -f /tmp/polish", "line 2 is not valid text; name the encoding with --encoding" },
	{ "print -f " SAMPLES "lcdctl-text/utf-16.txt", "line 1 is not valid utf-8; name the encoding" },
	{ "print -E utf-16be -f " SAMPLES "lcdctl-text/utf-16.txt", "line 1 is not valid utf-16be" },
	{ "print -E utf-9 x", "there is no encoding 'utf-9'; 'iconv -l' lists them" },
	{ "print -E '' -f /tmp/escape", "must be a name from 'iconv -l', not ''" },
	{ "print -E utf-8//IGNORE -f /tmp/polish", "must be a name from 'iconv -l'" },
	{ "print -F -E //TRANSLIT -f /tmp/escape", "must be a name from 'iconv -l'" },
	{ "print -f /tmp/huge", "/tmp/huge is over 1 MiB" },
	{ "print $(printf %01025d 0)", "a row holds 1024 characters at most" },
	{ "print --align middle x", "left, center or right, not 'middle'" },
	{ "print --follow x", "--follow takes no text" },
	{ "print --follow -f /nowhere", "cannot read /nowhere: No such file" },
	{ "glyph -f " SAMPLES "lcdctl-shapes/drawn.txt", "give the first SLOT" },
	{ "backlight '#ff00'", "a colour (red, green" },
	{ "clear now", "too many arguments" },
	{ "cursor 1", "too few arguments" },
	{ "cursor -s fat", "none, underline, blink or both, not 'fat'" },
	{ "glyph 8", "from 0 to 7" },
	{ "glyph 0", "slot 0 is not defined" },
	{ "glyph 0 1 2 3", "ends after 3 of its 8 rows" },
	{ "glyph 7 000a1f1f0e040000 000a1f1f0e040000", "2 glyphs do not fit in slots 7 to 7" },
	{ "contrast 101", "from 0 to 100" },
	{ "scroll -o clip -s 5", "scroll_step_ms, unless 0, must be" },
	{ "set rom a01", "a00, a02, cyrillic, raw, st7066-0b, ks0073 or st7032" },
	{ "backlight dim", "on, off or flash" },
	{ "bar nan", "a number from 0 to 100" },
	{ "big 12:34:56", "needs 20 columns, and there are 16" },
	{ "big '12:34 now'", "needs 17 columns" },
	{ "messages /dev/null", "has no message" },
	{ "test sound", "the part must be text, cursor" },
	{ "print -e $(printf %01025d 0)", "a row holds 1024 characters at most" },
	{ "print -c 9 $(printf %01020d 0)", "a row holds 1024 characters at most" },
	{ "print $(printf %0400d 0 | sed s/0/…/g)", "a row holds 1024 characters at most" },
	{ "messages -1 -e /tmp/long", "a row holds 1024 characters at most" },
	{ "messages -1 -e /tmp/escape", "'\\q' is not an escape" },
	{ "backlight --timeout 2000 dim", "on, off or flash" },
	{ "backlight --timeout 2000 101", "from 0 to 100" },
	{ "backlight --timeout 5 off", "from 1000 to 86400000" },
	{ "cursor -s blink 9 9", "from 0 to 1" },
	{ "glyph --release 1 2", "too many arguments" },
	{ "test -p 0 text sound", "the part must be text, cursor" },
	{ "bar - </tmp/escape", "no line of standard input was a percentage" },
	{ "show now", "too many arguments" },
	{ "info --yaml", "has no option --yaml" },
	{ "resync now", "too many arguments" },
	{ "doctor who", "too many arguments" },
};

/* The settings, the screen, its cursor and the glyphs, after any wait for a redraw. */
static const char *describe_display(void)
{
	sleep_ms(300);
	CHECK_EQ(shell("lcdctl info; lcdctl show; lcdctl cursor; lcdctl glyph"), 0);
	return shell_output();
}

static void check_refusals(int status, const struct refusal *refusals, size_t count)
{
	char *before = strdup(describe_display());

	panel_mark();
	for (const struct refusal *one = refusals; one < refusals + count; one++) {
		check_says(text_of("lcdctl %s", one->arguments), status, one->reason);
		CHECK_STR(describe_display(), before);
		CHECK_EQ(panel_state().counts.events + panel_state().counts.light_changes, 0);
	}
	free(before);
}

static void attach_in_use(const char *wiring)
{
	define_glyph(attach(wiring), 1, 1);
	set_attribute("refresh_ms", "0");
	check_shows("lcdctl print -n kept", "kept");
}

TEST(lcdctl_refuses_bad_input_with_its_cause_and_changes_nothing)
{
	attach_in_use("gpio4-16x2");
	CHECK_EQ(shell("printf 'first\\n%01025d\\n' 0 >/tmp/long;"
		       "printf 'first\\n\\\\q\\n' >/tmp/escape;"
		       "printf '\\nZa\\277\\363\\263\\346\\n' >/tmp/polish;"
		       "printf 'cut \\342\\202' >/tmp/cut; printf '#\\0 \\0a\\0' >/tmp/utf-16;"
		       "seq 200000 >/tmp/huge"), 0);
	check_refusals(2, bad_input, COUNT(bad_input));
}

TEST(lcdctl_has_a_refusal_tried_for_every_command)
{
	char *names;
	int count = 0;

	CHECK_EQ(shell("lcdctl --help | sed -n 's/^  \\([a-z][a-z]*\\) .*/\\1/p'"), 0);
	names = strdup(shell_output());
	for (char *name = strtok(names, "\n"); name; name = strtok(NULL, "\n"), count++) {
		bool is_tried = false;

		test_case("%s", name);
		for (size_t i = 0; i < COUNT(bad_input); i++)
			is_tried |= !strncmp(bad_input[i].arguments, text_of("%s ", name), strlen(name) + 1);
		CHECK(is_tried);
	}
	CHECK(count >= 16);
	free(names);
}

TEST(lcdctl_refuses_what_the_wiring_or_settings_rule_out_and_changes_nothing)
{
	static const struct refusal refusals[] = {
		{ "backlight --timeout 2000 red", "has one colour" },
		{ "contrast 5", "has no contrast PWM" },
		{ "set contrast 5", "has no contrast PWM" },
		{ "messages -b /init", "there is no button" },
		{ "print é", "needs UTF-8" },
		{ "bar 50", "needs UTF-8" },
		{ "big 1°", "needs UTF-8" },
		{ "big 1", "big needs 5 glyph slots" },
	};

	attach_in_use("i2c-16x2");
	set_attribute("dialect", "charlcd");
	for (int slot = 2; slot < 5; slot++)
		define_glyph(open_display(O_WRONLY), slot, slot);
	check_refusals(6, refusals, COUNT(refusals));
}

TEST(lcdctl_refuses_a_user_who_may_change_only_a_part_and_changes_nothing)
{
	static const struct refusal refusals[] = {
		{ "backlight --timeout 2000 0", "no permission for /sys/class/leds" },
		{ "scroll --step 100 --overflow clip", "no permission for /sys/class/misc" },
		{ "test -p 0", "no permission for /sys/class/misc" },
	};

	attach_in_use("gpio4-16x2");
	CHECK_EQ(shell("cd /sys/class/misc/lcd; chmod 666 /dev/lcd backlight_timeout_ms scroll_step_ms"), 0);
	CHECK_OK(setuid(1000));
	check_refusals(4, refusals, COUNT(refusals));
}
