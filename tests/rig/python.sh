#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Prints a directory to lay over an arm64 guest's root, to give it Python.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/lib.sh"

fetch_python() {
	unpack arm64 "$1" python3-minimal python3.11-minimal libpython3.11-minimal libc6 libexpat1 zlib1g
	rm -rf "${1:?}/usr/share" "$1/usr/lib/aarch64-linux-gnu/gconv"
}

cached python-arm64 fetch_python
