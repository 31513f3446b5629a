"""Runs a file that was written for MicroPython or CircuitPython as the board would."""
from __future__ import annotations
import __future__

import ast
import builtins
import gc
import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any

from .modules import micropython

MICROPYTHON_MODULES = {"machine", "framebuf", "utime", "ustruct", "uasyncio", "rp2"}
BOARD_MODULES = MICROPYTHON_MODULES | {"micropython", "board", "busio", "digitalio", "displayio"}

_imported: set[str] = set()  # by any of the program's files so far


class _AnyBytearray(type):
    def __instancecheck__(cls, instance: object) -> bool:
        return isinstance(instance, bytearray)


class _WrappingBytearray(bytearray, metaclass=_AnyBytearray):
    """MicroPython keeps the low byte of an item, so drivers write `bytearray([~byte])`."""

    def __init__(self, source: Any = b"", *encoding: str) -> None:
        if isinstance(source, str):
            source = source.encode(*encoding)
        elif isinstance(source, (list, tuple)) or hasattr(source, "__next__"):
            source = [item & 0xFF for item in source]
        super().__init__(source)

    def __setitem__(self, index: Any, value: Any) -> None:
        super().__setitem__(index, value & 0xFF if isinstance(value, int) else value)

    def __repr__(self) -> str:
        return repr(bytearray(self))

    def append(self, item: Any) -> None:
        super().append(item & 0xFF)


def _imports(tree: ast.Module) -> set[str]:
    names: set[str] = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            names.add(node.module)
    return names


def _share_constants(tree: ast.Module) -> None:
    """A board's compiler knows `NAME = const(1)` in the whole file, even from inside a class."""
    for owner in ast.walk(tree):
        for statement in owner.body if isinstance(owner, ast.ClassDef) else []:
            if not isinstance(statement, ast.Assign) or not isinstance(statement.value, ast.Call):
                continue
            target, call = statement.targets[0], statement.value
            if isinstance(target, ast.Name) and ast.unparse(call.func) == "const":
                also = ast.Subscript(
                    ast.Call(ast.Name("globals", ast.Load()), [], []),
                    ast.Constant(target.id),
                    ast.Store(),
                )
                statement.targets.append(also)
    ast.fix_missing_locations(tree)


def execute(path: str, module: ModuleType) -> None:
    """Always from the source: a cached copy may be from before the driver was patched."""
    tree = compile(Path(path).read_bytes(), path, "exec", ast.PyCF_ONLY_AST, dont_inherit=True)
    _imported.update(_imports(tree))
    flags = 0
    if _imported & BOARD_MODULES:
        # Boards do not evaluate annotations, which may name what was never imported.
        flags = __future__.annotations.compiler_flag
        _share_constants(tree)
    if _imported & MICROPYTHON_MODULES:
        vars(module)["bytearray"] = _WrappingBytearray
    exec(compile(tree, path, "exec", flags, dont_inherit=True), vars(module))


def _print_exception(problem: BaseException, file: Any = None) -> None:
    traceback.print_exception(type(problem), problem, problem.__traceback__, file=file)


def install() -> None:
    """Adds what a board has without an import, and its additions to standard modules."""
    vars(builtins).update(micropython.CASTS, const=micropython.const, micropython=micropython)
    vars(gc).update(mem_free=lambda: 200_000, mem_alloc=lambda: 0, threshold=lambda *amount: -1)
    vars(sys).update(print_exception=_print_exception)
