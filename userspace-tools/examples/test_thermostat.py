# SPDX-License-Identifier: GPL-2.0-only
"""Tests the thermostat with no display. Run: python3 -m pytest test_thermostat.py"""

import pytest

from textlcd import Display, big
from textlcd.simulator import Simulator
from thermostat import BLOCKS, Thermostat


@pytest.fixture
def sim():
    with Simulator(20, 4) as simulator:
        yield simulator


@pytest.fixture
def thermostat(sim):
    return Thermostat(Display())


def press(sim, thermostat, *buttons):
    for button in buttons:
        sim.press(button)
        thermostat.press(thermostat.lcd.buttons.get(timeout=0))


def test_the_fan_runs_from_the_limit_until_two_degrees_below(sim, thermostat):
    for celsius, fan in ((54.9, "off"), (55.1, "on "), (53.5, "on "), (52.9, "off")):
        thermostat.measure(celsius)
        assert sim.glass() == [*big(f"{celsius}°C", height=3, width=20), f"Fan {fan}     limit 55"]


def test_the_graph_rises_as_the_temperature_does(sim, thermostat):
    for step in range(20):
        thermostat.measure(40 + step)
    press(sim, thermostat, "right")
    heights = [sum(map(BLOCKS.index, column)) for column in zip(*sim.glass()[1:])]
    assert heights == sorted(set(heights)) and heights[-1] > 20


def test_the_menu_changes_the_limit(sim, thermostat):
    thermostat.measure(56)
    press(sim, thermostat, "left", "up", "up", "up", "up", "down")
    assert sim.glass()[0] == "Fan above       58°C"


def test_a_press_in_the_dark_only_wakes_the_light(sim, thermostat):
    thermostat.measure(None)
    sim.advance(60)
    assert not sim.lit
    press(sim, thermostat, "left")
    assert sim.lit and sim.glass()[0].startswith("No sensor")
