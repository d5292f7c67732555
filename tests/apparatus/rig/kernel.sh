#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: kernel.sh NAME
#
# Prints a directory that holds a kernel, fetching or building it the first time:
#   image     what QEMU boots
#   build/    KDIR
#   bin/      the compiler that it was built with
#   modules/  its own modules
#   dtbs/     its device trees
# NAME is 6.1 (Debian 12's), 6.12 (Debian 13's), rt (the same with PREEMPT_RT) or
# newest (that in Debian 13's backports), with an architecture: 6.12-arm64. Or it is
# "debug-arm64", or "source" for the source tree alone. None depends on which Debian
# this machine has.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/lib.sh"

# adopt_programs DIRECTORY COMPILER: put a script in the place of each program, which
# runs it with the C library of its own release. This machine's may be too old.
adopt_programs() {
	local libraries file magic
	libraries=$2/usr/lib/$(triplet "$HOST_ARCH")
	find "$1" -type f -perm -u+x ! -name '*.so*' ! -name '*.elf' | while read -r file; do
		LC_ALL=C read -rN 4 magic <"$file" || continue
		[[ $magic = $'\177ELF' ]] || continue
		mv "$file" "$file.elf"
		# shellcheck disable=SC2016 # for the script to expand
		printf '#!/bin/sh\nexec %q --library-path %q --argv0 "$0" %q "$@"\n' \
			"$libraries"/ld-linux* "$libraries" "$file.elf" >"$file"
		chmod +x "$file"
	done
}

# fetch_compiler SUITE ARCH DIRECTORY: a kernel's headers name options that only it may have.
fetch_compiler() {
	local packages triplet tool
	triplet=$(triplet "$2")
	say "fetching $1's compiler for $2"
	mapfile -t packages < <(with_dependencies "$1:$HOST_ARCH" "gcc-${triplet//_/-}" pahole |
		grep -Ev '^lib([a-z]*san[0-9]|gomp|itm|quadmath|(c6|stdc\+\+6)-.*-cross)')
	merge_usr "$3"
	unpack "$1:$HOST_ARCH" "$3" "${packages[@]}"
	adopt_programs "$3" "$3"
	# gcc looks here for these. Only a cross compiler comes with them here: a native one
	# would go on to run this machine's, if there are any.
	mkdir -p "$3/usr/$triplet/bin"
	for tool in as ld; do
		ln -sf "../../bin/$triplet-$tool" "$3/usr/$triplet/bin/$tool"
	done
	# Not plain gcc or ld, which must stay this machine's.
	mkdir "$3/path"
	ln -s "$3"/usr/bin/{"$triplet"-*,pahole} "$3/path"
}

# compiler SUITE ARCH
compiler() {
	cached "compiler-${1%-backports}-$2" fetch_compiler "${1%-backports}" "$2"
}

# Debian's modpost for a 64-bit machine has the wrong sizes for a 32-bit module's tables.
replace_modpost() {
	local source
	source=$("$0" source)
	need make gcc libc6-dev bc bison flex
	PATH=$1/bin:$PATH quietly make -C "$source" O="$1/modpost" ARCH=arm \
		CROSS_COMPILE=arm-linux-gnueabihf- allnoconfig prepare
	cp "$1/modpost/scripts/mod/modpost" "$1/build/scripts/mod"
	rm -r "$1/modpost"
}

# fetch_kernel SUITE FLAVOUR ARCH DIRECTORY
fetch_kernel() {
	local files=$4/files compiler packages kbuild modules release

	compiler=$(compiler "$1" "$3")
	say "fetching $1's kernel for $2"
	# How a kernel is divided into packages changes, but each has its version in its name.
	packages=$(with_dependencies "$1:$3" "linux-image-$2" "linux-headers-$2" |
		grep -E '^linux-[a-z]+-[0-9]')
	kbuild=$(grep ^linux-kbuild <<<"$packages")
	merge_usr "$files"
	unpack "$1:$HOST_ARCH" "$files" "$kbuild"
	adopt_programs "$files" "$compiler"
	# shellcheck disable=SC2086 # a list of words
	unpack "$1:$3" "$files" ${packages/$kbuild/}

	modules=$(echo "$files"/usr/lib/modules/*)
	release=${modules##*/}
	sed -i "s|\([ =]\)/usr/src/|\1$files/usr/src/|" "$files/usr/src/linux-headers-$release/Makefile"
	ln -s "$(find "$files" -type f -name 'vmlinuz*' -print -quit)" "$4/image"
	ln -s "files/usr/src/linux-headers-$release" "$4/build"
	ln -s "$compiler/path" "$4/bin"
	ln -s "$modules" "$4/modules"
	ln -s "files/usr/lib/linux-image-$release" "$4/dtbs"
	[[ $3 != armhf ]] || replace_modpost "$4"
}

# stock_kernel SUITE FLAVOUR ARCH
stock_kernel() {
	cached "linux-$1-$2" fetch_kernel "$@"
}

# newest_kernel ARCH: unlike the others, it is fetched again whenever Debian has a later one.
newest_kernel() {
	local suite=trixie-backports version
	version=$(version_in "$suite:$1" "linux-image-$1")
	find "$CACHE" -maxdepth 1 -name "linux-newest-$1-*" ! -name "*-${version%~*}*" -exec rm -r {} +
	cached "linux-newest-$1-${version%~*}" fetch_kernel "$suite" "$1" "$1"
}

source_tree() {
	say "fetching Debian's kernel source"
	need xz-utils
	unpack "trixie:$HOST_ARCH" "$1/package" linux-source-6.12
	xz -dc -T0 "$1/package/usr/src/linux-source-6.12.tar.xz" | tar -C "$1" --strip-components=1 -x
	rm -r "$1/package"
}

debug_kernel() {
	local source compiler missing
	source=$("$0" source)
	compiler=$(compiler trixie arm64)
	local make=(env "PATH=$compiler/path:$PATH"
		make -C "$source" O="$1/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	need make gcc libc6-dev bc bison flex libelf-dev
	say "building the debug kernel, which takes a while and is done once"
	quietly "${make[@]}" KCONFIG_ALLCONFIG="$DEBUG_CONFIG" allnoconfig
	missing=$(grep ^CONFIG "$DEBUG_CONFIG" | grep -vxFf "$1/build/.config") &&
		die "the kernel did not take: $missing"
	quietly "${make[@]}" -j"$(nproc)" Image modules
	ln -s build/arch/arm64/boot/Image "$1/image"
	ln -s "$compiler/path" "$1/bin"
	ln -s build/drivers "$1/modules"
}

DEBUG_CONFIG=$ROOT/tests/apparatus/rig/debug.config
name=${1-}
arch=${name#*-}

case $name in
source) cached linux-trixie-source source_tree ;;
debug-arm64) cached "linux-trixie-debug-$(cksum <"$DEBUG_CONFIG" | cut -d' ' -f1)" debug_kernel ;;
6.1-a??64) stock_kernel bookworm "$arch" "$arch" ;;
6.12-*) stock_kernel trixie "${arch/armhf/armmp}" "$arch" ;;
rt-a??64) stock_kernel trixie "$name" "$arch" ;;
newest-a??64) newest_kernel "$arch" ;;
*) die "unknown kernel '$name'" ;;
esac
