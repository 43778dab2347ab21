"""`torquiz --help` and `torquiz show`, against a Python that only imports click and numpy."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.installing import install, python_in
from benchmarks.measure import Figure, children_time, cpu_seconds

_TORQUIZ = "from grader.cli import main; main()"
TARGETS = {"--help": 1.5, "show torsion/hollow-drive-shaft": 6, "show beams/tee-cantilever-stresses": 6}


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        python = partial(python_in, install(Path(folder)), "-c")
        jobs = (partial(python, _TORQUIZ, *command.split()) for command in TARGETS)
        floor, *times = cpu_seconds(partial(python, "import click, numpy"), *jobs, clock=children_time)
    for (command, target), time in zip(TARGETS.items(), times, strict=True):
        yield Figure(f"torquiz {command}", time / floor, detail=f"{time:.2f} against {floor:.2f} s", at_most=target)
