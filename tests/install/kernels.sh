# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The steps of stories.sh in which kernels come and go, and some cannot build the module.

VERSION=$(version_of /srv/new)
# Made-up kernels of the running one's flavour. Their packages run the hooks as Debian's do.
GOOD=9.1.0-1-arm64
BAD=9.2.0-1-arm64

# make_with RELEASE COMMAND: DKMS is to run this for that kernel, in the place of make.
make_with() {
	echo "MAKE[0]='$2'" >"/etc/dkms/textlcd-$VERSION-$1.conf"
}

# To compile takes minutes here, so this copies the module, and counts how often it does.
make_quickly() {
	make_with "$1" "echo >>/srv/builds-$1 && cp /srv/new.ko textlcd.ko"
}

count_builds() {
	wc -l <"/srv/builds-$1"
}

# install_kernel image|headers RELEASE [REVISION]: prints what apt does. Each revision of the
# headers has other symbols, and their make always fails.
install_kernel() {
	local root=/srv/linux-$1 hooks=postinst.d modules
	modules=$root/lib/modules/$2
	rm -rf "$root"
	mkdir -p "$root/DEBIAN" "$modules"
	printf '%s\n' "Package: linux-$1-$2" "Version: ${3-1}" "Architecture: all" \
		"Maintainer: test <test@localhost>" "Description: a made-up kernel" >"$root/DEBIAN/control"
	if [[ $1 = headers ]]; then
		hooks=header_postinst.d
		mkdir -p "$modules/build/include"
		printf 'CONFIG_%s=y\n' GPIOLIB I2C LEDS_CLASS >"$modules/build/.config"
		echo "${3-1}" >"$modules/build/Module.symvers"
		# shellcheck disable=SC2016 # for make
		echo '$(error this kernel has moved on)' >"$modules/build/Makefile"
	else
		touch "$modules/modules.order"
	fi
	printf '#!/bin/sh\nexec run-parts --report --exit-on-error --arg=%s /etc/kernel/%s\n' \
		"$2" "$hooks" >"$root/DEBIAN/postinst"
	printf '#!/bin/sh\n[ %s != "image remove" ] || run-parts --arg=%s /etc/kernel/prerm.d\n' \
		"\"$1 \$1\"" "$2" >"$root/DEBIAN/prerm"
	chmod +x "$root"/DEBIAN/p*
	dpkg-deb --build "$root" >/dev/null
	apt-get install -y "$root.deb" 2>&1
}

remove_kernel() {
	dpkg --remove "linux-image-$1"
	dpkg --purge "linux-image-$1" "linux-headers-$1"
	rm -rf "/lib/modules/$1" "/srv/builds-$1"
}

has_module() {
	compgen -G "/lib/modules/$1/updates/dkms/textlcd.ko*" >/dev/null
}

# check_failure_is_told WORDS RELEASE REASON: what is lost, and a log that has the REASON.
check_failure_is_told() {
	local log
	check_contains "$1" "did not build for Linux $2"
	check_contains "$1" "no display"
	log=$(grep -om1 '/var/lib/dkms/[^ ]*/failed-[^ ]*\.log' <<<"$1")
	check_contains "$(<"$log")" "$3"
	! has_module "$2" || fail "$2 has a module"
	check_equal "$(dpkg-query -Wf '${db:Status-Status}\n' | grep -E 'half|unpacked' || true)" ""
}

test_kernel_gets_its_module_whichever_package_comes_first() {
	make_quickly "$GOOD"
	touch "/usr/src/textlcd-$VERSION.tar.gz"
	install_kernel image "$GOOD"
	install_kernel headers "$GOOD"
	rm "/usr/src/textlcd-$VERSION.tar.gz"
	has_module "$GOOD"
	remove_kernel "$GOOD"

	install_kernel headers "$GOOD"
	install_kernel image "$GOOD"
	has_module "$GOOD"
	check_equal "$(count_builds "$GOOD")" 1
}

test_kernel_that_cannot_build_the_module_does_not_fail_apt() {
	local part output
	for part in headers image; do
		output=$(install_kernel "$part" "$BAD") || fail "$output"
		check_failure_is_told "$output" "$BAD" "this kernel has moved on"
	done
	check_installed /srv/new
	has_module "$GOOD"
}

test_installing_again_does_not_fail_for_that_kernel() {
	local output install=(make -C "$CLONE" CFLAGS=-O0 install)
	[[ ! -e /usr/lib/textlcd ]] || install=(dpkg -i /srv/debs/new/textlcd-dkms_*.deb)
	make_quickly "$(uname -r)"
	output=$("${install[@]}" 2>&1) || fail "$output"
	check_failure_is_told "$output" "$BAD" "this kernel has moved on"
	check_installed /srv/new
	has_module "$GOOD"
	remove_kernel "$BAD"
}

test_kernel_that_keeps_its_name_gets_a_new_module() {
	local before
	before=$(count_builds "$GOOD")
	install_kernel headers "$GOOD" 2
	install_kernel image "$GOOD" 2
	has_module "$GOOD"
	check_equal "$(count_builds "$GOOD")" $((before + 1))
	remove_kernel "$GOOD"
}

# A chroot is like this too: the kernel that runs is not its own.
test_passes_over_missing_headers_until_they_come() {
	local output
	make_quickly "$(uname -r)"
	apt-get update
	apt-get purge -y "linux-headers-$(uname -r)"
	output=$(apt-get install -y --no-install-recommends /srv/debs/new/textlcd-dkms_*.deb 2>&1) ||
		fail "$output"
	check_contains "$output" "no module until linux-headers-$(uname -r) is installed"
	apt-get install -y "linux-headers-$(uname -r)"
	check_installed /srv/new
}

test_fails_if_the_running_kernel_cannot_build_it() {
	make_with "$(uname -r)" false
	check_refused "did not build for Linux $(uname -r)" dpkg -i /srv/debs/new/textlcd-dkms_*.deb
	make_quickly "$(uname -r)"
	dpkg --configure -a
	check_installed /srv/new
}

test_newest_kernel_fails_to_build_it_and_apt_goes_on() {
	local output
	make_with "$NEWEST" "echo too new && false"
	output=$(apt-get install -y "linux-headers-$NEWEST" 2>&1) || fail "$output"
	check_failure_is_told "$output" "$NEWEST" "too new"
	# As CONFIG_LINE had it, before an earlier step.
	lcdctl set overflow wrap
	check_gives_text /srv/new
}

test_doctor_says_to_update_textlcd() {
	local output
	output=$(as member "lcdctl doctor") && fail "$output"
	check_failure_is_told "$output" "$(uname -r)" "too new"
	check_contains "$output" "Update textlcd"
}

test_update_brings_the_module() {
	rm "/etc/dkms/textlcd-$VERSION-$NEWEST.conf"
	dpkg -i /srv/debs/new/textlcd-dkms_*.deb
	modprobe textlcd
	udevadm settle
}

test_doctors_command_builds_a_missing_module() {
	local output
	rmmod textlcd
	dkms uninstall "textlcd/$VERSION"
	output=$(lcdctl doctor) && fail "$output"
	check_contains "$output" "$NEWEST has no textlcd module, though 6.12"
	eval "$(sed -n "s/.*Run 'sudo \([^']*\)'.*/\1/p" <<<"$output")"
	modprobe textlcd
}
