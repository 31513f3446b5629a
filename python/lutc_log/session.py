"""Holds a run to its limits, and leaves the trace and the findings for lutc when it ends."""
from __future__ import annotations

import contextlib
import os
import sys
import threading
from os import _exit
from pathlib import Path
from time import monotonic, sleep
from typing import NoReturn

from . import findings, refreshes, trace, wiring
from .events import Transfer
from .findings import Refusal, plural
from .hardware import hardware

# lutc reads a trace that sends 16 million bytes, in 8 MB of text.
MOST_BYTES = 15_000_000
MOST_CHARACTERS = 8_000_000
STILL_SENDING_SECONDS = 0.2


def _refreshes(count: int) -> str:
    return plural(count, "refresh", "refreshes")


def _what_fits(steps: list[trace.Step]) -> tuple[list[trace.Step], str]:
    """As many refreshes as lutc can read back, and their text."""
    text = trace.as_text(steps)
    count = whole = len(refreshes.find(steps))
    while len(text) > MOST_CHARACTERS:
        count = min(count - 1, count * MOST_CHARACTERS // len(text))
        if count < 1:
            raise Refusal("the log would be over 8 MB, which lutc cannot read")
        steps = refreshes.first(steps, count)
        text = trace.as_text(steps)
    if count < whole:
        findings.warn(f"the log is cut after {_refreshes(count)}, as lutc reads no more than 8 MB")
    return steps, text


class Session:
    def __init__(self, folder: Path, most_refreshes: int, seconds: float) -> None:
        self.failure = ""  # how the program failed, as in "raised KeyError"
        self._folder = folder
        self._most_refreshes = most_refreshes
        self._seconds = seconds
        self._process = os.getpid()
        self.is_over = False
        self._dc: str | None = None
        self._suspects_until_count = most_refreshes + 1
        self._last_send = 0.0
        hardware.after_send = self._after_send
        threading.Thread(target=self._watch_the_clock, daemon=True).start()

    def stop(self, status: int = 0, may_be_cut_off: bool = False) -> NoReturn:
        """Ends the process. An exception would not do, as the program could catch it."""
        with hardware.lock:
            self.finish(may_be_cut_off)
            for stream in sys.stdout, sys.stderr:
                with contextlib.suppress(Exception):
                    stream.flush()
            _exit(status)

    def finish(self, may_be_cut_off: bool = False) -> None:
        with hardware.lock:
            if self.is_over or os.getpid() != self._process:
                return
            self.is_over = True
            try:
                (self._folder / "trace").write_text(self._trace(may_be_cut_off), "ascii")
                if self.failure:
                    findings.error(f"the program {self.failure}; the log up to there is kept")
            except Refusal as refusal:
                if self.failure:
                    findings.error(f"the program {self.failure}")
                if hardware.bytes_sent or not self.failure:
                    findings.error(str(refusal), refusal.hint)
            (self._folder / "findings").write_text(findings.as_text(), "utf-8", "replace")

    def _trace(self, may_be_cut_off: bool) -> str:
        link = wiring.find_link(hardware)
        reset, busy = wiring.find_reset(hardware, link), wiring.find_busy(hardware)
        wiring.report_other_traffic(hardware, link, reset)
        steps = trace.decode(hardware.events, link, reset, busy)
        starts = refreshes.find(steps)
        was_sending = may_be_cut_off and monotonic() - self._last_send < STILL_SENDING_SECONDS
        if len(starts) > self._most_refreshes:
            steps = refreshes.first(steps, self._most_refreshes)
            findings.note(
                f"the program was stopped after {_refreshes(self._most_refreshes)}",
                "--refreshes sets that number",
            )
        elif was_sending and steps and steps[-1] not in ("reset", "wait"):
            if len(steps) - 1 not in starts:
                steps.pop()  # half a table would pass for a short one
        steps, text = _what_fits(steps)
        commands = sum(isinstance(step, trace.Command) for step in steps)
        count = len(refreshes.find(steps))
        if not commands:
            raise Refusal("no whole command reached the panel")
        if not count:
            findings.warn("lutc saw no refresh among the commands")
        roles = {"dc": link.dc, "reset": reset, "busy": busy}
        pins = ", ".join(f"{role}={pin}" if pin else f"no {role}" for role, pin in roles.items())
        findings.note(
            f"logged {plural(commands, 'command', 'commands')} and {_refreshes(count)}, with {pins}"
        )
        return text

    def _after_send(self, transfer: Transfer) -> None:
        self._last_send = monotonic()
        if hardware.bytes_sent > MOST_BYTES:
            findings.warn(f"the program was stopped after it had sent {MOST_BYTES:,} bytes")
            self.stop(may_be_cut_off=True)
        if transfer.data[-1] in refreshes.MAY_REFRESH and self._dc not in transfer.high:
            self._suspects_until_count -= 1
            if self._suspects_until_count <= 0:
                self._count_refreshes()

    def _count_refreshes(self) -> None:
        """This reads the whole record, so it waits until the limit could have been passed."""
        try:
            link = wiring.find_link(hardware)
        except Refusal:
            self._suspects_until_count = len(hardware.events)
            return
        count = len(refreshes.find(trace.decode(hardware.events, link, None, None)))
        if count > self._most_refreshes:
            self.stop()
        self._dc = link.dc
        self._suspects_until_count = self._most_refreshes + 1 - count

    def _watch_the_clock(self) -> None:
        sleep(self._seconds)
        with hardware.lock:
            if not self.is_over:
                findings.warn(
                    f"the program was stopped after {self._seconds:g} s",
                    "--time-limit sets that time",
                )
            self.stop(may_be_cut_off=True)
