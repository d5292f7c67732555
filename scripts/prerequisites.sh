# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Finding and installing what a build needs. RELEASE is a kernel's, as uname -r gives it.

SYSTEM=
MODULES=$SYSTEM/lib/modules

# has_headers RELEASE
has_headers() {
	[[ -e $MODULES/$1/build/Makefile ]]
}

installed_packages() {
	dpkg-query -Wf '${db:Status-Status} ${Package}\n' 2>/dev/null | sed -n 's/^installed //p' || true
}

# is_installed PACKAGE
is_installed() {
	grep -qxF "$1" <<<"$(installed_packages)"
}

# header_packages RELEASE: those for this kernel, and those that will follow its upgrades.
header_packages() {
	local name
	# Raspberry Pi OS before Bookworm: one package for all, with releases like 6.1.21-v8+.
	if [[ $1 = *+ ]] && is_installed raspberrypi-kernel; then
		has_headers "$1" || echo raspberrypi-kernel-headers
		return
	fi

	has_headers "$1" || echo "linux-headers-$1"
	for name in $(installed_packages | sed -n 's/^linux-image-//p'); do
		# Such as rpi-v8, arm64 or 6.12-arm64; but not 6.1.0-9-arm64.
		if [[ $name =~ ^([0-9]+\.[0-9]+-)?([^.]+)$ && $1 = *-"${BASH_REMATCH[2]}" ]]; then
			is_installed "linux-headers-$name" || echo "linux-headers-$name"
		fi
	done
}

# Commands are looked for, not packages, so that any distribution will do if it has them.
missing_tools() {
	local tool
	for tool in gcc make dkms dtc:device-tree-compiler; do
		command -v "${tool%:*}" >/dev/null || echo "${tool#*:}"
	done
	[[ -e /usr/include/stdio.h ]] || echo libc6-dev
}

# ask_firmware ARG...
ask_firmware() {
	"$TOP/scripts/firmware-overlays" --root "$SYSTEM" "$@"
}

# Whether this Pi would boot with arm_64bit=0. A Pi 5 never does, nor a Pi 4 since Trixie.
has_32_bit_kernel() {
	local flavour
	case $(tr '\0' ' ' 2>/dev/null <"$SYSTEM/proc/device-tree/compatible") in
	*brcm,bcm2711*) flavour=7l ;;
	*brcm,bcm283[67]* | *brcm,bcm2709* | *brcm,bcm2710*) flavour=7 ;;
	*) return 1 ;;
	esac
	# With either setting, the firmware would not start the file that is looked for here.
	[[ -z $(ask_firmware --get kernel)$(ask_firmware --get os_prefix) &&
		-f $(ask_firmware --where)/kernel$flavour.img &&
		-n $(find "$MODULES/" -maxdepth 1 -regex ".*-v$flavour\+?") ]]
}

# advise_on_headers RELEASE MACHINE BITS: the kernel's architecture, and the system's word size.
advise_on_headers() {
	if [[ $2 != aarch64 || $3 != 32 ]]; then
		echo "If it is out of date: 'sudo apt full-upgrade', reboot and try again."
		echo "If it is from rpi-update or your own build: put its headers at $MODULES/$1/build."
		return
	fi
	echo "It is a 64-bit kernel, for which a 32-bit system cannot build modules."
	if has_32_bit_kernel; then
		echo "To boot the 32-bit one: end config.txt with the lines [all] and arm_64bit=0, and reboot."
	else
		echo "No 32-bit kernel for this board is ready to boot: install the 64-bit system instead."
	fi
}

# install_prerequisites RELEASE
install_prerequisites() {
	local tools headers package advice
	mapfile -t tools < <(missing_tools)
	mapfile -t headers < <(header_packages "$1")
	((${#tools[@]} + ${#headers[@]})) || return 0
	command -v apt-get >/dev/null ||
		die "install these, or their like, and try again: ${tools[*]} ${headers[*]}"

	say "installing ${tools[*]} ${headers[*]}"
	apt-get update || say "going on with the package lists as they are"
	# Headers that cannot be had are explained below, better than apt would. Those of
	# another architecture can be, but only by taking this one's compiler away.
	for package in "${headers[@]}"; do
		if apt-get install --simulate --no-remove "$package" &>/dev/null; then
			tools+=("$package")
		fi
	done
	DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends --no-remove \
		"${tools[@]}"

	has_headers "$1" && return
	mapfile -t advice < <(advise_on_headers "$1" "$(uname -m)" "$(getconf LONG_BIT)")
	die "no headers are to be had for the running kernel, $1." "${advice[@]}"
}

# newer_kernels RELEASE: those of its flavour that a reboot may start.
newer_kernels() {
	local directory release
	for directory in "$MODULES"/*-"${1##*-}"; do
		release=${directory##*/}
		if has_headers "$release" && ! printf '%s\n' "$release" "$1" | sort -CV; then
			echo "$release"
		fi
	done
}
