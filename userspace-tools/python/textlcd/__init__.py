# SPDX-License-Identifier: GPL-2.0-only
"""HD44780 character displays, through the textlcd kernel driver.

    from textlcd import Display

    with Display() as lcd:
        lcd.show("Hello", "23°C")

textlcd.simulator runs programs with no display, textlcd.rplcd runs scripts that were written for
RPLCD, and textlcd.uapi has the driver's ioctls.
"""

# On a small Pi, to import typing, re or collections would take longer than all the rest. So these
# modules import them only for type checkers, which take any TYPE_CHECKING to be true. At run
# time the names have stand-ins, for typing.get_type_hints().
from ._big import big
from ._display import Display
from ._text import Field, bar

__all__ = ["Display", "Field", "bar", "big"]
