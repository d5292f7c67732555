# SPDX-License-Identifier: GPL-2.0-only
"""Usage: lines.py RELEASE SCRATCH

Fails unless every overlay line in a release's tests and manual gives the same
device tree with today's overlays, in SCRATCH, as it did with the release's own.
The one intended difference is in the codes of the plate's keys.
"""

import re
import subprocess
import sys
from pathlib import Path

import firmware
from describe import changes
from fdt import unflatten

RELEASE, SCRATCH = Path(sys.argv[1]), Path(sys.argv[2])
BOARD = SCRATCH / "board.dtb"
SOURCES = [RELEASE / "tests/overlays/lines.txt", *RELEASE.glob("Documentation/*.md")]
# Up to 1.5.0 these were a keyboard's, and so the console got them.
PLATE_CODES = {"select": 314, "up": 544, "down": 545, "left": 546, "right": 547}

paragraphs = [lines for source in SOURCES for paragraph in source.read_text().split("\n\n")
              if (lines := re.findall(r"^ *(dtoverlay=textlcd\S*)", paragraph, re.MULTILINE))]
assert len(paragraphs) > 30, "the release's lines were not found"

for lines in paragraphs:
    then = subprocess.check_output(
        [sys.executable, "-BE", str(RELEASE / "tests/overlays/firmware.py"), str(BOARD),
         str(RELEASE / "build/overlays"), *lines])
    expected = unflatten(then)
    for path, node in expected.walk():
        if key := re.fullmatch(r"/textlcd-keys@\w+/key-(\w+)", path):
            node.properties["linux,code"] = PLATE_CODES[key[1]].to_bytes(4, "big")
    differences = changes(expected, firmware.boot(BOARD, SCRATCH, lines))
    assert not differences, "\n".join(lines + differences)
