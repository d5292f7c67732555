# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A guest with Debian's Python, for the tests of the package and for its benchmark.

# has_wanted DECORATOR [WORD...]: whether one of the tests of that kind is wanted.
has_wanted() {
	local names
	names=$(cd "$ROOT/tests" && grep -HA2 "^@$1\$" python/test_*.py | sed -n 's/-def / /p')
	(($# == 1)) || grep -qF "$(printf '%s\n' "${@:2}")" <<<"$names"
}

# make_python_root KERNEL ROOT: the tests are in /test, and the package is not installed.
make_python_root() {
	local programs
	make_root "$1" "$2"
	add_userland "$2" python3
	programs=$(build_programs arm64 probe)
	mirror "$2/bin" "$programs/probe"
	mirror "$2/test" "$ROOT"/tests/python/*.py "$ROOT/userspace-tools/python/textlcd"
	# Debian compiles these when it installs them. It takes long under emulation.
	need python3
	/usr/bin/python3 -m compileall -q -j0 -s "$2" -p / "$2"/usr/lib/python3.* "$2/test" >/dev/null
	echo 'export PYTHONPATH=/test LANG=C.UTF-8' >"$2/main"
}
