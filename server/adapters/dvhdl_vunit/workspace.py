"""The folder that VUnit writes in, in place of vunit_out."""

from __future__ import annotations

import hashlib
import itertools
import os
import shutil
import sys
from pathlib import Path


class Workspace:
    """The first of the folders 1, 2, 3 … that no running script has. VUnit's cache in it serves the next run."""

    def __init__(self, parent: Path) -> None:
        parent.mkdir(parents=True, exist_ok=True)
        self._parent = parent
        self.number = next(number for number in itertools.count(1) if _lock(parent / f"{number}.lock"))
        self.path = parent / str(self.number)
        self._unfinished = parent / f"{self.number}.unfinished"
        # A run that was killed may have left half a cache.
        if self._unfinished.exists():
            shutil.rmtree(self.path, ignore_errors=True)
        self._unfinished.touch()

    def settle(self) -> None:
        self._unfinished.unlink()

    def holds(self, path: Path) -> bool:
        return self.path.resolve() in path.resolve().parents

    def keep(self, path: Path) -> Path:
        """A copy that no later run changes, as dvhdl reads it after this process has ended."""
        content = path.read_bytes()
        copy = self._parent / "kept" / hashlib.sha256(content).hexdigest()[:16] / path.name
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            draft = copy.with_name(f"{self.number}.draft")
            draft.write_bytes(content)
            draft.replace(copy)
        return copy


def _lock(path: Path) -> bool:
    """The lock lasts as long as the process, however that ends."""
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT)
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        os.close(descriptor)
        return False
    return True
