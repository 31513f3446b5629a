"""Slips that Lua itself lets pass."""
from harness import BODY, Case, script

PANEL = 'panel = "waveshare-2in13-v3"'
SHAKE = "group { times = 4, phase { frames = 4, all = VSH }, phase { frames = 4, all = VSL } }"
LIBRARY = 'local r, t = require("lutc.recipes"), require("lutc.transforms")\n'


class Slips(Case):
    def lines(self, check, content):
        found = self.findings(content)
        self.assertEqual(
            {(item["check"], item["severity"]) for item in found} - {(check, "warning")}, set()
        )
        return [item["line"] for item in found]

    def test_what_is_made_and_never_used(self):
        self.write(
            "parts.lua", f"return {{ shake = {SHAKE}, rest = {{ phase {{ frames = 1 }} }} }}"
        )
        whole = f"waveform {{ {PANEL}, {' '.join(BODY.split())} }}"
        for content, expected in [
            (f"local function shake()\n{SHAKE}\nend\n" + script(PANEL, "shake()," + BODY), [2]),
            ("local rest = phase { frames = 1 } " + script(PANEL), [1]),
            (
                f"local function two() return {SHAKE},\n{SHAKE} end\n"
                + script(PANEL, "two()," + BODY),
                [2],
            ),
            (LIBRARY + "r.shake {}\n" + script(PANEL), [2]),
            (f"local other = {whole}\n" + script(PANEL), [1]),
            (f"for i = 1, 99 do {SHAKE} end\n" + script(PANEL), [1]),
            (LIBRARY + f'return t.balance(t.drop({whole}, "erase"))', []),
            (f"local w = {whole}\n" + script(PANEL, "w[1], w[3]"), []),
            (script(PANEL, 'require("parts").rest,' + BODY), []),
            (f"local w = {whole}\ntable.insert(w, 2, {SHAKE})\nreturn w", []),
        ]:
            with self.subTest(content):
                self.assertEqual(self.lines("unused", content), expected)
        allowed = "phase { frames = 1 } " + script(
            PANEL + ', allow = { unused = "kept for later" }'
        )
        self.assertEqual([item["severity"] for item in self.findings(allowed)], ["note"])

    def test_a_range_with_a_misspelt_key(self):
        self.assertEqual(self.lines("unused", 'param("n", 1, { mni = 2 })\n' + script(PANEL)), [1])

    def test_a_misspelt_name_in_a_built_in_module(self):
        self.rejects(
            LIBRARY + script(PANEL, "r.shaek," + BODY),
            "a.lua:3: error: lutc.recipes has no 'shaek'",
            "did you mean 'shake'",
        )
        self.rejects(LIBRARY + "local f = t.zzz", "lutc.transforms has no 'zzz'")

    def test_a_key_given_twice(self):
        self.write("part.lua", "return phase { frames = 1,\nframes = 2 }")
        for content, expected in [
            (script(PANEL + ",\nvolts = { vsh = 10, vsl = -10 },\nvolts = { vcom = -1.2 }"), [3]),
            (
                script(
                    PANEL + ', registers = { [0x3c] = 1;\n[60] = 0x80 }, rate = 50,\n["rate"] = 50'
                ),
                [2, 3],
            ),
            (script(PANEL, 'require("part"),' + BODY), [2]),
            (
                "local t = { a = 1, f = function() local b, a = 1, 2 if a then b, a = 2, 1 end end, { a = 2 }, b = 1 }\n"
                + script(PANEL),
                [],
            ),
            (
                'local t = { a = "x, a = 1", --[==[ ]] , a = 2 ]==]\nb = [[, a = 3]], c = 1 == 2 } -- , a = 4\n'
                + script(PANEL),
                [],
            ),
        ]:
            with self.subTest(content):
                self.assertEqual(self.lines("key-twice", content), expected)

    def test_the_same_in_a_description_or_a_dump(self):
        self.write(
            "p.xml",
            '<panel id="p" chip="ssd1680" width="8" height="8" colors="bw">\n<rail name="vsh" max="11"/>\n'
            '<rail name="vsl" max="-15"/>\n<rail name="vsh" default="15"/></panel>',
        )
        self.assertEqual(self.lines("key-twice", script('panel = "p.xml"')), [4])
        dump = self.lutc(self.write("a.lua", script()), "-f", "regs").stdout
        self.assertEqual(
            [item["check"] for item in self.findings(dump + "03: 15\n", name="a.regs")],
            ["key-twice"],
        )
        self.assertEqual(self.findings(dump + "03: 17\n", name="a.regs"), [])

    def test_comments_of_other_languages(self):
        for content in [
            "// a title\n" + script(),
            script(body="phase { frames = 10 }, // the rest\n"),
            script(body="phase { frames = 10 // ten of them\n}"),
            script(body="phase { frames = 10 // ten\n}"),
            script(body="phase { frames = 1 } // rest\nphase { frames = 2 }"),
            "/* a title */\n" + script(),
            "\n# the title\n" + script(),
        ]:
            self.rejects(content, "a comment starts with --")
        self.assertNotIn("comment", self.rejects('local a = "//" -- //\nlocal b = = 1'))

    def band_findings(self, *ranges):
        waves = "".join(
            f"waveform {{ {PANEL}, temperature = {{ {cold}, {warm} }}, {BODY} }},"
            for cold, warm in ranges
        )
        return [
            item["message"] for item in self.findings(f'return bands {{ name = "s", {waves} }}')
        ]

    def test_a_gap_names_only_degrees_that_no_band_covers(self):
        gaps = [f"no band of s covers {degrees} °C" for degrees in ["0 to 4", "20", "46 to 50"]]
        self.assertEqual(self.band_findings((5, 20), (21, 45)), gaps)
        self.assertEqual(self.band_findings((0, 20), (20, 49)), ["no band of s covers 50 °C"])
        self.assertNotIn("covers", str(self.band_findings((0, 50), (10, 20), (30, 50))))

    def test_bands_outside_the_rating(self):
        self.assertEqual(self.band_findings((0, 20), (20, 50)), [])
        self.assertEqual(self.band_findings((-128, 20), (20, 128)), [])
        for ranges in [[(-1, 50)], [(0, 51)], [(-20, 0), (0, 50)], [(0, 51), (51, 128)]]:
            [message] = self.band_findings(*ranges)
            self.assertIn("outside the 0 to 50 °C", message)
