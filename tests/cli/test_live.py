"""play on the controller model, and the report that follows each save."""
import os
import re
import signal
import subprocess
import sys
import unittest

from harness import FAST, GHOST, GRAY, LUTC, Case, needs, script
from pngs import read_png, write_png

PANEL = 'panel = "ed029tc1"'


class Watching(Case):
    def start(self, *arguments):
        self.process = subprocess.Popen(
            [LUTC, *map(str, arguments), "--watch"],
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        self.addCleanup(self.process.stdout.close)
        self.addCleanup(self.process.kill)
        signal.alarm(120)  # a hang ends the run; nothing is timed
        self.addCleanup(signal.alarm, 0)
        return self.next_run()

    def next_run(self):
        lines = []
        for line in self.process.stdout:
            if "watching for changes" in line:
                return "".join(lines)
            lines.append(line)
        self.fail("it stopped watching:\n" + "".join(lines))

    def stop(self):
        self.process.send_signal(signal.SIGINT)
        rest = self.process.stdout.read()
        self.assertEqual(self.process.wait(), 0)
        return rest


class Play(Watching):
    def test_the_image_arrives_and_busy_is_compared(self):
        rows = [[255 * ((x // 5 + y // 3) % 2) for x in range(128)] for y in range(296)]
        self.write("a.png", write_png(rows))
        for panel in ["depg0290bns800", "ed029tc1", "waveshare-2in9"]:
            said = self.lutc(
                "play", GHOST, "--panel", panel, "--image", "a.png", "--preview", "seen.png"
            ).stdout
            measured, predicted = map(
                int, re.search(r"BUSY (\d+) ms in the model, (\d+) ms predicted", said).groups()
            )
            self.assertAlmostEqual(measured, predicted, delta=2)
            self.assertTrue(
                [
                    [255 * (grey > 100) for grey in row[::3]]
                    for row in read_png((self.folder / "seen.png").read_bytes())
                ]
                == rows
            )

    def test_the_preview_is_the_ink_models(self):
        self.write("a.png", write_png([[0] * 64 + [255] * 64] * 296))
        for arguments in [[FAST, "-Dwrite=2"], [FAST, "-Dwrite=2", "--temperature", 3], [GRAY]]:
            self.lutc("play", *arguments, "--image", "a.png", "--preview", "played.png")
            self.lutc("sim", *arguments, "--image", "a.png", "--preview", "simulated.png")
            played, simulated = (
                read_png((self.folder / name).read_bytes())[0]
                for name in ["played.png", "simulated.png"]
            )
            self.assertEqual(played[::3], simulated)
            self.assertEqual(
                played[0] > 100, arguments[0] == FAST
            )  # two frames leave black pixels light
        self.assertIn(
            "no prediction",
            self.lutc("play", GRAY.with_name("red.lua"), "--preview", "red.png").stderr,
        )

    def test_a_waveform_with_errors_is_refused(self):
        self.write("a.lua", script(PANEL, "phase { frames = 50, all = VSH }"))
        self.assertEqual(self.lutc("play", "a.lua", "--port", "no-such-port", status=1).stdout, "")
        self.assertIn(
            "needs a panel", self.lutc("play", GHOST, "--chip", "ssd1681", status=1).stderr
        )
        self.assertIn(
            "not a serial port",
            self.lutc("play", GHOST, "--port", self.write("plain-file", ""), status=2).stderr,
        )

    @unittest.skipUnless(sys.platform == "linux", "spidev needs Linux")
    def test_a_bad_spidev_port_is_explained(self):
        self.assertIn(
            "lines of D/C", self.lutc("play", GHOST, "--port", "spidev:a,b,1,2", status=2).stderr
        )
        self.assertIn(
            "cannot open a and b",
            self.lutc("play", GHOST, "--port", "spidev:a,b,1,2,3", status=2).stderr,
        )

    def test_one_group_leaves_a_debt_that_is_repaid(self):
        said = self.lutc("play", GHOST, "--group", "write", "--rounds", 3, "--repay").stdout
        self.assertTrue(
            "pixels hold -27 to 27 V·s" in said
            and said.endswith("Repaid: pixels hold 0 to 0 V·s.\n"),
            said,
        )
        self.assertIn(
            "On leaving, pixels hold -9 to 9", self.lutc("play", GHOST, "--mute", 0).stdout
        )
        self.assertIn(
            "it has: 0 erase, 1 shake, 2 write",
            self.lutc("play", GHOST, "--mute", "x", status=1).stderr,
        )
        self.assertIn("only by --read", self.lutc("play", GHOST, "-o", "a.png", status=2).stderr)

    def test_candidates_play_in_turn(self):
        done = self.lutc("play", FAST, "--vary", "write=0,5,10", "-Dkick=1")
        self.assertEqual(
            re.findall(r"write=(\d+), image 1: BUSY (\d+)", done.stdout),
            [("5", "375"), ("10", "475")],
        )
        self.assertIn("-D write=0 is not played", done.stderr)

    def test_watch_follows_saves_and_outlives_errors(self):
        self.write("part.lua", "return 5")
        good = script(PANEL, 'phase { frames = require("part"), kw = VSL, wk = VSH }')
        self.assertIn("BUSY 143 ms", self.start("play", self.write("a.lua", good), "--repay"))
        self.write("part.lua", "return 10")
        self.assertIn("BUSY 243 ms", self.next_run())
        self.write("a.lua", "while true do end")
        self.assertNotIn("BUSY", self.next_run())
        self.write("a.lua", good)
        self.assertIn("BUSY 243 ms", self.next_run())
        self.assertIn("Repaid", self.stop())


class Report(Watching):
    def test_watch_shows_errors_on_the_page(self):
        self.start("sim", self.write("a.lua", script()), "-o", "report.html")
        self.assertIn("47 frames", self.read("report.html"))
        self.write("a.lua", script().replace("times", "repeat"))
        self.next_run()
        self.assertIn("write times = N", self.read("report.html"))
        self.write("a.lua", script().replace("times = 4", "times = 5"))
        self.next_run()
        self.assertIn("53 frames", self.read("report.html"))
        self.stop()

    @needs("chromium", "gnuplot")
    def test_the_page_in_chromium(self):
        name = "<script>document.title='pwned'</script><img src=x>"
        self.write(
            "a.lua",
            script(f'chip = "ssd1680", name = [[{name}]], ending = "hold"').replace(
                '"erase"', f"[[{name}]]"
            ),
        )
        self.lutc("sim", "a.lua", "-o", "report.html")
        page = self.read("report.html")
        self.assertEqual(
            {address[:5] for address in re.findall(r'(?:src|href)="([^"]*)', page)}, {"data:"}
        )
        # The page allows no script, so a copy without that rule reports what the browser decoded.
        probe = "<script>onload = () => document.body.append('SIZES ' + [...document.images].map(i => i.naturalWidth > 0))</script>"
        self.write("probe.html", re.sub(r'<meta http-equiv="Content.*', "", page) + probe)
        shown = self.run_tool(
            "chromium",
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            f"--user-data-dir={self.folder}/profile",
            *(["--no-sandbox"] if os.geteuid() == 0 else []),
            "--dump-dom",
            (self.folder / "probe.html").as_uri(),
        ).stdout
        for expected in [
            "SIZES true,true,true<",
            "<title>&lt;script&gt;",
            "[ending]",
            "kw, by group: VSH GND | VSH VSL | VSL GND",
        ]:
            self.assertIn(expected, shown)
