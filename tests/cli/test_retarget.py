"""Carrying waveforms to other chips, and the library's transforms."""
import random

from harness import BODY, CHIPS, GHOST, ROOT, Case, script

LIBRARY = 'local r, t = require("lutc.recipes"), require("lutc.transforms")\n'


class Retarget(Case):
    def messages(self, report):
        return " ".join(f["message"] for f in report["diagnostics"] if f["check"] == "not-kept")

    def test_a_dump_goes_to_every_chip(self):
        self.lutc(GHOST, "-o", "vendor.regs")
        for chip in CHIPS:
            report = self.report("vendor.regs", "--chip", "ssd1680", "--to", chip, command="check")
            wave = report["waveforms"][0]
            self.assertEqual((wave["chip"], wave["frames"], set(wave["loops"].values())), (chip, 65, {0}))
            self.assertIn("different film", self.messages(report))
            self.assertEqual("from 15 V to 11 V" in self.messages(report), chip in ("uc8151c", "uc8176", "il91874"))

    def test_milliseconds_and_balance_survive_another_rate(self):
        dice = random.Random(3)
        for _ in range(25):
            a, b, n = dice.randint(3, 30), dice.randint(3, 30), dice.randint(1, 4)
            body = (f"group {{ times = {n}, phase {{ frames = {a}, white = VSH, black = VSL }}, phase {{ frames = {b}, white = VSH, black = VSL }} }},"
                    f"phase {{ frames = {n * (a + b)}, white = VSL, black = VSH }}")
            self.write("a.lua", script('chip = "uc8179", rate = 130', body))
            for arguments in [("--to", "ssd1680"), ("--to", "il91874"), ("--panel", "ed029tc1")]:
                wave = self.report("a.lua", *arguments, command="check")["waveforms"][0]
                self.assertEqual(set(wave["loops"].values()), {0})
                self.assertAlmostEqual(wave["waveform_ms"], 2000 * n * (a + b) / 130, delta=(4 * n + 2) * 1000 / wave["rate_hz"])

    def test_what_cannot_be_kept_is_reported(self):
        body = BODY.replace("times = 4,", "times = 4, xon = true, rate = 100,")
        self.write("a.lua", script('chip = "ssd1680", volts = { vcom = -2 }, ending = "hold"', body))
        report = self.report("a.lua", "--to", "xingtai-2in9", command="check")
        for phrase in ["no XON", "VCOM of -2 V", "no ending"]:
            self.assertIn(phrase, self.messages(report))
        self.assertEqual(set(report["waveforms"][0]["loops"].values()), {0})
        self.assertIn("[unsupported]", self.lutc("a.lua", "--panel", "xingtai-2in9", status=1).stderr)
        self.assertEqual(self.messages(self.report(GHOST, "--panel", "ed029tc1", command="check")), "")

    def test_raw_codes_travel_as_their_meaning(self):
        self.write("a.lua", script('chip = "uc8151c", rate = code(0x3a), volts = { vsh = code(0x2b), vsl = code(0x2b) }'))
        regs = self.regs("a.lua", "--chip", "uc8151d")
        self.assertEqual((regs[0x01][2:4], regs[0x30]), (b"\x17\x17", b"\x3a"))
        self.assertEqual(self.regs("a.lua", "--panel", "waveshare-7in5b")[0x30], b"\x0b")


class Library(Case):
    def result(self, expression, base=script()):
        self.write("base.lua", base)
        return self.wave(self.write("a.lua", f'{LIBRARY}local w = require("base")\nreturn {expression}'))

    def nets(self, wave):
        return [row["net_vs"] for row in wave["rows"].values()]

    def test_recipes_balance(self):
        for mode, parts, frames in [("bw", "r.erase {}, r.shake(), r.write {}", 65), ("bw", "r.fast { frames = 9 }", 11), ("gray4", "r.grays {}", 46),
                                    ("bwr", "r.erase {}, r.write {}, r.red {}", 231)]:
            wave = self.result(f'waveform {{ chip = "ssd1680", mode = "{mode}", {parts} }}')
            self.assertEqual((wave["frames"], set(wave["loops"].values())), (frames, {0}))

    def test_transforms_return_new_waveforms(self):
        self.assertEqual(self.result("t.scale(w, 2)")["frames"], 94)
        self.assertEqual(self.result('t.scale(w, 0.1, "shake")')["frames"], 31)
        self.assertEqual(self.result("t.drop(w, 1)")["frames"], 23)
        self.assertEqual(self.result("t.drop(w, 1) and t.mute(w, 0) and t.invert(w) and w")["rows"], self.result("w")["rows"])
        muted = self.result('t.mute(w, "erase")')
        self.assertEqual((muted["frames"], self.nets(muted)), (47, [3, -3, 3, -3]))
        self.assertEqual(self.nets(self.result("t.invert(t.mute(w, 0))")), [-3, 3, -3, 3])
        self.rejects(f'{LIBRARY}local w = t.drop(require("base"), "shaek")\nreturn w', "a.lua:2: error: there is no group shaek")

    def test_balance_pays_first(self):
        own = 'row { "kw", phase { frames = 7, level = VSL } }, phase { frames = 4, wk = VSH, ww = VSL }, phase { ms = 60, vcom = VSH }'
        for expression, base in [("t.balance(t.drop(w, 0))", script()), ("t.balance(w)", script('chip = "uc8179"', own)),
                                 ("t.balance(w)", script('chip = "ssd1680", mode = "bwr", volts = { vsh = 15, vsh2 = 5 }', "phase { frames = 9, red = VSH2 }"))]:
            wave = self.result(expression, base)
            self.assertEqual((wave["groups"][0]["name"], set(wave["loops"].values())), ("balance", {0}))
        self.assertEqual(self.result("t.balance(w)")["frames"], 47)
        self.result("t.balance(t.drop(w, 0))")
        self.lutc("check", "a.lua", "-Werror")

    def test_bands_by_temperature(self):
        seasons = ROOT / "waveforms/seasons.lua"
        self.assertEqual([self.wave(seasons, "--temperature", c)["name"] for c in (7.9, 8, 50)], ["seasons_0_8", "seasons_8_16", "seasons_25_50"])
        self.lutc(seasons, "--temperature", 51, status=1)
        self.assertIn("in seasons_0_8", self.lutc(seasons, "--chip", "ssd1608", "-Dwrite=30", status=1).stderr)
        self.assertEqual(self.lutc(seasons).stdout.count("_source_volts[3]"), 1)

    def test_annotations_cover_every_key(self):
        notes = (ROOT / "lua/annotations.lua").read_text()
        for kind in ["phase", "group", "waveform"]:
            inside = f"{kind} {{ zzzzzzzz = 1 }}"
            hint = self.findings(f"return {inside}" if kind == "waveform" else script(body=inside))[0]["hint"]
            for key in hint.split(": ")[1].split(", "):
                self.assertIn(f"---@field {key}? ", notes)


class Rows(Case):
    def test_two_red_rows_become_one(self):
        body = "phase { frames = 5, black = VSH, white = VSL, red0 = VSH, red1 = VSL }, phase { frames = 15, red1 = VSH2 }"
        self.write("a.lua", script('chip = "ssd1680", mode = "bwr", volts = { vsh2 = 5 }', body))
        self.assertIn("has one red row; it plays red1", self.lutc("a.lua", "--to", "uc8179").stderr)
        self.assertEqual(self.regs("a.lua", "--to", "uc8179")[0x22][:3], bytes([0b10110000, 5, 15]))

    def test_diff_reports_bands_that_moved(self):
        for name, edge in [("a.lua", 20), ("b.lua", 25)]:
            self.write(name, f"return bands {{ edges = {{ 0, {edge}, 50 }}, function() {script()} end }}")
        self.assertIn("band: 0 to 20 °C -> 0 to 25 °C", self.lutc("diff", "a.lua", "b.lua", status=1).stdout)
