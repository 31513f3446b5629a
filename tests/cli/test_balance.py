"""DC balance: rounded rails, red, loops across waveforms, and the starters."""
import itertools

from bridge_mock import BridgeMock
from harness import PANEL_DOUBTS, BODY, FAST, GHOST, ROOT, Case, script

FULL, RED, SEASONS = (ROOT / f"waveforms/{name}.lua" for name in ["full", "red", "seasons"])
PANEL = 'panel = "waveshare-2in13-v3"'
TRANSFORMS = 'local t = require("lutc.transforms")\n'


def there_and_back(frames):
    return f"phase {{ frames = {frames}, white = VSH, black = VSL }}, phase {{ frames = {frames}, white = VSL, black = VSH }}"


def write(frames):
    return f"phase {{ frames = {frames}, kw = VSL, wk = VSH }}"


class BalanceCase(Case):
    def balance(self, content, *arguments):
        return [
            item for item in self.findings(content, *arguments) if item["check"] == "dc-balance"
        ]

    def verdicts(self, content, *arguments):
        return {
            (item["severity"], item["message"].split(" nets ")[1].split(" V·s")[0])
            for item in self.balance(content, *arguments)
        }


class Alone(BalanceCase):
    def test_exact_codes_that_differ_are_not_rounding(self):
        unequal = script(PANEL + ", volts = { vsh = 12.2, vsl = -12 }", there_and_back(250))
        self.assertEqual(self.verdicts(unequal), {("error", "1")})
        self.assertIn("vsh = 12, vsl = -12", self.balance(unequal)[0]["hint"])

    def test_rounding_is_one_step_milder(self):
        keys = PANEL + ", volts = { vsh = 9.24, vsl = -9.24 }"
        self.assertEqual(self.verdicts(script(keys, there_and_back(125))), set())
        self.assertEqual(self.verdicts(script(keys, there_and_back(126))), {("warning", "0.504")})
        self.assertEqual(
            self.verdicts(script(keys, there_and_back(100)), "--balance-limit", 0.1),
            {("warning", "0.4")},
        )
        self.assertIn(
            "vsh = 9, vsl = -9", self.balance(script(keys, there_and_back(1000)))[0]["hint"]
        )
        self.assertIn(
            ("error", "0.76"),
            self.verdicts(script(keys, there_and_back(6) + ", phase { frames = 4, kk = VSH }")),
        )

    def test_a_rounded_default_of_the_panel_is_rounding_too(self):
        rails = '<rail name="vsh" default="9.24"/><rail name="vsl" default="-9.24"/>'
        self.write(
            "p.xml",
            f'<panel id="p" chip="ssd1680" width="8" height="8" colors="bw">{rails}</panel>',
        )
        self.assertEqual(
            self.verdicts(script('panel = "p.xml"', there_and_back(250))), {("warning", "1")}
        )

    def test_the_border_gets_no_wider_exemption(self):
        keys = 'chip = "ssd1680", border = "kw", volts = { vsh = 9.24, vsl = -9.24 }'
        for frames, expected in [(125, 0), (126, 1)]:
            checks = [item["check"] for item in self.findings(script(keys, there_and_back(frames)))]
            self.assertEqual(checks.count("border-balance"), expected)

    def test_a_limit_counts_in_bwr(self):
        keys, body = (
            'panel = "inky-phat", mode = "bwr"',
            "phase { frames = 250, white = VSL, black = VSH }",
        )
        for item in self.balance(script(keys, body)):
            self.assertEqual(item["severity"], "warning")
            self.assertNotIn("red", item["message"])
        self.assertEqual(
            self.verdicts(script(keys, body), "--balance-limit", 0.5), {("error", "74.91")}
        )
        self.assertEqual(
            self.verdicts(script(keys + ", balance_limit = 70", body)), {("error", "74.91")}
        )
        self.assertEqual(
            self.verdicts(script(keys + ", balance_limit = 80", body)), {("warning", "74.91")}
        )

    def test_a_long_push_is_seen_however_it_is_cut_up(self):
        pieces = "group { times = 100, phase { frames = 30, kw = VSL, wk = VSH }, phase { frames = 1, kw = VSH, wk = VSL } }"
        for keys, body, impulse in [
            (PANEL, write(3000), "900"),
            (PANEL, pieces, "870.3"),
            ('chip = "ssd1680", mode = "bwr"', there_and_back(1700), "510"),
        ]:
            [found] = [
                item for item in self.findings(script(keys, body)) if item["check"] == "long-pulse"
            ]
            self.assertIn(f"driven {impulse} V·s", found["message"])
            self.assertEqual(found["line"], 2)
        self.assertNotIn(
            "long-pulse",
            str(self.findings(script('chip = "ssd1680", mode = "bwr"', there_and_back(1600)))),
        )


class Across(BalanceCase):
    def test_every_command_sees_a_loop_across_two_scripts(self):
        for command in [["-o", "pair.h"], ["check"], ["sim"], ["play"]]:
            said = self.lutc(*command, FAST, FULL, "-D", "kick=1", "-Werror", status=1).stderr
            self.assertEqual(said.count("nets 1.8 V·s"), 1, said)
            self.assertIn(
                "in full, give kw 12 more frames of VSL and wk 12 more frames of VSH", said
            )
        self.assertFalse((self.folder / "pair.h").exists())
        self.assertEqual(self.lutc("diff", FAST, FULL, "-D", "kick=1", status=1).stderr, "")

    def test_bands_are_judged_against_each_other(self):
        content = f"return bands {{ edges = {{ 0, 10, 20, 50 }}, function(cold) return waveform {{ {PANEL}, {write('cold < 10 and 30 or 10')} }} end }}"
        self.assertEqual([item["severity"] for item in self.balance(content)], ["warning"] * 2)
        self.assertEqual(self.verdicts(content), {("warning", "3")})
        self.assertEqual(self.balance(content, "--temperature", 5), [])
        matched = (
            TRANSFORMS
            + content.replace("return bands", "local set = bands")
            + "\nreturn t.match(set, set)"
        )
        self.assertEqual(self.findings(matched), [])

    def test_another_imbalance_does_not_hide_it(self):
        lopsided = f'waveform {{ name = "a", {PANEL}, balance_limit = 9, {write(2)}, phase {{ frames = 20, ww = VSL }} }}'
        self.assertIn(
            ("warning", "0.3"),
            self.verdicts(f'return {{ {lopsided}, waveform {{ name = "b", {PANEL}, {BODY} }} }}'),
        )

    def test_other_panels_do_not_take_turns_and_it_can_be_allowed(self):
        pair = f'return {{ waveform {{ name = "a", {PANEL}, {write(9)} }}, waveform {{ name = "b", KEYS, {BODY} }} }}'
        self.assertEqual(
            self.verdicts(
                pair.replace("KEYS", 'chip = "ssd1680", mode = "gray4"')
                .replace("white = ", "gray3 = ")
                .replace("black = ", "gray0 = ")
            ),
            {("warning", "1.35")},
        )
        self.assertEqual(self.verdicts(pair.replace("KEYS", 'panel = "depg0290bns800"')), set())
        self.assertEqual(
            self.verdicts(
                pair.replace("KEYS", PANEL + ', allow = { ["dc-balance"] = "never mixed" }')
            ),
            {("note", "1.35")},
        )

    def test_match_weighs_rails_and_rates(self):
        slow = f'waveform {{ name = "a", chip = "uc8179", rate = 50, volts = {{ vsh = 10, vsl = -10, vcom = -1 }}, {write(6)} }}'
        quick = f'waveform {{ name = "b", chip = "uc8179", rate = 100, volts = {{ vsh = 15, vsl = -15, vcom = -1 }}, {BODY} }}'
        self.write(
            "a.lua", f"{TRANSFORMS}local a, b = {slow}, {quick}\nreturn {{ a, t.match(b, a) }}"
        )
        found = self.report("a.lua", "-Werror", command="check")["waveforms"][1]
        self.assertEqual(
            (found["frames"], found["rows"]["kw"]["net_vs"], found["rows"]["wk"]["net_vs"]),
            (47 + 8, -1.2, 1.2),
        )
        self.write("a.lua", f"{TRANSFORMS}return t.match({slow}, {quick})")
        self.assertEqual(
            self.report("a.lua", "-Werror", command="check")["waveforms"][0]["rows"]["kw"][
                "net_vs"
            ],
            0,
        )
        self.rejects(
            f'{TRANSFORMS}return t.match(require("waveforms.gray4"), require("waveforms.fast"))',
            "the other way round",
        )


class Starters(BalanceCase):
    def test_any_two_take_turns_on_every_panel(self):
        for panel, chip, *_ in self.panel_rows():
            for match in [0] if chip in ["il3895", "uc8175", "uc8279"] else [0, 12]:
                found = self.report(
                    FAST,
                    *([] if chip == "il3895" else [FULL]),  # too many groups
                    PANEL_DOUBTS,
                    GHOST,
                    SEASONS,
                    "--panel",
                    panel,
                    f"-Dmatch={match}",
                    "-Werror",
                    command="check",
                )
                for one, other in itertools.permutations(found["waveforms"], 2):
                    self.assertAlmostEqual(
                        one["rows"]["kw"]["net_vs"] + other["rows"]["wk"]["net_vs"], 0, places=3
                    )
                if chip != "uc8279":  # which has no 50 Hz
                    self.assertEqual(found["waveforms"][0]["frames"], 27 - match)

    def test_ghost_reduce_ignores_the_old_image(self):
        registers = self.regs(GHOST, "--panel", "ed029tc1")
        self.assertEqual((registers[0x21], registers[0x23]), (registers[0x22], registers[0x24]))

    def test_red_balances_at_the_real_rails(self):
        for panel, chip, *_ in self.panel_rows():
            has_red = chip not in ["ssd1608", "il3895", "uc8175", "uc8279", "jd79656"]
            for volts in [] if not has_red else [5, 4.7, 5.43]:
                rows = self.report(RED, "--panel", panel, f"-Dred_volts={volts}", command="check")[
                    "waveforms"
                ][0]["rows"]
                self.assertEqual(
                    {round(row["net_vs"], 3) for row in rows.values()}, {0}, (panel, volts)
                )

    def test_a_script_reads_its_target(self):
        self.write(
            "a.lua",
            f"local on = target {{ {PANEL}, volts = {{ vsh2 = 5.44 }}, rate = 50 }}\n"
            "print(on.chip, on.panel, on.vsh, on.vsl, on.vsh2, on.rate, on.coldest, on.warmest)\n"
            + script(PANEL),
        )
        for arguments, expected in [
            ([], "ssd1680 waveshare-2in13-v3 15.0 -15.0 5.4 50.0 0 50"),
            (["--panel", "waveshare-4in2"], "uc8176 waveshare-4in2 11.0 -11.0 5.4 50.0 0 50"),
            (["--chip", "uc8179"], "uc8179 false 14.0 -14.0 5.4 50.0 false false"),
        ]:
            self.assertEqual(
                self.lutc("check", "a.lua", *arguments).stderr.split("\n")[0].split("\t"),
                expected.split(),
            )
        self.rejects(f"return target {{ {PANEL} }}.vhs", "did you mean 'vsh'")
        self.rejects('local on = target { panle = "x" }', "a.lua:1: error", "did you mean 'panel'")
        self.rejects(
            'while true do pcall(target, { rate = 0 }) target { chip = "ssd1680" } end',
            "at most 2000 times",
        )

    def test_the_balance_transform_uses_the_real_rails(self):
        base = 'waveform { panel = "waveshare-4in2", volts = { vsh = 5.4 }, phase { frames = 55, all = VSH } }'
        self.assertEqual(
            self.wave(self.write("a.lua", f"{TRANSFORMS}return t.balance({base})"))["frames"],
            55 + 2 * 27,
        )


class PanelLimits(Case):
    def test_the_panels_own_chip_keeps_its_limits(self):
        over = script(PANEL + ", volts = { vsh = 17, vsl = -17 }", write(10))
        self.assertEqual(
            {item["check"] for item in self.findings(over, "--chip", "SSD1680")}, {"panel-rail"}
        )
        self.assertEqual(self.regs("a.lua", "--to", "ssd1680")[0x04].hex(" "), "41 a8 32")
        for option in ["--chip", "--to"]:
            [dropped] = [
                item
                for item in self.findings(over, option, "ssd1681")
                if item["check"] == "panel-dropped"
            ]
            self.assertEqual(dropped["severity"], "warning")
            self.assertIn("waveshare-2in13-v3", dropped["message"])

    def test_repayment_uses_the_rails_and_vcom_that_were_played(self):
        limits = '<rail name="vsh" max="11"/><rail name="vsl" max="-11"/>'
        self.write(
            "low.xml",
            f'<panel id="low" chip="ssd1680" width="16" height="8" colors="bw">{limits}</panel>',
        )
        self.write(
            "a.lua",
            script('panel = "low.xml", volts = { vsh = 11, vsl = -11, vcom = -1.5, gate = 19 }'),
        )
        bridge = BridgeMock()
        self.addCleanup(bridge.close)
        said = self.lutc(
            "play", "a.lua", "--group", "write", "--repay", "--port", bridge.port
        ).stdout
        self.assertIn("Repaid: pixels hold 0 to 0", said)
        tables = len(bridge.values(0x32))
        self.assertGreater(tables, 2)
        for command, value in [(0x04, "2d a8 22"), (0x2C, "3c"), (0x03, "15")]:
            self.assertEqual(bridge.values(command), [value] * tables)

    def test_a_part_of_a_waveform_passes_the_gate_too(self):
        body = 'group { name = "a", phase { frames = 3, vcom = VSH, all = VSH } }, ' + BODY
        self.write(
            "a.lua", script('panel = "depg0290bns800", volts = { vsh = 16, vsl = -16 }', body)
        )
        self.assertIn(
            "Repaid",
            self.lutc(
                "play", "a.lua", "--group", "write", "--repay", "--allow", "panel-rail"
            ).stdout,
        )
        self.assertEqual(
            self.lutc("play", "a.lua", "--group", "write", "--repay", status=1).stdout, ""
        )
