# SPDX-License-Identifier: GPL-2.0-only
"""big(), which must draw as lcdctl big does."""

import subprocess

from panel import attach, guest_test, look, raises, test
from textlcd import Display, big

TEXTS = ("0123456789", "-7.5°C 1", "17:27pm", "a\tb8%°")


@guest_test
def python_big_draws_as_lcdctl_does_at_every_height_and_width():
    attach("gpio4-40x4")
    lcd = Display()
    for height in (2, 3, 4):
        for width in range(1, 41):
            for text in TEXTS:
                lcd.show()
                refused = subprocess.run(["lcdctl", "big", f"-H{height}", f"-w{width}", "--", text],
                                         stderr=subprocess.DEVNULL).returncode
                if refused:
                    with raises(ValueError, f"and there are {width}"):
                        big(text, height=height, width=width)
                    continue
                wanted = look(0)["cells"]
                lcd.show(*big(text, height=height, width=width))
                lcd.sync()
                assert look(0)["cells"] == wanted, (text, height, width)


@test
def python_big_is_as_wide_as_it_needs_or_is_told_and_refuses_the_rest():
    assert big("1°") == ["⚊█ °", "‗█‗ "] and big("") == ["", ""]
    assert [len(row) for row in big("12", height=3, width=20)] == [20] * 3
    assert big("\033") == [" ", "?"]
    for kind, words, call in ((ValueError, "2 to 4", "big('1', height=1)"),
                              (ValueError, "one line", "big('1\\n2')"),
                              (ValueError, "needs 6 columns", "big('12', width=5)"),
                              (ValueError, "there are 1024", "big('1' * 10 ** 7)"),
                              (TypeError, "a string", "big(21.5)")):
        with raises(kind, words):
            exec(call, {"big": big})
