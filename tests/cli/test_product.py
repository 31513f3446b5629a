"""Ghosts, energy, a day of updates, red starters, and the report that compares them."""
import itertools
import re

from harness import FAST, GHOST, PANEL_DOUBTS, ROOT, needs
from painting import FULL, GRAYS, RED, Painting, driven
from pngs import read_png

SEASONS, RED_FAST, RED_SHORT = (
    ROOT / f"waveforms/{name}.lua" for name in ["seasons", "red_fast", "red_short"]
)
SHORT = ["-Dwrite=4", "-Dkick=1"]


def worst_by_trying_all(turns):
    """Every history, one at a time. Each turn is the pulses of kk, kw, wk and ww."""
    pixels, worst = [(0, 0.0), (1, 1.0)], 0
    for rows in turns:
        pixels = [
            (new, driven(light, rows[2 * old + new])) for old, light in pixels for new in (0, 1)
        ]
        for colour in (0, 1):
            alike = [light for shown, light in pixels if shown == colour]
            worst = max(worst, max(alike) - min(alike))
    return worst


class Ghosts(Painting):
    def test_against_every_history(self):
        for arguments in [[FAST], [FAST, *SHORT], [GHOST, "-Dwrite=3", "-Dshakes=1"]]:
            for length in [1, 5]:
                self.assertAlmostEqual(
                    self.wave(*arguments, "--history", length)["ghost"],
                    worst_by_trying_all(self.pulses(*arguments) * length),
                    places=5,
                )

    def test_taking_turns(self):
        fast, full = self.pulses(FAST, GHOST, *SHORT)
        self.assertAlmostEqual(
            self.report(FAST, GHOST, *SHORT)["ghost"],
            worst_by_trying_all([fast, full] * 4),
            places=5,
        )
        found = self.report(FAST, GHOST, *SHORT, "--updates", "3,1")["ghost"]
        self.assertAlmostEqual(found, worst_by_trying_all([fast, fast, fast, full] * 2), places=5)

    def test_the_histories_that_are_named_give_the_figure(self):
        wave, [rows] = self.wave(FAST, *SHORT), self.pulses(FAST, *SHORT)
        ends = []
        for story in wave["ghost_history"].values():
            parts = re.findall(r"(black|white)(?: x(\d+))?", story)
            colours = [
                int(name == "white") for name, times in parts for _ in range(int(times or 1))
            ]
            ends.append(
                driven(
                    colours[0],
                    itertools.chain(*(rows[2 * a + b] for a, b in zip(colours, colours[1:]))),
                )
            )
        self.assertAlmostEqual(ends[1] - ends[0], wave["ghost"], places=5)

    def test_shaking_counts(self):
        ghosts = [self.wave(GHOST, f"-Dshakes={n}")["ghost"] for n in (0, 1, 4)]
        self.assertTrue(ghosts[0] > ghosts[1] > ghosts[2] > 0, ghosts)
        self.lutc(GHOST, "-Dshakes=0", "-o", "plain.lua")
        self.assertRegex(
            self.lutc("diff", GHOST, "plain.lua", status=1).stdout, r"ghost: \S+ -> \S+"
        )

    def test_tune_keeps_within_a_bound(self):
        search = [GHOST, "--vary", "shakes=1..6", "--vary", "shake=1..6"]
        free = self.report(*search, command="tune")["best"]
        self.assertEqual(free["params"], {"shakes": 1, "shake": 1})
        bound = self.wave(GHOST)["ghost"] * 1.01
        best = self.report(*search, "--ghost", bound, command="tune")["best"]
        self.assertGreater(best["waveform_ms"], free["waveform_ms"])
        self.assertLessEqual(self.wave(GHOST, *best["flags"].split())["ghost"], bound)
        refused = self.lutc("tune", *search[:3], "--ghost", "1e-12", status=1)
        self.assertIn("leaves a ghost over", refused.stderr)

    def test_the_preview_magnifies_it(self):
        self.lutc("sim", FAST, "--ghost-preview", "a.png")
        rows = read_png((self.folder / "a.png").read_bytes())
        true, magnified = (
            {value for row in rows for value in row[half] if value > 100}
            for half in [slice(160), slice(168, None)]
        )
        self.assertLessEqual(max(true) - min(true), 2)
        self.assertGreater(max(magnified) - min(magnified), 20)


class Energy(Painting):
    def test_the_ratings_of_the_five_specifications(self):
        for panel, milliamps in {
            "xingtai-2in9": 2.5,
            "waveshare-7in5b": 6.6,
            "ed029tc1": 8,
            "depg0290bns800": 3,
            "js1020hn01": 15,
        }.items():
            wave = self.wave(GHOST, "--panel", panel)
            besides = (
                wave["power_on_ms"] + wave["power_off_ms"] if wave["chip"].startswith("uc") else 0
            )
            self.assertAlmostEqual(
                wave["charge_mc"], milliamps * (wave["busy_ms"] + besides) / 1000, places=4
            )

    def test_no_rating_is_invented(self):
        panel = ["--panel", "waveshare-4in2"]
        self.assertNotIn("charge_mc", self.wave(GHOST, *panel))
        self.assertIn("no current is rated", self.lutc("sim", GHOST, *panel).stdout)
        self.assertNotIn("mah", self.report(GHOST, *panel, "--every", "1h")["day"][0])
        self.assertGreater(self.wave(GHOST, *panel, "--update-current", "10")["charge_mc"], 13)


class Day(Painting):
    def test_a_clock(self):
        report = self.report(FAST, FULL, "--updates", "59,1", "--every", "60s")
        fast, full = report["waveforms"]
        [day] = report["day"]
        seconds = 24 * (59 * fast["busy_ms"] + full["busy_ms"]) / 1000
        self.assertAlmostEqual(day["refreshing_s"], seconds, places=3)
        self.assertAlmostEqual(
            day["mah"], (3 * seconds + 0.001 * (86400 - seconds)) / 3600, places=5
        )
        self.assertEqual((day["updates"], day["impulse_vs"]), (1440, 0))
        self.assertAlmostEqual(day["ghost"], fast["ghost"], places=5)

    def test_impulse_gathers_over_the_day(self):
        """Each hour a pixel can go black by fast with 12 frames unpaid, and white by a balanced full."""
        self.lutc(FAST, "-Dmatch=12", "-o", "short.lua")
        [day] = self.report("short.lua", FULL, "--updates", "59,1", "--every", "1m")["day"]
        self.assertAlmostEqual(abs(day["impulse_vs"]), 24 * 12 * 0.3)

    def test_each_band_gets_a_row(self):
        days = self.report(FAST, SEASONS, "--updates", "9,1", "--every", "5min")["day"]
        self.assertEqual(
            [(day["from_c"], day["to_c"]) for day in days], [(0, 8), (8, 16), (16, 25), (25, 50)]
        )
        self.assertEqual([day["longest_run"] for day in days], [0, 0, 0, 1000])
        self.assertTrue(days[0]["mah"] > days[3]["mah"] and days[0]["ghost"] > days[3]["ghost"])
        self.assertIn("cycle_vs", self.report(FAST, SEASONS, "--updates", "9,1,1,1,1"))
        self.assertIn("cycle_vs", self.report(FAST, GRAYS, "--updates", "9,1"))

    def test_the_longest_run_ends_where_the_limit_is_passed(self):
        self.write(
            "creep.lua",
            "local w = require('waveforms.fast') table.insert(w, phase { frames = 1, ww = VSL }) table.insert(w, phase { frames = 1, ww = VSH }) w.name = 'creep' return w",
        )
        fast, full = self.pulses("creep.lua", FULL)
        ghosts = [worst_by_trying_all([full] + [fast] * run) for run in (2, 3)]
        [day] = self.report(
            "creep.lua", FULL, "--updates", "9,1", "--every", "60", "--ghost", sum(ghosts) / 2
        )["day"]
        self.assertEqual(day["longest_run"], 2)

    def test_with_equal_counts_the_shorter_is_the_fast_one(self):
        for scripts in [[FAST, FULL], [FULL, FAST]]:
            [day] = self.report(*scripts, "--updates", "1,1", "--every", "60s", "-Dwrite=9")["day"]
            self.assertEqual(day["longest_run"], 0)

    def test_what_makes_no_day(self):
        for arguments, phrase in [
            ([FAST, FULL, "--every", "60s"], "a count for each of the 2 scripts"),
            ([FULL, "--every", "1s"], "longer than --every"),
            ([FULL, "--every", "soon"], "as in 60s"),
            ([FULL, "--ghost", "0.1"], "add --every"),
        ]:
            self.assertIn(phrase, self.lutc("sim", *arguments, status=2).stderr)


class Red(Painting):
    def test_the_starters_pass_on_every_red_panel(self):
        for row in self.panel_rows("bwr")[::4]:
            for script in [RED_FAST, RED_SHORT]:
                with self.subTest(panel=row[0], script=script.name):
                    self.lutc("check", script, "--panel", row[0], "-Werror", PANEL_DOUBTS)

    def test_the_quick_one_leaves_red_alone(self):
        red, quick, short = self.report(RED, RED_FAST, RED_SHORT, "-Werror")["waveforms"]
        self.assertEqual((quick["rows"]["red"]["peak_v"], quick["holds"]), (0, "red"))
        self.assertLess(short["waveform_ms"], red["waveform_ms"] / 2)
        self.assertNotIn("ghost", quick)
        self.assertIn("cannot judge red", self.lutc("sim", RED_FAST).stdout)


class Comparing(Painting):
    @needs("gnuplot")
    def test_an_overlay_has_one_time_axis(self):
        self.lutc("sim", FAST, RED_FAST, GRAYS, "--overlay", "-o", "a.svg")
        self.assertEqual(len(re.findall(r">ms<", self.read("a.svg"))), 1)
        self.assertIn("fast: 540 ms", self.read("a.svg"))

    @needs("gnuplot")
    def test_the_report_leads_with_a_table(self):
        page = self.lutc("sim", FAST, FULL, "-f", "html").stdout
        self.assertEqual(
            re.findall(r"<th>(\w+)", page)[:5], "waveform time balance ghost energy".split()
        )
        self.assertLess(page.index("<table"), page.index("<h2>"))
        self.assertNotIn("<pre", page)
        self.assertIn("<p>Impulse after 2 updates: 0 V·s on every pixel", page)
