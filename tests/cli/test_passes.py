"""Passes, the solver of greys, second passes, and calibration from levels."""
import csv
import itertools
import math
import re
import unittest

from harness import CORPUS, FAST, GHOST, ROOT, needs
from painting import GRAYS, SOFTEN, Painting, driven
from pngs import write_png

SSD = 'chip = "ssd1680"'
CLEAR = f"""waveform {{ {SSD}, mode = "gray4", paints = {{ gray3 = "all" }},
  phase {{ frames = 15, all = VSH }}, phase {{ frames = 15, all = VSL }} }}"""


def painter(body, keys='holds = "gray0", paints = { gray1 = 0 }'):
    return f'waveform {{ {SSD}, mode = "gray4", {keys}, {body} }}'


def pulse(frames, level, row="gray1"):
    return f"phase {{ frames = {frames}, {row} = {level} }},"


def two_passes(second, first=CLEAR):
    return f"return passes {{ levels = 2, {first}, {second} }}"


BALANCED = pulse(9, "VSL") + pulse(9, "VSH")


class Grays(Painting):
    def levels(self, count, *arguments):
        """The pulses of each level in each refresh."""
        self.write(
            "ramp.png",
            write_png([[round(255 * min(x, count - 1) / (count - 1)) for x in range(16)]] * 8),
        )
        return self.pulses_by_pixel("ramp.png", GRAYS, 16, f"-Dlevels={count}", *arguments)[:count]

    def test_balanced_and_in_order_on_every_film(self):
        for chip, count in [("ssd1680", n) for n in range(5, 17)] + [
            (chip, 16) for chip in ["uc8151c", "uc8179", "ssd1675a", "ssd1683"]
        ]:
            with self.subTest(chip=chip, count=count):
                levels = self.levels(count, *self.panel(16, 8, chip))
                self.assertEqual(len(levels[0]), 1 + math.ceil((count - 1) / 3))
                for refresh in itertools.chain(*levels):
                    self.assertAlmostEqual(sum(volts * ms for volts, ms in refresh), 0, delta=1)
                for level in levels:
                    last = [volts for volts, _ in itertools.chain(*level) if volts]
                    self.assertEqual(len(set(last)), 2)
                for swing, start in itertools.product([50, 100, 200], [0, 1]):
                    ends = [driven(start, itertools.chain(*level), swing) for level in levels]
                    least = min(b - a for a, b in zip(ends, ends[1:]))
                    self.assertGreater(least, 0.02 if swing == 100 else 0)

    def test_sixteen_levels_take_under_three_seconds(self):
        for panel in ["depg0290bns800", "ed029tc1", "badger2040"]:
            report = self.report(GRAYS, "--panel", panel, "-Werror")
            self.assertLess(sum(wave["waveform_ms"] for wave in report["waveforms"]), 3000)

    def test_the_rails_stay_on_between_passes(self):
        commands = [wave["registers"]["22"] for wave in self.report(GRAYS)["waveforms"]]
        self.assertEqual(commands, ["c4"] * 5 + ["c7"])
        trace = self.lutc(GRAYS, "--panel", "ed029tc1", "-f", "trace").stdout
        self.assertEqual(
            [len(re.findall(f"^{line}", trace, re.M)) for line in ["reset", "12:", "02:"]],
            [1, 6, 1],
        )
        alone = self.wave(GRAYS, "--only", "grays_pass1")
        self.assertEqual(alone["registers"]["22"], "c7")

    def test_outputs_read_back_as_the_same_passes(self):
        for script in [GRAYS, SOFTEN]:
            wanted = [
                (wave["registers"], wave["pass"]) for wave in self.report(script)["waveforms"]
            ]
            for suffix in ["lua", "h", "py", "rs", "regs"]:
                with self.subTest(script=script.name, suffix=suffix):
                    self.lutc(script, "-o", f"out.{suffix}")
                    found = self.report(f"out.{suffix}", "-Werror")["waveforms"]
                    self.assertEqual([(wave["registers"], wave["pass"]) for wave in found], wanted)

    def test_a_format_without_passes_says_so(self):
        self.assertIn("not that they are passes", self.lutc(GRAYS, "-f", "gxepd2").stderr)

    def test_play_counts_one_update(self):
        for chip in ["uc8151d", "ssd1680"]:
            said = self.lutc("play", GRAYS, *self.panel(16, 16, chip)).stdout
            times = re.findall(r"BUSY (\d+) ms in the model, (\d+) ms predicted", said)
            self.assertEqual(len(times), 2)
            self.assertAlmostEqual(int(times[0][0]), int(times[0][1]), delta=30)

    @needs("gnuplot")
    def test_one_plot(self):
        self.lutc("sim", GRAYS, "-o", "a.svg")
        self.assertEqual(self.read("a.svg").count("running impulse"), 1)

    def test_readings_of_the_levels_space_the_next_compile(self):
        """The panel is a film that the model can describe, but not with its defaults."""

        def measured(*panel):
            return [
                driven(1, itertools.chain(*level), 170, 0.8) for level in self.levels(16, *panel)
            ]

        def unevenness(ends):
            return max(
                abs((end - ends[0]) / (ends[-1] - ends[0]) - i / 15) for i, end in enumerate(ends)
            )

        panel = self.panel(16, 8)
        before = measured(*panel)
        self.write(
            "levels.csv",
            "level,lightness\n"
            + "".join(f"{i},{20 + 45 * end:.2f}\n" for i, end in enumerate(before)),
        )
        self.lutc("calibrate", "levels.csv", "--for", GRAYS, *panel, "-o", "calibrated.xml")
        self.assertAlmostEqual(
            float(re.search('swing-ms="(.*?)"', self.read("calibrated.xml"))[1]), 170, delta=8
        )
        self.assertGreater(unevenness(before), 0.04)
        self.assertLess(unevenness(measured("--panel", "calibrated.xml")), 0.015)

    def test_a_reading_that_the_model_cannot_fit_is_kept(self):
        gray = ROOT / "waveforms/gray4.lua"
        self.write("levels.csv", "level;lightness\n0;0\n1;0,1\n2;0,9\n3;1\n")
        self.lutc("calibrate", "levels.csv", "--for", gray, "-o", "c.xml")
        ends = [
            level["lightness"]
            for level in self.report(gray, "--panel", "c.xml")["updates"][0]["levels"]
        ]
        self.assertAlmostEqual((ends[1] - ends[0]) / (ends[3] - ends[0]), 0.1, delta=0.005)
        self.write("levels.csv", "level,lightness\n1,3\n2,4\n")
        self.assertIn(
            "need level 0", self.lutc("calibrate", "levels.csv", "--for", gray, status=1).stderr
        )


class Passes(Painting):
    def checks(self, content):
        return [(item["check"], item["severity"]) for item in self.findings(content)]

    def test_a_later_pass_may_repay_an_earlier_one(self):
        repaid = two_passes(painter(pulse(9, "VSL")) + "," + painter(pulse(9, "VSH")))
        self.assertEqual(self.checks(repaid), [])
        self.rejects(two_passes(painter(pulse(9, "VSH"))), "black nets 2.7 V·s", "dc-balance")

    def test_what_cannot_be_one_update(self):
        keys = 'holds = "gray0", paints = { gray1 = 0 }, volts = { vsh = 12, vsl = -12 }'
        self.assertEqual(self.checks(two_passes(painter(BALANCED, keys))), [("passes", "error")])
        self.assertEqual(
            self.checks(two_passes(painter(BALANCED.replace("gray1", "all")))),
            [("held-row", "warning")],
        )
        page = f"waveform {{ {SSD}, paints = {{ black = 0, white = 1 }}, require('lutc.recipes').fast {{ kick = 13 }} }}"
        self.assertIn(
            ("old-image", "warning"), self.checks(f"return passes {{ levels = 2, {page} }}")
        )

    def test_slips_in_a_script(self):
        for keys, phrase in [
            ("paints = { gray1 = 0 }", "no row for level 1"),
            ("paints = { gray1 = 0, gray2 = { 0, 1 } }", "given to two rows"),
            ("paints = { gray1 = 2 }", "levels 0 to 1"),
            ("paints = { grey1 = 0 }", "did you mean 'gray1'"),
            ('holds = "all"', "every row holds"),
        ]:
            self.rejects(two_passes(painter(BALANCED, keys)), phrase)
        self.rejects(f"return {painter(BALANCED)}", "inside passes")
        self.rejects(f"return passes {{ {CLEAR} }}", "needs levels")


class SecondPasses(Painting):
    def edges(self, paid):
        body = (pulse(paid, "VSH") if paid else "") + pulse(1, "VSL")
        return self.write(
            "edges.lua",
            "return "
            + painter(body, 'holds = "gray0, gray2, gray3"').replace(
                SSD, 'panel = "depg0290bns800"'
            ),
        )

    def test_an_imported_one_is_known_by_its_resting_row(self):
        self.lutc(self.edges(1), "-o", "a.bin")
        done = self.lutc("import", "a.bin", "--chip", "ssd1680", "--mode", "gray4")
        self.assertIn('holds = "gray0, gray2, gray3"', done.stdout)
        self.assertIn("[second-pass]", done.stderr)
        self.assertNotIn("gray-order", done.stderr)
        self.assertNotIn("undriven-row", done.stderr)

    def test_it_is_judged_with_its_page(self):
        [update] = self.report(GHOST, self.edges(1), "-Werror")["updates"]
        self.assertEqual(update["waveforms"], ["ghost_reduce", "edges"])
        self.assertAlmostEqual(update["levels"][1]["lightness"], 0.2, delta=0.005)

    def test_it_joins_every_band_of_its_page_in_that_ones_place(self):
        seasons = ROOT / "waveforms/seasons.lua"
        updates = self.report(FAST, seasons, self.edges(1), "--updates", "59,1")["updates"]
        self.assertEqual([update["waveforms"][1:] for update in updates], [[]] + [["edges"]] * 4)
        names = [update["name"] for update in self.report(GHOST, GRAYS, "edges.lua")["updates"]]
        self.assertEqual(names, ["ghost_reduce + edges", "grays"])

    def test_two_small_debts_add_up(self):
        self.write(
            "page.lua",
            "local w = require('waveforms.ghost_reduce') table.insert(w, 1, phase { frames = 1, all = VSL }) return w",
        )
        self.lutc("check", "page.lua")
        self.lutc("check", self.edges(0))
        self.assertIn(
            "level 1 nets 0.6 V·s", self.lutc("check", "page.lua", "edges.lua", status=1).stderr
        )

    def test_the_starter_takes_turns_with_fast(self):
        self.lutc("sim", SOFTEN, FAST, "-Werror")


@unittest.skipUnless(CORPUS, "needs LUTC_CORPUS")
class Measured(Painting):
    def test_the_model_against_the_zectrix_panel(self):
        """The figures of docs/ink.md. The source's frames are 12 ms, and 80 Hz gives 12.5: the swing makes up for that."""
        lines = (CORPUS / "measured/measured_grey16_zectrix.csv").read_text().splitlines()
        rows = [
            row
            for row in csv.DictReader(line for line in lines if line[0] != "#")
            if row["status"] == "measured"
        ]
        self.write(
            "p.xml",
            '<panel id="p" chip="uc8179" width="8" height="8" colors="bw"><ink swing-ms="104.1667"/></panel>',
        )
        pairs = []
        for row in rows:
            phases = "".join(
                pulse(part[1:], {"K": "VSH", "W": "VSL", "R": "GND"}[part[0]], "all")
                for part in row["pulses"].split()
            )
            self.write(
                "a.lua",
                f'return waveform {{ panel = "p.xml", rate = 80, volts = {{ vsh = 15, vsl = -15 }}, {phases} }}',
            )
            pairs.append(
                (float(row["lightness"]), self.wave("a.lua")["rows"]["ww"]["predicted_end"])
            )
        in_order = [a[1] < b[1] for a, b in itertools.combinations(sorted(pairs), 2)]
        self.assertEqual((sum(in_order), len(in_order)), (77, 78))
        self.assertEqual(
            round(math.sqrt(sum((a - b) ** 2 for a, b in pairs) / len(pairs)), 2), 0.12
        )
