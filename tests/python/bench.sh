#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs bench.py in a guest that takes 4 ns an instruction.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/python/lib.sh
. "$ROOT/tests/python/lib.sh"

make_scratch
make_python_root 6.12-arm64 "$SCRATCH/root"
echo 'python3 /test/bench.py' >>"$SCRATCH/root/main"
ICOUNT=2 run_guest 6.12-arm64 "$SCRATCH/root"
