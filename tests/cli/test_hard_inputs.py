"""Files as people save them, and inputs that try to take for ever."""
import resource

from harness import BODY, GHOST, SANITIZED, Case, format_regs, script

SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Latin-1": lambda text: text.replace("NOTE", "25 °C é").encode("latin-1"),
    "GBK, ending in a backslash byte": lambda text: text.replace("NOTE", "波形診").encode("gbk"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "Latin-1 no-break spaces": lambda text: text.replace(" ", "\u00a0").encode("latin-1"),
}


class AsSaved(Case):
    def test_every_reader_takes_every_form(self):
        expected = self.regs(self.write("clean.lua", script('chip = "ssd1675a"')))
        table = expected[0x32]
        samples = {
            "A.LUA": "-- NOTE\n" + script('chip = "ssd1675a"'),
            "A.REGS": "My table\n# NOTE\n" + format_regs(expected).upper().replace(" 80", " 80h"),
            "A.C": "// NOTE\nchar lut[] = { // NOTE\n"
            + ", ".join(f"0X{b:X}" for b in table)
            + " };\n",
            "A.PY": f"# NOTE\nlut = {list(table)}\n",
            "A.TXT": f"Table NOTE\n{table.hex(';')}\n",
        }
        for form, save in SAVED.items():
            for name, content in samples.items():
                with self.subTest(form=form, name=name):
                    self.assertEqual(
                        self.regs(
                            self.write(f"my files/{name}", save(content)), "--chip", "ssd1675a"
                        )[0x32],
                        table,
                    )
            panel = '<?xml version="1.0" encoding="GBK"?>\n<!-- NOTE\n-->\n<panel id="x" chip="ssd1675a" width="8" height="296" colors="bw"/>\n'
            self.assertEqual(
                self.regs("clean.lua", "--panel", self.write("my files/P.XML", save(panel))),
                expected,
            )


class Limits(Case):
    def refused(self, name, content, phrase, *arguments):
        """Under 512 MB of address space, which ASan's own mappings do not fit, and 5 s of processor time."""

        def confine():
            if not SANITIZED:
                resource.setrlimit(resource.RLIMIT_AS, (512 << 20, 512 << 20))
                resource.setrlimit(resource.RLIMIT_CPU, (5, 5))

        with self.subTest(str(content[:60])):
            self.write(name, content)
            errors = self.lutc(
                *(arguments or [name, "--chip", "ssd1680"]), status=1, preexec_fn=confine
            ).stderr
            self.assertIn(name, errors)
            self.assertRegex(errors, phrase)

    def test_time(self):
        for code in [
            "while true do end",
            "while true do pcall(function() while true do end end) end",
            "local function f() xpcall(f, f) f() end pcall(f) while true do pcall(f) end",
            "('a'):rep(3000):find(('a-'):rep(30) .. 'b')",
            "setmetatable({}, { __gc = function() while true do end end }) while true do local t = {} end",
        ]:
            self.refused("a.lua", code, "limit of")
        self.lutc(
            self.write(
                "a.lua",
                "keep = setmetatable({}, { __gc = function() while true do end end })\n" + script(),
            )
        )

    def test_memory(self):
        for code in [
            "local s = 'x' while true do s = s .. s end",
            "local t = {} while true do pcall(function() t[#t + 1] = ('x'):rep(1e6) end) end",
            "return ('x'):rep(1 << 30)",
            "local t while true do t = { t } end",
        ]:
            self.refused("a.lua", code, "limit of")

    def test_structure(self):
        start = "local g = phase { frames = 1 } "
        for code, phrase in [
            (start + "for i = 1, 100000 do g = group { g } end ", "nest deeper"),
            ("local g = group {} g[1] = g ", "nest deeper"),
            (start + "for i = 1, 60 do g = group { g, g } end ", "more than the limit"),
            ("local g = { [1 << 50] = phase { frames = 1 } } ", "more than the limit"),
            (start + "for i = 1, 90 do g = group { times = 1 << 62, g } end ", "frames long"),
            ("local function f() return 1 + f() end local g = f() ", "overflow|limit"),
            ("local g = require('a') ", "requires itself"),
        ]:
            self.refused("a.lua", code + script(body="g"), phrase)
        self.refused(
            "a.lua",
            script(body="group {" * 100000 + "}" * 100000),
            "overflow|levels|too many registers",
        )
        self.refused("a.lua", "--" + "x" * (8 << 20) + "\n" + script(), "8 MB")
        self.assertIn("64 MB", self.lutc("/dev/zero", status=1).stderr)

    def test_the_packer_is_bounded_at_the_frame_limit(self):
        for chip in ["ssd1680", "uc8253", "ssd1675a"]:
            for period in [0, 7, 150]:
                code = (
                    f"local w, x = waveform {{ chip = '{chip}' }}, 1\nfor i = 1, 100000 do x = (x * 48271) % 2147483647\n"
                    f"w[i] = phase {{ frames = 1, all = ({{ GND, VSH, VSL }})[({period} > 0 and i % {period or 1} > 0 and i or x) % 3 + 1] }} end return w"
                )
                self.refused("a.lua", code, r"needs \d+ groups", "a.lua")

    def test_driver_source(self):
        doubling = "#define M0 0,\n" + "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(60))
        for content, phrase in [
            ('#include "a.c"\n#include "a.c"\n', "includes go past"),
            (doubling + "char lut[] = { M60 };", "limit"),
            ("#define A B\n#define B A\nchar lut[153] = { 1, A };", "refers to itself"),
            ("#define F(x) x\nchar lut[] = {" + "F(" * 50000 + "1" + ")" * 50000 + "};", "limit"),
            ("char lut[] = " + "{" * 200000 + "}" * 200000 + ";", "error"),
            ("char lut[153] = { 1, " + "(" * 200000 + "1" + ")" * 200000 + "};", "error"),
            (
                "".join(f"int c{i + 1} = c{i} + c{i};" for i in range(90))
                + "int c0 = 1; char lut[153] = { c90 };",
                "error",
            ),
            ("x = {" * 500000, "error"),
            ("char a[1000000] = {1};" * 5000, "limit"),
            ('#include "/dev/zero"\n', "no table"),
        ]:
            self.refused("a.c", content, phrase)
        self.refused("a.py", "a = [1] * 1000000\nb = a * 1000000\nlut = b + b", "error")

    def test_long_tokens_used_many_times(self):
        many = 200000
        doubling = (
            "".join(f"int c{i + 1} = c{i} + c{i};" for i in range(90)) + "char lut[153] = { c90 };"
        )
        for content, phrase in [
            ("int c0 = " + "0" * many + ";" + doubling, "error"),
            ("int z = 1, c0 = (" + "a." * many + "z);" + doubling, "error"),
            ("int c = '" + "a" * many + "'; char lut[] = {" + "c," * many + "};", "no table"),
            ("#define M " + "a" * many + "\n" + "M(" * many, "limit"),
            ('#define M "' + "a" * many + '"\nchar lut[] = {' + "M: 1," * many + "};", "error"),
            ("void " + "a" * many + "() {" + "return {1, 1, 1, 1, 1, 1};" * 5000 + "}", "no table"),
        ]:
            self.refused("a.c", content, phrase)

    def test_xml(self):
        self.write("secret.txt", "s3cret")
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
        for subset in ['<!ENTITY e0 "x">' + laughs, '<!ENTITY e10 SYSTEM "secret.txt">']:
            self.refused(
                "p.xml",
                f'<!DOCTYPE panel [{subset}]><panel id="x" title="&e10;"/>',
                "DOCTYPE",
                GHOST,
                "--panel",
                "p.xml",
            )
        self.refused("p.xml", "<panel>" * 20000, "error", GHOST, "--panel", "p.xml")

    def test_real_use_is_far_inside_them(self):
        nested = "local g = { " + BODY + "} for i = 1, 45 do g = group { g } end "
        self.assertEqual(self.wave(self.write("a.lua", nested + script(body="g")))["frames"], 47)
        flat = "local w = waveform { chip = 'ssd1680' } for i = 1, 100000 do w[i] = phase { frames = 1, all = i % 2 == 0 and VSH or VSL } end return w"
        self.assertEqual(self.wave(self.write("a.lua", flat))["frames"], 100000)
