# SPDX-License-Identifier: GPL-2.0-only
"""What scripts for RPLCD, and for the file with lcd_display_string(), do beyond the usual."""

import runpy
import sys
import types
import warnings
from pathlib import Path

from panel import ask, attach, check_glass, dots, guest_test, look, raises, test
from textlcd.rplcd import CharLCD
from textlcd.simulator import Simulator


@test
def python_rplcd_converts_any_import_by_one_rule():
    attach("i2c-16x2")
    for line, use in (("from RPLCD import CharLCD", "CharLCD"), ("from RPLCD import *", "CharLCD"),
                      ("from RPLCD.i2c import *", "CharLCD"), ("import RPLCD", "RPLCD.CharLCD"),
                      ("from RPLCD import gpio, i2c, cursor, cleared", "i2c.CharLCD"),
                      ("import RPLCD.pigpio", "RPLCD.pigpio.CharLCD"),
                      ("import RPLCD.gpio as G", "G.CharLCD"),
                      ("from RPLCD.lcd import BaseCharLCD", "BaseCharLCD"),
                      ("from RPLCD.contextmanagers import cursor; import RPLCD as R", "R.CharLCD")):
        names = {"pigpio": "the script's own"}
        is_bare = line.startswith("import") and " as " not in line
        exec("import textlcd.rplcd as RPLCD" if is_bare else line.replace("RPLCD", "textlcd.rplcd"),
             names)
        eval(use, names)().write_string(use[:5])
        check_glass(use[:5], 0.4)
        assert names["pigpio"] == "the script's own"


@test
def python_rplcd_has_the_functions_behind_its_properties():
    attach("i2c-16x2")
    lcd = CharLCD()
    for name, value in (("cursor_mode", "line"), ("cursor_pos", (1, 2)), ("contrast", 0.5),
                        ("text_align_mode", "right"), ("write_shift_mode", "display"),
                        ("display_enabled", True), ("backlight_enabled", False)):
        getattr(lcd, f"_set_{name}")(value)
        assert getattr(lcd, f"_get_{name}")() == value
    assert (look()["cursor"], look()["light"]) == ([1, 2, "underline"], 0)


@test
def python_rplcd_writes_any_sequence():
    attach("i2c-16x2")
    lcd = CharLCD()
    for text in (("a", "b"), b"xy", (letter for letter in "c\r\nd"), ["e", 5, "f"]):
        lcd.write_string(text)
    check_glass("ab  c|de f", 0.4)


@test
def python_rplcd_sets_the_numbering_mode_that_the_script_has_not():
    attach("gpio4-16x2")
    for before, mode, after in ((None, 10, 10), (11, 10, 11), (None, None, None), (None, 39, None)):
        modes = [before]
        sys.modules["RPi.GPIO"] = types.SimpleNamespace(BOARD=10, BCM=11, setmode=modes.append,
                                                        getmode=lambda: modes[-1])
        CharLCD(numbering_mode=mode, pin_rs=37)
        del sys.modules["RPi.GPIO"]
        assert modes[-1] == after


@guest_test
def python_rplcd_finds_each_display_by_its_address_and_port():
    for wiring in ("i2c-16x2", "second-i2c", "third-i2c"):
        attach(wiring)
    port = int(Path("/sys/class/misc/lcd2/device").resolve().name.split("-")[0])
    lcds = [CharLCD("PCF8574", 0x27, port=99), CharLCD("PCF8574", 0x26),
            CharLCD("PCF8574", 0x27, port=port)]
    for panel, lcd in enumerate(lcds):
        lcd.close()
        lcd.write_string(f"panel {panel}")
    for panel in range(3):
        ask("select", panel)
        check_glass(f"panel {panel}", 0.4)


@guest_test
def python_rplcd_finds_a_display_by_its_expanders_address():
    attach("third-i2c")
    ask("attach_plate")
    CharLCD("MCP23017", 0x20).write_string("plate")
    check_glass("plate", 0.6)


@test
def python_rplcd_shares_no_display_between_two_addresses_in_silence():
    with Simulator(address=0x27, number=1) as first, Simulator(address=0x26, number=2) as second:
        stray = CharLCD("PCF8574", 0x3F)
        stray.write_string("stray")
        CharLCD("PCF8574", 0x26).write_string("second")
        with raises(OSError, "dtoverlay=textlcd-i2c,addr=0x25,display_width=16,display_height=2"):
            CharLCD("PCF8574", 0x25, cols=16, rows=2)
        assert (first.glass()[0].strip(), second.glass()[0].strip()) == ("stray", "second")
        CharLCD("PCF8574", 0x3F), CharLCD("PCF8574", 0x25, display=1)
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            CharLCD("PCF8574", 0x27)
        assert "addr=0x3f" in str(said[0].message) and said[0].filename == __file__
        stray.close()
        CharLCD("PCF8574", 0x25)


@test
def python_example_takes_the_place_of_the_copied_driver():
    path = Path(__file__).parents[2] / "userspace-tools/examples/I2C_LCD_driver.py"
    module = runpy.run_path(str(path))
    attach("i2c-20x4")
    lcd = module["lcd"]()
    lcd.lcd_display_string("21" + chr(223) + "C" + chr(255) + "ż", 2, 3)
    lcd.lcd_display_extended_string("{0xDF}x", 4)
    # A long line runs on into the third, and is written over there.
    for _ in range(2):
        lcd.lcd_display_string("a" * 22, 1)
        lcd.lcd_display_string("bb", 3)
    check_glass("a" * 20 + "|   21\xdfC\xff@|bb|\xdfx", 0.4)
    lcd.lcd_clear()
    lcd.lcd_load_custom_chars([[1] * 8, [2] * 7])
    lcd.lcd_write(0xC1)
    lcd.lcd_write_char(1)
    lcd.backlight(0)
    check_glass("| @", 0.4)
    assert look()["cells"][1][1] == dots(*[2] * 7) and not look()["light"]
