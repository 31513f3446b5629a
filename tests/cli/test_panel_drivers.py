"""Panels whose own drivers lower a rail, start at a later source, or may meet either of two chips."""
from harness import FAST, GHOST, Case, parse_regs, script
from test_runtime import RuntimeCase

PULSES = "phase { frames = 5, all = VSH }, phase { frames = 5, all = VSL },"


class LowerRails(Case):
    def test_the_inky_what_gets_the_bytes_of_inky_py(self):
        sent = self.regs(self.write("a.lua", script('panel = "inky-what", mode = "bwr"')))
        self.assertEqual([sent[code].hex(" ") for code in [3, 4, 0x2C]], ["17", "30 ac 22", "3c"])
        for volts in ["vsh = 11.8", "vsl = -11.5"]:
            self.rejects(script(f'panel = "inky-what", volts = {{ {volts} }}'), "panel-rail")

    def test_a_script_for_another_panel_gets_equal_rails_on_it(self):
        self.assertEqual(self.regs(GHOST, "--panel", "inky-what")[4].hex(" "), "2d ac 22")
        self.assertIn("both get 11 V", self.lutc("check", GHOST, "--panel", "inky-what").stderr)

    def test_rails_that_were_chosen_stay_unequal(self):
        for keys in [
            'panel = "inky-what"',
            'panel = "adafruit-420-rw", volts = { vsh = 11.6 }',
            'panel = "adafruit-420-rw", registers = { [0x04] = "30 ac 22" }',
        ]:
            sent = self.regs(self.write("a.lua", script(keys)), "--panel", "inky-what")
            self.assertEqual(sent[4].hex(" "), "30 ac 22", keys)
        self.lutc("list", "description", "inky-what", "-o", "mine.xml")
        self.assertEqual(self.regs(FAST, "--panel", "mine.xml")[4].hex(" "), "30 ac 22")

    def test_the_depg0583bn_gets_the_source_codes_of_bb_epaper(self):
        self.assertEqual(self.regs(FAST, "--panel", "depg0583bn")[1][2:4].hex(" "), "2b 2b")


class FirstSource(RuntimeCase):
    def test_ram_starts_at_the_drivers_byte(self):
        first_bytes = {
            "inky-phat-250": 1,
            "adafruit-154-rw": 1,
            "adafruit-213-rw": 1,
            "adafruit-290-fpc7519": 1,
            "adafruit-290-rh": 1,
            "depg0290bns800": 1,
            "waveshare-2in66": 1,
            "adafruit-213-mfgnr": 0,
            "crowpanel-2in13": 0,
        }
        for panel, first in first_bytes.items():
            with self.subTest(panel=panel):
                self.lutc(FAST, "--panel", panel, "-o", "lut.h")
                trace = self.run_main(
                    "lutc_panel_init(&d, &fast_panel); lutc_panel_begin(&d, &fast_panel, LUTC_NEW);"
                )
                sent = parse_regs(trace.replace("reset", ""))
                self.assertEqual((sent[0x44][0], sent[0x4E][0]), (first, first))


class EitherChip(Case):
    def guesses(self, keys, groups=1, *arguments):
        body = "".join(
            f"group {{ times = 2, {PULSES.replace('5', str(2 + i))} }}," for i in range(groups)
        )
        found = self.findings(script(keys, body), *arguments)
        return [
            (item["severity"], item["message"]) for item in found if item["check"] == "chip-guess"
        ]

    def test_code_2b_is_15_volts_on_the_panels_that_probably_have_a_d(self):
        for panel in ["gdew0213m21", "gdew026m01", "waveshare-2in9d"]:
            self.assertEqual(self.wave(FAST, "--panel", panel)["chip"], "uc8151d")
            self.assertEqual(self.regs(FAST, "--panel", panel)[1][:4].hex(" "), "03 00 2b 2b")
            eleven = script(f'panel = "{panel}", volts = {{ vsh = 11, vsl = -11 }}')
            self.assertEqual(self.regs(self.write("a.lua", eleven))[1][2:4].hex(" "), "17 17")

    def test_the_warning_gives_the_rails_of_the_other_chip(self):
        for panel, chip, volts in [
            ("gdew0213m21", "uc8151c", 11),
            ("gdew026m01", "uc8151c", 11),
            ("waveshare-2in9d", "uc8151c", 11),
            ("bb-epaper-213r2", "uc8151c", 10),
            ("gdew0213t5", "uc8151d", 15),
            ("gdew0213i5f", "uc8151d", 15),
            ("adafruit-290-featherwing", "uc8151d", 14),
            ("waveshare-1in54c", "uc8151d", 14),
        ]:
            severity, message = self.guesses(f'panel = "{panel}"')[0]
            self.assertEqual(severity, "warning")
            self.assertRegex(message, f"may have {chip} .* then be {volts} V and -{volts} V")
        self.assertEqual(self.guesses('panel = "gdew029m06"'), [])

    def test_groups_that_the_other_chip_would_misplay_are_an_error(self):
        for keys, most in [
            ('panel = "gdew0213t5"', 6),  # a D plays 6 in bw
            ('panel = "bb-epaper-213r2", mode = "bwr"', 7),  # an 8th would set a C's XON and CHV
            ('panel = "waveshare-1in54c", mode = "bwr"', 6),  # a D would run on past the 7th
        ]:
            with self.subTest(keys=keys):
                self.assertNotIn("error", dict(self.guesses(keys, most)))
                self.assertIn(f"only {most} play", dict(self.guesses(keys, most + 1))["error"])
                self.assertNotIn("error", dict(self.guesses(keys, most + 1, "--allow=chip-guess")))

    def test_the_other_chip_must_be_another_of_the_same_layout(self):
        for other, phrase in [("uc8253", "or-chip"), ("uc8151c", "or-chip"), ("uc9999", "uc9999")]:
            self.write(
                "p.xml",
                f'<panel id="p" chip="uc8151c" or-chip="{other}" width="8" height="8" colors="bw"/>',
            )
            self.assertIn(phrase, self.lutc(FAST, "--panel", "p.xml", status=1).stderr)
