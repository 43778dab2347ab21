"""Which statements each test runs, and so which tests are worth trying on a mutant."""

import ast
import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple

import coverage

from benchmarks.mutants.mutations import Mutant


class Reach(NamedTuple):
    seconds: float
    statements: list[str]


@cache
def _statements(path: Path) -> dict[int, str]:
    """By line. Each is named by its text, so that a saved record outlasts an edit elsewhere in the file."""
    source = path.read_text("utf-8")
    lines, names, holders = source.split("\n"), {}, dict[int, str]()
    for node in ast.walk(ast.parse(source)):  # Inner statements come later, and take their lines from outer ones.
        if isinstance(node, ast.stmt):
            for line in range(node.lineno, (node.end_lineno or 0) + 1):
                names[line] = f"{path}:{holders.get(line, '')}:{lines[node.lineno - 1].strip()}"
                if isinstance(node, ast.FunctionDef):
                    holders[line] = node.name
    return names


def statement_of(mutant: Mutant) -> str:
    return _statements(mutant.path)[mutant.line]


class Recorder:
    def __init__(self, paths: Iterable[Path]) -> None:
        self._paths = {str(path.resolve()): path for path in paths}
        self._coverage = coverage.Coverage(data_file=None, config_file=False, include=list(self._paths))
        self._coverage.set_option("run:disable_warnings", ["no-data-collected"])

    @contextmanager
    def recording(self) -> Iterator[list[str]]:
        """Gives a list, which is filled at the end with the statements that ran."""
        ran: list[str] = []
        self._coverage.start()
        try:
            yield ran
        finally:
            self._coverage.stop()
        data = self._coverage.get_data()
        for file in data.measured_files():
            names = _statements(self._paths[file])
            ran += {names[line] for line in data.lines(file) or () if line in names}
        data.erase()


def load(file: Path | None) -> dict[str, Reach]:
    saved = json.loads(file.read_text("utf-8")) if file and file.exists() else {}
    return {test: Reach(*reach) for test, reach in saved.items()}


class Chooser:
    def __init__(self, reaches: dict[str, Reach], most_seconds: float) -> None:
        self._reaches, self._most_seconds = reaches, most_seconds
        self._by_statement, self._shares = defaultdict(list), defaultdict[str, dict[str, float]](dict)
        self._killers = defaultdict[tuple[Path, str | None], set[str]](set)
        for test, reach in reaches.items():
            for statement in reach.statements:
                self._by_statement[statement].append(test)
            for path, count in Counter(each.partition(":")[0] for each in reach.statements).items():
                self._shares[path][test] = count / len(reach.statements)

    def note_kill(self, mutant: Mutant, test: str) -> None:
        self._killers[mutant.path, mutant.function].add(test)

    def tests_for(self, mutant: Mutant, *, runs_on_import: bool) -> list[str]:
        """First those that are quick, that keep to the mutant's file, and that have killed its neighbours."""
        shares, killers = self._shares[str(mutant.path)], self._killers[mutant.path, mutant.function]

        def cost(test: str) -> float:
            is_its_own = Path(test.partition("::")[0]).stem == f"test_{mutant.path.stem}"
            return self._reaches[test].seconds / shares[test] / (20 if is_its_own or test in killers else 1)

        # The tests of one file are much alike, so each further one waits longer for its turn.
        turns, taken = {}, Counter[str]()
        for test in sorted(shares if runs_on_import else self._by_statement[statement_of(mutant)], key=cost):
            taken[file := test.partition("::")[0]] += 1
            turns[test] = cost(test) * math.sqrt(taken[file])
        chosen, seconds = [], 0.0
        for test in sorted(turns, key=turns.__getitem__):
            if seconds < self._most_seconds:
                chosen.append(test)
            seconds += self._reaches[test].seconds
        return chosen
