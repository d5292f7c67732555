# SPDX-License-Identifier: GPL-2.0-only
"""Bad input and a bad day: each works, or raises a clear error that changes nothing."""

import ctypes
import errno
import itertools
import os
import subprocess
import threading
import warnings

from panel import (ask, attach, check_glass, dots, guest_test, in_child, interrupt, look,
                   raises, test)
from textlcd import Display, Field, bar

CLONE_NEWNS = 0x20000


@guest_test
def python_refuses_bad_arguments_and_changes_nothing():
    attach("dimmed-16x2")
    lcd = Display()
    lcd.show("kept", lcd.define_glyph(0, [31]))
    lcd.refresh_ms = 0
    before = look(), lcd.cursor
    for kind, words, calls in (
        (ValueError, "the row must be 0 to 1", ["write('x', row=2)", "write('x', row=-1)",
                                                "cursor = (65536, 0)"]),
        (ValueError, "the column must be 0 to 15", ["write('x', column=16)", "cursor = (0, -1)"]),
        (ValueError, "the display has 2", ["show('a', 'b', 'c')", "write('a\\nb', row=1)"]),
        (ValueError, "1024 characters", ["show('a', 'x' * 1025)", "write('x' * 1025)",
                                         "show(['x' * 600, Field('x' * 600)])"]),
        (ValueError, "one Field", ["show([Field(), Field()])"]),
        (ValueError, "the slot must be 0 to 7", ["define_glyph(8, [])", "glyph(256)",
                                                 "release_glyph(-1)"]),
        (ValueError, "a glyph", ["define_glyph(0, [32])", "define_glyph(0, ['####'])",
                                 "define_glyph(0, ['#x#.#'])", "define_glyph(0, [1] * 9)"]),
        (ValueError, "must be", ["shift(81)", "cursor_style = 'block'", "backlight = 101",
                                 "contrast = 101", "contrast = -1", "overflow = 'hide'",
                                 "overflow = ''", "colour = (0, 0, 256)",
                                 "show(bar(float('nan'), 5))", "show(bar(5, 0))"]),
        (ValueError, "must be", ["overflow = 'wrap\\0x'", "rom = 'a02\\0'", "rom = '\\ud800'",
                                 "dialect = 'charlcd\\0'", "on_shutdown = 'keep\\0'"]),
        (TypeError, "must be", ["show(21.5)", "show(b'x')", "show([1])", "show(Field(5))",
                                "write(None)", "write('x', row=1.0)", "write('x', row='1')",
                                "write('x', row=True)", "cursor = 5", "cursor_style = 1",
                                "visible = 'off'", "define_glyph(0, '#####')", "backlight = 'on'",
                                "backlight = 0.5", "contrast = '60'", "overflow = 1",
                                "define_glyph(0, None)", "colour = 'red'", "show(bar('42', 5))"]),
        (AttributeError, "", ["contrst = 5", "rows = 4", "status = 'ok'"]),
        (OSError, "one colour", ["colour = (1, 2, 3)"]),
    ):
        for call in calls:
            with raises(kind, words):
                exec(f"lcd.{call}", {"lcd": lcd, "Field": Field, "bar": bar})
            assert (look(0.01), lcd.cursor) == before, call
    for which, kind in ((-1, ValueError), ("", ValueError), (None, TypeError), (1.0, TypeError)):
        with raises(kind, "display"):
            Display(which)


@test
def python_cuts_a_row_that_grows_too_long_and_says_so():
    attach("gpio4-16x2")
    lcd = Display()
    lcd.show("x" * 1024, "fits")
    check_glass("x" * 16 + "|fits")
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        lcd.show("…" * 1000, "still here")
    check_glass("." * 16 + "|still here")
    assert "its end is left out" in str(said[0].message)
    with raises(RuntimeWarning):
        lcd.show("…" * 1000, "all the same")
    check_glass("." * 16 + "|all the same")


@guest_test
def python_says_why_there_is_no_display():
    with raises(FileNotFoundError, "'lcdctl doctor' says why: '/dev/lcd'"):
        Display()
    with raises(FileNotFoundError, "'lcdctl -d /dev/lcd1 doctor'"):
        Display(1)
    assert not os.path.exists("/dev/lcd")
    with raises(OSError, "not a textlcd display"):
        Display("/dev/null")


@guest_test
def python_says_what_to_do_about_permissions():
    def as_stranger():
        opened = Display()
        os.setuid(1000)
        with raises(PermissionError, "sudo adduser $USER gpio"):
            Display()
        with raises(PermissionError, "gpio"):
            opened.contrast = 50
        assert opened.contrast == 80

    attach("gpio4-16x2")
    in_child(as_stranger)


@guest_test
def python_switches_the_light_with_sys_read_only_or_absent():
    def in_container():
        assert ctypes.CDLL(None).unshare(CLONE_NEWNS) == 0
        lcd = Display()
        for command, words in (("mount -o remount,bind,ro /sys", "read-only mount"),
                               ("umount -l /sys", "/sys is not mounted")):
            subprocess.run(command.split(), check=True)
            for name in ("contrast", "backlight"):
                with raises(OSError, words):
                    setattr(lcd, name, 50)
            for on in (True, False):
                lcd.backlight = on
                lcd.show(command[:6], str(on))
                assert look()["light_duty"] == 100 * on

    attach("dimmed-16x2")
    in_child(in_container)
    check_glass("umount|False")


@guest_test
def python_names_what_is_not_wired():
    attach("bare-16x2")
    lcd = Display()
    for name, words in (("contrast", "add contrast_pwm"), ("backlight", "add pin_bl")):
        with raises(OSError, words):
            setattr(lcd, name, 50)
        with raises(OSError, words):
            getattr(lcd, name)


@guest_test
def python_reports_a_display_that_is_unplugged_removed_or_closed():
    attach("i2c-16x2")
    lcd = Display()
    ask("unplug")
    lcd.show("kept")
    with raises(OSError, f"[Errno {errno.EIO}] the display does not answer"):
        lcd.sync()
    assert lcd.status == "unreachable" and lcd.read()[0].strip() == "kept"
    ask("forgive")

    # Another display now has its number, and must be left alone.
    attach("gpio4-16x2")
    calls = ("show('x')", "show('é')", "clear()", "read()", "sync()", "contrast = 5", "overflow",
             "backlight = False", "cursor", "glyph(0)")
    for kind, words in ((OSError, "there is no display"), (ValueError, "closed file")):
        for call in calls:
            with raises(kind, words):
                exec(f"lcd.{call}", {"lcd": lcd})
        lcd.close()
    assert look()["contrast_duty"] == 20 and look()["light"]


@guest_test
def python_setting_that_meets_an_unbind_says_there_is_no_display():
    for call in ("overflow = 'clip'", "status", "backlight = 50", "backlight",
                 "colour = (9, 9, 9)"):
        code = compile(f"lcd.{call}", call, "exec")
        for _ in range(5):
            attach("grove-rgb")
            unbind = threading.Timer(0.002, ask, ["detach"])
            with Display() as lcd, raises(OSError, f"[Errno {errno.ENODEV}] there is no display"):
                unbind.start()
                try:
                    while True:
                        exec(code, {"lcd": lcd})
                finally:
                    unbind.join()


@guest_test
def python_setting_spares_a_display_that_takes_the_place_of_its_own():
    for line in itertools.count(1):
        attach("gpio4-16x2")
        with Display() as lcd:
            try:
                if not interrupt(lambda: setattr(lcd, "contrast", 5), line,
                                 lambda: attach("gpio4-16x2")):
                    break
            except OSError as error:
                assert error.errno == errno.ENODEV, (line, error)
        assert look(0)["contrast_duty"] == 20, line


@test
def python_sends_ascii_and_glyphs_where_the_display_takes_rom_codes():
    for name, value, cure in (("dialect", "charlcd", "dialect native"), ("rom", "raw", "rom a00")):
        attach("gpio4-16x2")
        lcd = Display()
        setattr(lcd, name, value)
        lcd.show("one", "two")
        lcd.show(f"{lcd.define_glyph(2, [4])} 21\uf0dfC")
        lcd.write("ok", row=1, column=3)
        check_glass("@ 21\xdfC|   ok")
        assert look()["cells"][0][0] == dots(4) and lcd.read()[0].startswith("\uf002 21")
        for text in ("21°C", bar(50, 5)):
            with raises(ValueError, f"run 'lcdctl set {cure}'"):
                lcd.show("changed", text)
        if name == "dialect":
            with raises(ValueError, "has no fields"):
                lcd.show(Field("x" * 17))
        check_glass("@ 21\xdfC|   ok")
