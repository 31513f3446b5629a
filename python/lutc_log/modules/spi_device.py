"""adafruit_bus_device.spi_device, which is part of CircuitPython's firmware."""
from __future__ import annotations

from .busio import SPI
from .digitalio import DigitalInOut


class SPIDevice:
    def __init__(
        self,
        spi: SPI,
        chip_select: DigitalInOut | None = None,
        cs_active_value: bool = False,
        **timing: object,
    ) -> None:
        self.spi, self.chip_select, self.cs_active_value = spi, chip_select, cs_active_value
        if chip_select:
            chip_select.switch_to_output(not cs_active_value)

    def __enter__(self) -> SPI:
        if self.chip_select:
            self.chip_select.value = self.cs_active_value
        return self.spi

    def __exit__(self, *problem: object) -> None:
        if self.chip_select:
            self.chip_select.value = not self.cs_active_value
