#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [KERNEL=6.12-arm64] [HALF=0|1] guest.sh [WORD...]
#
# Boots a kernel and runs the tests in tests/guest that have a WORD in their
# names or their file's, or all. With MAIN set, runs that shell command in the guest instead.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/machine.sh"

kernel=${KERNEL:-6.12-arm64}
arch=${kernel#*-}
make_scratch
root=$SCRATCH/root

make_root "$kernel" "$root"
add_stock_modules "$kernel" "$root" evdev uinput ledtrig-timer i2c-dev i2c-algo-bit i2c-gpio \
	leds-pwm slhc slip
add_iconv "$kernel" "$root"
programs=$(build_programs "$arch" all)
cp "$programs"/bin/* "$root/bin"
if [[ $arch = arm64 ]]; then
	programs=$(build_programs armhf ioctl-tests tools)
	cp "$programs/ioctl-tests" "$root/bin/ioctl-tests-32"
	cp "$programs/bin/lcdctl" "$root/bin/lcdctl-32"
fi

# The rest of the project, for tests of its examples and sample files.
mkdir -p "$root/project/tests"
cp -r "$ROOT/userspace-tools" "$root/project"
cp -r "$ROOT/tests/fuzz" "$root/project/tests"
compile_dts "$RIG/overlay.dts" "$root/overlay.dtbo"

# The in-tree driver's source is that of 6.12.
if [[ $kernel != @(6.1|newest)-* ]]; then
	in_tree=$(build_for_kernel "$kernel" charlcd build_in_tree_driver)
	cp "$in_tree"/*.ko "$root/lib/modules"
fi
if [[ $kernel = @(6.12|newest)-arm64 ]]; then
	add_userland "$root" python3-minimal
	# Apart, as some have the names of busybox's programs, which the other tests use.
	add_userland "$root/debian" bash coreutils grep procps pv dialog ncurses-base ncurses-bin \
		libc-bin util-linux python3-minimal perl-base mawk gawk lua5.4
	mkdir -p "$root/debian/dev"
	ln -s bash "$root/debian/bin/sh"
fi

main="${HALF:+HALF=$HALF }guest-tests ${*@Q}"
if [[ $kernel = debug-* ]]; then
	cp "$RIG/find-leaks" "$root/bin"
	echo 'export SLOW_KERNEL=1' >"$root/main"
	main+=" && find-leaks"
fi
echo "${MAIN:-$main}" >>"$root/main"

run_guest "$kernel" "$root"
