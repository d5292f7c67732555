# SPDX-License-Identifier: GPL-2.0-only
"""Asks lcdctl doctor --config about a boot partition. SCRATCH has lcdctl."""

import re
import subprocess
import tempfile
from pathlib import Path

from harness import SCRATCH


def run(path: Path) -> tuple[int, str]:
    result = subprocess.run([SCRATCH / "lcdctl", "doctor", "--config", path], timeout=60, text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="ascii")
    assert result.stdout.replace("\n", "").isprintable(), result.stdout
    assert result.returncode in (0, 1, 2) and "Sanitizer" not in result.stdout, result.stdout
    assert (result.returncode == 1) == ("PROBLEM" in result.stdout), result.stdout
    return result.returncode, result.stdout.replace(f"{path.parent}/", "")


def doctor(config: str | bytes, files: dict[str, bytes] | None = None) -> tuple[int, str]:
    """The exit status and the words, for a boot partition with this config.txt and these files."""
    with tempfile.TemporaryDirectory(dir=SCRATCH) as name:
        saved = {"config.txt": config.encode() if isinstance(config, str) else config}
        saved |= files or {}
        for file, contents in saved.items():
            (Path(name) / file).parent.mkdir(parents=True, exist_ok=True)
            (Path(name) / file).write_bytes(contents)
        result = run(Path(name) / "config.txt")
        assert all((Path(name) / file).read_bytes() == saved[file] for file in saved)
        return result


def check(config: str, *wanted: str, files: dict[str, bytes] | None = None) -> str:
    """Each finding is given as its kind, its line's number and some of its words."""
    _, said = doctor(config, files)
    found = re.findall(r"^(PROBLEM|Note): +\S+, line (\d+): (.*\n.*)", said, re.MULTILINE)
    assert len(found) == len(wanted), f"{config}\n{said}"
    for (kind, number, words), finding in zip(found, wanted):
        start, _, part = finding.partition(": ")
        assert start == f"{kind} {number}" and part in words, f"{config}\n{said}"
    return said


def pasted(said: str) -> list[str]:
    return re.findall(r"^dt(?:overlay|param)=.*", said, re.MULTILINE)
