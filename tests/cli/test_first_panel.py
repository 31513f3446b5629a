"""play --first-panel on the model. tests/firmware measures a chip that differs from its description."""
import re

from harness import GHOST, Case


class FirstPanel(Case):
    def run_check(self, panel, answers, *more, status=0):
        return self.lutc(
            "play",
            "--first-panel",
            "--panel",
            panel,
            "-o",
            "out",
            *more,
            stdin=answers,
            status=status
        )

    def test_each_layout_can_be_timed(self):
        for panel in [
            "depg0290bns800",
            "gdew029t5",
            "waveshare-2in13-v1",
            "waveshare-2in13-v2",
            "gdew0154m09",
            "gdew0102t4",
            "lcmen2r13efc1",
            "gdey037t03",
        ]:
            with self.subTest(panel):
                self.run_check(panel, "1\n1\n1\n2\n", "--force")
                report = self.read("out/report.txt")
                self.assertIn("nothing here was measured", report)
                rates = re.findall(r"0x\w+ +([\d.]+)(?: \(a guess\))? +([\d.]+) ", report)
                self.assertTrue(rates)
                for described, measured in rates:
                    self.assertAlmostEqual(float(measured) / float(described), 1, delta=0.01)
                self.assertEqual(
                    self.regs(GHOST, "--panel", "out/panel.xml"), self.regs(GHOST, "--panel", panel)
                )

    def test_the_model_settles_no_guess(self):
        self.run_check("depg0290bns800", "")
        self.assertIn('trust="guess"', self.read("out/chip.xml"))
        self.assertEqual(self.read("out/report.txt").count("not answered"), 4)

    def test_a_mirrored_picture_is_turned_over(self):
        self.run_check("gdew029t5", "9\n1\n2\n1\n1\n")
        before, after = (
            self.regs(GHOST, "--panel", name)[0][0] for name in ["gdew029t5", "out/panel.xml"]
        )
        self.assertEqual(before ^ after, 0x08)  # UD, in the datasheet

    def test_earlier_results_are_kept(self):
        self.write("out/report.txt", "mine")
        done = self.run_check("depg0290bns800", "", status=2)
        self.assertEqual((done.stdout, self.read("out/report.txt")), ("", "mine"))
