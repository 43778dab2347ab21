"""Checks what the placeholders print."""

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.definition import Definition
from quizbank.formulas.packing import flattened
from quizbank.numbers import SHOWN_FIGURES, Array, round_to_figures
from quizbank.prose import exact_forms
from quizbank.variants.printed import MOST_STATED_FIGURES, is_short, values_of
from quizbank.variants.sampling import Batch
from quizbank.variants.undefined import without_a_value

_MOST_FORMS_TRIED = 500


def warn_of_unfilled(question: Definition, report: Report) -> None:
    for problem, line in question.placeholders.unfilled:
        report.warn(f"{problem} Students see it as it was typed.", line)


def check_values(batch: Batch, rows: Array, report: Report) -> None:
    for inside, placeholder in batch.question.placeholders.formulas.items():
        for fault in without_a_value(f"[[{inside}]]", placeholder.formula, batch.workings):
            if len(failing := rows[fault.rows[rows]]):
                report.error(fault.problem, fault.line, batch.variant(int(failing[0])))
                return
        if placeholder.unit is None:
            continue
        values, line = flattened(values_of(placeholder, batch.workings)[rows]), placeholder.formula.line
        if not (finite := np.isfinite(values).all(-1)).all():
            problem = f"[[{inside}]] is not finite. Add a 'require' that rules such draws out."
            report.error(problem, line, batch.variant(int(rows[finite.argmin()])))
        elif placeholder.is_stated:
            for value in np.unique(values[~is_short(values)])[:_MOST_FORMS_TRIED].tolist():
                if not (placeholder.form and exact_forms.find(value, placeholder.form)):
                    problem = (
                        f"[[{inside}]] comes to {value:.{MOST_STATED_FIGURES}g}…, which would be shown rounded but "
                        "solved exactly. Make it a given, as {formula: …, sigfigs: …}"
                    )
                    mend = "." if placeholder.form else ", or end it with 'as exact'."
                    report.error(problem + mend, line, batch.variant(int(rows[(values == value).any(-1).argmax()])))
                    break


def printed_values(batch: Batch, inside: str) -> Array:
    """A placeholder's value in each variant, as far as its printed form tells them apart."""
    items = _printed_items(batch, " ".join(inside.split()))
    if items.shape[-1] == 1:
        return items[:, 0]
    return np.array(
        [",".join(each if isinstance(each, str) else f"{each + 0.0:.13g}" for each in row) for row in items.tolist()]
    )


def _printed_items(batch: Batch, inside: str) -> Array:
    question, workings = batch.question, batch.workings
    if inside in question.givens or inside in question.steps:
        values, unit = flattened(np.broadcast_to(workings[inside], workings.count)), question.unit_of(inside)
        figures = SHOWN_FIGURES if inside in question.steps else 13
        return values if unit is None else round_to_figures(unit.from_si(values), figures)
    if not (placeholder := question.placeholders.formulas.get(inside)):
        return np.full((workings.count, 1), inside)
    values = flattened(values_of(placeholder, workings))
    if placeholder.unit is None:
        return values
    in_full = bool(placeholder.form) | (is_short(values) & (question.givens.keys() >= set(placeholder.formula.names)))
    return round_to_figures(values, np.where(in_full, 12, SHOWN_FIGURES))
