# SPDX-License-Identifier: GPL-2.0-only
"""A device tree in memory, and its flattened form."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9
HEADER = struct.Struct(">10I")
NO_RESERVATIONS = bytes(16)


def cells(value: bytes) -> list[int]:
    return [cell for cell, in struct.iter_unpack(">I", value)]


def pack(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def strings(value: bytes) -> list[str]:
    return value.decode().split("\0")[:-1]


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def child(self, name: str) -> Node | None:
        return next((n for n in self.children if n.name == name), None)

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path or "/", self
        for node in self.children:
            yield from node.walk(f"{path}/{node.name}")

    def at(self, path: str) -> Node:
        return dict(self.walk())[path]

    def by_phandle(self) -> dict[int, Node]:
        return {node.cell("phandle"): node for _, node in self.walk()
                if "phandle" in node.properties}

    def cell(self, name: str, offset: int = 0) -> int:
        return cells(self.properties[name])[offset // 4]

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = old[:offset] + pack(value) + old[offset + 4:]

    def add_to_cell(self, name: str, offset: int, amount: int) -> None:
        """Unlike cell(), also where strings lie between the cells."""
        old, = cells(self.properties[name][offset:offset + 4])
        self.set_cell(name, offset, old + amount)


def aligned(size: int) -> int:
    return (size + 3) & ~3


def unflatten(blob: bytes) -> Node:
    _, _, at, names, *_ = HEADER.unpack_from(blob)
    stack = [Node("")]

    def text(start: int) -> str:
        return blob[start:blob.index(0, start)].decode()

    while True:
        token, = cells(blob[at:at + 4])
        at += 4
        if token == BEGIN_NODE:
            stack.append(Node(text(at)))
            stack[-2].children.append(stack[-1])
            at += aligned(len(stack[-1].name) + 1)
        elif token == PROPERTY:
            size, name = cells(blob[at:at + 8])
            stack[-1].properties[text(names + name)] = blob[at + 8:][:size]
            at += 8 + aligned(size)
        elif token == END_NODE:
            stack.pop()
        elif token == END:
            return stack[0].children[0]


def flatten(root: Node) -> bytes:
    """Memory reservations are not kept."""
    body, names = bytearray(), bytearray()

    def put(data: bytes) -> None:
        body.extend(data.ljust(aligned(len(data)), b"\0"))

    def put_node(node: Node) -> None:
        put(pack(BEGIN_NODE) + node.name.encode() + b"\0")
        for name, value in node.properties.items():
            put(pack(PROPERTY, len(value), len(names)) + value)
            names.extend(name.encode() + b"\0")
        for child in node.children:
            put_node(child)
        put(pack(END_NODE))

    put_node(root)
    put(pack(END))
    start = HEADER.size + len(NO_RESERVATIONS)
    end = start + len(body)
    return HEADER.pack(MAGIC, end + len(names), start, end, HEADER.size, 17,
                       16, 0, len(names), len(body)
                       ) + NO_RESERVATIONS + body + names
