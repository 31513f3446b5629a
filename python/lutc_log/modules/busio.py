"""CircuitPython's busio: SPI."""
from __future__ import annotations

from typing import Any

from ..events import pin_name
from ..hardware import hardware


class SPI:
    def __init__(self, clock: object, MOSI: object = None, MISO: object = None, **_: Any) -> None:
        self._bus = f"SPI({pin_name(clock)})"
        self.frequency = 100_000

    def configure(self, baudrate: int = 100_000, **options: object) -> None:
        self.frequency = baudrate

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def deinit(self) -> None:
        pass

    def __enter__(self) -> SPI:
        return self

    def __exit__(self, *problem: object) -> None:
        pass

    def write(self, buffer: Any, start: int = 0, end: int | None = None) -> None:
        hardware.send(self._bus, bytes(buffer[start:end]))

    def readinto(
        self, buffer: Any, start: int = 0, end: int | None = None, write_value: int = 0
    ) -> None:
        buffer[start:end] = hardware.receive(len(buffer[start:end]))

    def write_readinto(
        self,
        out_buffer: Any,
        in_buffer: Any,
        out_start: int = 0,
        out_end: int | None = None,
        in_start: int = 0,
        in_end: int | None = None,
    ) -> None:
        self.write(out_buffer, out_start, out_end)
        in_buffer[in_start:in_end] = bytes(len(in_buffer[in_start:in_end]))
