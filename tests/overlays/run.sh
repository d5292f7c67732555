#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# Tests the overlays, their parameters and the binding, and the doctor's check of config.txt.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"

need python3 device-tree-compiler
need_if_offered dt-schema
make_scratch
build_overlays
dtc -q -@ -o "$SCRATCH/board.dtb" "$ROOT/tests/overlays/board.dts"
build_for_host build/host/lcdctl
ln -s "$BUILD/host/lcdctl" "$SCRATCH"

status=0
for suite in suite doctor pins; do
	python3 -B "$ROOT/tests/overlays/$suite.py" "$SCRATCH" "$@" || status=1
done
exit "$status"
