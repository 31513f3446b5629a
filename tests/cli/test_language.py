"""The script language and its messages."""
from harness import BODY, Case, script

PULSES = "phase { frames = 3, all = VSH }, phase { frames = 3, all = VSL }"
QUIET = ("--allow", "dc-balance")


class Meaning(Case):
    def table(self, keys, body, *arguments):
        return self.regs(self.write("a.lua", script(keys, body)), *QUIET, *arguments)

    def test_the_narrower_name_wins(self):
        lut = self.table(
            'chip = "ssd1675a"', "phase { frames = 1, all = VSH, white = VSL, ww = GND }"
        )[0x32]
        self.assertEqual([lut[7 * row] for row in range(5)], [0x40, 0x80, 0x40, 0, 0])

    def test_red_fills_both_rows_and_gray_follows_its_order(self):
        lut = self.table(
            'chip = "ssd1675a", mode = "bwr"', "phase { frames = 1, red = VDHR, white = VDL }"
        )[0x32]
        self.assertEqual([lut[7 * row] for row in range(4)], [0, 0x80, 0xC0, 0xC0])
        keys = 'chip = "ssd1675a", mode = "gray4", gray_order = { 3, 1, 2, 0 }'
        lut = self.table(keys, "phase { frames = 1, gray0 = VSH, gray1 = VSL }")[0x32]
        self.assertEqual([lut[7 * row] for row in range(4)], [0, 0x80, 0, 0x40])

    def test_milliseconds_and_volts_round_with_a_note(self):
        found = self.findings(
            script(
                'chip = "ssd1680", volts = { vcom = -1.43 }',
                "phase { ms = 105, white = VSH, black = VSL },\n"
                "phase { ms = 100, white = VSL, black = VSH }",
            )
        )
        self.assertEqual([(f["check"], f["line"]) for f in found], [("rounded", 1), ("rounded", 2)])
        self.assertIn("using -1.4 V", found[0]["message"])
        self.assertIn("using 5 frames, 100 ms", found[1]["message"])

    def test_rows_keep_their_own_timing_on_uc_and_merge_on_ssd(self):
        body = """row { "kw", phase { frames = 6, level = VSL }, phase { frames = 2 } },
                  row { "wk", group { times = 2, phase { frames = 3, level = VSH }, phase { frames = 1 } } }"""
        uc = self.table('chip = "uc8151c"', body)
        self.assertEqual(uc[0x22][:7].hex(" "), "80 06 02 00 00 01 00")
        self.assertEqual(uc[0x23][:7].hex(" "), "40 03 01 00 00 02 00")
        self.assertEqual(uc[0x20][:6].hex(" "), "00 08 00 00 00 01")
        ssd = self.table('chip = "ssd1675a"', body)[0x32]
        self.assertEqual(ssd[35:45].hex(" "), "03 01 02 01 00 01 00 00 00 00")
        self.assertEqual((ssd[7], ssd[14]), (0b10101000, 0b01000101))

    def test_raw_codes_and_registers(self):
        keys = (
            'chip = "ssd1680", rate = code(4), volts = { vcom = code(0x36), vsh = 14 }, '
            'registers = { [0x04] = "41 00 2e", [0x22] = 0xcf }'
        )
        regs = self.table(keys, BODY)
        self.assertEqual(
            (regs[0x2C], regs[0x04], regs[0x22], regs[0x32][144]),
            (b"\x36", b"\x3c\x00\x2e", b"\xcf", 0x44),
        )

    def test_border_row_uses_its_table_or_a_matching_row(self):
        body = "phase { frames = 2, white = VSH, border = VSH }, phase { frames = 2, white = VSL, border = VSL }"
        self.assertEqual(
            self.table('chip = "uc8179"', body)[0x25][:6].hex(" "), "60 02 02 00 00 01"
        )
        self.assertEqual(self.table('chip = "ssd1680"', body)[0x3C], b"\x05")
        self.rejects(script(body="phase { frames = 2, border = VSH }"), "no border table")

    def test_a_moving_vcom_row_sends_0x2b(self):
        self.assertEqual(
            self.table('chip = "ssd1680"', "phase { frames = 2, vcom = VSL }")[0x2B], b"\x04\x63"
        )
        self.assertNotIn(0x2B, self.table('chip = "ssd1680"', BODY))

    def test_parameters(self):
        self.write(
            "a.lua",
            'local n = param("n", 2, { max = 9 })\n'
            + script(body=f"group {{ times = n, {PULSES} }}"),
        )
        self.assertEqual(self.regs("a.lua", "-D", "n=5")[0x32][66], 4)
        self.assertIn("maximum is 9", self.lutc("a.lua", "-Dn=10", status=1).stderr)
        self.assertIn("is a number", self.lutc("a.lua", "-Dn=many", status=1).stderr)
        self.assertIn("did you mean 'n'", self.lutc("a.lua", "-Dm=1", status=2).stderr)

    def test_lists_are_spliced_and_false_is_skipped(self):
        self.assertEqual(
            self.table('chip = "ssd1680"', f"false, nil, {{ {{ {BODY} }} }}"),
            self.table('chip = "ssd1680"', BODY),
        )

    def test_require_reaches_the_script_folder_and_include_folders(self):
        self.write("sub/a.lua", script(body='require("near"), require("parts.far")'))
        self.write("sub/near.lua", "return phase { frames = 3, all = VSH }")
        self.write("lib/parts/far.lua", "return phase { frames = 3, all = VSL }")
        self.assertEqual(self.regs("sub/a.lua", "-I", "lib")[0x32][60:62], b"\3\3")
        self.assertIn("no module 'parts.far'", self.lutc("sub/a.lua", status=1).stderr)


class Messages(Case):
    def assert_at(self, content, line, *phrases):
        self.rejects(content, f"a.lua:{line}: error:", *phrases)

    def test_each_mistake_is_at_its_own_line(self):
        template = (
            'return waveform {{\n  chip = "ssd1680",\n  {0}\n  group {{\n    {1}\n    phase {{ frames = 1,\n'
            "      {2} }},\n  }},\n}}\n"
        )
        for place, wrong, phrase in [
            (0, "rat = 50,", "did you mean 'rate'"),
            (0, 'rate = "50",', 'not the string "50"'),
            (0, "volts = { vhs = 15 },", "did you mean 'vsh'"),
            (0, "volts = { vsl = 15 },", "write vsl = -15"),
            (0, 'mode = "grey4",', "did you mean 'gray4'"),
            (0, 'panel = "depg0290bns80",', "depg0290bns800"),
            (0, 'allow = { ["dc-balence"] = "x" },', "did you mean 'dc-balance'"),
            (0, 'allow = { capacity = "x" },', "cannot be allowed"),
            (0, "rate = 900,", "25 to 175 Hz"),
            (1, "repeat = 3,", "write times = N"),
            (1, "repeats = 3,", "times = N"),
            (1, "times = 2.5,", "whole number"),
            (1, "times = 0,", "number of runs"),
            (1, "xon = 1,", "true or false"),
            (2, "whit = VSH", "did you mean 'white'"),
            (2, "white = VHS", "did you mean 'VSH'"),
            (2, "white = 15", "must be a level"),
            (2, "red = VSH2", 'row of mode "bwr"'),
            (2, "ms = 20", "not both"),
            (2, "bw = VSL", "old colour comes first"),
        ]:
            with self.subTest(wrong):
                parts = ["", "", ""]
                parts[place] = wrong
                self.assert_at(template.format(*parts), 3 + 2 * place, phrase, wrong)

    def test_all_mistakes_come_in_one_run(self):
        found = self.findings(
            script(
                body="phase { frame = 1 },\nphase { frames = -1 },\nphase { all = VSH },\n{ frames = 1 },"
            )
        )
        self.assertEqual([f["line"] for f in found], [2, 3, 4, 1])

    def test_a_finding_in_a_loop_is_printed_once(self):
        self.write(
            "a.lua",
            "local w = waveform { chip = 'ssd1680' }\nfor i = 1, 5 do w[i] = phase { ms = 30 } end return w",
        )
        self.assertEqual(self.lutc("a.lua").stderr.count("[rounded]"), 1)

    def test_missing_return_comma_and_device(self):
        self.rejects(script()[len("return ") :], "returns no waveform")
        self.assert_at(script(body="phase { frames = 1 }\nphase { frames = 2 }"), 3, "commas")
        self.rejects(script('name = "x"'), "no chip or panel")

    def test_an_error_in_the_library_is_at_the_users_line(self):
        self.assert_at(
            'local r = require("lutc.recipes")\n' + script(body="r.shake { time = 2 },"),
            3,
            "no option 'time'",
        )
        self.assert_at(
            'local r = require("lutc.recipes")\n' + script(body="r.shake { times = 1.5 },"),
            3,
            "whole number",
        )

    def test_features_that_a_chip_lacks(self):
        self.assert_at(
            script('chip = "ssd1675a"', f"group {{ xon = true, {PULSES} }}"),
            2,
            "ssd1675a has no XON",
        )
        self.assert_at(
            script('chip = "uc8151c"', f"group {{ rate = 100, {PULSES} }}"), 2, "no rate per group"
        )

    def test_chip_names(self):
        self.write("a.lua", script())
        self.assertEqual(
            self.regs("a.lua", "--chip", "IL0373"), self.regs("a.lua", "--chip", "UC8151C")
        )
        self.assertIn("15 V", self.lutc("a.lua", "--chip", "uc8151", status=2).stderr)
        self.assertIn("100-byte", self.lutc("a.lua", "--chip", "SSD1675", status=2).stderr)


class Sandbox(Case):
    def test_the_system_is_out_of_reach(self):
        self.write("secret.lua", "return 1")
        for code in [
            "os.exit(0)",
            "io.open('x', 'w')",
            "debug.sethook()",
            "load('return 1')",
            "dofile('secret.lua')",
            "string.dump(print)",
            "require('os')",
            "require('../secret')",
            "require('/etc/passwd')",
            "package.loadlib('x', 'y')",
            "math.random()",
            "('%p'):format({})",
        ]:
            with self.subTest(code):
                self.rejects(code + "\n" + script(), "a.lua:1: error", name="sub/a.lua")
        self.rejects(b"\x1bLuaT\x00\x19\x93\r\n\x1a\n", "binary")

    def test_output_does_not_depend_on_order_or_addresses(self):
        code = (
            "local t, s = {}, '' for i = 1, 40 do t['k' .. i] = i end\n"
            "for k in pairs(t) do s = s .. k end\n"
            "s = next(t) .. tostring(t) .. ('%s'):format(print) .. s\n"
        )
        self.write("a.lua", code + script('chip = "ssd1680", description = s'))
        outputs = {self.lutc("a.lua").stdout for _ in range(5)}
        self.assertEqual(len(outputs), 1)
        self.assertIn("k1tablefunctionk1k10k11", outputs.pop())

    def test_print_stays_out_of_the_output(self):
        done = self.lutc(self.write("a.lua", "print('hello', 1)\n" + script()))
        self.assertEqual(done.stderr, "hello\t1\n")
        self.assertNotIn("hello", done.stdout)
