"""lutc patch, judged by what the patched driver sends when it is built and run."""
import os

from drivers import DriverCase, chip_of, refreshes
from harness import FAST, GHOST, GRAY, ROOT, needs

# 200 ms one way and then 200 ms the other, with no panel, rate or rails.
EVEN = """return waveform {
  phase { frames = 10, white = VSH, black = VSL }, phase { frames = 10, white = VSL, black = VSH } }"""
# Only pixels that change are driven.
QUIET = "return waveform { %s phase { frames = 8, kw = VSL, wk = VSH }, phase { frames = 1 } }"


class Patch(DriverCase):
    def patch(self, name, waveform, *arguments, status=0):
        if str(waveform).startswith("return"):
            waveform = self.write("new.lua", waveform)
        return self.lutc("patch", name, waveform, *chip_of(name), *arguments, status=status)

    def patched(self, name, waveform, *arguments):
        """What the driver sends at each refresh, before and after."""
        before = refreshes(self.sent(name))
        self.said = self.patch(name, waveform, "--in-place", *arguments).stderr
        return before, refreshes(self.sent(name))

    def test_milliseconds_are_kept_and_other_waveforms_are_not_touched(self):
        before, after = self.patched("classy.cpp", QUIET % "", "--replace", "partial")
        self.assertEqual(before[0], after[0])
        for held in after[1:]:  # at the driver's 100 Hz, 8 frames of 20 ms are 16
            self.assertEqual(
                (held["30"], held["22"][:12], held["23"][:12]),
                ("3a", "801002000001", "401002000001"),
            )
            self.assertEqual((held["00"], held["50"], held["82"]), ("37", "17", "12"))

    def test_a_rate_is_patched_where_it_is_the_waveforms_own_and_shared_rails_are_not(self):
        keys = "rate = 50, volts = { vsh = 10, vsl = -10 },"
        before, after = self.patched("classy.cpp", QUIET % keys, "--replace", "partial")
        self.assertEqual(
            (after[1]["30"], after[1]["22"][:6], after[1]["01"]), ("3c", "800801", before[1]["01"])
        )
        self.assertIn("vsh stays the driver's 11 V", self.said)

    def test_trailing_voltages_are_patched_and_vcom_stays(self):
        keys = "volts = { vsh = 14, vsl = -14, vcom = -2 },"
        before, after = self.patched("record.c", QUIET % keys, "--replace", "partial")
        self.assertEqual((after[1]["04"], after[1]["2c"], after[1]["22"]), ("3ca82e", "36", "cf"))
        self.assertEqual([before[0], before[-1]["32"]], [after[0], after[-1]["32"]])

    def test_each_style_then_plays_the_waveform_without_a_fault(self):
        for name, waveform, ms in [
            ("record.c", FAST, 540),
            ("classy.cpp", GHOST, 1300),
            ("listed.c", GHOST, 1300),
            ("module.py", GHOST, 1300),
        ]:
            with self.subTest(name):
                self.patched(name, waveform)
                report = self.report("sent.trace", *chip_of(name), command="sim")
                self.assertIn(ms, [round(wave["waveform_ms"], -1) for wave in report["waveforms"]])
                faults = [item for item in report["diagnostics"] if item["check"] == "protocol"]
                self.assertEqual([item for item in faults if item["severity"] != "note"], [])

    def test_greys_take_the_drivers_order(self):
        _, after = self.patched("record.c", GRAY, "--replace", "gray4")
        plain = self.regs(GRAY, "--chip", "ssd1680")[0x32].hex()
        rows = [
            [table[24 * row : 24 * row + 24] for row in range(4)]
            for table in (plain, after[-1]["32"])
        ]
        self.assertEqual(rows[0], rows[1][::-1])

    def test_a_driver_with_black_and_white_exchanged(self):
        self.write(
            "module.py",
            self.read("module.py")
            .replace('"\\x60', '"\\xFF')
            .replace('"\\x90', '"\\x60')
            .replace('"\\xFF', '"\\x90'),
        )
        said = self.patch("module.py", EVEN, status=1).stderr
        self.assertRegex(said, "ends in the other colour(.|\n)*--mode bw")
        _, after = self.patched("module.py", EVEN, "--mode", "bw")
        self.assertEqual(
            [after[0][code][:2] for code in ["21", "22", "23", "24"]], ["90", "90", "60", "60"]
        )

    def test_an_array_that_two_registers_share_is_copied(self):
        lone = "return waveform { phase { frames = 9, ww = VSH, wk = VSL }, phase { frames = 9, ww = VSL, wk = VSH }, phase { frames = 4, kw = VSL, wk = VSH } }"
        before, after = self.patched("classy.cpp", lone, "--replace", "full")
        self.assertEqual(
            [after[0][code][:2] for code in ["21", "22", "23", "24"]], ["60", "08", "94", "00"]
        )
        self.assertEqual(before[1:], after[1:])
        before, after = self.patched("module.py", lone, "--allow", "protocol", "--replace", "full")
        self.assertEqual(
            [after[0][code][:2] for code in ["21", "22", "23", "24"]], ["60", "08", "94", "00"]
        )

    def test_an_array_that_two_waveforms_share_is_copied(self):
        self.write(
            "classy.cpp",
            self.read("classy.cpp").replace(
                "lut_idle, sizeof(lut_idle), 44 - sizeof(lut_idle)",
                "lut_rest, sizeof(lut_rest), 44 - sizeof(lut_rest)",
            ),
        )
        before, after = self.patched("classy.cpp", QUIET % "", "--replace", "partial")
        self.assertEqual((before[0], after[1]["20"][:6]), (after[0], "001002"))

    def test_refusals_leave_the_file_alone(self):
        for name, waveform, arguments, phrase in [
            ("module.py", FAST, ["--replace", "full"], "needs the old image"),
            ("record.c", FAST, ["--replace", "full"], "needs the old image"),
            ("record.c", GHOST, ["--replace", "gray4"], "mode gray4"),
            ("record.c", GHOST, ["--replace", "ful"], "did you mean 'full'"),
            (
                "classy.cpp",
                "return waveform { phase { frames = 40, all = VSH } }",
                [],
                "dc-balance",
            ),
            ("plain.c", GHOST, [], "no table to replace"),
        ]:
            before = self.read(name)
            self.assertIn(
                phrase, self.patch(name, waveform, "--in-place", *arguments, status=1).stderr
            )
            self.assertEqual(self.read(name), before)

    def test_a_table_sent_short_by_a_fixed_count_is_refused(self):
        self.write(
            "classy.cpp",
            self.read("classy.cpp").replace("sizeof(lut_white), 42 - sizeof(lut_white)", "6, 36"),
        )
        self.assertIn(
            "would not send all",
            self.patch("classy.cpp", GHOST, "--replace", "full", status=1).stderr,
        )

    def test_a_driver_that_draws_through_the_red_plane_is_refused(self):
        source = self.read("classy.cpp").replace("(0x37)", "(0x27)")
        red, arguments = ROOT / "waveforms/red.lua", ["--replace", "full"]
        for first_plane, status in [
            ("", 1),
            ("writeCommand(0x10); writeData(image, 0, 128);", 1),
            ("writeCommand(0x10); writeData(image + 128, 128);", 0),
        ]:
            second = "writeCommand(0x13);"
            self.write("classy.cpp", source.replace(second, first_plane + second))
            done = self.patch("classy.cpp", red, *arguments, status=status)
            self.assertEqual("red plane alone" in done.stderr, status == 1)

    def test_balance_is_checked_against_the_other_waveforms(self):
        self.assertIn(
            "take turns", self.patch("classy.cpp", QUIET % "", "--replace", "partial").stderr
        )

    def test_a_waveform_over_itself_changes_no_byte(self):
        for name, waves in [
            ("record.c", ["full", "partial", "gray4"]),
            ("classy.cpp", ["full", "partial"]),
            ("listed.c", ["full"]),
        ]:
            for wave in waves:
                self.lutc(
                    "import", name, *chip_of(name), "--only", wave, "-o", "same.lua", "--force"
                )
                for waveform in [name, "same.lua"]:
                    self.assertEqual(self.patch(name, waveform, "--replace", wave).stdout, "")

    def test_encoding_line_ends_and_style_stay(self):
        text = self.read("record.c").replace("SSD1680", "SSD1680 \u58a8\u6c34")
        self.write("record.c", text)
        self.patch("record.c", FAST, "-o", "expected.c")
        expected = self.read("expected.c")
        self.assertIn("0x0D, 0x0D", expected)
        self.assertNotIn("12 and 1 frames", expected)
        self.assertIn("20 and 20 frames", expected)
        for encoding, ending in [("gbk", "\r\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\n")]:
            self.write("record.c", text.replace("\n", ending).encode(encoding))
            os.chmod(self.folder / "record.c", 0o640)
            self.patch("record.c", FAST, "--in-place")
            self.assertEqual(
                (self.folder / "record.c").read_bytes(),
                expected.replace("\n", ending).encode(encoding),
            )
            self.assertEqual(os.stat(self.folder / "record.c").st_mode & 0o777, 0o640)

    @needs("patch")
    def test_the_diff_applies(self):
        for name in ["classy.cpp", "module.py", "listed.c"]:
            self.patch(name, GHOST, "-o", f"copy_{name}")
            self.run_tool("patch", "-p0", stdin=self.patch(name, GHOST).stdout)
            self.assertEqual(self.read(name), self.read(f"copy_{name}"))

    def test_the_lines_for_a_driver_without_a_table_work(self):
        heading, *lines = self.patch("plain.c", GHOST).stdout.splitlines()
        source = self.read("plain.c").replace("0xF7", "0xC7").splitlines()
        at = int(heading.split()[-1].rstrip(":")) - 1
        source[at:at] = [line for line in lines if line.startswith(" ")]
        self.write("plain.c", "\n".join(source) + "\n")
        sent = refreshes(self.sent("plain.c"))[-1]
        self.assertEqual(
            (sent["32"], sent["22"]), (self.regs(GHOST, "--chip", "ssd1680")[0x32].hex(), "c7")
        )
