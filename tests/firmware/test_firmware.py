"""The runtime in real toolchains, and in firmware under simavr."""
import json
import os

from boards import BOARD, BoardCase
from harness import FAST, GHOST, ROOT
from PIL import Image, ImageChops

STRICT = [
    "-Os",
    "-Wall",
    "-Wextra",
    "-Wconversion",
    "-pedantic",
    "-Werror",
    "-ffreestanding",
    "-fno-exceptions",
]
TOOLCHAINS = {
    "arm-none-eabi": ["-mcpu=cortex-m0plus", "-mthumb"],
    "riscv64-unknown-elf": ["-march=rv32ec", "-mabi=ilp32e"],
    "avr": ["-mmcu=atmega328p"],
}


class Toolchains(BoardCase):
    def test_it_builds_freestanding_as_c_and_cpp_and_needs_no_library(self):
        for prefix, flags in TOOLCHAINS.items():
            for language, standard in [("c", "-std=c99"), ("c++", "-std=c++11")]:
                for name in ["epd_lut", "epd_panel", "epd_bands", "epd_paint"]:
                    with self.subTest(prefix=prefix, language=language, name=name):
                        self.run_tool(
                            f"{prefix}-gcc",
                            *flags,
                            *STRICT,
                            standard,
                            "-x",
                            language,
                            "-c",
                            ROOT / f"runtime/{name}.c",
                            "-o",
                            "a.o",
                        )
                        symbols = [
                            line.split()[-2:]
                            for line in self.run_tool(f"{prefix}-nm", "a.o").stdout.splitlines()
                        ]
                        self.assertEqual(
                            [
                                s
                                for kind, s in symbols
                                if kind in "bBdDC" or (kind == "U" and s[:5] != "lutc_")
                            ],
                            [],
                        )
                        self.assertEqual(
                            [s for kind, s in symbols if kind == "T" and not s.startswith("lutc_")],
                            [],
                        )

    def avr(self, *includes, status=0):
        """Builds a program that plays the last header, and returns the compiler's result."""
        self.lutc(GHOST, "-o", "early.h")
        self.lutc(FAST, "-o", "late.h")
        self.write(
            "a.c",
            "".join(f'#include "{name}"\n' for name in includes)
            + "const void *used = &fast_waveform;\n",
        )
        return self.run_tool(
            "avr-gcc",
            "-mmcu=atmega328p",
            "-Os",
            "-Werror",
            "-I",
            ROOT / "runtime",
            "-c",
            "a.c",
            status=status,
        )

    def test_on_avr_an_earlier_header_leaves_later_steps_in_flash(self):
        for early in ["early.h", ROOT / "tests/released/uc.h"]:
            for runtime in ["lutc.h", "epd_panel.h"]:
                self.avr(early, runtime, "late.h")
                table = self.run_tool("avr-objdump", "-t", "a.o").stdout.splitlines()
                self.assertEqual(
                    {line.split()[3] for line in table if " fast_" in line}, {".progmem.data"}
                )

    def test_a_header_before_the_runtime_stops_the_build_and_says_why(self):
        self.assertIn(
            "needs_lutc_h_included_before_this_header",
            self.avr("late.h", "lutc.h", status=1).stderr,
        )


class Checkerboard(BoardCase):
    def check(self, panel, width, height, table):
        self.copy_example("Checkerboard")
        self.lutc(GHOST, "--panel", panel, "-o", "Checkerboard/lut.h")
        firmware = self.build_sketch("Checkerboard")
        seen = json.loads(self.run_tool(BOARD, firmware, panel).stdout)
        self.assertTrue(
            seen.pop("image")
            == "".join("wk"[(x // 16 + y // 16) % 2] for y in range(height) for x in range(width))
        )
        self.assertEqual(
            seen,
            {
                "printed": "0",
                "refreshes": 1,
                "powered": 0,
                "asleep": 1,
                "fault": "",
                "table": self.regs(GHOST, "--panel", panel)[table].hex(" "),
            },
        )
        symbols = self.run_tool("avr-nm", "-C", firmware).stdout.splitlines()
        self.assertEqual(
            {line.split()[1] for line in symbols if "ghost_reduce" in line},
            {"t"},
            "tables must stay in flash",
        )

    def test_ssd_panel(self):
        self.check("depg0290bns800", 128, 296, 0x32)

    def test_800_by_480_uc_panel_in_2_kb_of_ram(self):
        self.check("waveshare-7in5b", 800, 480, 0x22)


class Photo(BoardCase):
    def check(self, panel):
        """The image that the bus traffic gives is the preview."""
        self.copy_example("Photo")
        Image.open(ROOT / "docs/grays.png").convert("RGB").save(self.folder / "photo.jpg")
        self.lutc("new", "grays", "--panel", panel, "-o", "grays.lua")
        self.lutc("grays.lua", "-o", "Photo/lut.h")
        self.lutc(
            "image",
            "photo.jpg",
            "--for",
            "grays.lua",
            "-o",
            "Photo/photo.h",
            "--preview",
            "preview.png",
        )
        done = self.run_tool(
            BOARD, self.build_sketch("Photo"), panel, env={**os.environ, "PREDICTION": "seen.png"}
        )
        seen = json.loads(done.stdout)
        self.assertEqual(
            [seen[key] for key in ["printed", "refreshes", "powered", "asleep", "fault"]],
            ["0", 6, 0, 1, ""],
        )
        preview, predicted = (
            Image.open(self.folder / name) for name in ["preview.png", "seen.png"]
        )
        self.assertGreater(len(preview.getcolors()), 6)
        self.assertIsNone(ImageChops.difference(preview, predicted).getbbox())

    def test_ssd_panel(self):
        self.check("depg0290bns800")

    def test_uc_panel(self):
        self.check("ed029tc1")

    def test_a_width_that_is_not_whole_bytes(self):
        self.check("waveshare-2in13-v3")
