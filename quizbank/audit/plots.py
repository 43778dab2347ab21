"""The audit's checks on plots, charts and diagrams, which are drawn to scale for a student to read."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from quizbank.audit.figures import check_size
from quizbank.audit.report import Report
from quizbank.definition.figure import Figure
from quizbank.definition.part import Option, Part
from quizbank.disclosure import figure_values
from quizbank.disclosure.mistaken import under_mistake
from quizbank.disclosure.to_scale import ToScale, TrueValues, is_to_scale
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import flattened
from quizbank.formulas.tree import Name, loose_variables
from quizbank.numbers import Array
from quizbank.variants.sampling import Batch
from quizbank.variants.variant import Variant

_ORDINARY, _MOST_EXTREMES, _MOST_GAPS = 3, 14, 6


def _columns(batch: Batch, rows: Array, figure: Figure) -> dict[object, Array]:
    """All the numbers that a figure is drawn from, as (variants, items), by their formulas."""
    workings = under_mistake(batch.workings, figure.mistake)
    formulas = [*figure.sketch.formulas(), *(Formula(Name(name)) for name in sorted(figure.names))]
    varying = (formula for formula in formulas if formula.names and not loose_variables(formula.tree))
    found = {formula.tree: flattened(workings.of(formula))[rows] for formula in varying}
    return {tree: column for tree, column in found.items() if column.dtype.kind == "f"}


def _extremes(columns: Sequence[Array]) -> list[int]:
    """Drawing is slow beside arithmetic, so only the variants that are likeliest to go wrong are drawn."""
    broken = [int(bad.argmax()) for column in columns if (bad := ~np.isfinite(column).all(axis=1)).any()]
    ends = [int(at) for column in columns for at in (column.min(axis=1).argmin(), column.max(axis=1).argmax())]
    return list(dict.fromkeys([*broken, *ends]))[:_MOST_EXTREMES]


def _closest(one: dict[object, Array], other: dict[object, Array]) -> Iterator[int]:
    """The variant in which two options are drawn from the most similar values."""
    pairs = [(one[tree], other[tree]) for tree in one if tree in other]
    pairs += zip((one[t] for t in one if t not in other), (other[t] for t in other if t not in one), strict=False)
    gaps = [np.nan_to_num(abs(a - b) / (abs(a) + abs(b))).max(axis=1) for a, b in pairs if a.shape == b.shape]
    if gaps:
        yield int(np.max(gaps, axis=0).argmin())


def _is_drawn(figure: Figure, variant: Variant, report: Report, *, solved: bool) -> bool:
    try:
        check_size(figure_values.draw(figure, variant, solved=solved), figure.line, report)
    except QuestionError as error:
        report.error(error.problem, error.line, variant)
        return False
    return True


def _gaps(batch: Batch, rows: Array, figure: Figure) -> list[int]:
    """The variants in which a point is farthest out along an axis, or the axis is shortest."""
    assert isinstance(figure.sketch, ToScale)
    workings = under_mistake(batch.workings, figure.mistake)
    margins = (flattened(workings.of(margin))[rows].min(axis=1) for margin in figure.sketch.margins())
    return [int(margin.argmin()) for margin in sorted(margins, key=np.min)[:_MOST_GAPS] if margin.min() <= 0]


def _suspects(batch: Batch, rows: Array, figures: Sequence[Figure], *, is_first: bool) -> list[int]:
    columns = [column for figure in figures for column in _columns(batch, rows, figure).values()]
    if not columns:
        return [0] * is_first
    gaps = [at for figure in figures for at in _gaps(batch, rows, figure)]
    if not is_first and all(np.isfinite(column).all() for column in columns):
        return gaps
    return [*range(min(_ORDINARY, len(rows))), *gaps, *_extremes(columns)]


def check(batch: Batch, rows: Array, report: Report) -> None:
    question, is_first = batch.question, not report.fit
    in_steps = [(figure, True) for step in question.steps.values() for figure in step.figures]
    for figure, solved in [*((figure, False) for figure in question.figures), *in_steps]:
        if is_to_scale(figure):
            suspects = dict.fromkeys(_suspects(batch, rows, [figure], is_first=is_first))
            variants = [batch.variant(int(rows[at])) for at in suspects]
            if all(_is_drawn(figure, variant, report, solved=solved) for variant in variants) and not solved:
                _warn_of_written_answers(figure, variants, report)
    for part in question.parts.values():
        _check_options(batch, rows, part, report)


def are_compared_here(one: Option, other: Option) -> bool:
    return any(map(is_to_scale, (*one.figures, *other.figures)))


def _check_options(batch: Batch, rows: Array, part: Part, report: Report) -> None:
    figures = [figure for option in part.options for figure in option.figures if is_to_scale(figure)]
    if not figures:
        return
    suspects = _suspects(batch, rows, figures, is_first=not report.fit)
    columns = [_columns(batch, rows, figure) for figure in figures]
    closest = [at for one, other in combinations(columns, 2) for at in _closest(one, other)]
    for at in dict.fromkeys([*suspects, *closest[:_MOST_EXTREMES]]):
        variant = batch.variant(int(rows[at]))
        try:
            drawings = [[figure_values.draw(each, variant) for each in option.figures] for option in part.options]
        except QuestionError as error:
            report.error(error.problem, error.line, variant)
            return
        for (first, one), (second, other) in combinations(enumerate(part.options), 2):
            if one.text != other.text or not are_compared_here(one, other) or len(one.figures) != len(other.figures):
                continue
            pairs = list(zip(drawings[first], drawings[second], strict=True))
            opening = f"Options {first + 1} and {second + 1} of part '{part.name}'"
            if all(a == b or (isinstance(a, TracedDrawing) and a.looks_like(b)) for a, b in pairs):
                problem = f"{opening} look alike. Change one, or add a 'require' that keeps them apart."
            elif all(a.description == b.description for a, b in pairs):
                problem = f"{opening} are described alike to a student who cannot see them. Make them differ more."
            else:
                continue
            report.error(problem, other.line, variant)
            return


def _warn_of_written_answers(figure: Figure, variants: Sequence[Variant], report: Report) -> None:
    """In most of the variants tried, so that a coincidence is not reported."""
    assert isinstance(figure.sketch, ToScale)
    shown = (TrueValues(figure_values.VariantDisclosure(variant, figure)) for variant in variants)
    written = [list(figure.sketch.numbers_written(values)) for values in shown]
    for asked in variants[0].question.numbers if variants else ():
        keys = (abs(variant.workings.of(asked.answer).item()) for variant in variants)
        if len(variants) < 2 * sum(
            any(
                unit.dimension == asked.unit.dimension and np.isclose(abs(unit.to_si(number)), key, 6e-4, 0)
                for number, unit in numbers
            )
            for key, numbers in zip(keys, written, strict=True)
        ):
            problem = f"This figure writes the answer to part '{asked.name}'."
            report.warn(f"{problem} Remove its 'show', hide that value, or ask for something else.", figure.line)
