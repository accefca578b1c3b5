"""The user's files that a script reads, so that an editor knows when to run it again."""

from __future__ import annotations

import os
import sys
import time
from typing import Iterable

from .faults import is_users


class Inputs:
    def __init__(self, output: str) -> None:
        self._output = os.path.join(os.path.abspath(output), "")
        self._opened: set[str] = set()
        self._started = time.time()
        sys.addaudithook(self._hear)

    def _hear(self, event: str, args: tuple[object, ...]) -> None:
        if event == "open" and isinstance(args[0], (str, os.PathLike)):
            self._opened.add(os.path.abspath(args[0]))

    def paths(self, testbenches: Iterable[str] = (), sources: Iterable[str] = ()) -> list[str]:
        """Of the `sources`, only `testbenches` decide which tests there are."""
        modules = {getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())}
        read = {*(self._opened - set(sources)), *testbenches, *(path for path in modules if isinstance(path, str))}
        return sorted(path for path in read if self._is_input(path))

    def _is_input(self, path: str) -> bool:
        if path.endswith(".pyc") or path.startswith(self._output) or not is_users(path):
            return False
        # What the script writes itself would make it run for ever. File times are coarser than the clock.
        return not self._started - 0.02 <= os.path.getmtime(path) <= time.time()
