#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: installed.sh [WORD...]
#
# Each way of installing the Python package, from a copy of the project that is gone before it runs.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/install/sources.sh
. "$ROOT/tests/install/sources.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$ROOT/dkms.conf")
# Debian's own wheels take the place of an index, for the build backend.
export PIP_CONFIG_FILE=/dev/null PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels CFLAGS=-O0

set_up() {
	need git gcc libc6-dev python3-{pip,venv,setuptools,setuptools-whl,wheel-whl}
	make_scratch
	CLONE=$SCRATCH/clone/textlcd
	PACKAGE=$CLONE/userspace-tools/python
}

begin() {
	rm -rf "$SCRATCH"/{clone,venv,made}
	copy_project "$CLONE"
	rm -f "$PACKAGE"/textlcd/simulator/*.so
	/usr/bin/python3 -m venv --without-pip "$SCRATCH/venv"
}

pip() {
	quietly /usr/bin/python3 -m pip --no-cache-dir --python "$SCRATCH/venv/bin/python" "$@"
}

# in_venv CODE [DIRECTORY]: with no environment but DIRECTORY as its PYTHONPATH.
in_venv() {
	rm -rf "$SCRATCH/clone"
	env -i -C / PYTHONPATH="${2-}" "$SCRATCH/venv/bin/python" -B -c "$1"
}

# check_simulates [DIRECTORY]
check_simulates() {
	check_equal "$(in_venv 'import importlib.resources, textlcd.rplcd.i2c, textlcd.simulator
assert importlib.resources.files(textlcd).joinpath("py.typed").is_file()
with textlcd.simulator.Simulator(8, 1) as sim:
    textlcd.rplcd.i2c.CharLCD().write_string("it works")
    print(*sim.glass())' "$@")" "it works"
}

# check_staged STAGE PREFIX: the package is where the system's Python looks.
check_staged() {
	local directory=("$1$2"/lib/python3*/dist-packages)
	check_contains "$(/usr/bin/python3 -c 'import site; print(site.getsitepackages())')" \
		"'${directory[0]#"$1"}'"
	check_simulates "${directory[0]}"
}

test_python_installed_by_pip_from_a_directory_simulates() {
	begin
	pip install "$PACKAGE"
	# As after a git pull that changes only a header.
	echo 'int is_rebuilt __attribute__((weak));' >>"$CLONE/driver/uapi/linux/textlcd.h"
	pip install --force-reinstall "$PACKAGE"
	grep -rq is_rebuilt --include='*.so' "$SCRATCH/venv"
	check_simulates
}

test_python_installed_by_pip_from_git_simulates() {
	begin
	git -C "$CLONE" init -q
	git -C "$CLONE" add .
	git -C "$CLONE" -c user.name=test -c user.email=test@localhost commit -qm all
	pip install "git+file://$CLONE#subdirectory=userspace-tools/python"
	check_simulates
}

test_python_installed_by_pip_from_an_sdist_simulates() {
	begin
	(cd "$PACKAGE" && quietly /usr/bin/python3 -c 'import sys, setuptools.build_meta as backend
backend.build_sdist(sys.argv[1])' "$SCRATCH/made")
	rm -r "$SCRATCH/clone"
	pip install "$SCRATCH/made/textlcd-$VERSION.tar.gz"
	check_simulates
	find "$SCRATCH/venv" -name LICENSE -exec cmp "$ROOT/COPYING" {} \; -print | grep .
}

test_python_installed_by_pip_from_a_wheel_simulates_and_has_its_licence() {
	begin
	pip wheel -w "$SCRATCH/made" "$PACKAGE"
	pip install "$SCRATCH/made/textlcd-$VERSION"-cp39-abi3-linux_*.whl
	check_simulates
	find "$SCRATCH/venv" -name LICENSE -exec cmp "$ROOT/COPYING" {} \; -print | grep .
	grep -rx 'License: GPL-2.0-only' --include=METADATA "$SCRATCH/venv"
	check_equal "$(find "$SCRATCH/venv" -name '*.[ch]')" ""
}

test_python_installed_by_pip_with_no_compiler_lacks_only_the_simulator() {
	begin
	CC=/absent pip install "$PACKAGE"
	in_venv 'import textlcd.rplcd'
	check_refused "sudo apt install gcc" in_venv 'import textlcd.simulator'
}

test_python_installed_by_make_simulates() {
	begin
	quietly env -u MAKEFLAGS -u PREFIX make -C "$CLONE" DESTDIR="$SCRATCH/made" install
	check_staged "$SCRATCH/made" /usr/local
}

test_python_installed_as_a_debian_package_simulates() {
	begin
	(unset CFLAGS && DEB_BUILD_OPTIONS="noopt noautodbgsym" build_packages "$CLONE" -B)
	dpkg -x "$SCRATCH/clone/python3-textlcd_${VERSION}_$HOST_ARCH.deb" "$SCRATCH/made"
	check_staged "$SCRATCH/made" /usr
}

run_tests "$@"
