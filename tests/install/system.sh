#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: system.sh SUITE RELEASE [NEWEST]
#
# Prints a directory that holds a small Debian for arm64, making it the first time.
# Its /srv/apt has what is to be installed in the guest: DKMS, dtc and the headers
# of kernel RELEASE; with NEWEST, that kernel's headers and lcdproc too, and the system has Python.
#
# To configure 150 packages under emulation would take many minutes. So they are
# extracted here and entered in dpkg's database, and finish() does the little of
# their maintainer scripts that matters.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/../apparatus/rig/lib.sh"

SUITE=$1
RELEASE=${2:?usage: system.sh SUITE RELEASE [NEWEST]}
NEWEST=${3-}
WANTED=('?essential' usr-is-merged apt systemd udev kmod mawk make gcc libc6-dev git procps
	passwd tiny-initramfs ${NEWEST:+gcc-for-host python3})
HELD_BACK=(dkms device-tree-compiler "linux-headers-$RELEASE" ${NEWEST:+lcdproc})

# extract DEB SYSTEM
extract() {
	local database=$2/var/lib/dpkg name
	name=$(dpkg -f "$1" Package)
	[[ $(dpkg -f "$1" Multi-Arch) != same ]] || name+=:arm64
	printf 'Status: install ok installed\n%s\n\n' "$(dpkg -f "$1")" >>"$database/status"

	# QEMU brings the kernel and its initramfs, and depmod takes minutes over all its modules.
	if [[ $name = @(linux-image-*|tiny-initramfs*) ]]; then
		: >"$database/info/$name.list"
	else
		dpkg --fsys-tarfile "$1" | tar -C "$2" --keep-directory-symlink -xv |
			sed 's|^\./$|./.|; s|^\.||; s|/$||' >"$database/info/$name.list"
	fi
}

# finish SYSTEM
finish() {
	cp "$1/usr/share/base-passwd/passwd.master" "$1/etc/passwd"
	cp "$1/usr/share/base-passwd/group.master" "$1/etc/group"
	printf '%s\n' input:x:101: kvm:x:102: render:x:103: sgx:x:104: >>"$1/etc/group"
	echo 127.0.0.1 localhost >"$1/etc/hosts"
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
	local system=$1/root packages package

	say "fetching Debian $SUITE for the guest"
	need dpkg-dev
	mkdir -p "$system"/{srv/apt,var/lib/dpkg/{info,updates}}
	echo 1 >"$system/var/lib/dpkg/info/format"
	merge_usr "$system"

	mapfile -t packages < <(with_dependencies "$SUITE:arm64" "${WANTED[@]}" "${HELD_BACK[@]}")
	((${#packages[@]})) || die "is kernel $RELEASE out of date? Remove $CACHE."
	download "$SUITE:arm64" "$1/debs" "${packages[@]}"
	if [[ -n $NEWEST ]]; then
		mapfile -t packages < <(with_dependencies "$SUITE-backports:arm64" "linux-headers-$NEWEST" |
			grep -E '^linux-[a-z]+-[0-9]')
		download "$SUITE-backports:arm64" "$1/debs" "${packages[@]}"
	fi
	for package in "${HELD_BACK[@]}" ${NEWEST:+"linux-headers-$NEWEST"}; do
		mv "$1/debs/${package}_"*.deb "$system/srv/apt"
	done
	(cd "$system/srv/apt" && dpkg-scanpackages . >Packages 2>/dev/null)

	for package in "$1"/debs/*.deb; do
		extract "$package" "$system"
	done
	rm -r "$1/debs"
	finish "$system"
}

echo "$(cached "debian-$SUITE-$(cat "$0" - <<<"$*" | cksum | cut -d' ' -f1)" make_system)/root"
