#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: [KERNEL=6.12-arm64] run.sh [WORD...]
#
# Boots with every line of the manual's table of boards, each on a bus of its own,
# and one for software PWMs. The tests fit one board at a time. The last leaves
# the plate on, for the power-off to find.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

KERNEL=${KERNEL:-6.12-arm64}
PINS=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10
CONFIG=("dtoverlay=textlcd,$PINS,contrast_softpwm=11,bl_softpwm=12")

make_scratch
DTSI=$SCRATCH/buses.dtsi
echo '#include "displays.dtsi"' >"$DTSI"
while read -r line; do
	bus=board-${line##*=}
	# Two expanders at one address would have nodes of one name.
	[[ $bus != *adafruit-backpack ]] || line+=,addr=0x21
	CONFIG+=("$line,i2c-path=/$bus")
	echo "/ { $bus { compatible = \"test,panel-i2c\"; clock-frequency = <100000>; }; };" >>"$DTSI"
done < <(grep -Eo 'dtoverlay=textlcd-i2c,board=[a-z0-9.-]+' "$ROOT/Documentation/boards.md" | sort -u)

root=$SCRATCH/root
make_root "$KERNEL" "$root"
add_pi_drivers "$KERNEL" "$root"
add_stock_modules "$KERNEL" "$root" evdev ledtrig-timer leds-gpio gpio_keys_polled
programs=$(build_programs arm64 board-tests tools)
cp "$programs"/{board-tests,bin/lcdctl} "$root/bin"
mv "$root/lib/modules/textlcd.ko" "$root"
cat >"$root/main" <<-END
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	insmod /textlcd.ko
	board-tests ${*@Q}
	status=\$?
	dmesg -n 5
	exit \$status
END
CONSOLE=$(boot "$KERNEL" "$root" "] reboot: ")
grep -aE '^(#|ok|not ok|skip) ' <<<"$CONSOLE" || true

test_board_plate_is_left_dark_at_power_off() {
	check_contains "$CONSOLE" "panel0 ends: display 0 light 0 V0 0/0 breaches 0"
}

[[ $CONSOLE != *"ok board_plate_is_left_on"* ]] || run_test board_plate_is_left_dark_at_power_off
[[ $CONSOLE = *"guest exit status 0"* && $CONSOLE != *"not ok "* && -z ${FAILED-} ]]
