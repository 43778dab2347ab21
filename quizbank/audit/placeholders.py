"""Checks what the placeholders print."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from quizbank.audit.report import Report
from quizbank.definition.definition import Definition
from quizbank.display.passage import Passage
from quizbank.formulas.packing import flattened
from quizbank.numbers import SHOWN_FIGURES, Array, round_to_figures
from quizbank.prose import exact_forms
from quizbank.prose.placeholders import PATTERN
from quizbank.variants.printed import MOST_STATED_FIGURES, is_short, values_of
from quizbank.variants.sampling import Batch
from quizbank.variants.undefined import without_a_value

_MOST_FORMS_TRIED = 500
_MOST_COMPARED = 12
_MOST_PATTERNS = 150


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


def _one_of_each_pattern(batch: Batch, rows: Array, texts: Sequence[str]) -> Array:
    """Among the variants that have something to tidy: one for each pattern of signs, zeros, ones and equal sizes."""
    insides = dict.fromkeys(inside for text in texts for inside in PATTERN.findall(text))
    printed = (printed_values(batch, inside)[rows] for inside in insides)
    columns = [values for values in printed if values.dtype.kind == "f" and values.ndim == 1][:_MOST_COMPARED]
    if not columns:
        return rows[:0]
    sizes = np.abs(columns)
    alike = (one == other for one, other in combinations(sizes, 2))
    patterns = np.array([*np.sign(columns), *(sizes == 1), *alike]).T
    is_untidy = ((np.array(columns) <= 0) | (sizes == 1)).any(axis=0)
    _, firsts = np.unique(patterns[is_untidy], axis=0, return_index=True)
    return np.asarray(rows[is_untidy][np.sort(firsts)[:_MOST_PATTERNS]])


def check_tidied_options(batch: Batch, rows: Array, report: Report) -> None:
    """x + [[b]] and x - [[b]] are different texts, but both read x when b is 0."""
    for part in batch.question.parts.values():
        options = [(option.text, option.line) for option in part.options if not option.figures]
        for entries in (options, *([(each.text, each.line) for each in listing.entries] for listing in part.lists)):
            for row in _one_of_each_pattern(batch, rows, [text for text, _ in entries]):
                variant, seen = batch.variant(int(row)), set[str]()
                for text, line in entries:
                    shown = str(Passage(variant, text, inline=True))
                    if shown in seen and not any(error.line == line for error in report.errors):
                        problem = f"Two options of part '{part.name}' both read '{shown}' once their signs are tidied."
                        report.error(f"{problem} Change one, or add a 'require'.", line, variant)
                    seen.add(shown)
