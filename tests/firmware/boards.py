"""Builds sketches with the Arduino tools and runs them on the simulated board."""
import os
import pathlib
import shutil

from harness import ROOT, Case

BOARD = os.environ.get("LUTC_BOARD", str(ROOT / "build/tests/board"))
ARDUINO = pathlib.Path("/usr/share/arduino/hardware")


class BoardCase(Case):
    def copy_example(self, name):
        shutil.copytree(ROOT / "runtime/examples" / name, self.folder / name)

    def build_sketch(self, name, board="uno"):
        """Builds against runtime/ as an Arduino library, and returns the ELF file."""
        shutil.copytree(ROOT / "runtime", self.folder / "libraries/lutc")
        (self.folder / "out").mkdir()
        # Debian's Arduino core needs DECIMAL_DIG, which its avr-gcc does not define for C++.
        done = self.run_tool(
            "arduino-builder",
            "-hardware",
            ARDUINO,
            "-hardware",
            "/usr/share/arduino-builder",
            "-tools",
            "/usr/bin",
            "-libraries",
            self.folder / "libraries",
            "-fqbn",
            f"arduino:avr:{board}",
            "-warnings",
            "all",
            "-prefs",
            "compiler.cpp.extra_flags=-DDECIMAL_DIG=9",
            "-build-path",
            self.folder / "out",
            self.folder / name / f"{name}.ino",
        )
        ours = [
            line
            for line in done.stderr.splitlines()
            if "warning:" in line and line.startswith(str(self.folder))
        ]
        self.assertEqual(ours, [])
        return self.folder / "out" / f"{name}.ino.elf"
