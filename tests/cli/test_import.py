"""Dumps, hex, binary and OTP, and the scripts that import writes."""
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
                self.write("a.lua", script(f'chip = "{chip}", mode = "{mode}"', "phase { frames = 1 }"))
                template = self.regs("a.lua")
                for attempt in range(4):
                    # Mostly small bytes, so that most tables stay under the frame limit.
                    regs = {code: bytes(dice.choice([0, 1, 1, 2, 3, dice.randrange(256) & dice.choice([0xc3, 0xc3, 0x47])]) for _ in value)
                            for code, value in tables_of(template).items()}
                    for code in {0x03, 0x04, 0x30, 0x82, 0x3a, 0x3b, 0x3c, 0x50, 0x2a} & set(template) if attempt % 2 else []:
                        regs[code] = bytes(dice.randrange(256) for _ in template[code])
                    self.write("a.regs", format_regs(regs))
                    with self.subTest(chip=chip, mode=mode, attempt=attempt):
                        if any(f["check"] in ("limit", "range") and "frames" in f["message"]
                               for f in self.findings(format_regs(regs), "--chip", chip, "--mode", mode, name="a.regs")):
                            continue
                        back = self.through_a_script("a.regs", "--chip", chip, "--mode", mode)
                        self.assertEqual({code: back[code].hex() for code in regs}, {code: value.hex() for code, value in regs.items()})
                        self.round_trips = getattr(self, "round_trips", 0) + 1
        self.assertGreater(self.round_trips, 100)

    def test_the_script_is_plain(self):
        self.write("plain.regs", "32: 80 60 @\n04: 41 a8 32\n3a: 30\n3b: 0a\n01: f9 00 00\n".replace(
            "@", "00 " * 5 + "40 60 " + "00 " * 5 + "80 60 " + "00 " * 5 + "40 60 " + "00 " * 12 + "05 00 00 00 00 02 02 00 00 02" + " 00" * 25))
        done = self.lutc("import", "plain.regs", "--chip", "ssd1675a")
        self.assertEqual(done.stdout, """-- Written by lutc from plain.regs.
return waveform {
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
""")
        self.assertIn("kk nets 1.296", done.stderr)

    def test_a_dump_from_lutc_needs_no_options(self):
        for name in ["seasons", "gray4", "red"]:
            source = GHOST.with_name(f"{name}.lua")
            self.lutc(source, "-o", "a.regs")
            self.lutc("import", "a.regs", "-o", "a.lua")
            self.assertEqual(self.lutc("a.lua", "-f", "regs").stdout, self.read("a.regs"))

    def test_a_later_format_is_refused(self):
        self.rejects(self.lutc(GHOST, "-f", "regs").stdout.replace("format=1", "format=2"), "later lutc", name="a.regs")


class Flat(Case):
    def setUp(self):
        super().setUp()
        self.original = self.regs(self.write("a.lua", script('chip = "ssd1680", volts = { vsh = 14, vsl = -14, vcom = -2 }')))
        self.table = self.original[0x32]

    def pasted(self, content, *arguments):
        return parse_regs(self.lutc("-", "--chip", "ssd1680", "-f", "regs", *arguments, stdin=content).stdout)

    def test_hex_as_people_paste_it(self):
        rows = [self.table[at:at + 16] for at in range(0, 153, 16)]
        for style, content in {
                "plain": self.table.hex(" "), "run together": self.table.hex().upper(), "assembler": " ".join(f"{b:03X}h" for b in self.table),
                "C": "{" + ", ".join(f"0X{b:X}" for b in self.table) + "}; // LUT", "decimal": str(list(self.table)),
                "mixed": ",".join(hex(b) if b > 20 else str(b) for b in self.table), "escapes": "".join(f"\\x{b:02x}" for b in self.table),
                "addresses": "\n".join(f"{16 * i:02x}: {row.hex(' ')}" for i, row in enumerate(rows)),
                "serial log": "Reading the table\n" + "\n".join(f"12:00:01.{i:03} -> LUT[{i}]: {row.hex(' ')}" for i, row in enumerate(rows)) + "\nDone",
                "hexdump": "\n".join(f"{16 * i:08x}  {row.hex(' ')}  |..@.|" for i, row in enumerate(rows)) + "\n00000099\n",
                "command first": "32 " + self.table.hex(" ")}.items():
            with self.subTest(style):
                self.assertEqual(self.pasted(content)[0x32], self.table)

    def test_trailing_voltages_and_reg(self):
        record = b"".join(self.original[code] for code in [0x32, 0x3f, 0x03, 0x04, 0x2c])
        self.assertEqual(self.pasted(record.hex(" ")), self.original)
        self.assertEqual(self.pasted(self.table.hex(), "--reg", "04=3c,a8,2e", "--reg", "2c=50"), self.original)
        self.assertEqual(self.regs(self.write("a.bin", record), "--chip", "ssd1680"), self.original)

    def test_every_record_length(self):
        for chip, codes, length in [("ssd1675a", "32 03 04 3a 3b", 76), ("ssd1675b", "32 03 04 2c 3a 3b", 107), ("ssd1677", "32 03 04 2c", 110),
                                    ("ssd1677", "32 03 04 2c", 112), ("ssd1683", "32 3f 03 04 2c", 233), ("uc8179", "20 21 22 23 24 25", 324)]:
            regs = self.regs("a.lua", "--chip", chip)
            record = b"".join(regs[code] for code in bytes.fromhex(codes)).ljust(length, b"\0")
            back = self.regs(self.write("a.bin", record), "--chip", chip)
            self.assertEqual(len(record), length)
            self.assertEqual([back[code] for code in bytes.fromhex(codes)], [regs[code] for code in bytes.fromhex(codes)])

    def test_a_wrong_or_missing_chip_is_never_misread(self):
        self.rejects(self.table.hex(" "), "ssd1680, ssd1681", name="a.txt")
        self.rejects(self.table.hex(" "), "has 153 bytes", "takes 70", "suits ssd1680", name="a.txt", arguments=["--chip", "ssd1675a"])
        self.rejects(self.table[:-1].hex(" "), "has 152 bytes", name="a.txt", arguments=["--chip", "ssd1680"])
        self.rejects(self.table.hex(" ").replace("0a", "Oa", 1), "mixes bytes", name="a.txt", arguments=["--chip", "ssd1680"])
        self.rejects(format_regs(self.original), "takes 105", name="a.regs", arguments=["--chip", "ssd1677"])
        self.rejects(format_regs(self.original), "suits ssd1680", name="a.regs", arguments=["--chip", "uc8179"])
        self.rejects("32: 00 zz\n", "a.regs:1: error", name="a.regs", arguments=["--chip", "ssd1680"])
        self.rejects("", "empty", name="a.txt")

    def test_a_last_line_of_zeros_is_data_unless_the_lines_have_offsets(self):
        digits = self.table.hex()
        self.write("a.txt", "".join(digits[at:at + 60] + "\n" for at in range(0, len(digits), 60)))
        self.assertEqual(self.regs("a.txt", "--chip", "ssd1680")[0x32], self.table)

    def test_missing_settings_are_named_for_the_chip(self):
        self.write("a.bin", self.regs(GHOST, "--chip", "ssd1608")[0x32])
        said = self.lutc("a.bin", "--panel", "waveshare-2in9").stderr
        self.assertIn("--reg 3a=... --reg 3b=... --reg 04=... --reg 3c=... --reg 2c=...", said)
        self.assertIn("takes 1 byte there", self.lutc("a.bin", "--chip", "ssd1608", "--reg", "04=41,a8,32", status=1).stderr)
        self.assertIn("no waveform register", self.lutc("import", "a.bin", "--chip", "ssd1608", "--reg", "30=3c", status=1).stderr)

    def test_a_gray_table_gets_a_hint(self):
        self.write("a.bin", self.regs(GHOST.with_name("gray4.lua"))[0x32])
        self.assertIn("--mode gray4", self.lutc("import", "a.bin", "--chip", "ssd1680").stderr)
        self.assertNotIn("--mode gray4", self.lutc("import", self.write("b.bin", self.table), "--chip", "ssd1680").stderr)

    def test_an_implausible_table_is_called_that(self):
        six_byte = format_regs(tables_of(self.regs(GHOST, "--chip", "uc8176")))
        for chip, expected in [("uc8276", True), ("il91874", True), ("uc8151c", False)]:
            self.assertEqual("implausible" in [f["check"] for f in self.findings(six_byte, "--chip", chip, name="a.regs")], expected)

    def test_a_dump_cannot_smuggle_otp_programming(self):
        self.write("a.regs", format_regs({**self.original, 0x30: b"\1"}))
        self.assertIn("[otp-program]", self.lutc("a.regs", "--chip", "ssd1680", status=1).stderr)
        self.assertNotIn("0x30", self.lutc("import", "a.regs", "--chip", "ssd1680").stdout)


class Otp(Case):
    def slot(self, chip, frames):
        return self.regs(GHOST, "--chip", chip, f"-Dwrite={frames}")

    def bands(self, image, chip, *arguments):
        self.lutc("import", self.write("otp.bin", bytes(image)), "--chip", chip, *arguments, "-o", "otp.lua")
        return [(w.get("from_c"), w.get("to_c"), w["frames"]) for w in self.report("otp.lua")["waveforms"]]

    def test_ssd_slots_and_ranges(self):
        image = bytearray(5832)
        for index, (frames, edges) in enumerate([(30, "60 0f 14"), (20, "40 01 19"), (5, "60 0f 19")]):
            image[159 * index:159 * index + 159] = self.slot("ssd1680", frames)[0x32] + bytes.fromhex("22 17 41 a8 32 30")
            image[5724 + 3 * index:5727 + 3 * index] = bytes.fromhex(edges)
        self.assertEqual(self.bands(image, "ssd1680"), [(-9, 21, 95), (21, 25, 75), (-9, 25, 45)])
        self.assertEqual(self.bands(image, "ssd1680", "--temperature", 22, "--only", "otp"), [(None, None, 75)])
        self.assertIn("0: -9 to 20 °C; 1: 21 to 25 °C", self.lutc("check", "otp.bin", "--chip", "ssd1680").stderr)

    def uc8179_image(self):
        image = bytearray(b"\xff" * 6144)
        image[0xc00:0xc03] = bytes([0xa5, 10, 0x7f])
        for index, frames in enumerate([30, 20]):
            regs, at = self.slot("uc8179", frames), 0xc00 + 0x49 + 247 * index
            image[at:at + 216] = bytes.fromhex("b7 ba 3a 05 00 1c") + b"".join(regs[code][:42] for code in range(0x20, 0x25))
        return image

    def test_uc8179_second_bank_after_a_dummy_byte(self):
        self.assertEqual(self.bands(b"\0" + self.uc8179_image(), "uc8179"), [(-128, 11, 95), (11, 128, 75)])
        regs = self.regs("otp.bin", "--chip", "uc8179", "--temperature", 10)
        self.assertEqual([regs[code].hex(" ") for code in (0x30, 0x52, 0x01, 0x82)], ["0b", "02", "07 17 3a 3a 05", "1c"])

    def test_the_other_maps(self):
        def place(image, at, *parts):
            image[at:at + len(b"".join(parts))] = b"".join(parts)

        for chip, records, edges, psr, header in [("uc8176", 0x100, 2, 0x21, "3c 00 2b 2b 03 12"), ("il91874", 0x100, 2, 0x21, "90 2b 2b 03 12 00"),
                                                  ("uc8253", 0x2a, 0x1a, 2, "09 10 3f 3f 0d 07 00 00 00"), ("uc8276", 0x28, 0x1d, 2, "09 10 3f 3f 0d 07 00 00 00")]:
            image, regs = bytearray(4096), self.slot(chip, 9)
            image[0], image[edges], image[psr] = 0xa5, 0x7f, 0x1f
            place(image, records, bytes.fromhex(header), *(regs[code][:44 if len(regs[code]) == 44 else 42] for code in range(0x20, 0x25)))
            self.assertEqual(self.bands(image, chip), [(-128, 128, 53)])
            self.assertEqual(tables_of(self.regs("otp.lua")), tables_of(regs))
        for chip, size, edges, tail in [("ssd1675a", 1975, 1900, "15 41 a8 32 30 0a"), ("ssd1675b", 3960, 3852, "17 41 a8 32 30 30 0a"),
                                        ("ssd1677", 3910, 3808, "17 41 a8 32 30"), ("ssd1683", 5640, 5592, "22 17 41 a8 32 30")]:
            image = bytearray(size)
            place(image, 0, self.slot(chip, 9)[0x32], bytes.fromhex(tail))
            place(image, edges, b"\x14\x19" if chip == "ssd1683" else b"\x40\x01\x19")
            self.assertEqual(self.bands(image, chip), [(21, 25, 53)])
        image = bytearray(242)
        place(image, 0, self.slot("ssd1608", 5)[0x32], b"\x0a\0", self.slot("ssd1608", 9)[0x32], b"\x0a")
        place(image, 224, b"\x40\x01\x19")
        self.assertEqual(self.bands(image, "ssd1608"), [(None, None, 45), (21, 25, 53)])

    def test_the_key_of_the_defaults_is_not_a_check_byte(self):
        for chip, size, records, edges in [("uc8276", 0xc00, 0x28, 0x1d), ("uc8253", 0x1000, 0x2a, 0x1a)]:
            def bank(check, frames):
                image, regs = bytearray(b"\xff" * size), self.slot(chip, frames)
                image[:3], image[edges] = [check, 0xa5, 0x1f], 0x7f
                image[records:records + 219] = bytes.fromhex("09 10 3f 3f 0d 07 00 00 00") + b"".join(regs[code][:42] for code in range(0x20, 0x25))
                return image
            for dummy in [b"", b"\0"]:
                self.assertEqual(self.bands(dummy + bank(0xa5, 9) + bank(0xa5, 20), chip), [(-128, 128, 53)])
                self.assertEqual(self.bands(dummy + bank(0x00, 9) + bank(0xa5, 20), chip), [(-128, 128, 75)])

    def ssd1680_image(self, ranges):
        """Slot n lasts 37 + 2 n frames. The limits are in sixteenths of a degree."""
        image = bytearray(5832)
        for index, (low, high) in enumerate(ranges):
            image[159 * index:159 * index + 159] = self.slot("ssd1680", index + 1)[0x32] + bytes.fromhex("22 17 41 a8 32 30")
            image[5724 + 3 * index:5727 + 3 * index] = (high << 12 | low).to_bytes(3, "little")
        return image

    def test_the_last_matching_range_wins(self):
        table_6_8 = self.ssd1680_image([(0x800, 0x050), (0x050, 0x0a0), (0x0a0, 0x0f0), (0x0f0, 0x140),
                                        (0x140, 0x190), (0x190, 0x1e0), (0x1e0, 0x230), (0x210, 0x7ff)])
        self.assertEqual(self.bands(table_6_8, "ssd1680")[-2:], [(31, 34, 49), (34, 128, 51)])
        for celsius, slot in [(25, 4), (33, 6), (34, 7)]:
            self.assertEqual(self.bands(table_6_8, "ssd1680", "--temperature", celsius), [(None, None, 37 + 2 * slot)])
        one_inside_another = self.ssd1680_image([(0x000, 0x320), (0x140, 0x190)])
        self.assertEqual(self.bands(one_inside_another, "ssd1680"), [(1, 21, 37), (21, 26, 39), (26, 50, 37)])

    def test_each_ssd1683_slot_has_its_own_layout(self):
        def image(*slots):
            """Rows lie 42 bytes apart in black and white, and 56 in three colours."""
            made = bytearray(5640)
            for index, (stride, groups) in enumerate(slots):
                rows = [(bytes([1, level | 5, 5, 0, 0, 1, 1]) * count).ljust(stride, b"\0") for level, count in zip([0, 0x40, 0x80, 0x80, 0x40], groups)]
                made[233 * index:233 * index + 233] = b"".join(rows).ljust(224, b"\0") + bytes.fromhex("02 00 00 22 17 41 a8 32 30")
                made[5592 + 2 * index:5594 + 2 * index] = [10 * index, 10 * index + 10]
            return made

        def read(content, *arguments):
            self.bands(content, "ssd1683", *arguments)
            return [(w["mode"], w["frames"]) for w in self.report("otp.lua")["waveforms"]]

        self.assertEqual(read(image((56, [1] * 4), (42, [2] * 5), (56, [6] * 4), (42, [1, 0, 1, 1, 0]), (56, [8] * 4), (42, [6] * 5))),
                         [("bwr", 10), ("bwr", 60), ("bwr", 80), ("bw", 20), ("bw", 10), ("bw", 60)])
        self.assertEqual(read(image((56, [1] * 4)), "--mode", "bw")[0][0], "bw")

    def test_uc8179_border_table_and_kw_enable_bits(self):
        image, border = self.uc8179_image(), bytes.fromhex("60 05 05 00 00 01").ljust(42, b"\0")
        image[0xc1f:0xc49] = border
        self.bands(image, "uc8179", "--temperature", 10)
        self.assertEqual(self.regs("otp.lua")[0x25], border)
        image[0xc0d] = 0x0f
        image[0xc49:0xd40] = bytes.fromhex("b7 ba 3a 85 00 1c 0b") + bytes.fromhex("00 05 05 00 00 01").ljust(60, b"\0") + 3 * border.ljust(60, b"\0")
        image[0xc01] = 0x7f
        self.bands(image, "uc8179")
        self.assertEqual(self.regs("otp.lua")[0x2b].hex(" "), "00 80 0b")

    def test_il91874_keeps_vcom_hv(self):
        image, regs = bytearray(4096), self.slot("il91874", 9)
        image[0], image[2], image[0x21] = 0xa5, 0x7f, 0x1f
        image[256:474] = bytes.fromhex("90 2b 6b 03 12 00") + b"".join(regs[code] for code in range(0x20, 0x25))
        self.bands(image, "il91874")
        self.assertEqual(self.regs("otp.lua")[0x01].hex(" "), "03 04 2b 2b 03")

    def test_a_damaged_or_unmapped_dump_is_refused(self):
        image = bytes(self.uc8179_image()).replace(b"\xa5", b"\x1e", 1)
        self.rejects(image, "check byte", name="a.bin", arguments=["--chip", "uc8179"])
        self.rejects(image, "not published", name="a.bin", arguments=["--chip", "uc8151c"])
