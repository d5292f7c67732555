# SPDX-License-Identifier: GPL-2.0-only
"""Runs a script on a simulated display, and draws the glass live.

With no script, standard input is what is written to /dev/lcd. In a terminal, the arrows, Enter and
space are the buttons, once the script asks for them.
"""

from __future__ import annotations

import argparse
import atexit
import os
import runpy
import signal
import sys
from types import ModuleType, TracebackType

from .. import uapi
from ._library import lock
from ._live import LiveSimulator, PipeSimulator, TerminalSimulator

_PROGRAM = "python3 -m textlcd.simulator"


def _size(text: str) -> tuple[int, int]:
    try:
        columns, rows = map(int, text.lower().split("x"))
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be like 20x4, not {text!r}") from None
    return columns, rows


def _start() -> tuple[LiveSimulator, argparse.Namespace]:
    parser = argparse.ArgumentParser(prog=_PROGRAM, description=__doc__)
    parser.add_argument("--size", type=_size, default="16x2", help="columns and rows (16x2)")
    parser.add_argument("--rom", metavar="NAME", default="a00", help="the panel's ROM (a00)")
    parser.add_argument("--save", metavar="PNG", help="at the end, save a picture of the glass")
    parser.add_argument("command", metavar="SCRIPT [ARG...]", nargs=argparse.REMAINDER,
                        help="a Python file, and its own arguments")
    options = parser.parse_args()
    if options.command[:1] == ["--"]:
        del options.command[0]

    try:
        if options.command:
            open(options.command[0], "rb").close()
        is_terminal = os.isatty(1) and os.environ.get("TERM") != "dumb"
        kind = TerminalSimulator if is_terminal else PipeSimulator
        simulator = kind(*options.size, rom=options.rom)
        if options.save is not None:
            # The script may change its directory.
            options.save = os.path.abspath(options.save)
            open(options.save, "ab").close()
        return simulator, options
    except (OSError, ValueError) as error:
        parser.error(str(error))


def _finish_at_exit(simulator: LiveSimulator, picture: str | None) -> None:
    """That is after the script's own threads and exit handlers, which may still draw."""
    process = os.getpid()

    def finish(*, is_final: bool = True) -> None:
        if os.getpid() != process:
            return
        with lock:
            simulator.put_back()
            try:
                if picture:
                    simulator.save(picture)
            except OSError as error:
                sys.stdout.flush()
                print(f"{_PROGRAM}: {error}", file=sys.stderr, flush=True)
                os._exit(2)
            if is_final:
                simulator.stop()

    def finish_and_obey(number: int, frame: object) -> None:
        with lock:
            finish(is_final=False)
            signal.signal(number, signal.SIG_DFL)
            signal.raise_signal(number)
            signal.signal(number, finish_and_obey)

    atexit.register(finish)
    for number in (signal.SIGTERM, signal.SIGTSTP):
        signal.signal(number, finish_and_obey)


def _print_from_script(kind: type[BaseException], error: BaseException,
                       frames: TracebackType | None) -> None:
    """Leaves out the frames of this module and of runpy, which come first."""
    while frames and any(frames.tb_frame.f_globals is ours for ours in (globals(), vars(runpy))):
        frames = frames.tb_next
    # With the module traceback, Python 3.13 would forget Ctrl-C, and exit with status 1.
    sys.__excepthook__(kind, error.with_traceback(frames), frames)


def _copy_input(simulator: LiveSimulator) -> None:
    device = simulator._open()
    while data := os.read(0, uapi.TEXTLCD_ATOMIC_WRITE):
        if device.write(data) < len(data):
            sys.exit(f"{_PROGRAM}: a row holds {uapi.TEXTLCD_MAX_ROW_LENGTH} characters at most")
    device.close()


def _run_script(command: list[str]) -> None:
    """As python3 does. runpy would leave __file__ relative, and end __main__ before its threads."""
    path = os.path.abspath(command[0])
    script = sys.modules["__main__"] = ModuleType("__main__")
    script.__file__ = path
    sys.argv, sys.path[0] = command, os.path.dirname(os.path.realpath(path))
    with open(path, "rb") as file:
        code = compile(file.read(), path, "exec", dont_inherit=True)
    exec(code, vars(script))


def main() -> None:
    simulator, options = _start()
    simulator.start()
    _finish_at_exit(simulator, options.save)
    sys.excepthook = _print_from_script
    if options.command:
        _run_script(options.command)
    else:
        _copy_input(simulator)


if __name__ == "__main__":
    main()
