# SPDX-License-Identifier: GPL-2.0-only
"""lcdctl doctor --config on a display's GPIOs, against the trees that the firmware's model makes.

Other devices' pins need a running tree, and are in tests/guest/doctor-pins.c.
"""

import random
import re

from ask import check, doctor, pasted
from fdt import cells
from harness import MANUAL, OVERLAYS, boot, main, only_display, test

PINS = [f"pin_{name}" for name in "rs rw en en2 d0 d1 d2 d3 d4 d5 d6 d7 bl".split()]
FOR_BOTH = ["contrast_softpwm", "bl_softpwm", "pin_button"]
LINES = {"rs": ["RS"], "rw": ["R/W"], "enable": ["E", "E2"], "backlight": ["light"]}
NODES = {"contrast": "contrast", "backlight": "dimmer", "button": "button"}


def wiring_in_tree(line: str) -> set[tuple[str, int]]:
    tree = boot(line)
    display = {} if "i2c" in line else only_display(tree).properties
    data = cells(display.get("data-gpios", b""))[1::3]
    found = {(f"D{bit}", gpio) for bit, gpio in enumerate(data, 8 - len(data))}
    for name, labels in LINES.items():
        found |= set(zip(labels, cells(display.get(f"{name}-gpios", b""))[1::3]))
    for _, node in tree.walk():
        if named := re.fullmatch(r"textlcd-(\w+)-(?:pin|pwm)@(\w+)", node.name):
            found.add((NODES[named[1]], int(named[2], 16)))
    return found if data else found | {("SDA", 2), ("SCL", 3)}


def wiring_told(said: str) -> set[tuple[str, int]]:
    return {(label, int(gpio)) for label, gpio in re.findall(r"^  (\S+) +GPIO (\d+)", said, re.M)}


def is_distinct(wiring: set[tuple[str, int]]) -> bool:
    return len({gpio for _, gpio in wiring}) == len(wiring)


def config_of(line: str) -> str:
    return "dtoverlay=" + line.replace(",", "\ndtparam=")


@test
def doctor_prints_the_wiring_of_the_tree_and_cures_a_pin_that_serves_twice() -> None:
    chance, cured = random.Random(1), 0
    for overlay in OVERLAYS * 60:
        names = FOR_BOTH + (PINS if overlay == "textlcd" else [])
        words = [f"{name}={chance.randrange(28)}" for name in chance.sample(names, 3)]
        words.append(chance.choice(["eight_bit", "eight_bit=off"] if overlay == "textlcd" else
                                   ["board=grove", "board=adafruit-plate"]))
        words.append(chance.choice(["contrast_pwm=12", "bl_pwm=13", "bl_pwm=19_pi5", "rom=a00"]))
        line = ",".join([overlay, *chance.sample(words, len(words))])

        said, wiring = doctor(config_of(line))[1], wiring_in_tree(line)
        assert wiring_told(said) == wiring, f"{line}\n{said}"
        assert "serves both" in said or is_distinct(wiring), f"{line}\n{said}"
        if "serves both" in said and pasted(said):
            cure = ",".join(each.removeprefix("dtparam=") for each in pasted(said))
            assert is_distinct(wiring_in_tree(f"{line},{cure}")), f"{line}\n{said}"
            assert "serves both" not in doctor(config_of(f"{line},{cure}"))[1]
            cured += 1
    assert cured > 20


@test
def doctor_gives_the_header_pins_that_the_manual_does() -> None:
    page = (MANUAL / "wiring.md").read_text()
    pairs = set(re.findall(r"GPIO (\d+)(?: \| | \()(\d+)", page))
    assert len(pairs) > 12
    for gpio, pin in pairs:
        assert re.search(f"button +GPIO {gpio} +header pin {pin}\n",
                         doctor(f"dtoverlay=textlcd,pin_button={gpio}")[1])


@test
def doctor_finds_a_gpio_that_serves_twice() -> None:
    said = check("dtoverlay=textlcd,bl_pwm=13", "PROBLEM 1: GPIO 13 serves both D5 and dimmer")
    assert pasted(said) == ["dtparam=pin_d5=5"] and "other devices' pins were not checked" in said
    check("dtoverlay=textlcd\ndtoverlay=textlcd,node=b", "PROBLEM 2: both D7 and D7 of line 1")
    check("dtoverlay=textlcd,node=b\ndtoverlay=hd44780-lcd", "PROBLEM 1: RS and RS of line 2")
    check("dtoverlay=textlcd,pin_rs=2\ndtoverlay=textlcd-i2c", "PROBLEM 1: RS and SDA of line 2")
    check("dtoverlay=textlcd\ndtoverlay=textlcd-i2c,pin_button=6", "PROBLEM 1: D4 and button")
    check("dtoverlay=textlcd,contrast_pwm=12,bl_pwm=18", "Note 1: on a Pi 5",
          "PROBLEM 1: The PWM of GPIO 18 serves both dimmer and contrast")

    check("dtoverlay=textlcd-i2c\ndtoverlay=textlcd-i2c,addr=0x26\ndtoverlay=textlcd")
    check("[pi4]\ndtoverlay=textlcd\n[pi5]\ndtoverlay=textlcd,node=b")
    check("dtoverlay=textlcd\n[gpio4=1]\ndtparam=pin_bl=6", "Note 1: serves both")


@test
def doctor_finds_a_gpio_that_is_not_on_the_header() -> None:
    check("dtoverlay=textlcd,pin_rs=37,pin_en=35", "PROBLEM 1: write pin_rs=26.",
          "PROBLEM 1: write pin_en=19.")
    for gpio in ("30", "41", "-1", "0x7fffffff"):
        check(f"dtoverlay=textlcd-i2c,pin_button={gpio}", "PROBLEM 1: from 0 to 27")
    check("dtoverlay=textlcd,pin_rs=27")


main()
