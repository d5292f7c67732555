# SPDX-License-Identifier: GPL-2.0-only
"""lcd.buttons, on the kernel's input devices."""

import fcntl
import os
import select
import struct
import threading
import time
from contextlib import contextmanager

from panel import ask, attach, guest_test, in_child, raises
from textlcd import Display

UI_SET_EVBIT, UI_SET_KEYBIT = 0x40045564, 0x40045565
UI_DEV_SETUP, UI_DEV_CREATE = 0x405c5503, 0x5501
EV_KEY, BTN_DPAD_UP = 1, 544


@contextmanager
def single_button(name, code):
    """The guest has no gpio-keys. Gives a function that reports the key's value."""
    with open("/dev/uinput", "wb", buffering=0) as device:
        fcntl.ioctl(device, UI_SET_EVBIT, EV_KEY)
        fcntl.ioctl(device, UI_SET_KEYBIT, code)
        fcntl.ioctl(device, UI_DEV_SETUP, struct.pack("8x80s4x", name))
        fcntl.ioctl(device, UI_DEV_CREATE)
        yield lambda value: device.write(struct.pack("16xHHi24x", EV_KEY, code, value))


@guest_test
def python_buttons_of_the_plate_have_their_names_and_wake_select_only_for_a_press():
    ask("attach_plate")
    ask("select", 2)
    ask("add", "plate-keys")
    ask("select", 0)
    with single_button(b"textlcd-button", BTN_DPAD_UP) as report, Display() as lcd:
        assert lcd.buttons.get(0.1) is None
        for line, name in enumerate(("select", "right", "down", "up", "left")):
            ask("hold_keys", 1 << line)
            assert select.select([lcd.buttons], [], [], 1)[0] and lcd.buttons.get() == name
            ask("hold_keys", 0)
            assert not select.select([lcd.buttons], [], [], 0.2)[0]
        for value in (1, 2, 0) * 100:
            report(value)
            time.sleep(0.001)
        assert list(iter(lambda: lcd.buttons.get(0), None)) == ["next"] * 100
    time.sleep(0.1)
    assert threading.active_count() == 1


@guest_test
def python_buttons_say_when_they_are_absent_forbidden_or_gone():
    def as_stranger():
        os.setuid(1000)
        with raises(PermissionError, "adduser $USER gpio"):
            lcd.buttons

    attach("gpio4-16x2")
    lcd = Display()
    with single_button(b"a keyboard", 30), raises(OSError, "add pin_button"):
        lcd.buttons
    with single_button(b"textlcd-button", 407):
        in_child(as_stranger)
        buttons = lcd.buttons
    with raises(OSError, "the buttons have gone"):
        buttons.get()
