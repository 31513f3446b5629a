"""Takes the place of whatever a pretended module lacks, and reports how it was used."""
from __future__ import annotations

import operator
from types import FunctionType, MethodType
from typing import Any, Callable, Iterator

from . import findings

ARITHMETIC = "add sub mul truediv floordiv mod pow lshift rshift and or xor".split()
COMPARISONS = "lt le gt ge eq ne".split()


class StandIn:
    """A call does nothing, which is a note. A value is 0 and data is lost: those are warnings."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, name: str) -> StandIn:
        if name.startswith("_"):
            raise AttributeError(name)
        return StandIn(f"{self._name}.{name}")

    def __call__(self, *arguments: object, **options: object) -> StandIn:
        given = [*arguments, *options.values()]
        if any(isinstance(item, (bytes, bytearray, memoryview, list)) for item in given):
            findings.warn(f"{self._name} is not pretended, so the data given to it is not logged")
        elif any(isinstance(item, (FunctionType, MethodType)) for item in given):
            findings.warn(f"{self._name} is not pretended, so the function given to it never runs")
        elif "()" not in self._name:
            findings.note(f"{self._name} is not pretended, and did nothing")
        return StandIn(self._name + "()")

    def _zero(self) -> int:
        findings.warn(
            f"{self._name} is not pretended, and the program took its value to be 0",
            "if it goes by that value, it may send something else to a panel",
        )
        return 0

    def __index__(self) -> int:
        return self._zero()

    def __bool__(self) -> bool:
        return bool(self._zero())

    def __str__(self) -> str:
        return str(self._zero())

    def __format__(self, form: str) -> str:
        return format(self._zero(), form)

    def __repr__(self) -> str:
        return f"<{self._name}, which lutc does not pretend>"

    def __hash__(self) -> int:
        return hash(self._name)

    def __iter__(self) -> Iterator[int]:
        return iter(range(self._zero()))

    def __getitem__(self, key: object) -> StandIn:
        return StandIn(self._name + "[]")

    def __setitem__(self, key: object, value: object) -> None:
        pass

    def __enter__(self) -> StandIn:
        return self

    def __exit__(self, *problem: object) -> None:
        pass


def _add_operator(name: str) -> None:
    apply = getattr(operator, f"__{name}__")
    setattr(StandIn, f"__{name}__", lambda self, other: apply(self._zero(), other))
    if name in ARITHMETIC:
        setattr(StandIn, f"__r{name}__", lambda self, other: apply(other, self._zero()))


for _name in ARITHMETIC + COMPARISONS:
    _add_operator(_name)


def stand_ins_for(module: str) -> Callable[[str], Any]:
    """A `__getattr__` for the module of that name."""
    return StandIn(module).__getattr__
