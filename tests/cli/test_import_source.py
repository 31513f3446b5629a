"""Driver source: a small file for each kind of syntax."""
from harness import Case, script, tables_of


def listed(values, form="0x{:02X}"):
    return ", ".join(form.format(value) for value in values)


def escaped(values):
    return "".join(f"\\x{value:02x}" for value in values)


class Ssd(Case):
    def setUp(self):
        super().setUp()
        self.table = self.regs(self.write("a.lua", script('chip = "ssd1675a"')))[0x32]
        self.all, self.rest = listed(self.table), listed(self.table[2:])  # it starts 80 60

    def reads(self, name, content, *arguments):
        with self.subTest(content[:70]):
            self.assertEqual(
                self.regs(self.write(name, content), "--chip", "ssd1675a", *arguments)[0x32],
                self.table,
            )

    def test_names_from_a_header_that_is_not_included(self):
        self.write("drivers/chip.h", "#define FIRST 0x80\nenum {\n    SECOND = 0x60,\n};\n")
        content = f"const uint8_t lut[] = {{ FIRST, SECOND, {self.rest} }};"
        self.reads("panels/a.h", content)
        self.write("drivers/other.h", "#define FIRST 0x40\n")
        self.rejects(content, "FIRST", name="panels/a.h", arguments=["--chip", "ssd1675a"])

    def test_the_language_of_pasted_source(self):
        for content in [
            f"const LUT: [u8; 70] = [{self.all}];",
            f"var lut = []byte{{{self.all}}}",
            f"LUT = [  # it's a table\n{self.all}]",
            f"char lut[] = {{ {self.all} }};",
            f"#ifndef X\nchar lut[] PROGMEM = {{ /* 1, */ {self.all} }};\n#endif",
        ]:
            self.reads("pasted.txt", content)

    def test_c_and_cpp(self):
        for content in [
            f"const unsigned char lut[] PROGMEM = {{ /* 1, 2 */ {self.all}, // 3, 4\n}};",
            f'const char *s = "{{ // x"; const uint8_t Epd::lut[70] __attribute__((aligned(4))) = {{ {listed(self.table, "{}")} }};',
            f"static constexpr uint8_t lut[] {{ 0b1000'0000, B01100000, {self.rest} }};",
            f"uint8_t lut[] = {{ 0200u, (uint8_t)(1 << 6 | 2 << 4), {self.rest} }};",
            f"#define VS(a, b) ((a) << 6 | \\\n (b) << 4)\n#define HI 1\n#define LO (HI + 1)\nuint8_t lut[] = {{ VS(LO, 0), VS(HI, LO), {self.rest} }};",
            f"#define HEX(x) 0x ## x\n#define ALL(...) __VA_ARGS__\nuint8_t lut[] = {{ ALL(HEX(80), HEX(60)), {self.rest} }};",
            f"enum {{ A = 0x80 }}; static const int B = A > 1 ? '`' : 0;\nuint8_t lut[] = {{ A, static_cast<uint8_t>(B), {self.rest} }};",
            f"#define SIZE 70\nuint8_t lut[SIZE] = {{ {listed(self.table.rstrip(bytes(1)))} }};",
            f"uint8_t lut[70] = {{ {listed(self.table[:24])}, [35] = {listed(self.table[35:50])} }};",
            f"uint8_t lut[10][7] = {{ {', '.join('{' + listed(self.table[at:at + 7].rstrip(bytes(1)) or [0]) + '}' for at in range(0, 70, 7))} }};",
            f'struct panel p = {{ .name = "x", .width = 296, .lut = {{ {self.all} }} }};',
            f"const uint8_t lut[] = {{ 0x32, {self.all} }};",
            f'const char lut[] = "{escaped(self.table[:9])}"\n "{escaped(self.table[9:])}";',
            f"void init() {{ command(WRITE_LUT, {{ {self.all} }}); }}",
            f"uint8_t lut[] = {{ {listed(self.table[:50])} }};\nvoid f() {{ send(lut, sizeof(lut), 70 - sizeof(lut)); }}",
        ]:
            with self.subTest(content[:40]):
                self.reads("a.cpp", content)

    def test_conditions_and_includes(self):
        self.write("board/defs.h", '#pragma once\n#include "defs.h"\n#define FIRST 0x80\n')
        self.write("src/rest.inc", self.rest)
        content = (
            '#include <Arduino.h>\n#include "defs.h"\nuint8_t lut[] = {\n#if defined(V) && V >= 2\nFIRST,\n#elif 0\n1, 1,\n#else\n0x11,\n#endif\n'
            '#ifndef NONE\n0x60,\n#endif\n#include "rest.inc"\n};'
        )
        self.reads("src/a.c", content, "-I", "board", "-D", "V=2")
        self.assertEqual(
            self.regs("src/a.c", "--chip", "ssd1675a", "--allow", "dc-balance")[0x32][0], 0x11
        )
        self.assertIn(
            "uses 'FIRST'", self.lutc("src/a.c", "--chip", "ssd1675a", "-DV=2", status=1).stderr
        )
        self.rejects(
            content, '"rest.inc", which was not found', name="a.c", arguments=["--chip", "ssd1675a"]
        )

    def test_python_rust_and_go(self):
        for name, content in [
            (
                "a.py",
                f'"""lut = [1, 2]"""\nclass Epd:\n    T = 0x60  # 7\n    lut = [0b1000_0000, T, {self.rest}]\n',
            ),
            (
                "a.py",
                f'LUT = (\n  b"{escaped(self.table[:9])}"  # VS\n  b"{escaped(self.table[9:])}"\n)',
            ),
            (
                "a.py",
                f"head = [0x80, 0x60]\nself.lut: bytes = bytearray(head + [{listed(self.table[2:50])}] + [0] * 20)",
            ),
            ("a.py", f'luts = {{"black": ({self.all}), "none": None}}'),
            ("a.py", f'LUT = bytes.fromhex("{self.table.hex(" ")}")'),
            (
                "a.rs",
                f"const T: u8 = 0x60;\n#[rustfmt::skip]\npub(crate) const LUT: [u8; 70] = [0x80_u8, T as u8, {self.rest}];",
            ),
            (
                "a.rs",
                f"static LUT: &'static [u8] = &[{self.all}];\nconst BLANK: [u8; 70] = [0; 70];",
            ),
            ("a.go", f"var Epd = Opts{{\n Width: 122,\n FullUpdate: LUT{{{self.all}}},\n}}"),
            (
                "a.go",
                f"const t = 1<<6 | 1<<5\nvar lut = [70]byte{{0x80, t, {listed(self.table[2:50])}}}",
            ),
        ]:
            self.reads(name, content)

    def test_devicetree(self):
        content = (
            '#include <x.h>\n&spi { epd: ssd@0 { compatible = "gooddisplay,x", "solomon,ssd1675a"; width = <250>;\n#address-cells = <1>;\n'
            f"full {{ gdv = [15]; sdv = [3c a8 2e]; vcom = <0x50>; dummy-line = <0x2c>; gate-line-width = <11>; lut = [{self.table.hex(' ')}]; }};\n"
            "partial { }; }; };"
        )
        wave, regs = self.wave(self.write("a.overlay", content)), self.regs("a.overlay")
        self.assertEqual(
            (regs[0x32], regs[0x2C], wave["volts"]["vsh"], round(wave["rate_hz"])),
            (self.table, b"\x50", 14, 50),
        )

    def test_packed_sequences(self):
        table, volts = list(self.table), [0x3C, 0xA8, 0x2E]
        for content in [
            f"uint8_t s[] = {{ {listed([1, 0x12, 0xff, 4, 0x04, *volts, 2, 0x22, 0xb1, 71, 0x32, *table, 0])} }};",
            f"uint8_t x_init_code[] = {{ {listed([0x12, 0, 0xff, 20, 0x04, 3, *volts, 0xfe])} }};"
            f"uint8_t x_lut_code[] = {{ {listed([0x32, 70, *table, 0xfe])} }};",
            f"uint8_t s[] = {{ {listed([0x12, 0x80, 20, 0x04, 3, *volts, 0x32, 70, *table])} }};",
            f"uint8_t s[] = {{ {listed([0x12, 0x80, 0, 20, 0x04, 0, 3, *volts, 0x32, 0, 70, *table])} }};",
        ]:
            regs = self.regs(self.write("a.h", content), "--chip", "ssd1675a")
            self.assertEqual((regs[0x32], regs[0x04]), (self.table, bytes(volts)))

    def test_choosing_among_candidates(self):
        other = listed(self.table[:35] + b"\x09" + self.table[36:47] + b"\x09" + self.table[48:])
        content = f"char font[9] = {{1}};\nchar Epd::full[] = {{ {self.all} }};\nchar fast[] = {{ {other} }};"
        found = self.report(self.write("a.c", content), "--chip", "ssd1675a")["waveforms"]
        self.assertEqual([wave["name"] for wave in found], ["full", "fast"])
        self.rejects(content, "suits ssd1619a, ssd1675a", name="a.c")
        self.reads("a.c", content, "--array", "full")
        self.rejects(
            content,
            "did you mean 'fast'",
            name="a.c",
            arguments=["--chip", "ssd1675a", "--array", "fats"],
        )
        self.rejects(
            content, "has 70 bytes", name="a.c", arguments=["--chip", "ssd1680", "--array", "fast"]
        )
        self.reads("a.c", content.replace("fast", "full"), "--array", "full@2")

    def test_what_is_not_constant_is_refused(self):
        for content, phrase in [
            (
                f"int n = 1; void f() {{ n = 2; }} void g() {{ char lut[] = {{ n, 0, {self.rest} }}; }}",
                "'n'",
            ),
            (f"char lut[] = {{ 256, 0, {self.rest} }};", "not a byte"),
            (f"char lut[] = {{ 1 / 0, 0, {self.rest} }};", "not a byte"),
        ]:
            self.rejects(content, phrase, name="a.c", arguments=["--chip", "ssd1675a"])


class Uc(Case):
    NAMES = {0x20: "vcom0", 0x21: "ww", 0x22: "bw", 0x23: "wb", 0x24: "bb"}

    def setUp(self):
        super().setUp()
        self.write(
            "a.lua",
            script(
                'chip = "uc8176"',
                "group { phase { frames = 2, kw = VSH, wk = VSL }, phase { frames = 9, kw = VSL, wk = VSH } }",
            ),
        )
        self.tables = tables_of(self.regs("a.lua"))

    def source(self, names, cut=None, lead=False):
        return "".join(
            f"const unsigned char lut_{names[code]}[] = {{ {listed(([code] if lead else []) + list(value[:cut]))} }};\n"
            for code, value in self.tables.items()
        )

    def read(self, content, *arguments):
        found = self.findings(content, "--chip", "uc8176", *arguments, name="a.c")
        return tables_of(self.regs("a.c", "--chip", "uc8176", *arguments)), any(
            f["check"] == "guessed" and "from their names" in f["message"] for f in found
        )

    def test_names_are_a_guess_and_short_arrays_are_padded(self):
        self.assertEqual(self.read(self.source(self.NAMES)), (self.tables, True))
        self.assertEqual(self.read(self.source(self.NAMES, cut=6)), (self.tables, True))

    def test_the_code_or_the_user_beats_a_lying_name(self):
        lying = {**self.NAMES, 0x23: "bb", 0x24: "wb"}
        sends = "".join(
            f"SendCommand({code:#x}); for (i = 0; i < 42; i++) SendData(lut_{name}[i]);\n"
            for code, name in lying.items()
        )
        self.assertEqual(
            self.read(self.source(lying) + f"void set(void) {{ {sends} }}"), (self.tables, False)
        )
        self.assertEqual(self.read(self.source(lying, lead=True)), (self.tables, False))
        self.assertEqual(
            self.read(
                self.source(lying),
                *(f"--array={code:x}=lut_{name}" for code, name in lying.items()),
            ),
            (self.tables, False),
        )

    def test_sets_are_told_apart_and_extra_groups_refused(self):
        two = self.source(self.NAMES) + self.source(
            {code: name + "_fast" for code, name in self.NAMES.items()}
        )
        found = self.report(self.write("a.c", two), "--chip", "uc8176")["waveforms"]
        self.assertEqual([wave["name"] for wave in found], ["lut_vcom0", "lut_vcom0_fast"])
        self.assertEqual(self.read(two, "--array", "lut_bw_fast")[0], self.tables)
        self.tables[0x22] += bytes([0, 1, 0, 0, 0, 1] * 3)
        self.rejects(
            self.source(self.NAMES),
            "has 60 bytes",
            "uc8179",
            name="a.c",
            arguments=["--chip", "uc8176"],
        )


class Arithmetic(Case):
    def first_byte(self, name, template, expression):
        content = template.replace(
            "BYTES", ", ".join([expression] + ["0"] * 19 + ["1"] + ["0"] * 9)
        )
        return self.regs(
            self.write(name, content), "--chip", "ssd1608", "--allow", "dc-balance,undefined-level"
        )[0x32][0]

    def test_python_means_what_python_does(self):
        for expression in [
            "-7 % 16",
            "(7 % -16) & 255",
            "(-7 // 2) & 255",
            "(-16 >> 2) % 7",
            "64 >> 2",
            "3 << 2",
            "(6 & 3 == 2) + 4",
            "1 | 6 ^ 3 & 5",
        ]:
            self.assertEqual(
                self.first_byte("a.py", "lut = [BYTES]", expression), eval(expression), expression
            )
        self.rejects(
            "lut = [7 / 2" + ", 1" * 29 + "]",
            "not a byte",
            name="a.py",
            arguments=["--chip", "ssd1608"],
        )

    def test_c_means_what_c_does(self):
        expressions = [
            "-7 % 16",
            "7 % -16",
            "-7 / 2",
            "(-16 >> 2) % 7",
            "(6 & 3 == 2) + 4",
            "(uint16_t)-1 / 300",
            "(int8_t)0xf0 / 2",
            "(unsigned char)-1 / 2",
            "(2 < 3) + (2 > 3) * 2 + (3 <= 3) * 4 + (2 >= 3) * 8 + (1 != 2) * 16",
            "(2 && 0) + (0 || 3) * 2 + 9 - 1",
        ]
        prints = "".join(f'printf("%d ", (uint8_t)({expression}));' for expression in expressions)
        self.run_tool(
            "cc",
            self.write(
                "main.c", f"#include <stdint.h>\n#include <stdio.h>\nint main(void) {{ {prints} }}"
            ),
            "-o",
            "main",
        )
        read = [
            self.first_byte("a.c", "uint8_t lut[] = {BYTES};", expression)
            for expression in expressions
        ]
        self.assertEqual(read, [int(value) for value in self.run_tool("./main").stdout.split()])

    def test_an_error_quotes_the_line_with_the_name(self):
        content = "const uint8_t lut[] PROGMEM =\n{\n" + "0x11, " * 29 + "\n};"
        self.rejects(
            content,
            "a.c:1: error",
            "1 | const uint8_t lut[]",
            name="a.c",
            arguments=["--chip", "ssd1608", "--array", "lut"],
        )
        for line in [1, 2]:
            self.lutc(
                "show",
                self.write("a.c", content.replace("\n}", "0x11}")),
                "--chip",
                "ssd1608",
                "--array",
                f"lut@{line}",
            )
