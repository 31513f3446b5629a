"""CircuitPython's board, with a pin of every name."""
from __future__ import annotations

from ..stand_in import StandIn
from . import busio

board_id = "lutc"


def SPI() -> busio.SPI:
    return busio.SPI("SCK")


def __getattr__(name: str) -> object:
    if name.startswith("_"):
        raise AttributeError(name)
    is_pin = name.isupper() and not name.endswith(("I2C", "UART", "DISPLAY"))
    return name if is_pin else StandIn(f"board.{name}")
