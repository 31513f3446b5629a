"""tune and calibrate."""
import csv
import io
import random
import re

from film import travelled
from harness import FAST, GHOST, GRAY, Case, needs, script


class Tune(Case):
    def test_the_shortest_that_reaches_on_the_slowest_film(self):
        best = self.report(FAST, "--vary", "write=1..40", "--vary", "kick=0..3", command="tune")[
            "best"
        ]
        shortest = next(
            frames for frames in range(1, 41) if travelled(20 * frames, swing=200) >= 0.9
        )
        self.assertEqual(best["params"], {"write": shortest, "kick": 1})
        self.assertTrue(
            self.lutc("tune", FAST, "--vary", "write=1..40").stdout.endswith(
                f"\n-D write={shortest}\n"
            )
        )

    def test_balance_and_capacity_are_hard_limits(self):
        self.write(
            "a.lua",
            'local n, m = param("n", 20), param("m", 20)\n'
            + script(
                'chip = "ssd1608"',
                "phase { frames = m, white = VSH, black = VSL }, phase { frames = n, white = VSL, black = VSH }",
            ),
        )
        found = self.report(
            "a.lua", "--vary", "n=10..160:10", "--vary", "m=10,20,160", command="tune"
        )
        self.assertEqual(
            (found["tried"], found["passed"], found["best"]["params"]), (48, 2, {"n": 20, "m": 20})
        )

    def test_greys_get_more_even(self):
        best = self.report(GRAY, "--vary", "dark=2..10", "--vary", "light=1..6", command="tune")[
            "best"
        ]["params"]
        error = lambda dark, light: max(
            abs(travelled(20 * dark) - 2 / 3), abs(travelled(20 * light) - 1 / 3)
        )
        self.assertEqual(
            (best["dark"], best["light"]),
            min(
                ((d, n) for d in range(2, 11) for n in range(1, min(d, 7))),
                key=lambda pair: error(*pair),
            ),
        )

    def test_the_order_of_the_values_does_not_matter(self):
        self.write("a.lua", 'param("idle", 0)\n' + GRAY.read_text())
        values = {
            "swing": ["12", "15", "18"],
            "dark": ["3", "4", "5"],
            "light": ["1", "2"],
            "idle": ["2", "10"],
        }
        dice, results = random.Random(1), []
        for _ in range(6):
            varied = [
                f"--vary={name}={','.join(dice.sample(each, len(each)))}"
                for name, each in dice.sample(sorted(values.items()), 4)
            ]
            found = self.report("a.lua", *varied, command="tune")
            results.append(
                (found["best"]["params"], [item["params"] for item in found["trade_off"]])
            )
        self.assertEqual(results, results[:1] * 6)
        self.assertEqual(results[0][0]["idle"], 2)

    def test_the_margin_bounds_greys_and_the_winner_is_in_the_table(self):
        varied, times = ["--vary", "swing=5..20", "--vary", "dark=2..6", "--vary", "light=1..3"], []
        for margin in [0.3, 0.1]:
            found = self.report(GRAY, *varied, "--margin", margin, command="tune")
            self.assertEqual(
                found["best"],
                next(item for item in found["trade_off"] if item["gray_error"] <= margin),
            )
            self.assertIn(
                found["best"]["flags"],
                re.search(
                    r"^\*.*", self.lutc("tune", GRAY, *varied, "--margin", margin).stdout, re.M
                )[0],
            )
            times.append(found["best"]["waveform_ms"])
        self.assertLess(*times)
        self.assertIn(
            "no candidate reaches",
            self.lutc("tune", GRAY, *varied, "--margin", 0.001, status=1).stderr,
        )

    def test_the_trade_off_has_no_dominated_row_and_keeps_a_winner_that_gains_little(self):
        found = self.report(
            FAST,
            "--vary",
            "kick=3,1,2",
            "--vary",
            "write=1..60",
            "--margin",
            0.0011,
            command="tune",
        )
        self.assertIn(found["best"], found["trade_off"])
        for shorter, longer in zip(found["trade_off"], found["trade_off"][1:]):
            self.assertLess(shorter["waveform_ms"], longer["waveform_ms"])
            self.assertLess(shorter["margin"], longer["margin"])
        self.assertEqual({item["params"]["kick"] for item in found["trade_off"]}, {1})

    def test_phases_are_kept_when_the_defaults_fail(self):
        self.write("a.lua", GHOST.read_text().replace('param("write", 15,', 'param("write", nil,'))
        found = self.report(
            "a.lua", "--vary", "write=5..20", "--vary", "shakes=0..2", command="tune"
        )
        self.assertEqual((found["best"]["params"]["shakes"], found["passed"]), (1, 32))

    def test_the_plot_shows_what_its_axis_says(self):
        found = self.report(FAST, "--vary", "write=1..20", "-o", "a.gp", command="tune")
        plotted = [
            float(line.split()[1]) for line in self.read("a.gp").split("END\n")[1].splitlines()
        ]
        self.assertIn("ylabel 'margin", self.read("a.gp"))
        self.assertEqual(
            [round(value, 4) for value in plotted],
            [round(item["margin"], 4) for item in found["trade_off"]],
        )

    def test_failures(self):
        self.assertIn(
            "no candidate reaches", self.lutc("tune", FAST, "--vary", "write=1..3", status=1).stderr
        )
        self.assertIn(
            "did you mean 'write'", self.lutc("tune", FAST, "--vary", "wirte=1..3", status=2).stderr
        )
        for wrong in ["write=9..1", "write", "write=1..9:0", "write=1..2000000"]:
            self.lutc("tune", FAST, "--vary", wrong, status=2)

    @needs("gnuplot")
    def test_plot(self):
        self.lutc("tune", FAST, "--vary", "write=1..20", "-o", "a.svg")
        self.assertIn("chosen", self.read("a.svg"))


class Calibrate(Case):
    """Synthetic readings show that the fit works, not that the model is true."""

    def setUp(self):
        super().setUp()
        self.lutc("calibrate", "--panel", "waveshare-7in5-v2", "-o", "wedge")
        self.rows = list(csv.DictReader(io.StringIO(self.read("wedge/readings.csv"))))

    def readings(self, dice, rows, **film):
        lines = ["pass,strip,volts,ms,celsius,lightness"]
        for row in rows:
            share = travelled(
                float(row["ms"]), float(row["volts"]), celsius=float(row["celsius"]), **film
            )
            lightness = (
                20 + 50 * (share if float(row["volts"]) < 0 else 1 - share) + dice.gauss(0, 1)
            )
            lines.append(",".join([*list(row.values())[:5], f"{lightness:.1f}"]))
        return "\n".join(lines) + "\n"

    def fitted(self, content):
        self.lutc(
            "calibrate",
            self.write("r.csv", content),
            "--panel",
            "waveshare-7in5-v2",
            "-o",
            "mine.xml",
        )
        return {
            key: float(value)
            for key, value in re.findall(
                r'([a-z-]+)="([-\d.]+)"', re.search("<ink.*", self.read("mine.xml"))[0]
            )
        }

    def test_the_wedge_balances_and_matches_its_sheet(self):
        waves = self.report("wedge/wedge.lua")["waveforms"]
        self.assertEqual({net for wave in waves for net in wave["loops"].values()}, {0})
        for row in self.rows:
            share = travelled(float(row["ms"]))
            end = waves[int(row["pass"]) - 1]["rows"][f"gray{int(row['strip']) - 1}"][
                "predicted_end"
            ]
            self.assertAlmostEqual(
                end, share if float(row["volts"]) < 0 else 1 - share, delta=0.002
            )
        self.lutc("play", "wedge/wedge.lua", "--image", "wedge/card.png", "--only", "pass1")
        self.assertIn(
            "already exists",
            self.lutc("calibrate", "--panel", "ed029tc1", "-o", "wedge", status=2).stderr,
        )

    def test_a_chip_with_one_plane_has_no_wedge(self):
        self.assertIn(
            "four strips",
            self.lutc("calibrate", "--panel", "waveshare-2in9", "-o", "other", status=1).stderr,
        )

    def test_noisy_readings_give_the_film_back(self):
        dice = random.Random(7)
        for swing, softness in [(60, 0.3), (100, 0.5), (170, 0.8)]:
            ink = self.fitted(self.readings(dice, self.rows, swing=swing, softness=softness))
            for key, true, slack in [
                ("swing-ms", swing, swing * 0.12),
                ("softness", softness, 0.15),
                ("black", 20, 1.5),
                ("white", 70, 1.5),
                ("residual", 1, 0.4),
            ]:
                self.assertAlmostEqual(ink[key], true, delta=slack, msg=key)
        row = self.wave(FAST, "--panel", "mine.xml")["rows"]["kw"]
        self.assertEqual(row["predicted_end"], row["predicted_end_slow"])
        self.assertIn("L*", self.lutc("sim", FAST, "--panel", "mine.xml").stdout)

    def test_the_fitted_panel_still_finds_a_users_chip(self):
        self.write("parts/chip.xml", '<chip id="clone" like="uc8179"/>')
        self.write(
            "parts/panel.xml", '<panel id="mine" chip="chip.xml" width="8" height="8" colors="bw"/>'
        )
        self.lutc(
            "calibrate",
            self.write("r.csv", self.readings(random.Random(3), self.rows)),
            "--panel",
            "parts/panel.xml",
            "-o",
            "fitted.xml",
        )
        self.assertEqual(self.wave(FAST, "--panel", "fitted.xml")["chip"], "clone")

    def test_a_second_voltage_and_temperature_fit_their_laws(self):
        rows = (
            self.rows
            + [{**row, "volts": str(float(row["volts"]) * 0.6)} for row in self.rows]
            + [{**row, "celsius": "10"} for row in self.rows]
        )
        ink = self.fitted(self.readings(random.Random(1), rows, gamma=1.1, doubling=20))
        self.assertAlmostEqual(ink["gamma"], 1.1, delta=0.12)
        self.assertAlmostEqual(ink["doubling"], 20, delta=2.5)

    def test_sheets_as_people_save_them_and_bad_ones(self):
        clean = self.readings(random.Random(2), self.rows)
        european = (
            "My panel;;\r\n\r\n"
            + clean.replace(",", ";")
            .replace(".", ",")
            .replace("\n", "\r\n")
            .replace("lightness", "Lightness")
            + ";;;;;\r\n"
        )
        self.assertEqual(self.fitted(european.encode("utf-16")), self.fitted(clean))
        backwards = re.sub(r",([\d.]+)\n", lambda found: f",{90 - float(found[1]):.1f}\n", clean)
        for content, phrase in [
            (self.read("wedge/readings.csv"), "at least 8"),
            (clean.replace(".", ","), "decimal comma"),
            (clean + "1,1,15,20,25,grey\n", "r.csv:34: error"),
            ("a,b\n1,2\n", "names the columns"),
            (backwards, "do not follow"),
            ("volts,ms,lightness\n" + "15,20,30\n" * 1001, "limited to 1000"),
        ]:
            self.assertIn(
                phrase,
                self.lutc(
                    "calibrate", self.write("r.csv", content), "--panel", "ed029tc1", status=1
                ).stderr,
            )


class TradeOff(Case):
    def test_no_row_is_both_longer_and_no_better_than_another(self):
        varied = ["--vary", "write=24,4,16,8,12", "--vary", "shakes=3,1,2"]
        rows = self.report(GHOST, *varied, command="tune")["trade_off"]
        self.assertGreater(len(rows), 3)
        for shorter, longer in zip(rows, rows[1:]):
            self.assertLess(shorter["waveform_ms"], longer["waveform_ms"])
            self.assertLess(shorter["margin"], longer["margin"])
