#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Draws every shape, sample sentences and each ROM into build/contact-sheet/.
set -euo pipefail
cd "$(dirname "$0")/../../.."

out=build/contact-sheet
mkdir -p "$out"
"${CC:-cc}" -std=gnu11 -O1 -Wall -Werror -D_GNU_SOURCE -Iuserspace-tools/shim -Idriver{,/uapi} \
	-Iuserspace-tools/viewer -o "$out/contact-sheet" driver/charset/*.c userspace-tools/viewer/*.c \
	tests/apparatus/viewer/contact-sheet.c
"$out/contact-sheet" "$out"
