#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# What was made for each earlier release still works: its lcdctl and examples, built
# from its commit with its own header, on today's module; its overlay lines; and its
# glyph and message files, in its lcdctl and in today's. One boot serves every test.
# This tree counts as the newest release, so its steps are tried before it is listed.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/install/sources.sh
. "$ROOT/tests/install/sources.sh"

KERNEL=6.12-arm64
mapfile -t RELEASES < <(releases; echo today)
HEART="00 0a 1f 1f 0e 04 00 00"
MESSAGES=$'Caf@, 23\xdfC|4,50 @ "net"|status 0'

source_of() {
	if [[ $1 = today ]]; then
		echo "$SCRATCH/today"
	else
		released_source "$1"
	fi
}

set_up() {
	local root release source
	make_scratch
	copy_project "$SCRATCH/today"
	root=$SCRATCH/root
	make_root "$KERNEL" "$root"
	add_glass "$KERNEL" "$root/bin" lcdctl
	add_iconv "$KERNEL" "$root"
	for release in "${RELEASES[@]}"; do
		source=$(source_of "$release")
		add_released_tools "$source" "$root/old/$release"
		mirror "$root/old/$release" "$source"/tests/fuzz/seeds/lcdctl-*
		[[ -d $source/userspace-tools/python ]] || continue
		# Apart, as Python would take a package that is beside the script.
		mirror "$root/old/$release/python" "$source/userspace-tools/python/textlcd"
		mirror "$root/old/$release" "$source/userspace-tools/examples/battery.py"
	done
	add_userland "$root" python3
	mirror "$root/new" "$ROOT/userspace-tools/python/textlcd"
	cat - "$ROOT/tests/release/main" <<<"RELEASES='${RELEASES[*]}'" >"$root/main"
	CONSOLE=$(boot "$KERNEL" "$root" "guest exit status")
}

# check_step_of RELEASE NAME RESULT: see main.
check_step_of() {
	check_equal "$(grep -a "^$1 $2: " <<<"$CONSOLE")" "$1 $2: $3"
}

# check_step NAME RESULT: the same for every release.
check_step() {
	local release
	for release in "${RELEASES[@]}"; do
		check_step_of "$release" "$@"
	done
}

test_release_lcdctl_prints_and_places_text() {
	check_step print "two Words|-5 C"
	check_step show "two Words       |-5 C            "
	check_step clear ""
}

test_release_lcdctl_draws() {
	check_step glyph "I@ $HEART"
	check_step bar "@ 18 18 18 18 18 18 18 18"
	check_step_of 1.0.0 big "@@@|@@@"
	check_step_of 1.1.0 big "@@@|@@@"
	# From here on, the sides are the ROM's own full block.
	local RELEASES=("${RELEASES[@]:2}")
	check_step big $'\xff@\xff|\xff@\xff'
}

test_release_lcdctl_changes_settings_and_describes_the_display() {
	check_step settings "wrapped at the e|dge"
	check_step info '"columns": 16|"rows": 2|"contrast": 55|"overflow": "wrap"'
	check_step doctor "No problem was found in software."
	check_step test "before"
}

test_release_example_in_c_draws_its_battery() {
	check_step battery "|            50%@ 0e 11 11 11 1f 1f 1f 1f"
}

test_release_1_1_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:1}")
	check_step align "     middle|           right"
	check_step follow "two|three"
	check_step words "wrapped at the|edge"
	check_step terminal "one|two"
	check_step colour '"colour": "#ff0000"|backlight on'
}

test_release_1_2_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:2}")
	check_step timeout "backlight off|backlight on"
	check_step unit $'\xff@\xff|\xff@\xffV'
	check_step oled 'hello|"contrast": 70'
}

test_release_1_3_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:3}")
	check_step negative "-5 C"
	check_step ssd1311 'hello|"contrast": 100'
}

test_release_1_4_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:4}")
	check_step pages "A message that|takes two of the|pages"
	check_step point $'\xff@\xff \xff@\xff|\xff@\xff.\xff@\xff'
}

test_release_1_5_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:5}") package
	check_step width $'one 2   three@\xff|             @\xff@'
	for package in old new; do
		check_step "$package python" "|            50%@ 0e 11 11 11 1f 1f 1f 1f"
		check_step "$package rplcd" "Hello|world"
	done
}

test_release_1_6_0_and_later_have_what_it_added() {
	local RELEASES=("${RELEASES[@]:6}") package
	check_step height $'\xff@\xff|\xff@\xff|\xff@\xff'
	check_step encoding $'23\xdfC'
	for package in old new; do
		check_step "$package big" $'\xff@\xff|\xff@\xff|\xff@\xff|below'
	done
}

test_release_glyph_files_load_in_its_lcdctl_and_in_todays() {
	local release file
	for release in "${RELEASES[@]}"; do
		for file in "$(source_of "$release")"/tests/fuzz/seeds/lcdctl-shapes/*; do
			check_step_of "$release" "old ${file##*/}" "$HEART"
			check_step_of "$release" "new ${file##*/}" "$HEART"
		done
	done
}

test_release_message_files_show_in_its_lcdctl_and_in_todays() {
	local release file
	for release in "${RELEASES[@]}"; do
		for file in "$(source_of "$release")"/tests/fuzz/seeds/lcdctl-text/*; do
			[[ ${file##*/} = @(utf-8*|old-mac.txt) ]] || continue
			check_step_of "$release" "old ${file##*/}" "$MESSAGES"
			check_step_of "$release" "new ${file##*/}" "$MESSAGES"
		done
	done
}

test_release_message_files_not_in_utf_8_show_after_either_upgrade_step() {
	local name release
	for name in utf-16 windows-1252; do
		# Up to 1.5.0, lcdctl guessed the encoding.
		for release in "${RELEASES[@]:0:6}"; do
			check_step_of "$release" "old $name.txt" "$MESSAGES"
		done
		check_step "new $name.txt" "||status 2"
		check_step "named $name.txt" "$MESSAGES"
		check_step "converted $name.txt" "$MESSAGES"
	done
}

test_release_overlay_lines_give_the_same_device_trees() {
	local release source
	need python3
	build_overlays
	for release in "${RELEASES[@]}"; do
		source=$(source_of "$release")
		quietly flock "$source" make -C "$source/dt-overlays"
		dtc -q -@ -o "$SCRATCH/board.dtb" "$source/tests/overlays/board.dts"
		PYTHONPATH=$ROOT/tests/overlays python3 -B "$ROOT/tests/release/lines.py" "$source" "$SCRATCH"
	done
}

run_tests "$@"
