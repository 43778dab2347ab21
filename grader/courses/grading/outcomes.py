"""Replays a sheet's checks under a policy. First marking and regrading are this same function."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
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


@dataclass
class PartOutcome:
    tries: list[Try] = field(default_factory=list)
    """Only those that cost a try."""
    latest: Try | None = None
    """The answer last checked, which may be unreadable or a repeat."""
    repeated: bool = False
    awarded: str | None = None
    """A fraction that an instructor's correction puts in place of the marker's."""

    @property
    def best(self) -> Try | None:
        return max(reversed(self.tries), key=lambda each: Fraction(each.fraction), default=None)

    @property
    def fraction(self) -> Fraction:
        return Fraction(self.awarded or (self.best.fraction if self.best else 0))

    def tries_left(self, policy: Policy) -> int | None:
        return None if policy.tries is None else max(policy.tries - len(self.tries), 0)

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


def _record(outcome: PartOutcome, part: Part, typed: Typed, mark: Mark, policy: Policy) -> None:
    unchanged = outcome.latest is not None and outcome.latest.text == typed.text
    result = Try(typed.text, mark.verdict, mark.read_as, mark.feedback, list(mark.mistakes))
    outcome.latest, outcome.repeated = result, False
    if mark.verdict in ("blank", "invalid"):
        return
    same = (
        i for i, each in enumerate(outcome.tries) if _is_same_answer(part, each.text, typed.text, policy.decimal_mark)
    )
    index = next(same, len(outcome.tries))
    worth = policy.worth(index + 1, typed.saved_at)
    result.fraction = str(mark.fraction * worth if mark.fraction > 0 else mark.fraction)
    result.days_late = policy.days_late(typed.saved_at)
    if index == len(outcome.tries):
        outcome.tries.append(result)
        return
    outcome.repeated = not unchanged
    # The same answer can come to follow from a changed earlier one.
    if Fraction(result.fraction) > Fraction(outcome.tries[index].fraction):
        outcome.tries[index] = result


def replay(parts: Mapping[str, Part], checks: Sequence[Answers], marker: Marker, policy: Policy) -> Outcome:
    """Each part has its own tries and keeps its best. Blank, unreadable and repeated answers cost none."""
    outcome = {name: PartOutcome() for name in parts}
    previous = None
    for answers in checks:
        open_parts = [name for name in parts if name in answers and not outcome[name].is_settled(policy)]
        texts = {name: part.latest.text for name, part in outcome.items() if part.latest}
        texts |= {name: answers[name].text for name in open_parts}
        if texts == previous:
            continue
        previous, marks = texts, marker(texts)
        for name in open_parts:
            _record(outcome[name], parts[name], answers[name], marks[name], policy)
    return outcome


def mark_once(variant: Variant, texts: Mapping[str, str], policy: Policy) -> Outcome:
    """For answers that belong to no attempt."""
    answers = {name: Typed(text, clock.now()) for name, text in texts.items()}
    return replay(
        variant.parts, [answers], lambda t: marking.mark(variant, t, decimal_mark=policy.decimal_mark), policy
    )
