# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Installing the Python package for the system's Python, and removing it. It uses lib.sh's paths.

PYTHON=${PYTHON:-/usr/bin/python3}

# Prints the directory under PREFIX where that Python looks for packages; or nothing.
python_directory() {
	"$PYTHON" -I -c 'import site, sys
print(next((path for path in site.getsitepackages() if path.startswith(sys.argv[1])), ""))' \
		"${PREFIX%/}/lib"
}

# From every version's directory, as the system's Python may have changed or gone since.
# Another project's package of that name stays, and so does a copy that pip has a record of.
remove_python_package() {
	local package records
	for package in "$DESTDIR$PREFIX"/lib*/python3*/{dist,site}-packages/textlcd; do
		records=("$package"-*.dist-info)
		[[ ! -f $package/uapi.py || ${#records[@]} != 0 ]] || rm -r "$package"
	done
}

# install_python_package LIBRARY: that of the simulator.
install_python_package() {
	local directory part
	if ! command -v "$PYTHON" >/dev/null; then
		say "there is no $PYTHON, so the Python package is left out"
		return
	fi

	remove_python_package
	directory=$(python_directory)
	if [[ -z $directory ]]; then
		directory=$PREFIX/lib/python3/site-packages
		say "Python does not look under $PREFIX. To import textlcd, set PYTHONPATH=$directory"
	fi
	for part in . rplcd simulator; do
		install -Dm644 -t "$DESTDIR$directory/textlcd/$part" \
			"$TOP/userspace-tools/python/textlcd/$part"/{*.py,*.typed}
	done
	install -m644 "$1" "$DESTDIR$directory/textlcd/simulator"
	# Its users may not write there, and would compile it at each start.
	! is_live || "$PYTHON" -I -m compileall -q "$directory/textlcd"
}
