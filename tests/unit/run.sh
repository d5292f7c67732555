#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
# Builds the tests in this directory, with ASan and UBSan, and runs them.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/../apparatus/rig/lib.sh"
cd "$ROOT"

programs=(tests/unit/*.c)
programs=("${programs[@]/#tests/build}")
programs=("${programs[@]%.c}")
build_for_host "${programs[@]}"

status=0
for program in "${programs[@]}"; do
	"$program" "$@" || status=1
done
exit "$status"
