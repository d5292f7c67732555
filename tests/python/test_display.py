# SPDX-License-Identifier: GPL-2.0-only
"""textlcd.Display, doing what it is for."""

import fcntl
import os
import pathlib
import random
import select
import subprocess
import warnings

from panel import as_text, ask, attach, check_glass, dots, guest_test, look, test
from textlcd import Display, Field, bar, uapi

HEART = [0, 10, 31, 31, 14, 4]


def display(wiring="gpio4-16x2"):
    attach(wiring)
    return Display()


@guest_test
def python_opens_a_display_by_number_name_or_path():
    attach("gpio4-20x4")
    attach("second-16x2")
    os.symlink("/dev/lcd1", "/tmp/my lcd")
    for which in (1, "1", "lcd1", "/dev/lcd1", pathlib.Path("/tmp/my lcd")):
        with Display(which) as lcd:
            lcd.show(str(which))
            lcd.overflow = "clip"
            assert (lcd.rows, lcd.columns, lcd.info.glyph_slots) == (2, 16, 8)
        check_glass(str(which))
    for which in (0, "0", "lcd", "lcd0"):
        with Display(which) as lcd:
            assert (lcd.rows, lcd.columns, lcd.overflow) == (4, 20, "scroll")


@guest_test
def python_takes_lcd0_for_a_link_of_that_name_as_lcdctl_does():
    attach("gpio4-20x4")
    attach("second-16x2")
    os.symlink("lcd1", "/dev/lcd0")
    try:
        Display("lcd0").show("link")
        Display(0).show("first")
    finally:
        os.remove("/dev/lcd0")
    check_glass("link")
    ask("select", 0)
    check_glass("first")


@guest_test
def python_shows_a_screen_at_once_and_without_flicker():
    lcd = display("i2c-20x4")
    lcd.show("one", "23°C", "three", "four")
    check_glass("one|23\xdfC|three|four")
    ask("mark")
    lcd.show("one", "24°")
    check_glass("one|24\xdf")
    assert not ask("flickered") and lcd.cursor == (2, 0)
    lcd.show("a\r\nb\n", "c\td")
    check_glass("a|b|c d")
    lcd.show()
    check_glass("")
    assert lcd.cursor == (0, 0)


@test
def python_writes_on_the_row_after_those_shown_in_each_dialect():
    lcd = display("gpio4-20x4")
    for lcd.dialect in ("native", "charlcd"):
        for rows in ([], ["Hello"], ["a", ""], ["a", "b", "c"]):
            lcd.show("old", "old", "old", "old")
            look()
            lcd.show(*rows)
            lcd.write("X")
            check_glass("|".join([*rows, "X"]))
    lcd.dialect, lcd.overflow = "native", "wrap"
    lcd.show("a" * 25)
    lcd.write("X")
    check_glass("a" * 20 + "|aaaaa|X")


@test
def python_field_scrolls_between_text_that_stands_still():
    lcd = display()
    lcd.show(["> ", Field("The quick brown fox"), " 3:10"], ["In", Field(), "21"])
    check_glass("> The quick 3:10|In            21")
    check_glass("> e quick b 3:10|In            21", 1.3)
    assert lcd.read() == ["> e quick b 3:10", "In            21"]
    lcd.write(Field("two\nlines"), row=1)
    assert as_text(look()).endswith("|two lines")


@test
def python_columns_are_where_they_look_after_a_field_that_fits():
    lcd = display()
    lcd.show("Edit", ["Value", Field(), "21.0°C"])
    lcd.write("5", row=1, column=13)
    lcd.cursor, lcd.cursor_style = (1, 13), "blink"
    check_glass("Edit|Value     21.5\xdfC")
    assert look()["cursor"] == [1, 13, "blink"]


@test
def python_writes_at_the_cursor_over_a_row_or_within_one():
    lcd = display()
    lcd.show("Temperature", "Humidity 40 %")
    lcd.write("Temp", row=0)
    check_glass("Temp|Humidity 40 %")
    lcd.write("55", row=1, column=9)
    lcd.write("!")
    lcd.write("h", column=0)
    check_glass("Temp|humidity 55!%")
    lcd.write("last", row=1)
    lcd.write("x", column=5)
    check_glass("Temp|last x")
    lcd.write("a\nb\n", row=0)
    check_glass("a|b")


def count_writes():
    with open("/proc/self/io") as counts:
        return int(dict(line.split() for line in counts)["syscw:"])


@test
def python_restart_takes_a_scrolling_row_back_to_its_beginning():
    lcd = display()
    lcd.show("0123456789abcdefghijklmnop 1")
    look(2.1)
    lcd.show("0123456789abcdefghijklmnop 2")
    assert not as_text(look()).startswith("0")
    lcd.show("0123456789abcdefghijklmnop 3", restart=True)
    check_glass("0123456789abcdef")


@guest_test
def python_sends_each_call_as_one_write():
    lcd = display()
    before = count_writes()
    lcd.show("é", ["♪", Field("b")], restart=True)
    lcd.write("c", row=1)
    lcd.write("d", row=1, column=3)
    lcd.write("e")
    assert count_writes() - before == 4


@guest_test
def python_programs_that_each_own_a_row_never_mix():
    attach("gpio4-16x2")
    script = ("import sys, textlcd\nlcd = textlcd.Display()\n"
              "while True: lcd.write(sys.argv[1] * 8, row=int(sys.argv[2]), column=0)")
    writers = [subprocess.Popen(["python3", "-c", script, letter, row])
               for letter, row in ("A0", "B1")]
    try:
        check_glass("AAAAAAAA|BBBBBBBB", 0.5)
        for _ in range(60):
            check_glass("AAAAAAAA|BBBBBBBB", 0.005)
    finally:
        for writer in writers:
            writer.kill()
            writer.wait()


@guest_test
def python_rows_that_need_several_writes_keep_their_places():
    lcd = display("gpio4-20x4")
    lcd.overflow = "clip"
    # It has real-time priority, so that it gets in between the writes.
    script = ("import os, time, textlcd\nlcd = textlcd.Display()\n"
              "os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))\nprint(flush=True)\n"
              "while True: lcd.cursor = (0, 3); time.sleep(0.00005)")
    mover = subprocess.Popen(["python3", "-c", script], stdout=subprocess.PIPE)
    try:
        mover.stdout.readline()
        # The first makes over 8192 bytes in all. The second makes each row too long as well.
        for ending in ("ア" * 1000, "…" * 1000):
            for draw in (lambda rows: lcd.show(*rows),
                         lambda rows: lcd.write("\n".join(rows), row=0)):
                for letters in ("abcd", "efgh") * 3:
                    rows = [letter * 20 for letter in letters]
                    with warnings.catch_warnings():
                        warnings.simplefilter("ignore")
                        draw([row + ending for row in rows])
                    check_glass("|".join(rows))
    finally:
        mover.kill()
        mover.communicate()

    lcd.overflow = "wrap"
    lcd.show("ア" * 1000, "イ" * 1000, "ウ" * 1000 + "end", "last")
    check_glass(("\xb3" * 20 + "|") * 2 + "end|last")


@test
def python_moves_styles_shifts_and_hides():
    lcd = display()
    lcd.show("abc")
    lcd.cursor = (1, 3)
    for style in ("underline", "blink", "both", "none"):
        lcd.cursor_style = style
        assert look()["cursor"] == (None if style == "none" else [1, 3, style])
        assert (lcd.cursor_style, lcd.cursor) == (style, (1, 3))
    lcd.shift(2)
    check_glass("  abc")
    lcd.shift(-3)
    check_glass("bc")
    lcd.home()
    check_glass("abc")
    lcd.visible = False
    check_glass("#" * 16 + "|" + "#" * 16)
    assert not lcd.visible
    lcd.visible = True
    lcd.clear()
    lcd.sync()
    check_glass("", 0)


@guest_test
def python_heals_and_waits_for_changes():
    lcd = display()
    lcd.show("kept")
    lcd.sync()
    ask("cut_power")
    look()
    lcd.resync()
    check_glass("kept", 0)
    ask("forgive")

    lcd.read()
    assert not select.select([lcd], [], [], 0)[0]
    Display().write("new")
    assert select.select([lcd], [], [], 0)[0]
    cells = uapi.textlcd_cells(row=1, count=3)
    fcntl.ioctl(lcd, uapi.TEXTLCD_GET_CELLS, cells)
    assert bytes(cells.codes[:3]) == b"new"


@guest_test
def python_defines_animates_and_releases_glyphs():
    for wiring, slot, height in (("gpio4-16x2", 7, 8), ("tall-16x1", 3, 11)):
        lcd = display(wiring)
        assert lcd.glyph(slot) is None
        lcd.show(f"I {lcd.define_glyph(slot, HEART)} Pi")
        assert look()["cells"][0][2] == dots(*HEART)
        assert lcd.glyph(slot) == HEART + [0] * (height - 6)
        shape = lcd.define_glyph(slot, ["#....", ".#.#."])
        assert look()["cells"][0][2] == dots(16, 10) and lcd.read()[0][2] == shape
        lcd.release_glyph(slot)
        check_glass("I   Pi")


@test
def python_bar_is_exact_to_a_column_of_dots():
    lcd = display()
    for percent in range(0, 101, 2):
        lcd.write(bar(percent, width=10), row=1, column=6)
        cells = look(0.02)["cells"][1][6:]
        dark = sum({32: 0, 255: 5}[cell] if isinstance(cell, int) else
                   bin(int(cell[:2], 16)).count("1") for cell in cells)
        assert dark == percent // 2, (percent, cells)
    assert {len(bar(percent, 3)) for percent in (0, 33.3, 99.9, 100)} == {3}


@test
def python_bar_stops_at_empty_and_full():
    lcd = display()
    for excess in (0.2, 50, float("inf")):
        lcd.show(bar(100 + excess, 10) + "]", bar(-excess, 10) + "]")
        check_glass("\xff" * 10 + "]|" + " " * 10 + "]")


@test
def python_fields_with_the_same_text_are_equal():
    assert ["a", Field("b")] == ["a", Field("b")] and len({Field("b"), Field("b")}) == 1
    assert Field("b") != Field("c") and Field("b") != "b"


@guest_test
def python_sets_the_light_its_colour_and_the_contrast():
    lcd = display("dimmed-16x2")
    lcd.contrast, lcd.backlight = 35, 60
    dimmed = look()["light_duty"]
    assert 0 < dimmed < 100 and look()["contrast_duty"] == 65
    for value, duty, read in ((False, 0, 0), (True, dimmed, 60), (100, 100, 100), (0, 0, 0)):
        lcd.backlight = value
        assert (look()["light_duty"], lcd.backlight) == (duty, read), value
    for percent in range(101):
        lcd.backlight = percent
        assert lcd.backlight == percent

    lcd = display("grove-rgb")
    lcd.colour = (255, 0, 255)
    assert look()["colour"] == [255, 0, 255] and lcd.colour == (255, 0, 255)
    lcd = display("i2c-16x2")
    for value in (0, 1):
        lcd.backlight = value
        assert look()["light"] == value


@guest_test
def python_black_switches_the_light_off_and_is_not_kept():
    black, red, blue = (0, 0, 0), (255, 0, 0), (0, 0, 255)
    lcd = display("grove-rgb")
    for name, value, seen in (("colour", red, red), ("colour", black, black),
                              ("backlight", True, red), ("colour", black, black),
                              ("backlight", 100, red), ("colour", black, black),
                              ("colour", blue, blue), ("backlight", False, black),
                              ("colour", red, black), ("backlight", True, red),
                              ("colour", black, black)):
        setattr(lcd, name, value)
        assert tuple(look()["colour"]) == seen, (name, value)
    Display().colour = blue
    assert tuple(look()["colour"]) == blue


@guest_test
def python_has_a_property_for_each_attribute_in_sysfs():
    lcd = display()
    directory = pathlib.Path("/sys/class/misc/lcd")
    files = {file.name for file in directory.iterdir() if file.is_file()} - {"dev", "uevent"}
    values = dict(contrast=1, scroll_step_ms=20, scroll_pause_ms=5, overflow="words", rom="a02",
                  dialect="charlcd", refresh_ms=0, backlight_timeout_ms=1000, on_shutdown="keep")
    for name, value in values.items():
        setattr(lcd, name, value)
        assert (directory / name).read_text() == f"{value}\n"
    values |= dict(rows=2, columns=16, status="ok", asleep=False)
    assert {name: getattr(lcd, name) for name in files} == values
    lcd.backlight_timeout_ms = 1000
    assert not look(1.5)["light"] and lcd.asleep is True


@test
def python_text_stays_text_whatever_controls_it_has():
    chance = random.Random(1)
    pieces = [*map(chr, range(0x20)), *"\x7f\x85\x9b\ud800é", "\033[L-", "\033[Ld", "\033[2J",
              "\033[Lx0y0;", "\033[LG01f1f1f1f1f1f1f1f;", "\033[H", "\033[L{", "\0338", "[L-", "\r"]
    pieces.remove("\n")
    lcd = display("gpio4-40x2")
    for dialect, rom in (("native", "a00"), ("native", "raw"), ("charlcd", "a00")):
        lcd.dialect, lcd.rom = dialect, rom
        usable = pieces if (dialect, rom) == ("native", "a00") else [
            piece for piece in pieces if piece not in "\ud800é"] + ["\uf01b", "\uf00c", "\uf00a"]
        for _ in range(100):
            text = "".join(chance.choices(usable, k=chance.randint(1, 4)))[:30]
            lcd.show("label", "")
            lcd.write(text, row=1, column=2)
            assert lcd.cursor == (1, 2 + len(text)), repr(text)
            lcd.write([Field(text), text[:5]] if dialect == "native" else text, row=1)
            sight = look(0.02)
            assert as_text(sight).split("|")[0] == "label" and sight["light"], repr(text)
            assert all(lcd.glyph(slot) is None for slot in range(8)), repr(text)
    lcd.show("a\033b\0c\x7fd\re")
    check_glass("a?b?c?d?e")
