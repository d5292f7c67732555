#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# Cuts the recipes out of Documentation/recipes.md, and runs them with Debian's own
# programs, each through its whole cycle. One boot serves every test; they are in tests.sh.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/recipes/tests.sh
. "$ROOT/tests/recipes/tests.sh"

# extract PAGE DIRECTORY: each block of code to a file such as now-playing-1.sh, after its heading.
extract() {
	mkdir -p "$2"
	awk -v directory="$2" '
		/^```$/ { file = "" }
		file { print >file; next }
		/^#+ / { name = tolower($0); sub(/^#+ /, "", name); gsub(/ /, "-", name); count = 0 }
		/^```./ { file = directory "/" name "-" ++count "." substr($0, 4) }' "$1"
}

[[ -n $(wanted_tests "$@") ]] || exit 0

kernel=6.12-arm64
make_scratch
root=$SCRATCH/root

make_root "$kernel" "$root"
add_userland "$root" bash dash coreutils grep sed mpc pv python3 lcdproc
add_glass "$kernel" "$root/bin"
install_tools "$root"
mirror "$root/usr/lib/python3/dist-packages" "$ROOT/userspace-tools/python/textlcd"

extract "$ROOT/Documentation/recipes.md" "$root/recipes"
extract "$ROOT/Documentation/lcdproc.md" "$root/lcdproc-page"
extract "$ROOT/Documentation/checking.md" "$root/checking-page"
mirror "$root/test" "$ROOT"/tests/{apparatus/harness/check.sh,recipes/{tests.sh,mpd}}
echo "bash -ec '. /test/check.sh; . /test/tests.sh; run_tests \"\$@\"' recipes/run.sh ${*@Q}" \
	>"$root/main"
run_guest "$kernel" "$root"
