#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [FUZZ_SECONDS=1200] fuzz.sh
#        fuzz.sh --seeded
#
# Runs each target in tests/fuzz under libFuzzer, with ASan and UBSan. The time is
# shared between them, and what they learn is kept in build/. --seeded is a short
# pass that does the same thing every time. An input that fails is left in build/fuzz.

# shellcheck source=tests/apparatus/rig/lib.sh
. "$(dirname "$0")/apparatus/rig/lib.sh"
cd "$ROOT"

need clang libclang-rt-dev
sources=(tests/fuzz/*.c)
status=0

for source in "${sources[@]}"; do
	name=$(basename "$source" .c)
	corpus=build/fuzz/$name.corpus
	options=(-max_len=512 "-artifact_prefix=build/fuzz/$name-" -print_final_stats=1)
	if [[ ${1-} = --seeded ]]; then
		corpus=build/fuzz/$name.seeded
		rm -rf "$corpus"
		options+=(-seed=1 -runs=30000)
	else
		options+=("-max_total_time=$((${FUZZ_SECONDS:-1200} / ${#sources[@]}))")
	fi
	[[ ! -e tests/fuzz/$name.dict ]] || options+=("-dict=tests/fuzz/$name.dict")
	options+=("$corpus")
	[[ ! -d tests/fuzz/seeds/$name ]] || options+=("tests/fuzz/seeds/$name")

	build_for_host "build/fuzz/$name"
	mkdir -p "$corpus"
	if "build/fuzz/$name" "${options[@]}" >"build/fuzz/$name.log" 2>&1; then
		grep '^Done' "build/fuzz/$name.log" | sed 's/^/# /'
		echo "ok fuzz_$name"
	else
		tail -n 40 "build/fuzz/$name.log" | sed 's/^/# /'
		echo "not ok fuzz_$name"
		status=1
	fi
done
exit "$status"
