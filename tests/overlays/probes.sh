#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: probes.sh [WORD...]
#
# Boots with many seeded lines for config.txt, and has the real module probe each display in
# turn. The doctor must say that the driver will refuse just those that it does refuse.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

KERNEL=6.12-arm64
PINS=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10
BOARDS=(usual usual mjkdz joy-it lcdxio grove aqm0802 us2066 ssd1311)
SIZES=({8,15,16,20,21,40}x{1,1,2,3,4} 0x2 41x1 16x5)
# Each of these is refused by itself, or with some sizes, boards or others.
FOR_BOTH=(split_row split_row font_5x10 font_5x10 busy_flag controller={ks0073,ws0010,KS0073}
	buffer_width={16,20,44,45,64} oscillator_khz={49,50,600,601} number={63,64} contrast={100,101}
	"rom="{a02,A02} overflow=word scroll_step_ms={0,19,20} refresh_ms={off,99} backlight_timeout_ms=30)
FOR_GPIO=(pin_en2=11 pin_en2=11 pin_en2=11 pin_rw=9 pin_rw=9 pin_rw=9 busy_flag busy_flag)
FOR_I2C=(pin_rw=none pin_bl=none pin_en2={1,3} pin_d4={0,4} pin_rs={1,20} pin_bl=3 pin_en=255
	supply_5v{,=off} bl_active_low{,=off} busy_flag)

# choose WORD...: sets CHOICE to one of them.
choose() {
	CHOICE=${*:1+RANDOM%$#:1}
}

# add_line DEVICE START PARAMETER...: the line gets a size, and up to two of the parameters.
add_line() {
	local line=dtoverlay=$2 count
	choose "${SIZES[@]}"
	line+=,display_width=${CHOICE%x*},display_height=${CHOICE#*x}
	for ((count = RANDOM % 3; count; count--)); do
		choose "${@:3}"
		line+=,$CHOICE
	done
	CONFIG+=("$line")
	printf '%s\n' "${line//,/$'\n'dtparam=}" >"$SCRATCH/root/lines/$1"
}

test_doctor_refuses_just_the_lines_that_the_module_does() {
	local console number
	check_contains "$CONSOLE" "guest exit status 0"
	console=$(grep -a '^verdicts ' <<<"$CONSOLE")
	check_equal "$(grep -Ev '^verdicts (yes yes|no no) ' <<<"$console" || true)" ""
	for number in "$(grep -c ' yes ' <<<"$console")" "$(grep -c ' no ' <<<"$console")"; do
		((number > ${#CONFIG[@]} / 4)) || fail "only $number of one verdict"
	done
}

set_up() {
	local root i
	make_scratch
	root=$SCRATCH/root
	make_root "$KERNEL" "$root"
	add_glass "$KERNEL" "$root/bin" lcdctl
	mv "$root/lib/modules/textlcd.ko" "$root"
	mkdir "$root/lines"

	RANDOM=${SEED:-1}
	CONFIG=()
	for ((i = 8; i < 108; i++)); do
		add_line "platform-d$i" "textlcd,node=d$i,$PINS" "${FOR_BOTH[@]}" "${FOR_GPIO[@]}"
		choose "${BOARDS[@]}"
		add_line "i2c-$(printf %04x "$i")" "textlcd-i2c,board=$CHOICE,addr=$i" \
			"${FOR_BOTH[@]}" "${FOR_I2C[@]}" "${FOR_I2C[@]}"
	done
	cat >"$root/main" <<-'END'
		glass fit 2 reads4-40x4
		echo 0 | tee /sys/bus/platform/drivers_autoprobe >/sys/bus/i2c/drivers_autoprobe
		insmod /textlcd.ko
		for file in /lines/*; do
			name=${file##*/} doctor=yes module=no
			bus=/sys/bus/${name%-*}
			device=$(cd "$bus/devices" && ls -d -- *"${name#*-}") || exit
			! lcdctl doctor --config "$file" | grep -q "driver will refuse" || doctor=no
			echo "$device" >"$bus/drivers_probe"
			[ ! -e "$bus/devices/$device/driver" ] || module=yes
			[ $module = no ] || echo "$device" >"$bus/devices/$device/driver/unbind"
			echo verdicts $module $doctor $(cat "$file")
		done
	END
	CONSOLE=$(boot "$KERNEL" "$root" "guest exit status")
}

run_tests "$@"
