# SPDX-License-Identifier: GPL-2.0-only
"""Reads QEMU's trace of the writes to a BCM2835's GPIO registers.

decode.py TRACE glass RS E DATA...   the 16x2 panel wired to these pins
decode.py TRACE function PIN         that pin's last function number
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

WRITE = re.compile(r"addr (0x\w+) value (0x\w+) .*'bcm2835_gpio'")
FUNCTION_SELECT, SET, CLEAR = 0x3F200000, 0x3F20001C, 0x3F200028
OUTPUT = 1


class Pins:
    def __init__(self) -> None:
        self.registers: dict[int, int] = {}
        self.latch = 0

    def write(self, address: int, value: int) -> None:
        self.registers[address] = value
        if address == SET:
            self.latch |= value
        elif address == CLEAR:
            self.latch &= ~value

    def function(self, pin: int) -> int:
        register = self.registers.get(FUNCTION_SELECT + pin // 10 * 4, 0)
        return register >> pin % 10 * 3 & 7

    def level(self, pin: int, undriven: int) -> int:
        if self.function(pin) != OUTPUT:
            return undriven
        return self.latch >> pin & 1


def replay(trace: str, pins: Pins) -> Iterator[None]:
    """Pauses after each write."""
    for address, value in WRITE.findall(trace):
        pins.write(int(address, 16), int(value, 16))
        yield None


def strobes(trace: str, rs: int, enable: int,
            data: list[int]) -> Iterator[tuple[int, int]]:
    """RS and D7-D0 at each fall of E. The panel pulls up all lines but E."""
    pins = Pins()
    was_high = 0
    for _ in replay(trace, pins):
        if was_high and not pins.level(enable, 0):
            bits = [1] * (8 - len(data)) + [pins.level(p, 1) for p in data]
            yield pins.level(rs, 1), sum(b << n for n, b in enumerate(bits))
        was_high = pins.level(enable, 0)


def glass(pulses: Iterator[tuple[int, int]]) -> list[str]:
    """As much of an HD44780 as it takes to know what two rows show."""
    ddram = bytearray(b"?" * 128)
    address: int | None = 0
    eight_bit, two_lines, is_on = True, False, False

    for is_data, byte in pulses:
        if not eight_bit:
            byte = byte & 0xF0 | next(pulses)[1] >> 4
        if is_data:
            if address is not None:
                ddram[address] = byte
                address += 1
        elif byte >= 0x80:
            address = byte & 0x7F
        elif byte >= 0x40:
            address = None
        elif byte >= 0x20:
            eight_bit, two_lines = bool(byte & 0x10), bool(byte & 0x08)
        elif byte >> 3 == 1:
            is_on = bool(byte & 0x04)
        elif byte < 0x04:
            address = 0
            if byte == 0x01:
                ddram[:] = b" " * 128

    starts = ([0x00, 0x40] if two_lines else [0x00]) if is_on else []
    return [ddram[start:start + 16].decode("latin-1") for start in starts]


def main(file: str, question: str, *words: str) -> None:
    trace = Path(file).read_text()
    numbers = [int(word) for word in words]
    if question == "glass":
        rs, enable, *data = numbers
        print("|".join(glass(strobes(trace, rs, enable, data))))
    else:
        pins = Pins()
        list(replay(trace, pins))
        print(pins.function(numbers[0]))


main(*sys.argv[1:])
