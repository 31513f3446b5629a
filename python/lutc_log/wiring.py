"""Works out from the record which bus is the panel's, and which pin does what."""
from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from . import findings
from .events import Poll, Pulse, Transfer, listed
from .findings import Refusal
from .hardware import Hardware


@dataclass(frozen=True)
class Link:
    """How bytes reach the panel."""

    bus: str
    dc: str
    cs: str | None

    def carries(self, transfer: Transfer) -> bool:
        return transfer.bus == self.bus and self.cs not in transfer.high


def _transfers(record: Hardware) -> list[Transfer]:
    return [event for event in record.events if isinstance(event, Transfer)]


def _rises(transfers: list[Transfer]) -> Counter[tuple[str, str]]:
    """How often, for each bus and pin, the pin rose after what could be commands."""
    rises: Counter[tuple[str, str]] = Counter()
    for before, after in zip(transfers, transfers[1:]):
        is_byte_by_byte = len(before.data) == before.writes
        if before.bus == after.bus and is_byte_by_byte:
            rises.update((after.bus, pin) for pin in after.high - before.high)
    return rises


def _infer_dc(record: Hardware, transfers: list[Transfer]) -> tuple[str, str]:
    ranked = _rises(transfers).most_common()
    hint = f"name it with --pins dc=N; the program's outputs are: {listed(record.outputs)}"
    if not record.outputs:
        hint = "the program drives no pin; 3-wire SPI, with D/C as a ninth bit, is not read"
    if not ranked:
        raise Refusal("cannot tell which pin is D/C: none rises between a command and data", hint)
    close = {pin for (_, pin), count in ranked if 2 * count > ranked[0][1]}
    if len(close) > 1:
        raise Refusal(f"cannot tell which of the pins {listed(close)} is D/C", hint)
    return ranked[0][0]


def _bus_of(dc: str, transfers: list[Transfer]) -> str:
    for (bus, pin), _ in _rises(transfers).most_common():
        if pin == dc:
            return bus
    if all(dc in transfer.high for transfer in transfers):
        raise Refusal(f"pin {dc} is not D/C: it is high for every byte, so none is a command")
    if all(dc not in transfer.high for transfer in transfers):
        raise Refusal(f"pin {dc} is not D/C: it is low for every byte, so none is data")
    return next(transfer.bus for transfer in transfers if dc not in transfer.high)


def _infer_cs(record: Hardware, transfers: list[Transfer], dc: str) -> str | None:
    """The pin that is low for a command and its data, and falls about as often as they come."""
    commands = [
        before.high | after.high
        for before, after in zip(transfers, transfers[1:])
        if dc in after.high - before.high
    ]
    times_high = Counter(pin for high in commands for pin in high)
    likely = [
        pin
        for pin, falls in record.falls.most_common()
        if pin != dc and 2 * falls > len(commands) > 4 * times_high[pin]
    ]
    return likely[0] if likely else None


def find_link(record: Hardware) -> Link:
    """Raises a Refusal where commands cannot be told from data."""
    transfers = _transfers(record)
    if not transfers:
        raise Refusal(
            "the program sent nothing over SPI",
            "it must set the panel up and refresh it; SPI made of pin changes, by PIO or in a "
            "C library is not seen",
        )
    for role in "dc", "cs":
        if role in record.named and record.named[role] not in record.outputs:
            raise Refusal(
                f"--pins gives {role}={record.named[role]}, but the program never drives that pin",
                f"its outputs are: {listed(record.outputs) or 'none'}",
            )
    if "dc" in record.named:
        dc = record.named["dc"]
        bus = _bus_of(dc, transfers)
    else:
        bus, dc = _infer_dc(record, transfers)
    on_bus = [transfer for transfer in transfers if transfer.bus == bus]
    return Link(bus, dc, record.named.get("cs") or _infer_cs(record, on_bus, dc))


def report_other_traffic(record: Hardware, link: Link, reset: str | None) -> None:
    left_out: Counter[str] = Counter()
    has_command = False
    for event in record.events:
        if not isinstance(event, Transfer):
            has_command &= not (isinstance(event, Pulse) and event.pin == reset)
        elif event.bus != link.bus:
            left_out[f"on {event.bus}"] += len(event.data)
        elif not link.carries(event):
            left_out[f"while chip select, pin {link.cs}, was high"] += len(event.data)
        elif link.dc not in event.high:
            has_command = True
        elif not has_command:
            left_out["as data with no command before it"] += len(event.data)
    for where, count in left_out.items():
        findings.warn(f"the log leaves out {findings.plural(count, 'byte', 'bytes')} sent {where}")


def find_reset(record: Hardware, link: Link) -> str | None:
    """A pin that is pulsed low, and is high whenever the panel is sent anything."""
    named = record.named.get("reset")
    if named:
        if not record.pulses[named]:
            findings.warn(f"--pins gives reset={named}, but the program never pulses that pin low")
        return named
    sent = [transfer for transfer in _transfers(record) if link.carries(transfer)]
    pulsed = {pin for pin, count in record.pulses.items() if count} - {link.dc, link.cs or ""}
    # A driver may talk to the chip once before it has touched the reset pin.
    likely = {pin for pin in pulsed & record.called_reset if sent and pin in sent[-1].high}
    likely = likely or {pin for pin in pulsed if all(pin in each.high for each in sent)}
    if len(likely) > 1:
        # A power switch rises once for each session, where reset is also pulsed.
        most = max(record.pulses[pin] for pin in likely)
        best = {pin for pin in likely if record.pulses[pin] == most}
        if len(best) == 1 and likely <= record.called_reset:
            return best.pop()
        findings.warn(
            f"cannot tell which of the pins {listed(likely)} is reset, so the log has no resets",
            "name it with --pins reset=N",
        )
        return None
    return likely.pop() if likely else None


def find_busy(record: Hardware) -> str | None:
    """The input that is most often the first to be read after something is sent."""
    named = record.named.get("busy")
    if named:
        if named not in record.inputs:
            findings.warn(f"--pins gives busy={named}, but the program never reads that pin")
        return named
    if len(record.inputs) > 1:
        findings.warn(
            f"the inputs {listed(record.inputs)} all changed when polled, as BUSY does",
            "name BUSY with --pins busy=N, and the others rest at the level of their pull",
        )
    firsts = Counter(
        after.pin
        for before, after in zip(record.events, record.events[1:])
        if isinstance(before, Transfer) and isinstance(after, Poll)
    )
    return max(sorted(record.inputs), key=lambda pin: firsts[pin]) if record.inputs else None
