# SPDX-License-Identifier: GPL-2.0-only
"""A simulator on the real clock, which shows its glass on standard output."""

from __future__ import annotations

import builtins
import os
import select
import sys
import termios
import threading
import time
import tty
import unicodedata
from contextlib import suppress
from ctypes import byref
from typing import Any

from .. import uapi
from .._buttons import Buttons
from . import Simulator
from ._library import Sight, library, lock
from ._watcher import END_SCROLL_REGION, go_on_in_a_watched_child

_FRAME_SECONDS = 0.04
# In case the script has cleared the terminal.
_REDRAW_SECONDS = 1
_STDIN, _STDOUT = 0, 1
_input = input
_ARROWS = {b"A": "up", b"B": "down", b"C": "right", b"D": "left"}
_KEYS = {b"\n": "select", b" ": "next",
         **{start + end: name for start in (b"\033[", b"\033O") for end, name in _ARROWS.items()}}


def _in_one_column(character: str) -> str:
    """A terminal has no picture for a user glyph, and gives an emoji two columns."""
    is_code = ord(character) - uapi.TEXTLCD_CODE_BASE in range(256)
    return "▒" if is_code or unicodedata.east_asian_width(character) in "WF" else character


def _framed(rows: list[str]) -> list[str]:
    edge = "─" * len(rows[0])
    return [f"┌{edge}┐", *(f"│{''.join(map(_in_one_column, row))}│" for row in rows), f"└{edge}┘"]


class LiveSimulator(Simulator):
    """Its thread shows what changes by itself. Each subclass has its way to _show()."""

    def __init__(self, columns: int, rows: int, *, rom: str) -> None:
        super().__init__(columns, rows, rom=rom)
        self._clock = time.monotonic_ns()
        self._is_showing = True

    def start(self) -> None:
        threading.Thread(target=self._keep_showing, name="textlcd glass", daemon=True).start()

    def stop(self) -> None:
        """The display stays, for the script's objects that use it as they are deleted."""
        self._is_showing = False

    def _call(self, function: Any, *arguments: object) -> int:
        with lock:
            before, self._clock = self._clock, time.monotonic_ns()
            super()._call(library.simulator_advance, self._clock - before)
            return super()._call(function, *arguments)

    def _keep_showing(self) -> None:
        while self._is_showing:
            with lock, suppress(OSError):
                if self._is_showing:
                    self._call(library.simulator_advance, 0)
                    self._show()
            self._rest()

    def _rest(self) -> None:
        time.sleep(_FRAME_SECONDS)

    def _show(self) -> None:
        raise NotImplementedError

    def put_back(self) -> None:
        """Shows the glass as it ends up, and leaves the terminal as it was found."""
        with lock, suppress(OSError):
            self._call(library.simulator_sync)
            self._show()


class PipeSimulator(LiveSimulator):
    """Prints the rows, and an empty line, at each change."""

    def __init__(self, columns: int, rows: int, *, rom: str) -> None:
        super().__init__(columns, rows, rom=rom)
        self._shown = self._look()[1]
        self._output = sys.stdout

    def _call(self, function: Any, *arguments: object) -> int:
        with lock:
            result = super()._call(function, *arguments)
            self._show()
            return result

    def _show(self) -> None:
        shown, self._shown = self._shown, self._look()[1]
        if shown != self._shown:
            # After what the script has printed, unless this has interrupted its print().
            with suppress(RuntimeError, ValueError):
                self._output.flush()
            os.write(_STDOUT, "\n".join([*self._shown, "\n"]).encode())


class TerminalSimulator(LiveSimulator):
    """Keeps the glass at the top of the terminal, and the script's output below it."""

    def __init__(self, columns: int, rows: int, *, rom: str) -> None:
        super().__init__(columns, rows, rom=rom)
        self._room: object = None
        self._drawn: object = None
        self._keyboard: int | None = None
        self._is_asking = False
        self._modes: list[Any] | None = None
        self._typed = b""

    def start(self) -> None:
        go_on_in_a_watched_child()
        self._show()
        super().start()

    def _open_buttons(self, first_press: int) -> Buttons:
        if self._keyboard is None and os.isatty(_STDIN):
            # A file of its own can be non-blocking, in case the script takes a key first.
            with suppress(OSError):
                self._keyboard = os.open("/dev/tty", os.O_RDONLY | os.O_NONBLOCK)
                builtins.input = self._input
        self._take_keys()
        return super()._open_buttons(first_press)

    def _take_keys(self) -> None:
        if self._keyboard and not self._modes and not self._is_asking:
            self._modes = termios.tcgetattr(self._keyboard)
            tty.setcbreak(self._keyboard, termios.TCSANOW)

    def _give_keys_back(self) -> None:
        modes, self._modes = self._modes, None
        if self._keyboard and modes:
            termios.tcsetattr(self._keyboard, termios.TCSAFLUSH, modes)

    def _input(self, prompt: object = "") -> str:
        """Takes the place of input(), so that the answer's keys are no buttons."""
        try:
            with lock:
                self._is_asking = True
                self._give_keys_back()
            return _input(prompt)
        finally:
            with lock:
                self._is_asking = False
                self._take_keys()

    def _rest(self) -> None:
        keyboard = [self._keyboard] if self._keyboard and self._modes else []
        if not select.select(keyboard, [], [], _FRAME_SECONDS)[0]:
            return
        typed = b""
        with lock, suppress(OSError):
            typed = os.read(keyboard[0], 64) if self._modes else b""
            for byte in typed.replace(b"\r", b"\n"):
                self._typed = self._typed[-2:] + bytes([byte])
                if press := _KEYS.get(self._typed) or _KEYS.get(self._typed[-1:]):
                    self.press(press)
        if not typed:
            super()._rest()

    def _draw_characters(self, sight: Sight, rows: list[str]) -> None:
        # With wrapping off, a frame that is too wide is cut. The dark one is faint.
        lines = "".join(f"\033[{number}H{line}\033[K"
                        for number, line in enumerate(_framed(rows), 1))
        style = 0 if sight.lit else 2
        os.write(_STDOUT, f"\0337\033[?7l\033[{style}m{lines}\033[?7h\0338".encode())

    def _show(self) -> None:
        self._take_keys()
        sight, rows = self._look()
        has_dots = library.terminal_has_room(byref(sight))
        lines = library.terminal_lines(byref(sight)) if has_dots else len(rows) + 2
        room = os.get_terminal_size(_STDOUT), lines
        drawn = room, bytes(sight), rows, time.monotonic() // _REDRAW_SECONDS
        if room != self._room:
            library.terminal_make_room(lines)
        if drawn != self._drawn and has_dots:
            library.terminal_draw(byref(sight))
        elif drawn != self._drawn:
            self._draw_characters(sight, rows)
        self._room, self._drawn = room, drawn

    def put_back(self) -> None:
        with lock, suppress(OSError, termios.error):
            super().put_back()
            os.write(_STDOUT, END_SCROLL_REGION)
            self._room = self._drawn = None
            self._give_keys_back()
