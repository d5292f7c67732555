# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The harness of the suites written in shell. A test is a function test_NAME,
# which ends at its first command that fails.

fail() {
	echo "$*"
	exit 1
}

# check_equal VALUE WANTED
check_equal() {
	[[ $1 = "$2" ]] || fail "got '$1'"$'\n'"not '$2'"
}

# check_contains TEXT PART
check_contains() {
	[[ $1 = *"$2"* ]] || fail "no '$2' in '$1'"
}

# check_refused MESSAGE COMMAND...: it fails, and MESSAGE is among its words.
check_refused() {
	local output
	! output=$("${@:2}" 2>&1) || fail "${*:2} did not fail"
	check_contains "$output" "$1"
}

# check_silent COMMAND...: it succeeds, and prints nothing on either output.
check_silent() {
	local output
	output=$("$@" 2>&1) || fail "$* failed: $output"
	check_equal "$output" ""
}

# is_wanted NAME [WORD...]: by the test's name, or by the script's path under tests/.
is_wanted() {
	local word
	for word in "${@:2}"; do
		[[ "$1 ${0##*tests/}" != *"$word"* ]] || return 0
	done
	(($# == 1))
}

# run_test NAME [PREFIX]: call it outside any condition, where bash would ignore set -e.
run_test() {
	local output status
	set +e
	output=$(
		set -eE
		trap 'echo "failed: $BASH_COMMAND" >&2' ERR
		exec 2>&1
		"test_$1"
	)
	status=$?
	set -e
	if ((status)); then
		FAILED=1
		echo "not ok ${2-}$1"
		tail -n 40 <<<"$output" | sed 's/^/# /'
	else
		echo "ok ${2-}$1"
	fi
}

# wanted_tests [WORD...]
wanted_tests() {
	local name
	for name in $(compgen -A function test_); do
		! is_wanted "${name#test_}" "$@" || echo "${name#test_}"
	done
}

# run_tests [WORD...]: calls set_up first, unless no test is wanted.
run_tests() {
	local names name
	names=$(wanted_tests "$@")
	[[ -z $names ]] || set_up
	for name in $names; do
		run_test "$name"
	done
	[[ -z ${FAILED-} ]]
}
