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

# lutc reads a trace of 16 million bytes, and one write may go past this.
MOST_BYTES = 15_000_000
STILL_SENDING_SECONDS = 0.2


class Session:
    def __init__(self, folder: Path, most_refreshes: int, seconds: float) -> None:
        self.failure = ""  # how the program failed, as in "raised KeyError"
        self._folder = folder
        self._most_refreshes = most_refreshes
        self._seconds = seconds
        self._process = os.getpid()
        self._is_over = False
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
            if self._is_over or os.getpid() != self._process:
                return
            self._is_over = True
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
        wiring.report_other_traffic(hardware, link)
        reset, busy = wiring.find_reset(hardware, link), wiring.find_busy(hardware)
        steps = trace.decode(hardware.events, link, reset, busy)
        steps = refreshes.first(steps, self._most_refreshes)
        starts = refreshes.find(steps)
        was_sending = may_be_cut_off and monotonic() - self._last_send < STILL_SENDING_SECONDS
        if was_sending and steps and isinstance(steps[-1], trace.Command):
            # Half a table would pass for a short one.
            if len(steps) - 1 not in starts:
                steps.pop()
        commands = sum(isinstance(step, trace.Command) for step in steps)
        if not commands:
            raise Refusal("no whole command reached the panel")
        if not starts:
            findings.warn("lutc saw no refresh among the commands")
        roles = {"dc": link.dc, "reset": reset, "busy": busy}
        pins = ", ".join(f"{role}={pin}" if pin else f"no {role}" for role, pin in roles.items())
        findings.note(
            f"logged {plural(commands, 'command', 'commands')} and "
            f"{plural(len(starts), 'refresh', 'refreshes')}, with {pins}"
        )
        return trace.as_text(steps)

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
            findings.note(
                "the program was stopped after "
                f"{plural(self._most_refreshes, 'refresh', 'refreshes')}",
                "--refreshes sets that number",
            )
            self.stop()
        self._dc = link.dc
        self._suspects_until_count = self._most_refreshes + 1 - count

    def _watch_the_clock(self) -> None:
        sleep(self._seconds)
        with hardware.lock:
            if not self._is_over:
                findings.warn(
                    f"the program was stopped after {self._seconds:g} s",
                    "--time-limit sets that time",
                )
            self.stop(may_be_cut_off=True)
