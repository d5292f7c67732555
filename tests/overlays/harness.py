# SPDX-License-Identifier: GPL-2.0-only
"""What the suites in this directory share. Each is run as: SUITE.py SCRATCH [WORD...]

SCRATCH holds the compiled overlays and board.dtb.
"""

import re
import sys
import traceback
from collections.abc import Callable
from pathlib import Path

import firmware
from binding import ToolMissing
from fdt import Node, unflatten

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
MANUAL = ROOT / "Documentation"
SCRATCH = Path(sys.argv[1])
BOARD = SCRATCH / "board.dtb"
OVERLAYS = ("textlcd", "textlcd-i2c")

tests: dict[str, Callable[[], None]] = {}


def test(function: Callable[[], None]) -> None:
    tests[function.__name__] = function


def boot(*lines: str) -> Node:
    return firmware.boot(BOARD, SCRATCH, list(lines))


def load(name: str) -> Node:
    return unflatten((SCRATCH / f"{name}.dtbo").read_bytes())


def parameters(overlay: str) -> set[str]:
    return set(load(overlay).at("/__overrides__").properties)


def read_cases() -> dict[str, tuple[list[str], list[str]]]:
    """From lines.txt, by name: the lines, and the changes that they make."""
    cases = {}
    for paragraph in (HERE / "lines.txt").read_text().split("\n\n")[1:]:
        name, *rest = paragraph.splitlines()
        lines = [line for line in rest if line.startswith("dtoverlay=")]
        cases[name] = lines, rest[len(lines):]
    return cases


CASES = read_cases()
LINES = [line.removeprefix("dtoverlay=")
         for lines, _ in CASES.values() for line in lines]


def samples(overlay: str) -> dict[str, str]:
    """Each parameter with a value from lines.txt, best for this overlay."""
    found: dict[str, str] = {}
    for line in sorted(LINES, key=lambda x: x.split(",")[0] == overlay):
        found |= {word.split("=")[0]: word for word in line.split(",")[1:]}
    return {name: word for name, word in found.items()
            if name in parameters(overlay)}


def boards() -> set[str]:
    """The names that the overlay takes."""
    tables = (to.table for to in firmware.effects(load("textlcd-i2c"), "board")
              if isinstance(to, firmware.Assignment) and to.name == "target")
    return {entry.split("=")[0] for table in tables for entry in (table or "").split(",")}


def only_display(tree: Node) -> Node:
    display, = (node for _, node in tree.walk() if "display-width-chars" in node.properties)
    return display


def manual() -> str:
    return "".join(page.read_text() for page in
                   [*sorted(MANUAL.glob("*.md")), *ROOT.glob("README.md")])


def wirings_additions() -> list[str]:
    """Each dtparam that wiring.md gives alone, joined to the line that it is added to."""
    page = (MANUAL / "wiring.md").read_text()
    # Left out: the base tree's audio, and a bus that another overlay makes.
    found = re.findall(r"`\n?dtparam=(?!audio=|i2c-path=)([^\s`]+)", page)
    assert found
    return [f"dtoverlay=textlcd{'-i2c' if '=none' in added else ''},"
            f"{'display_width=40,display_height=4,' if 'pin_en2' in added else ''}{added}"
            for added in found]


def main() -> None:
    words, failed = sys.argv[2:], False
    for name, function in tests.items():
        if words and not any(word in f"{name} overlays/{Path(sys.argv[0]).name}" for word in words):
            continue
        try:
            function()
            print(f"ok {name}")
        except ToolMissing as reason:
            print(f"# {reason}\nskip {name}")
        except Exception:
            failed = True
            print(f"not ok {name}")
            for line in traceback.format_exc(limit=-1).splitlines():
                print(f"# {line}")
    sys.exit(failed)
