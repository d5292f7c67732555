# SPDX-License-Identifier: GPL-2.0-only
"""Answers as probe.c does, but from the package's simulator."""

import re
from ctypes import byref

from textlcd.simulator import Simulator
from textlcd.simulator._library import Cell, Sight, library

OFF = 0x100

simulators = {}
_selected = 0


def sight_of(simulator):
    """At this moment, with no sync."""
    sight, cells = Sight(), (Cell * 160)()
    simulator._call(library.simulator_look, byref(sight), cells)
    seen = {"cells": [[] for _ in range(sight.rows)], "cursor": None, "light": sight.lit}
    for index, cell in enumerate(cells[:sight.rows * sight.columns]):
        row, column = divmod(index, sight.columns)
        dots = bytes(sight.cells[index])
        if cell.underline or cell.blink:
            style = "underline" if not cell.blink else "both" if cell.underline else "blink"
            seen["cursor"] = [row, column, style]
        is_glyph = cell.code < 8
        seen["cells"][row].append(None if cell.code == OFF else cell.code if not is_glyph else
                                  dots[:8].hex() if any(dots) else ord(" "))
    return seen


def wait(seconds):
    for simulator in simulators.values():
        simulator.advance(seconds)


def ask(command, argument=""):
    global _selected
    if command == "select":
        _selected = argument
    elif command == "attach":
        _selected = int(argument.startswith("second-"))
        columns, rows = map(int, re.search(r"(\d+)x(\d)$", argument).groups())
        simulators[_selected] = Simulator(columns, rows, number=_selected)
    elif command == "look":
        return sight_of(simulators[_selected])
    elif command == "detach":
        if _selected in simulators:
            simulators.pop(_selected).close()
    else:
        assert command in ("is_unbreached", "forgive"), f"only the guest can {command}"
    return True
