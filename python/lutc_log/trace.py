"""From the record to commands, and from those to the text of a trace."""
from __future__ import annotations

from dataclasses import dataclass, field
from itertools import groupby
from typing import Union

from .events import Event, Poll, Pulse, Transfer
from .wiring import Link

SHORTEST_RUN = 8
WORDS_IN_A_LINE = 32


@dataclass
class Command:
    code: int
    data: bytearray = field(default_factory=bytearray)


Step = Union[Command, str]  # a string is "reset" or "wait"


def decode(events: list[Event], link: Link, reset: str | None, busy: str | None) -> list[Step]:
    steps: list[Step] = []
    command: Command | None = None
    for event in events:
        if isinstance(event, Pulse) and event.pin == reset:
            steps.append("reset")
            command = None
        elif isinstance(event, Poll) and event.pin == busy:
            steps.append("wait")
        elif isinstance(event, Transfer) and link.carries(event):
            if link.dc not in event.high:
                for code in event.data:
                    command = Command(code)
                    steps.append(command)
            elif command:
                command.data += event.data
    return steps


def _words(data: bytearray) -> list[str]:
    words = []
    for byte, run in groupby(data):
        count = len(bytes(run))
        words += [f"{byte:02x}*{count}"] if count >= SHORTEST_RUN else [f"{byte:02x}"] * count
    return words


def as_text(steps: list[Step]) -> str:
    lines = []
    for step in steps:
        if isinstance(step, str):
            lines.append(step)
            continue
        words = _words(step.data)
        lines.append(" ".join([f"{step.code:02x}:", *words[:WORDS_IN_A_LINE]]))
        for start in range(WORDS_IN_A_LINE, len(words), WORDS_IN_A_LINE):
            lines.append("    " + " ".join(words[start : start + WORDS_IN_A_LINE]))
    return "".join(line + "\n" for line in lines)
