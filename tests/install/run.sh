#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# Tests what needs no guest: staged installs, the choice of headers, and the
# packages. Nothing is installed on this machine; guest.sh tests that.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/install/sources.sh
. "$ROOT/tests/install/sources.sh"
# shellcheck source=scripts/prerequisites.sh
. "$ROOT/scripts/prerequisites.sh"

set_up() {
	need make gcc libc6-dev device-tree-compiler python3
	make_scratch
	VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$ROOT/dkms.conf")
	PROJECT="$SCRATCH/a clone"
	copy_project "$PROJECT"
}

# Sets STAGE to an empty directory.
new_stage() {
	STAGE=$(mktemp -d "$SCRATCH/a stage.XXXXXX")
}

# staged TARGET [VARIABLE...]
staged() {
	env -u MAKEFLAGS -u PREFIX make -s -C "$PROJECT" DESTDIR="${STAGE:?}" CFLAGS=-O0 "$@"
}

# files DIRECTORY [FIND-TEST...]
files() {
	find "$@" ! -type d -printf '%P\n' | LC_ALL=C sort
}

# add_firmware DIRECTORY: a boot partition, with another's overlay on it.
add_firmware() {
	mkdir -p "$1/overlays"
	touch "$1/config.txt" "$1/overlays/other.dtbo"
}

test_staged_install_lays_out_every_file_and_leaves_the_clone_alone() {
	local before
	before=$(files "$PROJECT")
	new_stage
	(umask 077 && staged install)

	check_equal "$(files "$STAGE" ! -path "$STAGE/usr/src/*" ! -path '*/python3*')" "$(printf '%s\n' \
		etc/kernel/{header_,}postinst.d/zz-textlcd etc/udev/rules.d/60-textlcd.rules \
		"usr/lib/$(gcc -print-multiarch)/lcdproc/textlcd.so" \
		usr/local/{bin/lcdctl,include/linux/textlcd.h} \
		usr/local/lib/textlcd/{build-module,firmware-overlays,kernel-hook,textlcd-i2c.dtbo,textlcd.dtbo} \
		usr/local/share/{bash-completion/completions/lcdctl,man/man1/lcdctl.1} \
		usr/share/perl5/Config/Model/models/LCDd{.d,}/textlcd.pl)"
	check_equal "$(find "$STAGE" -mindepth 1 ! -perm -o+r)" ""
	check_equal "$(files "$STAGE/usr/src/textlcd-$VERSION" -maxdepth 1)" $'Kbuild\ndkms.conf'
	diff -r -x '*.o' -x '.*' "$PROJECT/driver" "$STAGE/usr/src/textlcd-$VERSION/driver"
	check_contains "$("$STAGE/usr/local/bin/lcdctl" --version)" "$VERSION"
	check_equal "$(files "$PROJECT")" "$before"
}

test_staged_uninstall_removes_its_own_files_only() {
	local before prefix="/opt/my lcd" foreign=lib/python3.9/site-packages/textlcd
	new_stage
	add_firmware "$STAGE/boot/firmware"
	mkdir -p "$STAGE/usr/src/textlcd-notes" "$STAGE$prefix"/{bin,"$foreign"}
	touch "$STAGE/usr/src/textlcd-notes/mine" "$STAGE$prefix"/{bin/other,"$foreign/__init__.py"}
	before=$(files "$STAGE")

	check_contains "$(staged install PREFIX="$prefix")" "set PYTHONPATH=$prefix/lib/python3/"
	[[ -x $STAGE$prefix/bin/lcdctl && ! -e $STAGE/usr/local ]]
	check_equal "$(readlink "$STAGE/etc/kernel/postinst.d/zz-textlcd")" \
		"$prefix/lib/textlcd/kernel-hook"
	cmp "$STAGE"{"$prefix/lib/textlcd",/boot/firmware/overlays}/textlcd.dtbo

	staged uninstall PREFIX="$prefix" CC=false
	check_equal "$(files "$STAGE")" "$before"
	staged uninstall PREFIX="$prefix"
}

test_staged_python_package_goes_where_python_looks_or_is_left_out() {
	new_stage
	staged install PREFIX=/usr
	diff -r -x __pycache__ -x '*.so' "$PROJECT/userspace-tools/python/textlcd" \
		"$STAGE/usr/lib/python3/dist-packages/textlcd"
	staged uninstall PREFIX=/usr PYTHON=/absent
	check_equal "$(files "$STAGE")" ""

	check_contains "$(staged install PYTHON=/absent)" "the Python package is left out"
	[[ -x $STAGE/usr/local/bin/lcdctl && -z $(files "$STAGE" -name '*.py') ]]
}

test_staged_install_replaces_an_older_copy() {
	new_stage
	add_firmware "$STAGE/boot/firmware"
	copy_old_project "$SCRATCH/old"
	PROJECT=$SCRATCH/old staged install
	staged install
	check_equal "$(ls "$STAGE/usr/src")" "textlcd-$VERSION"
	cmp "$STAGE"/{usr/local/lib/textlcd,boot/firmware/overlays}/textlcd-i2c.dtbo
	build_overlays
	cmp {"$SCRATCH","$STAGE"/boot/firmware/overlays}/textlcd-i2c.dtbo
}

# check_completes "WORD..." "CHOICE...": the last WORD, which may be empty, is being typed.
check_completes() {
	read -ra COMP_WORDS <<<"lcdctl $1"
	[[ -n ${1##* } ]] || COMP_WORDS+=("")
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_lcdctl "$STAGE/usr/local/bin/lcdctl"
	check_equal "${COMPREPLY[*]}" "$2"
}

test_installed_completion_offers_commands_options_and_values() {
	new_stage
	staged install
	# shellcheck source=userspace-tools/lcdctl/lcdctl.bash
	. "$STAGE/usr/local/share/bash-completion/completions/lcdctl"

	check_completes "c" "clear cursor contrast"
	check_completes "-d lcd1 do" "doctor"
	check_completes "--v" "--version"
	check_completes "--n" "--no-wait"
	check_completes "print --e" "--escapes --encoding"
	check_completes "-d 1 set rom " "a00 a02 cyrillic st7066-0b ks0073 st7032 raw"
	check_completes "scroll --overflow w" "wrap words"
	check_completes "print -E windows-1250" "windows-1250"
	check_completes "cursor -s b" "blink both"
	# With no choices, bash offers files.
	check_completes "messages " ""
}

test_lcdd_conf_keeps_the_driver_when_lcdproc_is_upgraded() {
	local line lines=("[server]" "Driver = textlcd" "Driver = textlcd1" "[textlcd]"
		{Contrast,Brightness,OffBrightness}" = 500" "Keypad = no" "CharEncoding = utf-8"
		"[textlcd1]" "File = textlcd.so" "Device = /dev/lcd1")
	need cme libconfig-model-lcdproc-perl
	new_stage
	staged install
	printf '%s\n' "${lines[@]}" >"$STAGE/etc/LCDd.conf"

	# As Debian's lcdproc does in its postinst.
	PERL5LIB=$STAGE/usr/share/perl5 cme fix lcdproc -create -try-app-as-model -force \
		-root-dir "$STAGE"
	[[ $(<"$STAGE/etc/LCDd.conf") != "$(printf '%s\n' "${lines[@]}")" ]] || fail "cme wrote nothing"
	for line in "${lines[@]}"; do
		check_contains "$(cat "$STAGE/etc/LCDd.conf")" "$line"
	done
}

test_rig_refuses_other_systems_before_it_installs_anything() {
	local system target
	new_stage
	for system in 'ID=ubuntu\nVERSION_ID="24.04"' 'ID=debian\nVERSION_ID="11"' ID=raspbian ''; do
		printf '%b\n' "$system" >"$STAGE/os-release"
		for target in demo test lint bench; do
			OS_RELEASE=$STAGE/os-release TEXTLCD_CACHE=$STAGE/cache \
				check_refused "podman run" make -s -C "$PROJECT" "$target"
		done
	done
	check_equal "$(ls "$STAGE")" os-release
}

test_relative_prefix_is_refused() {
	new_stage
	check_refused "PREFIX must be an absolute path" staged install PREFIX=local
	check_equal "$(files "$STAGE")" ""
}

firmware_overlays() {
	mirror "$SCRATCH/library" "$ROOT/scripts/firmware-overlays"
	echo overlay | tee "$SCRATCH"/library/textlcd{,-i2c}.dtbo >/dev/null
	"$SCRATCH/library/firmware-overlays" --root "$STAGE" "$@"
}

test_overlays_go_to_boot_on_older_systems() {
	new_stage
	add_firmware "$STAGE/boot"
	firmware_overlays
	check_equal "$(files "$STAGE/boot/overlays")" $'other.dtbo\ntextlcd-i2c.dtbo\ntextlcd.dtbo'
	check_equal "$(firmware_overlays --where)" "$STAGE/boot"
}

test_overlays_go_nowhere_while_the_boot_partition_is_not_mounted() {
	new_stage
	mkdir -p "$STAGE/boot/firmware"
	echo "moved to /boot/firmware" >"$STAGE/boot/config.txt"
	ln -s firmware/overlays "$STAGE/boot/overlays"
	firmware_overlays
	check_equal "$(files "$STAGE/boot")" $'config.txt\noverlays'
	check_silent firmware_overlays --where
}

# configure LINE...: sets BOOT to a new boot partition, with these in its config.txt.
configure() {
	new_stage
	BOOT=$STAGE/boot/firmware
	mkdir -p "$BOOT"
	printf '%s\n' "$@" >"$BOOT/config.txt"
}

# add_files FILE...: to BOOT.
add_files() {
	local file
	for file; do
		install -D /dev/null "$BOOT/$file"
	done
}

# check_places "PREFIX...": the overlays go there and nowhere else, and are removed again.
check_places() {
	local before
	before=$(files "$STAGE")
	firmware_overlays
	check_equal "$(files "$BOOT" -name '*textlcd.dtbo' | sed 's/textlcd.dtbo$//' | xargs)" "$1"
	firmware_overlays --remove
	check_equal "$(files "$STAGE")" "$before"
}

test_overlays_follow_ubuntus_os_prefixes() {
	configure "[all]" os_prefix=current/ "[tryboot]" os_prefix=new/ "[all]" kernel=vmlinuz
	add_files {current,old}/overlays/README
	check_places current/overlays/
	[[ ! -e $BOOT/new ]]
	add_files new/overlays/README
	check_places "current/overlays/ new/overlays/"
}

test_overlays_are_shared_if_the_os_prefix_has_no_readme() {
	configure os_prefix=mine/
	add_files mine/overlays/other.dtbo
	check_places overlays/
}

test_overlays_follow_an_overlay_prefix() {
	configure overlay_prefix=extra/
	check_places extra/
	configure os_prefix=test- overlay_prefix=o/v-
	add_files test-o/v-README
	check_places test-o/v-
}

test_overlays_serve_every_filter_of_config_txt() {
	configure "[pi5]" os_prefix=five/ "[pi3]" upstream_kernel=1 "[all]" "#os_prefix=not/"
	add_files {five/,upstream/,not/,}overlays/README
	check_places "five/overlays/ overlays/ upstream/overlays/"
}

test_overlays_follow_included_files_as_windows_saves_them() {
	configure $'\xef\xbb\xbfinclude user.txt\r' "include missing.txt"
	printf 'include config.txt\r\n  os_prefix=mine/ \r' >"$BOOT/user.txt"
	add_files mine/overlays/README
	check_places mine/overlays/
}

test_overlays_follow_an_os_prefix_in_boot() {
	configure os_prefix=mine/
	mv "$BOOT/config.txt" "$STAGE/boot"
	rmdir "$BOOT"
	BOOT=$STAGE/boot
	add_files mine/overlays/README
	check_places mine/overlays/
}

test_overlays_are_given_to_flash_kernel() {
	configure
	mkdir -p "$STAGE/etc/flash-kernel/dtbs"
	firmware_overlays
	check_equal "$(files "$STAGE/etc/flash-kernel/dtbs/overlays")" $'textlcd-i2c.dtbo\ntextlcd.dtbo'
	rm "$BOOT/config.txt"
	firmware_overlays --remove
	check_equal "$(files "$STAGE/etc")" ""
}

test_full_boot_partition_keeps_the_old_overlay() {
	local overlay
	new_stage
	add_firmware "$STAGE/boot/firmware"
	overlay=$STAGE/boot/firmware/overlays/textlcd.dtbo
	echo old >"$overlay"
	ln -s /dev/full "$overlay.new"
	check_refused "full or read-only" firmware_overlays
	check_equal "$(cat "$overlay"*)" old
}

# pretend "PACKAGE..." [RELEASE...]: a system with these packages, and headers for these kernels.
pretend() {
	local release
	new_stage
	MODULES=$STAGE
	PACKAGES=$1
	for release in "${@:2}"; do
		mirror "$MODULES/$release/build" "$ROOT/Makefile"
	done
	# shellcheck disable=SC2317 # prerequisites.sh calls it
	installed_packages() { tr ' ' '\n' <<<"$PACKAGES"; }
}

# check_headers RELEASE "PACKAGE..."
check_headers() {
	local packages
	packages=$(header_packages "$1")
	check_equal "$(xargs <<<"$packages")" "$2"
}

test_headers_are_chosen_for_raspberry_pi_os() {
	pretend "$(echo linux-image-{6.6.51+rpt-,}rpi-{v8,2712})"
	check_headers 6.6.51+rpt-rpi-v8 "linux-headers-6.6.51+rpt-rpi-v8 linux-headers-rpi-v8"
	check_headers 6.6.51+rpt-rpi-2712 "linux-headers-6.6.51+rpt-rpi-2712 linux-headers-rpi-2712"
}

test_headers_are_chosen_for_old_raspberry_pi_os() {
	pretend raspberrypi-kernel 6.1.21-v7+
	check_headers 6.1.21+ raspberrypi-kernel-headers
	check_headers 6.1.21-v7+ ""
}

test_headers_are_chosen_for_debian() {
	pretend "linux-image-6.1.0-37-arm64 linux-image-arm64"
	check_headers 6.1.0-37-arm64 "linux-headers-6.1.0-37-arm64 linux-headers-arm64"
	pretend "linux-image-6.12-arm64" 6.12.57+deb12-arm64
	check_headers 6.12.57+deb12-arm64 linux-headers-6.12-arm64
	pretend "linux-image-arm64 linux-headers-arm64" 6.1.0-37-arm64
	check_headers 6.1.0-37-arm64 ""
}

# advise SOC "FILE..." "RELEASE..." [LINE...]: what a 32-bit system under a 64-bit kernel is told,
# with these on its boot partition, modules for these kernels, and these in config.txt.
# shellcheck disable=SC2086 # lists of words
advise() {
	local release
	configure "${@:4}"
	add_files kernel8.img $2
	MODULES=$STAGE/lib/modules
	for release in $3; do
		mkdir -p "$MODULES/$release"
	done
	mkdir -p "$STAGE/proc/device-tree"
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$STAGE/proc/device-tree/compatible"
	TOP=$ROOT SYSTEM=$STAGE advise_on_headers 6.12.25+rpt-rpi-v8 aarch64 32
}

check_leaves_config_txt_alone() {
	check_contains "$1" "64-bit system"
	[[ $1 != *arm_64bit* ]] || fail "$1"
}

test_32_bit_kernel_is_advised_where_it_would_boot() {
	check_contains "$(advise bcm2711 kernel7l.img 6.6.51+rpt-rpi-v7l)" arm_64bit=0
	check_contains "$(advise bcm2711 kernel7l.img 6.1.21-v7l+)" arm_64bit=0
	check_contains "$(advise bcm2837 kernel7.img 6.12.25+rpt-rpi-v7 arm_64bit=1)" arm_64bit=0
}

test_32_bit_kernel_is_not_advised_where_it_would_stop_the_boot() {
	local all="kernel.img kernel7.img kernel7l.img" modules
	modules=$(echo 6.6.51+rpt-rpi-v{6,7,7l})
	check_leaves_config_txt_alone "$(advise bcm2712 "$all" "$modules")"
	check_leaves_config_txt_alone "$(advise bcm2711 "kernel.img kernel7.img" "$modules")"
	check_leaves_config_txt_alone "$(advise bcm2711 "$all" 6.12.25+rpt-rpi-v7)"
	check_leaves_config_txt_alone "$(advise bcm2711 "$all" "$modules" kernel=vmlinuz)"
	check_leaves_config_txt_alone "$(advise bcm2711 "$all" "$modules" os_prefix=mine/)"
}

test_matching_system_and_kernel_get_no_advice_on_bits() {
	local advice
	for advice in "$(advise_on_headers 6.6.9-v8+ aarch64 64)" \
		"$(advise_on_headers 6.6.9-v7+ armv7l 32)"; do
		check_contains "$advice" full-upgrade
		[[ $advice != *-bit* ]] || fail "$advice"
	done
}

test_module_is_also_built_for_a_kernel_that_awaits_a_reboot() {
	pretend "" {6.6.9,6.6.51,6.12.25}+rpt-rpi-{v8,2712}
	mkdir "$MODULES/6.12.30+rpt-rpi-v8"
	check_equal "$(newer_kernels 6.6.51+rpt-rpi-v8)" 6.12.25+rpt-rpi-v8
}

test_kernel_hook_does_not_fail_or_use_standard_output() {
	local script
	new_stage
	mirror "$STAGE/library" "$ROOT/scripts/kernel-hook"
	for script in build-module firmware-overlays; do
		printf '#!/bin/sh\ncat; echo %s "$@"; exit 1\n' "$script" >"$STAGE/library/$script"
	done
	chmod +x "$STAGE"/library/*
	ln -s library/kernel-hook "$STAGE/zz-textlcd"
	"$STAGE/zz-textlcd" 9.9 /boot/vmlinuz <<<"for debconf" >"$STAGE/output" 2>"$STAGE/errors"
	check_equal "$(<"$STAGE/output")" ""
	check_equal "$(<"$STAGE/errors")" $'build-module 9.9\nfirmware-overlays'
}

# autoinstall_with HOOK...: what dkms.conf gives on a system with only these hooks for headers.
autoinstall_with() {
	local hook AUTOINSTALL=no
	new_stage
	for hook; do
		install -D /dev/null "$STAGE/etc/kernel/header_postinst.d/$hook"
	done
	# shellcheck disable=SC2016 # for eval
	eval "$(sed 's|/etc/|"$STAGE"&|g' "$ROOT/dkms.conf")"
	echo "$AUTOINSTALL"
}

test_dkms_rebuilds_by_itself_only_where_our_hook_will_not() {
	check_equal "$(autoinstall_with dkms zz-textlcd)" no
	check_equal "$(autoinstall_with zz-textlcd)" yes
	check_equal "$(autoinstall_with dkms)" yes
}

test_packages_have_their_files() {
	local out=$SCRATCH/packages dkms tools
	copy_project "$out/textlcd"
	DEB_BUILD_OPTIONS="noopt noautodbgsym" build_packages "$out/textlcd"

	# The names also show that debian/changelog has the version of dkms.conf.
	dkms=$(dpkg -c "$out/textlcd-dkms_${VERSION}_all.deb")
	tools=$(dpkg -c "$out/textlcd-tools_${VERSION}_"*.deb)
	check_contains "$dkms" "./usr/src/textlcd-$VERSION/Kbuild"
	check_contains "$dkms" ./usr/lib/udev/rules.d/60-textlcd.rules
	check_contains "$tools" ./usr/bin/lcdctl
	check_contains "$tools" "./usr/lib/$(gcc -print-multiarch)/lcdproc/textlcd.so"
	check_contains "$tools" /models/LCDd.d/textlcd.pl
	[[ $dkms$tools != *" ./boot/"* ]]
}

run_tests "$@"
