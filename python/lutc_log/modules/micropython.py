"""MicroPython's micropython: constants, and the code emitters with viper's pointers."""
from __future__ import annotations

import functools
import inspect
from typing import Any, Callable, TypeVar

_Same = TypeVar("_Same")


class _Pointer:
    """Reads and writes a buffer in items of one size. A write keeps the bits that fit."""

    def __init__(self, item: Any, target: Any) -> None:
        raw = (target._items if isinstance(target, _Pointer) else memoryview(target)).cast("B")
        size = {"B": 1, "H": 2, "I": 4}[item]
        self._items: memoryview = raw[: len(raw) - len(raw) % size].cast(item)
        self._mask = (1 << 8 * size) - 1

    def __getitem__(self, index: int) -> int:
        return self._items[index]

    def __setitem__(self, index: int, value: int) -> None:
        self._items[index] = value & self._mask


CASTS: dict[str, Callable[[Any], object]] = {
    "ptr8": functools.partial(_Pointer, "B"),
    "ptr16": functools.partial(_Pointer, "H"),
    "ptr32": functools.partial(_Pointer, "I"),
    "uint": lambda value: int(value) & 0xFFFFFFFF,
}


def const(value: _Same) -> _Same:
    return value


native = bytecode = const


def viper(function: Callable[..., object]) -> Callable[..., object]:
    """Converts the arguments as their annotations say."""
    kinds = [item.annotation for item in inspect.signature(function).parameters.values()]
    casts = [CASTS.get(kind, const) if isinstance(kind, str) else kind for kind in kinds]
    casts = [cast if cast in CASTS.values() else const for cast in casts]

    @functools.wraps(function)
    def call(*arguments: object) -> object:
        converted = [cast(value) for cast, value in zip(casts, arguments)]
        return function(*converted, *arguments[len(casts) :])

    return call


def schedule(function: Callable[[object], object], argument: object) -> None:
    function(argument)


def alloc_emergency_exception_buf(size: int) -> None:
    pass
