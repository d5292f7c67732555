# SPDX-License-Identifier: GPL-2.0-only
"""The simulator against the real module: seeded calls on both, and the glass after each."""

import os
import random
import time

from panel import attach, guest_test, look
from simulated_panel import sight_of
from textlcd import Display, Field, bar, big
from textlcd.simulator import Simulator
from textlcd.simulator._library import library

CALLS = int(os.environ.get("CALLS", 600))
WIRINGS = {"gpio4-16x2": "a00", "gpio4-20x4": "a00", "lit-40x4": "a02", "gpio4-16x1": "cyrillic",
           "gpio4-8x2": "a00"}
# In seconds. A frame takes less than this to reach the glass.
MARGIN = 0.025
WORDS = ["Temp", "21.5°C", " ", "  ", "żółć", "ąęńśź", "Привет", "αβγδ", "テキスト", "€", "…", "中",
         "▁▂▃▄", "▅▆▇█", "\uf000", "\uf001\uf005", "\uf0df", "a longer piece of text"]
SETTINGS = {
    "overflow": ["scroll", "scroll", "wrap", "words", "clip"], "scroll_step_ms": [0, 150, 250, 19],
    "scroll_pause_ms": [200, 1000], "dialect": ["native"] * 5 + ["charlcd"],
    "rom": ["a00", "a00", "a02", "raw", "ks0073"], "backlight_timeout_ms": [0, 1000, 3000],
    "backlight": [True, True, False], "visible": [True] * 4 + [False],
    "cursor_style": ["none", "none", "underline", "blink"],
}


def choose_call(chance, columns, rows):
    def text():
        return "".join(chance.choices(WORDS, k=chance.randint(0, 4)))

    def row():
        return chance.choice([text(), text(), [text(), Field(text()), chance.choice(WORDS)],
                              bar(chance.uniform(0, 100), columns)])

    name = chance.choice(list(SETTINGS))
    at = chance.randrange(rows), chance.randrange(columns)
    return chance.choice([
        *[f"lcd.show(*{[row() for _ in range(chance.randint(0, rows))]!r})"] * 3,
        f"lcd.write({row()!r}, row={at[0]})", f"lcd.write({text()!r})",
        f"lcd.write({text()!r}, row={at[0]}, column={at[1]})",
        f"lcd.write({chr(10).join(big(str(chance.randrange(99))))!r}, row=0, column={at[1]})",
        *[f"lcd.{name} = {chance.choice(SETTINGS[name])!r}"] * 2,
        f"lcd.define_glyph({chance.randrange(8)}, {[chance.randrange(1, 32)] * 7})",
        f"lcd.release_glyph({chance.randrange(8)})", f"lcd.cursor = {at}",
        chance.choice(["lcd.clear()", "lcd.home()", "lcd.sync()", "lcd.resync()", "lcd.shift(-2)",
                       "lcd.dialect, lcd.rom = 'native', rom"]),
    ])


def outcome(call, lcd, rom):
    try:
        exec(call, {"lcd": lcd, "Field": Field, "rom": rom})
    except (ValueError, OSError) as error:
        return type(error)


def without_cursor(sight):
    """The simulator's dots have the cursor in them."""
    if sight["cursor"]:
        row, column, _ = sight["cursor"]
        if isinstance(sight["cells"][row][column], str):
            sight["cells"][row][column] = "@"
    return sight["cells"], sight["cursor"], sight["light"]


class Clock:
    """Keeps the simulator's clock with the guest's."""

    def __init__(self, simulator):
        self.simulator, self.now = simulator, time.monotonic_ns()

    def catch_up(self):
        """Returns the seconds until the glass may change by itself."""
        before, self.now = self.now, time.monotonic_ns()
        return self.simulator._call(library.simulator_advance, self.now - before) / 1e9

    def rest(self, seconds):
        """And then on to a moment that is not close to a step or a timeout, on either side."""
        time.sleep(seconds)
        for _ in range(100):
            is_quiet = self.catch_up() > 2 * MARGIN
            time.sleep(MARGIN)
            if is_quiet:
                return self.catch_up()
        raise AssertionError("the glass is never at rest")


@guest_test
def simulator_shows_what_the_real_module_does_after_each_seeded_call():
    for seed, (wiring, rom) in enumerate(WIRINGS.items(), int(os.environ.get("SEED", 1))):
        chance = random.Random(seed)
        attach(wiring)
        with Display() as real, Simulator(real.columns, real.rows, rom=rom, number=9) as sim:
            # A heal would delay a frame.
            real.rom, real.refresh_ms = rom, 0
            real.show()
            simulated, clock, calls = Display(9), Clock(sim), []
            for _ in range(CALLS):
                calls.append(choose_call(chance, real.columns, real.rows))
                clock.catch_up()
                assert outcome(calls[-1], real, rom) == outcome(calls[-1], simulated, rom), calls
                clock.rest(chance.choice([0, 0, 0, 0.3, 1.3]))
                wanted = without_cursor(look(0)), real.read(), real.cursor
                found = without_cursor(sight_of(sim)), simulated.read(), simulated.cursor
                assert found == wanted, (wiring, len(calls), calls[-4:], wanted, found)
                clock.rest(0)
