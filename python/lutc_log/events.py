"""What is recorded while the program runs, before it is known which pin does what."""
from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Union


@dataclass
class Transfer:
    """Writes in a row to one bus, during which the same pins were high."""

    bus: str
    high: frozenset[str]
    data: bytearray
    writes: int = 1


@dataclass(frozen=True)
class Pulse:
    """An output was driven low and then high, with nothing sent in between."""

    pin: str


@dataclass(frozen=True)
class Poll:
    """An input was read, or waited for."""

    pin: str


Event = Union[Transfer, Pulse, Poll]


def pin_name(pin: object) -> str:
    """One name for a pin, however it is spelt: 25, "GPIO25" and board.D25 are all "25"."""
    spelt = str(pin).upper()
    numbered = re.fullmatch(r"(?:GPIO|GP|BCM|IO|D)?0*(\d+)", spelt)
    return numbered[1] if numbered else spelt


def listed(pins: set[str] | list[str]) -> str:
    return ", ".join(sorted(pins, key=lambda pin: (len(pin), pin)))
