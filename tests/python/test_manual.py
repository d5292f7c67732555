# SPDX-License-Identifier: GPL-2.0-only
"""The Python in the manual and the README, run as it is printed; and the example."""

import re
import subprocess
import threading
import time
from pathlib import Path

from panel import as_text, attach, check_glass, dots, guest_test, look
from test_buttons import single_button

PROJECT = Path("/project")

# By heading: the display, and a pattern for the glass that the example leaves.
EXAMPLES = {
    "textlcd": ("gpio4-16x2", r"CPU 47\.5\xdfC\|\xff{6}@"),
    "Python": ("gpio4-16x2", r"Hello\|23\.5\xdfC"),
    "Text": ("gpio4-20x4",
             r"@ The Dark Side 3:10\|Inside {10}21\xdfC\|Volume \xff{4}@\|    Stopped"),
    "Big digits": ("gpio4-20x4", r"@@\xff @\xff +\xff@@\xdfC\|.*\|.*\|Living room"),
    "Buttons": ("gpio4-16x2", r"That was next"),
    "The cursor": ("gpio4-16x2", r"Alarm\|07:30"),
    "Glyphs": ("gpio4-16x2", r"I @ Pi"),
    "The light and the settings": ("dimmed-16x2", r"Good night"),
    "Errors": ("gpio4-16x2", r"Hello"),
    "The ioctls": ("gpio4-16x2", r"abc"),
    "Moving from RPLCD": ("i2c-16x2", r"Hello\|world"),
}


def examples():
    for page in ("README.md", "Documentation/python.md"):
        for block in re.finditer(r"^(?:#+ (.*?)|```python\n(.*?)```|```.*?```)$",
                                 (PROJECT / page).read_text(), re.MULTILINE | re.DOTALL):
            if block[1]:
                heading = block[1]
            elif block[2]:
                yield heading, block[2]


@guest_test
def python_examples_in_the_manual_leave_what_they_say():
    assert [heading for heading, _ in examples()] == list(EXAMPLES)
    for heading, code in examples():
        wiring, pattern = EXAMPLES[heading]
        attach(wiring)
        with single_button(b"textlcd-button", 407) as report:
            pressing = threading.Timer(1, report, [1])
            pressing.start()
            exec(code, {})
            pressing.cancel()
        sight = look(0.3)
        assert re.fullmatch(pattern, as_text(sight)), (heading, as_text(sight))
        assert sight["cursor"] == ([1, 3, "blink"] if heading == "The cursor" else None)
        if heading == "The light and the settings":
            assert sight["contrast_duty"] == 40 and 0 < sight["light_duty"] < 100
            time.sleep(30)
            assert not look()["light_duty"]


@guest_test
def python_example_draws_the_same_battery_as_that_in_c():
    attach("gpio4-16x2")
    subprocess.run([PROJECT / "userspace-tools/examples/battery.py", "50"], check=True)
    check_glass("|            50%@")
    assert look()["cells"][1][15] == dots(14, 17, 17, 17, 31, 31, 31, 31)


@guest_test
def python_example_thermostat_runs_on_a_display_with_no_buttons():
    attach("i2c-16x2")
    with subprocess.Popen([PROJECT / "userspace-tools/examples/thermostat.py"]) as thermostat:
        check_glass("No sensor|Fan on", 5)
        assert thermostat.poll() is None
        thermostat.terminate()
