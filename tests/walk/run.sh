#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [SEED=1] [STEPS=2000000] run.sh [WORD...]
# The walk, on today's source.

# shellcheck source=tests/walk/lib.sh
. "$(dirname "$0")/lib.sh"

set_up() {
	build_for_host build/walk/walk
	TODAY=$(subject checked)
}

test_walk_keeps_every_row_field_and_cursor_in_bounds() {
	build/walk/walk "${SEED:-1}" "${STEPS:-$WALK_STEPS}" "$TODAY"
}

test_walk_keeps_the_rules_for_glyph_slots() {
	SLOTS=1 build/walk/walk "${SEED:-1}" "${STEPS:-$((WALK_STEPS / 4))}" "$TODAY"
}

run_tests "$@"
