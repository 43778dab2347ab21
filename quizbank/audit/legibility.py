"""Whether a value that is only drawn on a plot can be read off it at all, and closely enough to earn the marks."""

from collections.abc import Iterator, Sequence

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.asked_number import AskedNumber
from quizbank.disclosure import figure_values, told_givens
from quizbank.disclosure.mistaken import with_replaced
from quizbank.disclosure.to_scale import ToScale
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import flattened
from quizbank.formulas.tree import Apply, Name, Node, loose_variables, names_in
from quizbank.numbers import Array
from quizbank.variants.ranges import ranges_of
from quizbank.variants.sampling import Batch
from quizbank.variants.variant import Variant

_MISREADINGS = (0.001, 0.002, 0.004, 0.007, 0.011, 0.016, 0.021, 0.031, 0.051, 0.08)
_NUDGE = 1e-6
_VARIANTS, _MOST_GIVENS = 4, 12


def _scaled(variant: Variant, name: str, factor: float) -> Variant:
    return with_replaced(variant, {name: Formula(Apply("*", (Name(name), Formula.fixed_at(factor).tree)))})


def _constants_in(node: Node) -> Iterator[Node]:
    """The largest pieces of a curve's formula that are the same all along it. It can tell no more than these."""
    if not loose_variables(node):
        yield from [node] * bool(names_in(node))
    elif isinstance(node, Apply):
        for arg in node.args:
            yield from _constants_in(arg)


def _warn_of_inseparable_givens(variant: Variant, names: Sequence[str], report: Report) -> None:
    """A plot of sqrt(k / m) tells neither k nor m: some change of both moves the answer and leaves the plot alone."""
    question = variant.question
    sketches = (figure.sketch for figure in question.figures if isinstance(figure.sketch, ToScale))
    drawn = [Formula(tree) for sketch in sketches for each in sketch.readable() for tree in _constants_in(each.tree)]
    nudged = [_scaled(variant, name, 1 + _NUDGE).workings for name in names]

    def changes(formula: Formula) -> Array:
        """As (items, givens), each as a share of the largest for its item."""
        if (own := flattened(variant.workings.of(formula))[0]).dtype.kind != "f":
            return np.zeros((0, len(names)))
        moved = np.array([flattened(workings.of(formula))[0] - own for workings in nudged]).T
        moved = np.where(np.abs(moved) > 1e-11 * np.abs(own)[:, None], moved, 0)
        return np.asarray(np.nan_to_num(moved / np.abs(moved).max(axis=1, keepdims=True)))

    seen = np.vstack([np.zeros(len(names)), *map(changes, drawn)])
    for asked in question.numbers:
        needed = changes(asked.answer)[0]
        unseen = needed - np.linalg.pinv(seen, 1e-4) @ seen @ needed
        if np.abs(unseen).max() > 0.02:
            at = int(np.abs(unseen * needed).argmax())
            report.warn(
                f"Part '{asked.name}' needs '{names[at]}', which the figure shows only in combination with another "
                "value that is never shown. Print one of them in the text.",
                question.givens[names[at]].line,
            )


def _least_costly_misreadings(variant: Variant, name: str) -> Iterator[tuple[AskedNumber, Variant]]:
    """Too high and too low: the variant with the given just far enough out to make an answer wrong."""
    ranges = [ranges_of(asked, variant.workings) for asked in variant.question.numbers]
    for sign in (1, -1):
        for share in _MISREADINGS:
            misread = _scaled(variant, name, 1 + sign * share)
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
    plotted = told_givens.plotted_givens(question)
    # One that follows from a printed value, by a formula or by its row of a table, need not be read.
    printed = told_givens.drawn_with(question, told_givens.printed_givens(question))
    givens = (given for name, given in question.givens.items() if name in plotted - printed and given.unit)
    names = [each.name for each in givens if not (each.formula and printed.issuperset(each.formula.names))]
    del names[_MOST_GIVENS:]
    if not names or not question.numbers or report.errors:
        return
    _warn_of_inseparable_givens(batch.variant(int(rows[0])), names, report)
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
