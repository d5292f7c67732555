# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../apparatus/rig/lib.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
cd "$ROOT"

export WALK_STEPS=2000000

# subject checked|fast [VERSION]: prints the driver's library, of a release or of today's source.
subject() {
	local library=build/walk/$1${2:+-$2}/subject.so source=.
	[[ -z ${2-} ]] || source=$(released_source "$2")
	build_for_host "$library" "SOURCE=$source"
	echo "$library"
}
