"""Every check, with an input that triggers it and a near one that does not."""
import re

from harness import BODY, ROOT, Case, format_regs, script

SSD, UC, PANEL = 'chip = "ssd1680"', 'panel = "ed029tc1"', 'panel = "depg0290bns800"'
WRITE = "phase { frames = 10, kw = VSL, wk = VSH }"
PAIR = "phase {{ frames = 2, {0} = VSH }}, phase {{ frames = 2, {0} = VSL }},"
RED = BODY + "phase { frames = 1, red = VSL }, phase { frames = 3, red = VSH2 }"


def groups(count):
    return "".join(
        f"group {{ times = 3, phase {{ frames = {i + 1}, all = VSH }}, phase {{ frames = {i + 1}, all = VSL }} }},\n"
        for i in range(count)
    )


def bands(*ranges):
    return (
        "return bands {"
        + "".join(
            f"waveform {{ {PANEL}, temperature = {{ {a}, {b} }}, {BODY} }}," for a, b in ranges
        )
        + "}"
    )


def own_rows(frames):
    return script(
        UC,
        f'row {{ "kw", phase {{ frames = 10, level = VSL }}, phase {{ frames = {frames} }} }},'
        "phase { frames = 10, wk = VSH }, phase { frames = 2 }",
    )


# check: (severity, triggers it, does not)
PAIRS = {
    "unseen-code": (
        "error",
        script('chip = "uc8279", rate = code(9)'),
        script('chip = "uc8279", rate = code(0x0e)'),
    ),
    "rail-guess": (
        "warning",
        script('panel = "gdey029t94"'),
        script('panel = "gdey029t94", volts = { vsh = 15, vsl = -15 }'),
    ),
    "chip-guess": ("warning", script('panel = "crowpanel-2in9"'), script('panel = "gdey029t94"')),
    "capacity": (
        "error",
        script('chip = "ssd1675a"', groups(8)),
        script('chip = "ssd1675a"', groups(7)),
    ),
    "range": ("error", script(UC + ", rate = 250"), script(UC + ", rate = 200")),
    "rail-range": (
        "error",
        script('chip = "uc8151c", volts = { vsh = 11.2 }'),
        script('chip = "uc8151d", volts = { vsh = 11.2 }'),
    ),
    "unsupported": (
        "error",
        script(UC + ', ending = "hold"'),
        script(SSD + ', ending = "discharge"'),
    ),
    "otp-program": (
        "error",
        script(SSD + ", registers = { [0x30] = 0x3c }"),
        script(UC + ", registers = { [0x30] = 0x3c }"),
    ),
    "limit": (
        "error",
        script(body="phase { frames = 100001 }"),
        script(body="phase { frames = 100000 }"),
    ),
    "dc-balance": (
        "error",
        script(body="phase { frames = 10, white = VSL, black = VSH }"),
        script(body=WRITE),
    ),
    "panel-rail": (
        "error",
        script(PANEL + ", volts = { vsh = 16, vsl = -16 }"),
        script(SSD + ", volts = { vsh = 16, vsl = -16 }"),
    ),
    "rail-order": (
        "error",
        script(SSD + ", volts = { vsh2 = 16 }"),
        script(SSD + ", volts = { vsh2 = 15 }"),
    ),
    "vcom-level": (
        "error",
        script(UC, "phase { frames = 1, vcom = FLOAT }," + BODY),
        script(UC, PAIR.format("vcom") + BODY),
    ),
    "vcom-stop": (
        "error",
        script(UC, "group { " + "phase { frames = 1, vcom = FLOAT }," * 4 + "}," + BODY),
        script(UC, "group { " + "phase { frames = 1, vcom = FLOAT }," * 3 + "}," + BODY),
    ),
    "undefined-level": (
        "error",
        script('chip = "ssd1608"', "phase { frames = 1, kk = VSH2 }"),
        script(SSD, "phase { frames = 1, kk = VSH2 }"),
    ),
    "hazard-bit": (
        "error",
        script(UC + ', registers = { [1] = "03 04" }'),
        script(UC + ', registers = { [1] = "03 01" }'),
    ),
    "band-overlap": ("error", bands((0, 21), (20, 50)), bands((0, 20), (20, 50))),
    "budget": ("error", script(SSD + ", budget_ms = 1174"), script(SSD + ", budget_ms = 1175")),
    "border-balance": (
        "warning",
        script(UC + ', border = "white"', WRITE),
        script(UC + ', border = "white"'),
    ),
    "last-drive": (
        "warning",
        script(body=BODY + PAIR.format("kk")),
        script(body=BODY + PAIR.format("ww")),
    ),
    "undriven-row": ("warning", script(body=PAIR.format("kw")), script(body=WRITE)),
    "row-length": ("warning", own_rows(1), own_rows(2)),
    "empty-group": (
        "warning",
        script(UC + ', patch = { [0x22] = { [24] = "80 05 00 00 00 01" } }'),
        script(UC),
    ),
    "xon-rows": (
        "warning",
        script(body=f"group {{ xon = true, {WRITE} }}"),
        script(body=f"group {{ xon = true, {PAIR.format('all')} }}," + BODY),
    ),
    "vsh2-unset": (
        "warning",
        script(SSD + ', mode = "bwr"', RED),
        script(SSD + ', mode = "bwr", volts = { vsh2 = 5 }', RED),
    ),
    "rate-guess": ("warning", script(SSD + ", rate = 100"), script('chip = "ssd1683", rate = 100')),
    "unlisted-code": (
        "warning",
        script(SSD + ", volts = { vcom = code(0x36) }"),
        script(SSD + ", volts = { vcom = code(0x38) }"),
    ),
    "ending": ("warning", script(SSD + ', ending = "hold"'), script(SSD)),
    "panel-colors": (
        "warning",
        script(PANEL + ', mode = "bwr"'),
        script('panel = "js1020hn01", mode = "bwr"'),
    ),
    "otp-selected": (
        "warning",
        script(SSD + ", registers = { [0x22] = 0xf7 }"),
        script(SSD + ", registers = { [0x22] = 0xc4 }"),
    ),
    "band-gap": ("warning", bands((0, 20), (20, 45)), bands((-5, 20), (20, 50))),
    "band-rating": ("warning", bands((0, 20), (20, 51)), bands((0, 20), (20, 50))),
    "long-pulse": (
        "warning",
        script(body=WRITE.replace("10", "334")),
        script(body=WRITE.replace("10", "333")),
    ),
    "unused": ("warning", "phase { frames = 1 } " + script(), script()),
    "key-twice": ("warning", script(SSD + ", rate = 50, rate = 50"), script(SSD + ", rate = 50")),
    "rounded": ("note", script(UC + ", rate = 60"), script(UC + ", rate = 100")),
    "vcom-default": (
        "warning",
        script('chip = "uc8179"'),
        script('chip = "uc8179", volts = { vcom = -1 }'),
    ),
    "raw-replaced": (
        "note",
        script(SSD + ", volts = { gate = 19 }, registers = { [3] = 0x17 }"),
        script(SSD + ", registers = { [3] = 0x17 }"),
    ),
    "stale-patch": (
        "note",
        script(SSD + ", patch = { [0x32] = { [60] = 9 } }"),
        script(SSD + ", patch = { [0x32] = { [94] = 9 } }"),
    ),
}
# These need another command or kind of input; the named module triggers each and leaves it quiet.
ELSEWHERE = {
    "not-kept": "retarget",
    "rails-left-on": "refreshes",
    "border-flash": "patch_guards",
    "not-expressed": "backends",
    "guessed": "import_source",
    "implausible": "import",
    "protocol": "import_capture",
    "old-image": "runtime",
    "panel-dropped": "balance",
    "under-drive": "ink",
    "gray-order": "ink",
    "passes": "passes",
    "held-row": "passes",
    "second-pass": "passes",
    "side-effect": "mends",
}


class Checks(Case):
    def of_check(self, name, content, *arguments):
        return [f for f in self.findings(content, *arguments) if f["check"] == name]

    def test_each_fires_and_stays_quiet(self):
        for name, (severity, bad, good) in PAIRS.items():
            with self.subTest(name):
                self.assertEqual({f["severity"] for f in self.of_check(name, bad)}, {severity})
                self.assertEqual(self.of_check(name, good), [])

    def test_each_is_tested_and_documented(self):
        listed = {line.split()[0] for line in self.lutc("list", "checks").stdout.splitlines()}
        self.assertEqual(listed, set(PAIRS) | set(ELSEWHERE))
        documented = set(
            re.findall(r"^\| `([a-z0-9-]+)`", (ROOT / "docs/checks.md").read_text(), re.M)
        )
        self.assertLessEqual(listed, documented)
        for name, module in ELSEWHERE.items():
            self.assertIn(name, (ROOT / f"tests/cli/test_{module}.py").read_text())

    def balance(self, keys, body, *arguments):
        return [
            (f["severity"], f["message"].split(" V·s")[0])
            for f in self.of_check("dc-balance", script(keys, body), *arguments)
        ]

    def test_balance_is_judged_per_update_over_loops(self):
        self.assertEqual(
            self.balance(SSD, WRITE + ", phase { frames = 1, ww = VSL }"),
            [("warning", "ww nets 0.3")],
        )
        self.assertEqual(
            self.balance(SSD, WRITE + ", phase { frames = 2, ww = VSL }"),
            [("error", "ww nets 0.6")],
        )
        self.assertEqual(
            self.balance(SSD, WRITE + ", phase { frames = 3, wk = VSH }"),
            [("warning", "kw + wk nets 0.45")],
        )
        self.assertEqual(
            self.balance(SSD + ", balance_limit = 0.2", WRITE + ", phase { frames = 1, ww = VSL }")[
                0
            ][0],
            "error",
        )
        self.assertEqual(
            self.balance(SSD, WRITE + ", phase { frames = 2, ww = VSL }", "--balance-limit", 1)[0][
                0
            ],
            "warning",
        )
        self.assertEqual(
            self.balance(SSD + ', mode = "bwr"', "phase { frames = 99, red = VSL }"),
            [("warning", "red nets 29.7")],
        )
        self.assertEqual(
            len(
                self.balance(
                    SSD + ', mode = "gray4"', "phase { frames = 9, gray1 = VSL, gray2 = VSH }"
                )
            ),
            2,
        )

    def test_balance_counts_vcom_and_rails_but_not_their_rounding(self):
        self.assertEqual(
            self.balance(SSD, BODY + "phase { frames = 2, vcom = VSL }")[0],
            ("error", "kk nets 0.6"),
        )
        self.assertEqual(
            self.balance(SSD, BODY + "phase { frames = 2, all = VSL, vcom = VSL }"), []
        )
        self.assertEqual(
            self.balance(SSD + ", volts = { vsh = 15, vsl = -13 }", BODY)[0],
            ("error", "kk nets 0.88"),
        )
        self.assertEqual(
            self.balance(SSD + ", volts = { vsh = 14.2, vsl = -14.2, vcom = -2 }", BODY), []
        )
        long_rows = (
            "group { times = 200, " + PAIR.format("all") + "}, phase { frames = 1, ww = VSL }"
        )
        self.assertEqual(self.balance(SSD, long_rows), [("warning", "ww nets 0.3")])

    def test_capacity_says_by_how_much_and_hides_nothing(self):
        body = (
            groups(6)
            + 'group { name = "big", times = 1009, phase { frames = 5, ww = VSL }, phase { frames = 9, kk = VSH }, phase { frames = 1 } }'
        )
        errors = self.rejects(
            script('chip = "ssd1675a", volts = { gate = 30 }', body),
            "needs 10 groups",
            "holds 7",
            "3 too many",
            'group "big" at line 8',
            arguments=["--allow", "dc-balance"],
        )
        self.assertIn("[rail-range]", errors)
        self.assertIn("[dc-balance]", errors)
        self.assertIn(
            "cannot be allowed", self.lutc("a.lua", "--allow", "capacity", status=1).stderr
        )

    def test_allow_and_werror(self):
        bad = PAIRS["dc-balance"][1]
        self.assertEqual(
            {f["severity"] for f in self.findings(bad, "--allow", "dc-balance", "-Werror")},
            {"note"},
        )
        allowed = bad.replace("{ chip", '{ allow = { ["dc-balance"] = "one-off test" }, chip')
        self.assertIn("allowed: one-off test", self.lutc(self.write("a.lua", allowed)).stderr)
        self.assertEqual(self.findings(PAIRS["ending"][1], "-Werror")[0]["severity"], "error")

    def test_a_repeated_last_group_has_no_empty_pair(self):
        """The UC8253 ends a table at a pair without frames, so the group would run only once."""
        pulses = "phase { frames = 10, kw = VSL, wk = VSH }, phase { frames = 1 }"
        for times, rest, expected in [
            (4, "", "04 8a 00 01 00 01 01"),
            (1, "", "01 8a 01 00 00 01 01"),
            (4, ", phase { frames = 0 }", "04 8a 01 00 00 01 01"),
        ]:
            content = script('chip = "uc8253"', f"group {{ times = {times}, {pulses}{rest} }}")
            self.assertEqual(len(self.of_check("empty-group", content)), 1 if rest else 0)
            self.assertEqual(self.regs("a.lua")[0x22][:7].hex(" "), expected)

    def test_a_full_row_says_that_its_closing_rest_did_not_fit(self):
        body = (
            "".join(
                f"phase {{ frames = {i + 1}, all = {'VSH' if i % 2 else 'VSL'} }},"
                for i in range(24)
            )
            + "phase { frames = 2 }"
        )
        [found] = self.of_check("row-length", script('chip = "ssd1683"', body))
        self.assertIn("no room for the closing rest", found["hint"])
        self.assertIn("end the short rows", self.of_check("row-length", own_rows(1))[0]["hint"])

    def test_seven_byte_chips_have_hazards_of_their_own(self):
        for raw, expected in [
            ('[0x00] = "3f 1d"', ["error"]),
            ("[0x2a] = 0x80", ["warning"]),
            ('[0x00] = "3f 0d", [0x2a] = 0', []),
        ]:
            found = self.of_check("hazard-bit", script(f'chip = "uc8276", registers = {{ {raw} }}'))
            self.assertEqual([item["severity"] for item in found], expected)

    def test_an_empty_group_never_ends_a_uc_table(self):
        self.write("a.lua", script(UC, "group { phase { frames = 0 } }," + BODY))
        self.assertEqual(self.regs("a.lua"), self.regs(self.write("b.lua", script(UC))))
        regs = self.regs("b.lua")
        regs[0x22] = regs[0x22][:11] + b"\0" + regs[0x22][12:]
        found = self.findings(format_regs(regs), "--chip", "uc8151c", name="a.regs")
        self.assertIn(
            "group 1 is empty and ends the table of kw", " ".join(f["message"] for f in found)
        )
