# SPDX-License-Identifier: GPL-2.0-only
"""python3 -m textlcd.simulator, in a pipe and in tmux."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from panel import test

COMMAND = [sys.executable, "-m", "textlcd.simulator"]
START = "import sys, time\nfrom textlcd import Display\nlcd = Display()\n"


def run(*arguments, script=None, stdin=""):
    with tempfile.TemporaryDirectory() as directory:
        Path(directory, "sub").mkdir()
        Path(directory, "sub/beside.py").write_text("WORD = 'beside'")
        Path(directory, "sub/script.py").write_text(START + (script or ""))
        result = subprocess.run([*COMMAND, *arguments], cwd=directory, input=stdin, text=True,
                                capture_output=True, timeout=60)
        result.files = sorted(os.listdir(directory))
        return result


@test
def simulator_command_prints_each_change_to_a_pipe_and_keeps_the_status():
    result = run("--size", "6x2", "--save", "end.png", "sub/script.py", "--size", "x", script="""
import beside, os
os.chdir("/")
assert __name__ == "__main__" and os.path.isfile(__file__) and sys.argv[0] == "sub/script.py"
lcd.show(beside.WORD, sys.argv[1])
print("between")
lcd.show(beside.WORD, sys.argv[1])
lcd.show("23°C")
sys.exit(7)""")
    assert result.stdout == "beside\n--size\n\nbetween\n23°C  \n      \n\n", result
    assert (result.returncode, result.files) == (7, ["end.png", "sub"])


@test
def simulator_command_scrolls_by_the_real_clock_and_waits_for_threads():
    result = run("--size", "4x1", "sub/script.py", script="""
import threading
def wait():
    while lcd.read() != ["cdef"]:
        time.sleep(0.01)
    sys.modules["__main__"].lcd.show("end")
lcd.scroll_step_ms = 20
lcd.show("abcdef")
threading.Thread(target=wait).start()""")
    assert result.stdout.startswith("abcd\n") and result.stdout.endswith("cdef\n\nend \n\n"), result


@test
def simulator_command_takes_standard_input_as_the_device_would():
    result = run("--size", "8x2", stdin="one\ntwo\n\033[1mżółw\033[m\n")
    assert result.stdout.endswith("two     \nżółw    \n\n") and not result.returncode, result
    result = run(stdin="x" * 2000)
    assert result.returncode == 1 and "1024 characters at most" in result.stderr, result


@test
def simulator_command_names_what_is_wrong():
    for words, arguments in (("like 20x4, not '20'", "--size 20"), ("1 to 4", "--size 4x20"),
                             ("rom must be a00,", "--rom a01"), ("No such file", "absent.py"),
                             ("Is a directory", "sub"), ("No such file", "--save no/x.png")):
        result = run(*arguments.split())
        assert result.returncode == 2 and words in result.stderr, result
    assert run("--size", "99x9", "--save", "x.png").files == ["sub"]
    result = run("sub/script.py", script="1 / 0")
    assert result.returncode == 1 and result.stderr.count("File") == 1, result
    assert '/sub/script.py", line 4' in result.stderr
    result = run("sub/script.py", script="def")
    assert result.returncode == 1 and "SyntaxError" in result.stderr, result


@contextmanager
def in_tmux(columns, rows, size, script):
    """Gives tmux's command, and a function that waits for a text and returns the screen."""
    def tmux(*arguments):
        return subprocess.check_output(["tmux", "-uS", "socket", "-f", "/dev/null", *arguments],
                                       cwd=directory, text=True, env=environment)

    def wait_for(text):
        for _ in range(1200):
            if text in (screen := tmux("capture-pane", "-p")):
                return screen
            time.sleep(0.05)
        raise AssertionError(f"no {text!r} in\n{screen}")

    environment = dict(os.environ)
    preload = environment.pop("LD_PRELOAD", "")
    with tempfile.TemporaryDirectory() as directory:
        Path(directory, "script.py").write_text(START + script)
        tmux("new-session", "-d", "-x", str(columns), "-y", str(rows), "sh", "-c", f"""
            trap : INT; modes=$(stty -g)
            LD_PRELOAD={preload} {" ".join(COMMAND)} --size {size} script.py
            echo "status $?, $([ "$modes" = "$(stty -g)" ] && echo same) modes"; exec cat""")
        try:
            yield tmux, wait_for
        finally:
            tmux("kill-server")


@test
def simulator_command_draws_above_the_scripts_output_in_any_terminal():
    script = "lcd.show('Hi'); print(*range(100), sep='\\n'); input()"
    for columns, rows, size, top in ((130, 40, "20x4", "▀" * 123), (80, 24, "20x4", "\u2800"),
                                     (130, 24, "20x4", "\u2800"), (80, 24, "40x4", "┌───")):
        with in_tmux(columns, rows, size, script) as (tmux, wait_for):
            wait_for("98\n99\n")
            screen = wait_for({"▀": "▀", "┌": "│Hi   ", "\u2800": "⡇"}[top[0]])
            assert screen.startswith(top), screen


@test
def simulator_command_has_buttons_and_puts_the_terminal_back():
    script = """
lcd.buttons
name = input("name? ")
print("ready", name)
for count, press in enumerate(lcd.buttons):
    print(press, end=",", flush=True)
    if count == 6:
        import os
        eval(dict(up="1 / 0", down="os.kill(os.getppid(), 15), time.sleep(60)", left="os._exit(3)",
                  right="os.kill(os.getpid(), 9)")[press])
"""
    for last, status in (("C-c", 130), ("Up", 1), ("Down", 143), ("Left", 3), ("Right", 137)):
        with in_tmux(80, 24, "16x2", script) as (tmux, wait_for):
            wait_for("name?")
            tmux("send-keys", "A nn", "Enter")
            wait_for("name? A nn\nready A nn")
            tmux("send-keys", "Up", "Down", "x", "Left", "Right", "Enter", "Space")
            wait_for("up,down,left,right,select,next,")
            assert tmux("display", "-p", "#{scroll_region_upper}") != "0\n"
            tmux("send-keys", last)
            wait_for(f"status {status}, same modes")
            assert tmux("display", "-p", "#{scroll_region_upper}") == "0\n"
