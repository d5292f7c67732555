# SPDX-License-Identifier: GPL-2.0-only
"""An open file of a simulated display."""

from __future__ import annotations

import errno
import os
import select
from ctypes import Structure, byref, create_string_buffer
from typing import TYPE_CHECKING

from .._buttons import Buttons
from .._device import Device
from ._library import library, lock

if TYPE_CHECKING:
    from . import Simulator

_BUFFER_SIZE = 1024


class SimulatedDevice(Device):
    def __init__(self, simulator: Simulator, path: str) -> None:
        self._simulator = simulator
        self._handle: int | None = None
        # A pipe that is readable when the device would be, once fileno() has been asked for.
        self._pipe: tuple[int, ...] = ()
        self._is_readable = False
        self._first_press = len(simulator._presses)
        super().__init__(path)

    def __del__(self) -> None:
        self.close()

    def _open(self) -> None:
        with lock:
            handle = self._simulator._call(library.simulator_open)
            if not handle:
                raise MemoryError
            self._handle = handle
            self._simulator._files.add(handle)

    def close(self) -> None:
        with lock:
            handle, self._handle = self._handle, None
            self._simulator._watchers.discard(self)
            if handle in self._simulator._files and self._simulator._handle:
                self._simulator._files.remove(handle)
                self._simulator._call(library.simulator_close, handle)
            while self._pipe:
                end, self._pipe = self._pipe[0], self._pipe[1:]
                os.close(end)

    def _call(self, function: object, *arguments: object, allowed: int = 0) -> int:
        with lock:
            if not self._handle:
                raise ValueError("I/O operation on closed file")
            if not self._simulator._handle:
                raise OSError(errno.ENODEV, "there is no display; its simulator is closed",
                              self.path)
            result = self._simulator._call(function, *arguments)
        if result < 0 and result != -allowed:
            raise self._explained(OSError(-result, os.strerror(-result)))
        return max(result, 0)

    def _call_on_file(self, function: object, *arguments: object, allowed: int = 0) -> int:
        with lock:
            return self._call(function, self._handle, *arguments, allowed=allowed)

    def ioctl(self, request: int, argument: Structure | int = 0) -> None:
        self._call_on_file(library.simulator_ioctl, request,
                           byref(argument) if isinstance(argument, Structure) else None)

    def write(self, data: bytes) -> int:
        return self._call_on_file(library.simulator_write, data, len(data), allowed=errno.EMSGSIZE)

    def read(self) -> bytes:
        text = create_string_buffer(_BUFFER_SIZE)
        size = self._call_on_file(library.simulator_read, text, len(text))
        return text.raw[:size]

    def sync(self) -> None:
        self._call(library.simulator_sync)

    def attribute(self, name: str, value: object = None, *, of_light: bool = False) -> str:
        text = create_string_buffer(_BUFFER_SIZE)
        self._call(library.simulator_attribute, name.encode(),
                   None if value is None else f"{value}\n".encode(), text)
        return text.value.decode().strip()

    def fileno(self) -> int:
        with lock:
            self.info()
            self._pipe = self._pipe or os.pipe()
            self._simulator._watchers.add(self)
            self.update_pipe()
            return self._pipe[0]

    def update_pipe(self) -> None:
        """Call this under the lock, after each call of the library."""
        handle = self._simulator._handle
        events = library.simulator_poll(handle, self._handle) if handle else select.POLLIN
        if events & select.POLLIN and not self._is_readable:
            os.write(self._pipe[1], b"!")
        elif self._is_readable and not events & select.POLLIN:
            os.read(self._pipe[0], 1)
        self._is_readable = bool(events & select.POLLIN)

    def open_buttons(self) -> Buttons:
        with lock:
            self.info()
            return self._simulator._open_buttons(self._first_press)
