# SPDX-License-Identifier: GPL-2.0-only
"""The driver's code, compiled for this machine. simulator.h says what each function does."""

import os
import threading
from ctypes import (CDLL, Structure, c_bool, c_char_p, c_int, c_int64, c_long, c_size_t, c_uint,
                    c_uint8, c_uint16, c_uint32, c_void_p)

from ..uapi import TEXTLCD_MAX_CELLS

_PATH = os.path.join(os.path.dirname(__file__), "_driver.abi3.so")

if not os.path.exists(_PATH):
    raise ImportError("textlcd's simulator was not built. It needs Linux and a C compiler: run "
                      "'sudo apt install gcc libc6-dev', or the like, and install textlcd again "
                      "(with pip, add --force-reinstall --no-cache-dir)", path=_PATH)

library = CDLL(_PATH, use_errno=True)
# The library takes one call at a time. A forked child must not find the lock taken.
lock = threading.RLock()
os.register_at_fork(before=lock.acquire, after_in_parent=lock.release, after_in_child=lock.release)


class Sight(Structure):
    _fields_ = [("rows", c_int), ("columns", c_int), ("cell_height", c_int), ("contrast", c_int),
                ("lit", c_int), ("cells", c_uint8 * 11 * TEXTLCD_MAX_CELLS)]


class Cell(Structure):
    _fields_ = [("character", c_uint32), ("code", c_uint16), ("underline", c_bool),
                ("blink", c_bool)]


def _declare(name: str, result: object, *arguments: object) -> None:
    function = getattr(library, name)
    function.restype, function.argtypes = result, arguments


_declare("simulator_create", c_void_p, c_uint, c_uint, c_char_p)
_declare("simulator_remove", None, c_void_p)
_declare("simulator_plug", None, c_void_p, c_bool)
_declare("simulator_advance", c_int64, c_void_p, c_int64)
_declare("simulator_look", None, c_void_p, c_void_p, c_void_p)
_declare("simulator_open", c_void_p, c_void_p)
_declare("simulator_close", None, c_void_p, c_void_p)
_declare("simulator_write", c_long, c_void_p, c_void_p, c_char_p, c_size_t)
_declare("simulator_read", c_long, c_void_p, c_void_p, c_char_p, c_size_t)
_declare("simulator_ioctl", c_long, c_void_p, c_void_p, c_uint, c_void_p)
_declare("simulator_poll", c_long, c_void_p, c_void_p)
_declare("simulator_sync", c_long, c_void_p)
_declare("simulator_attribute", c_long, c_void_p, c_char_p, c_char_p, c_char_p)
_declare("picture_write_png", c_int, c_char_p, c_void_p, c_int, c_int, c_int)
_declare("terminal_lines", c_int, c_void_p)
_declare("terminal_has_room", c_bool, c_void_p)
_declare("terminal_make_room", None, c_int)
_declare("terminal_draw", None, c_void_p)
