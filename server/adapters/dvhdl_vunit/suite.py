"""One simulation of a VUnit project, with its tests and its hooks."""

from __future__ import annotations

import inspect
from pathlib import Path
from typing import Any, Callable

from .channel import Message

_FLAG_OPTIONS = {
    "ghdl": ["ghdl.elab_flags", "ghdl.sim_flags"],
    "nvc": ["nvc.global_flags", "nvc.elab_flags", "nvc.sim_flags"],
}


class Suite:
    def __init__(self, suite: Any, simulator: Any, originals: dict[str, str]) -> None:
        """`originals` has the user's file for each that is compiled."""
        self.name: str = suite.name
        self._suite = suite
        self._simulator = simulator
        self._originals = originals
        self._run = getattr(suite, "_test_case", suite)._run
        self._config = self._run._config

    def describe(self) -> Message:
        config = self._config
        configuration = getattr(config, "vhdl_configuration_name", None)
        return {
            "name": self.name,
            "library": config.library_name,
            "entity": config.design_unit_name,
            "unit": configuration or config.design_unit_name,
            "architecture": None if configuration else config.architecture_name,
            "tests": [self._describe_test(name, test) for name, test in self._suite.test_information.items()],
            "hooks": [name for name in ("pre_config", "post_check") if getattr(config, name)],
            "sharesFiles": not (_takes(config.pre_config, "output_path") and _takes(config.post_check, *_RESULTS)),
            "options": self._options(),
        }

    def _describe_test(self, name: str, test: Any) -> Message:
        file = str(test.location.file_name)
        return {
            "name": name,
            "case": test.name,
            "file": self._originals.get(file, file),
            "attributes": sorted({*test.attribute_names, *self._config.attributes}),
        }

    def generics(self) -> dict[str, str]:
        return {name: str(value) for name, value in self._config.generics.items()}

    def _options(self) -> Message:
        config = self._config
        # Those of the simulator that we go by come last, and so win.
        simulators = sorted(_FLAG_OPTIONS, key=lambda name: name == self._simulator.name)
        options = [option for name in simulators for option in _FLAG_OPTIONS[name]]
        return {
            "generics": self.generics(),
            "stopLevel": config.vhdl_assert_stop_level,
            "ieeeWarningsOff": bool(config.sim_options.get("disable_ieee_warnings")),
            "flags": [flag for option in options for flag in config.sim_options.get(option, [])],
            "seed": getattr(self._run, "_seed", None) or config.sim_options.get("seed"),
        }

    def hook(self, name: str, folder: Path, seed: str) -> tuple[Callable[..., object], dict[str, object]]:
        """With those of VUnit's arguments that it names."""
        hook = getattr(self._config, name)
        names = inspect.getfullargspec(hook).args
        offered: dict[str, object] = {"output_path": str(folder)}
        if name == "pre_config":
            offered.update(simulator_output_path=self._simulator.output_path, seed=seed)
        elif "output" in names:
            offered["output"] = (folder / "output.txt").read_text(encoding="utf-8", errors="replace")
        return hook, {key: value for key, value in offered.items() if key in names}


_RESULTS = ("output_path", "output")


def _takes(hook: Callable[..., object] | None, *names: str) -> bool:
    return hook is None or any(name in inspect.getfullargspec(hook).args for name in names)
