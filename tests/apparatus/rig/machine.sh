# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Building for a guest and booting it. KERNEL is a name that kernel.sh takes.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

RIG=$ROOT/tests/apparatus/rig
# Lines of config.txt to boot with, for a suite to set.
CONFIG=()
# What is added to the machine's device tree before them.
DTSI=displays.dtsi

# kbuild KERNEL DIRECTORY [ARG...]: build the modules in DIRECTORY, with no debugger's tables.
kbuild() {
	local arch=${1#*-} kernel
	kernel=$("$RIG/kernel.sh" "$1")
	need make
	PATH=$kernel/bin:$PATH make -s -j"$(nproc)" -C "$kernel/build" M="$2" \
		ARCH="$(sed 's/armhf/arm/; s/amd64/x86/' <<<"$arch")" \
		CROSS_COMPILE="$(triplet "$arch")-" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= \
		"${@:3}" modules
}

# mirror DIRECTORY FILE...: copy sources, as kernels before 6.13 build beside them.
mirror() {
	mkdir -p "$1"
	cp -pur "${@:2}" "$1"
}

# mirror_driver DIRECTORY
mirror_driver() {
	mirror "$1" "$ROOT/Kbuild" "$ROOT/dkms.conf"
	(cd "$ROOT" && find driver -name '*.[ch]' -exec cp -pu --parents -t "$1" {} +)
	# Kbuild takes every source that it finds, so one that is gone must go from here too.
	(cd "$1" && find driver -name '*.[ch]' ! -exec test -e "$ROOT/{}" \; -delete)
}

# build_for_kernel KERNEL NAME COMMAND...: print a directory that COMMAND has filled, once.
# It is given KERNEL and the directory as its last arguments.
build_for_kernel() {
	local kernel
	kernel=$("$RIG/kernel.sh" "$1")
	cached "${kernel##*/}-$2" "${@:3}" "$1"
}

# update_module KERNEL DIRECTORY [ARG...]: Kbuild takes seconds to find that nothing has changed.
update_module() {
	local sum
	sum=$(cat "$("$RIG/kernel.sh" "$1")"/build/.config "$RIG/machine.sh" "$2/Kbuild" \
		"$ROOT/dkms.conf" <(find "$2" -name '*.[ch]' ! -name '*.mod.c' -exec cksum {} + | sort) | cksum)
	[[ $(cat "$2/built" 2>/dev/null) != "$sum" ]] || return 0
	rm -f "$2/built"
	quietly kbuild "$@"
	echo "$sum" >"$2/built"
}

# build_modules KERNEL: print a directory with textlcd/textlcd.ko and panel/simpanel.ko.
# With COVERAGE set, the driver counts the lines that it runs.
build_modules() {
	local directory=$BUILD/modules/$1${COVERAGE:+-coverage}
	mkdir -p "$directory"
	(
		flock 9
		mirror_driver "$directory/textlcd"
		mirror "$directory/panel" "$ROOT"/tests/apparatus/panel/*
		update_module "$1" "$directory/textlcd" ${COVERAGE:+GCOV_PROFILE=y}
		update_module "$1" "$directory/panel"
	) 9>"$directory/lock"
	echo "$directory"
}

# build_released_module VERSION KERNEL DIRECTORY
build_released_module() {
	local source
	source=$(released_source "$1")
	cp -r "$source"/{Kbuild,dkms.conf,driver} "$3"
	quietly kbuild "$2" "$3"
}

# add_released_module VERSION KERNEL ROOT: as /lib/modules/textlcdVERSION.ko.
add_released_module() {
	local directory
	directory=$(build_for_kernel "$2" "textlcd-$1" build_released_module "$1")
	cp "$directory/textlcd.ko" "$3/lib/modules/textlcd$1.ko"
}

# add_released_tools SOURCE DIRECTORY: a release's lcdctl and example, built from its SOURCE.
add_released_tools() {
	quietly flock "$1" make -C "$1/userspace-tools" CC="$(triplet arm64)-gcc" \
		LDFLAGS=-static ../build/tools/{lcdctl,battery}
	mirror "$2" "$1"/build/tools/{lcdctl,battery}
}

# The driver to compare with, from Debian's source package.
build_in_tree_driver() {
	local source
	source=$("$RIG/kernel.sh" source)/drivers
	cp "$source"/auxdisplay/{charlcd.[ch],hd44780_common.[ch],hd44780.c} \
		"$source/gpio/gpio-pcf857x.c" "$2"
	# shellcheck disable=SC2016 # for make to expand
	printf '%s\n' 'obj-m := charlcd.o hd44780_common.o hd44780.o' \
		'obj-$(CONFIG_GPIOLIB_IRQCHIP:y=m) += gpio-pcf857x.o' \
		'ccflags-y := -DCONFIG_CHARLCD_BL_ON' >"$2/Kbuild"
	quietly kbuild "$1" "$2"
}

# unpack_drivers SUITE DIRECTORY: the pin controllers and PWMs of that suite's kernel source.
unpack_drivers() {
	local package
	say "fetching $1's kernel source"
	package=$(with_dependencies "$1:$HOST_ARCH" linux-source | grep '^linux-source-[0-9]')
	unpack "$1:$HOST_ARCH" "$2" "$package"
	xz -dc -T0 "$2/usr/src/$package.tar.xz" |
		tar -C "$2" --strip-components=1 -x "$package"/drivers/{pinctrl,pwm}
}

# What Raspberry Pi's kernels have and Debian's lack, from the source of KERNEL's own series.
build_pi_drivers() {
	local source=$2/source
	case $1 in
	6.1-*) unpack_drivers bookworm "$source" ;;
	newest-*) unpack_drivers trixie-backports "$source" ;;
	*) source=$("$RIG/kernel.sh" source) ;;
	esac
	cp "$source"/drivers/pinctrl/pinctrl-mcp23s08{.[ch],_i2c.c} "$2"
	echo 'obj-m := pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >"$2/Kbuild"
	# It came with Linux 6.11.
	if [[ $1 != 6.1-* ]]; then
		cp "$source/drivers/pwm/pwm-gpio.c" "$2"
		echo 'obj-m += pwm-gpio.o' >>"$2/Kbuild"
	fi
	rm -rf "$2/source"
	quietly kbuild "$1" "$2"
}

# add_pi_drivers KERNEL ROOT
add_pi_drivers() {
	local modules
	modules=$(build_for_kernel "$1" pi build_pi_drivers)
	cp "$modules"/*.ko "$2/lib/modules"
}

# build_programs ARCH TARGET...: print the directory that tests/guest/Makefile made them in.
build_programs() {
	local directory=$BUILD/guest/$1
	need_compiler "$1"
	mkdir -p "$directory"
	quietly flock "$directory/lock" make -s -j"$(nproc)" -C "$ROOT" -f tests/guest/Makefile \
		O="build/guest/$1" CC="$(triplet "$1")-gcc" "${@:2}"
	echo "$directory"
}

# add_glass KERNEL DIRECTORY [TOOL...]: glass, and with it any of the tools.
add_glass() {
	local programs tools=("${@:3}")
	programs=$(build_programs "${1#*-}" demo)
	mirror "$2" "$programs/glass" "${tools[@]/#/$programs/bin/}"
}

# install_tools ROOT: lcdctl and LCDd's driver, where a package puts them in an arm64 root.
install_tools() {
	local programs
	programs=$(build_programs arm64 tools)
	quietly make -C "$ROOT/userspace-tools" install O="../${programs#"$ROOT"/}/tools" \
		CC="$(triplet arm64)-gcc" DESTDIR="$1" PREFIX=/usr
}

fetch_busybox() {
	unpack "$1" "$2" busybox-static
}

# fetch_userland PACKAGE... DIRECTORY
fetch_userland() {
	local directory=${*: -1} packages
	# What only installs or configures a package is of no use to a guest.
	mapfile -t packages < <(with_dependencies arm64 "${@:1:$#-1}" |
		grep -Evx 'dpkg|tar|debconf|ucf|perl.*|libperl.*|lib.*-perl|cme|init-system-helpers|usrmerge')
	packages+=("${@:1:$#-1}")
	merge_usr "$directory"
	unpack arm64 "$directory" "${packages[@]}"
	rm -rf "$directory"/usr/share/{doc,man,info,locale} "$directory"/usr/lib/*/gconv
}

# add_userland ROOT PACKAGE...: lay Debian's programs, with their libraries, over an arm64 root.
add_userland() {
	local files
	files=$(cached "userland-$HOST_RELEASE-$(cksum <<<"${*:2}" | cut -d' ' -f1)" \
		fetch_userland "${@:2}")
	cp -a "$files/." "$1"
}

# fetch_libc ARCH DIRECTORY
fetch_libc() {
	merge_usr "$2"
	unpack "$1" "$2" libc6 libc-bin
}

# add_iconv KERNEL ROOT: the program, and a few of the modules that iconv(3) loads for
# encodings other than UTF-8. They need the shared libc, even in a static lcdctl.
add_iconv() {
	local files
	files=$(cached "libc-$HOST_RELEASE-${1#*-}" fetch_libc "${1#*-}")
	(cd "$files" && cp -a --parents -t "$2" usr/bin/iconv usr/lib/ld-* usr/lib/*/{ld-*,libc.so.6} \
		usr/lib/*/gconv/{gconv-modules*,UTF-16.so,CP125?.so})
}

# add_stock_modules KERNEL ROOT NAME...: copy those that are not built in, unpacked.
add_stock_modules() {
	local modules name file
	modules=$("$RIG/kernel.sh" "$1")/modules/
	for name in "${@:3}"; do
		file=$(find "$modules" -name "$name.ko" -o -name "$name.ko.xz")
		[[ -z $file ]] || xz -dcf "$file" >"$2/lib/modules/$name.ko"
	done
}

# make_root KERNEL ROOT: busybox and both modules. It runs /main, which the caller adds.
make_root() {
	local modules busybox
	# What a boot will need too: each run of apt takes seconds, however little it does.
	need xz-utils cpio device-tree-compiler qemu-system-arm
	# Begun early, so that the kernel's source downloads while our own modules are built.
	[[ $1 != 6.12-arm64 ]] || build_for_kernel "$1" pi build_pi_drivers >/dev/null &
	modules=$(build_modules "$1")
	busybox=$(cached "busybox-$HOST_RELEASE-${1#*-}" fetch_busybox "${1#*-}")
	merge_usr "$2"
	mkdir -p "$2"/{dev,proc,sys,tmp,etc,lib/modules}
	cp "$(find "$busybox" -type f -name busybox -perm -u+x -path '*bin/*')" "$2/bin"
	cp "$RIG/init" "$2"
	add_stock_modules "$1" "$2" led-class-multicolor
	cp "$modules/textlcd/textlcd.ko" "$modules/panel/simpanel.ko" "$2/lib/modules"
	[[ $1 != 6.12-arm64 ]] || add_pi_drivers "$1" "$2"
}

# pack ROOT FILE: make an initramfs.
pack() {
	need cpio
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0) >"$2"
}

# compile_dts SOURCE DTB [DTC-OPTION...]: SOURCE may include this directory's files.
compile_dts() {
	need gcc device-tree-compiler
	gcc -E -P -nostdinc -undef -x assembler-with-cpp -I "$RIG" "$1" | dtc -q "${@:3}" -o "$2"
}

# set_machine KERNEL: set the array QEMU to the command for its machine.
set_machine() {
	need qemu-system-arm
	case $1 in
	*-armhf) QEMU=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15 -m 512) ;;
	debug-*) QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024 -smp 2) ;;
	*) QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512) ;;
	esac
	QEMU+=(-nic none -display none -monitor none -no-reboot)
}

# make_dtb KERNEL DTSI DTB [QEMU-OPTION...]: the machine's own tree, with DTSI added.
make_dtb() {
	need device-tree-compiler
	set_machine "$1"
	QEMU+=("${@:4}")
	quietly "${QEMU[@]}" -machine "dumpdtb=$3.base"
	{
		dtc -q -I dtb "$3.base"
		echo "#include \"$2\""
	} >"$3.dts"
	compile_dts "$3.dts" "$3" -@
}

# The shipped overlays, into SCRATCH.
build_overlays() {
	need make device-tree-compiler
	quietly make -C "$ROOT/dt-overlays" O="../${SCRATCH#"$ROOT"/}"
}

# apply_config DTB: do to it what a Pi's firmware would for CONFIG.
apply_config() {
	((${#CONFIG[@]})) || return 0
	need python3
	build_overlays
	python3 -B "$ROOT/tests/overlays/firmware.py" "$1" "$SCRATCH" "${CONFIG[@]}" >"$1.merged"
	mv "$1.merged" "$1"
}

# prepare_boot KERNEL ROOT: set QEMU to boot ROOT.
prepare_boot() {
	pack "$2" "$2.cpio"
	make_dtb "$1" "$DTSI" "$2.dtb"
	apply_config "$2.dtb"
	QEMU+=(-kernel "$("$RIG/kernel.sh" "$1")/image" -initrd "$2.cpio" -dtb "$2.dtb" -append
		"console=ttyAMA0 loglevel=1 panic=-1 log_buf_len=1M cryptomgr.notests")
}

# boot KERNEL ROOT [LAST]: print the console, until the guest stops or a line has LAST.
# Guest time is 2^ICOUNT nanoseconds an instruction, whatever the load on this machine.
boot() {
	local line console pid
	prepare_boot "$1" "$2"
	exec {console}< <(exec timeout "${BOOT_SECONDS:-3600}" "${QEMU[@]}" \
		-icount "shift=${ICOUNT:-0},sleep=off" -serial stdio </dev/null 2>&1)
	pid=$!
	while IFS= read -r -u "$console" line; do
		printf '%s\n' "${line%$'\r'}"
		[[ -z ${3-} || $line != *"$3"* ]] || break
	done
	kill "$pid" 2>/dev/null || true
	exec {console}<&-
}

# run_guest KERNEL ROOT: print what /main prints, and succeed if it does.
run_guest() {
	boot "$1" "$2" | tee "$2.console" | sed -u '/^guest exit status/,$d'
	grep -aq '^guest exit status' "$2.console" || die "the guest stopped before its end"
	grep -aq '^guest exit status 0' "$2.console"
}

# Sets SCRATCH to a directory that is removed at exit.
make_scratch() {
	SCRATCH=$(mktemp -d "$BUILD/scratch.XXXXXX")
	trap 'rm -rf "$SCRATCH"' EXIT
}
