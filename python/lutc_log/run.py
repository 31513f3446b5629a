"""Puts the pretence in place, and runs the program as `python3 PROGRAM` would."""
from __future__ import annotations

import atexit
import os
import signal
import sys
import threading
import traceback
from pathlib import Path
from types import ModuleType
from typing import NoReturn

from . import clock, dialect, findings, importer, raspberry
from .events import pin_name
from .hardware import hardware
from .session import Session


def _show_traceback(problem: BaseException) -> None:
    """Without lutc's own frames, whose files are gone by the time that the user looks."""
    ours = str(Path(__file__).parent)
    report = traceback.TracebackException.from_exception(problem)
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(ours)]
    sys.stderr.write("".join(report.format()))


def _catch_other_endings(session: Session) -> None:
    show_thread_traceback = threading.excepthook

    def thread_raised(details: threading.ExceptHookArgs) -> None:
        if details.exc_type is not SystemExit:
            session.failure = f"raised {details.exc_type.__name__} in a thread"
        show_thread_traceback(details)

    def leave(status: int) -> NoReturn:
        if status:
            session.failure = f"exited with status {status}"
        session.stop(status)

    def interrupted(number: int, frame: object) -> None:
        # Ctrl-C comes twice, from the terminal and from lutc, and must not end the writing.
        if not session.is_over:
            session.failure = "was interrupted"
            session.stop(may_be_cut_off=True)

    threading.excepthook = thread_raised
    os._exit = leave
    signal.signal(signal.SIGTERM, interrupted)
    signal.signal(signal.SIGINT, interrupted)
    signal.pause = lambda: clock.halt("signal.pause()")
    os.register_at_fork(
        before=lambda: findings.warn("the program forked, and only the first process is logged")
    )
    # Registered first, it runs last: after the program's threads and its own exit handlers.
    atexit.register(session.finish)


def _run(program: str, session: Session) -> None:
    module = ModuleType("__main__")
    module.__file__ = os.path.abspath(program)
    sys.modules["__main__"] = module
    try:
        dialect.execute(module.__file__, module)
    except SystemExit as leaving:
        if isinstance(leaving.code, int) and leaving.code:
            session.failure = f"exited with status {leaving.code}"
        elif leaving.code:
            print(leaving.code, file=sys.stderr)
            session.failure = "exited with status 1"
    except BaseException as problem:
        _show_traceback(problem)
        session.failure = f"raised {type(problem).__name__}"
        if isinstance(problem, ModuleNotFoundError):
            findings.note(
                f"'{problem.name}' is neither pretended nor installed for {sys.executable}",
                "install it, or put it beside the program",
            )


def main(arguments: list[str]) -> None:
    folder, most_refreshes, seconds, pins, program = arguments[:5]
    for item in filter(None, pins.split(",")):
        role, _, pin = item.partition("=")
        hardware.named[role] = pin_name(pin)
    session = Session(Path(folder), int(most_refreshes), float(seconds))
    home = Path(program).resolve().parent
    sys.argv = arguments[4:]
    sys.path[:] = [str(home), *(entry for entry in sys.path if entry != sys.path[0])]
    sys.path.append(str(home / "lib"))  # where boards keep their libraries
    _catch_other_endings(session)
    clock.install(session.stop)
    raspberry.install(Path(folder))
    dialect.install()
    importer.install(home)
    _run(program, session)
