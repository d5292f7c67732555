# SPDX-License-Identifier: GPL-2.0-only
"""The sysfs attributes, as properties. The driver judges their values."""

from __future__ import annotations

import errno

from . import uapi
from ._device import Device
from ._text import need_string, whole_number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Generic, TypeVar, overload

    Value = TypeVar("Value", int, str)
else:
    Value, Generic = None, {None: object}

_LIGHT_ON, _LIGHT_OFF = "\033[L+", "\033[L-"


class Setting(Generic[Value]):
    """An attribute that can be set. `allowed` is its documentation, and part of its errors."""

    def __init__(self, kind: type[Value], allowed: str) -> None:
        self._kind: type[Value] = kind
        self._allowed = self.__doc__ = allowed

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def _device_of(self, display: Settings) -> Device:
        if self._name == "contrast":
            display._device.need(uapi.TEXTLCD_HAS_CONTRAST, "there is no contrast PWM; turn the "
                                 "trimmer, or wire one and add contrast_pwm to the overlay")
        return display._device

    if TYPE_CHECKING:
        @overload
        def __get__(self, display: None, owner: type) -> Setting[Value]: ...

        @overload
        def __get__(self, display: Settings, owner: type) -> Value: ...

    def __get__(self, display: Settings | None, owner: type) -> Setting[Value] | Value:
        if display is None:
            return self
        return self._kind(self._device_of(display).attribute(self._name))

    def __set__(self, display: Settings, value: Value) -> None:
        refusal = ValueError(f"{self._name} must be {self._allowed}, not {value!r}")
        try:
            if self._kind is str:
                checked: object = need_string(self._name, value)
            else:
                checked = whole_number(self._name, value, 0, 1 << 32)  # type: ignore[arg-type]
        except ValueError:
            raise refusal from None
        # The driver would read only as far as a NUL.
        if isinstance(value, str) and not value.isprintable():
            raise refusal
        try:
            self._device_of(display).attribute(self._name, checked)
        except OSError as error:
            raise refusal if error.errno == errno.EINVAL else error from None


class Settings:
    """The part of Display that is in /sys."""

    __slots__ = ("_device", "_keeps_light_off")
    _device: Device
    _keeps_light_off: bool

    contrast = Setting(int, "0 to 100")
    scroll_step_ms = Setting(int, "0, or 20 to 60000")
    scroll_pause_ms = Setting(int, "0 to 60000")
    overflow = Setting(str, "scroll, wrap, words or clip")
    dialect = Setting(str, "native or charlcd")
    rom = Setting(str, "a00, a02, cyrillic, st7066-0b, ks0073, st7032 or raw")
    refresh_ms = Setting(int, "0, or 100 to 3600000")
    backlight_timeout_ms = Setting(int, "0, or 1000 to 86400000")
    on_shutdown = Setting(str, "blank, keep or status")

    @property
    def status(self) -> str:
        """"ok", or "unreachable" if the last update failed."""
        return self._device.attribute("status")

    @property
    def asleep(self) -> bool:
        """Whether backlight_timeout_ms has put the light out."""
        return self._device.attribute("asleep") == "1"

    def _need_light(self) -> None:
        self._device.need(uapi.TEXTLCD_HAS_BACKLIGHT,
                          "there is no backlight line; add pin_bl to the overlay")

    def _light_levels(self, name: str) -> list[int]:
        return [int(level) for level in self._device.attribute(name, of_light=True).split()]

    @property
    def backlight(self) -> int:
        """0 to 100. True switches the light on at its last level, and False off."""
        self._need_light()
        (level,), (most,) = self._light_levels("brightness"), self._light_levels("max_brightness")
        return level and max((100 * level + most // 2) // most, 1)

    @backlight.setter
    def backlight(self, value: int) -> None:
        percent = value if isinstance(value, bool) else whole_number("backlight", value, 0, 100)
        self._need_light()
        can_dim = self._device.info().features & uapi.TEXTLCD_HAS_DIMMER
        if percent and percent is not True and can_dim:
            most, = self._light_levels("max_brightness")
            # Rounded up, so that only 0 is off.
            self._device.attribute("brightness", (percent * most + 99) // 100, of_light=True)
        else:
            self._device.send(_LIGHT_ON if percent else _LIGHT_OFF)
        self._keeps_light_off = not percent

    def _most_of_a_colour(self) -> int:
        self._device.need(uapi.TEXTLCD_HAS_COLOUR, "the backlight has one colour, or is not wired")
        return self._light_levels("max_brightness")[0]

    @property
    def colour(self) -> tuple[int, int, int]:
        """The backlight's red, green and blue, each 0 to 255.

        Black switches the light off. Another colour switches it on, unless this object's
        `backlight` has switched it off.
        """
        most = self._most_of_a_colour()
        red, green, blue = (min(level * 255 // most, 255)
                            for level in self._light_levels("multi_intensity"))
        return red, green, blue

    @colour.setter
    def colour(self, value: tuple[int, int, int]) -> None:
        if not isinstance(value, (tuple, list)) or len(value) != 3:
            raise TypeError(f"colour must be (red, green, blue), not {value!r}")
        levels = [whole_number("a colour's level", level, 0, 255) for level in value]
        most = self._most_of_a_colour()
        # Black is not kept as the colour, or to switch the light on would give no light.
        if not any(levels):
            self._device.send(_LIGHT_OFF)
            return
        # Where each is only on or off, the hue is what can be kept: dark red is red.
        scaled = ((level * most + 127) // 255 if most > 1 else int(2 * level > max(levels))
                  for level in levels)
        self._device.attribute("multi_intensity", " ".join(map(str, scaled)), of_light=True)
        if not self._keeps_light_off:
            self._device.send(_LIGHT_ON)
