# SPDX-License-Identifier: GPL-2.0-only
"""For RPLCD.gpio. One class serves every wiring."""

from .lcd import CharLCD

__all__ = ["CharLCD"]
