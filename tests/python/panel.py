# SPDX-License-Identifier: GPL-2.0-only
"""A harness, and the panel that its tests look at.

A @test runs here on the package's simulator. A @guest_test needs the kernel, and has the simulated
panel through probe.c.
"""

import json
import os
import subprocess
import sys
import time
import traceback
import warnings
from contextlib import contextmanager

IN_GUEST = os.path.exists("/dev/panel0")
_tests = {}

if IN_GUEST:
    _probe = subprocess.Popen(["probe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    wait = time.sleep

    def ask(command, argument=""):
        print(command, argument, file=_probe.stdin, flush=True)
        while (answer := _probe.stdout.readline()).startswith("#"):
            print(answer, end="")
        return json.loads(answer)
else:
    from simulated_panel import ask, wait


def attach(wiring):
    """In the place of any that panel 0 has."""
    if not wiring.startswith(("second-", "third-")):
        ask("select", 0)
        ask("detach")
    ask("attach", wiring)


def look(seconds=0.06):
    """What can be seen after so long, which is less than the glass keeps an unfinished row."""
    wait(seconds)
    return ask("look")


def as_text(sight):
    """ROM codes as they are, @ for a glyph and # for a cell that is off, with | between rows."""
    rows = ("".join("#" if cell is None else "@" if isinstance(cell, str) else chr(cell)
                    for cell in row).rstrip(" ") for row in sight["cells"])
    return "|".join(rows).rstrip("|")


def check_glass(wanted, seconds=0.06):
    shown = as_text(look(seconds))
    assert shown == wanted, f"the glass shows {shown!r}, not {wanted!r}"


def dots(*rows):
    return bytes(rows).ljust(8, b"\0").hex()


@contextmanager
def raises(kind, words=""):
    try:
        yield
    except kind as error:
        assert words in str(error), f"no {words!r} in {error!r}"
    else:
        raise AssertionError(f"no {kind} was raised")


def interrupt(call, line, intruder):
    """Runs `intruder` at that line of all that `call` runs. Returns False if there are fewer."""
    lines = 0

    def trace(frame, event, argument):
        nonlocal lines
        lines += event == "line"
        if event == "line" and lines == line:
            intruder()
        return trace

    sys.settrace(trace)
    try:
        call()
    finally:
        sys.settrace(None)
    return lines >= line


def in_child(function):
    """For what cannot be undone, such as giving up root."""
    sys.stdout.flush()
    if not (child := os.fork()):
        os._exit(not _passes(function))
    assert os.waitpid(child, 0)[1] == 0


def test(function):
    if not IN_GUEST:
        _tests[function.__name__] = function
    return function


def guest_test(function):
    if IN_GUEST:
        _tests[function.__name__] = function
    return function


def _passes(function):
    try:
        function()
        return True
    except Exception:
        print("".join(f"# {line}\n" for line in traceback.format_exc().splitlines()), end="",
              flush=True)
        return False


def main(words):
    warnings.simplefilter("error", UserWarning)
    warnings.simplefilter("error", RuntimeWarning)
    failed = False
    for name, function in _tests.items():
        if words and not any(word in f"{name} python/{function.__module__}.py" for word in words):
            continue
        passed = _passes(function)
        for panel in (2, 1, 0):
            ask("select", panel)
            ask("detach")
            passed &= ask("is_unbreached")
            ask("forgive")
        print("ok" if passed else "not ok", name + os.environ.get("SUFFIX", ""), flush=True)
        failed |= not passed
    sys.exit(failed)
