#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: kernel.sh NAME
#
# Prints a directory that holds a kernel, fetching or building it the first time:
#   image     what QEMU boots
#   build/    KDIR
#   modules/  its own modules
#   dtbs/     its device trees
# NAME is one of Debian's kernels (6.12-arm64, 6.1-arm64, 6.12-armhf, 6.1-amd64
# and so on), "debug-arm64", or "source" for Debian's source tree alone.

# shellcheck source=tests/rig/lib.sh
. "$(dirname "$0")/lib.sh"

# Debian's modpost for a 64-bit machine has the wrong sizes for a 32-bit module's tables.
replace_modpost() {
	local source
	source=$("$0" source)
	need_compiler armhf
	need bc bison flex
	quietly make -C "$source" O="$1/modpost" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- \
		allnoconfig prepare
	cp "$1/modpost/scripts/mod/modpost" "$1/build/scripts/mod"
	rm -r "$1/modpost"
}

stock_kernel() {
	local series=${1%-*} arch=${1#*-} directory=$2
	local flavour=${arch/armhf/armmp} files=$directory/files image release common kbuild

	say "fetching Debian's kernel $1"
	[[ $series = 6.1 ]] || flavour=$series-$flavour
	image=$(dependencies "$arch" "linux-image-$flavour" linux-image-)
	release=${image#linux-image-}
	common=$(dependencies "$arch" "linux-headers-$release" 'linux-headers-.*common')
	kbuild=$(dependencies "$arch" "linux-headers-$release" linux-kbuild)
	unpack "$arch" "$files" "$image" "linux-headers-$release" "$common"
	unpack "$(dpkg --print-architecture)" "$files" "$kbuild"

	sed -i "s| /usr/src/| $files/usr/src/|" "$files/usr/src/linux-headers-$release/Makefile"
	ln -s "files/boot/vmlinuz-$release" "$directory/image"
	ln -s "files/usr/src/linux-headers-$release" "$directory/build"
	ln -s "$(find "$files" -type d -path "*/modules/$release")" "$directory/modules"
	ln -s "files/usr/lib/linux-image-$release" "$directory/dtbs"
	[[ $arch != armhf ]] || replace_modpost "$directory"
}

source_tree() {
	say "fetching Debian's kernel source"
	need xz-utils
	unpack "$(dpkg --print-architecture)" "$1/package" linux-source-6.12
	tar -C "$1" --strip-components=1 -xf "$1/package/usr/src/linux-source-6.12.tar.xz"
	rm -r "$1/package"
}

debug_kernel() {
	local source missing
	source=$("$0" source)
	local make=(make -C "$source" O="$1/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	need_compiler arm64
	need bc bison flex libelf-dev
	say "building the debug kernel, which takes a while and is done once"
	quietly "${make[@]}" KCONFIG_ALLCONFIG="$DEBUG_CONFIG" allnoconfig
	missing=$(grep ^CONFIG "$DEBUG_CONFIG" | grep -vxFf "$1/build/.config") &&
		die "the kernel did not take: $missing"
	quietly "${make[@]}" -j"$(nproc)" Image modules
	ln -s build/arch/arm64/boot/Image "$1/image"
	ln -s build/drivers "$1/modules"
}

DEBUG_CONFIG=$ROOT/tests/rig/debug.config

case ${1-} in
source) cached linux-source source_tree ;;
debug-arm64) cached "linux-debug-$(cksum <"$DEBUG_CONFIG" | cut -d' ' -f1)" debug_kernel ;;
6.1-a??64 | 6.12-*) cached "linux-$1" stock_kernel "$1" ;;
*) die "unknown kernel '${1-}'" ;;
esac
