#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: HOST=12|13-plain|13-backports|13-arm64 run.sh [WORD...]
#
# Makes a bare Debian that has only make and git, and runs the README's commands there,
# on a copy of this tree. A WORD chooses whole hosts. With MAIN set, runs that shell
# command there instead.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/../apparatus/rig/lib.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

ARCH=$HOST_ARCH
STEPS=(demo_shows_text test_passes)
case ${HOST-} in
12) SUITE=bookworm ;;
13-plain) SUITE=trixie STEPS+=(lint_passes) ;;
13-backports) SUITE=trixie-backports ;;
13-arm64) SUITE=trixie ARCH=arm64 ;;
*) die "set HOST to 12, 13-plain, 13-backports or 13-arm64" ;;
esac
EMULATED=
[[ $ARCH = "$HOST_ARCH" ]] || EMULATED=1 STEPS[1]=unit_tests_and_some_in_the_guest_pass
NAME=debian_${HOST//-/_}_

enter() {
	as_root "$ROOT/tests/hosts/enter" "$SYSTEM" "$1" </dev/null
}

fetch_emulator() {
	unpack "trixie:$HOST_ARCH" "$1" qemu-user
}

make_system() {
	local mirror emulator
	say "making a bare Debian $HOST"
	need debootstrap debian-archive-keyring mount git
	mirror=$(debian_mirror)
	SYSTEM=$(mktemp -d /var/tmp/textlcd-host.XXXXXX)
	trap 'as_root rm -rf --one-file-system "$SYSTEM"' EXIT
	chmod 755 "$SYSTEM"

	quietly as_root /usr/sbin/debootstrap --foreign --arch="$ARCH" --variant=minbase \
		--include=make,git "${SUITE%-backports}" "$SYSTEM" "$mirror"
	if [[ -n $EMULATED ]]; then
		emulator=$(cached qemu-user fetch_emulator)
		cp "$emulator/usr/bin/qemu-aarch64" "$SYSTEM"
	fi
	# Told that it is in a container, it does not try to make a device node.
	quietly enter 'container=lxc /debootstrap/debootstrap --second-stage'
	list_sources "$SUITE" | as_root tee "$SYSTEM/etc/apt/sources.list" >/dev/null
	as_root cp /etc/hosts /etc/resolv.conf "$SYSTEM/etc"

	as_root mkdir "$SYSTEM/textlcd"
	tar -C "$ROOT" --exclude=./build -c . | as_root tar -C "$SYSTEM/textlcd" -x --no-same-owner
}

# run_make TARGET [VARIABLE...]: prints the output, and keeps it in build/hosts.
run_make() {
	enter "cd /textlcd && ${*:2} make $1" 2>&1 | tee "$BUILD/hosts/$HOST-$1.log"
}

test_demo_shows_text() {
	run_make demo
	# The middle of "hello", as the tour draws the glass.
	grep -qF "█▄▀▀▄ ▄▀▀▀▄   █     █   ▄▀▀▀▄" "$BUILD/hosts/$HOST-demo.log"
}

test_test_passes() {
	run_make test
}

# The compilers and QEMU are themselves emulated here, and so too slow for all of make test.
# LeakSanitizer does not work under that emulation.
test_unit_tests_and_some_in_the_guest_pass() {
	enter "cd /textlcd && ASAN_OPTIONS=detect_leaks=0 tests/unit/run.sh &&
		tests/apparatus/rig/guest.sh echo_reaches start_follows ioctl greeting" 2>&1 |
		tee "$BUILD/hosts/$HOST-test.log"
	grep -q '^ok all_ioctls_work_from_a_32_bit_program' "$BUILD/hosts/$HOST-test.log"
}

test_lint_passes() {
	run_make lint
}

is_wanted "$NAME" "$@" || exit 0
mkdir -p "$BUILD/hosts"
make_system
if [[ -n ${MAIN-} ]]; then
	enter "cd /textlcd && $MAIN"
	exit
fi
for step in "${STEPS[@]}"; do
	start=$SECONDS
	run_test "$step" "$NAME"
	echo "# $((SECONDS - start)) s"
done
[[ -z ${FAILED-} ]]
