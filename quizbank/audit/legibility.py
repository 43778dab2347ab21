"""Whether a value that is only drawn on a plot can be read off it closely enough to earn the marks."""

from collections.abc import Iterator

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.asked_number import AskedNumber
from quizbank.disclosure import figure_values, told_givens
from quizbank.disclosure.mistaken import with_replaced
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Name
from quizbank.numbers import Array
from quizbank.variants.ranges import ranges_of
from quizbank.variants.sampling import Batch
from quizbank.variants.variant import Variant

_MISREADINGS = (0.001, 0.002, 0.004, 0.007, 0.011, 0.016, 0.021, 0.031, 0.051, 0.08)
_VARIANTS, _MOST_GIVENS = 4, 12


def _least_costly_misreadings(variant: Variant, name: str) -> Iterator[tuple[AskedNumber, Variant]]:
    """Too high and too low: the variant with the given just far enough out to make an answer wrong."""
    ranges = [ranges_of(asked, variant.workings) for asked in variant.question.numbers]
    for sign in (1, -1):
        for share in _MISREADINGS:
            scaled = Formula(Apply("*", (Name(name), Formula.fixed_at(1 + sign * share).tree)))
            misread = with_replaced(variant, {name: scaled})
            answers = ((each, misread.workings.shown(each.asked.answer, each.asked.unit)) for each in ranges)
            if wrong := next((each for each, answer in answers if not each.hold(answer).all()), None):
                yield wrong.asked, misread
                break


def _drawings(variant: Variant) -> list[TracedDrawing]:
    drawn = (figure_values.draw(figure, variant) for figure in variant.question.figures if figure.tells)
    return [drawing for drawing in drawn if isinstance(drawing, TracedDrawing)]


def _part_at_risk(variant: Variant, true: list[TracedDrawing], name: str) -> AskedNumber | None:
    for asked, misread in _least_costly_misreadings(variant, name):
        try:
            if not any(one.rules_out(other) for one, other in zip(true, _drawings(misread), strict=True)):
                return asked
        except QuestionError:  # It would be off the plot, which anyone can see.
            continue
    return None


def warn_of_illegible_givens(batch: Batch, rows: Array, report: Report) -> None:
    question = batch.question
    drawn_only = told_givens.plotted_givens(question) - told_givens.printed_givens(question)
    names = [name for name, given in question.givens.items() if name in drawn_only and given.unit][:_MOST_GIVENS]
    if not names or not question.numbers or report.errors:
        return
    for row in dict.fromkeys(rows[np.linspace(0, len(rows) - 1, _VARIANTS).astype(int)].tolist()):
        variant = batch.variant(row)
        try:
            true = _drawings(variant)
        except QuestionError as error:
            report.error(error.problem, error.line, variant)
            return
        for name in list(names):
            if asked := _part_at_risk(variant, true, name):
                names.remove(name)
                report.warn(
                    f"Part '{asked.name}' needs '{name}' more exactly than it can be read off the figure. "
                    f"Widen the part's 'tolerance', keep the value on the lines of the grid, or print [[{name}]].",
                    question.givens[name].line,
                )
