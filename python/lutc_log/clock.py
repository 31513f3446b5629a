"""Sleeps take no time, and move the clocks on instead. Adds MicroPython's part of `time`."""
from __future__ import annotations

import asyncio
import selectors
import time
from time import sleep as really_sleep
from typing import Any, Callable, NoReturn

from . import findings
from .hardware import hardware

TICKS_PERIOD = 1 << 30

_skipped = 0.0
_stop: Callable[[], NoReturn]


def sleep(seconds: float) -> None:
    global _skipped
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    _skipped += seconds
    hardware.let_time_pass()
    really_sleep(0)  # lets other threads run


def halt(call: str) -> NoReturn:
    """For a call that does not return on a board."""
    findings.note(f"the log ends where the program called {call}")
    _stop()


class _HurriedSelector(selectors.SelectSelector):
    """Skips the time that asyncio would wait for its next timer."""

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        awaits_files = len(self.get_map()) > 1  # an event loop has one of its own
        if awaits_files:
            return super().select(timeout)
        sleep(timeout or 0)
        return super().select(0.01 if timeout is None else 0)


class _ThreadSafeFlag(asyncio.Event):
    async def wait(self) -> Any:
        await super().wait()
        self.clear()


def _move_on(name: str) -> None:
    seconds, nanoseconds = getattr(time, name), getattr(time, name + "_ns")
    setattr(time, name, lambda: seconds() + _skipped)
    setattr(time, name + "_ns", lambda: nanoseconds() + int(_skipped * 1e9))


def _ticks(per_second: int) -> Callable[[], int]:
    return lambda: int(time.monotonic() * per_second) % TICKS_PERIOD


def _ticks_diff(later: int, earlier: int) -> int:
    return (later - earlier + TICKS_PERIOD // 2) % TICKS_PERIOD - TICKS_PERIOD // 2


def install(stop: Callable[[], NoReturn]) -> None:
    global _stop
    _stop = stop
    for name in "time", "monotonic", "perf_counter":
        _move_on(name)
    vars(time).update(
        sleep=sleep,
        sleep_ms=lambda count: sleep(max(count, 0) / 1e3),
        sleep_us=lambda count: sleep(max(count, 0) / 1e6),
        ticks_ms=_ticks(1000),
        ticks_us=_ticks(1000_000),
        ticks_cpu=_ticks(1000_000),
        ticks_add=lambda ticks, delta: (ticks + delta) % TICKS_PERIOD,
        ticks_diff=_ticks_diff,
    )
    vars(selectors).update(DefaultSelector=_HurriedSelector)
    vars(asyncio).update(
        sleep_ms=lambda count: asyncio.sleep(count / 1e3),
        wait_for_ms=lambda task, count: asyncio.wait_for(task, count / 1e3),
        ThreadSafeFlag=_ThreadSafeFlag,
    )
