# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's packages: those that this machine needs, and those that are only unpacked.
#
# An ARCHIVE is an architecture, such as arm64, in this machine's own release; or
# one in another suite, such as trixie:arm64, from the mirror that this machine uses.

# refuse_system REASON
refuse_system() {
	die "$1
The demo and the tests need Debian 12 or later, on amd64 or arm64. Nothing was installed.
Run them in a container, from the top of this clone (docker will do for podman):

    podman run --rm -it -v \"\$PWD:/textlcd\" -w /textlcd debian:13 \\
        sh -c 'apt-get update && apt-get install -y make git && make demo'

A real display needs none of this: use 'sudo make install'."
}

# Sets HOST_RELEASE and HOST_ARCH, if the rig can work here.
check_system() {
	local ID='' VERSION_ID='' VERSION_CODENAME='' PRETTY_NAME='an unknown system' field
	while IFS= read -r field; do
		[[ ! $field =~ ^(ID|VERSION_ID|VERSION_CODENAME|PRETTY_NAME)=\"?([^\"]*) ]] ||
			local "${BASH_REMATCH[1]}=${BASH_REMATCH[2]}"
	done < <(cat "${OS_RELEASE:-/etc/os-release}" 2>/dev/null)

	# Debian's next release has no number yet.
	[[ $ID = debian && ${VERSION_ID:-99} -ge 12 ]] || refuse_system "this is $PRETTY_NAME."
	HOST_RELEASE=$VERSION_CODENAME
	HOST_ARCH=$(dpkg --print-architecture)
	[[ $HOST_ARCH = @(amd64|arm64) ]] || refuse_system "this is Debian for $HOST_ARCH."
}

# lacking PACKAGE...: print those that this machine lacks.
lacking() {
	printf '%s installed\n' "$@" |
		grep -vxFf <(dpkg-query -Wf '${Package} ${db:Status-Status}\n' "$@" 2>/dev/null) |
		cut -d' ' -f1 || true
}

# unless_recent STAMP MINUTES COMMAND...: run it, if that was not done within so long.
unless_recent() {
	[[ -z $(find "$1" -mmin "-$2" 2>/dev/null) ]] || return 0
	quietly "${@:3}"
	touch "$1"
}

# as_root COMMAND...
as_root() {
	if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# need PACKAGE...: install on this machine those that it lacks.
need() {
	local missing
	[[ -n $(lacking "$@") ]] || return 0
	((EUID == 0)) || command -v sudo >/dev/null ||
		die "there is no sudo. As root, run: apt-get install $(lacking "$@" | xargs)"
	# Nothing is installed where the kernels could not be fetched afterwards.
	debian_mirror >/dev/null
	(
		flock 9
		# Another suite may have installed them in the meantime.
		mapfile -t missing < <(lacking "$@")
		((${#missing[@]})) || exit 0
		say "installing ${missing[*]}"
		unless_recent "$CACHE/apt.updated" 30 as_root apt-get update
		quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
			-o DPkg::Lock::Timeout=600 --no-install-recommends --no-remove "${missing[@]}"
	) 9>"$CACHE/apt.lock"
}

# need_if_offered PACKAGE: install it, unless this release of Debian has none.
need_if_offered() {
	local version
	[[ -n $(lacking "$1") ]] || return 0
	version=$(version_in "$HOST_ARCH" "$1")
	[[ -z $version ]] || need "$1"
}

# triplet ARCH: the GNU name of a Debian architecture.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "unknown architecture $1" ;;
	esac
}

# need_compiler ARCH: for programs. A kernel has a compiler of its own.
need_compiler() {
	local cross=("gcc-$(triplet "$1" | tr _ -)" "libc6-dev-$1-cross")
	[[ $1 != "$HOST_ARCH" ]] || cross=()
	need make gcc libc6-dev "${cross[@]}"
}

debian_mirror() {
	# shellcheck disable=SC2016 # for apt to expand
	apt_for arm64 apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' |
		sed -n 1p | grep . ||
		refuse_system "this machine's package sources do not have Debian's archive for arm64."
}

# list_sources SUITE: as sources.list would. Backports lean on their release.
list_sources() {
	local mirror suite
	mirror=$(debian_mirror)
	for suite in "${1%-backports}" "$1"; do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
	done | uniq
}

# apt_for ARCHIVE TOOL ARG...: run apt-get or apt-cache on package lists of the rig's
# own, so that this machine need not take on another release or architecture.
apt_for() {
	local arch=${1#*:} suite=${1%:*} state=$CACHE/apt/${1/:/-}
	[[ $1 = *:* ]] || state=$CACHE/apt/host-$HOST_RELEASE-$1
	local options=(-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State=$state" -o Dir::State::status=/dev/null -o "Dir::Cache=$state"
		-o Dir::Cache::pkgcache=pkgcache.bin -o Acquire::Languages=none
		-o "APT::Sandbox::User=$(id -un)")
	[[ $1 != *:* ]] || options+=(-o "APT::Default-Release=$suite"
		-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
		-o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts=/dev/null)
	mkdir -p "$state/lists/partial"
	(
		flock 9
		[[ $1 != *:* || -s $state/sources.list ]] || list_sources "$suite" >"$state/sources.list"
		unless_recent "$state/updated" 600 apt-get "${options[@]}" update
	) 9>"$state.lock"
	"$2" "${options[@]}" "${@:3}"
}

# version_in ARCHIVE PACKAGE: print the version that would be installed, if there is any.
version_in() {
	LC_ALL=C apt_for "$1" apt-cache policy "$2" | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p'
}

# with_dependencies ARCHIVE PACKAGE...: print them, and all that they need.
with_dependencies() {
	apt_for "$1" apt-get install --simulate --no-install-recommends "${@:2}" |
		awk '$1 == "Inst" { print $2 }' | grep . || die "Debian has no ${*:2} in $1"
}

# download ARCHIVE DIRECTORY PACKAGE...
download() {
	mkdir -p "$2"
	(cd "$2" && quietly apt_for "$1" apt-get download "${@:3}")
}

# unpack ARCHIVE DIRECTORY PACKAGE...: download packages and extract them.
unpack() {
	local downloads deb
	downloads=$(mktemp -d "$CACHE/download.XXXXXX")
	download "$1" "$downloads" "${@:3}"
	mkdir -p "$2"
	for deb in "$downloads"/*.deb; do
		dpkg --fsys-tarfile "$deb" | tar -C "$2" --keep-directory-symlink -x
	done
	rm -r "$downloads"
}

# merge_usr ROOT: as Debian 13's packages expect, and Debian 12's allow.
merge_usr() {
	local directory
	for directory in bin lib sbin; do
		mkdir -p "$1/usr/$directory"
		ln -s "usr/$directory" "$1/$directory"
	done
}
