#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [DESTDIR=DIRECTORY] [PREFIX=/usr/local] uninstall.sh
#
# Undoes install.sh. Group gpio, the packages that it fetched and config.txt
# may serve others too, and stay.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

if is_live; then
	check_may_change_system uninstall
	if [[ -d /sys/module/textlcd ]] && ! rmmod textlcd; then
		say "the module is in use, and stays loaded until the next reboot"
	fi
fi

remove_module
make_tools uninstall
remove_python_package
"$TOP/scripts/firmware-overlays" --root "$DESTDIR" --remove
rm -f "${HOOKS[@]}" "$RULE" "$HEADER"
rm -rf "${DESTDIR}${LIBRARY:?}"

if is_live; then
	reload_udev
	say "textlcd is removed. Take its dtoverlay lines out of config.txt."
fi
