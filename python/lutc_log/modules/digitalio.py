"""CircuitPython's digitalio."""
from __future__ import annotations

import enum

from ..events import pin_name
from ..hardware import hardware

Direction = enum.Enum("Direction", "INPUT OUTPUT")
Pull = enum.Enum("Pull", "UP DOWN")
DriveMode = enum.Enum("DriveMode", "PUSH_PULL OPEN_DRAIN")


class DigitalInOut:
    def __init__(self, pin: object) -> None:
        self._pin = pin_name(pin)
        self._direction = Direction.INPUT
        self._pull: Pull | None = None
        self.drive_mode = DriveMode.PUSH_PULL

    def switch_to_output(self, value: object = False, drive_mode: object = None) -> None:
        self._direction = Direction.OUTPUT
        hardware.make_output(self._pin, value or None)

    def switch_to_input(self, pull: Pull | None = None) -> None:
        self._direction, self._pull = Direction.INPUT, pull
        hardware.make_input(self._pin, pull is Pull.UP)

    @property
    def direction(self) -> Direction:
        return self._direction

    @direction.setter
    def direction(self, direction: Direction) -> None:
        if direction is Direction.OUTPUT:
            self.switch_to_output()
        else:
            self.switch_to_input()

    @property
    def pull(self) -> Pull | None:
        return self._pull

    @pull.setter
    def pull(self, pull: Pull | None) -> None:
        self.switch_to_input(pull)

    @property
    def value(self) -> bool:
        return bool(hardware.read(self._pin))

    @value.setter
    def value(self, level: object) -> None:
        hardware.drive(self._pin, level)

    def deinit(self) -> None:
        pass

    def __enter__(self) -> DigitalInOut:
        return self

    def __exit__(self, *problem: object) -> None:
        pass
