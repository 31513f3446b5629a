"""What the command-line tests share."""
import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
LUTC = os.environ.get("LUTC", str(ROOT / "build/lutc"))
CORPUS = pathlib.Path(os.environ["LUTC_CORPUS"]) if os.environ.get("LUTC_CORPUS") else None
SANITIZED = bool(os.environ.get("LUTC_SANITIZED"))
GHOST, FAST, GRAY = (ROOT / f"waveforms/{name}.lua" for name in ["ghost_reduce", "fast", "gray4"])
PANELS = ["xingtai-2in9", "waveshare-7in5b", "ed029tc1", "depg0290bns800", "js1020hn01"]
CHIPS = (
    "ssd1608 ssd1619a ssd1675a ssd1675b ssd1677 ssd1680 ssd1681 ssd1683 uc8151c uc8151d uc8176 "
    "uc8179 uc8253 uc8276 il91874"
).split()
# These lack a mode, a rail or a datasheet, so tests that go through CHIPS leave them out.
MORE_CHIPS = "uc8251d jd79653a jd79656 uc8279 uc8171 il3895 uc8175".split()
# What a panel's description can be unsure of, whatever the waveform.
PANEL_DOUBTS = "--allow=rail-guess,chip-guess,rate-guess,vcom-default,not-kept"
TABLES = {0x32, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25}

# 47 frames, balanced, with no findings on any chip.
BODY = """
  group { name = "erase", phase { frames = 10, white = VSH, black = VSL }, phase { frames = 2 } },
  group { name = "shake", times = 4, phase { frames = 3, all = VSH }, phase { frames = 3, all = VSL } },
  group { name = "write", phase { frames = 10, white = VSL, black = VSH }, phase { frames = 1 } },
"""


def script(keys='chip = "ssd1680"', body=BODY):
    return f"return waveform {{ {keys},\n{body}}}\n"


def needs(*tools):
    """Skips a test whose tool is missing, except in CI, where nothing may be skipped."""
    missing = [tool for tool in tools if not shutil.which(tool)]
    return unittest.skipIf(missing and not os.environ.get("CI"), f"needs {', '.join(missing)}")


def parse_regs(dump):
    registers, code = {}, None
    for line in dump.splitlines():
        head, colon, rest = line.split("#")[0].rpartition(":")
        if colon:
            code = int(head, 16)
            registers[code] = b""
        if rest.strip():
            registers[code] += bytes.fromhex(rest)
    return registers


def format_regs(registers):
    return "".join(f"{code:02x}: {value.hex(' ')}\n" for code, value in registers.items())


def tables_of(registers):
    """The table registers; on SSD chips 0x22 is a setting."""
    return {code: value for code, value in registers.items() if code in TABLES and len(value) > 20}


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        self.folder = pathlib.Path(tempfile.mkdtemp(prefix="lutc test "))
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    def read(self, name):
        return (self.folder / name).read_text()

    def run_tool(self, *command, status=0, stdin="", **more):
        done = subprocess.run(
            [str(part) for part in command],
            cwd=self.folder,
            input=stdin,
            timeout=300,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            **more,
        )
        self.assertEqual(
            done.returncode, status, f"{command}\n{done.stdout[-2000:]}\n{done.stderr[-3000:]}"
        )
        return done

    def lutc(self, *arguments, **more):
        return self.run_tool(LUTC, *arguments, **more)

    def report(self, *arguments, command="sim", status=0):
        return json.loads(self.lutc(command, "--json", *arguments, status=status).stdout)

    def panel_rows(self, *words):
        """The words of each panel's line in `lutc list panels`."""
        lines = self.lutc("list", "panels", *words).stdout.splitlines()
        return [line.split() for line in lines if not line.startswith(" ")]

    def wave(self, *arguments):
        return self.report(*arguments)["waveforms"][0]

    def regs(self, *arguments):
        return parse_regs(self.lutc(*arguments, "-f", "regs").stdout)

    def findings(self, content, *arguments, name="a.lua"):
        """The diagnostics of `lutc check`, whose exit status must agree with them."""
        done = subprocess.run(
            [LUTC, "check", "--json", self.write(name, content), *map(str, arguments)],
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=300,
        )
        found = json.loads(done.stdout)["diagnostics"]
        self.assertEqual(
            done.returncode, int(any(item["severity"] == "error" for item in found)), done.stderr
        )
        return found

    def rejects(self, content, *phrases, name="a.lua", arguments=(), status=1):
        errors = self.lutc(self.write(name, content), *arguments, status=status).stderr
        for phrase in phrases:
            self.assertIn(phrase, errors)
        return errors
