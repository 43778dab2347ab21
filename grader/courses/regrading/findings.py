"""What a regrade's preview says besides who gains and loses. It is plain data, and names people only by their ids."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import printing
from grader.courses.grades import format_marks
from grader.courses.grading.corrections import Fix, Rules, rules_for
from grader.courses.questions import versions
from grader.courses.regrading import keys, uses
from grader.courses.regrading.plans import Plan
from grader.store.tables import Correction
from quizbank import Question
from quizbank.editing import amending
from quizbank.prose.plurals import counted

_CHANGE_KEYS = (Fix.KEY, Fix.VERSION, Fix.ACCEPT)


def _rules(db: Session, correction: Correction, in_force: Sequence[Correction]) -> Rules:
    where = correction.item_id, correction.version, None
    return rules_for(db, correction.version, [c for c in in_force if (c.item_id, c.version, c.sheet_id) == where])


def _use(db: Session, plan: Plan, correction: Correction) -> uses.Use | None:
    where = correction.item_id, correction.version
    return next((use for use in uses.in_assignment(db, plan.assignment) if (use.item_id, use.version) == where), None)


def old_and_new_keys(db: Session, plan: Plan) -> Iterator[dict[str, Any]]:
    """For each correction of a key, the student among a few for whom most parts change. Refuses a key that fails."""
    assignment = plan.assignment
    for each in plan.corrections:
        if each.kind not in _CHANGE_KEYS or not (use := _use(db, plan, each)):
            continue
        old, new = _rules(db, each, use.corrections), _rules(db, each, plan.in_force_afterwards(db))
        samples, shown = keys.samples(db, each), list[dict[str, Any]]()
        if plan.changes_a_key:
            printed = printing.values_printed(db, assignment, use.item_id, use.version)
            for drawn in [drawn for _, drawn in samples] + printed:
                keys.check(versions.restore(new.question, drawn))
        for user_id, drawn in samples:
            before, after = (keys.written(rules, drawn, assignment.course.decimal_mark) for rules in (old, new))
            parts = [[name, before[name], after[name]] for name in before]
            given = versions.restore(old.question, drawn).describe()
            shown.append({"where": use.label, "user_id": user_id, "given": given, "parts": parts})
        yield max(shown, key=lambda sample: sum(was != now for _, was, now in sample["parts"]))


def _of_a_hand_mark(db: Session, plan: Plan) -> Iterator[str]:
    (correction,) = plan.corrections
    part, rules = correction.details["part"], _rules(db, correction, plan.in_force_afterwards(db))
    for hand in (hand for effect in plan.effects.values() for hand in effect.by_hand if hand.part == part):
        if hand.after < hand.unaided:
            unaided, worth, after = map(format_marks, (hand.unaided, hand.worth, hand.after))
            yield f"Part {part} would have {unaided} of {worth}. A mark set by hand holds it down to {after}."
            if part in rules.given_to_all:
                yield "Marks were given to all for this part, so even a blank answer has them in full."


def _of_parts_left(question: Question, details: Mapping[str, Any]) -> Iterator[str]:
    """The parts that a corrected key does not reach, since the same slip may be in them."""
    what, _, name = details["target"].partition(":")
    behind = amending.step_behind(question, name, details["formula"]) if what == "part" else name
    step = behind if what == "step" or details.get("mends_step") else None
    left = [
        label
        for label, part in question.parts.items()
        if (what, name) != ("part", label) and not any(step in question.upstream(f.names) for f in part.formulas())
    ]
    if not left:
        return
    if step:
        cause = f"Only what uses the step {step} is corrected."
    elif behind:
        cause = f"You chose to correct part {name} alone."
    else:
        cause = f"The answer to part {name} is not one of the question's steps, so nothing follows from its new key."
    parts = f"part {left[0]}" if len(left) == 1 else f"parts {', '.join(left[:-1])} and {left[-1]}"
    yield f"Not corrected: {parts}. {cause} If the slip is there too, correct the step that holds it, or each part."


def _of_drawn_options(db: Session, correction: Correction) -> Iterator[str]:
    variant = versions.restore(versions.load(db, correction.version), keys.samples(db, correction)[0][1])
    for name, part in variant.parts.items():
        if name in variant.hands or (part.lists and part.options):
            yield f"Each student has their own options in part {name}. Anyone left with no right one gets its marks."


def notes(db: Session, plans: Sequence[Plan]) -> Iterator[str]:
    """What the regrade reaches beyond stored answers, and what it leaves as it is."""
    first, undoing = plans[0].corrections[0], plans[0].undoing
    if first.sheet_id:
        yield from _of_a_hand_mark(db, plans[0])
        return
    chosen = {(each.item_id, each.version) for plan in plans for each in plan.corrections}
    question = versions.load(db, first.version)
    for use in uses.of_question(db, plans[0].assignment.course_id, question.id):
        if (use.item_id, use.version) not in chosen:
            if first.kind in _CHANGE_KEYS and not undoing and use.marked_by != first.details.get("version"):
                yield f"{use.label} also uses this question, and is left as it is."
            continue
        if use.papers:
            yield f"{use.label}: print the keys again for its {counted(use.papers, 'paper')}."
        if first.kind == Fix.VERSION and not undoing and use.key[1]:
            yield f"{use.label}: the new version's key replaces the one that was corrected there."
    if first.kind in (Fix.KEY, Fix.VERSION) and not undoing:
        yield from _of_drawn_options(db, first)
    if first.kind == Fix.KEY and not undoing:
        if corrected := _use(db, plans[0], first):
            yield from _of_parts_left(_rules(db, first, corrected.corrections).question, first.details)
        yield "The question in the bank keeps its key. Publish a corrected version before you set it again."
    if first.kind == Fix.VERSION and not undoing:
        yield "Only the keys and solutions change. Even students who start later see the old wording."
