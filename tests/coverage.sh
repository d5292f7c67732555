#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs the guest tests on the debug kernel with the driver counting its lines, and
# reports for each file of driver/. The annotated sources are left in build/coverage.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/apparatus/rig/machine.sh"

FLOOR=90
export KERNEL=debug-arm64 COVERAGE=1
report=$BUILD/coverage
objects=$(build_modules "$KERNEL")/textlcd/driver
gcov=$("$RIG/kernel.sh" "$KERNEL")/bin/aarch64-linux-gnu-gcov
rm -rf "$report"
find "$objects" -name '*.gcda' -delete
mkdir -p "$report"

# shellcheck disable=SC2016 # for the guest's shell
MAIN='guest-tests || exit
	find /sys/kernel/debug/gcov -name "*.gcda" | while read -r file; do
		echo "gcda ${file##*/driver/} $(cat "$file" | base64 -w0)"
	done' "$RIG/guest.sh" | tee "$report/console" | grep -av '^gcda '

while read -r _ name counts; do
	base64 -d <<<"$counts" >"$objects/$name"
done < <(grep -a '^gcda ' "$report/console")

cd "$report"
for counts in "$objects"/{,*/}*.gcda; do
	source=${counts#"$objects"/}
	source=${source%.gcda}.c
	"$gcov" --stdout --source-prefix "$objects" --relative-only "$counts" \
		2>/dev/null | awk -F: -v file="$source" \
		'$3 == "Source" { wanted = $4 == file } wanted' >"${source/\//:}.gcov"
done

awk -F: -v floor="$FLOOR" '
	function row(name, run, lines) { printf "%-28s %4d of %4d %6.1f %%\n", name, run, lines, 100 * run / lines }
	$1 ~ /[0-9#]/ && $2 + 0 > 0 { lines[FILENAME]++; all++ }
	$1 ~ /[0-9]/ && $2 + 0 > 0 { run[FILENAME]++; all_run++ }
	END {
		for (i = 1; i < ARGC; i++)
			row(substr(ARGV[i], 3, length(ARGV[i]) - 7), run[ARGV[i]], lines[ARGV[i]])
		row("driver/", all_run, all)
		exit 100 * all_run < floor * all
	}' ./*.gcov
