"""Dumps, hex and binary, and the scripts that import writes."""
import random

from harness import CHIPS, GHOST, Case, format_regs, parse_regs, script, tables_of


class RoundTrip(Case):
    def through_a_script(self, name, *arguments):
        self.lutc("import", name, *arguments, "-o", "imported.lua")
        return self.regs("imported.lua")

    def test_random_tables_and_settings_come_back_on_every_chip(self):
        dice = random.Random(5)
        for chip in CHIPS:
            for mode in ["bw"] if chip == "ssd1608" else ["bw", "bwr", "gray4"]:
                self.write(
                    "a.lua", script(f'chip = "{chip}", mode = "{mode}"', "phase { frames = 1 }")
                )
                template = self.regs("a.lua")
                for attempt in range(4):
                    # Mostly small bytes, so that most tables stay under the frame limit.
                    regs = {
                        code: bytes(
                            dice.choice(
                                [
                                    0,
                                    1,
                                    1,
                                    2,
                                    3,
                                    dice.randrange(256) & dice.choice([0xC3, 0xC3, 0x47]),
                                ]
                            )
                            for _ in value
                        )
                        for code, value in tables_of(template).items()
                    }
                    for code in (
                        {0x03, 0x04, 0x30, 0x82, 0x3A, 0x3B, 0x3C, 0x50, 0x2A} & set(template)
                        if attempt % 2
                        else []
                    ):
                        regs[code] = bytes(dice.randrange(256) for _ in template[code])
                    self.write("a.regs", format_regs(regs))
                    with self.subTest(chip=chip, mode=mode, attempt=attempt):
                        if any(
                            f["check"] in ("limit", "range") and "frames" in f["message"]
                            for f in self.findings(
                                format_regs(regs), "--chip", chip, "--mode", mode, name="a.regs"
                            )
                        ):
                            continue
                        back = self.through_a_script("a.regs", "--chip", chip, "--mode", mode)
                        self.assertEqual(
                            {code: back[code].hex() for code in regs},
                            {code: value.hex() for code, value in regs.items()},
                        )
                        self.round_trips = getattr(self, "round_trips", 0) + 1
        self.assertGreater(self.round_trips, 100)

    def test_the_script_is_plain(self):
        self.write(
            "plain.regs",
            "32: 80 60 @\n04: 41 a8 32\n3a: 30\n3b: 0a\n01: f9 00 00\n".replace(
                "@",
                "00 " * 5
                + "40 60 "
                + "00 " * 5
                + "80 60 "
                + "00 " * 5
                + "40 60 "
                + "00 " * 12
                + "05 00 00 00 00 02 02 00 00 02"
                + " 00" * 25,
            ),
        )
        done = self.lutc("import", "plain.regs", "--chip", "ssd1675a")
        title, body = done.stdout.split("\n", 1)
        self.assertRegex(title, r"^-- Written by lutc from plain.regs \(checksum [0-9a-f]{8}\).$")
        self.assertEqual(
            body,
            """return waveform {
  name = "plain",
  chip = "ssd1675a",
  gates = 250,
  rate = 57.86,
  volts = { vsh = 15, vsl = -15, vsh2 = 5 },
  allow = {
    ["dc-balance"] = "as imported: kk nets 1.296 V·s per update towards white; ww nets 1.296 V·s per update towards black",
  },

  group {
    phase { frames = 5, white = VSH, black = VSL },
  },
  group { times = 3,
    phase { frames = 2, all = VSH },
    phase { frames = 2, all = VSL },
  },
}
""",
        )
        self.assertIn("kk nets 1.296", done.stderr)

    def test_a_dump_from_lutc_needs_no_options(self):
        for name in ["seasons", "gray4", "red"]:
            source = GHOST.with_name(f"{name}.lua")
            self.lutc(source, "-o", "a.regs")
            self.lutc("import", "a.regs", "-o", "a.lua")
            self.assertEqual(self.lutc("a.lua", "-f", "regs").stdout, self.read("a.regs"))

    def test_a_later_format_is_refused(self):
        self.rejects(
            self.lutc(GHOST, "-f", "regs").stdout.replace("format=1", "format=2"),
            "later lutc",
            name="a.regs",
        )


class Flat(Case):
    def setUp(self):
        super().setUp()
        self.original = self.regs(
            self.write(
                "a.lua", script('chip = "ssd1680", volts = { vsh = 14, vsl = -14, vcom = -2 }')
            )
        )
        self.table = self.original[0x32]

    def pasted(self, content, *arguments):
        return parse_regs(
            self.lutc("-", "--chip", "ssd1680", "-f", "regs", *arguments, stdin=content).stdout
        )

    def test_hex_as_people_paste_it(self):
        rows = [self.table[at : at + 16] for at in range(0, 153, 16)]
        for style, content in {
            "plain": self.table.hex(" "),
            "run together": self.table.hex().upper(),
            "assembler": " ".join(f"{b:03X}h" for b in self.table),
            "C": "{" + ", ".join(f"0X{b:X}" for b in self.table) + "}; // LUT",
            "decimal": str(list(self.table)),
            "mixed": ",".join(hex(b) if b > 20 else str(b) for b in self.table),
            "escapes": "".join(f"\\x{b:02x}" for b in self.table),
            "addresses": "\n".join(f"{16 * i:02x}: {row.hex(' ')}" for i, row in enumerate(rows)),
            "serial log": "Reading the table\n"
            + "\n".join(
                f"12:00:01.{i:03} -> LUT[{i}]: {row.hex(' ')}" for i, row in enumerate(rows)
            )
            + "\nDone",
            "hexdump": "\n".join(
                f"{16 * i:08x}  {row.hex(' ')}  |..@.|" for i, row in enumerate(rows)
            )
            + "\n00000099\n",
            "command first": "32 " + self.table.hex(" "),
        }.items():
            with self.subTest(style):
                self.assertEqual(self.pasted(content)[0x32], self.table)

    def test_trailing_voltages_and_reg(self):
        record = b"".join(self.original[code] for code in [0x32, 0x3F, 0x03, 0x04, 0x2C])
        self.assertEqual(self.pasted(record.hex(" ")), self.original)
        self.assertEqual(
            self.pasted(self.table.hex(), "--reg", "04=3c,a8,2e", "--reg", "2c=50"), self.original
        )
        self.assertEqual(self.regs(self.write("a.bin", record), "--chip", "ssd1680"), self.original)

    def test_every_record_length(self):
        for chip, codes, length in [
            ("ssd1675a", "32 03 04 3a 3b", 76),
            ("ssd1675b", "32 03 04 2c 3a 3b", 107),
            ("ssd1677", "32 03 04 2c", 110),
            ("ssd1677", "32 03 04 2c", 112),
            ("ssd1683", "32 3f 03 04 2c", 233),
            ("uc8179", "20 21 22 23 24 25", 324),
        ]:
            regs = self.regs("a.lua", "--chip", chip)
            record = b"".join(regs[code] for code in bytes.fromhex(codes)).ljust(length, b"\0")
            back = self.regs(self.write("a.bin", record), "--chip", chip)
            self.assertEqual(len(record), length)
            self.assertEqual(
                [back[code] for code in bytes.fromhex(codes)],
                [regs[code] for code in bytes.fromhex(codes)],
            )

    def test_a_wrong_or_missing_chip_is_never_misread(self):
        self.rejects(self.table.hex(" "), "ssd1680, ssd1681", name="a.txt")
        self.rejects(
            self.table.hex(" "),
            "has 153 bytes",
            "takes 70",
            "suits ssd1680",
            name="a.txt",
            arguments=["--chip", "ssd1675a"],
        )
        self.rejects(
            self.table[:-1].hex(" "), "has 152 bytes", name="a.txt", arguments=["--chip", "ssd1680"]
        )
        self.rejects(
            self.table.hex(" ").replace("0a", "Oa", 1),
            "mixes bytes",
            name="a.txt",
            arguments=["--chip", "ssd1680"],
        )
        self.rejects(
            format_regs(self.original), "takes 105", name="a.regs", arguments=["--chip", "ssd1677"]
        )
        self.rejects(
            format_regs(self.original),
            "suits ssd1680",
            name="a.regs",
            arguments=["--chip", "uc8179"],
        )
        self.rejects(
            "32: 00 zz\n", "a.regs:1: error", name="a.regs", arguments=["--chip", "ssd1680"]
        )
        self.rejects("", "empty", name="a.txt")
        self.rejects(
            format_regs(self.original) + "\0",
            "raw bytes, not as text",
            name="a.regs",
            arguments=["--chip", "ssd1680"],
        )

    def test_a_last_line_of_zeros_is_data_unless_the_lines_have_offsets(self):
        digits = self.table.hex()
        self.write(
            "a.txt", "".join(digits[at : at + 60] + "\n" for at in range(0, len(digits), 60))
        )
        self.assertEqual(self.regs("a.txt", "--chip", "ssd1680")[0x32], self.table)

    def test_missing_settings_are_named_for_the_chip(self):
        self.write("a.bin", self.regs(GHOST, "--chip", "ssd1608")[0x32])
        said = self.lutc("a.bin", "--panel", "waveshare-2in9").stderr
        self.assertIn("--reg 04=... --reg 2c=... --reg 3a=... --reg 3b=... --reg 3c=...", said)
        self.assertIn(
            "takes 1 byte there",
            self.lutc("a.bin", "--chip", "ssd1608", "--reg", "04=41,a8,32", status=1).stderr,
        )
        self.assertIn(
            "no waveform register",
            self.lutc("import", "a.bin", "--chip", "ssd1608", "--reg", "30=3c", status=1).stderr,
        )

    def test_a_gray_table_gets_a_hint(self):
        self.write("a.bin", self.regs(GHOST.with_name("gray4.lua"))[0x32])
        self.assertIn("--mode gray4", self.lutc("import", "a.bin", "--chip", "ssd1680").stderr)
        self.assertNotIn(
            "--mode gray4",
            self.lutc("import", self.write("b.bin", self.table), "--chip", "ssd1680").stderr,
        )

    def test_an_implausible_table_is_called_that(self):
        six_byte = format_regs(tables_of(self.regs(GHOST, "--chip", "uc8176")))
        for chip, expected in [("uc8276", True), ("il91874", True), ("uc8151c", False)]:
            self.assertEqual(
                "implausible"
                in [f["check"] for f in self.findings(six_byte, "--chip", chip, name="a.regs")],
                expected,
            )

    def test_a_dump_cannot_smuggle_otp_programming(self):
        self.write("a.regs", format_regs({**self.original, 0x30: b"\1"}))
        self.assertIn("[otp-program]", self.lutc("a.regs", "--chip", "ssd1680", status=1).stderr)
        self.assertNotIn("0x30", self.lutc("import", "a.regs", "--chip", "ssd1680").stdout)
