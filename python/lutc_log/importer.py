"""Answers imports with the pretended modules, ahead of any real ones that are installed."""
from __future__ import annotations

import importlib
import os
import site
import sys
import sysconfig
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Sequence

from . import dialect, findings
from .hardware import Hardware
from .stand_in import stand_ins_for

# From the name that a program imports to the file in modules/.
PRETENDED = {
    "spidev": "spidev",
    "RPi.GPIO": "rpi_gpio",
    "Jetson.GPIO": "rpi_gpio",
    "Hobot.GPIO": "rpi_gpio",
    "gpiozero": "gpiozero",
    "gpiod": "gpiod",
    "gpiod.line": "gpiod",
    "gpiodevice": "gpiodevice",
    "smbus": "smbus",
    "smbus2": "smbus",
    "machine": "machine",
    "umachine": "machine",
    "micropython": "micropython",
    "framebuf": "framebuf",
    "board": "board",
    "microcontroller.pin": "board",
    "busio": "busio",
    "bitbangio": "busio",
    "digitalio": "digitalio",
    "adafruit_bus_device.spi_device": "spi_device",
    "displayio": "displayio",
    "fourwire": "displayio",
    "epaperdisplay": "displayio",
}
# These hold only stand-ins. The real ones would drive the pins of a Raspberry Pi.
EMPTY = {"lgpio", "pigpio", "wiringpi", "periphery"} | {
    name.partition(".")[0] for name in PRETENDED
}
# The same, but a module of the program's own goes first.
EMPTY_IF_MISSING = set("rp2 esp esp32 network uctypes alarm supervisor terminalio pwmio".split())
# MicroPython also has each of these with a "u" before its name.
STANDARD = set(
    "array asyncio binascii collections errno hashlib heapq io json os random re select struct "
    "sys time".split()
)


def _is_public(name: str, value: object) -> bool:
    """`from machine import *` must not replace a program's own `clock` or `hardware`."""
    is_helper = isinstance(value, (ModuleType, Hardware))
    return name == "__getattr__" or not (name.startswith("_") or is_helper)


class _PretendedLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        if name in PRETENDED:
            source = importlib.import_module(f"{__package__}.modules.{PRETENDED[name]}")
            vars(module).update(
                (key, value) for key, value in vars(source).items() if _is_public(key, value)
            )
        vars(module).setdefault("__getattr__", stand_ins_for(name))
        for child in PRETENDED:
            if child.startswith(name + "."):
                importlib.import_module(child)


class _AliasLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(module.__name__[1:])


class _ProgramLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        dialect.execute(self.path, module)


class _Finder(MetaPathFinder):
    def __init__(self, home: Path) -> None:
        self._home = str(home)
        folders = [sysconfig.get_path("stdlib"), site.getusersitepackages()]
        folders += [*site.getsitepackages(), str(Path(__file__).parent)]
        self._not_the_programs = tuple(folder + os.sep for folder in folders)

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if self._is_pretended(name):
            return ModuleSpec(name, _PretendedLoader(), is_package=True)
        if name.startswith("u") and name[1:] in STANDARD:
            return ModuleSpec(name, _AliasLoader())
        if name in sys.builtin_module_names:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None and (name in EMPTY_IF_MISSING or name.partition(".")[0] in EMPTY):
            return ModuleSpec(name, _PretendedLoader(), is_package=True)
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        if spec.loader.path.startswith(self._not_the_programs):
            return None
        spec.loader = _ProgramLoader(name, spec.loader.path)
        return spec

    def _is_pretended(self, name: str) -> bool:
        if name not in PRETENDED and name not in EMPTY:
            return False
        own = None if "." in name else PathFinder.find_spec(name, [self._home])
        if own and own.origin:
            if name == "board":  # outside CircuitPython, a common name for a project's pins
                return False
            findings.note(f"the pretended {name} was used, and not {own.origin}")
        return True


def install(home: Path) -> None:
    """`home` is the program's folder."""
    for name in [*PRETENDED, *EMPTY]:
        sys.modules.pop(name, None)  # a sitecustomize.py may have loaded the real one
    sys.meta_path.insert(0, _Finder(home))
