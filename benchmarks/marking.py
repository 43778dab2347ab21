"""`grader.mark` against Pint's own parse and convert of the same text, with a new number on every call."""

from collections.abc import Callable, Iterator
from itertools import count
from typing import Any

import pint

import grader
import quizbank
from benchmarks.measure import Figure, cpu_seconds

CALLS = 200

_SERIAL = count()


def _calls(job: Callable[[str], object], template: str, start: float) -> Callable[[], object]:
    def batch() -> None:
        for _ in range(CALLS):
            job(template.format(start + next(_SERIAL) * 1e-7))

    return batch


def run() -> Iterator[Figure]:
    shaft = quizbank.load("torsion/hollow-drive-shaft").variant(P=150, N=1500, D=60, d=40, L=2)
    bar = quizbank.load("torsion/twist-formula").draw(1)
    registry: Any = pint.UnitRegistry()

    def by_pint(text: str) -> object:
        return registry.Quantity(text).to("MPa").magnitude

    def marker(variant: quizbank.Variant, part: str, verdict: str) -> Callable[[str], None]:
        def mark(text: str) -> None:
            assert grader.mark(variant, {part: text})[part].verdict == verdict

        return mark

    cases = [
        ("right, 28.05 N/mm^2", marker(shaft, "tau", "right"), "{:.7f} N/mm^2", 28.05, 10),
        ("right, 28.05 MPa", marker(shaft, "tau", "right"), "{:.7f} MPa", 28.05, 10),
        ("right, 2.805e7 N/m²", marker(shaft, "tau", "right"), "{:.7f}e7 N/m²", 2.8, 10),
        ("right, 2.805×10⁷ N/m²", marker(shaft, "tau", "right"), "{:.7f}×10⁷ N/m²", 2.8, 10),
        ("right, by arithmetic", marker(shaft, "tau", "right"), "{:.7f}/2 MPa", 56.1, None),
        ("wrong, by an author's mistake", marker(shaft, "tau", "wrong"), "{:.7f} N/mm^2", 56.1, None),
        ("wrong, with every slip tried", marker(shaft, "tau", "wrong"), "{:.7f} N/mm^2", 24.5, None),
    ]
    for name, job, template, start, target in cases:
        own, other = cpu_seconds(_calls(job, template, start), _calls(by_pint, template, start))
        detail = f"{own / CALLS * 1e6:.1f} against {other / CALLS * 1e6:.0f} µs"
        yield Figure(f"speed ÷ Pint: {name}", other / own, detail=detail, at_least=target or float("-inf"))

    formula = _calls(marker(bar, "theta", "right"), "32TL/πd⁴G + 0×{:.7f}", 1)
    own, other = cpu_seconds(formula, _calls(by_pint, "{:.7f} N/mm^2", 28.05))
    yield Figure("speed ÷ Pint on a number: a formula", other / own, detail=f"{own / CALLS * 1e6:.0f} µs")
