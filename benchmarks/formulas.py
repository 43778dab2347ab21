"""A question's steps over a batch of variants, against the same arithmetic written by hand in numpy."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

import quizbank
from benchmarks.measure import Figure, cpu_seconds
from quizbank.definition.workings import Workings
from quizbank.numbers import Array
from quizbank.variants import generator

COUNT = 10_000
REPEATS = 50


def _repeat(job: Callable[[], object]) -> None:
    for _ in range(REPEATS):
        job()


def run() -> Iterator[Figure]:
    question = quizbank.parse("""
format: 1
id: benchmark
title: Stress and twist in a hollow shaft
given:
  P: {from: 20, to: 300, step: 5, unit: kW}
  N: {from: 300, to: 3000, step: 50, unit: rpm}
  D: {from: 80, to: 120, unit: mm}
  d: {from: 20, to: 70, unit: mm}
  L: {from: 1, to: 3, step: 0.25, unit: m}
  G: 80 GPa
steps:
  T: {formula: P / (2 * pi * N), unit: N*m}
  J: {formula: pi / 32 * (D^4 - d^4), unit: mm^4}
  tau: {formula: T * (D / 2) / J, unit: MPa}
  theta: {formula: T * L / (G * J), unit: deg}
parts: {tau: tau, theta: theta}
""")
    given = generator.workings_of(question, generator.candidates(question, 1, 0, COUNT), COUNT).given
    power, speed, outer, inner, length, modulus = (given[name] for name in "PNDdLG")

    def ours() -> tuple[Array, Array]:
        workings = Workings(question, given, COUNT)
        return workings["tau"], workings["theta"]

    def from_polar(polar: Array) -> tuple[Array, Array]:
        torque = power / (2 * np.pi * speed)
        return torque * (outer / 2) / polar, torque * length / (modulus * polar)

    def plain() -> tuple[Array, Array]:
        return from_polar(np.pi / 32 * (outer**4 - inner**4))

    def tuned() -> tuple[Array, Array]:
        return from_polar(np.pi / 32 * (np.square(np.square(outer)) - np.square(np.square(inner))))

    np.testing.assert_allclose(ours(), plain(), rtol=1e-12)
    times = cpu_seconds(*(partial(_repeat, job) for job in (ours, plain, tuned)), rounds=15)
    own, *others = (seconds / REPEATS / COUNT * 1e9 for seconds in times)
    for name, other in zip(("plain numpy", "numpy with powers as squares"), others, strict=True):
        yield Figure(f"time ÷ {name}", own / other, detail=f"{own:.1f} against {other:.1f} ns a variant", at_most=2)
