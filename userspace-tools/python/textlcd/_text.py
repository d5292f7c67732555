# SPDX-License-Identifier: GPL-2.0-only
"""Text as the driver is to get it, and the checks of arguments."""

from __future__ import annotations

from .uapi import TEXTLCD_MAX_ROW_LENGTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import SupportsIndex, Union

    Row = Union[str, "Field", Sequence[Union[str, "Field"]]]
else:
    Row = SupportsIndex = object

BEGIN_FIELD, END_FIELD = "\033[L{", "\033[L}"

_CONTROLS = {code: "?" for code in (*range(0x20), *range(0x7F, 0xA0)) if chr(code) not in "\n\t"}
_BLOCKS = " ▏▍▌▊█"
_DOTS_IN_A_CELL = 5


def is_one_cell(character: str) -> bool:
    """The driver may spell any other in several cells, as "..." for an ellipsis, or in none."""
    return (character <= "\xff" and character != "\xad" or "\uf000" <= character <= "\uf0ff" or
            character in _BLOCKS)


def whole_number(what: str, value: SupportsIndex, least: int, most: int) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{what} must be a whole number, not {value!r}")
    number = value.__index__()
    if not least <= number <= most:
        raise ValueError(f"{what} must be {least} to {most}, not {number}")
    return number


def need_string(what: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{what} must be a string, not {type(value).__name__}")
    return value


class Field:
    """A part of a row that takes the width which the rest leaves, and scrolls if it is longer.

        lcd.show(["♪ ", Field(title), " 3:10"])
    """

    __slots__ = ("text",)

    def __init__(self, text: str = "") -> None:
        self.text = need_string("a field's text", text)

    def __repr__(self) -> str:
        return f"Field({self.text!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Field):
            return NotImplemented
        return self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)


def as_text(text: object) -> str:
    return need_string("text", text).replace("\r\n", "\n").translate(_CONTROLS)


def _pad_field(text: str, width: int) -> str:
    """A field that is sure to fit becomes plain text, so that columns are where they look."""
    plain = text.replace(BEGIN_FIELD, "").replace(END_FIELD, "")
    if "\n" in text or len(plain) > width or not all(map(is_one_cell, plain)):
        return text
    return text.replace(BEGIN_FIELD, "").replace(END_FIELD, " " * (width - len(plain)))


def spell(row: Row, width: int = -1) -> str:
    """The row with its controls made harmless and its field marked, for `width` cells if known."""
    parts = row if isinstance(row, (list, tuple)) else [row]
    if sum(isinstance(part, Field) for part in parts) > 1:
        raise ValueError("a row has one Field at most")

    text = "".join(BEGIN_FIELD + as_text(part.text).replace("\n", " ") + END_FIELD
                   if isinstance(part, Field) else as_text(part) for part in parts)
    longest = max(map(len, text.replace(BEGIN_FIELD, "").replace(END_FIELD, "").split("\n")))
    if longest > TEXTLCD_MAX_ROW_LENGTH:
        raise ValueError(f"a row holds {TEXTLCD_MAX_ROW_LENGTH} characters at most, not {longest}")
    return _pad_field(text, width) if BEGIN_FIELD in text else text


def move(row: int, column: int) -> str:
    return f"\033[Lx{column}y{row};"


def bar(percent: float, width: int) -> str:
    """A progress bar of `width` cells, exact to a column of dots. It stops at empty and full.

        lcd.write(bar(42, width=10), row=1, column=6)
    """
    width = whole_number("the width", width, 1, TEXTLCD_MAX_ROW_LENGTH)
    if not hasattr(percent, "__float__"):
        raise TypeError(f"the percentage must be a number, not {percent!r}")
    percent = float(percent)
    # Only NaN differs from itself.
    if percent != percent:
        raise ValueError("the percentage must be a number, not NaN")

    dots = int(min(max(percent, 0), 100) * width * _DOTS_IN_A_CELL + 50) // 100
    full, rest = divmod(dots, _DOTS_IN_A_CELL)
    return (_BLOCKS[-1] * full + _BLOCKS[rest]).ljust(width)[:width]
