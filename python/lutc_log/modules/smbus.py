"""smbus and smbus2: an I2C bus on which nothing answers, as with a board that has no EEPROM."""
from __future__ import annotations

from typing import Callable, NoReturn

from .. import findings

_NO_ANSWER = 121  # EREMOTEIO, which only Linux has


def _transact(*arguments: object, **options: object) -> NoReturn:
    findings.warn(
        "the program used I2C, where nothing answers",
        "if it looks for the panel's type in an EEPROM, name the type in the program",
    )
    raise OSError(_NO_ANSWER, "Remote I/O error")


class SMBus:
    def __init__(self, bus: object = None, force: bool = False) -> None:
        pass

    def open(self, bus: object) -> None:
        pass

    def close(self) -> None:
        pass

    def __enter__(self) -> SMBus:
        return self

    def __exit__(self, *problem: object) -> None:
        pass

    def __getattr__(self, name: str) -> Callable[..., NoReturn]:
        if name.startswith(("read_", "write_", "i2c_")) or name.endswith("process_call"):
            return _transact
        raise AttributeError(f"'SMBus' object has no attribute '{name}'")
