# SPDX-License-Identifier: GPL-2.0-only
"""The class Display: text, the cursor and glyphs."""

from __future__ import annotations

from . import uapi
from ._device import open_device
from ._settings import Settings
from ._text import move, need_string, spell, whole_number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import TypeVar

    from ._buttons import Buttons
    from ._device import Which
    from ._text import Row

    _Self = TypeVar("_Self")
else:
    from _collections_abc import Iterable

    Buttons = Row = Which = _Self = object

_CURSOR_MODES = uapi.TEXTLCD_MODE_UNDERLINE | uapi.TEXTLCD_MODE_BLINK
_CURSOR_STYLES = {"none": 0, "underline": uapi.TEXTLCD_MODE_UNDERLINE,
                  "blink": uapi.TEXTLCD_MODE_BLINK, "both": _CURSOR_MODES}
_SLOTS = 8
_RESTART_SCROLLING = "\033[LS"


def _dots(row: int | str) -> int:
    if not isinstance(row, str):
        return whole_number("a glyph's row", row, 0, 31)
    if len(row) != 5 or row.strip(".#"):
        raise ValueError(f"a glyph's row must be five of . and #, such as '.#.#.', not {row!r}")
    return int(row.replace(".", "0").replace("#", "1"), 2)


class _ButtonsProperty:
    """The overlay's buttons. Presses are kept from the first use of this on.

        for press in lcd.buttons:
            lcd.show(press)
    """

    # It has no __set__, unlike a property, so a subclass may have `buttons` of its own.
    def __get__(self, display: Display, owner: type) -> Buttons:
        if display is None:
            return self
        device = display._device
        device.buttons = device.buttons or device.open_buttons()
        return device.buttons


class Display(Settings):
    """A display, given by its number, by a name such as "lcd1", or by a path.

        with Display() as lcd:
            heart = lcd.define_glyph(0, [0, 10, 31, 31, 14, 4])
            lcd.show(f"I {heart} Pi", ["♪ ", Field(title), " 3:10"])
            lcd.write(bar(42, width=10), row=1, column=6)
            lcd.contrast = 60

    Rows and columns count from 0. Calls return at once, and the glass follows. A bad argument
    raises ValueError or TypeError, and changes nothing. The text stays when the display is closed.
    """

    # So that a misspelt setting raises an error, instead of doing nothing.
    __slots__ = ("_rows", "_columns", "__weakref__")

    buttons = _ButtonsProperty()

    def __init__(self, which: Which = 0) -> None:
        self._device = open_device(which)
        self._keeps_light_off = False
        info = self.info
        self._rows: int = info.rows
        self._columns: int = info.columns

    def __repr__(self) -> str:
        return f"<Display {self._device.path}, {self.columns}x{self.rows}>"

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._device.close()
        if self._device.buttons:
            self._device.buttons.close()

    def fileno(self) -> int:
        """The open file, for select() and for the ioctls in textlcd.uapi."""
        return self._device.fileno()

    @property
    def rows(self) -> int:
        return self._rows

    @property
    def columns(self) -> int:
        return self._columns

    @property
    def info(self) -> uapi.textlcd_info:
        """All that TEXTLCD_GET_INFO gives, such as info.glyph_slots."""
        return self._device.info()

    def _rows_left_by(self, text: str, row: int) -> int:
        spare = self.rows - row - 1 - text.count("\n")
        if spare < 0:
            raise ValueError(f"the text needs {self.rows - spare} rows, "
                             f"and the display has {self.rows}")
        return spare

    def show(self, *rows: Row, restart: bool = False) -> None:
        """Replaces the screen, and leaves the cursor at the start of the next row.

        A row is a string, or a list of strings with at most one Field. A long row that is like
        the one before it goes on scrolling from where it is, unless `restart` is true.
        """
        text = "\n".join(spell(row, self.columns).removesuffix("\n") for row in rows)
        spare = self._rows_left_by(text, 0)
        # A newline has each spare row blanked at once, where the clear alone would take a while.
        # That is done first, so that the cursor stays where the text leaves it.
        blanking = move(self.rows - spare, 0) + "\n" * spare + move(0, 0) if spare else ""
        self._device.send("\f" + blanking + text + "\n" + ("" if rows else move(0, 0)) +
                          (_RESTART_SCROLLING if restart else ""), places_cursor=True)

    def write(self, text: Row, *, row: int | None = None, column: int | None = None) -> None:
        """Writes at the cursor, and leaves it after the text.

        With `row` alone, the text replaces that row, and the cursor goes to the next. With
        `column`, the rest of the row stays. The move and the text cannot be parted by another
        program's.
        """
        if row is None and column is None:
            self._device.send(spell(text))
            return

        row = whole_number("the row", self.cursor[0] if row is None else row, 0, self.rows - 1)
        start = 0 if column is None else whole_number("the column", column, 0, self.columns - 1)
        spelled = spell(text, self.columns - start)
        self._rows_left_by(spelled.removesuffix("\n"), row)
        if column is None and not spelled.endswith("\n"):
            spelled += "\n"
        self._device.send(move(row, start) + spelled, places_cursor=True)

    def clear(self) -> None:
        """Blanks the screen. The glass waits a moment for new text, so a redraw is not seen."""
        self._device.ioctl(uapi.TEXTLCD_CLEAR)

    def home(self) -> None:
        """Puts the cursor on the first cell, and undoes any shift."""
        self._device.ioctl(uapi.TEXTLCD_HOME)

    def shift(self, cells: int) -> None:
        """Moves all the rows to the right, or to the left if `cells` is negative."""
        cells = whole_number("the shift", cells, -uapi.TEXTLCD_MAX_SHIFT, uapi.TEXTLCD_MAX_SHIFT)
        self._device.ioctl(uapi.TEXTLCD_SHIFT,
                           uapi.textlcd_shift(uapi.TEXTLCD_SHIFT_DISPLAY, cells))

    def sync(self) -> None:
        """Returns once the glass shows the screen. Raises OSError if it cannot be reached."""
        self._device.sync()

    def resync(self) -> None:
        """Heals a garbled display now."""
        self._device.ioctl(uapi.TEXTLCD_RESYNC)

    def read(self) -> list[str]:
        """The rows in sight, each as wide as the display."""
        lines = self._device.read().split(b"\n")[:-1]
        if self.info.rom != uapi.TEXTLCD_ROM_RAW:
            return [line.decode() for line in lines]
        return ["".join(chr(code if 0x20 <= code < 0x7F else uapi.TEXTLCD_CODE_BASE + code)
                        for code in line) for line in lines]

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and the column where the next character goes."""
        cursor = uapi.textlcd_cursor()
        self._device.ioctl(uapi.TEXTLCD_GET_CURSOR, cursor)
        return cursor.row, cursor.column

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        if not isinstance(place, (tuple, list)) or len(place) != 2:
            raise TypeError(f"cursor must be (row, column), not {place!r}")
        self._device.ioctl(uapi.TEXTLCD_SET_CURSOR, uapi.textlcd_cursor(
            whole_number("the row", place[0], 0, self.rows - 1),
            whole_number("the column", place[1], 0, self.columns - 1)))

    def _get_modes(self, mask: int) -> int:
        modes = uapi.textlcd_modes()
        self._device.ioctl(uapi.TEXTLCD_GET_MODES, modes)
        return int(modes.modes & mask)

    def _set_modes(self, mask: int, modes: int) -> None:
        self._device.ioctl(uapi.TEXTLCD_SET_MODES, uapi.textlcd_modes(mask, modes))

    @property
    def cursor_style(self) -> str:
        """"none", "underline", "blink" or "both"."""
        return {modes: name for name, modes in _CURSOR_STYLES.items()}[
            self._get_modes(_CURSOR_MODES)]

    @cursor_style.setter
    def cursor_style(self, style: str) -> None:
        if need_string("cursor_style", style) not in _CURSOR_STYLES:
            raise ValueError(f"cursor_style must be none, underline, blink or both, not {style!r}")
        self._set_modes(_CURSOR_MODES, _CURSOR_STYLES[style])

    @property
    def visible(self) -> bool:
        """Whether the display is on. Its text is kept while it is off."""
        return bool(self._get_modes(uapi.TEXTLCD_MODE_DISPLAY))

    @visible.setter
    def visible(self, on: bool) -> None:
        if on not in (False, True):
            raise TypeError(f"visible must be True or False, not {on!r}")
        self._set_modes(uapi.TEXTLCD_MODE_DISPLAY, uapi.TEXTLCD_MODE_DISPLAY if on else 0)

    def _glyph_in(self, slot: int) -> uapi.textlcd_glyph:
        return uapi.textlcd_glyph(whole_number("the slot", slot, 0, self.info.glyph_slots - 1))

    def define_glyph(self, slot: int, rows: Iterable[int | str]) -> str:
        """Gives a slot its shape, and returns the character that shows it.

        Rows go from the top, as numbers up to 31 or as strings like ".#.#.". Missing ones are
        blank. Cells that already show the slot change with it, which animates them.
        """
        glyph, info = self._glyph_in(slot), self.info
        if isinstance(rows, str) or not isinstance(rows, Iterable):
            raise TypeError(f"a glyph's rows must be a list, not {rows!r}")
        dots = [_dots(row) for row in rows]
        if len(dots) > info.glyph_rows:
            raise ValueError(f"a glyph has {info.glyph_rows} rows at most, not {len(dots)}")
        glyph.rows[:len(dots)] = dots
        self._device.ioctl(uapi.TEXTLCD_SET_GLYPH, glyph)
        # In the tall font, a glyph takes two of the controller's codes.
        return chr(uapi.TEXTLCD_CODE_BASE + glyph.slot * _SLOTS // info.glyph_slots)

    def glyph(self, slot: int) -> list[int] | None:
        """A slot's rows of dots, or None if the slot is not defined."""
        glyph = self._glyph_in(slot)
        try:
            self._device.ioctl(uapi.TEXTLCD_GET_GLYPH, glyph)
        except FileNotFoundError:
            return None
        return list(glyph.rows[:self.info.glyph_rows])

    def release_glyph(self, slot: int) -> None:
        """Forgets a glyph. Cells that show it go blank."""
        self._device.ioctl(uapi.TEXTLCD_RELEASE_GLYPH, self._glyph_in(slot))
