# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780's memory, kept in Python, and the text that makes the driver show the same.

RPLCD's scripts count on the chip's own ways: text past a row's end runs on into another row,
or waits out of sight for a shift. The driver would scroll or wrap it instead. So the driver
is only ever sent the cells that are in sight.
"""

from __future__ import annotations

from .. import uapi
from .._text import BEGIN_FIELD, is_one_cell, move

# In a cell that has not been written since the last clear.
_UNWRITTEN = "\0"
# In the place of a cell that may be anything. No text has this character.
UNKNOWN = "\1"
_LINE_LENGTH = 40
SECOND_LINE = 0x40
SECOND_CHIP = 0x80

CURSORS = {"hide": "\033[Lc\033[Lb", "line": "\033[LC\033[Lb", "blink": "\033[Lc\033[LB"}


def _in_one_cell(character: str, column: int) -> str:
    """Shows only the first cell of what the driver makes of `character`.

    The character goes in a field, where text never wraps. To begin another field in the next
    column erases the row from there on. A carriage return then removes that empty field.
    """
    after = f"\033[Lx{column + 1};"
    return f"{BEGIN_FIELD}{character}{after}{BEGIN_FIELD}\r{after}"


class Controller:
    """On a display with two controllers, the second's addresses begin at SECOND_CHIP."""

    def __init__(self, info: uapi.textlcd_info) -> None:
        self._columns: int = info.columns
        self._length = _LINE_LENGTH if info.rows > 1 else 2 * _LINE_LENGTH
        self.has_two_chips: bool = info.controllers > 1
        self._starts = self.row_starts(self._columns)[:info.rows]
        # The addresses after which the counter jumps, going up and going down.
        end = self._length - 1
        jumps = [(SECOND_CHIP - 1, 0)]
        jumps += [(end, 0)] if info.rows == 1 else [(end, SECOND_LINE), (SECOND_LINE + end, 0)]
        up = {chip + last: chip + first for last, first in jumps for chip in (0, SECOND_CHIP)}
        self._jumps = {1: up, -1: {first: last for last, first in up.items()}}

        self.cursor = "hide"
        self.shifts_on_entry = False
        self._shown_cursor = CURSORS["hide"]
        self.clear()

    def row_starts(self, columns: int) -> list[int]:
        lower = SECOND_CHIP if self.has_two_chips else columns
        return [0, SECOND_LINE, lower, lower + SECOND_LINE]

    def clear(self) -> None:
        """For the driver's own clear, which the caller sends."""
        self._memory = [_UNWRITTEN] * 2 * SECOND_CHIP
        self._shown = [_UNWRITTEN * self._columns] * len(self._starts)
        # The display may be a new one, or show other text: send all that is written.
        self.is_doubted = False
        self._just_written: set[int] = set()
        self.address = self.shift = 0
        self.step = 1

    def forget_what_is_shown(self) -> None:
        """The next update then has every cell, and the cursor."""
        self._shown = [UNKNOWN * self._columns] * len(self._starts)
        self._shown_cursor = UNKNOWN

    def write(self, cell: str) -> None:
        address, step = self.address, self.step
        self._memory[address] = cell
        if self.is_doubted:
            self._just_written.add(address)
        self.address = self._jumps[step].get(address, address + step)
        if self.shifts_on_entry:
            self.shift += step

    def _window(self, start: int) -> tuple[int, int]:
        """The line that a row is on, and how far into that line the row now begins."""
        line = start - start % SECOND_LINE
        return line, (start - line + self.shift) % self._length

    def _update_row(self, row: int) -> str:
        line, offset = self._window(self._starts[row])
        cells = ("".join(self._memory[line:line + self._length]) * 2)[offset:offset + self._columns]
        shown, self._shown[row] = self._shown[row], cells
        if cells == shown and not self._just_written:
            return ""

        changed = [column for column, cell in enumerate(cells) if cell != shown[column]]
        if self._just_written:
            changed = sorted(changed + [
                column for column in range(self._columns)
                if line + (offset + column) % self._length in self._just_written])
        if not changed:
            return ""

        first, end = changed[0], changed[-1] + 1
        text = cells[first:end]
        if not text.isascii() and not all(map(is_one_cell, text)):
            # A field erases the rest of its row.
            end = max(end, len(cells.rstrip(_UNWRITTEN)))
            text = "".join(cell if is_one_cell(cell) else _in_one_cell(cell, column)
                           for column, cell in enumerate(cells[first:end], first))
        return move(row, first) + text.replace(_UNWRITTEN, " ")

    def _place_cursor(self) -> str:
        for row, start in enumerate(self._starts):
            line, offset = self._window(start)
            column = (self.address - line - offset) % self._length
            if 0 <= self.address - line < self._length and column < self._columns:
                return move(row, column) + CURSORS[self.cursor]
        return CURSORS["hide"]

    def update(self) -> str:
        """What the driver must be sent, since the last call.

        A hidden cursor is left at the end of the new text. After a clear, the driver then expects
        more text for that row, and keeps the old row on the glass instead of showing half of it.
        """
        text = "".join(map(self._update_row, range(len(self._starts))))
        self._just_written.clear()
        cursor = CURSORS["hide"] if self.cursor == "hide" else self._place_cursor()
        if cursor != CURSORS["hide"] or cursor != self._shown_cursor:
            text += cursor
        self._shown_cursor = cursor
        return text
