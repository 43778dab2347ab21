"""Tries a seeded random sample of each area's mutants, and prints the survivors and the share that were killed."""

import argparse
import importlib
import json
import math
import pkgutil
import random
import re
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest

from benchmarks.measure import Figure
from benchmarks.mutants import reach
from benchmarks.mutants.mutations import Mutant, mutants_of
from benchmarks.mutants.trials import DOES_NOT_IMPORT, PYTEST_OPTIONS, Trials, empty_caches, passes

_WHO_GETS_IN = ("accounts", "approvals", "enrolment", "issued_passwords", "links", "places")
AREAS = {
    "grading": [
        "courses/grading/*.py",
        "courses/grades.py",
        "courses/attempts/saving.py",
        "courses/attempts/shown_keys.py",
    ],
    "timing": ["courses/schedule/*.py", "courses/assignments/extensions.py"],
    "access": ["web/access.py", "web/admission.py", *(f"courses/people/{name}.py" for name in _WHO_GETS_IN)],
    "grade-files": ["lms/gradefiles/*.py", "lms/plain_csv.py"],
    "marking": ["marking/**/*.py"],
}
_TESTS = ["tests/grader", "tests/quizbank/parts"]
_TARGET = 90


def files_of(area: str) -> list[Path]:
    return sorted(path for pattern in AREAS[area] for path in Path("grader").glob(pattern))


@dataclass
class Tally:
    mutants: int
    tried: int = 0
    killed: int = 0

    @property
    def variance(self) -> float:
        """Of the share killed. Agresti and Coull's two more of each outcome keep it honest near 100%."""
        share = (self.killed + 2) / (self.tried + 4)
        return share * (1 - share) / (self.tried + 4) * (1 - self.tried / self.mutants)


def figure(name: str, tallies: list[Tally], at_least: float = -math.inf) -> Figure:
    """Each area weighs as much as it has mutants."""
    total = sum(each.mutants for each in tallies)
    share = sum(each.mutants * each.killed / each.tried for each in tallies) / total
    margin = 1.96 * math.sqrt(sum(each.mutants**2 * each.variance for each in tallies)) / total
    killed, tried = sum(each.killed for each in tallies), sum(each.tried for each in tallies)
    return Figure(name, 100 * share, "%", f"± {100 * margin:.1f}; {killed} of {tried}, from {total}", at_least)


class Experiment:
    """A pytest plugin, which takes over once the tests are collected."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.tallies: dict[str, Tally] = {}
        self.paths = [path for area in AREAS for path in files_of(area)]
        self.recorder = reach.Recorder(self.paths)
        with self.recorder.recording() as self.run_on_import:
            for module in pkgutil.walk_packages(["grader"], "grader."):
                if not module.name.endswith("__main__"):
                    importlib.import_module(module.name)

    def _reaches(self, tests: dict[str, pytest.Item]) -> dict[str, reach.Reach]:
        saved, reaches = reach.load(self.options.record), {}
        for count, (name, test) in enumerate(tests.items()):
            if name in saved and count % 40:  # A few run anyway, so that each fork finds its templates compiled.
                reaches[name] = saved[name]
                continue
            empty_caches(self.paths)
            with self.recorder.recording() as statements:
                began, has_passed = time.process_time(), passes(test)
                seconds = time.process_time() - began
            if has_passed:
                reaches[name] = saved.get(name, reach.Reach(seconds, statements))
            else:
                print(f"Left out, since it fails with no mutant: {name}", flush=True)
        if self.options.record:
            self.options.record.write_text(json.dumps(reaches), "utf-8")
        return reaches

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("Some tests could not be collected.")
        tests = {test.nodeid: test for test in session.items}
        reaches = self._reaches(tests)
        empty_caches(self.paths)
        chooser = reach.Chooser(reaches, self.options.seconds)
        trials = Trials(tests, {name: each.seconds for name, each in reaches.items()})

        @cache
        def is_sound(test: str, afresh: bool) -> bool:
            """A test that fails in a fork whatever the code does must kill nothing."""
            return not (trials.imported_afresh if afresh else trials.in_place)(None, [test])

        def killer_of(mutant: Mutant) -> str:
            afresh = mutant.function is None or reach.statement_of(mutant) in self.run_on_import
            chosen = chooser.tests_for(mutant, runs_on_import=afresh)
            while killer := (trials.imported_afresh if afresh else trials.in_place)(mutant, chosen):
                if killer == DOES_NOT_IMPORT or is_sound(killer, afresh):
                    chooser.note_kill(mutant, killer)
                    break
                chosen.remove(killer)
            return killer

        for area in self.options.areas or AREAS:
            mutants = [each for path in files_of(area) for each in mutants_of(path)]
            random.Random(f"{self.options.seed} {area}").shuffle(mutants)
            tally = Tally(len(mutants))
            for mutant in mutants:
                if tally.tried == self.options.sample:
                    break
                if not re.search(self.options.only, str(mutant)) or (killer := killer_of(mutant)) == DOES_NOT_IMPORT:
                    continue
                tally.tried, tally.killed = tally.tried + 1, tally.killed + bool(killer)
                if not killer or self.options.verbose:
                    print(f"Killed {mutant}  by {killer}" if killer else f"Survived {mutant}", flush=True)
            if tally.tried:
                self.tallies[area] = tally
        return True

    def figures(self) -> Iterator[Figure]:
        for area, tally in self.tallies.items():
            yield figure(f"Mutants killed, {area}", [tally])
        yield figure("Mutants killed, overall", list(self.tallies.values()), _TARGET)


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.mutants", description=__doc__)
    parser.add_argument("--area", dest="areas", action="append", choices=AREAS, help="by default, all of them")
    parser.add_argument("--sample", type=int, default=120, help="how many mutants to try in each area")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--only", default="", help="a pattern for the mutants to try, such as timing.py:36")
    parser.add_argument("--tests", nargs="+", default=_TESTS, help="the folders whose quick tests are used")
    parser.add_argument("--seconds", type=float, default=10, help="a mutant survives after this much of their CPU time")
    parser.add_argument("--record", type=Path, help="keep what each test runs in this file, and reuse it next time")
    parser.add_argument("--verbose", action="store_true", help="also print each killed mutant, with its test")
    experiment = Experiment(parser.parse_args())
    with tempfile.TemporaryDirectory() as folder:
        own_files = [f"--basetemp={folder}", "-o", "tmp_path_retention_policy=failed"]
        if (
            pytest.main([*PYTEST_OPTIONS, *own_files, *experiment.options.tests], [experiment])
            or not experiment.tallies
        ):
            sys.exit("No figure: the tests did not run to the end, or no mutant was tried.")
    figures = list(experiment.figures())
    print(*figures, sep="\n")
    return 0 if figures[-1].met else 1


if __name__ == "__main__":
    sys.exit(main())
