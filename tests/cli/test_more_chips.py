"""What is special to the chips of MORE_CHIPS. Expected bytes are worked out from their datasheets."""
from bridge_mock import BridgeMock
from harness import FAST, GHOST, GRAY, MORE_CHIPS, ROOT, Case, format_regs, script

SHAKE = "group { times = %d, phase { frames = 3, all = VSH }, phase { frames = 3, all = VSL } },"


class Layouts(Case):
    def table(self, chip, body, *arguments):
        return self.regs(self.write("a.lua", script(f'chip = "{chip}"', body)), *arguments)

    def test_uc8251d_groups_have_eight_bytes(self):
        body = """group { times = 5,
          group { times = 2, phase { frames = 200, all = VSH }, phase { frames = 200, all = VSL } },
          group { times = 3, xon = true, phase { frames = 4, all = VSL }, phase { frames = 4, all = VSH } } }"""
        registers = self.table("uc8251d", body)
        self.assertEqual(registers[0x21], bytes([5, 0x69, 200, 200, 2, 4, 4, 3]) + bytes(48))
        self.assertEqual(registers[0x2A].hex(), "020000ff03")

    def test_il3895_splits_its_repeat_count(self):
        table = self.table("il3895", SHAKE % 43)[0x32]  # 42 repeats: 101 010
        self.assertEqual(table, bytes([0x55, 0xAA, *[0] * 14, 0x43, 0xA3, *[0] * 11]))

    def test_uc8175_drives_every_pixel_or_only_those_that_change(self):
        every, changed = (self.regs(wave, "--chip", "uc8175") for wave in [GHOST, FAST])
        self.assertEqual((every[0x50][0] & 0x20, changed[0x50][0] & 0x20), (0, 0x20))
        self.assertEqual(changed[0x23][:6], bytes([0x60, 13, 13, 1, 0, 1]))
        self.assertEqual(changed[0x24][:6], bytes([0x90, 13, 13, 1, 0, 1]))
        three = "phase { frames = 2, ww = VSH }, phase { frames = 2, ww = VSL }," + SHAKE % 1
        self.rejects(script('chip = "uc8175"', three), "only two tables")
        self.assertIn("no mode gray4", self.lutc(GRAY, "--chip", "uc8175", status=1).stderr)

    def test_uc8175_xon(self):
        body = SHAKE % 1 + SHAKE.replace("times", "xon = true, times") % 2
        self.assertEqual(self.table("uc8175", body)[0x2A], b"\x02")

    def test_rails_and_rates(self):
        keys = "volts = { vsh = 10, vsl = -10, gate = %d, vcom = -1.5 }, rate = %d"
        for chip, gate, hz, power, vcom, rate in [
            ("uc8251d", 17, 160, "0303 2626", 0x0E, 0x1B),
            ("jd79653a", 17, 100, "0307 2020", 0x1C, 0x3A),
            ("uc8171", 17, 70, "0704 2626", 0x1C, 0x06),
            ("uc8175", 12, 15, "0304 2626", 0x1C, 0x05),
        ]:
            self.write("a.lua", script(f'chip = "{chip}", ' + keys % (gate, hz)))
            registers = self.regs("a.lua")
            self.assertEqual(registers[0x01][:4], bytes.fromhex(power), chip)
            self.assertEqual((registers[0x82][0], registers[0x30][0]), (vcom, rate), chip)

    def test_each_output_imports_again(self):
        for chip in MORE_CHIPS:
            for wave in [GHOST, FAST]:
                wanted = self.regs(wave, "--chip", chip)
                for suffix in ["h", "py", "regs", "trace"]:
                    self.lutc(wave, "--chip", chip, "-o", f"a.{suffix}", "--force")
                    self.assertEqual(
                        self.regs(f"a.{suffix}", "--chip", chip), wanted, (chip, suffix)
                    )


class Datasheets(Case):
    def test_the_uc8175_selects_otp_with_01_not_the_reserved_00(self):
        self.assertIn("(PSR, 0, 0xcf, 16)", self.lutc(FAST, "--panel", "gdew0102t4").stdout)

    def test_the_jd79653a_keeps_its_gates_within_the_absolute_maximum(self):
        self.rejects(script('chip = "jd79653a", volts = { gate = 22 }'), "10 to 20 V")

    def test_a_trace_has_the_set_up_that_the_runtime_sends(self):
        self.assertIn("\n01: f9 00\n", self.lutc(FAST, "--chip", "il3895", "-f", "trace").stdout)
        trace = self.lutc(FAST, "--panel", "gdeq0426t82", "-f", "trace").stdout
        self.assertEqual([line for line in trace.split("\n") if line[:3] == "11:"][-1], "11: 01")


class WithoutADatasheet(Case):
    def test_the_jd79656_is_sent_tables_only(self):
        self.assertEqual(set(self.regs(FAST, "--chip", "jd79656")), {0, 0x50, *range(0x20, 0x25)})
        self.rejects(script('chip = "jd79656", volts = { vsh = 12 }'), "15 to 15 V")
        self.rejects(script('chip = "jd79656", registers = { [0x30] = { 0x3a } }'), "0x30")

    def test_the_uc8279_takes_only_known_codes(self):
        self.rejects(script('chip = "uc8279", volts = { vsh = code(0x7f) }'), "0x72, 0x78")
        self.rejects(script('chip = "uc8279", registers = { [0x82] = { 0x10 } }'), "unseen-code")

    def test_every_output_marks_the_guesses(self):
        for chip in ["jd79656", "uc8279"]:
            for kind in ["c", "python", "rust", "regs", "trace"]:
                text = self.lutc(FAST, "--chip", chip, "-f", kind).stdout
                self.assertIn("vsh 15 V (estimate)", text, kind)
                self.assertIn("Hz (estimate)", text, kind)
            self.assertTrue(self.wave(FAST, "--chip", chip)["estimate"])
            self.assertIn("rail-guess", self.lutc(FAST, "--chip", chip, "-o", f"{chip}.bin").stderr)


class Guard(Case):
    def test_each_chip_has_its_own_list(self):
        for chip, command, status in [
            ("jd79653a", "68", 1),
            ("jd79653a", "e1", 1),
            ("jd79656", "e1", 1),
            ("uc8279", "e1", 0),
            ("il3895", "36", 1),
            *((chip, "a1", 1) for chip in MORE_CHIPS),
        ]:
            self.write(
                "p.xml",
                f'<panel id="p" chip="{chip}" width="80" height="80" colors="bw">'
                f'<setup><send command="{command}" data="02"/></setup></panel>',
            )
            errors = self.lutc(FAST, "--panel", "p.xml", status=status).stderr
            self.assertEqual("otp-program" in errors, bool(status), (chip, command))

    def test_a_description_cannot_shorten_it(self):
        self.write(
            "c.xml",
            '<chip id="c" like="jd79653a" otp-supply-command="false">'
            '<sequence name="sleep"><send command="68" data="a7"/></sequence></chip>',
        )
        self.assertIn("otp-program", self.lutc(FAST, "--chip", "c.xml", status=1).stderr)

    def test_the_bridge_is_told(self):
        for panel, wanted in [("gdew0154m09", 2), ("gdew0102t4", None)]:
            mock = BridgeMock()
            self.addCleanup(mock.close)
            self.lutc("play", FAST, "--panel", panel, "--port", mock.port)
            self.assertEqual(mock.otp_list, wanted)


class Importing(Case):
    def test_thirty_bytes_are_told_apart(self):
        il3895 = [0x55, 0xAA] * 3 + [0] * 10 + [0x19] * 6 + [0] * 8
        ssd1608 = [0x10, 0x18, 0x18, 0x08] + [0] * 16 + [0x13, 0x14] + [0] * 8
        for chip, table in [("il3895", il3895), ("ssd1608", ssd1608)]:
            self.write("a.c", f"const char table[30] = {{{str(table)[1:-1]}}};")
            self.assertEqual(self.wave("a.c")["chip"], chip)

    def test_four_colour_tables_are_recognised(self):
        table = bytes(range(1, 108)) * 5
        for name, content in [
            ("a.bin", table),
            ("a.regs", format_regs({0x20: table})),
            ("a.c", f"const char wave[] = {{{str(list(table))[1:-1]}}};"),
        ]:
            for chip in [[], ["--chip", "uc8179"]]:
                self.rejects(content, "four-colour", "program OTP", name=name, arguments=chip)
        self.assertIn("four-colour", self.lutc(FAST, "--chip", "JD79661", status=2).stderr)

    def test_a_table_that_is_sent_and_then_lost_to_otp_is_reported(self):
        self.write(
            "a.c",
            """const char lut_a[42] = {0x60, 9, 9, 0, 0, 1}, lut_b[42] = {0x60, 7, 7, 0, 0, 1};
            static void load(int psr, const char *lut) {
                send_command(0); send_data(psr);
                send_command(0x23); for (int i = 0; i < 42; i++) send_data(lut[i]);
                send_command(0x24); for (int i = 0; i < 42; i++) send_data(lut[i]);
                send_command(4); send_command(0x12);
            }
            void display(void) { load(0x5f, lut_a); load(0x6f, lut_b); }""",
        )
        found = self.report("a.c", "--chip", "uc8175")
        self.assertEqual(sorted(wave["frames"] for wave in found["waveforms"]), [14, 18])
        self.assertIn("reloads OTP", str(found["diagnostics"]))

    def test_otp_records(self):
        for chip, size, bank, edges, mode, record, vcom, tables, length in [
            (
                "uc8251d",
                8192,
                0x1000,
                0x1A,
                2,
                0x25,
                5,
                {0x20 + i: 11 + 56 * i for i in range(5)},
                56,
            ),
            ("jd79653a", 6144, 0, 1, 0xB51, 0x0C, 0, {0x20 + i: 14 + 42 * i for i in range(5)}, 42),
            ("uc8171", 6144, 0, 2, 0x0E, 0x49, 5, {0x20 + i: 6 + 42 * i for i in range(5)}, 42),
            ("uc8175", 2048, 0x400, 3, 0x12, 0x30, 4, {0x23: 6, 0x24: 48}, 42),
        ]:
            wanted = self.regs(GHOST, "--chip", chip)
            image = bytearray(size)
            image[0] = image[bank] = 0xA5  # the empty bank 0 loses where the second wins
            image[bank + edges], image[bank + mode], image[bank + record + vcom] = 0x7F, 0x1F, 0x11
            for code, at in tables.items():
                image[bank + record + at : bank + record + at + length] = wanted[code][:length]
            self.write("otp.bin", bytes(image))
            found = self.wave("otp.bin", "--chip", chip)["registers"]
            self.assertEqual((found["82"], found["24"]), ("11", wanted[0x24].hex()), chip)


class MeasuredRates(Case):
    def test_the_ssd1681(self):
        for hz, code, is_guess in [
            (25, 1, 0),
            (125, 5, 0),
            (37.5, 9, 0),
            (112.5, 12, 0),
            (150, 6, 1),
        ]:
            found = self.report(self.write("a.lua", script(f'chip = "ssd1681", rate = {hz}')))
            self.assertEqual(int(found["waveforms"][0]["registers"]["32"][288], 16), code)
            guesses = [item for item in found["diagnostics"] if item["check"] == "rate-guess"]
            self.assertEqual([item["severity"] for item in guesses], ["warning"] * is_guess)

    def test_the_end_option_takes_time(self):
        for chip, measured_ms in [("ssd1681", 40.25), ("ssd1683", 17)]:
            discharge, hold = (
                self.wave(
                    self.write("a.lua", script(f'chip = "{chip}", rate = 125, ending = "{name}"'))
                )
                for name in ["discharge", "hold"]
            )
            self.assertAlmostEqual(discharge["busy_ms"] - hold["busy_ms"], measured_ms, delta=0.5)

    def test_other_names(self):
        for name, chip in [
            ("SSD1607", "ssd1608"),
            ("SSD1680Z", "ssd1680"),
            ("ssd1680a", "ssd1680"),
        ]:
            self.assertEqual(self.wave(ROOT / "waveforms/fast.lua", "--chip", name)["chip"], chip)
