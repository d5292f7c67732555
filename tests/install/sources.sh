# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Copies of the project to install from, and its packages.

# copy_project DIRECTORY [SOURCE]: the guest's users can read the copy, even of a private checkout.
copy_project() {
	mkdir -p "$1"
	tar -C "${2:-$ROOT}" --exclude=./{.git,.complete,build} --mode=go+rX -c . |
		tar -C "$1" -x --no-same-owner
}

# copy_old_project DIRECTORY: the last release.
copy_old_project() {
	local source
	source=$(released_source "$(last_release)")
	copy_project "$1" "$source"
}

# build_packages DIRECTORY [OPTION...]: they land beside DIRECTORY.
build_packages() {
	need build-essential debhelper dh-dkms dh-python device-tree-compiler
	(cd "$1" && quietly env -u MAKEFLAGS -u DESTDIR -u PREFIX dpkg-buildpackage --no-sign "${@:2}")
}
