#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A thermostat for a fan, on a 20x4 or a 16x2: big digits, a graph, and a menu on the buttons.

It watches the processor's temperature. With no display, try it in a terminal:

    python3 -m textlcd.simulator --size 20x4 thermostat.py

Right, or the single button, goes through the pages. Up and Down change the limit on its page.
"""

from __future__ import annotations

import time
from collections import deque
from pathlib import Path

from textlcd import Display, Field, big

SENSOR = Path("/sys/class/thermal/thermal_zone0/temp")
SECONDS_A_SAMPLE = 2
# The fan stops this far below the limit, so that it does not switch at every sample.
SLACK = 2
LIMITS = range(30, 81)
PAGES = ("now", "graph", "limit")
BLOCKS = " ▁▂▃▄▅▆▇█"


def read_sensor() -> float | None:
    try:
        return int(SENSOR.read_text()) / 1000
    except (OSError, ValueError):
        return None


def graph(values: list[float], low: float, high: float, height: int) -> list[str]:
    """A column for each value, from one dot at `low` to `height` rows at `high`."""
    dots = [1 + round((value - low) / (high - low) * (8 * height - 1)) for value in values]
    return ["".join(BLOCKS[min(max(count - 8 * row, 0), 8)] for count in dots)
            for row in reversed(range(height))]


class Thermostat:
    """It has no clock and no sensor of its own, so that a test can play both."""

    def __init__(self, lcd: Display) -> None:
        self.lcd = lcd
        self.history: deque[float] = deque(maxlen=lcd.columns)
        self.celsius: float | None = None
        self.limit = 55
        self.fan = False
        self.page = 0
        lcd.backlight_timeout_ms = 30_000

    def measure(self, celsius: float | None) -> None:
        self.celsius = celsius
        if celsius is not None:
            self.history.append(celsius)
        # With no reading, it is safer to cool.
        self.fan = celsius is None or celsius > self.limit - SLACK * self.fan
        self.draw()

    def press(self, button: str) -> None:
        was_dark, self.lcd.backlight = self.lcd.asleep, True
        if was_dark:
            return
        self.page += {"right": 1, "next": 1, "select": 1, "left": -1}.get(button, 0)
        self.page %= len(PAGES)
        limit = self.limit + {"up": 1, "down": -1}.get(button, 0)
        if PAGES[self.page] == "limit" and limit in LIMITS:
            self.limit = limit
        self.draw()

    def draw(self) -> None:
        lcd, page = self.lcd, PAGES[self.page]
        if page == "limit":
            lcd.show(["Fan above", Field(), f"{self.limit}°C"], "Up, Down: change")
        elif self.celsius is None:
            lcd.show("No sensor", "Fan on")
        elif page == "graph":
            low, high = min(self.history) - 0.5, max(self.history) + 0.5
            lcd.show([f"{low:.0f} to {high:.0f}°C", Field(), f"{self.celsius:.1f}"],
                     *graph(list(self.history), low, high, lcd.rows - 1))
        else:
            digits = big(f"{self.celsius:.1f}°C", height=max(lcd.rows - 1, 2), width=lcd.columns)
            if lcd.rows == len(digits):
                lcd.show(*digits)
            else:
                fan = "Fan on" if self.fan else "Fan off"
                lcd.show(*digits, [fan, Field(), f"limit {self.limit}"])


def wait_for_button(lcd: Display, until: float) -> str | None:
    try:
        return lcd.buttons.get(timeout=until - time.monotonic())
    except OSError:
        time.sleep(SECONDS_A_SAMPLE)  # This display has no buttons.
        return None


def main() -> None:
    with Display() as lcd:
        thermostat = Thermostat(lcd)
        while True:
            thermostat.measure(read_sensor())  # Switch your fan by thermostat.fan here.
            next_sample = time.monotonic() + SECONDS_A_SAMPLE
            while button := wait_for_button(lcd, next_sample):
                thermostat.press(button)


if __name__ == "__main__":
    main()
