#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [DESTDIR=DIRECTORY] [PREFIX=/usr/local] install.sh
#
# Installs everything. With DESTDIR it only lays the files out there.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/dkms.conf")
RELEASE=$(uname -r)

check_kernel() {
	printf '%s\n' 6.1 "$RELEASE" | sort -CV ||
		die "this needs Linux 6.1 or later, and $RELEASE is running"
}

copy_sources() {
	local file
	(cd "$TOP" && find Kbuild dkms.conf driver/ \( -name '*.[ch]' -o ! -path 'driver/*' \)) |
		while IFS= read -r file; do
			install -Dm644 "$TOP/$file" "$SOURCES-$VERSION/$file"
		done
}

# build_module VERSION: it must build for the running kernel. A newer one may be too new for it,
# and then build-module says so.
build_module() {
	local release
	say "building the module for $RELEASE, which takes a few minutes on a small Pi"
	dkms install -m textlcd -v "$1" -k "$RELEASE" || return
	for release in $(newer_kernels "$RELEASE"); do
		say "building it for $release too"
		"$TOP/scripts/build-module" "$release" || true
	done
}

# DKMS has no room for two copies of a version, so the old one is set aside.
replace_module() {
	local old
	mkdir "$WORK/old"
	for old in "$SOURCES"-[0-9]*; do
		cp -a "$old" "$WORK/old"
	done
	remove_module
	copy_sources
	build_module "$VERSION" && return

	find /var/lib/dkms/textlcd -name make.log -exec tail -n 30 {} + >&2 || true
	remove_module
	for old in "$WORK"/old/*; do
		say "putting ${old##*/} back"
		cp -a "$old" "${SOURCES%/*}"
		build_module "${old##*/textlcd-}" || true
	done
	die "the module did not build, so nothing new is installed; the compiler's words are above"
}

copy_files() {
	local hook
	make_tools O="$WORK/tools" install
	install_python_package "$WORK/tools/_driver.abi3.so"
	install -Dm644 "$TOP/driver/uapi/linux/textlcd.h" "$HEADER"
	install -Dm644 "$TOP/userspace-tools/${RULE##*/}" "$RULE"
	install -Dm644 -t "$DESTDIR$LIBRARY" "$WORK"/overlays/*.dtbo
	install -m755 "$TOP"/scripts/{build-module,firmware-overlays,kernel-hook} "$DESTDIR$LIBRARY"
	for hook in "${HOOKS[@]}"; do
		mkdir -p "${hook%/*}"
		ln -sfn "$LIBRARY/kernel-hook" "$hook"
	done
	"$DESTDIR$LIBRARY/firmware-overlays" --root "$DESTDIR"
}

print_next_steps() {
	local firmware config
	firmware=$("$LIBRARY/firmware-overlays" --where)
	config=${firmware:-/boot/firmware}/config.txt

	printf '\ntextlcd %s is installed.\n\n' "$VERSION"
	if [[ -z $firmware ]]; then
		echo "No Raspberry Pi boot partition is mounted, so the overlays are only in $LIBRARY."
		echo "Mount it and run $LIBRARY/firmware-overlays."
	elif grep -qs /etc/default/raspi-firmware "$config"; then
		# Debian writes config.txt anew with each kernel.
		config+=" and to /etc/default/raspi-firmware-custom"
	fi
	cat <<-END
		Add one of these lines to $config,
		under [all] and with your display's size:

		    dtoverlay=textlcd-i2c,addr=0x27,display_width=16,display_height=2
		    dtoverlay=textlcd,display_width=16,display_height=2

		The first is for a display with a backpack, whose four pins are GND, VCC, SDA
		and SCL. The second is for one on GPIO pins. For other I2C boards,
		or if you do not know the address, 'sudo lcdctl doctor' finds the line.
		Check the file before you reboot:

		    lcdctl doctor --config ${config%% and to *}

		After the reboot:

		    echo hello > /dev/lcd

	END
	if [[ ${SUDO_USER:-root} != root && " $(id -nG "$SUDO_USER") " != *" gpio "* ]]; then
		echo "To do that without sudo, first join group gpio: sudo usermod -aG gpio $SUDO_USER"
	fi
	[[ ! -d /sys/module/textlcd ]] || cat <<-END
		Reboot to finish the upgrade: the module from before is still running.
		A display that has its line in config.txt needs no other.
	END
}

if is_live; then
	check_may_change_system install
	check_kernel
	install_prerequisites "$RELEASE"
fi

# Not in the clone, where root's files would be in its owner's way; nor in
# TMPDIR, as make cannot build in a path with spaces.
WORK=$(mktemp -d /tmp/textlcd.XXXXXX)
trap 'rm -rf "$WORK"' EXIT
make_tools O="$WORK/tools" all simulator
make -s -C "$TOP/dt-overlays" O="$WORK/overlays"

if is_live; then
	replace_module
	groupadd --force --system gpio
	copy_files
	reload_udev
	# A Pi is often restarted by its plug.
	sync
	print_next_steps
else
	remove_module
	copy_sources
	copy_files
	say "textlcd $VERSION is staged in $DESTDIR"
fi
