# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # the paths are for those that source this
# What install.sh and uninstall.sh share: where things go, and DKMS.

set -euo pipefail
shopt -s nullglob inherit_errexit
umask 022

say() {
	echo "== $*"
}

die() {
	printf 'textlcd: %s\n' "$@" >&2
	exit 1
}

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/prerequisites.sh
. "$TOP/scripts/prerequisites.sh"
# shellcheck source=scripts/python.sh
. "$TOP/scripts/python.sh"

PREFIX=${PREFIX:-/usr/local}
DESTDIR=${DESTDIR:+$(realpath -m -- "$DESTDIR")}
[[ $PREFIX = /* ]] || die "PREFIX must be an absolute path, not '$PREFIX'"

# DKMS, udev and the kernel's hooks are not looked for under just any PREFIX.
SOURCES=$DESTDIR/usr/src/textlcd
HOOKS=("$DESTDIR"/etc/kernel/{,header_}postinst.d/zz-textlcd)
RULE=$DESTDIR/etc/udev/rules.d/60-textlcd.rules
HEADER=$DESTDIR$PREFIX/include/linux/textlcd.h
LIBRARY=$PREFIX/lib/textlcd

# True unless files are only being staged.
is_live() {
	[[ -z $DESTDIR ]]
}

# check_may_change_system TARGET
check_may_change_system() {
	local packages
	((EUID == 0)) || die "this needs root: run 'sudo make $1', or stage it with DESTDIR"
	PATH+=:/usr/sbin:/sbin
	packages=$(installed_packages | grep -xE 'textlcd-(dkms|tools)|python3-textlcd' | xargs || true)
	# The module's source is always in the same place, and the rest if PREFIX is /usr.
	if [[ $packages = *dkms* || ($packages && $PREFIX/lib -ef /usr/lib) ]]; then
		die "textlcd is installed as packages, which own these files." \
			"Remove them with 'sudo apt purge $packages'."
	fi
}

# make_tools ARG...
make_tools() {
	make -s -j"$(nproc)" -C "$TOP/userspace-tools" DESTDIR="$DESTDIR" PREFIX="$PREFIX" "$@"
}

# Every version, from every kernel, and its source.
remove_module() {
	local link
	if is_live; then
		for link in /var/lib/dkms/textlcd/[0-9]*/source; do
			link=${link%/source}
			dkms remove -m textlcd -v "${link##*/}" --all
		done
	fi
	rm -rf "$SOURCES"-[0-9]*
}

reload_udev() {
	[[ ! -e /run/udev/control ]] || udevadm control --reload
}
