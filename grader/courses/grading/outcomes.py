"""Replays a sheet's checks under a policy. First marking and regrading are this same function."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from fractions import Fraction
from typing import Any

from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import Answers, Typed
from grader.marking import marker as marking
from grader.marking.markers import MARKERS
from grader.marking.marks import Mark
from grader.store import clock
from quizbank import Variant
from quizbank.definition.part import Part

Marker = Callable[[Mapping[str, str]], Mapping[str, Mark]]


@dataclass
class Try:
    text: str
    verdict: str
    read_as: str = ""
    feedback: str = ""
    mistakes: list[str] = field(default_factory=list)
    fraction: str = "0"
    """Of the part's marks, after any penalty."""
    days_late: int = 0
    credit: str = "0"
    """The marker's fraction, before any penalty."""
    saved_at: int = 0
    given_back: bool = False
    """It followed from an earlier part's answer until that was changed, so it was judged afresh and costs nothing."""
    cells: list[str] = field(default_factory=list)
    """For a table, the verdict on each box."""

    @property
    def carried(self) -> int:
        """How many of its values follow from an earlier error."""
        return (self.cells or [self.verdict]).count("carried")


@dataclass
class PartOutcome:
    tries: list[Try] = field(default_factory=list)
    """Each different answer that could be read."""
    latest: Try | None = None
    """The answer last checked, which may be unreadable or a repeat."""
    repeated: bool = False
    awarded: str | None = None
    """A fraction that an instructor's correction puts in place of the marker's."""
    has_options: bool = False

    @property
    def best(self) -> Try | None:
        return max(reversed(self.tries), key=lambda each: Fraction(each.fraction), default=None)

    @property
    def fraction(self) -> Fraction:
        return Fraction(self.awarded or (self.best.fraction if self.best else 0))

    @property
    def earlier_best(self) -> Try | None:
        """The try that the marks are for, unless the latest answer earns the same in the same way."""
        best, latest = self.best, self.latest
        if self.awarded is not None or not best or not latest or not Fraction(best.fraction):
            return None
        return None if (best.verdict, best.fraction) == (latest.verdict, latest.fraction) else best

    @property
    def is_overruled(self) -> bool:
        """Whether staff set a mark that the latest answer's verdict does not account for."""
        accounts_for = {"right": 1, "wrong": 0, "invalid": 0, "blank": 0}
        verdict = self.latest.verdict if self.latest else "blank"
        return self.awarded is not None and self.fraction != accounts_for.get(verdict)

    def number_at(self, index: int) -> int:
        """Which try the answer at this place in `tries` counts as, from 1."""
        return 1 + sum(not each.given_back for each in self.tries[:index])

    @property
    def number_of_best(self) -> int:
        return self.number_at(self.tries.index(best)) if (best := self.best) else 0

    def tries_left(self, policy: Policy) -> int | None:
        allowed = (self.has_options and policy.choice_tries) or policy.tries
        return None if allowed is None else max(allowed - sum(not each.given_back for each in self.tries), 0)

    def is_settled(self, policy: Policy) -> bool:
        return any(each.verdict == "right" for each in self.tries) or self.tries_left(policy) == 0


Outcome = dict[str, PartOutcome]


def to_json(outcome: Outcome) -> dict[str, Any]:
    return {name: asdict(part) for name, part in outcome.items()}


def from_json(stored: Mapping[str, Any]) -> Outcome:
    return {
        name: PartOutcome(
            [Try(**each) for each in part["tries"]],
            Try(**part["latest"]) if part["latest"] else None,
            part["repeated"],
            part["awarded"],
            part.get("has_options", False),
        )
        for name, part in stored.items()
    }


def is_settled(stored: Mapping[str, Any], policy: Policy) -> bool:
    """Whether every part of a sheet is right or out of tries."""
    return bool(stored) and all(part.is_settled(policy) for part in from_json(stored).values())


def _is_same_answer(part: Part, earlier: str, text: str, decimal_mark: str) -> bool:
    """Both have been read once already."""
    marker = MARKERS[part.type]
    return marker.is_same(marker.read(earlier, part, decimal_mark), marker.read(text, part, decimal_mark), part)


def _price(one: Try, number: int, policy: Policy) -> None:
    saved_at, credit = clock.from_stamp(one.saved_at), Fraction(one.credit)
    one.fraction = str(credit * policy.worth(number, saved_at) if credit > 0 else credit)
    one.days_late = policy.days_late(saved_at)


def _judge(one: Try, mark: Mark) -> Try:
    one.verdict, one.read_as, one.feedback = mark.verdict, mark.read_as, mark.feedback
    one.mistakes, one.credit = list(mark.mistakes), str(mark.fraction)
    one.cells = [cell.verdict for cell in mark.cells]
    return one


def _price_all(outcome: PartOutcome, policy: Policy) -> None:
    for index, each in enumerate(outcome.tries):
        _price(each, outcome.number_at(index), policy)


def _record(outcome: PartOutcome, part: Part, typed: Typed, mark: Mark, policy: Policy) -> None:
    unchanged = outcome.latest is not None and outcome.latest.text == typed.text
    result = _judge(Try(typed.text, mark.verdict, saved_at=clock.to_stamp(typed.saved_at)), mark)
    outcome.latest, outcome.repeated = result, False
    if mark.verdict in ("blank", "invalid"):
        return
    tries = outcome.tries
    same = (i for i, each in enumerate(tries) if _is_same_answer(part, each.text, typed.text, policy.decimal_mark))
    index = next(same, len(tries))
    if index < len(tries) and tries[index].given_back and result.carried > tries[index].carried:
        del tries[index]  # It follows through again, so it is a try again.
        index = len(tries)
    _price(result, outcome.number_at(index), policy)
    if index == len(tries):
        tries.append(result)
        return
    outcome.repeated, result.given_back = not unchanged, tries[index].given_back
    # The same answer can come to follow from a changed earlier one.
    if Fraction(result.fraction) > Fraction(tries[index].fraction):
        tries[index] = result


def _judge_afresh(outcome: PartOutcome, name: str, texts: Mapping[str, str], marker: Marker, policy: Policy) -> None:
    """A carried try that does not follow from the other answers as they now stand loses its marks and is given back."""
    for each in outcome.tries:
        mark = marker({**texts, name: each.text})[name] if each.carried else None
        if mark and _judge(replace(each), mark).carried < each.carried:
            _judge(each, mark).given_back = True
            _price_all(outcome, policy)


def _has_unreadable_cell(one: Try | None) -> bool:
    return one is not None and "invalid" in one.cells


def replay(
    parts: Mapping[str, Part], checks: Sequence[Answers], marker: Marker, policy: Policy, *, finished: bool = True
) -> Outcome:
    """Each part has its own tries and keeps its best. Blank, unreadable and repeated answers cost none.

    A table with an unreadable cell is sent back too. If it is handed in like that, its other cells are marked.
    """
    outcome = {name: PartOutcome(has_options=bool(part.options)) for name, part in parts.items()}
    previous = None
    for count, answers in enumerate(checks, 1):
        is_handed_in = finished and count == len(checks)
        open_parts = [name for name in parts if name in answers and not outcome[name].is_settled(policy)]
        texts = {name: part.latest.text for name, part in outcome.items() if part.latest}
        texts |= {name: answers[name].text for name in open_parts}
        if texts == previous:
            open_parts = [name for name in open_parts if is_handed_in and _has_unreadable_cell(outcome[name].latest)]
            if not open_parts:
                continue
        marks, earlier_changed = marker(texts), False
        for name, part in parts.items():
            if earlier_changed and not policy.keeps_carried_marks:
                _judge_afresh(outcome[name], name, texts, marker, policy)
            if name in open_parts:
                can_be_mended = not is_handed_in and any(cell.verdict == "invalid" for cell in marks[name].cells)
                mark = marks[name].sent_back() if can_be_mended else marks[name]
                _record(outcome[name], part, answers[name], mark, policy)
            earlier_changed |= previous is not None and texts.get(name) != previous.get(name)
        previous = texts
    return outcome


def mark_once(variant: Variant, texts: Mapping[str, str], policy: Policy) -> Outcome:
    """For answers that belong to no attempt."""
    answers = {name: Typed(text, clock.now()) for name, text in texts.items()}
    return replay(
        variant.parts, [answers], lambda t: marking.mark(variant, t, decimal_mark=policy.decimal_mark), policy
    )
