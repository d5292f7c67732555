#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [KERNEL=6.12-arm64] run.sh [WORD...]
# Runs the tests in this directory on a processor like a small Pi's: 8 ns an instruction.
ICOUNT=3 MAIN="slow-tests ${*@Q}" exec "$(dirname "$0")/../apparatus/rig/guest.sh"
