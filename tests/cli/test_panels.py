"""Finding a built-in panel by its names, and what its description says."""
import re

from harness import FAST, GHOST, ROOT, Case


class Names(Case):
    def id_of(self, name):
        return self.wave(GHOST, "--panel", name)["panel"]

    def test_part_number_shop_name_and_driver_class_in_any_case(self):
        for name in ["GDEW042T2", "gdew042t2", "GxEPD2_420", "epd4in2", "EP42_400x300"]:
            self.assertEqual(self.id_of(name), "waveshare-4in2")
        for name in ["2.9inch e-Paper (B) V3", "Waveshare 2in9b V3", "thinkink_290_tricolor_z13"]:
            self.assertEqual(self.id_of(name), "gdeh029z13")
        self.assertEqual(self.id_of("M5 CoreInk"), "gdew0154m09")
        self.assertEqual(self.wave(GHOST, "--to", "GDEW042T2")["panel"], "waveshare-4in2")

    def test_every_name_finds_its_panel_or_lists_it(self):
        owners = {}
        for path in (ROOT / "lutc/device/panels").glob("*.xml"):
            names = re.search(r'names="([^"]*)"', path.read_text())
            for name in names[1].split(",") if names else []:
                owners.setdefault(" ".join(name.split()), []).append(path.stem)
        self.assertGreaterEqual(len(self.panel_rows()), 90)
        for name, ids in owners.items():
            done = self.lutc("list", "description", name, status=0 if len(ids) == 1 else 2)
            for panel in ids:
                self.assertIn(
                    f'id="{panel}"' if len(ids) == 1 else panel, done.stdout + done.stderr
                )

    def test_an_ambiguous_name_says_how_to_tell_the_choices_apart(self):
        errors = self.lutc(GHOST, "--panel", "2.13inch e-Paper", status=2).stderr
        self.assertIn("any of 4 panels", errors)
        self.assertRegex(errors, "waveshare-2in13-v1 +il3895 .*no version on the back")
        self.assertRegex(errors, "waveshare-2in13-v3 +ssd1680 .*V3 on the back")
        for name in ["waveshare-2in13", "2.9", "Xteink X3", "Heltec Wireless Paper"]:
            self.assertIn("ambiguous", self.lutc(GHOST, "--panel", name, status=2).stderr)

    def test_search(self):
        found = self.panel_rows("2in9", "RED", "uc8151")
        self.assertIn("gdew029z10", [row[0] for row in found])
        self.assertEqual(
            {(row[1][:6], row[4], row[5]) for row in found}, {("uc8151", "296", "bwr")}
        )
        self.assertIn("no built-in panel", self.lutc("list", "panels", "2.1", status=1).stderr)
        self.assertIn("chip's defaults", self.lutc("list", "panels", "gdey029t94").stdout)
        self.assertIn("no more words", self.lutc("list", "chips", "ssd", status=2).stderr)

    def test_a_printed_description_compiles_as_the_built_in_one(self):
        for option, name in [("--panel", "GDEY075T7"), ("--chip", "uc8175"), ("--chip", "il3895")]:
            self.lutc("list", "description", name, "-o", f"{name}.xml")
            self.assertEqual(self.regs(FAST, option, f"{name}.xml"), self.regs(FAST, option, name))


class Orientation(Case):
    def test_a_uc_panels_scan_directions_reach_the_chip(self):
        self.write(
            "p.xml",
            '<panel id="p" chip="uc8176" width="400" height="300" colors="bw" '
            'gate-scan="descending" source-scan="ascending"/>',
        )
        self.assertEqual(self.regs(FAST, "--panel", "p.xml")[0x00], b"\x37")

    def test_a_panel_that_takes_its_rows_from_the_bottom_says_so_and_plays_upright(self):
        self.assertIn("from the bottom up", self.lutc(FAST, "--panel", "xteink-x4-uc8179").stdout)
        pictures = []
        for rows in ["false", "true"]:
            self.write(
                "p.xml",
                f'<panel id="p" chip="uc8179" width="64" height="48" colors="bw" bottom-up="{rows}"/>',
            )
            self.lutc("play", GHOST, "--panel", "p.xml", "--preview", f"{rows}.png")
            pictures.append((self.folder / f"{rows}.png").read_bytes())
        self.assertEqual(*pictures)


class BlankOtp(Case):
    def test_bands_cover_every_degree_and_never_pick_otp(self):
        header = self.lutc(ROOT / "waveforms/seasons.lua", "--panel", "xteink-x3-v2").stdout
        bands = re.findall(r"{&(\w+), (-?\d+), (-?\d+)}", header)
        self.assertEqual(bands[0], ("seasons_0_8_waveform", "-128", "7"))
        self.assertEqual(bands[3], ("seasons_25_50_waveform", "25", "127"))
        self.assertNotIn("&seasons_otp", header)
        self.assertNotIn("lutc_waveform seasons_otp", header)
