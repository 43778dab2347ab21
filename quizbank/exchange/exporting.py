"""Variants of questions, as another system's file."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from quizbank.errors import AuthorError
from quizbank.exchange.outward import moodle, qti12, qti21
from quizbank.exchange.outward.items import Group, Style, as_tex, item_of
from quizbank.prose.plurals import counted
from quizbank.question import Question
from quizbank.variants.variant import Variant

MAX_VARIANTS = 1000
MAX_ITEMS = 20_000
_PATIENCE = 200
"""So many repeats in a row are taken to mean that a question has no more variants."""


@dataclass(frozen=True)
class Format:
    label: str
    suffix: str
    write: Callable[[Sequence[Group], Style], bytes]
    typeset: Callable[[str, bool], str]
    folder: str
    next_step: str


FORMATS = {
    "moodle": Format(
        "Moodle XML", "xml", moodle.write, as_tex, moodle.FOLDER,
        "In Moodle, import it into the question bank with “Get category from file”. "
        "Then add one random question from each category to the quiz.",
    ),
    "qti12": Format(
        "QTI 1.2 for Canvas", "zip", qti12.write, as_tex, qti12.FOLDER,
        "In Canvas, choose Import Course Content, then “QTI .zip file”. The quiz picks one question from each group.",
    ),
    "qti21": Format(
        "QTI 2.1", "zip", qti21.write, qti21.as_mathml, qti21.FOLDER,
        "Import it as a QTI 2.1 package. Its test selects one item from each section.",
    ),
}  # fmt: skip


@dataclass(frozen=True)
class Exported:
    content: bytes
    variants: int
    notes: list[tuple[str, str]]
    """A question's id, and how it was changed."""


def check_size(questions: int, variants: int, most: int = MAX_ITEMS) -> None:
    if questions * variants > most:
        raise AuthorError(
            f"That is {questions * variants:,} variants in all, and the limit is {most:,}. Ask for fewer."
        )


def variants_of(question: Question, count: int) -> Iterator[Variant]:
    """Those of the seeds 1, 2, 3 and so on, less any with the same values and statements as an earlier one."""
    seen: set[str] = set()
    possible = math.prod(domain.size for domain in question.domains)
    seed = repeats = 0
    while len(seen) < min(count, possible) and repeats < _PATIENCE:
        variant = question.draw(seed := seed + 1)
        values = f"{variant.describe()} {variant.hands}"
        possible = count if variant.hands else possible
        repeats = repeats + 1 if values in seen else 0
        if not repeats:
            seen.add(values)
            yield variant


def export(
    questions: Iterable[Question], format_name: str, variants: int, pulse: Callable[[], object] = lambda: None
) -> Exported:
    """`pulse` is called after each variant. Raises QuestionError for a question that cannot be drawn."""
    form = FORMATS[format_name]
    style, groups = Style(form.typeset, form.folder), dict[str, Group]()
    for question in questions:
        group = Group(question)
        if groups.setdefault(group.ident, group) is not group:
            continue
        for variant in variants_of(question, variants):
            group.items.append(item_of(variant, style, group))
            pulse()
        if len(group.items) < variants:
            group.note(f"It has only {counted(len(group.items), 'variant')}.")
    content = form.write(list(groups.values()), style)
    notes = [(group.question.id, note) for group in groups.values() for note in group.notes]
    return Exported(content, sum(len(group.items) for group in groups.values()), notes)
