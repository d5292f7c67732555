# SPDX-License-Identifier: GPL-2.0-only
"""A display in memory, run by the driver's own code. It needs no module, no root and no Pi.

    with Simulator(16, 2) as sim, Display() as lcd:
        lcd.show("Wish You Were Here, part 2", "23°C")
        sim.advance(1.3)
        assert sim.glass() == ["sh You Were Here", "23°C            "]

`python3 -m textlcd.simulator SCRIPT` runs a script unchanged, and draws the glass live.
"""

from __future__ import annotations

import errno
import os
from ctypes import byref, get_errno
from typing import Any, TypeVar
from weakref import WeakSet

from .. import uapi
from .._buttons import PRESSES, Buttons, add_press
from .._device import path_of, simulators
from .._settings import Settings
from .._text import need_string, whole_number
from ._device import SimulatedDevice
from ._library import Cell, Sight, library, lock

__all__ = ["Simulator"]

_Self = TypeVar("_Self")

_LAST_NUMBER = 63
_SECOND = 10 ** 9
_HOUR = 3600 * _SECOND
_YEAR_IN_SECONDS = 366 * 24 * 3600


class Simulator:
    """While it is open, Display(number) and CharLCD open it, and no device.

    It has a dimmed, coloured light, a contrast and buttons. Its clock moves only by advance().
    """

    __slots__ = ("_handle", "_path", "_address", "_connected", "_files", "_watchers", "_presses",
                 "_listeners")

    def __init__(self, columns: int = 16, rows: int = 2, *, rom: str = "a00", number: int = 0,
                 address: int = 0x27) -> None:
        columns = whole_number("the columns", columns, 1, uapi.TEXTLCD_MAX_COLUMNS)
        rows = whole_number("the rows", rows, 1, uapi.TEXTLCD_MAX_ROWS)
        roms = str(Settings.rom.__doc__)
        if need_string("rom", rom) not in roms.replace(" or ", ", ").split(", "):
            raise ValueError(f"rom must be {roms}, not {rom!r}")
        self._path = path_of(whole_number("the number", number, 0, _LAST_NUMBER))
        self._address = whole_number("the address", address, 0, 0x7F)
        self._connected = True
        self._files: set[int] = set()
        self._watchers: WeakSet[SimulatedDevice] = WeakSet()
        self._presses: list[str] = []
        self._listeners: WeakSet[Buttons] = WeakSet()

        with lock:
            if self._path in simulators:
                raise OSError(errno.EBUSY, "a simulator with that number is open; close it, or "
                              "give this one another number", self._path)
            self._handle: int | None = library.simulator_create(columns, rows, rom.encode())
            if not self._handle:
                raise ValueError(f"the driver takes no display of {columns}x{rows}")
            simulators[self._path] = self

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Removes the display. A Display that is still open then raises OSError."""
        with lock:
            if not self._handle:
                return
            handle, self._handle = self._handle, None
            del simulators[self._path]
            while self._files:
                library.simulator_close(handle, self._files.pop())
            library.simulator_remove(handle)
            self._tell_watchers()
            for buttons in self._listeners:
                buttons._feed.close()

    def _call(self, function: Any, *arguments: object) -> int:
        with lock:
            if not self._handle:
                raise ValueError("the simulator is closed")
            result: int = function(self._handle, *arguments)
            self._tell_watchers()
            return result

    def _tell_watchers(self) -> None:
        for device in self._watchers or ():
            device.update_pipe()

    def _open(self) -> SimulatedDevice:
        return SimulatedDevice(self, self._path)

    def _open_buttons(self, first_press: int) -> Buttons:
        buttons = Buttons()
        for press in self._presses[first_press:]:
            add_press(buttons._feed, press)
        self._listeners.add(buttons)
        return buttons

    def _look(self) -> tuple[Sight, list[str]]:
        """The dots and the rows at this moment, when the glass may still keep an old row."""
        sight, cells = Sight(), (Cell * uapi.TEXTLCD_MAX_CELLS)()
        Simulator._call(self, library.simulator_look, byref(sight), cells)
        text = "".join([chr(cell.character) for cell in cells[:sight.rows * sight.columns]])
        return sight, [text[at:at + sight.columns] for at in range(0, len(text), sight.columns)]

    def _look_after_sync(self) -> tuple[Sight, list[str]]:
        with lock:
            self._call(library.simulator_sync)
            return self._look()

    def glass(self) -> list[str]:
        """The rows that a person reads, after a sync(). A letter with no slot is its fallback."""
        return self._look_after_sync()[1]

    @property
    def lit(self) -> bool:
        """Whether the light is on, after any timeout."""
        return bool(self._look_after_sync()[0].lit)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a PNG of the glass, dot for dot."""
        name = os.fsencode(path)
        if b"\0" in name:
            raise ValueError(f"a path cannot have a NUL, as {path!r} has")
        sight, _ = self._look_after_sync()
        if library.picture_write_png(name, sight.cells, sight.rows, sight.columns,
                                     sight.cell_height):
            raise OSError(get_errno(), os.strerror(get_errno()), os.fspath(path))

    def advance(self, seconds: float) -> None:
        """Moves the clock on, by up to a year. Rows scroll, and the light's timeout runs."""
        if not hasattr(seconds, "__float__"):
            raise TypeError(f"the seconds must be a number, not {seconds!r}")
        if not 0 <= seconds <= _YEAR_IN_SECONDS:
            raise ValueError(f"the seconds must be 0 to {_YEAR_IN_SECONDS}, not {seconds}")
        # In pieces, so that Ctrl-C and other threads get in between.
        hours, rest = divmod(round(float(seconds) * _SECOND), _HOUR)
        for piece in [_HOUR] * hours + [rest]:
            self._call(library.simulator_advance, piece)

    def press(self, name: str) -> None:
        """Presses "up", "down", "left", "right", "select" or "next", for each open Display."""
        if need_string("a button's name", name) not in PRESSES:
            raise ValueError(f"a button must be one of {', '.join(PRESSES)}, not {name!r}")
        with lock:
            if not self._handle:
                raise ValueError("the simulator is closed")
            self._presses.append(name)
            for buttons in self._listeners:
                add_press(buttons._feed, name)

    @property
    def connected(self) -> bool:
        """While it is False, the display is unplugged: blank, dark and unreachable."""
        return self._connected

    @connected.setter
    def connected(self, is_in: bool) -> None:
        if is_in not in (False, True):
            raise TypeError(f"connected must be True or False, not {is_in!r}")
        with lock:
            self._call(library.simulator_plug, bool(is_in))
            self._connected = bool(is_in)
