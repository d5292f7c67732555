# SPDX-License-Identifier: GPL-2.0-only
"""What the Raspberry Pi's firmware does with a dtoverlay line.

It is as strict as dtmerge of 2023, whose code the firmware shares. Only the
forms of __overrides__ that this project's overlays use are known. For the lines of
overlays.md and boards.md, dtmerge of 2022, 2023, 2025 and 2026 gave the same
trees as this model, on the device trees of the Pi Zero, 4 and 5.

As a program: firmware.py [--go-on] BASE.dtb OVERLAY-DIRECTORY LINE... > MERGED.dtb
A bad parameter stops it, as it stops dtmerge. With --go-on it keeps what that
parameter had done by then and takes the next, as the firmware does.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from fdt import Node, cells, flatten, strings, unflatten

TARGET = re.compile(r"(?P<name>[\w,-]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:=(?P<literal>.*)|\{(?P<table>.*)\})?")
WORDS = {"true": 1, "on": 1, "yes": 1, "y": 1, "down": 1, "up": 2,
         "false": 0, "off": 0, "no": 0, "n": 0, "": 0}
BASES = {r"0[xX][0-9a-fA-F]+": 16, r"0[0-7]*": 8, r"[1-9][0-9]*": 10}


class Refused(Exception):
    """The firmware would log an error."""


def number(value: str) -> int:
    for pattern, base in BASES.items():
        if re.fullmatch(f"[+-]?({pattern})", value):
            return int(value, base) % 2**32
    if value not in WORDS:
        raise Refused(f"{value} is not a number")
    return WORDS[value]


def unescape(value: str) -> bytes:
    """A string takes C's escapes, but not \\e, nor \\400 up, and exactly two digits after \\x."""
    escape = r"""(?![4-7][0-7]{2})[0-7]|[abfnrtv\\'"]|x[0-9a-fA-F]{2}"""
    if not re.fullmatch(rf"([^\\]|\\({escape}))*", value):
        raise Refused(f"{value} has a bad escape")
    return value.encode().decode("unicode_escape").encode("latin-1")


def look_up(table: str, key: str) -> str:
    """A default with a value overwrites the key, so that it hides what follows it."""
    has_default = False
    for entry in table.split(","):
        name, has_value, value = entry.partition("=")
        if name and name == key:
            return value if has_value else key
        if not name and not has_default:
            has_default = True
            key = value if has_value else key
    if not has_default:
        raise Refused(f"{key} is not in {table}")
    return key


@dataclass
class Assignment:
    node: Node
    name: str
    offset: int | None
    is_flag: bool
    literal: str | None
    table: str | None

    def apply(self, value: str) -> None:
        node, name = self.node, self.name
        value = self.literal or value
        if self.table:
            value = look_up(self.table, value)

        if self.is_flag:
            node.properties.pop(name, None)
            if number(value):
                node.properties[name] = b""
        elif name == "name":
            node.name = unescape(value).decode("latin-1")
        elif self.offset is None:
            node.properties[name] = unescape(value) + b"\0"
        elif name != "reg" or name in node.properties:
            node.set_cell(name, self.offset, number(value))
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"


@dataclass
class Switch:
    contents: Node
    always: bool

    def apply(self, value: str) -> None:
        """Even "+" wants a number, though it takes no notice of it."""
        awake = number(value) or self.always
        self.contents.name = "__overlay__" if awake else "__dormant__"


def effects(overlay: Node, parameter: str) -> Iterator[Assignment | Switch]:
    data = overlay.at("/__overrides__").properties.get(parameter)
    if data is None:
        raise Refused(f"no parameter {parameter}")
    nodes = overlay.by_phandle()

    while data:
        phandle, = cells(data[:4])
        text, data = data[4:].split(b"\0", 1)
        while b"{" in text and text.endswith(b"="):
            cell, = cells(data[:4])
            rest, data = data[4:].split(b"\0", 1)
            text += b"%d%s%s" % (cell, b"" if rest == b"}" else b",", rest)
        if not phandle:
            for sign, index in re.findall(r"(\D)(\d+)", text.decode()):
                fragment = overlay.at(f"/fragment@{index}")
                yield Switch(fragment.children[0],
                             {"+": True, "=": False}[sign])
            continue

        form = TARGET.fullmatch(text.decode())
        assert form, f"unknown form {text!r}"
        literal = form["literal"]
        if literal == "":
            literal, data = str(cells(data[:4])[0]), data[4:]
        yield Assignment(nodes[phandle], form["name"],
                         int(form["offset"]) if form["offset"] else None,
                         bool(form["flag"]), literal, form["table"])


def link(overlay: Node, tree: Node) -> None:
    """Moves the overlay's phandles past the tree's, and fills in labels."""
    shift = max(tree.by_phandle())
    nodes, outside = dict(overlay.walk()), dict(tree.walk())
    for node in overlay.by_phandle().values():
        node.add_to_cell("phandle", 0, shift)
    for path, fixups in nodes["/__local_fixups__"].walk():
        for name, offsets in fixups.properties.items():
            for offset in cells(offsets):
                nodes[path].add_to_cell(name, offset, shift)

    for label, places in nodes["/__fixups__"].properties.items():
        target, = strings(outside["/__symbols__"].properties[label])
        for place in strings(places):
            path, name, at = place.split(":")
            nodes[path].set_cell(name, int(at),
                                 outside[target].cell("phandle"))


def lay_over(target: Node, contents: Node, is_top: bool = True) -> None:
    target.properties |= {name: value
                          for name, value in contents.properties.items()
                          if name != "phandle" or not is_top}
    for node in contents.children:
        # A name with no unit address also matches one that has any.
        twin = next((n for n in target.children
                     if node.name in (n.name, n.name.split("@")[0])), None)
        if not twin:
            twin = Node(node.name)
            target.children.insert(0, twin)
        lay_over(twin, node, False)


def outside_target(fragment: Node, tree: Node) -> Node:
    if "target-path" not in fragment.properties:
        return tree.by_phandle()[fragment.cell("target")]
    path, = strings(fragment.properties["target-path"])
    if not path.startswith("/"):
        path, = strings(tree.at("/aliases").properties[path])
    return tree.at(path)


def merge(overlay: Node, tree: Node) -> None:
    """Fragments aimed within the overlay go first."""
    inside = overlay.by_phandle()
    later = []
    for fragment in overlay.children:
        contents = fragment.child("__overlay__")
        if not contents or not fragment.name.startswith("fragment@"):
            continue
        if "target" in fragment.properties and \
                fragment.cell("target") in inside:
            lay_over(inside[fragment.cell("target")], contents)
        else:
            later.append((fragment, contents))
    for fragment, contents in later:
        lay_over(outside_target(fragment, tree), contents)


def apply(overlay: Node, parameter: str) -> None:
    key, has_value, value = parameter.partition("=")
    for effect in list(effects(overlay, key)):
        effect.apply(value if has_value else "true")


def boot(base: Path, overlays: Path, lines: list[str], go_on: bool = False) -> Node:
    """The tree that results from these lines of config.txt."""
    tree = unflatten(base.read_bytes())
    for line in lines:
        name, *parameters = line.removeprefix("dtoverlay=").split(",")
        overlay = unflatten((overlays / f"{name}.dtbo").read_bytes())
        link(overlay, tree)
        for parameter in parameters:
            try:
                apply(overlay, parameter)
            except Refused:
                if not go_on:
                    raise
        merge(overlay, tree)
    return tree


if __name__ == "__main__":
    base, overlays, *lines = (word for word in sys.argv[1:] if word != "--go-on")
    sys.stdout.buffer.write(flatten(
        boot(Path(base), Path(overlays), lines, "--go-on" in sys.argv)))
