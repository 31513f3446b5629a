"""mutate.py [COUNT [SEED]]: puts one-line bugs into a copy of the tree, and says which the tests miss.

A survivor is either a gap in the tests or a change that alters no behaviour; read each to tell.
With MUTANTS set to numbers from an earlier run, only those are tried."""

import os
import pathlib
import random
import re
import shutil
import subprocess
import sys
import tempfile
from typing import NamedTuple

ROOT = pathlib.Path(__file__).resolve().parents[1]
TARGETS = ["lutc/check/*.c", "lutc/compile/*.c", "lutc/link/*.c", "runtime/*.c"]
SWAPS = {
    " == ": " != ",
    " != ": " == ",
    " && ": " || ",
    " || ": " && ",
    " <= ": " < ",
    " >= ": " > ",
    " < ": " <= ",
    " > ": " >= ",
    " + ": " - ",
    " - ": " + ",
    " * ": " / ",
    "(!": "(",
    "true": "false",
    "false": "true",
}
# Left out for speed: these are about other folders. That can only add survivors.
OTHER_MODULES = "hard_inputs options overwriting docs cmake import_source import_capture follow"
MOST_SECONDS = 150
NOT_CODE = re.compile(r'/\*.*?\*/|"(?:\\.|[^"\\\n])*"|^#.*?$', re.S | re.M)


class Mutant(NamedTuple):
    path: pathlib.Path
    at: int
    before: str
    after: str


def mutants_of(path: pathlib.Path) -> list[Mutant]:
    code = NOT_CODE.sub(lambda found: "_" * len(found[0]), (ROOT / path).read_text())
    return [
        Mutant(path, found.start(), before, after)
        for before, after in SWAPS.items()
        for found in re.finditer(re.escape(before), code)
    ]


def succeeds(tree: pathlib.Path, *goals: str) -> bool:
    limit = ["timeout", "-s", "KILL", str(MOST_SECONDS)]  # play outlives a gentler signal
    command = [*limit, "make", f"-j{os.cpu_count()}", "CFLAGS=-O1", *goals]
    skipped = [f"--ignore-glob=*test_{name}*" for name in OTHER_MODULES.split()]
    environment = {**os.environ, "PYTEST_ADDOPTS": " ".join(["-x", *skipped]), "MAKEFLAGS": ""}
    return subprocess.run(command, cwd=tree, env=environment, capture_output=True).returncode == 0


def fate_of(tree: pathlib.Path, mutant: Mutant) -> str:
    original = (ROOT / mutant.path).read_text()
    end = mutant.at + len(mutant.before)
    (tree / mutant.path).write_text(original[: mutant.at] + mutant.after + original[end:])
    if not succeeds(tree, "all"):
        fate = "does not build"
    elif succeeds(tree, "test-unit") and succeeds(tree, "test-cli"):
        fate = "SURVIVED"
    else:
        fate = "caught"
    (tree / mutant.path).write_text(original)
    return fate


def describe(mutant: Mutant) -> str:
    content = (ROOT / mutant.path).read_text()
    number = content.count("\n", 0, mutant.at)
    line = content.splitlines()[number].strip()
    return f"{mutant.path}:{number + 1}: '{mutant.before}' to '{mutant.after}' in: {line}"


def main(count: int = 120, seed: int = 1) -> None:
    paths = sorted(path.relative_to(ROOT) for pattern in TARGETS for path in ROOT.glob(pattern))
    chosen = random.Random(seed).sample([m for path in paths for m in mutants_of(path)], count)
    numbers = [int(word) for word in os.environ.get("MUTANTS", "").split()] or range(count)
    fates = []
    with tempfile.TemporaryDirectory() as folder:
        tree = pathlib.Path(folder) / "tree"
        shutil.copytree(ROOT, tree, ignore=shutil.ignore_patterns(".git", "build"))
        if not (succeeds(tree, "all") and succeeds(tree, "test")):
            sys.exit("the tests fail without a mutant")
        for number in numbers:
            fates.append(fate_of(tree, chosen[number]))
            print(number, fates[-1], describe(chosen[number]), flush=True)
    print(", ".join(f"{fates.count(fate)} {fate}" for fate in sorted(set(fates))))


main(*map(int, sys.argv[1:]))
