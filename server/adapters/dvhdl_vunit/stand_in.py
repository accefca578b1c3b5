"""Changes VUnit as it is imported: it sees a simulator, writes in our folder, and leaves the running to us."""

from __future__ import annotations

import importlib.abc
import importlib.machinery
import importlib.util
import os
import sys
from pathlib import Path
from types import ModuleType
from typing import Any, Callable

# In the form that VUnit parses.
_GHDL_VERSION = "GHDL 6.0.0 (Delta VHDL) [Dunoon edition]\n mcode code generator\n"
_NVC_VERSION = "1.18.0"


class NoCoverage(BaseException):
    """Ends a `post_run` that goes on to report a simulator's own coverage files."""


class VunitFinder(importlib.abc.MetaPathFinder):
    """Waits for the import, as a script may first change `sys.path` to choose its VUnit."""

    def __init__(self, output: Path, run: Callable[[Any, Any], bool]) -> None:
        self._output = output
        self._run = run
        self._searching = False

    def find_spec(self, fullname: str, *_: object, **__: object) -> importlib.machinery.ModuleSpec | None:
        if fullname != "vunit" or self._searching:
            return None
        self._searching = True
        try:
            spec = importlib.util.find_spec(fullname)
        finally:
            self._searching = False
        # A mere folder of this name is no VUnit.
        if spec is None or spec.origin is None or spec.loader is None:
            raise ModuleNotFoundError("No module named 'vunit'", name=fullname)
        execute = spec.loader.exec_module

        def execute_and_patch(module: ModuleType) -> None:
            execute(module)
            _replace_simulators()
            _redirect_output(module, self._output)
            _take_over_main(module, self._run)

        spec.loader.exec_module = execute_and_patch  # type: ignore[method-assign]
        return spec


def _replace_simulators() -> None:
    base: Any = sys.modules["vunit.sim_if"].SimulatorInterface
    factory = sys.modules["vunit.sim_if.factory"].SimulatorFactory
    # Scripts also ask this class itself about the installation.
    ghdl: Any = sys.modules["vunit.sim_if.ghdl"].GHDLInterface
    ghdl._get_version_output = staticmethod(lambda _: _GHDL_VERSION)
    ghdl._get_help_output = staticmethod(lambda _: "")
    ghdl.find_prefix = ghdl.find_prefix_from_path = staticmethod(lambda: str(Path(__file__).parent))

    def merge_coverage(*_: object, **__: object) -> None:
        raise NoCoverage

    def select(_: object) -> type:
        """We go by the name that the script asks for, since its options and its choices depend on that."""
        name = os.environ.get("VUNIT_SIMULATOR") or "ghdl"
        members = {
            "name": name,
            "from_args": classmethod(lambda cls, args, output_path, **_: cls(output_path, False)),
            "find_prefix": staticmethod(ghdl.find_prefix),
            "determine_backend": staticmethod(ghdl.determine_backend),
            "determine_version": staticmethod(ghdl.determine_version if name == "ghdl" else lambda _: _NVC_VERSION),
            "_backend": "mcode",
            "supports_vhdl_package_generics": staticmethod(lambda: True),
            "merge_coverage": merge_coverage,
        }
        return type("DvhdlInterface", (base,), members)

    factory.select_simulator = select
    factory.has_simulator = True


def _redirect_output(vunit: ModuleType, output: Path) -> None:
    """Both when the arguments are parsed and when they are used, as a script may read or set the path in between."""
    parse_args, initialise = vunit.VUnitCLI.parse_args, vunit.VUnit.__init__

    def redirected(args: Any) -> Any:
        args.output_path = output if isinstance(args.output_path, Path) else str(output)
        return args

    vunit.VUnitCLI.parse_args = lambda self, *more, **named: redirected(parse_args(self, *more, **named))
    vunit.VUnit.__init__ = lambda self, args, *more, **named: initialise(self, redirected(args), *more, **named)


def _take_over_main(vunit: ModuleType, run: Callable[[Any, Any], bool]) -> None:
    """`_main` still applies the script's filters, and then calls one of these."""
    for name in ("_main_list_only", "_main_list_files_only", "_main_compile_only", "_main_export_json"):
        setattr(vunit.VUnit, name, lambda self, *_: run(self, None))
    vunit.VUnit._main_run = lambda self, post_run: run(self, post_run)
    # VUnit's own would swallow what is raised.
    vunit.VUnit.main = lambda self, post_run=None: sys.exit(0 if self._main(post_run) else 1)
