# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Paths, the cache and builds for this machine, for every script of the rig.

set -euo pipefail
# Files made here keep their modes in a guest, where users other than root must read them.
umask 022

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
BUILD=$ROOT/build
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}

say() {
	echo "== $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# quietly COMMAND...: show its output only if it fails.
quietly() {
	local output
	output=$("$@" 2>&1) || die "$* failed:"$'\n'"$output"
}

# shellcheck source=tests/apparatus/rig/debian.sh
. "$ROOT/tests/apparatus/rig/debian.sh"
check_system
mkdir -p "$BUILD" "$CACHE"

# cached NAME COMMAND...: print the cache's directory NAME. If it is not there
# yet, COMMAND fills it, given its path as a last argument.
cached() {
	local directory=$CACHE/$1
	shift
	(
		set -e
		flock 9
		[[ ! -e $directory/.complete ]] || exit 0
		rm -rf "$directory"
		mkdir -p "$directory"
		"$@" "$directory" >&2
		touch "$directory/.complete"
	) 9>"$directory.lock"
	echo "$directory"
}

# build_for_host PROGRAM...: as tests/Makefile names them.
build_for_host() {
	need make gcc libc6-dev
	quietly flock "$BUILD/host.lock" make -s -j"$(nproc)" -C "$ROOT" -f tests/Makefile "$@"
}

extract_commit() {
	need git
	git -C "$ROOT" cat-file -e "$1" || die "commit $1 is needed: use a clone with its history"
	git -C "$ROOT" archive "$1" | tar -C "$2" -x
}

RELEASE_LIST=$ROOT/tests/apparatus/rig/releases.txt

releases() {
	awk '!/^#/ { print $1 }' "$RELEASE_LIST"
}

last_release() {
	releases | tail -n 1
}

# released_source VERSION: prints a directory with that release's source.
released_source() {
	cached "release-$1" extract_commit "$(sed -n "s/^$1 //p" "$RELEASE_LIST")"
}

shopt -s inherit_errexit
