#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Shows a battery gauge by ioctl. Run: ./battery.py 60"""

import fcntl
import os
import struct
import sys

# From <linux/textlcd.h>; the same in 32- and 64-bit programs.
GET_INFO, SET_CURSOR, SET_GLYPH = 0x8040DC00, 0x4008DC02, 0x4018DC09


def show(percent: int) -> None:
    lcd = os.open("/dev/lcd", os.O_RDWR)
    rows, columns = struct.unpack_from("8xHH", fcntl.ioctl(lcd, GET_INFO, bytes(64)))

    battery = bytearray([14, 17, 17, 17, 17, 17, 17, 31])
    for level in range(6):
        if level * 100 < percent * 6:
            battery[6 - level] = 31

    # The byte 1 shows the glyph in slot 1. fsync() waits until it is on the glass.
    fcntl.ioctl(lcd, SET_GLYPH, struct.pack("B7x16s", 1, battery))
    fcntl.ioctl(lcd, SET_CURSOR, struct.pack("HH4x", rows - 1, columns - 5))
    os.write(lcd, f"{percent:3}%\1".encode())
    os.fsync(lcd)
    os.close(lcd)


show(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
