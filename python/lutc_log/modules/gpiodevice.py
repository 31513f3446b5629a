"""gpiodevice, with which Pimoroni's libraries find the chip for gpiod."""
from __future__ import annotations

from .gpiod import Chip

friendly_errors = False


def find_chip_by_platform(*wanted: object, **options: object) -> Chip:
    return Chip("/dev/gpiochip0")


find_chip_by_label = find_chip_by_pins = find_chip_by_platform


def check_pins_available(chip: Chip, pins: object, fatal: bool = True) -> bool:
    return True
