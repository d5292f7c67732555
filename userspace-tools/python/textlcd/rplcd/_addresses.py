# SPDX-License-Identifier: GPL-2.0-only
"""Which display an I2C address means."""

from __future__ import annotations

import os

from .._device import names_in, path_of, read_if_there, simulators

_DISPLAYS, _I2C_DEVICES = "/sys/class/misc", "/sys/bus/i2c/devices"
USUAL_PORT = 1


def _in_order(paths: list[str]) -> list[str]:
    return sorted(paths, key=lambda path: (len(path), path))


def _port_of(display: str, address: int) -> int | None:
    """The bus on which the display, or the expander that its lines are on, has the address."""
    device = f"{_DISPLAYS}/{os.path.basename(display)}/device"
    expander = read_if_there(f"{device}/of_node/rs-gpios")[:4]
    for name in names_in(_I2C_DEVICES):
        client = f"{_I2C_DEVICES}/{name}"
        if name.endswith(f"-{address:04x}") and (
                os.path.realpath(client) == os.path.realpath(device) or
                expander and expander == read_if_there(f"{client}/of_node/phandle")):
            return int(name.split("-")[0])
    return None


def first_display() -> str:
    return (_in_order(list(simulators)) or [path_of(0)])[0]


def display_at(address: int, port: object) -> str | None:
    """While a simulator is open, no device is looked at."""
    ports: dict[str, int | None]
    if simulators:
        ports = {path: USUAL_PORT for path, simulator in list(simulators.items())
                 if simulator._address == address}
    else:
        ports = {f"/dev/{name}": _port_of(name, address) for name in names_in(_DISPLAYS)
                 if name.startswith("lcd")}
    found = _in_order([path for path in ports if ports[path] is not None])
    return next((path for path in found if ports[path] == port), found[0] if found else None)


def overlay_line(given: dict[str, object]) -> str:
    """For the display that CharLCD's arguments describe."""
    boards: dict[object, str] = {"MCP23008": ",board=adafruit-backpack",
                                 "MCP23017": ",board=adafruit-plate"}
    port = given.get("port", USUAL_PORT)
    return (f"dtoverlay=textlcd-i2c{boards.get(given.get('i2c_expander'), '')}"
            f",addr={given['address']:#x}{'' if port == USUAL_PORT else f',i2c-path=i2c{port}'}"
            f",display_width={given.get('cols', 20)},display_height={given.get('rows', 4)}")
