# SPDX-License-Identifier: GPL-2.0-only
"""Takes the place of the file that has lcd_display_string(), under whatever name yours has:
I2C_LCD_driver.py, RPi_I2C_driver.py or lcddriver.py. The overlay's line has the address and size.

    mylcd = I2C_LCD_driver.lcd()
    mylcd.lcd_display_string("21" + chr(223) + "C", 2)
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from textlcd.rplcd import CharLCD
from textlcd.uapi import TEXTLCD_CODE_BASE

LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_SETDDRAMADDR = 0x01, 0x02, 0x80
LINE_ADDRESSES = {1: 0x00, 2: 0x40, 3: 0x14, 4: 0x54}
# These programs write ROM codes: chr(223) is a degree sign, not the letter ß.
ROM_CODES = {code: TEXTLCD_CODE_BASE + code for code in range(256)}


class lcd:
    def __init__(self, addr: int | None = None, port: int = 1) -> None:
        self._lcd = CharLCD(address=addr, port=port, auto_linebreaks=False)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Lines count from 1, and positions from 0."""
        if line not in LINE_ADDRESSES:
            raise ValueError(f"the line must be 1 to 4, not {line!r}")
        self.lcd_write(LCD_SETDDRAMADDR + LINE_ADDRESSES[line] + pos)
        self._lcd.write_string(string.translate(ROM_CODES))

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """Here {0xDF} stands for that ROM code."""
        self.lcd_display_string(re.sub(r"(?i){0x([0-9a-f]{2})}",
                                       lambda code: chr(int(code[1], 16)), string), line)

    def lcd_clear(self) -> None:
        self._lcd.clear()

    def backlight(self, state: int | str) -> None:
        self._lcd.backlight_enabled = str(state).lower() not in ("0", "false", "off")

    lcd_backlight = backlight

    def lcd_load_custom_chars(self, fontdata: Iterable[Sequence[int]]) -> None:
        for slot, rows in enumerate(fontdata):
            self._lcd.create_char(slot, [*rows, *[0] * 8][:8])

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """A ROM code if `mode` is 1, and else one of the controller's instructions."""
        if mode:
            self._lcd.write(cmd)
        elif cmd >= LCD_SETDDRAMADDR:
            # A column past the display's is an address, counted modulo 0x80.
            self._lcd.cursor_pos = (0, cmd)
        elif cmd in range(0x10, 0x20) and cmd & 0x08:
            self._lcd.shift_display(1 if cmd & 0x04 else -1)
        elif cmd in range(0x08, 0x10):
            self._lcd.display_enabled = bool(cmd & 0x04)
            self._lcd.cursor_mode = "blink" if cmd & 0x01 else "line" if cmd & 0x02 else "hide"
        elif cmd == LCD_RETURNHOME:
            self._lcd.home()
        elif cmd == LCD_CLEARDISPLAY:
            self._lcd.clear()
        else:
            self._lcd.command(cmd)


Lcd = lcd
