"""The audit's checks on figures."""

from collections.abc import Iterator

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.definition import Definition
from quizbank.definition.figure import Figure
from quizbank.definition.part import Option
from quizbank.display.passage import Passage
from quizbank.errors import QuestionError
from quizbank.numbers import Array
from quizbank.variants.sampling import Batch

_ALWAYS_COMPARED = 2


def figures_in(question: Definition) -> Iterator[Figure]:
    yield from question.figures
    for step in question.steps.values():
        yield from step.figures
    for part in question.parts.values():
        for option in part.options:
            yield from option.figures


def check_values(batch: Batch, rows: Array, report: Report) -> None:
    for figure in figures_in(batch.question):
        for formula in figure.sketch.formulas():
            if (bad := ~np.isfinite(batch.workings.of(formula)[rows])).any():
                problem = "A value in this figure is not finite. Add a 'require' that rules such draws out."
                report.error(problem, formula.line, batch.variant(int(rows[bad.argmax()])))


def drawn_alike(batch: Batch, rows: Array, one: Option, other: Option) -> int | None:
    """One of these variants in which two options have the same figures, if any does.

    Drawing is slow beside arithmetic, so only a few are drawn: the first, and those where the values agree.
    """
    first, second = ([f for figure in o.figures for f in figure.sketch.formulas()] for o in (one, other))
    suspects = list(rows[:_ALWAYS_COMPARED])
    if first and len(first) == len(second):
        of = batch.workings.of
        agree = [np.isclose(of(a)[rows], of(b)[rows], 5e-4, 0) for a, b in zip(first, second, strict=True)]
        suspects += list(rows[np.all(agree, axis=0)][:_ALWAYS_COMPARED])
    for row in map(int, suspects):
        variant = batch.variant(row)
        try:
            if len({str(Passage(variant, "", figures=option.figures)) for option in (one, other)}) == 1:
                return row
        except QuestionError:  # `check_values` reports it.
            continue
    return None
