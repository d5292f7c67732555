#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: boot.sh [WORD...]
#
# Boots with lines of config.txt that aim the shipped overlays at the three
# simulated panels, each wired without regard to the overlay. One boot serves every test.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

KERNEL=6.12-arm64
PINS=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_rw=9,pin_en=10,pin_en2=11
CONFIG=(
	"dtoverlay=textlcd-i2c,number=1,board=mjkdz,i2c-path=/panel0-i2c"
	"dtoverlay=textlcd-i2c,display_width=20,display_height=4,overflow=wrap,greeting=My café\\nis\\x20open"
	"dtoverlay=textlcd,number=2,display_width=40,display_height=4,busy_flag,$PINS"
)

set_up() {
	local root
	make_scratch
	root=$SCRATCH/root
	make_root "$KERNEL" "$root"
	add_glass "$KERNEL" "$root/bin" lcdctl
	mv "$root/lib/modules/textlcd.ko" "$root"
	cat >"$root/main" <<-'END'
		glass fit 0 i2c-mjkdz
		glass fit 1 i2c-20x4
		glass fit 2 reads4-40x4
		insmod /textlcd.ko
		sync /dev/lcd
		echo "greeting: $(glass text 1 | tr '\n' '|')"
		lcdctl print 'The usual board, and a long row'
		lcdctl -d 1 print 'Another board'
		lcdctl -d 2 print -e 'one\ntwo\nthree\nfour'
		for panel in 0 1 2; do
			echo "panel $panel: $(glass text $panel | tr '\n' '|')"
		done
		lcdctl -d 2 test --pause 0 memory >/dev/null && echo "memory is read"
	END
	CONSOLE=$(boot "$KERNEL" "$root" "guest exit status")
}

# check_panel NUMBER ROWS: a breach of its timing would add a row.
check_panel() {
	check_contains "$CONSOLE" "panel $1: $2"$'|\n'
}

test_overlay_boots_the_usual_backpack_with_a_size_and_a_setting() {
	check_panel 1 "The usual board, and| a long row"
}

test_overlay_boots_with_a_greeting_of_two_rows() {
	check_contains "$CONSOLE" "greeting: My caf@|is open|"
}

test_overlay_boots_a_named_backpack_on_another_bus() {
	check_panel 0 "Another board"
}

test_overlay_boots_two_controllers_that_are_read() {
	check_panel 2 "one|two|three|four"
	check_contains "$CONSOLE" "memory is read"
}

run_tests "$@"
