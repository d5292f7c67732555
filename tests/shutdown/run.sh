#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [KERNEL=6.12-arm64] run.sh [WORD...]
#
# What is left on the glass when the system goes down. Each test is a boot with
# three displays, one for each value of on_shutdown. No program is left to look,
# so the panels tell the console.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

kernel=${KERNEL:-6.12-arm64}

set_up() {
	make_scratch
	make_root "$kernel" "$SCRATCH/root"
	add_glass "$kernel" "$SCRATCH/root/bin"
}

# check_going_down COMMAND STATUS-TEXT I2C-WIRING
check_going_down() {
	local console
	cat >"$SCRATCH/root/main" <<-END
		glass attach gpio4-16x2
		glass attach second-charlcd-16x2
		glass attach $3
		echo keep >/sys/class/misc/lcd2/on_shutdown
		echo 'a marquee, running to the end' >/dev/lcd
		printf 'old text\033[L-' >/dev/lcd1
		exec 3>/dev/lcd2
		printf 'The last write..\n\n\n' >&3
		dmesg -n 5
		exec $1 -f -n
	END
	console=$(boot "$kernel" "$SCRATCH/root" "] reboot: ")
	check_contains "$console" "panel0 ends: display 0 light 0 V0 50000/50000 breaches 0 [                ]"
	check_contains "$console" "$(printf 'panel1 ends: display 1 light 1 V0 0/0 breaches 0 [%-16s]' "$2")"
	check_contains "$console" "panel2 ends: display 1 light 1 V0 0/0 breaches 0 [The last write..]"
	[[ $console != *"Call trace"* ]] || fail "$console"
}

test_shutdown_by_halt_leaves_what_is_asked_for() {
	check_going_down halt "System halted" third-i2c
}

test_shutdown_by_power_off_leaves_what_is_asked_for() {
	check_going_down poweroff "Power off" third-grove
}

test_shutdown_by_reboot_leaves_what_is_asked_for() {
	check_going_down reboot "Restarting" third-i2c
}

run_tests "$@"
