#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: system.sh RELEASE
#
# Prints a directory that holds a small Debian 12 for arm64, making it the first time.
# Its /srv/apt has what scripts/install.sh should find missing: DKMS, dtc and the
# headers of kernel RELEASE.
#
# To configure 150 packages under emulation would take many minutes. So they are
# extracted here and entered in dpkg's database, and finish() does the little of
# their maintainer scripts that matters.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/../rig/lib.sh"

RELEASE=${1:?usage: system.sh RELEASE}
WANTED=('?essential' apt systemd udev kmod mawk make gcc libc6-dev git procps)
HELD_BACK=(dkms device-tree-compiler "linux-headers-$RELEASE")

# extract DEB SYSTEM
extract() {
	local database=$2/var/lib/dpkg name
	name=$(dpkg -f "$1" Package)
	[[ $(dpkg -f "$1" Multi-Arch) != same ]] || name+=:arm64

	dpkg --fsys-tarfile "$1" | tar -C "$2" --keep-directory-symlink -xv |
		sed 's|^\./$|./.|; s|^\.||; s|/$||' >"$database/info/$name.list"
	printf 'Status: install ok installed\n%s\n\n' "$(dpkg -f "$1")" >>"$database/status"
}

# finish SYSTEM
finish() {
	cp "$1/usr/share/base-passwd/passwd.master" "$1/etc/passwd"
	cp "$1/usr/share/base-passwd/group.master" "$1/etc/group"
	printf '%s\n' input:x:101: kvm:x:102: render:x:103: sgx:x:104: >>"$1/etc/group"
	# With one of these, systemd does not take it for a first boot and ask questions.
	: >"$1/etc/machine-id"
	ln -s mawk "$1/usr/bin/awk"
	ln -s gcc "$1/usr/bin/cc"
	ln -s which.debianutils "$1/usr/bin/which"
	echo 'deb [trusted=yes] file:/srv/apt ./' >"$1/etc/apt/sources.list"
	echo force-unsafe-io >"$1/etc/dpkg/dpkg.cfg.d/unsafe-io"
	rm -rf "$1"/usr/share/{doc,info,locale,man}/*
}

make_system() {
	local system=$1/root packages package directory

	say "fetching a Debian system for the guest"
	need dpkg-dev
	mkdir -p "$1/debs" "$system"/{srv/apt,var/lib/dpkg/{info,updates}}
	echo 1 >"$system/var/lib/dpkg/info/format"
	for directory in bin lib sbin; do
		mkdir -p "$system/usr/$directory"
		ln -s "usr/$directory" "$system/$directory"
	done

	mapfile -t packages < <(apt_for arm64 apt-get install --simulate --no-install-recommends \
		usr-is-merged "${WANTED[@]}" "${HELD_BACK[@]}" | awk '$1 == "Inst" { print $2 }')
	((${#packages[@]})) || die "cannot find the guest's packages; is kernel $RELEASE stale?"
	(cd "$1/debs" && quietly apt_for arm64 apt-get download "${packages[@]}")
	for package in "${HELD_BACK[@]}"; do
		mv "$1/debs/${package}_"*.deb "$system/srv/apt"
	done
	(cd "$system/srv/apt" && dpkg-scanpackages . >Packages 2>/dev/null)

	for package in "$1"/debs/*.deb; do
		extract "$package" "$system"
	done
	rm -r "$1/debs"
	finish "$system"
}

echo "$(cached "debian-$RELEASE-$(cksum <"$0" | cut -d' ' -f1)" make_system)/root"
