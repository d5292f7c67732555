#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: demo.sh [shell | tour | picture]
#
# A shell in the guest under the live glass or, with no terminal, a short tour.
# "picture" makes the README's picture again.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/machine.sh"

kernel=6.12-arm64
mode=tour
[[ ! -t 0 || ! -t 1 ]] || mode=shell
mode=${1:-$mode}

make_scratch
root=$SCRATCH/root
say "building the driver and the simulated panel"
make_root "$kernel" "$root"
add_stock_modules "$kernel" "$root" ledtrig-timer
add_glass "$kernel" "$root/bin" lcdctl
add_iconv "$kernel" "$root"
cp "$ROOT/tests/demo/$mode" "$root/main"

case $mode in
shell)
	read -r rows columns < <(stty size)
	sed -i "2i stty rows $rows cols $columns" "$root/main"
	prepare_boot "$kernel" "$root"
	# Here the guest runs by the real clock, and Ctrl-C goes to it.
	"${QEMU[@]}" -chardev stdio,id=console,signal=off -serial chardev:console || true
	printf '\033[r\033[%dH\n' "$rows"
	;;
tour)
	run_guest "$kernel" "$root"
	;;
picture)
	run_guest "$kernel" "$root" | sed -n 's/^png //p' | base64 -d >"$SCRATCH/glass.png"
	cp "$SCRATCH/glass.png" "$ROOT/Documentation/images/glass.png"
	;;
esac
