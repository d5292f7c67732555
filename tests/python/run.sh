#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# The Python package: against the C header here, and in the guest where it needs the kernel.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
HERE=$ROOT/tests/python
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/python/lib.sh
. "$HERE/lib.sh"

set_up() {
	need python3
}

test_python_uapi_agrees_with_the_header_in_32_and_64_bits() {
	local arch
	PYTHONPATH=$ROOT/userspace-tools/python /usr/bin/python3 -B "$HERE/header.py" \
		"$ROOT/driver/uapi/linux/textlcd.h" >"$SCRATCH/claims.c"
	for arch in armhf arm64; do
		need_compiler "$arch"
		"$(triplet "$arch")-gcc" -fsyntax-only "$SCRATCH/claims.c"
	done
}

make_scratch
status=0
run_tests "$@" &
# Not in a condition, where a test would go on after a command that failed.
wait $! || status=1

# Without a boot, if no test is wanted.
has_wanted guest_test "$@" || exit "$status"

kernel=6.12-arm64
DTSI=$HERE/board.dtsi
root=$SCRATCH/root
make_python_root "$kernel" "$root"
add_stock_modules "$kernel" "$root" evdev uinput
programs=$(build_programs arm64 tools simulator)
cp "$programs/bin/lcdctl" "$root/bin"
cp "$programs/tools/_driver.abi3.so" "$root/test/textlcd/simulator"
mkdir -p "$root/project/userspace-tools"
cp -r "$ROOT"/{README.md,Documentation} "$root/project"
cp -r "$ROOT/userspace-tools/examples" "$root/project/userspace-tools"
echo "python3 /test/main.py ${*@Q}" >>"$root/main"
run_guest "$kernel" "$root" && exit "$status"
