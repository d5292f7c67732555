# SPDX-License-Identifier: GPL-2.0-only
"""All of <linux/textlcd.h>, under the same names. The header says what each means.

    cells = uapi.textlcd_cells(row=1, column=0, count=4)
    fcntl.ioctl(lcd, uapi.TEXTLCD_GET_CELLS, cells)
    print(cells.codes[:4])
"""

from ctypes import Structure, c_int16, c_uint8, c_uint16, c_uint32, sizeof

TEXTLCD_INTERFACE_VERSION = 4

TEXTLCD_MAX_ROWS = 4
TEXTLCD_MAX_COLUMNS = 40
TEXTLCD_MAX_CELLS = 160
TEXTLCD_MAX_ROW_LENGTH = 1024
TEXTLCD_MAX_SHIFT = 80
TEXTLCD_ATOMIC_WRITE = 8192
TEXTLCD_CODE_BASE = 0xF000

TEXTLCD_ROM_A00 = 0
TEXTLCD_ROM_A02 = 1
TEXTLCD_ROM_CYRILLIC = 2
TEXTLCD_ROM_RAW = 3
TEXTLCD_ROM_ST7066_0B = 4
TEXTLCD_ROM_KS0073 = 5
TEXTLCD_ROM_ST7032 = 6

TEXTLCD_DIALECT_NATIVE = 0
TEXTLCD_DIALECT_CHARLCD = 1

TEXTLCD_MODEL_HD44780 = 0
TEXTLCD_MODEL_WS0010 = 1
TEXTLCD_MODEL_KS0073 = 2
TEXTLCD_MODEL_AIP31068 = 3
TEXTLCD_MODEL_ST7032 = 4
TEXTLCD_MODEL_US2066 = 5

TEXTLCD_HAS_BACKLIGHT = 0x01
TEXTLCD_HAS_DIMMER = 0x02
TEXTLCD_HAS_CONTRAST = 0x04
TEXTLCD_HAS_READ = 0x08
TEXTLCD_HAS_FONT_5X10 = 0x10
TEXTLCD_HAS_I2C = 0x20
TEXTLCD_HAS_COLOUR = 0x40

TEXTLCD_MODE_DISPLAY = 0x01
TEXTLCD_MODE_UNDERLINE = 0x02
TEXTLCD_MODE_BLINK = 0x04
TEXTLCD_MODE_RIGHT_TO_LEFT = 0x08
TEXTLCD_MODE_SHIFT_ON_ENTRY = 0x10
TEXTLCD_MODE_FONT_5X10 = 0x20

TEXTLCD_SHIFT_CURSOR = 0
TEXTLCD_SHIFT_DISPLAY = 1


class _Structure(Structure):
    def __repr__(self) -> str:
        values = {name: getattr(self, name) for name, *_ in self._fields_ if name != "reserved"}
        members = (f"{name}={value if isinstance(value, int) else list(value)}"
                   for name, value in values.items())
        return f"{type(self).__name__}({', '.join(members)})"


class textlcd_info(_Structure):
    _fields_ = [("version", c_uint32), ("features", c_uint32),
                ("rows", c_uint16), ("columns", c_uint16),
                ("rom", c_uint8), ("dialect", c_uint8), ("model", c_uint8),
                ("controllers", c_uint8), ("bus_width", c_uint8),
                ("glyph_slots", c_uint8), ("glyph_rows", c_uint8), ("reserved", c_uint8 * 45)]


class textlcd_cursor(_Structure):
    _fields_ = [("row", c_uint16), ("column", c_uint16), ("reserved", c_uint32)]


class textlcd_modes(_Structure):
    _fields_ = [("mask", c_uint32), ("modes", c_uint32)]


class textlcd_shift(_Structure):
    _fields_ = [("target", c_uint16), ("cells", c_int16), ("reserved", c_uint32)]


class textlcd_glyph(_Structure):
    _fields_ = [("slot", c_uint8), ("reserved", c_uint8 * 7), ("rows", c_uint8 * 16)]


class textlcd_cells(_Structure):
    _fields_ = [("row", c_uint16), ("column", c_uint16), ("count", c_uint16),
                ("reserved", c_uint16), ("codes", c_uint8 * TEXTLCD_MAX_CELLS)]


class textlcd_memory(_Structure):
    _fields_ = [("controller", c_uint8), ("address", c_uint8), ("reserved", c_uint8 * 6),
                ("ddram", c_uint8 * 128), ("cgram", c_uint8 * 64)]


TEXTLCD_IOCTL_TYPE = 0xDC

_WRITE, _READ = 1, 2


def _request(number: int, direction: int = 0, size: int = 0) -> int:
    """As Linux numbers an ioctl on ARM, x86 and RISC-V."""
    return direction << 30 | size << 16 | TEXTLCD_IOCTL_TYPE << 8 | number


TEXTLCD_GET_INFO = _request(0x00, _READ, sizeof(textlcd_info))
TEXTLCD_GET_CURSOR = _request(0x01, _READ, sizeof(textlcd_cursor))
TEXTLCD_SET_CURSOR = _request(0x02, _WRITE, sizeof(textlcd_cursor))
TEXTLCD_GET_MODES = _request(0x03, _READ, sizeof(textlcd_modes))
TEXTLCD_SET_MODES = _request(0x04, _WRITE, sizeof(textlcd_modes))
TEXTLCD_SHIFT = _request(0x05, _WRITE, sizeof(textlcd_shift))
TEXTLCD_CLEAR = _request(0x06)
TEXTLCD_HOME = _request(0x07)
TEXTLCD_GET_GLYPH = _request(0x08, _READ | _WRITE, sizeof(textlcd_glyph))
TEXTLCD_SET_GLYPH = _request(0x09, _WRITE, sizeof(textlcd_glyph))
TEXTLCD_RELEASE_GLYPH = _request(0x0A, _WRITE, sizeof(textlcd_glyph))
TEXTLCD_GET_CELLS = _request(0x0B, _READ | _WRITE, sizeof(textlcd_cells))
TEXTLCD_PUT_CELLS = _request(0x0C, _WRITE, sizeof(textlcd_cells))
TEXTLCD_READ_MEMORY = _request(0x0D, _READ | _WRITE, sizeof(textlcd_memory))
TEXTLCD_RESYNC = _request(0x0E)
