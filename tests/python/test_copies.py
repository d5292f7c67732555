# SPDX-License-Identifier: GPL-2.0-only
"""What lcdctl, its completion and the package each know for themselves: one table, for them all."""

import os
import subprocess
from pathlib import Path

from panel import ask, attach, check_glass, guest_test, in_child, raises, test
from textlcd import Display

# The words of each setting; or its least and most, and whether it takes 0 besides.
SETTINGS = {
    "contrast": (0, 100, False),
    "scroll_step_ms": (20, 60000, True),
    "scroll_pause_ms": (0, 60000, False),
    "overflow": "scroll wrap words clip",
    "dialect": "native charlcd",
    "rom": "a00 a02 cyrillic st7066-0b ks0073 st7032 raw",
    "refresh_ms": (100, 3600000, True),
    "backlight_timeout_ms": (1000, 86400000, True),
    "on_shutdown": "blank keep status",
}
# Which display each name picks.
NAMES = {"0": 0, "lcd": 0, "lcd0": 0, "/dev/lcd": 0, "1": 1, "lcd1": 1, "/dev/lcd1": 1,
         "kitchen": 1}
# A wiring, what then befalls it, the display, the setting that is changed, and the cure.
CURES = (
    ("gpio4-16x2", "", "7", "overflow", "doctor' says why"),
    ("gpio4-16x2", "", "/dev/null", "overflow", "'lcdctl -d /dev/null doctor' says more"),
    ("gpio4-16x2", "os.setuid(1000)", "0", "overflow",
     "run 'sudo adduser $USER gpio' and log in again"),
    ("bare-16x2", "", "0", "contrast", "trimmer, or wire one and add contrast_pwm to the overlay"),
    ("bare-16x2", "", "0", "backlight", "no backlight line; add pin_bl to the overlay"),
    ("i2c-16x2", "ask('unplug')", "0", "overflow",
     "does not answer; check its wiring, or run 'lcdctl doctor'"),
)


def lcdctl(*arguments):
    return subprocess.run(["lcdctl", *map(str, arguments)], capture_output=True, text=True)


def values_of(allowed):
    """Those that are taken, those that are not, and the words that a refusal has."""
    if isinstance(allowed, str):
        return allowed.split(), ["other"], [*allowed.split(), "other"]
    least, most, takes_0 = allowed
    beyond = [least - 1, most + 1, 1 << 32, 1 << 64]
    return [least, most] + [0] * takes_0, beyond, [f"{least} to {most}"]


@guest_test
def copies_of_the_settings_ranges_are_the_drivers():
    attach("dimmed-16x2")
    lcd = Display()
    assert set(SETTINGS) == {file.name for file in Path("/sys/class/misc/lcd").iterdir()
                             if file.is_file() and file.stat().st_mode & 0o200} - {"uevent"}
    for name, allowed in SETTINGS.items():
        good, bad, words = values_of(allowed)
        for value in good:
            assert not lcdctl("set", name, value).returncode and getattr(lcd, name) == value
        for value in good:
            setattr(lcd, name, value)
            assert lcdctl("set", name).stdout == f"{value}\n"
        for value in bad:
            with raises(OSError):
                Path("/sys/class/misc/lcd", name).write_text(str(value))
            for word in words:
                assert word in lcdctl("set", name, value).stderr
                with raises(ValueError, word):
                    setattr(lcd, name, value)
        assert name in lcdctl("set", "--help").stdout


@test
def copies_of_the_settings_words_in_the_completion_are_the_drivers():
    def completed(*words):
        return subprocess.check_output([
            "bash", "-c", '. "$0"; COMP_WORDS=(lcdctl "$@" ""); COMP_CWORD=$(($# + 1)); _lcdctl; '
            'echo "${COMPREPLY[@]}"', script, *words], text=True).split()

    script = Path(__file__).parents[2] / "userspace-tools/lcdctl/lcdctl.bash"
    assert completed("set") == list(SETTINGS)
    for name, allowed in SETTINGS.items():
        assert completed("set", name) == (allowed.split() if isinstance(allowed, str) else [])


@guest_test
def copies_of_the_displays_names_agree():
    attach("gpio4-16x2")
    attach("second-i2c")
    os.symlink("lcd1", "/dev/kitchen")
    for name, number in NAMES.items():
        ask("select", number)
        lcdctl("-d", name, "print", "C", name)
        check_glass(f"C {name}")
        Display(name).show(f"Python {name}")
        check_glass(f"Python {name}")
    os.remove("/dev/kitchen")


@guest_test
def copies_of_the_cures_agree():
    def meet_trouble():
        exec(trouble)
        value = "clip" if name == "overflow" else 50
        command = ["backlight"] if name == "backlight" else ["set", name]
        lcdctl("-d", which, "print", "news")
        assert cure in lcdctl("-d", which, *command, value).stderr, cure
        with raises(OSError, cure):
            lcd = Display(which)
            setattr(lcd, name, value)
            lcd.resync()

    for wiring, trouble, which, name, cure in CURES:
        attach(wiring)
        in_child(meet_trouble)
    ask("forgive")
