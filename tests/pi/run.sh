#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh [WORD...]
#
# Boots an emulated Raspberry Pi 3 with the shipped overlay, and judges what the
# Pi's own drivers write to its GPIO registers. One boot serves every test.

# shellcheck source=tests/apparatus/rig/machine.sh
. "$(dirname "$0")/../apparatus/rig/machine.sh"
# shellcheck source=tests/apparatus/harness/check.sh
. "$ROOT/tests/apparatus/harness/check.sh"

KERNEL=6.12-arm64
SECOND=node=wide,eight_bit,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10,pin_rs=5,pin_en=16
CONFIG=("dtoverlay=textlcd" "dtoverlay=textlcd,$SECOND,contrast_pwm=12,pin_button=17")

# In the place of the rig's, whose machine is QEMU's virt.
prepare_boot() {
	local kernel
	kernel=$("$RIG/kernel.sh" "$1")
	need qemu-system-arm
	cp "$kernel/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$2.dtb"
	apply_config "$2.dtb"
	pack "$2" "$2.cpio"
	# The first UART is for Bluetooth; boot() takes the second.
	QEMU=(qemu-system-aarch64 -M raspi3b -display none -monitor none -serial null
		-kernel "$kernel/image" -initrd "$2.cpio" -dtb "$2.dtb"
		-trace memory_region_ops_write -D "$SCRATCH/trace"
		-append "console=ttyS1 loglevel=1 cryptomgr.notests")
}

set_up() {
	local root
	make_scratch
	root=$SCRATCH/root
	make_root "$KERNEL" "$root"
	rm "$root/lib/modules/simpanel.ko"
	add_stock_modules "$KERNEL" "$root" pwm-bcm2835 gpio_keys
	cp "$ROOT/tests/pi/main" "$root"
	add_glass "$KERNEL" "$root/bin" lcdctl
	printf '%s\n' "${CONFIG[@]//,/$'\n'dtparam=}" >"$root/config.txt"
	BOOT_SECONDS=300 boot "$KERNEL" "$root" "guest exit status" >"$SCRATCH/console"
}

decode() {
	python3 -B "$ROOT/tests/pi/decode.py" "$SCRATCH/trace" "$@"
}

test_pi_boots_with_the_overlay_and_no_warning() {
	check_contains "$(cat "$SCRATCH/console")" "guest exit status 0"
}

test_pi_sends_an_echo_to_the_default_pins() {
	check_equal "$(decode glass 20 21 6 13 19 26)" "Hello from a Pi |0123456789abcdef"
}

test_pi_drives_a_second_display_eight_bits_wide() {
	check_equal "$(decode glass 5 16 22 23 24 25 7 8 9 10)" "Eight bits      |                "
}

test_pi_gives_the_contrast_pin_to_the_pwm() {
	local alt0=4
	check_equal "$(decode function 12)" "$alt0"
}

test_pi_has_the_button_as_an_input_device() {
	check_contains "$(cat "$SCRATCH/console")" "input: textlcd-button"
}

test_pi_doctor_passes_the_lines_that_it_booted_with_and_finds_the_uart() {
	check_contains "$(cat "$SCRATCH/console")" "No problem was found in /config.txt"
	check_contains "$(cat "$SCRATCH/console")" "GPIO 14 (RS) belongs to /soc/serial@7e215040"
}

run_tests "$@"
