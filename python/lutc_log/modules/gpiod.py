"""gpiod and gpiod.line: the requests of version 2, and the single lines of version 1."""
from __future__ import annotations

import enum
from dataclasses import dataclass
from typing import Any

from ..events import pin_name
from ..hardware import hardware

Direction = enum.Enum("Direction", "AS_IS INPUT OUTPUT")
Bias = enum.Enum("Bias", "AS_IS UNKNOWN DISABLED PULL_UP PULL_DOWN")
Drive = enum.Enum("Drive", "PUSH_PULL OPEN_DRAIN OPEN_SOURCE")
Edge = enum.Enum("Edge", "NONE RISING FALLING BOTH")
Clock = enum.Enum("Clock", "MONOTONIC REALTIME HTE")

LINE_REQ_DIR_AS_IS, LINE_REQ_DIR_IN, LINE_REQ_DIR_OUT = 1, 2, 3
LINE_REQ_EV_FALLING_EDGE, LINE_REQ_EV_RISING_EDGE, LINE_REQ_EV_BOTH_EDGES = 4, 5, 6
LINE_REQ_FLAG_ACTIVE_LOW, LINE_REQ_FLAG_BIAS_DISABLE = 4, 8
LINE_REQ_FLAG_BIAS_PULL_DOWN, LINE_REQ_FLAG_BIAS_PULL_UP = 16, 32


class Value(enum.Enum):
    INACTIVE = 0
    ACTIVE = 1

    def __bool__(self) -> bool:
        return self is Value.ACTIVE


@dataclass
class LineSettings:
    direction: Direction = Direction.AS_IS
    edge_detection: Edge = Edge.NONE
    bias: Bias = Bias.AS_IS
    drive: Drive = Drive.PUSH_PULL
    active_low: bool = False
    debounce_period: object = None
    event_clock: Clock = Clock.MONOTONIC
    output_value: Value = Value.INACTIVE


@dataclass
class EdgeEvent:
    Type = enum.Enum("Type", "RISING_EDGE FALLING_EDGE")

    event_type: object
    line_offset: object
    timestamp_ns: int = 0


class _Closable:
    def close(self) -> None:
        pass

    release = close

    def __enter__(self) -> _Closable:
        return self

    def __exit__(self, *problem: object) -> None:
        pass


class LineRequest(_Closable):
    def __init__(self, config: dict[Any, LineSettings | None]) -> None:
        self._settings: dict[object, LineSettings] = {}
        self.reconfigure_lines(config)

    def reconfigure_lines(self, config: dict[Any, LineSettings | None]) -> None:
        for lines, given in config.items():
            settings = given or LineSettings()
            for line in lines if isinstance(lines, tuple) else [lines]:
                self._settings[line] = settings
                if settings.direction is Direction.OUTPUT:
                    starts_high = bool(settings.output_value) != settings.active_low
                    hardware.make_output(pin_name(line), starts_high or None)
                else:
                    hardware.make_input(pin_name(line), settings.bias is Bias.PULL_UP)

    def set_value(self, line: object, value: object) -> None:
        hardware.drive(pin_name(line), bool(value) != self._settings[line].active_low)

    def set_values(self, values: dict[object, Value]) -> None:
        for line, value in values.items():
            self.set_value(line, value)

    def get_value(self, line: object) -> Value:
        return Value(hardware.read(pin_name(line)) ^ self._settings[line].active_low)

    def get_values(self, lines: list[object] | None = None) -> list[Value]:
        return [self.get_value(line) for line in lines or self._settings]

    def wait_edge_events(self, timeout: object = None) -> bool:
        return bool(self.read_edge_events())

    def read_edge_events(self, max_events: int | None = None) -> list[EdgeEvent]:
        events = []
        for line, settings in self._settings.items():
            pin = pin_name(line)
            if settings.edge_detection is Edge.NONE or hardware.named.get("busy", pin) != pin:
                continue
            hardware.wait(pin)
            if settings.edge_detection is not Edge.FALLING:
                events.append(EdgeEvent(EdgeEvent.Type.RISING_EDGE, line))
            if settings.edge_detection is not Edge.RISING:
                events.append(EdgeEvent(EdgeEvent.Type.FALLING_EDGE, line))
        return events[:max_events]


class Line(_Closable):
    def __init__(self, offset: object) -> None:
        self._pin = pin_name(offset)
        self._is_inverted = False

    def request(
        self,
        consumer: str = "",
        type: int = LINE_REQ_DIR_AS_IS,
        flags: int = 0,
        default_val: int = 0,
        default_vals: list[int] | None = None,
    ) -> None:
        self._is_inverted = bool(flags & LINE_REQ_FLAG_ACTIVE_LOW)
        if type == LINE_REQ_DIR_OUT:
            active = default_vals[0] if default_vals else default_val
            hardware.make_output(self._pin, bool(active) != self._is_inverted or None)
        else:
            hardware.make_input(self._pin, bool(flags & LINE_REQ_FLAG_BIAS_PULL_UP))

    def set_value(self, value: object) -> None:
        hardware.drive(self._pin, bool(value) != self._is_inverted)

    def get_value(self) -> int:
        return hardware.read(self._pin) ^ self._is_inverted

    def event_wait(self, sec: int = 0, nsec: int = 0) -> bool:
        hardware.wait(self._pin)
        return True

    def event_read(self) -> None:
        hardware.wait(self._pin)


class Chip(_Closable):
    OPEN_LOOKUP, OPEN_BY_PATH, OPEN_BY_NAME, OPEN_BY_LABEL, OPEN_BY_NUMBER = range(1, 6)

    def __init__(self, path: object = "", how: int = OPEN_LOOKUP) -> None:
        self.path = path

    def line_offset_from_id(self, id: object) -> object:
        name = pin_name(id)
        return int(name) if name.isdigit() else name

    def request_lines(self, config: dict[Any, LineSettings | None], **options: Any) -> LineRequest:
        request = LineRequest(config)
        request.set_values(options.get("output_values") or {})
        return request

    def get_line(self, offset: object) -> Line:
        return Line(offset)


def request_lines(path: str, *config: Any, **options: Any) -> LineRequest:
    return Chip(path).request_lines(*config, **options)


def is_gpiochip_device(path: str) -> bool:
    return True
