"""Carrying waveforms to other chips."""
import random

from harness import BODY, CHIPS, GHOST, Case, script


class Retarget(Case):
    def messages(self, report):
        return " ".join(f["message"] for f in report["diagnostics"] if f["check"] == "not-kept")

    def test_a_dump_goes_to_every_chip(self):
        self.lutc(GHOST, "-o", "vendor.regs")
        for chip in CHIPS:
            report = self.report("vendor.regs", "--chip", "ssd1680", "--to", chip, command="check")
            wave = report["waveforms"][0]
            self.assertEqual(
                (wave["chip"], wave["frames"], set(wave["loops"].values())), (chip, 65, {0})
            )
            self.assertIn("different film", self.messages(report))
            self.assertEqual(
                "from 15 V to 11 V" in self.messages(report),
                chip in ("uc8151c", "uc8176", "il91874"),
            )

    def test_milliseconds_and_balance_survive_another_rate(self):
        dice = random.Random(3)
        for _ in range(25):
            a, b, n = dice.randint(3, 30), dice.randint(3, 30), dice.randint(1, 4)
            body = (
                f"group {{ times = {n}, phase {{ frames = {a}, white = VSH, black = VSL }}, phase {{ frames = {b}, white = VSH, black = VSL }} }},"
                f"phase {{ frames = {n * (a + b)}, white = VSL, black = VSH }}"
            )
            self.write("a.lua", script('chip = "uc8179", rate = 130', body))
            for arguments in [("--to", "ssd1680"), ("--to", "il91874"), ("--panel", "ed029tc1")]:
                wave = self.report("a.lua", *arguments, command="check")["waveforms"][0]
                self.assertEqual(set(wave["loops"].values()), {0})
                self.assertAlmostEqual(
                    wave["waveform_ms"],
                    2000 * n * (a + b) / 130,
                    delta=(4 * n + 2) * 1000 / wave["rate_hz"],
                )

    def test_what_cannot_be_kept_is_reported(self):
        body = BODY.replace("times = 4,", "times = 4, xon = true, rate = 100,")
        self.write(
            "a.lua", script('chip = "ssd1680", volts = { vcom = -2 }, ending = "hold"', body)
        )
        report = self.report("a.lua", "--to", "xingtai-2in9", command="check")
        for phrase in ["no XON", "VCOM of -2 V", "no ending"]:
            self.assertIn(phrase, self.messages(report))
        self.assertEqual(set(report["waveforms"][0]["loops"].values()), {0})
        self.assertIn(
            "[unsupported]", self.lutc("a.lua", "--panel", "xingtai-2in9", status=1).stderr
        )
        self.assertEqual(
            self.messages(self.report(GHOST, "--panel", "ed029tc1", command="check")), ""
        )

    def test_raw_codes_travel_as_their_meaning(self):
        self.write(
            "a.lua",
            script(
                'chip = "uc8151c", rate = code(0x3a), volts = { vsh = code(0x2b), vsl = code(0x2b) }'
            ),
        )
        regs = self.regs("a.lua", "--chip", "uc8151d")
        self.assertEqual((regs[0x01][2:4], regs[0x30]), (b"\x17\x17", b"\x3a"))
        self.assertEqual(self.regs("a.lua", "--panel", "waveshare-7in5b")[0x30], b"\x0b")

    def test_two_red_rows_become_one(self):
        body = "phase { frames = 5, black = VSH, white = VSL, red0 = VSH, red1 = VSL }, phase { frames = 15, red1 = VSH2 }"
        self.write("a.lua", script('chip = "ssd1680", mode = "bwr", volts = { vsh2 = 5 }', body))
        self.assertIn("has one red row; it plays red1", self.lutc("a.lua", "--to", "uc8179").stderr)
        self.assertEqual(self.regs("a.lua", "--to", "uc8179")[0x22][:3], bytes([0b10110000, 5, 15]))
