# SPDX-License-Identifier: GPL-2.0-only
"""textlcd.rplcd. Each glass here is what RPLCD 1.4 left on the same simulated panel."""

import itertools
import warnings

from panel import (IN_GUEST, as_text, ask, attach, check_glass, dots, guest_test, interrupt, look,
                   raises, test)
from textlcd import Display
from textlcd.rplcd import CharLCD

ALPHABET = "abcdefghijklmnopqrstuvwxyz"
OFF = "lcd.auto_linebreaks = False; "
RIGHT = "lcd.text_align_mode = 'right'; "

# By wiring: a script, where w is write_string and A the alphabet; its glass; and its cursor.
SCRIPTS = {"i2c-16x2": [
    ("w('one\\ntwo\\rT')", "one|T  two", None),
    ("w(A + A[:9])", "ghidefghijklmnop|qrstuvwxyzabcdef", None),
    ("w(A[:16] + '\\r\\nnext')", "abcdefghijklmnop|next", None),
    ("w(A[:16]); lcd.lf(); w('X')", "Xbcdefghijklmnop", None),
    ("w(A[:16]); lcd.clear(); lcd.crlf(); w('top')", "top", None),
    ("w('a\\tb\\x1b[Hc\\x0c.')", "a b [Hc .", None),
    ("w('23°C'); lcd.write(255)", "23\xdfC\xff", None),
    ("w('x\\u0304 s⁻¹')", "\xf8 s\xe9", None),
    (OFF + "w(A)", "abcdefghijklmnop", None),
    (OFF + "w(A); lcd.shift_display(-12)", "mnopqrstuvwxyz", None),
    (OFF + "w(A + A)", "abcdefghijklmnop|opqrstuvwxyz", None),
    (OFF + "lcd.cursor_pos = (1, 38); w('wrap'); lcd.shift_display(3)", "   ap| wr", None),
    ("w('abc'); lcd.shift_display(42); lcd.home(); w('X')", "Xbc", None),
    ("lcd.cursor_pos = (0, 2); " + RIGHT + "w('abcde\\rZ')", "cba|              eZ", None),
    (RIGHT + "lcd.clear(); lcd.cursor_pos = (0, 5); w('abc')", "     abc", None),
    ("lcd.cursor_pos = (0, 15); lcd.write_shift_mode = 'display'; " + OFF + "w('abc')",
     "            abc", None),
    ("w('abc'); lcd.home(); lcd.write_shift_mode = 'display'; w('abX')", "bX", None),
    ("lcd.cursor_mode = 'line'; w('abc')", "abc", [0, 3, "underline"]),
    ("lcd.cursor_mode = 'blink'; w(A[:16])", "abcdefghijklmnop", [1, 0, "blink"]),
    (OFF + "lcd.cursor_mode = 'line'; w(A[:16])", "abcdefghijklmnop", None),
    ("lcd.cursor_mode = 'line'; w('a'); lcd.shift_display(4)", "    a", [0, 5, "underline"]),
    ("w('a'); lcd.display_enabled = False", "#" * 16 + "|" + "#" * 16, None),
], "i2c-20x4": [
    ("w(A * 2)", "abcdefghijklmnopqrst|uvwxyzabcdefghijklmn|opqrstuvwxyz", None),
    (OFF + "w(A)", "abcdefghijklmnopqrst||uvwxyz", None),
    ("w(A[:4]); lcd.shift_display(-2)", "cd||                  ab", None),
    (OFF + "w(A); lcd.cursor_pos = (2, 0); w('  !')", "abcdefghijklmnopqrst||uv!xyz", None),
    ("lcd.cursor_pos = (3, 19); w('ab')", "b|||                   a", None),
]}


def check_scripts(start):
    for wiring, scripts in SCRIPTS.items():
        for script, glass, cursor in scripts:
            lcd = start(wiring)
            exec(script, {"lcd": lcd, "w": lcd.write_string, "A": ALPHABET})
            sight = look(0.4)
            assert (as_text(sight), sight["cursor"]) == (glass, cursor), (script, as_text(sight))


@test
def python_rplcd_leaves_rplcds_glass_whatever_overflow_is():
    for overflow in ("scroll", "wrap", "words", "clip"):
        def start(wiring):
            attach(wiring)
            Display().overflow = overflow
            return CharLCD("PCF8574", 0x27)

        check_scripts(start)
        assert Display().overflow == overflow


@guest_test
def python_rplcd_takes_the_arguments_of_all_three_classes():
    attach("dimmed-16x2")
    for lcd in (lambda: CharLCD("MCP23017", 0x20, {}, 1, 16, 2, 8, "A00", False, False),
                lambda: CharLCD(10, 15, 18, 16, [1, 2, 3, 4], 7, "active_high", False, 16, 2, 8,
                                "A02", False, True),
                lambda: CharLCD(object(), 1, 2, 3, 4, [], 5, "active_low", True, False, 6,
                                "active_high", 1, 0.8, 16, 2, 8, "ST0B", False),
                lambda: CharLCD(pi=None, pin_e2=3, compat_mode=True, address=1, cols=16,
                                auto_linebreaks=False, backlight_enabled=False)):
        Display().backlight = True
        lcd().write_string(ALPHABET)
        check_glass(ALPHABET[:16], 0.4)
        assert (look()["light_duty"], look()["contrast_duty"]) == (0, 20)
    for arguments in ({"colums": 16}, {"address": 1}):
        with raises(TypeError, "argument"):
            CharLCD("PCF8574", 0x27, **arguments)

    lcd = CharLCD()
    lcd.contrast, lcd.backlight_enabled = 0.3, 0.5
    assert look()["contrast_duty"] == 70 and 0 < look()["light_duty"] < 100
    assert (lcd.contrast, lcd.backlight_enabled, lcd.lcd) == (0.3, 0.5, (2, 16, 8))
    lcd.backlight_enabled = 1
    assert look()["light_duty"] == 100
    attach("second-16x2")
    CharLCD(display=1).write_string("second")
    check_glass("second")


@test
@guest_test
def python_rplcd_warns_of_a_size_that_is_not_the_displays():
    attach("i2c-16x2")
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        lcd = CharLCD("PCF8574", 0x27, cols=20, rows=4)
    cure = "display_width=20,display_height=4" if IN_GUEST else "--size 20x4"
    assert cure in str(said[0].message)
    assert said[0].filename == __file__
    lcd.write_string(ALPHABET * 2)
    check_glass("abcdefghijklmnop|uvwxyzabcdefghij")


@test
def python_rplcd_draws_letters_in_one_cell_each_and_shows_glyphs():
    for overflow in ("scroll", "wrap"):
        attach("i2c-16x2")
        Display().overflow = overflow
        lcd = CharLCD()
        lcd.create_char(1, (0, 10, 31, 31, 14, 4, 0, 0xE0))
        lcd.write_string("\1ż\\…\u200b\xad|tail    …below")
        lcd.cursor_pos = (0, 1)
        lcd.write_string("ł")
        check_glass("@@@. -|tail    .|below", 2)
        assert look()["cells"][0][0] == dots(0, 10, 31, 31, 14, 4)


@guest_test
def python_rplcd_redraws_after_a_clear_without_blanking_a_cell():
    def draw(value):
        lcd.clear()
        for row in range(4):
            lcd.cursor_pos = (row, 0)
            for piece in ("Sensor ", f"{row}: ", f"{value} C"):
                lcd.write_string(piece)
                look(0.02)

    attach("i2c-20x4")
    lcd = CharLCD()
    draw(21)
    ask("mark")
    draw(22)
    check_glass("|".join(f"Sensor {row}: 22 C" for row in range(4)))
    assert not ask("flickered")
    lcd.clear()
    check_glass("", 0.4)


@guest_test
def python_rplcd_drives_other_sizes_and_settings():
    for wiring, glass in (("gpio4-40x4", "|||" + " " * 38 + "ab"), ("gpio4-8x1", "      ab"),
                          ("split-16x1", " " * 14 + "ab"), ("bare-16x2", "|" + " " * 14 + "ab")):
        for name, value in (("dialect", "native"), ("dialect", "charlcd"), ("rom", "raw")):
            attach(wiring)
            setattr(Display(), name, value)
            lcd = CharLCD()
            lcd.cursor_pos = (lcd.lcd.rows - 1, lcd.lcd.cols - 2)
            lcd.write_string("ab")
            if value != "native":
                with raises(ValueError, "needs UTF-8"):
                    lcd.write_string("cé")
            assert lcd.cursor_pos == (0, 0)
            check_glass(glass, 0.4)


@test
def python_rplcd_refuses_what_rplcd_does_and_works_after_close():
    attach("i2c-16x2")
    lcd = CharLCD()
    lcd.write_string("kept")
    for kind, call in ((ValueError, "cursor_pos = (2, 0)"), (ValueError, "cursor_pos = 1"),
                       (ValueError, "cursor_mode = 'block'"), (ValueError, "write(256)"),
                       (ValueError, "text_align_mode = 'center'"), (TypeError, "write_string(5)"),
                       (ValueError, "write_shift_mode = 1"),
                       (AssertionError, "create_char(8, [0] * 8)"),
                       (AssertionError, "create_char(0, [0] * 7)")):
        with raises(kind):
            exec(f"lcd.{call}", {"lcd": lcd})
    with raises(NotImplementedError, "Use clear(), home()"):
        lcd.command(1)
    lcd.write_string("!")
    check_glass("kept!")
    lcd.close(clear=True)
    lcd.backlight_enabled = False
    check_glass("", 0.4)
    assert not look()["light"]


@guest_test
def python_rplcd_changes_nothing_when_it_refuses_a_level():
    attach("dimmed-16x2")
    lcd = CharLCD()
    lcd.write_string("kept")
    Display().backlight, Display().refresh_ms = 40, 0
    before = look()
    for kind, call in ((ValueError, "lcd.backlight_enabled = 50.0"),
                       (ValueError, "lcd.backlight_enabled = float('nan')"),
                       (ValueError, "CharLCD(backlight_enabled=False, contrast=2.5)"),
                       (TypeError, "CharLCD(backlight_enabled=False, contrast='high')"),
                       (ValueError, "CharLCD(backlight_enabled=50.0, contrast=0.5)"),
                       (TypeError, "CharLCD(backlight_enabled=None, backlight_pwm=1, contrast=1)"),
                       (ValueError, "CharLCD(backlight_enabled=False, contrast=1, dotsize=9)")):
        with raises(kind, "must be"):
            exec(call, {"lcd": lcd, "CharLCD": CharLCD})
        assert look() == before, call
        # Had a level been taken, this would be full brightness.
        lcd.backlight_enabled = True
        assert look() == before, call


# In the guest: a trace can raise where no signal can, and so leave the simulator's lock taken.
@guest_test
def python_rplcd_shows_the_next_write_wherever_an_exception_came():
    def press_ctrl_c():
        raise KeyboardInterrupt

    attach("gpio4-8x1")
    lcd = CharLCD()
    for call, text in (("write_string('new')", "new"), ("write_string('new')", "old"),
                       ("write(65)", "Ald"), ("clear()", "old"), ("shift_display(1)", "old"),
                       ("cursor_pos = (0, 1); lcd.write_string('n')", "ono"),
                       ("cursor_mode = 'hide'", "old"), ("close()", "old")):
        code = compile(f"lcd.{call}", call, "exec")
        for line in itertools.count(1):
            lcd.clear()
            lcd.cursor_mode = "line"
            lcd.write_string("old\r")
            try:
                if not interrupt(lambda: exec(code, {"lcd": lcd}), line, press_ctrl_c):
                    break
            except KeyboardInterrupt:
                pass
            lcd.home()
            lcd.cursor_mode = "hide"
            lcd.write_string(text + " ")
            sight = look(0.01)
            assert (as_text(sight), sight["cursor"]) == (text, None), (call, line, as_text(sight))


@test
def python_rplcd_sends_what_is_written_after_close_and_only_that():
    attach("i2c-16x2")
    lcd = CharLCD()
    lcd.write_string("Temp 20\r\nHumid")
    lcd.close()
    attach("i2c-16x2")
    lcd.home()
    lcd.write_string("Temp 21")
    check_glass("Temp 21", 0.4)

    lcd.close()
    Display().show("another one", "program")
    lcd.home()
    lcd.write_string("Temp 21 ")
    check_glass("Temp 21 one|program")

    attach("i2c-16x2")
    with raises(OSError, "there is no display"):
        lcd.write_string("C")
    lcd.close()
    lcd.home()
    lcd.write_string("Temp 21 C")
    check_glass("Temp 21 C|Humid", 0.4)
