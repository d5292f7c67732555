# SPDX-License-Identifier: GPL-2.0-only
"""For RPLCD.i2c. One class serves every wiring."""

from .lcd import CharLCD

__all__ = ["CharLCD"]
