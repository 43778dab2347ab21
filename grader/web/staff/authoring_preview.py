"""The editor's live preview. All of it, the HTML too, is made in a sandboxed process."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from flask import Flask
from jinja2 import Environment
from werkzeug.datastructures import MultiDict

from grader.courses.authoring import audits
from grader.courses.authoring.audits import Fault, Verdict
from grader.web import formatting, sheets
from quizbank import Question, QuestionError, numbers
from quizbank.errors import AuthorError
from quizbank.numbers import Array
from quizbank.variants.sampling import Sample
from quizbank.variants.screening import Screening, rows_passing

VARIANTS = 1000
BARS = 16


@dataclass(frozen=True)
class Spread:
    """How one part's key varies."""

    part: str
    unit: str
    distinct: int
    median: str
    edges: list[str]
    counts: list[int]


def _shown(number: float) -> str:
    return numbers.as_text(numbers.to_figures(float(number), numbers.SHOWN_FIGURES))


def _spread(part: str, unit: str, keys: Array) -> Spread:
    keys = numbers.round_to_figures(keys, 9)
    distinct = len(np.unique(keys))
    counts, edges = np.histogram(keys, BARS) if distinct > 1 else (np.array([len(keys)]), keys[[0, 0]])
    return Spread(part, unit, distinct, _shown(float(np.median(keys))), list(map(_shown, edges)), counts.tolist())


def spreads(question: Question) -> list[Spread]:
    """Over variants that a student could be given."""
    keys: dict[tuple[str, str], list[Array]] = {}
    with np.errstate(all="ignore"):
        for batch in Sample(question, VARIANTS):
            screening = Screening(batch.question, batch.workings)
            fit = rows_passing(screening.faults + screening.unfair, batch.workings.count)
            for name, ranges in screening.ranges.items() if len(fit) else ():
                keys.setdefault((name, ranges.asked.unit.suffix), []).append(ranges.value[fit])
        return [_spread(name, unit, np.concatenate(found)) for (name, unit), found in keys.items()]


@cache
def _templates() -> Environment:
    app = Flask("grader.web", static_folder=None)
    formatting.install(app)
    return app.jinja_env


def preview(
    source: str, images: Mapping[str, str], seed: int, answers: list[tuple[str, str]], decimal_mark: str
) -> tuple[str, Verdict]:
    """The HTML, which is empty if no variant can be shown, and a short audit."""
    question, verdict = audits.examine(source, images, VARIANTS)
    if question is None:
        return "", verdict
    try:
        variant = question.draw(seed)
        view = sheets.tried_view(variant, sheets.answers_in(MultiDict(answers), question), decimal_mark)
        view = sheets.with_solution(view, variant, decimal_mark)
        html = _templates().get_template("staff/authoring/preview.html").render(view=view, spreads=spreads(question))
    except (QuestionError, AuthorError) as error:
        return "", verdict if verdict.errors else Verdict((Fault("error", str(error)),))
    if len(html) > audits.MAX_PAGE_CHARACTERS:
        raise MemoryError
    return html, verdict
