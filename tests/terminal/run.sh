#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
# Gives the same bytes to the driver's terminal and to tmux, and compares their screens.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"

need tmux ncurses-base ncurses-bin python3 procps pv dialog
build_for_host build/terminal/compare
make_scratch
cd "$SCRATCH"
LC_ALL=C.UTF-8 PATH=$ROOT/tests/terminal:$PATH "$ROOT/build/terminal/compare" "$@"
