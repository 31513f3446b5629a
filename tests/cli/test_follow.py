"""Reading a driver by following its code."""
import unittest

from drivers import CALLS, DriverCase, chip_of, refreshes
from harness import CORPUS, FAST, Case

TABLE = "0x66, 0x99" + ", 0" * 18 + ", 0x77" + ", 0" * 9
TABLE_HEX = "6699" + "00" * 18 + "77" + "00" * 9
SSD1608 = ["--chip", "ssd1608"]


class SmallDrivers(DriverCase):
    def test_source_gives_what_the_running_driver_sends(self):
        for name in sorted(set(CALLS) - {"plain.c"}):
            with self.subTest(name):
                truth = refreshes(self.sent(name))
                waves = self.waves(name, *chip_of(name)).values()
                for held in truth:
                    self.assertTrue(
                        any(
                            all(
                                wave["registers"][code].startswith(sent)
                                for code, sent in held.items()
                                if code in wave["registers"]
                            )
                            for wave in waves
                        ),
                        held,
                    )
                self.assertEqual(len(waves), len({held.get("32", held["22"]) for held in truth}))

    def test_names_modes_and_planes(self):
        facts = {
            (name, wave["name"]): (
                wave["mode"],
                wave["driver"]["planes"],
                wave["driver"]["old_image"],
            )
            for name in ["record.c", "classy.cpp", "module.py"]
            for wave in self.waves(name, *chip_of(name)).values()
        }
        self.assertEqual(
            facts,
            {
                ("record.c", "full"): ("bw", "old and new", "none"),
                ("record.c", "partial"): ("bw", "new", "ping-pong"),
                ("record.c", "gray4"): ("gray4", "old and new", "none"),
                ("classy.cpp", "full"): ("bw", "new", "copied"),
                ("classy.cpp", "partial"): ("bw", "new", "copied"),
                ("module.py", "full"): ("bw", "old and new", "none"),
            },
        )
        self.assertEqual(
            self.waves("record.c", *chip_of("record.c"))["gray4"]["gray_order"], [3, 2, 1, 0]
        )

    def test_check_says_how_each_is_played(self):
        said = self.lutc("check", "record.c", "--chip", "ssd1680", "--only", "partial").stdout
        for phrase in [
            "partial: passes",
            "panel_init, panel_show_partial",
            "vsh 15 V",
            "0x22 = CF",
            "ping-pong",
        ]:
            self.assertIn(phrase, said)
        self.assertNotIn("gray4", said)

    def test_array_and_reg_override(self):
        [wave] = self.waves(
            "record.c", "--chip", "ssd1680", "--array", "WAVE_PARTIAL", "--reg", "2c=40"
        ).values()
        self.assertEqual(
            (wave["name"], wave["registers"]["22"], wave["registers"]["2c"]),
            ("WAVE_PARTIAL", "cf", "40"),
        )

    def test_a_lone_table_keeps_its_name_in_outputs(self):
        self.assertIn("start_waveform", self.lutc("listed.c", *SSD1608).stdout)
        for name in ["full", "start"]:
            self.assertEqual(list(self.waves("listed.c", *SSD1608, "--only", name)), ["full"])

    def test_the_chip_is_inferred_with_its_evidence(self):
        said = self.lutc("check", "classy.cpp").stderr
        self.assertRegex(said, "read as uc8176, going by .*names")
        self.write("unnamed.c", self.read("record.c").replace("SSD1680", ""))
        said = self.lutc("check", "unnamed.c", status=1).stderr
        self.assertRegex(said, r"the length of its tables, it suits ssd1680, ssd1681\n")

    def test_only_a_driver_without_tables_is_told_about_otp(self):
        self.assertIn(
            "only the waveform in the panel's OTP",
            self.lutc("show", "plain.c", "--chip", "ssd1680", status=1).stderr,
        )
        self.assertNotIn("OTP", self.lutc("check", "bus.h", "--chip", "ssd1680", status=1).stderr)

    def test_a_written_trace_reads_back(self):
        for name, arguments in [("classy.cpp", ["import"]), ("record.c", ["import"]), (FAST, [])]:
            chip = chip_of(name) if name in CALLS else ["--chip", "ssd1680"]
            self.lutc(*arguments, name, *chip, "-o", "a.trace")
            from_source, from_trace = (
                sorted(str(wave["registers"]) for wave in self.waves(path, *chip).values())
                for path in [name, "a.trace"]
            )
            self.assertEqual(from_source, from_trace)

    def test_a_description_of_the_panel(self):
        self.lutc("import", "record.c", "--chip", "ssd1680", "-o", "panel.xml")
        for phrase in [
            'width="128" height="32"',
            '<send command="0c" data="8b 9c"/>',
            '"vsl" default="-15"',
            'code="2c" default="36"',
        ]:
            self.assertIn(phrase, self.read("panel.xml"))
        self.assertEqual(self.regs(FAST, "--panel", "panel.xml")[0x2C], b"\x36")
        self.lutc("import", "classy.cpp", "-o", "glass.xml")
        for phrase in ['width="64" height="16"', 'gate-scan="descending"', '"vcom" default="-1"']:
            self.assertIn(phrase, self.read("glass.xml"))


class Languages(Case):
    def test_each_language(self):
        for name, content in {
            "a.rs": f"""const WAVE: [u8; 30] = [{TABLE}];
                enum Op {{ Lut = 0x32, Vcom = 0x2c }}
                impl<SPI> Epd<SPI> {{
                  fn put(&mut self, op: Op, data: &[u8]) -> Result<(), E> {{
                    self.dc.set_low()?; self.spi.write(&[op as u8])?; self.dc.set_high()?; self.spi.write(data) }}
                  pub fn init(&mut self, cold: bool) -> Result<(), E> {{
                    self.put(Op::Vcom, &[match 2 {{ 1 => 0, _ => 0x9b }}])?; self.put(Op::Lut, &WAVE[..30]) }} }}""",
            "a.go": f"""package epd
                const (
                  vcom = 0x2c + iota
                  other
                )
                var wave = [30]uint8{{{TABLE}}}
                func (d *Device) put(isCommand bool, b uint8) {{
                  if isCommand {{ d.dc.Low() }} else {{ d.dc.High() }}
                  d.bus.Transfer(b)
                }}
                func (d *Device) Configure() {{
                  d.put(true, vcom)
                  d.put(false, 0x9b)
                  d.put(true, other+5)
                  for _, b := range wave {{ d.put(false, b) }}
                }}""",
            "a.cs": f"""class Glass : Spi {{ static readonly byte[] Wave = new byte[] {{ {TABLE} }};
                public void Init() {{ SendCommand((byte)0x2c); SendData(0x9b); SendCommand(0x32);
                  foreach (var b in Wave) SendData(b); }} }}""",
            "a.dart": f"""class Glass {{ static const wave = <int>[{TABLE}];
                Future<void> init() async {{ await sendCommand(0x2c); await sendData([0x9b]);
                  await sendCommand(0x32); await sendData(wave); }} }}""",
            "by_use.c": f"""const char t[] = {{ {TABLE} }};
                void go(void) {{ a(0x2c); b(0x9b); a(0x32); for (int i = 0; i < 30; i++) b(t[i]); }}""",
            "by_hand.c": f"""const char t[] = {{ {TABLE} }};
                static void send_cmd(char c) {{ for (int i = 0; i < 8; i++) PORTB = c >> i; }}
                static void send_data(char c) {{ for (int i = 0; i < 8; i++) PORTB = c >> i; }}
                void go(void) {{ send_cmd(0x2c); send_data(0x9b); send_cmd(0x32); for (int i = 0; i < sizeof t; i++) send_data(t[i]); }}""",
        }.items():
            with self.subTest(name):
                registers = self.wave(self.write(name, content), *SSD1608)["registers"]
                self.assertEqual((registers["32"], registers["2c"]), (TABLE_HEX, "9b"))


class Memory(Case):
    """Code that changes a table or a setting on its way to the bus."""

    def sent(self, code, name="a.c"):
        found = self.findings(code, *SSD1608, name=name)
        waves = (
            self.report(name, *SSD1608)["waveforms"]
            if all(f["severity"] != "error" for f in found)
            else []
        )
        return [wave["registers"] for wave in waves], " ".join(f["message"] for f in found)

    def test_settings(self):
        for before, body, expected in [
            (
                "typedef struct { char v; } cfg; cfg def = { 0x9b };",
                "cfg k = def; k.v = 1; char v = def.v;",
                "9b",
            ),
            (
                "typedef struct { char v; } cfg;",
                "cfg a, b; a.v = 0x9b; b.v = 1; cfg *p = &a; p->v++; char v = a.v;",
                "9c",
            ),
            ("void tune(uint8_t &d) { d = 0x9b; }", "uint8_t v = 2; tune(v);", "9b"),
            ("", "char b[2]; char *p = b; *p++=1; *p++=0x9b; char v = b[1];", "9b"),
            (
                "typedef union { char raw; struct { char a : 4, b : 4; } bits; } reg;",
                "reg r = { 0 }; r.bits.a = 1; char v = r.raw;",
                None,
            ),
            ("", "char b[1] = { 7 }; measure_into(b); char v = b[0];", None),
        ]:
            with self.subTest(body):
                [registers], said = self.sent(
                    f"const char t[] = {{ {TABLE} }}; {before}\n"
                    f"void go(void) {{ {body} send_command(0x2c); send_data(v); send_command(0x32); send_data(t, 30); }}",
                    "a.cpp",
                )
                self.assertEqual(registers.get("2c"), expected)
                self.assertEqual("0x2C cannot be worked out" in said, expected is None)

    def test_a_slice_that_is_assigned_and_a_packed_struct(self):
        [registers], _ = self.sent(
            f"T = [{TABLE}]\ndef go():\n    t = bytearray(T)\n    t[20:21] = [0x55]\n    send_command(0x32)\n    send_data(t)\n",
            "a.py",
        )
        self.assertEqual(registers["32"], TABLE_HEX.replace("77", "55"))
        [registers], _ = self.sent(
            "struct wave { uint8_t levels[20], frames[10]; }; const struct wave w = { { 0x66, 0x99 }, { 0x77 } };\n"
            "void go(void) { const uint8_t *p = (const uint8_t *)&w; send_command(0x32); for (int i = 0; i < 30; i++) send_data(p[i]); }"
        )
        self.assertEqual(registers["32"], TABLE_HEX)

    def test_every_band_of_a_search_and_both_sides_of_a_counter(self):
        tables = "".join(
            f"const char lut_{n}[] = {{ {TABLE.replace('77', n * 2)} }};" for n in "345"
        )
        for choice, count in [
            (
                "int i; for (i = 0; i < 2; i++) if (celsius < bands[i].most) break; const char *t = bands[i].lut;",
                3,
            ),
            ("static int n; const char *t = n++ % 10 == 0 ? lut_3 : lut_4;", 2),
        ]:
            found, _ = self.sent(
                f"{tables} struct band {{ int most; const char *lut; }};\n"
                "const struct band bands[] = { { 5, lut_3 }, { 20, lut_4 }, { 99, lut_5 } };\n"
                f"void go(int celsius) {{ {choice} send_command(0x32); send_data(t, 30); }}"
            )
            self.assertEqual(
                sorted(item["32"][40:42] for item in found), ["33", "44", "55"][:count]
            )


class Doubts(Case):
    def said(self, body, before=f"const char t[] = {{ {TABLE} }};"):
        found = self.findings(f"{before}\nvoid go(int x) {{\n{body}\n}}\n", *SSD1608, name="a.c")
        return [(item["severity"], item["line"], item["message"]) for item in found]

    def has(self, found, severity, line, phrase):
        self.assertTrue(
            any(item[:2] == (severity, line) and phrase in item[2] for item in found), found
        )

    def test_an_unknown_table_is_an_error_at_its_line(self):
        self.has(
            self.said("send_command(0x32);\nsend_data(elsewhere, 30);"), "error", 4, "'elsewhere'"
        )
        self.has(
            self.said("send_command(0x32);\nsend_data(t, length());"),
            "warning",
            1,
            "no code that sets",
        )
        self.has(
            self.said("send_command(0x32); send_data(t, 30);", "const char t[20] = { 1 };"),
            "error",
            3,
            "past the end",
        )

    def test_an_unknown_setting_is_a_warning(self):
        found = self.said(
            "send_command(0x2c); send_data(measure());\nsend_command(0x32); send_data(t, 30);"
        )
        self.has(found, "warning", 3, "0x2C cannot be worked out")

    def test_what_is_not_followed_is_reported(self):
        self.has(
            self.said("@ send_command(0x04) @;\nsend_command(0x32); send_data(t, 30);"),
            "warning",
            3,
            "cannot follow",
        )
        found = self.said(
            "send_command(0x32); send_data(t, 30); other(lut_b);",
            f"const char t[] = {{ {TABLE} }}, lut_b[] = {{ {TABLE[:-1]}1 }};",
        )
        self.has(found, "warning", 1, "no call that sends them: lut_b")

    def test_limits(self):
        chain = "".join(f"void f{i}(void) {{ f{i + 1}(); send_command(1); }}\n" for i in range(80))
        doubling = "".join(
            f"void f{i}(void) {{ f{i + 1}(); f{i + 1}(); send_command(1); }}\n" for i in range(40)
        )
        for content in [chain, doubling]:
            self.rejects(content, "limit", name="a.c", arguments=SSD1608)
            self.write("b.c", f"const char t[] = {{ {TABLE} }};\n{content}")
            self.assertEqual(
                self.wave("b.c", *SSD1608, "--array", "t")["registers"]["32"], TABLE_HEX
            )


@unittest.skipUnless(CORPUS and (CORPUS / "../cases").exists(), "needs the corpus and its cases")
class Cases(Case):
    def case(self, name):
        return CORPUS / "../cases/import" / name

    def test_frames(self):
        for name, chip, frames in [
            ("command-rows.cpp", "uc8179", 14),
            ("macro-table.h", "ssd1608", 14),
            ("tagged-sequence.c", "ssd1608", 14),
            ("guarded.c", "ssd1608", 14),
            ("five-tables.cs", "uc8176", 12),
            ("otp-border.txt", "uc8179", 40),
            ("otp-log-banner.txt", "uc8179", 40),
            ("saleae-decoded.csv", "ssd1608", 14),
        ]:
            self.assertEqual(self.wave(self.case(name), "--chip", chip)["frames"], frames, name)

    def test_settings(self):
        alias = self.wave(self.case("alias.py"), "--chip", "uc8176")["registers"]
        self.assertEqual(
            [alias[code][:2] for code in ["21", "22", "23", "24"]], ["60", "60", "90", "90"]
        )
        literal = self.wave(self.case("literal-settings.c"), "--chip", "uc8151c")
        self.assertEqual(
            (literal["rate_hz"], literal["volts"]["vsh"], literal["waveform_ms"]), (200, 11, 110)
        )
        self.assertEqual(
            self.wave(self.case("panel-rails.c"), "--panel", "waveshare-4in2")["volts"]["vsl"], -11
        )
        self.assertEqual(
            self.wave(self.case("tagged-sequence.c"), *SSD1608)["registers"]["2c"], "9b"
        )
        self.assertEqual(
            self.wave(self.case("red-panel-mode.txt"), "--panel", "inky-phat")["mode"], "bwr"
        )

    def test_messages(self):
        for name, arguments, status, phrase in [
            ("guarded.c", SSD1608, 0, "BOARD_HAS_PAPER"),
            ("short-uc-tables.c", ["--chip", "uc8151c"], 1, "--array REG=pass_00"),
            ("short-sequence.c", ["--chip", "ssd1680"], 1, "0x32 promises 153 bytes"),
            ("six-byte-groups.c", ["--chip", "uc8253"], 0, "six-byte groups, as on uc8151c"),
            ("not-a-table.c", [], 1, "no waveform here"),
        ]:
            self.assertIn(
                phrase, self.lutc("check", self.case(name), *arguments, status=status).stderr
            )
