# SPDX-License-Identifier: GPL-2.0-only
"""A display's open file and its sysfs attributes, with errors that say what to do."""

from __future__ import annotations

import errno
import fcntl
import os

from . import uapi
from ._text import BEGIN_FIELD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ctypes import Structure
    from typing import Union

    from ._buttons import Buttons
    from .simulator import Simulator

    Which = Union[int, str, os.PathLike[str]]

# The simulators that are open, by the path of the device that each takes the place of.
simulators: dict[str, Simulator] = {}

_DEVICES_IN_SYS = "/sys/dev/char"
_NO_DISPLAY = "there is no display; '{lcdctl} doctor' says why"
_NOT_OURS = "not a textlcd display; '{lcdctl} doctor' says more"
NO_PERMISSION = "no permission; run 'sudo adduser $USER gpio' and log in again"
_CURES = {
    errno.ENOENT: _NO_DISPLAY,
    errno.ENXIO: _NO_DISPLAY,
    errno.ENODEV: _NO_DISPLAY,
    errno.ENOTTY: _NOT_OURS,
    errno.EBUSY: _NOT_OURS,
    errno.EPERM: _NOT_OURS,
    errno.EACCES: NO_PERMISSION,
    errno.EROFS: "it is on a read-only mount; '{lcdctl} doctor' says more",
    errno.EIO: "the display does not answer; check its wiring, or run '{lcdctl} doctor'",
}

# Without UTF-8, a ROM code is sent as its byte. Bytes 8 to 15 and 27 would be controls, but
# codes 8 to 15 show the same glyphs as 0 to 7.
_CODES_AS_BYTES = {uapi.TEXTLCD_CODE_BASE + code: code % 8 if code < 16 else code
                   for code in range(256)} | {uapi.TEXTLCD_CODE_BASE + 27: ord("?")}
_SAVE_CURSOR, _RESTORE_CURSOR = b"\0337", b"\0338"


def path_of(which: Which) -> str:
    if isinstance(which, bool) or not isinstance(which, (int, str, os.PathLike)):
        raise TypeError(f"a display is given by a number, a name or a path, not {which!r}")
    if isinstance(which, os.PathLike):
        return os.fspath(which)
    name = str(which)
    if not name or name.startswith("-"):
        raise ValueError(f"there can be no display {which!r}")
    if "/" in name:
        return name
    # The first display's name has no number, but a user may have made a link that has.
    if name == "0" or (name == "lcd0" and not os.path.exists("/dev/lcd0")):
        return "/dev/lcd"
    return f"/dev/lcd{name}" if name.isdigit() else f"/dev/{name}"


def read_if_there(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError:
        return b""


def names_in(directory: str) -> list[str]:
    return os.listdir(directory) if os.path.isdir(directory) else []


def _open_at_once(path: str, flags: int) -> int:
    """A serial port that is named by mistake must not be waited for."""
    return os.open(path, flags | os.O_NOCTTY | os.O_NONBLOCK)


def _split_off_piece(data: bytes) -> tuple[bytes, bytes]:
    """As many rows as the driver applies at once; and the rest, which moves to where they end.

    Only the driver knows where that is, as rows may wrap. So it is told to save the cursor.
    """
    if len(data) <= uapi.TEXTLCD_ATOMIC_WRITE:
        return data, b""
    end = data.rindex(b"\n", 0, uapi.TEXTLCD_ATOMIC_WRITE - len(_SAVE_CURSOR)) + 1
    return data[:end] + _SAVE_CURSOR, _RESTORE_CURSOR + data[end:]


def open_device(which: Which) -> Device:
    path = path_of(which)
    simulator = simulators.get(path)
    return simulator._open() if simulator else Device(path)


class Device:
    """The simulator's subclass replaces each method that calls the system."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.lcdctl = "lcdctl" if path == "/dev/lcd" else f"lcdctl -d {path}"
        self.buttons: Buttons | None = None
        self._open()

    def _open(self) -> None:
        try:
            self._file = open(self.path, "r+b", buffering=0, opener=_open_at_once)
        except OSError as error:
            raise self._explained(error) from None
        try:
            self.info()
        except OSError:
            self.close()
            raise

    def close(self) -> None:
        self._file.close()

    def fileno(self) -> int:
        return self._file.fileno()

    def open_buttons(self) -> Buttons:
        from ._buttons import open_buttons
        self.info()
        return open_buttons()

    def _explained(self, error: OSError, path: str = "") -> OSError:
        cure = _CURES.get(error.errno or 0, error.strerror or "")
        return OSError(error.errno, cure.format(lcdctl=self.lcdctl), path or self.path)

    def ioctl(self, request: int, argument: Structure | int = 0) -> None:
        try:
            fcntl.ioctl(self._file, request, argument)
        except OSError as error:
            raise self._explained(error) from None

    def info(self) -> uapi.textlcd_info:
        info = uapi.textlcd_info()
        self.ioctl(uapi.TEXTLCD_GET_INFO, info)
        return info

    def need(self, feature: int, cure: str) -> None:
        if not self.info().features & feature:
            raise OSError(errno.EOPNOTSUPP, cure, self.path)

    def encode(self, text: str) -> bytes:
        """Raises ValueError if the display's settings keep it from showing the text."""
        if text.isascii() and BEGIN_FIELD not in text:
            return text.encode()

        info = self.info()
        if info.dialect == uapi.TEXTLCD_DIALECT_NATIVE and info.rom != uapi.TEXTLCD_ROM_RAW:
            return text.encode(errors="replace")
        cure = "rom a00" if info.dialect == uapi.TEXTLCD_DIALECT_NATIVE else "dialect native"
        if BEGIN_FIELD in text and info.dialect != uapi.TEXTLCD_DIALECT_NATIVE:
            raise ValueError(f"{self.path} has no fields; run '{self.lcdctl} set {cure}'")
        for character in text:
            if not character.isascii() and ord(character) not in _CODES_AS_BYTES:
                raise ValueError(f"{character!r} needs UTF-8, but {self.path} takes ROM codes; "
                                 f"run '{self.lcdctl} set {cure}'")
        return text.translate(_CODES_AS_BYTES).encode("latin-1")

    def write(self, data: bytes) -> int:
        """How much the driver took, which is less than all if it found a row full."""
        try:
            return os.write(self.fileno(), data)
        except OSError as error:
            if error.errno != errno.EMSGSIZE:
                raise self._explained(error) from None
            return 0

    def send(self, text: str, *, places_cursor: bool = False) -> None:
        """One write(), unless the text is very long. The end of a row that is full is left out."""
        data, was_cut = self.encode(text), False
        while data:
            piece, rest = _split_off_piece(data)
            done = self.write(piece)
            if done < len(piece):
                was_cut = True
                rest = data[(data + b"\n").index(b"\n", done):]
                # Another program may move the cursor now, so begin again from the text's own move.
                if rest and places_cursor:
                    rest = data[:done] + rest
            data = rest
        if was_cut:
            import warnings
            warnings.warn(f"a row of {self.path} is full, so its end is left out",
                          RuntimeWarning, stacklevel=3)

    def read(self) -> bytes:
        try:
            return os.pread(self.fileno(), 1024, 0)
        except OSError as error:
            raise self._explained(error) from None

    def sync(self) -> None:
        try:
            os.fsync(self._file)
        except OSError as error:
            raise self._explained(error) from None

    def attribute(self, name: str, value: object = None, *, of_light: bool = False) -> str:
        """Reads a sysfs attribute or, given a value, writes it."""
        node = os.fstat(self.fileno()).st_rdev
        link = path = f"{_DEVICES_IN_SYS}/{os.major(node)}:{os.minor(node)}"
        try:
            path = os.path.realpath(link)
            if of_light:
                path = f"/sys/class/leds/{os.path.basename(path)}::backlight"
            path += f"/{name}"
            with open(path, "rb" if value is None else "r+b", buffering=0) as file:
                # This fails once the display is removed, when another may have taken its number.
                self.info()
                if value is not None:
                    file.write(f"{value}\n".encode())
                    return ""
                return str(file.read(), "ascii").strip()
        except OSError as error:
            failure = error

        # A display that is being removed loses its light and its link before info() fails.
        is_leaving = (not os.path.exists(link) or
                      of_light and failure.errno in (errno.ENOENT, errno.EBUSY))
        self.info()
        if not os.path.exists(_DEVICES_IN_SYS):
            raise OSError(errno.ENOENT, "/sys is not mounted, and the settings are there", link)
        if is_leaving:
            raise self._explained(OSError(errno.ENODEV, ""))
        raise self._explained(failure, path)
