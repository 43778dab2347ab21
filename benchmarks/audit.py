"""The audit's time for each question of the bank, how that grows with variants, and its memory."""

import statistics
import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import quizbank
from benchmarks.measure import Figure, cpu_seconds
from grader.marking.marker import is_right
from quizbank.audit.run import audit

# A fresh process, so that nothing else counts. Linux's VmHWM, unlike ru_maxrss, is not inherited from this one.
_PEAK_MEMORY = """
import re, sys
from grader.cli import main
main(["check", *sys.argv[1:]], standalone_mode=False)
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""

WIDE = """
format: 1
id: benchmark
title: A shaft with more variants than any audit tries
text: "[[T]], [[a]], [[b]], [[D]], [[d]], [[G]]"
given:
  T: {from: 100, to: 2000, unit: N*m}
  a: {from: 200, to: 900, unit: mm}
  b: {from: 200, to: 900, unit: mm}
  D: {from: 50, to: 90, unit: mm}
  d: {from: 20, to: 40, unit: mm}
  G: 80 GPa
model:
  kind: shaft
  segments:
    AB: {length: a, outer: D, inner: d, G: G}
    BC: {length: b, outer: D, inner: d, G: G}
  fixed: [A, C]
  torques: {B: T}
steps:
  TA: {formula: T * b / (a + b), unit: N*m, verify: -model.reaction.A}
  J: {formula: pi / 32 * (D^4 - d^4), unit: mm^4}
  theta: {formula: TA * a / (G * J), unit: deg, verify: model.rotation.B}
parts: {TA: TA, theta: theta}
mistakes:
  bending-inertia: {replace: {J: J / 2}}
"""


def _peak_megabytes(*arguments: str, question: str = "") -> float:
    command = [sys.executable, "-c", _PEAK_MEMORY, *arguments]
    output = subprocess.run(command, input=question, capture_output=True, text=True, check=True).stdout
    return int(output.split()[-1]) * 1024 / 1e6


def run() -> Iterator[Figure]:
    bank = quizbank.bank()
    times = cpu_seconds(*(partial(audit, question, is_right) for question in bank), rounds=3)
    slowest = bank[times.index(max(times))].id
    yield Figure("median question", statistics.median(times), " s", f"{sum(times):.1f} s for all {len(bank)}")
    yield Figure("slowest question", max(times), " s", slowest, at_most=0.5)

    wide = quizbank.parse(WIDE)
    few, many = cpu_seconds(*(partial(audit, wide, is_right, count) for count in (100_000, 1_000_000)), rounds=3)
    detail = f"{many:.2f} s against {few:.2f} s"
    yield Figure("time a variant, at 1,000,000 ÷ at 100,000", many / few / 10, detail=detail, at_most=1.25)
    if sys.platform == "linux":
        yield Figure("peak memory, whole bank", _peak_megabytes(), " MB", at_most=300)
        million = _peak_megabytes("/dev/stdin", "--variants", "1000000", question=WIDE)
        yield Figure("peak memory, 1,000,000 variants", million, " MB", at_most=300)
