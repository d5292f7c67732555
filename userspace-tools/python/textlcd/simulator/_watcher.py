# SPDX-License-Identifier: GPL-2.0-only
"""A parent process that puts the terminal back, even after os._exit() or a fatal signal."""

import os
import signal
import termios
from contextlib import suppress

END_SCROLL_REGION = b"\0337\033[r\0338"

_STDOUT = 1
# The terminal sends these to the child too.
_TYPED = (signal.SIGINT, signal.SIGQUIT, signal.SIGTSTP)
_PASSED_ON = (signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1, signal.SIGUSR2)


def go_on_in_a_watched_child() -> None:
    """Only the child returns. The parent stops when it stops, and ends as it ends."""
    modes = termios.tcgetattr(_STDOUT)
    if not (child := os.fork()):
        return

    for typed in _TYPED:
        signal.signal(typed, signal.SIG_IGN)
    for number in _PASSED_ON:
        signal.signal(number, lambda caught, frame: os.kill(child, caught))
    while os.WIFSTOPPED(status := os.waitpid(child, os.WUNTRACED)[1]):
        signal.raise_signal(signal.SIGSTOP)

    with suppress(OSError, termios.error):
        os.write(_STDOUT, END_SCROLL_REGION)
        if termios.tcgetattr(_STDOUT) != modes and os.tcgetpgrp(_STDOUT) == os.getpgrp():
            termios.tcsetattr(_STDOUT, termios.TCSAFLUSH, modes)
    if os.WIFSIGNALED(status):
        # SIGKILL has no handler to take away.
        with suppress(OSError):
            signal.signal(os.WTERMSIG(status), signal.SIG_DFL)
        signal.raise_signal(os.WTERMSIG(status))
    os._exit(os.WEXITSTATUS(status))
