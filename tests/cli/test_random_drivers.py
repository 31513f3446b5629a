"""Random drivers are run for real. Each byte that lutc gives must be right, or said to be unknown.

LUTC_RANDOM_DRIVERS sets how many there are of each language, and LUTC_RANDOM_SEED the first seed.
"""
import itertools
import os
import re

from harness import Case
from random_c import C, Cpp
from random_python import Python
from random_source import BYTES_SENT, FIRST_COMMAND

COUNT = int(os.environ.get("LUTC_RANDOM_DRIVERS", "60"))
FIRST_SEED = int(os.environ.get("LUTC_RANDOM_SEED", "0"))
BATCH = 100
# What the hardware answers. lutc's bytes must be those of one of these runs.
ANSWERS = list(itertools.product((0, 1), repeat=2))
ON_AN_ANSWER = re.compile(r" *(if|switch) \(?(!|not )?u[01](:|\) [{bc][^?&|]*)$")
BOARD = """
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __cplusplus
#include <algorithm>
#include <array>
#include <vector>
#endif
static int answers[2];
static int sensor(int which) { return answers[which]; }
static void scramble(uint8_t *bytes) { bytes[1] ^= 0x5a; bytes[2]++; }
static void bus_command(uint8_t c) { (void)c; }
static void bus_data(uint8_t d) { printf(" %d", d); }
"""


def scramble(items):
    items[1] ^= 0x5A


class RandomDrivers(Case):
    def run_compiled(self, drivers):
        """For each driver, its bytes under each of the answers."""
        suffix = drivers[0].suffix
        includes = "".join(f'#include "{one.tag}{suffix}"\n' for one in drivers)
        calls = "".join(f'init_{one.tag}(); puts("");' for one in drivers)
        main = (
            "int main(int n, char **v) { answers[0] = atoi(v[1]); answers[1] = atoi(v[2]); "
            + calls
            + " }"
        )
        self.write("main" + suffix, BOARD + includes + main)
        self.run_tool(
            "cc" if suffix == ".c" else "c++", "-w", "-fwrapv", "main" + suffix, "-o", "all"
        )
        runs = [self.run_tool("./all", *map(str, given)).stdout.splitlines() for given in ANSWERS]
        return [[list(map(int, line.split())) for line in lines] for lines in zip(*runs)]

    def run_python(self, drivers):
        found = []
        for one in drivers:
            code = compile((self.folder / f"{one.tag}.py").read_text(), one.tag, "exec")
            found.append([])
            for given in ANSWERS:
                sent = []
                names = {
                    "sensor": given.__getitem__,
                    "scramble": scramble,
                    "bus_command": int,
                    "bus_data": sent.append,
                }
                exec(code, names)
                names["init"]()
                found[-1].append(sent)
        return found

    def read(self, name):
        """The bytes of the first call, with None for each that lutc does not give as certain."""
        self.lutc("import", name, "--chip", "ssd1680", "-o", "read.trace", "--force")
        trace = (self.folder / "read.trace").read_text()
        lines = re.findall(r"(?m)^c[0-9a-f]:(.*)", trace)
        given = [None if "#" in line else int(line, 16) for line in lines[:BYTES_SENT]]
        # Past a branch that lutc says can go another way, the bytes are only one possibility. Where
        # the hardware's answer alone decides it, some real run must still have them.
        source = (self.folder / name).read_text().split("\n")
        branches = [int(line) for line in re.findall(rf"{name}:(\d+)", trace)]
        open_lines = [line for line in branches if not ON_AN_ANSWER.match(source[line - 1])]
        before = "\n".join(source[: min(open_lines, default=len(source) + 1) - 1])
        certain = sum(
            bool(re.search(rf"(?m)^ *\w+\({FIRST_COMMAND + number}, ", before))
            for number in range(BYTES_SENT)
        )
        return given[:certain] + [None] * (len(given) - certain)

    def compare(self, language, run):
        known, wrong = 0, []
        for first in range(FIRST_SEED, FIRST_SEED + COUNT, BATCH):
            drivers = [
                language(seed) for seed in range(first, min(first + BATCH, FIRST_SEED + COUNT))
            ]
            names = [self.write(one.tag + one.suffix, one.source()) for one in drivers]
            for name, truths in zip(names, run(drivers)):
                given = self.read(name)
                known += sum(byte is not None for byte in given)
                if len(given) != BYTES_SENT or not any(
                    all(byte in (None, true) for byte, true in zip(given, truth))
                    for truth in truths
                ):
                    wrong.append((name, given, truths))
        print(f"{language.__name__}: {COUNT} drivers, {known} of {COUNT * BYTES_SENT} bytes known")
        self.assertEqual(wrong[:3], [], f"{len(wrong)} drivers were read wrongly")
        self.assertGreater(known, COUNT * BYTES_SENT // 2, "to know nothing is not to be right")

    def test_c(self):
        self.compare(C, self.run_compiled)

    def test_cpp(self):
        self.compare(Cpp, self.run_compiled)

    def test_python(self):
        self.compare(Python, self.run_python)

    def test_helpers_with_misleading_names_give_the_same_bytes(self):
        for language, seed in itertools.product(
            (C, Cpp, Python), range(FIRST_SEED, FIRST_SEED + COUNT // 2)
        ):
            plain, renamed = language(seed).source(), language(seed, misleads=True).source()
            self.assertNotEqual(plain, renamed)
            with self.subTest(language=language.__name__, seed=seed):
                self.assertEqual(
                    self.read(self.write("renamed" + language.suffix, renamed)),
                    self.read(self.write("plain" + language.suffix, plain)),
                )
