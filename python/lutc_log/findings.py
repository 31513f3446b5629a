"""What lutc tells the user after the run. job/log.c reads it back."""
from __future__ import annotations

_found: dict[tuple[str, str], str] = {}


class Refusal(Exception):
    """No true log can be written."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.hint = hint


def note(message: str, hint: str = "") -> None:
    _found["note", message] = hint


def warn(message: str, hint: str = "") -> None:
    _found["warning", message] = hint


def error(message: str, hint: str = "") -> None:
    _found["error", message] = hint


def plural(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def as_text() -> str:
    """Each finding once, as a line of severity, message and hint with tabs between them."""
    rows = [(severity, message, hint) for (severity, message), hint in list(_found.items())]
    return "".join("\t".join(" ".join(part.split()) for part in row) + "\n" for row in rows)
