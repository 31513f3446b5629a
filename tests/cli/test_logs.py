"""Logs as people have them, a driver beside its log, and the pictures that a log draws."""
from drivers import DriverCase
from harness import ROOT, Case
from pngs import read_png

FULL = ROOT / "waveforms/full.lua"
SSD1608 = ["--chip", "ssd1608"]
BYTES = [0x66, 0x99] + [0] * 18 + [0x77] + [0] * 9
TABLE_HEX = bytes(BYTES).hex()
LISTED = ", ".join(f"0x{byte:02x}" for byte in BYTES)
LINES = ["reset", "2c: 9b", "32: " + bytes(BYTES).hex(" "), "24: ff*5000", "22: c4", "20:"]
LOG = "\n".join(LINES) + "\n"


class Noise(Case):
    def read_log(self, content, name="a.log"):
        done = self.lutc("check", self.write(name, content), *SSD1608)
        registers = self.wave(name, *SSD1608)["registers"]
        self.assertEqual((registers["32"], registers["2c"]), (TABLE_HEX, "9b"))
        return done.stderr

    def test_prefixes_and_colours(self):
        for form in [
            "I (1234) epd: {}",
            "\x1b[0;32mI (1234) epd: {}\x1b[0m\r",
            "[12:00:01][D][epd:123]: {}",
            "12:34:56.789 -> {}",
            "12:34:56.789 > {}",
            "2026-12-20 05:00:01 {}",
            "[00:00:01.000,000] <inf> epd: {}",
        ]:
            with self.subTest(form):
                self.assertNotIn(
                    "skipped", self.read_log("".join(form.format(line) + "\n" for line in LINES))
                )

    def test_other_text_is_counted_once(self):
        boot = "ets Jun  8 2016 00:22:57\nrst:0x1 (POWERON_RESET),boot:0x13\n10 devices found\nmode = {DIO}\n"
        noisy = (
            boot
            + LOG.replace("2c: 9b", "2c: 9bsetting the table").replace("20:", "20:e-Paper busy")
            + "10: 0"
        )
        said = self.read_log(noisy)
        self.assertEqual(said.count("skipped"), 1)
        self.assertIn("a.log:1: note: other text was skipped on 7 lines", said)

    def test_damage_is_an_error_in_a_table_and_a_warning_in_an_image(self):
        for damaged in ["66 9g 00", "66 99I (55) wifi: 00"]:
            with self.subTest(damaged):
                self.write("a.trace", LOG.replace("66 99 00", damaged))
                self.assertRegex(
                    self.lutc("check", "a.trace", *SSD1608, status=1).stderr,
                    "a.trace:3: error: .* not a hex byte",
                )
        self.assertIn(
            "this image is damaged", self.read_log(LOG.replace("ff*5000", "ff*4000 fz ff*999"))
        )

    def test_boot_noise_and_another_loggers_dump(self):
        noisy = LOG.replace("2c: 9b", "2c: 9b\nI (312) wifi: 24 0a c4 12").replace("20:", "20:done")
        self.assertIn("3 lines", self.read_log(b"\0\xff\xfe boot\n" + noisy.encode()))

    def test_what_may_be_a_word_or_half_a_byte_gets_a_warning(self):
        for line, warning in [("3c: battery low", "start of a message"), ("3c: 3", "one digit")]:
            self.assertRegex(
                self.read_log(LOG.replace("2c:", line + "\n2c:")), "warning.*" + warning
            )

    def test_a_damaged_command_is_an_error(self):
        self.write("a.trace", LOG.replace("2c:", "2?:"))
        self.assertIn("not a command", self.lutc("check", "a.trace", *SSD1608, status=1).stderr)

    def test_a_reset_with_a_message_after_it_still_resets(self):
        self.write("a.trace", LOG.replace("24:", "resetinit done\n24:"))
        self.lutc("check", "a.trace", *SSD1608, status=1)

    def test_the_chip_is_inferred(self):
        said = self.lutc(
            "check", self.write("a.trace", LOG.replace("2c:", "01: c7 00 00\n45: 00 00 c7 00\n2c:"))
        ).stderr
        self.assertIn("this is read as ssd1608", said)

    def test_a_log_of_many_greys_gets_no_last_drive(self):
        panel = ["--panel", "waveshare-2in13-v3"]
        self.lutc("new", "grays", *panel, "-o", "grays.lua")
        self.lutc("grays.lua", "-o", "grays.trace")
        self.assertNotIn("last-drive", self.lutc("check", "grays.trace", *panel).stderr)


class Beside(Case):
    def patch(self, name, content, *more, status=0):
        self.write("bus.trace", LOG)
        self.write(name, content)
        return self.lutc(
            "patch",
            name,
            FULL,
            "--trace",
            "bus.trace",
            *SSD1608,
            "--in-place",
            *more,
            status=status,
        )

    def test_a_table_is_found_by_its_bytes_in_any_language(self):
        escaped = "".join(f"\\x{byte:02x}" for byte in BYTES)
        for name, content in {
            "a.js": f"const lut = new Uint8Array([{LISTED}]); // 1, 2\nupload(lut);\n",
            "a.yaml": f"display:\n  # 1, 2\n  lut: [{LISTED}]\n",
            "b.yaml": "lut:\n" + "".join(f"  - {byte}\n" for byte in BYTES),
            "a.py": f"@driver\nclass Glass:\n    LUT = b'{escaped}'\n",
            "a.c": f"static const struct glass g = {{ 7, {{ {LISTED} }} }};\n",
        }.items():
            with self.subTest(name):
                said = self.patch(name, content).stderr
                self.assertNotEqual(self.read(name), content)
                self.assertIn("lutc diff bus.trace new.trace --chip ssd1608", said)

    def test_a_table_in_a_file_beside_the_driver(self):
        self.write("tables.h", f"const char lut[] = {{ {LISTED} }};\n")
        self.patch("a.c", "void show(void) { upload(lut); }\n")
        self.assertNotIn(LISTED, self.read("tables.h"))

    def test_bytes_that_stand_twice_or_nowhere(self):
        twice = f"const one = [{LISTED}];\nconst two = [{LISTED}];\n"
        self.assertIn(
            "2 places in a.js: one at line 1, two at line 2",
            self.patch("a.js", twice, status=1).stderr,
        )
        self.patch("a.js", twice, "--array", "32=two")
        self.assertEqual(
            [LISTED in line for line in self.read("a.js").split("\n")[:2]], [True, False]
        )
        (self.folder / "a.js").unlink()
        self.assertIn(
            "stand nowhere", self.patch("b.js", "const lut = make(7);\n", status=1).stderr
        )

    def test_a_file_that_the_driver_does_not_name_is_left_alone(self):
        self.write("other.js", f"const table = [{LISTED}];")
        self.assertIn("names neither", self.patch("a.js", "send(0x32, made());", status=1).stderr)

    def test_bytes_in_the_driver_and_in_a_file_that_it_names(self):
        self.write("luts.js", f"const table = [{LISTED}];")
        driver = f"require('./luts'); const old = [{LISTED}];"
        self.assertIn("several files", self.patch("a.js", driver, status=1).stderr)

    def test_twins_behind_an_if(self):
        driver = (
            f"const uint8_t a[] = {{{LISTED}}}, b[] = {{{LISTED}}};\n"
            "void show(const uint8_t *image) { send_command(0x32);\n"
            "#ifdef B\nsend_data(b, 30);\n#else\nsend_data(a, 30);\n#endif\n"
            "send_command(0x2c); send_data(0x9b); send_command(0x24); send_data(image, 5000);"
            "send_command(0x22); send_data(0xc4); send_command(0x20); }"
        )
        self.assertIn("the log fits either", self.patch("a.c", driver).stderr)

    def test_the_guards_hold(self):
        said = self.patch("a.js", f"const lut = [{LISTED}];\nlut[20] = speed;\n", status=1).stderr
        self.assertIn("a.js:2: error: full cannot be replaced: this line writes to lut[20]", said)

    def test_the_log_counts_above_the_source(self):
        self.write("bus.trace", LOG)
        self.write(
            "a.c",
            f"const char lut[] = {{ {LISTED} }};\nvoid show(void) {{ send_command(0x2c); send_data(0x50); send_command(0x32);"
            "send_data(lut, 30); send_command(0x22); send_data(0xc4); send_command(0x20); }",
        )
        arguments = ["a.c", "--trace", "bus.trace", *SSD1608]
        self.assertIn(
            "the log has 0x2C = 9b, where lutc reads 50", self.lutc("check", *arguments).stderr
        )
        self.assertEqual(self.wave(*arguments)["registers"]["2c"], "9b")

    def test_the_option_is_refused_for_a_script(self):
        self.assertIn(
            "--trace",
            self.lutc(
                "check", FULL, "--trace", self.write("bus.trace", LOG), *SSD1608, status=2
            ).stderr,
        )


class RoundTrip(DriverCase):
    def test_the_second_log_holds_the_new_waveform(self):
        """As listed.txt the driver is not followed, so only its log and its literals are used."""
        self.write("bus.trace", self.sent("listed.c"))
        (self.folder / "listed.c").rename(self.folder / "listed.txt")
        self.lutc("patch", "listed.txt", FULL, "--trace", "bus.trace", *SSD1608, "--in-place")
        (self.folder / "listed.txt").rename(self.folder / "listed.c")
        self.sent("listed.c")
        played, wanted = self.wave("sent.trace", *SSD1608), self.wave(FULL, *SSD1608)
        self.assertNotEqual(played["frames"], self.wave("bus.trace", *SSD1608)["frames"])
        self.assertAlmostEqual(
            played["waveform_ms"], wanted["waveform_ms"], delta=wanted["waveform_ms"] / 10
        )


class Preview(Case):
    def test_each_refresh_leaves_its_picture(self):
        window = "11: 03\n44: 00 18\n45: 00 00 c7 00\n4e: 00\n4f: 00 00\n"
        halves = ["24: 00*2500 ff*2500\n", "24: ff*2500 00*2500\n"]
        self.write(
            "a.trace",
            "reset\n01: c7 00 00\n" + "".join(window + half + "22: f7\n20:\n" for half in halves),
        )
        self.lutc("sim", "a.trace", "--panel", "waveshare-1in54-v2", "--preview", "seen.png")
        dark_at_top = []
        for name in ["seen-1.png", "seen-2.png"]:
            rows = read_png((self.folder / name).read_bytes())
            top, bottom = rows[10][300], rows[190][300]
            self.assertGreater(abs(top - bottom), 80)
            dark_at_top.append(top < bottom)
        self.assertEqual(sorted(dark_at_top), [False, True])

    def test_it_needs_a_panel(self):
        said = self.lutc(
            "sim", self.write("a.trace", LOG), *SSD1608, "--preview", "seen.png", status=2
        ).stderr
        self.assertIn("pass --panel", said)
