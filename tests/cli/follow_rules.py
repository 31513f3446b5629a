"""The form of the small drivers that test each special rule in driver/bus, driver/calls and evaluate/loops.c.

The rows are grouped by the file that holds the rule. What a row expects is what its code plainly
sends. Names that must give nothing away are nonsense, such as zap().
"""
import json
import subprocess

from harness import LUTC, Case


def table(frames="77"):
    return f"0x66, 0x99{', 0' * 18}, 0x{frames}{', 0' * 9}"


def table_hex(frames="77"):
    return "6699" + "00" * 18 + frames + "00" * 9


def send(command, *data):
    return f"send_command({command:#x}); " + "".join(f"send_data({byte}); " for byte in data)


def load(array="t"):
    return f"send_command(0x32); send_data({array}, 30); "


def vcom(value="0x9b"):
    return send(0x2C, value)


LOAD, VCOM = load(), vcom()
RESET = send(0x12)
IMAGE = "send_command(0x24); send_data(image, 5000); "
REFRESH = send(0x22, "0xc4") + send(0x20)
DRAW = IMAGE + REFRESH
SETTINGS = send(0x3A, "0x1a") + send(0x3B, 8)
PICTURE = "const uint8_t *image"
PY_LOAD = "send_command(0x32); send_data(t)"
OF_STEPS = ["steps", "most_steps", "has_gap"]
GAP = "could not follow everything"


def c(code, name="a.cpp"):
    return name, f"const uint8_t t[] = {{ {table()} }}, u[] = {{ {table('55')} }};\n{code}\n"


def go(body, before="", parameters="void", then=LOAD):
    """One function, which ends by loading the table."""
    return c(f"{before}\nvoid go({parameters}) {{\n{body}\n{then} }}")


def python(*lines, before="", parameters="", then=PY_LOAD):
    body = "".join(f"    {line}\n" for line in [*lines, then])
    return "a.py", f"t = [{table()}]\n{before}\ndef go({parameters}):\n{body}"


def dc(low, high, before=""):
    """Only the D/C pin tells the commands from the data."""
    body = f"{low} spi_write(0x2c); {high} spi_write(0x9b); {low} spi_write(0x32); {high}"
    return go(body, before, then="spi_write(t, 30);")


def python_dc(low, high):
    lines = [low, "spi.write([0x2c])", high, "spi.write([0x9b])", low, "spi.write([0x32])", high]
    return python(*lines, then="spi.write(t)")


def between(code, before="", parameters="void"):
    """`code` stands between the commands 0x3A and 0x3B, for `steps` to look at."""
    return go(f"{send(0x3A, 1)} {code}\n{send(0x3B, 2)} {VCOM}", before, parameters)


def python_between(*lines):
    return python(
        "send_command(0x3a, [1])", *lines, "send_command(0x3b, [2]); send_command(0x2c, [0x9b])"
    )


def aside(code, before="", parameters="void"):
    """`code` stands between VCOM's command and its byte, and must send nothing."""
    return go(f"send_command(0x2c); {code}\nsend_data(0x9b);", before, parameters)


def vcom_of(code, before="", parameters="void"):
    """`code` works out v, which is sent as VCOM."""
    return go(f"{code}\n{vcom('v')}", before, parameters)


def function(name, body, parameters="void"):
    return f"void {name}({parameters}) {{ {body} }}\n"


def drawing(name, body=DRAW):
    return function(name, body, PICTURE)


def setup(name, value="0x9b", first=RESET):
    return function(name, first + SETTINGS + vcom(value))


def functions(*all_of_them):
    return c("".join(all_of_them))


SHOW = drawing("show", LOAD + DRAW)
INIT = function("init", RESET + VCOM + LOAD)


def rule(name, source, **expected):
    """Unless `expected` says otherwise, there is one waveform, with the table t and VCOM 9b.

    tables: the frames byte of each waveform's table. vcom: each waveform's, or None if not known.
    calls: the functions that play one of them. steps: the trace's lines between 0x3A and 0x3B.
    has_gap, most_steps: of those lines. times: how often each function is called in the trace.
    says, never_says: a phrase of the diagnostics. names: of the waveforms.
    registers: stands for tables and vcom on another chip. header: the text of base.h.
    old_image: how the first waveform gets it.
    """
    return name, source, {"tables": ["77"], "vcom": "9b", **expected}


def no_table(name, source, **expected):
    return rule(name, source, tables=[], **expected)


def with_gap(code, before="", parameters="void"):
    """A driver that plays OTP, unless `code` hides a table."""
    return c(
        f"{before}\nvoid go({parameters}) {{ {RESET} {code}\n{send(0x22, '0xf7')} {send(0x20)} }}"
    )


UC_SET = "".join(
    f"zap({code:#x}); zip(w, {44 if code == 0x20 else 42});" for code in range(0x20, 0x25)
)


BY_NAME = f"void go(void) {{ {VCOM} {LOAD} }}"
OLD_PLANE = "send_command(0x26); send_data(image, 4000);"
SSD1680_TABLE = "const uint8_t w[153] = { [12] = 0x80, [24] = 0x40, [60] = 10, [144] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 };"
SSD1680_SHOW = f"send_command(0x32); send_data(w, 153); {IMAGE} {send(0x22, '0xcf')} {send(0x20)}"


class Rules(Case):
    def follow(self, source, arguments):
        name = self.write(*source)
        done = subprocess.run(
            [LUTC, "check", "--json", name, *arguments],
            cwd=self.folder,
            capture_output=True,
            timeout=300,
        )
        return json.loads(done.stdout)

    def trace(self, name, arguments):
        """Its lines, where "unread" stands for code that was not followed."""
        self.lutc("import", name, *arguments, "-o", "a.trace", "--force")
        lines = self.read("a.trace").splitlines()
        return ["unread" if "could not be followed" in line else line for line in lines]

    def check_registers(self, waves, expected):
        registers = [wave["registers"] for wave in waves]
        if "registers" in expected:
            self.assertEqual(
                [{code: one.get(code) for code in expected["registers"]} for one in registers],
                [expected["registers"]],
            )
            return
        self.assertCountEqual([one["32"] for one in registers], map(table_hex, expected["tables"]))
        sent, wanted = [one.get("2c") for one in registers], expected["vcom"]
        if isinstance(wanted, list):
            self.assertCountEqual(sent, wanted)
        else:
            self.assertLessEqual(set(sent), wanted if isinstance(wanted, set) else {wanted})

    def check_trace(self, lines, expected):
        for name, count in expected.get("times", {}).items():
            self.assertEqual(lines.count(f"# {name}"), count, name)
        self.assertLessEqual(len(lines), expected.get("most_lines", len(lines)))
        if "3a: 01" not in lines:
            self.assertFalse(set(expected) & set(OF_STEPS), lines)
            return
        steps = lines[lines.index("3a: 01") + 1 : lines.index("3b: 02")]
        self.assertEqual(steps, expected.get("steps", steps))
        self.assertLessEqual(len(steps), expected.get("most_steps", len(steps)))
        if "has_gap" in expected:
            self.assertEqual("unread" in steps, expected["has_gap"], steps)

    def check(self, source, expected):
        arguments = ["--chip", expected.get("chip", "ssd1608"), *expected.get("arguments", [])]
        self.write("base.h", expected.get("header", ""))
        report = self.follow(source, arguments)
        # Arrays that no code sends are listed too, without a driver.
        waves = [wave for wave in report.get("waveforms", []) if wave.get("driver")]
        said = "\n".join(
            f"{one['line']}: {one['message']} {one['hint']}" for one in report["diagnostics"]
        )
        self.check_registers(waves, expected)
        self.assertIn(expected.get("says", ""), said)
        if "never_says" in expected:
            self.assertNotIn(expected["never_says"], said)
        if "calls" in expected:
            self.assertIn(expected["calls"], [wave["driver"]["calls"] for wave in waves])
        if "old_image" in expected:
            self.assertEqual(waves[0]["driver"]["old_image"], expected["old_image"])
        if "names" in expected:
            self.assertEqual([wave["name"] for wave in waves], expected["names"])
        if set(expected) & {*OF_STEPS, "times", "most_lines"}:
            self.check_trace(self.trace(source[0], arguments), expected)

    def check_all(self, rules):
        for name, source, expected in rules:
            with self.subTest(name):
                self.check(source, expected)
