#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: bench.sh [NS...]
#
# Runs tests/bench in the guest at 1, 4 and 8 ns an instruction, or at those named.
# At 4 and 8 ns it runs on PREEMPT_RT as well, and at 4 ns it times the Python package.

# bench KERNEL NS
bench() {
	KERNEL=$1 ICOUNT=$((($2 > 1) + ($2 > 2) + ($2 > 4))) MAIN="bench $2" \
		"$(dirname "$0")/apparatus/rig/guest.sh" || status=1
}

status=0
(($#)) || set -- 1 4 8
for ns; do
	bench 6.12-arm64 "$ns"
	((ns != 4)) || "$(dirname "$0")/python/bench.sh" || status=1
	((ns == 1)) || bench rt-arm64 "$ns"
done
exit "$status"
