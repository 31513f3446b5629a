"""RPi.GPIO, and the modules of other boards that copy it. Pins keep the program's numbers."""
from __future__ import annotations

from typing import Any, Callable

from ..events import pin_name
from ..hardware import hardware

LOW, HIGH = 0, 1
OUT, IN = 0, 1
BOARD, BCM = 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
VERSION = "0.7.1"
RPI_REVISION = 3

_numbering: int | None = None


def _pins(channel: Any) -> list[str]:
    channels = channel if isinstance(channel, (list, tuple)) else [channel]
    return [pin_name(each) for each in channels]


def setmode(mode: int) -> None:
    global _numbering
    _numbering = mode


def getmode() -> int | None:
    return _numbering


def setwarnings(state: bool) -> None:
    pass


def cleanup(channel: Any = None) -> None:
    pass


def setup(channel: Any, direction: int, pull_up_down: int = PUD_OFF, initial: int = -1) -> None:
    for pin in _pins(channel):
        if direction == OUT:
            hardware.make_output(pin, None if initial == -1 else initial)
        else:
            hardware.make_input(pin, pull_up_down == PUD_UP)


def output(channel: Any, value: Any) -> None:
    pins = _pins(channel)
    levels = value if isinstance(value, (list, tuple)) else [value] * len(pins)
    for pin, level in zip(pins, levels):
        hardware.drive(pin, level)


def input(channel: int) -> int:
    return hardware.read(pin_name(channel))


def wait_for_edge(channel: int, edge: int, bouncetime: int = 0, timeout: int = -1) -> int:
    hardware.wait(pin_name(channel))
    return channel


def add_event_callback(channel: int, callback: Callable[[int], object]) -> None:
    hardware.watch(pin_name(channel), lambda: callback(channel))


def add_event_detect(
    channel: int, edge: int, callback: Callable[[int], object] | None = None, bouncetime: int = 0
) -> None:
    if callback:
        add_event_callback(channel, callback)


def remove_event_detect(channel: int) -> None:
    pass


def event_detected(channel: int) -> bool:
    pin = pin_name(channel)
    hardware.wait(pin)
    return hardware.named.get("busy", pin) == pin
