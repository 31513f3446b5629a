"""gpiozero's plain inputs and outputs, and its SPI."""
from __future__ import annotations

import inspect
from typing import Any

from ..events import pin_name
from ..hardware import hardware
from .spidev import SpiDev

_HANDLERS = ("when_pressed", "when_released", "when_activated", "when_deactivated")


class Device:
    pin_factory: object = None

    def __init__(self, pin: object, active_high: bool) -> None:
        self.pin = pin_name(pin)
        self.active_high = active_high
        self.closed = False

    @staticmethod
    def _default_pin_factory() -> None:
        """PaperTTY calls this to find out whether gpiozero works."""

    @property
    def is_active(self) -> bool:
        return bool(hardware.read(self.pin)) == self.active_high

    def close(self) -> None:
        self.closed = True

    def __enter__(self) -> Device:
        return self

    def __exit__(self, *problem: object) -> None:
        self.close()


class OutputDevice(Device):
    def __init__(
        self, pin: object, active_high: bool = True, initial_value: Any = False, **options: object
    ) -> None:
        super().__init__(pin, active_high)
        # Starting low is the default of every output, and no sign of a reset.
        starts_high = initial_value is not None and bool(initial_value) == active_high
        hardware.make_output(self.pin, starts_high or None)

    @property
    def value(self) -> int:
        return int(self.is_active)

    @value.setter
    def value(self, active: object) -> None:
        hardware.drive(self.pin, bool(active) == self.active_high)

    @property
    def is_lit(self) -> bool:
        return self.is_active

    def on(self) -> None:
        self.value = 1

    def off(self) -> None:
        self.value = 0

    def toggle(self) -> None:
        self.value = not self.value

    def blink(self, *timing: object, **options: object) -> None:
        pass


class InputDevice(Device):
    def __init__(
        self,
        pin: object,
        pull_up: bool | None = False,
        active_state: bool | None = None,
        **options: object,
    ) -> None:
        super().__init__(pin, bool(active_state) if pull_up is None else not pull_up)
        hardware.make_input(self.pin, bool(pull_up))

    @property
    def value(self) -> int:
        return int(self.is_active)

    def wait_for_active(self, timeout: float | None = None) -> bool:
        hardware.wait(self.pin)
        return True

    wait_for_inactive = wait_for_press = wait_for_release = wait_for_active

    def __setattr__(self, name: str, value: Any) -> None:
        if name in _HANDLERS and value:
            arguments = [self] if inspect.signature(value).parameters else []
            hardware.watch(self.pin, lambda: value(*arguments))
        super().__setattr__(name, value)


class Button(InputDevice):
    def __init__(self, pin: object, pull_up: bool | None = True, **options: Any) -> None:
        super().__init__(pin, pull_up, **options)

    @property
    def is_pressed(self) -> bool:
        return self.is_active


class _SPI(SpiDev):
    write, transfer, read = SpiDev.writebytes2, SpiDev.xfer3, SpiDev.readbytes


class SPIDevice:
    def __init__(self, port: int = 0, device: int = 0, **options: object) -> None:
        self._spi = _SPI(port, device)

    def close(self) -> None:
        self._spi.close()


LED = DigitalOutputDevice = OutputDevice
DigitalInputDevice = InputDevice
