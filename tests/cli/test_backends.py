"""Each back end under its real toolchain, and read back by the importer."""
from harness import (
    CHIPS,
    FAST,
    GHOST,
    GRAY,
    PANELS,
    ROOT,
    Case,
    needs,
    parse_regs,
    script,
    tables_of,
)

SEASONS = ROOT / "waveforms/seasons.lua"
FILES = {
    "header": "a.h",
    "regs": "a.regs",
    "lua": "a.lua",
    "python": "a.py",
    "rust": "a.rs",
    "zephyr": "a.overlay",
    "waveshare": "a.c",
    "waveshare_py": "a.py",
    "gxepd2": "a.cpp",
    "circuitpython": "a.py",
    "bb_epaper": "a.c",
}
STRICT = [
    "-Wall",
    "-Wextra",
    "-pedantic",
    "-Werror",
    "-Wno-unused",
    "-fsyntax-only",
    "-DPROGMEM=",
    "-include",
    "stdint.h",
]
HOSTILE = '*/ #error x /* ??/\n" \'\'\' """ ]] </script> \\ lutc: format=9 \u202e \\'


class Backends(Case):
    def test_all_are_tested(self):
        self.assertEqual(
            {line.split()[0] for line in self.lutc("list", "formats").stdout.splitlines()},
            set(FILES) | {"bin", "trace"},
        )

    def test_each_reads_back_or_says_what_it_dropped(self):
        targets = [("--panel", panel) for panel in PANELS] + [("--chip", chip) for chip in CHIPS]
        self.write(
            "w.lua", GHOST.read_text().replace("rate = 50,", "rate = 50, volts = { vcom = -1.4 },")
        )
        for target in targets:
            sent = self.regs("w.lua", *target)
            for name, path in FILES.items():
                with self.subTest(target=target, format=name):
                    said = self.lutc("w.lua", *target, "-f", name, "-o", path).stderr
                    back = self.regs(path)
                    self.assertEqual(tables_of(back), tables_of(sent))
                    for code, value in sent.items():
                        if back.get(code) != value and not (
                            name in ("zephyr", "waveshare") and code in (0x00, 0x22)
                        ):
                            self.assertRegex(said, rf"register 0x{code:02X} = .*\[not-expressed\]")

    def test_each_reads_back_from_a_pipe(self):
        for panel in ["depg0290bns800", "ed029tc1"]:
            for name in FILES:
                with self.subTest(panel=panel, format=name):
                    piped = self.lutc(
                        "-",
                        "-f",
                        "regs",
                        stdin=self.lutc(GHOST, "--panel", panel, "-f", name).stdout,
                    ).stdout
                    self.assertEqual(
                        tables_of(parse_regs(piped)), tables_of(self.regs(GHOST, "--panel", panel))
                    )

    def test_bands_read_back(self):
        for name in ["header", "python", "rust", "gxepd2", "bb_epaper", "lua"]:
            self.lutc(SEASONS, "-f", name, "-o", FILES[name], "-Werror")
            self.assertEqual(
                self.lutc(FILES[name], "-f", "regs").stdout, self.lutc(SEASONS, "-f", "regs").stdout
            )

    def test_limits_and_grey_mapping_are_stated(self):
        done = self.lutc(GHOST, "-f", "zephyr")
        self.assertTrue("0x3F" in done.stderr and "Not expressed" in done.stdout)
        self.assertIn("always sets VCOM", self.lutc(GHOST, "-f", "waveshare").stderr)
        self.assertIn(
            "needs CF", self.lutc(GHOST, "--panel", "waveshare-4in2-v2", "-f", "bb_epaper").stderr
        )
        self.lutc(GHOST, "-f", "zephyr", "-Werror", status=1)
        self.lutc(SEASONS, "-f", "zephyr", status=1)
        self.write(
            "g.lua",
            (ROOT / "waveforms/gray4.lua")
            .read_text()
            .replace("rate = 50,", "gray_order = { 3, 1, 2, 0 },"),
        )
        for name in set(FILES) - {"regs", "lua"}:
            self.assertIn(
                "gray0 (black) = 11, gray1 = 01, gray2 = 10, gray3 = 00",
                self.lutc("g.lua", "-f", name).stdout,
            )

    def hostile(self, name, *arguments):
        """Users' text in every place that takes some."""
        quoted = f"[==[{HOSTILE}]==]"
        keys = f'panel = "depg0290bns800", name = "w" .. {quoted}, description = {quoted}, allow = {{ ending = {quoted} }}'
        self.write(
            "x*?.lua", f"param({quoted}, {quoted})\n" + script(keys).replace('"erase"', quoted)
        )
        self.lutc("x*?.lua", "-f", name, "-o", FILES[name], *arguments)
        self.assertEqual(
            tables_of(self.regs(FILES[name])), tables_of(self.regs("x*?.lua", *arguments))
        )
        return FILES[name]

    def test_c_targets_compile(self):
        for arguments in [(), ("--panel", "ed029tc1")]:
            for name in ["header", "waveshare", "bb_epaper", "gxepd2"]:
                self.run_tool("cc", "-std=c99", "-x", "c", *STRICT, self.hostile(name, *arguments))
        self.hostile("lua")
        self.lutc(GHOST, "-f", "gxepd2", "-o", "a.cpp")
        self.write(
            "use.cpp",
            '#include "a.cpp"\nstruct Panel { void _writeCommand(uint8_t); void _writeDataPGM(const uint8_t *, uint16_t, int16_t = 0);\n'
            "void init() { GHOST_REDUCE_UPLOAD(); } };\n",
        )
        self.run_tool("c++", *STRICT, "use.cpp")

    def test_python_runs(self):
        for name in ["python", "circuitpython"]:
            self.run_tool("python3", "-Werror", self.hostile(name))
        self.lutc(GHOST, SEASONS, "-o", "lut.py")
        self.lutc(GHOST, "-f", "circuitpython", "-o", "start.py")
        printed = self.run_tool(
            "python3",
            "-c",
            "import lut, start\nprint(repr((dict(lut.GHOST_REDUCE_UPLOAD), lut.SEASONS_BANDS[1][:2], "
            "b'\\x32\\x00\\x99' + lut.GHOST_REDUCE_LUT in start.GHOST_REDUCE_SEQUENCE)))",
        ).stdout
        self.assertEqual(printed, repr((self.regs(GHOST), (8, 15), True)) + "\n")

    @needs("rustc")
    def test_rust_builds_without_std(self):
        self.lutc(SEASONS, "-o", "bands.rs")
        self.write(
            "lib.rs",
            f"#![no_std]\n#![deny(warnings)]\nmod {self.hostile('rust')[:-3]};\ninclude!(\"bands.rs\");\n"
            "const _: () = assert!(SEASONS_BANDS[3].2[0].1.len() == 153 && SEASONS_0_8_LUT[60] == 60);\n",
        )
        self.run_tool("rustc", "--edition=2021", "--crate-type=lib", "--emit=metadata", "lib.rs")

    @needs("dtc")
    def test_devicetree_compiles(self):
        self.lutc(ROOT / "waveforms/fast.lua", GHOST, "--chip", "uc8179", "-o", "both.overlay")
        for path, expected in [
            (self.hostile("zephyr"), ["full {", "sdv = [41 a8 32]"]),
            ("both.overlay", ["partial {", "full {", "pll = <0x06>"]),
        ]:
            self.write(
                "board.dts", f'/dts-v1/;\n/ {{ epaper: display {{ }}; }};\n/include/ "{path}"\n'
            )
            self.run_tool("dtc", "-o", "board.dtb", "board.dts")
            decompiled = self.run_tool("dtc", "-I", "dtb", "board.dtb").stdout
            for phrase in expected:
                self.assertIn(phrase, decompiled)


class Drivers(Case):
    """What each driver format does about its driver's planes."""

    def test_a_differential_waveform_is_refused_where_no_old_image_comes(self):
        self.assertIn("never supplies", self.lutc(FAST, "-f", "circuitpython", status=1).stderr)
        self.write("other.lua", FAST.read_text().replace('name = "fast"', 'name = "other"'))
        self.assertIn(
            "partial profile", self.lutc(FAST, "other.lua", "-f", "zephyr", status=1).stderr
        )

    def test_circuitpython_stops_the_boosters(self):
        names = {}
        exec(self.lutc(GHOST, "--panel", "ed029tc1", "-f", "circuitpython").stdout, names)
        self.assertEqual(names["GHOST_REDUCE_STOP_SEQUENCE"], bytes.fromhex("028000c8 070001a5"))

    def test_waveshare_greys_and_the_record_for_python(self):
        self.lutc(GRAY, "--panel", "waveshare-2in9-v2", "-f", "waveshare", "-o", "a.py")
        names = {}
        exec(self.read("a.py"), names)
        record, plain = names["gray4_record"], self.regs(GRAY, "--panel", "waveshare-2in9-v2")[0x32]
        self.assertEqual((len(record), record[158], bytes(record[36:48])), (159, 0x36, plain[:12]))

    def test_a_chip_that_can_copy_the_image_is_told_to(self):
        self.assertRegex(
            self.lutc(FAST, "--chip", "uc8179", "-f", "gxepd2").stdout, "FAST_HOST_50 0x.9"
        )
        self.write("a.h", self.lutc(FAST, "--chip", "uc8179", "-f", "bb_epaper").stdout)
        self.assertTrue(self.regs("a.h")[0x50][0] & 0x08)

    def test_display_mode_2_and_ping_pong_by_name(self):
        regs = self.regs(self.write("a.lua", script('chip = "ssd1680", ping_pong = true')))
        self.assertEqual((regs[0x22], regs[0x37][5]), (b"\xcf", 0x40))
        self.lutc("a.lua", "-o", "a.regs")
        imported = self.lutc("import", "a.regs").stdout
        self.assertIn("display_mode = 2,\n  ping_pong = true,", imported)
        self.assertNotIn("registers", imported)
        self.rejects(script('chip = "uc8176", display_mode = 2'), "no display mode 2")
