"""The files of a VUnit project."""

from __future__ import annotations

import difflib
import sys
from pathlib import Path
from typing import Any

from .channel import Message
from .workspace import Workspace


def describe_source(source: Any, script: Path, workspace: Workspace) -> Message:
    original, compiled = Path(source.original_name), Path(source.name)
    described = {
        "path": str(workspace.keep(original) if workspace.holds(original) else original),
        "library": source.library.name,
        "thirdParty": _is_third_party(original, script),
        "flags": [
            flag
            for option in ("nvc.global_flags", "nvc.a_flags", "ghdl.flags", "ghdl.a_flags")
            for flag in source.compile_options.get(option, [])
        ],
    }
    if source.is_vhdl:
        described["standard"] = str(source.get_vhdl_standard())
    if source.is_vhdl and compiled != original:
        before, after = (path.read_text(encoding="latin-1").split("\n") for path in (original, compiled))
        if before != after:
            lines = {} if len(before) == len(after) else {"lines": _line_starts(before, after)}
            described["preprocessed"] = {"path": str(workspace.keep(compiled)), **lines}
    return described


def _is_third_party(path: Path, script: Path) -> bool:
    """VUnit's own files and those of installed packages, unless the script is among them and tests them."""
    homes = [Path(sys.modules["vunit"].__file__ or "").resolve().parent]
    homes += [folder for folder in path.parents if folder.name in ("site-packages", "dist-packages")]
    return any(
        home in path.parents and not (home in script.parents and script.parent in path.parents) for home in homes
    )


def _line_starts(before: list[str], after: list[str]) -> list[int]:
    """
    For each line of the user's, the line of the result at which it starts. A line that was added counts to the one
    that it replaces, or else to the one before: a, M, b made into a, x, y, b gives 0, 1, 3.
    """
    starts: list[int] = []
    for _, first, end, new_first, new_end in difflib.SequenceMatcher(None, before, after).get_opcodes():
        starts += [min(new_first + offset, new_end) for offset in range(end - first)]
    return [0, *starts[1:]]
