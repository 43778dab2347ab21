"""Runs tests on one mutant, in a fork of a process that has already loaded them."""

import gc
import os
import resource
import signal
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FunctionType
from unittest.mock import patch

import pytest
from _pytest.runner import runtestprotocol

from benchmarks.mutants.mutations import Mutant

PYTEST_OPTIONS = ["-m", "not slow", "-qq", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:xdist"]
DOES_NOT_IMPORT = "does not import"

_MOST_BYTES = 4 * 2**30
_MOST_SECONDS_BY_THE_CLOCK = 300

Note = Callable[[str], object]
_Cached = type(cache(print))


def module_name(path: Path) -> str:
    return ".".join(path.with_suffix("").parts).removesuffix(".__init__")


def empty_caches(paths: Iterable[Path]) -> None:
    """Or a cached function would not run, and only the first test to call it would seem to reach it."""
    for path in paths:
        for each in vars(sys.modules[module_name(path)]).values():
            if type(each) is _Cached:
                each.cache_clear()


def passes(test: pytest.Item) -> bool:
    """The session's fixtures stay set up for the next test."""
    reports = runtestprotocol(test, log=False, nextitem=test.session)  # type: ignore[arg-type]
    return not any(report.failed for report in reports)


def _in_a_fork(work: Callable[[Note], object]) -> str:
    """Gives the last thing that `work` noted. One that waits for ever has shown nothing, and gives nothing."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as notes:
        if not (child := os.fork()):
            try:
                resource.setrlimit(resource.RLIMIT_AS, (_MOST_BYTES, _MOST_BYTES))
                signal.alarm(_MOST_SECONDS_BY_THE_CLOCK)
                for stream in (1, 2):
                    os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
                work(lambda text: print(text, file=notes, flush=True))
                os._exit(0)
            finally:
                os._exit(1)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status not in (0, -signal.SIGPROF, -signal.SIGALRM):
            raise RuntimeError(f"A trial ended with status {status}.")
        notes.seek(0)
        return "" if status == -signal.SIGALRM else ["", *notes.read().splitlines()][-1]


def _code_named(name: str, code: CodeType) -> Iterable[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from [inner] if inner.co_qualname == name else _code_named(name, inner)


class Trials:
    """Each trial gives the id of the first test that fails or never ends, or "" if they all pass."""

    def __init__(self, tests: Mapping[str, pytest.Item], seconds: Mapping[str, float]) -> None:
        self._tests, self._seconds = tests, seconds
        self._functions = defaultdict(list)
        gc.unfreeze()
        for each in gc.get_objects():
            if type(each) is FunctionType:
                self._functions[each.__code__.co_filename, each.__code__.co_qualname].append(each)
        gc.freeze()

    def _run(self, tests: Iterable[pytest.Item], note: Note) -> None:
        for test in tests:
            note(test.nodeid)
            signal.setitimer(signal.ITIMER_PROF, 10 + 10 * self._seconds[test.nodeid])
            if not passes(test):
                return
        note("")

    def in_place(self, mutant: Mutant | None, tests: Sequence[str]) -> str:
        """Swaps the code of the one function, which takes no time."""

        def work(note: Note) -> None:
            if mutant and mutant.function:
                (code,) = _code_named(mutant.function, mutant.compiled())
                for function in self._functions[code.co_filename, code.co_qualname]:
                    function.__code__ = code
            self._run((self._tests[each] for each in tests), note)

        return _in_a_fork(work)

    def imported_afresh(self, mutant: Mutant | None, tests: Sequence[str]) -> str:
        """For a constant, a default, or anything else whose work is done by the time that its module has loaded."""
        get_code, run = SourceFileLoader.get_code, self._run

        def with_the_bug(loader: SourceFileLoader, name: str) -> CodeType | None:
            return mutant.compiled() if mutant and name == module_name(mutant.path) else get_code(loader, name)

        def work(note: Note) -> None:
            class Plugin:
                def pytest_runtestloop(self, session: pytest.Session) -> bool:
                    found = {test.nodeid: test for test in session.items}
                    if not session.testsfailed:
                        run((found[each] for each in tests if each in found), note)
                    os._exit(0)

            for name in [name for name in sys.modules if name.partition(".")[0] in ("grader", "tests")]:
                del sys.modules[name]
            with patch.object(SourceFileLoader, "get_code", with_the_bug):
                note(DOES_NOT_IMPORT)
                files = {each.partition("::")[0] for each in tests}
                pytest.main([*PYTEST_OPTIONS, f"--basetemp={folder}", *sorted(files)], [Plugin()])

        with tempfile.TemporaryDirectory() as folder:
            return _in_a_fork(work) if tests else ""
