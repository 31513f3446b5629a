"""Traces of drivers that work, and of integrations that do not."""
import unittest

from harness import CORPUS, FAST, Case

SSD = ["--chip", "ssd1680"]
TRACE_CHIPS = {
    "ssd1608": "1in54 2in9",
    "ssd1675a": "2in13_V2",
    "ssd1677": "10in2b 13in3k 3in7 4in26",
    "ssd1680": "2in13_V3 2in13_V4 2in66 2in7_V2 2in9_V2",
    "ssd1681": "1in54_V2",
    "ssd1683": "4in2_V2",
    "il91874": "2in7 2in7b",
    "uc8151c": "2in13d 2in9d",
    "uc8176": "4in2 4in2bc",
    "uc8179": "7in5_V2 7in5_V2_old 7in5b_V2",
    "uc8253": "3in52",
}


class Traces(Case):
    def setUp(self):
        super().setUp()
        self.table = self.regs(FAST, *SSD)[0x32]
        self.upload = f"32: {self.table.hex(' ')}\n"

    def protocol(self, *lines, chip=SSD):
        found = self.findings("reset\n" + "".join(lines), *chip, name="a.trace")
        return [
            (item["severity"], item["message"]) for item in found if item["check"] == "protocol"
        ]

    def warnings(self, *lines):
        return " ".join(
            message for severity, message in self.protocol(*lines) if severity != "note"
        )

    @staticmethod
    def refresh(old, new, update="c7"):
        return (
            f"4e: 00\n4f: 00 00\n26: {old}*64\n" if old else ""
        ) + f"4e: 00\n4f: 00 00\n24: {new}*64\n22: {update}\n20:\nwait\n"

    def test_a_sound_driver_draws_no_finding(self):
        self.assertEqual(
            self.protocol(self.upload, self.refresh("ff", "f0"), self.refresh("f0", "cc")), []
        )

    def test_a_short_table_is_a_note_unless_the_missing_bytes_play(self):
        tables = self.regs(FAST, "--chip", "uc8176")
        for length, severity in [(12, "note"), (3, "warning")]:
            sent = "".join(
                f"{code:02x}: {tables[code][:length if code == 0x22 else None].hex(' ')}\n"
                for code in range(0x20, 0x25)
            )
            found = self.protocol(
                "00: 3f\n04:\nwait\n",
                sent,
                "10: ff*8\n13: 00*8\n12:\nwait\n",
                chip=["--chip", "uc8176"],
            )
            self.assertEqual([item[0] for item in found], [severity])

    def test_a_table_lost_to_otp_is_a_note_if_it_is_loaded_again(self):
        lost = [self.upload, self.refresh("ff", "ff", "f7")]
        self.assertEqual(self.warnings(*lost, self.upload, self.refresh("ff", "f0")), "")
        self.assertIn("reloads OTP over", self.warnings(*lost))

    def test_an_update_that_never_displays(self):
        self.assertIn("display", self.warnings(self.upload, self.refresh("ff", "f0", "c0")))

    def test_an_old_plane_that_is_never_updated(self):
        frames = [self.refresh("ff", "f0", "cf"), self.refresh(None, "cc", "cf")]
        self.assertIn("old plane was not updated", self.warnings(self.upload, *frames))
        self.assertEqual(self.warnings(self.upload, "37: 00*5 40 00*4\n", *frames), "")

    def test_an_old_plane_that_is_bypassed(self):
        self.assertIn(
            "0x21 = 40", self.warnings(self.upload, "21: 40 00\n", self.refresh("ff", "f0"))
        )

    def test_bad_lines_are_named(self):
        for line in ["24: f0*", "24: f0*99999999999", "pause", "24: 1ff"]:
            self.rejects(f"reset\n{line}\n", "a.trace:2", name="a.trace", arguments=SSD)

    @unittest.skipUnless(CORPUS, "needs the corpus")
    def test_working_drivers_raise_no_false_alarm(self):
        chips = {
            driver: chip for chip, drivers in TRACE_CHIPS.items() for driver in drivers.split()
        }
        warned = set()
        for path in (CORPUS / "traces").rglob("*.trace"):
            driver = max((name for name in chips if name in path.stem), key=len)
            found = self.findings(path.read_text(), "--chip", chips[driver], name="a.trace")
            if any(item["check"] == "protocol" and item["severity"] != "note" for item in found):
                warned.add(driver)
        self.assertEqual(warned, {"2in66"})  # it does write past its window
