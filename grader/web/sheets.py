"""A question as a page shows it. Marks and keys are put in only when the viewer may see them."""

import json
from dataclasses import dataclass, field
from fractions import Fraction

from werkzeug.datastructures import MultiDict

from grader.courses.grading import outcomes
from grader.courses.grading.corrections import Rules
from grader.courses.grading.outcomes import PartOutcome
from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import Work
from grader.courses.questions import versions
from grader.marking import slots
from grader.marking.markers import MARKERS
from grader.store.tables import Correction, Sheet
from grader.web.context import db
from quizbank import Variant
from quizbank.definition.definition import Definition
from quizbank.definition.part import Part
from quizbank.display.solution import ShownKey, Solution, solution
from quizbank.display.statement import ShownPart, Statement, statement


@dataclass
class PartView:
    shown: ShownPart
    marks: Fraction
    reader: str
    """What the page sends with the text to learn how it is read; empty if there is nothing to read."""
    gate_penalty: Fraction
    text: str = ""
    stamp: int = 0
    late_text: str = ""
    locked: bool = False
    tries_left: int | None = None
    outcome: PartOutcome | None = None
    policy: Policy | None = None
    """What the outcome was marked under, to explain its penalties."""
    key: ShownKey | None = None
    slot_readers: tuple[str, ...] = ()
    """The `reader` of each of several boxes."""

    def slot(self, index: int) -> str:
        """The value of one of its several controls, counting from 0."""
        values = slots.split(self.text)
        return values[index] if index < len(values) else ""

    def slot_verdicts(self) -> dict[int, str]:
        """By index, for the boxes that still hold what was last marked."""
        latest = self.outcome.latest if self.outcome and not self.outcome.is_overruled else None
        marked = zip(latest.cells, slots.split(latest.text), slots.split(self.text), strict=False) if latest else ()
        return {index: verdict for index, (verdict, was, now) in enumerate(marked) if was == now}


@dataclass
class SheetView:
    id: int
    position: int
    marks: Fraction
    statement: Statement
    parts: list[PartView]
    topics: tuple[str, ...]
    work: Work = field(default_factory=Work)
    score: Fraction | None = None
    dropped: bool = False
    is_spent: bool = False
    """Whether to say that it takes no answers, though its attempt is open, because its key has been shown."""
    corrections: list[Correction] = field(default_factory=list)
    solution: Solution | None = None


def _part_view(shown: ShownPart, part: Part, marks: Fraction, decimal_mark: str) -> PartView:
    marker = MARKERS[part.type]
    settings = marker.preview_settings(part, decimal_mark)
    readers = tuple(map(json.dumps, marker.slot_preview_settings(part, decimal_mark)))
    return PartView(shown, marks, json.dumps(settings) if settings else "", marker.gate_penalty, slot_readers=readers)


def blank_view(variant: Variant, marks: Fraction | None = None, decimal_mark: str = ".") -> SheetView:
    """A variant that belongs to no attempt."""
    question, shown = variant.question, statement(variant)
    marks = question.marks if marks is None else marks
    parts = [
        _part_view(part, variant.parts[part.name], part.marks / question.marks * marks, decimal_mark)
        for part in shown.parts
    ]
    return SheetView(0, 1, marks, shown, parts, question.topics)


def with_solution(view: SheetView, variant: Variant, decimal_mark: str = ".") -> SheetView:
    view.solution = solution(variant, decimal_mark)
    for part in view.parts:
        part.key = view.solution.keys[part.shown.name]
    return view


def tried_view(variant: Variant, texts: dict[str, str], decimal_mark: str = ".") -> SheetView:
    """Answers marked on the spot, and stored nowhere."""
    policy, view = Policy(checks=True, tries=None, decimal_mark=decimal_mark), blank_view(variant, None, decimal_mark)
    outcome = outcomes.mark_once(variant, texts, policy)
    for part in view.parts:
        part.text, part.outcome = texts.get(part.shown.name, ""), outcome[part.shown.name]
    return view


def sheet_view(sheet: Sheet, work: Work, policy: Policy, *, closed: bool) -> SheetView:
    """The question and the student's own answers, and nothing more."""
    view = blank_view(versions.variant_of(db, sheet), sheet.marks, policy.decimal_mark)
    view.id, view.position, view.work = sheet.id, sheet.position, work
    view.is_spent = sheet.key_shown_at is not None and not closed
    for part in view.parts:
        name = part.shown.name
        part.text, part.locked = work.text(name), closed or view.is_spent
        part.stamp = work.current[name].stamp if name in work.current else 0
        if name in work.late and work.late[name].stamp > part.stamp:
            part.late_text = work.late[name].text
    return view


def with_marks(view: SheetView, sheet: Sheet, rules: Rules, policy: Policy) -> SheetView:
    outcome = outcomes.from_json(sheet.outcome)
    if sheet.key_shown_at and sheet.key_shown_at > sheet.attempt.started_at:
        view.is_spent &= not outcomes.is_settled(sheet.outcome, policy)  # Being right or out of tries explains itself.
    view.score, view.dropped, view.corrections = sheet.score, sheet.dropped, rules.reasons_for(sheet.id)
    for part in view.parts:
        part.outcome = outcome.get(part.shown.name) or PartOutcome(has_options=bool(part.shown.options))
        part.policy = policy
        part.tries_left = None if part.locked else part.outcome.tries_left(policy)
        if part.outcome.latest and part.outcome.is_settled(policy):
            part.text, part.locked = part.outcome.latest.text, True
    return view


def marked_view(sheet: Sheet, work: Work, policy: Policy, rules: Rules, *, closed: bool, solved: bool) -> SheetView:
    view = with_marks(sheet_view(sheet, work, policy, closed=closed), sheet, rules, policy)
    return with_solution(view, versions.restore(rules.question, sheet.drawn), policy.decimal_mark) if solved else view


def answers_in(form: MultiDict[str, str], question: Definition) -> dict[str, str]:
    """By part. A part whose inputs were disabled sends nothing, and is left out."""
    texts = {}
    for name in question.parts:
        if f"slot-{name}" in form:
            texts[name] = slots.joined(form.getlist(f"slot-{name}"))
        elif f"part-{name}" in form:
            texts[name] = ";".join(filter(None, form.getlist(f"part-{name}")))
    return texts
