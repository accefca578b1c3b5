"""What goes wrong in the user's code, and where."""

from __future__ import annotations

import os
import signal
import site
import sys
import sysconfig
import threading
import traceback
from contextlib import contextmanager
from pathlib import Path
from typing import Iterable, Iterator

from .channel import Message

_INSTALLED = tuple(
    os.path.join(folder, "")
    for folder in [
        *(sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")),
        site.getusersitepackages(),
        str(Path(__file__).parent.parent),
    ]
)


class Overdue(BaseException):
    """Is raised in code that takes too long. `except Exception` does not catch it."""


class Alarm:
    """Interrupts the main thread where it is, so that the traceback shows where it hangs."""

    def __init__(self) -> None:
        self._timer: threading.Timer | None = None
        self._rung: float | None = None

    def start(self, seconds: float | None) -> None:
        self._rung = None
        signal.signal(signal.SIGINT, self._interrupt)
        if seconds is not None:
            self._timer = threading.Timer(seconds, self._ring, [seconds])
            self._timer.daemon = True
            self._timer.start()

    def stop(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._rung = None

    @contextmanager
    def after(self, seconds: float | None) -> Iterator[None]:
        self.start(seconds)
        try:
            yield
            # The code may have caught the interruption.
            self._interrupt()
        finally:
            self.stop()

    def _ring(self, seconds: float) -> None:
        self._rung = seconds
        if sys.platform == "win32":
            signal.raise_signal(signal.SIGINT)
        else:
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)

    def _interrupt(self, *_: object) -> None:
        # A Ctrl-C comes here too. It is for dvhdl, which then ends this process.
        if self._rung is not None:
            raise Overdue(f"was still running after {self._rung:g} s")


def is_users(path: str) -> bool:
    """Whether a file is neither Python's, an installed package's, VUnit's nor ours."""
    vunit = getattr(sys.modules.get("vunit"), "__file__", None)
    in_vunit = vunit is not None and path.endswith(".py") and path.startswith(os.path.join(os.path.dirname(vunit), ""))
    return not in_vunit and not path.startswith(_INSTALLED) and os.path.isfile(path)


def place_in(frames: Iterable[traceback.FrameSummary]) -> Message:
    """The innermost of the user's lines, if there is one."""
    own = [frame for frame in frames if is_users(frame.filename)]
    return {"file": os.path.abspath(own[-1].filename), "line": own[-1].lineno} if own else {}


def fault_of(error: BaseException) -> Message:
    """Prints the traceback, from the user's first frame on."""
    trace = error.__traceback__
    while trace and not is_users(trace.tb_frame.f_code.co_filename):
        trace = trace.tb_next
    place = place_in(traceback.extract_tb(trace) if trace else [])
    if isinstance(error, SystemExit):
        status = error.code or 0
        return {"reason": f"exited with status {status}" if isinstance(status, int) else f"exited: {status}", **place}
    if isinstance(error, Overdue):
        frames = traceback.extract_tb(trace) if trace else []
        print("".join(traceback.format_list([each for each in frames if is_users(each.filename)])), end="")
        return {"reason": str(error), **place}
    traceback.print_exception(type(error), error, trace)
    if isinstance(error, SyntaxError) and error.filename and is_users(error.filename):
        place = {"file": os.path.abspath(error.filename), "line": error.lineno}
    summary = str(error).strip().partition("\n")[0]
    return {"reason": f"raised {type(error).__name__}{summary and ': '}{summary}", **place}
