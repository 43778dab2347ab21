"""The audit's checks on figures."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import filterfalse

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.definition import Definition
from quizbank.definition.figure import Figure, Flaw, SelfChecking
from quizbank.definition.part import Option
from quizbank.disclosure.figure_values import VariantDisclosure, draw
from quizbank.disclosure.to_scale import is_to_scale
from quizbank.display.passage import Passage
from quizbank.drawing.canvas import Drawing
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array
from quizbank.variants.sampling import Batch
from quizbank.variants.variant import Variant

_ALWAYS_COMPARED = 2
_WIDEST, _TALLEST, _LONGEST_SVG = 420, 800, 100_000


def figures_in(question: Definition) -> Iterator[Figure]:
    yield from question.figures
    for step in question.steps.values():
        yield from step.figures
    for part in question.parts.values():
        for option in part.options:
            yield from option.figures


def check_values(batch: Batch, rows: Array, report: Report) -> None:
    for figure in filterfalse(is_to_scale, figures_in(batch.question)):
        for formula in figure.sketch.formulas():
            values = batch.workings.of(formula)[rows]
            if values.dtype.kind != "U" and (bad := ~np.isfinite(values)).any():
                problem = "A value in this figure is not finite. Add a 'require' that rules such draws out."
                report.error(problem, formula.line, batch.variant(int(rows[bad.argmax()])))


def _telling_rows(batch: Batch, rows: Array, figure: Figure, count: int) -> list[int]:
    """The first few that differ in what the figure uses, and those that are most extreme in one value or a mixture."""
    columns = [batch.workings.of(formula)[rows] for formula in figure.sketch.formulas()]
    ends: list[int] = []
    if varying := [(each - each.min()) / np.ptp(each) for each in columns if each.dtype.kind == "f" and np.ptp(each)]:
        mixtures = np.random.default_rng(0).normal(size=(count // 2, len(varying)))
        scores = np.vstack([np.eye(len(varying))[:count], mixtures]) @ np.array(varying)
        ends = [*scores.argmin(1), *scores.argmax(1)]
    distinct = {tuple(each[at] for each in columns): at for at in (*range(min(count // 2, len(rows))), *ends)}
    return [int(rows[at]) for at in distinct.values()]


def check_layouts(batch: Batch, rows: Array, report: Report) -> None:
    in_solution = {figure for step in batch.question.steps.values() for figure in step.figures}
    for figure in figures_in(batch.question):
        if not isinstance(sketch := figure.sketch, SelfChecking):
            continue
        tried, doubts = _telling_rows(batch, rows, figure, sketch.trials), Counter[Flaw]()
        for variant in map(batch.variant, tried):

            def true_value(formula: Formula, variant: Variant = variant) -> float:
                return float(formula(variant.workings).item())

            try:
                flaws = set(sketch.flaws(VariantDisclosure(variant, figure, solved=figure in in_solution), true_value))
            except QuestionError:  # `check_values` reports it.
                continue
            doubts.update(flaw for flaw in flaws if flaw.matters_if_usual)
            for flaw in (flaw for flaw in flaws if not flaw.matters_if_usual):
                report.error(flaw.problem, flaw.line, variant)
        for flaw in (flaw for flaw, count in doubts.items() if count > len(tried) / 2):
            report.warn(flaw.problem, flaw.line)
        with suppress(QuestionError):
            check_size(draw(figure, batch.variant(tried[0]), solved=figure in in_solution), figure.line, report)


def check_size(drawing: Drawing, line: int, report: Report) -> None:
    width, height = drawing.size
    if height > _TALLEST or len(drawing.svg) > _LONGEST_SVG:
        report.error("This figure is too crowded for a phone. Shorten its labels, or split it in two.", line)
    elif width > _WIDEST:
        report.warn("This figure is too wide for a phone, where its text will be small. Use smaller symbols.", line)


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
