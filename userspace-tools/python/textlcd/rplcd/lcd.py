# SPDX-License-Identifier: GPL-2.0-only
"""The class CharLCD."""

from __future__ import annotations

import errno
import sys
import warnings
from collections import namedtuple
from collections.abc import Iterable, Sequence
from weakref import WeakValueDictionary

from .. import uapi
from .._device import simulators
from .._display import Display
from .._text import whole_number
from ._addresses import USUAL_PORT, display_at, first_display, overlay_line
from ._controller import CURSORS, SECOND_CHIP, UNKNOWN, Controller

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

    from .._device import Which
else:
    Any = NoReturn = Which = object

# The arguments of RPLCD's three classes, in their order.
_PANEL = "cols rows dotsize charmap auto_linebreaks"
_I2C = f"i2c_expander address expander_params port {_PANEL} backlight_enabled".split()
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
         f"backlight_enabled {_PANEL} compat_mode").split()
_PIGPIO = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm "
           f"backlight_enabled pin_contrast contrast_mode contrast_pwm contrast {_PANEL}").split()

_GLYPH_ROWS = 8
# The first eight controls show the glyphs, and the others a blank. A soft hyphen takes a cell.
_CELLS = ({code: " " for code in (*range(0x20), *range(0x7F, 0xA0)) if chr(code) not in "\r\n"} |
          {slot: chr(uapi.TEXTLCD_CODE_BASE + slot) for slot in range(8)} | {0xAD: "-"})
# The ROM A00 has each of these pairs as one character, at this code.
_PAIRS = {"⁻¹": 0xE9, "x\u0304": 0xF8}

LCDConfig = namedtuple("LCDConfig", "rows cols dotsize")

# Each CharLCD that chose its display by an address, under its id(): a subclass may have no hash.
_addressed: WeakValueDictionary[int, CharLCD] = WeakValueDictionary()


class _BadGlyph(ValueError, AssertionError):
    """RPLCD's manual promises an AssertionError."""


def _name_arguments(positional: tuple[object, ...], named: dict[str, Any]) -> dict[str, Any]:
    first = positional[0] if positional else None
    names = _I2C if isinstance(first, str) else _GPIO if isinstance(first or 0, int) else _PIGPIO
    if len(positional) > len(names):
        raise TypeError(f"CharLCD() takes {len(names)} positional arguments at most")
    arguments = dict(zip(names, positional))
    for name in named:
        if name in arguments or name not in _I2C + _GPIO + _PIGPIO:
            raise TypeError(f"CharLCD() got an unexpected or repeated argument {name!r}")
    return arguments | named


def _number(what: str, value: int, least: int = -1 << 31, most: int = 1 << 31) -> int:
    """As RPLCD does, this takes True for 1."""
    return whole_number(what, int(value) if isinstance(value, bool) else value, least, most)


def _percent(what: str, level: float) -> int:
    if not hasattr(level, "__float__"):
        raise TypeError(f"{what} must be a number, not {level!r}")
    if not 0 <= level <= 1:
        raise ValueError(f"{what} must be 0.0 to 1.0, not {level}")
    return round(100 * level)


def _one_of(what: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{what} must be one of {', '.join(choices)}, not {value!r}")
    return value


def _set_numbering_mode(mode: object) -> None:
    """A script that uses other pins counts on RPLCD to have set this."""
    gpio = sys.modules.get("RPi.GPIO")
    if gpio and mode is not None and mode in (gpio.BOARD, gpio.BCM) and gpio.getmode() is None:
        gpio.setmode(mode)


class CharLCD:
    """Takes the arguments of any of RPLCD's classes, and `display` as Display takes it.

    An I2C address picks the display. The other arguments for the wiring, and `charmap`, are
    ignored, as the overlay has said all that.
    """

    def __init__(self, *positional: Any, display: Which | None = None, **named: Any) -> None:
        given = _name_arguments(positional, named)
        self._given: dict[str, Any] = given
        self._which = self._choose_display() if display is None else display
        self._opened: Display | None = None
        info = self._display.info
        self.lcd = self._choose_size(given, info)
        self._rows: int = self.lcd.rows
        self._columns: int = self.lcd.cols
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False

        self._chip = Controller(info)
        self._row_starts = self._chip.row_starts(self._columns)
        self._glyph_memory = [0] * 64
        self._step = 1
        self._is_changing = False
        self._enabled = True
        self._light: float = True
        self._dims = bool(given.get("backlight_pwm"))

        mask = (uapi.TEXTLCD_MODE_DISPLAY | uapi.TEXTLCD_MODE_UNDERLINE | uapi.TEXTLCD_MODE_BLINK |
                uapi.TEXTLCD_MODE_RIGHT_TO_LEFT | uapi.TEXTLCD_MODE_SHIFT_ON_ENTRY)
        if "dotsize" in given and info.features & uapi.TEXTLCD_HAS_FONT_5X10:
            mask |= uapi.TEXTLCD_MODE_FONT_5X10
        # Check the light before the contrast is set, so that a refusal of either changes nothing.
        light = given.get("backlight_enabled", True)
        self._backlight_for(light)
        if "contrast" in given and info.features & uapi.TEXTLCD_HAS_CONTRAST:
            self.contrast = given["contrast"]
        self.backlight_enabled = light
        self._display._set_modes(mask, uapi.TEXTLCD_MODE_DISPLAY |
                                 uapi.TEXTLCD_MODE_FONT_5X10 * (self.lcd.dotsize == 10))
        self.clear()
        _set_numbering_mode(given.get("numbering_mode"))
        if display is None and isinstance(given.get("address"), int):
            _addressed[id(self)] = self

    def _is_open_on(self, path: str) -> bool:
        try:
            return bool(self._which == path and self._opened and self._opened.info)
        except OSError:
            return False

    def _choose_display(self) -> str:
        address = self._given.get("address")
        if not isinstance(address, int):
            return first_display()

        own = display_at(address, self._given.get("port", USUAL_PORT))
        path = own or first_display()
        for other in list(_addressed.values()):
            if other._given["address"] == address or not other._is_open_on(path):
                continue
            homeless, owner = (other, self) if own else (self, other)
            problem = (f"no display has the address {homeless._given['address']:#x}, and {path} is "
                       f"in use as {owner._given['address']:#x}. Add this line to config.txt, and "
                       f"reboot: {overlay_line(homeless._given)}")
            if not own:
                raise OSError(errno.ENXIO, problem)
            warnings.warn(problem, stacklevel=3)
        return path

    def _choose_size(self, given: dict[str, Any], info: uapi.textlcd_info) -> LCDConfig:
        size = LCDConfig(whole_number("rows", given.get("rows", info.rows), 1, 4),
                         whole_number("cols", given.get("cols", info.columns), 1, 64),
                         given.get("dotsize", 8))
        if size.dotsize not in (8, 10):
            raise ValueError(f"dotsize must be 8 or 10, not {size.dotsize!r}")
        if (size.cols, size.rows) != (info.columns, info.rows):
            wanted = f"{size.cols}x{size.rows}"
            cure = (f"give the simulator that size, as by --size {wanted}"
                    if self._display._device.path in simulators else
                    f"add display_width={size.cols},display_height={size.rows} to the overlay's "
                    "line in config.txt, and reboot")
            warnings.warn(f"the script is for a {wanted} display, but this is a {info.columns}x"
                          f"{info.rows}. If the script is right, {cure}", stacklevel=3)
        return size

    @property
    def _display(self) -> Display:
        """Scripts go on after close(), as to switch the light off, so this opens it again."""
        self._opened = self._opened or Display(self._which)
        return self._opened

    def _believe_all_cells_are(self, cell: str) -> None:
        self._believed = [[cell] * self._columns for _ in range(self._rows)]

    def _begin_change(self) -> None:
        """An exception, as from a signal handler, can end a change anywhere before _end_change().

        It is then not known what reached the display, so the next change sends it all.
        """
        if self._is_changing:
            self._believe_all_cells_are(UNKNOWN)
            self._chip.forget_what_is_shown()
            self._go_to(self._row, self._column)
        self._is_changing = True

    def _end_change(self, before: str = "") -> None:
        self._display._device.send(before + self._chip.update())
        self._is_changing = False

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        # By the time it is opened again, the display may show anything.
        self._believe_all_cells_are(UNKNOWN)
        self._chip.is_doubted = True
        opened, self._opened = self._opened, None
        if opened:
            opened.close()

    def _go_to(self, row: int, column: int) -> None:
        self._row, self._column = row, column
        start = self._row_starts[row]
        chip = start & SECOND_CHIP if self._chip.has_two_chips else 0
        self._chip.address = chip | (start + column) % SECOND_CHIP

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column. Without auto_linebreaks, it may be out of sight."""
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be (row, column), not {value!r}")
        row, column = value[0], value[1]
        if self.auto_linebreaks and not (row in range(self._rows) and
                                         column in range(self._columns)):
            raise ValueError(f"a {self._columns}x{self._rows} display has no cell {value!r}")
        row, column = _number("the row", row, 0, 3), _number("the column", column)
        self._begin_change()
        self._go_to(row, column)
        self._end_change()

    @property
    def text_align_mode(self) -> str:
        """"left", or "right" to write from right to left."""
        return "left" if self._step > 0 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        is_left = _one_of("text_align_mode", value, "left", "right") == "left"
        self._step = self._chip.step = 1 if is_left else -1

    @property
    def write_shift_mode(self) -> str:
        """What writing moves: the "cursor" or the "display"."""
        return "display" if self._chip.shifts_on_entry else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, "cursor", "display")
        self._chip.shifts_on_entry = value == "display"
        # The chip takes both modes in one instruction. A clear may have reset its direction.
        self._chip.step = self._step

    @property
    def cursor_mode(self) -> str:
        """"hide", "line" or "blink"."""
        return self._chip.cursor

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _one_of("cursor_mode", value, *CURSORS)
        self._begin_change()
        self._chip.cursor = value
        self._end_change()

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._display.visible = self._enabled = bool(value)

    @property
    def backlight_enabled(self) -> float:
        """True or False, or a level from 0.0 to 1.0. A light that is not wired stays as it is."""
        return self._light

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        backlight = self._backlight_for(value)
        if self._display.info.features & uapi.TEXTLCD_HAS_BACKLIGHT:
            self._display.backlight = backlight
        self._dims = not isinstance(backlight, bool)
        self._light = value if self._dims else backlight

    def _backlight_for(self, value: float) -> int:
        """A percentage, or True or False, as Display.backlight takes them."""
        # Once there are levels, True is full brightness, and no longer just the last level.
        if self._dims or isinstance(value, float):
            return _percent("backlight_enabled", value)
        return bool(value)

    @property
    def contrast(self) -> float:
        """0.0 to 1.0; higher is darker."""
        return self._display.contrast / 100

    @contrast.setter
    def contrast(self, value: float) -> None:
        self._display.contrast = _percent("contrast", value)

    def _next_row(self) -> int:
        return self._row + 1 if self._row + 1 < self._rows else 0

    def _first_column(self) -> int:
        return 0 if self._step > 0 else self._columns - 1

    def _put(self, cell: str) -> None:
        row, column, rows, columns = self._row, self._column, self._rows, self._columns
        # RPLCD does not send a cell again that it believes is there, and moves the cursor instead.
        # That shows: such a cell shifts nothing, and is not mended if other text has run over it.
        is_known = row < rows and -columns <= column < columns
        is_skipped = is_known and self._believed[row][column] == cell
        if not is_skipped:
            self._chip.write(cell)
            if is_known:
                self._believed[row][column] = cell

        is_last = column >= columns - 1 if self._step > 0 else column <= 0
        self.recent_auto_linebreak = is_last and bool(self.auto_linebreaks)
        if self.recent_auto_linebreak:
            self._go_to(self._next_row(), self._first_column())
        elif is_skipped:
            self._go_to(row, column + self._step)
        else:
            self._column = column + self._step

    def write_string(self, value: Iterable[str]) -> None:
        """Writes at the cursor. \\n goes down a row, and \\r to the start of the row."""
        # As in RPLCD, whatever is not a character is a blank: so is each byte of a bytes object.
        text = value if isinstance(value, str) else "".join(
            item if isinstance(item, str) else " " for item in value)
        text = text.translate(_CELLS)
        if not text.isascii():
            for pair, code in _PAIRS.items() if self._has_rom_a00() else ():
                text = text.replace(pair, chr(uapi.TEXTLCD_CODE_BASE + code))
            # If the display's settings refuse the text, that is before anything has changed.
            self._display._device.encode(text)

        self._begin_change()
        cells = enumerate(text)
        for at, cell in cells:
            if cell not in "\r\n":
                self._put(cell)
            elif self.recent_auto_linebreak and text[at:at + 2] in ("\r\n", "\n\r"):
                next(cells)
            elif cell == "\n":
                self._go_to(self._next_row(), self._column)
            else:
                self._go_to(self._row, self._first_column())
        self._end_change()

    def _has_rom_a00(self) -> bool:
        return bool(self._display.info.rom == uapi.TEXTLCD_ROM_A00)

    def write(self, value: int) -> None:
        """Writes one ROM code. Codes 0 to 7 are the glyphs."""
        code = whole_number("a ROM code", value, 0, 255)
        # These are in the same place in every ROM, and so are the same cell as their character.
        is_plain = code == 0x20 or (code < 0x80 and chr(code).isalnum())
        self._begin_change()
        self._put(chr(code if is_plain else uapi.TEXTLCD_CODE_BASE + code))
        self._end_change()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blanks the screen. The glass waits a moment for new text, so a redraw is not seen."""
        self._begin_change()
        self._chip.clear()
        self._believe_all_cells_are(" ")
        self._go_to(0, 0)
        self._end_change("\f")

    def home(self) -> None:
        """Puts the cursor on the first cell, and undoes any shift."""
        self._begin_change()
        self._chip.shift = 0
        self._go_to(0, 0)
        self._end_change()

    def shift_display(self, amount: int) -> None:
        """Moves all the rows to the right, or to the left if `amount` is negative."""
        amount = _number("the shift", amount)
        self._begin_change()
        self._chip.shift -= amount
        self._end_change()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Defines the glyph that chr(location) shows, from eight rows of five dots."""
        if not 0 <= _number("the location", location) <= 7 or len(bitmap) != _GLYPH_ROWS:
            raise _BadGlyph("a glyph has a location from 0 to 7, and eight rows")
        # When it writes from right to left, the chip fills this memory backwards too.
        dots = {(location * _GLYPH_ROWS + row * self._chip.step) % 64:
                _number("a glyph's row", bits) & 0x1F for row, bits in enumerate(bitmap)}
        self._begin_change()
        for address, bits in dots.items():
            self._glyph_memory[address] = bits
        self._go_to(self._row, self._column)
        self._end_change("".join(
            f"\033[LG{slot}{bytes(self._glyph_memory[slot * _GLYPH_ROWS:][:_GLYPH_ROWS]).hex()};"
            for slot in {address // _GLYPH_ROWS for address in dots}))

    def command(self, value: int) -> NoReturn:
        """The driver owns the controller, so no instruction can be sent to it."""
        raise NotImplementedError(
            "textlcd sends no raw instructions. Use clear(), home(), shift_display(), "
            "create_char(), cursor_pos, cursor_mode, display_enabled, text_align_mode or "
            "write_shift_mode; for anything else, see textlcd.Display and textlcd.uapi")


BaseCharLCD = CharLCD

# Programs call the functions behind RPLCD's properties too, such as _set_cursor_mode().
for _name, _member in list(vars(CharLCD).items()):
    if isinstance(_member, property) and _member.fset:
        setattr(CharLCD, f"_get_{_name}", _member.fget)
        setattr(CharLCD, f"_set_{_name}", _member.fset)
