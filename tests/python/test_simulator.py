# SPDX-License-Identifier: GPL-2.0-only
"""textlcd.simulator.Simulator."""

import dataclasses
import errno
import gc
import itertools
import os
import random
import select
import subprocess
import sys
import tempfile
import threading
import typing
import warnings
import zlib
from pathlib import Path

from panel import in_child, raises, test
from textlcd import Display, Field, bar, big
from textlcd.rplcd import CharLCD
from textlcd.simulator import Simulator


def rows_of(sim):
    return "|".join(row.rstrip() for row in sim.glass())


@test
def simulator_is_not_loaded_with_the_package_nor_are_slow_modules():
    loaded = subprocess.check_output([sys.executable, "-S", "-c", """import ctypes, sys
before = set(sys.modules)
import textlcd
print(*set(sys.modules) - before)"""], text=True).split()
    assert "textlcd._display" in loaded
    assert not {"textlcd.simulator", "typing", "re", "collections", "threading"} & set(loaded)


@test
def python_subclasses_have_their_own_buttons_and_type_hints():
    @dataclasses.dataclass
    class Panel(Display):
        buttons: dict

        def __post_init__(self):
            super().__init__()
            self._buttons = [17]

    @dataclasses.dataclass
    class Screen(CharLCD):
        def __post_init__(self):
            super().__init__("PCF8574", 0x27)

    with Simulator() as sim, Panel({"up": 17}) as lcd:
        Screen().write_string(str(lcd.buttons))
        assert rows_of(sim) == "{'up': 17}|"
    assert typing.get_type_hints(Panel)["buttons"] is dict
    for function in (Display.show, Display.__enter__, CharLCD.write_string, CharLCD.command, bar):
        assert "return" in typing.get_type_hints(function)


@test
def python_buttons_outlive_a_forked_child():
    with Simulator() as sim, Display() as lcd:
        in_child(lcd.buttons.close)
        sim.press("up")
        assert lcd.buttons.get(0) == "up"


@test
def simulator_scrolls_and_sleeps_only_as_its_clock_is_moved():
    with Simulator(16, 2) as sim, Display() as lcd:
        assert sim.glass() == [" " * 16] * 2
        lcd.backlight_timeout_ms = 3600_000
        lcd.show("Wish You Were Here, part 2", "23°C")
        sim.advance(0.999)
        assert rows_of(sim) == "Wish You Were He|23°C"
        sim.advance(0.301)
        assert rows_of(sim) == "sh You Were Here|23°C"
        sim.advance(3598)
        assert sim.lit and not lcd.asleep
        sim.advance(1)
        assert not sim.lit and lcd.asleep
        lcd.show("News")
        assert sim.lit
        lcd.backlight = False
        assert not sim.lit


@test
def simulator_glass_is_what_a_person_reads():
    with Simulator(20, 2) as sim, Display() as lcd:
        lcd.show("żółć ę ▇▅▃▆▂", "Марс中ṩ€")
        assert rows_of(sim) == "żółć ę ▇▅_▅_|Марс?s€", rows_of(sim)
        lcd.show("ąćęłńóśź", "ż")
        assert rows_of(sim).count("z") == 1 and "z" not in "".join(lcd.read())
        heart = lcd.define_glyph(3, [10, 31, 14, 4])
        lcd.show(f"I {heart} Pi\uf005\uf0df")
        assert rows_of(sim) == f"I {heart} Pi °|"
        lcd.visible = False
        assert rows_of(sim) == "|"
        # The panel's ROM stays what it is.
        lcd.visible, lcd.rom = True, "a02"
        lcd.show("°")
        assert rows_of(sim) == "ｰ|"
    with Simulator(8, 1, rom="a02") as sim, Display() as lcd:
        lcd.show("°é")
        assert rows_of(sim) == "°é" and lcd.rom == "a02"


@test
def simulator_has_every_property_of_a_display():
    values = dict(contrast=1, scroll_step_ms=20, scroll_pause_ms=5, overflow="words", rom="a02",
                  dialect="charlcd", refresh_ms=0, backlight_timeout_ms=1000, on_shutdown="keep",
                  backlight=30, colour=(1, 20, 255), cursor=(3, 39), cursor_style="both",
                  visible=False)
    with Simulator(40, 4), Display() as lcd:
        for name, value in values.items():
            setattr(lcd, name, value)
        values |= dict(rows=4, columns=40, status="ok", asleep=False)
        names = {name for name in dir(Display) if hasattr(getattr(Display, name), "__set__")
                 and name[0] != "_"} - {"info", "buttons"}
        assert {name: getattr(lcd, name) for name in names} == values
        assert lcd.info.controllers == 2


@test
def simulator_can_be_unplugged_and_closed():
    with Simulator() as sim:
        lcd = Display()
        sim.connected = False
        lcd.show("kept")
        for call in (lcd.sync, lcd.resync):
            with raises(OSError, f"[Errno {errno.EIO}]"):
                call()
        assert (rows_of(sim), sim.lit, lcd.status) == ("|", False, "unreachable")
        sim.connected = True
        assert (rows_of(sim), sim.lit, lcd.status) == ("kept|", True, "ok")
        buttons = lcd.buttons
    with Simulator() as other:
        for call in (lcd.clear, lcd.read, lambda: lcd.show("x"), lambda: lcd.status, buttons.get):
            with raises(OSError, f"[Errno {errno.ENODEV}]"):
                call()
        assert rows_of(other) == "|"
    for call in (sim.glass, lambda: sim.advance(1), lambda: sim.press("up")):
        with raises(ValueError, "closed"):
            call()
    lcd.close()
    with raises(ValueError, "closed file"):
        lcd.clear()


@test
def simulator_wakes_select_for_a_change_and_for_a_press():
    with Simulator() as sim, Display() as lcd:
        def ready():
            return select.select([lcd, lcd.buttons], [], [], 0)[0]

        lcd.show("a row that is longer than the display")
        lcd.read()
        assert ready() == []
        sim.advance(1.1)
        assert ready() == [lcd]
        lcd.read()
        for name in ("up", "next"):
            sim.press(name)
        assert ready() == [lcd.buttons]
        assert list(itertools.islice(lcd.buttons, 2)) == ["up", "next"]
        assert ready() == [] and lcd.buttons.get(0.01) is None
        threading.Timer(0.01, sim.press, ["left"]).start()
        assert lcd.buttons.get() == "left"
        threading.Timer(0.01, lcd.close).start()
        with raises((ValueError, OSError)):
            lcd.buttons.get()


@test
def simulator_saves_the_readmes_picture_dot_for_dot():
    def pixels(path):
        data = Path(path).read_bytes()
        return data[16:24], zlib.decompress(data[data.index(b"IDAT") + 4:-16])

    # The README's is of the real module, in the guest.
    with Simulator(20, 4) as sim, Display() as lcd, tempfile.TemporaryDirectory() as directory:
        lcd.show("echo > /dev/lcd", "23°C  4,50 €  żółw", "テキスト αβ→Ω", "load ▂▄▆█▆▄▂  42%")
        sim.save(Path(directory, "é.png"))
        assert pixels(f"{directory}/é.png") == pixels(
            Path(__file__).parents[2] / "Documentation/images/glass.png")
        with raises(FileNotFoundError, "absent/x.png"):
            sim.save(f"{directory}/absent/x.png")


@test
def simulator_refuses_what_there_cannot_be():
    for kind, words, call in (
            (ValueError, "the columns must be 1 to 40", "Simulator(41, 2)"),
            (ValueError, "the rows must be 1 to 4", "Simulator(4, 20)"),
            (ValueError, "no display of 40x3", "Simulator(40, 3)"),
            (TypeError, "a whole number", "Simulator('20x4')"),
            (ValueError, "rom must be a00, a02,", "Simulator(rom='A00')"),
            (ValueError, "rom must be", "Simulator(rom='a00\\0')"),
            (ValueError, "the number must be 0 to 63", "Simulator(number=64)"),
            (OSError, "another number", "Simulator(number=5)"),
            (ValueError, "the seconds must be", "sim.advance(-1)"),
            (ValueError, "the seconds must be", "sim.advance(float('nan'))"),
            (ValueError, "the seconds must be", "sim.advance(1e99)"),
            (ValueError, "one of up, down", "sim.press('Up')"),
            (ValueError, "NUL", "sim.save('a\\0b')"),
            (AttributeError, "", "sim.conected = False")):
        with Simulator(number=5) as sim, raises(kind, words):
            exec(call, {"Simulator": Simulator, "sim": sim})


@test
def simulator_keeps_several_displays_and_threads_apart():
    def run(number):
        for _ in range(20):
            with Simulator(8 + number, 2, number=number) as sim, Display(number) as lcd:
                lcd.show(str(number), "abcdefghijklmnopqrstuvwxyz")
                sim.advance(1 + number / 4)
                seen.add((number, rows_of(sim)[:3]))
                shared.write(str(number) * 8, row=number, column=0)

    seen = set()
    sys.setswitchinterval(1e-6)
    with Simulator(8, 4, number=9) as shared_sim, Display(9) as shared:
        threads = [threading.Thread(target=run, args=[number]) for number in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert shared_sim.glass() == [digit * 8 for digit in "0123"]
    sys.setswitchinterval(0.005)
    assert seen == {(0, "0|b"), (1, "1|c"), (2, "2|d"), (3, "3|e")}, seen


@test
def simulator_survives_any_arguments():
    chance = random.Random(1)
    values = [None, True, -1, 0, 1, 2, 3, 4, 7, 20, 40, 255, 1 << 32, 1 << 70, 0.5, float("nan"),
              float("inf"), "", "a02", "raw", "wrap", "charlcd", "up", "\0", "\ud800", "…" * 900,
              "ア" * 1024, "é\n" * 3, "12:34", b"x", [], [31] * 8, [1] * 99, (0, 0), (9, 9, 9),
              ["a", Field("b" * 50), "c"], bar(50, 7), big("10")[0], object()]
    warnings.filterwarnings("ignore", category=RuntimeWarning)
    for _ in range(300):
        rom = chance.choice(["a00", "a02", "cyrillic", "raw", "st7066-0b", "ks0073", "st7032"])
        with Simulator(chance.randint(1, 40), chance.choice([1, 2, 4]), rom=rom) as sim:
            lcd = Display()
            for _ in range(200):
                target = chance.choice([lcd, lcd, sim])
                name = chance.choice([name for name in dir(target) if name[0] != "_"])
                arguments = chance.choices(values, k=chance.randint(0, 2))
                if name == "save" or name == "close" and chance.random() > 0.05:
                    continue
                try:
                    if callable(getattr(target, name)):
                        getattr(target, name)(*arguments)
                    else:
                        setattr(target, name, chance.choice(values))
                    # As standard input does.
                    lcd._device.write(chance.randbytes(chance.randint(0, 9)))
                    sim.glass()
                except (ValueError, TypeError, AttributeError, OSError):
                    pass
    warnings.simplefilter("error", RuntimeWarning)


@test
def simulator_leaks_no_memory_and_no_files():
    def use(times):
        for _ in range(times):
            with Simulator(40, 4):
                left_open = Display()
                left_open.read(), left_open.fileno(), left_open.buttons
                Display().show("dropped")
        del left_open
        gc.collect()
        resident = int(Path("/proc/self/statm").read_text().split()[1])
        return resident, len(os.listdir("/proc/self/fd"))

    (pages, files), (more_pages, more_files) = use(100), use(2000)
    assert more_files == files
    # ASan keeps what is freed. One display is four pages.
    assert more_pages - pages < 200 or "LD_PRELOAD" in os.environ
