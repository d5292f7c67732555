#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [SEED=1] [STEPS=2000000] [KINDS=5] search.sh [WORD...]
# The search for what today's code does differently from the last release.

# shellcheck source=tests/walk/lib.sh
. "$(dirname "$0")/lib.sh"

set_up() {
	build_for_host build/walk/search
	LAST_RELEASE=$(last_release)
	export LAST_RELEASE
	LIBRARIES=("$(subject fast "$LAST_RELEASE")" "$(subject fast)")
}

search() {
	build/walk/search "${SEED:-1}" "${STEPS:-$WALK_STEPS}" "${LIBRARIES[@]}" >&3
}

test_search_finds_nothing_changed_since_the_last_release() {
	search
}

test_search_finds_no_transfer_changed_while_glyph_slots_are_enough() {
	SLOTS=1 search
}

# The counts are printed even when the tests pass.
exec 3>&1
run_tests "$@"
