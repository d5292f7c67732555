#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# Runs `make demo` with no terminal, and looks at the glass as its tour prints it.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/../apparatus/rig/lib.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

set_up() {
	TOUR=$(make -s -C "$ROOT" demo </dev/null)
}

# check_after COMMAND-START PART: what was printed from that command to the next has PART.
check_after() {
	local rest
	check_contains "$TOUR" "\$ $1"
	rest=${TOUR#*"\$ $1"}
	check_contains "${rest%%$'\n$ '*}" "$2"
}

test_demo_tour_shows_hello_on_the_glass() {
	check_after "echo hello > /dev/lcd" "│  █▄▀▀▄ ▄▀▀▀▄   █     █   ▄▀▀▀▄        "
}

test_demo_tour_scrolls_draws_and_sets_the_contrast() {
	local long="│  █     ▄▀▀▀▄ █▄▀▀▄ █   █" rows="│  █▄▀▀▄ ▄▀▀▀▄ █   █ ▄▀▀▀" heart="█████"
	check_after "printf 'Long rows" "$long"
	check_after "sleep 2" "$rows"
	check_after "printf '\\033[LG" "$heart"
	check_after "echo 40" "contrast 40, backlight on"
}

run_tests "$@"
