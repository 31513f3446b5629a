"""Figures from a corpus of public tables. `python3 corpus.py FOLDER` prints those in docs/."""
import csv
import io
import json
import pathlib
import re
import statistics
import subprocess
import sys

from harness import LUTC, format_regs, parse_regs


def rows_of(corpus, name):
    with open(corpus / name, encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def lutc(*arguments, stdin=None):
    return subprocess.run(
        [LUTC, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8", check=True
    ).stdout


def table_arguments(corpus, row):
    return [corpus / "tables" / f"{row['id']}.regs", "--chip", row["chip"], "--mode", row["mode"]]


def flattened(trace, chip, mode):
    """A script of one bare phase for each frame of `lutc sim -f csv`."""
    frames = {}
    for row in csv.DictReader(io.StringIO(trace)):
        name = "red1" if row["row"] == "red" and "red0" in trace else row["row"]
        for frame in range(int(row["first_frame"]), int(row["first_frame"]) + int(row["frames"])):
            frames.setdefault(frame, []).append(f"{name} = {row['level']}")
    phases = "".join(
        f"phase {{ frames = 1, {', '.join(frames[frame])} }},\n" for frame in sorted(frames)
    )
    return f'return waveform {{ chip = "{chip}", mode = "{mode}",\n{phases}}}'


def predicted_busy_ms(row):
    """Simulates a table of the row's length under the row's registers."""
    regs = parse_regs(
        lutc(
            "-",
            "-f",
            "regs",
            stdin=f"return waveform {{ chip = '{row['chip']}', phase {{ frames = {row['frames']} }} }}",
        )
    )
    regs = {code: value for code, value in regs.items() if len(value) > 20}
    for setting in row["registers"].split(",") if row["registers"] != "-" else []:
        regs[int(setting[:2], 16)] = bytes.fromhex(setting[3:])
    return json.loads(
        lutc("sim", "-", "--json", "--chip", row["chip"], "--mode", "bw", stdin=format_regs(regs))
    )["waveforms"][0]["busy_ms"]


def timing_errors(corpus):
    return [
        (row, predicted, 100 * (predicted / float(row["busy_ms"]) - 1))
        for row in rows_of(corpus, "timings.tsv")
        for predicted in [predicted_busy_ms(row)]
    ]


def timing_table(corpus):
    return "".join(
        f"| {row['id']} | {row['chip']} | {row['frames']} | {float(row['busy_ms']):.0f} | {predicted:.0f} | {error:+.1f}% |\n"
        for row, predicted, error in timing_errors(corpus)
    )


def ink_failures(corpus, mode):
    """(tables tried, those with a warning from the ink model). Greys are taken in the model's own order."""
    rows, failed = [row for row in rows_of(corpus, "tables.tsv") if row["mode"] == mode], []
    for row in rows:
        found = json.loads(lutc("sim", "--json", *table_arguments(corpus, row)))["diagnostics"]
        order = re.search(r"--gray-order (\S+)", " ".join(item["hint"] or "" for item in found))
        if order:
            found = json.loads(
                lutc("sim", "--json", *table_arguments(corpus, row), "--gray-order", order[1])
            )["diagnostics"]
        checks = sorted({item["check"] for item in found} & {"under-drive", "gray-order"})
        if checks:
            failed.append((row["id"], checks))
    return len(rows), failed


if __name__ == "__main__":
    folder = pathlib.Path(sys.argv[1])
    print(
        timing_table(folder)
        + f"median error {statistics.median(abs(error) for *_, error in timing_errors(folder)):.2f}%"
    )
    for colours in ["bw", "gray4"]:
        print(colours, *ink_failures(folder, colours))
