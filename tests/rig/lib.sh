# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Paths, the cache and builds for this machine, for every script of the rig.

set -euo pipefail
# Files made here keep their modes in a guest, where users other than root must read them.
umask 022

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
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

# shellcheck source=tests/rig/debian.sh
. "$ROOT/tests/rig/debian.sh"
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

# released_source VERSION: prints a directory with that release's source.
released_source() {
	local -A commits=([1.0.0]=5b9ad96 [1.1.0]=727bdf4 [1.2.0]=7510d16 [1.3.0]=a4812cb
		[1.4.0]=fdb8dcf [1.5.0]=5b0ba80)
	cached "release-$1" extract_commit "${commits[$1]}"
}

shopt -s inherit_errexit
