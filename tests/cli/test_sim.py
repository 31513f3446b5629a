"""sim, show and diff."""
import csv
import io
import os
import pty
import re
import subprocess
import xml.etree.ElementTree

from harness import BODY, FAST, GHOST, LUTC, ROOT, Case, format_regs, needs, script

AWKWARD = 'it\'s `touch pwned` @x_y "q" <b>&#x41; $(a) ^2 {/Bold z}'


class Time(Case):
    def test_busy_follows_the_chip_and_its_update_value(self):
        for keys, busy in [
            ('chip = "ssd1680"', 940 + 95 + 140),
            ('chip = "ssd1680", keep_power = true', 940 + 95),
            ('chip = "ssd1680", registers = { [0x22] = 0x04 }', 940),
            ('chip = "uc8179"', 940 + 40 + 140),
            ('chip = "uc8151c", rate = 100', 470 + 20 + 3),
        ]:
            self.assertEqual(self.wave(self.write("a.lua", script(keys)))["busy_ms"], busy)

    def test_groups_rates_and_upload(self):
        wave = self.wave(
            self.write("a.lua", script(body=BODY.replace("times = 4,", "times = 4, rate = 100,"))),
            "--spi",
            1000000,
        )
        self.assertEqual(
            [(g["name"], g["frames"], g["ms"]) for g in wave["groups"]],
            [("erase", 12, 240), ("shake", 24, 240), ("write", 11, 220)],
        )
        self.assertEqual(wave["upload_ms"], (154 + 2 + 2 + 4 + 2 + 2) * 8 / 1000)

    def test_a_guessed_rate_is_an_estimate_everywhere(self):
        for rate, marked in [(100, True), (50, False)]:
            self.write("a.lua", script(f'chip = "ssd1680", rate = {rate}'))
            self.assertEqual(self.wave("a.lua")["estimate"], marked)
            for command in [
                ["check"],
                ["show"],
                ["sim", "-f", "gp"],
                ["-f", "python"],
                [],
                ["sim"],
            ]:
                self.assertEqual(
                    f"{47000 // rate} ms (estimate)" in self.lutc(*command, "a.lua").stdout,
                    marked,
                    command,
                )

    def test_a_long_waveform_is_refused_with_its_length(self):
        self.write(
            "a.lua",
            script(
                body="group { times = 1000000, group { times = 1000000, phase { frames = 3 } } }"
            ),
        )
        self.assertIn("3000000000000 frames", self.lutc("sim", "a.lua", status=1).stderr)


class Charge(Case):
    def test_rows_loops_peaks_and_flashes(self):
        body = (
            BODY
            + "phase { frames = 2, ww = VSL }, phase { frames = 1, all = VSH, vcom = VSL }, phase { frames = 2, all = VSL }"
        )
        wave = self.wave(self.write("a.lua", script(body=body)), "--updates", 100)
        self.assertEqual(
            {name: row["net_vs"] for name, row in wave["rows"].items()},
            {"kk": 0, "kw": 0, "wk": 0, "ww": -0.6},
        )
        self.assertEqual(
            wave["worst_loop"],
            {"loop": "ww", "vs_per_update": -0.6, "updates": 100, "total_vs": -60},
        )
        self.assertEqual((wave["rows"]["ww"]["peak_v"], wave["rows"]["ww"]["flashes"]), (30, 4))

    def test_a_zero_net_refresh_repays_nothing(self):
        both = self.report(FAST, GHOST, "--updates", "9,1", "-Dkick=1")
        self.assertEqual((abs(both["across"]["vs_per_update"]), abs(both["cycle_vs"])), (1.8, 3.6))
        self.assertEqual([f["check"] for f in both["diagnostics"]], ["dc-balance"])
        matched = self.report(FAST, GHOST, "--updates", "9,1", "-Dmatch=12")
        self.assertEqual(
            (matched["across"]["vs_per_update"], matched["cycle_vs"], matched["diagnostics"]),
            (0, 0, []),
        )
        self.lutc("sim", FAST, GHOST, "--updates", "9,1,1", status=2)


class Drawing(Case):
    def test_the_terminal_picture(self):
        self.assertIn(
            "  kw     " + ("+" * 10 + ".." + "+++---" * 4 + "-" * 10 + ".\n"),
            self.lutc("sim", self.write("a.lua", script())).stdout,
        )

    def test_colour_only_on_a_terminal_that_wants_it(self):
        def on_terminal(**more):
            reader, writer = pty.openpty()
            environment = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
            subprocess.run(
                [LUTC, "sim", FAST],
                stdout=writer,
                env={**environment, "TERM": "xterm", **more},
                check=True,
                timeout=60,
            )
            os.close(writer)
            with open(reader, "rb", buffering=0) as screen:
                return screen.read(65536)

        self.assertIn(b"\x1b[", on_terminal())
        self.assertNotIn(b"\x1b[", on_terminal(NO_COLOR="1"))
        self.assertNotIn("\x1b", self.lutc("sim", FAST).stdout)

    @needs("gnuplot")
    def test_plots_keep_names_literal(self):
        body = BODY.replace('"shake"', "[[`touch pwned`]]").replace(
            "times = 4,", "times = 4, xon = true,"
        )
        self.write("a.lua", script(f'chip = "ssd1680", name = [[{AWKWARD}]]', body))
        for name, start in [
            ("a.png", b"\x89PNG"),
            ("a.pdf", b"%PDF"),
            ("a.svg", b"<?xml"),
            ("a.gp", b"# "),
        ]:
            self.lutc("sim", "a.lua", "-o", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(start))
        words = "".join(
            xml.etree.ElementTree.parse(self.folder / "a.svg").getroot().itertext()
        ).replace("\u2060", "")
        for expected in [AWKWARD, "`touch pwned` ×4", "XON", "+15 V", "vcom"]:
            self.assertIn(expected, words)
        self.assertEqual(self.run_tool("gnuplot", "a.gp").stderr, "")
        self.assertFalse((self.folder / "pwned").exists())

    @needs("gnuplot")
    def test_bands_stand_side_by_side(self):
        drawn = self.lutc("sim", ROOT / "waveforms/seasons.lua", "-f", "svg").stdout
        self.assertTrue("0 to 8 °C" in drawn and "25 to 50 °C" in drawn)

    def test_without_gnuplot_it_says_what_to_install(self):
        self.assertIn(
            "gnuplot-nox",
            self.lutc("sim", GHOST, "-o", "a.svg", status=2, env={"PATH": "/nowhere"}).stderr,
        )
        self.assertEqual(os.listdir(self.folder), [])
        self.assertIn(
            "ghost_reduce", self.lutc("sim", GHOST, "-f", "html", env={"PATH": "/nowhere"}).stdout
        )

    def test_csv(self):
        self.write("a.lua", script('chip = "ssd1680", name = [[=1+"2",3]]'))
        rows = [
            row
            for row in csv.DictReader(io.StringIO(self.lutc("sim", "a.lua", "-f", "csv").stdout))
            if row["row"] == "kw"
        ]
        self.assertEqual(rows[0]["waveform"], '\'=1+"2",3')
        self.assertEqual(
            [(row["level"], row["end_ms"], row["impulse_vs"]) for row in (rows[0], rows[-1])],
            [("VSH", "200.000", "3.0000"), ("GND", "940.000", "0.0000")],
        )

    @needs("sigrok-cli")
    def test_vcd_opens_in_sigrok(self):
        self.lutc("sim", self.write("a.lua", script()), "-o", "a.vcd")
        lines = self.run_tool(
            "sigrok-cli", "-I", "vcd:downsample=2000", "-i", "a.vcd", "-O", "bits:width=64"
        ).stdout.splitlines()
        bits = {
            line.split(":")[0]: line.split(":")[1].replace(" ", "")
            for line in lines
            if line.startswith("k")
        }
        self.assertEqual(bits["kw_vsh"], "1" * 10 + "00" + "111000" * 4 + "0" * 11)
        self.assertEqual(bits["kk_vsh"], "0" * 12 + "111000" * 4 + "1" * 10 + "0")


class ShowAndDiff(Case):
    def test_show(self):
        shown = self.lutc("show", self.write("a.lua", script()), "--bytes").stdout
        for expected in [
            'group 1 "shake": 4 runs, 24 frames, 480 ms',
            "white = VSL, black = VSH",
            " 73  03  group 1: 4 runs",
            " 12  40  group 0 kw: A VSH, B GND",
            "  2  32  vsl -15 V",
        ]:
            self.assertIn(expected, shown)

    def test_a_packed_slot_is_named_after_every_group_in_it(self):
        self.write(
            "a.lua",
            script(
                body="".join(
                    f'group {{ name = "g{i}", phase {{ frames = {i + 1}, kw = {"VSH" if i % 2 else "VSL"} }} }},'
                    for i in range(16)
                )
            ),
        )
        self.assertEqual(
            [group["name"] for group in self.wave("a.lua")["groups"]],
            [" + ".join(f"g{i}" for i in range(at, at + 4)) for at in range(0, 16, 4)],
        )

    def test_they_work_on_what_fails_a_check(self):
        self.write(
            "bad.lua",
            script(
                'chip = "ssd1608"',
                "group { times = 30, phase { frames = 9, all = VSH }, phase { frames = 1 } }",
            ),
        )
        for command in ["show", "sim", "import"]:
            done = self.lutc(command, "bad.lua")
            self.assertIn("[capacity]", done.stderr)
            self.assertIn("30", done.stdout)
        self.lutc("diff", "bad.lua", "bad.lua")
        self.lutc("sim", "bad.lua", "-Werror", status=1)

    def diff(self, other, status):
        return self.lutc(
            "diff", self.write("a.lua", script()), self.write("b.lua", other), status=status
        ).stdout

    def test_diff_speaks_in_waveform_terms(self):
        self.assertEqual(self.diff(script(), 0), "")
        found = self.diff(
            script().replace("frames = 10, white = VSL", "frames = 14, white = VSL"), 1
        )
        self.assertIn("group 2, phase A: 10 -> 14 frames\n", found)
        self.assertIn("ww now nets -1.2 V·s", found)
        self.assertIn(
            "group 0: added, 5 frames\nlength",
            self.diff(script(body="group { phase { frames = 5 } }," + BODY), 1),
        )
        self.assertIn(
            "group 1: 4 -> 5 runs", self.diff(script().replace("times = 4", "times = 5"), 1)
        )
        self.assertIn(
            "vsh 14 V", self.diff(script('chip = "ssd1680", volts = { vsh = 14, vsl = -14 }'), 1)
        )
        self.assertIn(
            "not written -> vcom -2 V",
            self.diff(script('chip = "ssd1680", volts = { vcom = -2 }'), 1),
        )
        self.diff("nonsense(", 2)

    def test_other_bytes_or_chips_can_play_the_same(self):
        self.assertIn(
            "bytes differ, but they play the same", self.diff(script(body="group {}," + BODY), 0)
        )
        self.assertIn("play the same", self.diff(script('chip = "ssd1675a"'), 0))
        doubled = (
            BODY.replace("= 10", "= 20")
            .replace("= 3", "= 6")
            .replace("= 2 }", "= 4 }")
            .replace("= 1 }", "= 2 }")
        )
        self.assertIn(
            "play the same",
            self.diff(
                script('chip = "uc8179", rate = 100, volts = { vsh = 15, vsl = -15 }', doubled), 0
            ),
        )
        self.write("a.regs", format_regs(self.regs("a.lua")))
        self.assertEqual(self.lutc("diff", "a.lua", "a.regs", "--chip", "ssd1680").stdout, "")

    def test_diff_reports_bands_that_moved(self):
        for name, edge in [("a.lua", 20), ("b.lua", 25)]:
            self.write(
                name, f"return bands {{ edges = {{ 0, {edge}, 50 }}, function() {script()} end }}"
            )
        self.assertIn(
            "band: 0 to 20 °C -> 0 to 25 °C", self.lutc("diff", "a.lua", "b.lua", status=1).stdout
        )


class Labels(Case):
    @needs("gnuplot")
    def test_svg_fonts_exist_and_have_a_fallback(self):
        drawn = self.lutc("sim", GHOST, "-f", "svg").stdout
        self.assertEqual(
            set(re.findall(r'font-family="([^"]*)"', drawn)), {"DejaVu Sans, Verdana, sans-serif"}
        )
        self.assertIn('font-weight="bold"', drawn)

    def test_compared_plots_have_different_titles(self):
        self.write("old.lua", GHOST.read_text())
        commands = self.lutc(
            "sim", "old.lua", self.write("new.lua", GHOST.read_text()), "-f", "gp"
        ).stdout
        self.assertIn("'#1 ghost_reduce (old.lua)'", commands)
        self.assertIn("'#2 ghost_reduce (new.lua)'", commands)
