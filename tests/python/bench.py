# SPDX-License-Identifier: GPL-2.0-only
"""Times both classes of the package against a C program, and prints a table for make bench."""

import subprocess
import sys
import time
from statistics import mean

from panel import as_text, ask, attach, look
from textlcd import Display
from textlcd.rplcd import CharLCD

FRAMES = 20
# In ms, for a call at 4 ns an instruction.
MOST_BLOCKED = 3
LONGEST_START = 60
START = """
import time
start = time.monotonic()
from textlcd import Display
Display().show("Hello", "23°C")
print(1000 * (time.monotonic() - start))
"""


def every_cell(frame):
    return ["".join(chr(ord("A") + (frame + 7 * row + column) % 26) for column in range(20))
            for row in range(4)]


def one_digit(frame):
    rows = every_cell(0)
    return [*rows[:2], f"{rows[2][:8]}{frame % 10}{rows[2][9:]}", rows[3]]


def timed(draw):
    """Makes `draw` return when it began and ended, as the probe's own write does."""
    def run(rows):
        start = time.monotonic_ns()
        draw(rows)
        return start, time.monotonic_ns()
    return run


def measure(draw, workload):
    """The mean times, in ms, until the glass has changed and until the call returns."""
    times = []
    for frame in range(FRAMES + 1):
        ask("mark")
        start, returned = draw(workload(frame))
        sight = look(0.4)
        assert as_text(sight) == "|".join(workload(frame)) and not ask("flickered")
        times.append((sight["changed_at"] - start, returned - start))
    return [mean(column) / 1e6 for column in zip(*times[1:])]


def draw_as_for_rplcd(lcd, workload):
    def draw(rows):
        if workload is one_digit:
            lcd.clear()
        lcd.write_string("".join(rows))
    return timed(draw)


def main():
    attach("i2c-20x4")
    display, lcd = Display(), CharLCD()
    display.refresh_ms = 0
    holds = True
    print("\n### Python, on a 20x4 backpack at 100 kHz and 4 ns an instruction\n")
    print("| frame | from | to the glass, ms | against C | the call blocks, ms |")
    print("|---|---|--:|--:|--:|")
    for title, workload in (("every cell", every_cell), ("cleared, and one digit", one_digit)):
        in_c = None
        for name, draw in (("C", lambda rows: ask("write", "\f" + "|".join(rows))),
                           ("`Display`", timed(lambda rows: display.show(*rows))),
                           ("`CharLCD`", draw_as_for_rplcd(lcd, workload))):
            lcd.clear()
            look(0.4)
            to_glass, blocked = measure(draw, workload)
            in_c = in_c or to_glass
            print(f"| {title} | {name} | {to_glass:.2f} | {to_glass / in_c:.2f} | {blocked:.2f} |")
            holds &= blocked <= MOST_BLOCKED

    start = float(subprocess.check_output([sys.executable, "-c", START]))
    assert as_text(look(0.4)) == "Hello|23\xdfC"
    print(f"\nTo import the package and show a screen takes {start:.1f} ms, "
          f"of {LONGEST_START} at most.")
    holds &= start <= LONGEST_START
    if not holds:
        print("\nA figure is beyond its floor.")
    sys.exit(not (holds and ask("is_unbreached")))


if __name__ == "__main__":
    main()
