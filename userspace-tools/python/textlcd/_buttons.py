# SPDX-License-Identifier: GPL-2.0-only
"""The overlay's buttons.

Presses wait in a pipe, a byte for each. The input devices themselves would also wake select()
when a button is let go, and get() would then block. So a thread sifts their events into the pipe.
"""

from __future__ import annotations

import errno
import io
import os
import select
import struct
import threading
import time

from ._device import NO_PERMISSION, names_in, read_if_there

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

PRESSES = ("up", "down", "left", "right", "select", "next")

_INPUTS = "/sys/class/input"
_NAME = b"textlcd-button\n"
# BTN_DPAD_UP and so on, as the overlay gives them to the plate's keys.
_PLATE_KEYS = {544: "up", 545: "down", 546: "left", 547: "right", 314: "select"}
# A struct input_event: its time, type, code and value.
_EVENT = struct.Struct("llHHi")
_EV_KEY, _PRESSED = 1, 1
_THE_END = 255
_LONGEST_POLL = 3600


class Buttons:
    """Each press is "up", "down", "left", "right" or "select" on a plate, or else "next"."""

    def __init__(self) -> None:
        reading, writing = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
        self._presses, self._feed = io.FileIO(reading), io.FileIO(writing, "w")
        self._process = os.getpid()

    def __del__(self) -> None:
        self.close()

    def __iter__(self) -> Iterator[str]:
        return iter(self.get, None)

    def fileno(self) -> int:
        """For select() and asyncio. It is readable only while get() would not wait."""
        return self._presses.fileno()

    def get(self, timeout: float | None = None) -> str | None:
        """The next press, or None if there is none within `timeout` seconds."""
        if timeout is not None and not hasattr(timeout, "__float__"):
            raise TypeError(f"the timeout must be a number of seconds, not {timeout!r}")
        if timeout != timeout:
            raise ValueError("the timeout must be a number of seconds, not NaN")

        end = time.monotonic() + float("inf" if timeout is None else timeout)
        waiting = select.poll()
        waiting.register(self, select.POLLIN)
        while (press := self._presses.read(1)) is None:
            left = end - time.monotonic()
            if left <= 0:
                return None
            waiting.poll(1000 * min(left, _LONGEST_POLL))
        if not press or press[0] == _THE_END:
            raise OSError(errno.ENODEV, "the buttons have gone")
        return PRESSES[press[0]]

    def close(self) -> None:
        # The byte wakes another thread that waits in get(). A forked child leaves the pipe alone.
        if os.getpid() == self._process:
            _add(self._feed, _THE_END)
        self._presses.close()
        self._feed.close()


def _add(feed: io.FileIO, byte: int) -> None:
    try:
        feed.write(bytes([byte]))
    except (BrokenPipeError, ValueError):
        pass  # The buttons have been closed.


def add_press(feed: io.FileIO, press: str) -> None:
    _add(feed, PRESSES.index(press))


def _sift(devices: dict[int, dict[int, str]], feed: io.FileIO) -> None:
    """Runs until the pipe is closed or no device is left. Each device has its keys' names."""
    waiting = select.poll()
    for device in devices:
        waiting.register(device, select.POLLIN)
    try:
        # With no reader left, a pipe reports an error.
        waiting.register(feed, 0)
        while devices and (device := waiting.poll()[-1][0]) in devices:
            try:
                events = os.read(device, 64 * _EVENT.size)
            except OSError:
                waiting.unregister(device)
                os.close(device)
                del devices[device]
                continue
            for _, _, kind, code, value in _EVENT.iter_unpack(events):
                if (kind, value) == (_EV_KEY, _PRESSED):
                    add_press(feed, devices[device].get(code, "next"))
    except ValueError:
        pass  # The buttons were closed before this thread began.
    finally:
        feed.close()
        for device in devices:
            os.close(device)


def open_buttons() -> Buttons:
    devices: dict[int, dict[int, str]] = {}
    for event in names_in(_INPUTS):
        device_in_sys = f"{_INPUTS}/{event}/device"
        if not event.startswith("event") or read_if_there(f"{device_in_sys}/name") != _NAME:
            continue
        is_plate = b"textlcd,keys" in read_if_there(f"{device_in_sys}/device/of_node/compatible")
        try:
            devices[os.open(f"/dev/input/{event}", os.O_RDONLY)] = _PLATE_KEYS if is_plate else {}
        except OSError as error:
            for device in devices:
                os.close(device)
            if error.errno == errno.EACCES:
                error.strerror = NO_PERMISSION
            raise
    if not devices:
        raise OSError(errno.EOPNOTSUPP, "there are no buttons; add pin_button to the overlay")

    buttons = Buttons()
    threading.Thread(target=_sift, args=(devices, buttons._feed), name="textlcd buttons",
                     daemon=True).start()
    return buttons
