"""Makes the desktop pass for a Raspberry Pi, where a driver asks before it picks its modules."""
from __future__ import annotations

import builtins
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

from . import findings

MODEL = "Raspberry Pi 4 Model B Rev 1.4"
FILES = {
    "/proc/cpuinfo": f"processor\t: 0\nHardware\t: BCM2835\nRevision\t: c03114\nModel\t: {MODEL}\n",
    "/proc/device-tree/model": MODEL + "\0",
    "/sys/firmware/devicetree/base/model": MODEL + "\0",
    "/sys/bus/platform/drivers/gpiomem-bcm2835": "",
}
DEVICES = re.compile(r"/dev/(spidev|gpio|mem$|i2c)|/sys/class/gpio")
LIBRARIES = re.compile(r"DEV_Config|sysfs_|wiringPi|bcm2835|gpio")


def _notice_real_hardware(event: str, details: tuple[Any, ...]) -> None:
    if event == "open" and isinstance(details[0], str) and DEVICES.match(details[0]):
        findings.warn(f"the program opens {details[0]} itself, which is not pretended")
    elif event == "ctypes.dlopen" and LIBRARIES.search(os.path.basename(str(details[0]))):
        findings.warn(f"the program loads {details[0]}, which is not pretended or logged")


def install(folder: Path) -> None:
    copies = {path: str(folder / f"system{index}") for index, path in enumerate(FILES)}
    for path, copy in copies.items():
        Path(copy).write_text(FILES[path])
    real_open, real_exists, real_start = builtins.open, os.path.exists, subprocess.Popen.__init__

    def moved(path: Any) -> Any:
        return copies.get(path, path) if isinstance(path, str) else path

    def start(self: Any, args: Any, *more: Any, **options: Any) -> None:
        # Waveshare's epdconfig.py runs "cat /proc/cpuinfo | grep Raspberry".
        if isinstance(args, str):
            for path, copy in copies.items():
                args = args.replace(path, shlex.quote(copy))
        elif isinstance(args, (list, tuple)):
            args = [moved(word) for word in args]
        real_start(self, args, *more, **options)

    vars(builtins)["open"] = lambda file, *more, **options: real_open(moved(file), *more, **options)
    vars(os.path)["exists"] = lambda path: real_exists(moved(path))
    setattr(subprocess.Popen, "__init__", start)
    sys.addaudithook(_notice_real_hardware)
