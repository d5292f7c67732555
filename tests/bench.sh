#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs tests/bench in the guest.
MAIN=bench exec "$(dirname "$0")/rig/guest.sh"
