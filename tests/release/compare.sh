#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [SEEDS=N] compare.sh [WORD...]
#
# Runs the tests in compare.c, in a guest that has the last release's module and lcdctl.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"

kernel=6.12-arm64
make_scratch
root=$SCRATCH/root

make_root "$kernel" "$root"
programs=$(build_programs arm64 release-tests tools)
cp "$programs/release-tests" "$programs/bin/lcdctl" "$root/bin"
release=$(last_release)
add_released_module "$release" "$kernel" "$root"
add_released_tools "$(released_source "$release")" "$root/old/$release"
echo "LAST_RELEASE=$release SEEDS=${SEEDS-} release-tests ${*@Q}" >"$root/main"

run_guest "$kernel" "$root"
