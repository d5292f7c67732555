# SPDX-License-Identifier: GPL-2.0-only
"""Runs a script that was written for RPLCD 1.4. In its imports, write textlcd.rplcd for RPLCD:

    from textlcd.rplcd.i2c import CharLCD       # was: from RPLCD.i2c import CharLCD

    lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
    lcd.write_string("Hello\\r\\nworld")

With no `as`, `import RPLCD` or `import RPLCD.i2c` becomes `import textlcd.rplcd as RPLCD`.
"""

from . import gpio as gpio, i2c as i2c, pigpio as pigpio  # noqa: F401
from .contextmanagers import cleared, cursor
from .lcd import CharLCD, LCDConfig as LCDConfig  # noqa: F401

# That of the RPLCD whose place this takes.
__version__ = "1.4.0"
# Not the modules: one of them would hide a script's own pigpio.
__all__ = ["CharLCD", "cleared", "cursor"]
