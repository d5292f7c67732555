# SPDX-License-Identifier: GPL-2.0-only
"""Usage: main.py [WORD...]"""

import importlib
import sys
from pathlib import Path

import panel

for suite in sorted(Path(__file__).parent.glob("test_*.py")):
    importlib.import_module(suite.stem)
panel.main(sys.argv[1:])
