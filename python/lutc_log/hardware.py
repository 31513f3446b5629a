"""The pins and SPI buses that every pretended module drives, and the record of their use."""
from __future__ import annotations

import linecache
import re
import sys
import threading
from collections import Counter, defaultdict
from types import FrameType
from typing import Callable

from . import findings
from .busy import BusyLine
from .events import Event, Poll, Pulse, Transfer

RESET_WORD = re.compile(r"(?<![a-z])(reset|rst|res)(?![a-z])", re.I)
CALLERS_LOOKED_AT = 6
PULSES_LOOKED_AT = 8


def _callers_speak_of_reset() -> bool:
    """Whether one of the lines that led here has a word such as `rst`."""
    frame: FrameType | None = sys._getframe(2)
    for _ in range(CALLERS_LOOKED_AT):
        if frame is None:
            break
        if not frame.f_globals.get("__name__", "").startswith(__package__):
            line = linecache.getline(frame.f_code.co_filename, frame.f_lineno)
            if RESET_WORD.search(line.partition("#")[0]):
                return True
        frame = frame.f_back
    return False


class Hardware:
    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.named: dict[str, str] = {}  # by --pins: from a role to its pin
        self.events: list[Event] = []
        self.bytes_sent = 0
        self.outputs: set[str] = set()
        self.inputs: set[str] = set()  # those that were read
        self.falls: Counter[str] = Counter()
        self.pulses: Counter[str] = Counter()
        self.called_reset: set[str] = set()
        self.after_send: Callable[[Transfer], None] = lambda transfer: None
        self._high: frozenset[str] = frozenset()
        self._listening: set[str] = set()
        self._pulled_up: set[str] = set()
        self._low_since_send: set[str] = set()
        self._seen_since_send: set[Event] = set()
        self._last_byte = 0
        self._busy: defaultdict[str, BusyLine] = defaultdict(BusyLine)
        self._on_idle: Callable[[], object] | None = None
        self._bytes_at_idle = 0

    def make_output(self, pin: str, level: object = None) -> None:
        self.outputs.add(pin)
        self._listening.discard(pin)
        if level is not None:
            self.drive(pin, level)

    def make_input(self, pin: str, pulled_up: bool = False) -> None:
        self._listening.add(pin)
        if pulled_up:
            self._pulled_up.add(pin)

    def drive(self, pin: str, level: object) -> None:
        with self.lock:
            self.outputs.add(pin)
            if not level:
                self._low_since_send.add(pin)
                if pin in self._high:
                    self._high -= {pin}
                    self.falls[pin] += 1
            elif pin not in self._high:
                self._high |= {pin}
                if pin in self._low_since_send:
                    self._pulse(pin)

    def read(self, pin: str) -> int:
        with self.lock:
            if pin in self.outputs and pin not in self._listening:
                return int(pin in self._high)
            self.wait(pin)
            if self.named.get("busy", pin) != pin:
                return int(pin in self._pulled_up)
            return self._busy[pin].read(self.bytes_sent, self._last_byte)

    def wait(self, pin: str) -> None:
        """A wait for an edge or a level, which is over at once."""
        with self.lock:
            self.inputs.add(pin)
            self._record_once(Poll(pin))

    def watch(self, pin: str, callback: Callable[[], object]) -> None:
        """An interrupt handler. Only BUSY's is called, as any other would press a button."""
        if self.named.get("busy") == pin:
            self._on_idle = callback
        elif "busy" not in self.named:
            findings.warn(
                f"the handler for edges of pin {pin} was never called",
                f"if that pin is BUSY, add --pins busy={pin}",
            )

    def let_time_pass(self) -> None:
        """The panel finishes what it was sent."""
        if self._on_idle and self._bytes_at_idle != self.bytes_sent:
            self._bytes_at_idle = self.bytes_sent
            self.wait(self.named["busy"])
            self._on_idle()

    def send(self, bus: str, data: bytes) -> None:
        if not data:
            return
        with self.lock:
            last = self.events[-1] if self.events else None
            if isinstance(last, Transfer) and last.bus == bus and last.high == self._high:
                last.data += data
                last.writes += 1
            else:
                last = Transfer(bus, self._high, bytearray(data))
                self.events.append(last)
            self.bytes_sent += len(data)
            self._last_byte = data[-1]
            self._low_since_send.clear()
            self._seen_since_send.clear()
            self.after_send(last)

    def receive(self, count: int) -> bytes:
        """A read alone. Its clocks are left out of the log, where they would pass for data."""
        self.report_answer()
        return bytes(count)

    def report_answer(self) -> None:
        findings.warn(
            "the program read from SPI, and got zeros",
            "if it goes by what the chip answers, it may send something else to a panel",
        )

    def _pulse(self, pin: str) -> None:
        self.pulses[pin] += 1
        if self.pulses[pin] <= PULSES_LOOKED_AT and _callers_speak_of_reset():
            self.called_reset.add(pin)
        self._record_once(Pulse(pin))

    def _record_once(self, event: Event) -> None:
        """A loop that blinks or polls for ever must not fill the memory."""
        if event not in self._seen_since_send:
            self._seen_since_send.add(event)
            self.events.append(event)


hardware = Hardware()
