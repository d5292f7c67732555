#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# textlcd.so under Debian's own LCDd, with its lcdproc client, in the guest.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"

# Without a boot, if no test is wanted.
names=$(cd "$ROOT/tests" && grep -HoP '^TEST\(\K\w+' lcdproc/*.c)
(($# == 0)) || grep -qF "$(printf '%s\n' "$@")" <<<"$names" || exit 0

kernel=6.12-arm64
DTSI=$ROOT/tests/lcdproc/board.dtsi
make_scratch
root=$SCRATCH/root

make_root "$kernel" "$root"
add_stock_modules "$kernel" "$root" evdev uinput
add_userland "$root" lcdproc
programs=$(build_programs arm64 -f tests/lcdproc/Makefile lcdproc)
cp "$programs/lcdproc-tests" "$root/bin"
install_tools "$root"

# With this, the client would show other screens besides the one that it is given.
rm "$root/etc/lcdproc.conf"
echo nobody:x:65534:65534::/:/bin/false >"$root/etc/passwd"
echo 127.0.0.1 localhost >"$root/etc/hosts"
echo "ip link set lo up && lcdproc-tests ${*@Q}" >>"$root/main"
run_guest "$kernel" "$root"
