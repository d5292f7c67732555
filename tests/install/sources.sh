# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Copies of the project to install from, and its packages.

# copy_project DIRECTORY
copy_project() {
	mkdir -p "$1"
	tar -C "$ROOT" --exclude=./.git --exclude=./build -c . | tar -C "$1" -x --no-same-owner
}

# copy_old_project DIRECTORY: a release 0.9, whose module is empty and so builds quickly.
copy_old_project() {
	copy_project "$1"
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="0.9"/' "$1/dkms.conf"
	sed -i '1s/(.*)/(0.9)/' "$1/debian/changelog"
	sed -i 's/display-width-chars = <16>/display-width-chars = <8>/' "$1"/dt-overlays/*.dts
	printf '%s\n' 'obj-m := textlcd.o' 'textlcd-y := driver/old.o' >"$1/Kbuild"
	printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' \
		'MODULE_VERSION("0.9");' >"$1/driver/old.c"
}

# build_packages DIRECTORY [OPTION...]: they land beside DIRECTORY.
build_packages() {
	need build-essential debhelper dh-dkms device-tree-compiler
	(cd "$1" && quietly env -u MAKEFLAGS -u DESTDIR -u PREFIX dpkg-buildpackage --no-sign "${@:2}")
}
