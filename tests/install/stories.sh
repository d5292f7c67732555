# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What a user does in the Debian guest. Each step builds on those before it.

BEFORE_UPGRADE=(
	reboot
	line_in_config_txt_gives_text_in_the_old_release
)

IN_USE=(
	overlays_come_back_after_a_kernel_upgrade
	reboot
	module_loads_by_itself
	same_line_in_config_txt_brings_members_echo_to_the_glass
	member_can_use_settings_backlight_and_button
	stranger_is_refused
	lcdctl_and_its_header_work
	python_imports_the_package
	status_service_runs_as_its_comments_say
	in_tree_displays_are_taken_only_on_request
)

FROM_A_CLONE="install_needs_root install_fetches_what_is_missing old_release_installs
	${BEFORE_UPGRADE[*]} failed_build_keeps_the_old_module install_replaces_an_older_copy"

# These are in kernels.sh.
NEW_KERNELS="kernel_gets_its_module_whichever_package_comes_first
	kernel_that_cannot_build_the_module_does_not_fail_apt
	installing_again_does_not_fail_for_that_kernel kernel_that_keeps_its_name_gets_a_new_module"

# Debian 12 differs in its DKMS, compiler, kernel and udev.
declare -A STORIES=(
	[debian12_clone]="$FROM_A_CLONE reboot module_loads_by_itself
		same_line_in_config_txt_brings_members_echo_to_the_glass
		member_can_use_settings_backlight_and_button $NEW_KERNELS uninstall_leaves_nothing"
	[debian12_package]="passes_over_missing_headers_until_they_come
		fails_if_the_running_kernel_cannot_build_it $NEW_KERNELS purge_leaves_nothing"
	[debian13_clone]="$FROM_A_CLONE ${IN_USE[*]} $NEW_KERNELS uninstall_leaves_nothing"
	[debian13_package]="installs ${BEFORE_UPGRADE[*]} upgrades is_not_overwritten_from_a_clone
		fails_if_the_running_kernel_cannot_build_it ${IN_USE[*]} lcdd_runs_as_the_manual_says
		lcdd_is_enabled_and_the_module_held_back reboot lcdd_waits_at_boot_for_a_late_module
		$NEW_KERNELS newest_kernel_fails_to_build_it_and_apt_goes_on reboot_newest
		doctor_says_to_update_textlcd update_brings_the_module
		same_line_gives_text_on_the_newest_kernel
		doctors_command_builds_a_missing_module purge_leaves_nothing"
)

CLONE="/srv/my clone"
CONFIG_LINE=dtoverlay=textlcd,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10,pin_bl=12
CONFIG_LINE+=,overflow=wrap
OVERLAYS=/boot/firmware/overlays
SETTINGS=/sys/class/misc/lcd
LED=/sys/class/leds/lcd::backlight

# plan DEBIAN [WORD...]: the steps of each story that has a wanted test.
plan() {
	local story step
	for story in "debian$1"_{clone,package}; do
		for step in ${STORIES[$story]-}; do
			if is_wanted "${story}_$step" "${@:2}"; then
				# shellcheck disable=SC2086 # a list of words
				printf "$story %s\n" ${STORIES[$story]}
				break
			fi
		done
	done
}

# as USER COMMAND
as() {
	setpriv --reuid "$1" --regid "$1" --init-groups sh -ec "$2"
}

version_of() {
	sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$1/dkms.conf"
}

# check_installed PROJECT: that copy's release, and no other.
check_installed() {
	local version
	version=$(version_of "$1")
	check_equal "$(echo /var/lib/dkms/textlcd/[0-9]*)" "/var/lib/dkms/textlcd/$version"
	check_contains "$(modinfo -n textlcd)" "/$(uname -r)/updates/dkms/"
	check_equal "$(modinfo -F version textlcd)" "$version"
	check_equal "$(echo /usr/src/textlcd*)" "/usr/src/textlcd-$version"
	check_overlays "$1"
	usermod -aG gpio member
}

check_overlays() {
	cmp "$1/overlays/textlcd.dtbo" "$OVERLAYS/textlcd.dtbo"
	cmp "$1/overlays/textlcd-i2c.dtbo" "$OVERLAYS/textlcd-i2c.dtbo"
}

# check_gives_text PROJECT: its module is running, on the display that CONFIG_LINE describes.
check_gives_text() {
	check_equal "$(</sys/module/textlcd/version)" "$(version_of "$1")"
	as member "echo hello, in more than a row > /dev/lcd; sync /dev/lcd"
	check_equal "$(./glass text 2)" $'hello, in more t\nhan a row'
}

interface_of() {
	grep 'define TEXTLCD_INTERFACE_VERSION' "$1/driver/uapi/linux/textlcd.h"
}

# check_asks_for_a_reboot OUTPUT: of an upgrade, after which the old module still runs.
check_asks_for_a_reboot() {
	check_contains "$1" "Reboot to finish the upgrade"
	[[ $(interface_of /srv/old) = "$(interface_of /srv/new)" ]] ||
		check_refused "reboot to load the new one" lcdctl big 1
}

check_nothing_is_left() {
	: >/boot/firmware/config.txt
	check_equal "$(find /boot /etc /tmp /usr /var/lib/{dkms,dpkg} -path '/usr/src/linux-*' -prune \
		-o \( -name '*textlcd*' -o -name 'lcdctl*' \) ! -path '/etc/dkms/*' -print)" ""
	check_refused textlcd modinfo textlcd
	# The next story must make its own.
	groupdel gpio
}

test_install_needs_root() {
	check_refused "sudo make install" as member "make -C /srv/new install"
}

# A copy whose module does not compile gets as far as DKMS, and no further.
install_broken_copy() {
	if [[ ! -e /srv/broken ]]; then
		cp -a /srv/new /srv/broken
		echo '#error out of order' >>/srv/broken/driver/compat.h
		sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="9.9"/' /srv/broken/dkms.conf
	fi
	check_refused "out of order" make -C /srv/broken CFLAGS=-O0 install
}

test_install_fetches_what_is_missing() {
	[[ ! -e /usr/sbin/dkms && ! -e /usr/bin/dtc && ! -e /lib/modules/$(uname -r)/build ]]
	install_broken_copy
	[[ -e /usr/sbin/dkms && -e /usr/bin/dtc && -e /lib/modules/$(uname -r)/build ]]
	check_silent dkms status
}

test_old_release_installs() {
	make -C /srv/old CFLAGS=-O0 install
	check_installed /srv/old
	echo "$CONFIG_LINE" >/boot/firmware/config.txt
}

test_line_in_config_txt_gives_text_in_the_old_release() {
	check_gives_text /srv/old
}

test_failed_build_keeps_the_old_module() {
	install_broken_copy
	check_installed /srv/old
}

test_install_replaces_an_older_copy() {
	local output
	git clone -q file:///srv/new "$CLONE"
	# So that it has to make the group, as a first install does.
	groupdel gpio
	output=$(SUDO_USER=member make -C "$CLONE" install 2>&1) || fail "$output"
	check_contains "$output" /boot/firmware/config.txt
	check_contains "$output" "dtoverlay=textlcd,"
	check_contains "$output" "lcdctl doctor --config /boot/firmware/config.txt"
	check_contains "$output" "usermod -aG gpio member"
	check_asks_for_a_reboot "$output"
	check_installed /srv/new
	check_silent git -C "$CLONE" status --short --ignored
}

test_uninstall_leaves_nothing() {
	make -C "$CLONE" uninstall
	[[ ! -e /dev/lcd ]]
	check_nothing_is_left
}

test_installs() {
	apt-get update
	apt-get install -y --no-install-recommends "linux-headers-$(uname -r)" /srv/debs/old/*.deb
	check_installed /srv/old
	echo "$CONFIG_LINE" >/boot/firmware/config.txt
}

test_upgrades() {
	local output
	groupdel gpio
	output=$(dpkg -i /srv/debs/new/*.deb 2>&1) || fail "$output"
	check_asks_for_a_reboot "$output"
	check_installed /srv/new
}

test_is_not_overwritten_from_a_clone() {
	check_refused "apt purge" make -C /srv/new install
	check_refused "apt purge" make -C /srv/new uninstall
	check_installed /srv/new
}

test_purge_leaves_nothing() {
	dpkg --purge textlcd-dkms textlcd-tools python3-textlcd
	check_nothing_is_left
}

test_overlays_come_back_after_a_kernel_upgrade() {
	rm -r "$OVERLAYS"
	run-parts --exit-on-error --arg="$(uname -r)" --arg=/boot/vmlinuz /etc/kernel/postinst.d
	check_overlays /srv/new
}

test_module_loads_by_itself() {
	check_equal "$(stat -c '%A %U %G' /dev/lcd)" "crw-rw---- root gpio"
	check_equal "$(realpath /dev/textlcd/auxdisplay)" /dev/lcd
	check_equal "$(stat -c '%A %U %G' /dev/ttyLCD0)" "crw-rw---- root gpio"
	check_contains "$(udevadm info /dev/ttyLCD0)" ID_MM_DEVICE_IGNORE=1
}

test_same_line_in_config_txt_brings_members_echo_to_the_glass() {
	check_equal "$(</boot/firmware/config.txt)" "$CONFIG_LINE"
	check_gives_text /srv/new
}

test_member_can_use_settings_backlight_and_button() {
	as member "echo 40 > $SETTINGS/contrast; echo clip > $SETTINGS/overflow
		echo 0 > $LED/brightness; echo timer > $LED/trigger"
	udevadm settle
	as member "echo 123 > $LED/delay_on; : < /dev/input/event0"
	check_equal "$(cat "$SETTINGS"/{contrast,overflow} "$LED/delay_on")" $'40\nclip\n123'
	check_refused "denied" as member "echo add > $SETTINGS/uevent"
}

test_stranger_is_refused() {
	local file
	as member "echo hello > /dev/lcd; sync /dev/lcd"
	for file in /dev/lcd "$SETTINGS"/{contrast,overflow} "$LED"/{brightness,trigger,delay_on}; do
		check_refused "denied" as stranger "echo 1 > $file"
	done
	check_refused "denied" as stranger "cat /dev/lcd"
	check_equal "$(./glass text 2)" hello
}

test_lcdctl_and_its_header_work() {
	as member "lcdctl print tool; sync /dev/lcd"
	check_contains "$(./glass text 2)" tool
	gcc -fsyntax-only -x c - <<<'#include <linux/textlcd.h>'
}

test_python_imports_the_package() {
	as member "cd /; python3 -c 'import textlcd; lcd = textlcd.Display(); lcd.show(\"py\"); lcd.sync()'"
	check_contains "$(as member "cd /; echo simulated | python3 -m textlcd.simulator")" simulated
	check_equal "$(./glass text 2)" py
}

test_status_service_runs_as_its_comments_say() {
	local unit=lcd-status.service
	hostname pi
	(cd /srv/new/userspace-tools/examples && sed -n 's/^# sudo //p' "$unit" | sh -e)
	await_glass $'^pi\n..:..:..  [0-9]'
	(($(stat -c %u "/proc/$(systemctl show -P MainPID "$unit")") > 0)) || fail "it runs as root"

	systemctl disable --now "$unit"
	rm /usr/local/bin/lcd-status "/etc/systemd/system/$unit"
}

test_in_tree_displays_are_taken_only_on_request() {
	local alias='of:NauxdisplayT(null)Chit,hd44780' file=/etc/modprobe.d/textlcd.conf
	check_refused "$alias" modprobe --resolve-alias "$alias"
	grep -E '^(blacklist|alias) ' /srv/new/Documentation/install.md >"$file"
	check_equal "$(modprobe --resolve-alias "$alias")" textlcd
	rm "$file"
}

# follow PAGE HEADING N: run the lines with sudo in the Nth block under that heading of the manual.
follow() {
	local commands
	commands=$(awk -v heading="$2" -v wanted="$3" '
		/^```$/ { inside = 0 }
		inside && count == wanted && sub(/sudo /, "")
		!inside && /^#+ / { here = substr($0, index($0, " ") + 1) == heading }
		here && /^```./ { inside = 1; count++ }' "/srv/new/Documentation/$1")
	[[ -n $commands ]] || fail "$1 has no such commands"
	yes | bash -ec "$commands" || ((PIPESTATUS[1] == 0))
}

# await_glass PATTERN
await_glass() {
	local try shown
	for ((try = 0; try < 60; try++)); do
		shown=$(./glass text 2)
		[[ ! $shown =~ $1 ]] || return 0
		sleep 1
	done
	fail "the glass shows '$shown'"
}

test_lcdd_runs_as_the_manual_says() {
	echo >/dev/lcd
	follow lcdproc.md LCDproc 1
	await_glass LCDproc
	lcdproc
	await_glass "CPU|Usr|Mem|TIME"
	systemctl stop lcdproc
	pkill -x lcdproc || true
}

# At the next boot udev leaves the module alone. It is loaded only after LCDd has missed it,
# however slow the machine is, and by a unit, as this plan may not go on within LCDd's 30 s.
test_lcdd_is_enabled_and_the_module_held_back() {
	echo "blacklist textlcd" >/etc/modprobe.d/late-module.conf
	cat >/etc/systemd/system/late-module.service <<-'EOF'
		[Service]
		ExecStart=/bin/sh -c 'until journalctl -b -t LCDd | grep -q textlcd:; do sleep 1; done; \
			sleep 2; exec modprobe textlcd'
		[Install]
		WantedBy=multi-user.target
	EOF
	systemctl enable late-module lcdproc
}

test_lcdd_waits_at_boot_for_a_late_module() {
	systemctl disable late-module
	rm /etc/modprobe.d/late-module.conf
	await_glass LCDproc
	systemctl is-active lcdproc
	# So the module was late, and neither the backlight nor the button was missed.
	check_equal "$(journalctl -b -t LCDd -o cat | grep textlcd:)" \
		"textlcd: waiting up to 30 s for /dev/lcd"
	systemctl disable --now lcdproc
	rm /etc/systemd/system/late-module.service
}

test_same_line_gives_text_on_the_newest_kernel() {
	check_equal "$(uname -r)" "$NEWEST"
	test_same_line_in_config_txt_brings_members_echo_to_the_glass
}
