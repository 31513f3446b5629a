"""MicroPython's machine: pins, SPI and sleep."""
from __future__ import annotations

from typing import Any, Callable

from .. import clock
from ..events import pin_name
from ..hardware import hardware

PWRON_RESET, HARD_RESET, WDT_RESET, DEEPSLEEP_RESET, SOFT_RESET = range(1, 6)


class _PinNames:
    def __getattr__(self, name: str) -> Pin:
        return Pin(name)


class Pin:
    IN, OUT, OPEN_DRAIN, ALT = range(4)
    OUT_PP = OUT
    PULL_NONE, PULL_UP, PULL_DOWN, PULL_HOLD = None, 1, 2, 4
    IRQ_FALLING, IRQ_RISING = 4, 8
    board = cpu = _PinNames()

    def __init__(self, id: object, *settings: Any, **options: Any) -> None:
        self._pin: str = id._pin if isinstance(id, Pin) else pin_name(id)
        self.init(*settings, **options)

    def init(self, mode: int = -1, pull: int | None = -1, value: object = None, **_: Any) -> None:
        if mode == Pin.IN:
            hardware.make_input(self._pin, pull == Pin.PULL_UP)
        elif mode in (Pin.OUT, Pin.OPEN_DRAIN) or value is not None:
            hardware.make_output(self._pin, value)

    def value(self, level: object = None) -> int | None:
        if level is None:
            return hardware.read(self._pin)
        hardware.drive(self._pin, level)
        return None

    __call__ = value

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    high, low = on, off

    def toggle(self) -> None:
        self.value(not self.value())

    def irq(self, handler: Callable[[Pin], object] | None = None, *_: Any, **options: Any) -> None:
        if handler is not None:
            call = handler
            hardware.watch(self._pin, lambda: call(self))

    def __repr__(self) -> str:
        return f"Pin({self._pin})"


class Signal(Pin):
    def __init__(self, pin: object, *settings: Any, invert: bool = False, **options: Any) -> None:
        super().__init__(pin, *settings, **options)
        self._invert = invert

    def value(self, level: object = None) -> int | None:
        if level is None:
            return hardware.read(self._pin) ^ self._invert
        return super().value(bool(level) != self._invert)

    __call__ = value


class SPI:
    MSB, LSB = 0, 1
    MASTER = CONTROLLER = 0

    def __init__(self, id: object = 0, *settings: object, **options: object) -> None:
        self._bus = f"SPI({id})"

    def init(self, *settings: object, **options: object) -> None:
        pass

    def deinit(self) -> None:
        pass

    def write(self, data: Any) -> None:
        hardware.send(
            self._bus, data.encode() if isinstance(data, str) else bytes(memoryview(data))
        )

    def read(self, count: int, write: int = 0) -> bytes:
        return hardware.receive(count)

    def readinto(self, buffer: Any, write: int = 0) -> None:
        buffer[:] = hardware.receive(len(buffer))

    def write_readinto(self, data: Any, buffer: Any) -> None:
        self.write(data)
        buffer[:] = bytes(len(buffer))


class SoftSPI(SPI):
    def __init__(self, *settings: object, sck: object = None, **options: object) -> None:
        self._bus = f"SoftSPI(sck={sck})"


def freq(*hertz: int) -> int | None:
    return None if hertz else 125_000_000


def idle() -> None:
    clock.sleep(0.001)


def lightsleep(time_ms: int = 0) -> None:
    clock.sleep(time_ms / 1000)


def deepsleep(time_ms: int = 0) -> None:
    clock.halt("machine.deepsleep()")


def reset() -> None:
    clock.halt("machine.reset()")


def soft_reset() -> None:
    clock.halt("machine.soft_reset()")


def reset_cause() -> int:
    return PWRON_RESET


def disable_irq() -> int:
    return 0


def enable_irq(state: int = 0) -> None:
    pass
