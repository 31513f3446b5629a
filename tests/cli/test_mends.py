"""transforms.balance and match take the mend that harms the predicted picture least."""
import unittest

from corpus import rows_of, table_arguments
from harness import CORPUS, Case

SSD = 'chip = "ssd1680", rate = 50'
WRITE = "phase { frames = 20, kw = VSL, wk = VSH }"
TOP_UP = "phase { frames = 1, white = VSL, black = VSH }"
REST = "phase { frames = 1 }"
# Too short to saturate the ink, so neither adding nor resting is free.
HURRIED = """phase { frames = 1, white = VSH, black = VSL },
  group { times = 2, phase { frames = 1, all = VSH }, phase { frames = 1, all = VSL } },
  phase { frames = 4, white = VSL, black = VSH }"""
GOALS = {"kk": 0, "kw": 1, "wk": 0, "ww": 1}


def waveform(*parts, keys=SSD):
    return f"waveform {{ {', '.join([keys, *parts])} }}"


def flaws(wave):
    """The ghost, and how far each row ends from its colour."""
    ends = [abs(wave["rows"][row]["predicted_end"] - goal) for row, goal in GOALS.items()]
    return [wave["ghost"], *ends]


class MendCase(Case):
    def simulated(self, expression, *arguments):
        """The waveform; `said` gets the side effects."""
        self.write("a.lua", f'local t = require("lutc.transforms")\nreturn {expression}')
        found = self.report("a.lua", *arguments)
        self.checks = {item["check"] for item in found["diagnostics"]}
        self.assertNotIn("unused", self.checks)
        self.said = [
            f"{item['severity']}: {item['message']}"
            for item in found["diagnostics"]
            if item["check"] == "side-effect"
        ]
        return found["waveforms"][0]

    def becomes(self, expression, expected, *arguments):
        wanted = self.simulated(expected, *arguments)["registers"]
        self.assertEqual(self.simulated(expression, *arguments)["registers"], wanted)

    def without_time_to_spare(self, body):
        return f"{SSD}, budget_ms = {self.simulated(waveform(body))['busy_ms']}"

    def assert_no_worse(self, before, after):
        for old, new in zip(flaws(before), flaws(after)):
            self.assertLessEqual(new, max(old, 0.01) + 0.002)

    def balanced_without_harm(self, base):
        before, after = self.simulated(base), self.simulated(f"t.balance({base})")
        self.assertEqual(set(after["loops"].values()), {0})
        self.assert_no_worse(before, after)
        return before, after


class BlackAndWhite(MendCase):
    def test_a_top_up_is_rested(self):
        rested = "phase { frames = 1, kw = VSL, wk = VSH }"
        self.becomes(f"t.balance({waveform(WRITE, TOP_UP, REST)})", waveform(WRITE, rested, REST))
        self.assertEqual(self.checks, set())

    def test_a_harmless_payment_stays(self):
        write = "phase { frames = 30, white = VSL, black = VSH }"
        paid = 'group { name = "balance", phase { frames = 30, kk = VSL, ww = VSH } }'
        self.becomes(f"t.balance({waveform(write)})", waveform(paid, write))
        self.assertEqual(self.said, [])

    def test_only_the_surplus_is_rested(self):
        flash = "phase { frames = 12, ww = VSH }"
        for written in [
            "group { times = 3, phase { frames = 5, ww = VSL } }",
            "phase { ms = 300, ww = VSL }",
        ]:
            # The top-up on kk is what rules out paying at the start.
            base = waveform(flash, written, WRITE, "phase { frames = 1, kk = VSH }")
            before, after = self.balanced_without_harm(base)
            self.assertEqual(after["frames"], before["frames"])
            self.assertEqual(after["rows"]["ww"]["flashes"], 1)

    def test_a_row_with_its_own_timing_is_trimmed(self):
        own = 'row { "white", phase { frames = 20, kw = VSL }, phase { frames = 1, level = VSL } }'
        before, after = self.balanced_without_harm(waveform(own, "phase { frames = 21, wk = VSH }"))
        self.assertEqual(after["frames"], before["frames"])

    def test_an_unchanged_row_is_rested_whole_if_trimming_would_grey_it(self):
        hold = "phase { frames = 1, ww = VSH }, phase { frames = 2, ww = VSL }"
        self.becomes(
            f"t.balance({waveform(WRITE, hold)})", waveform(WRITE, REST, "phase { frames = 2 }")
        )

    def test_a_split_group_keeps_its_name(self):
        back = 'group { name = "back", times = 3, phase { frames = 5, ww = VSL } }'
        base = waveform("phase { frames = 12, ww = VSH }", back, WRITE, TOP_UP)
        self.assertEqual(self.simulated(f't.drop(t.balance({base}), "back")')["frames"], 33)

    def test_a_payment_that_would_be_an_error_gives_way(self):
        write = "phase { frames = 20, kw = VSL, wk = VSH }, phase { frames = 2, kw = VSL }"
        base = waveform(write, keys=self.without_time_to_spare(write))
        self.assertEqual(self.simulated(f"t.balance({base})")["frames"], 22)
        self.assertEqual(self.checks, set())

    def test_the_last_resort_writes_again_and_says_so(self):
        finer = waveform(
            "phase { frames = 5, white = VSH, black = VSL }",
            "group { times = 2, phase { frames = 3, all = VSH }, phase { frames = 3, all = VSL } }",
            "phase { frames = 12, white = VSL, black = VSH }",
            keys='chip = "ssd1680", rate = 150',
        )
        _, after = self.balanced_without_harm(finer)
        self.assertEqual(
            self.said, [f"note: balance takes {after['frames']} frames, in place of 29"]
        )

    def test_harm_that_cannot_be_avoided_is_a_warning(self):
        keys = self.without_time_to_spare(HURRIED)
        self.simulated(f"t.balance({waveform(HURRIED, keys=keys)})")
        self.assertRegex(self.said[0], "^warning: balance makes the predicted picture worse: .* to")
        self.assertIn("a.lua:2: error", self.lutc("a.lua", "-Werror", status=1).stderr)
        keys += ', allow = { ["side-effect"] = "speed matters more" }'
        self.simulated(f"t.balance({waveform(HURRIED, keys=keys)})")
        self.assertRegex(self.said[0], "^note")

    def test_a_new_need_for_the_old_image_is_a_warning(self):
        self.balanced_without_harm(waveform("phase { frames = 4, white = VSL, black = VSH }"))
        self.assertRegex(self.said[0], "^warning: .* only if the chip has the old image")

    def test_a_waveform_that_gets_its_chip_later(self):
        bare = f"t.balance({waveform(WRITE, TOP_UP, keys='rate = 50')})"
        self.assertLess(self.simulated(f't.with({bare}, {{ chip = "uc8179" }})')["ghost"], 0.01)
        self.assertLess(self.simulated(bare, "--panel", "depg0290bns800")["ghost"], 0.01)

    def test_a_band_is_judged_at_its_own_temperature(self):
        base = waveform(WRITE, "phase { frames = 14, white = VSL, black = VSH }")
        self.assertEqual(self.simulated(f"t.balance({base})")["frames"], 48)
        for expression in [
            "t.balance(bands { edges = { 0, 10 }, function() return %s end })",
            "bands { edges = { 0, 10 }, function() return t.balance(%s) end }",
        ]:
            self.assertEqual(self.simulated(expression % base)["frames"], 34)

    def test_match_is_judged_too(self):
        other = waveform("phase { frames = 6, kw = VSL, wk = VSH }")
        base = waveform(
            "phase { frames = 7, all = VSL }, phase { frames = 5, kw = VSL, wk = VSH }", TOP_UP
        )
        after = self.simulated(f"t.match({base}, {other})")
        self.assertEqual([after["rows"][row]["net_vs"] for row in ["kw", "wk"]], [-1.8, 1.8])
        self.assert_no_worse(self.simulated(base), after)

    def test_added_drive_brings_no_need_for_the_old_image(self):
        base = waveform("phase { frames = 5, white = VSL, black = VSH }")
        self.simulated(f"t.match({base}, {waveform(WRITE)})")
        self.assertEqual(self.said, [])

    def test_a_script_that_never_ends_is_still_stopped(self):
        self.rejects(
            f'while true do require("lutc.transforms").balance({waveform(WRITE, TOP_UP)}) end',
            "[limit]",
        )


class OtherModes(MendCase):
    def test_a_second_pass_keeps_its_grey(self):
        keys = SSD + ', mode = "gray4", holds = "gray0, gray2, gray3"'
        darken = "phase { frames = 4, gray1 = VSH }"
        base = waveform("phase { frames = 6, gray1 = VSL }", darken, keys=keys)
        trimmed = "phase { frames = 2 }, phase { frames = 4, gray1 = VSL }"
        self.becomes(f"t.balance({base})", waveform(trimmed, darken, keys=keys))

    def test_greys_that_lose_their_order_are_a_warning(self):
        base = waveform(
            "phase { frames = 2, gray1 = VSH }, phase { frames = 1, gray1 = VSL }",
            "phase { frames = 4, gray2 = VSL }, phase { frames = 1, gray2 = VSH }",
            "phase { frames = 20, gray0 = VSH, gray3 = VSL }",
            keys=SSD + ', mode = "gray4"',
        )
        self.simulated(f"t.balance({base})")
        self.assertRegex(self.said[0], "^warning: .* two greys are swapped or look alike")

    def test_red_is_paid_first_and_not_judged(self):
        keys = SSD + ', mode = "bwr", volts = { vsh = 15, vsh2 = 5 }'
        lift, paid = "phase { frames = 9, red = VSH2 }", "phase { frames = 3, red = VSL }"
        expected = waveform("group { %s }" % paid, lift, keys=keys)
        self.becomes(f"t.balance({waveform(lift, keys=keys)})", expected)
        self.assertRegex(self.said[0], "^warning: .* is not predicted")

    def test_harm_that_shows_only_in_the_cold_gets_a_warning(self):
        base = waveform(
            "phase { frames = 40, kw = VSL, wk = VSH }",
            "phase { frames = 16, white = VSL, black = VSH }",
            keys='panel = "depg0290bns800", rate = 50',
        )
        self.simulated(f"t.balance({base})")
        self.assertRegex("\n".join(self.said), "warning: at 10 °C, balance takes")


@unittest.skipUnless(CORPUS, "needs the corpus")
class Corpus(MendCase):
    def test_no_public_table_gets_a_worse_picture(self):
        left = {}
        for row in rows_of(CORPUS, "tables.tsv"):
            if row["mode"] != "bw":
                continue
            before = self.wave(*table_arguments(CORPUS, row))
            if not any(before["loops"].values()):
                continue
            self.lutc("import", *table_arguments(CORPUS, row), "-o", "base.lua")
            after = self.simulated('t.balance(require("base"))')
            with self.subTest(row["id"]):
                self.assertTrue(after["fits"])
                self.assert_no_worse(before, after)
            left[row["id"]] = any(after["loops"].values())
        self.assertEqual(len(left), 17)
        # Its rails are 17 V and -15 V, which its whole frames do not cancel.
        self.assertEqual([name for name in left if left[name]], ["epdrs-ssd1619a-fast"])
