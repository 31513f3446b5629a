"""The recipes, transforms and annotations in lua/."""
from harness import ROOT, Case, script

LIBRARY = 'local r, t = require("lutc.recipes"), require("lutc.transforms")\n'


class Library(Case):
    def result(self, expression, base=script()):
        self.write("base.lua", base)
        return self.wave(
            self.write("a.lua", f'{LIBRARY}local w = require("base")\nreturn {expression}')
        )

    def nets(self, wave):
        return [row["net_vs"] for row in wave["rows"].values()]

    def test_recipes_balance(self):
        for mode, parts, frames in [
            ("bw", "r.erase {}, r.shake(), r.write {}", 65),
            ("bw", "r.fast { frames = 9 }", 11),
            ("gray4", "r.grays {}", 46),
            ("bwr", "r.erase {}, r.write {}, r.red {}", 231),
        ]:
            wave = self.result(f'waveform {{ chip = "ssd1680", mode = "{mode}", {parts} }}')
            self.assertEqual((wave["frames"], set(wave["loops"].values())), (frames, {0}))

    def test_transforms_return_new_waveforms(self):
        self.assertEqual(self.result("t.scale(w, 2)")["frames"], 94)
        self.assertEqual(self.result('t.scale(w, 0.1, "shake")')["frames"], 31)
        self.assertEqual(self.result("t.drop(w, 1)")["frames"], 23)
        self.assertEqual(
            self.result("t.drop(w, 1) and t.mute(w, 0) and t.invert(w) and w")["rows"],
            self.result("w")["rows"],
        )
        muted = self.result('t.mute(w, "erase")')
        self.assertEqual((muted["frames"], self.nets(muted)), (47, [3, -3, 3, -3]))
        self.assertEqual(self.nets(self.result("t.invert(t.mute(w, 0))")), [-3, 3, -3, 3])
        self.rejects(
            f'{LIBRARY}local w = t.drop(require("base"), "shaek")\nreturn w',
            "a.lua:2: error: there is no group shaek",
        )

    def test_balance_pays_first(self):
        own = 'row { "kw", phase { frames = 7, level = VSL } }, phase { frames = 4, wk = VSH, ww = VSL }, phase { ms = 60, vcom = VSH }'
        for expression, base in [
            ("t.balance(t.drop(w, 0))", script()),
            ("t.balance(w)", script('chip = "uc8179"', own)),
            (
                "t.balance(w)",
                script(
                    'chip = "ssd1680", mode = "bwr", volts = { vsh = 15, vsh2 = 5 }',
                    "phase { frames = 9, red = VSH2 }",
                ),
            ),
        ]:
            wave = self.result(expression, base)
            self.assertEqual(
                (wave["groups"][0]["name"], set(wave["loops"].values())), ("balance", {0})
            )
        self.assertEqual(self.result("t.balance(w)")["frames"], 47)
        self.result("t.balance(t.drop(w, 0))")
        self.lutc("check", "a.lua", "-Werror")

    def test_bands_by_temperature(self):
        seasons = ROOT / "waveforms/seasons.lua"
        self.assertEqual(
            [self.wave(seasons, "--temperature", c)["name"] for c in (7.9, 8, 50)],
            ["seasons_0_8", "seasons_8_16", "seasons_25_50"],
        )
        self.lutc(seasons, "--temperature", 51, status=1)
        self.assertIn(
            "in seasons_0_8", self.lutc(seasons, "--chip", "ssd1608", "-Dwrite=30", status=1).stderr
        )
        self.assertEqual(self.lutc(seasons).stdout.count("_source_volts[3]"), 1)

    def test_annotations_cover_every_key(self):
        notes = (ROOT / "lua/annotations.lua").read_text()
        for kind in ["phase", "group", "waveform"]:
            inside = f"{kind} {{ zzzzzzzz = 1 }}"
            hint = self.findings(f"return {inside}" if kind == "waveform" else script(body=inside))[
                0
            ]["hint"]
            for key in hint.split(": ")[1].split(", "):
                self.assertIn(f"---@field {key}? ", notes)
