"""The two promises of compatibility, tried against the released commit, which is built from the history."""
import json
import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import unittest

from harness import CHIPS, LUTC, ROOT, Case, parse_regs, tables_of

RELEASED = "2042f92"


def paths_in(value, above=""):
    """Every key of a JSON value, with the keys above it."""
    if isinstance(value, list):
        return {path for item in value for path in paths_in(item, above)}
    if not isinstance(value, dict):
        return {above}
    return {path for key, item in value.items() for path in paths_in(item, f"{above}.{key}")}


def has_history():
    return (
        subprocess.run(
            ["git", "-C", ROOT, "cat-file", "-e", RELEASED], capture_output=True
        ).returncode
        == 0
    )


@unittest.skipUnless(has_history(), "the clone lacks the released commit")
class Released(Case):
    def test_both_promises(self):
        self.tree = pathlib.Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.tree)
        clean = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("MAKE", "MFLAGS", "BUILD", "WERROR"))
        }
        build = 'git -C "$0" archive "$1" | tar -x -C "$2" && make -C "$2" -j2 CFLAGS=-O0'
        self.run_tool("sh", "-c", build, ROOT, RELEASED, self.tree, env=clean)
        self.old = self.tree / "build/lutc"
        self.scripts = sorted(self.tree.glob("waveforms/*.lua"))
        for part in [
            self.flags,
            self.json_keys,
            self.generated_names,
            self.runtime_functions,
            self.stored_files,
            self.descriptions,
        ]:
            with self.subTest(part.__name__):
                part()

    def both(self, *arguments):
        return [self.run_tool(program, *arguments).stdout for program in [self.old, LUTC]]

    def flags(self):
        for command in ["compile", *re.findall(r"^  lutc ([a-z]+) ", self.both("--help")[0], re.M)]:
            if command != "ghost_reduce":
                old, new = (
                    set(re.findall(r"^  (-[-\w]+)", text, re.M))
                    for text in self.both(command, "--help")
                )
                self.assertLessEqual(old, new, command)
        for kind in ["chips", "panels", "checks", "formats", "inputs", "waveforms"]:
            old, new = (
                {line.split()[0] for line in text.splitlines()} for text in self.both("list", kind)
            )
            self.assertLessEqual(old, new, kind)

    def json_keys(self):
        fast, full = (self.tree / f"waveforms/{name}.lua" for name in ["fast", "full"])
        commands = [["sim", script, "--updates", "5"] for script in self.scripts]
        commands += [
            ["sim", fast, full, "--updates", "9,1", "--impulse-map", "a.png"],
            ["tune", fast, "--vary", "write=5..30"],
        ]
        for command in commands:
            old, new = (paths_in(json.loads(text)) for text in self.both(*command, "--json"))
            self.assertLessEqual(old, new, command)

    def generated_names(self):
        """But for the arrays of steps, which only the objects in the header use."""
        for script in self.scripts:
            for kind in ["header", "python", "rust"]:
                pattern = rf"(?:#define |const \S* ?|^)({script.stem}_\w+)"
                texts = self.both(script, "-f", kind)
                old, new = (set(re.findall(pattern, text, re.I | re.M)) for text in texts)
                steps = set(re.findall(r"epd_step (\w+)", texts[0]))
                self.assertTrue(old - steps)
                self.assertEqual(old - steps - new, set())

    def runtime_functions(self):
        headers = sorted(self.tree.glob("runtime/*.h"))
        names = {
            name
            for path in headers
            for name in re.findall(r"^[a-z].*?\b(epd_\w+)\(", path.read_text(), re.M)
        }
        self.assertIn("epd_refresh", names)
        uses = "".join(f"    (void){name};\n" for name in sorted(names))
        includes = "".join(f'#include "{path.name}"\n' for path in headers)
        for header in self.both(self.tree / "waveforms/seasons.lua"):
            self.write("lut.h", header)
            self.write(
                "a.c",
                f'{includes}#include "lut.h"\nint main(void) {{\n{uses}    return epd_pick(seasons_bands, 99) != &seasons_otp;\n}}\n',
            )
            self.run_tool(
                "cc", "-Werror", "-I", ROOT / "runtime", "a.c", *ROOT.glob("runtime/*.c"), "-o", "a"
            )
            self.run_tool("./a")

    def stored_files(self):
        """What it wrote, and the scripts that it read, give the tables that they gave."""
        for script in self.scripts:
            for chip in CHIPS:
                done = subprocess.run(
                    [self.old, script, "--chip", chip, "-f", "regs"], capture_output=True, text=True
                )
                if done.returncode:
                    continue
                wanted = tables_of(parse_regs(done.stdout))
                self.assertEqual(
                    tables_of(self.regs(script, "--chip", chip)), wanted, (script.name, chip)
                )
                for suffix in ["lua", "regs", "h"]:
                    self.run_tool(self.old, script, "--chip", chip, "-o", f"old.{suffix}")
                    self.assertEqual(
                        tables_of(self.regs(f"old.{suffix}")), wanted, (script.name, chip, suffix)
                    )

    def descriptions(self):
        full = self.tree / "waveforms/full.lua"
        found = {
            "--panel": list(self.tree.glob("**/panels/*.xml")),
            "--chip": list(self.tree.glob("**/chips/*.xml")),
        }
        self.assertEqual([len(paths) for paths in found.values()], [17, 15])
        for option, paths in found.items():
            for path in paths:
                old, new = (
                    tables_of(parse_regs(text))
                    for text in self.both(full, option, path, "-f", "regs")
                )
                self.assertEqual(new, old, path.name)
