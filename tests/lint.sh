#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: lint.sh [WORD...]
# The linters and type checkers, as a suite: any warning is a failure, but for lintian's.
# Checks are named where a linter allows it, so that a newer one fails no unchanged tree.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/install/sources.sh
. "$ROOT/tests/install/sources.sh"
cd "$ROOT"

set_up() {
	need git make gcc libc6-dev binutils perl python3 sparse clang-tidy libclang-rt-dev shellcheck flake8 mypy lintian
	make_scratch
}

files() {
	git ls-files --cached --others --exclude-standard -- "$@"
}

# Scripts, whatever they are called, by their first lines.
# shellcheck disable=SC2016 # for awk
scripts_of() {
	files ':!userspace-tools/python/c' |
		xargs -d '\n' awk -v mark="$1" 'FNR <= 2 && $0 ~ mark { print FILENAME; nextfile }'
}

test_lint_kernel_code_passes_checkpatch() {
	local source
	source=$("$RIG/kernel.sh" source)
	# The one macro that uses an argument twice takes a name, not an expression.
	files 'driver/*.[ch]' 'tests/apparatus/panel/*.[ch]' | xargs -n 12 -P "$(nproc)" \
		"$source/scripts/checkpatch.pl" --no-tree --strict --terse --no-summary \
		--ignore MACRO_ARG_REUSE --file
}

# includes_against_order DIRECTORY "FOLDER..." [PATTERN]: prints each include that is not of the
# file's own FOLDER or a later one, nor of a folder that fits the PATTERN.
includes_against_order() {
	local folders i allowed
	read -ra folders <<<"$2"
	for i in "${!folders[@]}"; do
		allowed=$(IFS='|' && echo "${folders[*]:i+1}")${3:+|$3}
		grep -H '#include "' "$1/${folders[i]}"/*.[ch] |
			grep -Ev "\"(($allowed)/)?[a-z0-9-]+\.h\"" || true
	done
}

# Also each kernel header in a pure stage that the host's shim does not stand in for.
wrong_includes() {
	local shims
	shims=$(cd userspace-tools/shim/linux && printf '%s|' *.h)textlcd.h
	includes_against_order driver "interface core hardware render text charset"
	includes_against_order userspace-tools/lcdctl "commands doctor config display base" \
		'[./]+common|text|([./]+driver/)?charset'
	grep -H '#include <' driver/{render,text,charset}/*.[ch] | grep -Ev "<linux/($shims)>" || true
	# A bare name would also find the headers at the top.
	grep -HFf <(cd driver && printf '#include "%s"\n' *.h) driver/*/*.[ch] || true
	# The interfaces know the display, not the thread or the hardware behind it.
	grep -HE '#include "(core/worker|hardware/|render/)' driver/interface/*.[ch] \
		driver/core/display.h || true
}

test_lint_lcdctl_knows_only_the_text_codes_trial_and_settings() {
	check_equal "$(grep -hoE '"[./a-z]*(text|render|core)/.*"|trial(\.|->)[a-gi-z][a-z]*' \
		userspace-tools/lcdctl/*/*.[ch] | sort -u | xargs)" "text/settings.h text/trial.h"
}

test_lint_each_of_lcdctls_options_is_in_its_help_and_the_manual_page() {
	local file letter name help
	quietly make tools
	for file in userspace-tools/lcdctl/commands/*.c; do
		while read -r letter name; do
			# place.c reads big's options, of which bar has some.
			help=$(build/tools/lcdctl "$(basename "${file/place/big}" .c)" --help)
			check_contains "$help" "-$letter, --$name"
			grep -qF -- "--$name" <(tr -d '\134' <userspace-tools/lcdctl/lcdctl.1) ||
				fail "no --$name in lcdctl.1"
		done < <(sed -nE "s/.*\{ \"([a-z-]+)\", [a-z]+_argument, NULL, '(.)'.*/\2 \1/p" "$file")
	done
}

test_lint_includes_run_one_way() {
	check_silent wrong_includes
}

test_lint_each_file_includes_what_it_uses() {
	local kernel
	kernel=$("$RIG/kernel.sh" newest-arm64)
	# compat.h only defines macros. The files that use them include the headers.
	files 'driver/*.[ch]' 'tests/apparatus/panel/*.[ch]' ':!driver/compat.h' |
		check_silent xargs python3 -B tests/includes.py "$kernel/modules/source"
}

# check_builds_quietly KERNEL [MAKE-ARG...]
check_builds_quietly() {
	"$RIG/kernel.sh" "$1" >/dev/null
	need make
	mirror_driver "$SCRATCH/$1"
	check_silent kbuild "$1" "$SCRATCH/$1" W=1 "${@:2}"
}

test_lint_driver_passes_sparse_and_w1_on_6_12_arm64() {
	check_builds_quietly 6.12-arm64 C=1
}

test_lint_driver_passes_w1_on_6_1_arm64() {
	check_builds_quietly 6.1-arm64
}

test_lint_driver_passes_w1_on_the_newest_kernel() {
	check_builds_quietly newest-arm64
}

test_lint_driver_passes_w1_on_armhf() {
	check_builds_quietly 6.12-armhf
}

test_lint_driver_passes_w1_on_amd64() {
	check_builds_quietly 6.12-amd64
}

# The compiler finds every kind of assignment, once the members are const for all the other files.
test_lint_only_row_c_changes_a_rows_cells_length_or_field() {
	local text=$SCRATCH/const/driver/text
	mirror_driver "$SCRATCH/const"
	cp "$text/row.h" "$text/row-writable.h"
	sed -i 's/"row.h"/"row-writable.h"/' "$text/row.c"
	sed -Ei 's/^\t(u16 cells\[|unsigned int length;|struct textlcd_field field;)/\tconst \1/
		s/\*memory;/*const memory;/' "$text/row.h"
	check_equal "$(diff "$text"/row{-writable,}.h | grep -c '^>')" 4
	check_silent kbuild 6.12-arm64 "$SCRATCH/const"
}

test_lint_only_screen_c_moves_the_cursor() {
	local text=$SCRATCH/const-cursor/driver/text
	mirror_driver "$SCRATCH/const-cursor"
	cp "$text/screen.h" "$text/screen-writable.h"
	sed -i 's/"screen.h"/"screen-writable.h"/' "$text/screen.c"
	sed -i '/^\tstruct textlcd_position cursor;/,/^\tbool row_was_cut;/s/^\t/\tconst /' "$text/screen.h"
	check_equal "$(diff "$text"/screen{-writable,}.h | grep -c '^>')" 11
	check_silent kbuild 6.12-arm64 "$SCRATCH/const-cursor"
}

test_lint_driver_builds_without_tracing() {
	local needed
	mirror_driver "$SCRATCH/no-trace"
	printf '#undef CONFIG_%s\n' TRACEPOINTS EVENT_TRACING >>"$SCRATCH/no-trace/driver/compat.h"
	quietly kbuild 6.12-arm64 "$SCRATCH/no-trace" KCFLAGS=-Werror
	needed=$(nm "$SCRATCH/no-trace/textlcd.ko")
	check_contains "$needed" misc_register
	check_equal "$(grep -E 'trace_?(point|event)' <<<"$needed" || true)" ""
}

test_lint_driver_builds_without_the_tty_layer() {
	local needed
	mirror_driver "$SCRATCH/no-tty"
	echo '#undef CONFIG_TTY' >>"$SCRATCH/no-tty/driver/compat.h"
	quietly kbuild 6.12-arm64 "$SCRATCH/no-tty" KCFLAGS=-Werror
	needed=$(nm --undefined-only "$SCRATCH/no-tty/textlcd.ko")
	check_contains "$needed" misc_register
	check_equal "$(grep tty <<<"$needed" || true)" ""
}

test_lint_kernel_doc_matches_the_code() {
	local source
	source=$("$RIG/kernel.sh" source)
	files 'driver/*.[ch]' | check_silent xargs "$source/scripts/kernel-doc" -none
}

# tidy FLAG... <FILES
tidy() {
	xargs -P "$(nproc)" -I '{}' clang-tidy --quiet '{}' -- -std=gnu11 -D_GNU_SOURCE \
		-DVERSION=\"\" -Idriver/uapi -Itests/apparatus/{harness,panel,viewer} -Iuserspace-tools/viewer "$@" 2>&1 |
		{ grep -E '(error|warning):' || true; }
}

test_lint_user_space_passes_clang_tidy() {
	local sources for_lcdctl='^userspace-tools/[el]|/lcdctl-'
	local for_driver='/(unit|fuzz|terminal|simulator|viewer|walk)/'
	sources=$(files '*.c' | grep -Ev '^(driver|tests/apparatus/panel)/')
	grep -E "$for_lcdctl" <<<"$sources" | tidy -Iuserspace-tools/lcdctl -Idriver -Iuserspace-tools/shim
	grep -Ev "$for_lcdctl" <<<"$sources" | grep -E "$for_driver" |
		tidy -Idriver -Iuserspace-tools/shim{,/core} -Itests/{unit/support,walk}
	grep -Ev "$for_lcdctl|$for_driver" <<<"$sources" | tidy -Itests/apparatus/guest
}

test_lint_packages_pass_lintian() {
	copy_project "$SCRATCH/packages/textlcd"
	build_packages "$SCRATCH/packages/textlcd"
	lintian --allow-root --fail-on error "$SCRATCH"/packages/*.changes
}

test_lint_shell_passes_shellcheck() {
	local checks
	# Those of ShellCheck 0.10. New ones get higher numbers.
	checks=$(printf '%s,' SC{1000..1144} SC{2000..2325} SC{3000..3061})
	scripts_of '^#!.*(/| )(ba)?sh$|shellcheck shell=' | xargs shellcheck -x --include="${checks%,}"
}

test_lint_python_passes_flake8_and_mypy() {
	local checks
	checks=$(printf '%s,' E{101,111,112,113,114,115,116,117,122,124,125,127,128,129,131} \
		E2{01,02,03,11,21,22,23,24,25,27,28,31,51,52,61,62,65,66,71,72,73,74,75} \
		E{301..306} E{401,402,501,502} E7{01,02,03,11,12,13,14,21,22,31,41,42,43} E{902,999} \
		W{191,291,292,293,391,605} F{401..407} F{501..509} F{521..525} F{541,601,602} \
		F6{21,22,31,32,33,34} F7{01,02,04,06,07,22} F8{11,21,22,23,31,41,42} F901)
	files '*.py' | xargs flake8 --max-line-length=100 --select="${checks%,}"
	# What --strict means in mypy 1.0. The package's tests pass wrong types on purpose, and
	# Debian 12's setuptools has no type hints.
	files '*.py' ':!tests/python' ':!*/test_*' ':!*/setup.py' |
		xargs mypy --cache-dir="$SCRATCH/mypy" --check-untyped-defs \
		--disallow-{any-generics,subclassing-any,incomplete-defs} \
		--disallow-untyped-{calls,defs,decorators} --no-implicit-reexport --strict-equality \
		--warn-{redundant-casts,return-any,unused-ignores}
	mypy --cache-dir="$SCRATCH/mypy" --strict --python-version 3.9 userspace-tools/python/textlcd
}

run_tests "$@"
