"""The audit itself. Errors of dimension, name, circle and typesetting are found earlier, when the file loads."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from quizbank.audit import conversions, figures, legibility, matrices, placeholders, plots, style, symbols, temperatures
from quizbank.audit.report import Report
from quizbank.definition.part import Part
from quizbank.definition.workings import Objection
from quizbank.display.passage import Passage
from quizbank.display.terminal import as_text
from quizbank.errors import AuthorError, QuestionError
from quizbank.numbers import Array
from quizbank.prose.placeholders import PATTERN
from quizbank.question import Question
from quizbank.variants import generator
from quizbank.variants.sampling import Batch, Sample
from quizbank.variants.screening import Screening, rows_passing
from quizbank.variants.variant import Variant

VARIANTS = 10_000
MAX_VARIANTS = 10_000_000
FEW_VARIANTS = 200
MOST_SKIPPED = 0.9
GUESSABLE = 0.2
_SHOWN_IN_FULL = 6

Judge = Callable[[Variant, str, str], bool]
"""Whether a typed answer to a part is marked right. The marker supplies it, so students' spellings are tried."""


def audit(question: Question, judge: Judge, variants: int = VARIANTS) -> Report:
    report = Report()
    with np.errstate(all="ignore"):
        _check_variants(question, judge, variants, report)
    _check_examples(question, judge, report)
    for problem, line in (each for part in question.parts.values() for each in part.warnings()):
        report.warn(problem, line)
    conversions.warn_of_conversions(question, report)
    style.warn_of_turns(question, report)
    matrices.warn_of_item_by_item(question, report)
    if question.format > 1:
        temperatures.warn_of_mixed_up_temperatures(question, report)
    style.warn_of_unused_givens(question, report)
    placeholders.warn_of_unfilled(question, report)
    return report


def _check_variants(question: Question, judge: Judge, wanted: int, report: Report) -> None:
    sample = Sample(question, wanted)
    intervals: dict[str, list[Array]] = {}
    unfair: list[Objection] = []
    for batch in sample:
        screening = Screening(batch.question, batch.workings)
        for fault in screening.faults:
            report.error(fault.problem, fault.line, batch.variant(int(fault.rows.argmax())))
        unfair = screening.unfair or unfair
        fit = rows_passing(screening.faults + screening.unfair, batch.workings.count)
        if len(fit):
            figures.check_values(batch, fit, report)
            plots.check(batch, fit, report)
            placeholders.check_values(batch, fit, report)
            _check_options(batch, fit, report)
            _check_lists(batch, fit, report)
            if report.fit < VARIANTS:  # Enough to judge a guess by, and memory stays bounded.
                for name, ranges in screening.ranges.items():
                    ends = np.stack([ranges.low[fit], ranges.high[fit]])
                    intervals.setdefault(name, []).append(
                        np.sort(np.abs(ends), 0) if ranges.asked.ignore_sign else ends
                    )
            if not report.fit:
                placeholders.check_tidied_options(batch, fit, report)
                figures.check_layouts(batch, fit, report)
                some = batch.workings.subset(fit[:50])
                unstated = style.warn_of_unstated_givens(question, some, report)
                symbols.warn_of_undefined_symbols(question, report, unstated)
                legibility.warn_of_illegible_givens(batch, fit, report)
                if question.format == 1:
                    temperatures.warn_of_format_1_temperatures(question, some, report)
                for row in fit[:_SHOWN_IN_FULL]:
                    _check_as_shown(batch.variant(int(row)), judge, report)
        report.fit += len(fit)
    report.tried, report.complete = sample.allowed, sample.exhausted
    _judge_supply(sample, unfair, report)
    for part in question.parts.values() if intervals else ():
        _warn_of_guesses(part, [np.concatenate(intervals[asked.name], axis=1) for asked in part.numbers], report)


def _judge_supply(sample: Sample, unfair: list[Objection], report: Report) -> None:
    question = sample.question
    skipped = sample.drawn - report.fit
    if not skipped:
        cause, line = "", next((given.line for given in question.givens.values()), 1)
    elif sample.allowed - report.fit > report.fit and unfair:
        worst = max(unfair, key=lambda objection: objection.rows.sum())
        cause, line = worst.problem, worst.line
    else:
        cause = "This requirement fails most often. Loosen it, narrow the givens, or derive one given from another."
        line = question.require[int(np.argmax(sample.failures))].line if question.require else 1

    if not sample.allowed and sample.undefined:
        report.error(sample.undefined.problem, sample.undefined.line)
    elif not sample.allowed:
        report.error(f"The requirements are never met. {cause}", line)
    elif report.errors:
        return
    elif report.fit * generator.most_draws(question) < 20 * sample.drawn:
        report.error(f"{'Almost no' if report.fit else 'No'} variant can be drawn. {cause}", line)
    elif skipped > MOST_SKIPPED * sample.drawn or report.fit < sample.allowed / 2:
        report.warn(f"Most draws are skipped: only {report.fit} of {sample.drawn} can be used. {cause}", line)
    if question.numbers and sample.exhausted and 0 < report.fit < FEW_VARIANTS:
        report.warn(f"Few variants: only {report.fit}. Widen the givens, so that students get different numbers.", line)


def _best_guess(ends: Array) -> tuple[float, float] | None:
    """A number that passes too often, and the share of variants in which it does."""
    lows, highs = np.sort(ends[0]), np.sort(ends[1])
    covering = np.searchsorted(lows, lows, "right") - np.searchsorted(highs, lows, "left")
    best = int(covering.argmax())
    if len(lows) > 1 and covering[best] > GUESSABLE * len(lows):
        return (lows[best] + highs[np.searchsorted(highs, lows[best])]) / 2, covering[best] / len(lows)
    return None


def _warn_of_guesses(part: Part, ends: list[Array], report: Report) -> None:
    """A table may well have some cells that never vary, such as its zeros."""
    guesses = list(filter(None, map(_best_guess, ends)))
    if guesses and len(ends) == 1:
        problem = f"The fixed guess {guesses[0][0]:.4g} passes part '{part.name}' in {guesses[0][1]:.0%} of variants."
        report.warn(f"{problem} Vary the givens that it depends on.", part.line)
    elif len(guesses) > len(ends) / 2:
        problem = f"Fixed guesses often pass {len(guesses)} of the {len(ends)} cells of part '{part.name}'."
        report.warn(f"{problem} Vary the givens, or show the cells that do not vary.", part.line)


def _as_printed(batch: Batch, rows: Array, sources: Sequence[str]) -> list[Array]:
    """Each text in each of these variants, without its spaces."""
    names = {name for source in sources for name in PATTERN.findall(source)}
    printed = {name: placeholders.printed_values(batch, name)[rows] for name in names}
    texts = []
    for source in sources:
        text = np.full(len(rows), "")
        for index, piece in enumerate(PATTERN.split(source)):
            text = np.char.add(text, _as_words(printed[piece]) if index % 2 else "".join(piece.split()))
        texts.append(text)
    return texts


def _check_lists(batch: Batch, rows: Array, report: Report) -> None:
    for part in batch.question.parts.values():
        for listing in part.lists:
            texts = zip(listing.entries, _as_printed(batch, rows, listing.texts), strict=True)
            for (_, one), (entry, other) in combinations(texts, 2):
                if len(same := rows[one == other]):
                    variant = batch.variant(int(same[0]))
                    problem = f"Two entries of part '{part.name}' coincide as '{Passage(variant, entry.text, True)}'."
                    report.error(f"{problem} Change one, or add a 'require'.", entry.line, variant)


def _check_options(batch: Batch, rows: Array, report: Report) -> None:
    for part in batch.question.parts.values():
        texts = _as_printed(batch, rows, [option.text for option in part.options])
        for later, text in enumerate(texts):
            for earlier in range(later):
                one, other = part.options[earlier], part.options[later]
                if plots.are_compared_here(one, other):
                    continue
                same = rows[text == texts[earlier]]
                row = int(same[0]) if len(same) else None
                if row is not None and (one.figures or other.figures):
                    row = figures.drawn_alike(batch, same, one, other)
                if row is not None:
                    variant = batch.variant(row)
                    problem = f"Options {earlier + 1} and {later + 1} of part '{part.name}' coincide"
                    shown = Passage(variant, other.text, inline=True, figures=other.figures)
                    report.error(f"{problem} as '{shown}'. Change one, or add a 'require'.", other.line, variant)


def _as_words(values: Array) -> Array:
    distinct, where = np.unique(values, return_inverse=True)
    words = ("".join(v.split()) if isinstance(v, str) else f"{v + 0.0:.13g}" for v in distinct.tolist())
    return np.array(list(words))[where]


def _check_as_shown(variant: Variant, judge: Judge, report: Report) -> None:
    """Typeset and draw the whole variant, and hand its displayed keys to the real marker."""
    try:
        as_text(variant)
    except AuthorError as error:
        report.error(str(error), 1, variant)
    except QuestionError as error:
        report.error(error.problem, error.line or 1, variant)
    for name, key in variant.keys.items():
        if not judge(variant, name, key.text):
            problem = f"The displayed key of part '{name}', {key.text}, would be marked wrong. Mend the part."
            report.error(problem, variant.parts[name].line, variant)


def _check_examples(question: Question, judge: Judge, report: Report) -> None:
    for number, example in enumerate(question.examples, 1):
        label = f"Example {example.name or number}"
        try:
            variant = replace(question.variant(**example.given), offered={})
        except QuestionError as error:
            report.error(f"{label} cannot be solved. {error.problem}", example.line)
            continue
        for answers, right in ((example.expect, True), (example.reject, False)):
            for name, answer in answers.items():
                if judge(variant, name, answer) != right:
                    problem = (
                        f"{label}, part '{name}', fails: {answer} is {'not ' * right}marked right, and the key is "
                        f"{variant.keys[name].text}. Mend the steps or the example."
                    )
                    report.error(problem, example.line, variant)
