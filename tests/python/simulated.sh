#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: simulated.sh [WORD...]
#
# The Python package on its own simulator, with no guest: as it is built for users, and with ASan.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/../apparatus/rig/lib.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/python/lib.sh
. "$ROOT/tests/python/lib.sh"

# build_package NAME CFLAGS: prints a directory for PYTHONPATH.
build_package() {
	local directory=$BUILD/python/$1
	need make gcc libc6-dev python3
	quietly make -C "$ROOT/userspace-tools" O="../build/python/$1" CFLAGS="$2" simulator
	rm -rf "$directory/textlcd"
	cp -r "$ROOT/userspace-tools/python/textlcd" "$directory"
	cp "$directory/_driver.abi3.so" "$directory/textlcd/simulator"
	echo "$directory"
}

set_up() {
	need python3-pytest
	PYTHONPATH=$(build_package plain -O2)
}

pytest() {
	/usr/bin/python3 -m pytest -q -p no:cacheprovider -W error "$@"
}

test_simulator_page_has_an_example_that_passes_in_pytest() {
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```python/,/^```$/ { /^```/d; p; }' "$ROOT/Documentation/simulator.md" \
		>"$PYTHONPATH/test_page.py"
	pytest "$PYTHONPATH/test_page.py"
}

test_simulator_runs_the_thermostats_tests() {
	pytest "$ROOT/userspace-tools/examples"
}

export PYTHONPATH PYTHONDONTWRITEBYTECODE=1 LC_ALL=C.UTF-8
status=0
run_tests "$@" &
# Not in a condition, where a test would go on after a command that failed.
wait $! || status=1
has_wanted test "$@" || exit "$status"

need tmux
PYTHONPATH=$(build_package plain -O2)
/usr/bin/python3 "$ROOT/tests/python/main.py" "$@" || status=1

PYTHONPATH=$(build_package checked '-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all')
# Python keeps memory until it ends, so leaks are looked for by a test of their own.
SUFFIX=_with_asan LD_PRELOAD=$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 \
	PYTHONMALLOC=malloc /usr/bin/python3 "$ROOT/tests/python/main.py" "$@" || status=1
((status == 0))
