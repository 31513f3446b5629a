"""The ink model and its pictures."""
import re

from film import travelled
from harness import FAST, GHOST, GRAY, ROOT, Case, script
from pngs import read_png, write_png


def one_pulse(frames, keys='chip = "ssd1680"'):
    return script(keys, f"phase {{ frames = {frames}, kw = VSL, wk = VSH }}")


class Model(Case):
    def checks(self, *arguments):
        return [f["check"] for f in self.report(*arguments)["diagnostics"]]

    def test_end_states_follow_volts_temperature_and_the_film_range(self):
        self.write("a.lua", one_pulse(8, 'chip = "ssd1680", volts = { vsh = 12, vsl = -12 }'))
        for celsius in [25, 5, 40]:
            row = self.wave("a.lua", "--temperature", celsius)["rows"]["kw"]
            for key, swing in [
                ("predicted_end", 100),
                ("predicted_end_slow", 200),
                ("predicted_end_fast", 50),
            ]:
                self.assertAlmostEqual(
                    row[key], travelled(160, 12, swing, celsius=celsius), delta=0.001
                )

    def test_under_drive_and_swapped_greys(self):
        self.assertEqual(self.checks(self.write("a.lua", one_pulse(6))), ["under-drive"])
        self.assertEqual(self.checks(self.write("a.lua", one_pulse(7))), [])
        self.assertEqual(self.checks(GRAY), [])
        swapped = re.sub(
            "gray([12])", lambda found: "gray" + "21"[int(found[1]) - 1], GRAY.read_text()
        )
        self.assertEqual(self.checks(self.write("a.lua", swapped)), ["gray-order"])
        self.assertIn("darkest first: gray0 gray2 gray1 gray3", self.lutc("sim", "a.lua").stdout)

    def test_it_says_nothing_about_red(self):
        red = ROOT / "waveforms/red.lua"
        self.assertNotIn(
            "predicted", self.lutc("sim", red, "--json").stdout + self.lutc("sim", red).stdout
        )
        self.assertIn(
            "nothing about red", self.lutc("sim", red, "--preview", "a.png", status=2).stderr
        )
        self.assertIn(
            "nothing about red", self.lutc("tune", red, "--vary", "write=1..3", status=1).stderr
        )


class Pictures(Case):
    def setUp(self):
        super().setUp()
        # The four pixels: always white, always black, black then white, white then black.
        self.images = [
            "--image",
            self.write("1.png", write_png([[255, 0, 0, 255]])),
            "--image",
            self.write("2.png", write_png([[255, 0, 255, 0]])),
        ]

    def test_the_map_is_exact(self):
        self.write(
            "a.lua",
            script(
                body="phase { frames = 1, ww = VSL, kk = VSH }, phase { frames = 10, kw = VSL, wk = VSH }"
            ),
        )
        found = self.report("a.lua", *self.images, "--rounds", 500, "--impulse-map", "map.png")[
            "impulse_map"
        ]
        self.assertEqual(found, {"updates": 1000, "min_vs": -300, "max_vs": 302.7})
        white, black, there_and_back, _ = (
            tuple(read_png((self.folder / "map.png").read_bytes())[0][i : i + 3])
            for i in range(0, 12, 3)
        )
        self.assertTrue(
            white[2] > white[0] and black[0] > black[2] and there_and_back == (255, 255, 255)
        )

    def test_waveforms_take_turns_in_the_map(self):
        found = self.report(
            FAST,
            GHOST,
            "--chip",
            "ssd1680",
            *self.images,
            "--updates",
            "1,1",
            "--rounds",
            10,
            "-Dkick=1",
        )["impulse_map"]
        self.assertEqual((found["min_vs"], found["max_vs"]), (-32.4, 36))

    def test_previews_show_the_ghost_of_a_short_pulse(self):
        self.lutc("sim", self.write("a.lua", one_pulse(4)), *self.images, "--preview", "out.png")
        first, second = (read_png((self.folder / f"out-{n}.png").read_bytes())[0] for n in (1, 2))
        self.assertTrue(first[0] == first[3] > first[1] == first[2])
        self.assertTrue(second[0] > second[2] > second[1] == second[3])

    def test_bad_images(self):
        self.assertIn(
            "not a readable PNG",
            self.lutc("sim", GHOST, "--image", self.write("x.png", "text"), status=1).stderr,
        )
        self.lutc("sim", GHOST, "--image", self.write("turned.png", write_png([[0] * 296] * 128)))
