"""Every starter on every panel and chip: it is made and compiles, or the device cannot play it."""
import xml.etree.ElementTree as ElementTree

from harness import CHIPS, MORE_CHIPS, ROOT, Case

STARTERS = sorted(path.stem for path in (ROOT / "waveforms").glob("*.lua"))
CHIP_OF = {
    path.stem: ElementTree.parse(path).getroot().get("chip")
    for path in sorted((ROOT / "lutc/device/panels").glob("*.xml"))
}
# One image plane or two tables, by their datasheets; and no driver uses red on the last two.
WITHOUT_GRAYS = {"ssd1608", "il3895", "uc8175"}
WITHOUT_RED = WITHOUT_GRAYS | {"jd79656", "uc8279"}
# These are about the description, whatever the waveform.
DOUBTS = {"rail-guess", "chip-guess", "rate-guess", "vcom-default", "panel-colors", "not-kept"}


def missing_mode(starter, chip):
    if starter.startswith("red") and chip in WITHOUT_RED:
        return "mode bwr"
    if starter in ["gray4", "grays", "soften"] and chip in WITHOUT_GRAYS:
        return "mode gray4"
    return None


class Starters(Case):
    def assert_sound(self, *arguments):
        found = self.report(*arguments, command="check")["diagnostics"]
        warned = {item["check"] for item in found if item["severity"] != "note"}
        self.assertEqual(warned - DOUBTS, set())

    def assert_made_or_refused(self, starter, chip, *device):
        mode = missing_mode(starter, chip)
        made = self.lutc("new", starter, *device, status=1 if mode else 0)
        if mode:
            self.assertIn(mode, made.stderr.splitlines()[0])
            self.assertEqual(made.stdout, "")
        else:
            self.assert_sound(self.write("a.lua", made.stdout))

    def test_new_for_every_panel(self):
        for panel, chip in CHIP_OF.items():
            for starter in STARTERS:
                with self.subTest(panel=panel, starter=starter):
                    self.assert_made_or_refused(starter, chip, "--panel", panel)

    def test_new_for_every_chip(self):
        for chip in CHIPS + MORE_CHIPS:
            for starter in STARTERS:
                with self.subTest(chip=chip, starter=starter):
                    self.assert_made_or_refused(starter, chip, "--chip", chip)

    def test_a_starter_as_it_ships_compiles_for_every_panel(self):
        for panel, chip in CHIP_OF.items():
            for starter in STARTERS:
                arguments = [ROOT / f"waveforms/{starter}.lua", "--panel", panel]
                reason = missing_mode(starter, chip)
                if (starter, chip) == ("full", "il3895"):
                    reason = "il3895 holds 5"
                with self.subTest(panel=panel, starter=starter):
                    if reason:
                        self.assertIn(reason, self.lutc(*arguments, status=1).stderr)
                    else:
                        self.assert_sound(*arguments)

    def test_the_uc8279_gets_a_rate_that_its_drivers_send_and_pulses_as_long(self):
        self.lutc("new", "gray4", "--chip", "uc8279", "-o", "gray4.lua")
        self.assertEqual(self.regs("gray4.lua")[0x30], b"\x0e")
        # 15, 4, 2 and 5 frames at 50 Hz, to the nearest frame at 75 Hz.
        for count in ['"swing", 23,', '"dark", 6,', '"light", 3,', "frames = 8,", "times = 3,"]:
            self.assertIn(count, self.read("gray4.lua"))
        soften = self.lutc("new", "soften", "--panel", "xteink-x3-v2").stdout
        for count in ['"light", 6,', "frames = 3 }", "frames = 2 }"]:
            self.assertIn(count, soften)

    def test_a_starter_is_otherwise_copied_as_it_is(self):
        for starter in STARTERS:
            shipped = (ROOT / f"waveforms/{starter}.lua").read_text()
            for home in ["depg0290bns800", "waveshare-7in5b"]:
                shipped = shipped.replace(home, "gdew029z10")
            self.assertEqual(self.lutc("new", starter, "--panel", "gdew029z10").stdout, shipped)
