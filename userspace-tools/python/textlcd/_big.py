# SPDX-License-Identifier: GPL-2.0-only
"""Big digits, as text. The fonts are lcdctl's, and a test holds the two together."""

from __future__ import annotations

from ._text import as_text, whole_number
from .uapi import TEXTLCD_MAX_ROW_LENGTH

_CHARACTERS = "0123456789-:. "
_DIGITS = _CHARACTERS[:10]
# By height, each row of each of _CHARACTERS. ^ and _ are bars at a cell's top and bottom, and = is
# both. # is the full block, o a big dot, and [ and ] are thin strokes.
_BOLD = {
    2: ("#^#|^# |==#|^=#|#_#|#==|#==|^^#|#=#|#=#|__|o| | ",
        "#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |o|.| "),
    3: ("#^#|^# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |o| | ",
        "# #| # |#^^| ^#|^^#|^^#|#^#|  #|#^#|^^#|^^| | | ",
        "#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |o|.| "),
    4: ("#^#|^# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  | | | ",
        "# #| # |__#| _#|#_#|#__|#__|  #|#_#|#_#|__|o| | ",
        "# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |o| | ",
        "#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  | |.| "),
}
# These digits bring their own gaps.
_NARROW = {
    2: ("[^]| ] | =]| =]|[_]|[= |[= | ^]|[=]|[=]",
        "[_]| ] |[_ | _]|  ]| _]|[_]|  ]|[_]| _]"),
    3: ("[^]| [ | ^]| ^]|[ ]|[^ |[^ |[^]|[^]|[^]",
        "[ ]| [ | _]| ^]|[_]| ^]|[^]|  ]|[^]|[_]",
        "[_]| [ |[_ | _]|  ]| _]|[_]|  ]|[_]| _]"),
    4: ("[^]| [ | ^]| ^]|[ ]|[^ |[^ |[^]|[^]|[^]",
        "[ ]| [ | _]| _]|[_]|[_ |[_ |  ]|[_]|[_]",
        "[ ]| [ |[  |  ]|  ]|  ]|[ ]|  ]|[ ]|  ]",
        "[_]| [ |[_ | _]|  ]| _]|[_]|  ]|[_]| _]"),
}


def _draw(text: str, height: int, is_narrow: bool) -> list[str]:
    parts = str.maketrans("#^_=o[]", "█⚊‗⚌·⎹⎸" if is_narrow else "█⚊‗⚌⦁⎹⎸")
    rows = []
    for row in range(height):
        font = dict(zip(_CHARACTERS, _BOLD[height][row].translate(parts).split("|")))
        if is_narrow:
            font.update(zip(_DIGITS, _NARROW[height][row].translate(parts).split("|")))

        cells, small_row = [], 0
        for before, character in zip(" " + text, text):
            if character in font:
                needs_gap = not is_narrow and character in _DIGITS and before in _DIGITS + "-"
                cells.append(" " * needs_gap + font[character])
                continue
            # Small text stands on the last row, but a degree sign and its unit on the first.
            if before in font:
                small_row = 0 if character in "°℃" else height - 1
            cells.append(character if row == small_row else " ")
        rows.append("".join(cells))
    return rows


def big(text: str, *, height: int = 2, width: int | None = None) -> list[str]:
    """The rows of `text` in big digits, 2, 3 or 4 high. Letters and signs keep their size.

        lcd.show(*big("21.5°C", height=4, width=20))

    With `width`, the digits close up if they must, and the rows are padded to it.
    """
    text = as_text(text).replace("\t", " ")
    height = whole_number("the height", height, 2, 4)
    room = whole_number("the width", TEXTLCD_MAX_ROW_LENGTH if width is None else width, 1,
                        TEXTLCD_MAX_ROW_LENGTH)
    if "\n" in text:
        raise ValueError("big() draws one line")
    if len(text) > TEXTLCD_MAX_ROW_LENGTH:
        raise ValueError(f"the text needs over {len(text) - 1} columns, and there are {room}")

    rows = _draw(text, height, False)
    if len(rows[0]) > room:
        rows = _draw(text, height, True)
    if len(rows[0]) > room:
        raise ValueError(f"{text!r} needs {len(rows[0])} columns, and there are {room}")
    return rows if width is None else [row.ljust(room) for row in rows]
