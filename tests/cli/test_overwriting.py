"""Which existing files an output may replace."""
import shutil

from harness import FAST, GHOST, ROOT, Case, needs, script

RELEASED = ROOT / "tests/released"
DRIVER = '#include "driver.h"\nvoid refresh(void) {\n    send(0x20);\n}\n'


class Overwriting(Case):
    def keeps(self, name, content, *command):
        self.write(name, content)
        before = {path.name: path.read_bytes() for path in self.folder.iterdir()}
        self.assertIn("--force", self.lutc(*command, status=2).stderr)
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()}, before)
        self.lutc(*command, "--force")
        self.assertNotEqual((self.folder / name).read_bytes(), before[name])

    @needs("gnuplot")
    def test_no_command_replaces_a_persons_text(self):
        for name, command in [
            ("driver.c", [FAST, "-f", "waveshare", "-o"]),
            ("lut.h", [FAST, "-o"]),
            ("mine.lua", ["import", FAST, "-o"]),
            ("mine.lua", [FAST, "-o"]),
            ("mine.lua", ["new", "-o"]),
            ("notes.txt", ["show", FAST, "-o"]),
            ("table.bin", [FAST, "-o"]),
            ("index.html", ["sim", FAST, "-o"]),
            ("readings.csv", ["sim", FAST, "-o"]),
            ("driver.c", ["sim", FAST, "--impulse-map"]),
            ("driver.c", ["play", FAST, "--preview"]),
            ("logo.svg", ["tune", FAST, "--vary", "write=9..20", "-o"]),
            ("Makefile", [FAST, "-o", "other.h", "-MF"]),
        ]:
            with self.subTest(command):
                self.keeps(name, DRIVER, *command, name)

    def test_text_in_any_encoding_and_with_pasted_output(self):
        pasted = self.lutc(FAST, "-f", "waveshare").stdout
        for content in [
            DRIVER.encode("utf-16"),
            b"/* \xb5\xc4 */\n" + DRIVER.encode() + b"\0",
            DRIVER + pasted,
            pasted + DRIVER,
        ]:
            self.keeps("driver.c", content, FAST, "-f", "waveshare", "-o", "driver.c")
        self.keeps(
            "driver.py",
            self.lutc(FAST, "-f", "python").stdout + "def refresh():\n    pass\n",
            FAST,
            "-o",
            "driver.py",
        )

    def test_nothing_is_written_if_one_file_must_be_kept(self):
        self.keeps("lut.h", DRIVER, FAST, "-o", "lut.h", "-MD")

    @needs("gnuplot")
    def test_its_own_outputs_and_empty_files_are_replaced(self):
        formats = [line.split()[0] for line in self.lutc("list", "formats").stdout.splitlines()]
        commands = [["-f", name, "-MD"] for name in formats] + [["show"]]
        commands += [["sim", "-f", kind] for kind in "txt csv vcd gp svg png pdf html".split()]
        for panel in ["depg0290bns800", "waveshare-7in5-v2"]:
            self.write("out", b"")
            for command in commands:
                for source in [GHOST, ROOT / "waveforms/full.lua"]:
                    self.lutc(*command, source, "--panel", panel, "-o", "out")
        for name in formats:
            self.lutc(
                ROOT / "waveforms/seasons.lua",
                "-f",
                name,
                "-o",
                "out",
                *(["--temperature", 9] if name in ("bin", "zephyr") else [])
            )
        self.lutc("new", "-o", self.write("empty.lua", ""))

    def test_outputs_of_the_first_release_are_replaced(self):
        for name in [
            "ssd.h",
            "uc.h",
            "fast.py",
            "fast.rs",
            "fast.regs",
            "fast.overlay",
            "waveshare.inc",
            "gxepd2.inc",
        ]:
            shutil.copy(RELEASED / name, self.folder)
            self.lutc(GHOST, "-f", "header", "-o", name)
            self.assertIn("GHOST_REDUCE_FRAMES", self.read(name))

    def test_an_imported_script_is_replaced_until_it_is_edited(self):
        self.lutc("import", GHOST, "-o", "a.lua")
        self.write("a.lua", self.read("a.lua").replace("\n", "\r\n"))
        self.lutc("import", FAST, "-o", "a.lua")
        for edited in [
            self.read("a.lua").replace("frames = 1 ", "frames = 2 "),
            self.read("a.lua") + "-- mine\n",
        ]:
            self.keeps("a.lua", edited, "import", FAST, "-o", "a.lua")

    def test_a_script_of_the_first_release_has_no_checksum(self):
        old = (RELEASED / "vendor.lua").read_text()
        again = ["import", RELEASED / "vendor.regs", "--chip", "ssd1608", "-o", "a.lua"]
        self.write("a.lua", old)
        self.lutc(*again)
        self.assertIn("checksum", self.read("a.lua"))
        self.keeps("a.lua", old.replace("frames = 10", "frames = 11"), *again)
        self.keeps("a.lua", old + "-- mine\n", "import", FAST, "-o", "a.lua")
        self.write("a.lua", old)
        self.lutc("import", FAST, "-o", "a.lua")
        self.assertIn('name = "fast"', self.read("a.lua"))
        self.assertEqual(self.read("a.lua.old"), old)

    def test_force_does_not_replace_an_input(self):
        self.assertIn(
            "is an input",
            self.lutc(self.write("a.lua", script()), "-o", "a.lua", "--force", status=2).stderr,
        )
