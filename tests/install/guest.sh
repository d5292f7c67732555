#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: DEBIAN=12|13 guest.sh [WORD...]
#
# Upgrades an earlier release to this tree in an emulated Debian, as stories.sh tells.
# A WORD chooses whole stories, as their steps depend on each other. It is slow,
# because DKMS runs the guest's own compiler.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
HERE=$ROOT/tests/install
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"
# shellcheck source=tests/install/sources.sh
. "$HERE/sources.sh"
# shellcheck source=tests/install/stories.sh
. "$HERE/stories.sh"

# The guest boots the first of its kernels, until a story installs the second.
case ${DEBIAN-} in
12) SUITE=bookworm KERNELS=(6.1-arm64) ;;
13) SUITE=trixie KERNELS=(6.12-arm64 newest-arm64) ;;
*) die "set DEBIAN to 12 or 13" ;;
esac
# In the order of loading.
STOCK_MODULES=(virtio virtio_ring virtio_mmio virtio_blk crc16 crc32c_generic mbcache jbd2 ext4
	fat vfat nls_cp437 nls_ascii evdev gpio_keys ledtrig-timer)
COMMAND_LINE=(console=ttyAMA0 loglevel=1 panic=-1 cryptomgr.notests systemd.show_status=false
	systemd.unit=multi-user.target systemd.wants=follow-plan.service systemd.mask=getty.target
	systemd.mask=systemd-hwdb-update.service)

# add_release old|new COPIER: its source, with the overlays that it gives, and its packages.
add_release() {
	local project=$PAYLOAD/srv/$1 packaging=$SCRATCH/$1/textlcd
	"$2" "$project"
	"$2" "$packaging"
	# The only arm64 libc here for dpkg-shlibdeps to find is the cross compiler's.
	DEB_BUILD_OPTIONS=noautodbgsym LD_LIBRARY_PATH=/usr/$(triplet arm64)/lib \
		build_packages "$packaging" -b -d --host-arch arm64
	mirror "$PAYLOAD/srv/debs/$1" "$SCRATCH/$1"/*.deb

	git -C "$project" init -q
	git -C "$project" add .
	git -C "$project" -c user.name=test -c user.email=test@localhost commit -qm "$1"
	quietly make -C "$project/dt-overlays" O=../overlays
}

# release_of KERNEL: as uname -r gives it.
release_of() {
	local kernel
	kernel=$("$RIG/kernel.sh" "$1")
	basename "$(realpath "$kernel/modules")"
}

# add_built_module old|new MODULE: DKMS is to copy this for the first kernel, not compile it.
add_built_module() {
	cp "$2" "$PAYLOAD/srv/$1.ko"
	mkdir -p "$PAYLOAD/etc/dkms"
	echo "MAKE[0]='cp /srv/$1.ko textlcd.ko'" \
		>"$PAYLOAD/etc/dkms/textlcd-$(version_of "$PAYLOAD/srv/$1")-${RELEASES[0]}.conf"
}

# Each guest compiles the module once: Debian 12 for its kernel, and 13 for the newest.
add_built_modules() {
	local modules
	copy_old_project "$SCRATCH/old/module"
	quietly kbuild "${KERNELS[0]}" "$SCRATCH/old/module"
	add_built_module old "$SCRATCH/old/module/textlcd.ko"
	modules=$(build_modules "${KERNELS[0]}")
	cp "$modules/textlcd/textlcd.ko" "$PAYLOAD/srv/new.ko"
	((DEBIAN == 12)) || add_built_module new "$modules/textlcd/textlcd.ko"
}

# add_kernel KERNEL: of its packages, only what depmod and textlcd want.
add_kernel() {
	local stock modules
	stock=$("$RIG/kernel.sh" "$1")/modules
	modules=$PAYLOAD/usr/lib/modules/$(release_of "$1")
	mirror "$modules" "$stock"/modules.builtin*
	mirror "$modules/kernel" "$stock"/kernel/drivers/leds/led-class-multicolor.ko*
	touch "$modules/modules.order"
}

# What the first boot copies onto the system's disk.
make_payload() {
	local kernel
	add_release old copy_old_project
	add_release new copy_project
	add_built_modules
	for kernel in "${KERNELS[@]}"; do
		add_kernel "$kernel"
	done
	mkdir -p "$PAYLOAD"/{boot/firmware,dev,proc,run,sys,usr/local/bin}

	add_glass "${KERNELS[0]}" "$PAYLOAD/srv/test"
	mirror "$PAYLOAD/srv/test" "$HERE"/{follow-plan,stories.sh,kernels.sh} "$ROOT/tests/apparatus/harness/check.sh"
	mirror "$PAYLOAD/etc/systemd/system" "$HERE/follow-plan.service"
	echo "$PLAN" >"$PAYLOAD/srv/test/plan"
	echo "${RELEASES[-1]}" >"$PAYLOAD/srv/test/newest"
}

# make_initramfs KERNEL
make_initramfs() {
	local root=$SCRATCH/$1
	make_root "$1" "$root"
	rm "$root/lib/modules/textlcd.ko"
	add_stock_modules "$1" "$root" "${STOCK_MODULES[@]}"
	printf '%s\n' "${STOCK_MODULES[@]}" simpanel >"$root/modules"
	cp "$HERE/initramfs-init" "$root/init"
	pack "$root" "$root.cpio"
}

make_disks() {
	local system
	system=$("$HERE/system.sh" "$SUITE" "${RELEASES[@]}")
	quietly /sbin/mke2fs -t ext4 -d "$system" "$SCRATCH/system.img" 2G
	quietly /sbin/mkfs.vfat -C "$SCRATCH/firmware.img" 16384
}

# As a Pi's firmware does, with the config.txt and the overlays that the guest has left.
make_device_tree() {
	local boot=$SCRATCH/boot lines
	rm -rf "$boot"
	mkdir "$boot"
	mcopy -s -i "$SCRATCH/firmware.img" :: "$boot"
	mapfile -t lines < <(grep -s ^dtoverlay= "$boot/config.txt")
	python3 -B "$ROOT/tests/overlays/firmware.py" "$SCRATCH/board.dtb" "$boot/overlays" \
		"${lines[@]}" >"$SCRATCH/merged.dtb"
}

# boot_debian KERNEL: to the plan's next "reboot". QEMU numbers the disks from the last.
boot_debian() {
	local kernel disk disks=()
	kernel=$("$RIG/kernel.sh" "$1")
	make_device_tree
	for disk in firmware system; do
		disks+=(-drive "file=$SCRATCH/$disk.img,format=raw,cache=unsafe,if=none,id=$disk"
			-device "virtio-blk-device,drive=$disk")
	done
	timeout --foreground 3600 "${QEMU[@]}" "${disks[@]}" -serial stdio \
		-kernel "$kernel/image" -initrd "$SCRATCH/$1.cpio" -dtb "$SCRATCH/merged.dtb" \
		-append "${COMMAND_LINE[*]}" </dev/null 2>&1 |
		sed -u 's/\r$//' | tee -a "$SCRATCH/console" |
		{ grep --line-buffered -aE '^(ok|not ok|skip|#) ' || true; }
}

PLAN=$(plan "$DEBIAN" "$@")
[[ -n $PLAN ]] || exit 0

need_compiler arm64
need git e2fsprogs dosfstools mtools python3
make_scratch
PAYLOAD=$SCRATCH/${KERNELS[0]}/payload
RELEASES=()
for kernel in "${KERNELS[@]}"; do
	RELEASES+=("$(release_of "$kernel")")
done

make_payload
for kernel in "${KERNELS[@]}"; do
	make_initramfs "$kernel"
done
make_disks
make_dtb "${KERNELS[0]}" "$HERE/board.dtsi" "$SCRATCH/board.dtb" -m 1024 -smp 2

boot_debian "${KERNELS[0]}"
while read -r _ step; do
	case $step in
	reboot) boot_debian "${KERNELS[0]}" ;;
	reboot_newest) boot_debian "${KERNELS[-1]}" ;;
	esac
done <<<"$PLAN"

if ! grep -aq '^end of plan' "$SCRATCH/console"; then
	echo "not ok debian_${DEBIAN}_runs_to_its_end"
	tail -n 30 "$SCRATCH/console" | sed 's/^/# /'
	exit 1
fi
! grep -aq '^not ok' "$SCRATCH/console"
