"""The life of a script: it runs up to `main()`, serves its hooks there, and then runs to its end."""

from __future__ import annotations

import atexit
import inspect
import logging
import os
import random
import runpy
import sys
import traceback
from pathlib import Path
from typing import Any, Callable

from .channel import Channel, Message
from .faults import Alarm, Overdue, fault_of, place_in
from .inputs import Inputs
from .sources import describe_source
from .stand_in import NoCoverage, VunitFinder
from .suite import Suite
from .workspace import Workspace


class Complaints(logging.Handler):
    """What VUnit logs and then goes on: a preprocessor that has failed, or a generic that is not there."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.problems: dict[str, Message] = {}

    def emit(self, record: logging.LogRecord) -> None:
        error = sys.exc_info()[1]
        if record.funcName == "_preprocess" and error:
            raise error
        if record.name == "vunit.configuration":
            place = place_in(traceback.extract_stack())
            self.problems.setdefault(str(place), {"reason": record.getMessage(), **place})


class Session:
    def __init__(self, channel: Channel, start: Message) -> None:
        self._channel = channel
        self._start = start
        self._script = Path(start["script"])
        self._workspace = Workspace(Path(start["output"]))
        self._inputs = Inputs(start["output"])
        self._complaints = Complaints()
        self._alarm = Alarm()
        self._listed = False
        self._failed_tests = False
        # It counts even if the script catches it.
        self._refusal: RuntimeError | None = None

    def run_script(self) -> None:
        sys.meta_path.insert(0, VunitFinder(self._workspace.path, self._main))
        logging.getLogger("vunit").addHandler(self._complaints)
        sys.path[0] = str(self._script.resolve().parent)
        sys.argv = [str(self._script), *self._start["args"]]
        # Each run must list the same tests, where their names have random generics.
        random.seed(self._start["seed"])
        error: BaseException | None = None
        try:
            with self._alarm.after(self._start["seconds"]):
                runpy.run_path(str(self._script), run_name="__main__")
        except BaseException as raised:
            error = raised
        message = self._ending(self._refusal or error) if self._listed else self._failure(error)
        # dvhdl ends this process on the message.
        atexit._run_exitfuncs()
        self._channel.send(message)

    def _failure(self, error: BaseException | None) -> Message:
        if isinstance(error, ModuleNotFoundError) and error.name == "vunit":
            cause = "no-vunit"
        elif _is_about_a_missing_file(error):
            cause = "no-file"
        else:
            cause = "overdue" if isinstance(error, Overdue) else "other"
        fault = fault_of(error) if error else {"reason": "ended"}
        if error is None or isinstance(error, SystemExit):
            fault["reason"] += " before it called VUnit's main()"
        return {
            "kind": "failed",
            "cause": cause,
            "fault": fault,
            "python": sys.executable,
            "inputs": self._inputs.paths(),
        }

    def _ending(self, error: BaseException | None) -> Message:
        """After failed tests a script is expected to exit with a status."""
        is_fine = error is None or (isinstance(error, SystemExit) and (not error.code or self._failed_tests))
        return {"fault": fault_of(error)} if error and not is_fine else {}

    def _main(self, project: Any, post_run: Callable[..., object] | None) -> bool:
        if self._listed:
            self._refusal = RuntimeError("main() is called a second time, and dvhdl runs only the tests of the first")
            raise self._refusal
        simulator = project._create_simulator_if()
        sources = project._project.get_source_files_in_order()
        originals = {str(source.name): str(source.original_name) for source in sources}
        suites = {each.name: Suite(each, simulator, originals) for each in project._create_tests(simulator)}
        described = [suite.describe() for suite in suites.values()]
        testbenches = {test["file"] for suite in described for test in suite["tests"]}
        listing = {
            "kind": "listed",
            "directory": os.getcwd(),
            "workspace": self._workspace.number,
            "sources": [describe_source(source, self._script.resolve(), self._workspace) for source in sources],
            "suites": described,
            "warnings": list(self._complaints.problems.values()),
            "inputs": self._inputs.paths(testbenches, originals.values()),
        }
        self._alarm.stop()
        self._workspace.settle()
        self._listed = True
        self._channel.send(listing)

        # It comes from the script's own seed, if that has set one.
        entropy = random.getrandbits(64)
        while (request := self._channel.receive())["kind"] == "hook":
            random.seed(f"{entropy} {request['suite']} {request['hook']} {request['seed']}")
            self._channel.send(self._call_hook(suites[request["suite"]], request))

        self._failed_tests = any(result["status"] != "passed" for result in request["results"])
        self._alarm.start(request["seconds"])
        if post_run:
            try:
                post_run(results=_results(project, simulator, request["results"]))
            except NoCoverage:
                print("post_run ends at merge_coverage(); dvhdl test --coverage FILE measures coverage")
        return not self._failed_tests

    def _call_hook(self, suite: Suite, request: Message) -> Message:
        try:
            with self._alarm.after(request["seconds"]):
                os.chdir(request["directory"])
                hook, arguments = suite.hook(request["hook"], Path(request["folder"]), request["seed"])
                answer = hook(**arguments)
        except BaseException as error:
            return {"fault": fault_of(error)}
        if answer is True:
            return {"left": {"generics": suite.generics(), "directory": os.getcwd()}}
        code = getattr(getattr(hook, "func", hook), "__code__", None)
        place = place_in([traceback.FrameSummary(code.co_filename, code.co_firstlineno, "")] if code else [])
        reason = f"returned {answer!r:.100}" + ("" if answer is False else ", and only True passes")
        return {"fault": {"reason": reason, **place}}


def _is_about_a_missing_file(error: BaseException | None) -> bool:
    """After a glob that has found nothing, VUnit raises a KeyError for the testbench."""
    return isinstance(error, (FileNotFoundError, KeyError)) or "did not match any file" in str(error)


def _results(project: Any, simulator: Any, results: list[Message]) -> Any:
    module = sys.modules["vunit.test.report"]
    report = module.TestReport()
    report.set_expected_num_tests(len(results))
    # VUnit 5 wants more, which no `post_run` can read.
    more = dict.fromkeys(inspect.getfullargspec(module.TestResult.__init__).kwonlyargs)
    for result in results:
        status = getattr(module, result["status"].upper())
        report.add_result(result["name"], status, result["seconds"], result["output"], **more)
    return sys.modules["vunit.ui.results"].Results(project._output_path, simulator, report)


def serve() -> None:
    channel = Channel()
    Session(channel, channel.receive()).run_script()
