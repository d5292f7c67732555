#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [SEED=1] [STEPS=2000000] [KINDS=5] [RELEASES="OLDER NEWER"] releases.sh [WORD...]
# The search for what today's code has broken, and proof that it and the walk find old faults.

# shellcheck source=tests/walk/lib.sh
. "$(dirname "$0")/lib.sh"

read -ra LAST_RELEASES <<<"${RELEASES:-1.5.0 1.5.0}"

set_up() {
	build_for_host build/walk/{walk,search}
}

test_walk_finds_the_overflow_of_1_3_0_with_each_of_five_seeds() {
	local library seed
	library=$(subject checked 1.3.0)
	for seed in 1 2 3 4 5; do
		check_refused 'a row is longer than its memory' build/walk/walk "$seed" "$WALK_STEPS" "$library"
	done
}

# search SEED STEPS OLDER NEWER [TODAY]
search() {
	local libraries=() version
	for version in "$3" "$4" "${5-}"; do
		libraries+=("$(subject fast "$version")")
	done
	build/walk/search "$1" "$2" "${libraries[@]}"
}

test_search_finds_nothing_changed_that_the_last_two_releases_agree_on() {
	search "${SEED:-1}" "${STEPS:-$WALK_STEPS}" "${LAST_RELEASES[@]}" >&3
}

test_search_finds_no_transfer_changed_while_glyph_slots_are_enough() {
	SLOTS=1 search "${SEED:-1}" "${STEPS:-$WALK_STEPS}" "${LAST_RELEASES[@]}" >&3
}

test_search_finds_what_1_3_0_broke() {
	local finds
	finds=$(KINDS=400 search 1 1000000 1.2.0 1.2.0 1.3.0) && fail "it found nothing"
	# One line for each.
	finds=$(tr '\n' ' ' <<<"$finds" | sed 's/# the text has changed/\n/g' | grep overflow=wrap)

	# After a move, blanks cover the second row, and its text stays.
	grep -Eq "H' # +write ' ' [0-9]+ times # +older: \| +\| +\| cursor.* today: \| +\|x" <<<"$finds"
	# After a long field is erased, blanks that nobody wrote come before the next text.
	grep -Eq "\[L\{' # +write 'x' [0-9]+ times # +write '.033\[2K' .*older: \|[^ ].*today: \| " <<<"$finds"
}

# What is like neither release is to be read even though the test passes.
exec 3>&1
run_tests "$@"
