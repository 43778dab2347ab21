"""Works out marks from what is stored, and stores them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import lru_cache, partial
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grading import lms_outbox, outcomes, review_cards
from grader.courses.grading.corrections import HandMark, Rules, gives_to_all, rules_for
from grader.courses.grading.outcomes import Outcome
from grader.courses.grading.policies import Policy, policy_for
from grader.courses.grading.responses import Answers, Work, work_in
from grader.courses.questions import versions
from grader.courses.schedule import timing
from grader.marking.marker import mark
from grader.marking.markers import MARKERS
from grader.marking.marks import Mark
from grader.marking.script import Script
from grader.store.database import lock, writing
from grader.store.tables import Assignment, Attempt, Correction, Kind, Sheet
from quizbank import Question

Texts = tuple[tuple[str, str], ...]

Judge = Callable[[Rules], Outcome]


@dataclass(frozen=True)
class Marked:
    outcome: Outcome
    score: Fraction | None
    dropped: bool
    unaided: Mapping[str, Fraction]
    """The share of each part's marks that it would have with no mark set by hand."""

    def put_on(self, sheet: Sheet) -> None:
        sheet.outcome, sheet.score, sheet.dropped = outcomes.to_json(self.outcome), self.score, self.dropped


def corrections_in_force(db: Session, assignment_id: int | None) -> Sequence[Correction]:
    if assignment_id is None:
        return []
    in_force = select(Correction).where(Correction.assignment_id == assignment_id, Correction.undone_at.is_(None))
    return db.scalars(in_force.order_by(Correction.id)).all()


def policy_of(db: Session, attempt: Attempt) -> Policy:
    if attempt.assignment is None:
        return policy_for(attempt, None)
    if attempt.kind == Kind.EXAM:  # Nothing in it is late, so no allowance bears on its marks.
        return policy_for(attempt, timing.Window(attempt.assignment))
    return policy_for(attempt, timing.window(db, attempt.assignment, attempt.user_id))


def _mark(
    question: Question, drawn: str, texts: Texts, scheme: str, carried: Fraction, decimal: str
) -> dict[str, Mark]:
    return mark(versions.restore(question, drawn), dict(texts), scheme, carried=carried, decimal_mark=decimal)


# Each check replays those before it, and finding what went wrong in an answer is the costliest thing that a page does.
_mark_remembered = lru_cache(maxsize=2048)(_mark)


def _outcome_for_the_class(
    sheet: Sheet, checks: Sequence[Answers], policy: Policy, rules: Rules, *, finished: bool
) -> Outcome:
    """With no regard to marks that were set by hand."""
    variant = versions.restore(rules.question, sheet.drawn)

    def marker(texts: Mapping[str, str]) -> Mapping[str, Mark]:
        def by(question: Question) -> dict[str, Mark]:
            how = policy.scheme, policy.carried_credit, policy.decimal_mark
            return (_mark_remembered if policy.checks else _mark)(question, sheet.drawn, tuple(texts.items()), *how)

        marks = dict(by(rules.question))
        for name, question in rules.alternatives:
            if marks[name].verdict not in ("right", "blank"):
                part, script = variant.parts[name], Script(variant, policy.scheme == "gate", policy.carried_credit)
                marks[name] = MARKERS[part.type].better(marks[name], by(question)[name], part, script)
        return marks

    outcome = outcomes.replay(variant.parts, checks, marker, policy, finished=finished)
    unanswerable = (name for name, part in variant.parts.items() if rules.applied and part.is_unanswerable(variant))
    for name in (*rules.given_to_all, *unanswerable):
        outcome[name].awarded = "1"
    return outcome


class Rulebook:
    """The rules for every question of one assignment."""

    def __init__(self, db: Session, corrections: Iterable[Correction]) -> None:
        self._db = db
        self._corrections = defaultdict(list)
        for each in corrections:
            self._corrections[each.item_id, each.version].append(each)
        self._rules: dict[tuple[int, str], Rules] = {}

    @classmethod
    def of(cls, db: Session, attempt: Attempt) -> "Rulebook":
        return cls(db, corrections_in_force(db, attempt.assignment_id))

    def rules(self, sheet: Sheet) -> Rules:
        key = sheet.item_id or 0, sheet.version
        if key not in self._rules:
            self._rules[key] = rules_for(self._db, sheet.version, self._corrections[key])
        return self._rules[key]

    def _stands(self, hand: HandMark, part: str, unaided: Fraction, sheet: Sheet, judge: Judge) -> bool:
        """A mark that was lowered by hand gives way only to a later regrade that gives this answer more."""
        if any(gives_to_all(each, part) for each in hand.lifted_by):
            return False
        if unaided <= hand.fraction or not (hand.at_least or hand.lifted_by):
            return True
        if hand.at_least:
            return False
        earlier = [each for each in self.rules(sheet).applied if not each.sheet_id and each not in hand.lifted_by]
        return unaided <= judge(rules_for(self._db, sheet.version, earlier))[part].fraction

    def mark(self, sheet: Sheet, work: Work, policy: Policy, *, finished: bool) -> Marked:
        """Finishing checks whatever has been saved since the last check, so no answer goes unmarked."""
        rules = self.rules(sheet)
        checks = [*work.checked, work.current] if finished else work.checked
        judge = partial(_outcome_for_the_class, sheet, checks, policy, finished=finished)
        outcome, hand_marks = judge(rules), rules.hand_marks.get(sheet.id, {})
        unaided = {name: part.fraction for name, part in outcome.items()}
        for name, hand in hand_marks.items():
            if self._stands(hand, name, unaided[name], sheet, judge):
                outcome[name].awarded = str(hand.fraction)
        earned = sum((outcome[name].fraction * part.marks for name, part in rules.question.parts.items()), Fraction(0))
        is_marked = checks or rules.given_to_all or hand_marks
        score = earned / rules.question.marks * sheet.marks if is_marked else None
        return Marked(outcome, score, rules.dropped, unaided)


def totals(sheets: Iterable[tuple[Fraction | None, Fraction, bool]]) -> tuple[Fraction | None, Fraction]:
    """An attempt's score and what it is out of, from each sheet's score, marks and whether it is dropped."""
    every = list(sheets)
    counted = [(score, marks) for score, marks, dropped in every if not dropped]
    score = sum((score for score, _ in counted if score), Fraction(0))
    return score if any(each[0] is not None for each in every) else None, sum((m for _, m in counted), Fraction(0))


def add_up(db: Session, attempt: Attempt) -> None:
    """Inside `writing`, with the attempt locked."""
    sheets = db.execute(select(Sheet.score, Sheet.marks, Sheet.dropped).where(Sheet.attempt_id == attempt.id))
    attempt.score, attempt.out_of = totals((score, marks, dropped) for score, marks, dropped in sheets)
    grades_changed(db, attempt.assignment, [attempt.user_id])


def grades_changed(db: Session, assignment: Assignment | None, user_ids: Iterable[int]) -> None:
    """Called in the same transaction as every change to a grade."""
    if assignment:
        lms_outbox.queue_assignment(db, assignment.id, user_ids)


class Basis(NamedTuple):
    """The counters that rise whenever an attempt's marks may change."""

    changes: int
    revision: int | None


def basis_of(db: Session, attempt: Attempt) -> Basis:
    """Take it before marking, and again with the attempt locked. If the two are equal, the marks still hold."""
    return Basis(attempt.changes, db.scalar(select(Assignment.revision).where(Assignment.id == attempt.assignment_id)))


def _put_off(db: Session, attempt: Attempt, until: datetime) -> None:
    if attempt.mark_after != until:
        with writing(db):
            lock(db, attempt)
            attempt.mark_after = attempt.mark_after and until


def bring_up_to_date(db: Session, attempt: Attempt) -> None:
    """Mark an attempt that is waiting for it. The slow part is done before the database is locked.

    One that the clock has closed is left until its grace has passed. No page or LMS can then show its result early.
    """
    while attempt.mark_after is not None:
        if ends_at := timing.grace_ends_at(attempt):
            _put_off(db, attempt, ends_at)
            return
        seen = basis_of(db, attempt)
        if attempt.assignment:
            db.refresh(attempt.assignment)
        rulebook, policy = Rulebook.of(db, attempt), policy_of(db, attempt)
        work = work_in(db, attempt)
        finished = attempt.finished_at is not None
        marked = [rulebook.mark(sheet, work[sheet.id], policy, finished=finished) for sheet in attempt.sheets]
        to_review = review_cards.questions_in(db, attempt) if attempt.assignment_id is None and finished else {}
        with writing(db):
            lock(db, attempt)
            if attempt.mark_after is not None and seen == basis_of(db, attempt):
                for sheet, result in zip(attempt.sheets, marked, strict=True):
                    result.put_on(sheet)
                attempt.mark_after = None
                add_up(db, attempt)
                review_cards.schedule_reviews(db, attempt, to_review)
                return
        for sheet in attempt.sheets:
            db.expire(sheet)
