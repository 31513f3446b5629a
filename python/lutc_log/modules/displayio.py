"""CircuitPython's displayio, fourwire and epaperdisplay.

Here the firmware is the driver, and the program only gives it sequences. So this file sends what
the firmware would: a reset, the start sequence, the planes, the refresh and the stop sequence.
"""
from __future__ import annotations

from typing import Any

from .. import clock, findings
from ..events import pin_name
from ..hardware import hardware
from .busio import SPI

_HAS_DELAY = 0x80


def release_displays() -> None:
    pass


class FourWire:
    def __init__(
        self, spi_bus: SPI, command: object, chip_select: object, reset: object = None, **_: object
    ) -> None:
        self._spi, self._dc, self._cs = spi_bus, pin_name(command), pin_name(chip_select)
        self._reset = None if reset is None else pin_name(reset)
        hardware.named.setdefault("dc", self._dc)
        hardware.make_output(self._dc)
        hardware.make_output(self._cs, 1)
        self.reset()

    def reset(self) -> None:
        if self._reset:
            hardware.named.setdefault("reset", self._reset)
            hardware.drive(self._reset, 0)
            hardware.drive(self._reset, 1)

    def send(self, command: int, data: Any = b"", toggle_every_byte: bool = False) -> None:
        hardware.drive(self._cs, 0)
        hardware.drive(self._dc, 0)
        self._spi.write(bytes([command]))
        hardware.drive(self._dc, 1)
        self._spi.write(data)
        hardware.drive(self._cs, 1)


class EPaperDisplay:
    busy = False
    time_to_refresh = 0.0

    def __init__(
        self, display_bus: FourWire, start_sequence: Any, stop_sequence: Any, **options: Any
    ) -> None:
        self.bus = display_bus
        self.width, self.height = options["width"], options["height"]
        self.rotation = options.get("rotation", 0)
        self.root_group: object = None
        self.__start, self.__stop, self.__options = start_sequence, stop_sequence, options

    def show(self, group: object) -> None:
        self.root_group = group

    def update_refresh_mode(self, start_sequence: Any, seconds_per_frame: float = 180) -> None:
        self.__start = start_sequence

    def refresh(self) -> None:
        findings.warn(
            "lutc stood in for displayio's firmware, and the images in the log are blank",
            "the sequences are the program's, and the commands for the RAM window are left out",
        )
        self.bus.reset()
        self.__play(self.__start)
        self.__write_planes()
        command = self.__options["refresh_display_command"]
        if isinstance(command, int):
            self.bus.send(command)
            self.__wait()
        else:
            self.__play(command)
        self.__play(self.__stop)

    def __wait(self) -> None:
        if self.__options.get("busy_pin") is not None:
            hardware.wait(pin_name(self.__options["busy_pin"]))

    def __write_planes(self) -> None:
        options = self.__options
        columns, rows = self.width, self.height
        if self.rotation % 180:
            columns, rows = rows, columns
        for plane in "black", "color":
            command = options.get(f"write_{plane}_ram_command")
            is_set = plane == "black" or bool(options.get("grayscale"))  # in a white pixel
            byte = 0xFF if is_set != bool(options.get(f"{plane}_bits_inverted")) else 0
            if command is not None:
                self.bus.send(command, bytes([byte]) * (-(-columns // 8) * rows))

    def __play(self, sequence: Any) -> None:
        """Each entry is a command, a length with a flag, the data and, if flagged, a delay."""
        entries = iter(bytes(sequence))
        try:
            for command in entries:
                flagged = next(entries)
                length = flagged & ~_HAS_DELAY
                if self.__options.get("two_byte_sequence_length"):
                    length = length << 8 | next(entries)
                self.bus.send(command, bytes([next(entries) for _ in range(length)]))
                if flagged & _HAS_DELAY:
                    clock.sleep(next(entries) / 1000)
                self.__wait()
        except StopIteration:
            raise ValueError(f"the sequence ends inside command {command:#04x}") from None
