"""spidev, for Linux."""
from __future__ import annotations

import operator
from typing import Any, Iterator, List, Sequence

from ..hardware import hardware

_LONGEST_LIST = 4096


def _low_bytes(values: Sequence[int]) -> bytes:
    """The real module casts each item to a byte, and drivers count on it to send `~byte`."""
    return bytes(operator.index(value) & 0xFF for value in values)


class _Answer(List[int]):
    """What came back during a write. Most drivers never look."""

    def __getitem__(self, index: Any) -> Any:
        hardware.report_answer()
        return super().__getitem__(index)

    def __iter__(self) -> Iterator[int]:
        hardware.report_answer()
        return super().__iter__()


class SpiDev:
    def __init__(self, bus: int | None = None, client: int = 0) -> None:
        self.max_speed_hz = 500_000
        self.mode = 0
        self.bits_per_word = 8
        self.cshigh = self.no_cs = self.lsbfirst = self.threewire = self.loop = False
        self._bus = None if bus is None else f"spidev{bus}.{client}"

    def open(self, bus: int, device: int) -> None:
        self._bus = f"spidev{bus}.{device}"

    def open_path(self, path: str) -> None:
        self._bus = path.rpartition("/")[2]

    def close(self) -> None:
        self._bus = None

    def __enter__(self) -> SpiDev:
        return self

    def __exit__(self, *problem: object) -> None:
        self.close()

    def _send(self, data: bytes) -> None:
        if self._bus is None:
            raise OSError(9, "Bad file descriptor")
        hardware.send(self._bus, data)

    def writebytes(self, values: Sequence[int]) -> None:
        if len(values) > _LONGEST_LIST:
            raise OverflowError(f"Argument list size exceeds {_LONGEST_LIST} bytes.")
        self._send(_low_bytes(values))

    def writebytes2(self, values: Any) -> None:
        try:
            data = bytes(memoryview(values))
        except TypeError:
            data = _low_bytes(values)
        self._send(data)

    def xfer(self, values: Sequence[int], *timing: int) -> list[int]:
        self.writebytes(values)
        return _Answer(bytes(len(values)))

    xfer2 = xfer

    def xfer3(self, values: Sequence[int], *timing: int) -> list[int]:
        self._send(_low_bytes(values))
        return _Answer(bytes(len(values)))

    def readbytes(self, count: int) -> list[int]:
        return list(hardware.receive(count))
