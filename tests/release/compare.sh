#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [SEEDS=N] compare.sh [WORD...]
#
# Runs the tests in compare.c, in a guest that has earlier releases' modules and lcdctls.

# shellcheck source=tests/rig/machine.sh
. "$(dirname "$0")/../rig/machine.sh"

kernel=6.12-arm64
make_scratch
root=$SCRATCH/root

make_root "$kernel" "$root"
programs=$(build_programs arm64 release-tests tools)
cp "$programs/release-tests" "$programs/bin/lcdctl" "$root/bin"
for release in 1.1.0 1.2.0 1.5.0; do
	add_released_module "$release" "$kernel" "$root"
	add_released_tools "$release" "$root"
done
echo "SEEDS=${SEEDS-} release-tests ${*@Q}" >"$root/main"

run_guest "$kernel" "$root"
