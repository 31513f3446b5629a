"""OTP dumps, built from the maps in the datasheets."""
from harness import GHOST, Case, tables_of


class Otp(Case):
    def slot(self, chip, frames):
        return self.regs(GHOST, "--chip", chip, f"-Dwrite={frames}")

    def bands(self, image, chip, *arguments):
        self.lutc(
            "import",
            self.write("otp.bin", bytes(image)),
            "--chip",
            chip,
            *arguments,
            "-o",
            "otp.lua",
        )
        return [
            (w.get("from_c"), w.get("to_c"), w["frames"])
            for w in self.report("otp.lua")["waveforms"]
        ]

    def test_ssd_slots_and_ranges(self):
        image = bytearray(5832)
        for index, (frames, edges) in enumerate(
            [(30, "60 0f 14"), (20, "40 01 19"), (5, "60 0f 19")]
        ):
            image[159 * index : 159 * index + 159] = self.slot("ssd1680", frames)[
                0x32
            ] + bytes.fromhex("22 17 41 a8 32 30")
            image[5724 + 3 * index : 5727 + 3 * index] = bytes.fromhex(edges)
        self.assertEqual(self.bands(image, "ssd1680"), [(-9, 21, 95), (21, 25, 75), (-9, 25, 45)])
        self.assertEqual(
            self.bands(image, "ssd1680", "--temperature", 22, "--only", "otp"), [(None, None, 75)]
        )
        self.assertIn(
            "0: -9 to 20 °C; 1: 21 to 25 °C",
            self.lutc("check", "otp.bin", "--chip", "ssd1680").stderr,
        )

    def uc8179_image(self):
        image = bytearray(b"\xff" * 6144)
        image[0xC00:0xC03] = bytes([0xA5, 10, 0x7F])
        for index, frames in enumerate([30, 20]):
            regs, at = self.slot("uc8179", frames), 0xC00 + 0x49 + 247 * index
            image[at : at + 216] = bytes.fromhex("b7 ba 3a 05 00 1c") + b"".join(
                regs[code][:42] for code in range(0x20, 0x25)
            )
        return image

    def test_uc8179_second_bank_after_a_dummy_byte(self):
        self.assertEqual(
            self.bands(b"\0" + self.uc8179_image(), "uc8179"), [(-128, 11, 95), (11, 128, 75)]
        )
        regs = self.regs("otp.bin", "--chip", "uc8179", "--temperature", 10)
        self.assertEqual(
            [regs[code].hex(" ") for code in (0x30, 0x52, 0x01, 0x82)],
            ["0b", "02", "07 17 3a 3a 05", "1c"],
        )

    def test_the_other_maps(self):
        def place(image, at, *parts):
            image[at : at + len(b"".join(parts))] = b"".join(parts)

        for chip, records, edges, psr, header in [
            ("uc8176", 0x100, 2, 0x21, "3c 00 2b 2b 03 12"),
            ("il91874", 0x100, 2, 0x21, "90 2b 2b 03 12 00"),
            ("uc8253", 0x2A, 0x1A, 2, "09 10 3f 3f 0d 07 00 00 00"),
            ("uc8276", 0x28, 0x1D, 2, "09 10 3f 3f 0d 07 00 00 00"),
        ]:
            image, regs = bytearray(4096), self.slot(chip, 9)
            image[0], image[edges], image[psr] = 0xA5, 0x7F, 0x1F
            place(
                image,
                records,
                bytes.fromhex(header),
                *(regs[code][: 44 if len(regs[code]) == 44 else 42] for code in range(0x20, 0x25)),
            )
            self.assertEqual(self.bands(image, chip), [(-128, 128, 53)])
            self.assertEqual(tables_of(self.regs("otp.lua")), tables_of(regs))
        for chip, size, edges, tail in [
            ("ssd1675a", 1975, 1900, "15 41 a8 32 30 0a"),
            ("ssd1675b", 3960, 3852, "17 41 a8 32 30 30 0a"),
            ("ssd1677", 3910, 3808, "17 41 a8 32 30"),
            ("ssd1683", 5640, 5592, "22 17 41 a8 32 30"),
        ]:
            image = bytearray(size)
            place(image, 0, self.slot(chip, 9)[0x32], bytes.fromhex(tail))
            place(image, edges, b"\x14\x19" if chip == "ssd1683" else b"\x40\x01\x19")
            self.assertEqual(self.bands(image, chip), [(21, 25, 53)])
        image = bytearray(242)
        place(
            image,
            0,
            self.slot("ssd1608", 5)[0x32],
            b"\x0a\0",
            self.slot("ssd1608", 9)[0x32],
            b"\x0a",
        )
        place(image, 224, b"\x40\x01\x19")
        self.assertEqual(self.bands(image, "ssd1608"), [(None, None, 45), (21, 25, 53)])

    def test_the_key_of_the_defaults_is_not_a_check_byte(self):
        for chip, size, records, edges in [
            ("uc8276", 0xC00, 0x28, 0x1D),
            ("uc8253", 0x1000, 0x2A, 0x1A),
        ]:

            def bank(check, frames):
                image, regs = bytearray(b"\xff" * size), self.slot(chip, frames)
                image[:3], image[edges] = [check, 0xA5, 0x1F], 0x7F
                image[records : records + 219] = bytes.fromhex(
                    "09 10 3f 3f 0d 07 00 00 00"
                ) + b"".join(regs[code][:42] for code in range(0x20, 0x25))
                return image

            for dummy in [b"", b"\0"]:
                self.assertEqual(
                    self.bands(dummy + bank(0xA5, 9) + bank(0xA5, 20), chip), [(-128, 128, 53)]
                )
                self.assertEqual(
                    self.bands(dummy + bank(0x00, 9) + bank(0xA5, 20), chip), [(-128, 128, 75)]
                )

    def ssd1680_image(self, ranges):
        """Slot n lasts 37 + 2 n frames. The limits are in sixteenths of a degree."""
        image = bytearray(5832)
        for index, (low, high) in enumerate(ranges):
            image[159 * index : 159 * index + 159] = self.slot("ssd1680", index + 1)[
                0x32
            ] + bytes.fromhex("22 17 41 a8 32 30")
            image[5724 + 3 * index : 5727 + 3 * index] = (high << 12 | low).to_bytes(3, "little")
        return image

    def test_the_last_matching_range_wins(self):
        table_6_8 = self.ssd1680_image(
            [
                (0x800, 0x050),
                (0x050, 0x0A0),
                (0x0A0, 0x0F0),
                (0x0F0, 0x140),
                (0x140, 0x190),
                (0x190, 0x1E0),
                (0x1E0, 0x230),
                (0x210, 0x7FF),
            ]
        )
        self.assertEqual(self.bands(table_6_8, "ssd1680")[-2:], [(31, 34, 49), (34, 128, 51)])
        for celsius, slot in [(25, 4), (33, 6), (34, 7)]:
            self.assertEqual(
                self.bands(table_6_8, "ssd1680", "--temperature", celsius),
                [(None, None, 37 + 2 * slot)],
            )
        one_inside_another = self.ssd1680_image([(0x000, 0x320), (0x140, 0x190)])
        self.assertEqual(
            self.bands(one_inside_another, "ssd1680"), [(1, 21, 37), (21, 26, 39), (26, 50, 37)]
        )

    def test_each_ssd1683_slot_has_its_own_layout(self):
        def image(*slots):
            """Rows lie 42 bytes apart in black and white, and 56 in three colours."""
            made = bytearray(5640)
            for index, (stride, groups) in enumerate(slots):
                rows = [
                    (bytes([1, level | 5, 5, 0, 0, 1, 1]) * count).ljust(stride, b"\0")
                    for level, count in zip([0, 0x40, 0x80, 0x80, 0x40], groups)
                ]
                made[233 * index : 233 * index + 233] = b"".join(rows).ljust(
                    224, b"\0"
                ) + bytes.fromhex("02 00 00 22 17 41 a8 32 30")
                made[5592 + 2 * index : 5594 + 2 * index] = [10 * index, 10 * index + 10]
            return made

        def read(content, *arguments):
            self.bands(content, "ssd1683", *arguments)
            return [(w["mode"], w["frames"]) for w in self.report("otp.lua")["waveforms"]]

        self.assertEqual(
            read(
                image(
                    (56, [1] * 4),
                    (42, [2] * 5),
                    (56, [6] * 4),
                    (42, [1, 0, 1, 1, 0]),
                    (56, [8] * 4),
                    (42, [6] * 5),
                )
            ),
            [("bwr", 10), ("bwr", 60), ("bwr", 80), ("bw", 20), ("bw", 10), ("bw", 60)],
        )
        self.assertEqual(read(image((56, [1] * 4)), "--mode", "bw")[0][0], "bw")

    def test_uc8179_border_table_and_kw_enable_bits(self):
        image, border = self.uc8179_image(), bytes.fromhex("60 05 05 00 00 01").ljust(42, b"\0")
        image[0xC1F:0xC49] = border
        self.bands(image, "uc8179", "--temperature", 10)
        self.assertEqual(self.regs("otp.lua")[0x25], border)
        image[0xC0D] = 0x0F
        image[0xC49:0xD40] = (
            bytes.fromhex("b7 ba 3a 85 00 1c 0b")
            + bytes.fromhex("00 05 05 00 00 01").ljust(60, b"\0")
            + 3 * border.ljust(60, b"\0")
        )
        image[0xC01] = 0x7F
        self.bands(image, "uc8179")
        self.assertEqual(self.regs("otp.lua")[0x2B].hex(" "), "00 80 0b")

    def test_il91874_keeps_vcom_hv(self):
        image, regs = bytearray(4096), self.slot("il91874", 9)
        image[0], image[2], image[0x21] = 0xA5, 0x7F, 0x1F
        image[256:474] = bytes.fromhex("90 2b 6b 03 12 00") + b"".join(
            regs[code] for code in range(0x20, 0x25)
        )
        self.bands(image, "il91874")
        self.assertEqual(self.regs("otp.lua")[0x01].hex(" "), "03 04 2b 2b 03")

    def test_a_damaged_or_unmapped_dump_is_refused(self):
        image = bytes(self.uc8179_image()).replace(b"\xa5", b"\x1e", 1)
        self.rejects(image, "check byte", name="a.bin", arguments=["--chip", "uc8179"])
        self.rejects(image, "not published", name="a.bin", arguments=["--chip", "uc8151c"])
