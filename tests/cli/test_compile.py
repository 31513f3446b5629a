"""The main job: outputs, files and the command line."""
import json
import os
import resource
import shutil

from harness import (
    MORE_CHIPS,
    PANEL_DOUBTS,
    BODY,
    CHIPS,
    GHOST,
    PANELS,
    ROOT,
    Case,
    parse_regs,
    script,
)

STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


class Header(Case):
    def test_the_main_command(self):
        shutil.copy(GHOST, self.folder)
        self.assertEqual(self.lutc("ghost_reduce.lua", "-o", "lut.h").stderr, "")
        self.assertEqual(self.read("lut.h"), (ROOT / "generated/ghost_reduce.h").read_text())

    def test_generated_headers_are_fresh(self):
        scripts = sorted((ROOT / "waveforms").glob("*.lua"))
        self.assertEqual(
            [path.stem for path in sorted((ROOT / "generated").glob("*.h"))],
            [path.stem for path in scripts],
        )
        for path in scripts:
            self.assertEqual(
                self.lutc(path, "-Werror").stdout,
                (ROOT / f"generated/{path.stem}.h").read_text(),
                "run make generated",
            )

    def test_it_is_clean_as_c99_and_cpp_alone_and_with_the_runtime(self):
        for panel in PANELS:
            self.lutc(GHOST, ROOT / "waveforms/seasons.lua", "--panel", panel, "-o", "lut.h")
            self.write(
                "both.c",
                '#include "epd_panel.h"\n#include "epd_bands.h"\n#include "lut.h"\n#include "lut.h"\n',
            )
            for name in ["lut.h", "both.c"]:
                self.run_tool(
                    "cc",
                    "-std=c99",
                    *STRICT,
                    "-I",
                    ROOT / "runtime",
                    "-x",
                    "c",
                    "-c",
                    name,
                    "-o",
                    "a.o",
                )
                self.run_tool(
                    "c++",
                    "-std=c++11",
                    *STRICT,
                    "-I",
                    ROOT / "runtime",
                    "-x",
                    "c++",
                    "-c",
                    name,
                    "-o",
                    "a.o",
                )

    def test_arrays_and_constants_hold_the_registers(self):
        self.lutc(self.write("w.lua", script()), "-o", "lut.h")
        self.write(
            "main.c",
            '#include "lut.h"\n#include <stdio.h>\nint main(void) {\n'
            'for (int i = 0; i < W_LUT_LENGTH; i++) printf("%02x", w_lut[i]);\n'
            'printf(" %d %d %d %d %d", W_FRAMES, W_WAVEFORM_MS, W_BUSY_MS, W_VCOM_CODE(-1210), W_VCOM_CODE(-9000));}',
        )
        self.run_tool("cc", "main.c", "-o", "main")
        self.assertEqual(
            self.run_tool("./main").stdout, self.regs("w.lua")[0x32].hex() + " 47 940 1175 48 120"
        )

    def test_a_default_vcom_is_called_one(self):
        self.assertIn("VCOM is a default", self.lutc(GHOST, "--panel", "ed029tc1").stdout)
        self.write("a.lua", script('panel = "ed029tc1", volts = { vcom = -1.2 }'))
        self.assertNotIn("VCOM is a default", self.lutc("a.lua").stdout)

    def test_several_waveforms_need_different_names(self):
        two = "return { waveform { name = '%s', chip = 'ssd1680', BODY }, waveform { name = '%s', chip = 'uc8179', BODY } }"
        header = self.lutc(self.write("a.lua", (two % ("a", "b")).replace("BODY", BODY))).stdout
        self.assertTrue("a_lut[153]" in header and "b_lut_kw[60]" in header)
        self.assertIn("--only", self.lutc("a.lua", "-o", "a.bin", status=2).stderr)
        self.rejects((two % ("a-b", "A b")).replace("BODY", BODY), "same name")


class Waveforms(Case):
    def test_ghost_reduce_is_quiet_and_balanced_on_every_panel(self):
        for panel, *_ in self.panel_rows():
            self.lutc("check", GHOST, "--panel", panel, "-Werror", PANEL_DOUBTS)
        for panel in PANELS:
            self.lutc("check", GHOST, "--panel", panel, "-Werror")
        for panel in PANELS:
            for write, shakes, shake in [(1, 0, 1), (7, 1, 9), (300, 5, 2), (15, 300, 1)]:
                found = self.report(
                    GHOST,
                    "--panel",
                    panel,
                    f"-Dwrite={write}",
                    f"-Dshakes={shakes}",
                    f"-Dshake={shake}",
                    command="check",
                )
                self.assertEqual(found["diagnostics"], [])
                self.assertEqual(
                    {row["net_vs"] for row in found["waveforms"][0]["rows"].values()}, {0}
                )

    def test_new_gives_a_starter_for_every_chip(self):
        for chip in CHIPS:
            for name in ["ghost_reduce", "full", "fast"] + (
                [] if chip == "ssd1608" else ["gray4", "red", "seasons"]
            ):
                with self.subTest(chip=chip, name=name):
                    starter = self.lutc("new", name, "--chip", chip).stdout
                    self.assertIn("Checked in simulation only", starter)
                    found = self.report(self.write("a.lua", starter), command="check")
                    warned = {
                        item["check"] for item in found["diagnostics"] if item["severity"] != "note"
                    }
                    self.assertEqual(warned, set() if chip.startswith("ssd") else {"vcom-default"})
                    self.assertEqual(found["waveforms"][0]["chip"], chip)
        self.assertIn(
            "has chip uc8151c",
            self.lutc("new", "--panel", "ed029tc1", "--chip", "ssd1680", status=2).stderr,
        )
        self.assertIn("already exists", self.lutc("new", "-o", "a.lua", status=2).stderr)


class Files(Case):
    def test_bin_is_the_tables_in_order(self):
        self.lutc(GHOST, "--panel", "waveshare-7in5b", "-o", "a.BIN")
        self.lutc(GHOST, "--panel", "waveshare-7in5b", "-o", "a.regs")
        regs = parse_regs(self.read("a.regs"))
        self.assertEqual([len(regs[code]) for code in range(0x20, 0x26)], [60, 42, 60, 60, 60, 42])
        self.assertEqual(
            (self.folder / "a.BIN").read_bytes(), b"".join(regs[code] for code in range(0x20, 0x26))
        )

    def test_failure_leaves_the_old_file_alone(self):
        self.write("lut.h", "old")
        self.lutc(
            self.write("a.lua", script(body="phase { frames = 50, all = VSH }")),
            "-o",
            "lut.h",
            "-MD",
            status=1,
        )
        full_disk = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
        self.assertIn(
            "cannot write lut.h",
            self.lutc(GHOST, "-o", "lut.h", "--force", status=2, preexec_fn=full_disk).stderr,
        )
        self.assertEqual(self.read("lut.h"), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.lua", "lut.h"])
        self.assertIn("No space", self.lutc(GHOST, "-o", "/dev/full", status=2).stderr)

    def test_an_input_is_never_overwritten(self):
        self.write("part.lua", "return phase { frames = 1 }")
        self.write("a.lua", script(body=BODY + 'require("part")'))
        os.symlink("a.lua", self.folder / "link.h")
        for output in ["a.lua", "./a.lua", "link.h", "part.lua"]:
            self.assertIn(
                "is an input", self.lutc("a.lua", "-f", "header", "-o", output, status=2).stderr
            )
        self.assertIn("require", self.read("a.lua"))

    def test_equal_output_is_not_rewritten_and_links_stay_links(self):
        self.write("real.h", "")
        os.symlink("real.h", self.folder / "lut.h")
        self.lutc(GHOST, "-o", "lut.h")
        inode = (self.folder / "real.h").stat().st_ino
        self.lutc(GHOST, "-o", "lut.h")
        self.assertTrue((self.folder / "lut.h").is_symlink())
        self.assertEqual((self.folder / "real.h").stat().st_ino, inode)

    def test_make_rebuilds_from_the_dependency_file(self):
        self.write("my parts/part.lua", "return phase { frames = 1 }")
        self.lutc(
            self.write("a.lua", script(body=BODY + 'require("part")')),
            "-I",
            "my parts",
            "-MD",
            "-o",
            "lut.h",
        )
        self.write("Makefile", "lut.h:\n\t@echo stale\n-include lut.d\n")
        self.assertNotIn("stale", self.run_tool("make").stdout)
        os.utime(
            self.folder / "my parts/part.lua", (0, (self.folder / "lut.h").stat().st_mtime + 1)
        )
        self.assertIn("stale", self.run_tool("make").stdout)


class CommandLine(Case):
    def test_help_version_and_lists(self):
        for command in "check show sim diff import tune calibrate play new list".split():
            self.assertIn(f"Usage: lutc {command}", self.lutc(command, "--help").stdout)
        version = json.loads((ROOT / "runtime/library.json").read_text())["version"]
        self.assertEqual(self.lutc("--version").stdout, f"lutc {version}\n")
        self.assertIn(f"version={version}\n", (ROOT / "runtime/library.properties").read_text())
        self.assertEqual(
            sorted(line.split()[0] for line in self.lutc("list", "chips").stdout.splitlines()),
            sorted(CHIPS + MORE_CHIPS),
        )
        self.assertIn("ghost_reduce", self.lutc("list", "waveforms").stdout)

    def test_bad_usage(self):
        for arguments, phrase in [
            ([], "Commands:"),
            (["--pannel", "x"], "did you mean '--panel'"),
            (["missing.lua"], "cannot read"),
            ([GHOST, "-o"], "needs a value"),
            ([GHOST, "-o", "a.txt"], "name one with -f"),
            (["chek", GHOST], "did you mean 'check'"),
            (["check"], "no input"),
            ([GHOST, "--bytes"], "show"),
            ([GHOST, "--allow", "nothing"], "no check"),
            (["list", "chip"], "did you mean 'chips'"),
        ]:
            self.assertIn(phrase, self.lutc(*arguments, status=2).stderr)

    def test_options_go_anywhere_and_input_may_be_piped(self):
        self.assertEqual(
            self.lutc("--chip=uc8179", "-fregs", GHOST).stdout,
            self.lutc(GHOST, "-f", "regs", "--chip", "uc8179").stdout,
        )
        self.assertIn("passes", self.lutc("check", "-", stdin=script()).stdout)
