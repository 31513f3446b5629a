"""bench.py EMPTY_PROGRAM prints the figures of docs/benchmarks.md.

Times are processor time, user and system, of whole runs of lutc. The two sides of a ratio run in
turn, so that a busy machine slows both."""
import os
import pathlib
import random
import re
import statistics
import sys
import tempfile

import corpus
from harness import CORPUS, GHOST, LUTC, ROOT
from pngs import write_png

SILENT = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]


def run_ms(command):
    words = [str(word) for word in command]
    _, status, usage = os.wait4(os.posix_spawn(words[0], words, os.environ, file_actions=SILENT), 0)
    if status:
        sys.exit(f"failed: {' '.join(words)}")
    return 1000 * (usage.ru_utime + usage.ru_stime)


def medians(runs, *commands):
    return [
        statistics.median(times)
        for times in zip(*([run_ms(command) for command in commands] for _ in range(runs)))
    ]


def saved(name, text):
    pathlib.Path(name).write_text(text)
    return name


def start_up(empty):
    bare, compiling = medians(300, [empty], [LUTC, GHOST])
    print(
        f"compile ghost_reduce.lua: {compiling:.2f} ms, {compiling / bare:.2f} times the empty program's {bare:.2f} ms"
    )


def tuning():
    one, search = medians(
        7,
        [LUTC, "sim", GHOST, "--json"],
        [
            LUTC,
            "tune",
            GHOST,
            "--vary",
            "write=1..120",
            "--vary",
            "shakes=0..9",
            "--vary",
            "shake=1..5",
        ],
    )
    print(
        f"tune, 6,000 candidates: {search / 6000:.3f} ms each, {one / (search / 6000):.0f} times faster than the {one:.2f} ms of lutc sim"
    )


def greys():
    script = ROOT / "waveforms/grays.lua"
    usual, slowest = medians(5, [LUTC, script], [LUTC, script, "--panel", "ed029tc1"])
    print(f"solve and compile 16 greys: {usual:.0f} ms at 15 V, {slowest:.0f} ms at 10 V")


def pictures():
    noise = random.Random(1)
    for index in range(2):
        pathlib.Path(f"{index}.png").write_bytes(
            write_png([noise.choices((0, 255), k=960) for _ in range(640)])
        )
    [time] = medians(
        5,
        [
            LUTC,
            "sim",
            GHOST,
            "--panel",
            "js1020hn01",
            "--image",
            "0.png",
            "--image",
            "1.png",
            "--rounds",
            500,
            "--preview",
            "seen.png",
            "--impulse-map",
            "map.png",
        ],
    )
    print(f"960 x 640, 1,000 updates, previews and impulse map: {time:.0f} ms")


def driver(size):
    table = ", ".join(
        str(byte) for byte in [0x40] + [0] * 59 + [5] + [0] * 83 + [0x22] * 6 + [0] * 3
    )
    filler = "".join(
        f"#define PIN_{i} {i}\nvoid send_{i}(int x) {{ write(PIN_{i}, x); /* {i} */ }}\n"
        for i in range(size)
    )
    return [
        LUTC,
        "import",
        saved(f"{size}.c", f"{filler}const char lut[] = {{ {table} }};\n"),
        "--chip",
        "ssd1680",
    ]


def flat_phases(size):
    return [
        LUTC,
        saved(
            f"flat{size}.lua",
            f"local w = waveform {{ chip = 'ssd1680' }} for i = 1, {size} do\n"
            "w[i] = phase { frames = 1, all = i // 5 % 2 == 0 and VSH or VSL } end return w",
        ),
    ]


def long_waveform(size):
    return [LUTC, "sim", GHOST, "--json", "-Dshake=2", f"-Dshakes={size // 4}"]


def growth():
    for job, command, usual, unit in [
        ("import", driver, 1000, "functions of driver source"),
        ("packing", flat_phases, 4000, "flat phases"),
        ("simulation", long_waveform, 4000, "frames"),
    ]:
        small, large = medians(11, command(usual), command(10 * usual))
        print(
            f"{job}, {usual:,} {unit}: {small:.1f} ms; ten times as many: {large:.1f} ms, {large / small:.1f} times as long"
        )


def drivers():
    small = ROOT / "tests/drivers/record.c"
    body = small.read_text().replace('#include "bus.h"', "")
    names = re.compile(r"\b(WAVE_\w+|panel_\w+|load|turn_on|put_plane)\b")
    start = body.index("static void put_register")
    helpers = body[start : body.index("static void load")]
    copies = "".join(
        names.sub(rf"\1_{i}", body.replace(helpers, "")).replace("0x14, 0x14", f"{i + 9}, {i + 9}")
        for i in range(10)
    )
    one, ten = medians(
        11,
        *(
            [LUTC, "show", name, "--chip", "ssd1680"]
            for name in [small, saved("ten.c", helpers + copies)]
        ),
    )
    print(
        f"a driver of three waveforms: {one:.1f} ms; ten in one file: {ten:.1f} ms, {ten / one:.1f} times as long"
    )


def corpus_packing():
    times = []
    for row in corpus.rows_of(CORPUS, "tables.tsv"):
        trace = corpus.lutc("sim", *corpus.table_arguments(CORPUS, row), "-f", "csv")
        times += [
            (
                *medians(
                    5,
                    [
                        LUTC,
                        "show",
                        saved("flat.lua", corpus.flattened(trace, row["chip"], row["mode"])),
                    ],
                ),
                row["id"],
            )
        ]
    print(
        f"{len(times)} public tables, one phase per frame: median {statistics.median(time for time, _ in times):.1f} ms; slowest %.1f ms, %s"
        % max(times)
    )


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    start_up(sys.argv[1])
    tuning()
    greys()
    pictures()
    growth()
    drivers()
    if CORPUS:
        corpus_packing()
